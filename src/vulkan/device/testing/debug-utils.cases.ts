import { createInstance } from '../../../helpers/open-device.ts';
import { rule, table } from '../../testing/rule-cases.ts';

const LABEL = { pLabelInfo: { pLabelName: 'step' } };
const target = (type, objectHandle) => ({ objectType: `VK_OBJECT_TYPE_${type}`, objectHandle });
const ownFence = (s) => target('FENCE', s.fence());
const destroyedFence = (s) => {
  const fence = s.fence();
  s.vk.vkDestroyFence({ fence });
  return target('FENCE', fence);
};
const otherInstance = (s) => s.otherDevice({ instance: createInstance(s.api) });

function targetRows({ unknownType, nullHandle, wrongHandle, strangers: [instance, physicalDevice, device] }) {
  return [
    [unknownType, (s) => target('UNKNOWN', s.fence()), ownFence],
    [nullHandle, target('FENCE', null), ownFence],
    [
      wrongHandle,
      (s) => target('TENSOR_ARM', s.view(s.tensor())),
      (s) => target('TENSOR_VIEW_ARM', s.view(s.tensor())),
    ],
    [wrongHandle, destroyedFence, ownFence],
    [instance, (s) => target('INSTANCE', otherInstance(s).instance), (s) => target('INSTANCE', s.instance)],
    [
      physicalDevice,
      (s) => target('PHYSICAL_DEVICE', otherInstance(s).physicalDevice),
      (s) => target('PHYSICAL_DEVICE', s.physicalDevice),
    ],
    [device, (s) => ownFence(s.otherDevice()), ownFence],
  ];
}

const named = (number) => `VUID-vkSetDebugUtilsObjectNameEXT-pNameInfo-${number}`;

export default [
  ...table(
    (s) => (info) => s.vk.vkSetDebugUtilsObjectNameEXT({ pNameInfo: { pObjectName: 'name', ...info } }),
    [
      ...targetRows({
        unknownType: named('02587'),
        nullHandle: named('02588'),
        wrongHandle: 'VUID-VkDebugUtilsObjectNameInfoEXT-objectType-02590',
        strangers: ['07872', '07873', '07874'].map(named),
      }),
      [[named('02587'), named('02588'), 'VUID-VkDebugUtilsObjectNameInfoEXT-objectType-02589'], {}, ownFence],
    ],
  ),
  ...table(
    (s) => (info) => s.vk.vkSetDebugUtilsObjectTagEXT({ pTagInfo: { pTag: Uint8Array.of(1), ...info } }),
    targetRows({
      unknownType: 'VUID-VkDebugUtilsObjectTagInfoEXT-objectType-01908',
      nullHandle: 'VUID-VkDebugUtilsObjectTagInfoEXT-objectHandle-01910',
      wrongHandle: 'VUID-VkDebugUtilsObjectTagInfoEXT-objectHandle-01910',
      strangers: ['07875', '07876', '07877'].map((number) => `VUID-vkSetDebugUtilsObjectTagEXT-pNameInfo-${number}`),
    }),
  ),
  rule('VUID-vkQueueEndDebugUtilsLabelEXT-None-01911', (s) => {
    s.submit(s.recorded(() => s.vk.vkCmdBeginDebugUtilsLabelEXT(LABEL)));
    return { call: () => s.vk.vkQueueEndDebugUtilsLabelEXT(), mend: () => s.vk.vkQueueBeginDebugUtilsLabelEXT(LABEL) };
  }),
  rule('VUID-vkCmdEndDebugUtilsLabelEXT-commandBuffer-01912', (s) => {
    s.vk.vkQueueBeginDebugUtilsLabelEXT(LABEL);
    const closer = s.recorded(() => s.vk.vkCmdEndDebugUtilsLabelEXT());
    return {
      call: () => s.submit(closer),
      mend: () => s.submit(s.recorded(() => s.vk.vkCmdBeginDebugUtilsLabelEXT(LABEL))),
    };
  }),
  rule('VUID-vkCmdEndDebugUtilsLabelEXT-commandBuffer-01913', (s) => {
    const commandBuffer = s.begun({ secondary: true });
    return {
      call: () => s.vk.vkCmdEndDebugUtilsLabelEXT({ commandBuffer }),
      mend: () => s.vk.vkCmdBeginDebugUtilsLabelEXT({ commandBuffer, ...LABEL }),
    };
  }),
  rule('VUID-vkEndCommandBuffer-commandBuffer-01815', (s) => {
    const commandBuffer = s.begun({ secondary: true });
    s.vk.vkCmdBeginDebugUtilsLabelEXT({ commandBuffer, ...LABEL });
    return {
      call: () => s.vk.vkEndCommandBuffer({ commandBuffer }),
      mend: () => s.vk.vkCmdEndDebugUtilsLabelEXT({ commandBuffer }),
    };
  }),
];

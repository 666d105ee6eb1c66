import { createInstance } from '../../../helpers/open-device.ts';
import { rule, table } from '../../testing/rule-cases.ts';
import { chain } from '../../testing/scene.ts';

const THREE = { physicalDevices: 3 };
const grouped = (rest) => `VUID-VkDeviceGroupDeviceCreateInfo-${rest}`;
const masked = (rest) => `VUID-vkCmdSetDeviceMask-deviceMask-${rest}`;
const peer = (rest) => `VUID-vkGetDeviceGroupPeerMemoryFeatures-${rest}`;
const bound = (rest) => `VUID-VkBindBufferMemoryDeviceGroupInfo-${rest}`;
const members =
  (...indices) =>
  (s) =>
    indices.map((index) => s.vk.vkEnumeratePhysicalDevices()[index]);
const withStranger = (s) => [s.physicalDevice, s.vk.vkEnumeratePhysicalDevices({ instance: createInstance(s.api) })[1]];

export default [
  ...table(
    (s) => (pPhysicalDevices) => {
      const group = chain('DEVICE_GROUP_DEVICE_CREATE_INFO', { pPhysicalDevices });
      return s.vk.vkCreateDevice({ pCreateInfo: { pQueueCreateInfos: [{ pQueuePriorities: [1] }], ...group } });
    },
    [
      [grouped('pPhysicalDevices-00376'), withStranger, members(0, 1)],
      [grouped('physicalDeviceCount-00377'), members(1, 2), members(2, 0)],
      [grouped('physicalDeviceCount-00377'), members(1), members()],
    ],
    THREE,
  ),
  ...table(
    (s) => (deviceMask) => s.vk.vkCmdSetDeviceMask({ deviceMask }),
    [
      [[masked('00108'), masked('00110')], 8, 7],
      [masked('00109'), 0, 4],
    ],
    THREE,
  ),
  ...table((s) => (deviceMask) => s.vk.vkCmdSetDeviceMask({ deviceMask }), [[masked('00109'), 0, 2 ** 32 - 1]], {
    physicalDevices: 32,
  }),
  rule(
    masked('00110'),
    (s) => {
      const commandBuffer = s.allocated();
      const pBeginInfo = chain('DEVICE_GROUP_COMMAND_BUFFER_BEGIN_INFO', { deviceMask: 5 });
      s.vk.vkBeginCommandBuffer({ commandBuffer, pBeginInfo });
      return { call: (deviceMask) => s.vk.vkCmdSetDeviceMask({ commandBuffer, deviceMask }), bad: 6, good: 4 };
    },
    THREE,
  ),
  ...table(
    (s) => (args) => s.vk.vkGetDeviceGroupPeerMemoryFeatures({ localDeviceIndex: 0, remoteDeviceIndex: 1, ...args }),
    [
      [peer('heapIndex-00691'), { heapIndex: 1 }, { heapIndex: 0 }],
      [peer('localDeviceIndex-00692'), { localDeviceIndex: 3 }, { localDeviceIndex: 2 }],
      [peer('remoteDeviceIndex-00693'), { remoteDeviceIndex: 3 }, { remoteDeviceIndex: 2 }],
      [peer('localDeviceIndex-00694'), { localDeviceIndex: 1 }, {}],
    ],
    THREE,
  ),
  ...table(
    (s) => (deviceMask) =>
      s.memory(256, chain('MEMORY_ALLOCATE_FLAGS_INFO', { flags: 'VK_MEMORY_ALLOCATE_DEVICE_MASK_BIT', deviceMask })),
    [['VUID-VkMemoryAllocateFlagsInfo-deviceMask-00675', 8, 7]],
    THREE,
  ),
  ...table(
    (s) => {
      const request = { buffer: s.unboundBuffer(), memory: s.memory() };
      const group = (pDeviceIndices) => chain('BIND_BUFFER_MEMORY_DEVICE_GROUP_INFO', { pDeviceIndices });
      return (indices) => s.vk.vkBindBufferMemory2({ pBindInfos: [{ ...request, ...group(indices) }] });
    },
    [
      [bound('deviceIndexCount-01606'), [0], []],
      [bound('pDeviceIndices-01607'), [0, 1, 3], [0, 1, 2]],
    ],
    THREE,
  ),
  ...table(
    (s) => {
      const semaphore = s.semaphore();
      return (deviceIndex) =>
        s.vk.vkQueueSubmit2({ pSubmits: [{ pSignalSemaphoreInfos: [{ semaphore, deviceIndex }] }] });
    },
    [['VUID-VkSemaphoreSubmitInfo-device-03889', 3, 2]],
    THREE,
  ),
  ...table(
    (s) => {
      const commandBuffer = s.recorded();
      return (deviceMask) =>
        s.vk.vkQueueSubmit2({ pSubmits: [{ pCommandBufferInfos: [{ commandBuffer, deviceMask }] }] });
    },
    [['VUID-VkCommandBufferSubmitInfo-deviceMask-03891', 8, 6]],
    THREE,
  ),
];

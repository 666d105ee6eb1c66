import { FOUR_FAMILIES, IDLE, TRANSFER } from '../../testing/profiles.ts';
import { onDevice, rule, table } from '../../testing/rule-cases.ts';
import { ALLOCATOR, chain, DESCRIPTION, link, openScene, SHADER } from '../../testing/scene.ts';

const described = (rest) => `VUID-VkTensorDescriptionARM-${rest}`;
const created = (rest) => `VUID-VkTensorCreateInfoARM-${rest}`;
const callback = (rest) => `VUID-VkAllocationCallbacks-${rest}`;
const VIEWED = 'VUID-VkTensorViewCreateInfoARM-tensor-parameter';
const EXTERNAL = link('EXTERNAL_MEMORY_TENSOR_CREATE_INFO_ARM');
const TENSORS_ONLY = { extensions: ['VK_ARM_tensors'] };
const tensor = (s) => s.tensor();
const destroyedTensor = (s) => {
  const tensor = s.tensor();
  s.vk.vkDestroyTensorARM({ tensor });
  return tensor;
};

export default [
  ...table(
    (s) => (description) => s.unboundTensor(description),
    [
      [described('sType-sType'), { sType: 'VK_STRUCTURE_TYPE_TENSOR_CREATE_INFO_ARM' }, { sType: 1000460006 }],
      [described('pNext-pNext'), { pNext: [EXTERNAL] }, { pNext: [] }],
      [described('tiling-parameter'), { tiling: 2 }, { tiling: 1 }],
      [
        [described('format-parameter'), described('format-09735')],
        { format: 'VK_FORMAT_A8_UNORM' },
        { format: 'VK_FORMAT_R8_UNORM' },
      ],
      [described('usage-parameter'), { usage: [SHADER, 1] }, { usage: [SHADER] }],
      [described('usage-parameter'), { usage: [SHADER, 'VK_TENSOR_USAGE_DATA_GRAPH_BIT_ARM'] }, {}],
      [[described('usage-requiredbitmask'), described('usage-parameter')], { usage: [] }, {}],
      [described('dimensionCount-arraylength'), { pDimensions: [] }, { pDimensions: [1] }],
      [described('pDimensions-parameter'), { pDimensions: null, dimensionCount: 2 }, { dimensionCount: 2 }],
      [
        [described('pDimensions-parameter'), described('pDimensions-09734')],
        { dimensionCount: 3 },
        { dimensionCount: 1 },
      ],
    ],
  ),
  ...table(
    (s) => (info) => s.unboundTensor({}, info),
    [
      [created('pDescription-parameter'), { pDescription: null }, { pDescription: [DESCRIPTION] }],
      [created('sType-unique'), { pNext: [EXTERNAL, EXTERNAL] }, { pNext: [EXTERNAL] }],
      [created('pNext-pNext'), chain('APPLICATION_INFO'), {}],
      [created('pNext-pNext'), chain('TENSOR_ROLLING_BACKING_CREATE_INFO_ARM'), {}],
      [created('pNext-pNext'), { pNext: [{ sType: 123456 }] }, {}],
    ],
  ),
  ...table(
    (s) => (tensor) => s.view(tensor),
    [
      [[VIEWED, 'UNASSIGNED-GeneralParameterError-RequiredHandle'], null, tensor],
      [VIEWED, destroyedTensor, tensor],
      [VIEWED, (s) => s.buffer(), tensor],
      [VIEWED, (s) => ({ ...s.tensor() }), tensor],
      [VIEWED, 7, tensor],
      ['UNASSIGNED-VkTensorViewCreateInfoARM-tensor-parent', (s) => s.otherDevice().tensor(), tensor],
    ],
  ),
  rule(VIEWED, async (s) => ({
    call: (tensor) => s.view(tensor),
    bad: (await openScene()).tensor(),
    good: s.tensor(),
    says: 'another createVulkan',
  })),
  ...table(
    (s) => (tensor) => s.vk.vkDestroyTensorARM({ tensor }),
    [
      ['VUID-vkDestroyTensorARM-tensor-parent', (s) => s.otherDevice().tensor(), tensor],
      ['VUID-vkDestroyTensorARM-tensor-parameter', destroyedTensor, 'VK_NULL_HANDLE'],
    ],
  ),
  ...table(
    (s) => (buffer) => s.fill(buffer),
    [['VUID-vkCmdFillBuffer-commonparent', (s) => s.otherDevice().buffer(), (s) => s.buffer()]],
  ),
  rule('VUID-vkFreeCommandBuffers-pCommandBuffers-parent', (s) => {
    const commandPool = s.pool();
    return {
      call: (one) => s.vk.vkFreeCommandBuffers({ commandPool, pCommandBuffers: [one] }),
      bad: s.allocated(),
      good: s.allocated({ commandPool }),
    };
  }),
  ...table(
    (s) => (args) => s.vk.vkWaitForFences(args),
    [
      [
        ['VUID-vkWaitForFences-pFences-parameter', 'UNASSIGNED-GeneralParameterError-RequiredHandleArray'],
        { pFences: [null] },
        (s) => ({ pFences: [s.fence()] }),
      ],
      [
        'UNASSIGNED-GeneralParameterError-UnrecognizedBool32',
        (s) => ({ pFences: [s.fence()], waitAll: 2 }),
        (s) => ({ pFences: [s.fence()], waitAll: 1 }),
      ],
    ],
  ),
  ...table(
    (s) => (submitCount) => s.vk.vkQueueSubmit({ submitCount, pSubmits: [{}] }),
    [[['VUID-vkQueueSubmit-pSubmits-parameter', 'VUID-VkSubmitInfo-sType-sType'], 2 ** 32 - 1, 1]],
  ),
  ...table(
    (s) => (flags) => s.vk.vkCreateSemaphore({ pCreateInfo: { flags } }),
    [['VUID-VkSemaphoreCreateInfo-flags-zerobitmask', 1, 0]],
  ),
  ...table(
    (s) => (pLabelName) => s.vk.vkQueueInsertDebugUtilsLabelEXT({ pLabelInfo: { pLabelName } }),
    [['VUID-VkDebugUtilsLabelEXT-pLabelName-parameter', null, '']],
  ),
  ...table(
    (s) => (pFeatures) => s.vk.vkGetPhysicalDeviceFeatures2({ pFeatures }),
    [
      [
        'VUID-VkPhysicalDeviceFeatures2-pNext-pNext',
        chain('PHYSICAL_DEVICE_TENSOR_PROPERTIES_ARM'),
        chain('PHYSICAL_DEVICE_TENSOR_FEATURES_ARM'),
      ],
      ['VUID-VkPhysicalDeviceFeatures2-sType-sType', { sType: 0 }, {}],
    ],
  ),
  ...table(
    (s) => {
      const dstBuffer = s.buffer();
      return (commandBuffer) => s.fill(dstBuffer, 0, { commandBuffer });
    },
    [
      ['VUID-vkCmdFillBuffer-commandBuffer-recording', (s) => s.recorded(), (s) => s.begun()],
      [
        'VUID-vkCmdFillBuffer-commandBuffer-cmdpool',
        (s) => s.begun({ family: IDLE }),
        (s) => s.begun({ family: TRANSFER }),
      ],
    ],
    { profile: FOUR_FAMILIES },
  ),
  onDevice(
    'UNASSIGNED-GeneralParameterError-ExtensionNotEnabled',
    { extensions: [] },
    (s) => () => s.vk.vkDestroyTensorARM(),
    TENSORS_ONLY,
  ),
  onDevice(
    'UNASSIGNED-API-Version-Violation',
    { apiVersion: 'VK_API_VERSION_1_0' },
    (s) => () => s.vk.vkGetPhysicalDeviceFeatures2(),
    {
      apiVersion: 'VK_API_VERSION_1_1',
    },
  ),
  onDevice(
    'VUID-VkBufferCreateInfo-None-09499',
    TENSORS_ONLY,
    (s) => () => s.unboundBuffer({ usage: 'VK_BUFFER_USAGE_RESOURCE_DESCRIPTOR_BUFFER_BIT_EXT' }),
  ),
  ...table(
    (s) => (changes) => s.vk.vkCreateFence({ pCreateInfo: {}, pAllocator: { ...ALLOCATOR, ...changes } }),
    [
      [callback('pfnAllocation-00632'), { pfnAllocation: null }, {}],
      [callback('pfnReallocation-00633'), { pfnReallocation: null }, {}],
      [callback('pfnFree-00634'), { pfnFree: null }, {}],
      [
        callback('pfnInternalAllocation-00635'),
        { pfnInternalFree: Math.abs },
        { pfnInternalFree: Math.abs, pfnInternalAllocation: Math.abs },
      ],
    ],
  ),
];

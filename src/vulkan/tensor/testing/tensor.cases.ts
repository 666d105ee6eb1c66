import { FOUR_FAMILIES, profileWith } from '../../testing/profiles.ts';
import { allocatorRules, needsFeature, onDevice, rule, table } from '../../testing/rule-cases.ts';
import { chain, concurrent, DESCRIPTION, OPTIMAL, SHADER, TENSOR_DST, TENSOR_SRC } from '../../testing/scene.ts';

const described = (rest) => `VUID-VkTensorDescriptionARM-${rest}`;
const created = (rest) => `VUID-VkTensorCreateInfoARM-${rest}`;
const bound = (rest) => `VUID-VkBindTensorMemoryInfoARM-${rest}`;
const ALIASING = 'VK_TENSOR_USAGE_IMAGE_ALIASING_BIT_ARM';
const REPLAY = { flags: 'VK_TENSOR_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_ARM' };
const [ADDRESS, ADDRESS_REPLAY] = [2, 4];
const shaped = (pDimensions, pStrides) => ({ pDimensions, pStrides });
const strided = (...pStrides) => ({ pStrides });
const aliased = (innermost) => ({ tiling: OPTIMAL, usage: ALIASING, pDimensions: [9, innermost] });
const external = (handleTypes) => chain('EXTERNAL_MEMORY_TENSOR_CREATE_INFO_ARM', { handleTypes });
const requirements = (s) => (description) =>
  s.vk.vkGetDeviceTensorMemoryRequirementsARM({
    pInfo: { pCreateInfo: { pDescription: { ...DESCRIPTION, ...description } } },
  });
const externalQuery = (s) => (description) =>
  s.vk.vkGetPhysicalDeviceExternalTensorPropertiesARM({
    pExternalTensorInfo: { handleType: 1, pDescription: { ...DESCRIPTION, ...description } },
  });
const withFeatures = (linearTilingTensorFeatures) => ({
  profile: profileWith({
    formats: { VK_FORMAT_D32_SFLOAT: { VkTensorFormatPropertiesARM: { linearTilingTensorFeatures } } },
  }),
});

const DESCRIPTIONS = [
  [described('dimensionCount-09733'), shaped(Array(7).fill(1)), shaped(Array(6).fill(1))],
  [described('dimensionCount-09733'), shaped(Array(10_000).fill(2n ** 62n)), {}],
  [described('pDimensions-09734'), shaped([4, 0]), shaped([4, 1])],
  [described('pDimensions-09734'), shaped([-1, -3]), shaped([1, 3])],
  [described('pDimensions-09883'), shaped([2 ** 24 + 1]), shaped([2 ** 24])],
  [described('format-09735'), { format: 'VK_FORMAT_UNDEFINED' }, {}],
  [described('format-09735'), { format: 'VK_FORMAT_R8G8_UINT' }, { format: 'VK_FORMAT_R8_UINT' }],
  [described('pStrides-09736'), strided(12, 4), strided(12, 2)],
  [[described('pStrides-09736'), described('pStrides-09737')], strided(6, 1), strided(6, 2)],
  [described('pStrides-09737'), strided(7, 2), strided(8, 2)],
  [described('pStrides-09738'), shaped([1, 3], [2 ** 26 + 2, 2]), shaped([1, 3], [2 ** 26, 2])],
  [[described('pStrides-09738'), described('pStrides-09739')], strided(0, 2), strided(6, 2)],
  [
    [described('pStrides-09738'), described('pStrides-09739'), described('pStrides-09884')],
    strided(-6, 2),
    strided(6, 2),
  ],
  [described('pStrides-09739'), strided(4, 2), strided(6, 2)],
  [described('pStrides-09739'), shaped([2, 4, 3], [30, 8, 2]), shaped([2, 4, 3], [32, 8, 2])],
  [described('pStrides-09884'), strided(2 ** 25 + 2, 2), strided(2 ** 25, 2)],
  [described('tiling-09741'), aliased(5), aliased(4)],
  [described('tiling-09742'), { usage: [SHADER, ALIASING] }, { usage: [SHADER, ALIASING], tiling: OPTIMAL }],
];

export default [
  ...table(
    (s) => (description) => s.unboundTensor(description),
    [
      ...DESCRIPTIONS,
      [created('pDescription-09720'), { tiling: OPTIMAL, pStrides: [6, 2] }, { tiling: OPTIMAL }],
      [created('tensorElements-09721'), shaped([2 ** 24, 9]), shaped([2 ** 24, 8])],
      // 2^72 is 0 in 64 bits.
      [created('tensorElements-09721'), shaped([2 ** 24, 2 ** 24, 2 ** 24]), {}],
      [[created('tensorElements-09721'), described('pDimensions-09734')], shaped([4, -3]), {}],
      [
        created('pDescription-09728'),
        { format: 'VK_FORMAT_D16_UNORM', usage: TENSOR_SRC },
        { format: 'VK_FORMAT_D16_UNORM' },
      ],
    ],
  ),
  ...table(requirements, DESCRIPTIONS),
  ...table(externalQuery, DESCRIPTIONS),
  onDevice(
    created('pDescription-09728'),
    withFeatures(['VK_FORMAT_FEATURE_2_TRANSFER_SRC_BIT']),
    (s) => () => s.unboundTensor({ format: 'VK_FORMAT_D32_SFLOAT', usage: TENSOR_DST }),
    withFeatures(['VK_FORMAT_FEATURE_2_TRANSFER_DST_BIT']),
  ),
  ...table(
    (s) => (description) => s.unboundTensor(description),
    [[described('None-09740'), strided(8, 2), strided(6, 2)]],
    {
      without: ['tensorNonPacked'],
    },
  ),
  needsFeature('VUID-vkCreateTensorARM-tensors-09832', 'tensors', (s) => () => s.unboundTensor()),
  needsFeature('VUID-vkGetDeviceTensorMemoryRequirementsARM-tensors-09831', 'tensors', requirements),
  needsFeature(created('flags-09726'), 'descriptorBufferCaptureReplay', (s) => () => s.unboundTensor({}, REPLAY)),
  ...table(
    (s) => (info) => s.unboundTensor({}, info),
    [
      [
        created('sharingMode-09722'),
        { ...concurrent(), pQueueFamilyIndices: null, queueFamilyIndexCount: 2 },
        concurrent(0, 1),
      ],
      [created('sharingMode-09722'), { ...concurrent(1), queueFamilyIndexCount: 2 }, { queueFamilyIndexCount: 2 }],
      [created('sharingMode-09723'), concurrent(0), concurrent(0, 1)],
      [created('sharingMode-09725'), concurrent(1, 1), concurrent(1, 2)],
      [created('sharingMode-09725'), concurrent(0, 4), concurrent(0, 3)],
      [created('protectedMemory-09729'), { flags: 'VK_TENSOR_CREATE_PROTECTED_BIT_ARM' }, {}],
      [created('pNext-09864'), external(1), external(0)],
      [
        created('pNext-09727'),
        chain('OPAQUE_CAPTURE_DESCRIPTOR_DATA_CREATE_INFO_EXT', { opaqueCaptureDescriptorData: new Uint8Array(16) }),
        {},
      ],
    ],
    { profile: FOUR_FAMILIES },
  ),

  ...table(
    (s) => {
      const tensor = s.unboundTensor({ pDimensions: [129] });
      return (binding) => s.bind(tensor, binding);
    },
    [
      [
        bound('memoryOffset-09715'),
        (s) => ({ memory: s.memory(), memoryOffset: 128 }),
        (s) => ({ memory: s.memory(), memoryOffset: 256 }),
      ],
      [bound('size-09716'), (s) => ({ memory: s.memory(511) }), (s) => ({ memory: s.memory(512) })],
      [
        bound('size-09716'),
        (s) => ({ memory: s.memory(), memoryOffset: 768 }),
        (s) => ({ memory: s.memory(), memoryOffset: 512 }),
      ],
      [[bound('memoryOffset-09713'), bound('size-09716')], (s) => ({ memory: s.memory(), memoryOffset: 1024 }), {}],
    ],
  ),
  rule(bound('tensor-09712'), (s) => {
    const memory = s.memory();
    return { call: (tensor) => s.bind(tensor, { memory }), bad: s.tensor(), good: s.unboundTensor() };
  }),
  rule(bound('tensor-09712'), (s) => {
    const [memory, first] = [s.memory(), s.unboundTensor()];
    const call = (tensor) =>
      s.vk.vkBindTensorMemoryARM({
        pBindInfos: [
          { tensor: first, memory },
          { tensor, memory },
        ],
      });
    return { call, bad: first, good: s.unboundTensor(), at: 'pBindInfos[1].tensor' };
  }),
  ...[
    [bound('memory-09806'), (s) => s.unboundTensor()],
    ['UNASSIGNED-VkMemoryDedicatedAllocateInfo-other-resource', (s) => s.unboundBuffer()],
  ].map(([id, other]) =>
    rule(id, (s) => {
      const tensor = s.unboundTensor();
      const memory = s.memory(256, chain('MEMORY_DEDICATED_ALLOCATE_INFO_TENSOR_ARM', { tensor }));
      return { call: (resource) => s.bind(resource, { memory }), bad: other(s), good: tensor };
    }),
  ),
  ...[
    [bound('tensor-09943'), ADDRESS_REPLAY],
    [bound('tensor-09944'), ADDRESS],
  ].map(([id, flags]) =>
    rule(id, (s) => {
      const tensor = s.unboundTensor({}, REPLAY);
      const memoryWith = (flags) => s.memory(256, chain('MEMORY_ALLOCATE_FLAGS_INFO', { flags }));
      return {
        call: (memory) => s.bind(tensor, { memory }),
        bad: memoryWith(flags),
        good: memoryWith([ADDRESS, ADDRESS_REPLAY]),
      };
    }),
  ),

  rule('VUID-vkDestroyTensorARM-tensor-09730', (s) => {
    const tensor = s.tensor();
    s.submit(s.recorded(() => s.copyTensor(tensor, s.tensor())));
    return { call: () => s.vk.vkDestroyTensorARM({ tensor }), mend: () => s.idle(), says: 'not yet waited for' };
  }),
  ...allocatorRules(
    'VUID-vkDestroyTensorARM-tensor-09731',
    'VUID-vkDestroyTensorARM-tensor-09732',
    (s, pAllocator) => s.vk.vkCreateTensorARM({ pCreateInfo: { pDescription: DESCRIPTION }, pAllocator }),
    (s, tensor, pAllocator) => s.vk.vkDestroyTensorARM({ tensor, pAllocator }),
  ),
  ...allocatorRules(
    'VUID-vkDestroyTensorViewARM-tensorView-09751',
    'VUID-vkDestroyTensorViewARM-tensorView-09752',
    (s, pAllocator) =>
      s.vk.vkCreateTensorViewARM({ pCreateInfo: { tensor: s.tensor(), format: DESCRIPTION.format }, pAllocator }),
    (s, tensorView, pAllocator) => s.vk.vkDestroyTensorViewARM({ tensorView, pAllocator }),
  ),
];

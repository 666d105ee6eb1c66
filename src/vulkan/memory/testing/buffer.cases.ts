import { FOUR_FAMILIES, profileWith, withOnlyFamily } from '../../testing/profiles.ts';
import { allocatorRules, needsFeature, onDevice, rule, table } from '../../testing/rule-cases.ts';
import { BUFFER_DST, chain, concurrent } from '../../testing/scene.ts';

const id = (rest) => `VUID-VkBufferCreateInfo-${rest}`;
const flags = (...names) => ({ flags: names.map((name) => `VK_BUFFER_CREATE_${name}`) });
const ADDRESS_REPLAY = flags('DEVICE_ADDRESS_CAPTURE_REPLAY_BIT');
const DESCRIPTOR_REPLAY = flags('DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_EXT');
const SAMPLERS = 'VK_BUFFER_USAGE_SAMPLER_DESCRIPTOR_BUFFER_BIT_EXT';
const RESOURCES = 'VK_BUFFER_USAGE_RESOURCE_DESCRIPTOR_BUFFER_BIT_EXT';
const PUSHED = 'VK_BUFFER_USAGE_PUSH_DESCRIPTORS_DESCRIPTOR_BUFFER_BIT_EXT';
const [ADDRESS_BIT, REPLAY_BIT] = [2, 4];
const external = (handleTypes) => chain('EXTERNAL_MEMORY_BUFFER_CREATE_INFO', { handleTypes });
const atAddress = (opaqueCaptureAddress) =>
  chain('BUFFER_OPAQUE_CAPTURE_ADDRESS_CREATE_INFO', { opaqueCaptureAddress });
const create = (s) => (info) => s.unboundBuffer(info);
const pushIntoBuffers = (bufferlessPushDescriptors) => ({
  profile: profileWith({
    properties: { VkPhysicalDeviceDescriptorBufferPropertiesEXT: { bufferlessPushDescriptors } },
  }),
});

const creationCases = [
  ...table(
    create,
    [
      [id('size-00912'), { size: 0 }, { size: 1 }],
      [id('size-06409'), { size: 2 ** 30 + 1 }, { size: 2 ** 30 }],
      [id('None-09499'), { usage: [BUFFER_DST, 2 ** 30] }, { usage: BUFFER_DST }],
      [id('None-09500'), { usage: 0 }, { usage: BUFFER_DST }],
      [id('sharingMode-00913'), { sharingMode: 1, queueFamilyIndexCount: 2 }, concurrent(0, 1)],
      [id('sharingMode-00914'), concurrent(0), concurrent(0, 1)],
      [id('sharingMode-01419'), concurrent(2, 2), concurrent(2, 1)],
      [id('sharingMode-01419'), concurrent(0, 4), concurrent(0, 3)],
      [id('flags-00915'), flags('SPARSE_BINDING_BIT'), {}],
      [[id('flags-00916'), id('flags-00918')], flags('SPARSE_RESIDENCY_BIT'), {}],
      [[id('flags-00915'), id('flags-00917')], flags('SPARSE_ALIASED_BIT', 'SPARSE_BINDING_BIT'), {}],
      [id('flags-01887'), flags('PROTECTED_BIT'), {}],
      [[id('flags-01887'), id('flags-00915'), id('None-01888')], flags('PROTECTED_BIT', 'SPARSE_BINDING_BIT'), {}],
      [[id('flags-01887'), id('flags-09641')], { ...flags('PROTECTED_BIT'), usage: RESOURCES }, { usage: RESOURCES }],
      [id('pNext-00920'), external(1), external(0)],
      [id('opaqueCaptureAddress-03337'), atAddress(256), atAddress(0)],
      [
        id('pNext-08100'),
        chain('OPAQUE_CAPTURE_DESCRIPTOR_DATA_CREATE_INFO_EXT', { opaqueCaptureDescriptorData: new Uint8Array(16) }),
        {},
      ],
      [id('usage-08097'), { usage: SAMPLERS, size: 2 ** 27 + 1 }, { usage: SAMPLERS, size: 2 ** 27 }],
      [id('usage-08098'), { usage: RESOURCES, size: 2 ** 27 + 1 }, { usage: RESOURCES, size: 2 ** 27 }],
    ],
    { profile: FOUR_FAMILIES },
  ),
  rule(id('usage-08098'), (s) => {
    const buffer = s.unboundBuffer({ usage: SAMPLERS, size: 2 ** 27 });
    const mend = () => s.vk.vkDestroyBuffer({ buffer });
    return { call: () => s.unboundBuffer({ usage: RESOURCES }), mend, says: 'descriptorBufferAddressSpaceSize' };
  }),
  ...table(
    (s) => (size) => s.vk.vkGetDeviceBufferMemoryRequirements({ pInfo: { pCreateInfo: { size, usage: BUFFER_DST } } }),
    [[id('size-00912'), 0, 1]],
  ),
  needsFeature(id('flags-03338'), 'bufferDeviceAddressCaptureReplay', (s) => () => s.unboundBuffer(ADDRESS_REPLAY)),
  needsFeature(id('flags-08099'), 'descriptorBufferCaptureReplay', (s) => () => s.unboundBuffer(DESCRIPTOR_REPLAY)),
  ...[
    [id('usage-08101'), { without: ['descriptorBufferPushDescriptors'] }],
    [id('usage-08102'), pushIntoBuffers(true)],
  ].map(([breaks, options]) =>
    onDevice(breaks, options, (s) => () => s.unboundBuffer({ usage: [PUSHED, RESOURCES] }), pushIntoBuffers(false)),
  ),
  ...table(create, [[id('usage-08103'), { usage: PUSHED }, { usage: [PUSHED, SAMPLERS] }]], pushIntoBuffers(false)),
  onDevice('VUID-vkCreateBuffer-device-09664', { profile: withOnlyFamily([]) }, create, {
    profile: withOnlyFamily(['VK_QUEUE_TRANSFER_BIT']),
  }),
  rule('VUID-vkDestroyBuffer-buffer-00922', (s) => {
    const buffer = s.buffer();
    s.submit(s.recorded(() => s.fill(buffer)));
    return { call: () => s.vk.vkDestroyBuffer({ buffer }), mend: () => s.idle() };
  }),
  ...allocatorRules(
    'VUID-vkDestroyBuffer-buffer-00923',
    'VUID-vkDestroyBuffer-buffer-00924',
    (s, pAllocator) => s.vk.vkCreateBuffer({ pCreateInfo: { size: 4, usage: BUFFER_DST }, pAllocator }),
    (s, buffer, pAllocator) => s.vk.vkDestroyBuffer({ buffer, pAllocator }),
  ),
];

function bindCases(owner, bind) {
  const id = (rest) => `VUID-${owner}-${rest}`;
  const binding = (info) => (s) => {
    const [buffer, memory] = [s.unboundBuffer({ size: 257, ...info }), s.memory()];
    return (request) => bind(s, { buffer, memory, ...request });
  };
  const flagged = (flags) => (s) => ({ memory: s.memory(512, chain('MEMORY_ALLOCATE_FLAGS_INFO', { flags })) });
  const dedicated = (memoryOffset) => (s) => {
    const buffer = s.unboundBuffer();
    return { buffer, memory: s.memory(1024, chain('MEMORY_DEDICATED_ALLOCATE_INFO', { buffer })), memoryOffset };
  };
  return [
    ...table(binding(), [
      [id('buffer-07459'), (s) => ({ buffer: s.buffer() }), {}],
      [[id('memoryOffset-01031'), id('None-10741')], { memoryOffset: 1024 }, {}],
      [id('None-10739'), { memoryOffset: 255 }, { memoryOffset: 256 }],
      [id('None-10741'), { memoryOffset: 768 }, { memoryOffset: 512 }],
      [id('memory-01508'), dedicated(256), dedicated(0)],
      [id('memory-01508'), (s) => ({ memory: dedicated(0)(s).memory }), {}],
    ]),
    ...table(binding({ usage: 'VK_BUFFER_USAGE_SHADER_DEVICE_ADDRESS_BIT' }), [
      [id('bufferDeviceAddress-03339'), {}, flagged(ADDRESS_BIT)],
    ]),
    ...table(binding(ADDRESS_REPLAY), [[id('bufferDeviceAddressCaptureReplay-09200'), {}, flagged(REPLAY_BIT)]]),
    ...table(binding(DESCRIPTOR_REPLAY), [
      [id('descriptorBufferCaptureReplay-08112'), flagged(REPLAY_BIT), flagged([ADDRESS_BIT, REPLAY_BIT])],
      [
        [id('buffer-09201'), id('bufferDeviceAddressCaptureReplay-09200')],
        flagged(ADDRESS_BIT),
        flagged([ADDRESS_BIT, REPLAY_BIT]),
      ],
    ]),
  ];
}

const bindOne = (s, request) => s.vk.vkBindBufferMemory2({ pBindInfos: [request] });

export default [
  ...creationCases,
  ...bindCases('vkBindBufferMemory', (s, request) => s.vk.vkBindBufferMemory(request)),
  ...bindCases('VkBindBufferMemoryInfo', bindOne),
  ...table(
    (s) => {
      const request = { buffer: s.unboundBuffer(), memory: s.memory() };
      return (pDeviceIndices) =>
        bindOne(s, { ...request, ...chain('BIND_BUFFER_MEMORY_DEVICE_GROUP_INFO', { pDeviceIndices }) });
    },
    [
      ['VUID-VkBindBufferMemoryDeviceGroupInfo-deviceIndexCount-01606', [0, 0], [0]],
      ['VUID-VkBindBufferMemoryDeviceGroupInfo-pDeviceIndices-01607', [1], [0]],
    ],
  ),
];

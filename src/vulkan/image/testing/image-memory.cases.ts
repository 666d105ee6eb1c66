import { rule, table } from '../../testing/rule-cases.ts';
import { chain } from '../../testing/scene.ts';
import { aspects, IMAGE_DST, IMAGE_INFO, LINEAR_TILING, makeImage, NV12, unboundImage } from './makers.ts';

const OTHER_RESOURCE = 'UNASSIGNED-VkMemoryDedicatedAllocateInfo-other-resource';
const REPLAY = { flags: 'VK_IMAGE_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_EXT' };
const PLANE = { planeAspect: 'VK_IMAGE_ASPECT_PLANE_0_BIT' };
const VIDEO = { format: NV12, usage: IMAGE_DST };

const dedicated = (s, owner) => s.memory(1024, chain('MEMORY_DEDICATED_ALLOCATE_INFO', owner));
const addressed = (s, ...names) =>
  s.memory(1024, chain('MEMORY_ALLOCATE_FLAGS_INFO', { flags: names.map((name) => `VK_MEMORY_ALLOCATE_${name}_BIT`) }));

const binder = (send) => (s) => {
  const defaults = { image: unboundImage(s), memory: s.memory() };
  return (request) => send(s, { ...defaults, ...request });
};
const bindOne = binder((s, request) => s.vk.vkBindImageMemory(request));
const bindMany = binder((s, request) => s.vk.vkBindImageMemory2({ pBindInfos: [request] }));

function bindCases(owner, bind, [alignment, fits]) {
  const id = (rest) => `VUID-${owner}-${rest}`;
  const replayable =
    (...flags) =>
    (s) => ({ image: unboundImage(s, REPLAY), memory: addressed(s, ...flags) });
  const ownMemory = (s) => {
    const image = unboundImage(s);
    return { image, memory: dedicated(s, { image }) };
  };
  const both = replayable('DEVICE_ADDRESS', 'DEVICE_ADDRESS_CAPTURE_REPLAY');
  return table(bind, [
    [id('image-07460'), (s) => ({ image: makeImage(s) }), {}],
    [[id('memoryOffset-01046'), id(fits)], { memoryOffset: 1024 }, { memoryOffset: 768 }],
    [id(alignment), { memoryOffset: 4 }, { memoryOffset: 256 }],
    [id(fits), (s) => ({ memory: s.memory(255) }), (s) => ({ memory: s.memory(256) })],
    [id('memory-02628'), (s) => ({ memory: ownMemory(s).memory }), ownMemory],
    [[id('memory-10926'), OTHER_RESOURCE], (s) => ({ memory: dedicated(s, { buffer: s.unboundBuffer() }) }), {}],
    [id('image-08113'), replayable('DEVICE_ADDRESS_CAPTURE_REPLAY'), both],
    [id('image-09202'), replayable('DEVICE_ADDRESS'), both],
  ]);
}

const group = (members) => chain('BIND_IMAGE_MEMORY_DEVICE_GROUP_INFO', members);
const groupId = (rest) => `VUID-VkBindImageMemoryDeviceGroupInfo-${rest}`;
const regions = (count) => ({ pSplitInstanceBindRegions: Array(count).fill({ extent: { width: 8, height: 4 } }) });
const NOT_SPLIT = 'VUID-VkBindImageMemoryInfo-pNext-01627';

const layoutId = (rest) => `VUID-vkGetImageSubresourceLayout-${rest}`;
const layoutOf = (info) => (s) => {
  const linear = unboundImage(s, { ...LINEAR_TILING, ...info });
  return ({ image = linear, ...subresource }) =>
    s.vk.vkGetImageSubresourceLayout({ image, pSubresource: { ...aspects('COLOR'), ...subresource } });
};

const ONE_PLANE = chain('IMAGE_PLANE_MEMORY_REQUIREMENTS_INFO', PLANE);
const requirementsId = (number) => `VUID-VkImageMemoryRequirementsInfo2-image-${number}`;

export default [
  ...bindCases('vkBindImageMemory', bindOne, ['None-10735', 'None-10737']),
  ...bindCases('VkBindImageMemoryInfo', bindMany, ['pNext-01616', 'pNext-01617']),
  ...table(
    bindMany,
    [
      ['VUID-VkBindImageMemoryInfo-memory-01625', { memory: null }, {}],
      ['VUID-VkBindImageMemoryInfo-pNext-01618', chain('BIND_IMAGE_PLANE_MEMORY_INFO', PLANE), {}],
      [groupId('deviceIndexCount-01634'), group({ pDeviceIndices: [0] }), group({ pDeviceIndices: [0, 1] })],
      [groupId('pDeviceIndices-01635'), group({ pDeviceIndices: [0, 2] }), group({ pDeviceIndices: [1, 1] })],
      [NOT_SPLIT, group(regions(4)), group({})],
      [[NOT_SPLIT, groupId('splitInstanceBindRegionCount-01636')], group(regions(2)), group({})],
      [[NOT_SPLIT, groupId('deviceIndexCount-01633')], group({ pDeviceIndices: [0, 1], ...regions(4) }), group({})],
    ],
    { physicalDevices: 2 },
  ),
  rule(['VUID-vkBindImageMemory2-pBindInfos-04006', 'VUID-VkBindImageMemoryInfo-image-07460'], (s) => {
    const [first, second, memory] = [unboundImage(s), unboundImage(s), s.memory()];
    const call = (images) => s.vk.vkBindImageMemory2({ pBindInfos: images.map((image) => ({ image, memory })) });
    return { call, bad: [first, first], good: [first, second] };
  }),
  ...table(layoutOf({ mipLevels: 2, arrayLayers: 3 }), [
    [['image-07789', 'image-07790'].map(layoutId), (s) => ({ image: unboundImage(s) }), {}],
    [layoutId('mipLevel-01716'), { mipLevel: 2 }, { mipLevel: 1 }],
    [layoutId('arrayLayer-01717'), { arrayLayer: 3 }, { arrayLayer: 2 }],
    [layoutId('format-08886'), aspects('PLANE_0'), {}],
    [['aspectMask-00997', 'format-04464', 'format-08886'].map(layoutId), aspects('COLOR', 'DEPTH'), {}],
  ]),
  ...table(layoutOf(VIDEO), [[layoutId('tiling-08717'), aspects('PLANE_2'), aspects('PLANE_1')]]),
  rule(['01590', '01591', '02280'].map(requirementsId), (s) => {
    const image = unboundImage(s);
    return { call: (more) => s.vk.vkGetImageMemoryRequirements2({ pInfo: { image, ...more } }), bad: ONE_PLANE };
  }),
  rule('VUID-VkDeviceImageMemoryRequirements-planeAspect-12399', (s) => ({
    call: (planeAspect) => s.vk.vkGetDeviceImageMemoryRequirements({ pInfo: { pCreateInfo: IMAGE_INFO, planeAspect } }),
    bad: 3,
    good: 0,
  })),
];

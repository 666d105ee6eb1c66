import { unboundImage } from '../../image/testing/makers.ts';
import { withLimits } from '../../testing/profiles.ts';
import { needsFeature, rule, table } from '../../testing/rule-cases.ts';
import { chain, link } from '../../testing/scene.ts';

const allocated = (rest) => `VUID-VkMemoryAllocateInfo-${rest}`;
const mapped = (rest) => `VUID-vkMapMemory-${rest}`;
const ranged = (rest) => `VUID-VkMappedMemoryRange-${rest}`;
const WHOLE = 'VK_WHOLE_SIZE';
const flagged = (flags, deviceMask) => chain('MEMORY_ALLOCATE_FLAGS_INFO', { flags, deviceMask });
const MASK = 'VK_MEMORY_ALLOCATE_DEVICE_MASK_BIT';
const exported = (handleTypes) => chain('EXPORT_MEMORY_ALLOCATE_INFO', { handleTypes });
const atAddress = (opaqueCaptureAddress) => ({
  pNext: [link('MEMORY_OPAQUE_CAPTURE_ADDRESS_ALLOCATE_INFO', { opaqueCaptureAddress })],
});
const forTensor = (allocationSize) => (s) => ({
  allocationSize,
  ...chain('MEMORY_DEDICATED_ALLOCATE_INFO_TENSOR_ARM', { tensor: s.unboundTensor() }),
});
const forBuffer = (allocationSize) => (s) => ({
  allocationSize,
  ...chain('MEMORY_DEDICATED_ALLOCATE_INFO', { buffer: s.unboundBuffer() }),
});
const forImage =
  (allocationSize, withBuffer = false) =>
  (s) => ({
    allocationSize,
    ...chain('MEMORY_DEDICATED_ALLOCATE_INFO', {
      image: unboundImage(s),
      buffer: withBuffer ? s.unboundBuffer() : null,
    }),
  });

/** Ranges of 1000 bytes of memory, of which `mapping` is mapped. */
const rangesIn = (command, mapping) => async (s) => {
  const memory = s.memory(1000);
  await s.vk.vkMapMemory({ memory, ...mapping });
  return ([offset, size]) => s.vk[command]({ pMemoryRanges: [{ memory, offset, size }] });
};

export default [
  ...table(
    (s) => (info) => s.memory(256, info),
    [
      [allocated('allocationSize-07897'), { allocationSize: 0 }, { allocationSize: 1 }],
      [
        [allocated('allocationSize-07899'), 'VUID-VkExportMemoryAllocateInfo-handleTypes-09860'],
        { allocationSize: 0, ...exported(1) },
        {},
      ],
      ['VUID-VkExportMemoryAllocateInfo-handleTypes-09860', exported(1), exported(0)],
      ['VUID-vkAllocateMemory-pAllocateInfo-01714', { memoryTypeIndex: 2 }, { memoryTypeIndex: 1 }],
      [
        ['VUID-vkAllocateMemory-pAllocateInfo-01713', 'UNASSIGNED-vkAllocateMemory-maxMemoryAllocationSize'],
        { allocationSize: 2 ** 31 + 1 },
        {},
      ],
      ['VUID-VkMemoryAllocateFlagsInfo-deviceMask-00675', flagged(MASK, 2), flagged(0, 2)],
      ['VUID-VkMemoryAllocateFlagsInfo-deviceMask-00676', flagged(MASK, 0), flagged(MASK, 1)],
      ['VUID-VkMemoryDedicatedAllocateInfo-image-02964', forImage(255), forImage(256)],
      ['VUID-VkMemoryDedicatedAllocateInfo-image-01432', forImage(256, true), forImage(256)],
      [allocated('opaqueCaptureAddress-03329'), atAddress(256), atAddress(0)],
      ['VUID-VkMemoryDedicatedAllocateInfoTensorARM-allocationSize-09710', forTensor(255), forTensor(256)],
      ['VUID-VkMemoryDedicatedAllocateInfoTensorARM-allocationSize-09710', forTensor(257), forTensor(256)],
      ['VUID-VkMemoryDedicatedAllocateInfo-buffer-02965', forBuffer(255), forBuffer(256)],
    ],
  ),
  needsFeature(
    allocated('flags-03330'),
    'bufferDeviceAddressCaptureReplay',
    (s) => () => s.memory(256, flagged('VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT')),
  ),
  needsFeature(
    allocated('flags-03331'),
    'bufferDeviceAddress',
    (s) => () => s.memory(256, flagged('VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_BIT')),
  ),
  rule(
    'VUID-vkAllocateMemory-maxMemoryAllocationCount-04101',
    (s) => {
      const [memory] = [s.memory(), s.memory()];
      return { call: () => s.memory(), mend: () => s.vk.vkFreeMemory({ memory }) };
    },
    { profile: withLimits({ maxMemoryAllocationCount: 2 }) },
  ),
  rule('VUID-vkFreeMemory-memory-00677', (s) => {
    const memory = s.memory();
    s.submit(s.recorded(() => s.fill(s.buffer({}, { memory }))));
    return { call: () => s.vk.vkFreeMemory({ memory }), mend: () => s.idle() };
  }),

  ...table(
    (s) => {
      const memory = s.memory(1000);
      return (range) => s.vk.vkMapMemory({ memory, size: WHOLE, ...range });
    },
    [
      [mapped('offset-00679'), { offset: 1000 }, { offset: 999 }],
      [mapped('size-00680'), { size: 0 }, { size: 1 }],
      [mapped('size-00681'), { offset: 1, size: 1000 }, { offset: 1, size: 999 }],
      [mapped('size-00681'), { offset: 2, size: 2n ** 64n - 2n }, { offset: 2 }],
      [mapped('memory-00682'), (s) => ({ memory: s.memory(4, { memoryTypeIndex: 1 }) }), {}],
    ],
  ),
  rule(mapped('memory-00678'), async (s) => {
    const memory = s.memory();
    await s.vk.vkMapMemory({ memory, size: 4 });
    return { call: () => s.vk.vkMapMemory({ memory, offset: 4, size: 4 }), mend: () => s.vk.vkUnmapMemory({ memory }) };
  }),
  rule('VUID-vkUnmapMemory-memory-00689', (s) => {
    const memory = s.memory();
    return { call: () => s.vk.vkUnmapMemory({ memory }), mend: () => s.vk.vkMapMemory({ memory, size: 4 }) };
  }),
  ...['vkFlushMappedMemoryRanges', 'vkInvalidateMappedMemoryRanges'].flatMap((command) => [
    ...table(rangesIn(command, { offset: 64, size: 128 }), [
      [ranged('size-00685'), [0, 128], [64, 128]],
      [ranged('size-00685'), [128, 128], [128, 64]],
      [ranged('size-00686'), [0, WHOLE], [64, WHOLE]],
      [ranged('size-00686'), [192, WHOLE], [128, WHOLE]],
      [ranged('offset-00687'), [65, 64], [64, 64]],
    ]),
    ...table(rangesIn(command, { size: WHOLE }), [[ranged('size-01390'), [960, 39], [960, 40]]]),
    ...table(rangesIn(command, { size: 100 }), [[ranged('size-01389'), [0, WHOLE], [0, 64]]]),
    ...[
      [ranged('memory-00684'), WHOLE],
      [[ranged('memory-00684'), ranged('size-00685')], 64],
    ].map(([ids, size]) =>
      rule(ids, (s) => {
        const memory = s.memory(1000);
        const call = () => s.vk[command]({ pMemoryRanges: [{ memory, size }] });
        return { call, mend: () => s.vk.vkMapMemory({ memory, size: WHOLE }) };
      }),
    ),
  ]),
];

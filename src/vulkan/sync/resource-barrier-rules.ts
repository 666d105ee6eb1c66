import { chainedAt } from '../call/chain.ts';
import type { Struct } from '../call/command.ts';
import type { Findings, Path } from '../call/path.ts';
import type { Device } from '../device/device.ts';
import { checkOffsetInside, checkSizeOrWhole } from '../memory/range-rules.ts';
import { checkBound } from '../memory/resource-rules.ts';
import type { Resource } from '../memory/resource.ts';
import { isTransfer, type FamilyPair } from './ownership.ts';
import {
  describeFamily,
  QUEUE_FAMILY_EXTERNAL,
  QUEUE_FAMILY_FOREIGN,
  QUEUE_FAMILY_IGNORED,
  type QueueFamily,
} from './queue-family.ts';

type BufferBarrier = Struct<'VkBufferMemoryBarrier' | 'VkBufferMemoryBarrier2'>;
type TensorBarrier = Struct<'VkTensorMemoryBarrierARM'>;

const FAMILY_MEMBERS = [
  {
    member: 'srcQueueFamilyIndex',
    external: 'None-09097',
    foreign: 'srcQueueFamilyIndex-09099',
    VkBuffer: { valid: 'buffer-09095', concurrent: 'VUID-VkBufferMemoryBarrier-None-09050' },
    VkImage: { valid: 'image-09117', concurrent: 'VUID-VkImageMemoryBarrier-None-09053' },
  },
  {
    member: 'dstQueueFamilyIndex',
    external: 'None-09098',
    foreign: 'dstQueueFamilyIndex-09100',
    VkBuffer: { valid: 'buffer-09096', concurrent: 'VUID-VkBufferMemoryBarrier-None-09051' },
    VkImage: { valid: 'image-09118', concurrent: 'VUID-VkImageMemoryBarrier-None-09054' },
  },
] as const;

const ONE_IGNORED = {
  VkBuffer: 'VUID-VkBufferMemoryBarrier-None-09049',
  VkImage: 'VUID-VkImageMemoryBarrier-None-09052',
};

const familiesOf = ({ srcQueueFamilyIndex, dstQueueFamilyIndex }: FamilyPair) => [
  srcQueueFamilyIndex,
  dstQueueFamilyIndex,
];
const describePair = (barrier: FamilyPair) =>
  `the queue families are ${familiesOf(barrier).map(describeFamily).join(' and ')}`;

const describeFamiliesOf = (device: Device) =>
  `a family that ${device} has queues of (${[...device.queues.keys()].join(', ')})`;

export function* tensorBarriersOf(
  info: Struct<'VkDependencyInfo'>,
  at: Path,
): Iterable<[TensorBarrier, Path, ...unknown[]]> {
  yield* chainedAt(info, 'VK_STRUCTURE_TYPE_TENSOR_MEMORY_BARRIER_ARM', at);
  for (const [{ pTensorMemoryBarriers }, here] of chainedAt(info, 'VK_STRUCTURE_TYPE_TENSOR_DEPENDENCY_INFO_ARM', at)) {
    yield* here.field('pTensorMemoryBarriers').each(pTensorMemoryBarriers);
  }
}

/** The two buffer barriers have the same rules, under the same numbers. */
export function* checkBufferBarrier(
  barrier: BufferBarrier,
  owner: 'VkBufferMemoryBarrier' | 'VkBufferMemoryBarrier2',
  at: Path,
): Findings {
  const { buffer, offset, size } = barrier;
  yield* checkBound(buffer, `VUID-${owner}-buffer-01931`, at.field('buffer'));
  yield* checkOffsetInside(buffer, offset, `VUID-${owner}-offset-01187`, at.field('offset'));
  yield* checkSizeOrWhole(
    buffer,
    offset,
    size,
    { zero: `VUID-${owner}-size-01188`, fits: `VUID-${owner}-size-01189` },
    at.field('size'),
  );
}

export function* checkFamilies(
  resource: Resource,
  barrier: FamilyPair,
  owner: `${'VkBuffer' | 'VkImage'}MemoryBarrier${'' | '2'}`,
  at: Path,
): Findings {
  const { device } = resource;
  for (const { member, external, foreign, VkBuffer, VkImage } of FAMILY_MEMBERS) {
    const index = barrier[member];
    if (index === QUEUE_FAMILY_FOREIGN) {
      const message = 'VK_QUEUE_FAMILY_FOREIGN_EXT needs VK_EXT_queue_family_foreign, which is not enabled.';
      yield at.field(member).breaks(`VUID-${owner}-${foreign}`, message);
    }
    if (index === QUEUE_FAMILY_EXTERNAL) {
      if (!resource.enabled.has('VK_VERSION_1_1'))
        yield at.field(member).breaks(`VUID-${owner}-${external}`, 'VK_QUEUE_FAMILY_EXTERNAL needs Vulkan 1.1.');
    } else if (isTransfer(resource, barrier) && !device.queues.has(index)) {
      const isImage = owner === 'VkImageMemoryBarrier' || owner === 'VkImageMemoryBarrier2';
      const vuid = isImage ? `VUID-${owner}-${VkImage.valid}` : `VUID-${owner}-${VkBuffer.valid}`;
      yield at
        .field(member)
        .breaks(vuid, `is ${describeFamily(index)}, but a transfer needs ${describeFamiliesOf(device)}.`);
    }
  }
}

/** Without synchronization2, a barrier on a concurrent resource names no queue family of this device. */
export function* checkNarrowConcurrent(
  resource: Resource,
  barrier: FamilyPair,
  type: 'VkBuffer' | 'VkImage',
  at: Path,
): Findings {
  if (!resource.concurrentFamilies || resource.device.features.has('synchronization2')) return;
  if (!familiesOf(barrier).includes(QUEUE_FAMILY_IGNORED))
    yield at.breaks(
      ONE_IGNORED[type],
      `${describePair(barrier)}, but one must be ignored, as ${resource} is concurrent.`,
    );
  for (const { member, ...rules } of FAMILY_MEMBERS) {
    if (barrier[member] >= QUEUE_FAMILY_EXTERNAL) continue;
    const message = `is ${barrier[member]}, but must be ignored or external, as ${resource} is concurrent.`;
    yield at.field(member).breaks(rules[type].concurrent, message);
  }
}

export function* checkTransferFamily(
  resource: Resource,
  barrier: FamilyPair,
  family: QueueFamily,
  vuid: string,
  at: Path,
): Findings {
  if (isTransfer(resource, barrier)) yield* checkNamesFamily(barrier, family, vuid, at);
}

function* checkNamesFamily(barrier: FamilyPair, { index }: QueueFamily, vuid: string, at: Path): Findings {
  if (!familiesOf(barrier).includes(index))
    yield at.breaks(vuid, `${describePair(barrier)}, but one must be the command pool's, ${index}.`);
}

export function* checkTensorBarrier(barrier: TensorBarrier, family: QueueFamily, at: Path): Findings {
  const { tensor } = barrier;
  const families = familiesOf(barrier);
  yield* checkBound(tensor, 'VUID-VkTensorMemoryBarrierARM-tensor-09758', at.field('tensor'));
  if (families.every((index) => index === QUEUE_FAMILY_IGNORED)) return;
  if (tensor.concurrentFamilies) {
    yield at.breaks(
      'VUID-VkTensorMemoryBarrierARM-tensor-09755',
      `${describePair(barrier)}, but both must be ignored, as ${tensor} is concurrent.`,
    );
    return;
  }
  if (families.some((index) => !tensor.device.queues.has(index))) {
    yield at.breaks(
      'VUID-VkTensorMemoryBarrierARM-tensor-09756',
      `${describePair(barrier)}, but must both be ignored, or each be ${describeFamiliesOf(tensor.device)}.`,
    );
  }
  if (!families.includes(QUEUE_FAMILY_IGNORED))
    yield* checkNamesFamily(barrier, family, 'VUID-VkTensorMemoryBarrierARM-tensor-09757', at);
}

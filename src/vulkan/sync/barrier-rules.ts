import { chained } from '../call/chain.ts';
import type { Args, Struct } from '../call/command.ts';
import type { Findings, Path } from '../call/path.ts';
import type { Device } from '../device/device.ts';
import { checkFeature } from '../device/features.ts';
import type { Resource } from '../memory/resource.ts';
import type { CommandBuffer } from '../recording/command-buffer.ts';
import { checkImageBarrier, type ImageBarrier } from './image-barrier-rules.ts';
import { RecordedLayouts } from './image-layouts.ts';
import { barrierEvent, type FamilyPair } from './ownership.ts';
import {
  checkBufferBarrier,
  checkFamilies,
  checkNarrowConcurrent,
  checkTensorBarrier,
  checkTransferFamily,
  tensorBarriersOf,
} from './resource-barrier-rules.ts';
import {
  checkNarrowStages,
  checkStagesOnQueue,
  checkWideStages,
  hasHostStage,
  impossibleAccesses,
  unsupportedStages,
} from './stage-rules.ts';

type Scopes = Omit<Struct<'VkMemoryBarrier2'>, 'sType' | 'pNext'>;

/** A barrier's two halves. Each is ignored by one half of a queue family transfer. */
const SIDES = [
  {
    stages: 'srcStageMask',
    accesses: 'srcAccessMask',
    ignoredBy: 'acquire',
    narrow: {
      queue: 'VUID-vkCmdPipelineBarrier-srcStageMask-06461',
      memoryAccess: 'VUID-vkCmdPipelineBarrier-srcAccessMask-02815',
      access: {
        VkBuffer: 'VUID-vkCmdPipelineBarrier-pBufferMemoryBarriers-02817',
        VkImage: 'VUID-vkCmdPipelineBarrier-pImageMemoryBarriers-02819',
      },
    },
    memoryQueue: 'VUID-vkCmdPipelineBarrier2-srcStageMask-09673',
    resourceQueue: 'VUID-vkCmdPipelineBarrier2-srcStageMask-09675',
  },
  {
    stages: 'dstStageMask',
    accesses: 'dstAccessMask',
    ignoredBy: 'release',
    narrow: {
      queue: 'VUID-vkCmdPipelineBarrier-dstStageMask-06462',
      memoryAccess: 'VUID-vkCmdPipelineBarrier-dstAccessMask-02816',
      access: {
        VkBuffer: 'VUID-vkCmdPipelineBarrier-pBufferMemoryBarriers-02818',
        VkImage: 'VUID-vkCmdPipelineBarrier-pImageMemoryBarriers-02820',
      },
    },
    memoryQueue: 'VUID-vkCmdPipelineBarrier2-dstStageMask-09674',
    resourceQueue: 'VUID-vkCmdPipelineBarrier2-dstStageMask-09676',
  },
] as const;

/** The number of the rule that ties each access to its stages. */
const ACCESS_RULES = {
  VK_ACCESS_2_INDIRECT_COMMAND_READ_BIT: '03900',
  VK_ACCESS_2_INDEX_READ_BIT: '03901',
  VK_ACCESS_2_VERTEX_ATTRIBUTE_READ_BIT: '03902',
  VK_ACCESS_2_INPUT_ATTACHMENT_READ_BIT: '03903',
  VK_ACCESS_2_UNIFORM_READ_BIT: '03904',
  VK_ACCESS_2_SHADER_SAMPLED_READ_BIT: '03905',
  VK_ACCESS_2_SHADER_STORAGE_READ_BIT: '03906',
  VK_ACCESS_2_SHADER_STORAGE_WRITE_BIT: '03907',
  VK_ACCESS_2_SHADER_READ_BIT: '07454',
  VK_ACCESS_2_SHADER_WRITE_BIT: '03909',
  VK_ACCESS_2_COLOR_ATTACHMENT_READ_BIT: '03910',
  VK_ACCESS_2_COLOR_ATTACHMENT_WRITE_BIT: '03911',
  VK_ACCESS_2_DEPTH_STENCIL_ATTACHMENT_READ_BIT: '03912',
  VK_ACCESS_2_DEPTH_STENCIL_ATTACHMENT_WRITE_BIT: '03913',
  VK_ACCESS_2_TRANSFER_READ_BIT: '03914',
  VK_ACCESS_2_TRANSFER_WRITE_BIT: '03915',
  VK_ACCESS_2_HOST_READ_BIT: '03916',
  VK_ACCESS_2_HOST_WRITE_BIT: '03917',
  VK_ACCESS_2_DESCRIPTOR_BUFFER_READ_BIT_EXT: '08118',
} as const;

const HOST_RULES = {
  VkBuffer: {
    narrow: 'VUID-vkCmdPipelineBarrier-srcStageMask-09634',
    wide: 'VUID-VkBufferMemoryBarrier2-srcStageMask-03851',
  },
  VkImage: {
    narrow: 'VUID-vkCmdPipelineBarrier-srcStageMask-09633',
    wide: 'VUID-VkImageMemoryBarrier2-srcStageMask-03854',
  },
};

const HOST_TRANSFER = 'a barrier with the host stage cannot change the queue family.';

interface ResourceBarrier<Barrier> {
  readonly type: 'VkBuffer' | 'VkImage';
  readonly resource: Resource;
  readonly barrier: Barrier;
  readonly at: Path;
}

/** The buffer and image barriers of either command, for the rules that both kinds have. */
function resourceBarriersOf<OnBuffer extends { buffer: Resource }, OnImage extends { image: Resource }>(
  lists: { pBufferMemoryBarriers: readonly OnBuffer[]; pImageMemoryBarriers: readonly OnImage[] },
  parent: Path,
): ResourceBarrier<OnBuffer | OnImage>[] {
  const onBuffers = parent.field('pBufferMemoryBarriers').each(lists.pBufferMemoryBarriers);
  const onImages = parent.field('pImageMemoryBarriers').each(lists.pImageMemoryBarriers);
  return [
    ...onBuffers.map(([barrier, at]) => ({ type: 'VkBuffer' as const, resource: barrier.buffer, barrier, at })),
    ...onImages.map(([barrier, at]) => ({ type: 'VkImage' as const, resource: barrier.image, barrier, at })),
  ];
}

function* checkImageBarriers(commandBuffer: CommandBuffer, barriers: readonly ImageBarrier[], parent: Path): Findings {
  const layouts = new RecordedLayouts(commandBuffer.recording.layouts);
  for (const [barrier, at] of parent.field('pImageMemoryBarriers').each(barriers))
    yield* checkImageBarrier(commandBuffer, barrier, layouts, at);
}

function* checkDependencyFlags(flags: readonly string[], vuid: string, at: Path): Findings {
  if (flags.includes('VK_DEPENDENCY_VIEW_LOCAL_BIT'))
    yield at.field('dependencyFlags').breaks(vuid, 'VK_DEPENDENCY_VIEW_LOCAL_BIT is for use inside a render pass.');
}

export function* checkPipelineBarrier(args: Args<'vkCmdPipelineBarrier'>, call: Path): Findings {
  const { device, pool } = args.commandBuffer;
  const resourceBarriers = resourceBarriersOf(args, call);
  yield* checkDependencyFlags(args.dependencyFlags, 'VUID-vkCmdPipelineBarrier-dependencyFlags-01186', call);
  for (const { stages, accesses, ignoredBy, narrow } of SIDES) {
    const checkAccesses = (bits: readonly string[], vuid: string, at: Path) =>
      Array.from(impossibleAccesses(bits, args[stages], pool.family), ({ message }) =>
        at.field(accesses).breaks(vuid, message),
      );
    yield* checkNarrowStages(device, args[stages], `vkCmdPipelineBarrier-${stages}`, call.field(stages));
    yield* checkStagesOnQueue(pool.family, args[stages], narrow.queue, call.field(stages));
    for (const [barrier, at] of call.field('pMemoryBarriers').each(args.pMemoryBarriers)) {
      yield* checkAccesses(barrier[accesses], narrow.memoryAccess, at);
    }
    for (const { type, resource, barrier, at } of resourceBarriers) {
      if (barrierEvent(resource, barrier, pool.family.index).kind === ignoredBy) continue;
      // The registry does not mark these masks as optional, but no rule forbids 0.
      yield* [...at.field(accesses).release()].filter(({ vuid }) => !vuid.endsWith('requiredbitmask'));
      yield* checkAccesses(barrier[accesses], narrow.access[type], at);
    }
  }
  for (const [barrier, at] of call.field('pBufferMemoryBarriers').each(args.pBufferMemoryBarriers))
    yield* checkBufferBarrier(barrier, 'VkBufferMemoryBarrier', at);
  yield* checkImageBarriers(args.commandBuffer, args.pImageMemoryBarriers, call);
  for (const { type, resource, barrier, at } of resourceBarriers) {
    yield* checkFamilies(resource, barrier, `${type}MemoryBarrier`, at);
    yield* checkNarrowConcurrent(resource, barrier, type, at);
    yield* checkTransferFamily(
      resource,
      barrier,
      pool.family,
      'VUID-vkCmdPipelineBarrier-srcQueueFamilyIndex-10388',
      at,
    );
    if (
      hasHostStage([...args.srcStageMask, ...args.dstStageMask]) &&
      barrier.srcQueueFamilyIndex !== barrier.dstQueueFamilyIndex
    ) {
      yield at.breaks(HOST_RULES[type].narrow, HOST_TRANSFER);
    }
  }
}

function* checkScopes(
  device: Device,
  barrier: Scopes,
  owner: 'VkMemoryBarrier2' | 'VkBufferMemoryBarrier2' | 'VkImageMemoryBarrier2',
  at: Path,
): Findings {
  for (const { stages, accesses } of SIDES) {
    yield* checkWideStages(device, barrier[stages], `${owner}-${stages}`, at.field(stages));
    for (const { access, message } of impossibleAccesses(barrier[accesses], barrier[stages])) {
      if (!Object.hasOwn(ACCESS_RULES, access)) continue;
      const rule = ACCESS_RULES[access as keyof typeof ACCESS_RULES];
      yield at.field(accesses).breaks(`VUID-${owner}-${accesses}-${rule}`, message);
    }
  }
}

/** The specification has no rule for a tensor barrier's stages and accesses, but the same mistakes make it useless. */
function* warnOfScopes({ pool }: CommandBuffer, barrier: Struct<'VkTensorMemoryBarrierARM'>, at: Path): Findings {
  const { kind } = barrierEvent(barrier.tensor, barrier, pool.family.index);
  for (const { stages, accesses } of SIDES.filter(({ ignoredBy }) => ignoredBy !== kind)) {
    for (const message of unsupportedStages(pool.family, barrier[stages])) {
      yield at.field(stages).warns('WARNING-VkTensorMemoryBarrierARM-stage', message);
    }
    for (const { message } of impossibleAccesses(barrier[accesses], barrier[stages])) {
      yield at.field(accesses).warns('WARNING-VkTensorMemoryBarrierARM-access', message);
    }
  }
}

/** A program has a few kinds of memory barrier, and repeats them. Their verdict depends only on the pool. */
const passed = new WeakMap<CommandBuffer['pool'], readonly Scopes[]>();
const MOST_REMEMBERED = 8;

const isSameMask = (a: readonly string[], b: readonly string[]) =>
  a.length === b.length && a.every((bit, at) => bit === b[at]);

function hasPassed(pool: CommandBuffer['pool'], barrier: Scopes): boolean {
  const isSame = (other: Scopes) =>
    SIDES.every(
      ({ stages, accesses }) =>
        isSameMask(other[stages], barrier[stages]) && isSameMask(other[accesses], barrier[accesses]),
    );
  return passed.get(pool)?.some(isSame) ?? false;
}

function checkMemoryBarrier2({ device, pool }: CommandBuffer, barrier: Scopes, at: Path): Findings {
  const findings = [...checkScopes(device, barrier, 'VkMemoryBarrier2', at)];
  for (const { stages, memoryQueue } of SIDES)
    findings.push(...checkStagesOnQueue(pool.family, barrier[stages], memoryQueue, at.field(stages)));
  if (findings.length === 0) passed.set(pool, [barrier, ...(passed.get(pool) ?? [])].slice(0, MOST_REMEMBERED));
  return findings;
}

export function* checkPipelineBarrier2(
  { commandBuffer, pDependencyInfo: info }: Args<'vkCmdPipelineBarrier2'>,
  call: Path,
): Findings {
  const { device, pool } = commandBuffer;
  const at = call.field('pDependencyInfo');
  yield* checkFeature(device, 'synchronization2', 'VUID-vkCmdPipelineBarrier2-synchronization2-03848', call);
  yield* checkDependencyFlags(info.dependencyFlags, 'VUID-vkCmdPipelineBarrier2-dependencyFlags-01186', at);
  for (const [barrier, here] of at.field('pMemoryBarriers').each(info.pMemoryBarriers)) {
    if (!hasPassed(pool, barrier)) yield* checkMemoryBarrier2(commandBuffer, barrier, here);
  }
  for (const [barrier, here] of at.field('pBufferMemoryBarriers').each(info.pBufferMemoryBarriers)) {
    yield* checkBufferBarrier(barrier, 'VkBufferMemoryBarrier2', here);
  }
  if (info.pNext.length + info.pBufferMemoryBarriers.length + info.pImageMemoryBarriers.length === 0) return;
  yield* checkImageBarriers(commandBuffer, info.pImageMemoryBarriers, at);
  for (const barrier of resourceBarriersOf(info, at)) yield* checkResourceBarrier2(commandBuffer, barrier);
  if (
    chained(info, 'VK_STRUCTURE_TYPE_TENSOR_DEPENDENCY_INFO_ARM') &&
    chained(info, 'VK_STRUCTURE_TYPE_TENSOR_MEMORY_BARRIER_ARM')
  ) {
    const message = 'holds both VkTensorDependencyInfoARM and VkTensorMemoryBarrierARM, but may hold only one of them.';
    yield at.field('pNext').breaks('VUID-VkDependencyInfo-pNext-09754', message);
  }
  for (const [barrier, here] of tensorBarriersOf(info, at)) {
    yield* checkTensorBarrier(barrier, pool.family, here);
    yield* warnOfScopes(commandBuffer, barrier, here);
  }
}

function* checkResourceBarrier2(
  { device, pool }: CommandBuffer,
  { type, resource, barrier, at }: ResourceBarrier<Scopes & FamilyPair>,
): Findings {
  const { kind } = barrierEvent(resource, barrier, pool.family.index);
  yield* checkScopes(device, barrier, `${type}MemoryBarrier2`, at);
  yield* checkFamilies(resource, barrier, `${type}MemoryBarrier2`, at);
  yield* checkTransferFamily(
    resource,
    barrier,
    pool.family,
    'VUID-vkCmdPipelineBarrier2-srcQueueFamilyIndex-10387',
    at,
  );
  for (const { stages, resourceQueue, ignoredBy } of SIDES) {
    if (kind !== ignoredBy) yield* checkStagesOnQueue(pool.family, barrier[stages], resourceQueue, at.field(stages));
  }
  if (
    hasHostStage([...barrier.srcStageMask, ...barrier.dstStageMask]) &&
    barrier.srcQueueFamilyIndex !== barrier.dstQueueFamilyIndex
  ) {
    yield at.breaks(HOST_RULES[type].wide, HOST_TRANSFER);
  }
}

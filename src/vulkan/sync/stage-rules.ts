import { accessStages, stageGroups, stageQueues } from '../../registry/generated/synchronization.ts';
import { constantValue, enumByValue } from '../../registry/index.ts';
import { memoized } from '../call/once.ts';
import type { Findings, Path } from '../call/path.ts';
import type { Device } from '../device/device.ts';
import { checkFeature } from '../device/features.ts';
import type { QueueFamily } from './queue-family.ts';

/** The registry's tables use the 64-bit names, whose low bits are the older flags. */
const widen = memoized((bit: string): string => {
  if (bit.includes('_2_')) return bit;
  const type = bit.startsWith('VK_ACCESS') ? 'VkAccessFlagBits2' : 'VkPipelineStageFlagBits2';
  return enumByValue(type, constantValue(bit) ?? 0n)?.name ?? bit;
});

export function hasHostStage(stages: readonly string[]): boolean {
  return stages.some((stage) => stage.endsWith('_HOST_BIT'));
}

type BarrierSide = 'srcStageMask' | 'dstStageMask';

function* checkShaderStages(
  device: Device,
  stages: readonly string[],
  vuids: { geometry: string; tessellation: string },
  at: Path,
): Findings {
  for (const stage of stages) {
    if (stage.includes('GEOMETRY')) yield* checkFeature(device, 'geometryShader', vuids.geometry, at, stage);
    if (stage.includes('TESSELLATION'))
      yield* checkFeature(device, 'tessellationShader', vuids.tessellation, at, stage);
  }
}

/** The features that a 64-bit mask needs. */
export function checkWideStages(
  device: Device,
  stages: readonly string[],
  mask:
    | `${'VkMemoryBarrier2' | 'VkBufferMemoryBarrier2' | 'VkImageMemoryBarrier2'}-${BarrierSide}`
    | 'VkSemaphoreSubmitInfo-stageMask',
  at: Path,
): Findings {
  return checkShaderStages(device, stages, { geometry: `VUID-${mask}-03929`, tessellation: `VUID-${mask}-03930` }, at);
}

/** The same for a 32-bit mask, which may be empty only with synchronization2. */
export function* checkNarrowStages(
  device: Device,
  stages: readonly string[],
  mask: `vkCmdPipelineBarrier-${BarrierSide}` | 'VkSubmitInfo-pWaitDstStageMask',
  at: Path,
): Findings {
  yield* checkShaderStages(device, stages, { geometry: `VUID-${mask}-04090`, tessellation: `VUID-${mask}-04091` }, at);
  if (stages.length === 0) yield* checkFeature(device, 'synchronization2', `VUID-${mask}-03937`, at, 'a mask of 0');
}

export function* unsupportedStages(family: QueueFamily, stages: readonly string[]): Iterable<string> {
  for (const stage of stages) {
    const needs = stageQueues[widen(stage)];
    if (needs && !family.canDo(needs))
      yield `${stage} needs ${needs.join(' or ')}, which queue family ${family.index} lacks.`;
  }
}

export function* checkStagesOnQueue(family: QueueFamily, stages: readonly string[], vuid: string, at: Path): Findings {
  for (const message of unsupportedStages(family, stages)) yield at.breaks(vuid, message);
}

/**
 * The accesses that none of the stages can make, each with its 64-bit name and a message. With `family`, "all commands"
 * means only those that it supports; the rules for 64-bit masks make no such exception.
 */
export function* impossibleAccesses(
  accesses: readonly string[],
  stages: readonly string[],
  family?: QueueFamily,
): Iterable<{ access: string; message: string }> {
  // Generic reads and writes suit every stage.
  if (!accesses.some((access) => widen(access) in accessStages)) return;
  const included = stages.map(widen).flatMap((stage) => [stage, ...(stageGroups[stage] ?? [])]);
  const isAllCommands = included.includes('VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT');
  const isCommand = (stage: string) => !hasHostStage([stage]) && (family?.canDo(stageQueues[stage] ?? []) ?? true);
  for (const given of accesses) {
    const access = widen(given);
    const able = accessStages[access];
    if (!able || able.some((stage) => included.includes(stage) || (isAllCommands && isCommand(stage)))) continue;
    const scope = isAllCommands && family ? ` in queue family ${family.index}` : '';
    yield {
      access,
      message: `${given} needs one of ${able.join(', ')}, but the stages are ${stages.join(', ') || 'none'}${scope}.`,
    };
  }
}

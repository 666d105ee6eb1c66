import { accessStages, stageGroups, stageQueues } from '../../registry/generated/synchronization.ts';
import { constantValue, enumByValue } from '../../registry/index.ts';
import type { Findings, Path } from '../call/path.ts';
import type { Device } from '../device/device.ts';
import { checkFeature } from '../device/features.ts';
import type { QueueFamily } from './queue-family.ts';

/** The registry's tables use the 64-bit names, whose low bits are the older flags. */
function widen(bit: string): string {
  if (bit.includes('_2_')) return bit;
  const type = bit.startsWith('VK_ACCESS') ? 'VkAccessFlagBits2' : 'VkPipelineStageFlagBits2';
  return enumByValue(type, constantValue(bit) ?? 0n)?.name ?? bit;
}

export function hasHostStage(stages: readonly string[]): boolean {
  return stages.some((stage) => stage.endsWith('_HOST_BIT'));
}

/** `owner` is the start of the rules' IDs, up to and with the member's name. */
export function* checkStageFeatures(device: Device, stages: readonly string[], owner: string, at: Path): Findings {
  for (const stage of stages) {
    const isWide = stage.includes('_2_');
    if (stage.includes('GEOMETRY'))
      yield* checkFeature(device, 'geometryShader', `${owner}-${isWide ? '03929' : '04090'}`, at, stage);
    if (stage.includes('TESSELLATION'))
      yield* checkFeature(device, 'tessellationShader', `${owner}-${isWide ? '03930' : '04091'}`, at, stage);
  }
}

/** The same for a 32-bit mask, which may be empty only with synchronization2. */
export function* checkNarrowStages(device: Device, stages: readonly string[], owner: string, at: Path): Findings {
  yield* checkStageFeatures(device, stages, owner, at);
  if (stages.length === 0) yield* checkFeature(device, 'synchronization2', `${owner}-03937`, at, 'a mask of 0');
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

/** The accesses that none of the stages can make, each with its 64-bit name and a message. */
export function* impossibleAccesses(
  accesses: readonly string[],
  stages: readonly string[],
): Iterable<{ access: string; message: string }> {
  if (accesses.length === 0) return;
  const included = stages.map(widen).flatMap((stage) => [stage, ...(stageGroups[stage] ?? [])]);
  const isAllCommands = included.includes('VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT');
  for (const given of accesses) {
    const access = widen(given);
    const able = accessStages[access];
    // The host is no command.
    if (!able || able.some((stage) => included.includes(stage)) || (isAllCommands && !hasHostStage(able))) continue;
    yield {
      access,
      message: `${given} needs one of ${able.join(', ')}, but the stages are ${stages.join(', ') || 'none'}.`,
    };
  }
}

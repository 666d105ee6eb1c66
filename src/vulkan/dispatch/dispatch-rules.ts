import type { Args } from '../call/command.ts';
import type { Findings, Path } from '../call/path.ts';
import { checkMultiple, checkSizeFits } from '../memory/range-rules.ts';
import { checkBound, checkUsage } from '../memory/resource-rules.ts';
import { describeElement } from '../pipeline/describe.ts';
import type { Pipeline } from '../pipeline/pipeline.ts';
import type { CommandBuffer } from '../recording/command-buffer.ts';
import type { BoundSet } from './bound-set.ts';
import { isJudgedWhenRecorded } from './descriptor-uses.ts';

export type DispatchCommand = 'vkCmdDispatch' | 'vkCmdDispatchIndirect';

export const INDIRECT_SIZE = 12n;

const GROUP_COUNTS = [
  ['groupCountX', 'VUID-vkCmdDispatch-groupCountX-00386'],
  ['groupCountY', 'VUID-vkCmdDispatch-groupCountY-00387'],
  ['groupCountZ', 'VUID-vkCmdDispatch-groupCountZ-00388'],
] as const;

export function* checkDispatch(args: Args<'vkCmdDispatch'>, at: Path): Findings {
  const limits = args.commandBuffer.device.properties.maxComputeWorkGroupCount;
  for (const [axis, [member, vuid]] of GROUP_COUNTS.entries()) {
    const limit = limits[axis] ?? 0;
    if (args[member] > limit)
      yield at.field(member).breaks(vuid, `is ${args[member]}, but maxComputeWorkGroupCount[${axis}] is ${limit}.`);
  }
  yield* checkBoundState('vkCmdDispatch', args.commandBuffer, at);
}

export function* checkDispatchIndirect(
  { commandBuffer, buffer, offset }: Args<'vkCmdDispatchIndirect'>,
  at: Path,
): Findings {
  yield* checkBound(buffer, 'VUID-vkCmdDispatchIndirect-buffer-02708', at.field('buffer'));
  yield* checkUsage(
    buffer,
    'VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT',
    'VUID-vkCmdDispatchIndirect-buffer-02709',
    at.field('buffer'),
  );
  yield* checkMultiple(offset, 4n, 'VUID-vkCmdDispatchIndirect-offset-02710', at.field('offset'));
  yield* checkSizeFits(buffer, offset, INDIRECT_SIZE, 'VUID-vkCmdDispatchIndirect-offset-00407', at.field('offset'));
  yield* checkBoundState('vkCmdDispatchIndirect', commandBuffer, at);
}

/** The two dispatch commands have the same rules, under the same numbers. */
function* checkBoundState(command: DispatchCommand, commandBuffer: CommandBuffer, at: Path): Findings {
  const { pipeline, sets, pushed } = commandBuffer.recording.compute;
  if (!pipeline) {
    yield at.breaks(`VUID-${command}-None-08606`, `${commandBuffer} has no compute pipeline bound.`);
    return;
  }
  if (pipeline.shader.pushConstants && !pushed?.layout.hasSameRanges(pipeline.layout)) {
    const message = `${pipeline} uses push constants, but none have been pushed with the ranges of ${pipeline.layout}.`;
    // With maintenance4 they need only be set if the shader really reads them.
    yield commandBuffer.device.features.has('maintenance4')
      ? at.warns('WARNING-vkCmdDispatch-push-constants-unset', message)
      : at.breaks(`VUID-${command}-None-08601`, message);
  }
  for (const number of new Set(pipeline.shader.resources.map(({ set }) => set))) {
    yield* checkSet(command, pipeline, number, sets[number], at);
  }
}

function* checkSet(
  command: DispatchCommand,
  pipeline: Pipeline,
  number: number,
  bound: BoundSet | undefined,
  at: Path,
): Findings {
  const difference = bound?.layout.incompatibilityWith(pipeline.layout, number);
  if (!bound || difference) {
    const problem = bound
      ? `it was bound with ${bound.layout}, which differs from the pipeline's ${pipeline.layout} in ${difference}`
      : 'none is bound there, or binding another with an incompatible layout has disturbed it';
    yield at.breaks(`VUID-${command}-None-08600`, `${pipeline} uses set ${number}, but ${problem}.`);
    return;
  }
  if (bound.set && pipeline.flags.includes('VK_PIPELINE_CREATE_DESCRIPTOR_BUFFER_BIT_EXT')) {
    yield at.breaks(
      `VUID-${command}-None-08115`,
      `${pipeline} is for descriptor buffers, but set ${number} is ${bound.set}.`,
    );
  }
  for (const resource of pipeline.shader.resources.filter(({ set }) => set === number)) {
    const { binding, faults } = bound.resolve(resource);
    if (!isJudgedWhenRecorded(resource, binding)) continue;
    for (const { rule, problem, element } of faults) {
      const message = `${describeElement(resource, element)} in ${bound.set ?? 'the push descriptors'} ${problem}.`;
      yield at.breaks(`VUID-${command}-${rule}`, message);
    }
  }
}

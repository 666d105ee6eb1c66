import type { Resource, Shader } from '../../spirv/reflection.ts';
import type { Args } from '../call/command.ts';
import { onceForCall } from '../call/once.ts';
import type { Findings, Path } from '../call/path.ts';
import { BufferSet } from '../descriptor-buffer/buffer-set.ts';
import { checkMultiple, checkSizeFits } from '../memory/range-rules.ts';
import { checkBound, checkUsage } from '../memory/resource-rules.ts';
import { describeElement } from '../pipeline/describe.ts';
import type { Pipeline } from '../pipeline/pipeline.ts';
import type { CommandBuffer } from '../recording/command-buffer.ts';
import type { ResolvedArray } from './bound-set.ts';
import type { ComputeState } from './compute-state.ts';
import { isJudgedWhenRecorded } from './descriptor-uses.ts';
import { checkImageUses } from './image-uses.ts';

export type DispatchCommand = 'vkCmdDispatch' | 'vkCmdDispatchIndirect';

export const INDIRECT_SIZE = 12n;

const FOR_BUFFERS = 'VK_PIPELINE_CREATE_DESCRIPTOR_BUFFER_BIT_EXT';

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

const usesOf = onceForCall(({ resources }: Shader) => ({
  numbers: [...new Set(resources.map(({ set }) => set))],
  hasImages: resources.some(({ type }) => 'dimension' in type),
}));

/** The two dispatch commands have the same rules, under the same numbers. */
function* checkBoundState(command: DispatchCommand, commandBuffer: CommandBuffer, at: Path): Findings {
  const { compute } = commandBuffer.recording;
  const { pipeline, pushed } = compute;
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
  const { numbers, hasImages } = usesOf(pipeline.shader);
  if (numbers.some((number) => !pipeline.layout.setLayouts[number]?.isForPushing))
    yield* checkMode(command, pipeline, compute, at);
  const arrays = new Map<Resource, ResolvedArray>();
  for (const number of numbers) yield* checkSet(command, pipeline, number, compute, arrays, at);
  if (hasImages || commandBuffer.recording.layouts.images.size > 0)
    yield* checkImageUses(command, commandBuffer, pipeline.shader, arrays, at);
}

function* checkMode(command: DispatchCommand, pipeline: Pipeline, { mode }: ComputeState, at: Path): Findings {
  const isForBuffers = pipeline.flags.includes(FOR_BUFFERS);
  if (mode === 'sets' && isForBuffers)
    yield at.breaks(
      `VUID-${command}-None-08115`,
      `${pipeline} has ${FOR_BUFFERS}, but descriptor sets were bound last.`,
    );
  if (mode === 'buffers' && !isForBuffers)
    yield at.breaks(
      `VUID-${command}-None-08117`,
      `${pipeline} lacks ${FOR_BUFFERS}, but descriptor buffer offsets were set last.`,
    );
}

function whyUnbound({ layout }: Pipeline, number: number, { mode }: ComputeState): string {
  const setLayout = layout.setLayouts[number];
  if (setLayout?.isForPushing)
    return 'nothing has been pushed to it, or an incompatible layout or a new buffer for push descriptors has disturbed it';
  if (setLayout?.hasEmbeddedSamplers)
    return 'vkCmdBindDescriptorBufferEmbeddedSamplersEXT has not bound it, or a descriptor set or an incompatible layout has disturbed it';
  if (setLayout?.isForDescriptorBuffers)
    return 'no offset has been set for it since the descriptor buffers were last bound, or an incompatible layout has disturbed it';
  return mode === 'buffers'
    ? 'setting descriptor buffer offsets has unbound every descriptor set'
    : 'none is bound there, or binding another with an incompatible layout has disturbed it';
}

/** `arrays` gains what the set's variables find in it. */
function* checkSet(
  command: DispatchCommand,
  pipeline: Pipeline,
  number: number,
  compute: ComputeState,
  arrays: Map<Resource, ResolvedArray>,
  at: Path,
): Findings {
  const bound = compute.sets[number];
  const difference = bound?.layout.incompatibilityWith(pipeline.layout, number);
  if (!bound || difference) {
    const problem = bound
      ? `it was bound with ${bound.layout}, which differs from the pipeline's ${pipeline.layout} in ${difference}`
      : whyUnbound(pipeline, number, compute);
    yield at.breaks(`VUID-${command}-None-08600`, `${pipeline} uses set ${number}, but ${problem}.`);
    return;
  }
  if (bound instanceof BufferSet && !pipeline.flags.includes(FOR_BUFFERS)) {
    const message = `${pipeline} needs a descriptor set as set ${number}, but a descriptor buffer is there.`;
    yield at.breaks(`VUID-${command}-None-08600`, message);
  }
  // A descriptor buffer's slots are judged as the shader reaches them.
  if (bound instanceof BufferSet) return;
  const holder = bound.set ?? (bound.table.layout.isForPushing ? 'the push descriptors' : 'the embedded samplers');
  for (const resource of pipeline.shader.resources.filter(({ set }) => set === number)) {
    const array = bound.resolve(resource);
    const { binding, faults } = array;
    arrays.set(resource, array);
    if (!isJudgedWhenRecorded(resource, binding)) continue;
    for (const { rule, problem, element } of faults) {
      const message = `${describeElement(resource, element)} in ${holder} ${problem}.`;
      yield at.breaks(`VUID-${command}-${rule}`, message);
    }
  }
}

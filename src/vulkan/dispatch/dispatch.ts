import type { ByteRange } from '../../gpu/memory.ts';
import type { Triple } from '../../gpu/shader/dispatch.ts';
import type { GpuWork } from '../../gpu/work.ts';
import type { Resource, Site } from '../../spirv/reflection.ts';
import type { CommandTable } from '../call/command.ts';
import type { Device } from '../device/device.ts';
import { INDEXING } from '../pipeline/indexing.ts';
import type { Pipeline } from '../pipeline/pipeline.ts';
import type { CommandBuffer } from '../recording/command-buffer.ts';
import type { BoundSet, ResolvedArray } from './bound-set.ts';
import {
  checkDispatch,
  checkDispatchIndirect,
  INDIRECT_SIZE,
  isJudgedWhenRecorded,
  mayHaveGaps,
} from './dispatch-rules.ts';

const NO_CONSTANTS = new Uint8Array(0);

/** One execution of a recorded dispatch, as its reports need to know it. */
export interface Execution {
  readonly command: string;
  readonly commandBuffer: CommandBuffer;
  readonly pipeline: Pipeline;
  readonly arrays: ReadonlyMap<Resource, ResolvedArray>;
}

function mustBeUniform(device: Device, { resource, nonUniform }: Site): boolean {
  return !nonUniform || !resource || !device.features.has(INDEXING[resource.type.kind].nonUniform.feature);
}

function resolveAll(pipeline: Pipeline, sets: readonly (BoundSet | undefined)[]): Map<Resource, ResolvedArray> {
  const arrays = new Map<Resource, ResolvedArray>();
  for (const resource of pipeline.shader.resources) {
    const bound = sets[resource.set];
    if (bound) arrays.set(resource, bound.resolve(resource));
  }
  return arrays;
}

function useDescriptors(commandBuffer: CommandBuffer, arrays: Execution['arrays']): void {
  for (const [variable, { binding, resolutions }] of arrays) {
    if (!isJudgedWhenRecorded(variable, binding)) continue;
    for (const { resource, objects } of resolutions) {
      for (const object of objects) commandBuffer.use(object);
      if (resource && variable.reads) commandBuffer.useResource({ kind: 'read', resource });
      if (resource && variable.writes) commandBuffer.useResource({ kind: 'write', resource });
    }
  }
}

/** A descriptor that may change after binding is in use only while in flight. One that may stay unbound never is. */
function holdDescriptors(commandBuffer: CommandBuffer, arrays: Execution['arrays']): void {
  for (const [variable, { binding, resolutions }] of arrays) {
    if (isJudgedWhenRecorded(variable, binding) || mayHaveGaps(variable, binding)) continue;
    for (const { objects } of resolutions) for (const object of objects) commandBuffer.hold(object);
  }
}

function record(command: string, commandBuffer: CommandBuffer, groups: Triple | ByteRange): undefined {
  const { device, recording } = commandBuffer;
  const { pipeline, sets, pushed, isSettled } = recording.compute;
  if (!pipeline) throw new Error('A dispatch without a pipeline passed the rules.');
  if (!isSettled) useDescriptors(commandBuffer, resolveAll(pipeline, sets));
  recording.compute.isSettled = true;
  recording.work.push((): GpuWork => {
    const arrays = resolveAll(pipeline, sets);
    holdDescriptors(commandBuffer, arrays);
    return pipeline.program.dispatch(device.context.gpu, device.shaderLog.reporter, {
      groups,
      mostGroups: device.properties.maxComputeWorkGroupCount,
      pushConstants: pushed?.layout.hasSameRanges(pipeline.layout) ? pushed.bytes : NO_CONSTANTS,
      descriptors: (resource) => arrays.get(resource)?.descriptors ?? [],
      checkUniformity: (site) => mustBeUniform(device, site),
      tag: { command, commandBuffer, pipeline, arrays },
    });
  });
}

export const dispatchCommands = {
  vkCmdDispatch: {
    check: checkDispatch,
    run: ({ commandBuffer, groupCountX, groupCountY, groupCountZ }) =>
      record('vkCmdDispatch', commandBuffer, [groupCountX, groupCountY, groupCountZ]),
  },
  vkCmdDispatchIndirect: {
    check: checkDispatchIndirect,
    run({ commandBuffer, buffer, offset }) {
      commandBuffer.useResource({ kind: 'read', resource: buffer });
      record('vkCmdDispatchIndirect', commandBuffer, buffer.bytes(offset, INDIRECT_SIZE));
    },
  },
} satisfies Partial<CommandTable>;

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
import { holdArrays, useArrays, useSet, type Arrays } from './descriptor-uses.ts';
import { checkDispatch, checkDispatchIndirect, INDIRECT_SIZE, type DispatchCommand } from './dispatch-rules.ts';

const NO_CONSTANTS = new Uint8Array(0);

/** One execution of a recorded dispatch, as its reports need to know it. */
export interface Execution {
  readonly command: DispatchCommand;
  readonly commandBuffer: CommandBuffer;
  readonly pipeline: Pipeline;
  readonly arrays: Arrays;
}

function mustBeUniform(device: Device, { resource, nonUniform }: Site): boolean {
  return !nonUniform || !resource || !device.features.has(INDEXING[resource.type.kind].nonUniform.feature);
}

function resolveAll(pipeline: Pipeline, sets: readonly (BoundSet | undefined)[]): Arrays {
  const arrays = new Map<Resource, ResolvedArray>();
  for (const resource of pipeline.shader.resources) {
    const bound = sets[resource.set];
    if (bound) arrays.set(resource, bound.resolve(resource));
  }
  return arrays;
}

function record(command: DispatchCommand, commandBuffer: CommandBuffer, groups: Triple | ByteRange): undefined {
  const { device, recording } = commandBuffer;
  const { pipeline, sets, pushed } = recording.compute;
  if (!pipeline) throw new Error('A dispatch without a pipeline passed the rules.');
  for (const resource of pipeline.shader.resources) {
    const bound = sets[resource.set];
    if (bound?.set) useSet(commandBuffer, bound.table);
  }
  useArrays(commandBuffer, resolveAll(pipeline, sets));
  const [mostX = 0, mostY = 0, mostZ = 0] = device.properties.maxComputeWorkGroupCount;
  const isFirst = recording.compute.dispatchCount++ === 0;
  recording.work.push((): GpuWork => {
    if (isFirst) recording.compute.startExecution();
    const arrays = resolveAll(pipeline, sets);
    holdArrays(commandBuffer, arrays);
    return pipeline.program.dispatch(device.context.gpu, device.shaderLog.reporter, {
      groups,
      mostGroups: [mostX, mostY, mostZ],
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

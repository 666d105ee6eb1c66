import type { ByteRange } from '../../gpu/memory.ts';
import type { Triple } from '../../gpu/shader/dispatch.ts';
import type { GpuWork } from '../../gpu/work.ts';
import type { Resource, Site } from '../../spirv/reflection.ts';
import type { CommandTable } from '../call/command.ts';
import { DispatchSlots } from '../descriptor-buffer/dispatch-slots.ts';
import { withoutLatecomers } from '../descriptor-buffer/latecomers.ts';
import type { Device } from '../device/device.ts';
import { INDEXING } from '../pipeline/indexing.ts';
import type { Pipeline } from '../pipeline/pipeline.ts';
import type { CommandBuffer } from '../recording/command-buffer.ts';
import type { DeferredWork, HostRead } from '../recording/recording.ts';
import { BoundSet, type ResolvedArray } from './bound-set.ts';
import type { Sets } from './compute-state.ts';
import { holdArrays, useArrays, useSet, type Arrays } from './descriptor-uses.ts';
import { checkDispatch, checkDispatchIndirect, INDIRECT_SIZE, type DispatchCommand } from './dispatch-rules.ts';
import { expectImageLayouts, warnOfImageUses } from './image-uses.ts';

const NO_CONSTANTS = new Uint8Array(0);

/** One execution of a recorded dispatch, as its reports need to know it. */
export interface Execution {
  readonly command: DispatchCommand;
  readonly commandBuffer: CommandBuffer;
  readonly pipeline: Pipeline;
  readonly groups: Triple | ByteRange;
  readonly pushConstants: Uint8Array;
  readonly arrays: Arrays;
}

function mustBeUniform(device: Device, { resource, nonUniform }: Site): boolean {
  return !nonUniform || !resource || !device.features.has(INDEXING[resource.type.kind].nonUniform.feature);
}

/** Of descriptor sets and push descriptors, which the host always knows. */
function resolveSets({ shader }: Pipeline, sets: Sets): Map<Resource, ResolvedArray> {
  const arrays = new Map<Resource, ResolvedArray>();
  for (const resource of shader.resources) {
    const bound = sets[resource.set];
    if (bound instanceof BoundSet) arrays.set(resource, bound.resolve(resource));
  }
  return arrays;
}

/** A dispatch in a command buffer, with all that was bound when it was recorded. */
class RecordedDispatch implements DeferredWork {
  private readonly sets: Sets;
  private readonly pushConstants: Uint8Array;
  private readonly isFirst: boolean;
  private slots: DispatchSlots;

  constructor(
    private readonly command: DispatchCommand,
    private readonly commandBuffer: CommandBuffer,
    private readonly pipeline: Pipeline,
    private readonly groups: Triple | ByteRange,
  ) {
    const { compute } = commandBuffer.recording;
    this.sets = compute.sets;
    this.pushConstants = compute.pushed?.layout.hasSameRanges(pipeline.layout) ? compute.pushed.bytes : NO_CONSTANTS;
    this.isFirst = compute.dispatchCount++ === 0;
    this.slots = DispatchSlots.of(pipeline.shader, this.sets);
  }

  hostReads(): readonly HostRead[] {
    this.slots = this.slots.throughSurvivors();
    return this.slots.reads;
  }

  prepare(lastObjectId: number): { work: GpuWork; execution: Execution } {
    const { command, commandBuffer, pipeline, groups, pushConstants } = this;
    const { device, recording } = commandBuffer;
    if (this.isFirst) recording.compute.startExecution();
    const arrays = resolveSets(pipeline, this.sets);
    holdArrays(commandBuffer, arrays);
    for (const slots of this.slots.arrays)
      arrays.set(slots.variable, withoutLatecomers(device, slots.resolve(), lastObjectId));
    const execution = { command, commandBuffer, pipeline, groups, pushConstants, arrays };
    warnOfImageUses(execution);
    const [mostX = 0, mostY = 0, mostZ = 0] = device.properties.maxComputeWorkGroupCount;
    const work = pipeline.program.dispatch(device.context.gpu, device.shaderLog.reporter, {
      groups,
      mostGroups: [mostX, mostY, mostZ],
      pushConstants,
      descriptors: (resource) => arrays.get(resource)?.descriptors ?? [],
      addressable: () => device.addresses.addressable(),
      checkUniformity: (site) => mustBeUniform(device, site),
      tag: execution,
    });
    return { work, execution };
  }
}

function record(command: DispatchCommand, commandBuffer: CommandBuffer, groups: Triple | ByteRange): undefined {
  const { pipeline, sets } = commandBuffer.recording.compute;
  if (!pipeline) throw new Error('A dispatch without a pipeline passed the rules.');
  for (const resource of pipeline.shader.resources) {
    const bound = sets[resource.set];
    if (bound instanceof BoundSet && bound.set) useSet(commandBuffer, bound.table);
  }
  const arrays = resolveSets(pipeline, sets);
  useArrays(commandBuffer, arrays);
  expectImageLayouts(commandBuffer, arrays);
  commandBuffer.recording.work.push(new RecordedDispatch(command, commandBuffer, pipeline, groups));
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

// Which objects a command buffer depends on through descriptors.
import type { Resource } from '../../spirv/reflection.ts';
import type { Binding } from '../descriptor/set-layout.ts';
import { objectsOf, type DescriptorTable, type Written } from '../descriptor/table.ts';
import type { CommandBuffer } from '../recording/command-buffer.ts';
import type { ResolvedArray } from './bound-set.ts';

export type Arrays = ReadonlyMap<Resource, ResolvedArray>;

/** Whether only the descriptors that the shader really reaches need to be valid. */
function mayHaveGaps({ arrayLength }: Resource, { flags }: Binding): boolean {
  return arrayLength === 'runtime' || flags.includes('VK_DESCRIPTOR_BINDING_PARTIALLY_BOUND_BIT');
}

/** Other bindings are judged as the shader runs. */
export function isJudgedWhenRecorded(resource: Resource, binding: Binding): boolean {
  return !mayHaveGaps(resource, binding) && !binding.flags.includes('VK_DESCRIPTOR_BINDING_UPDATE_AFTER_BIND_BIT');
}

/** Like the Khronos layer, this counts all that a binding without flags holds, whether or not a shader names it. */
export function useBinding(
  commandBuffer: CommandBuffer,
  { flags }: Binding,
  descriptors: Iterable<Written | undefined>,
): void {
  if (flags.some((flag) => flag !== 'VK_DESCRIPTOR_BINDING_VARIABLE_DESCRIPTOR_COUNT_BIT')) return;
  for (const written of descriptors) {
    for (const object of objectsOf(written)) if (object.alive) commandBuffer.use(object);
  }
}

export function useSet(commandBuffer: CommandBuffer, table: DescriptorTable): void {
  if (!commandBuffer.recording.compute.isNew(table)) return;
  for (const [binding, descriptors] of table.written) useBinding(commandBuffer, binding, descriptors);
}

export function useArrays(commandBuffer: CommandBuffer, arrays: Arrays): void {
  for (const [variable, array] of arrays) {
    if (!isJudgedWhenRecorded(variable, array.binding) || !commandBuffer.recording.compute.isNew(array)) continue;
    for (const { resource, objects } of array.resolutions) {
      for (const object of objects) commandBuffer.use(object);
      if (resource && variable.reads) commandBuffer.useResource({ kind: 'read', resource });
      if (resource && variable.writes) commandBuffer.useResource({ kind: 'write', resource });
    }
  }
}

/** A descriptor that may change after binding is in use only while in flight. One that may stay unbound never is. */
export function holdArrays(commandBuffer: CommandBuffer, arrays: Arrays): void {
  for (const [variable, array] of arrays) {
    if (isJudgedWhenRecorded(variable, array.binding) || mayHaveGaps(variable, array.binding)) continue;
    if (!commandBuffer.recording.compute.isNewInFlight(array)) continue;
    for (const { objects } of array.resolutions) for (const object of objects) commandBuffer.hold(object);
  }
}

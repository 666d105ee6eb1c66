import type { Shader } from '../../spirv/reflection.ts';
import type { Sets } from '../dispatch/compute-state.ts';
import type { HostRead } from '../recording/recording.ts';
import { BufferSet } from './buffer-set.ts';
import type { SlotArray } from './slot-array.ts';

/** All that one dispatch finds in descriptor buffers. */
export class DispatchSlots {
  private static readonly NONE = new DispatchSlots([]);
  /** What was made last for each list of sets, as a run of dispatches often changes only its push constants. */
  private static readonly latest = new WeakMap<Sets, { shader: Shader; slots: DispatchSlots }>();

  readonly reads: readonly HostRead[];

  private constructor(readonly arrays: readonly SlotArray[]) {
    this.reads = arrays.flatMap(({ reads }) => reads);
  }

  static of(shader: Shader, sets: Sets): DispatchSlots {
    if (!sets.some((bound) => bound instanceof BufferSet)) return DispatchSlots.NONE;
    const latest = DispatchSlots.latest.get(sets);
    if (latest?.shader === shader) return latest.slots;
    const arrays: SlotArray[] = [];
    for (const variable of shader.resources) {
      const bound = sets[variable.set];
      if (bound instanceof BufferSet) arrays.push(bound.slotsOf(shader, variable));
    }
    const slots = new DispatchSlots(arrays);
    DispatchSlots.latest.set(sets, { shader, slots });
    return slots;
  }

  throughSurvivors(): DispatchSlots {
    if (this.arrays.every(({ set }) => set.bound.buffer.alive)) return this;
    return new DispatchSlots(
      this.arrays.map(({ set, shader, variable }) => set.throughSurvivor().slotsOf(shader, variable)),
    );
  }
}

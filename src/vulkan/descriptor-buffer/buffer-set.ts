import type { Resource, Shader } from '../../spirv/reflection.ts';
import type { DescriptorSetLayout } from '../descriptor/set-layout.ts';
import type { Buffer } from '../memory/buffer.ts';
import type { PipelineLayout } from '../pipeline/layout.ts';
import { buffersHolding, offsetIn } from './addresses.ts';
import { SlotArray } from './slot-array.ts';

/** One element of vkCmdBindDescriptorBuffersEXT. */
export interface BoundBuffer {
  readonly buffer: Buffer;
  readonly index: number;
  readonly address: bigint;
  /** Where the bound address is in the buffer. */
  readonly start: bigint;
  readonly holdsPushed: boolean;
}

/** What one variable has found in one buffer. Its weight is in descriptors. */
interface Kept {
  readonly byPlace: Map<string, SlotArray>;
  weight: number;
}

/** Decoding is kept from one binding and one command buffer to the next, as it is for a descriptor set. */
const keptByBuffer = new WeakMap<Buffer, WeakMap<Resource, Kept>>();

/** A program that never uses an offset twice would otherwise leave an array for each. */
const MOST_KEPT_WEIGHT = 2 ** 21;
const LEAST_WEIGHT = 128;

/** A set number that is bound to a place in a descriptor buffer. */
export class BufferSet {
  private readonly key: string;

  constructor(
    readonly layout: PipelineLayout,
    readonly setLayout: DescriptorSetLayout,
    readonly bound: BoundBuffer,
    /** From the bound address. */
    readonly offset: bigint,
  ) {
    this.key = `${setLayout.handle.id} ${bound.index} ${bound.start} ${offset}`;
  }

  /** The same place through a buffer that is still alive, if the one that was found at the address had an alias. */
  throughSurvivor(): BufferSet {
    const { buffer, address } = this.bound;
    if (buffer.alive) return this;
    const survivor = buffersHolding(buffer.device, address).find(({ hostCopy }) => hostCopy);
    const bound = survivor && { ...this.bound, buffer: survivor, start: offsetIn(survivor, address) };
    return new BufferSet(this.layout, this.setLayout, bound ?? this.bound, this.offset);
  }

  slotsOf(shader: Shader, variable: Resource): SlotArray {
    const { buffer } = this.bound;
    let byVariable = keptByBuffer.get(buffer);
    if (!byVariable) keptByBuffer.set(buffer, (byVariable = new WeakMap()));
    let kept = byVariable.get(variable);
    const known = kept?.byPlace.get(this.key);
    if (known) return known;
    if (!kept || kept.weight >= MOST_KEPT_WEIGHT) byVariable.set(variable, (kept = { byPlace: new Map(), weight: 0 }));
    const slots = new SlotArray(this, shader, variable);
    kept.byPlace.set(this.key, slots);
    kept.weight += Math.max(slots.decodedCount, LEAST_WEIGHT);
    return slots;
  }
}

import type { Gpu } from '../../gpu/gpu.ts';
import type { Allocation } from '../../gpu/memory.ts';

/** The junk repeats after this many bytes. */
const PERIOD = 2 ** 20;
let pattern: Uint8Array | undefined;

/** Captures hold checksums of these bytes, so they must never change. None is zero. */
export function junkPattern(): Uint8Array {
  if (pattern) return pattern;
  let state = 1;
  return (pattern = new Uint8Array(PERIOD).map(() => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state >>> 24 || 0xa5;
  }));
}

export function fillWithJunk(gpu: Gpu, allocation: Allocation): void {
  for (let offset = 0; offset < allocation.size; offset += PERIOD)
    gpu.write(allocation, offset, junkPattern().subarray(0, allocation.size - offset));
}

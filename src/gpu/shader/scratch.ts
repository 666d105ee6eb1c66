import { MIB } from '../alignment.ts';
import type { Encoder } from '../encoder.ts';
import type { Gpu } from '../gpu.ts';
import type { Allocation } from '../memory.ts';
import { ShaderBindingError } from './dispatch.ts';

const LARGEST_IDLE_BUFFER = 64 * MIB;

export function allocateForShaders(gpu: Gpu, size: number): Allocation {
  const allocation = gpu.allocateApart(size);
  if (allocation) return allocation;
  throw new ShaderBindingError(`The dispatch needs a buffer of ${size} bytes, which this WebGPU device cannot make.`);
}

/** Buffers that dispatches use in turn: one for the table of descriptors, and one for each slot that gathers. */
export class Scratch {
  private readonly buffers = new Map<number | 'table', Allocation>();
  /** Work that has not run yet may still need these. */
  private readonly outgrown: Allocation[] = [];
  private uploaded: { table: Uint32Array; buffer: GPUBuffer; doubtfulSubmits: number } | undefined;

  constructor(private readonly gpu: Gpu) {}

  take(purpose: number | 'table', size: number): GPUBuffer {
    let allocation = this.buffers.get(purpose);
    if (!allocation || allocation.size < size) {
      const roomy = size > LARGEST_IDLE_BUFFER ? size : 2 ** Math.ceil(Math.log2(size));
      const larger = allocateForShaders(this.gpu, roomy);
      if (allocation) this.outgrown.push(allocation);
      this.buffers.set(purpose, (allocation = larger));
    }
    return allocation.buffer;
  }

  uploadTable(encoder: Encoder, table: Uint32Array, buffer: GPUBuffer): void {
    const [{ uploaded }, { doubtfulSubmits }] = [this, this.gpu];
    if (uploaded?.table === table && uploaded.buffer === buffer && uploaded.doubtfulSubmits === doubtfulSubmits) return;
    encoder.upload(new Uint8Array(table.buffer), { buffer, offset: 0 });
    this.uploaded = { table, buffer, doubtfulSubmits };
  }

  /** Frees the buffers above a size. All work that was given one must have been run. */
  trim(largestKept = LARGEST_IDLE_BUFFER): void {
    for (const allocation of this.outgrown.splice(0)) this.gpu.free(allocation);
    for (const [purpose, allocation] of this.buffers) {
      if (allocation.size <= largestKept) continue;
      this.buffers.delete(purpose);
      this.gpu.free(allocation);
    }
  }
}

import type { Allocation } from '../../gpu/memory.ts';
import type { Context } from '../call/context.ts';
import { ResultError } from '../errors.ts';
import { HEAP_SIZE } from './memory-types.ts';

/**
 * The one heap of an implementation, which all its devices and buffer collections share. Its size is what keeps a page
 * alive: a software GPU never says no, and takes the machine's memory until the browser is ended.
 */
class DeviceHeap {
  private free = Number(HEAP_SIZE);

  constructor(private readonly context: Context) {}

  /** Throws a ResultError if there is no room. */
  allocate(size: number): Allocation {
    const { gpu } = this.context;
    if (size > this.free) throw tooLarge(size, `the ${this.free} that the heap has left`);
    const allocation = gpu.allocate(size);
    if (!allocation) {
      const { maxBufferSize } = gpu.device.limits;
      const limit = `this WebGPU device's maxBufferSize, ${maxBufferSize}`;
      throw tooLarge(size, size > maxBufferSize ? limit : `the ${gpu.largestAllocation} that WebGPU can give at once`);
    }
    this.free -= size;
    return allocation;
  }

  release(allocation: Allocation): void {
    this.context.gpu.free(allocation);
    this.free += allocation.size;
  }
}

export function tooLarge(size: number | bigint, limit: string): ResultError {
  return new ResultError('VK_ERROR_OUT_OF_DEVICE_MEMORY', `${size} bytes are more than ${limit}.`);
}

const byContext = new WeakMap<Context, DeviceHeap>();

export function heapOf(context: Context): DeviceHeap {
  const heap = byContext.get(context) ?? new DeviceHeap(context);
  byContext.set(context, heap);
  return heap;
}

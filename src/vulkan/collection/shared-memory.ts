import type { Allocation } from '../../gpu/memory.ts';
import type { Memory } from '../../sysmem/collection.ts';
import type { Context } from '../call/context.ts';
import { forCaller } from '../call/dispatch.ts';
import { heapOf } from '../memory/heap.ts';
import { mappingsOf } from '../memory/mappings.ts';

/** One buffer of a collection. It lives while the collection, or any VkDeviceMemory that imported it, does. */
export class SharedMemory implements Memory {
  private holders = 1;

  constructor(
    private readonly context: Context,
    readonly allocation: Allocation,
  ) {
    allocation.owner = 'a buffer of a collection';
  }

  read(offset: number, size: number): Promise<Uint8Array<ArrayBuffer>> {
    this.context.closed.throwIfAborted();
    const range = { allocation: this.allocation, offset, size };
    mappingsOf(this.context).beforeRead(range);
    return this.context.gpu.read(range).catch((error: unknown) => {
      throw forCaller(error);
    });
  }

  write(offset: number, bytes: Uint8Array): void {
    const { allocation, context } = this;
    context.closed.throwIfAborted();
    for (const observer of context.observers) observer.willWrite?.({ allocation, offset, size: bytes.length }, bytes);
    context.gpu.write(allocation, offset, bytes);
    mappingsOf(context).showWrite(allocation, offset, bytes);
  }

  hold(): Allocation {
    this.holders++;
    return this.allocation;
  }

  release(): void {
    if (--this.holders === 0) heapOf(this.context).release(this.allocation);
  }
}

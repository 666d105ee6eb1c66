import type { CommandBuffer } from '../recording/command-buffer.ts';
import type { Fence } from './fence.ts';
import type { Queue } from './queue.ts';
import type { Semaphore } from './semaphore.ts';

export interface SemaphoreOperation {
  readonly semaphore: Semaphore;
  /** Means nothing for a binary semaphore. */
  readonly value: bigint;
}

export interface BatchContents {
  readonly waits: readonly SemaphoreOperation[];
  readonly commandBuffers: readonly CommandBuffer[];
  readonly signals: readonly SemaphoreOperation[];
}

/**
 * One element of a submission. It is `blocked` until its waits are met, then `started` on the GPU, and `retired` only
 * once the host has waited for it, however early the GPU was done: a program gets the same verdict on every run.
 */
export interface Batch extends BatchContents {
  readonly queue: Queue;
  /** The newest object at the time of the submission. */
  readonly lastObjectId: number;
  fence?: Fence;
  state: 'blocked' | 'started' | 'retired';
  /** The batches whose signals it waited for. They are done when it is. */
  readonly after: Batch[];
}

import type { SysmemExplanation } from '../../../src/sysmem/types.ts';
import type { ObjectRef, Point } from './common.ts';

/** A Sysmem collection, as it is at some point. */
export interface CollectionState {
  /** From 1, in the order of their start. */
  number: number;
  /** The row at that point concerns it. */
  isCurrent: boolean;
  explanation: SysmemExplanation;
  /** The VkBufferCollectionFUCHSIA objects that have been made from its tokens. */
  objects: { participant: string; object: ObjectRef }[];
  /** These may lie ahead. It can fail after it was allocated. */
  startedAt: Point;
  allocatedAt?: Point;
  failedAt?: Point;
}

import type { ElementValue, Region } from '../../gpu/elements.ts';
import { firstDifference, type Span } from '../../gpu/spans.ts';
import type { Context } from '../call/context.ts';
import type { TensorView } from '../tensor/view.ts';
import type { Mapping } from './mapping.ts';

/** Hears of all that passes between the program and memory without a call. Spans count from the mapping's start. */
export interface HostWatcher {
  /** The program has changed these bytes at some time since they were last sent to the GPU. A gift may be kept. */
  didWrite(mapping: Mapping, start: number, bytes: Uint8Array, isGift: boolean): void;
  /** The program can now see what the GPU has in these bytes. */
  didReceive(mapping: Mapping, span: Span): void;
  didClose(mapping: Mapping): void;
  /** `inspectTensorView` has stored these values. */
  didAssign(view: TensorView, region: Region, values: ArrayLike<ElementValue>): void;
}

export const hostWatchers = new WeakMap<Context, HostWatcher>();

/** Changes that are closer than this count as one. */
const RUN_GAP = 512;

/** Runs that start and end with a byte in which the arrays differ, and that cover all such bytes of the span. */
export function changedRuns(now: Uint8Array, before: Uint8Array, { start, end }: Span): Span[] {
  const runs: Span[] = [];
  for (let first = firstDifference(now, before, start, end); first < end;) {
    let last = first;
    for (;;) {
      // Looking from the far side of the gap takes one comparison where everything has changed.
      let next = Math.min(last + RUN_GAP, end - 1);
      while (next > last && now[next] === before[next]) next--;
      if (next === last) break;
      last = next;
    }
    runs.push({ start: first, end: last + 1 });
    first = firstDifference(now, before, last + 1, end);
  }
  return runs;
}

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { changedRuns } from './host-watcher.ts';

test('runs cover every change in the span, begin and end with one, and are far apart', () => {
  const SIZE = 5000;
  const property = fc.property(fc.array(fc.nat(SIZE - 1)), fc.nat(1000), fc.nat(1000), (changes, start, tail) => {
    const [now, end] = [new Uint8Array(SIZE), SIZE - tail];
    for (const at of changes) now[at] = 1;
    const runs = changedRuns(now, new Uint8Array(SIZE), { start, end });
    const isCovered = (at) => runs.some((run) => at >= run.start && at < run.end);
    expect(changes.filter(isCovered)).toEqual(changes.filter((at) => at >= start && at < end));
    for (const [index, run] of runs.entries()) {
      expect([now[run.start], now[run.end - 1]]).toEqual([1, 1]);
      expect(run.start - (runs[index - 1]?.end ?? -Infinity)).toBeGreaterThanOrEqual(512);
    }
  });
  fc.assert(property, { seed: 6 });
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { HostCopies } from './host-copies.ts';

/** A fraction of a zone of the index, so that ranges start, end and meet inside zones and on their edges. */
const UNIT = 16384;
const UNITS = 24;

const place = fc
  .tuple(fc.nat(UNITS - 1), fc.integer({ min: 1, max: UNITS }))
  .map(([first, count]) => ({ first, count: Math.min(count, UNITS - first) }));
const step = fc.record({ kind: fc.constantFrom('open', 'open', 'close', 'host', 'gpu'), place });
const unitsOf = ({ first, count }) => Array.from({ length: count }, (_, at) => first + at);

test('every open copy holds what the host wrote last, and knows where the GPU has written since', () => {
  const property = fc.property(fc.array(step, { minLength: 10, maxLength: 30 }), (steps) => {
    const [copies, allocation, open] = [new HostCopies(), {}, []];
    let isFresh = true;
    for (const [index, { kind, place }] of steps.entries()) {
      const range = { allocation, offset: place.first * UNIT, size: place.count * UNIT };
      const units = unitsOf(place);
      expect(copies.covers(range)).toBe(open.some(({ held }) => units.some((unit) => held.has(unit))));
      if (kind === 'open') {
        open.push({ copy: copies.open(range), held: new Map(units.map((unit) => [unit, isFresh ? 0 : 'unknown'])) });
      } else if (kind === 'close') {
        for (const { copy } of open.splice(index % open.length, 1)) copies.close(copy);
      } else {
        isFresh = false;
        if (kind === 'gpu') copies.gpuWrote(range);
        else copies.hostWrote(allocation, range.offset, new Uint8Array(range.size).fill(index + 1));
        for (const { held } of open)
          for (const unit of units) if (held.has(unit)) held.set(unit, kind === 'gpu' ? 'unknown' : index + 1);
      }
    }
    for (const { copy, held } of open) {
      const found = [...held.keys()].map((_, at) =>
        copy.unknownIn({ start: at * UNIT, end: (at + 1) * UNIT }).length > 0 ? 'unknown' : copy.bytes[at * UNIT],
      );
      expect(found).toEqual([...held.values()]);
    }
  });
  fc.assert(property, { seed: 4, numRuns: 100 });
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Reservations } from './reservations.ts';

const MIB = 2 ** 20;
const steps = fc.array(fc.record({ first: fc.nat(60), count: fc.integer({ min: 1, max: 20 }), frees: fc.boolean() }), {
  maxLength: 40,
  size: 'max',
});

test('an overlap is found just when there is one, as spans come and go', () => {
  const property = fc.property(steps, (list) => {
    const [reservations, living] = [new Reservations(), new Set()];
    for (const { first, count, frees } of list) {
      const span = { start: first * MIB, end: (first + count) * MIB, owner: {} };
      const found = reservations.overlapping(span.start, span.end);
      const expected = [...living].filter(({ start, end }) => start < span.end && span.start < end);
      expect(found ? expected.includes(found) : expected.length === 0).toBe(true);
      if (!found) {
        reservations.add(span);
        living.add(span);
      } else if (frees) {
        reservations.delete(found.owner);
        living.delete(found);
      }
    }
  });
  fc.assert(property, { seed: 4 });
});

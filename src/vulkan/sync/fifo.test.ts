import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Fifo } from './fifo.ts';

test('behaves as an array does', () => {
  const steps = fc.array(fc.tuple(fc.constantFrom('push', 'insert', 'shift', 'shift'), fc.nat()), { size: 'medium' });
  const property = fc.property(steps, (steps) => {
    const [fifo, array] = [new Fifo(), []];
    for (const [kind, item] of steps) {
      const index = kind === 'push' ? array.length : item % (array.length + 1);
      if (kind === 'shift') expect(fifo.shift()).toBe(array.shift());
      else array.splice(index, 0, item);
      if (kind === 'push') fifo.push(item);
      if (kind === 'insert') fifo.insert(index, item);
      expect(Array.from({ length: fifo.length + 2 }, (_, i) => fifo.at(i - 1))).toEqual([
        undefined,
        ...array,
        undefined,
      ]);
    }
  });
  fc.assert(property, { seed: 1 });
});

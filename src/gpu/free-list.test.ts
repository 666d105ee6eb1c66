import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FreeList } from './free-list.ts';

const CAPACITY = 200;

test('takes the smallest gap that fits, and fails only when none does', () => {
  const steps = fc.array(
    fc.oneof(fc.record({ take: fc.integer({ min: 1, max: 40 }) }), fc.record({ give: fc.nat() })),
    {
      minLength: 60,
      maxLength: 200,
    },
  );
  const property = fc.property(steps, (script) => {
    const list = new FreeList(CAPACITY);
    const map = Array(CAPACITY).fill('.');
    const taken = [];
    for (const { take, give } of script) {
      if (take) {
        const gaps = [...map.join('').matchAll(/\.+/g)].filter(([gap]) => gap.length >= take);
        const offset = list.take(take);
        expect(offset).toBe(gaps.sort(([a], [b]) => a.length - b.length)[0]?.index);
        if (offset === undefined) continue;
        map.fill('#', offset, offset + take);
        taken.push([offset, take]);
      } else if (taken.length > 0) {
        const [[offset, size]] = taken.splice(give % taken.length, 1);
        list.give(offset, size);
        map.fill('.', offset, offset + size);
      }
      expect(list.isAllFree).toBe(taken.length === 0);
    }
  });
  fc.assert(property, { seed: 1 });
});

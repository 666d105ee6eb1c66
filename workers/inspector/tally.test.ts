import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Tally } from './tally.ts';

function statisticsOf(values, holdsIntegers = false) {
  const tally = new Tally(holdsIntegers);
  for (const value of values) tally.add(value);
  return tally.statistics;
}

test('each bin counts the values between its edges, in whatever order they came', () => {
  const property = fc.property(
    fc.array(fc.float({ noNaN: true, noDefaultInfinity: true }), { minLength: 1 }),
    (values) => {
      const { min, max, histogram } = statisticsOf(values);
      const { counts, edges } = histogram;
      expect([min + 0, max + 0]).toEqual([Math.min(...values) + 0, Math.max(...values) + 0]);
      expect(counts.length).toBeLessThanOrEqual(64);
      expect(counts).toEqual(
        counts.map((_, bin) => values.filter((x) => x >= edges[bin] && x < edges[bin + 1]).length),
      );
      expect(counts.reduce((sum, count) => sum + count)).toBe(values.length);
    },
  );
  fc.assert(property, { seed: 3 });
});

test('a value may count many times, and what is not finite is left out of the rest', () => {
  const tally = new Tally(true);
  tally.add(0, 3);
  for (const value of [4, NaN, -Infinity]) tally.add(value);
  expect(tally.statistics).toEqual({
    ...{ count: 6, zeros: 3, nans: 1, infinities: 1, min: 0, max: 4, mean: 1, standardDeviation: Math.sqrt(3) },
    histogram: { counts: [3, 0, 0, 0, 1], edges: [0, 1, 2, 3, 4, 5] },
  });
  expect(statisticsOf([NaN])).toMatchObject({ mean: NaN, histogram: { counts: [] } });
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Folds } from './folds.ts';

/** For rows of these depths, how many deeper ones follow each. */
function nestedCounts(depths) {
  return depths.map((depth, point) => {
    const next = depths.findIndex((other, later) => later > point && other <= depth);
    return (next < 0 ? depths.length : next) - point - 1;
  });
}

test('pages and indices agree with a list from which the folded rows are struck out', () => {
  const rows = fc.array(fc.record({ depth: fc.nat(2), folded: fc.boolean() }), { minLength: 1, maxLength: 40 });
  const property = fc.property(rows, fc.nat(40), fc.nat(12), (rows, start, count) => {
    const nested = nestedCounts(rows.map(({ depth }) => depth));
    const parents = [...rows.keys()].filter((point) => rows[point].folded && nested[point] > 0);
    const folds = parents.reduce((folds, point) => folds.toggled(point, nested[point]), new Folds());
    const shown = [...rows.keys()].filter((point) => !parents.some((p) => point > p && point <= p + nested[p]));

    const points = folds
      .runsOf({ start, count })
      .flatMap((run) => Array.from(Array(run.count), (_, i) => run.start + i));
    expect(points.filter((point) => point < rows.length)).toEqual(shown.slice(start, start + count));
    expect(shown.map((point) => folds.indexOf(point))).toEqual([...shown.keys()]);
    expect(folds.indexOf(rows.length)).toBe(shown.length);
  });
  fc.assert(property, { seed: 5, numRuns: 300 });
});

test('revealing a row unfolds what hides it, and nothing else', () => {
  const folds = new Folds().toggled(1, 5).toggled(2, 2).toggled(8, 1);
  expect([1, 2, 8].map((point) => folds.revealing(3).has(point))).toEqual([false, false, true]);
  expect([1, 2, 8].map((point) => folds.revealing(6).has(point))).toEqual([false, true, true]);
  expect(folds.revealing(7)).toBe(folds);
});

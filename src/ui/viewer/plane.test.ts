import fc from 'fast-check';
import { expect, test } from 'vitest';
import { defaultAxes, fullPlane, sampledPlane, wholeBlock } from './plane.ts';

/** The indices that a read of the region gives, in its order. */
function indicesOf({ origin, extent, step }) {
  return origin.reduce(
    (indices, start, axis) =>
      indices.flatMap((outer) => Array.from({ length: extent[axis] }, (_, i) => [...outer, start + i * step[axis]])),
    [[]],
  );
}

const slices = fc.array(fc.integer({ min: 1, max: 45 }), { minLength: 1, maxLength: 6 }).chain((shape) => {
  const count = Math.min(2, shape.length);
  return fc.record({
    shape: fc.constant(shape),
    axes: fc
      .shuffledSubarray([...shape.keys()], { minLength: count, maxLength: count })
      .map(([rows, columns = 0]) => ({ rows, columns })),
    through: fc.tuple(...shape.map((size) => fc.nat(size - 1))),
  });
});

function expectBlockMatches(plane, block, first, shape) {
  const indices = indicesOf(block.region);
  expect(indices.every((index) => index.every((value, axis) => value < shape[axis]))).toBe(true);
  const cells = indices.map((index) => plane.cellOf(index));
  expect(cells[0]).toEqual(first);
  expect(cells.map((cell) => block.offsetOf(cell))).toEqual([...indices.keys()]);
  expect(cells.map((cell) => plane.indexAt(cell))).toEqual(indices);
}

test('a tile finds each of its cells among the elements that its region reads', () => {
  fc.assert(
    fc.property(slices, ({ shape, axes, through }) => {
      const plane = fullPlane(shape, axes, through);
      const cell = plane.cellOf(through);
      expect(plane.indexAt(cell)).toEqual(through);
      const first = plane.wrapped ? { ...cell, column: 0 } : cell;
      expectBlockMatches(plane, plane.block(first, 8, 16), first, shape);
    }),
    { seed: 1 },
  );
});

test('a sampled plane stays inside the tensor and within its size', () => {
  fc.assert(
    fc.property(slices, ({ shape, axes, through }) => {
      const plane = sampledPlane(shape, axes, through, 16);
      expect(Math.max(plane.rows, plane.columns)).toBeLessThanOrEqual(16);
      expectBlockMatches(plane, wholeBlock(plane), { row: 0, column: 0 }, shape);
    }),
    { seed: 2 },
  );
});

test('a long axis is sampled to its end', () => {
  const plane = sampledPlane([2 ** 24], { rows: 0, columns: 0 }, [0], 512);
  expect([plane.rows, plane.columns, plane.sampling]).toEqual([512, 512, 64]);
  expect(plane.indexAt({ row: 511, column: 511 })).toEqual([2 ** 24 - 64]);
});

test('the key tells slices and transpositions apart, but not elements of one slice', () => {
  const key = (rows, columns, through) => fullPlane([4, 4, 4], { rows, columns }, through).key;
  expect(key(1, 2, [0, 1, 2])).toBe(key(1, 2, [0, 3, 0]));
  expect(new Set([key(1, 2, [0, 0, 0]), key(1, 2, [1, 0, 0]), key(2, 1, [0, 0, 0])]).size).toBe(3);
});

test.each([
  [[1, 3, 224, 224], 2, 3],
  [[1, 224, 224, 3], 1, 2],
  [[2, 3, 1], 0, 1],
  [[1, 7], 0, 1],
  [[9], 0, 0],
])('%j opens on axes %i and %i', (shape, rows, columns) => {
  expect(defaultAxes(shape)).toEqual({ rows, columns });
});

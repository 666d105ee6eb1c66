import { expect, test } from 'vitest';
import { bufferRoute } from './buffer-route.ts';
import { kernelRoute } from './kernel-route.ts';
import { planCopy, routesFor } from './plan.ts';
import { toRows } from './rows.ts';
import { textureRoute } from './texture-route.ts';

const NAMES = new Map([
  [bufferRoute, 'buffer'],
  [kernelRoute, 'kernel'],
  [textureRoute, 'texture'],
]);

function rowsOf(shape, sourceStrides, targetStrides) {
  const window = (strides) => ({
    allocation: { buffer: {}, bufferOffset: 0 },
    offset: 0,
    elementSize: 1,
    shape,
    strides,
  });
  return toRows(window(sourceStrides), window(targetStrides));
}

test('axes that are packed on both sides join the row, and evenly spaced ones join each other', () => {
  expect(rowsOf([2, 3, 1, 4, 5], [90, 30, 999, 5, 1], [60, 20, 20, 5, 1])).toMatchObject({
    rowSize: 20,
    axes: [{ count: 6, sourceStride: 30, targetStride: 20 }],
  });
});

test.each([
  { job: 'packed', copy: rowsOf([4096, 4096], [4096, 1], [4096, 1]), cpu: ['buffer'], gpu: ['buffer'] },
  { job: 'odd size', copy: rowsOf([9_000_001], [1], [1]), cpu: ['buffer', 'texture'], gpu: ['buffer', 'kernel'] },
  { job: 'padded', copy: rowsOf([2048, 8192], [8192, 1], [8256, 1]), cpu: ['texture'], gpu: ['buffer'] },
  { job: 'odd rows', copy: rowsOf([2048, 2045], [2045, 1], [2051, 1]), cpu: ['texture'], gpu: ['kernel'] },
  { job: 'few short rows', copy: rowsOf([200, 3], [3, 1], [5, 1]), cpu: ['kernel'], gpu: ['kernel'] },
])('the routes of a copy: $job', ({ copy, cpu, gpu }) => {
  const names = (architecture) => planCopy(copy, routesFor(architecture)).map(({ route }) => NAMES.get(route));
  expect(names('swiftshader')).toEqual(cpu);
  expect(names('')).toEqual(gpu);
});

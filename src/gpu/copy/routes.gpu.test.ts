import fc from 'fast-check';
import { afterAll, beforeAll, describe, test } from 'vitest';
import { MIB } from '../alignment.ts';
import { Gpu } from '../gpu.ts';
import { checkCopy, paddedStrides, randomCopies } from '../testing/copies.ts';
import { requestDefaultDevice } from '../testing/devices.ts';
import { bufferRoute } from './buffer-route.ts';
import { kernelRoute } from './kernel-route.ts';
import { planCopy } from './plan.ts';
import { toRows } from './rows.ts';
import { textureRoute } from './texture-route.ts';

let gpu;
beforeAll(async () => (gpu = Gpu.borrow(await requestDefaultDevice())));
afterAll(() => gpu.device.destroy());

const by = (routes) => (source, target) => ({
  reads: [],
  writes: [],
  encode(encoder) {
    for (const { route, copy } of planCopy(toRows(source, target), routes)) route.encode(encoder, copy);
  },
});

const rows = (count, size, [sourceOffset, sourceStride], [targetOffset, targetStride], placement) => ({
  shape: [count, size],
  elementSize: 1,
  source: { offset: sourceOffset, strides: [sourceStride, 1] },
  target: { offset: targetOffset, strides: [targetStride, 1] },
  placement,
});

const manyAxes = Array(18).fill(2);

const AWKWARD_COPIES = {
  'millions of one-byte rows': rows(2_200_000, 1, [1, 2], [2, 3]),
  'a million three-byte rows between those of the source': rows(1_000_000, 3, [0, 7], [3, 7], 'interleaved'),
  'rows a little wider than a texture': rows(300, 8195, [1, 8197], [2, 8200]),
  'rows exactly two textures wide': rows(5, 16_384, [3, 16_385], [0, 16_390]),
  'more wide rows than a texture holds': rows(700, 2048, [0, 2048], [1, 2304]),
  'one long row, shifted within its allocation': rows(1, 3 * MIB + 1, [1, 0], [3 * MIB + 2, 0], 'adjacent'),
  'rows further apart than a binding reaches': rows(3, 1001, [1, 1001], [255, 64 * MIB + 1]),
  'more axes than the kernel has parameters for': {
    shape: manyAxes,
    elementSize: 1,
    source: { offset: 0, strides: paddedStrides(manyAxes, 1, Array(17).fill(0)) },
    target: { offset: 1, strides: paddedStrides(manyAxes, 1, Array(17).fill(1)) },
  },
};

describe.each([
  { name: 'the kernel', routes: [kernelRoute], seed: 1 },
  { name: 'a texture', routes: [textureRoute], seed: 2 },
])('copying by $name alone', ({ routes, seed }) => {
  test('matches the reference on random layouts', async () => {
    const property = fc.asyncProperty(randomCopies, (copy) => checkCopy(gpu, copy, by(routes)));
    await fc.assert(property, { seed, numRuns: 150 });
  });

  test.each(Object.keys(AWKWARD_COPIES))('%s', (name) => checkCopy(gpu, AWKWARD_COPIES[name], by(routes)));
});

test('buffer copies move the whole words of rows, and the kernel their ragged ends', async () => {
  const words = fc.nat(5).map((count) => 4 * count);
  const lengths = fc.integer({ min: 1, max: 300 });
  const wheneverPossible = { ...bufferRoute, cost: (copy) => (bufferRoute.cost(copy) === Infinity ? Infinity : -1e12) };
  const copies = fc.tuple(lengths, lengths, fc.nat(3), words, words, words).map(([count, size, skew, a, b, c]) => {
    const stride = 4 * Math.ceil(size / 4);
    return rows(count, size, [skew, stride + a], [skew + b, stride + c]);
  });
  const property = fc.asyncProperty(copies, (copy) => checkCopy(gpu, copy, by([wheneverPossible, kernelRoute])));
  await fc.assert(property, { seed: 3, numRuns: 80 });
});

test('the kernel copies more rows than one dispatch has invocations', () => {
  // Axes of four give an invocation four rows at most: 2^22 invocations in all.
  const shape = [...Array(12).fill(4), 1];
  const source = { offset: 0, strides: paddedStrides(shape, 1, Array(12).fill(0)) };
  const target = { offset: 0, strides: paddedStrides(shape, 1, Array(12).fill(1)) };
  return checkCopy(gpu, { shape, elementSize: 1, source, target }, by([kernelRoute]));
});

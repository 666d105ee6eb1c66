import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { elementFormats } from '../formats/element-formats.ts';
import { referenceDecode, referenceEncode, toFraction } from '../formats/testing/reference.ts';
import { patternsOf, unpackBits } from '../formats/testing/samples.ts';
import { Gpu } from './gpu.ts';
import { computeStatistics } from './statistics.ts';
import { requestDefaultDevice } from './testing/devices.ts';
import { randomLayouts, realize, rowOf } from './testing/element-windows.ts';

const [F32, F64] = ['VK_FORMAT_R32_SFLOAT', 'VK_FORMAT_R64_SFLOAT'];

const gpu = Gpu.borrow(await requestDefaultDevice());
afterAll(() => gpu.device.destroy());

/** Every finite double is a whole number of 2^-1080. */
function exactly(value) {
  const { numerator, shift } = toFraction(value);
  return numerator << (1080n - shift);
}

const abs = (value) => (value < 0n ? -value : value);
const SMALLEST = exactly(Number.MIN_VALUE);

function expectMoments({ mean, standardDeviation, min, max }, finite, format) {
  const count = BigInt(finite.length);
  const terms = finite.map(exactly);
  const sum = terms.reduce((total, term) => total + term);
  const largest = abs(exactly(-min > max ? min : max));
  // The values of a normalised format are rounded to doubles, each by this much at most.
  const noise = format.endsWith('NORM') ? largest >> 52n : 0n;
  const meanSlack = (abs(sum / count) >> 52n) + (largest >> 61n) + SMALLEST + noise;
  expect(abs(exactly(mean) - sum / count) <= meanSlack, `mean ${mean}`).toBe(true);

  const variance = (count * terms.reduce((total, term) => total + term * term, 0n) - sum * sum) / count ** 2n;
  const slack = ((exactly(max) - exactly(min)) >> 31n) + SMALLEST;
  const [low, high] = [exactly(standardDeviation) - slack, exactly(standardDeviation) + slack];
  expect((low < 0n || low ** 2n <= variance) && variance <= high ** 2n, `deviation ${standardDeviation}`).toBe(true);
}

function expectHistogram({ counts, edges }, sorted, bins) {
  const expected = counts.map(() => 0);
  let bin = 0;
  for (const value of sorted) {
    while (bin < counts.length - 1 && value >= edges[bin + 1]) bin++;
    expected[bin]++;
  }
  expect(counts).toEqual(expected);
  expect(counts.length).toBeLessThanOrEqual(bins);
  expect(edges).toHaveLength(counts.length + 1);
  expect(counts[0] > 0 && counts.at(-1) > 0 && edges[0] <= sorted[0]).toBe(true);
  expect(sorted.at(-1) < edges.at(-1) || edges.at(-1) === Number.MAX_VALUE).toBe(true);
}

async function check(window, patterns, options = {}) {
  const statistics = await computeStatistics(gpu, window, options);
  const values = patterns.map((bits) => referenceDecode(window.format, bits)).map((value) => (value === 0 ? 0 : value));
  const sorted = values.filter((value) => Number.isFinite(Number(value))).sort((a, b) => (a < b ? -1 : Number(a > b)));
  const countOf = (matches) => values.map(Number).filter(matches).length;
  expect(statistics).toMatchObject({
    count: values.length,
    zeros: countOf((value) => value === 0),
    nans: countOf(Number.isNaN),
    infinities: countOf((value) => Math.abs(value) === Infinity),
    min: sorted[0] ?? NaN,
    max: sorted.at(-1) ?? NaN,
  });
  if (sorted.length > 0) {
    expectMoments(statistics, sorted, window.format);
    expectHistogram(statistics.histogram, sorted, options.bins ?? 64);
  }
  return statistics;
}

function checkValues(format, values, options) {
  const patterns = values.map((value) => referenceEncode(format, value));
  return check(rowOf(gpu, format, patterns), patterns, options);
}

const repeat = (length, valueAt) => Array.from({ length }, (_, index) => valueAt(index));

test.each(elementFormats)('%s is described over its bit patterns', async (format) => {
  const patterns = patternsOf(format);
  const { histogram } = await check(rowOf(gpu, format, patterns), patterns);
  expect(histogram.counts.length).toBeGreaterThan(format.includes('BOOL') ? 1 : 32);
});

test('a region of any layout is described', async () => {
  const property = fc.asyncProperty(randomLayouts, fc.constantFrom(2, 3, 64, 100, 1024), async (layout, bins) => {
    const { window, packed } = realize(gpu, layout);
    await check(window, unpackBits(layout.format, packed), { region: layout.region, bins });
    gpu.free(window.allocation);
  });
  await fc.assert(property, { seed: 4, numRuns: 150 });
});

test.each([
  ['doubles beyond the range of f32', F64, [Number.MAX_VALUE, -Number.MAX_VALUE, 1e300, 1e308, 1]],
  ['denormal doubles', F64, repeat(500, (i) => (i - 100) * Number.MIN_VALUE)],
  ['denormal floats', F32, repeat(500, (i) => (i - 400) * 2 ** -149)],
  ['doubles either side of a power of two', F64, [1 - 2 ** -53, 1, 1 + 2 ** -52]],
  ['a tiny negative beside a large value', F32, [-1e-40, -0, 1e30]],
  ['an outlier', F32, repeat(5000, (i) => (i === 77 ? -1e9 : Math.sin(i)))],
  ['the ends of int64', 'VK_FORMAT_R64_SINT', [-(2n ** 63n), 2n ** 63n - 1n, 0n]],
])('%s are described', (_, format, values) => checkValues(format, values));

test.each([
  [F32, Math.fround(0.1)],
  [F64, -1e-310],
  [F64, Number.MAX_VALUE],
  ['VK_FORMAT_R16_SFLOAT', 0],
  ['VK_FORMAT_R8_UNORM', 77 / 255],
])('a constant %s of %s has that mean, no spread and one bin', async (format, value) => {
  const statistics = await checkValues(format, new Array(4999).fill(value));
  expect(statistics).toMatchObject({ mean: value, standardDeviation: 0, histogram: { counts: [4999] } });
});

test.each([
  [F32, 2 ** 24 - 8, 1],
  [F64, 2 ** 52, 1],
  ['VK_FORMAT_R64_UINT', 2n ** 64n - 8n, 1n],
])('a large mean of %s hides no small spread', async (format, mean, spread) => {
  const values = repeat(1000, (i) => (i % 2 ? mean + spread : mean - spread));
  expect(await checkValues(format, values)).toMatchObject({ mean: Number(mean), standardDeviation: 1 });
});

test.each(['VK_FORMAT_R8_SINT', 'VK_FORMAT_R32_SINT'])(
  'a small range of %s has a bin for each value',
  async (format) => {
    const { histogram } = await checkValues(format, [-2, -2, 0, 1, 1, 1], { bins: 4 });
    expect(histogram).toEqual({ counts: [2, 0, 1, 3], edges: [-2, -1, 0, 1, 2] });
  },
);

test.each([F32, 'VK_FORMAT_R16_SFLOAT'])('with no finite %s there are only counts', async (format) => {
  const nothing = { mean: NaN, standardDeviation: NaN, histogram: { counts: [], edges: [] } };
  expect(await checkValues(format, [NaN, Infinity, -Infinity])).toMatchObject(nothing);
  const empty = { region: { origin: [0], extent: [0] } };
  expect(await check(rowOf(gpu, format, [1]), [], empty)).toMatchObject(nothing);
});

test.each([
  ['VK_FORMAT_R8_UINT', 1, 255],
  ['VK_FORMAT_R32_UINT', 4, 2 ** 32 - 1],
])('128 MiB of %s, more than one binding covers, overflow no sum', async (format, elementSize, max) => {
  const allocation = gpu.allocate(2 ** 27 + 4);
  gpu.write(allocation, 4 + 3 * 2 ** 25, new Uint8Array(2 ** 25).fill(255));
  const count = 2 ** 27 / elementSize;
  const window = { allocation, format, elementSize, offset: 4, shape: [count], strides: [elementSize] };
  const statistics = await computeStatistics(gpu, window, { bins: 2 });
  gpu.free(allocation);
  expect(statistics).toMatchObject({ count, zeros: 0.75 * count, min: 0, max, mean: max / 4 });
  expect(statistics.histogram.counts).toEqual([0.75 * count, 0.25 * count]);
  expect(statistics.standardDeviation / max).toBeCloseTo(Math.sqrt(3) / 4, 12);
});

test.each([1, 1025, 2.5])('%s bins are refused', async (bins) => {
  await expect(computeStatistics(gpu, rowOf(gpu, F32, [0]), { bins })).rejects.toThrow('from 2 to 1024');
});

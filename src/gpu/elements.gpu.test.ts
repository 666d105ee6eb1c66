import fc from 'fast-check';
import { afterAll, describe, expect, test } from 'vitest';
import { elementFormats } from '../formats/element-formats.ts';
import { differences, referenceDecode, referenceEncode } from '../formats/testing/reference.ts';
import { BIG_INTEGERS, numbersFor, packBits, patternsOf, unpackBits } from '../formats/testing/samples.ts';
import { readElementBytes, readElements, writeElements } from './elements.ts';
import { Gpu } from './gpu.ts';
import { expectHolds, expectSameBytes, noise, whole } from './testing/bytes.ts';
import { requestDefaultDevice } from './testing/devices.ts';
import { randomLayouts, realize, rowOf } from './testing/element-windows.ts';

const gpu = Gpu.borrow(await requestDefaultDevice());
afterAll(() => gpu.device.destroy());

describe.each(elementFormats)('%s', (format) => {
  test('reads its bit patterns', async () => {
    const patterns = patternsOf(format);
    const { bytes, values } = await readElements(gpu, rowOf(gpu, format, patterns));
    expectSameBytes(bytes, packBits(format, patterns));
    expect(differences(patterns, values, (bits) => referenceDecode(format, bits))).toEqual([]);
  });

  test('writes its values, the ties between them and what is out of range', async () => {
    for (const values of [numbersFor(format), [...BIG_INTEGERS, 2.5]]) {
      const window = rowOf(gpu, format, new Array(values.length).fill(0x55));
      writeElements(gpu, window, { origin: [0], extent: [values.length] }, values);
      const written = unpackBits(format, await gpu.read(whole(window.allocation)));
      expect(differences(values, written, (value) => referenceEncode(format, value))).toEqual([]);
    }
  });
});

test('a region of any layout is read, and written with no other byte touched', async () => {
  const property = fc.asyncProperty(randomLayouts, async (layout) => {
    const { format, region, elementSize } = layout;
    const { window, memory, addresses, packed } = realize(gpu, layout);
    const { bytes, values } = await readElements(gpu, window, region);
    expectSameBytes(bytes, packed);
    expect(differences(unpackBits(format, packed), values, (bits) => referenceDecode(format, bits))).toEqual([]);

    const reversed = values.toReversed();
    writeElements(gpu, window, region, reversed);
    addresses.forEach((address, index) => {
      memory.bytes.set(packBits(format, [referenceEncode(format, reversed[index])]).subarray(0, elementSize), address);
    });
    await expectHolds(gpu, memory);
    gpu.free(memory.allocation);
  });
  await fc.assert(property, { seed: 3, numRuns: 200 });
});

test('a read of several batches sees none of a later write', async () => {
  const shape = [3, 700_001];
  const values = noise(3 * 700_001, 1);
  const window = { ...rowOf(gpu, 'VK_FORMAT_R8_UINT', new Uint8Array(2_200_000)), shape, strides: [700_003, 1] };
  writeElements(gpu, window, { origin: [0, 0], extent: shape }, values);
  const reading = readElements(gpu, window);
  writeElements(gpu, window, { origin: [2, 700_000], extent: [1, 1] }, [values.at(-1) ^ 1]);
  expectSameBytes((await reading).values, values);
  expect((await readElementBytes(gpu, window)).at(-1)).toBe(values.at(-1) ^ 1);
});

test('the corners of a 128 MiB window are reached, though no binding can cover it', async () => {
  const allocation = gpu.allocate(2 ** 27 + 4);
  const layout = { offset: 4, elementSize: 2, shape: [8192, 8192], strides: [16384, 2] };
  const window = { ...layout, allocation, format: 'VK_FORMAT_R16_SINT' };
  const corners = { origin: [0, 0], extent: [2, 2], step: [8191, 8191] };
  writeElements(gpu, window, corners, [1, 2, 3, -2]);
  expect([...(await readElements(gpu, window, corners)).values]).toEqual([1, 2, 3, -2]);
  expect([...(await gpu.read({ allocation, offset: 2 ** 27, size: 4 }))]).toEqual([0, 0, 0xfe, 0xff]);
  gpu.free(allocation);
});

describe('a small window', () => {
  const window = rowOf(gpu, 'VK_FORMAT_R16_UINT', [1, 2, 3, 4]);

  test('has an empty region', async () => {
    const region = { origin: [4], extent: [0] };
    writeElements(gpu, window, region, []);
    expect(await readElements(gpu, window, region)).toEqual({ bytes: new Uint8Array(), values: new Float64Array() });
  });

  test.each([
    [{ origin: [2], extent: [2], step: [2] }, 'reaches index 4 of axis 0, whose size is 4'],
    [{ origin: [-1], extent: [2] }, 'region.origin[0] is -1'],
    [{ origin: [0], extent: [2], step: [0] }, 'region.step[0] is 0'],
    [{ origin: [0], extent: [2, 1] }, 'region.extent has 2 entries, but the tensor has rank 1'],
  ])('refuses the region %j', async (region, message) => {
    await expect(readElements(gpu, window, region)).rejects.toThrow(message);
    expect(() => writeElements(gpu, window, region, [0, 0])).toThrow(message);
  });

  test('is unchanged by a refused write', async () => {
    const region = { origin: [0], extent: [2] };
    expect(() => writeElements(gpu, window, region, [9])).toThrow('2 elements, but 1 values');
    expect(() => writeElements(gpu, window, region, [9, '9'])).toThrow('values[1] is of type string');
    expect(() => writeElements(gpu, { ...window, offset: 1 }, region, [9, 9])).toThrow('multiples of 2');
    expect([...(await readElements(gpu, window)).values]).toEqual([1, 2, 3, 4]);
  });
});

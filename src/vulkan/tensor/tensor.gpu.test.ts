import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { referenceDecode, referenceEncode } from '../../formats/testing/reference.ts';
import { expectSameBytes, noise } from '../../gpu/testing/bytes.ts';
import { inspectTensorView } from '../inspect.ts';
import { failureOf } from '../testing/outcomes.ts';
import { DESCRIPTION, openScene } from '../testing/scene.ts';
import { formatPairs, layouts, shapes, tensorInNoise } from './testing/random-tensors.ts';

const bitsAt = (bytes, place, size) =>
  bytes.subarray(place, place + size).reduceRight((bits, byte) => (bits << 8n) | BigInt(byte), 0n);

describe('vkCmdCopyTensorARM', () => {
  test('keeps every bit, and leaves padding and neighbours alone', async () => {
    const s = await openScene();
    const property = fc.asyncProperty(formatPairs, shapes, layouts, layouts, async (formats, shape, from, to) => {
      const source = await tensorInNoise(s, formats[0], shape, from, 1);
      const target = await tensorInNoise(s, formats[1], shape, to, 2);
      await s.run(() => s.copyTensor(source.tensor, target.tensor));
      source.places.forEach((place, index) =>
        target.bytes.set(source.bytes.subarray(place, place + source.size), target.places[index]),
      );
      for (const { memory, bytes } of [source, target]) expectSameBytes(await s.read(memory), bytes);
    });
    await fc.assert(property, { seed: 1, numRuns: 80 });
    expect(s.warnings).toEqual([]);
  });

  test('onto itself changes nothing, and warns', async () => {
    const s = await openScene();
    const property = fc.asyncProperty(formatPairs, shapes, layouts, async ([format], shape, layout) => {
      const { tensor, memory, bytes } = await tensorInNoise(s, format, shape, layout, 1);
      await s.run(() => s.copyTensor(tensor, tensor));
      expectSameBytes(await s.read(memory), bytes);
      expect(s.warnings.splice(0).map(({ id }) => id)).toEqual(['WARNING-VkCopyTensorInfoARM-overlap']);
    });
    await fc.assert(property, { seed: 2, numRuns: 20 });
  });

  test.each([
    [[64, 1], [64, 1], 256],
    [[64, 1], [67, 1], 0],
    [[65, 1], [64, 1], 256],
    [[1024, 1], [512, 1], 256],
  ])('between overlapping tensors with strides %j and %j writes only the target', async (from, to, memoryOffset) => {
    const s = await openScene();
    const [memory, bytes] = [s.memory(65_536), noise(65_536, 1)];
    await s.write(memory, bytes);
    const description = { format: 'VK_FORMAT_R8_UINT', pDimensions: [50, 64] };
    const source = s.tensor({ ...description, pStrides: from }, {}, { memory });
    const target = s.tensor({ ...description, pStrides: to }, {}, { memory, memoryOffset });
    await s.run(() => s.copyTensor(source, target));
    const after = await s.read(memory);
    for (let row = memoryOffset; row < memoryOffset + 50 * to[0]; row += to[0])
      bytes.set(after.subarray(row, row + 64), row);
    expectSameBytes(after, bytes);
  });

  test('shares bytes with a buffer on the same device-only memory', async () => {
    const s = await openScene();
    const [memory, visible] = [s.memory(512, { memoryTypeIndex: 1 }), s.memory(256)];
    const binding = { memory, memoryOffset: 256 };
    await s.run(() => {
      s.vk.vkCmdUpdateBuffer({ dstBuffer: s.buffer({}, binding), pData: Uint16Array.of(1, 2, 9, 3, 4, 9) });
      s.copyTensor(
        s.tensor({ pDimensions: [2, 2], pStrides: [6, 2] }, {}, binding),
        s.tensor({ pDimensions: [2, 2] }, {}, { memory: visible }),
      );
    });
    expect([...new Uint16Array((await s.read(visible, 0, 10)).buffer)]).toEqual([1, 2, 3, 4, 0]);
  });
});

describe('a view', () => {
  test('reads and writes the same places in any compatible format', async () => {
    const s = await openScene();
    const property = fc.asyncProperty(formatPairs, shapes, layouts, async ([own, format], shape, layout) => {
      const { tensor, memory, bytes, places, size } = await tensorInNoise(s, own, shape, layout, 3);
      const view = inspectTensorView(s.view(tensor, format));
      const elements = await view.read();
      expectSameBytes(
        elements.bytes,
        places.flatMap((place) => [...bytes.subarray(place, place + size)]),
      );
      expect([...elements.values]).toEqual(places.map((place) => referenceDecode(format, bitsAt(bytes, place, size))));

      await view.write({ origin: shape.map((length) => length - 1), extent: shape.map(() => 1) }, [1]);
      bytes.set(new Uint8Array(BigUint64Array.of(referenceEncode(format, 1)).buffer, 0, size), places.at(-1));
      expectSameBytes(await s.read(memory), bytes);
    });
    await fc.assert(property, { seed: 3, numRuns: 40 });
  });

  test('agrees with a mapping that stays open', async () => {
    const s = await openScene();
    const memory = s.memory(256);
    const view = inspectTensorView(s.view(s.tensor({ pDimensions: [2] }, {}, { memory })));
    const mapped = new Uint16Array((await s.vk.vkMapMemory({ memory, size: 4 })).buffer);
    mapped.set([5, 7]);
    expect(await view.statistics()).toMatchObject({ min: 5, max: 7 });
    await view.write({ origin: [1], extent: [1] }, [9]);
    expect([...mapped]).toEqual([5, 9]);
  });

  test('cannot be inspected once its memory is freed', async () => {
    const s = await openScene();
    const memory = s.memory();
    const view = inspectTensorView(s.view(s.tensor({}, {}, { memory })));
    s.vk.vkFreeMemory({ memory });
    expect((await failureOf(() => view.read())).message).toContain(`VkDeviceMemory ${memory.id} has been destroyed`);
    expect(() => inspectTensorView(s.tensor())).toThrow('expected a VkTensorViewARM, but got a VkTensorARM handle');
  });
});

test.each([
  [{}, 256n],
  [{ pDimensions: [129] }, 512n],
  [{ pStrides: [130, 2] }, 768n],
])('both queries give a tensor with %j %d bytes', async (description, size) => {
  const s = await openScene();
  const pCreateInfo = { pDescription: { ...DESCRIPTION, ...description } };
  const expected = { size, alignment: 256n, memoryTypeBits: 3 };
  expect(s.vk.vkGetDeviceTensorMemoryRequirementsARM({ pInfo: { pCreateInfo } }).memoryRequirements).toEqual(expected);
  expect(s.sizeOf(s.unboundTensor(description))).toBe(size);
});

test('a packed tensor past maxTensorSize is valid, with a warning', async () => {
  const s = await openScene();
  s.unboundTensor({ pDimensions: [2 ** 24, 4] });
  expect(s.warnings).toEqual([]);
  s.unboundTensor({ pDimensions: [2 ** 24, 5] });
  expect(s.warnings).toMatchObject([{ id: 'WARNING-VkTensorDescriptionARM-maxTensorSize' }]);
});

test('bfloat16 and float8 tensors need no shader extension', async () => {
  const s = await openScene({ extensions: ['VK_ARM_tensors'] });
  const formats = ['VK_FORMAT_R16_SFLOAT_FPENCODING_BFLOAT16_ARM', 'VK_FORMAT_R8_SFLOAT_FPENCODING_FLOAT8E5M2_ARM'];
  expect(formats.map((format) => inspectTensorView(s.view(s.tensor({ format }), format)).format)).toEqual(formats);
});

import { expect, test } from 'vitest';
import { inspectTensorView } from '../../src/vulkan/inspect.ts';
import { bindToken, importedBuffer, propertiesOf, wantBuffers } from '../../src/vulkan/collection/testing/makers.ts';
import { wordTensor } from '../../src/vulkan/descriptor/testing/makers.ts';
import { makeKernel, wordsOf } from '../../src/vulkan/dispatch/testing/kernel.ts';
import {
  extent,
  GENERAL,
  makeImage,
  makeView,
  transition,
  WHOLE_IMAGE,
} from '../../src/vulkan/image/testing/makers.ts';
import { ALL, inspect, wordsAt } from './testing/inspect.ts';

const WORDS = 'VK_FORMAT_R32_UINT';

test('stepping back over dispatches shows the old values, also of a tensor that is gone by the end', async () => {
  const { engine, overview, rows, executions, tensor, view } = await inspect(async (s, made) => {
    const { tensor, memory, view } = Object.assign(made, wordTensor(s));
    await s.write(memory, wordsOf(10, 20, 30, 40));
    const kernel = await makeKernel(s);
    kernel.write([view]);
    await s.run(() => (kernel.record(), kernel.dispatch()));
    s.vk.vkDestroyTensorViewARM({ tensorView: view });
    s.vk.vkDestroyTensorARM({ tensor });
    s.vk.vkFreeMemory({ memory });
    await s.write(s.memory(16), wordsOf(9, 9, 9, 9));
  });
  const [first, second] = executions('vkCmdDispatch');
  const { contents, destroyed } = await engine.object(tensor.id);

  expect(overview).toMatchObject({ kind: 'capture', dispatchCount: 2, start: second });
  expect(Object.values(overview.findingCounts)).toEqual([0, 0, 0, 0, 0]);
  expect(rows[destroyed].name).toBe('vkDestroyTensorARM');
  expect(await wordsAt(engine, tensor, rows.length - 1)).toEqual([12, 20, 30, 40]);
  expect(await wordsAt(engine, view, first)).toEqual([11, 20, 30, 40]);
  expect(await wordsAt(engine, tensor, first - 1)).toEqual([10, 20, 30, 40]);
  expect(await wordsAt(engine, tensor, contents.from)).toEqual([0, 0, 0, 0]);

  const key = { object: tensor.id, point: second, format: WORDS };
  const everyOther = { origin: [0], extent: [2], step: [2] };
  expect([...(await engine.tensorElements({ ...key, point: first }, everyOther)).values]).toEqual([11, 30]);
  expect(await engine.tensorStatistics({ ...key, point: first - 1 })).toMatchObject({ min: 10, max: 40, mean: 25 });
  expect([...(await engine.tensorElements({ ...key, minus: first - 1 })).values]).toEqual([2, 0, 0, 0]);
  expect(await engine.tensorStatistics({ ...key, minus: first })).toMatchObject({ zeros: 3, max: 1, mean: 0.25 });
  expect(await engine.change(tensor.id, first, second)).toEqual({ unit: 'elements', total: 4, changed: 1, first: [0] });
  expect(await engine.change(tensor.id, second, second + 1)).toMatchObject({ changed: 0 });
  await expect(engine.tensorBytes({ ...key, format: 'VK_FORMAT_R8_UINT' })).rejects.toThrow('elements of 4 bytes');
});

test('a write through an alias shows in the tensor, its uses and the memory map', async () => {
  const { engine, executions, rows, tensor, buffer, apart } = await inspect(async (s, made) => {
    const memory = s.memory(4096);
    made.tensor = s.tensor({ format: WORDS, pDimensions: [2, 3], pStrides: [16, 4] }, {}, { memory });
    made.buffer = s.buffer({ size: 256 }, { memory });
    made.apart = s.buffer({ size: 100 }, { memory, memoryOffset: 1024 });
    await s.run(() => (s.fill(made.buffer, 7, { dstOffset: 12, size: 8 }), s.fill(made.apart, 1)));
    s.vk.vkDestroyBuffer({ buffer: made.buffer });
  });
  const [fill] = executions('vkCmdFillBuffer');

  expect(await wordsAt(engine, tensor, fill)).toEqual([0, 0, 0, 7, 0, 0]);
  expect(await engine.bytes(tensor.id, fill, 8, 1000)).toEqual(wordsOf(0, 7, 7, 0, 0, 0));
  expect(await engine.change(tensor.id, fill - 1, fill)).toMatchObject({ changed: 1, first: [1, 0] });
  expect((await engine.call(fill)).writes.map(({ id }) => id)).toEqual([buffer.id, tensor.id]);
  expect((await engine.rows(ALL, { object: tensor.id, only: 'writes' })).items.map(({ point }) => point)).toEqual([
    fill,
  ]);
  expect((await engine.object(tensor.id)).related).toContainEqual({
    relation: 'aliases',
    object: { ...buffer, name: '' },
  });

  const [map] = (await engine.memory(fill, ALL)).items;
  expect(map).toMatchObject({ size: 4096, unused: 4096 - 356 });
  expect(map.blocks).toMatchObject([
    { resource: buffer, offset: 0, lane: 0, padding: 0, aliases: [tensor] },
    { resource: tensor, offset: 0, lane: 1, rows: { rowBytes: 12, rowPitch: 16 }, aliases: [buffer] },
    { resource: apart, offset: 1024, lane: 0, aliases: [] },
  ]);
  expect(map.blocks[1]).toMatchObject({ size: 32, padding: 8 });
  expect((await engine.memory(rows.length - 1, ALL)).items[0].blocks).toMatchObject([{ aliases: [] }, {}]);
});

test('writes to a mapping that stays open, and values assigned to a view, belong to their own rows', async () => {
  const { engine, rows, tensor } = await inspect(async (s, made) => {
    const { memory, tensor, view } = Object.assign(made, wordTensor(s));
    const other = s.tensor({ format: WORDS, pDimensions: [4] });
    const mapped = await s.vk.vkMapMemory({ memory, size: 'VK_WHOLE_SIZE' });
    mapped.set(wordsOf(1, 2, 3, 4));
    await s.run(() => s.copyTensor(tensor, other));
    await inspectTensorView(view).write({ origin: [1], extent: [1] }, [50]);
  });
  const [write, assign] = ['write', 'assign'].map((name) => rows.find((row) => row.name === name).point);

  expect(await wordsAt(engine, tensor, write - 1)).toEqual([0, 0, 0, 0]);
  expect(await wordsAt(engine, tensor, write)).toEqual([1, 2, 3, 4]);
  expect(await wordsAt(engine, tensor, assign - 1)).toEqual([1, 2, 3, 4]);
  expect(await wordsAt(engine, tensor, assign)).toEqual([1, 50, 3, 4]);
});

test('past the budget, old contents come from another replay', async () => {
  const size = 16384;
  const program = async (s, made) => {
    const { tensor, memory } = Object.assign(made, wordTensor(s, [size / 4]));
    const buffer = s.buffer({ size }, { memory });
    for (let round = 0; round < 3; round++) {
      await s.run(() => [1, 2, 3, 4].forEach((word) => s.fill(buffer, 4 * round + word)));
    }
    s.vk.vkDestroyTensorARM({ tensor });
  };
  const { engine, overview, executions, tensor } = await inspect(program, { historyBudget: 4 * size });
  const fills = executions('vkCmdFillBuffer');

  expect(overview.history.bytes).toBeLessThanOrEqual(4 * size);
  expect(overview.history.keptFrom).toBeGreaterThan(fills[5]);
  const lastWords = await Promise.all(
    fills.toReversed().map(async (fill) => (await wordsAt(engine, tensor, fill)).at(-1)),
  );
  expect(lastWords).toEqual([12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1]);
  expect(await engine.change(tensor.id, fills[0], fills[11])).toMatchObject({ changed: size / 4 });
});

test('fresh memory shows the junk of an awkward device', async () => {
  const { engine, executions, buffer, junk } = await inspect(
    async (s, made) => {
      const memory = s.memory(4096);
      made.junk = await s.read(memory, 0, 16);
      made.buffer = s.buffer({}, { memory });
      await s.run(() => s.fill(made.buffer));
    },
    { profile: 'awkward' },
  );
  const [fill] = executions('vkCmdFillBuffer');

  expect(junk.some(Boolean)).toBe(true);
  expect(await engine.bytes(buffer.id, fill - 1, 0, 16)).toEqual(junk);
  expect(await engine.bytes(buffer.id, fill, 0, 16)).toEqual(new Uint8Array(16));
});

test('an image is read by level, layer and rectangle, as it was', async () => {
  const { engine, executions, image, view } = await inspect(async (s, made) => {
    const image = (made.image = makeImage(s, { ...extent(8, 4), mipLevels: 2, arrayLayers: 2 }));
    made.view = makeView(s, image, { type: '2D_ARRAY' });
    const clear = (float32, range) =>
      s.vk.vkCmdClearColorImage({
        image,
        imageLayout: GENERAL,
        pColor: { float32 },
        pRanges: [{ ...WHOLE_IMAGE, ...range }],
      });
    await s.run(() => {
      transition(s, image);
      clear([1, 0, 0, 1]);
      clear([0, 0.2, 1, 0], { baseMipLevel: 1, baseArrayLayer: 1 });
    });
  });
  const [red, blue] = executions('vkCmdClearColorImage');
  expect((await engine.call(red - 1)).row.summary).toBe(`Image ${image.id}, UNDEFINED → GENERAL`);
  const key = { object: view.id, point: blue, level: 1, layer: 1 };
  const corner = { x: 3, y: 1, width: 1, height: 1 };
  const colourAt = async (change) => [...(await engine.texels({ ...key, ...change }, corner)).values];

  expect((await engine.object(image.id)).contents).toMatchObject({ layers: 2, levels: [{ width: 8 }, { width: 4 }] });
  expect(await colourAt({})).toEqual([0, 0.2, 1, 0]);
  for (const change of [{ point: red }, { layer: 0 }, { level: 0 }])
    expect(await colourAt(change)).toEqual([1, 0, 0, 1]);
  const small = await engine.texels({ ...key, level: 0 }, { x: 0, y: 0, width: 8, height: 4 }, 3);
  expect([small.width, small.height, small.bytes.length]).toEqual([3, 2, 24]);
  expect((await engine.imageStatistics(key)).channels.map(({ max }) => max)).toEqual([0, 0.2, 1, 0]);
  expect(await engine.change(image.id, red, blue)).toEqual({
    unit: 'texels',
    total: 80,
    changed: 8,
    first: [0, 1, 1, 0, 0],
  });
  await expect(engine.texels(key, { ...corner, x: 4 })).rejects.toThrow('do not lie in a level of 4 × 2');
});

test('two memories that import the same bytes share one history, which outlasts both', async () => {
  const { engine, rows, executions, first, second } = await inspect(async (s, made) => {
    const collection = wantBuffers(s, bindToken(s));
    await propertiesOf(s, collection);
    const first = (made.first = importedBuffer(s, collection));
    await s.run(() => s.fill(first.buffer, 1));
    const second = (made.second = importedBuffer(s, collection));
    await s.run(() => s.fill(second.buffer, 2));
    s.vk.vkFreeMemory({ memory: second.memory });
    await s.run(() => s.fill(first.buffer, 3));
    s.vk.vkFreeMemory({ memory: first.memory });
    s.vk.vkDestroyBufferCollectionFUCHSIA({ collection });
  });
  const fills = executions('vkCmdFillBuffer');
  const points = [...fills.flatMap((fill) => [fill - 1, fill]), rows.length - 1];
  const bytes = await Promise.all(points.map((point) => engine.bytes(first.buffer.id, point, 0, 1)));

  expect(bytes.map(([byte]) => byte)).toEqual([0, 1, 1, 2, 2, 3, 3]);
  expect((await engine.call(fills[1])).writes).toMatchObject([second.buffer, first.buffer]);
});

import { expect, test } from 'vitest';
import {
  addressableMemory,
  addressedBuffer,
  bufferKernel,
  descriptorBuffer,
  getDescriptor,
  tensorDescriptor,
} from '../../src/vulkan/descriptor-buffer/testing/makers.ts';
import { wordTensor } from '../../src/vulkan/descriptor/testing/makers.ts';
import { BUMP, makeKernel, tensorAt, wordsOf, wordTensors } from '../../src/vulkan/dispatch/testing/kernel.ts';
import { chain } from '../../src/vulkan/testing/scene.ts';
import { ALL, inspect, wordsAt } from './testing/inspect.ts';

const BUMP_CHOSEN = `${tensorAt(0, 't[]')}
  layout(push_constant) uniform Choice { uint chosen; };
  void main() {
    debugPrintfEXT("chose %u", chosen);
    tensorWriteARM(t[chosen], uint[](0), 1u);
  }`;

const REPLAYABLE_VIEW = { flags: 'VK_TENSOR_VIEW_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_ARM' };

const fieldOf = ({ fields }, name) => fields.find((field) => field.name === name).value;

test('a stale descriptor is traced from its violation to its bytes, and to the calls behind them', async () => {
  const { engine, rows, executions, stale, bytes, kernel } = await inspect(async (s, made) => {
    const [good, stale] = wordTensors(s, 2);
    const kernel = await bufferKernel(s, BUMP_CHOSEN, [{ count: 1000 }], {
      table: descriptorBuffer(s, undefined, 65536),
    });
    Object.assign(made, { stale, kernel, bytes: tensorDescriptor(s, stale.view) });
    await kernel.write(made.bytes, 0, 700);
    await kernel.write(tensorDescriptor(s, good.view), 0, 699);
    await kernel.run(700);
    s.vk.vkDestroyTensorViewARM({ tensorView: stale.view });
    await s.run(() => [699, 700, 699].forEach((element) => kernel.record(element)));
  });
  const [early, , faulty] = executions('vkCmdDispatch');
  const [violation, ...prints] = (await engine.findings(ALL)).items;

  expect(violation).toMatchObject({ id: 'VUID-vkCmdDispatch-None-08116', point: faulty, reportedAt: rows.length - 1 });
  expect(violation.slot).toEqual({ point: faulty, set: 0, binding: 0, element: 700 });
  expect(prints.map(({ point }) => point)).toEqual(executions('vkCmdDispatch'));
  expect((await engine.call(rows.length - 1)).findings[0]).toEqual(violation);

  const { sets, pushConstants } = await engine.dispatch(faulty);
  expect(sets).toMatchObject([{ source: 'descriptor-buffer', holder: kernel.table.buffer, offset: 0 }]);
  expect(sets[0].bindings).toMatchObject([{ variable: 't', count: 1000, stride: bytes.length, faulted: [700] }]);
  expect(pushConstants.fields).toEqual([{ name: 'chosen', offset: 0, size: 4, value: '700' }]);

  const page = { set: 0, binding: 0, start: 699, count: 3 };
  const [good, slot, empty] = (await engine.slots({ ...page, point: faulty })).items;
  expect([good.state, empty.state, empty.faulted, empty.writtenAt]).toEqual(['valid', 'bad', false, undefined]);
  expect(slot).toMatchObject({ state: 'bad', faulted: true, objects: [stale.view, stale.tensor, stale.memory] });
  expect(slot.text).toContain('has been destroyed');
  expect(slot.parts).toMatchObject([{ offset: 700 * bytes.length, bytes }]);
  const { facts, destroyed } = await engine.object(stale.view.id);
  expect(facts).toContainEqual({ name: 'Slot', value: fieldOf(slot.parts[0], 'view slot') });
  expect([slot.madeAt, slot.writtenAt, destroyed].map((point) => rows[point].name)).toEqual([
    'vkGetDescriptorEXT',
    'write',
    'vkDestroyTensorViewARM',
  ]);
  expect(slot.writtenAt).toBeLessThan(good.writtenAt);

  expect((await engine.slots({ ...page, point: early })).items[1]).toMatchObject({ state: 'valid', faulted: false });
  const bad = await engine.slots({ ...page, point: faulty, start: 698, count: 2, onlyBad: true });
  expect([bad.total, bad.items.map(({ element }) => element)]).toEqual([999, [698, 700]]);

  const { source, wgsl, sourceLines, marks } = await engine.shader({ point: faulty });
  const marked = marks.find(({ severity }) => severity === 'violation').line;
  expect(source.split('\n')[marked - 1]).toMatch(/tensorWriteARM/i);
  expect(sourceLines).toContain(marked);
  expect(sourceLines).toHaveLength(wgsl.split('\n').length);
});

test('a descriptor that a command wrote is seen by the dispatch after it, and slots that no shader names are judged too', async () => {
  const source = `${tensorAt(0, 't[3]')} void main() { tensorWriteARM(t[0], uint[](0), 5u); }`;
  const { engine, executions, tensors } = await inspect(async (s, made) => {
    const tensors = (made.tensors = wordTensors(s, 3));
    const kernel = await bufferKernel(s, source, [{ count: 3 }]);
    const descriptors = tensors.map(({ view }) => tensorDescriptor(s, view));
    for (const [element, descriptor] of descriptors.entries()) await kernel.write(descriptor, 0, element);
    s.vk.vkDestroyTensorViewARM({ tensorView: tensors[2].view });
    await s.run(() => {
      kernel.record();
      s.vk.vkCmdUpdateBuffer({ dstBuffer: kernel.table.buffer, pData: descriptors[1] });
      kernel.dispatch();
    });
    s.vk.vkDestroyTensorViewARM({ tensorView: tensors[1].view });
  });
  const [first, second] = executions('vkCmdDispatch');
  const slotsAt = async (point) => (await engine.slots({ point, set: 0, binding: 0, ...ALL })).items;

  expect((await slotsAt(first)).map(({ state, objects }) => [state, objects[1].id])).toEqual([
    ['valid', tensors[0].tensor.id],
    ['valid', tensors[1].tensor.id],
    ['bad', tensors[2].tensor.id],
  ]);
  expect((await slotsAt(second))[0]).toMatchObject({ writtenAt: executions('vkCmdUpdateBuffer')[0] });
  expect((await engine.call(second)).writes).toMatchObject([tensors[1].tensor]);
  expect((await engine.call(second)).reads).toMatchObject([{ type: 'VkBuffer' }]);
  expect(await wordsAt(engine, tensors[1].tensor, second - 1)).toEqual([0, 0, 0, 0]);
  expect(await wordsAt(engine, tensors[1].tensor, second)).toEqual([5, 0, 0, 0]);
});

test('a dispatch that is refused for a stale descriptor in a set still shows that set', async () => {
  const { engine, rows, overview, executions, second, kernel } = await inspect(async (s, made) => {
    const [first, second] = wordTensors(s, 2);
    const kernel = await makeKernel(s);
    Object.assign(made, { second, kernel });
    const counts = s.buffer({ usage: ['VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT', 'VK_BUFFER_USAGE_TRANSFER_DST_BIT'] });
    kernel.write([first.view]);
    await s.run(() => {
      s.vk.vkCmdUpdateBuffer({ dstBuffer: counts, pData: wordsOf(1, 2, 1) });
      kernel.bind();
      s.vk.vkCmdDispatchIndirect({ buffer: counts });
      s.fill(counts, 9);
    });
    kernel.write([second.view]);
    s.vk.vkDestroyTensorViewARM({ tensorView: second.view });
    kernel.record();
  });
  const [violation] = (await engine.findings(ALL)).items;
  const [indirect] = executions('vkCmdDispatchIndirect');
  const updates = rows.filter(({ name }) => name === 'vkUpdateDescriptorSets').map(({ point }) => point);

  expect(rows[overview.start]).toMatchObject({ name: 'vkCmdDispatch', depth: 0, hasDispatch: true });
  expect((await engine.slots({ ...violation.slot, ...ALL })).items).toMatchObject([
    { state: 'bad', faulted: true, objects: [second.view, second.tensor, second.memory], writtenAt: updates[1] },
  ]);
  expect((await engine.slots({ ...violation.slot, point: indirect, ...ALL })).items).toMatchObject([
    { state: 'valid', writtenAt: updates[0] },
  ]);
  expect(await engine.dispatch(indirect)).toMatchObject({
    groups: [1, 2, 1],
    sets: [{ source: 'descriptor-set', holder: kernel.set }],
  });
});

test('without the blobs, the descriptors move, and the dispatch that uses the recorded bytes fails', async () => {
  const { engine, overview, executions, original, replayed, blob } = await inspect(async (s, made) => {
    const { tensor } = wordTensor(s);
    const original = s.view(tensor, 'VK_FORMAT_R32_UINT', REPLAYABLE_VIEW);
    const blob = s.vk.vkGetTensorViewOpaqueCaptureDescriptorDataARM({ pInfo: { tensorView: original } });
    const kernel = await bufferKernel(s, BUMP);
    await kernel.write(tensorDescriptor(s, original));
    s.vk.vkDestroyTensorViewARM({ tensorView: original });
    const given = chain('OPAQUE_CAPTURE_DESCRIPTOR_DATA_CREATE_INFO_EXT', { opaqueCaptureDescriptorData: blob });
    const replayed = s.view(tensor, 'VK_FORMAT_R32_UINT', { ...REPLAYABLE_VIEW, ...given });
    tensorDescriptor(s, replayed);
    Object.assign(made, { original, replayed, blob });
    await kernel.run();
  });
  const [dispatch] = executions('vkCmdDispatch');
  const blobs = (await engine.blobs(ALL)).items;

  expect(Object.values(overview.findingCounts)).toEqual([0, 0, 0, 0, 0]);
  expect(blobs).toMatchObject([
    { object: original, origin: 'asked', blob: { bytes: blob }, descriptors: [{ same: true }] },
    { object: replayed, origin: 'given', blob: { bytes: blob }, descriptors: [{ same: true }] },
  ]);
  expect(fieldOf(blobs[1].descriptors[0].captured, 'view slot')).toBe(fieldOf(blobs[1].blob, 'slot'));
  expect((await engine.slots({ point: dispatch, set: 0, binding: 0, ...ALL })).items[0].objects[0]).toMatchObject(
    replayed,
  );

  const trial = await engine.trial({ withoutBlobs: true });
  expect(trial).toMatchObject({ descriptorCount: 2, brokenCount: 2 });
  expect(trial.findings[0]).toMatchObject({
    id: 'VUID-vkCmdDispatch-None-08116',
    slot: { point: dispatch, element: 0 },
  });
  const [{ captured, replayed: moved, objects }] = trial.broken;
  expect(objects[0]).toMatchObject(original);
  expect(fieldOf(captured, 'view slot')).toBe(fieldOf(blobs[0].blob, 'slot'));
  expect(fieldOf(moved, 'view slot')).not.toBe(fieldOf(captured, 'view slot'));

  expect((await engine.reopen({ withoutBlobs: true })).findingCounts.difference).toBeGreaterThan(0);
  const [{ rows: fields }] = (await engine.call(trial.broken[0].point)).tables;
  expect(fields.filter(({ problem }) => problem).map(({ cells }) => cells[0])).toEqual(['view slot', 'checksum']);
  expect((await engine.slots({ ...trial.findings[0].slot, ...ALL })).items).toMatchObject([
    { faulted: true, objects: [] },
  ]);
});

test('descriptors of buffers that take turns at one address each belong to their own', async () => {
  const { engine, buffers } = await inspect((s, made) => {
    const memory = addressableMemory(s, 4096);
    made.buffers = Array.from({ length: 3 }, () => {
      const { buffer, address } = addressedBuffer(s, undefined, 1024, { memory });
      getDescriptor(s, 'VK_DESCRIPTOR_TYPE_STORAGE_BUFFER', { pStorageBuffer: { address, range: 1024 } });
      s.vk.vkDestroyBuffer({ buffer });
      return buffer;
    });
  });
  const expected = buffers.map(({ id }) => ({ object: { id }, descriptors: [{ objects: [{ id }] }] }));
  expect((await engine.blobs(ALL)).items).toMatchObject(expected);
});

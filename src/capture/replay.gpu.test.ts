import { expect, test } from 'vitest';
import { contexts } from '../vulkan/call/context.ts';
import { bufferKernel, tensorDescriptor } from '../vulkan/descriptor-buffer/testing/makers.ts';
import { wordTensor } from '../vulkan/descriptor/testing/makers.ts';
import { readWords } from '../vulkan/dispatch/testing/kernel.ts';
import { captureOfScript, missingFiles } from './capture.ts';
import { playCapture } from './player.ts';
import { readCapture } from './read-capture.ts';
import { Player, vulkanOptionsFor } from './step-player.ts';
import { repacked } from './testing/archives.ts';
import { gpuDevice, openVulkan, recordScene, replay, replayed } from './testing/recorded-scene.ts';
import fixtureUrl from './testing/version-1.tgcap?url';

async function playAll(capture, options, pause = () => undefined) {
  const player = new Player(await openVulkan(vulkanOptionsFor(capture)), capture, options);
  const played = [];
  while (!player.done) {
    played.push(await player.next());
    await pause(played.at(-1));
  }
  return played;
}

/** A dispatch through a descriptor buffer, on a device that hands out other numbers than a fresh one does. */
async function recordDispatch() {
  const s = await recordScene();
  contexts.get(s.api).numbering.plainSlots.advance(5000, { isReplay: false });
  contexts.get(s.api).numbering.plainMemory.advance(2 ** 45, { isReplay: false });
  const [kernel, { view, memory }] = [await bufferKernel(s), wordTensor(s)];
  await kernel.write(tensorDescriptor(s, view));
  await kernel.run();
  expect(await readWords(s, memory, 1)).toEqual([1]);
  return s.finish();
}

let dispatchFile;
const dispatchCapture = () => (dispatchFile ??= recordDispatch());

test('descriptors of objects with no capture-replay flag work again, whatever the allocator would choose', async () => {
  const file = await dispatchCapture();
  expect(await replay(file)).toEqual({ violations: [], warnings: [], prints: [] });
  const { difference } = await replay(repacked(file, { 'identities.jsonl': '' }));
  expect(difference).toMatchObject({
    command: 'vkGetBufferDeviceAddress',
    message: expect.stringContaining('but was'),
  });
});

test('without blobs, arguments follow their buffers, and the descriptor in memory breaks', async () => {
  const played = await playAll(readCapture(await dispatchCapture()), { withoutBlobs: true });
  const differing = played.filter(({ difference }) => difference).map(({ call }) => call.command);
  expect(differing).toEqual(expect.arrayContaining(['vkGetBufferDeviceAddress', 'vkGetDescriptorEXT']));
  const { call, violations } = played.at(-1);
  expect([call.command, violations[0].vuid]).toEqual(['vkDeviceWaitIdle', 'VUID-vkCmdDispatch-None-08116']);
  expect(violations[0].message).toMatch(/in slot 0x[\da-f]+, where VkDevice \d+ has none/);
});

test('without a feature, the first call that needs it is refused', async () => {
  const played = await playAll(readCapture(await dispatchCapture()), { withoutFeatures: ['tensors'] });
  expect(played.at(-1).difference).toMatch(/^it breaks VUID-\S+, but succeeded when recorded$/);
  expect(played.at(-1).violations[0].message).toContain('tensors');
});

test('host writes come before a submission whose work waits for a read-back, however slow the replay', async () => {
  const s = await recordScene();
  const [kernel, { view, memory }] = [await bufferKernel(s), wordTensor(s)];
  const words = new Uint32Array((await s.vk.vkMapMemory({ memory, size: 16 })).buffer);
  const [staging, descriptor] = [s.buffer(), tensorDescriptor(s, view)];
  words[0] = 41;
  await s.run(() => {
    s.vk.vkCmdUpdateBuffer({ dstBuffer: staging, pData: descriptor });
    s.vk.vkCmdCopyBuffer({
      srcBuffer: staging,
      dstBuffer: kernel.table.buffer,
      pRegions: [{ size: descriptor.length }],
    });
    kernel.record();
  });
  expect(words[0]).toBe(42);
  const pause = ({ call }) => call?.command === 'vkQueueSubmit' && new Promise((resolve) => setTimeout(resolve, 100));
  const played = await playAll(readCapture(await s.finish()), {}, pause);
  expect(played.filter(({ difference }) => difference)).toEqual([]);
  expect(played.at(-1).expected.memory[0].hex).toMatch(/^2a000000/);
});

test('a stale descriptor is the same violation in the replay', async () => {
  const s = await recordScene();
  const [kernel, { view }] = [await bufferKernel(s), wordTensor(s)];
  await kernel.write(tensorDescriptor(s, view));
  s.vk.vkDestroyTensorViewARM({ tensorView: view });
  const { violations } = await kernel.run().catch((error) => error);
  await replayed(s, [violations[0].vuid]);
});

test('each kind of difference is put in words, at the first line that has one', async () => {
  const s = await recordScene({ onStall: 'throw' });
  const buffer = s.unboundBuffer({ size: 200_000 });
  const memory = s.memory(s.sizeOf(buffer));
  s.bind(buffer, { memory });
  await s.run(() => s.fill(buffer, 1234567, { dstOffset: 70_000, size: 4 }));
  await s.read(memory, 0, 200_000);
  await s.vk.vkGetFenceStatus({ fence: s.fence() });
  const file = await s.finish();
  const changing = async (from, to) => {
    const { difference } = await replay(repacked(file, { 'script.jsonl': (text) => text.replace(from, to) }));
    return `${difference.command}: ${difference.message}`;
  };
  expect(await changing('"size":200000', '"size":100')).toBe(
    'vkGetBufferMemoryRequirements: pMemoryRequirements.size is 256, but was 200192',
  );
  expect(await changing('1234567', '7')).toMatch(
    /^vkMapMemory: in VkDeviceMemory \d+, bytes 65536 to 131071 have another checksum \(1 of 4 blocks differs\)$/,
  );
  expect(await changing('{"flags":0}', '{"flags":1}')).toBe(
    'vkGetFenceStatus: it succeeds, but returned VK_NOT_READY when recorded',
  );
  await expect(changing('"buffer":"$', '"buffer":"$no')).rejects.toThrow(/damaged: line \d+ .* unknown name/);
  await expect(replay(repacked(file, { 'profile.json': '{}' }))).rejects.toThrow(/damaged: .*Vulkan Profiles/);
});

// Never record this file again: it stands for the captures that users keep.
test('a capture of format version 1 replays', async () => {
  const file = await (await fetch(fixtureUrl)).arrayBuffer();
  const { difference, violations } = await replay(file);
  expect(difference).toBeUndefined();
  expect(violations.map(({ vuid }) => vuid)).toEqual(['VUID-VkBufferCreateInfo-size-00912']);
});

test('a plain script finds dropped files by the ends of their paths', async () => {
  const text = [
    { open: {} },
    { call: 'vkAllocateMemory', args: { pAllocateInfo: { allocationSize: 8 } }, as: 'm' },
    { call: 'vkMapMemory', args: { memory: '$m', offset: 4, size: 4 }, as: 'mapped' },
    { write: '$mapped', offset: 1, data: { file: '../b/x.bin' } },
    { read: '$mapped', size: 'VK_WHOLE_SIZE' },
    { write: '$mapped', data: { file: 'absent' } },
  ].map((step) => JSON.stringify(step));
  const files = new Map(Object.entries({ 'top/a/x.bin': Uint8Array.of(1), 'top/b/x.bin': Uint8Array.of(2) }));
  const capture = captureOfScript(text.join('\n'), files);
  expect(missingFiles(capture)).toEqual(['absent']);
  expect(await playCapture(capture, { gpuDevice: await gpuDevice() })).toMatchObject({
    steps: [{ line: 5, hex: '00020000' }],
    error: { line: 6, message: expect.stringContaining('"absent"') },
  });
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectSameBytes, noise } from '../../gpu/testing/bytes.ts';
import { openScene, SIMULTANEOUS } from '../testing/scene.ts';

const SIZE = 1023;
const command = fc.record({
  kind: fc.constantFrom('copy', 'copy2', 'fill', 'fillRest', 'update'),
  side: fc.nat(1),
  from: fc.nat(500),
  to: fc.nat(500),
  size: fc.integer({ min: 1, max: 500 }),
  word: fc.oneof(fc.constant(0), fc.nat()),
});

test('buffer copies, fills and updates run in order, at any alignment', async () => {
  const s = await openScene();
  const property = fc.asyncProperty(fc.array(command, { minLength: 1 }), async (commands) => {
    const [memory, bytes] = [s.memory(2560), noise(2560, 1)];
    await s.write(memory, bytes);
    const offsets = [256, 1280];
    const buffers = offsets.map((memoryOffset) => s.buffer({ size: SIZE }, { memory, memoryOffset }));
    const record = ({ kind, side, from, to, size, word }) => {
      const [srcBuffer, dstBuffer] = [buffers[1 - side], buffers[side]];
      const [source, target] = [1 - side, side].map((index) => bytes.subarray(offsets[index], offsets[index] + SIZE));
      if (kind.startsWith('copy')) {
        const info = {
          srcBuffer,
          dstBuffer,
          pRegions: [
            { srcOffset: from, dstOffset: to, size },
            { dstOffset: to + size, size: 1 },
          ],
        };
        if (kind === 'copy') s.vk.vkCmdCopyBuffer(info);
        else s.vk.vkCmdCopyBuffer2({ pCopyBufferInfo: info });
        return target.set([...source.subarray(from, from + size), source[0]], to);
      }
      const dstOffset = to & ~3;
      const words = new Uint32Array(kind === 'fillRest' ? (SIZE - dstOffset) >> 2 : (size + 3) >> 2).fill(word);
      const pData = kind === 'update' ? noise(words.byteLength, word) : new Uint8Array(words.buffer);
      target.set(pData, dstOffset);
      if (kind === 'update') s.vk.vkCmdUpdateBuffer({ dstBuffer, dstOffset, pData });
      else s.fill(dstBuffer, word, { dstOffset, size: kind === 'fill' ? pData.length : 'VK_WHOLE_SIZE' });
      // The command has taken its own copy.
      pData.fill(0);
    };
    await s.run(() => commands.forEach(record));
    expectSameBytes(await s.read(memory), bytes);
  });
  await fc.assert(property, { seed: 1, numRuns: 60 });
});

test('a fill of the rest of a buffer that has no whole word left does nothing', async () => {
  const s = await openScene();
  const memory = s.memory(256);
  await s.run(() => s.fill(s.buffer({ size: 7 }, { memory }), 0x01010101, { dstOffset: 4 }));
  expectSameBytes(await s.read(memory), new Uint8Array(256));
});

test('secondaries and resubmitted command buffers run each time, on the bytes of that time', async () => {
  const s = await openScene();
  const memory = s.memory(256);
  const buffer = s.buffer({}, { memory });
  const copy = (srcOffset, dstOffset, size) =>
    s.vk.vkCmdCopyBuffer({ srcBuffer: buffer, dstBuffer: buffer, pRegions: [{ srcOffset, dstOffset, size }] });
  const shiftByOne = () => [copy(0, 100, 7), copy(100, 1, 7)];
  const inner = s.recorded(shiftByOne, { secondary: true, flags: SIMULTANEOUS });
  const outer = s.recorded(() => s.vk.vkCmdExecuteCommands({ pCommandBuffers: [inner, inner] }));
  for (const first of [1, 2, 3]) {
    await s.write(memory, [first]);
    s.submit(outer);
    await s.idle();
  }
  expect([...(await s.read(memory, 0, 8))]).toEqual([3, 3, 3, 2, 2, 1, 1, 0]);
});

test.each([
  ['vkResetCommandBuffer', (commandBuffer) => ({ commandBuffer })],
  ['vkResetCommandPool', (_, commandPool) => ({ commandPool })],
])('%s forgets the commands and what they used', async (command, args) => {
  const s = await openScene();
  const [memory, commandPool] = [s.memory(256), s.pool()];
  const buffer = s.buffer({}, { memory });
  const commandBuffer = s.recorded(() => s.fill(buffer, 7), { commandPool });
  s.vk[command](args(commandBuffer, commandPool));
  s.vk.vkBeginCommandBuffer({ commandBuffer, pBeginInfo: {} });
  s.vk.vkEndCommandBuffer({ commandBuffer });
  s.submit(commandBuffer);
  s.vk.vkDestroyBuffer({ buffer });
  await s.idle();
  expect([...(await s.read(memory, 0, 1))]).toEqual([0]);
});

test('one copy takes 20,000 regions', async () => {
  const s = await openScene();
  const size = 20_000 * 4;
  const [from, to, bytes] = [s.memory(2 ** 17), s.memory(2 ** 17), noise(size, 1)];
  await s.write(from, bytes);
  const pRegions = Array.from({ length: size / 4 }, (_, index) => ({
    srcOffset: 4 * index,
    dstOffset: size - 4 * index - 4,
    size: 4,
  }));
  const [srcBuffer, dstBuffer] = [from, to].map((memory) => s.buffer({ size }, { memory }));
  await s.run(() => s.vk.vkCmdCopyBuffer({ srcBuffer, dstBuffer, pRegions }));
  new Uint32Array(bytes.buffer).reverse();
  expectSameBytes(await s.read(to, 0, size), bytes);
});

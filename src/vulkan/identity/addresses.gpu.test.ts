import fc from 'fast-check';
import { expect, test } from 'vitest';
import { objectOf } from '../call/object.ts';
import { openScene } from '../testing/scene.ts';
import { ADDRESS_REPLAY, addressedBuffer, addressOf, replayableMemory } from './testing/makers.ts';

const buffers = fc.array(
  fc.record({
    memory: fc.nat(1),
    block: fc.nat(12),
    size: fc.oneof(fc.integer({ min: 1, max: 1024 }), fc.constantFrom(1, 256, 512, 1024)),
    hasOwnAddress: fc.boolean(),
    isDestroyed: fc.boolean(),
  }),
  { maxLength: 12 },
);

test('an address leads to just the living buffers that cover it, and to their bytes', async () => {
  const first = await openScene();
  const property = fc.property(buffers, (plans) => {
    const s = first.otherDevice();
    const memories = [replayableMemory(s, 0, 4096), replayableMemory(s, 0, 4096)];
    const made = plans.map(({ size, hasOwnAddress, ...plan }) => {
      const binding = { memory: memories[plan.memory], memoryOffset: 256 * plan.block };
      const buffer = addressedBuffer(s, { size, flags: hasOwnAddress ? ADDRESS_REPLAY : 0 }, binding);
      const start = addressOf(s, buffer);
      if (plan.isDestroyed) s.vk.vkDestroyBuffer({ buffer });
      return { ...plan, ...binding, buffer, start, end: start + BigInt(size) };
    });
    const { addresses } = objectOf(s.device);
    for (const probe of made.flatMap(({ start, end }) => [start - 1n, start, end - 1n, end])) {
      const covering = made.filter(({ start, end, isDestroyed }) => !isDestroyed && probe >= start && probe < end);
      expect(addresses.buffersAt(probe).map(({ handle }) => handle.id)).toEqual(
        covering.map(({ buffer }) => buffer.id),
      );
      const reached = addresses
        .addressable()
        .filter(({ address, range }) => probe >= address && probe < address + BigInt(range.size))
        .map(({ address, range }) => [range.allocation.bufferOffset, range.offset + Number(probe - address)]);
      const expected = covering.map(({ memory, memoryOffset, start }) => [
        objectOf(memory).allocation.bufferOffset,
        memoryOffset + Number(probe - start),
      ]);
      expect(reached).toEqual(expected.slice(0, 1));
    }
  });
  fc.assert(property, { seed: 4, numRuns: 40 });
});

test('what is gone is remembered by name, and its address is not handed out again', async () => {
  const s = await openScene();
  const { addresses } = objectOf(s.device);
  const memory = replayableMemory(s);
  const [destroyed, orphan] = [0, 512].map((memoryOffset) => addressedBuffer(s, {}, { memory, memoryOffset }));
  const [low, high] = [addressOf(s, destroyed), addressOf(s, orphan)];
  expect(high - low).toBe(512n);
  expect(addresses.addressable()).toBe(addresses.addressable());
  objectOf(destroyed).debugName = 'weights';
  s.vk.vkDestroyBuffer({ buffer: destroyed });
  s.vk.vkFreeMemory({ memory });
  expect([addresses.addressable(), addresses.buffersAt(high)]).toEqual([[], []]);
  expect([low + 255n, low + 256n, high].map((address) => addresses.formerOwner(address))).toEqual([
    `VkBuffer ${destroyed.id} "weights"`,
    undefined,
    `VkDeviceMemory ${memory.id} (the memory of VkBuffer ${orphan.id})`,
  ]);
  expect([low, high].map((address) => addresses.lostItsMemory(address))).toEqual([false, true]);
  expect(addressOf(s, addressedBuffer(s, {}, { memory: replayableMemory(s) }))).toBeGreaterThan(high);
});

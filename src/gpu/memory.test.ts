import { expect, test } from 'vitest';
import { MIB } from './alignment.ts';
import { Heap } from './memory.ts';
import { onHost } from './shortages.ts';

/** A heap whose buffers are only sizes: it never looks inside one. */
function openHeap() {
  const [live, refused] = [new Map(), new Set()];
  const heap = new Heap(256 * MIB, {
    create(_, size, describe) {
      const buffer = { size };
      live.set(buffer, describe);
      return buffer;
    },
    destroy: (buffer) => expect(live.delete(buffer)).toBe(true),
    isRefused: (buffer) => refused.has(buffer),
  });
  return { heap, live, refused };
}

test('a refused arena takes nothing more, goes with its last allocation, and is followed by smaller ones', () => {
  const { heap, live, refused } = openHeap();
  const allocations = Array.from({ length: 21 }, () => heap.allocate(MIB));
  const doomed = allocations.at(-1);
  expect(doomed.buffer.size).toBe(80 * MIB);
  refused.add(doomed.buffer);
  expect(heap.allocate(MIB).buffer.size).toBe(20 * MIB);
  heap.free(doomed);
  expect([...live.keys()].map(({ size }) => size / MIB)).toEqual([4, 16, 20]);
  heap.destroy();
  expect(live.size).toBe(0);
});

test('a buffer is described by the first few owners of what it holds', () => {
  const { heap, live } = openHeap();
  const { buffer } = heap.allocate(4);
  const describe = () => live.get(buffer)(buffer);
  expect(describe()).toBe('the 4194304 bytes that were to hold temporary data');
  for (const owner of 'abcdef') heap.allocate(4).owner = owner;
  expect(describe()).toBe('the 4194304 bytes that were to hold a, b, c, d, (2 more)');
});

test('a host copy that cannot be made is a lack of host memory', () => {
  const size = 2 ** 52;
  expect(() => onHost(size, () => new Uint8Array(size))).toThrow(
    expect.objectContaining({ place: 'host', message: expect.stringContaining(`host copy of ${size} bytes`) }),
  );
});

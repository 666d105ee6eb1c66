import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectSameBytes, noise } from '../../gpu/testing/bytes.ts';
import { signal, submitWide } from '../sync/testing/submit.ts';
import { failureOf } from '../testing/outcomes.ts';
import { openScene } from '../testing/scene.ts';

const CELLS = 8;

/** Memory in cells, each of which the host may touch unless work in flight uses it. */
function modelledMemory(s, cellSize, seed) {
  const size = CELLS * cellSize;
  const memory = s.memory(Math.ceil(size / 256) * 256);
  return { memory, buffer: s.buffer({ size }, { memory }), bytes: new Uint8Array(size), busy: new Set(), seed };
}

const place = fc.record({ side: fc.nat(1), cell: fc.nat(CELLS - 1) });
const step = fc.record({
  kind: fc.constantFrom('map', 'map', 'write', 'write', 'write', 'copy', 'copy', 'copy', 'wait', 'unmap'),
  here: place,
  there: place,
});

async function playAgainstModel(s, cellSize, steps) {
  const sides = [0, 1].map((seed) => modelledMemory(s, cellSize, seed));
  const cellOf = (bytes, cell) => bytes.subarray(cell * cellSize, (cell + 1) * cellSize);
  const reachable = ({ mapped, first, busy }, cell) =>
    mapped && cell >= first && !busy.has(cell) ? cellOf(mapped, cell - first) : undefined;
  const actions = {
    async map(side, cell) {
      if (side.mapped) return;
      side.first = cell % 3;
      side.mapped = await s.vk.vkMapMemory({
        memory: side.memory,
        offset: side.first * cellSize,
        size: (CELLS - side.first) * cellSize,
      });
    },
    unmap(side) {
      if (side.mapped) s.vk.vkUnmapMemory({ memory: side.memory });
      side.mapped = undefined;
    },
    write(side, cell) {
      // Few different bytes, so that the host often writes what a byte held before.
      const bytes = noise(cellSize, (side.seed += 2)).map((byte) => (cellSize < 100 ? byte % 3 : byte));
      reachable(side, cell)?.set(bytes);
      if (reachable(side, cell)) cellOf(side.bytes, cell).set(bytes);
    },
    copy(side, cell, other, otherCell) {
      if (side === other && cell === otherCell) return;
      const pRegions = [{ srcOffset: cell * cellSize, dstOffset: otherCell * cellSize, size: cellSize }];
      s.submit(s.recorded(() => s.vk.vkCmdCopyBuffer({ srcBuffer: side.buffer, dstBuffer: other.buffer, pRegions })));
      cellOf(other.bytes, otherCell).set(cellOf(side.bytes, cell));
      side.busy.add(cell);
      other.busy.add(otherCell);
    },
    async wait() {
      await s.idle();
      for (const side of sides) side.busy.clear();
    },
  };
  for (const { kind, here, there } of steps) {
    await actions[kind](sides[here.side], here.cell, sides[there.side], there.cell);
    for (const side of sides) {
      for (let cell = 0; cell < CELLS; cell++) {
        if (reachable(side, cell)) expectSameBytes(reachable(side, cell), cellOf(side.bytes, cell));
      }
    }
  }
  await actions.wait();
  for (const side of sides) {
    actions.unmap(side);
    expectSameBytes(await s.read(side.memory, 0, side.bytes.length), side.bytes);
  }
}

test('mappings stay coherent while the host writes beside work in flight', async () => {
  const s = await openScene();
  const steps = fc.array(step, { minLength: 20, maxLength: 40 });
  const property = fc.asyncProperty(fc.constantFrom(1, 3, 4, 67, 67, 40_001), steps, (cellSize, steps) =>
    playAgainstModel(s, cellSize, steps),
  );
  await fc.assert(property, { seed: 1, numRuns: 50 });
});

test('a blocked batch sees what the host writes before it signals', async () => {
  const s = await openScene();
  const [memory, gate] = [s.memory(256), s.timeline()];
  const buffer = s.buffer({}, { memory });
  const mapped = await s.vk.vkMapMemory({ memory, size: 8 });
  const pRegions = [{ dstOffset: 4, size: 4 }];
  submitWide(s, [
    {
      waits: [[gate, 1]],
      run: [s.recorded(() => s.vk.vkCmdCopyBuffer({ srcBuffer: buffer, dstBuffer: buffer, pRegions }))],
    },
  ]);
  mapped.set([1, 2, 3, 4]);
  signal(s, gate, 1);
  await s.idle();
  expect([...mapped]).toEqual([1, 2, 3, 4, 1, 2, 3, 4]);
});

test('work that is submitted while a mapping or a wait is under way is not lost', async () => {
  const s = await openScene();
  const memory = s.memory(256);
  const buffer = s.buffer({}, { memory });
  const fill = (data, dstOffset) => s.submit(s.recorded(() => s.fill(buffer, data, { dstOffset, size: 4 })));
  const mapping = s.vk.vkMapMemory({ memory, size: 12 });
  fill(1, 0);
  const waiting = s.idle();
  fill(2, 4);
  const mapped = await mapping;
  mapped[8] = 3;
  await Promise.all([waiting, s.idle()]);
  expect([...new Uint32Array(mapped.buffer)]).toEqual([1, 2, 3]);
});

test.each(['vkUnmapMemory', 'vkFreeMemory'])('%s empties the array', async (command) => {
  const s = await openScene();
  const memory = s.memory();
  const mapped = await s.vk.vkMapMemory({ memory, offset: 24, size: 'VK_WHOLE_SIZE' });
  expect(mapped.length).toBe(1000);
  s.vk[command]({ memory });
  expect(mapped.length).toBe(0);
});

test('fresh memory reads as zeros, also where other memory was', async () => {
  const s = await openScene();
  const memory = s.memory();
  await s.write(memory, noise(1024, 1));
  s.vk.vkFreeMemory({ memory });
  expectSameBytes(await s.read(s.memory()), new Uint8Array(1024));
});

test.each([
  [2 ** 30 + 1, 'maxMemoryAllocationSize, 1073741824'],
  [2 ** 28 + 1, "this WebGPU device's maxBufferSize, 268435456"],
])('an allocation of %d bytes fails with its cause', async (size, cause) => {
  const s = await openScene();
  expect(await failureOf(() => s.memory(size))).toMatchObject({
    name: 'ResultError',
    result: 'VK_ERROR_OUT_OF_DEVICE_MEMORY',
    message: expect.stringContaining(cause),
  });
});

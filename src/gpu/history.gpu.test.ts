import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { Gpu } from './gpu.ts';
import { readPacked, withGathered } from './history-gather.ts';
import { HISTORY_PAGE, MemoryHistory } from './history.ts';
import { rangeOf } from './memory.ts';
import { requestDefaultDevice } from './testing/devices.ts';

const gpu = Gpu.borrow(await requestDefaultDevice());
afterAll(() => gpu.destroy());

/** Ends inside a page, and inside a word. */
const SIZE = 5 * HISTORY_PAGE + 1001;

const writes = fc.array(fc.record({ offset: fc.nat(SIZE - 1), size: fc.integer({ min: 1, max: 3 * HISTORY_PAGE }) }), {
  minLength: 1,
  maxLength: 12,
});

/** Three-byte elements, some of which lie in two pages. */
const GRID = { offset: 7, elementSize: 3, shape: [5, 401], strides: [4093, 6] };

function pick(bytes, { offset, elementSize, shape, strides }) {
  const starts = Array.from({ length: shape[0] * shape[1] }, (_, index) => {
    return offset + Math.floor(index / shape[1]) * strides[0] + (index % shape[1]) * strides[1];
  });
  return Uint8Array.from(starts.flatMap((start) => [...bytes.subarray(start, start + elementSize)]));
}

/** Makes write `n` at time `n + 1`, and gives the contents at each time. */
function play(history, allocation, ranges) {
  const states = [new Uint8Array(SIZE)];
  for (const [index, { offset, size }] of ranges.entries()) {
    const bytes = Uint8Array.from({ length: Math.min(size, SIZE - offset) }, (_, at) => 1 + ((at + 31 * index) % 251));
    history.willWrite([{ allocation, offset, size: bytes.length }], index + 1);
    gpu.write(allocation, offset, bytes);
    const state = states.at(-1).slice();
    state.set(bytes, offset);
    states.push(state);
  }
  return states;
}

const read = (history, window, time) =>
  withGathered(gpu, window, history.locate(rangeOf(window), time), (gathered) => readPacked(gpu, gathered));

const firstMismatch = (actual, expected) =>
  actual.length === expected.length ? expected.findIndex((byte, at) => byte !== actual[at]) : 'length';

test('every time that is kept reads as it was, whatever the budget, and after the memory is freed', async () => {
  const budgets = fc.constantFrom(4 * HISTORY_PAGE, 12 * HISTORY_PAGE, 2 ** 20);
  const property = fc.asyncProperty(
    writes,
    budgets,
    fc.boolean(),
    fc.boolean(),
    async (ranges, budget, zeros, free) => {
      const history = new MemoryHistory(gpu, budget);
      const allocation = gpu.allocate(SIZE);
      if (zeros) history.startsAsZeros(allocation);
      const states = play(history, allocation, ranges);
      if (free) history.willFree(allocation, states.length);
      if (free) gpu.free(allocation);

      expect(history.bytes).toBeLessThanOrEqual(budget);
      if (budget === 2 ** 20) expect(history.keptFrom).toBe(-1);
      const whole = { allocation, offset: 0, elementSize: 1, shape: [SIZE], strides: [1] };
      const check = async (state, time) => {
        if (time < history.keptFrom) return;
        expect(firstMismatch(await read(history, whole, time), state)).toBe(-1);
        expect(firstMismatch(await read(history, { ...GRID, allocation }, time), pick(state, GRID))).toBe(-1);
      };
      await Promise.all(states.map(check));
    },
  );
  await fc.assert(property, { seed: 5, numRuns: 25 });
});

test('the contents at the focus outlast any number of later writes', async () => {
  const history = new MemoryHistory(gpu, 4 * HISTORY_PAGE, 3);
  const allocation = gpu.allocate(SIZE);
  const states = play(history, allocation, Array(20).fill({ offset: 0, size: SIZE }));

  expect([history.keptFrom, history.keptUntil]).toEqual([3, 4]);
  expect(history.bytes).toBeLessThan(3 * SIZE);
  for (const time of [3, 4]) {
    expect(firstMismatch(await read(history, { ...GRID, allocation }, time), pick(states[time], GRID))).toBe(-1);
  }
});

test('the first write to fresh memory costs no history', () => {
  const history = new MemoryHistory(gpu, 2 ** 20);
  const allocation = gpu.allocate(SIZE);
  history.startsAsZeros(allocation);
  play(history, allocation, [{ offset: 0, size: SIZE }]);
  expect(history.bytes).toBe(0);
  history.willWrite([{ allocation, offset: HISTORY_PAGE + 5, size: 1 }], 2);
  expect(history.bytes).toBe(HISTORY_PAGE);
});

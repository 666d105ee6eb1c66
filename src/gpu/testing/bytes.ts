import { expect } from 'vitest';

/** Repeatable bytes with no short period, so that a misplaced byte shows. */
export function noise(size, seed) {
  const words = new Uint32Array(Math.ceil(size / 4));
  let state = Math.imul(seed + 1, 0x9e3779b1) | 1;
  for (let i = 0; i < words.length; i++) {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    words[i] = state;
  }
  return new Uint8Array(words.buffer, 0, size);
}

/** An allocation full of noise, with a copy of its bytes for the test to keep in step. */
export function allocateNoise(gpu, size, seed) {
  const allocation = gpu.allocate(size);
  const bytes = noise(size, seed);
  gpu.write(allocation, 0, bytes);
  return { allocation, bytes };
}

export function whole(allocation) {
  return { allocation, offset: 0, size: allocation.size };
}

/** Far faster than toEqual on large arrays, and names the first byte that differs. */
export function expectSameBytes(actual, expected) {
  expect(actual.length).toBe(expected.length);
  let at = 0;
  while (at < expected.length && actual[at] === expected[at]) at++;
  expect(actual[at], `byte ${at} of ${expected.length}`).toBe(expected[at]);
}

export async function expectHolds(gpu, { allocation, bytes }) {
  expectSameBytes(await gpu.read(whole(allocation)), bytes);
}

import { expect, test } from 'vitest';
import { mutateBytes, mutateJson } from './mutate.ts';
import { survivesMutation } from './mutation-test.ts';
import { randomSource } from './random.ts';

class Refusal extends Error {}
const refuse = (message) => {
  throw new Refusal(message);
};
const survives = (parse) =>
  survivesMutation({ runs: 150, mutate: (random) => mutateJson('{"size":[2]}', random), parse, errors: [Refusal] });
const depthOf = (value) => (value && typeof value === 'object' ? 1 + depthOf(Object.values(value)[0]) : 0);

test('a careful parser survives', async () => {
  const { accepted, refused } = await survives((text) => JSON.parse(text)?.size?.[0] === 2 || refuse('Bad size.'));
  expect(Math.min(accepted, refused)).toBeGreaterThan(0);
});

test.each([
  ['a crash\nTypeError', (json) => json.size.length],
  ['a crash\nRangeError: Maximum call stack', depthOf],
  ['"undefined" in a message', (json) => refuse(`Bad size ${typeof json?.size}.`)],
  ['a message without end', (json) => refuse(`Bad file ${typeof json === 'string' && json}.`)],
])('a careless one is caught: %s', async (flaw, parse) => {
  await expect(survives((text) => parse(JSON.parse(text)))).rejects.toThrow(flaw);
});

test('a huge allocation is caught', async () => {
  const kept = [];
  const options = { runs: 2, mutate: () => 2 ** 29, parse: (size) => kept.push(new Uint8Array(size)), errors: [] };
  await expect(survivesMutation(options)).rejects.toThrow('a huge allocation');
});

test('a seed gives one mutation, and leaves the original alone', () => {
  const original = Uint8Array.from({ length: 64 }, (_, index) => index);
  const all = () => Array.from({ length: 100 }, (_, seed) => mutateBytes(original, randomSource(seed)).join());
  expect(all()).toEqual(all());
  expect(new Set(all()).size).toBeGreaterThan(90);
  expect(original.every((byte, index) => byte === index)).toBe(true);
});

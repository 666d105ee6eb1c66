import fc from 'fast-check';
import { expect, test } from 'vitest';
import { jsonText } from './json-writer.ts';
import { parseJson } from './json.ts';

test('plain JSON reads back as it was', () => {
  const property = fc.property(fc.jsonValue({ stringUnit: 'binary', maxDepth: 4 }), (value) => {
    expect(JSON.stringify(JSON.parse(jsonText(value)))).toBe(JSON.stringify(value));
  });
  fc.assert(property, { seed: 3 });
});

test('numbers keep their value and their type', () => {
  const numbers = [2n ** 64n - 1n, -(2n ** 63n), 1e20, -0, 0.1, 2 ** 53 - 1];
  expect(parseJson(jsonText(numbers))).toEqual(numbers);
  expect(jsonText([NaN, -Infinity])).toBe('["NaN","-Infinity"]');
});

test('bytes are hex, text may outgrow the buffer, and what is undefined is left out', () => {
  const text = '€'.repeat(5000);
  expect(JSON.parse(jsonText({ a: undefined, b: Uint8Array.of(0, 171), text }))).toEqual({ b: { hex: '00ab' }, text });
});

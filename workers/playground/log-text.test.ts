import { expect, test } from 'vitest';
import { logText } from './log-text.ts';

const circular = { name: 'a' };
circular.self = circular;

test.each([
  [['size', 16n, -0, null], 'size 16n -0 null'],
  [[{ type: 'VkTensorARM', id: 7 }], "{ type: 'VkTensorARM', id: 7 }"],
  [[new Uint8Array([1, 2]), [], {}], 'Uint8Array(2) [1, 2] [] {}'],
  [[new Map([['a', 1]])], "Map [['a', 1]]"],
  [[circular], "{ name: 'a', self: [circular] }"],
  [[new RangeError('too far')], 'RangeError: too far'],
  [[{ a: 'x'.repeat(70), b: { c: 1 } }], `{\n  a: '${'x'.repeat(70)}',\n  b: { c: 1 }\n}`],
])('case %# reads as in a console', (values, text) => {
  expect(logText(values)).toBe(text);
});

test('what is large is cut short', () => {
  expect(logText([new Float32Array(2 ** 24)])).toMatch(/^Float32Array\(16777216\) \[(0, ){100}… 16777116 more\]$/);
  expect(logText(['x'.repeat(1e6)])).toHaveLength(10_001);
});

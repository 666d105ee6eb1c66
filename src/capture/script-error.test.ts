import { expect, test } from 'vitest';
import { quote } from './script-error.ts';

test('a quoted name shows the characters that cannot be seen, and no others', () => {
  const name = 'größe 1\u00a0\u200b\u{e0001}\t';
  expect(quote(name)).toBe('"größe 1\\u00a0\\u200b\\udb40\\udc01\\t"');
  expect(JSON.parse(quote(name))).toBe(name);
});

import { expect, test } from 'vitest';
import { decodeElement } from './codec.ts';
import { elementFormats } from './element-formats.ts';
import { ElementTextError, formatElement, parseElement, parseElementBits } from './element-text.ts';
import { differences } from './testing/reference.ts';
import { patternsOf } from './testing/samples.ts';

const vk = (name) => `VK_FORMAT_${name}`;
const E4M3 = 'R8_SFLOAT_FPENCODING_FLOAT8E4M3_ARM';

test.each(elementFormats)('text of %s reads back as the same value', { timeout: 60_000 }, (format) => {
  const values = patternsOf(format).map((bits) => decodeElement(format, bits));
  const readBack = values.map((value) => parseElement(format, formatElement(format, value)));
  expect(differences(values, readBack, (value) => value)).toEqual([]);
});

test.each([
  ['R32_SFLOAT', Math.fround(0.1), '0.1'],
  ['R32_SFLOAT', Math.fround(1e20), '1e+20'],
  ['R16_SFLOAT', 0.333251953125, '0.3333'],
  ['R16_SFLOAT', -0, '-0'],
  [E4M3, 448, '448'],
  ['R8_UNORM', 128 / 255, '0.5'],
  ['R32_UINT', 4e9, '4000000000'],
  ['R64_UINT', 2n ** 64n - 1n, '18446744073709551615'],
  ['R8_BOOL_ARM', 1, 'true'],
])('%s shows %s as %s', (name, value, text) => {
  expect(formatElement(vk(name), value)).toBe(text);
});

test.each([
  ['R16_SFLOAT', ' 1.0 ', 0x3c00n],
  ['R16_SFLOAT', '\u2212INF', 0xfc00n],
  ['R16_SFLOAT', '0X7D01', 0x7d01n],
  ['R16_SFLOAT', '65519', 0x7bffn],
  ['R8_SINT', '-1e2', 0x9cn],
  ['R8_SINT', '0b101', 5n],
  ['R8_BOOL_ARM', 'True', 1n],
])('%s takes "%s"', (name, text, bits) => {
  expect(parseElementBits(vk(name), text)).toBe(bits);
});

test.each([
  ['R16_SFLOAT', '65520', 'from -65504 to 65504, inf or nan'],
  ['R32_SFLOAT', '', 'enter a number'],
  ['R32_SFLOAT', '1,5', 'enter a number'],
  ['R64_SFLOAT', '1e999', 'enter a number'],
  [E4M3, 'inf', 'from -448 to 448 or nan'],
  ['R8_SINT', '128', 'from -128 to 127'],
  ['R8_UINT', '1.5', 'a whole number'],
  ['R8_UINT', '0x100', 'at most 8 bits'],
  ['R8_UNORM', '-0.1', 'from 0 to 1'],
  ['R8_BOOL_ARM', '2', 'true or false'],
])('%s refuses "%s"', (name, text, advice) => {
  expect(() => parseElement(vk(name), text)).toThrow(ElementTextError);
  expect(() => parseElement(vk(name), text)).toThrow(advice);
});

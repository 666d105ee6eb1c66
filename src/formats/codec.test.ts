import { describe, expect, test } from 'vitest';
import { bitFields, decodeElement, elementBits, encodeElement, floatCategory } from './codec.ts';
import { elementFormats, elementSize, isElementFormat } from './element-formats.ts';
import { describeFormat, differences, referenceDecode, referenceEncode } from './testing/reference.ts';
import { BIG_INTEGERS, numbersFor, patternsOf } from './testing/samples.ts';

const HALF = 'VK_FORMAT_R16_SFLOAT';
const E4M3 = 'VK_FORMAT_R8_SFLOAT_FPENCODING_FLOAT8E4M3_ARM';
const E5M2 = 'VK_FORMAT_R8_SFLOAT_FPENCODING_FLOAT8E5M2_ARM';

describe.each(elementFormats)('%s', (format) => {
  test('decodes as the reference does', () => {
    expect(elementSize(format)).toBe(describeFormat(format).size);
    const patterns = patternsOf(format);
    const values = patterns.map((bits) => decodeElement(format, bits));
    expect(differences(patterns, values, (bits) => referenceDecode(format, bits))).toEqual([]);
  });

  test('encodes as the reference does', { timeout: 60_000 }, () => {
    const values = [...numbersFor(format), ...BIG_INTEGERS];
    const patterns = values.map((value) => encodeElement(format, value));
    expect(differences(values, patterns, (value) => referenceEncode(format, value))).toEqual([]);
  });
});

test.each([
  [HALF, 0x7bffn, 65504],
  [HALF, 0x0001n, 2 ** -24],
  ['VK_FORMAT_R16_SFLOAT_FPENCODING_BFLOAT16_ARM', 0xc049n, -3.140625],
  [E4M3, 0x7en, 448],
  [E4M3, 0x01n, 2 ** -9],
  [E4M3, 0xffn, NaN],
  [E5M2, 0x7bn, 57344],
  [E5M2, 0xfcn, -Infinity],
  ['VK_FORMAT_R8_SNORM', 0x80n, -1],
  ['VK_FORMAT_R8_BOOL_ARM', 0x40n, 1],
])('%s reads %s as the well-known %s', (format, bits, value) => {
  expect(decodeElement(format, bits)).toBe(value);
});

test('only the table has formats', () => {
  const names = [HALF, 'VK_FORMAT_R8G8_UINT', 'toString', 76];
  expect(names.map(isElementFormat)).toEqual([true, false, false, false]);
});

test('an element is found in packed bytes, and taken apart', () => {
  const bits = elementBits(HALF, Uint8Array.of(9, 9, 0x01, 0xbc), 1);
  expect(bitFields(HALF, bits)).toEqual([
    { name: 'sign', digits: '1' },
    { name: 'exponent', digits: '01111' },
    { name: 'mantissa', digits: '0000000001' },
  ]);
  expect(bitFields('VK_FORMAT_R8_SINT', 0x85n).map(({ digits }) => digits)).toEqual(['1', '0000101']);
  expect(bitFields('VK_FORMAT_R8_UNORM', 5n)).toEqual([{ name: 'value', digits: '00000101' }]);
  const categories = [0x80n, 1n, 4n, 0x7cn, 0x7dn].map((pattern) => floatCategory(E5M2, pattern));
  expect(categories).toEqual(['zero', 'subnormal', 'normal', 'infinity', 'nan']);
});

import { expect, test } from 'vitest';
import { formatPrintf } from './printf.ts';

const float = (bits, components = 1) => ({ scalar: { kind: 'float', bits, encoding: 'ieee' }, components });
const int = (bits, signed = true) => ({ scalar: { kind: 'int', bits, signed }, components: 1 });
const wordsOf = (array) => new Uint32Array(array.buffer);

// The texts in these two tables are glibc's.
test.each([
  ['%f', 3.25, '3.250000'],
  ['%.0f', 0.5, '0'],
  ['%.0f', 1.5, '2'],
  ['%.2f', 0.125, '0.12'],
  ['%#.0f', 2, '2.'],
  ['%f', 1e22, '10000000000000000000000.000000'],
  ['%.20f', 0.1, '0.10000000000000000555'],
  ['%08.2f', -1.5, '-0001.50'],
  ['%-7.1f|', 2, '2.0    |'],
  ['%+f', 0, '+0.000000'],
  ['%f', -0.0, '-0.000000'],
  ['%e', 0, '0.000000e+00'],
  ['%e', 1000, '1.000000e+03'],
  ['%.2E', 9.996e-10, '1.00E-09'],
  ['%.0e', 2.5, '2e+00'],
  ['%e', 5e-324, '4.940656e-324'],
  ['%g', 100000, '100000'],
  ['%g', 1e6, '1e+06'],
  ['%g', 999999.5, '1e+06'],
  ['%g', 0.0001, '0.0001'],
  ['%G', 0.00001234, '1.234E-05'],
  ['%#g', 1, '1.00000'],
  ['%g', 0, '0'],
  ['%.0g', 25, '2e+01'],
  ['%a', 1, '0x1p+0'],
  ['%a', 0.1, '0x1.999999999999ap-4'],
  ['%.1a', 1.97, '0x2.0p+0'],
  ['%A', -255.5, '-0X1.FFP+7'],
  ['%a', 0, '0x0p+0'],
  ['%a', 5e-324, '0x0.0000000000001p-1022'],
  ['%012a', 3, '0x00001.8p+1'],
])('%s of %d', (format, value, text) => {
  expect(formatPrintf(format, [float(64)], wordsOf(Float64Array.of(value)))).toBe(text);
});

test.each([
  ['%d', -7, '-7'],
  ['%u', -1, '4294967295'],
  ['%5d', 42, '   42'],
  ['%05d', -42, '-0042'],
  ['%-4i|', 1, '1   |'],
  ['%.3d', 5, '005'],
  ['%06.3d', 5, '   005'],
  ['%.0d', 0, ''],
  ['% d', 3, ' 3'],
  ['%08x', 42, '0000002a'],
  ['%#X', 255, '0XFF'],
  ['%#x', 0, '0'],
  ['%#o', 8, '010'],
])('%s of the integer %d', (format, value, text) => {
  expect(formatPrintf(format, [int(32)], [value >>> 0])).toBe(text);
});

test('vectors, infinities and 64-bit integers', () => {
  expect(formatPrintf('(%05.1v3f)', [float(32, 3)], wordsOf(Float32Array.of(1, -Infinity, NaN)))).toBe(
    '(001.0,  -inf,   nan)',
  );
  const words = wordsOf(BigUint64Array.of(2n ** 64n - 1n, 2n ** 64n - 1n, 2n ** 40n));
  expect(formatPrintf('%lu %ld %ul', [int(64, false), int(64), int(64, false)], words)).toBe(
    '18446744073709551615 -1 10000000000',
  );
});

test('what is no specifier, or has no argument, stays', () => {
  expect(formatPrintf('100%% %s %d %d %', [int(32)], [1])).toBe('100% %s 1 %d %');
});

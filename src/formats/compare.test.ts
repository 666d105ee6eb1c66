import { expect, test } from 'vitest';
import { encodeElement } from './codec.ts';
import { elementSize } from './element-formats.ts';
import { compareArrays, describeDifference } from './compare.ts';

const F32 = 'VK_FORMAT_R32_SFLOAT';
const BF16 = 'VK_FORMAT_R16_SFLOAT_FPENCODING_BFLOAT16_ARM';
const E4M3 = 'VK_FORMAT_R8_SFLOAT_FPENCODING_FLOAT8E4M3_ARM';
const EXACT = { atol: 0, rtol: 0 };

/** Its bytes start at an odd address, as those of a second output may. */
function array(format, values, shape = [values.length]) {
  const bytesOf = (bits) =>
    Array.from({ length: elementSize(format) }, (_, i) => Number((bits >> BigInt(8 * i)) & 255n));
  const bytes = Uint8Array.of(0, ...values.flatMap((value) => bytesOf(encodeElement(format, value)))).subarray(1);
  return { format, shape, bytes };
}

test.each([
  [F32, 0, -0, {}, true],
  [F32, 1, 1 + 2 ** -23, {}, false],
  [F32, 1.5, 1, { atol: 0.5 }, true],
  [F32, 1.5, 1, { atol: 0.49 }, false],
  [F32, 50, 100, { rtol: 0.5 }, true],
  [F32, 100, 50, { rtol: 0.5 }, false],
  [F32, 7, 4, { atol: 1, rtol: 0.5 }, true],
  [F32, NaN, 1, { atol: 1e30 }, false],
  [F32, 1, NaN, { atol: 1e30 }, false],
  [F32, Infinity, Infinity, {}, true],
  [F32, Infinity, -Infinity, { rtol: 1 }, false],
  [F32, 1, Infinity, { rtol: 1 }, false],
  ['VK_FORMAT_R64_UINT', 2n ** 64n - 1n, 2n ** 64n - 2n, {}, false],
  ['VK_FORMAT_R64_UINT', 2n ** 64n - 1n, 2n ** 64n - 2n, { atol: 1 }, true],
  ['VK_FORMAT_R64_SINT', -(2n ** 63n), 2n ** 63n - 1n, { atol: 1 }, false],
  ['VK_FORMAT_R8_SINT', -1, 0, { atol: 1 }, true],
  ['VK_FORMAT_R8_UINT', 255, 0, { atol: 1 }, false],
  ['VK_FORMAT_R8_BOOL_ARM', 1, 0, {}, false],
  [BF16, 256, 258, { rtol: 0.01 }, true],
  [BF16, 256, 260, { rtol: 0.01 }, false],
  [E4M3, 416, 448, { atol: 32 }, true],
  [E4M3, NaN, 448, { atol: 1000 }, false],
])('%s: %s against %s within %o matches: %s', (format, actual, expected, tolerance, matches) => {
  // The last pair always differs, so that equal bytes never settle it.
  const mismatch = compareArrays(array(format, [actual, 0]), array(format, [expected, 1]), { ...EXACT, ...tolerance });
  expect(mismatch?.first.coordinates[0] !== 0).toBe(matches);
});

test('NaNs match whatever their bits', () => {
  const nan = (bits) => ({ format: F32, shape: [1], bytes: new Uint8Array(Uint32Array.of(bits).buffer) });
  expect(compareArrays(nan(0x7fc00000), nan(0xffc00001), EXACT)).toBeUndefined();
});

test('a mismatch has its count, and the first and the worst with their coordinates', () => {
  const { count, first, worst } = compareArrays(
    array(F32, [0, 1.1, 2, 3, 4, 9], [2, 3]),
    array(F32, [0, 1, 2, 3.5, 4, 5], [2, 3]),
    EXACT,
  );
  expect([count, describeDifference(first), describeDifference(worst)]).toEqual([
    3,
    'at [0, 1]: got 1.1, expected 1, off by 0.1',
    'at [1, 2]: got 9, expected 5, off by 4',
  ]);
});

test('a narrow float is compared with a wider one by value, and shown in full', () => {
  const { count, first } = compareArrays(array(BF16, [2, 0.1]), array('VK_FORMAT_R64_SFLOAT', [2, 0.1]), EXACT);
  expect([count, describeDifference(first)]).toEqual([1, 'at [1]: got 0.10009765625, expected 0.1, off by 0.0000977']);
});

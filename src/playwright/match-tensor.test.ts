import { expect, test } from 'vitest';
import { matchTensor } from './match-tensor.ts';

const floats = (shape, ...values) => ({ format: 'VK_FORMAT_R32_SFLOAT', shape, bytes: Float32Array.from(values) });
const GRID = floats([2, 2], 1, 2, 3, 4);
const WIDE = { format: 'VK_FORMAT_R64_UINT', shape: [1], bytes: BigUint64Array.of(2n ** 64n - 1n) };

test.each([
  [GRID, [1, 2, 3, 4], true],
  [GRID, Uint8Array.of(1, 2, 3, 4), true],
  [GRID, [[1, 2], Float32Array.of(3, 4)], true],
  [GRID, [1, 2, 3, 5], false],
  [GRID, [1, 2, 3], false],
  [GRID, [], false],
  [GRID, [[1, 2, 3, 4]], false],
  [GRID, floats([4], 1, 2, 3, 4), false],
  [GRID, { format: 'VK_FORMAT_R8_SINT', shape: [2, 2], bytes: Int8Array.of(1, 2, 3, 4) }, true],
  [WIDE, [2n ** 64n - 1n], true],
  [WIDE, [2n ** 64n - 2n], false],
  [WIDE, [-1n], false],
  [WIDE, [0.5], false],
  [WIDE, [NaN], false],
])('case %# matches or not', (actual, expected, pass) => {
  expect(matchTensor(actual, expected).pass).toBe(pass);
});

test('a few differences are all listed, and other shapes are named', () => {
  expect(matchTensor(GRID, [1, 2.25, 3, NaN], { atol: 0.125 }).text.split('\n')).toEqual([
    'Expected: values of shape [4]',
    'Received: float32 [2, 2]',
    '',
    '2 of 4 elements differ (atol 0.125, rtol 0):',
    '  at [0, 1]: got 2, expected 2.25, off by 0.25',
    '  at [1, 1]: got 4, expected NaN',
  ]);
  expect(matchTensor(GRID, floats([1, 4], 1, 2, 3, 4)).text).toBe(
    'Expected: float32 [1, 4]\nReceived: float32 [2, 2]\n\nThe shapes differ.',
  );
});

test.each([
  [Promise.resolve(GRID), GRID, {}, /received value .* await it/],
  [GRID, undefined, {}, /expected value must be/],
  [GRID, floats([2, 2], 1), {}, /4 bytes, but float32 \[2, 2\] takes 16/],
  [GRID, [[1, 2], [3]], {}, /not all of one length/],
  [GRID, [1, 2, 3, '4'], {}, /all numbers/],
  [WIDE, [2n ** 64n], {}, /one 64-bit type/],
  [GRID, GRID, 0.1, /tolerance must be/],
  [GRID, GRID, { atol: -1 }, /tolerance must be/],
  [GRID, GRID, { tol: 1 }, /tolerance must be/],
])('mistake %# is thrown, so that .not cannot pass it', (actual, expected, tolerance, message) => {
  expect(() => matchTensor(actual, expected, tolerance)).toThrow(message);
});

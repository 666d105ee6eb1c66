import fc from 'fast-check';
import { describeFormat, referenceDecode } from './reference.ts';

const RANDOM_COUNT = 2000;

function randomPatterns(width) {
  return fc.sample(fc.noBias(fc.bigInt(0n, 2n ** BigInt(width) - 1n)), { seed: width, numRuns: RANDOM_COUNT });
}

/** Every pattern of an 8- or 16-bit format. For a wider one, those beside each run of ones, and random ones. */
export function patternsOf(format) {
  const { width } = describeFormat(format);
  if (width <= 16) return Array.from({ length: 2 ** width }, (_, bits) => BigInt(bits));
  const patterns = new Set(randomPatterns(width));
  for (let high = 0n; high <= width; high++) {
    for (let low = 0n; low <= high; low++) {
      for (const nudge of [-1n, 0n, 1n]) patterns.add(BigInt.asUintN(width, 2n ** high - 2n ** low + nudge));
    }
  }
  return [...patterns];
}

const double = new Float64Array(1);
const doubleBits = new BigInt64Array(double.buffer);

/** A double and the two beside it. */
function withNeighbours(value) {
  return [-1n, 0n, 1n].map((nudge) => {
    double[0] = value;
    doubleBits[0] += nudge;
    return double[0];
  });
}

/** The value of each pattern, the point halfway to the next pattern, the doubles beside that, and extremes. */
export function numbersFor(format) {
  const { width } = describeFormat(format);
  const valueOf = (bits) => Number(referenceDecode(format, BigInt.asUintN(width, bits)));
  const numbers = patternsOf(format).flatMap((bits) => {
    const [previous, value, next] = [valueOf(bits - 1n), valueOf(bits), valueOf(bits + 1n)];
    const gap = Number.isFinite(next) ? next - value : value - previous;
    return [value, ...withNeighbours(value + gap / 2)];
  });
  const powers = Array.from({ length: 300 }, (_, index) => 2 ** (index - 160));
  const extremes = [0, 1.5, 2.5, 255.5, 65535.5, 1e300, Number.MIN_VALUE, Number.MAX_VALUE, Infinity, NaN, ...powers];
  const random = randomPatterns(64).map((bits) => referenceDecode('VK_FORMAT_R64_SFLOAT', bits));
  return numbers.concat(random, extremes.flatMap((value) => [value, -value]).flatMap(withNeighbours));
}

export const BIG_INTEGERS = [0n, 1n, 2n ** 53n + 1n, 2n ** 63n, 2n ** 64n, 10n ** 30n].flatMap((value) => [
  value,
  value - 1n,
  -value,
  -value - 1n,
]);

export function packBits(format, patterns) {
  const { size } = describeFormat(format);
  const type = { 1: Uint8Array, 2: Uint16Array, 4: Uint32Array, 8: BigUint64Array }[size];
  return new Uint8Array(type.from(patterns, size === 8 ? BigInt : Number).buffer);
}

export function unpackBits(format, bytes) {
  const { size } = describeFormat(format);
  const type = { 1: Uint8Array, 2: Uint16Array, 4: Uint32Array, 8: BigUint64Array }[size];
  return Array.from(new type(bytes.slice().buffer), BigInt);
}

// Turns the integer totals of shaders/statistics.wgsl into numbers.
import { decodeElement, type ElementValue } from '../formats/codec.ts';
import {
  codeOfOne,
  formatInfo,
  hasBigIntValues,
  isTwosComplement,
  type ElementFormat,
} from '../formats/element-formats.ts';
import { exponentBias } from '../formats/float-codec.ts';

export interface Histogram {
  /** From the bin of `min` to that of `max`. All are equally wide: a power of two, or that many normalised codes. */
  counts: number[];
  /** One more than `counts`: bin `i` holds the values from `edges[i]` up to, but not including, `edges[i + 1]`. */
  edges: ElementValue[];
}

/** All but the counts describe the finite elements alone. With none, they are NaN and the histogram is empty. */
export interface Statistics {
  /** Of all elements, finite or not. */
  count: number;
  zeros: number;
  nans: number;
  infinities: number;
  min: ElementValue;
  max: ElementValue;
  mean: number;
  /** Of the population, as `np.std` gives it. */
  standardDeviation: number;
  histogram: Histogram;
}

export const MAX_BINS = 1024;
const BIN_COPIES = 4;

/** Where each member of the shader's `Totals` starts, in words. */
const WORDS = {
  invertedLow: 0,
  high: 2,
  exponent: 4,
  binShift: 5,
  position: 6,
  squareShift: 8,
  zeros: 10,
  nans: 11,
  infinities: 12,
  offsets: 13,
  shiftedOffsets: 16,
  squares: 19,
  bins: 22,
};
/** Without the `Extremes` of each invocation, which follow. */
export const TOTALS_SIZE = (WORDS.bins + MAX_BINS * BIN_COPIES) * 4;
export const EXTREMES_SIZE = 16;

/** The fixed-point scale that the shader chose. */
interface Scale {
  /** The position of the value 0. */
  zero: bigint;
  /** How much a distance between positions is worth. */
  worth(distance: number): number;
}

export function readTotals(format: ElementFormat, count: number, words: Uint32Array): Statistics {
  const field = (name: keyof typeof WORDS, length = 1): bigint =>
    words.subarray(WORDS[name], WORDS[name] + length).reduceRight((sum, word) => (sum << 32n) | BigInt(word), 0n);
  const [zeros, nans, infinities] = [Number(field('zeros')), Number(field('nans')), Number(field('infinities'))];
  const counts = { count, zeros, nans, infinities };
  const finite = count - nans - infinities;
  if (finite === 0) {
    return { ...counts, min: NaN, max: NaN, mean: NaN, standardDeviation: NaN, histogram: { counts: [], edges: [] } };
  }

  const scale = scaleOf(format, Number(field('exponent')));
  const lowest = field('position', 2) - scale.zero;
  const sum = lowest * BigInt(finite) + field('offsets', 3);
  const spread = BigInt(finite) * field('squares', 3) - field('shiftedOffsets', 3) ** 2n;
  return {
    ...counts,
    min: valueOfKey(format, BigInt.asUintN(64, ~field('invertedLow', 2))),
    max: valueOfKey(format, field('high', 2)),
    mean: scale.worth(divide(sum, finite)),
    standardDeviation: scale.worth(Math.sqrt(Number(spread << (2n * field('squareShift')))) / finite),
    histogram: makeHistogram(format, scale, sumBinCopies(words.subarray(WORDS.bins)), lowest, field('binShift')),
  };
}

function sumBinCopies(copies: Uint32Array): number[] {
  const bins = new Array<number>(MAX_BINS).fill(0);
  copies.forEach((count, index) => (bins[index % MAX_BINS] = (bins[index % MAX_BINS] ?? 0) + count));
  return bins;
}

/** Divides before rounding, so that the mean of equal values is that value. */
function divide(sum: bigint, count: number): number {
  return Number((sum << 128n) / BigInt(count)) / 2 ** 128;
}

function signBit(format: ElementFormat): bigint {
  return 1n << BigInt(formatInfo(format).size * 8 - 1);
}

function scaleOf(format: ElementFormat, exponentField: number): Scale {
  const info = formatInfo(format);
  if (info.kind === 'float') {
    // In two steps, since the worth of one position may be too small for a double.
    const leadingOne = 2 ** (exponentField - exponentBias(info));
    return { zero: 1n << 63n, worth: (distance) => (distance / 2 ** 62) * leadingOne };
  }
  return { zero: isTwosComplement(format) ? signBit(format) : 0n, worth: (distance) => distance / codeOfOne(format) };
}

function valueOfKey(format: ElementFormat, key: bigint): ElementValue {
  const sign = signBit(format);
  if (formatInfo(format).kind === 'float') return decodeElement(format, key < sign ? sign | (sign - key) : key - sign);
  return decodeElement(format, isTwosComplement(format) ? key ^ sign : key);
}

function makeHistogram(format: ElementFormat, scale: Scale, bins: number[], lowest: bigint, shift: bigint): Histogram {
  const counts = bins.slice(0, bins.findLastIndex((count) => count > 0) + 1);
  const edges = Array.from({ length: counts.length + 1 }, (_, index) => {
    const position = ((lowest >> shift) + BigInt(index)) << shift;
    if (hasBigIntValues(format)) return position;
    // The outermost edge of doubles can be 2^1024, and an infinite edge cannot be drawn.
    return Math.max(-Number.MAX_VALUE, Math.min(scale.worth(Number(position)), Number.MAX_VALUE));
  });
  return { counts, edges };
}

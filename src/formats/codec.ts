import {
  codeOfOne,
  codeRange,
  elementSize,
  formatInfo,
  hasBigIntValues,
  isTwosComplement,
  type ElementFormat,
} from './element-formats.ts';
import { decodeFloat, encodeFloat, roundHalfToEven, splitFloat, type FloatCategory } from './float-codec.ts';

/** A `bigint` for 64-bit integers, a `number` for all else; a bool is 0 or 1. */
export type ElementValue = number | bigint;

/** The bits of element `index` of packed little-endian bytes. */
export function elementBits(format: ElementFormat, bytes: Uint8Array, index = 0): bigint {
  const size = elementSize(format);
  return bytes.subarray(index * size, (index + 1) * size).reduceRight((bits, byte) => (bits << 8n) | BigInt(byte), 0n);
}

export function decodeElement(format: ElementFormat, bits: bigint): ElementValue {
  const info = formatInfo(format);
  if (info.kind === 'float') return decodeFloat(info, bits);
  const code = isTwosComplement(format) ? BigInt.asIntN(info.size * 8, bits) : BigInt.asUintN(info.size * 8, bits);
  if (info.kind === 'bool') return code === 0n ? 0 : 1;
  if (hasBigIntValues(format)) return code;
  const value = Number(code) / codeOfOne(format);
  return info.kind === 'snorm' ? Math.max(value, -1) : value;
}

/** The bits of the format's nearest value, ties to even. Integers clamp, and take NaN as 0. */
export function encodeElement(format: ElementFormat, value: ElementValue): bigint {
  const info = formatInfo(format);
  if (info.kind === 'float') return encodeFloat(info, Number(value));
  if (info.kind === 'bool') return Number(value) === 0 ? 0n : 1n;
  if (Number.isNaN(value)) return 0n;
  const isNormalized = info.kind === 'unorm' || info.kind === 'snorm';
  const code = isNormalized ? nearestNormalizedCode(format, Number(value)) : nearestInteger(format, value);
  return BigInt.asUintN(info.size * 8, code);
}

function nearestInteger(format: ElementFormat, value: ElementValue): bigint {
  const { min, max } = codeRange(format);
  if (value <= min) return min;
  if (value >= max) return max;
  return typeof value === 'bigint' ? value : BigInt(roundHalfToEven(value));
}

function nearestNormalizedCode(format: ElementFormat, value: number): bigint {
  if (value < 0) return isTwosComplement(format) ? -nearestNormalizedCode(format, -value) : 0n;
  // A product of doubles would round twice. The only exact tie is at 0.5, where rounding up gives the even code.
  const product = BigInt(Math.floor(Math.min(value, 1) * 2 ** 80)) * codeRange(format).max;
  return (product + (1n << 79n)) >> 80n;
}

export interface BitField {
  name: 'sign' | 'exponent' | 'mantissa' | 'value';
  /** Binary digits, most significant first. */
  digits: string;
}

/** An element's bits, field by field, most significant first. */
export function bitFields(format: ElementFormat, bits: bigint): BitField[] {
  const info = formatInfo(format);
  const digits = bits.toString(2).padStart(info.size * 8, '0');
  const sign: BitField = { name: 'sign', digits: digits.slice(0, 1) };
  if (info.kind === 'float') {
    return [
      sign,
      { name: 'exponent', digits: digits.slice(1, -info.mantissaBits) },
      { name: 'mantissa', digits: digits.slice(-info.mantissaBits) },
    ];
  }
  return isTwosComplement(format) ? [sign, { name: 'value', digits: digits.slice(1) }] : [{ name: 'value', digits }];
}

/** Undefined for a format that is not a float. */
export function floatCategory(format: ElementFormat, bits: bigint): FloatCategory | undefined {
  const info = formatInfo(format);
  return info.kind === 'float' ? splitFloat(info, bits).category : undefined;
}

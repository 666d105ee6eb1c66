import type { FloatLayout } from './element-formats.ts';

export type FloatCategory = 'zero' | 'subnormal' | 'normal' | 'infinity' | 'nan';

/** The fields of a float as they are stored: `exponent` still has its bias. */
export interface FloatFields {
  sign: number;
  exponent: number;
  mantissa: number;
  category: FloatCategory;
}

export function exponentBias({ exponentBits }: FloatLayout): number {
  return 2 ** (exponentBits - 1) - 1;
}

export function splitFloat(layout: FloatLayout, bits: bigint): FloatFields {
  const { exponentBits, mantissaBits } = layout;
  const sign = Number((bits >> BigInt(exponentBits + mantissaBits)) & 1n);
  const exponent = Number(BigInt.asUintN(exponentBits, bits >> BigInt(mantissaBits)));
  const mantissa = Number(BigInt.asUintN(mantissaBits, bits));
  return { sign, exponent, mantissa, category: categorize(layout, exponent, mantissa) };
}

function categorize(layout: FloatLayout, exponent: number, mantissa: number): FloatCategory {
  if (exponent === 0) return mantissa === 0 ? 'zero' : 'subnormal';
  if (exponent < 2 ** layout.exponentBits - 1) return 'normal';
  if (layout.hasInfinity) return mantissa === 0 ? 'infinity' : 'nan';
  return mantissa === 2 ** layout.mantissaBits - 1 ? 'nan' : 'normal';
}

/** Exact, since a double holds every value of every layout. */
export function decodeFloat(layout: FloatLayout, bits: bigint): number {
  const { sign, exponent, mantissa, category } = splitFloat(layout, bits);
  if (category === 'nan') return NaN;
  const significand = (exponent > 0 ? 1 : 0) + mantissa / 2 ** layout.mantissaBits;
  const scale = 2 ** (Math.max(exponent, 1) - exponentBias(layout));
  const magnitude = category === 'infinity' ? Infinity : significand * scale;
  return sign ? -magnitude : magnitude;
}

/**
 * Rounds to nearest, ties to even, and keeps subnormals. Too large a value becomes infinity, or the largest finite
 * value where there is no infinity. Every NaN becomes the positive quiet one.
 */
export function encodeFloat(layout: FloatLayout, value: number): bigint {
  const mantissaBits = BigInt(layout.mantissaBits);
  const signBit = 1n << (BigInt(layout.exponentBits) + mantissaBits);
  const ceiling = layout.hasInfinity ? signBit - (1n << mantissaBits) : signBit - 2n;
  if (Number.isNaN(value)) return ceiling | (layout.hasInfinity ? 1n << (mantissaBits - 1n) : 1n);

  const magnitude = Number.isFinite(value) ? roundMagnitude(layout, Math.abs(value)) : ceiling;
  const sign = value < 0 || Object.is(value, -0) ? signBit : 0n;
  return sign | (magnitude < ceiling ? magnitude : ceiling);
}

function roundMagnitude(layout: FloatLayout, magnitude: number): bigint {
  const bias = exponentBias(layout);
  const exponent = Math.max(binaryExponent(magnitude), 1 - bias);
  const significand = roundHalfToEven((magnitude / 2 ** exponent) * 2 ** layout.mantissaBits);
  // The significand's leading one lands in the exponent field, and so does a carry from rounding up.
  return (BigInt(exponent + bias - 1) << BigInt(layout.mantissaBits)) + BigInt(significand);
}

const double = new DataView(new ArrayBuffer(8));

/** `Math.log2` rounds up just below a power of two, so read the field instead. */
function binaryExponent(magnitude: number): number {
  double.setFloat64(0, magnitude);
  return (double.getUint16(0) >> 4) - 1023;
}

export function roundHalfToEven(value: number): number {
  const rounded = Math.round(value);
  return rounded - value === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
}

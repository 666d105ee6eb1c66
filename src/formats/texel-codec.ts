// Texels on the host, for clear colours, viewers and tests. Shaders have a codec of their own.
import type { FloatLayout } from './element-formats.ts';
import { decodeFloat, encodeFloat, roundHalfToEven } from './float-codec.ts';
import type { TexelChannel, TexelFormat, TexelNumeric } from './texel-formats.ts';

type Field = Omit<TexelChannel, 'component'>;

const SHARED_BIAS = 15;
const SHARED_MANTISSA_BITS = 9;
const LARGEST_SHARED = (511 / 512) * 2 ** 16;

const isSigned = (numeric: TexelNumeric) => numeric === 'SNORM' || numeric === 'SSCALED' || numeric === 'SINT';
const clamp = (value: number, min: number, max: number) => Math.min(Math.max(value || 0, min), max);

function numericOf({ numeric }: TexelFormat, { component }: TexelChannel): TexelNumeric {
  return numeric === 'SRGB' && component === 3 ? 'UNORM' : numeric;
}

function floatLayout(numeric: TexelNumeric, bits: number): FloatLayout {
  const exponentBits = bits === 64 ? 11 : bits === 32 ? 8 : 5;
  return { exponentBits, mantissaBits: bits - exponentBits - (numeric === 'SFLOAT' ? 1 : 0), hasInfinity: true };
}

/**
 * The bytes of a texel, from R, G, B and A. Fractions round to nearest, ties to even, and clamp to the format's range.
 * Integer formats keep the low bits of an integer. An SRGB format takes linear values.
 */
export function encodeTexel(format: TexelFormat, colour: readonly number[]): Uint8Array {
  const fields = format.sharedExponent
    ? encodeShared(format.channels, format.sharedExponent, colour)
    : format.channels.map((channel): [Field, bigint] => [
        channel,
        encodeChannel(numericOf(format, channel), channel.bits, colour[channel.component] ?? 0),
      ]);
  const texel = fields.reduce(
    (all, [{ bitOffset, bits }, code]) => all | (BigInt.asUintN(bits, code) << BigInt(bitOffset)),
    0n,
  );
  return Uint8Array.from({ length: format.bytes }, (_, index) => Number((texel >> BigInt(8 * index)) & 0xffn));
}

function encodeChannel(numeric: TexelNumeric, bits: number, value: number): bigint {
  const largest = 2 ** (isSigned(numeric) ? bits - 1 : bits) - 1;
  const nearest = (code: number) => BigInt(roundHalfToEven(code));
  // A device scales in 32-bit floats, where 0.3 of 255 is a tie.
  const scaled = (fraction: number) => nearest(Math.fround(fraction * largest));
  switch (numeric) {
    case 'UNORM':
      return scaled(clamp(value, 0, 1));
    case 'SNORM':
      return scaled(clamp(value, -1, 1));
    case 'SRGB':
      return nearest(linearToSrgb(clamp(value, 0, 1)) * largest);
    case 'USCALED':
      return nearest(clamp(value, 0, largest));
    case 'SSCALED':
      return nearest(clamp(value, -largest - 1, largest));
    case 'UINT':
    case 'SINT':
      return Number.isFinite(value) ? nearest(value) : 0n;
    case 'SFLOAT':
      return encodeFloat(floatLayout(numeric, bits), value);
    case 'UFLOAT': {
      // Unlike the signed floats, these never round a finite value up to infinity.
      const layout = floatLayout(numeric, bits);
      const infinity = encodeFloat(layout, Infinity);
      const code = encodeFloat(layout, Math.max(value, 0));
      return code === infinity && value !== Infinity ? code - 1n : code;
    }
  }
}

function encodeShared(channels: readonly TexelChannel[], place: Field, colour: readonly number[]): [Field, bigint][] {
  const valueOf = ({ component }: TexelChannel) => clamp(colour[component] ?? 0, 0, LARGEST_SHARED);
  const mantissa = (value: number, exponent: number) => Math.floor(value / sharedUnit(exponent) + 0.5);
  const largest = Math.max(...channels.map(valueOf));
  let exponent = 0;
  while (mantissa(largest, exponent) >= 2 ** SHARED_MANTISSA_BITS) exponent++;
  return [
    [place, BigInt(exponent)],
    ...channels.map((channel): [Field, bigint] => [channel, BigInt(mantissa(valueOf(channel), exponent))]),
  ];
}

function sharedUnit(exponent: number): number {
  return 2 ** (exponent - SHARED_BIAS - SHARED_MANTISSA_BITS);
}

/** R, G, B and A as a shader reads them: a missing colour is 0, and a missing alpha is 1. */
export function decodeTexel(format: TexelFormat, bytes: Uint8Array): [number, number, number, number] {
  const texel = bytes.subarray(0, format.bytes).reduceRight((all, byte) => (all << 8n) | BigInt(byte), 0n);
  const codeOf = ({ bitOffset, bits }: Field) => BigInt.asUintN(bits, texel >> BigInt(bitOffset));
  const colour: [number, number, number, number] = [0, 0, 0, 1];
  for (const channel of format.channels) {
    colour[channel.component] = format.sharedExponent
      ? Number(codeOf(channel)) * sharedUnit(Number(codeOf(format.sharedExponent)))
      : decodeChannel(numericOf(format, channel), channel.bits, codeOf(channel));
  }
  return colour;
}

function decodeChannel(numeric: TexelNumeric, bits: number, code: bigint): number {
  if (numeric === 'SFLOAT' || numeric === 'UFLOAT') return decodeFloat(floatLayout(numeric, bits), code);
  const integer = Number(isSigned(numeric) ? BigInt.asIntN(bits, code) : code);
  if (numeric === 'UNORM') return integer / (2 ** bits - 1);
  if (numeric === 'SRGB') return srgbToLinear(integer / (2 ** bits - 1));
  return numeric === 'SNORM' ? Math.max(integer / (2 ** (bits - 1) - 1), -1) : integer;
}

function linearToSrgb(value: number): number {
  return value <= 0.0031308 ? value * 12.92 : 1.055 * value ** (1 / 2.4) - 0.055;
}

function srgbToLinear(value: number): number {
  return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
}

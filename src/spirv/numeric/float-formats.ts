import type { Numeric, Scalar } from '../types.ts';
import { bitsType, toBits } from './bits.ts';
import { filled } from './literals.ts';
import type { Instruction } from './operation.ts';
import { builtin, F32, isF32, isWide, scalarTag, type Typed, widthOf, withScalar } from './representation.ts';

const IEEE_MANTISSA_BITS = { 8: 0n, 16: 10n, 32: 23n, 64: 52n };
const OTHER_MANTISSA_BITS = { bfloat16: 7n, e4m3: 3n, e5m2: 2n };

export const signBit = (type: Numeric): bigint => 1n << BigInt(widthOf(type) - 1);

function mantissaBits(scalar: Scalar): bigint {
  if (scalar.kind !== 'float') throw new Error(`${scalarTag(scalar)} is not a float`);
  return scalar.encoding === 'ieee' ? IEEE_MANTISSA_BITS[scalar.bits] : OTHER_MANTISSA_BITS[scalar.encoding];
}

/** E4M3 has none. */
export function infinityBits(type: Numeric): bigint | undefined {
  return scalarTag(type.scalar) === 'e4m3' ? undefined : signBit(type) - (1n << mantissaBits(type.scalar));
}

/** Without the sign, this pattern and all above it are NaNs. */
export function firstNanBits(type: Numeric): bigint {
  const infinity = infinityBits(type);
  return infinity === undefined ? signBit(type) - 1n : infinity + 1n;
}

/** A whole number from 0 to 3, which every format holds exactly. */
export function smallFloat(at: Instruction, type: Numeric, value: 0 | 1 | 2 | 3): Typed {
  const unit = 1n << mantissaBits(type.scalar);
  const two = signBit(type) >> 1n;
  return filled(at.helpers, type, { 0: 0n, 1: two - unit, 2: two, 3: two + unit / 2n }[value]);
}

/** Combines a float's bits with a mask, by an integer instruction. */
export function maskBits(at: Instruction, name: string, value: Typed, mask: bigint): Typed {
  const type = bitsType(value.type);
  return at.apply(name, type, { type, code: toBits(at.helpers, value) }, filled(at.helpers, type, mask));
}

export function magnitudeBits(at: Instruction, value: Typed): Typed {
  return maskBits(at, 'OpBitwiseAnd', value, signBit(value.type) - 1n);
}

export function widenToF32(at: Instruction, value: Typed): Typed {
  return at.apply('OpFConvert', withScalar(value.type, F32), value);
}

/** The WGSL constant that describes a format. Like the next two, it is for the body of a helper. */
export const formatName = ({ scalar }: Numeric): string => `FORMAT_${scalarTag(scalar).toUpperCase()}`;

/** A scalar float as a `Real`, the form in which any format is worked on exactly. */
export function toReal(at: Instruction, value: Typed): string {
  const bits = toBits(at.helpers, value);
  return isWide(value.type) ? builtin('f64_to_real', bits) : builtin('word_to_real', formatName(value.type), bits);
}

/** Rounds a `Real` to the result's format, as the instruction's decorations say. */
export function fromReal({ result, options }: Instruction, real: string): string {
  const { roundingMode = 'RTE', saturate = false } = options;
  const [suffix, ...mode] = roundingMode === 'RTE' ? [''] : ['_directed', `ROUND_${roundingMode}`];
  if (isWide(result)) return builtin(`real_to_f64${suffix}`, real, ...mode);
  const bits = builtin(`real_to_word${suffix}`, formatName(result), real, String(saturate), ...mode);
  return isF32(result) ? builtin('bitcast<f32>', bits) : bits;
}

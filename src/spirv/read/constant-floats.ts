import type { FloatLayout } from '../../formats/element-formats.ts';
import { decodeFloat, encodeFloat } from '../../formats/float-codec.ts';
import type { Scalar } from '../types.ts';

const IEEE_EXPONENT_BITS = { 8: 5, 16: 5, 32: 8, 64: 11 };
const HALF: Scalar = { kind: 'float', bits: 16, encoding: 'ieee' };
const SINGLE: Scalar = { kind: 'float', bits: 32, encoding: 'ieee' };

function layoutOf(scalar: Scalar): FloatLayout {
  if (scalar.kind !== 'float') throw new TypeError(`${scalar.kind} is not a float`);
  const { bits, encoding } = scalar;
  const exponentBits = { ieee: IEEE_EXPONENT_BITS[bits], bfloat16: 8, e4m3: 4, e5m2: 5 }[encoding];
  return { exponentBits, mantissaBits: bits - 1 - exponentBits, hasInfinity: encoding !== 'e4m3' };
}

export function convertFloat(bits: bigint, from: Scalar, to: Scalar): bigint {
  return encodeFloat(layoutOf(to), decodeFloat(layoutOf(from), bits));
}

/** What would be a denormal half becomes zero. */
export function quantizeToHalf(bits: bigint): bigint {
  const half = convertFloat(bits, SINGLE, HALF);
  return convertFloat(half & 0x7c00n ? half : half & 0x8000n, HALF, SINGLE);
}

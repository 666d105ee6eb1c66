import type { Numeric, Scalar } from '../types.ts';
import type { Helpers } from './helpers.ts';
import { construct, hex, splat, type Typed } from './representation.ts';

const SMALLEST_NORMAL_F32 = 2 ** -126;

function f32Literal(helpers: Helpers, bits: number): string {
  const [value = 0] = new Float32Array(Uint32Array.of(bits).buffer);
  // WGSL cannot spell NaN or infinity, and a compiler may drop a denormal or the sign of a zero.
  if (!Number.isFinite(value) || (bits !== 0 && Math.abs(value) < SMALLEST_NORMAL_F32)) {
    return helpers.call('f32_from_bits', hex(bits));
  }
  for (let digits = 1; ; digits++) {
    const decimal = Number(value.toPrecision(digits));
    // The short spelling of the largest float is above it, which WGSL refuses.
    if (Math.fround(decimal) !== value || Math.abs(decimal) > 3.4028234663852886e38) continue;
    return /[.e]/.test(String(decimal)) ? `${decimal}f` : `${decimal}.0f`;
  }
}

function scalarLiteral(helpers: Helpers, scalar: Scalar, pattern: bigint): string {
  if (scalar.kind === 'bool') return String(pattern !== 0n);
  const bits = BigInt.asUintN(scalar.bits, pattern);
  const word = (value: bigint): string => (value < (scalar.kind === 'int' ? 0x10000n : 1n) ? `${value}u` : hex(value));
  if (scalar.bits === 64) return `vec2u(${word(bits & 0xffffffffn)}, ${word(bits >> 32n)})`;
  if (scalar.kind === 'float') return scalar.bits === 32 ? f32Literal(helpers, Number(bits)) : word(bits);
  if (!scalar.signed) return word(bits);
  const value = BigInt.asIntN(scalar.bits, bits);
  return value === -0x80000000n ? `i32(${value})` : `${value}i`;
}

export function literal(helpers: Helpers, type: Numeric, bits: readonly bigint[]): string {
  const components = bits.map((pattern) => scalarLiteral(helpers, type.scalar, pattern));
  const [first = ''] = components;
  return components.every((code) => code === first) ? splat(type, first) : construct(type, components);
}

/** A value whose every component has these bits. */
export function filled(helpers: Helpers, type: Numeric, bits: bigint): Typed {
  return { type, code: literal(helpers, type, [bits]) };
}

/** The components of a plain integer or f32 literal, or of a vector of them. */
export function literalValues({ code }: Typed): number[] | undefined {
  const items = (/^vec[234][iuf]\(([^()]*)\)$/.exec(code)?.[1] ?? code).split(', ');
  const values = items.map((item) => (/^-?\d.*[iuf]$/.test(item) ? Number(item.slice(0, -1)) : NaN));
  return values.some(Number.isNaN) ? undefined : values;
}

/** For an operand that WGSL checks when it is constant: leaves it as it is only if it is plainly allowed. */
export function guarded(helpers: Helpers, operand: Typed, isAllowed: (value: number) => boolean): Typed {
  return literalValues(operand)?.every(isAllowed) ? operand : helpers.atRunTime(operand);
}

/** The same for two operands that WGSL checks when both are constant. Gives the first. */
export function guardedPair(helpers: Helpers, a: Typed, b: Typed, isAllowed: (a: number, b: number) => boolean): Typed {
  if (!helpers.mayBeConstant(b.code)) return a;
  const others = literalValues(b);
  return guarded(helpers, a, (value) => others?.every((other) => isAllowed(value, other)) ?? false);
}

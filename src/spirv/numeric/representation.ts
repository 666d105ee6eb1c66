import type { Numeric, Scalar } from '../types.ts';

/** A value. `code` has no side effects, and is a name, a literal, a call or in parentheses. */
export interface Typed {
  type: Numeric;
  code: string;
}

export const BOOL: Scalar = { kind: 'bool' };
export const U32: Scalar = { kind: 'int', bits: 32, signed: false };
export const I32: Scalar = { kind: 'int', bits: 32, signed: true };
export const I64: Scalar = { kind: 'int', bits: 64, signed: true };
export const F16: Scalar = { kind: 'float', bits: 16, encoding: 'ieee' };
export const F32: Scalar = { kind: 'float', bits: 32, encoding: 'ieee' };

export const single = (scalar: Scalar): Numeric => ({ scalar, components: 1 });
export const withScalar = (type: Numeric, scalar: Scalar): Numeric => ({ scalar, components: type.components });

export const widthOf = ({ scalar }: Numeric): number => (scalar.kind === 'bool' ? 1 : scalar.bits);
export const isWide = (type: Numeric): boolean => widthOf(type) === 64;
export const isSigned = ({ scalar }: Numeric): boolean => scalar.kind === 'int' && scalar.signed;
export const isF32 = ({ scalar }: Numeric): boolean => scalar.kind === 'float' && scalar.bits === 32;
export const isF16 = (type: Numeric): boolean => scalarTag(type.scalar) === 'f16';

export function withSign(type: Numeric, signed: boolean): Numeric {
  return type.scalar.kind === 'int' ? withScalar(type, { ...type.scalar, signed }) : type;
}

export function scalarTag(scalar: Scalar): string {
  if (scalar.kind === 'bool') return 'bool';
  if (scalar.kind === 'int') return `${scalar.signed ? 'i' : 'u'}${scalar.bits}`;
  if (scalar.encoding === 'ieee') return `f${scalar.bits}`;
  return scalar.encoding === 'bfloat16' ? 'bf16' : scalar.encoding;
}

/** The short name that starts the names of a type's helpers: `i8`, `f16x4`. */
export function tagOf({ scalar, components }: Numeric): string {
  return components === 1 ? scalarTag(scalar) : `${scalarTag(scalar)}x${components}`;
}

/**
 * Narrow integers are extended to 32 bits as their type's signedness says. Narrow floats are their own bits in a u32,
 * which no GPU can flush or change. 64-bit values are their bits in a vec2u, low word first.
 */
export function typeName(type: Numeric): string {
  const { scalar, components } = type;
  if (scalar.kind === 'bool') return components === 1 ? 'bool' : `vec${components}<bool>`;
  if (scalar.bits === 64) return components === 1 ? 'vec2u' : `array<vec2u, ${components}>`;
  const letter = isF32(type) ? 'f' : isSigned(type) ? 'i' : 'u';
  return components === 1 ? `${letter}32` : `vec${components}${letter}`;
}

export const hex = (value: number | bigint): string => `0x${value.toString(16)}u`;

/** Drops parentheses that a list of arguments makes needless; but not round a `<`, which would start a template. */
export function bare(code: string): string {
  if (!code.startsWith('(') || code.includes(' <')) return code;
  let depth = 0;
  for (let i = 0; i < code.length - 1; i++) {
    if (code[i] === '(') depth++;
    else if (code[i] === ')' && --depth === 0) return code;
  }
  return code.slice(1, -1);
}

/** A call of one of WGSL's own functions or constructors. */
export function builtin(name: string, ...args: readonly (string | Typed)[]): string {
  return `${name}(${args.map((arg) => bare(typeof arg === 'string' ? arg : arg.code)).join(', ')})`;
}

export function construct(type: Numeric, components: readonly (string | Typed)[]): string {
  const [first] = components;
  if (type.components > 1 || first === undefined) return builtin(typeName(type), ...components);
  return typeof first === 'string' ? first : first.code;
}

/** A value whose every component is `code`. */
export function splat(type: Numeric, code: string): string {
  return construct(type, Array<string>(isWide(type) ? type.components : 1).fill(code));
}

/** A scalar stands for all components. */
export function componentOf(value: Typed, index: number): Typed {
  if (value.type.components === 1) return value;
  const access = isWide(value.type) ? `[${index}]` : `.${'xyzw'.charAt(index)}`;
  return { type: single(value.type.scalar), code: value.code + access };
}

export function componentsOf(value: Typed): Typed[] {
  return Array.from({ length: value.type.components }, (_, index) => componentOf(value, index));
}

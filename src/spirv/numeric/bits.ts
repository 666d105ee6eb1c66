import type { Numeric, Scalar } from '../types.ts';
import type { Helpers } from './helpers.ts';
import {
  builtin,
  hex,
  isF32,
  isSigned,
  isWide,
  single,
  splat,
  tagOf,
  type Typed,
  typeName,
  U32,
  widthOf,
  withScalar,
  withSign,
} from './representation.ts';

/** Changes between i32 and u32, or their vectors, if `type` is held in the other. */
export function heldAs(type: Numeric, value: Typed): Typed {
  const name = typeName(type);
  if (name === typeName(value.type)) return { type, code: value.code };
  const digits = type.components === 1 ? /^(\d{1,9})[iu]$/.exec(value.code)?.[1] : undefined;
  return { type, code: digits ? digits + name.charAt(0) : builtin(name, value) };
}

/** Brings a narrow integer whose upper bits may be anything back into its type's range. */
export function wrap(helpers: Helpers, value: Typed): Typed {
  const { type } = value;
  const width = widthOf(type);
  if (width >= 32) return value;
  if (!isSigned(type)) return { type, code: `(${value.code} & ${splat(type, hex(2 ** width - 1))})` };
  const [mask, sign] = [2 ** width - 1, 2 ** (width - 1)].map((bits) => splat(type, `0x${bits.toString(16)}i`));
  const extend = (a: Typed): string => `((${a.code} & ${mask}) ^ ${sign}) - ${sign}`;
  return { type, code: helpers.define(`${tagOf(type)}_wrap`, type, [value], extend) };
}

/** The same bits, as an integer of the same width and the given signedness. */
export function reinterpret(helpers: Helpers, value: Typed, signed: boolean): Typed {
  return isSigned(value.type) === signed ? value : wrap(helpers, heldAs(withSign(value.type, signed), value));
}

/** The type that holds a value's raw bits. */
export function bitsType(type: Numeric): Numeric {
  return withScalar(type, isWide(type) ? { kind: 'int', bits: 64, signed: false } : U32);
}

export function toBits(helpers: Helpers, value: Typed): string {
  const { type } = value;
  if (type.scalar.kind === 'bool') return builtin(typeName(bitsType(type)), value);
  if (isF32(type)) return builtin(`bitcast<${typeName(bitsType(type))}>`, value);
  return reinterpret(helpers, value, false).code;
}

export function fromBits(helpers: Helpers, type: Numeric, code: string): string {
  const bits = { type: bitsType(type), code };
  if (type.scalar.kind === 'bool') return `(${code} != ${splat(bits.type, '0u')})`;
  if (isF32(type)) return builtin(`bitcast<${typeName(type)}>`, helpers.atRunTime(bits));
  if (!isSigned(type) || widthOf(type) >= 32) return heldAs(type, bits).code;
  // The upper bits are zero already, so this needs no mask.
  const sign = splat(type, `0x${(2 ** (widthOf(type) - 1)).toString(16)}i`);
  const extend = (a: Typed): string => `(${heldAs(type, a).code} ^ ${sign}) - ${sign}`;
  return helpers.define(`${tagOf(type)}_from_bits`, type, [bits], extend);
}

/** An integer of up to 32 bits at another such width. `signed` says how it is extended. */
export function resize(helpers: Helpers, value: Typed, to: Numeric, signed: boolean): Typed {
  if (widthOf(to) < widthOf(value.type)) return wrap(helpers, heldAs(to, value));
  const extended = heldAs(to, reinterpret(helpers, value, signed));
  const fits = signed === isSigned(to) || (!signed && widthOf(to) > widthOf(value.type));
  return fits ? extended : wrap(helpers, extended);
}

/** A scalar integer of any width at any other. */
export function resizeScalar(helpers: Helpers, value: Typed, to: Scalar, signed: boolean): Typed {
  const type = single(to);
  if (isWide(value.type)) {
    if (isWide(type)) return { type, code: value.code };
    return resize(helpers, { type: single(U32), code: `${value.code}.x` }, type, false);
  }
  if (!isWide(type)) return resize(helpers, value, type, signed);
  const word = reinterpret(helpers, value, signed);
  return { type, code: signed ? helpers.call('i64_from_i32', word) : builtin('vec2u', word, '0u') };
}

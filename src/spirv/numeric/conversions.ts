import type { Numeric } from '../types.ts';
import { reinterpret, resize, resizeScalar } from './bits.ts';
import { fromReal, toReal, widenToF32 } from './float-formats.ts';
import {
  callLibrary,
  inHelper,
  type Instruction,
  type Lowering,
  type Operation,
  type Operations,
  perComponent,
} from './operation.ts';
import {
  builtin,
  F32,
  I32,
  I64,
  isF32,
  isWide,
  scalarTag,
  single,
  tagOf,
  type Typed,
  typeName,
  widthOf,
  withScalar,
  withSign,
} from './representation.ts';
import {
  allOf,
  AS_RESULT,
  type Constraint,
  constraint,
  FLOAT,
  INTEGER,
  RESULT_COMPONENTS,
  signature,
} from './signature.ts';

const isDirected = ({ options }: Instruction): boolean => (options.roundingMode ?? 'RTE') !== 'RTE';

/** Names a conversion's helpers, as in `f64_to_f16_rtz`. */
function nameOf(at: Instruction): string {
  const { roundingMode, saturate } = at.options;
  const rounding = isDirected(at) ? `_${roundingMode?.toLowerCase()}` : '';
  return `to_${scalarTag(at.result.scalar)}${rounding}${saturate ? '_saturating' : ''}`;
}

function eachComponent(at: Instruction, value: Typed, lowerScalar: Lowering): string {
  return perComponent(nameOf(at), lowerScalar)(at, value);
}

function inScalarHelper(at: Instruction, value: Typed, body: Lowering): string {
  return eachComponent(at, value, inHelper(nameOf(at), body));
}

function convertInteger(signed: boolean): Lowering {
  return (at, value) => {
    if (!isWide(value.type) && !isWide(at.result)) return resize(at.helpers, value, at.result, signed).code;
    return eachComponent(at, value, ({ helpers, result }, a) => resizeScalar(helpers, a, result.scalar, signed).code);
  };
}

/** From f32 to a narrower float, to nearest. */
function narrowFromF32(at: Instruction, value: Typed): string {
  if (isF32(at.result)) return value.code;
  const name = `f32_to_${scalarTag(at.result.scalar)}`;
  const saturate = widthOf(at.result) === 8 ? [String(at.options.saturate ?? false)] : [];
  return eachComponent(at, value, ({ helpers }, a) => helpers.call(name, a, ...saturate));
}

const convertFloat: Lowering = (at, value) => {
  if (tagOf(value.type) === tagOf(at.result)) return value.code;
  if (isF32(at.result) && !isWide(value.type)) {
    return eachComponent(at, value, callLibrary(`${scalarTag(value.type.scalar)}_to_f32`));
  }
  // Every narrow float is an f32 exactly, so that route rounds once too.
  if (!isWide(value.type) && !isWide(at.result) && !isDirected(at)) return narrowFromF32(at, widenToF32(at, value));
  return inScalarHelper(at, value, (scalar, a) => fromReal(scalar, toReal(scalar, a)));
};

/** Whether f32 holds every integer of a type that the float format does not overflow on. */
function roundsOnceThroughF32(from: Numeric, to: Numeric): boolean {
  return !isWide(from) && !isWide(to) && (widthOf(from) < 32 || scalarTag(to.scalar) !== 'bf16');
}

function integerToFloat(signed: boolean): Lowering {
  return (at, operand) => {
    const value = reinterpret(at.helpers, operand, signed);
    if (isDirected(at) || !roundsOnceThroughF32(value.type, at.result)) {
      return inScalarHelper(at, value, (scalar, a) => {
        const wide = resizeScalar(at.helpers, a, I64, signed);
        return fromReal(scalar, builtin('real_from_integer', wide, String(signed)));
      });
    }
    if (isF32(at.result) && !signed && widthOf(value.type) === 32) {
      return eachComponent(at, value, callLibrary('u32_to_f32'));
    }
    const type = withScalar(at.result, F32);
    return narrowFromF32(at, { type, code: builtin(typeName(type), value) });
  };
}

function floatToInteger(signed: boolean): Lowering {
  return (at, value) => {
    if (isWide(value.type) || isWide(at.result)) {
      return inScalarHelper(at, value, (scalar, a) => {
        const code = builtin('real_to_integer', toReal(scalar, a), `${widthOf(at.result)}u`, String(signed));
        return resizeScalar(at.helpers, { type: single(I64), code }, at.result.scalar, signed).code;
      });
    }
    const type = withSign(withScalar(at.result, I32), signed);
    return resize(at.helpers, { type, code: builtin(typeName(type), widenToF32(at, value)) }, at.result, signed).code;
  };
}

function conversion(to: Constraint, from: Constraint, lower: Lowering, total = true): Operation {
  return { signature: signature(to, allOf(from, RESULT_COMPONENTS)), lower, total };
}

export const CONVERSIONS: Operations = {
  OpUConvert: conversion(INTEGER, INTEGER, convertInteger(false)),
  OpSConvert: conversion(INTEGER, INTEGER, convertInteger(true)),
  OpFConvert: conversion(FLOAT, FLOAT, convertFloat),
  OpConvertUToF: conversion(FLOAT, INTEGER, integerToFloat(false)),
  OpConvertSToF: conversion(FLOAT, INTEGER, integerToFloat(true)),
  OpConvertFToU: conversion(INTEGER, FLOAT, floatToInteger(false), false),
  OpConvertFToS: conversion(INTEGER, FLOAT, floatToInteger(true), false),
  OpQuantizeToF16: {
    signature: signature(constraint('of 32-bit floats', isF32), AS_RESULT),
    lower: perComponent('quantize_to_f16', callLibrary('f32_quantize_to_f16')),
    total: true,
  },
};

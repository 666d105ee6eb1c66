// Instances of each family of instructions, for a given type.

import { bothMembers, input, inputOf, instruction, uniform } from './expressions.ts';
import { FLOAT_OPERATIONS } from './float-reference.ts';
import {
  ALL_RELATIONS,
  BIT_COUNTS,
  EXTENDED,
  INTEGER_ARITHMETIC,
  INTEGER_COMPARISONS,
  SHIFTS,
} from './integer-reference.ts';
import { bitsIn, FLOATS, INTEGERS, otherSign, shaped, typeOf } from './types.ts';
import { operationSignature } from '../index.ts';

const names = Object.keys;

/** With `mixed`, the operands' signedness alternates, starting from the one that the result lacks. */
export function integerArithmetic(tag, mixed = false) {
  const operands = (name) =>
    Array.from({ length: operationSignature(name).operandCount }, (_, i) =>
      mixed && i % 2 === 0 ? otherSign(tag) : tag,
    );
  return [
    ...names(INTEGER_ARITHMETIC).map((name) => instruction(name, tag, operands(name))),
    ...names(INTEGER_COMPARISONS).map((name) => instruction(name, shaped('bool', tag), operands(name))),
    ...names(EXTENDED).flatMap((name) => bothMembers(name, [tag, tag], [tag, tag])),
  ];
}

/** `other` is the scalar type of distances, offsets and counts. */
export function bitOperations(tag, other, mixed = false) {
  const width = bitsIn(tag);
  const base = mixed ? otherSign(tag) : tag;
  const distance = inputOf(shaped(other, tag), (row, i) => (row + (row >> 4) + i) % width);
  const field = [
    inputOf(other, (row) => row % (width + 1)),
    inputOf(other, (row) => (row * 7 + (row >> 3)) % (width + 1)),
  ];
  return [
    ...names(SHIFTS).map((name) => instruction(name, tag, [base, distance])),
    ...names(BIT_COUNTS).map((name) => instruction(name, shaped(other, tag), [base])),
    instruction('OpBitFieldUExtract', tag, [tag, ...field]),
    instruction('OpBitFieldSExtract', tag, [tag, ...field]),
    instruction('OpBitFieldInsert', tag, [tag, tag, ...field]),
  ];
}

export function dotProducts(result, factor) {
  return ['OpUDot', 'OpSDot', 'OpSUDot'].flatMap((name) => [
    instruction(name, result, [factor, otherSign(factor)]),
    instruction(`${name}AccSat`, result, [factor, factor, result]),
  ]);
}

export function logic(tag) {
  const connectives = ['And', 'Or', 'Equal', 'NotEqual', 'Not'].map((name) => uniform(`OpLogical${name}`, tag));
  return tag === 'bool' ? connectives : [...connectives, uniform('OpAny', tag, 'bool'), uniform('OpAll', tag, 'bool')];
}

export function selections(tag) {
  return [...new Set(['bool', shaped('bool', tag)])].map((condition) =>
    instruction('OpSelect', tag, [condition, tag, tag]),
  );
}

export function floatArithmetic(tag) {
  const [scalar] = tag.split('x');
  const exponent = inputOf(shaped('i32', tag), (row, i) =>
    row % 7 ? ((row * 37) % 65) - 32 + i : input('i32').valueAt(row)[0],
  );
  const ofVectors = () => [
    instruction('OpVectorTimesScalar', tag, [tag, scalar]),
    instruction('OpDot', scalar, [tag, tag], { noContraction: true }),
  ];
  return [
    ...names(FLOAT_OPERATIONS).map((name) => uniform(name, tag)),
    ...bothMembers('GLSL.ModfStruct', [tag, tag], [tag]),
    ...bothMembers('GLSL.FrexpStruct', [tag, shaped('i32', tag)], [tag]),
    instruction('GLSL.Ldexp', tag, [tag, exponent]),
    ...(tag === scalar ? [] : ofVectors()),
  ];
}

export function floatComparisons(tag) {
  const relations = names(ALL_RELATIONS).flatMap((relation) => [`OpFOrd${relation}`, `OpFUnord${relation}`]);
  return [...relations, 'OpIsNan', 'OpIsInf'].map((name) => uniform(name, tag, shaped('bool', tag)));
}

/** Every conversion of a value to a float, or to an integer of the same signedness as the instruction. */
export function conversions(tag, value = input(tag), options = {}) {
  const isFloat = value.type.scalar.kind === 'float';
  const convert = (name, to) => instruction(name, shaped(to, tag), [value], options);
  const floats = FLOATS.filter((to) => shaped(to, tag) !== tag && (!options.saturate || bitsIn(to) === 8));
  const toFloats = floats.map((to) =>
    convert(isFloat ? 'OpFConvert' : tag.startsWith('i') ? 'OpConvertSToF' : 'OpConvertUToF', to),
  );
  if (names(options).length > 0) return toFloats;
  const toInteger = (to) =>
    isFloat
      ? [convert(to.startsWith('i') ? 'OpConvertFToS' : 'OpConvertFToU', to)]
      : [convert('OpSConvert', to), convert('OpUConvert', to)];
  return [...toFloats, ...INTEGERS.flatMap(toInteger)];
}

const NUMBER_TYPES = [...INTEGERS, ...FLOATS].flatMap((tag) => [tag, `${tag}x2`, `${tag}x3`, `${tag}x4`]);
const sizeOf = (tag) => bitsIn(tag) * typeOf(tag).components;

export function bitcasts(tag) {
  return NUMBER_TYPES.filter((to) => to !== tag && sizeOf(to) === sizeOf(tag)).map((to) =>
    uniform('OpBitcast', tag, to),
  );
}

export function exactPacking() {
  return [
    uniform('GLSL.PackHalf2x16', 'f32x2', 'u32'),
    uniform('GLSL.UnpackHalf2x16', 'u32', 'f32x2'),
    uniform('GLSL.PackDouble2x32', 'u32x2', 'f64'),
    uniform('GLSL.UnpackDouble2x32', 'f64', 'u32x2'),
    uniform('OpQuantizeToF16', 'f32'),
    uniform('OpQuantizeToF16', 'f32x3'),
  ];
}

/** Every instance with an exact result, for a scalar or vector type. */
export function exactInstances(tag) {
  const { kind } = typeOf(tag).scalar;
  if (kind === 'bool') return [...logic(tag), ...selections(tag)];
  const common = [...selections(tag), ...conversions(tag), ...bitcasts(tag)];
  if (kind === 'float') return [...common, ...floatArithmetic(tag), ...floatComparisons(tag)];
  return [...common, ...integerArithmetic(tag), ...integerArithmetic(tag, true), ...bitOperations(tag, 'i32')];
}

// What an instruction gives: for each component its bits, ANY_NAN, or nothing where the result may differ between GPUs.

import * as floats from './float-reference.ts';
import { ALL_RELATIONS, clamp, EXTENDED, INTEGER_OPERATIONS } from './integer-reference.ts';
import { typeOf } from './types.ts';

const { ANY_NAN, decode, encode, FLOAT_OPERATIONS, fraction } = floats;
const [F16, F32] = ['f16', 'f32'].map((tag) => typeOf(tag).scalar);

const isNormalF32 = (x) => Math.abs(x) >= 2 ** -126 && Number.isFinite(x);
const isDenormalF32 = (x) => x !== 0 && Math.abs(x) < 2 ** -126;
const INEXACT_IN_F32 = new Set(['OpFDiv', 'OpFRem', 'OpFMod', 'GLSL.Fma', 'GLSL.Sqrt', 'GLSL.Fract']);

function floatOperation(name, scalar, values) {
  const bits = FLOAT_OPERATIONS[name](scalar, ...values);
  if (scalar !== F32 || name === 'OpFmaKHR' || bits === undefined) return bits;
  const isSafe = (x) => x === 0 || isNormalF32(x) || (name.startsWith('GLSL.N') && Number.isNaN(x));
  return !INEXACT_IN_F32.has(name) && values.every(isSafe) && isNormalF32(decode(F32, bits)) ? bits : undefined;
}

function floatToInteger(x, { bits }, signed) {
  if (!Number.isFinite(x)) return undefined;
  const whole = BigInt(Math.trunc(x));
  return (signed ? BigInt.asIntN : BigInt.asUintN)(bits, whole) === whole ? whole : undefined;
}

function frexp(scalar, x, member) {
  if (!Number.isFinite(x)) return undefined;
  const exponent = x === 0 ? 0 : floats.floorLog2(fraction(Math.abs(x))) + 1;
  return member ? BigInt(exponent) : scaled(scalar, x, -exponent);
}

function scaled(scalar, x, exponent) {
  if (!Number.isFinite(x) || x === 0) return encode(scalar, x);
  return floats.round(scalar, floats.timesPowerOfTwo(fraction(x), Math.max(-3000, Math.min(3000, exponent))));
}

function modf(scalar, x, member) {
  if (member) return floatOperation('GLSL.Trunc', scalar, [x]);
  const bits = encode(scalar, Math.abs(x) === Infinity ? Math.sign(x) * 0 : x % 1);
  return scalar !== F32 || (isNormalF32(x) && x % 1 !== 0) ? bits : undefined;
}

function compare(name, scalar, [a, b]) {
  const [, order, relation] = /^OpF(Ord|Unord)(.*)/.exec(name);
  if (Number.isNaN(a) || Number.isNaN(b)) return order === 'Unord';
  return scalar === F32 && [a, b].some(isDenormalF32) ? undefined : ALL_RELATIONS[relation](a, b);
}

function ofComponent({ name, options, member }, result, scalars, bits) {
  const [from] = scalars;
  if (name === 'OpSelect') return bits[0] ? bits[1] : bits[2];
  if (name in INTEGER_OPERATIONS) return INTEGER_OPERATIONS[name](from.bits, ...bits);
  if (name in EXTENDED) return EXTENDED[name](from.bits, ...bits) >> BigInt(member * from.bits);
  if (name === 'OpConvertUToF') return floats.round(result, [bits[0], 1n], options);
  if (name === 'OpConvertSToF') return floats.round(result, [BigInt.asIntN(from.bits, bits[0]), 1n], options);

  const x = decode(from, bits[0]);
  if (name === 'GLSL.Ldexp') return scaled(result, x, Number(BigInt.asIntN(scalars[1].bits, bits[1])));
  const values = bits.map((pattern) => decode(from, pattern));
  if (name in FLOAT_OPERATIONS) return floatOperation(name, result, values);
  if (/^OpF(Ord|Unord)/.test(name)) return compare(name, from, values);
  return {
    OpVectorTimesScalar: () => floatOperation('OpFMul', result, values),
    OpFConvert: () => encode(result, x, options),
    OpConvertFToU: () => floatToInteger(x, result, false),
    OpConvertFToS: () => floatToInteger(x, result, true),
    OpIsNan: () => Number.isNaN(x),
    OpIsInf: () => Math.abs(x) === Infinity,
    OpQuantizeToF16() {
      const half = decode(F16, encode(F16, x));
      return encode(F32, Math.abs(half) < 2 ** -14 ? half * 0 : half);
    },
    'GLSL.FrexpStruct': () => frexp(from, x, member),
    'GLSL.ModfStruct': () => modf(from, x, member),
  }[name]();
}

function bitcast(result, from, bits) {
  if (bits.includes(ANY_NAN)) return undefined;
  const all = bits.reduce((whole, part, i) => whole | (part << BigInt(i * from.scalar.bits)), 0n);
  return Array.from({ length: result.components }, (_, i) => all >> BigInt(i * result.scalar.bits));
}

function integerDot(name, { bits: width }, types, [a, b, [accumulator] = []]) {
  const read = (bits, type, signed) => {
    const lanes = type.components > 1 ? bits : bitcast(typeOf('u8x4'), type, bits);
    return lanes.map((lane) =>
      (signed ? BigInt.asIntN : BigInt.asUintN)(type.components > 1 ? type.scalar.bits : 8, lane),
    );
  };
  const signed = name.startsWith('OpS');
  const right = read(b, types[1], name.startsWith('OpSDot'));
  const total = read(a, types[0], signed).reduce((partial, lane, i) => partial + lane * right[i], 0n);
  if (accumulator === undefined) return [total];
  const fit = (value) => (signed ? BigInt.asIntN : BigInt.asUintN)(width, value);
  const low = signed ? -(1n << BigInt(width - 1)) : 0n;
  return fit(total) === total ? [clamp(total + fit(accumulator), low, fit(low - 1n))] : undefined;
}

function floatDot(scalar, a, b) {
  const step = (name, ...bits) =>
    bits.includes(undefined)
      ? undefined
      : floatOperation(
          name,
          scalar,
          bits.map((x) => decode(scalar, x)),
        );
  return [a.map((x, i) => step('OpFMul', x, b[i])).reduce((total, x) => step('OpFAdd', total, x))];
}

function ofVectors(instruction, types, args) {
  const { name, type } = instruction;
  const [first] = args;
  if (name === 'OpBitcast' || name.endsWith('Double2x32')) return bitcast(type, types[0], first);
  if (name === 'OpAny') return [first.includes(1n)];
  if (name === 'OpAll') return [!first.includes(0n)];
  if (name === 'OpDot') return floatDot(type.scalar, ...args);
  if (/^Op[SU]+Dot/.test(name)) return integerDot(name, type.scalar, types, args);
  if (name === 'GLSL.PackHalf2x16')
    return bitcast(
      type,
      typeOf('f16x2'),
      first.map((x) => encode(F16, decode(F32, x))),
    );
  if (name === 'GLSL.UnpackHalf2x16')
    return [0n, 16n].map((at) => encode(F32, decode(F16, (first[0] >> at) & 0xffffn)));
  const scalars = types.map(({ scalar }) => scalar);
  return Array.from({ length: type.components }, (_, i) =>
    ofComponent(
      instruction,
      type.scalar,
      scalars,
      args.map((arg) => arg[i] ?? arg[0]),
    ),
  );
}

/** The value of an expression of `expressions.ts` in one row. */
export function evaluate(expression, row) {
  if (!expression.args) return expression.valueAt(row);
  const { type, args } = expression;
  const values = args.map((arg) => evaluate(arg, row));
  const types = args.map((arg) => arg.type);
  const results = values.some((value) => value.includes(undefined)) ? undefined : ofVectors(expression, types, values);
  return (results ?? Array(type.components).fill(undefined)).map((value) =>
    value === undefined || value === ANY_NAN ? value : BigInt.asUintN(type.scalar.bits ?? 1, BigInt(value)),
  );
}

import { nth, times } from '../lists.ts';
import type { NumericConstant } from './constants.ts';
import { type NumericType, widthOf } from './types.ts';

type Rule = (a: bigint, b: bigint, c: bigint) => bigint | boolean | undefined;

const shift = (move: (a: bigint, b: bigint) => bigint): Rule => {
  return (a, b) => (b >= 0n && b < 64n ? move(a, b) : undefined);
};
const divide = (by: (a: bigint, b: bigint) => bigint): Rule => {
  return (a, b) => (b === 0n ? undefined : by(a, b));
};

const ON_UNSIGNED: Record<string, Rule> = {
  OpIAdd: (a, b) => a + b,
  OpISub: (a, b) => a - b,
  OpIMul: (a, b) => a * b,
  OpSNegate: (a) => -a,
  OpUDiv: divide((a, b) => a / b),
  OpUMod: divide((a, b) => a % b),
  OpUConvert: (a) => a,
  OpNot: (a) => ~a,
  OpBitwiseAnd: (a, b) => a & b,
  OpBitwiseOr: (a, b) => a | b,
  OpBitwiseXor: (a, b) => a ^ b,
  OpShiftLeftLogical: shift((a, b) => a << b),
  OpShiftRightLogical: shift((a, b) => a >> b),
  OpLogicalAnd: (a, b) => a & b,
  OpLogicalOr: (a, b) => a | b,
  OpLogicalNot: (a) => a === 0n,
  OpLogicalEqual: (a, b) => a === b,
  OpLogicalNotEqual: (a, b) => a !== b,
  OpSelect: (a, b, c) => (a ? b : c),
  OpIEqual: (a, b) => a === b,
  OpINotEqual: (a, b) => a !== b,
  OpULessThan: (a, b) => a < b,
  OpULessThanEqual: (a, b) => a <= b,
  OpUGreaterThan: (a, b) => a > b,
  OpUGreaterThanEqual: (a, b) => a >= b,
};

const ON_SIGNED: Record<string, Rule> = {
  OpSDiv: divide((a, b) => a / b),
  OpSRem: divide((a, b) => a % b),
  OpSMod: divide((a, b) => ((a % b) + b) % b),
  OpSConvert: (a) => a,
  OpShiftRightArithmetic: shift((a, b) => a >> b),
  OpSLessThan: (a, b) => a < b,
  OpSLessThanEqual: (a, b) => a <= b,
  OpSGreaterThan: (a, b) => a > b,
  OpSGreaterThanEqual: (a, b) => a >= b,
};

/** These are the integer and Boolean operations that `OpSpecConstantOp` allows. */
export function isFoldable(name: string): boolean {
  return name in ON_UNSIGNED || name in ON_SIGNED;
}

/** Nothing if the operation is not an integer or Boolean one, or if its result is undefined. */
export function fold(
  name: string,
  type: NumericType,
  operands: readonly NumericConstant[],
): NumericConstant | undefined {
  const keepsBits = name === 'OpBitcast' && nth(operands, 0).type.components === type.components;
  const rule = keepsBits ? (a: bigint) => a : (ON_UNSIGNED[name] ?? ON_SIGNED[name]);
  if (!rule) return undefined;
  const results = times(type.components, (component) => {
    const [a = 0n, b = 0n, c = 0n] = operands.map((operand) => {
      const bits = operand.bits[component] ?? nth(operand.bits, 0);
      return name in ON_SIGNED ? BigInt.asIntN(widthOf(operand.type), bits) : bits;
    });
    return rule(a, b, c);
  });
  const bits = results.flatMap((value) => (value === undefined ? [] : [BigInt.asUintN(widthOf(type), BigInt(value))]));
  return bits.length === type.components ? { kind: 'constant', type, bits } : undefined;
}

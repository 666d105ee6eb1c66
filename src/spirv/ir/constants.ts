import { nth, times } from '../lists.ts';
import { asNumeric, type NumericType, numericType, partType, type Type, U32, widthOf } from './types.ts';

export type Constant = NumericConstant | AggregateConstant;

export interface NumericConstant {
  kind: 'constant';
  type: NumericType;
  /** One pattern for each component. */
  bits: readonly bigint[];
}

export interface AggregateConstant {
  kind: 'aggregate';
  type: Type;
  /** None if it is all zeros; one if every part is the same. */
  parts: readonly Constant[];
}

export function scalarConstant(type: NumericType, value: number | bigint): NumericConstant {
  return { kind: 'constant', type, bits: [BigInt.asUintN(widthOf(type), BigInt(value))] };
}

export function u32(value: number): NumericConstant {
  return scalarConstant(U32, value);
}

export function zero(type: Type): Constant {
  if (type.kind !== 'numeric') return { kind: 'aggregate', type, parts: [] };
  return { kind: 'constant', type, bits: times(type.components, () => 0n) };
}

/** A single part is repeated. */
export function composeConstant(type: Type, parts: readonly Constant[]): Constant {
  if (type.kind !== 'numeric') return { kind: 'aggregate', type, parts };
  const bits = parts.flatMap((part) => (part.kind === 'constant' ? part.bits : []));
  return { kind: 'constant', type, bits: times(type.components, (index) => bits[index] ?? nth(bits, 0)) };
}

export function constantPart(whole: Constant, index: number): Constant {
  if (whole.kind === 'constant') return scalarConstant(numericType(whole.type.scalar), nth(whole.bits, index));
  return whole.parts[index] ?? whole.parts[0] ?? zero(partType(whole.type, index));
}

/** An integer scalar's value, read with the sign that its type has. */
export function integerValue(constant: Constant): number {
  const { scalar } = asNumeric(constant.type);
  const bits = constant.kind === 'constant' ? nth(constant.bits, 0) : 0n;
  return Number(scalar.kind === 'int' && scalar.signed ? BigInt.asIntN(scalar.bits, bits) : bits);
}

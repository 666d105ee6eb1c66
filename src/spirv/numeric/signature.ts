import type { Numeric } from '../types.ts';
import { tagOf, widthOf } from './representation.ts';

/** Gives what a type should have been, or nothing if it is right. */
export type Constraint = (type: Numeric, result: Numeric, first: Numeric) => string | undefined;

export interface OperationSignature {
  /** 2 for the instructions that give a struct, which `operationPair` writes. */
  resultCount: number;
  operandCount: number;
  /** What is wrong with these types, or nothing. */
  check(results: Numeric | readonly Numeric[], operands: readonly Numeric[]): string | undefined;
}

export function constraint(expected: string, holds: (...types: Parameters<Constraint>) => boolean): Constraint {
  return (...types) => (holds(...types) ? undefined : expected);
}

export function allOf(...constraints: Constraint[]): Constraint {
  return (...types) => constraints.reduce<string | undefined>((found, next) => found ?? next(...types), undefined);
}

export const ANY: Constraint = () => undefined;
export const BOOLEAN = constraint('Boolean', (type) => type.scalar.kind === 'bool');
export const INTEGER = constraint('of an integer type', (type) => type.scalar.kind === 'int');
export const FLOAT = constraint('of a floating-point type', (type) => type.scalar.kind === 'float');
export const SCALAR = constraint('a scalar', (type) => type.components === 1);
export const VECTOR = constraint('a vector', (type) => type.components > 1);
export const AS_RESULT = constraint("of the result's type", (type, result) => tagOf(type) === tagOf(result));
export const AS_FIRST = constraint("of the first operand's type", (type, _, first) => tagOf(type) === tagOf(first));
export const RESULT_COMPONENTS = constraint(
  'as long as the result',
  (type, result) => type.components === result.components,
);
export const RESULT_SCALAR = constraint(
  "made of the result's component type",
  (type, result) => tagOf({ ...type, components: result.components }) === tagOf(result),
);
export const RESULT_WIDTH = constraint('as wide as the result', (type, result) => widthOf(type) === widthOf(result));
export const FIRST_WIDTH = constraint(
  'as wide as the first operand',
  (type, _, first) => widthOf(type) === widthOf(first),
);

export const repeated = (count: number, operand: Constraint): Constraint[] => Array<Constraint>(count).fill(operand);

export function signature(results: Constraint | Constraint[], ...operands: Constraint[]): OperationSignature {
  const resultConstraints = [results].flat();
  const constraints = [...resultConstraints, ...operands];
  const resultCount = resultConstraints.length;
  const placeOf = (i: number): string => {
    if (i >= resultCount) return `operand ${i - resultCount + 1}`;
    return resultCount === 1 ? 'the result' : `member ${i} of the result`;
  };
  return {
    resultCount,
    operandCount: operands.length,
    check(resultTypes, operandTypes) {
      const types = [resultTypes, operandTypes].flat();
      const [result] = types;
      const [first] = operandTypes;
      if (!first || operandTypes.length !== operands.length) {
        return `it has ${operandTypes.length} operands, but takes ${operands.length}`;
      }
      if (!result || types.length !== constraints.length) return `its result must have ${resultCount} parts`;
      for (const [i, type] of types.entries()) {
        const expected = constraints[i]?.(type, result, first);
        if (expected) return `${placeOf(i)} is ${tagOf(type)}, but must be ${expected}`;
      }
      return undefined;
    },
  };
}

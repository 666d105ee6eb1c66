import { describe, type MatrixType, matrixType, type NumericType, numericType } from '../../ir/types.ts';
import { nth } from '../../lists.ts';
import type { Definitions } from '../definitions.ts';
import type { Instruction } from '../instruction.ts';
import type { Check } from './instructions.ts';

function matrix(ids: Definitions, at: Instruction, index: number): MatrixType {
  const type = ids.typeOf(at, nth(at.arguments, index));
  return type.kind === 'matrix' ? type : at.fail(`operand ${index + 1} is ${describe(type)}, but must be a matrix`);
}

function square(ids: Definitions, at: Instruction): MatrixType {
  const type = matrix(ids, at, 0);
  return type.length === type.element.components ? type : at.fail('its matrix must be square');
}

function rowOf({ element, length }: MatrixType): NumericType {
  return numericType(element.scalar, length);
}

export const MATRIX_CHECKS: Record<string, Check> = {
  'GLSL.Determinant': (ids, at) => ids.expectResult(at, numericType(square(ids, at).element.scalar)),
  'GLSL.MatrixInverse': (ids, at) => ids.expectResult(at, square(ids, at)),

  OpTranspose(ids, at) {
    const type = matrix(ids, at, 0);
    ids.expectResult(at, matrixType(rowOf(type), type.element.components));
  },

  OpMatrixTimesScalar(ids, at) {
    const type = matrix(ids, at, 0);
    ids.expect(at, 'the scalar', ids.operand(at, 1), numericType(type.element.scalar));
    ids.expectResult(at, type);
  },

  OpMatrixTimesVector(ids, at) {
    const type = matrix(ids, at, 0);
    ids.expect(at, 'the vector', ids.operand(at, 1), rowOf(type));
    ids.expectResult(at, type.element);
  },

  OpVectorTimesMatrix(ids, at) {
    const type = matrix(ids, at, 1);
    ids.expect(at, 'the vector', ids.operand(at, 0), type.element);
    ids.expectResult(at, rowOf(type));
  },

  OpMatrixTimesMatrix(ids, at) {
    const [left, right] = [matrix(ids, at, 0), matrix(ids, at, 1)];
    ids.expect(at, 'a column of the right matrix', right.element, rowOf(left));
    ids.expectResult(at, matrixType(left.element, right.length));
  },

  OpOuterProduct(ids, at) {
    const type = ids.resultType(at);
    if (type.kind !== 'matrix') return at.fail('its result must be a matrix');
    ids.expect(at, 'the first vector', ids.operand(at, 0), type.element);
    ids.expect(at, 'the second vector', ids.operand(at, 1), rowOf(type));
  },
};

import type { Expression } from '../ir/program.ts';
import { partCount, partType, type Type } from '../ir/types.ts';
import { nth, remember, times } from '../lists.ts';
import type { Context, Lower } from './context.ts';

/** The result has the type of the first operand. */
function apply(context: Context, name: string, ...operands: Expression[]): Expression {
  return context.operation(name, nth(operands, 0).type, operands, context.options);
}

function scale(context: Context, vector: Expression, factor: Expression): Expression {
  return apply(context, 'OpVectorTimesScalar', vector, factor);
}

function transform(context: Context, columns: readonly Expression[], vector: Expression): Expression {
  const terms = context.parts(vector).map((factor, index) => scale(context, nth(columns, index), factor));
  return terms.reduce((sum, term) => apply(context, 'OpFAdd', sum, term));
}

/** By column and then row. */
function entriesOf(context: Context, matrix: Expression): Expression[][] {
  return context.parts(matrix).map((column) => context.parts(column));
}

function fromEntries(context: Context, type: Type, entry: (column: number, row: number) => Expression): Expression {
  const columnType = partType(type, 0);
  const column = (index: number) =>
    context.construct(
      columnType,
      times(partCount(columnType), (row) => entry(index, row)),
    );
  return context.construct(type, times(partCount(type), column));
}

/** The determinants of a square matrix and of its parts, each worked out once. */
class Minors {
  readonly #entries: Expression[][];
  readonly #all: number[];
  readonly #known = new Map<string, Expression>();

  constructor(
    private readonly context: Context,
    matrix: Expression,
  ) {
    this.#entries = entriesOf(context, matrix);
    this.#all = [...this.#entries.keys()];
  }

  determinant(columns = this.#all, rows = this.#all): Expression {
    const [column = 0, ...others] = columns;
    const entry = (row: number) => nth(nth(this.#entries, column), row);
    if (others.length === 0) return entry(nth(rows, 0));
    return remember(this.#known, `${columns.join()} ${rows.join()}`, () =>
      rows
        .map((row) => apply(this.context, 'OpFMul', entry(row), this.determinant(others, without(rows, row))))
        .reduce((sum, term, index) => apply(this.context, index % 2 ? 'OpFSub' : 'OpFAdd', sum, term)),
    );
  }

  cofactor(column: number, row: number): Expression {
    const minor = this.determinant(without(this.#all, column), without(this.#all, row));
    return (column + row) % 2 ? apply(this.context, 'OpFNegate', minor) : minor;
  }
}

function without(list: readonly number[], item: number): number[] {
  return list.filter((other) => other !== item);
}

/** The result has a part for each part of one operand. */
function mapParts(context: Context, operand: number, map: (part: Expression) => Expression): Expression {
  return context.construct(context.resultType, context.parts(context.operand(operand)).map(map));
}

export const MATRICES: Record<string, Lower> = {
  OpMatrixTimesScalar: (context) => mapParts(context, 0, (column) => scale(context, column, context.operand(1))),
  OpOuterProduct: (context) => mapParts(context, 1, (factor) => scale(context, context.operand(0), factor)),
  OpMatrixTimesVector: (context) => transform(context, context.parts(context.operand(0)), context.operand(1)),
  'GLSL.Determinant': (context) => new Minors(context, context.operand(2)).determinant(),

  OpVectorTimesMatrix(context) {
    const type = partType(context.resultType, 0);
    return mapParts(context, 1, (column) =>
      context.operation('OpDot', type, [context.operand(0), column], context.options),
    );
  },

  OpMatrixTimesMatrix(context) {
    const left = context.parts(context.operand(0));
    return mapParts(context, 1, (column) => transform(context, left, column));
  },

  OpTranspose(context) {
    const entries = entriesOf(context, context.operand(0));
    return fromEntries(context, context.resultType, (column, row) => nth(nth(entries, row), column));
  },

  'GLSL.MatrixInverse'(context) {
    const minors = new Minors(context, context.operand(2));
    const determinant = minors.determinant();
    return fromEntries(context, context.resultType, (column, row) =>
      apply(context, 'OpFDiv', minors.cofactor(row, column), determinant),
    );
  },
};

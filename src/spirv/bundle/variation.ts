import type { Expression, Label, Statement, Variable } from '../ir/program.ts';
import { bodiesOf, expressionsOf, visitExpression, visitStatements, writtenBy } from '../ir/trees.ts';
import type { Separated } from './separate.ts';

/** A set of the axes of the invocation's id: 1 for x, 2 for y and 4 for z. */
export type Axes = number;
export const AXES = [0, 1, 2] as const;

/** A bundle has this many invocations along each of its axes: a word of bytes. */
export const WIDTH = 4;

/** Along which of a bundle's axes each thing may differ between its invocations. */
export class Variation {
  private readonly variables = new Map<Variable, Axes>();
  /** The loops and switches that invocations leave at different times. */
  private readonly leftUnevenly = new Set<Label>();
  private hasChanged = false;
  /** Whether some invocations of a bundle may return before others, after which they have nothing in common. */
  returnsUnevenly = false;

  constructor({ body, ids }: Separated, axes: Axes) {
    for (const [axis, id] of ids.entries()) this.variables.set(id, axes & (1 << axis));
    do {
      this.hasChanged = false;
      this.spread(body);
    } while (this.hasChanged);
  }

  ofVariable(variable: Variable): Axes {
    return this.variables.get(variable) ?? 0;
  }

  of(expression: Expression): Axes {
    let axes = 0;
    visitExpression(expression, (node) => (axes |= node.kind === 'variable' ? this.ofVariable(node.variable) : 0));
    return axes;
  }

  /** With all that it holds. */
  ofStatement(statement: Statement): Axes {
    let axes = 0;
    visitStatements([statement], (inner) => {
      for (const expression of expressionsOf(inner)) axes |= this.of(expression);
    });
    return axes;
  }

  /** Whether it is a branch or a loop through which all invocations of a bundle take the same path. */
  isShared(statement: Statement): boolean {
    if (bodiesOf(statement).length === 0 || ('label' in statement && this.leftUnevenly.has(statement.label)))
      return false;
    return expressionsOf(statement).every((condition) => this.of(condition) === 0);
  }

  private spread(body: readonly Statement[]): void {
    for (const statement of body) {
      if (this.isShared(statement)) for (const inner of bodiesOf(statement)) this.spread(inner);
      else this.spreadThrough(statement);
    }
  }

  /** The statement is repeated as a whole, so each repetition needs its own of whatever it assigns. */
  private spreadThrough(whole: Statement): void {
    const axes = this.ofStatement(whole);
    if (axes === 0) return;
    visitStatements([whole], (statement) => {
      for (const variable of writtenBy(statement)) {
        this.hasChanged ||= this.ofVariable(variable) !== axes;
        this.variables.set(variable, axes);
      }
      if (statement.kind === 'return') this.returnsUnevenly = true;
      if (statement.kind !== 'break' && statement.kind !== 'continue') return;
      this.hasChanged ||= !this.leftUnevenly.has(statement.label);
      this.leftUnevenly.add(statement.label);
    });
  }
}

/** Nothing if the invocations of such a bundle would part for good. */
export function findVariation(separated: Separated, axes: Axes): Variation | undefined {
  const variation = new Variation(separated, axes);
  return variation.returnsUnevenly ? undefined : variation;
}

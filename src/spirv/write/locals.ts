import type { Statement, Variable } from '../ir/program.ts';
import { bodiesOf, expressionsOf, visitExpression, writtenBy } from '../ir/trees.ts';
import { remember } from '../lists.ts';

/** A pair of braces. */
interface Scope {
  depth: number;
  /** The statement that has the braces. */
  owner?: Place;
  outermostLoop?: Place;
}

interface Place {
  statement: Statement;
  scope: Scope;
}

interface Usage {
  first: Place;
  /** Whether the first mention gives the whole variable a value. */
  startsAssigned: boolean;
  /** The innermost scope that has every mention. */
  common: Scope;
  writes: number;
  last: number;
}

/** Decides where each local variable of a function is declared: at its first assignment, wherever that can be. */
export class Locals {
  /** Variables to declare, without a value, before a statement. */
  readonly before = new Map<Statement, Variable[]>();
  /** The assignments that declare their variable. */
  readonly keywords = new Map<Statement, 'let' | 'var'>();
  readonly #usages = new Map<Variable, Usage>();
  readonly #ends = new Map<Statement, number>();
  #position = 0;

  constructor(body: readonly Statement[]) {
    this.#survey(body, { depth: 0 });
    for (const [variable, { first, startsAssigned, common, writes }] of this.#usages) {
      if (startsAssigned && first.scope === common) {
        // Drivers copy a `let` array each time that it is indexed at run time.
        const isValue = variable.space === 'temporary' || variable.type.kind === 'numeric';
        this.keywords.set(first.statement, writes === 1 && isValue ? 'let' : 'var');
        continue;
      }
      // It may carry a value from one iteration to the next, so it goes outside every loop.
      let place = common.outermostLoop ?? first;
      while (place.scope.depth > common.depth && place.scope.owner) place = place.scope.owner;
      remember(this.before, place.statement, () => []).push(variable);
    }
  }

  isUsedAfter(variable: Variable, loop: Statement): boolean {
    return (this.#usages.get(variable)?.last ?? 0) > (this.#ends.get(loop) ?? 0);
  }

  #survey(body: readonly Statement[], scope: Scope): void {
    for (const statement of body) {
      const place = { statement, scope };
      const target = statement.kind === 'assign' ? statement.target : undefined;
      this.#position++;
      for (const expression of expressionsOf(statement)) {
        const assigns = expression === target && target.kind === 'variable';
        visitExpression(expression, (node) => node.kind === 'variable' && this.#mention(node.variable, place, assigns));
      }
      for (const variable of writtenBy(statement)) {
        const usage = this.#usages.get(variable);
        if (usage) usage.writes++;
      }
      const outermostLoop = scope.outermostLoop ?? (statement.kind === 'loop' ? place : undefined);
      for (const inner of bodiesOf(statement))
        this.#survey(inner, { depth: scope.depth + 1, owner: place, outermostLoop });
      if (statement.kind === 'loop') this.#ends.set(statement, this.#position);
    }
  }

  #mention(variable: Variable, first: Place, startsAssigned: boolean): void {
    if (variable.space !== 'temporary' && variable.space !== 'function') return;
    const usage = remember(this.#usages, variable, () => ({
      first,
      startsAssigned,
      common: first.scope,
      writes: 0,
      last: 0,
    }));
    usage.last = this.#position;
    let { scope } = first;
    while (scope !== usage.common) {
      if (scope.depth > usage.common.depth) scope = scope.owner?.scope ?? usage.common;
      else usage.common = usage.common.owner?.scope ?? scope;
    }
  }
}

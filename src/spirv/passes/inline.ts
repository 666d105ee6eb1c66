import type { Expression, Statement, Variable } from '../ir/program.ts';
import {
  bodiesOf,
  expressionsOf,
  hasEffect,
  isConstant,
  mapBodies,
  mapExpression,
  mapExpressions,
  operandsOf,
  visitExpression,
  writtenBy,
} from '../ir/trees.ts';
import { nth, remember } from '../lists.ts';

/** Keeps lines short enough to read, and well within WGSL's limit on nesting. */
const MAX_DEPTH = 8;
const MAX_NODES = 24;

/** What a read depends on. A call may change any global, so they all count as one. */
type Location = Variable | 'globals' | 'resources';

interface Span {
  start: number;
  end: number;
}

interface Temporary {
  position: number;
  uses: number;
  lastUse: number;
  /** The outermost loop that has the last use but not the definition. */
  loop?: Span;
}

/**
 * Moves each temporary's expression to its use, where nothing that it reads can change on the way. Statements are
 * numbered in the order of the text. As a definition dominates its uses, all that can run between the two are the
 * statements between them, and those of a loop that the definition is outside.
 */
export function inlineTemporaries(body: Statement[]): Statement[] {
  return new Inliner(body).rewrite(body);
}

function temporaryOf(statement: Statement): Variable | undefined {
  if (statement.kind !== 'assign' || statement.target.kind !== 'variable') return undefined;
  return statement.target.variable.space === 'temporary' ? statement.target.variable : undefined;
}

function locationOf(variable: Variable): Location {
  return variable.space === 'private' || variable.space === 'workgroup' ? 'globals' : variable;
}

/** A variable or a fixed part of one, which costs nothing to repeat. */
function isPlainRead(value: Expression): boolean {
  if (value.kind === 'variable') return value.variable.space !== 'workgroup';
  return value.kind === 'part' && isConstant(nth(value.operands, 1)) && isPlainRead(nth(value.operands, 0));
}

function depthOf(value: Expression): number {
  return operandsOf(value).reduce((deepest, operand) => Math.max(deepest, 1 + depthOf(operand)), 0);
}

class Inliner {
  readonly #temporaries = new Map<Variable, Temporary>();
  readonly #writes = new Map<Location, number[]>();
  readonly #replacements = new Map<Variable, Expression>();
  #position = 0;

  constructor(body: readonly Statement[]) {
    this.#survey(body, []);
  }

  #survey(body: readonly Statement[], loops: Span[]): void {
    for (const statement of body) {
      const position = ++this.#position;
      for (const expression of expressionsOf(statement)) {
        visitExpression(expression, (node) => {
          const temporary = node.kind === 'variable' ? this.#temporaries.get(node.variable) : undefined;
          if (!temporary) return;
          temporary.uses++;
          temporary.lastUse = position;
          temporary.loop = loops.find(({ start }) => start > temporary.position);
        });
      }
      const defined = temporaryOf(statement);
      if (defined) this.#temporaries.set(defined, { position, uses: 0, lastUse: position });
      for (const location of changedBy(statement)) remember(this.#writes, location, () => []).push(position);

      const span = { start: position, end: position };
      if (statement.kind === 'loop') loops.push(span);
      for (const inner of bodiesOf(statement)) this.#survey(inner, loops);
      if (statement.kind === 'loop') loops.pop();
      span.end = this.#position + 1;
    }
  }

  rewrite(body: readonly Statement[]): Statement[] {
    const replace = (node: Expression) => (node.kind === 'variable' && this.#replacements.get(node.variable)) || node;
    const kept: Statement[] = [];
    for (const original of body) {
      const statement = mapExpressions(original, (expression) => mapExpression(expression, replace));
      const variable = temporaryOf(statement);
      const temporary = variable && this.#temporaries.get(variable);
      if (temporary && statement.kind === 'assign' && this.#canMove(statement.value, temporary)) {
        this.#replacements.set(variable, statement.value);
      } else {
        kept.push(mapBodies(statement, (inner) => this.rewrite(inner)));
      }
    }
    return kept;
  }

  #canMove(value: Expression, { position, uses, lastUse, loop }: Temporary): boolean {
    if (hasEffect(value) || depthOf(value) >= MAX_DEPTH) return false;
    if (!isPlainRead(value) && (uses > 1 || loop)) return false;
    const end = loop?.end ?? lastUse;
    let nodes = 0;
    let changes = false;
    visitExpression(value, (node) => {
      nodes++;
      const location = readBy(node);
      changes ||= location !== undefined && this.#nextWrite(location, position) < end;
    });
    return !changes && nodes <= MAX_NODES;
  }

  #nextWrite(location: Location, after: number): number {
    const positions = this.#writes.get(location) ?? [];
    let [low, high] = [0, positions.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (nth(positions, middle) > after) high = middle;
      else low = middle + 1;
    }
    return positions[low] ?? Infinity;
  }
}

function readBy(node: Expression): Location | undefined {
  if (node.kind === 'variable' || node.kind === 'shared-word') return locationOf(node.variable);
  return node.kind === 'site' ? 'resources' : undefined;
}

/** Control flow counts as a change to resources, so that a read reports its fault on the same paths as before. */
function changedBy(statement: Statement): Location[] {
  if (statement.kind === 'barrier') return ['globals', 'resources'];
  if (statement.kind !== 'assign' && statement.kind !== 'evaluate') return ['resources'];
  const variables = writtenBy(statement).map(locationOf);
  return hasEffect(statement.value) ? [...variables, 'globals', 'resources'] : variables;
}

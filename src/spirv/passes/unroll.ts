import type { Constant } from '../ir/constants.ts';
import { fold } from '../ir/fold.ts';
import type { Expression, Statement, StatementOf, Variable } from '../ir/program.ts';
import {
  assign,
  exitCondition,
  expressionsOf,
  isConstant,
  mapBodies,
  mapExpression,
  mapExpressions,
  rootOf,
  someExpression,
  visitStatements,
  writtenBy,
} from '../ir/trees.ts';
import { asNumeric } from '../ir/types.ts';
import { nth } from '../lists.ts';

const MAX_TRIPS = 16;
const MAX_STATEMENTS = 128;
/** How far before a loop its counter's first value is looked for. */
const MAX_LOOK_BACK = 16;

/** Whether a node is cheaper once the counter is a constant. */
type Gain = (node: Expression, counter: Variable) => boolean;

/**
 * Unrolls short counted loops whose counter indexes a local array or vector. With fixed indices a driver keeps the
 * array in registers; with a run-time one, some keep it in memory, at several times the cost.
 */
export function unrollShortLoops(body: readonly Statement[], gainsAt: Gain = isLocalIndexing): Statement[] {
  const out: Statement[] = [];
  for (const original of body) {
    const statement = mapBodies(original, (inner) => unrollShortLoops(inner, gainsAt));
    if (statement.kind !== 'loop' || !unroll(statement, out, gainsAt)) out.push(statement);
  }
  return out;
}

function unroll(loop: StatementOf<'loop'>, out: Statement[], gainsAt: Gain): boolean {
  const [step] = loop.continuing;
  const exit = exitCondition(loop.body[0], loop.label);
  if (!exit || loop.continuing.length > 1 || step?.kind !== 'assign' || step.target.kind !== 'variable') return false;
  const counter = step.target.variable;
  const start = counter.space === 'function' ? findStart(out, counter) : undefined;
  if (!start) return false;

  const values: Constant[] = [];
  let value: Expression = start.value;
  for (;;) {
    if (!isConstant(value) || values.length > MAX_TRIPS) return false;
    const done = substitute(exit, counter, value);
    if (done.kind !== 'constant') return false;
    if (done.bits[0]) break;
    values.push(value);
    value = substitute(step.value, counter, value);
  }
  const body = loop.body.slice(1);
  if (!isWorthUnrolling(body, loop.label, counter, values.length, gainsAt)) return false;

  const copy = (statements: readonly Statement[], constant: Constant): Statement[] =>
    statements.map((statement) =>
      mapBodies(
        mapExpressions(statement, (expression) => substitute(expression, counter, constant)),
        (inner) => copy(inner, constant),
      ),
    );
  out.splice(start.index, 1);
  out.push(...values.flatMap((constant) => copy(body, constant)), assign(step.target, value, step.line));
  return true;
}

/** The assignment to the counter, if only plain assignments that do not use it stand between that and the loop. */
function findStart(before: readonly Statement[], counter: Variable): { index: number; value: Expression } | undefined {
  for (let index = before.length - 1; index >= Math.max(before.length - MAX_LOOK_BACK, 0); index--) {
    const statement = nth(before, index);
    if (statement.kind !== 'assign') break;
    const { target, value } = statement;
    if (target.kind === 'variable' && target.variable === counter) return { index, value };
    if (mentions(target, counter) || mentions(value, counter)) break;
  }
  return undefined;
}

export function mentions(expression: Expression, variable: Variable): boolean {
  return someExpression(expression, (node) => node.kind === 'variable' && node.variable === variable);
}

function isLocalIndexing(node: Expression, counter: Variable): boolean {
  return node.kind === 'part' && rootOf(node)?.space !== 'workgroup' && mentions(nth(node.operands, 1), counter);
}

function isWorthUnrolling(body: readonly Statement[], label: number, counter: Variable, trips: number, gainsAt: Gain) {
  // A check that an index is uniform tells one iteration from the next.
  const needsIterations = (node: Expression) => node.kind === 'site' && node.site.index === 'dynamic';
  let [size, gains, prevented] = [0, false, false];
  visitStatements(body, (statement) => {
    const has = (test: (node: Expression) => boolean) =>
      expressionsOf(statement).some((root) => someExpression(root, test));
    prevented ||= ++size * trips > MAX_STATEMENTS || has(needsIterations) || writtenBy(statement).includes(counter);
    prevented ||= (statement.kind === 'break' || statement.kind === 'continue') && statement.label === label;
    gains ||= !prevented && has((node) => gainsAt(node, counter));
  });
  return gains && !prevented;
}

function substitute(expression: Expression, variable: Variable, value: Constant): Expression {
  return mapExpression(expression, (node) => {
    if (node.kind === 'variable' && node.variable === variable) return value;
    if (node.kind !== 'operation') return node;
    const known = node.operands.filter((operand) => operand.kind === 'constant');
    return (known.length === node.operands.length && fold(node.name, asNumeric(node.type), known)) || node;
  });
}

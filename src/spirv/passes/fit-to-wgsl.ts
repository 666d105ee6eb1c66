import type { Program, ProgramFunction, Statement, Variable } from '../ir/program.ts';
import { bodiesOf } from '../ir/trees.ts';
import { BOOL, U32 } from '../ir/types.ts';
import type { Site } from '../reflection.ts';
import { flatten } from './flatten.ts';
import { analyseUniformity } from './uniformity.ts';

/** WGSL allows 127 levels, where a statement and its braces are one each. The rest is left for flattened loops. */
const MAX_HEIGHT = 60;
export const MAX_LOOP_DEPTH = 24;

/** A function's parameters and body as they are to be written. */
export type Form = Pick<ProgramFunction, 'parameters' | 'body'>;

/** Without recursion, which would take several calls for each of hundreds of levels. */
function innermostFirst(body: readonly Statement[]): Statement[] {
  const statements = [...body];
  for (const statement of statements) for (const inner of bodiesOf(statement).flat()) statements.push(inner);
  return statements.reverse();
}

/** Flattens what is nested more deeply than WGSL allows. */
export function limitNesting(code: ProgramFunction): Statement[] {
  const heights = new Map<Statement, number>();
  const heightOf = (statement: Statement) => heights.get(statement) ?? 0;
  const tallest = (body: readonly Statement[]) => body.reduce((most, inner) => Math.max(most, heightOf(inner)), 0);
  for (const statement of innermostFirst(code.body)) {
    const isElseIf = statement.kind === 'if' && statement.reject.length === 1 && statement.reject[0]?.kind === 'if';
    const levels = (index: number) => (statement.kind === 'if' ? 2 - Number(isElseIf && index === 1) : 3);
    const height = bodiesOf(statement).reduce((most, body, index) => Math.max(most, levels(index) + tallest(body)), 0);
    if (height > 0) heights.set(statement, height);
  }
  if (tallest(code.body) <= MAX_HEIGHT) return code.body;
  return flatten(code, { opens: (statement) => heightOf(statement) > MAX_HEIGHT });
}

/**
 * WGSL refuses a barrier unless it can prove that all invocations reach it. Where it could not, the control flow
 * around every barrier is flattened, which gives new forms to the functions that have one.
 */
export function placeBarriers({ functions }: Program, isUniform: (site: Site) => boolean): Map<ProgramFunction, Form> {
  const forms = new Map<ProgramFunction, Form>();
  const entry = functions.at(-1);
  const uniformity = entry?.synchronises ? analyseUniformity(functions, isUniform) : undefined;
  if (!uniformity || uniformity.accepted) return forms;

  const waiting = new Set<Statement>();
  const opens = (statement: Statement) => waiting.has(statement);
  const ballot: Variable = { name: 'ballot', type: U32, space: 'workgroup' };
  for (const code of functions.filter(({ synchronises }) => synchronises)) {
    for (const statement of innermostFirst(code.body)) {
      const value = 'value' in statement ? statement.value : undefined;
      const waits = statement.kind === 'barrier' || (value?.kind === 'call' && value.callee.synchronises);
      if (waits || bodiesOf(statement).some((body) => body.some(opens))) waiting.add(statement);
    }
    const active: Variable | undefined =
      code === entry ? undefined : { name: 'called', type: BOOL, space: 'parameter' };
    const body = flatten(code, { opens, ballot, active, untouched: active ? 0 : uniformity.settledStatements });
    forms.set(code, { parameters: active ? [...code.parameters, active] : code.parameters, body });
  }
  return forms;
}

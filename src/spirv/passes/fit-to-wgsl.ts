import type { Program, ProgramFunction, Statement, Variable } from '../ir/program.ts';
import { bodiesOf } from '../ir/trees.ts';
import { BOOL, U32 } from '../ir/types.ts';
import { remember } from '../lists.ts';
import type { Site } from '../reflection.ts';
import { flatten } from './flatten.ts';
import { analyseUniformity } from './uniformity.ts';

/** WGSL allows 127 levels, where a statement and its braces are one each. The rest is left for flattened loops. */
const MAX_HEIGHT = 60;
export const MAX_LOOP_DEPTH = 24;

/** A function's parameters and body as they are to be written. */
export type Form = Pick<ProgramFunction, 'parameters' | 'body'>;

/** Flattens what is nested more deeply than WGSL allows. */
export function limitNesting(code: ProgramFunction): Statement[] {
  const heights = new Map<Statement, number>();
  const tallest = (body: readonly Statement[]) => body.reduce((most, inner) => Math.max(most, heightOf(inner)), 0);
  function heightOf(statement: Statement): number {
    const bodies = bodiesOf(statement);
    if (bodies.length === 0) return 0;
    return remember(heights, statement, () => {
      const isElseIf = statement.kind === 'if' && statement.reject.length === 1 && statement.reject[0]?.kind === 'if';
      const levels = (index: number) => (statement.kind === 'if' ? 2 - Number(isElseIf && index === 1) : 3);
      return bodies.reduce((most, body, index) => Math.max(most, levels(index) + tallest(body)), 0);
    });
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

  const known = new Map<Statement, boolean>();
  const opens = (statement: Statement): boolean =>
    remember(known, statement, () => {
      const value = 'value' in statement ? statement.value : undefined;
      const waits = statement.kind === 'barrier' || (value?.kind === 'call' && value.callee.synchronises);
      return waits || bodiesOf(statement).some((body) => body.some(opens));
    });
  const ballot: Variable = { name: 'ballot', type: U32, space: 'workgroup' };
  for (const code of functions.filter(({ synchronises }) => synchronises)) {
    const active: Variable | undefined =
      code === entry ? undefined : { name: 'called', type: BOOL, space: 'parameter' };
    const body = flatten(code, { opens, ballot, active, untouched: active ? 0 : uniformity.settledStatements });
    forms.set(code, { parameters: active ? [...code.parameters, active] : code.parameters, body });
  }
  return forms;
}

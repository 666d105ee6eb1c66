import type { Statement, Variable } from '../ir/program.ts';
import { expressionsOf, hasEffect, mapBodies, rootOf, visitExpression, visitStatements } from '../ir/trees.ts';
import { remember } from '../lists.ts';

/** The local variable that the statement assigns, in whole or in part. */
function localTarget(statement: Statement): Variable | undefined {
  const root = statement.kind === 'assign' ? rootOf(statement.target) : undefined;
  return root?.space === 'temporary' || root?.space === 'function' ? root : undefined;
}

/** A read of a resource stays even if it is unused, because it may have a fault to report. */
function mustRun(statement: Statement): boolean {
  return statement.kind !== 'assign' || hasEffect(statement.value) || statement.value.kind === 'site';
}

/** Drops the local variables that nothing depends on. It is for statements that each stand for one instruction. */
export function dropDeadVariables(body: readonly Statement[]): Statement[] {
  const live = new Set<Variable>();
  const sources = new Map<Variable, Variable[]>();
  visitStatements(body, (statement) => {
    const target = localTarget(statement);
    const list = target && !mustRun(statement) ? remember(sources, target, () => []) : undefined;
    for (const expression of expressionsOf(statement)) {
      if (expression.kind === 'variable' && statement.kind === 'assign' && expression === statement.target) continue;
      visitExpression(expression, (node) => {
        if (node.kind !== 'variable') return;
        if (list) list.push(node.variable);
        else live.add(node.variable);
      });
    }
  });
  for (const variable of live) for (const source of sources.get(variable) ?? []) live.add(source);
  inheritNames(body, live);

  function sweep(statements: readonly Statement[]): Statement[] {
    const kept: Statement[] = [];
    for (const statement of statements) {
      const target = localTarget(statement);
      if (!target || live.has(target) || statement.kind !== 'assign') kept.push(mapBodies(statement, sweep));
      else if (mustRun(statement)) kept.push({ kind: 'evaluate', value: statement.value, line: statement.line });
    }
    return kept;
  }
  return sweep(body);
}

/** An optimiser often leaves the stores to a variable that it has replaced. They say what to call its replacements. */
function inheritNames(body: readonly Statement[], live: ReadonlySet<Variable>): void {
  const inherited = new Set<Variable>();
  visitStatements(body, (statement) => {
    if (statement.kind !== 'assign' || statement.target.kind !== 'variable' || statement.value.kind !== 'variable')
      return;
    const [to, from] = [statement.target.variable, statement.value.variable];
    const [heir, source] = live.has(to) ? [to, inherited.has(from) ? from : undefined] : [from, to];
    if (heir.name || !source?.name) return;
    heir.name = source.name;
    inherited.add(heir);
  });
}

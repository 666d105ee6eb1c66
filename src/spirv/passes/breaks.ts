import { scalarConstant } from '../ir/constants.ts';
import type { Expression, Label, Statement } from '../ir/program.ts';
import { assign, local, mapBodies, when } from '../ir/trees.ts';
import { BOOL } from '../ir/types.ts';
import { remember } from '../lists.ts';

/** WGSL's `break` leaves only the innermost loop or switch. One that must go further sets a flag, tested after each. */
export function breakOneLevelAtATime(body: readonly Statement[]): Statement[] {
  const flags = new Map<Label, Expression>();
  const flagFor = (label: Label) => remember(flags, label, () => local('leaving', BOOL));

  /** Adds to `escapes` the labels beyond `innermost` that are broken out of. */
  function rewrite(statements: readonly Statement[], innermost: Label, escapes: Set<Label>): Statement[] {
    return statements.flatMap((statement): Statement[] => {
      const { line } = statement;
      if (statement.kind === 'break' && statement.label !== innermost) {
        escapes.add(statement.label);
        return [
          assign(flagFor(statement.label), scalarConstant(BOOL, 1), line),
          { kind: 'break', label: innermost, line },
        ];
      }
      if (statement.kind !== 'loop' && statement.kind !== 'switch') {
        return [mapBodies(statement, (inner) => rewrite(inner, innermost, escapes))];
      }
      const beyond = new Set<Label>();
      const rewritten = mapBodies(statement, (inner) => rewrite(inner, statement.label, beyond));
      for (const label of beyond) if (label !== innermost) escapes.add(label);
      return [
        ...[...beyond].map((label) => assign(flagFor(label), scalarConstant(BOOL, 0), line)),
        rewritten,
        ...[...beyond].map((label) => when(flagFor(label), [{ kind: 'break', label: innermost, line }], line)),
      ];
    });
  }
  return rewrite(body, 0, new Set());
}

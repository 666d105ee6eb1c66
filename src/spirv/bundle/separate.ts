import { integerValue } from '../ir/constants.ts';
import type { Expression, ProgramFunction, Statement, Variable } from '../ir/program.ts';
import {
  assign,
  isConstant,
  mapBodies,
  mapExpression,
  mapExpressions,
  operation,
  use,
  visitStatements,
  writtenBy,
} from '../ir/trees.ts';
import { asNumeric, isScalar, numericType, U32 } from '../ir/types.ts';
import { nth } from '../lists.ts';

export const GLOBAL_ID = 'global_invocation_id';

/** An entry point in which each axis of the invocation's id, and each read of memory, is a variable of its own. */
export interface Separated {
  readonly body: readonly Statement[];
  /** The body does not use it, and leaves `ids` to be assigned. */
  readonly globalId: Variable;
  readonly ids: readonly Variable[];
}

/** Without this, all that came from `uvec2 at = gl_GlobalInvocationID.xy` would seem to depend on every axis. */
export function separate({ body, builtIns }: ProgramFunction): Separated {
  const [globalId = { name: GLOBAL_ID, type: numericType(U32.scalar, 3), space: 'built-in' }] = builtIns;
  const ids = [...'xyz'].map((axis): Variable => ({ name: `id_${axis}`, type: U32, space: 'temporary' }));
  /** The variables that only ever hold parts of the id. */
  const aliases = new Map<Variable, readonly Expression[]>([[globalId, ids.map(use)]]);
  const writes = new Map<Variable, number>();
  visitStatements(body, (statement) => {
    for (const variable of writtenBy(statement)) writes.set(variable, (writes.get(variable) ?? 0) + 1);
  });

  function idPartsOf(node: Expression): readonly Expression[] | undefined {
    if (node.kind === 'variable') return ids.includes(node.variable) ? [node] : aliases.get(node.variable);
    if (isConstant(node) || node.type.kind !== 'numeric') return undefined;
    const [first, index] = node.operands;
    const parts = first && idPartsOf(first);
    if (!parts) return undefined;
    if (node.kind === 'swizzle') return node.components.map((at) => nth(parts, at));
    if (node.kind === 'part') {
      const part = index && isConstant(index) ? parts[integerValue(index)] : undefined;
      return part && [part];
    }
    if (node.kind === 'construct') {
      const all = node.operands.map(idPartsOf);
      return all.every((some) => some !== undefined) ? all.flat() : undefined;
    }
    const scalar = numericType(node.type.scalar);
    const keepsBits = isScalar(scalar, 'int') && parts.length === node.type.components;
    const isCast = node.kind === 'operation' && node.name === 'OpBitcast' && keepsBits;
    return isCast ? parts.map((part) => operation('OpBitcast', scalar, part)) : undefined;
  }

  function resolve(node: Expression): Expression {
    const parts = idPartsOf(node);
    if (!parts) return node;
    return asNumeric(node.type).components === 1
      ? nth(parts, 0)
      : { kind: 'construct', type: node.type, operands: parts };
  }

  function rewrite(statement: Statement): Statement[] {
    const reads: Statement[] = [];
    const takeRead = (node: Expression): Expression => {
      if (node.kind !== 'site' || !['tensor-read', 'load'].includes(node.site.operation)) return node;
      const bits = use({ name: 'bits', type: node.type, space: 'temporary' });
      reads.push(assign(bits, node, statement.line));
      return bits;
    };
    const rewritten = mapExpressions(statement, (root) => mapExpression(root, (node) => takeRead(resolve(node))));
    return [...reads, mapBodies(rewritten, (inner) => inner.flatMap(rewrite))];
  }

  const separated = body.flatMap((statement) => {
    const { target, value } = statement.kind === 'assign' ? statement : {};
    const parts = target?.kind === 'variable' && writes.get(target.variable) === 1 && value && idPartsOf(value);
    if (!parts) return rewrite(statement);
    aliases.set(target.variable, parts);
    return [];
  });
  return { body: separated, globalId, ids };
}

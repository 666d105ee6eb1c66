import { integerValue, u32 } from '../ir/constants.ts';
import type { Expression, ProgramFunction, Statement, Variable } from '../ir/program.ts';
import { isConstant, mapBodies, mapExpression, mapExpressions } from '../ir/trees.ts';
import { mentions, unrollShortLoops } from '../passes/unroll.ts';
import type { Shader, Site } from '../reflection.ts';
import { elementBytes, rankOf } from './layout.ts';

/** Puts numbers for the size queries whose answer is fixed. */
export function specialiseSizes(shader: Shader, fixedSize: (site: Site, axis: number) => number | undefined): Shader {
  return rewrite(shader, (node) => {
    if (node.kind !== 'site' || !['tensor-size', 'length'].includes(node.site.operation)) return node;
    const [, axis = u32(0)] = node.operands;
    const size = isConstant(axis) ? fixedSize(node.site, integerValue(axis)) : undefined;
    return size === undefined ? node : u32(size);
  });
}

/**
 * Unrolls the short loops that walk a row of narrow elements: with a constant column, finding an element's word and its
 * place in it costs nothing.
 */
export function unrollNarrowRows(shader: Shader): Shader {
  return rewrite(
    shader,
    (node) => node,
    (body) => unrollShortLoops(body, walksNarrowRow),
  );
}

function rewrite(
  shader: Shader,
  replace: (node: Expression) => Expression,
  finish = (body: Statement[]) => body,
): Shader {
  const copies = new Map<ProgramFunction, ProgramFunction>();
  const copyNode = (node: Expression): Expression =>
    node.kind === 'call' ? { ...node, callee: copies.get(node.callee) ?? node.callee } : replace(node);
  const copy = (body: Statement[]): Statement[] =>
    body.map((statement) =>
      mapBodies(
        mapExpressions(statement, (root) => mapExpression(root, copyNode)),
        copy,
      ),
    );
  for (const original of shader.program.functions)
    copies.set(original, { ...original, body: finish(copy(original.body)) });
  return { ...shader, program: { ...shader.program, functions: [...copies.values()] } };
}

function walksNarrowRow(node: Expression, counter: Variable): boolean {
  if (node.kind !== 'site') return false;
  const { resource, operation } = node.site;
  if (resource?.type.kind !== 'tensor' || operation === 'tensor-size' || elementBytes(resource) >= 4) return false;
  const column = node.operands[rankOf(resource)];
  return column !== undefined && mentions(column, counter);
}

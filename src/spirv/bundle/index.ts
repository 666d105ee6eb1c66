// Bundling gives the work of several neighbouring invocations to one. What they have in common is then done once, and
// their neighbouring elements are read and written as whole words. Invocations without barriers may run in any order,
// in step too, so the results are the same.
import { truthOf, UNKNOWN, type Bounds } from '../backend/bounds.ts';
import { boundConditions } from '../backend/coordinate-bounds.ts';
import { elementBytes } from '../backend/layout.ts';
import type { Expression, Statement } from '../ir/program.ts';
import { bodiesOf, expressionsOf, mapBodies, visitExpression } from '../ir/trees.ts';
import { nth } from '../lists.ts';
import type { Shader } from '../reflection.ts';
import { Interleaver } from './interleave.ts';
import { GLOBAL_ID, separate } from './separate.ts';
import { AXES, findVariation, WIDTH, type Axes } from './variation.ts';

type Triple = readonly [x: number, y: number, z: number];

export interface Bundled {
  readonly shader: Shader;
  /** The counts to dispatch it with. */
  readonly groups: Triple;
}

/** Each axis, and each pair of them. */
const CHOICES: readonly Axes[] = [0b001, 0b010, 0b100, 0b011, 0b101, 0b110];

/** The time to compile grows with the expressions, so a dispatch may have only as many as it can repay. */
const MOST_NODES = 3000;
const INVOCATIONS_PER_NODE = 16;
/** A CPU runs this many invocations of a workgroup at once. */
const SMALLEST_WORKGROUP = 4;

/** Rough times on a CPU adapter, where a plain expression takes 1. */
const COST = { invocation: 60, access: 20, storeInWord: 60, iterations: 8 };
/** It has to beat unrolling too. */
const LEAST_GAIN = 1.5;

const productOf = (counts: readonly number[]) => counts.reduce((product, count) => product * count);

/** Whether nothing ties the shader to its workgroups, or to state outside its entry point's variables. */
export function canBundle({ program: { functions, globals }, sites }: Shader): boolean {
  const entry = nth(functions, functions.length - 1);
  return (
    globals.length === 0 &&
    !entry.synchronises &&
    sites.every(({ operation }) => /^(tensor-.*|load|store|length)$/.test(operation)) &&
    functions.every((code) => [...code.builtIns].every(({ name }) => code === entry && name === GLOBAL_ID))
  );
}

/** The fastest bundling of a shader that `canBundle`, if any is worth it. It must have no fault to report. */
export function bundleInvocations(shader: Shader, groups: Triple): Bundled | undefined {
  const { functions } = shader.program;
  const entry = nth(functions, functions.length - 1);
  const plain = measure(entry.body);
  const mostNodes = Math.min(MOST_NODES, productOf([...groups, ...shader.workgroupSize]) / INVOCATIONS_PER_NODE);
  if (plain.nodes > mostNodes) return undefined;
  // The sizes that are fixed have become constants by now.
  const conditions = boundConditions(shader, { groups, size: () => UNKNOWN });
  const separated = separate({ ...entry, body: withoutIdleBranches(entry.body, conditions) });
  let best: Bundled | undefined;
  let leastCost = (COST.invocation + plain.cost) / LEAST_GAIN;
  for (const axes of CHOICES) {
    const grid = shrinkGrid(groups, shader.workgroupSize, axes);
    const variation = grid && findVariation(separated, axes);
    if (!variation) continue;
    const interleaver = new Interleaver(separated, variation, shader.sites);
    const body = interleaver.rewrite();
    const { nodes, cost } = measure(body);
    const costEach = (COST.invocation + cost) / WIDTH ** AXES.filter((axis) => axes & (1 << axis)).length;
    if (nodes > mostNodes || costEach >= leastCost) continue;
    leastCost = costEach;
    const builtIns = new Set([separated.globalId]);
    const program = { globals: [], functions: functions.with(-1, { ...entry, builtIns, body }) };
    best = { groups: grid.groups, shader: { ...shader, program, sites: interleaver.sites, workgroupSize: grid.size } };
  }
  return best;
}

/** Above all `if (x >= width) return`, where the workgroups cover the tensor exactly. No condition has an effect. */
function withoutIdleBranches(
  body: readonly Statement[],
  conditions: ReadonlyMap<Statement, readonly Bounds[]>,
): Statement[] {
  const prune = (inner: readonly Statement[]) => withoutIdleBranches(inner, conditions);
  return body.flatMap((statement) => {
    const truth = truthOf(conditions.get(statement)?.[0] ?? UNKNOWN);
    if (statement.kind !== 'if' || truth === undefined) return mapBodies(statement, prune);
    return prune(truth ? statement.accept : statement.reject);
  });
}

/** Fewer workgroups along each of the axes, or else narrower ones. */
function shrinkGrid(groups: Triple, size: Triple, axes: Axes) {
  const grid: Record<'groups' | 'size', [number, number, number]> = { groups: [...groups], size: [...size] };
  for (const axis of AXES) {
    if (!(axes & (1 << axis))) continue;
    const hasRoom = productOf(grid.size) >= WIDTH * SMALLEST_WORKGROUP;
    if (groups[axis] % WIDTH === 0) grid.groups[axis] /= WIDTH;
    else if (size[axis] % WIDTH === 0 && hasRoom) grid.size[axis] /= WIDTH;
    else return undefined;
  }
  return grid;
}

function measure(body: readonly Statement[]): { nodes: number; cost: number } {
  const total = { nodes: 0, cost: 0 };
  const add = ({ nodes, cost }: typeof total, times = 1) => {
    total.nodes += nodes;
    total.cost += cost * times;
  };
  for (const statement of body) {
    for (const root of expressionsOf(statement)) {
      visitExpression(root, (node) => {
        add(node.kind === 'call' ? measureCallee(node.callee.body) : { nodes: 1, cost: costOf(node) });
      });
    }
    for (const inner of bodiesOf(statement)) add(measure(inner), statement.kind === 'loop' ? COST.iterations : 1);
  }
  return total;
}

/** A driver inlines each call. Remembering keeps a deep tree of calls from taking exponential time here. */
const callees = new WeakMap<readonly Statement[], ReturnType<typeof measure>>();

function measureCallee(body: readonly Statement[]): ReturnType<typeof measure> {
  const measured = callees.get(body) ?? measure(body);
  callees.set(body, measured);
  return measured;
}

function costOf(node: Expression): number {
  if (node.kind !== 'site' || !node.site.resource)
    return node.kind === 'operation' || node.kind === 'from-bits' ? 1 : 0;
  const words = (elementBytes(node.site.resource) * (node.site.elementCount ?? 1)) / 4;
  return words < 1 && node.site.operation === 'tensor-write' ? COST.storeInWord : COST.access * Math.ceil(words);
}

import { rankOf } from '../backend/layout.ts';
import { u32 } from '../ir/constants.ts';
import type { Expression, Statement, Variable } from '../ir/program.ts';
import { assign, mapBodies, mapExpression, mapExpressions, operation, use } from '../ir/trees.ts';
import { arrayType, asNumeric, U32 } from '../ir/types.ts';
import { nth, remember, times } from '../lists.ts';
import type { Site } from '../reflection.ts';
import type { Separated } from './separate.ts';
import { AXES, WIDTH, type Axes, type Variation } from './variation.ts';

/** An invocation's place in its bundle. */
type Lane = readonly number[];

type Access = Expression & { kind: 'site' };

function lanesOf(axes: Axes): Lane[] {
  const along = (axis: number) => times(axes & (1 << axis) ? WIDTH : 1, (offset) => offset);
  return along(2).flatMap((z) => along(1).flatMap((y) => along(0).map((x) => [x, y, z])));
}

/** Writes an entry point for a whole bundle: each statement once for each of its invocations that it tells apart. */
export class Interleaver {
  /** The shader's own, and then one for each that has become an access to a run of elements. */
  readonly sites: Site[];
  private readonly runs = new Map<Site, Site>();
  private readonly copies = new Map<Variable, Map<string, Variable>>();

  constructor(
    private readonly separated: Separated,
    private readonly variation: Variation,
    sites: readonly Site[],
  ) {
    this.sites = [...sites];
  }

  rewrite(): Statement[] {
    const { ids, globalId, body } = this.separated;
    const assignIds = ids.flatMap((id, axis) => {
      const own: Expression = { kind: 'part', type: U32, operands: [use(globalId), u32(axis)] };
      const axes = this.variation.ofVariable(id);
      const first = operation('OpIMul', U32, own, u32(WIDTH));
      return lanesOf(axes).map((lane) =>
        assign(this.inLane(use(id), lane), axes ? operation('OpIAdd', U32, first, u32(nth(lane, axis))) : own),
      );
    });
    return [...assignIds, ...this.list(body)];
  }

  private list(body: readonly Statement[]): Statement[] {
    return body.flatMap((statement) => {
      if (this.variation.isShared(statement)) return mapBodies(statement, (inner) => this.list(inner));
      const axes = this.variation.ofStatement(statement);
      return this.asRuns(statement, axes) ?? lanesOf(axes).map((lane) => this.copy(statement, lane));
    });
  }

  private copy(statement: Statement, lane: Lane): Statement {
    return mapBodies(
      mapExpressions(statement, (root) => this.inLane(root, lane)),
      (inner) => inner.map((each) => this.copy(each, lane)),
    );
  }

  private inLane(root: Expression, lane: Lane): Expression {
    return mapExpression(root, (node) => {
      const axes = node.kind === 'variable' ? this.variation.ofVariable(node.variable) : 0;
      if (node.kind !== 'variable' || axes === 0) return node;
      const byLane = remember(this.copies, node.variable, () => new Map<string, Variable>());
      const key = lane.filter((_, axis) => axes & (1 << axis)).join();
      return use(remember(byLane, key, () => ({ ...node.variable })));
    });
  }

  /** One access for the neighbouring elements of neighbouring invocations, if that is what they reach. */
  private asRuns(statement: Statement, axes: Axes): Statement[] | undefined {
    const access = statement.kind === 'assign' || statement.kind === 'evaluate' ? statement.value : undefined;
    const axis = access?.kind === 'site' ? AXES.find((along) => this.walksRow(access, along)) : undefined;
    if (access?.kind !== 'site' || axis === undefined) return undefined;
    const site = remember(this.runs, access.site, () => {
      const run = { ...access.site, id: this.sites.length, elementCount: WIDTH };
      this.sites.push(run);
      return run;
    });
    return lanesOf(axes & ~(1 << axis)).flatMap((first): Statement[] => {
      const lanes = times(WIDTH, (offset) => first.with(axis, offset));
      const operands = access.operands.map((operand) => this.inLane(operand, first));
      if (statement.kind === 'assign') {
        const type = arrayType(access.type, WIDTH);
        const run = use({ name: 'run', type, space: 'temporary' });
        const element = (at: number): Expression => ({ kind: 'part', type: access.type, operands: [run, u32(at)] });
        return [
          assign(run, { ...access, site, type, operands }, statement.line),
          ...lanes.map((lane, at) => assign(this.inLane(statement.target, lane), element(at), statement.line)),
        ];
      }
      const data = nth(access.operands, operands.length - 1);
      const elements = lanes.map((lane) => this.inLane(data, lane));
      const run: Expression = { kind: 'construct', type: arrayType(data.type, WIDTH), operands: elements };
      return [{ kind: 'evaluate', value: { ...access, site, operands: operands.with(-1, run) }, line: statement.line }];
    });
  }

  /** Whether a step along the axis moves a single element's access one column on, and changes only its data besides. */
  private walksRow({ site, operands }: Access, axis: number): boolean {
    if (!['tensor-read', 'tensor-write'].includes(site.operation) || site.elementCount !== undefined || !site.resource)
      return false;
    const column = rankOf(site.resource);
    const others = site.operation === 'tensor-write' ? operands.slice(0, column) : operands.toSpliced(column, 1);
    return this.countsAlong(nth(operands, column), axis) && others.every((other) => !this.varies(other, axis));
  }

  /** Whether the value is the id along the axis, plus something that stays the same. */
  private countsAlong(value: Expression, axis: number): boolean {
    if (value.kind === 'variable') return value.variable === this.separated.ids[axis] && this.varies(value, axis);
    // A sum of parts does not carry from one to the next.
    if (!('operands' in value) || asNumeric(value.type).components > 1) return false;
    const [first, second] = value.operands;
    const name = value.kind === 'operation' ? value.name : value.kind;
    if (first && (name === 'to-index' || name === 'OpBitcast')) return this.countsAlong(first, axis);
    if (!first || !second || (name !== 'OpIAdd' && name !== 'OpISub')) return false;
    if (!this.varies(second, axis)) return this.countsAlong(first, axis);
    return name === 'OpIAdd' && !this.varies(first, axis) && this.countsAlong(second, axis);
  }

  private varies(value: Expression, axis: number): boolean {
    return (this.variation.of(value) & (1 << axis)) !== 0;
  }
}

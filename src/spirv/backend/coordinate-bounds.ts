import { constantPart, integerValue } from '../ir/constants.ts';
import type { Compound, Expression, Label, Statement, StatementOf, Variable } from '../ir/program.ts';
import { isConstant, negate, rootOf, writtenBy } from '../ir/trees.ts';
import { isScalar, partCount, partType, type Type } from '../ir/types.ts';
import type { Shader, Site } from '../reflection.ts';
import {
  between,
  BOUNDS_RULES,
  either,
  exactly,
  JOINING_RULES,
  ordered,
  UNKNOWN,
  widen,
  type Bounds,
} from './bounds.ts';
import { isImage, rankOf } from './layout.ts';

/** One entry for a Boolean or a 32-bit integer, or one for each part of a vector or a short array of them. */
type Value = readonly Bounds[];

/** A variable that is missing may hold anything. Code that cannot be reached has no state. */
type State = Map<Variable, Value>;

const LONGEST_ARRAY = 8;

/** Nested loops multiply the work. Past this, nothing is proved and every check stays. */
const MOST_STEPS = 300_000;

const COMPARISON = /^Op([US])(Less|Greater)Than(Equal)?$/;

export interface Givens {
  readonly groups: readonly number[] | undefined;
  /** What a size query can give. */
  size(site: Site, axis: number): Bounds;
}

/** Bounds on the coordinates of each tensor access, and on the byte offset of each buffer access. */
export function boundCoordinates(shader: Shader, givens: Givens): ReadonlyMap<Site, Value> {
  return analyse(shader, givens)?.coordinates ?? new Map();
}

/** Bounds on the condition of each `if`. */
export function boundConditions(shader: Shader, givens: Givens): ReadonlyMap<Statement, Value> {
  return analyse(shader, givens)?.conditions ?? new Map();
}

/** Interprets the program over intervals. */
function analyse(shader: Shader, givens: Givens): Analysis | undefined {
  const analysis = new Analysis(shader.workgroupSize, givens);
  // Callers come first, so that each function starts from all the arguments that it can get.
  for (const { parameters, body } of shader.program.functions.toReversed()) {
    const start = parameters.flatMap((variable) => {
      const value = analysis.arguments.get(variable);
      return value && variable.space === 'parameter' ? [[variable, value] as const] : [];
    });
    analysis.run(body, new Map(start));
  }
  return analysis.steps > MOST_STEPS ? undefined : analysis;
}

class Analysis {
  readonly coordinates = new Map<Site, Value>();
  readonly conditions = new Map<Statement, Value>();
  readonly arguments = new Map<Variable, Value>();
  steps = 0;
  private readonly jumps = { break: new Map<Label, State>(), continue: new Map<Label, State>() };
  private readonly builtIns: Record<string, Value | undefined>;

  constructor(
    size: readonly number[],
    private readonly givens: Givens,
  ) {
    const below = (count: number) => between(0, count - 1);
    this.builtIns = {
      local_invocation_id: size.map(below),
      local_invocation_index: [below(size.reduce((product, count) => product * count))],
      num_workgroups: givens.groups?.map(exactly),
      workgroup_id: givens.groups?.map(below),
      global_invocation_id: givens.groups?.map((count, axis) => below(count * (size[axis] ?? 1))),
    };
  }

  /** Changes the state that it is given, and returns the one after the statements. */
  run(body: readonly Statement[], start: State | undefined): State | undefined {
    let state = start;
    for (const statement of body) {
      if (!state || ++this.steps > MOST_STEPS) return undefined;
      state = this.step(statement, state);
    }
    return state;
  }

  private step(statement: Statement, state: State): State | undefined {
    const value = 'value' in statement && statement.value ? this.evaluate(statement.value, state) : [];
    switch (statement.kind) {
      case 'assign':
      case 'evaluate':
        return this.act(statement, value, state);
      case 'barrier':
        return state;
      case 'if': {
        note(this.conditions, statement, value);
        const accepted = this.run(statement.accept, this.assume(statement.value, this.copy(state)));
        return this.join(accepted, this.run(statement.reject, this.assume(negate(statement.value), state)));
      }
      case 'switch': {
        const ends = statement.clauses.map(({ body }) => this.run(body, this.copy(state)));
        return ends.reduce((a, b) => this.join(a, b), this.land('break', statement.label));
      }
      case 'loop':
        return this.loop(statement, state);
      case 'return':
        return undefined;
      default: {
        const waiting = this.jumps[statement.kind];
        waiting.set(statement.label, this.join(waiting.get(statement.label), state) ?? state);
        return undefined;
      }
    }
  }

  private act(statement: StatementOf<'assign' | 'evaluate'>, value: Value, state: State): State {
    if (statement.kind === 'assign') this.evaluate(statement.target, state);
    if (statement.value.kind === 'call') for (const variable of writtenBy(statement)) state.delete(variable);
    if (statement.kind === 'assign' && !this.set(statement.target, value, state)) {
      const root = rootOf(statement.target);
      if (root) state.delete(root);
    }
    return state;
  }

  /** Runs the body until the state at its head covers the one that comes round. */
  private loop({ label, body, continuing }: StatementOf<'loop'>, head: State): State | undefined {
    for (;;) {
      const end = this.join(this.run(body, this.copy(head)), this.land('continue', label));
      const next = this.run(continuing, end);
      const after = this.land('break', label);
      let isStable = true;
      for (const [variable, value] of next ? head : []) {
        const later = next?.get(variable);
        if (later === value) continue;
        const wider = value.map((bounds, at) => widen(bounds, later?.[at] ?? UNKNOWN));
        if (wider.every((bounds, at) => bounds === value[at])) continue;
        head.set(variable, wider);
        isStable = false;
      }
      if (isStable) return after;
    }
  }

  private land(kind: 'break' | 'continue', label: Label): State | undefined {
    const state = this.jumps[kind].get(label);
    this.jumps[kind].delete(label);
    return state;
  }

  /** Narrows the state to one in which the condition holds. */
  private assume(condition: Expression, state: State): State {
    if (condition.kind !== 'operation') return state;
    const { name, operands } = condition;
    const [first, second] = operands;
    if (name === 'OpLogicalAnd') for (const operand of operands) this.assume(operand, state);
    if (name === 'OpLogicalNot' && first?.kind === 'operation' && first.name === 'OpLogicalOr') {
      for (const operand of first.operands) this.assume(negate(operand), state);
    }
    const [, sign, direction, orEqual] = COMPARISON.exec(name) ?? [];
    if (!sign || !first || !second) return state;
    const [lower, upper] = direction === 'Less' ? [first, second] : [second, first];
    const [[a], [b]] = [this.evaluate(lower, state), this.evaluate(upper, state)];
    if (!a || !b) return state;
    const [narrowLower, narrowUpper] = ordered(a, b, orEqual ? 0 : 1, sign === 'S');
    this.set(lower, [narrowLower], state);
    this.set(upper, [narrowUpper], state);
    return state;
  }

  /** Returns false if the place is not one that is followed. */
  private set(place: Expression, value: Value, state: State): boolean {
    if (place.kind === 'variable') {
      // Other code may change the rest at any call or barrier.
      const isOwn = ['temporary', 'function', 'parameter', 'built-in'].includes(place.variable.space);
      if (!isOwn || value.every((bounds) => bounds === UNKNOWN)) return false;
      state.set(place.variable, value);
      return true;
    }
    const [whole, index] = place.kind === 'part' ? place.operands : [];
    if (whole?.kind !== 'variable' || !index || !isConstant(index) || !value[0]) return false;
    const parts = this.evaluate(whole, state);
    const at = integerValue(index);
    return parts[at] !== undefined && this.set(whole, parts.with(at, value[0]), state);
  }

  /** As many entries as the type has followed parts, which may be none. Visits every site in the expression. */
  private evaluate(expression: Expression, state: State): Value {
    this.steps++;
    const length = followedParts(expression.type);
    let known: readonly (Bounds | undefined)[] | undefined;
    if (expression.kind === 'variable') {
      const { variable } = expression;
      const value = state.get(variable) ?? (variable.space === 'built-in' ? this.builtIns[variable.name] : undefined);
      if (value) return value;
    } else if (isConstant(expression)) {
      const isWhole = partCount(expression.type) === 0;
      const part = (at: number) => exactly(integerValue(isWhole ? expression : constantPart(expression, at)) >>> 0);
      return Array.from({ length }, (_, at) => part(at));
    } else {
      known = this.compute(
        expression,
        expression.operands.map((operand) => this.evaluate(operand, state)),
      );
    }
    return Array.from({ length }, (_, at) => (known?.length === length ? known[at] : undefined) ?? UNKNOWN);
  }

  private compute(expression: Compound, operands: readonly Value[]): readonly (Bounds | undefined)[] | undefined {
    const [first = [], second = []] = operands;
    const onlyValue = (value: Value) => (value[0] && value[0].least === value[0].most ? value[0].least : -1);
    switch (expression.kind) {
      case 'part':
        return first.length > 0 ? [first[onlyValue(second)]] : undefined;
      case 'swizzle':
        return expression.components.map((at) => first[at]);
      case 'construct':
        return operands.flat();
      case 'from-bits':
      case 'to-bits':
        return [expression, ...expression.operands].some(({ type }) => isScalar(type, 'bool')) ? undefined : first;
      case 'to-index':
        return first.filter(({ most }) => most < 2 ** 31);
      case 'operation': {
        if (expression.name === 'OpBitcast') return first;
        const join = JOINING_RULES[expression.name];
        if (join) return [first.reduce((a, b) => join(a, b))];
        const rule = BOUNDS_RULES[expression.name];
        return rule && first.map((a, at) => rule(a, second[at] ?? UNKNOWN));
      }
      case 'call':
        for (const [at, parameter] of expression.callee.parameters.entries())
          note(this.arguments, parameter, operands[at] ?? []);
        return undefined;
      case 'site': {
        const { site } = expression;
        if (site.operation === 'tensor-size') return [this.givens.size(site, onlyValue(second))];
        if (site.operation === 'length') return [this.givens.size(site, 0)];
        if (!site.resource || isImage(site.resource.type)) return undefined;
        note(
          this.coordinates,
          site,
          operands.slice(1, 1 + rankOf(site.resource)).map(([bounds = UNKNOWN]) => bounds),
        );
        return undefined;
      }
      default:
        return undefined;
    }
  }

  private copy(state: State): State {
    this.steps += state.size >> 2;
    return new Map(state);
  }

  /** May change and return either. */
  private join(a: State | undefined, b: State | undefined): State | undefined {
    if (!a || !b) return a ?? b;
    for (const [variable, value] of a) {
      const other = b.get(variable);
      if (!other) a.delete(variable);
      else if (other !== value) a.set(variable, eitherValue(value, other));
    }
    return a;
  }
}

function followedParts(type: Type): number {
  if (type.kind === 'numeric') {
    const { scalar, components } = type;
    return scalar.kind === 'bool' || (scalar.kind === 'int' && scalar.bits === 32) ? components : 0;
  }
  if (type.kind !== 'array' || type.length > LONGEST_ARRAY) return 0;
  const element = partType(type, 0);
  return element.kind === 'numeric' && followedParts(element) === 1 ? type.length : 0;
}

function eitherValue(a: Value, b: Value): Value {
  return a.map((bounds, at) => either(bounds, b[at] ?? UNKNOWN));
}

function note<Key>(seen: Map<Key, Value>, key: Key, value: Value): void {
  seen.set(key, eitherValue(value, seen.get(key) ?? value));
}

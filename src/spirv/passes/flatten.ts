import { u32 } from '../ir/constants.ts';
import type { Expression, Label, ProgramFunction, Statement, StatementOf, Variable } from '../ir/program.ts';
import { assign, local, mapBodies, negate, operation, use, when } from '../ir/trees.ts';
import { BOOL, U32, VOID } from '../ir/types.ts';
import { breakOneLevelAtATime } from './breaks.ts';
import { tidy } from './tidy.ts';

const RUNNING = 0;
const RETURNED = 1;

export interface Flattening {
  /** Which statements to flatten. If it holds for one, it must hold for those around it. */
  opens: (statement: Statement) => boolean;
  /** Set if every invocation must reach every flattened statement. It is a u32 in shared memory to vote with. */
  ballot?: Variable;
  /** The parameter that says whether an invocation really made this call. */
  active?: Variable;
  /** How many statements at the start of the body to leave as they are. */
  untouched?: number;
}

/**
 * Replaces branches with a variable, `skip`, that names the point which an invocation is jumping to, or is 0 while it
 * runs. All invocations pass through each flattened construct, and do its work only while they run. So nesting is
 * removed, loops apart, and with a ballot, the flattened statements are in uniform control flow.
 */
export function flatten(code: ProgramFunction, how: Flattening): Statement[] {
  return breakOneLevelAtATime(tidy(new Flattener(code, how).body()));
}

class Flattener {
  readonly #skip = local('skip', U32);
  readonly #result: Expression | undefined;
  /** The points that the jumps out of each flattened construct go to. */
  readonly #points = new Map<string, number>();
  #lastPoint = RETURNED;
  /** Below those of the program, and of an earlier flattening. */
  #lastLabel: Label;

  constructor(
    private readonly code: ProgramFunction,
    private readonly how: Flattening,
  ) {
    this.#result = how.ballot && code.result !== VOID ? local('result', code.result) : undefined;
    this.#lastLabel = how.ballot ? -(2 ** 40) : -1;
  }

  body(): Statement[] {
    const { active, untouched = 0 } = this.how;
    const start = active ? operation('OpSelect', U32, use(active), u32(RUNNING), u32(RETURNED)) : u32(RUNNING);
    const out = [...this.code.body.slice(0, untouched), assign(this.#skip, start)];
    this.#list(this.code.body.slice(untouched), out);
    if (this.#result) out.push({ kind: 'return', value: this.#result });
    return out;
  }

  #at(point: number): Expression {
    return operation('OpIEqual', BOOL, this.#skip, u32(point));
  }

  #goTo(point: number, line?: number): Statement {
    return assign(this.#skip, u32(point), line);
  }

  #redirect(from: number, to: number, line?: number): Statement {
    return when(this.#at(from), [this.#goTo(to, line)], line);
  }

  #point(jump: 'break' | 'continue', label: Label): number {
    const point = ++this.#lastPoint;
    this.#points.set(`${jump} ${label}`, point);
    return point;
  }

  /** `end` is the point that follows the body, if it has one. */
  #list(body: readonly Statement[], out: Statement[], end?: number): void {
    let run: Statement[] = [];
    for (const statement of body) {
      if (this.how.opens(statement)) {
        this.#guard(run, out);
        run = [];
        this.#open(statement, out, statement === body.at(-1) ? end : undefined);
      } else {
        run.push(statement);
      }
    }
    this.#guard(run, out);
  }

  /** Statements that keep their form, but run only in invocations that are not jumping. */
  #guard(run: readonly Statement[], out: Statement[]): void {
    if (run.length === 0) return;
    const label = --this.#lastLabel;
    const rewrite = (body: readonly Statement[]): Statement[] =>
      body.flatMap((statement): Statement[] => {
        const { line } = statement;
        const leave = (point: number): Statement[] => [this.#goTo(point, line), { kind: 'break', label, line }];
        if (statement.kind === 'return' && this.how.ballot) {
          const { value } = statement;
          return [...(value && this.#result ? [assign(this.#result, value, line)] : []), ...leave(RETURNED)];
        }
        const isJump = statement.kind === 'break' || statement.kind === 'continue';
        const point = isJump ? this.#points.get(`${statement.kind} ${statement.label}`) : undefined;
        return point === undefined ? [mapBodies(statement, rewrite)] : leave(point);
      });
    const clauses = [{ values: [], isDefault: true, body: rewrite(run) }];
    out.push(when(this.#at(RUNNING), [{ kind: 'switch', label, value: u32(0), clauses }]));
  }

  #open(statement: Statement, out: Statement[], end?: number): void {
    if (statement.kind === 'loop') this.#loop(statement, out);
    else if (statement.kind === 'if' || statement.kind === 'switch') this.#selection(statement, out, end);
    else if (statement.kind === 'assign' || statement.kind === 'evaluate') this.#call(statement, out);
    else out.push(statement);
  }

  /** An arm with nothing to flatten stays where it is. The others follow, and the first needs no jump to reach it. */
  #selection(statement: StatementOf<'if' | 'switch'>, out: Statement[], sharedEnd?: number): void {
    const { line } = statement;
    const end = sharedEnd ?? ++this.#lastPoint;
    if (statement.kind === 'switch') this.#points.set(`break ${statement.label}`, end);
    const arms: { start: number; body: Statement[] }[] = [];
    const choice = mapBodies(statement, (body) => {
      if (!body.some(this.how.opens)) return [...body, this.#goTo(end, line)];
      const start = arms.length === 0 ? RUNNING : ++this.#lastPoint;
      arms.push({ start, body });
      return start === RUNNING ? [] : [this.#goTo(start, line)];
    });
    this.#guard([choice], out);
    for (const { start, body } of arms) {
      if (start !== RUNNING) out.push(this.#redirect(RUNNING, end, line), this.#redirect(start, RUNNING, line));
      this.#list(body, out, end);
    }
    if (sharedEnd === undefined) out.push(this.#redirect(end, RUNNING, line));
  }

  #loop(loop: StatementOf<'loop'>, out: Statement[]): void {
    const { label, line } = loop;
    const [end, next] = [this.#point('break', label), this.#point('continue', label)];
    const body: Statement[] = [];
    const goesOn = this.how.ballot ? this.#vote(this.how.ballot, out, body, line) : this.#at(RUNNING);
    body.push(when(negate(goesOn), [{ kind: 'break', label, line }], line));
    this.#list(loop.body, body);
    body.push(this.#redirect(next, RUNNING, line));
    this.#list(loop.continuing, body);
    out.push({ kind: 'loop', label, body, continuing: [], line }, this.#redirect(end, RUNNING, line));
  }

  /**
   * Whether any invocation is running. Each that is writes the round's number, so the ballot needs no clearing, which
   * would take a third barrier. A stale number that happens to match costs one idle round.
   */
  #vote(ballot: Variable, before: Statement[], body: Statement[], line?: number): Expression {
    const round = local('round', U32);
    before.push(assign(round, u32(0), line));
    body.push(assign(round, operation('OpIAdd', U32, round, u32(1)), line));
    body.push(when(this.#at(RUNNING), [assign(use(ballot), round, line)], line));
    return operation('OpIEqual', BOOL, { kind: 'uniform-load', type: U32, operands: [use(ballot)] }, round);
  }

  /** Every invocation makes the call, but only those that run work out its arguments and keep its result. */
  #call(statement: StatementOf<'assign' | 'evaluate'>, out: Statement[]): void {
    const { value: call, line } = statement;
    if (call.kind !== 'call') throw new TypeError('Only a call can hold a barrier');
    const preparation: Statement[] = [];
    const operands = call.operands.map((operand) => {
      if (operand.kind === 'address' || !('operands' in operand)) return operand;
      const argument = local('argument', operand.type);
      preparation.push(assign(argument, operand, line));
      return argument;
    });
    this.#guard(preparation, out);
    const value = { ...call, operands: [...operands, this.#at(RUNNING)] };
    if (statement.kind === 'evaluate') return void out.push({ ...statement, value });
    const returned = local('returned', call.type);
    out.push(assign(returned, value, line));
    this.#guard([{ ...statement, value: returned }], out);
  }
}

import type { Label, Statement, StatementOf } from '../ir/program.ts';
import { isConstant, negate, someExpression } from '../ir/trees.ts';
import { nth } from '../lists.ts';

type Jump = StatementOf<'break' | 'continue' | 'return'>;
/** Whether a jump goes where control would go anyway. */
type IsNeedless = (jump: Jump) => boolean;

const never: IsNeedless = () => false;

/** Drops needless jumps and dead statements, and gives conditions and loops their plainest form. */
export function tidy(body: readonly Statement[]): Statement[] {
  return new Tidier().list(body, (jump) => jump.kind === 'return' && !jump.value);
}

class Tidier {
  readonly #broken = new Set<Label>();
  readonly #continued = new Set<Label>();
  /** The statements that control does not run past. */
  readonly #final = new Set<Statement>();

  list(body: readonly Statement[], isNeedless: IsNeedless, out: Statement[] = []): Statement[] {
    let end = body.length;
    for (let last = body[end - 1]; last && isJump(last) && isNeedless(last); last = body[end - 1]) end--;
    for (let index = 0; index < end && !this.#ends(out); index++) {
      this.#statement(nth(body, index), index === end - 1 ? isNeedless : never, out);
    }
    return out;
  }

  #ends(body: readonly Statement[]): boolean {
    const last = body.at(-1);
    return last !== undefined && (isJump(last) || this.#final.has(last));
  }

  #statement(statement: Statement, isNeedless: IsNeedless, out: Statement[]): void {
    if (statement.kind === 'if') return this.#if(statement, isNeedless, out);
    if (statement.kind === 'switch') return this.#switch(statement, isNeedless, out);
    if (statement.kind === 'break') this.#broken.add(statement.label);
    if (statement.kind === 'continue') this.#continued.add(statement.label);
    out.push(statement.kind === 'loop' ? this.#loop(statement) : statement);
  }

  #if(statement: StatementOf<'if'>, isNeedless: IsNeedless, out: Statement[]): void {
    let { value } = statement;
    if (value.kind === 'constant')
      return void this.list(value.bits[0] ? statement.accept : statement.reject, isNeedless, out);
    if (value.kind === 'operation' && value.name === 'OpLogicalNot') value = negate(nth(value.operands, 0));
    let [accept, reject] = [this.list(statement.accept, isNeedless), this.list(statement.reject, isNeedless)];
    if (accept.length + reject.length === 0 && !someExpression(value, ({ kind }) => kind === 'site')) return;
    if (accept.length === 0 || (this.#ends(reject) && !this.#ends(accept))) {
      [value, accept, reject] = [negate(value), reject, accept];
    }
    if (this.#ends(accept)) {
      out.push({ ...statement, value, accept, reject: [] });
      for (const rest of reject) out.push(rest);
    } else {
      out.push({ ...statement, value, accept, reject });
    }
  }

  #switch(statement: StatementOf<'switch'>, isNeedless: IsNeedless, out: Statement[]): void {
    const { label, value } = statement;
    const leaves: IsNeedless = (jump) => (jump.kind === 'break' && jump.label === label) || isNeedless(jump);
    const clauses = statement.clauses.map((clause) => ({ ...clause, body: this.list(clause.body, leaves) }));
    if (clauses.length === 1 && isConstant(value) && !this.#broken.has(label)) {
      for (const inner of nth(clauses, 0).body) out.push(inner);
      return;
    }
    const tidied = { ...statement, clauses };
    if (!this.#broken.has(label) && clauses.every(({ body }) => this.#ends(body))) this.#final.add(tidied);
    out.push(tidied);
  }

  #loop(statement: StatementOf<'loop'>): Statement {
    const { label } = statement;
    const body = this.list(statement.body, (jump) => jump.kind === 'continue' && jump.label === label);
    if (this.#continued.has(label)) return { ...statement, body, continuing: this.list(statement.continuing, never) };
    if (this.#ends(body)) return { ...statement, body, continuing: [] };
    // With no `continue`, only a step that a `for` can hold needs to stay apart from the body.
    const last = statement.continuing.at(-1);
    const continuing = last && isStep(last) ? [last] : [];
    this.list(statement.continuing.slice(0, statement.continuing.length - continuing.length), never, body);
    return { ...statement, body, continuing };
  }
}

function isJump(statement: Statement): statement is Jump {
  return statement.kind === 'break' || statement.kind === 'continue' || statement.kind === 'return';
}

function isStep(statement: Statement): boolean {
  if (statement.kind !== 'assign' || statement.target.kind !== 'variable') return false;
  const { value, target } = statement;
  const first = value.kind === 'operation' ? value.operands[0] : undefined;
  return first?.kind === 'variable' && first.variable === target.variable;
}

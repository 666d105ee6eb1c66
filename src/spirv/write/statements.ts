import type { Backend } from '../backend/backend.ts';
import { scalarConstant } from '../ir/constants.ts';
import type { Label, Statement, StatementOf } from '../ir/program.ts';
import { exitCondition, negate, rootOf } from '../ir/trees.ts';
import { asNumeric, VOID } from '../ir/types.ts';
import { nth } from '../lists.ts';
import type { ExpressionWriter } from './expressions.ts';
import { Locals } from './locals.ts';
import type { ModuleScope } from './module-scope.ts';

export interface Line {
  text: string;
  source?: number;
}

/** Writes the body of one function. */
export class StatementWriter {
  readonly lines: Line[] = [];
  readonly #locals: Locals;
  /** The labels that a `break` has been written for. */
  readonly #left = new Set<Label>();
  #indent = '';

  constructor(
    private readonly module: ModuleScope,
    private readonly backend: Backend,
    private readonly expressions: ExpressionWriter,
    body: readonly Statement[],
  ) {
    this.#locals = new Locals(body);
    this.#indented(() => this.#list(body));
  }

  #line(text: string, source?: number): void {
    this.lines.push({ text: this.#indent + text, source });
  }

  #indented(write: () => void): void {
    this.#indent += '  ';
    write();
    this.#indent = this.#indent.slice(2);
  }

  #braces(head: string, source: number | undefined, write: () => void): void {
    this.#line(`${head} {`, source);
    this.#indented(write);
    this.#line('}');
  }

  #declareBefore(statement: Statement): void {
    for (const variable of this.#locals.before.get(statement) ?? []) {
      this.#line(`var ${this.expressions.name(variable)}: ${this.module.type(variable.type)};`, statement.line);
    }
  }

  #list(body: readonly Statement[]): void {
    for (let index = 0; index < body.length; index++) {
      const statement = nth(body, index);
      const next = body[index + 1];
      this.#declareBefore(statement);
      if (statement.kind === 'assign' && next?.kind === 'loop' && this.#starts(statement, next)) {
        this.#declareBefore(next);
        this.#loop(next, statement);
        index++;
      } else {
        this.#statement(statement);
      }
    }
  }

  /** Whether an assignment can go in the head of a `for`. */
  #starts(start: StatementOf<'assign'>, loop: StatementOf<'loop'>): boolean {
    const step = this.#stepOf(loop);
    const counter = rootOf(start.target);
    if (!step || !counter || rootOf(step.target) !== counter || start.value.kind === 'call') return false;
    return !this.#locals.keywords.has(start) || !this.#locals.isUsedAfter(counter, loop);
  }

  #stepOf({ continuing }: StatementOf<'loop'>): StatementOf<'assign'> | undefined {
    const [step] = continuing;
    const fits = continuing.length === 1 && step?.kind === 'assign' && step.value.kind !== 'call';
    return fits && !this.#locals.keywords.has(step) ? step : undefined;
  }

  #assignment(statement: StatementOf<'assign'>): string {
    const keyword = this.#locals.keywords.get(statement);
    const value = this.expressions.bare(statement.value);
    return `${keyword ? `${keyword} ` : ''}${this.expressions.bare(statement.target)} = ${value}`;
  }

  #condition(statement: { value: StatementOf<'if'>['value'] }): string {
    const code = this.expressions.write(statement.value);
    return code.startsWith('(') && isOneGroup(code) ? code : `(${code})`;
  }

  #statement(statement: Statement): void {
    const { line } = statement;
    switch (statement.kind) {
      case 'assign':
      case 'evaluate':
        return this.#action(statement);
      case 'barrier':
        if (statement.storage) this.#line('storageBarrier();', line);
        return this.#line('workgroupBarrier();', line);
      case 'if':
        return this.#if(statement);
      case 'loop':
        return this.#loop(statement);
      case 'switch':
        return this.#switch(statement);
      case 'return':
        return this.#line(statement.value ? `return ${this.expressions.bare(statement.value)};` : 'return;', line);
      default:
        if (statement.kind === 'break') this.#left.add(statement.label);
        return this.#line(`${statement.kind};`, line);
    }
  }

  #action(statement: StatementOf<'assign' | 'evaluate'>): void {
    const { value, line } = statement;
    const scope = value.kind === 'call' ? this.backend.scope('call') : undefined;
    for (const text of scope?.before ?? []) this.#line(text);
    if (statement.kind === 'assign') {
      this.#line(`${this.#assignment(statement)};`, line);
    } else {
      const code = this.expressions.write(value);
      const standsAlone = value.type === VOID || value.kind === 'call' || value.kind === 'shared-word';
      this.#line(`${standsAlone ? '' : '_ = '}${code}${code.endsWith(';') ? '' : ';'}`, line);
    }
    for (const text of scope?.after ?? []) this.#line(text);
  }

  #if(first: StatementOf<'if'>): void {
    let statement = first;
    this.#line(`if ${this.#condition(statement)} {`, statement.line);
    for (;;) {
      const { accept, reject } = statement;
      this.#indented(() => this.#list(accept));
      const [only] = reject;
      if (!only) break;
      if (reject.length > 1 || only.kind !== 'if' || this.#locals.before.has(only)) {
        this.#line('} else {');
        this.#indented(() => this.#list(reject));
        break;
      }
      statement = only;
      this.#line(`} else if ${this.#condition(statement)} {`, statement.line);
    }
    this.#line('}');
  }

  #switch(statement: StatementOf<'switch'>): void {
    const type = asNumeric(statement.value.type);
    this.#braces(`switch ${this.#condition(statement)}`, statement.line, () => {
      for (const { values, isDefault, body } of statement.clauses.toSorted(
        (a, b) => Number(a.isDefault) - Number(b.isDefault),
      )) {
        const literals = values.map((bits) => this.module.constant(scalarConstant(type, bits)));
        this.#braces(isDefault ? 'default:' : `case ${literals.join(', ')}:`, statement.line, () => this.#list(body));
      }
    });
  }

  #loop(loop: StatementOf<'loop'>, start?: StatementOf<'assign'>): void {
    const { label, line, continuing } = loop;
    const scope = this.backend.scope('loop');
    const step = this.#stepOf(loop);
    const hasHead = step !== undefined || continuing.length === 0;
    const exit = hasHead && scope.eachIteration.length === 0 ? exitCondition(loop.body[0], label) : undefined;
    const initialiser = start ? this.#assignment(start) : '';
    const condition = exit ? this.#condition({ value: negate(exit) }) : '';
    if (exit) this.#left.add(label);
    const forHead = () => step && `for (${initialiser}; ${condition.slice(1, -1)}; ${this.#assignment(step)})`;

    for (const text of scope.before) this.#line(text);
    this.#braces(forHead() ?? (exit ? `while ${condition}` : 'loop'), line, () => {
      for (const text of scope.eachIteration) this.#line(text);
      const top = this.lines.length;
      this.#list(exit ? loop.body.slice(1) : loop.body);
      if (!hasHead) this.#continuing(loop);
      // WGSL refuses a loop that it can see has no way out.
      if (!this.#left.has(label)) this.lines.splice(top, 0, { text: `${this.#indent}if (false) { break; }` });
    });
    for (const text of scope.after) this.#line(text);
  }

  #continuing({ continuing, label, line }: StatementOf<'loop'>): void {
    const last = nth(continuing, continuing.length - 1);
    const exit = exitCondition(last, label);
    const leaves = exit !== undefined || last.kind === 'break';
    this.#braces('continuing', line, () => {
      this.#list(leaves ? continuing.slice(0, -1) : continuing);
      if (!leaves) return;
      this.#left.add(label);
      this.#line(`break if ${exit ? this.expressions.bare(exit) : 'true'};`, last.line);
    });
  }
}

/** Whether the parenthesis that begins the code also ends it. */
function isOneGroup(code: string): boolean {
  let depth = 0;
  for (let i = 0; i < code.length - 1; i++) {
    if (code[i] === '(') depth++;
    else if (code[i] === ')' && --depth === 0) return false;
  }
  return true;
}

import type { Numeric } from '../types.ts';
import { isHelperName, library } from './library.ts';
import { bare, builtin, tagOf, type Typed, typeName } from './representation.ts';

/** An expression, or statements and then the expression to return. */
export type Body = string | readonly string[];

/** A name that is not a member or an array's element type, and the `(` or `<` that makes it a function or type. */
const NAME = /(?<![\w.]|array<)([A-Za-z_]\w*)([(<]?)/g;
const PREDECLARED = /^(?:true|false|bool|[iuf]32|vec[234][iuf])$/;

/** The WGSL functions that one translation calls. */
export class Helpers {
  readonly #called = new Set<string>();
  readonly #generated = new Map<string, string>();
  readonly #constants = new Set<string>();

  /** Calls a function of the WGSL files. */
  call(name: string, ...args: readonly (string | Typed)[]): string {
    if (!library().has(name)) throw new Error(`There is no WGSL helper ${name}`);
    this.#called.add(name);
    return builtin(name, ...args);
  }

  /** Calls a function that is written on demand. In its body an operand may be used twice, and is never a constant. */
  define(name: string, result: Numeric, args: readonly Typed[], body: (...parameters: Typed[]) => Body): string {
    const parameters = args.map(({ type }, i) => ({ type, code: 'abcd'.charAt(i) }));
    const lines = [body(...parameters)].flat();
    const statements = lines.map((line, i) => (i < lines.length - 1 ? `  ${line};\n` : `  return ${bare(line)};\n`));
    const list = parameters.map(({ type, code }) => `${code}: ${typeName(type)}`).join(', ');
    const rest = `(${list}) -> ${typeName(result)} {\n${statements.join('')}}`;
    // WGSL has no overloading, so a variant for other operand types gets a number.
    for (let variant = 1; ; variant++) {
      const unique = variant === 1 ? name : `${name}_${variant}`;
      const text = `fn ${unique}${rest}`;
      if (library().has(unique) || (this.#generated.get(unique) ?? text) !== text) continue;
      this.#generated.set(unique, text);
      this.#called.add(unique);
      return builtin(unique, ...args);
    }
  }

  markConstant(name: string): void {
    this.#constants.add(name);
  }

  /** False only if WGSL is sure to leave the expression to run time. */
  mayBeConstant(code: string): boolean {
    for (const [, name = '', bracket] of code.matchAll(NAME)) {
      if (bracket ? isHelperName(name) : !PREDECLARED.test(name) && !this.#constants.has(name)) return false;
    }
    return true;
  }

  /** Hides a constant from WGSL, which refuses to compile one that overflows, divides by zero or is out of range. */
  atRunTime(value: Typed): Typed {
    if (!this.mayBeConstant(value.code)) return value;
    const { type } = value;
    return { type, code: this.define(`${tagOf(type)}_at_run_time`, type, [value], (a) => a.code) };
  }

  declarations(): string {
    const texts = new Map<string, string>();
    const include = (name: string): void => {
      const text = this.#generated.get(name) ?? library().get(name);
      if (text === undefined || texts.has(name)) return;
      texts.set(name, text);
      for (const [used] of text.replace(/\/\/.*/g, '').matchAll(/(?<![\w.])[A-Za-z]\w*/g)) include(used);
    };
    this.#called.forEach(include);
    return [...texts.values()].join('\n\n');
  }
}

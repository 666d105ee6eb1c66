// glslang cannot hand out its preprocessed text, and tensors must be found after macros and #if have had their say.
import { evaluateCondition, integerValue } from './condition.ts';
import { fail } from './errors.ts';
import { Macros } from './macros.ts';
import { isName, spell, tokenize, type Token } from './tokens.ts';

export interface Preprocessed {
  version: { number: number; profile: string; line: number };
  extensions: Map<string, { required: boolean; line: number }>;
  pragmas: Token[];
  tokens: Token[];
}

interface Conditional {
  line: number;
  active: boolean;
  /** No later branch may be taken. */
  settled: boolean;
  hasElse: boolean;
}

/** `isExtension` says which GL_ macros are predefined. */
export function preprocess(source: string, isExtension: (name: string) => boolean): Preprocessed {
  const [first, ...lines] = tokenize(source);
  const preprocessor = new Preprocessor(readVersion(first ?? []), isExtension);
  for (const line of lines) preprocessor.read(line);
  return preprocessor.finish();
}

function readVersion(tokens: Token[]): Preprocessed['version'] {
  const line = tokens[0]?.line ?? 1;
  const [, number, profile = ''] = /^# ?version (\d{3})(?: (core|compatibility|es))?\s*$/.exec(spell(tokens)) ?? [];
  if (!number) fail(line, 'a shader must start with its version, such as #version 460');
  return { number: Number(number), profile, line };
}

class Preprocessor {
  private readonly result: Preprocessed;
  private readonly macros: Macros;
  private readonly conditionals: Conditional[] = [];
  /** Text is expanded as late as possible, because a macro's arguments may span lines. */
  private unexpanded: Token[] = [];
  private lineShift = 0;

  constructor(version: Preprocessed['version'], isExtension: (name: string) => boolean) {
    this.result = { version, extensions: new Map(), pragmas: [], tokens: [] };
    const fixed = new Map(Object.entries({ __FILE__: 0, __VERSION__: version.number, VULKAN: 100 }));
    fixed.set(version.profile === 'es' ? 'GL_ES' : 'GL_core_profile', 1);
    this.macros = new Macros((name, line) => {
      if (name === '__LINE__') return line;
      return fixed.get(name) ?? (name.startsWith('GL_') && isExtension(name) ? 1 : undefined);
    });
  }

  read(physical: Token[]): void {
    const tokens = physical.map((token) => ({ ...token, line: token.line + this.lineShift }));
    const end = tokens.at(-1)?.text === '\n' ? tokens.pop() : tokens.at(-1);
    const [hash, name] = tokens;
    if (hash?.text !== '#') {
      if (this.active) for (const token of tokens) this.unexpanded.push(token);
    } else if (name && !this.conditional(name, tokens.slice(2)) && this.active) {
      this.flush();
      this.directive(name, tokens.slice(2), end?.line ?? name.line);
    }
  }

  finish(): Preprocessed {
    const open = this.conditionals.at(-1);
    if (open) fail(open.line, 'this #if has no #endif');
    this.flush();
    return this.result;
  }

  private get active(): boolean {
    return this.conditionals.at(-1)?.active ?? true;
  }

  private flush(): void {
    for (const token of this.macros.expand(this.unexpanded)) this.result.tokens.push(token);
    this.unexpanded = [];
  }

  /** Returns whether the directive belongs to the #if family. */
  private conditional(directive: Token, rest: Token[]): boolean {
    const { text, line } = directive;
    if (text === 'if' || text === 'ifdef' || text === 'ifndef') {
      const active = this.active && this.holds(directive, rest);
      this.conditionals.push({ line, active, settled: active || !this.active, hasElse: false });
      return true;
    }
    if (text !== 'elif' && text !== 'else' && text !== 'endif') return false;
    const open = this.conditionals.pop() ?? fail(line, `#${text} without #if`);
    if (text === 'endif') return true;
    if (open.hasElse) fail(line, `#${text} after #else`);
    const active = !open.settled && (text === 'else' || this.holds(directive, rest));
    this.conditionals.push({ line: open.line, active, settled: open.settled || active, hasElse: text === 'else' });
    return true;
  }

  private holds(directive: Token, rest: Token[]): boolean {
    if (directive.text.endsWith('def')) {
      return this.macros.has(macroName(directive, rest[0])) === (directive.text === 'ifdef');
    }
    const tokens: Token[] = [];
    const pending = rest.toReversed();
    for (let token = pending.pop(); token; token = pending.pop()) {
      if (token.text !== 'defined') {
        tokens.push(token);
        continue;
      }
      const parenthesis = pending.at(-1)?.text === '(' && pending.pop();
      tokens.push({ ...token, text: this.macros.has(macroName(token, pending.pop())) ? '1' : '0' });
      if (parenthesis && pending.pop()?.text !== ')') fail(token.line, "'defined(' needs its ')'");
    }
    return evaluateCondition(this.macros.expand(tokens), directive.line) !== 0;
  }

  private directive(directive: Token, rest: Token[], lastLine: number): void {
    const { text, line } = directive;
    switch (text) {
      case 'define':
        return this.macros.define(macroName(directive, rest[0]), rest.slice(1));
      case 'undef':
        return this.macros.undefine(macroName(directive, rest[0]));
      case 'extension':
        return this.extension(line, rest);
      case 'pragma':
        this.result.pragmas.push({ text: `#pragma ${spell(rest)}`, line });
        return;
      case 'line': {
        const next = integerValue(this.macros.expand(rest)[0]?.text ?? '') ?? fail(line, '#line needs a line number');
        this.lineShift += next - (lastLine + 1);
        return;
      }
      case 'error':
        return fail(line, `#error ${spell(rest)}`);
      case 'include':
        return fail(line, `#include is not supported: paste in the text of ${spell(rest)}, or bring SPIR-V`);
      case 'version':
        return fail(line, '#version must come once, before everything else');
      default:
        return fail(line, `unknown directive #${text}`);
    }
  }

  private extension(line: number, rest: Token[]): void {
    const [, name, behaviour] = /^(\w+) ?: ?(require|enable|warn|disable)$/.exec(spell(rest)) ?? [];
    if (!name) fail(line, 'expected #extension NAME : require, enable, warn or disable');
    const { extensions, tokens } = this.result;
    // Extensions apply to the whole shader, so one that some code could already use stays on.
    if (behaviour === 'disable' && tokens.length === 0) {
      if (name === 'all') extensions.clear();
      else extensions.delete(name);
    }
    if (behaviour !== 'disable' && name !== 'all') extensions.set(name, { required: behaviour === 'require', line });
  }
}

function macroName(after: Token, name: Token | undefined): Token {
  return name && isName(name.text) ? name : fail(after.line, `expected a macro name after '${after.text}'`);
}

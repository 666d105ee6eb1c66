// glslang cannot hand out its preprocessed text, and tensors must be found after macros and #if have had their say.
import { plainPath } from '../formats/paths.ts';
import { evaluateCondition, integerValue } from './condition.ts';
import { fail, GlslError } from './errors.ts';
import type { IncludeRequest } from './includes.ts';
import { MAX_INCLUDE_DEPTH, MAX_INCLUDED_LENGTH, MAX_INCLUDES, MAX_LINE } from './limits.ts';
import { Macros } from './macros.ts';
import type { GlslOptions } from './options.ts';
import type { SourceFile, SourceLines } from './source-lines.ts';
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

/** A file that is being read. */
interface OpenFile {
  name: string;
  /** From a line of the file to the number that its tokens carry. */
  number(line: number): number;
  lineShift: number;
  conditionals: Conditional[];
}

export interface Surroundings extends Pick<GlslOptions, 'defines' | 'defaultVersion'> {
  /** Says which GL_ macros are predefined. */
  isExtension(name: string, version: number): boolean;
  lines: SourceLines;
}

/** Pauses at each `#include`, to be given the file. */
type Pausing<Result> = Generator<IncludeRequest, Result, SourceFile>;

export function* preprocess({ fileName, text }: SourceFile, surroundings: Surroundings): Pausing<Preprocessed> {
  const lines = tokenize(text);
  const { defaultVersion } = surroundings;
  const isUnversioned = defaultVersion !== undefined && !/^# ?version/.test(spell(lines[0] ?? []));
  const version = isUnversioned ? { number: defaultVersion, profile: '', line: 1 } : readVersion(lines.shift() ?? []);
  const preprocessor = new Preprocessor(version, surroundings);
  for (const [name, value] of Object.entries(surroundings.defines ?? {})) preprocessor.predefine(name, String(value));
  yield* preprocessor.readFile(fileName, lines, (line) => line);
  return preprocessor.result;
}

function readVersion(tokens: Token[]): Preprocessed['version'] {
  const line = tokens[0]?.line ?? 1;
  const [, number, profile = ''] = /^# ?version (\d{3})(?: (core|compatibility|es))?\s*$/.exec(spell(tokens)) ?? [];
  if (!number) fail(line, 'a shader must start with its version, such as #version 460');
  return { number: Number(number), profile, line };
}

class Preprocessor {
  readonly result: Preprocessed;
  private readonly macros: Macros;
  private readonly lines: SourceLines;
  /** The outermost first. */
  private readonly files: OpenFile[] = [];
  /** The files that have said `#pragma once`. */
  private readonly once = new Set<string>();
  private readonly included = { files: 0, characters: 0 };
  /** Text is expanded as late as possible, because a macro's arguments may span lines. */
  private unexpanded: Token[] = [];

  constructor(version: Preprocessed['version'], { isExtension, lines }: Surroundings) {
    this.result = { version, extensions: new Map(), pragmas: [], tokens: [] };
    this.lines = lines;
    const fixed = new Map(Object.entries({ __FILE__: 0, __VERSION__: version.number, VULKAN: 100 }));
    fixed.set(version.profile === 'es' ? 'GL_ES' : 'GL_core_profile', 1);
    this.macros = new Macros((name, line) => {
      if (name === '__LINE__') return lines.placeOf(line).line;
      return fixed.get(name) ?? (name.startsWith('GL_') && isExtension(name, version.number) ? 1 : undefined);
    });
  }

  predefine(name: string, value: string): void {
    try {
      if (!/^[A-Za-z_]\w*(\([^()]*\))?$/.test(name)) fail(undefined, 'it is not the name of a macro');
      const [[first, ...rest] = [], more] = tokenize(`${name} ${value.trim()}`);
      if (!first || more) fail(undefined, 'its value must be one line');
      this.macros.define(first, rest);
    } catch (error) {
      if (!(error instanceof GlslError)) throw error;
      fail(undefined, `cannot define ${JSON.stringify(name)}: ${error.problems[0]?.message}`);
    }
  }

  *readFile(name: string, lines: Token[][], number: OpenFile['number']): Pausing<void> {
    const file: OpenFile = { name, number, lineShift: 0, conditionals: [] };
    this.files.push(file);
    for (const physical of lines) {
      const tokens = physical.map((token) => ({ ...token, line: number(token.line + file.lineShift) }));
      if (tokens.at(-1)?.text === '\n') tokens.pop();
      const [hash, directive, ...rest] = tokens;
      if (hash?.text !== '#') {
        if (this.active) for (const token of tokens) this.unexpanded.push(token);
      } else if (directive && !this.conditional(directive, rest) && this.active) {
        this.flush();
        if (directive.text === 'include') yield* this.include(directive.line, rest);
        else this.directive(directive, rest, physical.at(-1)?.line ?? 0);
      }
    }
    const open = file.conditionals.at(-1);
    if (open) fail(open.line, 'this #if has no #endif');
    this.flush();
    this.files.pop();
  }

  private *include(line: number, rest: Token[]): Pausing<void> {
    const operand = spell(isName(rest[0]?.text ?? '') ? this.macros.expand(rest) : rest);
    const [, quoted, bracketed] = /^(?:"([^"]+)"|<([^>]+)>)$/.exec(operand) ?? [];
    const name = quoted ?? bracketed ?? fail(line, 'expected #include "FILE" or #include <FILE>');
    const file = yield { name, beside: quoted && this.file.name, line };
    const path = plainPath(file.fileName);
    if (++this.included.files > MAX_INCLUDES) fail(line, `files are included more than ${MAX_INCLUDES} times`);
    if (this.once.has(path)) return;
    if (this.files.length > MAX_INCLUDE_DEPTH) {
      const open = this.files.map((other) => plainPath(other.name));
      const cycle = open.includes(path) ? [...open.slice(open.lastIndexOf(path)), path].join(' includes ') : '';
      const cause = cycle && `: ${cycle}. Give one of them an #ifndef guard or #pragma once`;
      fail(line, `includes are nested more than ${MAX_INCLUDE_DEPTH} deep${cause}`);
    }
    this.included.characters += file.text.length;
    if (this.included.characters > MAX_INCLUDED_LENGTH)
      fail(line, `the included files have more than ${MAX_INCLUDED_LENGTH} characters in all`);
    const number = this.lines.numbering(file);
    yield* this.readFile(file.fileName, tokenize(file.text, number), number);
  }

  private get file(): OpenFile {
    return this.files.at(-1) as OpenFile;
  }

  private get conditionals(): Conditional[] {
    return this.file.conditionals;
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
        if (spell(rest) === 'once') this.once.add(plainPath(this.file.name));
        else this.result.pragmas.push({ text: `#pragma ${spell(rest)}`, line });
        return;
      case 'line': {
        const next = integerValue(this.macros.expand(rest)[0]?.text ?? '') ?? fail(line, '#line needs a line number');
        if (next < 0 || next > MAX_LINE) fail(line, `#line takes a number from 0 to ${MAX_LINE}`);
        this.file.lineShift = next - (lastLine + 1);
        return;
      }
      case 'error':
        return fail(line, `#error ${spell(rest)}`);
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

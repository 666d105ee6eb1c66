import { fail } from './errors.ts';
import { MAX_EXPANDED_TOKENS, MAX_NESTING } from './limits.ts';
import { isName, spell, splitAtCommas, tokenize, type Token } from './tokens.ts';

interface Macro {
  parameters?: string[];
  body: Token[];
}

interface MacroToken extends Token {
  /** The macros that produced this token, which it must not expand again. */
  within?: readonly string[];
}

export class Macros {
  private readonly defined = new Map<string, Macro>();
  private produced = 0;

  /** `predefined` gives the value of a macro that the language defines. */
  constructor(private readonly predefined: (name: string, line: number) => number | undefined) {}

  has({ text, line }: Token): boolean {
    return this.defined.has(text) || this.predefined(text, line) !== undefined;
  }

  define(name: Token, rest: Token[]): void {
    if (name.text.startsWith('GL_')) fail(name.line, `macro names that start with GL_ are reserved: ${name.text}`);
    const macro = rest[0]?.text === '(' && !rest[0].spaced ? withParameters(name, rest) : { body: rest };
    const earlier = this.defined.get(name.text);
    if (earlier && signature(earlier) !== signature(macro)) {
      fail(name.line, `macro ${name.text} is already defined differently; #undef it first`);
    }
    this.defined.set(name.text, macro);
  }

  undefine(name: Token): void {
    this.defined.delete(name.text);
  }

  expand(tokens: readonly MacroToken[], depth = 0): MacroToken[] {
    const pending = tokens.toReversed();
    const output: MacroToken[] = [];
    for (let token = pending.pop(); token; token = pending.pop()) {
      const macro = token.within?.includes(token.text) ? undefined : this.defined.get(token.text);
      if (!macro || (macro.parameters && pending.at(-1)?.text !== '(')) {
        const value = this.predefined(token.text, token.line);
        output.push(value === undefined ? token : { ...token, text: String(value) });
        continue;
      }
      const args = macro.parameters ? takeArguments(token, macro.parameters.length, pending) : [];
      const replacement = this.substitute(token, macro, args, depth);
      for (const next of replacement.reverse()) pending.push(next);
    }
    return output;
  }

  private substitute(use: MacroToken, { parameters, body }: Macro, args: MacroToken[][], depth: number): MacroToken[] {
    const within = [...(use.within ?? []), use.text];
    if (depth + within.length > MAX_NESTING) fail(use.line, `macros are nested more than ${MAX_NESTING} deep`);
    const output: MacroToken[] = [];
    let canPaste = false;
    for (const [i, token] of body.entries()) {
      if (token.text === '##') continue;
      const pastesLeft: boolean = body[i - 1]?.text === '##' && canPaste;
      const isPasted = body[i - 1]?.text === '##' || body[i + 1]?.text === '##';
      const argument = args[parameters?.indexOf(token.text) ?? -1];
      const pieces: MacroToken[] = !argument
        ? [{ ...token, line: use.line }]
        : isPasted
          ? argument
          : this.expand(argument, depth + 1);
      this.produced += pieces.length + 1;
      if (this.produced > MAX_EXPANDED_TOKENS) {
        fail(use.line, `macros expand to more than ${MAX_EXPANDED_TOKENS} tokens`);
      }
      for (const [j, piece] of pieces.entries()) {
        const left = j === 0 && pastesLeft ? output.pop() : undefined;
        // An argument that has already refused to expand keeps refusing.
        const isSpent = !left && piece.within?.includes(piece.text);
        output.push(isSpent ? piece : { ...piece, text: left ? paste(left, piece) : piece.text, within });
      }
      canPaste = pastesLeft || pieces.length > 0;
    }
    return output;
  }
}

const signature = ({ parameters, body }: Macro) => `${parameters?.join()} ${spell(body)}`;

function withParameters(name: Token, rest: Token[]): Macro {
  const end = rest.findIndex(({ text }) => text === ')');
  const parameters = end === 1 ? [] : splitAtCommas(rest.slice(1, end)).map(spell);
  if (end < 0 || !parameters.every(isName)) {
    fail(name.line, `the parameters of macro ${name.text} must be names, separated by commas and closed with ')'`);
  }
  return { parameters, body: rest.slice(end + 1) };
}

function takeArguments(use: Token, count: number, pending: MacroToken[]): MacroToken[][] {
  const args: MacroToken[][] = [[]];
  pending.pop();
  for (let depth = 0; ;) {
    const token = pending.pop() ?? fail(use.line, `the arguments of macro ${use.text} are never closed with ')'`);
    depth += Number(token.text === '(') - Number(token.text === ')');
    if (depth < 0) break;
    if (token.text === ',' && depth === 0) args.push([]);
    else args.at(-1)?.push(token);
  }
  const given = count === 0 && args.length === 1 && args[0]?.length === 0 ? 0 : args.length;
  if (given !== count) fail(use.line, `macro ${use.text} takes ${count} argument(s), but is given ${given}`);
  return args;
}

function paste(left: Token, right: Token): string {
  const text = left.text + right.text;
  if (tokenize(text)[0]?.length !== 1) fail(left.line, `## joins '${left.text}' and '${right.text}' into no token`);
  return text;
}

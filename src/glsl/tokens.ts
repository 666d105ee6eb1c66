import { fail } from './errors.ts';

export interface Token {
  text: string;
  line: number;
  /** Space or a comment comes before it, which tells `#define F (x)` from `#define F(x)`. */
  spaced?: boolean;
}

const TOKEN = new RegExp(
  [
    /(?<blank>[^\S\n]+|\/\/[^\n]*|\/\*[^]*?(?:\*\/|$))/,
    /[A-Za-z_]\w*/,
    /0[xX]\w*|\.?\d(?:[eE][+-]|[\w.])*/,
    /"(?:[^"\\\n]|\\.)*"/,
    /<<=|>>=|<<|>>|\+\+|--|&&|\|\||\^\^|##|[-+*/%<>=!&|^]=/,
    /[^]/,
  ]
    .map((pattern) => pattern.source)
    .join('|'),
  'gu',
);

export const isName = (text: string): boolean => /^[A-Za-z_]\w*$/.test(text);

/**
 * Splits source into the lines that the preprocessor sees: continuations joined, comments gone, none empty.
 * `blame` gives the number under which a line's error is reported.
 */
export function tokenize(source: string, blame = (line: number) => line): Token[][] {
  const pieces = source.replace(/\r\n?/g, '\n').split('\\\n');
  let length = 0;
  const joints = pieces.slice(0, -1).map((piece) => (length += piece.length));

  const lines: Token[][] = [[]];
  let [newlines, jointsPassed, spaced] = [0, 0, false];
  for (const { 0: text, index, groups } of pieces.join('').matchAll(TOKEN)) {
    while ((joints[jointsPassed] ?? Infinity) <= index) jointsPassed++;
    const line = 1 + newlines + jointsPassed;
    if (groups?.blank) {
      if (text.startsWith('/*') && !text.slice(2).endsWith('*/'))
        fail(blame(line), 'this comment is never closed with */');
      newlines += text.split('\n').length - 1;
    } else if (text === '\n') {
      newlines++;
      lines.at(-1)?.push({ text, line });
      lines.push([]);
    } else lines.at(-1)?.push({ text, line, spaced });
    spaced = groups?.blank !== undefined;
  }
  return lines.filter(([first]) => first && first.text !== '\n');
}

const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };
export const opens = (text: string): boolean => Object.hasOwn(CLOSERS, text);
export const closes = (text: string): boolean => text === ')' || text === ']' || text === '}';

/** The index of the bracket that closes the one at `start`. */
export function closingIndex(tokens: readonly Token[], start: number): number {
  const { text, line } = tokens[start] ?? fail(undefined, 'the shader ends unexpectedly');
  for (let [at, depth] = [start, 0]; at < tokens.length; at++) {
    const next = tokens[at]?.text ?? '';
    if (opens(next)) depth++;
    if (!closes(next) || --depth > 0) continue;
    if (next === CLOSERS[text]) return at;
    break;
  }
  return fail(line, `this '${text}' has no matching '${CLOSERS[text]}'`);
}

/** Splits at the commas that are outside brackets. */
export function splitAtCommas(tokens: readonly Token[]): Token[][] {
  const parts: Token[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    depth += Number(opens(token.text)) - Number(closes(token.text));
    if (token.text === ',' && depth === 0) parts.push([]);
    else parts.at(-1)?.push(token);
  }
  return parts;
}

export const spell = (tokens: readonly Token[]): string =>
  tokens.map(({ text, spaced }, i) => (spaced && i > 0 ? ` ${text}` : text)).join('');

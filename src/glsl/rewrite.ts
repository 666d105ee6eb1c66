// Turns what glslang does not know into stand-in types and marker calls.
import { integerValue } from './condition.ts';
import { BRING_SPIRV, fail } from './errors.ts';
import { DOT_PRODUCT, needsExtension, PRINTF, TENSORS } from './extensions.ts';
import { MAX_NESTING } from './limits.ts';
import { DOT_FUNCTIONS, MARKER, type Wrapper } from './markers.ts';
import type { Preprocessed } from './preprocess.ts';
import { isEnabled, scalarNamed, type ScalarType } from './scalar-types.ts';
import { StandIns } from './stand-ins.ts';
import { closingIndex, spell, splitAtCommas, type Token } from './tokens.ts';

export type Role = 'tensor' | 'coordinates' | 'value' | 'operands' | 'out-of-bounds value' | 'dimension' | 'argument';

/** An argument of a built-in, as the user wrote it. */
export interface Argument {
  callee: Token;
  role: Role;
  text: string;
}

export interface MarkedToken extends Token {
  /** The user's token for which this one was written. */
  origin?: string;
  /** This is the empty token just before, or just after, an argument. */
  before?: Argument;
  after?: Argument;
  /** This is the parenthesis at which glslang reports that the argument fits no overload. */
  closes?: Argument;
  /** This is an argument's name or its '[', where glslang reports a clash of qualifiers. */
  starts?: Argument;
  /** This is part of the rank of a tensor type. */
  isRank?: boolean;
}

export interface Rewritten {
  tokens: MarkedToken[];
  standIns: StandIns;
  /** The tensor types whose rank is a plain number. */
  tensorTypes: { element: ScalarType; rank: number }[];
  formats: string[];
  hasDotProducts: boolean;
  hasMarkers: boolean;
}

const CONSTANTS = new Map([
  ['gl_TensorOperandsNonTemporalARM', '1u'],
  ['gl_TensorOperandsOutOfBoundsValueARM', '2u'],
]);

const TENSOR_CALLS = new Map<string, { marker: string; tensor: Wrapper; roles: Role[]; required: number }>([
  [
    'tensorReadARM',
    {
      marker: 'read',
      tensor: 'readable',
      roles: ['coordinates', 'value', 'operands', 'out-of-bounds value'],
      required: 2,
    },
  ],
  ['tensorWriteARM', { marker: 'write', tensor: 'writable', roles: ['coordinates', 'value', 'operands'], required: 2 }],
  ['tensorSizeARM', { marker: 'size', tensor: 'measurable', roles: ['dimension'], required: 1 }],
]);

const ESCAPES: Record<string, string> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

export function rewrite({ tokens, extensions }: Preprocessed): Rewritten {
  const standIns = new StandIns(new Set(tokens.map(({ text }) => text)));
  const result: Rewritten = {
    tokens: [],
    standIns,
    tensorTypes: [],
    formats: [],
    hasDotProducts: false,
    hasMarkers: false,
  };
  const emit = (text: string, { line, text: origin }: Token, marks?: Partial<MarkedToken>) =>
    result.tokens.push({ text, line, origin, ...marks });
  let depth = 0;

  function requireExtension(token: Token, extension: string): void {
    if (!extensions.has(extension)) fail(token.line, needsExtension(token.text, extension));
    result.hasMarkers = true;
  }

  function copy(source: readonly Token[]): void {
    if (++depth > MAX_NESTING) fail(source[0]?.line, `calls are nested more than ${MAX_NESTING} deep`);
    for (let at = 0, token = source[0]; token; token = source[++at]) {
      const { text, line } = token;
      if (text === 'tensorARM') at = tensorType(token, source, at + 1);
      else if (TENSOR_CALLS.has(text) || text === 'debugPrintfEXT') at = call(token, source, at + 1);
      else if (CONSTANTS.has(text)) {
        requireExtension(token, TENSORS);
        emit(CONSTANTS.get(text) ?? text, token);
      } else if (DOT_FUNCTIONS.includes(text) && extensions.has(DOT_PRODUCT)) {
        result.hasMarkers = result.hasDotProducts = true;
        emit(MARKER + text, token);
      } else if (text.startsWith('"') && text.length > 1)
        fail(line, 'a string can only be the format of debugPrintfEXT');
      else if (/^(?:[^!-~]|[#"'`@$\\])/.test(text)) fail(line, `unexpected character ${describeCharacter(text)}`);
      else result.tokens.push(token);
    }
    depth--;
  }

  /** Returns the index of the last token of the type. */
  function tensorType(keyword: Token, source: readonly Token[], start: number): number {
    requireExtension(keyword, TENSORS);
    const malformed = () => fail(keyword.line, 'a tensor type is written tensorARM<element type, rank>');
    if (source[start]?.text !== '<' || source[start + 2]?.text !== ',') malformed();
    const element = elementType(source[start + 1] ?? malformed());
    let end = start + 3;
    for (; source[end]?.text !== '>'; end++) {
      const text = source[end]?.text ?? ';';
      if (text === ';' || text === ',') malformed();
      if (text === '(') end = closingIndex(source, end);
    }
    const rank = source.slice(start + 3, end);
    if (rank.length === 0) malformed();
    const plainRank = integerValue(spell(rank));
    if (plainRank) result.tensorTypes.push({ element, rank: plainRank });

    // The rank is the innermost array size, so it follows those of `tensorARM<int, 2>[4]`.
    const sizesStart = end + 1;
    while (source[end + 1]?.text === '[') end = closingIndex(source, end + 1);
    emit(standIns.for(element, keyword.line).name, keyword);
    copy(source.slice(sizesStart, end + 1));
    emit('[', keyword);
    const rankStart = result.tokens.length;
    copy(rank);
    emit(']', keyword);
    for (const token of result.tokens.splice(rankStart)) emit(token.text, token, { isRank: true });
    return end;
  }

  function elementType({ text, line }: Token): ScalarType {
    if (/^(bfloat16|floate5m2|floate4m3)_t$/.test(text)) {
      fail(line, `the built-in GLSL compiler does not support ${text}: ${BRING_SPIRV}`);
    }
    const type = scalarNamed(text) ?? fail(line, `the elements of a tensor must be of a scalar type, not ${text}`);
    if (!isEnabled(type, extensions)) fail(line, needsExtension(text, type.extensions[0] ?? ''));
    return type;
  }

  /** Returns the index of the closing parenthesis. */
  function call(callee: Token, source: readonly Token[], start: number): number {
    requireExtension(callee, callee.text === 'debugPrintfEXT' ? PRINTF : TENSORS);
    if (source[start]?.text !== '(') fail(callee.line, `${callee.text} is a built-in function, and can only be called`);
    const end = closingIndex(source, start);
    const [first = [], ...rest] = splitAtCommas(source.slice(start + 1, end));
    if (rest.some((tokens) => tokens.length === 0)) fail(callee.line, `${callee.text} has an empty argument`);
    if (callee.text === 'debugPrintfEXT') printCall(callee, first, rest);
    else tensorCall(callee, first, rest);
    return end;
  }

  function printCall(callee: Token, format: Token[], values: Token[][]): void {
    const text = /^"(.*)"$/.exec(format.length === 1 ? spell(format) : '')?.[1];
    if (text === undefined) fail(callee.line, 'the first argument of debugPrintfEXT must be one literal string');
    const index = result.formats.push(unescape(text)) - 1;
    emit(`${MARKER}print(${callee.line}u,`, callee);
    join(callee, [
      () => emit(`${MARKER}uint(${index}u)`, callee),
      ...values.map((tokens) => () => wrap('printable', callee, 'argument', tokens)),
    ]);
    emit(')', callee);
  }

  function tensorCall(callee: Token, tensor: Token[], rest: Token[][]): void {
    const { marker, roles, required, tensor: access } = TENSOR_CALLS.get(callee.text) ?? fail(callee.line, callee.text);
    if (tensor.length === 0 || rest.length < required || rest.length > roles.length) {
      const optional = roles.length > required ? `, then optionally ${roles.slice(required).join(' and ')}` : '';
      const given = rest.length + Math.sign(tensor.length);
      const wanted = ['tensor', ...roles.slice(0, required)].join(', ');
      fail(callee.line, `${callee.text} takes (${wanted})${optional}, but is given ${given} argument(s)`);
    }
    const args = roles.slice(0, rest.length).map((role, i) => ({ role, tokens: rest[i] ?? [] }));
    const [destination] = marker === 'read' ? args.splice(1, 1) : [];

    emit(`${MARKER}${marker}(${callee.line}u,`, callee);
    join(callee, [
      () => wrap(access, callee, 'tensor', withQualifierOnIndex(tensor)),
      ...args.map(({ role, tokens }) => () => {
        wrap(role === 'operands' || role === 'dimension' ? 'uint' : 'value', callee, role, tokens);
      }),
    ]);
    if (destination) {
      emit(',', callee);
      closeWith(callee, 'value', destination.tokens);
    } else emit(')', callee);
  }

  function join(callee: Token, parts: (() => void)[]): void {
    emit(`${MARKER}join(`.repeat(parts.length - 1), callee);
    for (const [i, emitPart] of parts.entries()) {
      if (i > 0) emit(',', callee);
      emitPart();
      if (i > 0) emit(')', callee);
    }
  }

  function wrap(wrapper: Wrapper, callee: Token, role: Role, source: Token[]): void {
    emit(`${MARKER}${wrapper}(`, callee);
    closeWith(callee, role, source);
  }

  function closeWith(callee: Token, role: Role, source: Token[]): void {
    const argument = { callee, role, text: spell(source) };
    emit('', callee, { before: argument });
    copy(source.map((token, i) => (i < 2 ? { ...token, starts: argument } : token)));
    emit('', callee, { after: argument });
    emit(')', callee, { closes: argument });
  }

  copy(tokens);
  return result;
}

/** `nonuniformEXT(a[i])` as `a[nonuniformEXT(i)]`: glslang cannot apply the former to a stand-in. */
function withQualifierOnIndex(tokens: Token[]): Token[] {
  const [qualifier, open, name, bracket] = tokens;
  if (qualifier?.text !== 'nonuniformEXT' || open?.text !== '(' || !name || bracket?.text !== '[') return tokens;
  if (closingIndex(tokens, 3) !== tokens.length - 2) return tokens;
  return [name, bracket, qualifier, open, ...tokens.slice(4, -2), ...tokens.slice(-2).reverse()];
}

function unescape(text: string): string {
  return text.replace(/\\(?:x([\da-fA-F]+)|([0-7]{1,3})|(.))/g, (_, hex?: string, octal?: string, letter?: string) =>
    letter ? (ESCAPES[letter] ?? letter) : String.fromCharCode(hex ? parseInt(hex, 16) : parseInt(octal ?? '', 8)),
  );
}

function describeCharacter(text: string): string {
  const code = `U+${text.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;
  return /\p{C}/u.test(text) ? code : `${text} (${code})`;
}

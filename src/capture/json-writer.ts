import { joined } from '../formats/tensor-data.ts';
import { isHandle } from '../registry/index.ts';
import { ByteLog, tokenOf, type Token } from './byte-log.ts';

export const [QUOTE, OPEN_LIST, CLOSE_LIST, OPEN_STRUCT, CLOSE_STRUCT] = [0x22, 0x5b, 0x5d, 0x7b, 0x7d];
const [COMMA, COLON] = [0x2c, 0x3a];
const NEEDS_NO_ESCAPE = /^[\w.$]{0,100}$/;
const MOST_SYMBOLS = 10_000;
const LINE_END = tokenOf('}\n');
const HEX_START = tokenOf('{"hex":"');
const HEX_DIGITS = new TextEncoder().encode('0123456789abcdef');
/** A UTF-16 unit takes at most this many bytes of UTF-8. */
const MOST_BYTES_PER_UNIT = 3;

/** JSON has no word for three of these, and would read a large one without an exponent as an integer. */
function numberText(value: number): string {
  if (!Number.isFinite(value)) return `"${value}"`;
  if (Object.is(value, -0)) return '-0';
  return Math.abs(value) > Number.MAX_SAFE_INTEGER ? value.toExponential() : String(value);
}

/** Names of members with their colons, and of enums, in quotes. */
const keys = new Map<string, Token>();
const symbols = new Map<string, Token>();

/** Writes JSON straight into bytes. Joining strings makes so much garbage that it doubles the cost of a call. */
export class JsonWriter extends ByteLog {
  /** Writes the comma that an element needs, unless it is the first. */
  item(): this {
    const last = this.chunk[this.at - 1];
    return last === OPEN_STRUCT || last === OPEN_LIST ? this : this.byte(COMMA);
  }

  /** Closes the object that a line holds. */
  endLine(): this {
    return this.token(LINE_END);
  }

  key(name: string): this {
    const known = keys.get(name);
    if (known) return this.item().token(known);
    if (keys.size < MOST_SYMBOLS && NEEDS_NO_ESCAPE.test(name)) keys.set(name, tokenOf(`"${name}":`));
    return this.item().string(name).byte(COLON);
  }

  /** A string that is likely to come again. */
  symbol(text: string): this {
    const known = symbols.get(text);
    if (known) return this.token(known);
    if (symbols.size < MOST_SYMBOLS && NEEDS_NO_ESCAPE.test(text)) symbols.set(text, tokenOf(`"${text}"`));
    return this.string(text);
  }

  string(text: string): this {
    if (NEEDS_NO_ESCAPE.test(text)) return this.byte(QUOTE).raw(text).byte(QUOTE);
    const json = JSON.stringify(text);
    this.reserve(MOST_BYTES_PER_UNIT * json.length);
    this.at += new TextEncoder().encodeInto(json, this.chunk.subarray(this.at)).written;
    return this;
  }

  hex(data: Uint8Array): this {
    this.token(HEX_START).reserve(2 * data.length);
    for (const byte of data) {
      this.chunk[this.at++] = HEX_DIGITS[byte >> 4] ?? 0;
      this.chunk[this.at++] = HEX_DIGITS[byte & 15] ?? 0;
    }
    return this.raw('"}');
  }

  /** Like JSON.stringify, but integers are exact, bytes are `{hex}`, and a handle is the name of its type. */
  value(value: unknown): this {
    if (typeof value === 'string') return value.startsWith('VK_') ? this.symbol(value) : this.string(value);
    if (typeof value === 'number')
      return Object.is(value, value & 0x7fffffff) ? this.digits(value) : this.raw(numberText(value));
    if (typeof value === 'bigint' && value >= 0n && value < 0x8000_0000n) return this.digits(Number(value));
    if (typeof value === 'bigint' || typeof value === 'boolean') return this.raw(String(value));
    if (typeof value !== 'object' || value === null) return this.raw('null');
    if (value instanceof Uint8Array) return this.hex(value);
    if (Array.isArray(value)) {
      this.byte(OPEN_LIST);
      for (const item of value) this.item().value(item);
      return this.byte(CLOSE_LIST);
    }
    return isHandle(value) ? this.string(value.type) : this.byte(OPEN_STRUCT).members(value).byte(CLOSE_STRUCT);
  }

  members(object: object): this {
    for (const name in object) {
      const member = (object as Record<string, unknown>)[name];
      if (member !== undefined) this.key(name).value(member);
    }
    return this;
  }
}

export const jsonPieces = (value: unknown) => new JsonWriter().value(value).pieces;

export const jsonText = (value: unknown) => new TextDecoder().decode(joined(jsonPieces(value)));

import { isInteger, parse } from 'lossless-json';
import { MAX_NESTING } from './limits.ts';
import { messageOf, ScriptError } from './script-error.ts';

export type Json = null | boolean | number | bigint | string | Json[] | JsonObject;
export interface JsonObject {
  [key: string]: Json;
}

/** Every integer of fewer digits than this fits a double exactly. */
const UNSAFE_DIGITS = 16;
/** Longer ones take more than linear time to convert, and fit nothing in Vulkan. */
const MAX_DIGITS = 400;

export function isJsonObject(value: Json | undefined): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

const [ZERO, NINE, QUOTE, BACKSLASH, OPENER, CLOSER] = [0x30, 0x39, 0x22, 0x5c, 0x7b, 0x7d];
/** A bracket's code with this bit is that of a brace. */
const BRACE_BIT = 0x20;

/** The deepest nesting and the longest run of digits, outside strings. */
function measure(text: string): { nesting: number; digits: number } {
  const most = { nesting: 0, digits: 0 };
  let nesting = 0;
  let digits = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    digits = code >= ZERO && code <= NINE ? digits + 1 : 0;
    if (digits > most.digits) most.digits = digits;
    if ((code | BRACE_BIT) === OPENER) most.nesting = Math.max(most.nesting, ++nesting);
    else if ((code | BRACE_BIT) === CLOSER) nesting--;
    else if (code === QUOTE) {
      while (++i < text.length && text.charCodeAt(i) !== QUOTE) if (text.charCodeAt(i) === BACKSLASH) i++;
    }
  }
  return most;
}

function parseNumber(text: string): number | bigint {
  const value = Number(text);
  return isInteger(text) && !Number.isSafeInteger(value) ? BigInt(text) : value;
}

function parseExactly(text: string): Json {
  try {
    return parse(text, undefined, { parseNumber, onDuplicateKey: ({ newValue }) => newValue }) as Json;
  } catch (error) {
    const located = messageOf(error).replace(/ at position (\d+)$/, (_, index: string) => {
      const lines = text.slice(0, Number(index)).split('\n');
      const column = `column ${(lines.at(-1)?.length ?? 0) + 1}`;
      return text.includes('\n') ? ` at line ${lines.length}, ${column}` : ` at ${column}`;
    });
    throw new ScriptError(`bad JSON: ${located}`);
  }
}

/** Like JSON.parse, but an integer that a double would round becomes a bigint. */
export function parseJson(text: string): Json {
  const { nesting, digits } = measure(text);
  if (nesting > MAX_NESTING) throw new ScriptError(`values are nested ${nesting} deep; the limit is ${MAX_NESTING}`);
  if (digits > MAX_DIGITS) throw new ScriptError(`a number has ${digits} digits; the limit is ${MAX_DIGITS}`);
  if (digits >= UNSAFE_DIGITS) return parseExactly(text);
  try {
    // Many times faster, above all on long strings.
    return JSON.parse(text) as Json;
  } catch {
    // For its message, which is the same in every engine.
    return parseExactly(text);
  }
}

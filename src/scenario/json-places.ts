// What parsing JSON loses: the line of each value, and how a number was spelt.
import { MAX_NESTING } from '../capture/limits.ts';

export type JsonPath = readonly (string | number)[];

interface JsonValue {
  /** It changes as the walk goes on. */
  path: JsonPath;
  line: number;
  /** The whole of a scalar, or an opening bracket. */
  token: string;
}

/** Past the string that starts at `start`. No pattern does this without a stack as deep as the string is long. */
function endOfString(text: string, start: number): number {
  let at = start + 1;
  while (at < text.length && text[at] !== '"') at += text[at] === '\\' ? 2 : 1;
  return at + 1;
}

/** Visits the first value of the text and all in it. It puts up with bad JSON, and does not unescape keys. */
export function* walkJson(text: string): Iterable<JsonValue> {
  const tokens = /\r\n?|[\n"{}[\],]|[^\s"{}[\],:]+/g;
  const path: (string | number)[] = [];
  let [line, wantsKey] = [1, false];
  for (let match = tokens.exec(text); match; match = tokens.exec(text)) {
    if (match[0] === '"') tokens.lastIndex = endOfString(text, match.index);
    const token = text.slice(match.index, tokens.lastIndex);
    const last = path.at(-1);
    if (token[0] === '\n' || token[0] === '\r') {
      line++;
      continue;
    }
    if (token === '}' || token === ']') {
      path.pop();
      wantsKey = false;
    } else if (token === ',') {
      if (typeof last === 'number') path[path.length - 1] = last + 1;
      else wantsKey = true;
    } else if (wantsKey) {
      path[path.length - 1] = token.slice(1, -1);
      wantsKey = false;
    } else {
      yield { path, line, token };
      wantsKey = token === '{';
      if (token === '{' || token === '[') path.push(wantsKey ? '' : 0);
    }
    if (path.length === 0) return;
  }
}

/** The line of the value, or of the nearest one around it. */
export function lineOf(text: string, wanted: JsonPath): number {
  let found = 1;
  for (const { path, line } of walkJson(text)) {
    if (path.length <= wanted.length && path.every((key, depth) => key === wanted[depth])) found = line;
  }
  return found;
}

export const spellPath = (path: JsonPath): string =>
  path.map((key, depth) => (typeof key === 'number' ? `[${key}]` : depth > 0 ? `.${key}` : key)).join('');

/** Tells a scenario from a call script or a profile, whatever its name and even if it is damaged further on. */
export function isScenario(text: string): boolean {
  for (const { path } of walkJson(text)) {
    if (path[0] === 'resources' || path[0] === 'commands') return true;
    if (path.length > MAX_NESTING) break;
  }
  return false;
}

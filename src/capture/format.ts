// What the reader and the writer of captures agree on. docs/captures.md describes it.
import { MAX_CAPTURE_LINES, MAX_CAPTURE_VALUES, MAX_SCRIPT_BYTES } from './limits.ts';

export const FORMAT_NAME = 'tensorglass capture';
/** Rises only when a reader of the last version would replay a file wrongly. */
export const FORMAT_VERSION = 1;

/** Extensions that the first release passed over in a profile. A manifest lists those that its producer offered. */
export const LATER_EXTENSIONS = ['VK_EXT_custom_border_color'];

export const MEMBERS = {
  manifest: 'capture.json',
  profile: 'profile.json',
  script: 'script.jsonl',
  identities: 'identities.jsonl',
  results: 'results.jsonl',
  data: 'data.bin',
} as const;

const [COMMA, BRACKET, BRACE, CR, LF] = Array.from(',[{\r\n', (character) => character.charCodeAt(0));

export function describeSize(size: number, limit: number): string {
  return `${size} bytes, and the limit is ${limit / 2 ** 20} MiB`;
}

/** Which limit a text member is past, if any. It allocates nothing. */
export function excessOf(pieces: readonly Uint8Array[]): string | undefined {
  const size = pieces.reduce((total, { length }) => total + length, 0);
  if (size > MAX_SCRIPT_BYTES) return describeSize(size, MAX_SCRIPT_BYTES);
  if (size <= MAX_CAPTURE_LINES) return undefined;
  let [lines, values] = [0, 0];
  for (const bytes of pieces) {
    for (let at = 0; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte === COMMA || byte === BRACE || byte === BRACKET) values++;
      else if (byte === LF || (byte === CR && bytes[at + 1] !== LF)) lines++;
    }
  }
  if (lines > MAX_CAPTURE_LINES) return `${lines} lines, and the limit is ${MAX_CAPTURE_LINES}`;
  return values > MAX_CAPTURE_VALUES ? `${values} values, and the limit is ${MAX_CAPTURE_VALUES}` : undefined;
}

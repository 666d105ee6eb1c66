/** The most that `getRandomValues` fills at once. */
const RANDOM_PIECE = 65536;

export function noise(size: number): Uint8Array {
  const bytes = new Uint8Array(size);
  for (let at = 0; at < size; at += RANDOM_PIECE) crypto.getRandomValues(bytes.subarray(at, at + RANDOM_PIECE));
  return bytes;
}

/** Throws unless `actual` starts with `expected`. */
export function checkBytes(name: string, actual: Uint8Array, expected: Uint8Array): void {
  for (let at = 0; at < expected.length; at++) {
    if (actual[at] !== expected[at]) throw new Error(`${name} left ${actual[at]} at byte ${at}, not ${expected[at]}`);
  }
}

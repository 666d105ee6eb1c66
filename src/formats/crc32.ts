const POLYNOMIAL = 0xedb88320;
const WORDS_PER_STEP = 4;

/** Row n holds each byte's effect when n more bytes follow it, so that sixteen bytes go in one step. */
const table = new Int32Array(4 * WORDS_PER_STEP * 256);
for (let byte = 0; byte < 256; byte++) {
  let crc = byte;
  for (let row = 0; row < table.length; row += 256) {
    for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? (crc >>> 1) ^ POLYNOMIAL : crc >>> 1;
    table[row + byte] = crc;
  }
}

function effectOf(word: number, row: number): number {
  return (
    (table[row + 768 + (word & 0xff)] ?? 0) ^
    (table[row + 512 + ((word >>> 8) & 0xff)] ?? 0) ^
    (table[row + 256 + ((word >>> 16) & 0xff)] ?? 0) ^
    (table[row + (word >>> 24)] ?? 0)
  );
}

function byTable(bytes: Uint8Array, before: number): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let crc = ~before;
  let at = 0;
  for (const last = bytes.length - 4 * WORDS_PER_STEP; at <= last; at += 4 * WORDS_PER_STEP) {
    crc =
      effectOf(view.getInt32(at, true) ^ crc, 3072) ^
      effectOf(view.getInt32(at + 4, true), 2048) ^
      effectOf(view.getInt32(at + 8, true), 1024) ^
      effectOf(view.getInt32(at + 12, true), 0);
  }
  for (; at < bytes.length; at++) crc = (crc >>> 8) ^ (table[(crc ^ view.getUint8(at)) & 0xff] ?? 0);
  return ~crc >>> 0;
}

// The polynomial divides x^300 + x^155 + x^117 + x^89 + 1, and so that sum's 32nd power. The checksum therefore stays
// the same if a word is cleared and XORed into those that come 145, 183, 211 and 300 words later, which needs no table.
const REACH = 300;
const BLOCK_WORDS = 4096;
const SHORTEST_TO_FOLD = 16 * REACH;
/** The last REACH words that were cleared, and then a block. */
const words = new Int32Array(REACH + BLOCK_WORDS);
const wordBytes = new Uint8Array(words.buffer);
const wordView = new DataView(words.buffer);

const wordAt = (at: number) => words[at] ?? 0;

function foldBlock(count: number): void {
  for (let at = 0; at < count; at++) {
    words[at + REACH] = wordAt(at + REACH) ^ wordAt(at + 155) ^ wordAt(at + 117) ^ wordAt(at + 89) ^ wordAt(at);
  }
  words.copyWithin(0, count, count + REACH);
}

/** Folds all but the last REACH whole words into those, and leaves the rest to the table. */
function byFolding(bytes: Uint8Array, before: number): number {
  const end = 4 * (Math.floor(bytes.length / 4) - REACH);
  words.fill(0, 0, REACH);
  for (let at = 0; at < end; at += 4 * BLOCK_WORDS) {
    const block = bytes.subarray(at, Math.min(at + 4 * BLOCK_WORDS, end));
    wordBytes.set(block, 4 * REACH);
    if (at === 0) wordView.setInt32(4 * REACH, wordView.getInt32(4 * REACH, true) ^ ~before, true);
    foldBlock(block.length / 4);
  }
  const rest = bytes.subarray(end);
  wordBytes.set(rest, 4 * REACH);
  for (const from of [0, 89, 117, 155]) {
    for (let at = 0; at + from < REACH; at++) words[at + REACH] = wordAt(at + REACH) ^ wordAt(at + from);
  }
  return byTable(wordBytes.subarray(4 * REACH, 4 * REACH + rest.length), ~0);
}

/** The CRC-32 of zip and zlib. `before` is that of the bytes that come before these. */
export function crc32(bytes: Uint8Array, before = 0): number {
  return bytes.length < SHORTEST_TO_FOLD ? byTable(bytes, before) : byFolding(bytes, before);
}

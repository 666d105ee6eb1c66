// Deflate (RFC 1951) for call scripts, in which a line is nearly always an earlier one with other numbers in it. Taking
// the first good match and the fixed codes makes it several times faster than zlib, whose time a recording cannot afford.
import type { Pieces } from './byte-log.ts';

const [SHORTEST_MATCH, LONGEST_MATCH, WINDOW] = [4, 257, 32768];
const GOOD_MATCH = 16;
const HASHED_BYTES = 8;
/** No match reaches back into an earlier piece. */
const PIECE_BYTES = 2 ** 17;
const HASH_BITS = 12;
const END_OF_BLOCK = 256;
/** The header of a block with fixed codes. Its lowest bit marks the last. */
const FIXED_BLOCK = 0b010;

/** Bits in the order of the stream, times 32, plus their number. */
type Code = number;

const codeOf = (bits: number, count: number): Code => (bits << 5) | count;

/** Huffman codes go into the stream with their highest bit first. */
function reversed(bits: number, count: number): Code {
  let result = 0;
  for (let bit = 0; bit < count; bit++) result |= ((bits >> bit) & 1) << (count - 1 - bit);
  return codeOf(result, count);
}

function fixedCode(symbol: number): Code {
  if (symbol < 144) return reversed(0x30 + symbol, 8);
  if (symbol < 256) return reversed(0x100 + symbol, 9);
  return symbol < 280 ? reversed(symbol - 256, 7) : reversed(symbol - 88, 8);
}

const SYMBOLS = Int32Array.from({ length: 286 }, (_, symbol) => fixedCode(symbol));
const DISTANCES = Int32Array.from({ length: 30 }, (_, symbol) => reversed(symbol, 5));

/** A length or a distance is a symbol for its top `kept` bits and their place, and then the rest as they are. */
function rangeCode(codes: Int32Array, firstSymbol: number, value: number, kept: number): Code {
  const extra = Math.max(32 - Math.clz32(value) - kept, 0);
  const code = codes[firstSymbol + (extra << (kept - 1)) + (value >> extra)] ?? 0;
  return (code | ((value & ((1 << extra) - 1)) << (5 + (code & 31)))) + extra;
}

const LENGTHS = Int32Array.from({ length: LONGEST_MATCH + 1 }, (_, length) =>
  rangeCode(SYMBOLS, END_OF_BLOCK + 1, Math.max(length - 3, 0), 3),
);

function matchLength(view: DataView, at: number, from: number, most: number): number {
  let length = 0;
  for (; length + 4 <= most; length += 4) {
    const difference = view.getInt32(at + length, true) ^ view.getInt32(from + length, true);
    if (difference !== 0) return length + ((31 - Math.clz32(difference & -difference)) >> 3);
  }
  return length;
}

/** Scratch space. */
const codes = new Int32Array(PIECE_BYTES);
const packed = new DataView(new ArrayBuffer(2 * PIECE_BYTES));

/**
 * Fills `codes`, and says how far. `seenAt` has, by the hash of a few bytes, where they last started a search.
 * What an earlier piece has left there is only a poor guess.
 */
function findCodes(view: DataView, seenAt: Int32Array): number {
  const end = view.byteLength;
  let [at, count, distance, distanceCode] = [0, 0, 0, 0];
  while (at + HASHED_BYTES <= end) {
    const most = Math.min(LONGEST_MATCH, end - at);
    let length = distance > 0 ? matchLength(view, at, at - distance, most) : 0;
    // After a digit that differs, the last match usually goes on.
    const goesOn = length === 0 && distance > 0 && view.getInt32(at + 2) === view.getInt32(at + 2 - distance);
    if (length < GOOD_MATCH && !goesOn) {
      const mixed = Math.imul(view.getInt32(at, true), 0x9e3779b1) ^ view.getInt32(at + 4, true);
      const hash = Math.imul(mixed, 0x85ebca6b) >>> (32 - HASH_BITS);
      const seen = seenAt[hash] ?? 0;
      seenAt[hash] = at;
      const seenLength = seen < at && at - seen <= WINDOW ? matchLength(view, at, seen, most) : 0;
      if (seenLength > length && seenLength >= SHORTEST_MATCH) {
        length = seenLength;
        distance = at - seen;
        distanceCode = rangeCode(DISTANCES, 0, distance - 1, 2);
      }
    }
    if (length < SHORTEST_MATCH) {
      codes[count++] = SYMBOLS[view.getUint8(at++)] ?? 0;
    } else {
      codes[count++] = LENGTHS[length] ?? 0;
      codes[count++] = distanceCode;
      at += length;
    }
  }
  while (at < end) codes[count++] = SYMBOLS[view.getUint8(at++)] ?? 0;
  return count;
}

/** One stream, which is given its bytes piece by piece and keeps none of them. */
export class Deflater {
  readonly #pieces: Uint8Array<ArrayBuffer>[] = [];
  readonly #seenAt = new Int32Array(2 ** HASH_BITS);
  #pending = FIXED_BLOCK | 1;
  #pendingCount = 3;

  add({ buffer, byteOffset, length }: Uint8Array): void {
    for (let done = 0; done < length; done += PIECE_BYTES) {
      const view = new DataView(buffer, byteOffset + done, Math.min(PIECE_BYTES, length - done));
      this.#put(findCodes(view, this.#seenAt));
    }
  }

  /** Nothing may be added afterwards. */
  end(): Pieces {
    const stop = fixedCode(END_OF_BLOCK);
    codes.set([stop, codeOf(0, -(this.#pendingCount + (stop & 31)) & 7)]);
    this.#put(2);
    return this.#pieces;
  }

  #put(codeCount: number): void {
    let [pending, count, size] = [this.#pending, this.#pendingCount, 0];
    for (let index = 0; index < codeCount; index++) {
      const code = codes[index] ?? 0;
      pending |= (code >> 5) << count;
      count += code & 31;
      packed.setInt32(size, pending, true);
      size += count >> 3;
      pending >>= count & ~7;
      count &= 7;
    }
    [this.#pending, this.#pendingCount] = [pending, count];
    this.#pieces.push(new Uint8Array(packed.buffer.slice(0, size)));
  }
}

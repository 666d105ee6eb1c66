const [FIRST_CHUNK_BYTES, LARGEST_CHUNK_BYTES] = [2 ** 10, 2 ** 18];
const WORD = Float64Array.BYTES_PER_ELEMENT;

const GROUP = 10_000;
/** The four digits of each number, as a word with the first in its lowest byte. */
const GROUPS = new Int32Array(GROUP).map(
  (_, value) =>
    0x30303030 + ((value / 1000) | (((value / 100) % 10) << 8) | (((value / 10) % 10) << 16) | ((value % 10) << 24)),
);

export type Pieces = readonly Uint8Array<ArrayBuffer>[];

export const sizeOf = (pieces: Pieces) => pieces.reduce((total, { length }) => total + length, 0);

/** ASCII that is written often, ready to be copied eight bytes at a time. No such eight make a NaN, which might change. */
export interface Token {
  readonly length: number;
  readonly words: readonly number[];
}

export function tokenOf(text: string): Token {
  const bytes = new Uint8Array(Math.ceil(text.length / WORD) * WORD);
  new TextEncoder().encodeInto(text, bytes);
  const view = new DataView(bytes.buffer);
  const words = Array.from({ length: bytes.length / WORD }, (_, index) => view.getFloat64(index * WORD, true));
  return { length: text.length, words };
}

/** Bytes that grow at the end and never move: touching fresh memory costs more than all else that a recorder does. */
export class ByteLog {
  takenSize = 0;
  protected chunk = new Uint8Array(FIRST_CHUNK_BYTES);
  protected at = 0;
  #view = new DataView(this.chunk.buffer);
  #sealedSize = 0;
  readonly #sealed: Uint8Array<ArrayBuffer>[] = [];

  get size(): number {
    return this.#sealedSize + this.at;
  }

  get pieces(): Pieces {
    return [...this.#sealed, this.chunk.subarray(0, this.at)];
  }

  /** Gives up the pieces, the last of which is written over from now on. They still count in `size`. */
  take(): Pieces {
    const { pieces } = this;
    this.takenSize = this.#sealedSize = this.size;
    this.#sealed.length = this.at = 0;
    return pieces;
  }

  byte(code: number): this {
    this.reserve(1);
    this.chunk[this.at++] = code;
    return this;
  }

  /** ASCII, as it is. */
  raw(text: string): this {
    this.reserve(text.length);
    const { chunk, at } = this;
    for (let index = 0; index < text.length; index++) chunk[at + index] = text.charCodeAt(index);
    this.at += text.length;
    return this;
  }

  /** A whole number from 0 to 2^31 - 1, without the string that it would otherwise leave behind. */
  digits(value: number): this {
    const high = (value / GROUP) | 0;
    if (high > 0) this.digits(high);
    const low = value - high * GROUP;
    const count = high > 0 || low >= 1000 ? 4 : low >= 100 ? 3 : low >= 10 ? 2 : 1;
    this.reserve(4);
    this.#view.setInt32(this.at, (GROUPS[low] ?? 0) >> (32 - 8 * count), true);
    this.at += count;
    return this;
  }

  token({ length, words }: Token): this {
    this.reserve(length + WORD);
    const { at } = this;
    const view = this.#view;
    for (let index = 0; index < words.length; index++) view.setFloat64(at + index * WORD, words[index] ?? 0, true);
    this.at += length;
    return this;
  }

  /** What was written from `start` on, unless it is not ASCII or not in one chunk. */
  tokenSince(start: number): Token | undefined {
    const bytes = start < this.#sealedSize ? undefined : this.chunk.subarray(start - this.#sealedSize, this.at);
    return bytes?.every((byte) => byte < 0x80) ? tokenOf(new TextDecoder().decode(bytes)) : undefined;
  }

  /** Makes room in `chunk`, which keeps at least the last byte that was written. */
  protected reserve(count: number): void {
    if (this.at + count > this.chunk.length) this.#nextChunk(count);
  }

  #nextChunk(count: number): void {
    const { chunk, at } = this;
    const kept = Math.min(at, 1);
    this.#sealed.push(chunk.subarray(0, at - kept));
    this.#sealedSize += at - kept;
    this.chunk = new Uint8Array(Math.max(Math.min(2 * chunk.length, LARGEST_CHUNK_BYTES), kept + count));
    this.chunk.set(chunk.subarray(at - kept, at));
    this.#view = new DataView(this.chunk.buffer);
    this.at = kept;
  }
}

export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly replacement: Pieces;
}

/** The edits must not overlap. */
export function edited(pieces: Pieces, edits: readonly Edit[]): Pieces {
  const result: Uint8Array<ArrayBuffer>[] = [];
  let [index, pieceStart] = [0, 0];
  const keep = (from: number, to: number) => {
    for (let piece = pieces[index]; piece && pieceStart < to; piece = pieces[++index]) {
      result.push(piece.subarray(Math.max(from - pieceStart, 0), to - pieceStart));
      if (pieceStart + piece.length > to) return;
      pieceStart += piece.length;
    }
  };
  let done = 0;
  for (const { start, end, replacement } of edits.toSorted((a, b) => a.start - b.start)) {
    keep(done, start);
    result.push(...replacement);
    done = end;
  }
  keep(done, Infinity);
  return result;
}

import { alignDown, alignUp, KIB, WORD } from './alignment.ts';
import { copyRows } from './copy/plan.ts';
import { placeOf } from './copy/rows.ts';
import type { Encoder, Place } from './encoder.ts';
import type { Allocation } from './memory.ts';

const LARGEST_DEFERRED_WRITE = 4 * KIB;
const MOST_DEFERRED_WRITES = 256;

/** Small writes, kept to travel with the next submit: one submit each would cost far more than their bytes. */
export class DeferredWrites {
  private writes: { allocation: Allocation; offset: number; bytes: Uint8Array }[] = [];

  /** Keeps a copy of the bytes, and returns true, unless they are too many or too much is waiting. */
  offer(allocation: Allocation, offset: number, bytes: Uint8Array): boolean {
    if (bytes.length > LARGEST_DEFERRED_WRITE || this.writes.length >= MOST_DEFERRED_WRITES) return false;
    this.writes.push({ allocation, offset, bytes: new Uint8Array(bytes) });
    return true;
  }

  forget(allocation: Allocation): void {
    this.writes = this.writes.filter((write) => write.allocation !== allocation);
  }

  flush(encoder: Encoder): void {
    for (const write of this.writes.splice(0)) {
      writeBytes(encoder, placeOf(write), write.bytes, (words, target) => encoder.upload(words, target));
    }
  }
}

/** Writes at any alignment. WebGPU writes only whole words, so the ragged ends are uploaded elsewhere and copied in. */
export function writeBytes(
  encoder: Encoder,
  { buffer, offset }: Place,
  bytes: Uint8Array,
  writeWords: (words: Uint8Array, target: Place) => void,
): void {
  const start = Math.min(alignUp(offset, WORD) - offset, bytes.length);
  const end = start + alignDown(bytes.length - start, WORD);
  if (start < end) writeWords(bytes.subarray(start, end), { buffer, offset: offset + start });
  writePartOfWord(encoder, bytes.subarray(0, start), { buffer, offset });
  writePartOfWord(encoder, bytes.subarray(end), { buffer, offset: offset + end });
}

function writePartOfWord(encoder: Encoder, bytes: Uint8Array, target: Place): void {
  if (bytes.length === 0) return;
  const word = new Uint8Array(WORD);
  word.set(bytes);
  const source = { buffer: encoder.scratchWord, offset: 0 };
  encoder.upload(word, source);
  copyRows(encoder, { source, target, rowSize: bytes.length, axes: [] });
}

import { KIB, WORD } from './alignment.ts';
import { copyRows } from './copy/plan.ts';
import { repeatOverRows } from './copy/repeat.ts';
import { placeOf, toRows } from './copy/rows.ts';
import { rangeOf, type ByteRange, type StridedWindow } from './memory.ts';
import type { GpuWork } from './work.ts';

const FILL_PATTERN_SIZE = 64 * KIB;

/** Copies between two ranges of one size that do not overlap, at any alignment. */
export function copyBytes(source: ByteRange, target: ByteRange): GpuWork {
  const asWindow = ({ allocation, offset, size }: ByteRange): StridedWindow => {
    return { allocation, offset, elementSize: 1, shape: [size], strides: [1] };
  };
  return copyElements(asWindow(source), asWindow(target));
}

/** Copies between two windows of one shape and element size that share no byte. Padding is left alone. */
export function copyElements(source: StridedWindow, target: StridedWindow): GpuWork {
  if (source.elementSize !== target.elementSize || source.shape.join() !== target.shape.join()) {
    const describe = ({ shape, elementSize }: StridedWindow) => `[${shape.join(', ')}] of ${elementSize} bytes`;
    throw new RangeError(`Cannot copy ${describe(source)} to ${describe(target)}.`);
  }
  const rows = source.shape.includes(0) ? undefined : toRows(source, target);
  return {
    reads: [rangeOf(source)],
    writes: [rangeOf(target)],
    encode(encoder) {
      if (rows) copyRows(encoder, rows);
    },
  };
}

/** Gives every element of a window the same bytes. Padding is left alone. */
export function fillElements(target: StridedWindow, element: Uint8Array): GpuWork {
  const rows = toRows(target, target);
  return { reads: [], writes: [rangeOf(target)], encode: (encoder) => repeatOverRows(encoder, rows, element) };
}

/** Repeats a 32-bit word over a word-aligned range. */
export function fillWords(target: ByteRange, word: number): GpuWork {
  const { buffer, offset } = placeOf(target);
  const { size } = target;
  return {
    reads: [],
    writes: [target],
    encode(encoder) {
      if (word === 0) return encoder.commands.clearBuffer(buffer, offset, size);
      const pattern = encoder.stage(new Uint32Array(Math.min(size, FILL_PATTERN_SIZE) / WORD).fill(word));
      for (let done = 0; done < size; done += FILL_PATTERN_SIZE) {
        const piece = Math.min(FILL_PATTERN_SIZE, size - done);
        encoder.commands.copyBufferToBuffer(pattern.buffer, pattern.offset, buffer, offset + done, piece);
      }
    },
  };
}

/** Writes `bytes` over a word-aligned range, in order with other work. The caller must not change them afterwards. */
export function updateBytes(target: ByteRange, bytes: Uint8Array): GpuWork {
  if (bytes.length !== target.size) throw new RangeError(`Cannot update ${target.size} bytes with ${bytes.length}.`);
  return { reads: [], writes: [target], encode: (encoder) => encoder.upload(bytes, placeOf(target)) };
}

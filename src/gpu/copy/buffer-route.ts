import { WORD } from '../alignment.ts';
import type { Route } from './route.ts';
import { countRows, forEachRow, type RowCopy } from './rows.ts';

const NS_PER_COMMAND = 1000;
const NS_PER_BYTE = 0.09;

/** A buffer copy for each row. WebGPU allows that only for whole words, and only between two buffers. */
export const bufferRoute: Route = {
  cost(copy) {
    const isPossible = wordsLineUp(copy) && copy.target.offset % WORD === 0 && copy.rowSize % WORD === 0;
    return isPossible ? countRows(copy.axes) * (NS_PER_COMMAND + copy.rowSize * NS_PER_BYTE) : Infinity;
  },

  encode({ commands }, { source, target, rowSize, axes }) {
    forEachRow(axes, source.offset, target.offset, (from, to) => {
      commands.copyBufferToBuffer(source.buffer, from, target.buffer, to, rowSize);
    });
  },
};

/** Whether buffer copies could move all but the first and last few bytes of every row. */
export function wordsLineUp({ source, target, axes }: RowCopy): boolean {
  return (
    source.buffer !== target.buffer &&
    source.offset % WORD === target.offset % WORD &&
    axes.every(({ sourceStride, targetStride }) => sourceStride % WORD === 0 && targetStride % WORD === 0)
  );
}

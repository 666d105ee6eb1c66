import type { Place } from '../encoder.ts';
import type { StridedWindow } from '../memory.ts';

export interface Axis {
  readonly count: number;
  readonly sourceStride: number;
  readonly targetStride: number;
}

/** A copy of equal runs of bytes, one for each point of a grid. It knows nothing of elements. */
export interface RowCopy {
  readonly source: Place;
  readonly target: Place;
  readonly rowSize: number;
  /** Innermost first. Each has a count of two or more. */
  readonly axes: readonly Axis[];
}

export const SINGLE_ROW: Axis = { count: 1, sourceStride: 0, targetStride: 0 };

/** Describes a copy with the longest rows and the fewest axes that both layouts allow. */
export function toRows(source: StridedWindow, target: StridedWindow): RowCopy {
  let rowSize = source.elementSize;
  const axes: Axis[] = [];
  for (const [index, count] of [...source.shape.entries()].reverse()) {
    if (count === 1) continue;
    const sourceStride = source.strides[index] ?? 0;
    const targetStride = target.strides[index] ?? 0;
    const inner = axes.at(-1);
    if (!inner && sourceStride === rowSize && targetStride === rowSize) {
      rowSize *= count;
    } else if (
      inner &&
      sourceStride === inner.count * inner.sourceStride &&
      targetStride === inner.count * inner.targetStride
    ) {
      axes[axes.length - 1] = { ...inner, count: inner.count * count };
    } else {
      axes.push({ count, sourceStride, targetStride });
    }
  }
  return { source: placeOf(source), target: placeOf(target), rowSize, axes };
}

export function placeOf({ allocation, offset }: Pick<StridedWindow, 'allocation' | 'offset'>): Place {
  return { buffer: allocation.buffer, offset: allocation.bufferOffset + offset };
}

export function countRows(axes: readonly Axis[]): number {
  return axes.reduce((product, { count }) => product * count, 1);
}

/** The distance from the first byte of one side to just past its last. */
export function spanOf({ rowSize, axes }: RowCopy, side: 'sourceStride' | 'targetStride'): number {
  return axes.reduce((sum, axis) => sum + (axis.count - 1) * axis[side], rowSize);
}

/** Visits the offsets of every point of a grid. */
export function forEachRow(
  axes: readonly Axis[],
  source: number,
  target: number,
  visit: (source: number, target: number) => void,
): void {
  const outer = axes.at(-1);
  if (!outer) return visit(source, target);
  const inner = axes.slice(0, -1);
  for (let index = 0; index < outer.count; index++) {
    forEachRow(inner, source + index * outer.sourceStride, target + index * outer.targetStride, visit);
  }
}

/** The same rows, cut down to the bytes from `start` to `end` of each. */
export function sliceRows(copy: RowCopy, start: number, end: number): RowCopy {
  return { ...moved(copy, start, start), rowSize: end - start };
}

/** Halves a copy, from its outermost axis inwards, until every part fits. */
export function splitUntil(copy: RowCopy, fits: (part: RowCopy) => boolean): RowCopy[] {
  return fits(copy) ? [copy] : halves(copy).flatMap((half) => splitUntil(half, fits));
}

function halves(copy: RowCopy): RowCopy[] {
  const outer = copy.axes.at(-1);
  const length = outer?.count ?? copy.rowSize;
  const middle = Math.ceil(length / 2);
  if (!outer) return [sliceRows(copy, 0, middle), sliceRows(copy, middle, length)];
  const part = (start: number, count: number): RowCopy => ({
    ...moved(copy, start * outer.sourceStride, start * outer.targetStride),
    axes: [...copy.axes.slice(0, -1), ...(count > 1 ? [{ ...outer, count }] : [])],
  });
  return [part(0, middle), part(middle, length - middle)];
}

function moved(copy: RowCopy, sourceBy: number, targetBy: number): RowCopy {
  const { source, target } = copy;
  return {
    ...copy,
    source: { ...source, offset: source.offset + sourceBy },
    target: { ...target, offset: target.offset + targetBy },
  };
}

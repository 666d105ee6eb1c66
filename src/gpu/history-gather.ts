// Puts a window's elements together from the places where a history keeps them.
import { elementCount } from '../formats/tensor-data.ts';
import { allocateOrThrow } from './elements-walk.ts';
import { firstWhere } from './first-where.ts';
import type { Gpu } from './gpu.ts';
import { rangeOf, type Allocation, type StridedWindow } from './memory.ts';
import { copyElements } from './transfers.ts';
import type { GpuWork } from './work.ts';

/** Bytes of an allocation, from the end of the run before this one. */
export interface Run {
  end: number;
  /** Byte `n` is at `n + shift` there. Nothing for zeros. */
  readonly source?: { readonly allocation: Allocation; readonly shift: number };
}

interface Piece {
  readonly from: number;
  readonly to: number;
  readonly shape: readonly number[];
}

/** Cuts the window until each piece lies in one run. An element may lie in two, so its bytes are an axis too. */
function copiesOf(window: StridedWindow, runs: readonly Run[], target: Allocation): GpuWork[] {
  const whole = [...window.shape, window.elementSize];
  const strides = [...window.strides, 1];
  const packed = whole.map((_, axis) => elementCount(whole.slice(axis + 1)));
  const copies: GpuWork[] = [];
  const pieces: Piece[] = [{ from: window.offset, to: 0, shape: whole }];
  for (let piece = pieces.pop(); piece; piece = pieces.pop()) {
    const { from, to, shape } = piece;
    const { end, source } = runs[firstWhere(runs, (run) => run.end > from)] ?? { end: Infinity };
    const bytes = { allocation: window.allocation, offset: from, elementSize: 1, shape, strides };
    const excess = from + rangeOf(bytes).size - end;
    if (excess > 0) {
      const axis = shape.findIndex((extent) => extent > 1);
      const [extent = 1, stride = 1, packedStride = 1] = [shape[axis], strides[axis], packed[axis]];
      const fitting = Math.min(Math.max(extent - Math.ceil(excess / stride), 1), extent - 1);
      pieces.push(
        { from: from + fitting * stride, to: to + fitting * packedStride, shape: shape.with(axis, extent - fitting) },
        { from, to, shape: shape.with(axis, fitting) },
      );
    } else if (source) {
      const kept = { ...bytes, allocation: source.allocation, offset: from + source.shift };
      copies.push(copyElements(kept, { allocation: target, offset: to, elementSize: 1, shape, strides: packed }));
    }
  }
  return copies;
}

/** Lends a window with the elements that `runs` locate. If they lie in several places, only they are copied. */
export async function withGathered<Window extends StridedWindow, Result>(
  gpu: Gpu,
  window: Window,
  runs: readonly Run[],
  use: (window: Window) => Promise<Result>,
): Promise<Result> {
  const only = runs.length === 1 ? runs[0]?.source : undefined;
  if (only) return use({ ...window, allocation: only.allocation, offset: window.offset + only.shift });
  const { shape, elementSize } = window;
  const allocation = allocateOrThrow(gpu, elementCount(shape) * elementSize);
  try {
    if (allocation.size > 0) gpu.run(copiesOf(window, runs, allocation));
    const strides = shape.map((_, axis) => elementCount(shape.slice(axis + 1)) * elementSize);
    return await use({ ...window, allocation, offset: 0, strides });
  } finally {
    gpu.free(allocation);
  }
}

/** A window's elements, packed. They may be of any size. */
export async function readPacked(gpu: Gpu, window: StridedWindow): Promise<Uint8Array<ArrayBuffer>> {
  const range = rangeOf(window);
  const size = elementCount(window.shape) * window.elementSize;
  if (size === 0) return new Uint8Array(0);
  if (range.size === size) return gpu.read(range);
  const allocation = allocateOrThrow(gpu, size);
  try {
    gpu.run(copiesOf(window, [{ end: Infinity, source: { allocation: window.allocation, shift: 0 } }], allocation));
    return await gpu.read({ allocation, offset: 0, size });
  } finally {
    gpu.free(allocation);
  }
}

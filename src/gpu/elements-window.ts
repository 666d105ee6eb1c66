import { elementSize, type ElementFormat } from '../formats/element-formats.ts';
import { elementCount } from '../formats/tensor-data.ts';
import { WORD } from './alignment.ts';
import type { Allocation, StridedWindow } from './memory.ts';

export const MAX_RANK = 6;

export interface ElementWindow extends StridedWindow {
  format: ElementFormat;
}

/** Along each axis, `extent` elements: the one at `origin`, and then every `step`th. */
export interface Region {
  origin: readonly number[];
  extent: readonly number[];
  step?: readonly number[];
}

/** The window on a region's elements alone. Throws a RangeError if the region is not inside the window. */
export function narrowWindow(window: ElementWindow, region?: Region): ElementWindow {
  checkWindow(window);
  if (!region) return window;
  const { origin, extent, step = window.shape.map(() => 1) } = region;
  for (const [name, list] of Object.entries({ origin, extent, step })) {
    if (list.length === window.shape.length) continue;
    throw new RangeError(`region.${name} has ${list.length} entries, but the tensor has rank ${window.shape.length}.`);
  }
  let { offset } = window;
  const strides = window.shape.map((size, axis) => {
    const [first = 0, count = 0, every = 1, stride = 0] = [origin, extent, step, window.strides].map((of) => of[axis]);
    checkWholeNumber(`region.origin[${axis}]`, first, 0);
    checkWholeNumber(`region.extent[${axis}]`, count, 0);
    checkWholeNumber(`region.step[${axis}]`, every, 1);
    const last = first + (count - 1) * every;
    if (last >= size) throw new RangeError(`The region reaches index ${last} of axis ${axis}, whose size is ${size}.`);
    offset += first * stride;
    return stride * every;
  });
  return { ...window, offset, shape: [...extent], strides };
}

function checkWholeNumber(name: string, value: number, least: number): void {
  if (Number.isSafeInteger(value) && value >= least) return;
  throw new RangeError(`${name} is ${value}, but must be a whole number from ${least} up.`);
}

function checkWindow({ format, offset, shape, strides, elementSize: size }: ElementWindow): void {
  if (shape.length < 1 || shape.length > MAX_RANK) {
    throw new RangeError(`The window has rank ${shape.length}, but must have from 1 to ${MAX_RANK}.`);
  }
  if (size !== elementSize(format)) throw new RangeError(`Elements of ${format} are not ${size} bytes long.`);
  const alignment = Math.min(size, WORD);
  if ([offset, ...strides].some((bytes) => bytes % alignment !== 0)) {
    throw new RangeError(`Offset ${offset} and strides [${strides.join(', ')}] must be multiples of ${alignment}.`);
  }
}

/** A window of the same shape and format, with no padding, at the start of an allocation. */
export function packedLike(window: ElementWindow, allocation: Allocation): ElementWindow {
  const strides = window.shape.map((_, axis) => elementCount(window.shape.slice(axis + 1)) * window.elementSize);
  return { ...window, allocation, offset: 0, strides };
}

/** Cuts a window into pieces that fit. One after another, they hold its elements in row-major order. */
export function splitWindow<Window extends StridedWindow>(window: Window, fits: (piece: Window) => boolean): Window[] {
  const { shape, strides, offset } = window;
  if (shape.includes(0)) return [];
  const axis = shape.findIndex((extent) => extent > 1);
  const extent = shape[axis];
  if (extent === undefined || fits(window)) return [window];
  const half = Math.ceil(extent / 2);
  return [
    { ...window, shape: shape.with(axis, half) },
    { ...window, shape: shape.with(axis, extent - half), offset: offset + half * (strides[axis] ?? 0) },
  ].flatMap((piece) => splitWindow(piece, fits));
}

import { elementCount } from '../../src/formats/tensor-data.ts';
import { planesOf } from '../../src/formats/texel-formats.ts';
import { MIB } from '../../src/gpu/alignment.ts';
import { splitWindow } from '../../src/gpu/elements-window.ts';
import type { StridedWindow } from '../../src/gpu/memory.ts';
import { firstDifference } from '../../src/gpu/spans.ts';
import type { VulkanObject } from '../../src/vulkan/call/object.ts';
import { Image } from '../../src/vulkan/image/image.ts';
import { ImageView } from '../../src/vulkan/image/view.ts';
import { Tensor } from '../../src/vulkan/tensor/tensor.ts';
import { resourceBehind, windowsOf } from '../../src/vulkan/trace/geometry.ts';
import type { Change, Point } from './contract.ts';
import type { Past } from './past.ts';

/** So many bytes are on the host at once, of each of the two points. */
const BATCH_SIZE = 8 * MIB;

export function sameAt(a: Uint8Array, b: Uint8Array, offset: number, size: number): boolean {
  for (let at = offset; at < offset + size; at++) if (a[at] !== b[at]) return false;
  return true;
}

/** Pieces of a bounded size that hold the window's elements in order. */
export function batchesOf(window: StridedWindow): StridedWindow[] {
  return splitWindow(window, ({ shape }) => elementCount(shape) * window.elementSize <= BATCH_SIZE);
}

function coordinatesOf(index: number, shape: readonly number[]): number[] {
  return shape.map((extent, axis) => Math.floor(index / elementCount(shape.slice(axis + 1))) % extent);
}

async function compare(past: Past, window: StridedWindow, from: Point, to: Point) {
  const size = window.elementSize;
  let [changed, done] = [0, 0];
  let first: number | undefined;
  for (const batch of batchesOf(window)) {
    const [before, after] = past.mayDiffer(batch, from, to)
      ? await Promise.all([past.elements(batch, from), past.elements(batch, to)])
      : [];
    if (before && after) {
      const start = Math.floor(firstDifference(before, after, 0, after.length) / size);
      for (let index = start; index * size < after.length; index++) {
        if (sameAt(before, after, index * size, size)) continue;
        first ??= done + index;
        changed++;
      }
    }
    done += elementCount(batch.shape);
  }
  return { changed, first: first === undefined ? undefined : coordinatesOf(first, window.shape) };
}

/** Each window comes with its plane and level, if it is an image's. A view of one plane has only that, as plane 0. */
function partsOf(object: VulkanObject): { window: StridedWindow; place: number[] }[] {
  const image = resourceBehind(object);
  if (!(image instanceof Image) || !image.binding) return windowsOf(object).map((window) => ({ window, place: [] }));
  const view = object instanceof ImageView ? object : undefined;
  return planesOf((view ?? image).format).flatMap((_, plane) =>
    Array.from({ length: image.info.mipLevels }, (_, level) => ({
      window: image.window(level, 0, undefined, plane + (view?.plane ?? 0)),
      place: [plane, level],
    })),
  );
}

export async function changeOf(past: Past, object: VulkanObject, from: Point, to: Point): Promise<Change> {
  const resource = resourceBehind(object);
  const unit = resource instanceof Tensor ? 'elements' : resource instanceof Image ? 'texels' : 'bytes';
  const change: Change = { unit, total: 0, changed: 0 };
  for (const { window, place } of partsOf(object)) {
    const { changed, first } = await compare(past, window, from, to);
    change.total += elementCount(window.shape);
    change.changed += changed;
    if (first) change.first ??= [...place, ...first];
  }
  return change;
}

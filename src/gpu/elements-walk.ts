// The host's side of shaders/element-walk.wgsl.
import { elementCount } from '../formats/tensor-data.ts';
import { MAX_RANK, splitWindow, type ElementWindow } from './elements-window.ts';
import type { Gpu } from './gpu.ts';
import { bindRange, type Kernel } from './kernels.ts';
import { rangeOf, type Allocation, type ByteRange } from './memory.ts';
import type { GpuWork } from './work.ts';

const WORKGROUP_SIZE = 64;
/** Starting an invocation costs a software GPU as much as many elements do, so there are few, with long stretches. */
const MAX_INVOCATIONS = 8192;
const SHORTEST_STRETCH = 64;
const AXES_WORD = 4;
const ARGUMENT_WORD = AXES_WORD + 4 * MAX_RANK;

/** Pieces that one binding can cover and that hold at most `maxCount` elements. */
export function walkablePieces(gpu: Gpu, window: ElementWindow, maxCount = 2 ** 31): ElementWindow[] {
  const largestBinding = Math.min(gpu.device.limits.maxStorageBufferBindingSize, 2 ** 31);
  return splitWindow(
    window,
    (piece) => elementCount(piece.shape) <= maxCount && bindRange(rangeOf(piece)).binding.size <= largestBinding,
  );
}

/** How many invocations walk over this many elements. Never fewer for more elements. */
export function invocationsFor(count: number): number {
  return Math.min(Math.ceil(count / SHORTEST_STRETCH / WORKGROUP_SIZE) * WORKGROUP_SIZE, MAX_INVOCATIONS);
}

export interface WalkOptions {
  /** The kernel's own buffer. */
  side: Allocation;
  argument?: number;
  /** For a kernel that does not walk, but shares the shader of those that do. */
  workgroups?: number;
}

export function walkWindow(kernel: Kernel, piece: ElementWindow, options: WalkOptions): GpuWork {
  const [range, sideRange] = [rangeOf(piece), wholeOf(options.side)];
  const { binding, start } = bindRange(range);
  const count = elementCount(piece.shape);
  const invocations = invocationsFor(count);
  const axes = mergedAxes(piece);

  const parameters = new Uint32Array(ARGUMENT_WORD + 1);
  parameters.set([start, count, Math.ceil(count / invocations), axes.length]);
  axes.forEach(({ extent, stride }, index) => parameters.set([extent, stride], AXES_WORD + 4 * index));
  parameters[ARGUMENT_WORD] = options.argument ?? 0;
  const buffers = [binding, bindRange(sideRange).binding];
  const workgroups = [options.workgroups ?? invocations / WORKGROUP_SIZE] as const;
  return {
    reads: [range, sideRange],
    writes: [range, sideRange],
    encode: (encoder) => encoder.dispatch(kernel, { parameters, buffers, workgroups }),
  };
}

/** Innermost first, with rows as long as the layout allows: a new row costs a division for each axis. */
function mergedAxes({ shape, strides }: ElementWindow): { extent: number; stride: number }[] {
  const axes: { extent: number; stride: number }[] = [];
  for (const [axis, extent] of [...shape.entries()].reverse()) {
    const [inner, stride] = [axes.at(-1), strides[axis] ?? 0];
    if (extent === 1) continue;
    if (inner && stride === inner.extent * inner.stride) inner.extent *= extent;
    else axes.push({ extent, stride });
  }
  return axes.length > 0 ? axes : [{ extent: 1, stride: 0 }];
}

export function wholeOf(allocation: Allocation): ByteRange {
  return { allocation, offset: 0, size: allocation.size };
}

/** Lends zeroed memory until `use` returns. Work that it ran, and reads that it started, still see the memory. */
export function withTemporary<T>(gpu: Gpu, size: number, use: (allocation: Allocation) => T): T {
  const allocation = allocateOrThrow(gpu, size);
  try {
    return use(allocation);
  } finally {
    gpu.free(allocation);
  }
}

export function allocateOrThrow(gpu: Gpu, size: number): Allocation {
  const allocation = gpu.allocate(size);
  if (!allocation) throw new RangeError(`The GPU has no buffer of ${size} bytes. Ask for a smaller region.`);
  return allocation;
}

import { alignUp, BINDING_ALIGNMENT, MIB } from './alignment.ts';
import { FreeList } from './free-list.ts';
import { nameSome } from './shortages.ts';
import { mergeSpans, type Span } from './spans.ts';

/** Bytes on the GPU. Two allocations may share a GPUBuffer, but never a 256-byte block of it. */
export interface Allocation {
  readonly size: number;
  readonly buffer: GPUBuffer;
  /** Where the allocation starts in `buffer`: a multiple of 256. */
  readonly bufferOffset: number;
  /** What a message calls it. */
  owner?: { toString(): string };
}

export interface ByteRange {
  allocation: Allocation;
  offset: number;
  size: number;
}

export function overlap(a: ByteRange, b: ByteRange): boolean {
  return a.allocation === b.allocation && a.offset < b.offset + b.size && b.offset < a.offset + a.size;
}

/** Elements laid out in an allocation. Strides are in bytes, outermost first. */
export interface StridedWindow {
  allocation: Allocation;
  offset: number;
  elementSize: number;
  shape: readonly number[];
  strides: readonly number[];
}

/** The range from a window's first byte to its last, with the padding between them. */
export function rangeOf({ allocation, offset, elementSize, shape, strides }: StridedWindow): ByteRange {
  const size = shape.reduce((sum, count, axis) => sum + (count - 1) * (strides[axis] ?? 0), elementSize);
  return { allocation, offset, size: shape.includes(0) ? 0 : size };
}

/** The same bytes in as few ranges as can hold them, and no others. */
export function mergeRanges(ranges: readonly ByteRange[]): ByteRange[] {
  const byAllocation = new Map<Allocation, Span[]>();
  for (const { allocation, offset, size } of ranges) {
    const spans = byAllocation.get(allocation) ?? [];
    spans.push({ start: offset, end: offset + size });
    byAllocation.set(allocation, spans);
  }
  return [...byAllocation].flatMap(([allocation, spans]) =>
    mergeSpans(spans).map(({ start, end }) => ({ allocation, offset: start, size: end - start })),
  );
}

/** Above this, an allocation has a buffer to itself, so that WebGPU can copy it straight to any other. */
export const LARGEST_SHARED_ALLOCATION = MIB;

// Arenas grow fast, so that a small program pays little and a large one needs few bindings.
const SMALLEST_ARENA = 4 * MIB;
const LARGEST_ARENA = 128 * MIB;
const ARENA_GROWTH = 4;

interface Arena {
  readonly buffer: GPUBuffer;
  readonly gaps: FreeList;
  /** Nothing from here on was ever handed out, so it still holds WebGPU's initial zeros. */
  untouchedFrom: number;
}

/** The space that an allocation occupies in its buffer. */
export function footprint(size: number): number {
  return alignUp(Math.max(size, 1), BINDING_ALIGNMENT);
}

/** Where a heap gets its GPUBuffers. */
export interface BufferSource {
  /** `describe` says what is in the buffer. */
  create(label: string, size: number, describe: (buffer: GPUBuffer) => string): GPUBuffer;
  destroy(buffer: GPUBuffer): void;
  /** Whether WebGPU has said, since, that it had no room. */
  isRefused(buffer: GPUBuffer): boolean;
}

/** Places allocations in GPUBuffers. */
export class Heap {
  private readonly arenas = new Set<Arena>();
  private readonly live = new Map<Allocation, Arena | undefined>();
  private readonly dirty = new Set<Allocation>();
  private largestArena = LARGEST_ARENA;

  constructor(
    private readonly largestBuffer: number,
    private readonly buffers: BufferSource,
  ) {}

  allocate(size: number, isApart = size > LARGEST_SHARED_ALLOCATION): Allocation | undefined {
    if (footprint(size) > this.largestBuffer) return undefined;
    if (isApart) {
      const allocation = { size, buffer: this.createBuffer('allocation', footprint(size)), bufferOffset: 0 };
      this.live.set(allocation, undefined);
      return allocation;
    }
    for (const arena of this.arenas) {
      if (this.buffers.isRefused(arena.buffer)) {
        this.giveUp(arena);
        continue;
      }
      const allocation = this.allocateIn(arena, size);
      if (allocation) return allocation;
    }
    return this.allocateIn(this.addArena(), size);
  }

  /** WebGPU keeps a destroyed buffer for the work already submitted, so nothing has to wait here. */
  free(allocation: Allocation): void {
    const arena = this.live.get(allocation);
    if (!this.live.delete(allocation)) return;
    this.dirty.delete(allocation);
    if (!arena) return this.buffers.destroy(allocation.buffer);
    arena.gaps.give(allocation.bufferOffset, footprint(allocation.size));
    if (arena.gaps.isAllFree && !this.isWorthKeeping(arena)) {
      this.arenas.delete(arena);
      this.buffers.destroy(arena.buffer);
    }
  }

  /** Throws unless the range lies in a live allocation: anything else would reach a neighbour's bytes. */
  check({ allocation, offset, size }: ByteRange): void {
    if (!this.live.has(allocation)) throw new RangeError('The allocation was freed, or belongs to another device.');
    if (!(offset >= 0 && size >= 0 && offset + size <= allocation.size)) {
      throw new RangeError(`${size} bytes at offset ${offset} do not fit an allocation of ${allocation.size} bytes.`);
    }
  }

  /** The new allocations that still hold an earlier one's bytes. The caller must clear them before any use. */
  takeDirty(): Allocation[] {
    const dirty = [...this.dirty];
    this.dirty.clear();
    return dirty;
  }

  destroy(): void {
    for (const allocation of this.live.keys()) this.free(allocation);
    for (const { buffer } of this.arenas) this.buffers.destroy(buffer);
    this.arenas.clear();
  }

  private allocateIn(arena: Arena, size: number): Allocation | undefined {
    const bufferOffset = arena.gaps.take(footprint(size));
    if (bufferOffset === undefined) return undefined;
    const allocation = { size, buffer: arena.buffer, bufferOffset };
    this.live.set(allocation, arena);
    if (bufferOffset < arena.untouchedFrom) this.dirty.add(allocation);
    arena.untouchedFrom = Math.max(arena.untouchedFrom, bufferOffset + footprint(size));
    return allocation;
  }

  private addArena(): Arena {
    const total = [...this.arenas].reduce((sum, { buffer }) => sum + buffer.size, 0);
    const size = Math.min(Math.max(total * ARENA_GROWTH, SMALLEST_ARENA), this.largestArena);
    const arena = { buffer: this.createBuffer('arena', size), gaps: new FreeList(size), untouchedFrom: 0 };
    this.arenas.add(arena);
    return arena;
  }

  /** Nothing more is placed in a refused arena, and the next ones are smaller. */
  private giveUp(arena: Arena): void {
    this.arenas.delete(arena);
    this.largestArena = Math.max(arena.buffer.size / ARENA_GROWTH, SMALLEST_ARENA);
    if (arena.gaps.isAllFree) this.buffers.destroy(arena.buffer);
  }

  private createBuffer(label: string, size: number): GPUBuffer {
    return this.buffers.create(label, size, (buffer) => {
      const held = [...this.live.keys()].filter((allocation) => allocation.buffer === buffer);
      const names = held.flatMap(({ owner }) => owner?.toString() ?? []);
      return `the ${size} bytes that were to hold ${nameSome(names, ', ') || 'temporary data'}`;
    });
  }

  /** Only the first, small arena stays when empty, so that an allocate-and-free loop makes no buffer a turn. */
  private isWorthKeeping(arena: Arena): boolean {
    const [first] = this.arenas;
    return arena === first && arena.buffer.size === SMALLEST_ARENA && !this.buffers.isRefused(arena.buffer);
  }
}

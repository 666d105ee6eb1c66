import { overlap, type Allocation, type ByteRange } from './memory.ts';
import { addSpan, removeSpan, splitSpans, type Span } from './spans.ts';

/** What the host knows of some bytes on the GPU. It follows the host's writes, and notes where the GPU has written. */
export class HostCopy {
  readonly bytes: Uint8Array;
  /** Rises whenever `bytes` may have changed. */
  version = 0;
  /** Rises whenever either side writes. */
  private writeCount = 0;
  private readonly stale: Span[] = [];

  constructor(
    readonly range: ByteRange,
    isZero: boolean,
  ) {
    this.bytes = new Uint8Array(range.size);
    if (!isZero) this.forget(range);
  }

  /** The parts of a span of `bytes` that only the GPU knows. */
  unknownIn(span: Span): Span[] {
    return this.stale.length === 0 ? [] : splitSpans([span], this.stale).inside;
  }

  /** `offset` is in the allocation. */
  learn(offset: number, bytes: Uint8Array): void {
    const span = this.spanOf({ offset, size: bytes.length });
    if (span.start >= span.end) return;
    const from = span.start + this.range.offset - offset;
    this.bytes.set(bytes.subarray(from, from + span.end - span.start), span.start);
    removeSpan(this.stale, span);
    this.version++;
    this.writeCount++;
  }

  forget(range: ByteRange): void {
    const span = this.spanOf(range);
    if (span.start >= span.end) return;
    addSpan(this.stale, span, 0);
    this.writeCount++;
  }

  /** Fetches a span, unless a write overtakes the read: then it stays unknown. */
  async refresh(span: Span, read: (range: ByteRange) => Promise<Uint8Array>): Promise<void> {
    const [range, { writeCount }] = [this.rangeOf(span), this];
    const bytes = await read(range);
    if (writeCount === this.writeCount) this.learn(range.offset, bytes);
  }

  rangeOf({ start, end }: Span): ByteRange {
    return { allocation: this.range.allocation, offset: this.range.offset + start, size: end - start };
  }

  private spanOf({ offset, size }: Omit<ByteRange, 'allocation'>): Span {
    const start = offset - this.range.offset;
    return { start: Math.max(start, 0), end: Math.min(start + size, this.range.size) };
  }
}

const ZONE_SIZE = 65536;
const NONE: readonly HostCopy[] = [];

function* zonesOf({ offset, size }: ByteRange): Iterable<number> {
  for (let zone = Math.floor(offset / ZONE_SIZE); zone * ZONE_SIZE < offset + size; zone++) yield zone;
}

/** The copies of one allocation, filed by place, so that a write costs no more for those that lie far from it. */
class CopyIndex {
  private readonly all = new Set<HostCopy>();
  private readonly byZone = new Map<number, Set<HostCopy>>();

  add(copy: HostCopy): void {
    this.all.add(copy);
    for (const zone of zonesOf(copy.range)) this.byZone.set(zone, (this.byZone.get(zone) ?? new Set()).add(copy));
  }

  delete(copy: HostCopy): void {
    this.all.delete(copy);
    for (const zone of zonesOf(copy.range)) this.byZone.get(zone)?.delete(copy);
  }

  overlapping(range: ByteRange): HostCopy[] {
    const hasFewerZones = range.size / ZONE_SIZE < this.all.size;
    const near = hasFewerZones
      ? new Set([...zonesOf(range)].flatMap((zone) => [...(this.byZone.get(zone) ?? [])]))
      : this.all;
    return [...near].filter((copy) => overlap(copy.range, range));
  }
}

/** All the host copies of one GPU. */
export class HostCopies {
  private readonly byAllocation = new WeakMap<Allocation, CopyIndex>();
  /** Those that may hold anything but their first zeros. */
  private readonly written = new WeakSet<Allocation>();

  open(range: ByteRange): HostCopy {
    const copy = new HostCopy(range, this.isBlank(range.allocation));
    const copies = this.byAllocation.get(range.allocation) ?? new CopyIndex();
    this.byAllocation.set(range.allocation, copies);
    copies.add(copy);
    return copy;
  }

  close(copy: HostCopy): void {
    this.byAllocation.get(copy.range.allocation)?.delete(copy);
  }

  /** Whether nothing has been written to it, so that it holds zeros. */
  isBlank(allocation: Allocation): boolean {
    return !this.written.has(allocation);
  }

  /** Whether the host keeps a copy of any of these bytes. */
  covers(range: ByteRange): boolean {
    return this.overlapping(range).length > 0;
  }

  hostWrote(allocation: Allocation, offset: number, bytes: Uint8Array): void {
    this.written.add(allocation);
    for (const copy of this.overlapping({ allocation, offset, size: bytes.length })) copy.learn(offset, bytes);
  }

  gpuWrote(range: ByteRange): void {
    this.written.add(range.allocation);
    for (const copy of this.overlapping(range)) copy.forget(range);
  }

  private overlapping(range: ByteRange): readonly HostCopy[] {
    return this.byAllocation.get(range.allocation)?.overlapping(range) ?? NONE;
  }
}

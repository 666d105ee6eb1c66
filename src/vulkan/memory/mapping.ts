// WebGPU cannot map a storage buffer, so a mapping is a host copy that is kept coherent: the host's changes go up
// before the GPU touches those bytes, and the GPU's come down when the host waits.
import type { Gpu } from '../../gpu/gpu.ts';
import type { Allocation, ByteRange } from '../../gpu/memory.ts';
import type { GpuWork } from '../../gpu/work.ts';
import { addSpan, firstDifference, mergeSpans, splitSpans, type Span } from './spans.ts';

/** Spans this close are fetched in one read. */
const READ_GAP = 65536;

export class Mapping {
  /** Resolves to the array that the program reads and writes. */
  readonly loaded: Promise<Uint8Array<ArrayBuffer>>;
  /** That array, and what it held when it last agreed with the GPU. They differ where the host has written since. */
  private copies?: { host: Uint8Array<ArrayBuffer>; agreed: Uint8Array };
  /** Covers all that the GPU has written since. */
  private stale: Span[] = [];
  private useCount = 0;

  constructor(
    private readonly gpu: Gpu,
    readonly range: ByteRange,
  ) {
    this.loaded = gpu.read(range).then((host) => {
      this.copies = { host, agreed: host.slice() };
      return host;
    });
  }

  /** Prepares for GPU work on these ranges of the allocation. */
  before(touched: readonly ByteRange[], written: readonly ByteRange[]): void {
    this.useCount++;
    this.upload(this.spansOf(touched));
    for (const span of this.spansOf(written)) addSpan(this.stale, span, READ_GAP);
  }

  get isStale(): boolean {
    return this.stale.length > 0;
  }

  async refresh(): Promise<void> {
    await this.loaded;
    while (this.stale.length > 0) {
      const { useCount, range } = this;

      const read = async ({ start, end }: Span) => {
        const bytes = await this.gpu.read({ ...range, offset: range.offset + start, size: end - start });
        return { start, bytes };
      };
      const pieces = await Promise.all(this.stale.map(read));
      // Work that started meanwhile has made what was read out of date.
      if (useCount !== this.useCount) continue;
      for (const { start, bytes } of pieces) this.accept(start, bytes);
      this.stale = [];
    }
  }

  /** Sends the host's last changes, and empties its array, so that a use after unmapping does not go unnoticed. */
  close({ keepChanges }: { keepChanges: boolean }): void {
    if (keepChanges) this.upload([{ start: 0, end: this.range.size }]);
    const buffer = this.copies?.host.buffer;
    if (buffer?.byteLength) structuredClone(buffer, { transfer: [buffer] });
    this.copies = undefined;
    this.stale = [];
  }

  private spansOf(ranges: readonly ByteRange[]): Span[] {
    const { offset: base, size: length } = this.range;
    const clip = ({ offset, size }: ByteRange) => ({
      start: Math.max(offset - base, 0),
      end: Math.min(offset + size - base, length),
    });
    return mergeSpans(ranges.map(clip));
  }

  private upload(spans: readonly Span[]): void {
    if (!this.copies?.host.length) return;
    const { host, agreed } = this.copies;
    const send = (start: number, end: number) => {
      if (start === end) return;
      this.gpu.write(this.range.allocation, this.range.offset + start, host.subarray(start, end));
      agreed.set(host.subarray(start, end), start);
    };
    const { inside, outside } = splitSpans(spans, this.stale);
    for (const { start, end } of outside) send(firstDifference(host, agreed, start, end), end);
    // Where the GPU may hold newer bytes than the host's copy, only the host's own may be sent.
    for (const { start, end } of inside) {
      for (let from = firstDifference(host, agreed, start, end); from < end;) {
        let to = from;
        while (to < end && host[to] !== agreed[to]) to++;
        send(from, to);
        from = firstDifference(host, agreed, to, end);
      }
    }
  }

  /** Takes the GPU's bytes, except where the host has written meanwhile. */
  private accept(start: number, bytes: Uint8Array): void {
    if (!this.copies?.host.length) return;
    const { host, agreed } = this.copies;
    const end = start + bytes.length;
    for (let from = start; from < end;) {
      let to = firstDifference(host, agreed, from, end);
      host.set(bytes.subarray(from - start, to - start), from);
      while (to < end && host[to] !== agreed[to]) to++;
      from = to;
    }
    agreed.set(bytes, start);
  }
}

/** All the mappings of one device. */
export class Mappings {
  private readonly byAllocation = new Map<Allocation, Mapping>();
  private readonly written = new Set<Mapping>();

  constructor(private readonly gpu: Gpu) {}

  of(allocation: Allocation): Mapping | undefined {
    return this.byAllocation.get(allocation);
  }

  open(range: ByteRange): Mapping {
    const mapping = new Mapping(this.gpu, range);
    this.byAllocation.set(range.allocation, mapping);
    // A call that fails has not mapped the memory.
    mapping.loaded.catch(() => this.close(range.allocation, { keepChanges: false }));
    return mapping;
  }

  close(allocation: Allocation, options: { keepChanges: boolean }): void {
    const mapping = this.of(allocation);
    if (!mapping) return;
    mapping.close(options);
    this.byAllocation.delete(allocation);
    this.written.delete(mapping);
  }

  before(work: readonly Pick<GpuWork, 'reads' | 'writes'>[]): void {
    if (this.byAllocation.size === 0) return;
    const uses = new Map<Mapping, { touched: ByteRange[]; written: ByteRange[] }>();
    const note = (range: ByteRange, isWrite: boolean) => {
      const mapping = this.of(range.allocation);
      if (!mapping) return;
      const use = uses.get(mapping) ?? { touched: [], written: [] };
      uses.set(mapping, use);
      use.touched.push(range);
      if (isWrite) use.written.push(range);
    };
    for (const { reads, writes } of work) {
      for (const range of reads) note(range, false);
      for (const range of writes) note(range, true);
    }
    for (const [mapping, { touched, written }] of uses) {
      mapping.before(touched, written);
      if (written.length > 0) this.written.add(mapping);
    }
  }

  async refresh(): Promise<void> {
    await Promise.all([...this.written].map((mapping) => mapping.refresh()));
    for (const mapping of this.written) if (!mapping.isStale) this.written.delete(mapping);
  }
}

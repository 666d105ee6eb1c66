// WebGPU cannot map a storage buffer, so a mapping is a host copy that is kept coherent: the host's changes go up
// before the GPU touches those bytes, and the GPU's come down when the host waits.
import type { ByteRange } from '../../gpu/memory.ts';
import { onHost } from '../../gpu/shortages.ts';
import { addSpan, firstDifference, mergeSpans, splitSpans, type Span } from '../../gpu/spans.ts';
import type { Context } from '../call/context.ts';
import { changedRuns, hostWatchers } from './host-watcher.ts';

/** Spans this close are fetched in one read. */
const READ_GAP = 65536;

/** For each fetch that is under way, the spans of the allocation that have been sent to the GPU since it began. */
export class Overtakers extends Set<Span[]> {
  note(offset: number, size: number): void {
    for (const sent of this) sent.push({ start: offset, end: offset + size });
  }
}

/** The copies of a whole allocation that several memories may map, so that each sees the others' writes at once. */
export interface SharedCopies {
  readonly host: Uint8Array<ArrayBuffer>;
  readonly agreed: Uint8Array;
  readonly overtakers: Overtakers;
}

export class Mapping {
  /** Resolves to the array that the program reads and writes. */
  readonly loaded: Promise<Uint8Array<ArrayBuffer>>;
  hasReceivedOnlyZeros = false;
  /** That array, and what it held when it last agreed with the GPU. They differ where the host has written since. */
  private copies?: { host: Uint8Array<ArrayBuffer>; agreed: Uint8Array };
  /** Covers all that the GPU has written since. */
  private stale: Span[] = [];
  private useCount = 0;
  /** Whether the program has lost the array, whose bytes are being sent for the last time. */
  private isAbandoned = false;
  private readonly overtakers: Overtakers;

  constructor(
    private readonly context: Context,
    readonly range: ByteRange,
    readonly shared?: SharedCopies,
  ) {
    this.overtakers = shared?.overtakers ?? new Overtakers();
    this.loaded = shared ? this.join(shared) : this.load();
  }

  private async load(): Promise<Uint8Array<ArrayBuffer>> {
    const { gpu } = this.context;
    if (gpu.hostCopies.isBlank(this.range.allocation)) return await this.loadZeros();
    const host = await gpu.read(this.range);
    this.copies = { host, agreed: onHost(host.length, () => host.slice()) };
    return host;
  }

  /** The system gives a new array no memory until it is written, so this costs next to nothing. */
  private async loadZeros(): Promise<Uint8Array<ArrayBuffer>> {
    const { gpu } = this.context;
    const { allocation, size } = this.range;
    await gpu.catchUp();
    gpu.shortages.throwIfRefused([allocation.buffer]);
    this.copies = onHost(size, () => ({ host: new Uint8Array(size), agreed: new Uint8Array(size) }));
    this.hasReceivedOnlyZeros = true;
    return this.copies.host;
  }

  private async join(shared: SharedCopies): Promise<Uint8Array<ArrayBuffer>> {
    const { offset, size } = this.range;
    const host = shared.host.subarray(offset, offset + size);
    this.copies = { host, agreed: shared.agreed.subarray(offset, offset + size) };
    this.stale = [{ start: 0, end: size }];
    await this.fetchStale();
    return host;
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

  /** Sends the host's changes before any work needs them. */
  flush(spans: readonly Span[] = [{ start: 0, end: this.range.size }]): void {
    this.upload(spans);
  }

  /** Sends those that lie in this range of the allocation. */
  flushWithin(range: ByteRange): void {
    this.upload(this.spansOf([range]));
  }

  /** The parts of these merged spans in which the host sees the effect of all work that has started. */
  currentParts(spans: readonly Span[]): Span[] {
    return splitSpans(spans, this.stale).outside;
  }

  async refresh(): Promise<void> {
    await this.loaded;
    await this.fetchStale();
  }

  private async fetchStale(): Promise<void> {
    while (this.stale.length > 0) {
      const { useCount, range } = this;
      const sent: Span[] = [];
      this.overtakers.add(sent);
      const read = async ({ start, end }: Span) => {
        const bytes = await this.context.gpu.read({ ...range, offset: range.offset + start, size: end - start });
        return { start, bytes };
      };
      let pieces;
      try {
        pieces = await Promise.all(this.stale.map(read));
      } finally {
        this.overtakers.delete(sent);
      }
      // Work that started meanwhile has made what was read out of date.
      if (useCount !== this.useCount) continue;
      for (const { start, bytes } of pieces) this.accept(start, bytes, sent);
      this.stale = [];
    }
  }

  /** Sends the host's last changes. The last mapping of an array empties it, so that a later use is noticed. */
  close({ keepChanges, isLast }: { keepChanges: boolean; isLast: boolean }): void {
    const { copies } = this;
    if (isLast && copies?.host.buffer.byteLength) {
      copies.host = structuredClone(copies.host, { transfer: [copies.host.buffer] });
      this.isAbandoned = true;
    }
    if (keepChanges) this.flush();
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
    const watcher = hostWatchers.get(this.context);
    const send = (start: number, end: number) => {
      if (start === end) return;
      for (const run of watcher ? changedRuns(host, agreed, { start, end }) : []) {
        // Whoever keeps a part of the array keeps all of it.
        const isGift = this.isAbandoned && 2 * (run.end - run.start) > host.buffer.byteLength;
        watcher?.didWrite(this, run.start, host.subarray(run.start, run.end), isGift);
      }
      const bytes = host.subarray(start, end);
      const range = { allocation: this.range.allocation, offset: this.range.offset + start, size: bytes.length };
      for (const observer of this.context.observers) observer.willWrite?.(range, bytes);
      this.context.gpu.write(range.allocation, range.offset, bytes);
      if (!this.isAbandoned) agreed.set(bytes, start);
      this.overtakers.note(range.offset, range.size);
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

  /** Takes the GPU's bytes, except where the host has written meanwhile, or has sent newer ones. */
  private accept(start: number, bytes: Uint8Array, sent: readonly Span[]): void {
    if (!this.copies?.host.length) return;
    const { host, agreed } = this.copies;
    const end = start + bytes.length;
    this.hasReceivedOnlyZeros = false;
    for (const span of sent) {
      const [from, to] = [Math.max(span.start - this.range.offset, start), Math.min(span.end - this.range.offset, end)];
      if (from < to) bytes.set(agreed.subarray(from, to), from - start);
    }
    for (let from = start; from < end;) {
      let to = firstDifference(host, agreed, from, end);
      host.set(bytes.subarray(from - start, to - start), from);
      while (to < end && host[to] !== agreed[to]) to++;
      from = to;
    }
    agreed.set(bytes, start);
    hostWatchers.get(this.context)?.didReceive(this, { start, end });
  }
}

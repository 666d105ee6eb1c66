import type { Allocation, ByteRange } from '../../gpu/memory.ts';
import { onHost } from '../../gpu/shortages.ts';
import type { GpuWork } from '../../gpu/work.ts';
import type { Context } from '../call/context.ts';
import { hostWatchers, type HostWatcher } from './host-watcher.ts';
import { Mapping, Overtakers, type SharedCopies } from './mapping.ts';
import type { DeviceMemory } from './memory.ts';

const NONE: readonly Mapping[] = [];

const blankCopies = ({ size }: Allocation): SharedCopies => ({
  host: onHost(size, () => new Uint8Array(size)),
  agreed: onHost(size, () => new Uint8Array(size)),
  overtakers: new Overtakers(),
});

/** All the mappings of one implementation: its devices share the buffers of collections. */
export class Mappings {
  private readonly byMemory = new Map<DeviceMemory, Mapping>();
  private readonly byAllocation = new Map<Allocation, readonly Mapping[]>();
  private readonly written = new Set<Mapping>();

  constructor(private readonly context: Context) {}

  get watcher(): HostWatcher | undefined {
    return hostWatchers.get(this.context);
  }

  /** Work is being put off. A recording must still have the host's writes before the call that submitted it. */
  beforeDelay(): void {
    if (this.watcher) for (const mapping of this.byMemory.values()) mapping.flush();
  }

  of(memory: DeviceMemory): Mapping | undefined {
    return this.byMemory.get(memory);
  }

  open(memory: DeviceMemory, range: ByteRange): Mapping {
    const { allocation } = range;
    const others = this.byAllocation.get(allocation) ?? [];
    for (const other of others) other.flush();
    const shared = memory.imported && (others[0]?.shared ?? blankCopies(allocation));
    const mapping = new Mapping(this.context, range, shared);
    this.byMemory.set(memory, mapping);
    this.byAllocation.set(allocation, [...others, mapping]);
    // A call that fails has not mapped the memory.
    mapping.loaded.catch(() => this.close(memory, { keepChanges: false }));
    return mapping;
  }

  close(memory: DeviceMemory, { keepChanges }: { keepChanges: boolean }): void {
    const mapping = this.of(memory);
    if (!mapping) return;
    const others = this.byAllocation.get(memory.allocation)?.filter((other) => other !== mapping) ?? [];
    mapping.close({ keepChanges, isLast: others.length === 0 });
    this.byMemory.delete(memory);
    if (others.length > 0) this.byAllocation.set(memory.allocation, others);
    else this.byAllocation.delete(memory.allocation);
    this.written.delete(mapping);
    this.watcher?.didClose(mapping);
  }

  /** A participant of a collection is about to read this. That is no reason for a mapping to fetch again. */
  beforeRead(range: ByteRange): void {
    for (const mapping of this.byAllocation.get(range.allocation) ?? NONE) mapping.flushWithin(range);
  }

  /** A participant of a collection has sent these bytes to the GPU. */
  showWrite(allocation: Allocation, offset: number, bytes: Uint8Array): void {
    const shared = this.byAllocation.get(allocation)?.[0]?.shared;
    if (!shared) return;
    // In this order, because `bytes` may be a part of `host`.
    shared.agreed.set(bytes, offset);
    shared.host.set(bytes, offset);
    shared.overtakers.note(offset, bytes.length);
  }

  before(work: readonly Pick<GpuWork, 'reads' | 'writes'>[]): void {
    if (this.byAllocation.size === 0) return;
    const uses = new Map<Mapping, { touched: ByteRange[]; written: ByteRange[] }>();
    const note = (range: ByteRange, isWrite: boolean) => {
      for (const mapping of this.byAllocation.get(range.allocation) ?? NONE) {
        const use = uses.get(mapping) ?? { touched: [], written: [] };
        uses.set(mapping, use);
        use.touched.push(range);
        if (isWrite) use.written.push(range);
      }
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

const byContext = new WeakMap<Context, Mappings>();

export function mappingsOf(context: Context): Mappings {
  const mappings = byContext.get(context) ?? new Mappings(context);
  byContext.set(context, mappings);
  return mappings;
}

// What device memory held at any earlier time. A page is copied aside, on the GPU, just before it is overwritten. Its
// bytes at a time are in the first copy that was made after that time or, if there is none, still in place.
import { alignUp, KIB, MIB, WORD } from './alignment.ts';
import { placeOf } from './copy/rows.ts';
import { firstWhere } from './first-where.ts';
import type { Gpu } from './gpu.ts';
import type { Run } from './history-gather.ts';
import type { Allocation, ByteRange } from './memory.ts';
import type { GpuWork } from './work.ts';

export const HISTORY_PAGE = 4 * KIB;
const LARGEST_CHUNK = 8 * MIB;
/** History is given up a chunk at a time, so even a small budget is cut into several. */
const FEWEST_CHUNKS = 4;

/** What some consecutive pages held before a write. */
interface Version {
  readonly overwrittenAt: number;
  /** Nothing for zeros. */
  readonly source?: Run['source'];
}

interface Tracked {
  readonly startedAsZeros: boolean;
  /** For each page that was ever written, oldest first. */
  readonly pages: Map<number, Version[]>;
}

interface Chunk {
  readonly allocation: Allocation;
  used: number;
  lastTime: number;
}

/** The index of the first version that was overwritten after the time. */
function firstAfter(versions: readonly Version[], time: number): number {
  return firstWhere(versions, ({ overwrittenAt }) => overwrittenAt > time);
}

/** Times are whole numbers that never fall. The contents "at" a time include the writes of that time. */
export class MemoryHistory {
  /** Earlier contents were given up to stay within the budget. */
  keptFrom = -1;
  /** Later contents are not kept, since they would have pushed out those at the focus. */
  keptUntil = Infinity;
  private readonly tracked = new Map<Allocation, Tracked>();
  private readonly chunks: Chunk[] = [];
  private readonly chunkSize: number;
  private savedAfterFocus = 0;

  /** The contents at `focus` are kept even if that takes more than `budget` bytes. */
  constructor(
    private readonly gpu: Gpu,
    readonly budget: number,
    private readonly focus = Infinity,
  ) {
    this.chunkSize = Math.min(LARGEST_CHUNK, alignUp(Math.max(budget / FEWEST_CHUNKS, 1), HISTORY_PAGE));
  }

  get bytes(): number {
    return this.chunks.reduce((sum, { used }) => sum + used, 0);
  }

  /** Says that a new allocation holds only zeros, which then need no copy. */
  startsAsZeros(allocation: Allocation): void {
    this.tracked.set(allocation, { startedAsZeros: true, pages: new Map() });
  }

  willWrite(ranges: readonly ByteRange[], time: number): void {
    if (this.savedAfterFocus > this.budget / 2) this.keptUntil = Math.min(this.keptUntil, time - 1);
    const copies: GpuWork[] = [];
    for (const range of ranges) this.save(range, time, copies);
    if (copies.length > 0) this.gpu.run(copies);
  }

  /** The allocation can still be read for the times before this one. */
  willFree(allocation: Allocation, time: number): void {
    this.willWrite([{ allocation, offset: 0, size: allocation.size }], time);
  }

  /** Where the bytes of a range, as they were at a time that is kept, are now. The runs cover it, in order. */
  locate({ allocation, offset, size }: ByteRange, time: number): Run[] {
    const { pages } = this.track(allocation);
    const inPlace: Version = { overwrittenAt: Infinity, source: { allocation, shift: 0 } };
    const runs: Run[] = [];
    for (let page = Math.floor(offset / HISTORY_PAGE); page * HISTORY_PAGE < offset + size; page++) {
      const versions = pages.get(page);
      const { source } = versions?.[firstAfter(versions, time)] ?? inPlace;
      const end = (page + 1) * HISTORY_PAGE;
      const last = runs.at(-1);
      if (last && last.source === source) last.end = end;
      else runs.push({ end, source });
    }
    return runs;
  }

  private track(allocation: Allocation): Tracked {
    let tracked = this.tracked.get(allocation);
    if (!tracked) this.tracked.set(allocation, (tracked = { startedAsZeros: false, pages: new Map() }));
    return tracked;
  }

  private save({ allocation, offset, size }: ByteRange, time: number, copies: GpuWork[]): void {
    if (size === 0) return;
    const { pages, startedAsZeros } = this.track(allocation);
    const latestWanted = Math.min(time - 1, this.keptUntil);
    const isSaved = (versions: readonly Version[]) => (versions.at(-1)?.overwrittenAt ?? -Infinity) > latestWanted;
    const needsCopy = (page: number) => {
      const versions = pages.get(page);
      return versions ? !isSaved(versions) : !startedAsZeros;
    };
    const zeros: Version = { overwrittenAt: time };
    const endPage = Math.ceil((offset + size) / HISTORY_PAGE);
    for (let page = Math.floor(offset / HISTORY_PAGE); page < endPage;) {
      if (!needsCopy(page)) {
        if (!pages.has(page)) pages.set(page, [zeros]);
        page++;
        continue;
      }
      const start = page * HISTORY_PAGE;
      const tail = alignUp(allocation.size, WORD) - start;
      const chunk = this.chunkWithRoom(Math.min(HISTORY_PAGE, tail), time, copies);
      const room = this.chunkSize - chunk.used;
      const version = { overwrittenAt: time, source: { allocation: chunk.allocation, shift: chunk.used - start } };
      let length = 0;
      do {
        this.append(pages, page++, version);
        length = Math.min(length + HISTORY_PAGE, tail);
      } while (page < endPage && needsCopy(page) && Math.min(length + HISTORY_PAGE, tail) <= room);
      copies.push(
        copyWords({ allocation, offset: start }, { allocation: chunk.allocation, offset: chunk.used }, length),
      );
      chunk.used += length;
      if (time > this.focus) this.savedAfterFocus += length;
    }
  }

  private append(pages: Tracked['pages'], page: number, version: Version): void {
    const versions = pages.get(page) ?? [];
    const givenUp = firstAfter(versions, this.keptFrom);
    const kept = givenUp * 2 > versions.length ? versions.slice(givenUp) : versions;
    kept.push(version);
    pages.set(page, kept);
  }

  private chunkWithRoom(size: number, time: number, copies: GpuWork[]): Chunk {
    let chunk = this.chunks.at(-1);
    if (!chunk || chunk.used + size > this.chunkSize) {
      // The chunk that is given up may be the target of one of these.
      if (copies.length > 0) this.gpu.run(copies.splice(0));
      const allocation = this.giveUpOldest() ?? this.gpu.allocateApart(this.chunkSize);
      if (!allocation) throw new RangeError(`The GPU has no buffer of ${this.chunkSize} bytes.`);
      this.chunks.push((chunk = { allocation, used: 0, lastTime: time }));
    }
    chunk.lastTime = time;
    return chunk;
  }

  private giveUpOldest(): Allocation | undefined {
    const [oldest] = this.chunks;
    if (!oldest || (this.chunks.length + 1) * this.chunkSize <= this.budget) return undefined;
    if (oldest.lastTime > this.focus) return undefined;
    this.chunks.shift();
    this.keptFrom = oldest.lastTime;
    return oldest.allocation;
  }
}

type Start = Pick<ByteRange, 'allocation' | 'offset'>;

/** An allocation's last word may be only partly its own, but is never shared with another. */
function copyWords(source: Start, target: Start, size: number): GpuWork {
  const [from, to] = [placeOf(source), placeOf(target)];
  return {
    reads: [{ ...source, size: Math.min(size, source.allocation.size - source.offset) }],
    writes: [{ ...target, size }],
    encode: ({ commands }) => commands.copyBufferToBuffer(from.buffer, from.offset, to.buffer, to.offset, size),
  };
}

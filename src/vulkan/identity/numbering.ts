import { ADDRESS_UNIT } from './blob.ts';

/** A replay moves a region's cursor to the next of this many parts. */
const PARTS = 256;

/** Numbers that are handed out in rising order, so that none comes twice before all have had their turn. */
export class Region {
  private cursor: number;

  constructor(
    readonly start: number,
    readonly end: number,
  ) {
    this.cursor = start;
  }

  has(first: number, count = 1): boolean {
    return first >= this.start && first + count <= this.end;
  }

  /** The first of `count` unused numbers. `endOfObstacle` says where what already lives in a span ends, if anything does. */
  find(count: number, endOfObstacle: (first: number) => number | undefined): number {
    let first = this.cursor;
    for (;;) {
      if (!this.has(first, count)) first = this.start;
      const end = endOfObstacle(first);
      if (end === undefined) return first;
      first = end;
    }
  }

  /**
   * Notes that the numbers before `end` were handed out. If a replay chose them, later ones keep well clear, since
   * the rest of that capture is still to come.
   */
  advance(end: number, { wasChosen }: { wasChosen: boolean }): void {
    if (!wasChosen) this.cursor = end;
    else if (end > this.cursor && end <= this.end) this.cursor = this.endOfPart(end);
  }

  /** Leaves the first half unused, so that nothing gets the number that it would have had. */
  shift(): void {
    this.cursor = (this.start + this.end) / 2;
  }

  private endOfPart(end: number): number {
    const part = (this.end - this.start) / PARTS;
    return this.start + Math.ceil((end - this.start) / part) * part;
  }
}

const TIB = 2 ** 40;

/** Shared by all the devices of one `createVulkan`, so that bytes made for one never mean another's object by chance. */
export class Numbering {
  readonly plainSlots = new Region(2 ** 8, 2 ** 31);
  readonly replayableSlots = new Region(2 ** 31, 2 ** 32);
  // The first 16 TiB are left out, so that an address that was cut to 32 bits points at nothing.
  readonly plainMemory = new Region(16 * TIB, 128 * TIB);
  readonly replayableMemory = new Region(128 * TIB, 192 * TIB);
  readonly replayableBuffers = new Region(192 * TIB, 256 * TIB);

  /** For showing what a replay without opaque data does. Call it before the first device is made. */
  shift(): void {
    const { plainSlots, replayableSlots, plainMemory, replayableMemory, replayableBuffers } = this;
    for (const region of [plainSlots, replayableSlots, plainMemory, replayableMemory, replayableBuffers])
      region.shift();
  }
}

/** The addresses that `size` bytes take: whole units, and one more, so that an overrun reaches no neighbour. */
export function spanOf(size: number): number {
  return (Math.ceil(size / ADDRESS_UNIT) + 1) * ADDRESS_UNIT;
}

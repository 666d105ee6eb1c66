interface Gap {
  readonly offset: number;
  readonly size: number;
}

/** The unused parts of a range. Hands out the best fit, and joins what is given back to its neighbours. */
export class FreeList {
  private readonly bySize: Gap[] = [];
  private readonly byStart = new Map<number, Gap>();
  private readonly byEnd = new Map<number, Gap>();

  constructor(private readonly capacity: number) {
    this.insert({ offset: 0, size: capacity });
  }

  get isAllFree(): boolean {
    return this.byStart.get(0)?.size === this.capacity;
  }

  /** The offset of `size` bytes that are now in use, or undefined if no gap is that large. */
  take(size: number): number | undefined {
    const gap = this.bySize[this.rankOf({ offset: 0, size })];
    if (!gap) return undefined;
    this.remove(gap);
    if (gap.size > size) this.insert({ offset: gap.offset + size, size: gap.size - size });
    return gap.offset;
  }

  give(offset: number, size: number): void {
    const before = this.byEnd.get(offset);
    const after = this.byStart.get(offset + size);
    if (before) this.remove(before);
    if (after) this.remove(after);
    this.insert({ offset: before?.offset ?? offset, size: (before?.size ?? 0) + size + (after?.size ?? 0) });
  }

  private insert(gap: Gap): void {
    this.bySize.splice(this.rankOf(gap), 0, gap);
    this.byStart.set(gap.offset, gap);
    this.byEnd.set(gap.offset + gap.size, gap);
  }

  private remove(gap: Gap): void {
    this.bySize.splice(this.rankOf(gap), 1);
    this.byStart.delete(gap.offset);
    this.byEnd.delete(gap.offset + gap.size);
  }

  /** How many gaps sort before this one, by size and then by offset. */
  private rankOf({ offset, size }: Gap): number {
    let low = 0;
    let high = this.bySize.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      const gap = this.bySize[middle];
      if (gap && (gap.size - size || gap.offset - offset) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

import type { PageRequest, Point } from '../../../workers/inspector/contract.ts';

/** The rows that are folded away under others, and so the map between points and places in the list. Immutable. */
export class Folds {
  /** The runs of hidden points, in order. A fold inside another is remembered, but hides nothing more. */
  private readonly hidden: PageRequest[] = [];

  /** For each folded row, how many follow under it. */
  constructor(private readonly folded: ReadonlyMap<Point, number> = new Map()) {
    let end = 0;
    for (const [point, count] of [...folded].sort(([a], [b]) => a - b)) {
      if (point < end) continue;
      this.hidden.push({ start: point + 1, count });
      end = point + 1 + count;
    }
  }

  has(point: Point): boolean {
    return this.folded.has(point);
  }

  toggled(point: Point, nested: number): Folds {
    const folded = new Map(this.folded);
    if (!folded.delete(point)) folded.set(point, nested);
    return new Folds(folded);
  }

  /** With whatever hides the point unfolded. */
  revealing(point: Point): Folds {
    const kept = [...this.folded].filter(([parent, count]) => point <= parent || point > parent + count);
    return kept.length === this.folded.size ? this : new Folds(new Map(kept));
  }

  /** How many rows before the point are shown. */
  indexOf(point: Point): number {
    return this.hidden.reduce((index, { start, count }) => index - Math.max(0, Math.min(count, point - start)), point);
  }

  /** The runs of points that make up a page of the list. */
  runsOf(page: PageRequest): PageRequest[] {
    const runs: PageRequest[] = [];
    let { start, count } = page;
    for (const gap of this.hidden) {
      const taken = Math.min(count, gap.start - start);
      if (taken > 0) {
        runs.push({ start, count: taken });
        start += taken;
        count -= taken;
      }
      start += gap.count;
    }
    return count > 0 ? [...runs, { start, count }] : runs;
  }
}

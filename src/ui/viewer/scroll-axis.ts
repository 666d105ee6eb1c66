import { clamp } from './plane.ts';

/** Browsers cap an element's size, Firefox at about 17 million pixels, and lose precision before that. */
const MAX_SCROLL_RANGE = 4_000_000;

/** Maps one scroll bar onto `count` cells. Past the browser's limit, a pixel stands for more than a pixel. */
export class ScrollAxis {
  /** Whole cells that fit. */
  readonly page: number;
  readonly lastFirst: number;
  /** How many pixels the scroll bar travels. */
  readonly range: number;
  readonly compressed: boolean;

  constructor(
    private readonly count: number,
    readonly cellSize: number,
    viewportSize: number,
  ) {
    this.page = Math.max(1, Math.floor(viewportSize / cellSize));
    this.lastFirst = Math.max(0, count - this.page);
    this.range = Math.min(this.lastFirst * cellSize, MAX_SCROLL_RANGE);
    this.compressed = this.lastFirst * cellSize > MAX_SCROLL_RANGE;
  }

  firstAt(offset: number): number {
    return this.range && clamp(Math.round((offset / this.range) * this.lastFirst), 0, this.lastFirst);
  }

  offsetOf(first: number): number {
    return this.lastFirst && Math.round((first / this.lastFirst) * this.range);
  }

  /** A first cell from which `cell` can be seen whole: the nearest to `first`, or after a jump one that centres it. */
  revealing(cell: number, first: number): number {
    const nearest = clamp(first, cell - this.page + 1, cell);
    const jumped = Math.abs(nearest - first) > this.page;
    return clamp(jumped ? cell - Math.floor(this.page / 2) : nearest, 0, this.lastFirst);
  }

  visibleFrom(first: number): number[] {
    return Array.from({ length: Math.min(this.page + 1, this.count - first) }, (_, i) => first + i);
  }
}

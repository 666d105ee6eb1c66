import type { Statistics } from './contract.ts';

const MOST_BINS = 64;
const SMALLEST_WIDTH = 2 ** -1022;

/** The statistics of values that come in batches and are seen once. Bins double in width as the range grows. */
export class Tally {
  private count = 0;
  private zeros = 0;
  private nans = 0;
  private infinities = 0;
  private min = Infinity;
  private max = -Infinity;
  private finite = 0;
  private mean = 0;
  private squares = 0;
  private width: number;
  /** By the lower edge, divided by the width. */
  private bins = new Map<number, number>();

  constructor(holdsIntegers: boolean) {
    this.width = holdsIntegers ? 1 : SMALLEST_WIDTH;
  }

  add(value: number, times = 1): void {
    if (times === 0) return;
    this.count += times;
    if (Number.isNaN(value)) return void (this.nans += times);
    if (!Number.isFinite(value)) return void (this.infinities += times);
    if (value === 0) this.zeros += times;
    if (value < this.min || value > this.max) this.reach(value);
    this.finite += times;
    const distance = value - this.mean;
    this.mean += distance * (times / this.finite);
    this.squares += distance * (value - this.mean) * times;
    const bin = Math.floor(value / this.width);
    this.bins.set(bin, (this.bins.get(bin) ?? 0) + times);
  }

  get statistics(): Statistics {
    const { count, zeros, nans, infinities, finite, width } = this;
    const counts = { count, zeros, nans, infinities };
    if (finite === 0) {
      return { ...counts, min: NaN, max: NaN, mean: NaN, standardDeviation: NaN, histogram: { counts: [], edges: [] } };
    }
    const first = Math.floor(this.min / width);
    const length = Math.floor(this.max / width) - first + 1;
    const histogram = {
      counts: Array.from({ length }, (_, bin) => this.bins.get(first + bin) ?? 0),
      edges: Array.from({ length: length + 1 }, (_, bin) => (first + bin) * width),
    };
    const { min, max, mean } = this;
    return { ...counts, min, max, mean, standardDeviation: Math.sqrt(this.squares / finite), histogram };
  }

  private reach(value: number): void {
    this.min = Math.min(this.min, value);
    this.max = Math.max(this.max, value);
    const before = this.width;
    const isTooFine = (width: number) => {
      const [first, last] = [Math.floor(this.min / width), Math.floor(this.max / width)];
      return !Number.isSafeInteger(first) || !Number.isSafeInteger(last + 1) || last - first >= MOST_BINS;
    };
    while (isTooFine(this.width)) this.width *= 2;
    if (this.width === before) return;
    const bins = new Map<number, number>();
    for (const [old, count] of this.bins) {
      const bin = Math.floor((old * before) / this.width);
      bins.set(bin, (bins.get(bin) ?? 0) + count);
    }
    this.bins = bins;
  }
}

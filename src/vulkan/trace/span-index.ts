import { firstWhere } from '../../gpu/first-where.ts';
import type { Span } from '../../gpu/spans.ts';

/** Finds the items that overlap a span, without looking at those that lie far from it. */
export class SpanIndex<Item> {
  /** By their starts. `reach` is the highest end so far. */
  private readonly entries: readonly (Span & { readonly item: Item; readonly reach: number })[];

  constructor(items: readonly Item[], spanOf: (item: Item) => Span) {
    let reach = 0;
    this.entries = items
      .map((item) => ({ item, ...spanOf(item) }))
      .sort((a, b) => a.start - b.start)
      .map((entry) => ({ ...entry, reach: (reach = Math.max(reach, entry.end)) }));
  }

  /** In the order of their starts. */
  *overlapping({ start, end }: Span): Iterable<Item> {
    const { entries } = this;
    let index = firstWhere(entries, ({ reach }) => reach > start);
    for (let entry = entries[index]; entry && entry.start < end; entry = entries[++index]) {
      if (entry.end > start) yield entry.item;
    }
  }
}

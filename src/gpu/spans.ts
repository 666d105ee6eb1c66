export interface Span {
  readonly start: number;
  readonly end: number;
}

/** The same bytes as sorted spans that neither overlap nor touch. */
export function mergeSpans(spans: readonly Span[]): Span[] {
  const merged: { start: number; end: number }[] = [];
  for (const { start, end } of spans.toSorted((a, b) => a.start - b.start)) {
    const last = merged.at(-1);
    if (last && start <= last.end) last.end = Math.max(last.end, end);
    else if (start < end) merged.push({ start, end });
  }
  return merged;
}

/** The index of the first of the merged `spans` that ends at or after `position`. */
function firstReaching(spans: readonly Span[], position: number): number {
  let [low, high] = [0, spans.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((spans[middle]?.end ?? position) < position) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Adds a span to merged ones in place. It is joined to those within `gap` of it, so that the list stays short. */
export function addSpan(spans: Span[], { start, end }: Span, gap: number): void {
  const first = firstReaching(spans, start - gap);
  let last = firstReaching(spans, end + gap);
  if ((spans[last]?.start ?? Infinity) <= end + gap) last++;
  const joined = spans.slice(first, last);
  spans.splice(first, joined.length, {
    start: Math.min(start, joined[0]?.start ?? start),
    end: Math.max(end, joined.at(-1)?.end ?? end),
  });
}

/** Takes a span out of merged ones in place. */
export function removeSpan(spans: Span[], { start, end }: Span): void {
  const first = firstReaching(spans, start + 1);
  let last = firstReaching(spans, end);
  if ((spans[last]?.start ?? Infinity) < end) last++;
  if (last <= first) return;
  const remains = [
    { start: spans[first]?.start ?? start, end: start },
    { start: end, end: spans[last - 1]?.end ?? end },
  ];
  spans.splice(first, last - first, ...remains.filter((span) => span.start < span.end));
}

/** Cuts `spans` into the parts inside and outside `cutters`. Both must be merged. */
export function splitSpans(spans: readonly Span[], cutters: readonly Span[]): { inside: Span[]; outside: Span[] } {
  const inside: Span[] = [];
  const outside: Span[] = [];
  for (const { start, end } of spans) {
    let from = start;
    let next = firstReaching(cutters, start);
    for (let cutter = cutters[next]; cutter && cutter.start < end; cutter = cutters[++next]) {
      if (cutter.end <= from) continue;
      if (cutter.start > from) outside.push({ start: from, end: cutter.start });
      inside.push({ start: Math.max(from, cutter.start), end: Math.min(end, cutter.end) });
      from = Math.min(end, cutter.end);
      if (cutter.end > end) break;
    }
    if (from < end) outside.push({ start: from, end });
  }
  return { inside, outside };
}

/** The first index from `start` at which two arrays differ, or `end`. Both must have the same `byteOffset`. */
export function firstDifference(a: Uint8Array, b: Uint8Array, start: number, end: number): number {
  let index = start;
  while (index < end && (a.byteOffset + index) % 4 !== 0 && a[index] === b[index]) index++;
  if ((a.byteOffset + index) % 4 === 0 && end - index >= 64) {
    const [first, count] = [a.byteOffset + index, Math.floor((end - index) / 4)];
    const wordsA = new Int32Array(a.buffer, first, count);
    const wordsB = new Int32Array(b.buffer, first, count);
    let word = 0;
    while (word < count && wordsA[word] === wordsB[word]) word++;
    index += word * 4;
  }
  while (index < end && a[index] === b[index]) index++;
  return index;
}

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addSpan, firstDifference, mergeSpans, removeSpan, splitSpans } from './spans.ts';

const span = fc
  .tuple(fc.nat(100), fc.integer({ min: 1, max: 12 }))
  .map(([start, size]) => ({ start, end: start + size }));
const spans = fc.array(span);
const ALL = Array.from({ length: 120 }, (_, index) => index);
const covered = (list) => ALL.filter((index) => list.some(({ start, end }) => start <= index && index < end));
const check = (...property) => fc.assert(fc.property(...property), { seed: 1, numRuns: 300 });

test('merging keeps the bytes, in spans that do not touch', () => {
  check(spans, (list) => {
    const merged = mergeSpans(list);
    expect(covered(merged)).toEqual(covered(list));
    expect(merged.slice(1).filter(({ start }, index) => start <= merged[index].end)).toEqual([]);
  });
});

test('removing a span leaves exactly the other bytes', () => {
  check(spans, span, (list, cut) => {
    const left = mergeSpans(list);
    removeSpan(left, cut);
    expect(left).toEqual(splitSpans(mergeSpans(list), [cut]).outside);
  });
});

test('adding spans one by one fills exactly the gaps that are small enough', () => {
  check(spans, fc.nat(6), (list, gap) => {
    const added = [];
    for (const one of list) addSpan(added, one, gap);
    const stretch =
      (by) =>
      ({ start, end }) => ({ start, end: end + by });
    expect(added).toEqual(mergeSpans(list.map(stretch(gap))).map(stretch(-gap)));
  });
});

test('splitting sorts every byte to its side', () => {
  check(spans, spans, (list, cutters) => {
    const { inside, outside } = splitSpans(mergeSpans(list), mergeSpans(cutters));
    expect(covered(inside)).toEqual(covered(list).filter((index) => covered(cutters).includes(index)));
    expect(covered(outside)).toEqual(covered(list).filter((index) => !covered(cutters).includes(index)));
  });
});

test('finds the first difference at any alignment', () => {
  check(fc.nat(300), fc.nat(300), fc.nat(300), fc.nat(90), (changed, start, size, offset) => {
    const [a, b] = [new Uint8Array(700).subarray(offset), new Uint8Array(700).subarray(offset)];
    const end = start + size;
    b[changed] = 1;
    expect(firstDifference(a, b, start, end)).toBe(changed >= start ? Math.min(changed, end) : end);
  });
});

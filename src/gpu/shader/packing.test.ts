import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ShaderBindingError } from './dispatch.ts';
import { packSpans } from './packing.ts';

const span = (buffer, first, size, isInArray = false) => ({
  buffer,
  first,
  end: first + size,
  isWritten: true,
  isInArray,
});

test('each span gets a place, aliases stay aliases, and bindings obey WebGPU', () => {
  const anySpan = fc.tuple(fc.nat(5), fc.nat(6000), fc.integer({ min: 1, max: 300 }), fc.boolean());
  const limits = fc.record({ slots: fc.integer({ min: 4, max: 7 }), slotSize: fc.constantFrom(2048, 4096, 8192) });
  const property = fc.property(
    fc.array(anySpan, { maxLength: 20, size: 'max' }),
    limits,
    (made, { slots, slotSize }) => {
      const spans = made.map((members) => span(...members));
      const packed = packSpans(spans, { slots, slotSize });
      expect(packed.length).toBeLessThanOrEqual(slots);
      const places = packed.flatMap((slot) =>
        slot.pieces.flatMap(({ piece, start }) =>
          piece.spans.map((of) => ({ of, slot, at: start + of.first - piece.first })),
        ),
      );
      expect(places.map(({ of }) => spans.indexOf(of)).sort()).toEqual([...spans.keys()].sort());
      for (const { of, slot, at } of places) {
        expect(at % 4).toBe(of.first % 4);
        expect(at + of.end - of.first).toBeLessThanOrEqual(Math.min(slot.size, slotSize));
        if (slot.direct) expect(slot.direct).toEqual({ buffer: of.buffer, offset: of.first - at });
        for (const other of places) {
          const isAlias = of.buffer === other.of.buffer && of.first < other.of.end && other.of.first < of.end;
          const meets =
            slot === other.slot && at < other.at + other.of.end - other.of.first && other.at < at + of.end - of.first;
          expect(meets).toBe(isAlias);
          if (isAlias) expect(other.at - at).toBe(other.of.first - of.first);
        }
      }
      const direct = packed.filter((slot) => slot.direct).map(({ direct, size }) => ({ ...direct, size }));
      for (const a of direct) {
        expect(a.offset % 256).toBe(0);
        expect(
          direct.filter((b) => a.buffer === b.buffer && a.offset < b.offset + b.size && b.offset < a.offset + a.size),
        ).toEqual([a]);
      }
    },
  );
  fc.assert(property, { seed: 3, numRuns: 300 });
});

test('an array in one buffer takes one binding, and nothing is copied', () => {
  const spans = Array.from({ length: 100 }, (_, at) => span('arena', at * 512, 10, true));
  expect(packSpans(spans, { slots: 6, slotSize: 2 ** 20 })).toMatchObject([{ direct: { buffer: 'arena', offset: 0 } }]);
});

test('the smallest are the ones copied', () => {
  const packed = packSpans(
    [40, 400, 8, 800].map((size) => span(size, 0, size)),
    { slots: 3, slotSize: 1024 },
  );
  expect(packed.map(({ direct, size }) => [direct?.buffer, size])).toEqual([
    [800, 800],
    [400, 400],
    [undefined, 48],
  ]);
});

test('what cannot fit is refused', () => {
  const pack = () =>
    packSpans(
      [1, 2, 3].map((buffer) => span(buffer, 0, 2 ** 20)),
      { slots: 2, slotSize: 2 ** 20 },
    );
  expect(pack).toThrow(ShaderBindingError);
  expect(pack).toThrow('cover 3 MiB, which does not fit the 2 bindings of 1 MiB');
});

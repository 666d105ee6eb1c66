import { inflateRawSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { joined } from '../formats/tensor-data.ts';
import { Deflater } from './deflate.ts';

function deflated(pieces) {
  const deflater = new Deflater();
  for (const piece of pieces) deflater.add(piece);
  return joined(deflater.end());
}

function expectRoundTrip(pieces) {
  expect(inflateRawSync(deflated(pieces)).equals(joined(pieces))).toBe(true);
}

test('zlib unpacks any pieces to what they were', () => {
  const repeated = fc
    .tuple(fc.uint8Array({ maxLength: 300, size: 'max' }), fc.nat(8))
    .map(([bytes, count]) => joined(Array(count).fill(bytes)));
  fc.assert(fc.property(fc.array(fc.array(repeated).map(joined)), expectRoundTrip), { seed: 3, numRuns: 60 });
});

test('every length of match, at distances up to the window and past it', () => {
  const [noise] = fc.sample(fc.uint8Array({ minLength: 300, maxLength: 300 }), { seed: 4, numRuns: 1, unbiased: true });
  for (let length = 1; length <= noise.length; length++) {
    const text = noise.subarray(0, length);
    for (const distance of [length + Math.floor(1.035 ** length), 32766 + (length % 5)]) {
      expectRoundTrip([joined([text, new Uint8Array(distance - length), text])]);
    }
  }
});

test('lines that differ only in their numbers take a tenth of the room', () => {
  const lineOf = (id) =>
    `{"call":"vkDestroyTensorViewARM","args":{"device":"$device3","tensorView":"$tensorView${id}"}}\n`;
  const text = new TextEncoder().encode(Array.from({ length: 1000 }, (_, id) => lineOf(id)).join(''));
  expect(deflated([text]).length).toBeLessThan(text.length / 10);
});

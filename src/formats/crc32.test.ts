import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { crc32 } from './crc32.ts';

test('it agrees with zlib, at any alignment and in pieces', () => {
  const property = fc.property(fc.uint8Array({ maxLength: 200, size: 'max' }), fc.nat(200), (bytes, cut) => {
    const packed = gzipSync(bytes);
    expect(crc32(bytes.subarray(cut), crc32(bytes.subarray(0, cut)))).toBe(packed.readUInt32LE(packed.length - 8));
  });
  fc.assert(property, { seed: 4 });
});

test('so it does for lengths that are folded, on both sides of the end of a block', () => {
  const noise = Uint8Array.from(fc.sample(fc.nat(255), { seed: 5, numRuns: 60_000 }));
  const lengths = [4800, 4 * (4096 + 300), 4 * (8192 + 300), 50_000].flatMap((middle) =>
    [-4, -1, 0, 1, 2, 3, 4].map((offset) => middle + offset),
  );
  for (const [cut, length] of lengths.entries()) {
    const bytes = noise.subarray(0, cut + length);
    const packed = gzipSync(bytes);
    expect(crc32(bytes.subarray(cut), crc32(bytes.subarray(0, cut)))).toBe(packed.readUInt32LE(packed.length - 8));
  }
});

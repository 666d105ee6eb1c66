import fc from 'fast-check';
import { expect, test } from 'vitest';
import { joined } from '../formats/tensor-data.ts';
import { ByteLog, edited, tokenOf } from './byte-log.ts';

const textOf = (pieces) => new TextDecoder().decode(joined(pieces));

test('text comes out as it went in, across chunks, with edits anywhere', () => {
  const writes = fc.array(fc.tuple(fc.boolean(), fc.string({ maxLength: 900, size: 'max' })), { minLength: 8 });
  const property = fc.property(writes, fc.uniqueArray(fc.nat(60)), fc.nat(99), (parts, places, cut) => {
    const log = new ByteLog();
    for (const [isToken, text] of parts) void (isToken ? log.token(tokenOf(text)) : log.raw(text));
    let expected = parts.map(([, text]) => text).join('');
    expect([textOf(log.pieces), log.size]).toEqual([expected, expected.length]);

    const starts = places.map((place) => 100 * place).filter((start) => start + cut <= log.size);
    for (const start of starts.toSorted((a, b) => b - a))
      expected = `${expected.slice(0, start)}!${expected.slice(start + cut)}`;
    const edits = starts.map((start) => ({ start, end: start + cut, replacement: [Uint8Array.of(33)] }));
    expect(textOf(edited(log.pieces, edits))).toBe(expected);
  });
  fc.assert(property, { seed: 7, numRuns: 30 });
});

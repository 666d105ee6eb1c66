import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeElement, elementBits, encodeElement } from './codec.ts';
import { convertElements, pickChannels } from './convert.ts';
import { elementFormats, elementSize } from './element-formats.ts';

test('an array is converted as each of its elements would be', () => {
  const format = fc.constantFrom(...elementFormats);
  const property = fc.property(format, format, fc.uint8Array({ minLength: 32, maxLength: 32 }), (from, to, bytes) => {
    fc.pre(from !== to);
    const count = bytes.length / elementSize(from);
    const converted = convertElements({ format: from, shape: [count], bytes }, to);
    for (let index = 0; index < count; index++) {
      const value = Number(decodeElement(from, elementBits(from, bytes, index)));
      const [actual, expected] = [elementBits(to, converted.bytes, index), encodeElement(to, value)];
      expect(decodeElement(to, actual)).toBe(decodeElement(to, expected));
    }
  });
  fc.assert(property, { seed: 2, numRuns: 150 });
});

test('channels are picked, repeated and filled in', () => {
  const source = {
    format: 'VK_FORMAT_R16_SFLOAT',
    shape: [2, 2],
    bytes: new Uint8Array(Uint16Array.of(1, 2, 3, 4).buffer),
  };
  const { shape, bytes } = pickChannels(source, [1, 1, 'zero', 'one']);
  expect([shape, [...new Uint16Array(bytes.buffer)]]).toEqual([
    [2, 4],
    [2, 2, 0, 0x3c00, 4, 4, 0, 0x3c00],
  ]);
});

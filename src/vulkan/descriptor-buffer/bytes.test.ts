import fc from 'fast-check';
import { expect, test } from 'vitest';
import { constantValue, enumNames } from '../../registry/index.ts';
import * as Type from '../descriptor/types.ts';
import { decodeDescriptor, encodeDescriptor, intactLength, membersOf } from './bytes.ts';
import { describeDescriptorBytes } from './describe.ts';

const word = fc.integer({ min: 0, max: 2 ** 32 - 1 });
const VALUES = {
  address: fc.integer({ min: 0, max: 2 ** 48 - 1 }),
  range: word,
  format: fc.constantFrom(...enumNames('VkFormat').map((name) => Number(constantValue(name)))),
  view: word,
  sampler: word,
  layout: word,
};
const TYPES = Object.values(Type).filter((type) => typeof type === 'string' && membersOf(type).length > 0);
const anyContents = fc.constantFrom(...TYPES).chain((type) =>
  fc.record({
    type: fc.constant(type),
    ...Object.fromEntries(membersOf(type).map(([member]) => [member, VALUES[member]])),
  }),
);
const anySize = fc.integer({ min: 16, max: 256 });
const hex = (bytes) => Buffer.from(bytes).toString('hex');

test('decodes what it encoded, at every size', () => {
  expect(TYPES).toHaveLength(9);
  const roundTrip = fc.property(anyContents, anySize, (contents, size) => {
    const bytes = encodeDescriptor(contents, size);
    expect(decodeDescriptor(bytes)).toEqual(contents);
    expect(intactLength(bytes)).toBe(size);
  });
  fc.assert(roundTrip, { seed: 4, numRuns: 1000 });
});

test('notices any one changed byte', () => {
  const damage = fc.property(
    anyContents,
    anySize,
    fc.nat(),
    fc.integer({ min: 1, max: 255 }),
    (contents, size, at, bits) => {
      const bytes = encodeDescriptor(contents, size);
      bytes[at % size] ^= bits;
      expect(describeDescriptorBytes(contents.type, bytes).problem).toBeDefined();
    },
  );
  fc.assert(damage, { seed: 5, numRuns: 2000 });
});

// Captures hold these bytes.
test.each([
  [{ type: Type.TENSOR, view: 0x04030201 }, 20, 'd5010203040000000000000000569e322afefdfc'],
  [
    { type: Type.STORAGE_TEXEL_BUFFER, address: 0x060504030201, range: 256, format: 1000460000 },
    16,
    'd4010203040506000100000073a1d28c',
  ],
  [{ type: Type.COMBINED_IMAGE_SAMPLER, view: 1, sampler: 2, layout: 5 }, 16, 'd90100000002000000050000008899e5'],
])('keeps the layout of %o', (contents, size, expected) => {
  expect(hex(encodeDescriptor(contents, size))).toBe(expected);
});

test('names the fields of a descriptor of another type', () => {
  const bytes = encodeDescriptor({ type: Type.UNIFORM_BUFFER, address: 0x1200, range: 64 }, 32);
  const { fields, problem } = describeDescriptorBytes(Type.TENSOR, bytes);
  expect(problem).toBe(`holds a ${Type.UNIFORM_BUFFER} descriptor`);
  expect(fields.map(({ name }) => name)).toEqual(['type', 'address', 'range', 'checksum', 'filler']);
  expect(fields[1]).toEqual({ name: 'address', offset: 1, size: 6, value: '0x1200' });
});

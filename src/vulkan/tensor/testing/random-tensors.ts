import fc from 'fast-check';
import { elementFormats } from '../../../formats/element-formats.ts';
import { describeFormat } from '../../../formats/testing/reference.ts';
import { noise } from '../../../gpu/testing/bytes.ts';
import { paddedStrides } from '../../../gpu/testing/copies.ts';
import { LINEAR, OPTIMAL } from '../../testing/scene.ts';

/** Ranks 1 to 6, in which any one dimension may be longer. */
export const shapes = fc
  .tuple(
    fc.array(fc.integer({ min: 1, max: 3 }), { minLength: 1, maxLength: 6 }),
    fc.nat(),
    fc.integer({ min: 1, max: 70 }),
  )
  .map(([shape, axis, length]) => shape.with(axis % shape.length, length));

export const layouts = fc.record({
  kind: fc.constantFrom('packed', 'padded', 'padded', 'optimal'),
  padding: fc.array(fc.nat(3), { minLength: 5, maxLength: 5 }),
  memoryOffset: fc.constantFrom(0, 256, 768),
});

/** Two formats of one compatibility class. */
export const formatPairs = fc.constantFrom(...elementFormats).chain((format) => {
  const alike = elementFormats.filter((other) => describeFormat(other).size === describeFormat(format).size);
  return fc.tuple(fc.constant(format), fc.constantFrom(...alike));
});

/** Noise in which one element in four has all its exponent bits set or clear: NaNs with payloads, and denormals. */
function awkwardBytes(length, size, seed) {
  const bytes = noise(length, seed);
  for (let top = size - 1; top < length; top += 4 * size) {
    const isNan = bytes[top] % 2 === 0;
    bytes[top] = isNan ? bytes[top] | 0x7f : bytes[top] & 0x80;
    if (size > 1) bytes[top - 1] = isNan ? bytes[top - 1] | 0xf0 : bytes[top - 1] & 0x0f;
  }
  return bytes;
}

/** A mutable tensor amid noise, with a host copy of its memory and the place of each element in row-major order. */
export async function tensorInNoise(s, format, shape, { kind, padding, memoryOffset }, seed) {
  const { size } = describeFormat(format);
  const strides = paddedStrides(shape, size, kind === 'padded' ? padding : padding.map(() => 0));
  const description = {
    format,
    pDimensions: shape,
    tiling: kind === 'optimal' ? OPTIMAL : LINEAR,
    pStrides: kind === 'padded' ? strides : null,
  };
  const tensor = s.unboundTensor(description, { flags: 'VK_TENSOR_CREATE_MUTABLE_FORMAT_BIT_ARM' });
  const bytes = awkwardBytes(memoryOffset + Number(s.sizeOf(tensor)) + 16, size, seed);
  const memory = s.memory(bytes.length);
  await s.write(memory, bytes);
  s.bind(tensor, { memory, memoryOffset });
  const places = shape.reduce(
    (outer, length, axis) =>
      outer.flatMap((place) => Array.from({ length }, (_, index) => place + index * strides[axis])),
    [memoryOffset],
  );
  return { tensor, memory, bytes, places, size };
}

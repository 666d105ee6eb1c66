import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formats } from '../registry/generated/formats.ts';
import { decodeTexel, encodeTexel } from './texel-codec.ts';
import { planesOf, texelFormat } from './texel-formats.ts';

const format = (name) => texelFormat(`VK_FORMAT_${name}`);
const hexOf = (bytes) => Buffer.from(bytes).reverse().toString('hex');
const known = Object.keys(formats).flatMap((name) => texelFormat(name) ?? []);

test('every plain colour format of the registry is known, with its size and its channels', () => {
  const others = /_BLOCK|PLANE_|_422_|_ARM$|_(D16|D24|D32|S8)_/;
  expect(known.map(({ name }) => name)).toEqual(Object.keys(formats).filter((name) => !others.test(name)));
  for (const { name, bytes, channels } of known)
    expect([name, bytes, channels.length]).toEqual([name, ...formats[name].slice(1)]);
});

test('the planes of a format hold its bytes', () => {
  for (const [name, [, bytes]] of Object.entries(formats).filter(([other]) => other.includes('PLANE_'))) {
    expect(planesOf(name).reduce((sum, plane) => sum + texelFormat(plane.format).bytes, 0)).toBe(bytes);
  }
  expect(planesOf('VK_FORMAT_G8_B8R8_2PLANE_422_UNORM')[1]).toEqual({
    format: 'VK_FORMAT_R8G8_UNORM',
    widthDivisor: 2,
    heightDivisor: 1,
  });
});

// The texel is written as one number, highest byte first.
test.each([
  ['B8G8R8A8_UNORM', [1, 0.5, -1, 0.2], '33ff8000'],
  ['R8G8B8A8_SRGB', [0.5, 0.001, NaN, 0.5], '800003bc'],
  ['R8_UNORM', [Math.fround(0.3)], '4c'],
  ['R8G8_SNORM', [-2, 0.5], '4081'],
  ['R8G8_SINT', [-1, 257], '01ff'],
  ['R16G16_SSCALED', [-40000, 2.5], '00028000'],
  ['R5G6B5_UNORM_PACK16', [1, 0, 1 / 31], 'f801'],
  ['A2B10G10R10_UINT_PACK32', [1, 2, 3, 3], 'c0300801'],
  ['R10X6G10X6_UNORM_2PACK16', [1, 1 / 1023], '0040ffc0'],
  ['R16G16_SFLOAT', [-2, 1e6], '7c00c000'],
  ['B10G11R11_UFLOAT_PACK32', [1, -1, 1e9], 'f7c003c0'],
  ['E5B9G9R9_UFLOAT_PACK32', [1, 0.5, 0], '80010100'],
])('%s stores %j', (name, colour, hex) => {
  expect(hexOf(encodeTexel(format(name), colour))).toBe(hex);
});

test('missing channels read as 0, 0, 0, 1', () => {
  expect(decodeTexel(format('R8_SNORM'), Uint8Array.of(0x80))).toEqual([-1, 0, 0, 1]);
});

test('what a texel decodes to is stored without change', () => {
  const narrow = known.filter(({ channels }) => channels[0].bits < 64);
  const property = fc.property(
    fc.constantFrom(...narrow),
    fc.uint8Array({ minLength: 16, maxLength: 16 }),
    (texels, bytes) => {
      const colour = decodeTexel(texels, bytes);
      expect(decodeTexel(texels, encodeTexel(texels, colour))).toEqual(colour);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

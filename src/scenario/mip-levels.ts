// The mip levels that an image's file lacks. The device has no blits, so they are filtered on the host.
import { convertElements } from '../formats/convert.ts';
import { levelSize } from '../formats/dds.ts';
import { isElementFormat } from '../formats/element-formats.ts';
import { bytesOf } from '../formats/tensor-data.ts';
import { decodeTexel, encodeTexel } from '../formats/texel-codec.ts';
import type { TexelFormat } from '../formats/texel-formats.ts';

interface Size {
  width: number;
  height: number;
}

interface Codec {
  decode(bytes: Uint8Array): Float32Array;
  encode(values: Float32Array): Uint8Array;
}

const FLOAT = 'VK_FORMAT_R32_SFLOAT';

function codecOf(texels: TexelFormat): Codec {
  const { name, numeric, channels, bytes: size } = texels;
  const format = `VK_FORMAT_R${channels[0]?.bits}_${numeric}`;
  // Whole elements convert many times faster than texels do.
  if (isElementFormat(format) && !name.includes('_PACK')) {
    const shapeOf = (bytes: Uint8Array) => [(bytes.length / size) * channels.length];
    return {
      decode: (bytes) =>
        new Float32Array(convertElements({ format, shape: shapeOf(bytes), bytes }, FLOAT).bytes.slice().buffer),
      encode: (values) =>
        convertElements({ format: FLOAT, shape: [values.length], bytes: bytesOf(values) }, format).bytes,
    };
  }
  return {
    decode(bytes) {
      const values = new Float32Array((bytes.length / size) * 4);
      for (let at = 0; at < bytes.length; at += size)
        values.set(decodeTexel(texels, bytes.subarray(at)), (at / size) * 4);
      return values;
    },
    encode(values) {
      const bytes = new Uint8Array((values.length / 4) * size);
      for (let at = 0; at < values.length; at += 4)
        bytes.set(encodeTexel(texels, [...values.subarray(at, at + 4)]), (at / 4) * size);
      return bytes;
    },
  };
}

/** For each texel of the smaller row, the two of the larger that its centre lies between, and the second's weight. */
function taps(from: number, to: number) {
  return Array.from({ length: to }, (_, index) => {
    const centre = ((index + 0.5) * from) / to - 0.5;
    const first = Math.floor(centre);
    return { first, second: Math.min(first + 1, from - 1), weight: centre - first };
  });
}

function filterLinearly(values: Float32Array, from: Size, to: Size): Float32Array {
  const channels = values.length / (from.width * from.height);
  const filtered = new Float32Array(to.width * to.height * channels);
  const mix = (a: number, b: number, weight: number) => (weight === 0 ? a : a * (1 - weight) + b * weight);
  const columns = taps(from.width, to.width);
  let written = 0;
  for (const row of taps(from.height, to.height)) {
    for (const { first, second, weight } of columns) {
      for (let channel = 0; channel < channels; channel++) {
        const at = (y: number, x: number) => values[(y * from.width + x) * channels + channel] ?? 0;
        const along = (y: number) => mix(at(y, first), at(y, second), weight);
        filtered[written++] = mix(along(row.first), along(row.second), row.weight);
      }
    }
  }
  return filtered;
}

function takeNearest(bytes: Uint8Array, size: number, from: Size, to: Size): Uint8Array {
  const taken = new Uint8Array(to.width * to.height * size);
  const nearest = (index: number, axis: keyof Size) => Math.floor(((index + 0.5) * from[axis]) / to[axis]);
  for (let y = 0; y < to.height; y++) {
    for (let x = 0; x < to.width; x++) {
      const start = (nearest(y, 'height') * from.width + nearest(x, 'width')) * size;
      taken.set(bytes.subarray(start, start + size), (y * to.width + x) * size);
    }
  }
  return taken;
}

export const sizeAt = ({ width, height }: Size, level: number): Size => ({
  width: levelSize(width, level),
  height: levelSize(height, level),
});

/** Makes each missing level from the one before, as a linear blit does. Integers cannot be filtered, and are picked. */
export function withAllLevels(texels: TexelFormat, size: Size, given: readonly Uint8Array[], count: number) {
  const levels = given.slice(0, count);
  const codec = texels.numeric.endsWith('INT') ? undefined : codecOf(texels);
  for (let last = levels.at(-1); last && levels.length < count; last = levels.at(-1)) {
    const [from, to] = [sizeAt(size, levels.length - 1), sizeAt(size, levels.length)];
    levels.push(
      codec?.encode(filterLinearly(codec.decode(last), from, to)) ?? takeNearest(last, texels.bytes, from, to),
    );
  }
  return levels;
}

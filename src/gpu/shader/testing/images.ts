import { decodeTexel } from '../../../formats/texel-codec.ts';
import { texelFormat } from '../../../formats/texel-formats.ts';
import { noise } from '../../testing/bytes.ts';

/** Lies in an allocation that is full of noise, of which `bytes` is a copy. `size` is [width, height, depth or layers]. */
export function makeImage(
  rig,
  name,
  size,
  { levels = 1, is3D = false, offset = 0, padding = 0, seed = 1, fill, ...rest } = {},
) {
  const format = texelFormat(`VK_FORMAT_${name}`);
  let end = offset;
  const layouts = Array.from({ length: levels }, (_, level) => {
    const [width, height, depth] = size.map((extent, axis) =>
      axis < 2 || is3D ? Math.max(extent >> level, 1) : extent,
    );
    const row = width * format.bytes + padding;
    const layout = {
      offset: end,
      elementSize: format.bytes,
      shape: [depth, height, width],
      strides: [row * height, row, format.bytes],
    };
    end += row * height * depth;
    return layout;
  });
  const bytes = noise(end + 16, seed);
  if (fill) bytes.set(new Uint8Array(fill.buffer), offset);
  const allocation = rig.gpu.allocate(bytes.length);
  rig.gpu.write(allocation, 0, bytes);
  const windows = layouts.map((layout) => ({ ...layout, allocation }));
  return { kind: 'image', format, levels: windows, swizzle: ['r', 'g', 'b', 'a'], allocation, bytes, ...rest };
}

export function makeSampler(state = {}) {
  return {
    magFilter: 'nearest',
    minFilter: 'nearest',
    mipmapMode: 'nearest',
    addressModes: ['repeat', 'repeat', 'repeat'],
    lodBias: 0,
    minLod: 0,
    maxLod: 1000,
    border: 'transparent-black',
    unnormalized: false,
    ...state,
  };
}

export function texelOffset({ levels }, [x, y = 0, z = 0], level = 0) {
  const { offset, strides } = levels[level];
  return offset + z * strides[0] + y * strides[1] + x * strides[2];
}

/** Before the swizzle. */
export function colourAt(image, at, level = 0) {
  return decodeTexel(image.format, image.bytes.subarray(texelOffset(image, at, level)));
}

export function swizzled({ swizzle }, colour) {
  return swizzle.map((pick) => ({ zero: 0, one: 1 })[pick] ?? colour['rgba'.indexOf(pick)]);
}

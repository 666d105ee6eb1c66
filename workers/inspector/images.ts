// An image's texels at any point. Only those that are asked for leave the GPU, and the host decodes them.
import { decodeTexel } from '../../src/formats/texel-codec.ts';
import { planesOf, texelFormat, type TexelFormat } from '../../src/formats/texel-formats.ts';
import type { StridedWindow } from '../../src/gpu/memory.ts';
import type { VulkanObject } from '../../src/vulkan/call/object.ts';
import { Image } from '../../src/vulkan/image/image.ts';
import { ImageView } from '../../src/vulkan/image/view.ts';
import { resourceBehind } from '../../src/vulkan/trace/geometry.ts';
import { batchesOf } from './changes.ts';
import type { ImageKey, ImageStatistics, Rectangle, Texels } from './contract.ts';
import type { Past } from './past.ts';

const MOST_TEXELS = 2 ** 20;
const COMPONENTS = 4;
const NAMES = ['R', 'G', 'B', 'A'] as const;

function sliceOf(object: VulkanObject, { level, layer, plane: chosen = 0 }: ImageKey) {
  const image = resourceBehind(object);
  if (!(image instanceof Image)) throw new TypeError(`${object} is neither an image nor a view of one.`);
  if (!image.binding) throw new Error(`${image} was never bound to memory.`);
  const view = object instanceof ImageView ? object : undefined;
  const name = (view ?? image).format;
  const plane = chosen + (view?.plane ?? 0);
  if (!(layer >= 0 && layer < image.levelLayout(level, plane).sliceCount)) {
    throw new RangeError(`${image} has no layer ${layer} in level ${level}.`);
  }
  const format = texelFormat(planesOf(name)[chosen]?.format ?? name);
  if (!format) throw new Error(`The texels of ${name} cannot be decoded.`);
  return { window: image.window(level, layer, 1, plane), format };
}

function narrow(window: StridedWindow, { x, y, width, height }: Rectangle, step: number): StridedWindow {
  const [, rows = 0, columns = 0] = window.shape;
  const [, rowPitch = 0, texelSize = 0] = window.strides;
  const isWhole = [x, y, width, height, step - 1].every((value) => Number.isSafeInteger(value) && value >= 0);
  if (!isWhole || x + width > columns || y + height > rows) {
    throw new RangeError(`${width} × ${height} texels at (${x}, ${y}) do not lie in a level of ${columns} × ${rows}.`);
  }
  const shape = [Math.ceil(height / step), Math.ceil(width / step)];
  const offset = window.offset + y * rowPitch + x * texelSize;
  return { ...window, offset, shape, strides: [rowPitch * step, texelSize * step] };
}

/** The general codec is slow, so a channel that is a whole byte or two is looked up in a table of its codes. */
function channelReader(format: TexelFormat, index: number): (bytes: Uint8Array, at: number) => number {
  const { component = 0, bitOffset = 0, bits = 0 } = format.channels[index] ?? {};
  const decode = (bytes: Uint8Array, at: number) => decodeTexel(format, bytes.subarray(at))[component];
  const first = bitOffset >> 3;
  if (bits === 32 && format.numeric === 'SFLOAT') {
    const scratch = new DataView(new ArrayBuffer(4));
    return (bytes, at) => {
      for (let byte = 0; byte < 4; byte++) scratch.setUint8(byte, bytes[at + first + byte] ?? 0);
      return scratch.getFloat32(0, true);
    };
  }
  if (bits > 16 || format.sharedExponent) return decode;
  const table: number[] = [];
  return (bytes, at) => {
    const start = at + first;
    const word = (bytes[start] ?? 0) | ((bytes[start + 1] ?? 0) << 8) | ((bytes[start + 2] ?? 0) << 16);
    return (table[(word >> (bitOffset & 7)) & ((1 << bits) - 1)] ??= decode(bytes, at));
  };
}

export function decodeTexels(format: TexelFormat, bytes: Uint8Array): Float64Array {
  const count = bytes.length / format.bytes;
  const values = new Float64Array(count * COMPONENTS);
  for (let texel = 0; texel < count; texel++) values[texel * COMPONENTS + 3] = 1;
  for (const [index, { component }] of format.channels.entries()) {
    const read = channelReader(format, index);
    for (let texel = 0; texel < count; texel++)
      values[texel * COMPONENTS + component] = read(bytes, texel * format.bytes);
  }
  return values;
}

export async function readTexels(
  past: Past,
  object: VulkanObject,
  key: ImageKey,
  area: Rectangle,
  step = 1,
): Promise<Texels> {
  const { window, format } = sliceOf(object, key);
  const tile = narrow(window, area, step);
  const [height = 0, width = 0] = tile.shape;
  if (width * height > MOST_TEXELS) throw new RangeError(`At most ${MOST_TEXELS} texels can be read at once.`);
  const bytes = await past.elements(tile, key.point);
  return { format: format.name, width, height, bytes, values: decodeTexels(format, bytes) };
}

export async function imageStatistics(past: Past, object: VulkanObject, key: ImageKey): Promise<ImageStatistics> {
  const { window, format } = sliceOf(object, key);
  const totals = format.channels.map(({ component }, index) => {
    return {
      name: NAMES[component],
      read: channelReader(format, index),
      min: Infinity,
      max: -Infinity,
      sum: 0,
      finite: 0,
      notFinite: 0,
    };
  });
  for (const batch of batchesOf(window)) {
    const bytes = await past.elements(batch, key.point);
    for (const total of totals) {
      for (let at = 0; at < bytes.length; at += format.bytes) {
        const value = total.read(bytes, at);
        if (!Number.isFinite(value)) {
          total.notFinite++;
          continue;
        }
        total.min = Math.min(total.min, value);
        total.max = Math.max(total.max, value);
        total.sum += value;
        total.finite++;
      }
    }
  }
  const channels = totals.map(({ name, min, max, sum, finite, notFinite }) => {
    return { name, min: finite ? min : NaN, max: finite ? max : NaN, mean: sum / finite, notFinite };
  });
  return { channels };
}

import { pickChannels } from '../../src/formats/convert.ts';
import { isElementFormat } from '../../src/formats/element-formats.ts';
import type { TensorData } from '../../src/formats/tensor-data.ts';
import { texelFormat, type TexelFormat } from '../../src/formats/texel-formats.ts';
import { readElementBytes } from '../../src/gpu/elements.ts';
import { rangeOf } from '../../src/gpu/memory.ts';
import { fromTexels } from '../../src/helpers/shader/texels.ts';
import { isHandle } from '../../src/registry/handle.ts';
import { objectOf } from '../../src/vulkan/call/object.ts';
import { ArgumentError } from '../../src/vulkan/errors.ts';
import { Image } from '../../src/vulkan/image/image.ts';
import { ImageView } from '../../src/vulkan/image/view.ts';

/** With red first, whatever the order in memory. Packed channels are widened. */
export function toChannels(texels: TexelFormat, sizes: readonly number[], bytes: Uint8Array): TensorData {
  const { name, numeric, channels } = texels;
  const shape = [...sizes, channels.length];
  const format = `VK_FORMAT_R${channels[0]?.bits}_${numeric === 'SRGB' ? 'UNORM' : numeric}`;
  if (isElementFormat(format) && !name.includes('_PACK')) {
    return pickChannels(
      { format, shape, bytes },
      channels.map(({ bitOffset, bits }) => bitOffset / bits),
    );
  }
  const wide = numeric === 'UINT' || numeric === 'SINT' ? numeric : 'SFLOAT';
  return fromTexels(texels, bytes, { format: `VK_FORMAT_R32_${wide}`, shape });
}

async function copyTexels(subject: Image | ImageView, texels: TexelFormat): Promise<TensorData> {
  const { device, context } = subject;
  if (device.runner.isBehind) await device.runner.drained();
  const image = subject instanceof Image ? subject : subject.image;
  const gone = [subject, image, image.binding?.memory].find((object) => object && !object.alive);
  if (gone) throw new ArgumentError('show', `${gone} has been destroyed.`);
  if (!image.binding) throw new ArgumentError('show', `${image} is not bound to memory yet.`);
  const [window = image.window(0)] = subject instanceof ImageView ? subject.levels : [];
  device.mappings.before([{ reads: [rangeOf(window)], writes: [] }]);
  const bytes = await readElementBytes(context.gpu, {
    ...window,
    format: 'VK_FORMAT_R8_UINT',
    elementSize: 1,
    shape: [...window.shape, window.elementSize],
    strides: [...window.strides, 1],
  });
  return toChannels(texels, window.shape[0] === 1 ? window.shape.slice(1) : window.shape, bytes);
}

/** The first level of an image or a view, as [layers if several, height, width, channels]. Nothing for another value. */
export function snapshotImage(value: unknown): Promise<TensorData> | undefined {
  const subject = isHandle(value) ? objectOf(value) : undefined;
  if (!(subject instanceof Image || subject instanceof ImageView)) return undefined;
  const texels = texelFormat(subject.format);
  if (!texels) throw new ArgumentError('show', `${subject.format} has several planes. Show a view of one.`);
  return copyTexels(subject, texels);
}

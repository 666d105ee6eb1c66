// Descriptors of images and texel buffers, and kernels that use them, in a line each.
import { update } from '../../descriptor/testing/makers.ts';
import * as Type from '../../descriptor/types.ts';
import { GENERAL, makeBufferView, makeImage, makeSampler, makeView, transition } from '../../image/testing/makers.ts';
import { makeKernel } from './kernel.ts';

/** Each maker gives a binding's `type`, the members of its `write`, and the objects that it made. */
export function imageBinding(
  type,
  { format = 'R8G8B8A8_UNORM', image: imageInfo, view, sampler, layout = GENERAL } = {},
) {
  return (s) => {
    const image = makeImage(s, { format: `VK_FORMAT_${format}`, ...imageInfo });
    const objects = {
      imageView: makeView(s, image, { format: `VK_FORMAT_${format}`, ...view }),
      sampler: makeSampler(s, sampler),
    };
    return { type, image, ...objects, write: { pImageInfo: [{ ...objects, imageLayout: layout }] } };
  };
}

export const storageImage = (options) => imageBinding(Type.STORAGE_IMAGE, options);
export const combinedImage = (options) => imageBinding(Type.COMBINED_IMAGE_SAMPLER, options);

export const separateSampler = (info) => (s) => ({
  type: Type.SAMPLER,
  write: { pImageInfo: [{ sampler: makeSampler(s, info) }] },
});

export function texelBuffer({ format = 'R8G8B8A8_UNORM', type = Type.STORAGE_TEXEL_BUFFER } = {}) {
  return (s) => {
    const bufferView = makeBufferView(s, { format: `VK_FORMAT_${format}` });
    return { type, bufferView, write: { pTexelBufferView: [bufferView] } };
  };
}

/** A kernel with one binding for each maker. `ready` records all that a dispatch of it needs. */
export async function imageKernel(s, source, makers, binding = {}) {
  const parts = makers.map((make) => make(s));
  const kernel = await makeKernel(
    s,
    source,
    parts.map(({ type }) => ({ type, ...binding })),
  );
  update(
    s,
    kernel.set,
    ...parts.map(({ type, write }, dstBinding) => ({ descriptorType: type, dstBinding, ...write })),
  );
  const ready = (words) => {
    for (const { image } of parts) if (image) transition(s, image);
    kernel.bind(words);
  };
  return { ...kernel, parts, ready, run: (words) => s.run(() => [ready(words), kernel.dispatch()]) };
}

// Where the regions of image copies lie.
import { planesOf, texelFormat } from '../../formats/texel-formats.ts';
import type { VkImageLayout } from '../../registry/generated/names.ts';
import type { StridedWindow } from '../../gpu/memory.ts';
import type { Struct } from '../call/command.ts';
import { planeOf } from '../image/aspects.ts';
import type { Image } from '../image/image.ts';
import type { Extent } from '../image/layout.ts';
import { REMAINING, type Subresources } from '../image/view.ts';
import type { Buffer } from '../memory/buffer.ts';
import type { LayoutUse } from '../sync/image-layouts.ts';

export type BufferImageRegion = Struct<'VkBufferImageCopy' | 'VkBufferImageCopy2'>;

/** A box of texels in some layers of one level. */
export interface ImageBox {
  readonly image: Image;
  readonly subresource: Struct<'VkImageSubresourceLayers'>;
  readonly offset: Struct<'VkOffset3D'>;
  readonly extent: Extent;
}

export function boxOf(image: Image, { imageSubresource, imageOffset, imageExtent }: BufferImageRegion): ImageBox {
  return { image, subresource: imageSubresource, offset: imageOffset, extent: imageExtent };
}

/** The plane that the box names, or the first if the image has no such plane. */
export function planeIn({ image, subresource }: ImageBox): number {
  const plane = planeOf(subresource.aspectMask);
  return plane < planesOf(image.format).length ? plane : 0;
}

export function planeFormatOf(box: ImageBox): string {
  return planesOf(box.image.format)[planeIn(box)]?.format ?? box.image.format;
}

export function texelSizeOf(box: ImageBox): number {
  return texelFormat(planeFormatOf(box))?.bytes ?? 1;
}

/** The layers, or the slices of a 3D image. */
function sliceCountOf({ image, subresource, extent }: ImageBox): number {
  return image.is3D ? extent.depth : subresource.layerCount;
}

export function windowOfBox(box: ImageBox): StridedWindow {
  const { image, subresource, offset, extent } = box;
  const firstSlice = image.is3D ? offset.z : subresource.baseArrayLayer;
  const slices = image.window(subresource.mipLevel, firstSlice, sliceCountOf(box), planeIn(box));
  const [, rowPitch = 0] = slices.strides;
  return {
    ...slices,
    offset: slices.offset + offset.y * rowPitch + offset.x * slices.elementSize,
    shape: [sliceCountOf(box), extent.height, extent.width],
  };
}

/** In bytes, and exact however large the region is. */
export function bufferLayoutOf(region: BufferImageRegion, box: ImageBox) {
  const { width, height } = box.extent;
  const texelSize = BigInt(texelSizeOf(box));
  const rowPitch = BigInt(region.bufferRowLength || width) * texelSize;
  const slicePitch = BigInt(region.bufferImageHeight || height) * rowPitch;
  const slices = BigInt(Math.max(sliceCountOf(box), box.extent.depth));
  const size = (slices - 1n) * slicePitch + BigInt(height - 1) * rowPitch + BigInt(width) * texelSize;
  return { rowPitch, slicePitch, size };
}

export function windowInBuffer(buffer: Buffer, region: BufferImageRegion, box: ImageBox): StridedWindow {
  const { rowPitch, slicePitch, size } = bufferLayoutOf(region, box);
  const { allocation, offset } = buffer.bytes(region.bufferOffset, size);
  const elementSize = texelSizeOf(box);
  const shape = [sliceCountOf(box), box.extent.height, box.extent.width];
  return { allocation, offset, elementSize, shape, strides: [Number(slicePitch), Number(rowPitch), elementSize] };
}

export function layoutUseOfBox({ image, subresource }: ImageBox, layout: VkImageLayout, vuid: string): LayoutUse {
  const { mipLevel: baseMipLevel, baseArrayLayer, layerCount } = subresource;
  return { image, range: { baseMipLevel, levelCount: 1, baseArrayLayer, layerCount }, layout, vuid };
}

/** The range with real counts in the place of "the remaining ones". */
export function resolveRange({ info }: Image, range: Subresources): Subresources {
  const { baseMipLevel, levelCount, baseArrayLayer, layerCount } = range;
  return {
    baseMipLevel,
    levelCount: levelCount === REMAINING ? info.mipLevels - baseMipLevel : levelCount,
    baseArrayLayer,
    layerCount: layerCount === REMAINING ? info.arrayLayers - baseArrayLayer : layerCount,
  };
}

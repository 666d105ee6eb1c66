// Where an image's texels lie in its memory: plane after plane, level after level, layer after layer, row after row.
import { planesOf, texelFormat } from '../../formats/texel-formats.ts';
import type { Struct } from '../call/command.ts';
import { negotiatedLayoutOf } from '../collection/origin.ts';
import { RESOURCE_ALIGNMENT } from '../memory/memory-types.ts';
import type { Profile } from '../profile/profile.ts';
import { tilingOf } from './format-features.ts';

export type ImageCreateInfo = Struct<'VkImageCreateInfo'>;
export type Extent = Struct<'VkExtent3D'>;

/** One mip level of one plane, with all its layers. Offsets and pitches are in bytes. */
export interface LevelLayout {
  readonly offset: number;
  readonly extent: Extent;
  readonly texelSize: number;
  readonly rowPitch: number;
  /** From one layer to the next, or from one slice of a 3D image to the next. */
  readonly slicePitch: number;
  readonly sliceCount: number;
}

export interface ImageLayout {
  /** By plane, then by level. */
  readonly planes: readonly (readonly LevelLayout[])[];
  readonly size: number;
}

const roundUp = (value: number, unit: number) => Math.ceil(value / unit) * unit;
const greatestDivisor = (a: number, b: number): number => (b === 0 ? a : greatestDivisor(b, a % b));

export function mipExtent({ width, height, depth }: Extent, level: number): Extent {
  const halved = (size: number) => Math.max(Math.floor(size / 2 ** level), 1);
  return { width: halved(width), height: halved(height), depth: halved(depth) };
}

export function fullMipCount({ width, height, depth }: Extent): number {
  return 32 - Math.clz32(Math.max(width, height, depth, 1));
}

/** Optimal tiling has packed rows, as an optimal tensor has, so that the two alias. */
export function layoutOf(info: ImageCreateInfo, { quirks }: Profile): ImageLayout {
  const negotiated = negotiatedLayoutOf(info);
  if (negotiated) return negotiated;
  const rowAlignment = tilingOf(info) === 'linear' ? quirks.linearRowAlignment : 1;
  let size = 0;
  const planes = planesOf(info.format).map(({ format, widthDivisor, heightDivisor }) => {
    const texelSize = texelFormat(format)?.bytes ?? 1;
    const rowUnit = (rowAlignment * texelSize) / greatestDivisor(rowAlignment, texelSize);
    return Array.from({ length: info.mipLevels }, (_, level): LevelLayout => {
      const { width, height, depth } = mipExtent(info.extent, level);
      const extent = { width: width / widthDivisor, height: height / heightDivisor, depth };
      const rowPitch = roundUp(extent.width * texelSize, rowUnit);
      const [slicePitch, sliceCount] = [rowPitch * extent.height, depth * info.arrayLayers];
      // Each level starts where a tensor can be bound. Planes follow each other closely, as in video frames.
      const offset = roundUp(size, level > 0 ? Number(RESOURCE_ALIGNMENT) : texelSize);
      size = offset + slicePitch * sliceCount;
      return { offset, extent, texelSize, rowPitch, slicePitch, sliceCount };
    });
  });
  return { planes, size };
}

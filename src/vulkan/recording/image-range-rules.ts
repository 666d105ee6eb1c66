// The rules on the parts of an image that copies, clears and barriers name.
import type { VkImageAspectFlagBits, VkImageLayout } from '../../registry/generated/names.ts';
import type { Struct } from '../call/command.ts';
import type { Findings, Path } from '../call/path.ts';
import { COLOR, isPlaneAspect, planeAspectsOf } from '../image/aspects.ts';
import { checkFormatFeature } from '../image/format-features.ts';
import type { Image } from '../image/image.ts';
import type { Extent } from '../image/layout.ts';
import { REMAINING } from '../image/view.ts';
import { checkBound, checkUsage } from '../memory/resource-rules.ts';
import type { CommandBuffer } from './command-buffer.ts';
import { planeIn, type ImageBox } from './image-regions.ts';

type Range = Struct<'VkImageSubresourceRange'>;
type Aspects = readonly VkImageAspectFlagBits[];

export const AXES = [
  { coordinate: 'x', size: 'width' },
  { coordinate: 'y', size: 'height' },
  { coordinate: 'z', size: 'depth' },
] as const;

type Axis = (typeof AXES)[number];

export const describeAspects = (aspects: Aspects) => aspects.join(' | ') || '0';
export const isColor = (aspects: Aspects) => aspects.length === 1 && aspects[0] === COLOR;

/** What an image needs in order to be the source or the destination of a transfer. */
export function* checkTransferImage(
  image: Image,
  side: 'SRC' | 'DST',
  vuids: { feature: string; usage: string; bound: string },
  at: Path,
): Findings {
  yield* checkFormatFeature(image, `VK_FORMAT_FEATURE_2_TRANSFER_${side}_BIT`, 'this transfer', vuids.feature, at);
  yield* checkUsage(image, `VK_IMAGE_USAGE_TRANSFER_${side}_BIT`, vuids.usage, at);
  yield* checkBound(image, vuids.bound, at);
}

export function* checkTransferLayout(layout: VkImageLayout, side: 'SRC' | 'DST', vuid: string, at: Path): Findings {
  const optimal = `VK_IMAGE_LAYOUT_TRANSFER_${side}_OPTIMAL`;
  if (layout !== optimal && layout !== 'VK_IMAGE_LAYOUT_GENERAL')
    yield at.breaks(vuid, `is ${layout}, but must be ${optimal} or VK_IMAGE_LAYOUT_GENERAL.`);
}

export function* checkAspectsPresent(image: Image, aspects: Aspects, vuid: string, at: Path): Findings {
  const present = [COLOR, ...planeAspectsOf(image.format)];
  const absent = aspects.filter((aspect) => !present.includes(aspect));
  if (absent.length > 0) yield at.breaks(vuid, `${image} is ${image.format}, which has no ${describeAspects(absent)}.`);
}

export function* checkOnePlane({ image, subresource: { aspectMask } }: ImageBox, vuid: string, at: Path): Findings {
  const planes = planeAspectsOf(image.format);
  if (planes.length === 0 || (aspectMask.length === 1 && planes.some((plane) => plane === aspectMask[0]))) return;
  yield at.breaks(vuid, `is ${describeAspects(aspectMask)}, but for ${image} must be one of ${planes.join(', ')}.`);
}

/** The Khronos layer reports an empty mask under this ID, and not under the one for masks that are required. */
function* checkSomeAspect(aspects: Aspects, type: 'Range' | 'Layers', at: Path): Findings {
  if (aspects.length === 0)
    yield at.field('aspectMask').breaks(`VUID-VkImageSubresource${type}-aspectMask-parameter`, 'names no aspect.');
}

/** The rules of VkImageSubresourceRange itself. */
export function* checkRangeCounts({ aspectMask, levelCount, layerCount }: Range, at: Path): Findings {
  yield* checkSomeAspect(aspectMask, 'Range', at);
  if (levelCount === 0)
    yield at.field('levelCount').breaks('VUID-VkImageSubresourceRange-levelCount-01720', 'is 0, but must be more.');
  if (layerCount === 0)
    yield at.field('layerCount').breaks('VUID-VkImageSubresourceRange-layerCount-01721', 'is 0, but must be more.');
  if (aspectMask.includes(COLOR) && aspectMask.some(isPlaneAspect)) {
    const message = `is ${describeAspects(aspectMask)}, but may name either colour or planes.`;
    yield at.field('aspectMask').breaks('VUID-VkImageSubresourceRange-aspectMask-01670', message);
  }
}

function* checkPart(image: Image, of: 'mipLevels' | 'arrayLayers', end: number, vuid: string, at: Path): Findings {
  const total = image.info[of];
  const unit = of === 'mipLevels' ? 'level' : 'layer';
  if (end > total) yield at.breaks(vuid, `reaches ${unit} ${end - 1}, but the ${of} of ${image} is ${total}.`);
}

export function* checkRangeInside(
  image: Image,
  range: Range,
  vuids: Record<Exclude<keyof Range, 'aspectMask'>, string>,
  at: Path,
): Findings {
  yield* checkRangeCounts(range, at);
  for (const [base, count, total] of [
    ['baseMipLevel', 'levelCount', 'mipLevels'],
    ['baseArrayLayer', 'layerCount', 'arrayLayers'],
  ] as const) {
    yield* checkPart(image, total, range[base] + 1, vuids[base], at.field(base));
    if (range[count] !== REMAINING && range[count] > 0)
      yield* checkPart(image, total, range[base] + range[count], vuids[count], at.field(count));
  }
}

/** `at` is the box's VkImageSubresourceLayers. */
export function* checkSubresourceLayers(
  { image, subresource }: ImageBox,
  vuids: { level: string; layers: string; volume: string },
  at: Path,
): Findings {
  const { aspectMask, mipLevel, baseArrayLayer, layerCount } = subresource;
  const has = (aspect: 'DEPTH' | 'STENCIL' | 'METADATA') => aspectMask.includes(`VK_IMAGE_ASPECT_${aspect}_BIT`);
  yield* checkSomeAspect(aspectMask, 'Layers', at);
  if (aspectMask.includes(COLOR) && (has('DEPTH') || has('STENCIL'))) {
    const message = `is ${describeAspects(aspectMask)}, but colour excludes depth and stencil.`;
    yield at.field('aspectMask').breaks('VUID-VkImageSubresourceLayers-aspectMask-00167', message);
  }
  if (has('METADATA'))
    yield at.field('aspectMask').breaks('VUID-VkImageSubresourceLayers-aspectMask-00168', 'metadata cannot be copied.');
  yield* checkPart(image, 'mipLevels', mipLevel + 1, vuids.level, at.field('mipLevel'));
  const countAt = at.field('layerCount');
  if (layerCount === 0)
    yield countAt.breaks('VUID-VkImageSubresourceLayers-layerCount-01700', 'is 0, but must be more.');
  if (layerCount === REMAINING) {
    const message = 'VK_REMAINING_ARRAY_LAYERS needs the maintenance5 feature here: give the count.';
    yield countAt.breaks('VUID-VkImageSubresourceLayers-layerCount-09243', message);
  } else yield* checkPart(image, 'arrayLayers', baseArrayLayer + Math.max(layerCount, 1), vuids.layers, countAt);
  if (image.is3D && (baseArrayLayer !== 0 || layerCount !== 1)) {
    const message = `names ${layerCount} layers from ${baseArrayLayer}, but ${image} is 3D: it has one layer, and z chooses its slices.`;
    yield at.breaks(vuids.volume, message);
  }
}

export function* checkExtentNotEmpty(extent: Extent, vuids: Record<Axis['size'], string>, at: Path): Findings {
  for (const { size } of AXES)
    if (extent[size] === 0) yield at.field(size).breaks(vuids[size], 'is 0, but must be more.');
}

/** The extent of the level that the box is in. One that the image lacks has no texels. */
function levelExtentOf(box: ImageBox): Extent {
  const { image, subresource } = box;
  const exists = subresource.mipLevel < image.info.mipLevels;
  return exists ? image.extentOf(subresource.mipLevel, planeIn(box)) : { width: 0, height: 0, depth: 0 };
}

export function* checkBoxInside(
  box: ImageBox,
  { coordinate, size }: Axis,
  vuids: readonly string[],
  at: Path,
): Findings {
  const [start, length, limit] = [box.offset[coordinate], box.extent[size], levelExtentOf(box)[size]];
  if (start >= 0 && start + length <= limit) return;
  const message = `${coordinate} runs from ${start} to ${start + length}, but the ${size} of level ${box.subresource.mipLevel} of ${box.image} is ${limit}.`;
  for (const vuid of vuids) yield at.breaks(vuid, message);
}

export function* checkGranularity({ context, pool }: CommandBuffer, box: ImageBox, vuid: string, at: Path): Findings {
  const granularity = context.profile.queueFamilies[pool.family.index]?.minImageTransferGranularity;
  if (!granularity || pool.family.canDo(['VK_QUEUE_GRAPHICS_BIT', 'VK_QUEUE_COMPUTE_BIT'])) return;
  const level = levelExtentOf(box);
  for (const { coordinate, size } of box.image.is3D ? AXES : AXES.slice(0, 2)) {
    const [start, length, unit] = [box.offset[coordinate], box.extent[size], granularity[size] || level[size]];
    if (start % unit === 0 && (length % unit === 0 || start + length === level[size])) continue;
    const allowed = granularity[size] === 0 ? 'only whole levels' : `in steps of ${unit}`;
    const message = `${coordinate} runs from ${start} to ${start + length}, but queue family ${pool.family.index} copies ${allowed} (minImageTransferGranularity).`;
    yield at.breaks(vuid, message);
    return;
  }
}

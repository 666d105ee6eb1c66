// Which images the device can make. The profile's formats and limits decide it all.
import { planesOf } from '../../formats/texel-formats.ts';
import { formats } from '../../registry/generated/formats.ts';
import type {
  VkFormat,
  VkFormatFeatureFlagBits2,
  VkImageUsageFlagBits,
  VkSampleCountFlagBits,
} from '../../registry/generated/names.ts';
import { chained } from '../call/chain.ts';
import type { Struct } from '../call/command.ts';
import { HEAP_SIZE } from '../memory/memory-types.ts';
import type { Profile, Properties } from '../profile/profile.ts';
import { formatFeatures, tilingOf } from './format-features.ts';
import { fullMipCount, type Extent, type ImageCreateInfo } from './layout.ts';

export type ImageKind = Pick<ImageCreateInfo, 'format' | 'imageType' | 'tiling' | 'usage' | 'flags'> & {
  readonly viewFormats?: readonly VkFormat[];
};

export const ONE_SAMPLE = 'VK_SAMPLE_COUNT_1_BIT';

const ATTACHMENTS = [
  'VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT',
  'VK_FORMAT_FEATURE_2_DEPTH_STENCIL_ATTACHMENT_BIT',
] as const;

/** A usage needs one of these features. */
export const FEATURES_FOR_USAGE: Readonly<Record<VkImageUsageFlagBits, readonly VkFormatFeatureFlagBits2[]>> = {
  VK_IMAGE_USAGE_TRANSFER_SRC_BIT: ['VK_FORMAT_FEATURE_2_TRANSFER_SRC_BIT'],
  VK_IMAGE_USAGE_TRANSFER_DST_BIT: ['VK_FORMAT_FEATURE_2_TRANSFER_DST_BIT'],
  VK_IMAGE_USAGE_SAMPLED_BIT: ['VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_BIT'],
  VK_IMAGE_USAGE_STORAGE_BIT: ['VK_FORMAT_FEATURE_2_STORAGE_IMAGE_BIT'],
  VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT: [ATTACHMENTS[0]],
  VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT: [ATTACHMENTS[1]],
  VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT: ATTACHMENTS,
  VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT: ATTACHMENTS,
  VK_IMAGE_USAGE_TENSOR_ALIASING_BIT_ARM: ['VK_FORMAT_FEATURE_2_TENSOR_IMAGE_ALIASING_BIT_ARM'],
};

export const compatibilityClassOf = (format: string) => formats[format]?.[0];

export function areCompatible(a: string, b: string): boolean {
  return compatibilityClassOf(a) !== undefined && compatibilityClassOf(a) === compatibilityClassOf(b);
}

/** Empty if the views' formats are not restricted. */
export function viewFormatsOf(
  info: Pick<ImageCreateInfo | Struct<'VkPhysicalDeviceImageFormatInfo2'>, 'pNext'>,
): readonly VkFormat[] {
  return chained(info, 'VK_STRUCTURE_TYPE_IMAGE_FORMAT_LIST_CREATE_INFO')?.pViewFormats ?? [];
}

/** With extended usage, it is enough that one of the formats that a view may have serves a usage. */
function formatsThatMayServe(profile: Profile, { format, flags, viewFormats = [] }: ImageKind): readonly VkFormat[] {
  if (!flags.includes('VK_IMAGE_CREATE_EXTENDED_USAGE_BIT')) return [format];
  if (viewFormats.length > 0) return [format, ...viewFormats];
  const planes = planesOf(format);
  const suitsAPlane = (other: VkFormat) => planes.some((plane) => areCompatible(plane.format, other));
  return [format, ...[...profile.formats.keys()].filter(suitsAPlane)];
}

/** Why the device has no image of this kind, if it has none. */
export function whyUnsupported(profile: Profile, kind: ImageKind): string | undefined {
  const tiling = tilingOf(kind);
  if (formatFeatures(profile, kind.format, tiling).length === 0)
    return `the device has no ${tiling} images of ${kind.format}`;
  const features = formatsThatMayServe(profile, kind).flatMap((format) => formatFeatures(profile, format, tiling));
  for (const usage of kind.usage) {
    const needed = FEATURES_FOR_USAGE[usage];
    // A bit of an extension that is not offered has no row, and the implicit rules have reported it.
    if (usage in FEATURES_FOR_USAGE && !needed.some((feature) => features.includes(feature)))
      return `${usage} needs ${needed.join(' or ')}, which ${kind.format} lacks in ${tiling} tiling`;
  }
  return undefined;
}

function largestExtent(limits: Properties, { imageType, flags }: ImageKind): Extent {
  if (imageType === 'VK_IMAGE_TYPE_1D') return { width: limits.maxImageDimension1D, height: 1, depth: 1 };
  const volume = limits.maxImageDimension3D;
  if (imageType === 'VK_IMAGE_TYPE_3D') return { width: volume, height: volume, depth: volume };
  const isCube = flags.includes('VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT');
  const side = isCube ? limits.maxImageDimensionCube : limits.maxImageDimension2D;
  return { width: side, height: side, depth: 1 };
}

export function imageLimits({ properties }: Profile, kind: ImageKind) {
  const maxExtent = largestExtent(properties, kind);
  const sampleCounts: VkSampleCountFlagBits[] = [ONE_SAMPLE];
  return {
    maxExtent,
    maxMipLevels: fullMipCount(maxExtent),
    maxArrayLayers: kind.imageType === 'VK_IMAGE_TYPE_3D' ? 1 : properties.maxImageArrayLayers,
    sampleCounts,
    maxResourceSize: HEAP_SIZE,
  };
}

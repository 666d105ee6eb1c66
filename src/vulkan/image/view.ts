import type { StridedWindow } from '../../gpu/memory.ts';
import type { Swizzle } from '../../gpu/shader/dispatch.ts';
import type {
  VkFormat,
  VkFormatFeatureFlagBits2,
  VkImageAspectFlagBits,
  VkImageUsageFlagBits,
  VkImageViewCreateFlagBits,
  VkImageViewType,
} from '../../registry/generated/names.ts';
import { chained } from '../call/chain.ts';
import type { Struct } from '../call/command.ts';
import { DeviceChild } from '../device/device-child.ts';
import { planeOf } from './aspects.ts';
import { formatFeatures, tilingOf } from './format-features.ts';
import type { Image } from './image.ts';
import { mipExtent } from './layout.ts';

export type ViewCreateInfo = Struct<'VkImageViewCreateInfo'>;
export type Subresources = Omit<Struct<'VkImageSubresourceRange'>, 'aspectMask'>;

/** VK_REMAINING_MIP_LEVELS and VK_REMAINING_ARRAY_LAYERS. */
export const REMAINING = 2 ** 32 - 1;

const SWIZZLES = {
  VK_COMPONENT_SWIZZLE_IDENTITY: undefined,
  VK_COMPONENT_SWIZZLE_ZERO: 'zero',
  VK_COMPONENT_SWIZZLE_ONE: 'one',
  VK_COMPONENT_SWIZZLE_R: 'r',
  VK_COMPONENT_SWIZZLE_G: 'g',
  VK_COMPONENT_SWIZZLE_B: 'b',
  VK_COMPONENT_SWIZZLE_A: 'a',
} as const;

/** Whether the view's layers are slices of a 3D image. */
export function slicesVolume({ image, viewType }: Pick<ViewCreateInfo, 'image' | 'viewType'>): boolean {
  const isFlat = viewType === 'VK_IMAGE_VIEW_TYPE_2D' || viewType === 'VK_IMAGE_VIEW_TYPE_2D_ARRAY';
  return isFlat && image.is3D && image.flags.includes('VK_IMAGE_CREATE_2D_ARRAY_COMPATIBLE_BIT');
}

/** How many layers the view can choose from. */
export function layersOnOffer(info: ViewCreateInfo): number {
  const { extent, arrayLayers } = info.image.info;
  return slicesVolume(info) ? mipExtent(extent, info.subresourceRange.baseMipLevel).depth : arrayLayers;
}

export function subresourcesOf(info: ViewCreateInfo): Subresources {
  const { baseMipLevel, levelCount, baseArrayLayer, layerCount } = info.subresourceRange;
  return {
    baseMipLevel,
    levelCount: levelCount === REMAINING ? info.image.info.mipLevels - baseMipLevel : levelCount,
    baseArrayLayer,
    layerCount: layerCount === REMAINING ? layersOnOffer(info) - baseArrayLayer : layerCount,
  };
}

export function usageOf(info: ViewCreateInfo): readonly VkImageUsageFlagBits[] {
  return chained(info, 'VK_STRUCTURE_TYPE_IMAGE_VIEW_USAGE_CREATE_INFO')?.usage ?? info.image.usage;
}

export function featuresOf({ image, format }: ViewCreateInfo): readonly VkFormatFeatureFlagBits2[] {
  // Every view of a collection's image has the collection's formatFeatures, whatever its own format.
  return image.origin ? image.features : formatFeatures(image.context.profile, format, tilingOf(image.info));
}

export class ImageView extends DeviceChild {
  readonly image: Image;
  readonly viewType: VkImageViewType;
  readonly format: VkFormat;
  readonly components: ViewCreateInfo['components'];
  readonly swizzle: readonly [Swizzle, Swizzle, Swizzle, Swizzle];
  readonly usage: readonly VkImageUsageFlagBits[];
  readonly flags: readonly VkImageViewCreateFlagBits[];
  readonly features: readonly VkFormatFeatureFlagBits2[];
  readonly aspects: readonly VkImageAspectFlagBits[];
  readonly plane: number;
  readonly range: Subresources;
  readonly slot: number;

  constructor(info: ViewCreateInfo) {
    const { image, components, subresourceRange } = info;
    const claim = image.device.slots.reserve('imageView', info);
    super('VkImageView', image.device);
    const source = (component: keyof typeof components) => SWIZZLES[components[component]] ?? component;
    this.image = image;
    this.viewType = info.viewType;
    this.format = info.format;
    this.components = components;
    this.swizzle = [source('r'), source('g'), source('b'), source('a')];
    this.usage = usageOf(info);
    this.flags = info.flags;
    this.features = featuresOf(info);
    this.aspects = subresourceRange.aspectMask;
    this.plane = planeOf(subresourceRange.aspectMask);
    this.range = subresourcesOf(info);
    this.slot = claim.assign(this);
  }

  /** Where the texels of each of its levels are on the GPU. */
  get levels(): StridedWindow[] {
    const { baseMipLevel, levelCount, baseArrayLayer, layerCount } = this.range;
    const layers = this.viewType === 'VK_IMAGE_VIEW_TYPE_3D' ? undefined : layerCount;
    return Array.from({ length: levelCount }, (_, level) =>
      this.image.window(baseMipLevel + level, baseArrayLayer, layers, this.plane),
    );
  }
}

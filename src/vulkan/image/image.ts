import type { StridedWindow } from '../../gpu/memory.ts';
import type {
  VkFormat,
  VkFormatFeatureFlagBits2,
  VkImageCreateFlagBits,
  VkImageUsageFlagBits,
} from '../../registry/generated/names.ts';
import { chained } from '../call/chain.ts';
import { IMAGE_ORIGIN } from '../collection/origin.ts';
import type { Device } from '../device/device.ts';
import { Resource } from '../memory/resource.ts';
import { formatFeatures, tilingOf } from './format-features.ts';
import { layoutOf, type Extent, type ImageCreateInfo, type ImageLayout, type LevelLayout } from './layout.ts';

export class Image extends Resource {
  readonly flags: readonly VkImageCreateFlagBits[];
  readonly usage: readonly VkImageUsageFlagBits[];
  readonly format: VkFormat;
  /** Of its format and tiling. */
  readonly features: readonly VkFormatFeatureFlagBits2[];
  readonly slot: number;
  private readonly planes: ImageLayout['planes'];

  constructor(
    device: Device,
    readonly info: ImageCreateInfo,
  ) {
    const { profile } = device.context;
    const { size, planes } = layoutOf(info, profile);
    const claim = device.slots.reserve('image', info);
    super('VkImage', device, BigInt(size), info, chained(info, IMAGE_ORIGIN));
    this.flags = info.flags;
    this.usage = info.usage;
    this.format = info.format;
    this.features = formatFeatures(profile, info.format, tilingOf(info));
    this.planes = planes;
    this.slot = claim.assign(this);
  }

  get is3D(): boolean {
    return this.info.imageType === 'VK_IMAGE_TYPE_3D';
  }

  levelLayout(level: number, plane = 0): LevelLayout {
    const layout = this.planes[plane]?.[level];
    if (!layout) throw new RangeError(`${this} has no level ${level} in plane ${plane}.`);
    return layout;
  }

  extentOf(level: number, plane = 0): Extent {
    return this.levelLayout(level, plane).extent;
  }

  /** Where some texels are on the GPU, once it is bound: [layers, height, width]. A 3D image's slices are its layers. */
  window(level: number, baseLayer = 0, layerCount?: number, plane = 0): StridedWindow {
    const { offset, extent, texelSize, rowPitch, slicePitch, sliceCount } = this.levelLayout(level, plane);
    const start = this.bytes(BigInt(offset + baseLayer * slicePitch));
    return {
      allocation: start.allocation,
      offset: start.offset,
      elementSize: texelSize,
      shape: [layerCount ?? sliceCount - baseLayer, extent.height, extent.width],
      strides: [slicePitch, rowPitch, texelSize],
    };
  }
}

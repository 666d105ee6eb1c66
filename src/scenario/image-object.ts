import type { TexelFormat } from '../formats/texel-formats.ts';
import type { OpenDevice } from '../helpers/open-device.ts';
import type { VkDescriptorImageInfo } from '../registry/generated/inputs.ts';
import type * as Names from '../registry/generated/names.ts';
import { nameObject } from './name-object.ts';
import type { Entry } from './scenario.ts';

export const GENERAL = 'VK_IMAGE_LAYOUT_GENERAL';
export const TENSOR_ALIASING = 'VK_IMAGE_LAYOUT_TENSOR_ALIASING_ARM';
export const COLOR = 'VK_IMAGE_ASPECT_COLOR_BIT';

const ADDRESS_MODES = {
  CLAMP_EDGE: 'VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE',
  CLAMP_BORDER: 'VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_BORDER',
  REPEAT: 'VK_SAMPLER_ADDRESS_MODE_REPEAT',
  MIRRORED_REPEAT: 'VK_SAMPLER_ADDRESS_MODE_MIRRORED_REPEAT',
} as const;

const USES = {
  readonly: ['SAMPLED'],
  readwrite: ['SAMPLED', 'STORAGE'],
  writeonly: ['STORAGE'],
  image_read: ['STORAGE'],
} as const;

/** An image resource on the device, with its views, its sampler and the layout of each level. */
export class ImageObject {
  readonly kind = 'image';
  readonly image: Names.VkImage;
  readonly isLinear: boolean;
  readonly isSampled: boolean;
  readonly layouts: Names.VkImageLayout[];
  /** By level. The view of all levels has none. */
  private readonly views = new Map<number | undefined, Names.VkImageView>();
  private sampler?: Names.VkSampler;

  constructor(
    private readonly gpu: OpenDevice,
    readonly resource: Entry<'image'>,
    readonly texels: TexelFormat,
    hasOptimalTensor: boolean,
  ) {
    const { vk, device, physicalDevice } = gpu;
    const { dims, mips, tiling, shader_access, uid } = resource;
    const uses: readonly ('SAMPLED' | 'STORAGE')[] = USES[shader_access];
    const format = texels.name as Names.VkFormat;
    const { linearTilingFeatures } = vk.vkGetPhysicalDeviceFormatProperties({ physicalDevice, format });
    const canBeLinear =
      mips === 1 && uses.every((use) => linearTilingFeatures.includes(`VK_FORMAT_FEATURE_${use}_IMAGE_BIT`));
    this.isLinear = tiling ? tiling === 'LINEAR' : canBeLinear;
    this.isSampled = uses.includes('SAMPLED');
    this.layouts = Array<Names.VkImageLayout>(mips).fill('VK_IMAGE_LAYOUT_UNDEFINED');
    this.image = vk.vkCreateImage({
      device,
      pCreateInfo: {
        imageType: 'VK_IMAGE_TYPE_2D',
        format,
        extent: { ...dims, depth: 1 },
        mipLevels: mips,
        arrayLayers: 1,
        samples: 'VK_SAMPLE_COUNT_1_BIT',
        tiling: this.isLinear ? 'VK_IMAGE_TILING_LINEAR' : 'VK_IMAGE_TILING_OPTIMAL',
        usage: [
          ...([...uses, 'TRANSFER_SRC', 'TRANSFER_DST'] as const).map((use) => `VK_IMAGE_USAGE_${use}_BIT` as const),
          ...(hasOptimalTensor ? (['VK_IMAGE_USAGE_TENSOR_ALIASING_BIT_ARM'] as const) : []),
        ],
      },
    });
    nameObject(gpu, 'IMAGE', this.image, uid);
  }

  /** Records the transitions of the levels that are in another layout. */
  enter(commandBuffer: Names.VkCommandBuffer, newLayout: Names.VkImageLayout): void {
    const pImageMemoryBarriers = this.layouts
      .map(
        (oldLayout, baseMipLevel) =>
          ({
            image: this.image,
            oldLayout,
            newLayout,
            srcAccessMask: 'VK_ACCESS_MEMORY_WRITE_BIT',
            dstAccessMask: ['VK_ACCESS_MEMORY_READ_BIT', 'VK_ACCESS_MEMORY_WRITE_BIT'],
            subresourceRange: { aspectMask: COLOR, baseMipLevel, levelCount: 1, layerCount: 1 },
          }) as const,
      )
      .filter(({ oldLayout }) => oldLayout !== newLayout);
    if (pImageMemoryBarriers.length === 0) return;
    const all = 'VK_PIPELINE_STAGE_ALL_COMMANDS_BIT';
    this.gpu.vk.vkCmdPipelineBarrier({ commandBuffer, srcStageMask: all, dstStageMask: all, pImageMemoryBarriers });
    this.layouts.fill(newLayout);
  }

  descriptor(level: number | undefined, withSampler: boolean): VkDescriptorImageInfo {
    const imageView = this.views.get(level) ?? this.createView(level);
    this.views.set(level, imageView);
    return { imageView, imageLayout: GENERAL, sampler: withSampler ? (this.sampler ??= this.createSampler()) : null };
  }

  private createView(level: number | undefined): Names.VkImageView {
    const { gpu, image, resource, texels } = this;
    const levels = level === undefined ? { levelCount: resource.mips } : { baseMipLevel: level, levelCount: 1 };
    const view = gpu.vk.vkCreateImageView({
      device: gpu.device,
      pCreateInfo: {
        image,
        viewType: 'VK_IMAGE_VIEW_TYPE_2D',
        format: texels.name as Names.VkFormat,
        subresourceRange: { aspectMask: COLOR, ...levels, layerCount: 1 },
      },
    });
    return nameObject(gpu, 'IMAGE_VIEW', view, resource.uid + (level === undefined ? '' : `, level ${level}`));
  }

  private createSampler(): Names.VkSampler {
    const { gpu, resource } = this;
    const mode = ADDRESS_MODES[resource.border_address_mode];
    const { border_color: border = 'FLOAT_TRANSPARENT_BLACK', custom_border_color: colour = [0, 0, 0, 0] } = resource;
    const custom = {
      sType: 'VK_STRUCTURE_TYPE_SAMPLER_CUSTOM_BORDER_COLOR_CREATE_INFO_EXT',
      format: this.texels.name as Names.VkFormat,
      customBorderColor: border.startsWith('FLOAT') ? { float32: colour } : { uint32: [...Uint32Array.from(colour)] },
    } as const;
    const sampler = gpu.vk.vkCreateSampler({
      device: gpu.device,
      pCreateInfo: {
        pNext: border.endsWith('CUSTOM_EXT') ? [custom] : null,
        minFilter: `VK_FILTER_${resource.min_filter}`,
        magFilter: `VK_FILTER_${resource.mag_filter}`,
        mipmapMode: `VK_SAMPLER_MIPMAP_MODE_${resource.mip_filter}`,
        addressModeU: mode,
        addressModeV: mode,
        addressModeW: mode,
        maxLod: resource.mips - 1,
        borderColor: `VK_BORDER_COLOR_${border}`,
      },
    });
    return nameObject(gpu, 'SAMPLER', sampler, resource.uid);
  }
}

// The reader's settings, in the terms that each participant uses.
import type { SysmemConstraints, VkImageConstraintsInfoFUCHSIA, VkImageCreateInfo } from '../../src/index.ts';
import { colorSpacesOf, type ColorSpace, type Format, type Settings, type Size, type Wishes } from './settings.ts';

const VULKAN_FORMATS = {
  NV12: 'VK_FORMAT_G8_B8R8_2PLANE_420_UNORM',
  I420: 'VK_FORMAT_G8_B8_R8_3PLANE_420_UNORM',
  R8G8B8A8: 'VK_FORMAT_R8G8B8A8_UNORM',
} as const;

/** Vulkan takes Sysmem's enum values. */
const COLOR_SPACE_VALUES: Record<ColorSpace, number> = {
  SRGB: 1,
  REC601_NTSC: 2,
  REC601_NTSC_FULL_RANGE: 3,
  REC709: 6,
};

const countsOf = ({ camping, dedicatedSlack, sharedSlack, maxCount }: Wishes) => ({
  minBufferCountForCamping: camping,
  ...(dedicatedSlack > 0 && { minBufferCountForDedicatedSlack: dedicatedSlack }),
  ...(sharedSlack > 0 && { minBufferCountForSharedSlack: sharedSlack }),
  ...(maxCount !== undefined && { maxBufferCount: maxCount }),
});

function imagesOf(wishes: Wishes & { rowDivisor: number }, sizes: { requiredMaxSize: Size } | { maxSize: Size }) {
  return wishes.formats.map((pixelFormat) => ({
    pixelFormat,
    colorSpaces: colorSpacesOf(pixelFormat, wishes),
    bytesPerRowDivisor: wishes.rowDivisor,
    ...sizes,
  }));
}

export function cameraConstraints({ camera }: Settings): SysmemConstraints {
  return { usage: ['cpu-write'], ...countsOf(camera), images: imagesOf(camera, { requiredMaxSize: camera.size }) };
}

export function displayConstraints({ display }: Settings): SysmemConstraints {
  return { usage: ['display'], ...countsOf(display), images: imagesOf(display, { maxSize: display.maxSize }) };
}

export function imageInfo(format: Format, size: Size): VkImageCreateInfo {
  return {
    imageType: 'VK_IMAGE_TYPE_2D',
    format: VULKAN_FORMATS[format],
    extent: { ...size, depth: 1 },
    mipLevels: 1,
    arrayLayers: 1,
    samples: 'VK_SAMPLE_COUNT_1_BIT',
    tiling: 'VK_IMAGE_TILING_LINEAR',
    usage: ['VK_IMAGE_USAGE_TRANSFER_SRC_BIT', 'VK_IMAGE_USAGE_TRANSFER_DST_BIT'],
  };
}

export function vulkanConstraints({ vulkan, camera }: Settings): VkImageConstraintsInfoFUCHSIA {
  return {
    bufferCollectionConstraints: countsOf(vulkan),
    pFormatConstraints: vulkan.formats.map((format) => ({
      imageCreateInfo: imageInfo(format, camera.size),
      requiredFormatFeatures: ['VK_FORMAT_FEATURE_TRANSFER_SRC_BIT', 'VK_FORMAT_FEATURE_TRANSFER_DST_BIT'],
      pColorSpaces: colorSpacesOf(format, vulkan).map((space) => ({ colorSpace: COLOR_SPACE_VALUES[space] })),
    })),
  };
}

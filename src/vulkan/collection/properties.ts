// What Vulkan makes of Sysmem's settings.
import type { VkSamplerYcbcrModelConversion } from '../../registry/generated/names.ts';
import { COLOR_SPACES, PIXEL_FORMATS, type ColorSpace } from '../../sysmem/formats.ts';
import type { SysmemSettings } from '../../sysmem/types.ts';
import type { BufferCollection } from './collection.ts';
import { featuresOf } from './constraints.ts';

const RGB = 'VK_SAMPLER_YCBCR_MODEL_CONVERSION_RGB_IDENTITY';

function modelOf(colorSpace: ColorSpace): VkSamplerYcbcrModelConversion {
  if (colorSpace.startsWith('REC601')) return 'VK_SAMPLER_YCBCR_MODEL_CONVERSION_YCBCR_601';
  if (colorSpace === 'REC709') return 'VK_SAMPLER_YCBCR_MODEL_CONVERSION_YCBCR_709';
  return colorSpace === 'REC2020' ? 'VK_SAMPLER_YCBCR_MODEL_CONVERSION_YCBCR_2020' : RGB;
}

export function propertiesOf(collection: BufferCollection, { bufferCount, image }: SysmemSettings) {
  const { chosen, memoryTypeBits, request } = collection;
  const colorSpace = (chosen && image?.colorSpace) ?? 'INVALID';
  const model = modelOf(colorSpace);
  const isFull = model === RGB || colorSpace.endsWith('FULL_RANGE');
  const identity = 'VK_COMPONENT_SWIZZLE_IDENTITY';
  return {
    memoryTypeBits,
    bufferCount,
    createInfoIndex: chosen?.index ?? 0,
    sysmemPixelFormat: BigInt(image ? PIXEL_FORMATS[image.pixelFormat].value : 0),
    formatFeatures: chosen ? featuresOf(collection.context.profile, chosen.info) : (request?.bufferFeatures ?? []),
    sysmemColorSpaceIndex: { colorSpace: COLOR_SPACES[colorSpace] },
    samplerYcbcrConversionComponents: { r: identity, g: identity, b: identity, a: identity },
    suggestedYcbcrModel: model,
    suggestedYcbcrRange: isFull ? 'VK_SAMPLER_YCBCR_RANGE_ITU_FULL' : 'VK_SAMPLER_YCBCR_RANGE_ITU_NARROW',
    suggestedXChromaOffset: 'VK_CHROMA_LOCATION_COSITED_EVEN',
    suggestedYChromaOffset: 'VK_CHROMA_LOCATION_MIDPOINT',
  } as const;
}

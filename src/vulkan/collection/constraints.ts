// What Vulkan asks of Sysmem.
import { texelFormat } from '../../formats/texel-formats.ts';
import type { VkFormat, VkFormatFeatureFlagBits } from '../../registry/generated/names.ts';
import {
  COLOR_SPACES,
  DO_NOT_CARE_VALUE,
  PIXEL_FORMATS,
  type ColorSpace,
  type PixelFormat,
} from '../../sysmem/formats.ts';
import type { ImageConstraints, SysmemConstraints, Usage } from '../../sysmem/types.ts';
import type { Struct } from '../call/command.ts';
import { narrow } from '../device/queries.ts';
import { formatFeatures, tilingOf } from '../image/format-features.ts';
import { imageLimits, ONE_SAMPLE, viewFormatsOf, whyUnsupported } from '../image/format-support.ts';
import type { ImageCreateInfo } from '../image/layout.ts';
import type { Profile } from '../profile/profile.ts';

export type Element = Struct<'VkImageFormatConstraintsInfoFUCHSIA'>;

/** An element of pFormatConstraints that the device supports. */
export interface Offer {
  readonly index: number;
  readonly info: ImageCreateInfo;
  readonly pixelFormat: PixelFormat;
  readonly colorSpaces: ImageConstraints['colorSpaces'];
}

/** The first is what a `sysmemPixelFormat` of 0 stands for. */
const COUNTERPARTS: Partial<Record<VkFormat, readonly PixelFormat[]>> = {
  VK_FORMAT_R8G8B8A8_UNORM: ['R8G8B8A8'],
  VK_FORMAT_B8G8R8A8_UNORM: ['B8G8R8A8'],
  VK_FORMAT_G8_B8_R8_3PLANE_420_UNORM: ['I420', 'YV12'],
  VK_FORMAT_G8_B8R8_2PLANE_420_UNORM: ['NV12'],
  VK_FORMAT_G10X6_B10X6R10X6_2PLANE_420_UNORM_3PACK16: ['P010'],
  VK_FORMAT_B8G8R8_UNORM: ['B8G8R8'],
  VK_FORMAT_R8G8B8_UNORM: ['R8G8B8'],
  VK_FORMAT_R5G6B5_UNORM_PACK16: ['R5G6B5'],
  VK_FORMAT_R8G8_UNORM: ['R8G8'],
  VK_FORMAT_R8_UNORM: ['R8', 'L8'],
  VK_FORMAT_A2R10G10B10_UNORM_PACK32: ['A2R10G10B10'],
  VK_FORMAT_A2B10G10R10_UNORM_PACK32: ['A2B10G10R10'],
};

/** The device has no protected memory. */
const MEMORY = { ramDomainSupported: true, permittedHeaps: ['DEVICE_LOCAL', 'SYSTEM_RAM'] } as const;

function pixelFormatOf({ imageCreateInfo: { format }, sysmemPixelFormat }: Element): PixelFormat | undefined {
  const plain = format.replace(/(?<=_(R8G8B8A8|B8G8R8A8)_)(SRGB|SNORM|SINT|SSCALED|USCALED)$/, 'UNORM') as VkFormat;
  const wanted = Number(sysmemPixelFormat);
  return COUNTERPARTS[plain]?.find((candidate) => wanted === 0 || PIXEL_FORMATS[candidate].value === wanted);
}

export function colorSpaceOf(value: number): ColorSpace | 'DO_NOT_CARE' | undefined {
  if (value === DO_NOT_CARE_VALUE) return 'DO_NOT_CARE';
  return (Object.keys(COLOR_SPACES) as ColorSpace[]).find((name) => COLOR_SPACES[name] === value);
}

export function featuresOf(profile: Profile, info: ImageCreateInfo): VkFormatFeatureFlagBits[] {
  return narrow(formatFeatures(profile, info.format, tilingOf(info)));
}

/** The offer that an element makes, or why it is skipped. */
export function offerOf(profile: Profile, element: Element, index: number): Offer | string {
  const { imageCreateInfo: info, sysmemPixelFormat, requiredFormatFeatures, pColorSpaces } = element;
  const why = whyUnsupported(profile, { ...info, viewFormats: viewFormatsOf(info) });
  if (why !== undefined) return why;
  const pixelFormat = pixelFormatOf(element);
  if (!pixelFormat)
    return `Sysmem has no pixel format ${sysmemPixelFormat ? `${sysmemPixelFormat} ` : ''}for ${info.format}`;
  const features = featuresOf(profile, info);
  const lacking = requiredFormatFeatures.find((feature) => !features.includes(feature));
  if (lacking) return `${info.format} lacks ${lacking} in ${tilingOf(info)} tiling`;
  if (info.mipLevels > 1 || info.arrayLayers > 1 || info.extent.depth > 1 || info.samples !== ONE_SAMPLE)
    return 'a buffer of a collection holds one level, layer, slice and sample';
  const colorSpaces = pColorSpaces.flatMap(({ colorSpace }) => colorSpaceOf(colorSpace) ?? []);
  return { index, info, pixelFormat, colorSpaces };
}

function countsOf(counts: Struct<'VkBufferCollectionConstraintsInfoFUCHSIA'>): Omit<SysmemConstraints, 'usage'> {
  return {
    minBufferCount: counts.minBufferCount || undefined,
    maxBufferCount: counts.maxBufferCount || undefined,
    minBufferCountForCamping: counts.minBufferCountForCamping || undefined,
    minBufferCountForDedicatedSlack: counts.minBufferCountForDedicatedSlack || undefined,
    minBufferCountForSharedSlack: counts.minBufferCountForSharedSlack || undefined,
  };
}

function usageOf(bits: readonly string[]): Usage[] {
  const writes = bits.some((bit) => /_(TRANSFER_DST|STORAGE|COLOR_ATTACHMENT|SHADER_DEVICE_ADDRESS)_/.test(bit));
  return writes ? ['vulkan-read', 'vulkan-write'] : ['vulkan-read'];
}

/** DO_NOT_CARE must stand alone and names nothing, so beside an element that names some it becomes all of them. */
function joinColorSpaces(pixelFormat: PixelFormat, offers: readonly Offer[]): Offer['colorSpaces'] {
  const named = offers.map(({ colorSpaces }) => colorSpaces).filter((list) => list.join() !== 'DO_NOT_CARE');
  if (named.length === 0) return ['DO_NOT_CARE'];
  const implied = named.length < offers.length ? PIXEL_FORMATS[pixelFormat].colorSpaces : [];
  return [...new Set([...named.flat(), ...implied])];
}

/** Sysmem takes one entry for each pixel format, so the elements that share one are joined. */
function entryOf(profile: Profile, pixelFormat: PixelFormat, offers: readonly Offer[]): ImageConstraints {
  const largest = (extents: readonly { width: number; height: number }[]) => ({
    width: Math.max(...extents.map(({ width }) => width)),
    height: Math.max(...extents.map(({ height }) => height)),
  });
  const { linearRowAlignment } = profile.quirks;
  return {
    pixelFormat,
    colorSpaces: joinColorSpaces(pixelFormat, offers),
    requiredMaxSize: largest(offers.map(({ info }) => info.extent)),
    maxSize: largest(offers.map(({ info }) => imageLimits(profile, info).maxExtent)),
    bytesPerRowDivisor: linearRowAlignment > 1 ? linearRowAlignment : undefined,
    // Only for 3-byte texels is this more than the format's own divisor.
    requireBytesPerRowAtPixelBoundary: offers.some(({ info }) => texelFormat(info.format)?.bytes === 3),
  };
}

export function imageConstraintsOf(
  profile: Profile,
  { bufferCollectionConstraints, flags }: Struct<'VkImageConstraintsInfoFUCHSIA'>,
  offers: readonly Offer[],
): SysmemConstraints {
  const usage = usageOf(offers.flatMap(({ info }) => info.usage));
  if (flags.some((flag) => flag.includes('CPU_READ'))) usage.push('cpu-read');
  if (flags.some((flag) => flag.includes('CPU_WRITE'))) usage.push('cpu-write');
  const images = [...new Set(offers.map(({ pixelFormat }) => pixelFormat))].map((format) =>
    entryOf(
      profile,
      format,
      offers.filter(({ pixelFormat }) => pixelFormat === format),
    ),
  );
  return { usage, ...countsOf(bufferCollectionConstraints), memory: MEMORY, images };
}

export function bufferConstraintsOf(info: Struct<'VkBufferConstraintsInfoFUCHSIA'>): SysmemConstraints {
  const { usage, size } = info.createInfo;
  const memory = { ...MEMORY, minSizeBytes: Math.min(Number(size), Number.MAX_SAFE_INTEGER) };
  return { usage: usageOf(usage), ...countsOf(info.bufferCollectionConstraints), memory };
}

import { formats } from '../../registry/generated/formats.ts';
import type { VkFormat, VkFormatFeatureFlagBits2, VkTensorTilingARM } from '../../registry/generated/names.ts';
import type { Struct } from '../call/command.ts';
import type { Profile } from '../profile/profile.ts';

export type Description = Struct<'VkTensorDescriptionARM'>;

/** Nothing for VK_FORMAT_UNDEFINED. */
export function describeFormat(format: VkFormat) {
  const row = formats[format];
  return row && { compatibilityClass: row[0], elementSize: BigInt(row[1]), componentCount: row[2] };
}

export function tensorFormatFeatures(
  profile: Profile,
  format: VkFormat,
  tiling: VkTensorTilingARM,
): readonly VkFormatFeatureFlagBits2[] {
  const features = profile.formats.get(format);
  const isLinear = tiling === 'VK_TENSOR_TILING_LINEAR_ARM';
  return (isLinear ? features?.linearTilingTensorFeatures : features?.optimalTilingTensorFeatures) ?? [];
}

export function packedStrides(dimensions: readonly bigint[], elementSize: bigint): bigint[] {
  let stride = elementSize;
  const innermostFirst = dimensions.toReversed().map((dimension) => {
    const own = stride;
    stride *= dimension;
    return own;
  });
  return innermostFirst.reverse();
}

/** Optimal tiling is laid out as packed linear tiling is. */
export function layoutOf({ format, pDimensions, pStrides }: Description) {
  const elementSize = describeFormat(format)?.elementSize ?? 0n;
  const strides = pStrides ?? packedStrides(pDimensions, elementSize);
  return { elementSize, strides, size: (strides[0] ?? 0n) * (pDimensions[0] ?? 0n) };
}

import type { VkFormat, VkFormatFeatureFlagBits2, VkImageTiling } from '../../registry/generated/names.ts';
import type { Findings, Path } from '../call/path.ts';
import type { Profile } from '../profile/profile.ts';

export type FormatUse = 'linear' | 'optimal' | 'buffer';

const MEMBERS = { linear: 'linearTilingFeatures', optimal: 'optimalTilingFeatures', buffer: 'bufferFeatures' } as const;

export function formatFeatures(
  profile: Profile,
  format: VkFormat,
  use: FormatUse,
): readonly VkFormatFeatureFlagBits2[] {
  return profile.formats.get(format)?.[MEMBERS[use]] ?? [];
}

export function tilingOf({ tiling }: { readonly tiling: VkImageTiling }): 'linear' | 'optimal' {
  return tiling === 'VK_IMAGE_TILING_LINEAR' ? 'linear' : 'optimal';
}

/** `cause` is what needs the feature. */
export function* checkFormatFeature(
  { format, features }: { format: VkFormat; features: readonly VkFormatFeatureFlagBits2[] },
  feature: VkFormatFeatureFlagBits2,
  cause: string,
  vuid: string,
  at: Path,
): Findings {
  if (!features.includes(feature)) yield at.breaks(vuid, `${cause} needs ${feature}, which ${format} lacks here.`);
}

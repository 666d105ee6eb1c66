// What a descriptor set refuses, and vkGetDescriptorEXT has no rule against. It works here, but need not elsewhere.
import type { VkDescriptorType } from '../../registry/generated/names.ts';
import type { Struct } from '../call/command.ts';
import type { Findings, Path } from '../call/path.ts';
import * as Type from '../descriptor/types.ts';
import type { Device } from '../device/device.ts';
import { formatFeatures } from '../image/format-features.ts';
import type { ImageView } from '../image/view.ts';
import { isAmong } from './get-descriptor.ts';

const ID = 'WARNING-descriptor-not-portable';

const RANGE_LIMITS = {
  [Type.UNIFORM_BUFFER]: 'maxUniformBufferRange',
  [Type.STORAGE_BUFFER]: 'maxStorageBufferRange',
} as const;

const FORMAT_FEATURES = {
  [Type.UNIFORM_TEXEL_BUFFER]: 'VK_FORMAT_FEATURE_2_UNIFORM_TEXEL_BUFFER_BIT',
  [Type.STORAGE_TEXEL_BUFFER]: 'VK_FORMAT_FEATURE_2_STORAGE_TEXEL_BUFFER_BIT',
} as const;

export function* warnOfSwizzle(type: VkDescriptorType, view: ImageView, at: Path): Findings {
  if (type === Type.STORAGE_IMAGE && view.swizzle.join('') !== 'rgba')
    yield at.warns(ID, `${view} has the swizzle ${view.swizzle.join(', ')}, but a storage image cannot have one.`);
}

export function* warnOfRangeOrFormat(
  { properties, context }: Device,
  type: VkDescriptorType,
  { range, format }: Struct<'VkDescriptorAddressInfoEXT'>,
  at: Path,
): Findings {
  if (isAmong(RANGE_LIMITS, type)) {
    const limit = RANGE_LIMITS[type];
    if (range > properties[limit])
      yield at.field('range').warns(ID, `is ${range}, but ${limit} is ${properties[limit]}.`);
  } else if (isAmong(FORMAT_FEATURES, type)) {
    const feature = FORMAT_FEATURES[type];
    if (!formatFeatures(context.profile, format, 'buffer').includes(feature))
      yield at.field('format').warns(ID, `is ${format}, which lacks ${feature} on this device.`);
  }
}

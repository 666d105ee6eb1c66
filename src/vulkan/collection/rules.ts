// The rules of the five commands.
import type { VkFormatFeatureFlagBits, VkImageUsageFlagBits } from '../../registry/generated/names.ts';
import type { Args } from '../call/command.ts';
import type { Context } from '../call/context.ts';
import type { Findings, Path } from '../call/path.ts';
import { checkImageCreateInfo, checkShape } from '../image/image-rules.ts';
import { checkBufferCreateInfo } from '../memory/buffer-rules.ts';
import type { BufferCollection } from './collection.ts';
import { colorSpaceOf, offerOf, type Element } from './constraints.ts';
import { sysmemServerOf } from './sysmem.ts';

const COLOR = 'VK_FORMAT_FEATURE_COLOR_ATTACHMENT_BIT';
const DEPTH = 'VK_FORMAT_FEATURE_DEPTH_STENCIL_ATTACHMENT_BIT';

/** A usage needs one of these among the required features. */
const USAGE_RULES = [
  ['VK_IMAGE_USAGE_SAMPLED_BIT', ['VK_FORMAT_FEATURE_SAMPLED_IMAGE_BIT'], '06396'],
  ['VK_IMAGE_USAGE_STORAGE_BIT', ['VK_FORMAT_FEATURE_STORAGE_IMAGE_BIT'], '06397'],
  ['VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT', [COLOR], '06398'],
  ['VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT', [DEPTH], '06399'],
  ['VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT', [COLOR, DEPTH], '06400'],
] as const satisfies readonly [VkImageUsageFlagBits, VkFormatFeatureFlagBits[], string][];

export function* checkCreateCollection(
  { pCreateInfo: { collectionToken } }: Args<'vkCreateBufferCollectionFUCHSIA'>,
  at: Path,
  context: Context,
): Findings {
  const connection = sysmemServerOf(context).connections.get(collectionToken);
  let why = connection?.whySpent;
  if (!connection)
    why = `${collectionToken} is not a token of this implementation's Sysmem, or has been released or dropped.`;
  else if (connection.member.isRemote) why = `The token of "${connection.member.name}" has been turned into a port.`;
  if (why === undefined) return;
  yield at
    .field('pCreateInfo', 'collectionToken')
    .breaks('VUID-VkBufferCollectionCreateInfoFUCHSIA-collectionToken-06393', why);
}

function* checkUnconstrained(collection: BufferCollection, vuid: string, at: Path): Findings {
  if (collection.request)
    yield at.field('collection').breaks(vuid, `the constraints of ${collection} are already set.`);
}

function* checkElement({ imageCreateInfo, requiredFormatFeatures, pColorSpaces }: Element, at: Path): Findings {
  const here = at.field('requiredFormatFeatures');
  if (requiredFormatFeatures.length === 0)
    yield here.breaks('VUID-VkImageConstraintsInfoFUCHSIA-pFormatConstraints-06395', 'is 0, but needs a feature.');
  for (const [usage, features, number] of USAGE_RULES) {
    if (!imageCreateInfo.usage.includes(usage) || features.some((bit) => requiredFormatFeatures.includes(bit)))
      continue;
    const message = `needs ${features.join(' or ')}, as the usage has ${usage}.`;
    yield here.breaks(`VUID-VkImageConstraintsInfoFUCHSIA-pFormatConstraints-${number}`, message);
  }
  for (const [{ colorSpace }, spaceAt] of at.field('pColorSpaces').each(pColorSpaces)) {
    if (colorSpaceOf(colorSpace)) continue;
    const message = `is ${colorSpace}, but Sysmem's colour spaces are 1 to 9, and 0xFFFFFFFE for any.`;
    yield spaceAt.field('colorSpace').breaks('VUID-VkSysmemColorSpaceFUCHSIA-colorSpace-06402', message);
  }
}

export function* checkImageConstraints(
  { device, collection, pImageConstraintsInfo: info }: Args<'vkSetBufferCollectionImageConstraintsFUCHSIA'>,
  call: Path,
): Findings {
  yield* checkUnconstrained(collection, 'VUID-vkSetBufferCollectionImageConstraintsFUCHSIA-collection-06394', call);
  const list = call.field('pImageConstraintsInfo', 'pFormatConstraints');
  for (const [element, at, index] of list.each(info.pFormatConstraints)) {
    yield* checkElement(element, at);
    // Listing an image that this device cannot make is no fault: that is what the list is for.
    const offer = offerOf(device.context.profile, element, index);
    const infoAt = at.field('imageCreateInfo');
    if (typeof offer === 'string') {
      yield* checkShape(element.imageCreateInfo, infoAt);
      yield at.warns('WARNING-collection-format-skipped', `is skipped: ${offer}.`);
    } else yield* checkImageCreateInfo(device, element.imageCreateInfo, infoAt);
  }
}

export function* checkBufferConstraints(
  { device, collection, pBufferConstraintsInfo: info }: Args<'vkSetBufferCollectionBufferConstraintsFUCHSIA'>,
  call: Path,
): Findings {
  yield* checkUnconstrained(collection, 'VUID-vkSetBufferCollectionBufferConstraintsFUCHSIA-collection-06403', call);
  const at = call.field('pBufferConstraintsInfo');
  yield* checkBufferCreateInfo(device, info.createInfo, at.field('createInfo'));
  const strangers = info.requiredFormatFeatures.filter((bit) => !/_(TEXEL|VERTEX)_BUFFER_/.test(bit));
  if (strangers.length === 0) return;
  const message = `has ${strangers.join(', ')}, but only the texel and vertex buffer features apply to buffers.`;
  yield at
    .field('requiredFormatFeatures')
    .breaks('VUID-VkBufferConstraintsInfoFUCHSIA-requiredFormatFeatures-06404', message);
}

export function* checkGetProperties(
  { collection }: Args<'vkGetBufferCollectionPropertiesFUCHSIA'>,
  at: Path,
): Findings {
  if (collection.request) return;
  const message = `no constraints have been set on ${collection}.`;
  yield at.field('collection').breaks('VUID-vkGetBufferCollectionPropertiesFUCHSIA-None-06405', message);
}

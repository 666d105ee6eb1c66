// What an image barrier has and a buffer barrier has not. The two forms have the same rules, under the same numbers.
import type { VkImageLayout, VkImageUsageFlagBits } from '../../registry/generated/names.ts';
import type { Struct } from '../call/command.ts';
import type { Findings, Path } from '../call/path.ts';
import { COLOR, isMultiPlanar } from '../image/aspects.ts';
import { checkBound } from '../memory/resource-rules.ts';
import type { CommandBuffer } from '../recording/command-buffer.ts';
import { checkAspectsPresent, checkRangeInside, describeAspects, isColor } from '../recording/image-range-rules.ts';
import { resolveRange } from '../recording/image-regions.ts';
import type { RecordedLayouts } from './image-layouts.ts';
import { barrierEvent } from './ownership.ts';
import { QUEUE_FAMILY_EXTERNAL } from './queue-family.ts';

export type ImageBarrier = Struct<'VkImageMemoryBarrier' | 'VkImageMemoryBarrier2'>;

const COLOR_ATTACHMENT = 'VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT';
const DEPTH_STENCIL = 'VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT';
const READ_BY_SHADERS = ['VK_IMAGE_USAGE_SAMPLED_BIT', 'VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT'] as const;

/** A layout, its rule, and the usages of which an image needs one to be in it. */
const LAYOUT_USAGES = [
  ['COLOR_ATTACHMENT', 'oldLayout-01208', [COLOR_ATTACHMENT]],
  ['DEPTH_STENCIL_ATTACHMENT', 'oldLayout-01209', [DEPTH_STENCIL]],
  ['DEPTH_STENCIL_READ_ONLY', 'oldLayout-01210', [DEPTH_STENCIL]],
  ['SHADER_READ_ONLY', 'oldLayout-01211', READ_BY_SHADERS],
  ['TRANSFER_SRC', 'oldLayout-01212', ['VK_IMAGE_USAGE_TRANSFER_SRC_BIT']],
  ['TRANSFER_DST', 'oldLayout-01213', ['VK_IMAGE_USAGE_TRANSFER_DST_BIT']],
  ['DEPTH_READ_ONLY_STENCIL_ATTACHMENT', 'oldLayout-01658', [DEPTH_STENCIL]],
  ['DEPTH_ATTACHMENT_STENCIL_READ_ONLY', 'oldLayout-01659', [DEPTH_STENCIL]],
  ['DEPTH_READ_ONLY', 'srcQueueFamilyIndex-04065', [DEPTH_STENCIL, ...READ_BY_SHADERS]],
  ['DEPTH_ATTACHMENT', 'srcQueueFamilyIndex-04066', [DEPTH_STENCIL]],
  ['STENCIL_READ_ONLY', 'srcQueueFamilyIndex-04067', [DEPTH_STENCIL, ...READ_BY_SHADERS]],
  ['STENCIL_ATTACHMENT', 'srcQueueFamilyIndex-04068', [DEPTH_STENCIL]],
  ['ATTACHMENT', 'srcQueueFamilyIndex-03938', [COLOR_ATTACHMENT, DEPTH_STENCIL]],
  ['READ_ONLY', 'srcQueueFamilyIndex-03939', [DEPTH_STENCIL, ...READ_BY_SHADERS]],
] as const;

const LAYOUT_MEMBERS = [
  { member: 'oldLayout', needsFeature: 'synchronization2-07793' },
  { member: 'newLayout', needsFeature: 'synchronization2-07794' },
] as const;

const HOST_LAYOUTS: readonly VkImageLayout[] = [
  'VK_IMAGE_LAYOUT_UNDEFINED',
  'VK_IMAGE_LAYOUT_PREINITIALIZED',
  'VK_IMAGE_LAYOUT_GENERAL',
];

const ownerOf = (barrier: ImageBarrier) =>
  'srcStageMask' in barrier ? 'VkImageMemoryBarrier2' : 'VkImageMemoryBarrier';

function ignoresLayouts({ image, oldLayout, newLayout, ...families }: ImageBarrier): boolean {
  const staysInFamily = families.srcQueueFamilyIndex === families.dstQueueFamilyIndex;
  return oldLayout === newLayout && staysInFamily && image.device.features.has('synchronization2');
}

/** The layout that the barrier needs and the one that it leaves, unless its layouts are ignored. */
export function transitionOf({ pool }: CommandBuffer, barrier: ImageBarrier) {
  if (ignoresLayouts(barrier)) return undefined;
  const { image, oldLayout, newLayout, srcQueueFamilyIndex, dstQueueFamilyIndex } = barrier;
  const layout = srcQueueFamilyIndex === QUEUE_FAMILY_EXTERNAL ? 'VK_IMAGE_LAYOUT_UNDEFINED' : oldLayout;
  const vuid = `VUID-${ownerOf(barrier)}-oldLayout-01197`;
  // Both halves of a transfer state the transition, and it happens once: here, with the second.
  const isFirstHalf =
    barrierEvent(image, barrier, pool.family.index).kind === 'release' && dstQueueFamilyIndex !== QUEUE_FAMILY_EXTERNAL;
  return {
    use: { image, range: resolveRange(image, barrier.subresourceRange), layout, vuid },
    next: isFirstHalf ? undefined : newLayout,
  };
}

/** `layouts` holds what came before this barrier, and gains its transition. */
export function* checkImageBarrier(
  commandBuffer: CommandBuffer,
  barrier: ImageBarrier,
  layouts: RecordedLayouts,
  at: Path,
): Findings {
  const owner = ownerOf(barrier);
  yield* checkBound(barrier.image, `VUID-${owner}-image-01932`, at.field('image'));
  yield* checkRange(barrier, at.field('subresourceRange'));
  const transition = transitionOf(commandBuffer, barrier);
  if (!transition) return;
  yield* checkLayoutsAllowed(barrier, at);
  yield* layouts.check(transition.use, transition.use.vuid, at.field('oldLayout'));
  layouts.note(transition.use, transition.next);
}

function* checkRange(barrier: ImageBarrier, at: Path): Findings {
  const { image, subresourceRange } = barrier;
  const { aspectMask } = subresourceRange;
  const owner = ownerOf(barrier);
  const vuids = {
    baseMipLevel: `VUID-${owner}-subresourceRange-01486`,
    levelCount: `VUID-${owner}-subresourceRange-01724`,
    baseArrayLayer: `VUID-${owner}-subresourceRange-01488`,
    layerCount: `VUID-${owner}-subresourceRange-01725`,
  };
  yield* checkRangeInside(image, subresourceRange, vuids, at);
  if (isColor(aspectMask)) return;
  const aspectAt = at.field('aspectMask');
  const message = `is ${describeAspects(aspectMask)}, but for ${image} must be ${COLOR}.`;
  yield aspectAt.breaks(
    isMultiPlanar(image.format) ? `VUID-${owner}-image-09242` : `VUID-${owner}-image-09241`,
    message,
  );
  yield* checkAspectsPresent(image, aspectMask, `VUID-${owner}-subresourceRange-09601`, aspectAt);
}

function* checkLayoutsAllowed(barrier: ImageBarrier, at: Path): Findings {
  const { image, oldLayout, newLayout } = barrier;
  const owner = ownerOf(barrier);
  const lacks = (usages: readonly VkImageUsageFlagBits[]) => !usages.some((usage) => image.usage.includes(usage));
  if (newLayout === 'VK_IMAGE_LAYOUT_UNDEFINED' || newLayout === 'VK_IMAGE_LAYOUT_PREINITIALIZED')
    yield at.field('newLayout').breaks(`VUID-${owner}-newLayout-01198`, `no image can be put back in ${newLayout}.`);
  for (const { member, needsFeature } of LAYOUT_MEMBERS) {
    const [layout, here] = [barrier[member], at.field(member)];
    const needs = (usages: readonly string[]) =>
      `${layout} needs ${usages.join(' or ')}, but the usage of ${image} is ${image.usage.join(', ')}.`;
    for (const [name, rule, usages] of LAYOUT_USAGES) {
      if (layout === `VK_IMAGE_LAYOUT_${name}_OPTIMAL` && lacks(usages))
        yield here.breaks(`VUID-${owner}-${rule}`, needs(usages));
    }
    const aliasing = ['VK_IMAGE_USAGE_TENSOR_ALIASING_BIT_ARM'] as const;
    // The specification says so where it describes the layout, but has no rule for it.
    if (layout === 'VK_IMAGE_LAYOUT_TENSOR_ALIASING_ARM' && lacks(aliasing))
      yield here.warns('WARNING-VkImageMemoryBarrier-tensor-aliasing', needs(aliasing));
    const isGeneric = layout === 'VK_IMAGE_LAYOUT_ATTACHMENT_OPTIMAL' || layout === 'VK_IMAGE_LAYOUT_READ_ONLY_OPTIMAL';
    if (isGeneric && !image.device.features.has('synchronization2'))
      yield here.breaks(`VUID-VkImageMemoryBarrier-${needsFeature}`, `${layout} needs the synchronization2 feature.`);
  }
  const isAfterHost = 'srcStageMask' in barrier && barrier.srcStageMask.includes('VK_PIPELINE_STAGE_2_HOST_BIT');
  if (isAfterHost && !HOST_LAYOUTS.includes(oldLayout)) {
    const message = `is ${oldLayout}, but after the host stage must be one of ${HOST_LAYOUTS.join(', ')}.`;
    yield at.field('oldLayout').breaks('VUID-VkImageMemoryBarrier2-srcStageMask-03855', message);
  }
}

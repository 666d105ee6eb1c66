import { GENERAL, makeImage, WHOLE_IMAGE } from '../../image/testing/makers.ts';

const ALL_COMMANDS = 'VK_PIPELINE_STAGE_ALL_COMMANDS_BIT';

export const layout = (name) => `VK_IMAGE_LAYOUT_${name}`;
export const fromTo = (from, to) => ({ oldLayout: layout(from), newLayout: layout(to) });

/** `range` overrides members of the subresource range. */
export const imageBarrier = (image, { range, ...members } = {}) => ({
  image,
  newLayout: GENERAL,
  subresourceRange: { ...WHOLE_IMAGE, ...range },
  ...members,
});

export const recordBarriers = (s, ...pImageMemoryBarriers) =>
  s.vk.vkCmdPipelineBarrier2({ pDependencyInfo: { pImageMemoryBarriers } });

/** Makes an image, and gives a function that records a barrier on it. */
export function wideImageBarrier(s, info) {
  const image = makeImage(s, info);
  return (members) => recordBarriers(s, imageBarrier(image, members));
}

export function narrowImageBarrier(s, info) {
  const image = makeImage(s, info);
  return ({ srcStageMask = ALL_COMMANDS, dstStageMask = ALL_COMMANDS, ...members } = {}) =>
    s.vk.vkCmdPipelineBarrier({ srcStageMask, dstStageMask, pImageMemoryBarriers: [imageBarrier(image, members)] });
}

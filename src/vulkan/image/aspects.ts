import { planesOf } from '../../formats/texel-formats.ts';
import type { VkFormat, VkImageAspectFlagBits } from '../../registry/generated/names.ts';

export const COLOR = 'VK_IMAGE_ASPECT_COLOR_BIT';

const PLANES: readonly VkImageAspectFlagBits[] = [
  'VK_IMAGE_ASPECT_PLANE_0_BIT',
  'VK_IMAGE_ASPECT_PLANE_1_BIT',
  'VK_IMAGE_ASPECT_PLANE_2_BIT',
];

export const isMultiPlanar = (format: VkFormat) => /_[23]PLANE_/.test(format);
export const isPlaneAspect = (aspect: VkImageAspectFlagBits) => PLANES.includes(aspect);

/** Nothing for a format of one plane. */
export function planeAspectsOf(format: VkFormat): readonly VkImageAspectFlagBits[] {
  return isMultiPlanar(format) ? PLANES.slice(0, planesOf(format).length) : [];
}

/** The plane that an aspect mask names, which is 0 for colour. */
export function planeOf(aspects: readonly VkImageAspectFlagBits[]): number {
  return Math.max(
    PLANES.findIndex((aspect) => aspects.includes(aspect)),
    0,
  );
}

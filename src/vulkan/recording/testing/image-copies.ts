import { aspects, extent, GENERAL, IMAGE_DST, IMAGE_SRC, NV12 } from '../../image/testing/makers.ts';
import { profileWith } from '../../testing/profiles.ts';
import { table } from '../../testing/rule-cases.ts';

export const LINE = { imageType: 'VK_IMAGE_TYPE_1D', ...extent(8) };
export const VOLUME = { imageType: 'VK_IMAGE_TYPE_3D', ...extent(8, 4, 2) };
export const PLANAR = { format: NV12, usage: [IMAGE_SRC, IMAGE_DST] };

export const layers = (members) => ({ ...aspects('COLOR'), layerCount: 1, ...members });

const USE_ONLY = ['VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_BIT'];
const CLEARABLE = ['VK_FORMAT_FEATURE_2_TRANSFER_DST_BIT'];
const granularity = (size) => ({
  VkQueueFamilyProperties: {
    queueFlags: ['VK_QUEUE_TRANSFER_BIT'],
    queueCount: 1,
    minImageTransferGranularity: extent(size, size, size).extent,
  },
});

export const [IN_PAIRS, WHOLE_LEVELS] = [1, 2];
export const NO_TRANSFERS = { format: 'VK_FORMAT_A8B8G8R8_UNORM_PACK32', usage: 'VK_IMAGE_USAGE_SAMPLED_BIT' };

/** Two more queue families that only transfer, a format that cannot be transferred, and two of 64-bit channels. */
export const LIMITED = {
  profile: profileWith({
    queueFamiliesProperties: [granularity(2), granularity(0)],
    formats: {
      [NO_TRANSFERS.format]: { VkFormatProperties3: { optimalTilingFeatures: USE_ONLY } },
      VK_FORMAT_R64G64_UINT: { VkFormatProperties3: { optimalTilingFeatures: CLEARABLE } },
      VK_FORMAT_R64G64B64A64_UINT: { VkFormatProperties3: { optimalTilingFeatures: CLEARABLE } },
    },
  }),
};

/** Calls a copy command in its first form, or with `form` '2' in its second. Layouts are general by default. */
export function copy(s, name, form, args) {
  const layouts = ['srcImage', 'dstImage'].filter((side) => side in args).map((side) => [`${side}Layout`, GENERAL]);
  const info = { ...Object.fromEntries(layouts), ...args };
  s.vk[`vkCmd${name}${form}`](form ? { [`p${name}Info`]: info } : info);
}

export const size = (...sizes) => extent(...sizes).extent;

/** `id` completes each rule of the rows that is not whole yet. */
export function cases(id, arrange, rows, options) {
  const whole = (rule) => (rule.startsWith('VUID') ? rule : id(rule));
  return table(
    arrange,
    rows.map(([rules, ...twins]) => [[...new Set([rules].flat())].map(whole), ...twins]),
    options,
  );
}

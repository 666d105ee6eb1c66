import { enumByName } from '../../registry/index.ts';
import type { OpaqueDataKind } from './blob.ts';

/** How Vulkan names the same things for each kind of object that has opaque capture data. */
export const KIND_NAMES = {
  buffer: {
    type: 'VkBuffer',
    flag: 'VK_BUFFER_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_EXT',
  },
  image: {
    type: 'VkImage',
    flag: 'VK_IMAGE_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_EXT',
  },
  imageView: {
    type: 'VkImageView',
    flag: 'VK_IMAGE_VIEW_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_EXT',
  },
  sampler: {
    type: 'VkSampler',
    flag: 'VK_SAMPLER_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_EXT',
  },
  tensor: {
    type: 'VkTensorARM',
    flag: 'VK_TENSOR_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_ARM',
  },
  tensorView: {
    type: 'VkTensorViewARM',
    flag: 'VK_TENSOR_VIEW_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_ARM',
  },
} as const satisfies Record<OpaqueDataKind, unknown>;

/** Arguments hold a flag under the registry's first name for it, which may be another extension's. */
export const hasFlag = (flags: readonly string[], flag: string) => flags.includes(enumByName(flag)?.name ?? flag);

/** The property that gives the size of a kind's data. */
export const sizePropertyOf = (kind: OpaqueDataKind) => `${kind}CaptureReplayDescriptorDataSize` as const;

import type { VkDescriptorType } from '../../registry/generated/names.ts';

export const SAMPLER = 'VK_DESCRIPTOR_TYPE_SAMPLER';
export const COMBINED_IMAGE_SAMPLER = 'VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER';
export const SAMPLED_IMAGE = 'VK_DESCRIPTOR_TYPE_SAMPLED_IMAGE';
export const STORAGE_IMAGE = 'VK_DESCRIPTOR_TYPE_STORAGE_IMAGE';
export const UNIFORM_TEXEL_BUFFER = 'VK_DESCRIPTOR_TYPE_UNIFORM_TEXEL_BUFFER';
export const STORAGE_TEXEL_BUFFER = 'VK_DESCRIPTOR_TYPE_STORAGE_TEXEL_BUFFER';
export const UNIFORM_BUFFER = 'VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER';
export const STORAGE_BUFFER = 'VK_DESCRIPTOR_TYPE_STORAGE_BUFFER';
export const UNIFORM_BUFFER_DYNAMIC = 'VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER_DYNAMIC';
export const STORAGE_BUFFER_DYNAMIC = 'VK_DESCRIPTOR_TYPE_STORAGE_BUFFER_DYNAMIC';
export const INPUT_ATTACHMENT = 'VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT';
export const INLINE_UNIFORM_BLOCK = 'VK_DESCRIPTOR_TYPE_INLINE_UNIFORM_BLOCK';
export const TENSOR = 'VK_DESCRIPTOR_TYPE_TENSOR_ARM';

const RESOURCE_KINDS: Partial<Record<VkDescriptorType, 'tensor' | 'uniform-buffer' | 'storage-buffer'>> = {
  [TENSOR]: 'tensor',
  [UNIFORM_BUFFER]: 'uniform-buffer',
  [UNIFORM_BUFFER_DYNAMIC]: 'uniform-buffer',
  [STORAGE_BUFFER]: 'storage-buffer',
  [STORAGE_BUFFER_DYNAMIC]: 'storage-buffer',
};

/** What a shader declares in order to use a descriptor of this type, among the kinds that shaders can use. */
export function resourceKindOf(type: VkDescriptorType) {
  return RESOURCE_KINDS[type];
}

export function isDynamic(type: VkDescriptorType): boolean {
  return type === UNIFORM_BUFFER_DYNAMIC || type === STORAGE_BUFFER_DYNAMIC;
}

import type { VkDescriptorType } from '../../registry/generated/names.ts';
import type { Resource } from '../../spirv/reflection.ts';

export type ResourceKind = Resource['type']['kind'];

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

const RESOURCE_KINDS: Partial<Record<VkDescriptorType, ResourceKind>> = {
  [SAMPLER]: 'sampler',
  [COMBINED_IMAGE_SAMPLER]: 'combined-image-sampler',
  [SAMPLED_IMAGE]: 'sampled-image',
  [STORAGE_IMAGE]: 'storage-image',
  [UNIFORM_TEXEL_BUFFER]: 'uniform-texel-buffer',
  [STORAGE_TEXEL_BUFFER]: 'storage-texel-buffer',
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

/** A shader may also use just the image or just the sampler of a combined descriptor. */
export function servesVariable(type: VkDescriptorType, kind: ResourceKind): boolean {
  return (
    resourceKindOf(type) === kind || (type === COMBINED_IMAGE_SAMPLER && ['sampler', 'sampled-image'].includes(kind))
  );
}

export function isDynamic(type: VkDescriptorType): boolean {
  return type === UNIFORM_BUFFER_DYNAMIC || type === STORAGE_BUFFER_DYNAMIC;
}

// Valid descriptor objects in a line each. The first argument is a Scene.
import { profileWith } from '../../testing/profiles.ts';
import { chain } from '../../testing/scene.ts';
import { TENSOR } from '../types.ts';

export const COMPUTE_STAGE = 'VK_SHADER_STAGE_COMPUTE_BIT';
export const VERTEX_STAGE = 'VK_SHADER_STAGE_VERTEX_BIT';
export const AFTER_BIND = 'VK_DESCRIPTOR_BINDING_UPDATE_AFTER_BIND_BIT';
export const PARTIALLY_BOUND = 'VK_DESCRIPTOR_BINDING_PARTIALLY_BOUND_BIT';
export const WHILE_PENDING = 'VK_DESCRIPTOR_BINDING_UPDATE_UNUSED_WHILE_PENDING_BIT';
export const VARIABLE_COUNT = 'VK_DESCRIPTOR_BINDING_VARIABLE_DESCRIPTOR_COUNT_BIT';
export const PUSH_LAYOUT = 'VK_DESCRIPTOR_SET_LAYOUT_CREATE_PUSH_DESCRIPTOR_BIT';
export const AFTER_BIND_LAYOUT = 'VK_DESCRIPTOR_SET_LAYOUT_CREATE_UPDATE_AFTER_BIND_POOL_BIT';
export const BUFFER_LAYOUT = 'VK_DESCRIPTOR_SET_LAYOUT_CREATE_DESCRIPTOR_BUFFER_BIT_EXT';
export const FREEING_POOL = 'VK_DESCRIPTOR_POOL_CREATE_FREE_DESCRIPTOR_SET_BIT';
export const AFTER_BIND_POOL = 'VK_DESCRIPTOR_POOL_CREATE_UPDATE_AFTER_BIND_BIT';
export const BUFFER_USAGES = ['UNIFORM', 'STORAGE', 'INDIRECT'].map((use) => `VK_BUFFER_USAGE_${use}_BUFFER_BIT`);

const allOn = (names) => Object.fromEntries(names.match(/\w+/g).map((name) => [name, true]));

/** The default device with every feature that descriptors and pipelines can ask for, and these properties. */
export const fullProfile = (properties = {}) =>
  profileWith({
    properties,
    features: {
      VkPhysicalDeviceVulkan11Features: allOn('storagePushConstant16'),
      VkPhysicalDeviceVulkan12Features: allOn(`
        descriptorBindingUniformBufferUpdateAfterBind descriptorBindingSampledImageUpdateAfterBind
        descriptorBindingStorageImageUpdateAfterBind descriptorBindingStorageBufferUpdateAfterBind
        descriptorBindingUniformTexelBufferUpdateAfterBind descriptorBindingStorageTexelBufferUpdateAfterBind
        descriptorBindingUpdateUnusedWhilePending descriptorBindingVariableDescriptorCount
        shaderUniformBufferArrayNonUniformIndexing uniformBufferStandardLayout storagePushConstant8`),
      VkPhysicalDeviceVulkan13Features: allOn(`
        inlineUniformBlock descriptorBindingInlineUniformBlockUpdateAfterBind pipelineCreationCacheControl
        subgroupSizeControl computeFullSubgroups shaderZeroInitializeWorkgroupMemory`),
    },
  });

export const FULL = { profile: fullProfile() };

/** A binding is `{ type, count, stages, flags, binding }`, and by default one tensor, numbered by its place. */
export function setLayoutInfo(bindings = [{}], info = {}) {
  const pBindingFlags = bindings.map(({ flags = [] }) => flags);
  return {
    flags: pBindingFlags.flat().includes(AFTER_BIND) ? AFTER_BIND_LAYOUT : 0,
    pBindings: bindings.map(({ type = TENSOR, count = 1, stages = COMPUTE_STAGE, binding, samplers }, index) => ({
      binding: binding ?? index,
      descriptorType: type,
      descriptorCount: count,
      stageFlags: stages,
      pImmutableSamplers: samplers,
    })),
    ...chain('DESCRIPTOR_SET_LAYOUT_BINDING_FLAGS_CREATE_INFO', { pBindingFlags }),
    ...info,
  };
}

export function setLayout(s, bindings, info) {
  return s.vk.vkCreateDescriptorSetLayout({ pCreateInfo: setLayoutInfo(bindings, info) });
}

/** A pool with room for four sets of these bindings. */
export function poolInfo(bindings = [{}], info = {}) {
  const pPoolSizes = bindings.map(({ type = TENSOR, count = 1 }) => ({ type, descriptorCount: 4 * count || 1 }));
  return { flags: [FREEING_POOL, AFTER_BIND_POOL], maxSets: 4, pPoolSizes, ...info };
}

export function descriptorPool(s, bindings, info) {
  return s.vk.vkCreateDescriptorPool({ pCreateInfo: poolInfo(bindings, info) });
}

export const variableCounts = (...pDescriptorCounts) =>
  chain('DESCRIPTOR_SET_VARIABLE_DESCRIPTOR_COUNT_ALLOCATE_INFO', { pDescriptorCounts });

export function allocateSet(s, pool, layout, info = {}) {
  return s.vk.vkAllocateDescriptorSets({ pAllocateInfo: { descriptorPool: pool, pSetLayouts: [layout], ...info } })[0];
}

export function descriptorSet(s, bindings, layout = setLayout(s, bindings)) {
  return allocateSet(s, descriptorPool(s, bindings), layout);
}

export function tensorWrite(pTensorViews, write = {}) {
  const link = chain('WRITE_DESCRIPTOR_SET_TENSOR_ARM', { pTensorViews });
  return { descriptorType: TENSOR, descriptorCount: pTensorViews.length, ...link, ...write };
}

export function bufferWrite(descriptorType, infos, write = {}) {
  return { descriptorType, pBufferInfo: infos.map((info) => ({ range: 'VK_WHOLE_SIZE', ...info })), ...write };
}

export function update(s, dstSet, ...writes) {
  s.vk.vkUpdateDescriptorSets({ pDescriptorWrites: writes.map((write) => ({ dstSet, ...write })) });
}

export const shaderBuffer = (s, info = {}, binding = {}) =>
  s.buffer({ size: 1024, usage: BUFFER_USAGES, ...info }, binding);

/** A tensor of 32-bit words in memory of its own, with its view. */
export function wordTensor(s, pDimensions = [4], format = 'VK_FORMAT_R32_UINT') {
  const tensor = s.unboundTensor({ format, pDimensions });
  const memory = s.memory(s.sizeOf(tensor));
  return { memory, tensor: s.bind(tensor, { memory }), view: s.view(tensor, format) };
}

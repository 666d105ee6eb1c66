// How the other built-in profiles differ from the default one.
import type { Quirks } from './profile.ts';

/** The least that Vulkan 1.3 and each extension require of a device with one shader stage, wherever the default device has more. */
export const MINIMAL_LIMITS = {
  properties: {
    VkPhysicalDeviceProperties: {
      limits: {
        maxImageDimension1D: 4096,
        maxImageDimension2D: 4096,
        maxImageDimension3D: 256,
        maxImageDimensionCube: 4096,
        maxTexelBufferElements: 65536,
        maxUniformBufferRange: 16384,
        maxPerStageResources: 128,
        maxComputeWorkGroupInvocations: 128,
        maxComputeWorkGroupSize: [128, 128, 64],
        nonCoherentAtomSize: 256,
        maxPerStageDescriptorSamplers: 16,
        maxPerStageDescriptorUniformBuffers: 12,
        maxPerStageDescriptorStorageBuffers: 4,
        maxPerStageDescriptorSampledImages: 16,
        maxPerStageDescriptorStorageImages: 4,
        maxDescriptorSetSamplers: 16,
        maxDescriptorSetUniformBuffers: 12,
        maxDescriptorSetStorageBuffers: 4,
        maxDescriptorSetSampledImages: 16,
        maxDescriptorSetStorageImages: 4,
      },
    },
    VkPhysicalDeviceVulkan11Properties: { maxPerSetDescriptors: 1024 },
    VkPhysicalDeviceTensorPropertiesARM: {
      maxTensorDimensionCount: 4,
      maxTensorElements: 65536,
      maxPerDimensionTensorElements: 65536,
      maxTensorStride: 65536,
      maxTensorSize: 65536,
      maxTensorShaderAccessArrayLength: 4,
      maxTensorShaderAccessSize: 4,
      maxDescriptorSetStorageTensors: 16,
      maxPerStageDescriptorSetStorageTensors: 16,
    },
    VkPhysicalDeviceDescriptorBufferPropertiesEXT: {
      descriptorBufferOffsetAlignment: 256,
      maxResourceDescriptorBufferBindings: 1,
    },
  },
};

const FEW_EXTENSIONS = ['VK_ARM_tensors', 'VK_EXT_descriptor_buffer'];
const FEW_FEATURES = [
  'robustBufferAccess',
  'bufferDeviceAddress',
  'synchronization2',
  'maintenance4',
  'timelineSemaphore',
  'tensors',
  'shaderTensorAccess',
  'descriptorBuffer',
  'descriptorBufferTensorDescriptors',
];

const only = (record: object, names: readonly string[]) =>
  Object.fromEntries(Object.entries(record).filter(([name]) => names.includes(name)));

/** A block of capabilities with just what it takes to run a tensor shader, from a set or a descriptor buffer. */
export function withFewFeatures(block: { extensions: object; features: Record<string, object> }): object {
  const structs = Object.entries(block.features).map(([name, members]) => [name, only(members, FEW_FEATURES)] as const);
  const features = Object.fromEntries(structs.filter(([, members]) => Object.keys(members).length > 0));
  return { ...block, extensions: only(block.extensions, FEW_EXTENSIONS), features };
}

export const AWKWARD = {
  // No size is a multiple of another, so that stepping by the wrong one always misses.
  sizes: {
    properties: {
      VkPhysicalDeviceDescriptorBufferPropertiesEXT: {
        samplerDescriptorSize: 20,
        sampledImageDescriptorSize: 28,
        combinedImageSamplerDescriptorSize: 48,
        storageImageDescriptorSize: 44,
        uniformTexelBufferDescriptorSize: 52,
        robustUniformTexelBufferDescriptorSize: 68,
        storageTexelBufferDescriptorSize: 76,
        robustStorageTexelBufferDescriptorSize: 94,
        uniformBufferDescriptorSize: 36,
        robustUniformBufferDescriptorSize: 116,
        storageBufferDescriptorSize: 23,
        robustStorageBufferDescriptorSize: 37,
        combinedImageSamplerDescriptorSingleArray: false,
        bufferlessPushDescriptors: false,
        bufferCaptureReplayDescriptorDataSize: 9,
        imageCaptureReplayDescriptorDataSize: 63,
        imageViewCaptureReplayDescriptorDataSize: 13,
        samplerCaptureReplayDescriptorDataSize: 8,
      },
      VkPhysicalDeviceDescriptorBufferTensorPropertiesARM: {
        tensorDescriptorSize: 87,
        tensorCaptureReplayDescriptorDataSize: 11,
        tensorViewCaptureReplayDescriptorDataSize: 27,
      },
    },
  },
  quirks: { bindingOffsets: 'scattered', linearRowAlignment: 256, freshMemory: 'junk' } satisfies Quirks,
};

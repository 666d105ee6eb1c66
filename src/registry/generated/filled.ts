// Generated from vk.xml 1.4.360 by scripts/registry. Do not edit.

import type { Handle } from '../handle.ts';
import type * as Names from './names.ts';

export interface VkCommandBufferAllocateInfo {
  readonly sType: 'VK_STRUCTURE_TYPE_COMMAND_BUFFER_ALLOCATE_INFO';
  readonly pNext: readonly never[];
  readonly commandPool: Names.VkCommandPool;
  readonly level: Names.VkCommandBufferLevel;
  readonly commandBufferCount: number;
}

export interface VkDescriptorSetAllocateInfo {
  readonly sType: 'VK_STRUCTURE_TYPE_DESCRIPTOR_SET_ALLOCATE_INFO';
  readonly pNext: readonly VkDescriptorSetVariableDescriptorCountAllocateInfo[];
  readonly descriptorPool: Names.VkDescriptorPool;
  readonly descriptorSetCount: number;
  readonly pSetLayouts: readonly Names.VkDescriptorSetLayout[];
}

export interface VkDescriptorSetVariableDescriptorCountAllocateInfo {
  readonly sType: 'VK_STRUCTURE_TYPE_DESCRIPTOR_SET_VARIABLE_DESCRIPTOR_COUNT_ALLOCATE_INFO';
  readonly pNext: readonly never[];
  readonly descriptorSetCount: number;
  readonly pDescriptorCounts: readonly number[];
}

export interface VkMemoryAllocateInfo {
  readonly sType: 'VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_INFO';
  readonly pNext: readonly (
    | VkExportMemoryAllocateInfo
    | VkImportMemoryZirconHandleInfoFUCHSIA
    | VkMemoryAllocateFlagsInfo
    | VkMemoryDedicatedAllocateInfo
    | VkMemoryOpaqueCaptureAddressAllocateInfo
    | VkImportMemoryBufferCollectionFUCHSIA
    | VkMemoryDedicatedAllocateInfoTensorARM
  )[];
  readonly allocationSize: bigint;
  readonly memoryTypeIndex: number;
}

export interface VkExportMemoryAllocateInfo {
  readonly sType: 'VK_STRUCTURE_TYPE_EXPORT_MEMORY_ALLOCATE_INFO';
  readonly pNext: readonly never[];
  readonly handleTypes: readonly Names.VkExternalMemoryHandleTypeFlagBits[];
}

export interface VkImportMemoryZirconHandleInfoFUCHSIA {
  readonly sType: 'VK_STRUCTURE_TYPE_IMPORT_MEMORY_ZIRCON_HANDLE_INFO_FUCHSIA';
  readonly pNext: readonly never[];
  readonly handleType: Names.VkExternalMemoryHandleTypeFlagBits | null;
  readonly handle: number;
}

export interface VkMemoryAllocateFlagsInfo {
  readonly sType: 'VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_FLAGS_INFO';
  readonly pNext: readonly never[];
  readonly flags: readonly Names.VkMemoryAllocateFlagBits[];
  readonly deviceMask: number;
}

export interface VkMemoryDedicatedAllocateInfo {
  readonly sType: 'VK_STRUCTURE_TYPE_MEMORY_DEDICATED_ALLOCATE_INFO';
  readonly pNext: readonly never[];
  readonly image: Names.VkImage | null;
  readonly buffer: Names.VkBuffer | null;
}

export interface VkMemoryOpaqueCaptureAddressAllocateInfo {
  readonly sType: 'VK_STRUCTURE_TYPE_MEMORY_OPAQUE_CAPTURE_ADDRESS_ALLOCATE_INFO';
  readonly pNext: readonly never[];
  readonly opaqueCaptureAddress: bigint;
}

export interface VkImportMemoryBufferCollectionFUCHSIA {
  readonly sType: 'VK_STRUCTURE_TYPE_IMPORT_MEMORY_BUFFER_COLLECTION_FUCHSIA';
  readonly pNext: readonly never[];
  readonly collection: Names.VkBufferCollectionFUCHSIA;
  readonly index: number;
}

export interface VkMemoryDedicatedAllocateInfoTensorARM {
  readonly sType: 'VK_STRUCTURE_TYPE_MEMORY_DEDICATED_ALLOCATE_INFO_TENSOR_ARM';
  readonly pNext: readonly never[];
  readonly tensor: Names.VkTensorARM;
}

export interface VkAllocationCallbacks {
  readonly pUserData: unknown;
  readonly pfnAllocation: unknown;
  readonly pfnReallocation: unknown;
  readonly pfnFree: unknown;
  readonly pfnInternalAllocation: unknown;
  readonly pfnInternalFree: unknown;
}

export interface VkCommandBufferBeginInfo {
  readonly sType: 'VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO';
  readonly pNext: readonly VkDeviceGroupCommandBufferBeginInfo[];
  readonly flags: readonly Names.VkCommandBufferUsageFlagBits[];
  readonly pInheritanceInfo: VkCommandBufferInheritanceInfo | null;
}

export interface VkCommandBufferInheritanceInfo {
  readonly sType: 'VK_STRUCTURE_TYPE_COMMAND_BUFFER_INHERITANCE_INFO';
  readonly pNext: readonly VkCommandBufferInheritanceRenderingInfo[];
  readonly renderPass: Names.VkRenderPass | null;
  readonly subpass: number;
  readonly framebuffer: Names.VkFramebuffer | null;
  readonly occlusionQueryEnable: boolean;
  readonly queryFlags: readonly Names.VkQueryControlFlagBits[];
  readonly pipelineStatistics: readonly Names.VkQueryPipelineStatisticFlagBits[];
}

export interface VkCommandBufferInheritanceRenderingInfo {
  readonly sType: 'VK_STRUCTURE_TYPE_COMMAND_BUFFER_INHERITANCE_RENDERING_INFO';
  readonly pNext: readonly never[];
  readonly flags: readonly Names.VkRenderingFlagBits[];
  readonly viewMask: number;
  readonly colorAttachmentCount: number;
  readonly pColorAttachmentFormats: readonly Names.VkFormat[];
  readonly depthAttachmentFormat: Names.VkFormat;
  readonly stencilAttachmentFormat: Names.VkFormat;
  readonly rasterizationSamples: Names.VkSampleCountFlagBits | null;
}

export interface VkDeviceGroupCommandBufferBeginInfo {
  readonly sType: 'VK_STRUCTURE_TYPE_DEVICE_GROUP_COMMAND_BUFFER_BEGIN_INFO';
  readonly pNext: readonly never[];
  readonly deviceMask: number;
}

export interface VkBindBufferMemoryInfo {
  readonly sType: 'VK_STRUCTURE_TYPE_BIND_BUFFER_MEMORY_INFO';
  readonly pNext: readonly VkBindBufferMemoryDeviceGroupInfo[];
  readonly buffer: Names.VkBuffer;
  readonly memory: Names.VkDeviceMemory;
  readonly memoryOffset: bigint;
}

export interface VkBindBufferMemoryDeviceGroupInfo {
  readonly sType: 'VK_STRUCTURE_TYPE_BIND_BUFFER_MEMORY_DEVICE_GROUP_INFO';
  readonly pNext: readonly never[];
  readonly deviceIndexCount: number;
  readonly pDeviceIndices: readonly number[];
}

export interface VkBindImageMemoryInfo {
  readonly sType: 'VK_STRUCTURE_TYPE_BIND_IMAGE_MEMORY_INFO';
  readonly pNext: readonly (VkBindImageMemoryDeviceGroupInfo | VkBindImagePlaneMemoryInfo)[];
  readonly image: Names.VkImage;
  readonly memory: Names.VkDeviceMemory | null;
  readonly memoryOffset: bigint;
}

export interface VkBindImageMemoryDeviceGroupInfo {
  readonly sType: 'VK_STRUCTURE_TYPE_BIND_IMAGE_MEMORY_DEVICE_GROUP_INFO';
  readonly pNext: readonly never[];
  readonly deviceIndexCount: number;
  readonly pDeviceIndices: readonly number[];
  readonly splitInstanceBindRegionCount: number;
  readonly pSplitInstanceBindRegions: readonly VkRect2D[];
}

export interface VkRect2D {
  readonly offset: VkOffset2D;
  readonly extent: VkExtent2D;
}

export interface VkOffset2D {
  readonly x: number;
  readonly y: number;
}

export interface VkExtent2D {
  readonly width: number;
  readonly height: number;
}

export interface VkBindImagePlaneMemoryInfo {
  readonly sType: 'VK_STRUCTURE_TYPE_BIND_IMAGE_PLANE_MEMORY_INFO';
  readonly pNext: readonly never[];
  readonly planeAspect: Names.VkImageAspectFlagBits;
}

export interface VkBindTensorMemoryInfoARM {
  readonly sType: 'VK_STRUCTURE_TYPE_BIND_TENSOR_MEMORY_INFO_ARM';
  readonly pNext: readonly never[];
  readonly tensor: Names.VkTensorARM;
  readonly memory: Names.VkDeviceMemory;
  readonly memoryOffset: bigint;
}

export interface VkDebugUtilsLabelEXT {
  readonly sType: 'VK_STRUCTURE_TYPE_DEBUG_UTILS_LABEL_EXT';
  readonly pNext: readonly never[];
  readonly pLabelName: string;
  readonly color: readonly number[];
}

export interface VkDescriptorBufferBindingInfoEXT {
  readonly sType: 'VK_STRUCTURE_TYPE_DESCRIPTOR_BUFFER_BINDING_INFO_EXT';
  readonly pNext: readonly VkDescriptorBufferBindingPushDescriptorBufferHandleEXT[];
  readonly address: bigint;
  readonly usage: readonly Names.VkBufferUsageFlagBits[];
}

export interface VkDescriptorBufferBindingPushDescriptorBufferHandleEXT {
  readonly sType: 'VK_STRUCTURE_TYPE_DESCRIPTOR_BUFFER_BINDING_PUSH_DESCRIPTOR_BUFFER_HANDLE_EXT';
  readonly pNext: readonly never[];
  readonly buffer: Names.VkBuffer;
}

export interface VkClearColorValue {
  readonly float32: readonly number[] | null;
  readonly int32: readonly number[] | null;
  readonly uint32: readonly number[] | null;
}

export interface VkImageSubresourceRange {
  readonly aspectMask: readonly Names.VkImageAspectFlagBits[];
  readonly baseMipLevel: number;
  readonly levelCount: number;
  readonly baseArrayLayer: number;
  readonly layerCount: number;
}

export interface VkBufferCopy {
  readonly srcOffset: bigint;
  readonly dstOffset: bigint;
  readonly size: bigint;
}

export interface VkCopyBufferInfo2 {
  readonly sType: 'VK_STRUCTURE_TYPE_COPY_BUFFER_INFO_2';
  readonly pNext: readonly never[];
  readonly srcBuffer: Names.VkBuffer;
  readonly dstBuffer: Names.VkBuffer;
  readonly regionCount: number;
  readonly pRegions: readonly VkBufferCopy2[];
}

export interface VkBufferCopy2 {
  readonly sType: 'VK_STRUCTURE_TYPE_BUFFER_COPY_2';
  readonly pNext: readonly never[];
  readonly srcOffset: bigint;
  readonly dstOffset: bigint;
  readonly size: bigint;
}

export interface VkBufferImageCopy {
  readonly bufferOffset: bigint;
  readonly bufferRowLength: number;
  readonly bufferImageHeight: number;
  readonly imageSubresource: VkImageSubresourceLayers;
  readonly imageOffset: VkOffset3D;
  readonly imageExtent: VkExtent3D;
}

export interface VkImageSubresourceLayers {
  readonly aspectMask: readonly Names.VkImageAspectFlagBits[];
  readonly mipLevel: number;
  readonly baseArrayLayer: number;
  readonly layerCount: number;
}

export interface VkOffset3D {
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

export interface VkExtent3D {
  readonly width: number;
  readonly height: number;
  readonly depth: number;
}

export interface VkCopyBufferToImageInfo2 {
  readonly sType: 'VK_STRUCTURE_TYPE_COPY_BUFFER_TO_IMAGE_INFO_2';
  readonly pNext: readonly never[];
  readonly srcBuffer: Names.VkBuffer;
  readonly dstImage: Names.VkImage;
  readonly dstImageLayout: Names.VkImageLayout;
  readonly regionCount: number;
  readonly pRegions: readonly VkBufferImageCopy2[];
}

export interface VkBufferImageCopy2 {
  readonly sType: 'VK_STRUCTURE_TYPE_BUFFER_IMAGE_COPY_2';
  readonly pNext: readonly never[];
  readonly bufferOffset: bigint;
  readonly bufferRowLength: number;
  readonly bufferImageHeight: number;
  readonly imageSubresource: VkImageSubresourceLayers;
  readonly imageOffset: VkOffset3D;
  readonly imageExtent: VkExtent3D;
}

export interface VkImageCopy {
  readonly srcSubresource: VkImageSubresourceLayers;
  readonly srcOffset: VkOffset3D;
  readonly dstSubresource: VkImageSubresourceLayers;
  readonly dstOffset: VkOffset3D;
  readonly extent: VkExtent3D;
}

export interface VkCopyImageInfo2 {
  readonly sType: 'VK_STRUCTURE_TYPE_COPY_IMAGE_INFO_2';
  readonly pNext: readonly never[];
  readonly srcImage: Names.VkImage;
  readonly srcImageLayout: Names.VkImageLayout;
  readonly dstImage: Names.VkImage;
  readonly dstImageLayout: Names.VkImageLayout;
  readonly regionCount: number;
  readonly pRegions: readonly VkImageCopy2[];
}

export interface VkImageCopy2 {
  readonly sType: 'VK_STRUCTURE_TYPE_IMAGE_COPY_2';
  readonly pNext: readonly never[];
  readonly srcSubresource: VkImageSubresourceLayers;
  readonly srcOffset: VkOffset3D;
  readonly dstSubresource: VkImageSubresourceLayers;
  readonly dstOffset: VkOffset3D;
  readonly extent: VkExtent3D;
}

export interface VkCopyImageToBufferInfo2 {
  readonly sType: 'VK_STRUCTURE_TYPE_COPY_IMAGE_TO_BUFFER_INFO_2';
  readonly pNext: readonly never[];
  readonly srcImage: Names.VkImage;
  readonly srcImageLayout: Names.VkImageLayout;
  readonly dstBuffer: Names.VkBuffer;
  readonly regionCount: number;
  readonly pRegions: readonly VkBufferImageCopy2[];
}

export interface VkCopyTensorInfoARM {
  readonly sType: 'VK_STRUCTURE_TYPE_COPY_TENSOR_INFO_ARM';
  readonly pNext: readonly never[];
  readonly srcTensor: Names.VkTensorARM;
  readonly dstTensor: Names.VkTensorARM;
  readonly regionCount: number;
  readonly pRegions: readonly VkTensorCopyARM[];
}

export interface VkTensorCopyARM {
  readonly sType: 'VK_STRUCTURE_TYPE_TENSOR_COPY_ARM';
  readonly pNext: readonly never[];
  readonly dimensionCount: number;
  readonly pSrcOffset: readonly bigint[] | null;
  readonly pDstOffset: readonly bigint[] | null;
  readonly pExtent: readonly bigint[] | null;
}

export interface VkMemoryBarrier {
  readonly sType: 'VK_STRUCTURE_TYPE_MEMORY_BARRIER';
  readonly pNext: readonly never[];
  readonly srcAccessMask: readonly Names.VkAccessFlagBits[];
  readonly dstAccessMask: readonly Names.VkAccessFlagBits[];
}

export interface VkBufferMemoryBarrier {
  readonly sType: 'VK_STRUCTURE_TYPE_BUFFER_MEMORY_BARRIER';
  readonly pNext: readonly never[];
  readonly srcAccessMask: readonly Names.VkAccessFlagBits[];
  readonly dstAccessMask: readonly Names.VkAccessFlagBits[];
  readonly srcQueueFamilyIndex: number;
  readonly dstQueueFamilyIndex: number;
  readonly buffer: Names.VkBuffer;
  readonly offset: bigint;
  readonly size: bigint;
}

export interface VkImageMemoryBarrier {
  readonly sType: 'VK_STRUCTURE_TYPE_IMAGE_MEMORY_BARRIER';
  readonly pNext: readonly never[];
  readonly srcAccessMask: readonly Names.VkAccessFlagBits[];
  readonly dstAccessMask: readonly Names.VkAccessFlagBits[];
  readonly oldLayout: Names.VkImageLayout;
  readonly newLayout: Names.VkImageLayout;
  readonly srcQueueFamilyIndex: number;
  readonly dstQueueFamilyIndex: number;
  readonly image: Names.VkImage;
  readonly subresourceRange: VkImageSubresourceRange;
}

export interface VkDependencyInfo {
  readonly sType: 'VK_STRUCTURE_TYPE_DEPENDENCY_INFO';
  readonly pNext: readonly (VkTensorMemoryBarrierARM | VkTensorDependencyInfoARM)[];
  readonly dependencyFlags: readonly Names.VkDependencyFlagBits[];
  readonly memoryBarrierCount: number;
  readonly pMemoryBarriers: readonly VkMemoryBarrier2[];
  readonly bufferMemoryBarrierCount: number;
  readonly pBufferMemoryBarriers: readonly VkBufferMemoryBarrier2[];
  readonly imageMemoryBarrierCount: number;
  readonly pImageMemoryBarriers: readonly VkImageMemoryBarrier2[];
}

export interface VkMemoryBarrier2 {
  readonly sType: 'VK_STRUCTURE_TYPE_MEMORY_BARRIER_2';
  readonly pNext: readonly never[];
  readonly srcStageMask: readonly Names.VkPipelineStageFlagBits2[];
  readonly srcAccessMask: readonly Names.VkAccessFlagBits2[];
  readonly dstStageMask: readonly Names.VkPipelineStageFlagBits2[];
  readonly dstAccessMask: readonly Names.VkAccessFlagBits2[];
}

export interface VkBufferMemoryBarrier2 {
  readonly sType: 'VK_STRUCTURE_TYPE_BUFFER_MEMORY_BARRIER_2';
  readonly pNext: readonly never[];
  readonly srcStageMask: readonly Names.VkPipelineStageFlagBits2[];
  readonly srcAccessMask: readonly Names.VkAccessFlagBits2[];
  readonly dstStageMask: readonly Names.VkPipelineStageFlagBits2[];
  readonly dstAccessMask: readonly Names.VkAccessFlagBits2[];
  readonly srcQueueFamilyIndex: number;
  readonly dstQueueFamilyIndex: number;
  readonly buffer: Names.VkBuffer;
  readonly offset: bigint;
  readonly size: bigint;
}

export interface VkImageMemoryBarrier2 {
  readonly sType: 'VK_STRUCTURE_TYPE_IMAGE_MEMORY_BARRIER_2';
  readonly pNext: readonly never[];
  readonly srcStageMask: readonly Names.VkPipelineStageFlagBits2[];
  readonly srcAccessMask: readonly Names.VkAccessFlagBits2[];
  readonly dstStageMask: readonly Names.VkPipelineStageFlagBits2[];
  readonly dstAccessMask: readonly Names.VkAccessFlagBits2[];
  readonly oldLayout: Names.VkImageLayout;
  readonly newLayout: Names.VkImageLayout;
  readonly srcQueueFamilyIndex: number;
  readonly dstQueueFamilyIndex: number;
  readonly image: Names.VkImage;
  readonly subresourceRange: VkImageSubresourceRange;
}

export interface VkTensorMemoryBarrierARM {
  readonly sType: 'VK_STRUCTURE_TYPE_TENSOR_MEMORY_BARRIER_ARM';
  readonly pNext: readonly never[];
  readonly srcStageMask: readonly Names.VkPipelineStageFlagBits2[];
  readonly srcAccessMask: readonly Names.VkAccessFlagBits2[];
  readonly dstStageMask: readonly Names.VkPipelineStageFlagBits2[];
  readonly dstAccessMask: readonly Names.VkAccessFlagBits2[];
  readonly srcQueueFamilyIndex: number;
  readonly dstQueueFamilyIndex: number;
  readonly tensor: Names.VkTensorARM;
}

export interface VkTensorDependencyInfoARM {
  readonly sType: 'VK_STRUCTURE_TYPE_TENSOR_DEPENDENCY_INFO_ARM';
  readonly pNext: readonly never[];
  readonly tensorMemoryBarrierCount: number;
  readonly pTensorMemoryBarriers: readonly VkTensorMemoryBarrierARM[];
}

export interface VkWriteDescriptorSet {
  readonly sType: 'VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET';
  readonly pNext: readonly (VkWriteDescriptorSetInlineUniformBlock | VkWriteDescriptorSetTensorARM)[];
  readonly dstSet: Names.VkDescriptorSet | null;
  readonly dstBinding: number;
  readonly dstArrayElement: number;
  readonly descriptorCount: number;
  readonly descriptorType: Names.VkDescriptorType;
  readonly pImageInfo: readonly VkDescriptorImageInfo[] | null;
  readonly pBufferInfo: readonly VkDescriptorBufferInfo[] | null;
  readonly pTexelBufferView: readonly (Names.VkBufferView | null)[] | null;
}

export interface VkDescriptorImageInfo {
  readonly sampler: Names.VkSampler | null;
  readonly imageView: Names.VkImageView | null;
  readonly imageLayout: Names.VkImageLayout;
}

export interface VkDescriptorBufferInfo {
  readonly buffer: Names.VkBuffer | null;
  readonly offset: bigint;
  readonly range: bigint;
}

export interface VkWriteDescriptorSetInlineUniformBlock {
  readonly sType: 'VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET_INLINE_UNIFORM_BLOCK';
  readonly pNext: readonly never[];
  readonly dataSize: number;
  readonly pData: Uint8Array;
}

export interface VkWriteDescriptorSetTensorARM {
  readonly sType: 'VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET_TENSOR_ARM';
  readonly pNext: readonly never[];
  readonly tensorViewCount: number;
  readonly pTensorViews: readonly (Names.VkTensorViewARM | null)[];
}

export interface VkBufferCreateInfo {
  readonly sType: 'VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO';
  readonly pNext: readonly (
    | VkExternalMemoryBufferCreateInfo
    | VkBufferOpaqueCaptureAddressCreateInfo
    | VkOpaqueCaptureDescriptorDataCreateInfoEXT
    | VkBufferCollectionBufferCreateInfoFUCHSIA
  )[];
  readonly flags: readonly Names.VkBufferCreateFlagBits[];
  readonly size: bigint;
  readonly usage: readonly Names.VkBufferUsageFlagBits[];
  readonly sharingMode: Names.VkSharingMode;
  readonly queueFamilyIndexCount: number;
  readonly pQueueFamilyIndices: readonly number[] | null;
}

export interface VkExternalMemoryBufferCreateInfo {
  readonly sType: 'VK_STRUCTURE_TYPE_EXTERNAL_MEMORY_BUFFER_CREATE_INFO';
  readonly pNext: readonly never[];
  readonly handleTypes: readonly Names.VkExternalMemoryHandleTypeFlagBits[];
}

export interface VkBufferOpaqueCaptureAddressCreateInfo {
  readonly sType: 'VK_STRUCTURE_TYPE_BUFFER_OPAQUE_CAPTURE_ADDRESS_CREATE_INFO';
  readonly pNext: readonly never[];
  readonly opaqueCaptureAddress: bigint;
}

export interface VkOpaqueCaptureDescriptorDataCreateInfoEXT {
  readonly sType: 'VK_STRUCTURE_TYPE_OPAQUE_CAPTURE_DESCRIPTOR_DATA_CREATE_INFO_EXT';
  readonly pNext: readonly never[];
  readonly opaqueCaptureDescriptorData: Uint8Array;
}

export interface VkBufferCollectionBufferCreateInfoFUCHSIA {
  readonly sType: 'VK_STRUCTURE_TYPE_BUFFER_COLLECTION_BUFFER_CREATE_INFO_FUCHSIA';
  readonly pNext: readonly never[];
  readonly collection: Names.VkBufferCollectionFUCHSIA;
  readonly index: number;
}

export interface VkBufferCollectionCreateInfoFUCHSIA {
  readonly sType: 'VK_STRUCTURE_TYPE_BUFFER_COLLECTION_CREATE_INFO_FUCHSIA';
  readonly pNext: readonly never[];
  readonly collectionToken: number;
}

export interface VkBufferViewCreateInfo {
  readonly sType: 'VK_STRUCTURE_TYPE_BUFFER_VIEW_CREATE_INFO';
  readonly pNext: readonly never[];
  readonly flags: readonly Names.VkBufferViewCreateFlags[];
  readonly buffer: Names.VkBuffer;
  readonly format: Names.VkFormat;
  readonly offset: bigint;
  readonly range: bigint;
}

export interface VkCommandPoolCreateInfo {
  readonly sType: 'VK_STRUCTURE_TYPE_COMMAND_POOL_CREATE_INFO';
  readonly pNext: readonly never[];
  readonly flags: readonly Names.VkCommandPoolCreateFlagBits[];
  readonly queueFamilyIndex: number;
}

export interface VkComputePipelineCreateInfo {
  readonly sType: 'VK_STRUCTURE_TYPE_COMPUTE_PIPELINE_CREATE_INFO';
  readonly pNext: readonly VkPipelineCreationFeedbackCreateInfo[];
  readonly flags: readonly Names.VkPipelineCreateFlagBits[];
  readonly stage: VkPipelineShaderStageCreateInfo;
  readonly layout: Names.VkPipelineLayout | null;
  readonly basePipelineHandle: Names.VkPipeline | null;
  readonly basePipelineIndex: number;
}

export interface VkPipelineShaderStageCreateInfo {
  readonly sType: 'VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO';
  readonly pNext: readonly (
    VkShaderModuleCreateInfo | VkDebugUtilsObjectNameInfoEXT | VkPipelineShaderStageRequiredSubgroupSizeCreateInfo
  )[];
  readonly flags: readonly Names.VkPipelineShaderStageCreateFlagBits[];
  readonly stage: Names.VkShaderStageFlagBits;
  readonly module: Names.VkShaderModule | null;
  readonly pName: string;
  readonly pSpecializationInfo: VkSpecializationInfo | null;
}

export interface VkSpecializationInfo {
  readonly mapEntryCount: number;
  readonly pMapEntries: readonly VkSpecializationMapEntry[];
  readonly dataSize: bigint;
  readonly pData: Uint8Array;
}

export interface VkSpecializationMapEntry {
  readonly constantID: number;
  readonly offset: number;
  readonly size: bigint;
}

export interface VkShaderModuleCreateInfo {
  readonly sType: 'VK_STRUCTURE_TYPE_SHADER_MODULE_CREATE_INFO';
  readonly pNext: readonly never[];
  readonly flags: readonly Names.VkShaderModuleCreateFlags[];
  readonly codeSize: bigint;
  readonly pCode: Uint8Array;
}

export interface VkDebugUtilsObjectNameInfoEXT {
  readonly sType: 'VK_STRUCTURE_TYPE_DEBUG_UTILS_OBJECT_NAME_INFO_EXT';
  readonly pNext: readonly never[];
  readonly objectType: Names.VkObjectType;
  readonly objectHandle: Handle | null;
  readonly pObjectName: string | null;
}

export interface VkPipelineShaderStageRequiredSubgroupSizeCreateInfo {
  readonly sType: 'VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_REQUIRED_SUBGROUP_SIZE_CREATE_INFO';
  readonly pNext: readonly never[];
  readonly requiredSubgroupSize: number;
}

export interface VkPipelineCreationFeedbackCreateInfo {
  readonly sType: 'VK_STRUCTURE_TYPE_PIPELINE_CREATION_FEEDBACK_CREATE_INFO';
  readonly pNext: readonly never[];
  readonly pPipelineCreationFeedback: VkPipelineCreationFeedback;
  readonly pipelineStageCreationFeedbackCount: number;
  readonly pPipelineStageCreationFeedbacks: readonly VkPipelineCreationFeedback[];
}

export interface VkPipelineCreationFeedback {
  readonly flags: readonly Names.VkPipelineCreationFeedbackFlagBits[];
  readonly duration: bigint;
}

export interface VkDescriptorPoolCreateInfo {
  readonly sType: 'VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_CREATE_INFO';
  readonly pNext: readonly VkDescriptorPoolInlineUniformBlockCreateInfo[];
  readonly flags: readonly Names.VkDescriptorPoolCreateFlagBits[];
  readonly maxSets: number;
  readonly poolSizeCount: number;
  readonly pPoolSizes: readonly VkDescriptorPoolSize[];
}

export interface VkDescriptorPoolSize {
  readonly type: Names.VkDescriptorType;
  readonly descriptorCount: number;
}

export interface VkDescriptorPoolInlineUniformBlockCreateInfo {
  readonly sType: 'VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_INLINE_UNIFORM_BLOCK_CREATE_INFO';
  readonly pNext: readonly never[];
  readonly maxInlineUniformBlockBindings: number;
}

export interface VkDescriptorSetLayoutCreateInfo {
  readonly sType: 'VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_CREATE_INFO';
  readonly pNext: readonly VkDescriptorSetLayoutBindingFlagsCreateInfo[];
  readonly flags: readonly Names.VkDescriptorSetLayoutCreateFlagBits[];
  readonly bindingCount: number;
  readonly pBindings: readonly VkDescriptorSetLayoutBinding[];
}

export interface VkDescriptorSetLayoutBinding {
  readonly binding: number;
  readonly descriptorType: Names.VkDescriptorType;
  readonly descriptorCount: number;
  readonly stageFlags: readonly Names.VkShaderStageFlagBits[];
  readonly pImmutableSamplers: readonly (Names.VkSampler | null)[] | null;
}

export interface VkDescriptorSetLayoutBindingFlagsCreateInfo {
  readonly sType: 'VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_BINDING_FLAGS_CREATE_INFO';
  readonly pNext: readonly never[];
  readonly bindingCount: number;
  readonly pBindingFlags: readonly (readonly Names.VkDescriptorBindingFlagBits[])[];
}

export interface VkDeviceCreateInfo {
  readonly sType: 'VK_STRUCTURE_TYPE_DEVICE_CREATE_INFO';
  readonly pNext: readonly (
    | VkDevicePrivateDataCreateInfo
    | VkPhysicalDevicePrivateDataFeatures
    | VkPhysicalDeviceFeatures2
    | VkPhysicalDeviceVariablePointersFeatures
    | VkPhysicalDeviceMultiviewFeatures
    | VkPhysicalDevice16BitStorageFeatures
    | VkPhysicalDeviceShaderSubgroupExtendedTypesFeatures
    | VkPhysicalDeviceSamplerYcbcrConversionFeatures
    | VkPhysicalDeviceProtectedMemoryFeatures
    | VkPhysicalDeviceInlineUniformBlockFeatures
    | VkPhysicalDeviceMaintenance4Features
    | VkPhysicalDeviceShaderDrawParametersFeatures
    | VkPhysicalDeviceShaderFloat16Int8Features
    | VkPhysicalDeviceHostQueryResetFeatures
    | VkPhysicalDeviceDescriptorIndexingFeatures
    | VkPhysicalDeviceTimelineSemaphoreFeatures
    | VkPhysicalDevice8BitStorageFeatures
    | VkPhysicalDeviceVulkanMemoryModelFeatures
    | VkPhysicalDeviceShaderAtomicInt64Features
    | VkPhysicalDeviceScalarBlockLayoutFeatures
    | VkPhysicalDeviceUniformBufferStandardLayoutFeatures
    | VkPhysicalDeviceBufferDeviceAddressFeatures
    | VkPhysicalDeviceImagelessFramebufferFeatures
    | VkPhysicalDeviceTextureCompressionASTCHDRFeatures
    | VkPhysicalDeviceSeparateDepthStencilLayoutsFeatures
    | VkPhysicalDeviceShaderDemoteToHelperInvocationFeatures
    | VkPhysicalDeviceSubgroupSizeControlFeatures
    | VkPhysicalDevicePipelineCreationCacheControlFeatures
    | VkPhysicalDeviceVulkan11Features
    | VkPhysicalDeviceVulkan12Features
    | VkPhysicalDeviceVulkan13Features
    | VkPhysicalDeviceCustomBorderColorFeaturesEXT
    | VkPhysicalDeviceZeroInitializeWorkgroupMemoryFeatures
    | VkPhysicalDeviceRobustness2FeaturesKHR
    | VkPhysicalDeviceImageRobustnessFeatures
    | VkPhysicalDeviceShaderTerminateInvocationFeatures
    | VkPhysicalDeviceSynchronization2Features
    | VkPhysicalDeviceDescriptorBufferFeaturesEXT
    | VkPhysicalDeviceShaderIntegerDotProductFeatures
    | VkPhysicalDeviceDynamicRenderingFeatures
    | VkPhysicalDeviceShaderBfloat16FeaturesKHR
    | VkPhysicalDeviceTensorFeaturesARM
    | VkPhysicalDeviceDescriptorBufferTensorFeaturesARM
    | VkPhysicalDeviceShaderFloat8FeaturesEXT
    | VkDeviceGroupDeviceCreateInfo
  )[];
  readonly flags: readonly Names.VkDeviceCreateFlags[];
  readonly queueCreateInfoCount: number;
  readonly pQueueCreateInfos: readonly VkDeviceQueueCreateInfo[];
  readonly enabledLayerCount: number;
  readonly ppEnabledLayerNames: readonly string[] | null;
  readonly enabledExtensionCount: number;
  readonly ppEnabledExtensionNames: readonly string[];
  readonly pEnabledFeatures: VkPhysicalDeviceFeatures | null;
}

export interface VkDeviceQueueCreateInfo {
  readonly sType: 'VK_STRUCTURE_TYPE_DEVICE_QUEUE_CREATE_INFO';
  readonly pNext: readonly never[];
  readonly flags: readonly Names.VkDeviceQueueCreateFlagBits[];
  readonly queueFamilyIndex: number;
  readonly queueCount: number;
  readonly pQueuePriorities: readonly number[];
}

export interface VkPhysicalDeviceFeatures {
  readonly robustBufferAccess: boolean;
  readonly fullDrawIndexUint32: boolean;
  readonly imageCubeArray: boolean;
  readonly independentBlend: boolean;
  readonly geometryShader: boolean;
  readonly tessellationShader: boolean;
  readonly sampleRateShading: boolean;
  readonly dualSrcBlend: boolean;
  readonly logicOp: boolean;
  readonly multiDrawIndirect: boolean;
  readonly drawIndirectFirstInstance: boolean;
  readonly depthClamp: boolean;
  readonly depthBiasClamp: boolean;
  readonly fillModeNonSolid: boolean;
  readonly depthBounds: boolean;
  readonly wideLines: boolean;
  readonly largePoints: boolean;
  readonly alphaToOne: boolean;
  readonly multiViewport: boolean;
  readonly samplerAnisotropy: boolean;
  readonly textureCompressionETC2: boolean;
  readonly textureCompressionASTC_LDR: boolean;
  readonly textureCompressionBC: boolean;
  readonly occlusionQueryPrecise: boolean;
  readonly pipelineStatisticsQuery: boolean;
  readonly vertexPipelineStoresAndAtomics: boolean;
  readonly fragmentStoresAndAtomics: boolean;
  readonly shaderTessellationAndGeometryPointSize: boolean;
  readonly shaderImageGatherExtended: boolean;
  readonly shaderStorageImageExtendedFormats: boolean;
  readonly shaderStorageImageMultisample: boolean;
  readonly shaderStorageImageReadWithoutFormat: boolean;
  readonly shaderStorageImageWriteWithoutFormat: boolean;
  readonly shaderUniformBufferArrayDynamicIndexing: boolean;
  readonly shaderSampledImageArrayDynamicIndexing: boolean;
  readonly shaderStorageBufferArrayDynamicIndexing: boolean;
  readonly shaderStorageImageArrayDynamicIndexing: boolean;
  readonly shaderClipDistance: boolean;
  readonly shaderCullDistance: boolean;
  readonly shaderFloat64: boolean;
  readonly shaderInt64: boolean;
  readonly shaderInt16: boolean;
  readonly shaderResourceResidency: boolean;
  readonly shaderResourceMinLod: boolean;
  readonly sparseBinding: boolean;
  readonly sparseResidencyBuffer: boolean;
  readonly sparseResidencyImage2D: boolean;
  readonly sparseResidencyImage3D: boolean;
  readonly sparseResidency2Samples: boolean;
  readonly sparseResidency4Samples: boolean;
  readonly sparseResidency8Samples: boolean;
  readonly sparseResidency16Samples: boolean;
  readonly sparseResidencyAliased: boolean;
  readonly variableMultisampleRate: boolean;
  readonly inheritedQueries: boolean;
}

export interface VkDevicePrivateDataCreateInfo {
  readonly sType: 'VK_STRUCTURE_TYPE_DEVICE_PRIVATE_DATA_CREATE_INFO';
  readonly pNext: readonly never[];
  readonly privateDataSlotRequestCount: number;
}

export interface VkPhysicalDevicePrivateDataFeatures {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PRIVATE_DATA_FEATURES';
  readonly pNext: readonly never[];
  readonly privateData: boolean;
}

export interface VkPhysicalDeviceFeatures2 {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_FEATURES_2';
  readonly pNext: readonly (
    | VkPhysicalDevicePrivateDataFeatures
    | VkPhysicalDeviceVariablePointersFeatures
    | VkPhysicalDeviceMultiviewFeatures
    | VkPhysicalDevice16BitStorageFeatures
    | VkPhysicalDeviceShaderSubgroupExtendedTypesFeatures
    | VkPhysicalDeviceSamplerYcbcrConversionFeatures
    | VkPhysicalDeviceProtectedMemoryFeatures
    | VkPhysicalDeviceInlineUniformBlockFeatures
    | VkPhysicalDeviceMaintenance4Features
    | VkPhysicalDeviceShaderDrawParametersFeatures
    | VkPhysicalDeviceShaderFloat16Int8Features
    | VkPhysicalDeviceHostQueryResetFeatures
    | VkPhysicalDeviceDescriptorIndexingFeatures
    | VkPhysicalDeviceTimelineSemaphoreFeatures
    | VkPhysicalDevice8BitStorageFeatures
    | VkPhysicalDeviceVulkanMemoryModelFeatures
    | VkPhysicalDeviceShaderAtomicInt64Features
    | VkPhysicalDeviceScalarBlockLayoutFeatures
    | VkPhysicalDeviceUniformBufferStandardLayoutFeatures
    | VkPhysicalDeviceBufferDeviceAddressFeatures
    | VkPhysicalDeviceImagelessFramebufferFeatures
    | VkPhysicalDeviceTextureCompressionASTCHDRFeatures
    | VkPhysicalDeviceSeparateDepthStencilLayoutsFeatures
    | VkPhysicalDeviceShaderDemoteToHelperInvocationFeatures
    | VkPhysicalDeviceSubgroupSizeControlFeatures
    | VkPhysicalDevicePipelineCreationCacheControlFeatures
    | VkPhysicalDeviceVulkan11Features
    | VkPhysicalDeviceVulkan12Features
    | VkPhysicalDeviceVulkan13Features
    | VkPhysicalDeviceCustomBorderColorFeaturesEXT
    | VkPhysicalDeviceZeroInitializeWorkgroupMemoryFeatures
    | VkPhysicalDeviceRobustness2FeaturesKHR
    | VkPhysicalDeviceImageRobustnessFeatures
    | VkPhysicalDeviceShaderTerminateInvocationFeatures
    | VkPhysicalDeviceSynchronization2Features
    | VkPhysicalDeviceDescriptorBufferFeaturesEXT
    | VkPhysicalDeviceShaderIntegerDotProductFeatures
    | VkPhysicalDeviceDynamicRenderingFeatures
    | VkPhysicalDeviceShaderBfloat16FeaturesKHR
    | VkPhysicalDeviceTensorFeaturesARM
    | VkPhysicalDeviceDescriptorBufferTensorFeaturesARM
    | VkPhysicalDeviceShaderFloat8FeaturesEXT
  )[];
  readonly features: VkPhysicalDeviceFeatures;
}

export interface VkPhysicalDeviceVariablePointersFeatures {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VARIABLE_POINTERS_FEATURES';
  readonly pNext: readonly never[];
  readonly variablePointersStorageBuffer: boolean;
  readonly variablePointers: boolean;
}

export interface VkPhysicalDeviceMultiviewFeatures {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MULTIVIEW_FEATURES';
  readonly pNext: readonly never[];
  readonly multiview: boolean;
  readonly multiviewGeometryShader: boolean;
  readonly multiviewTessellationShader: boolean;
}

export interface VkPhysicalDevice16BitStorageFeatures {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_16BIT_STORAGE_FEATURES';
  readonly pNext: readonly never[];
  readonly storageBuffer16BitAccess: boolean;
  readonly uniformAndStorageBuffer16BitAccess: boolean;
  readonly storagePushConstant16: boolean;
  readonly storageInputOutput16: boolean;
}

export interface VkPhysicalDeviceShaderSubgroupExtendedTypesFeatures {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_SUBGROUP_EXTENDED_TYPES_FEATURES';
  readonly pNext: readonly never[];
  readonly shaderSubgroupExtendedTypes: boolean;
}

export interface VkPhysicalDeviceSamplerYcbcrConversionFeatures {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SAMPLER_YCBCR_CONVERSION_FEATURES';
  readonly pNext: readonly never[];
  readonly samplerYcbcrConversion: boolean;
}

export interface VkPhysicalDeviceProtectedMemoryFeatures {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PROTECTED_MEMORY_FEATURES';
  readonly pNext: readonly never[];
  readonly protectedMemory: boolean;
}

export interface VkPhysicalDeviceInlineUniformBlockFeatures {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_INLINE_UNIFORM_BLOCK_FEATURES';
  readonly pNext: readonly never[];
  readonly inlineUniformBlock: boolean;
  readonly descriptorBindingInlineUniformBlockUpdateAfterBind: boolean;
}

export interface VkPhysicalDeviceMaintenance4Features {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MAINTENANCE_4_FEATURES';
  readonly pNext: readonly never[];
  readonly maintenance4: boolean;
}

export interface VkPhysicalDeviceShaderDrawParametersFeatures {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_DRAW_PARAMETERS_FEATURES';
  readonly pNext: readonly never[];
  readonly shaderDrawParameters: boolean;
}

export interface VkPhysicalDeviceShaderFloat16Int8Features {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_FLOAT16_INT8_FEATURES';
  readonly pNext: readonly never[];
  readonly shaderFloat16: boolean;
  readonly shaderInt8: boolean;
}

export interface VkPhysicalDeviceHostQueryResetFeatures {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_HOST_QUERY_RESET_FEATURES';
  readonly pNext: readonly never[];
  readonly hostQueryReset: boolean;
}

export interface VkPhysicalDeviceDescriptorIndexingFeatures {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DESCRIPTOR_INDEXING_FEATURES';
  readonly pNext: readonly never[];
  readonly shaderInputAttachmentArrayDynamicIndexing: boolean;
  readonly shaderUniformTexelBufferArrayDynamicIndexing: boolean;
  readonly shaderStorageTexelBufferArrayDynamicIndexing: boolean;
  readonly shaderUniformBufferArrayNonUniformIndexing: boolean;
  readonly shaderSampledImageArrayNonUniformIndexing: boolean;
  readonly shaderStorageBufferArrayNonUniformIndexing: boolean;
  readonly shaderStorageImageArrayNonUniformIndexing: boolean;
  readonly shaderInputAttachmentArrayNonUniformIndexing: boolean;
  readonly shaderUniformTexelBufferArrayNonUniformIndexing: boolean;
  readonly shaderStorageTexelBufferArrayNonUniformIndexing: boolean;
  readonly descriptorBindingUniformBufferUpdateAfterBind: boolean;
  readonly descriptorBindingSampledImageUpdateAfterBind: boolean;
  readonly descriptorBindingStorageImageUpdateAfterBind: boolean;
  readonly descriptorBindingStorageBufferUpdateAfterBind: boolean;
  readonly descriptorBindingUniformTexelBufferUpdateAfterBind: boolean;
  readonly descriptorBindingStorageTexelBufferUpdateAfterBind: boolean;
  readonly descriptorBindingUpdateUnusedWhilePending: boolean;
  readonly descriptorBindingPartiallyBound: boolean;
  readonly descriptorBindingVariableDescriptorCount: boolean;
  readonly runtimeDescriptorArray: boolean;
}

export interface VkPhysicalDeviceTimelineSemaphoreFeatures {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_TIMELINE_SEMAPHORE_FEATURES';
  readonly pNext: readonly never[];
  readonly timelineSemaphore: boolean;
}

export interface VkPhysicalDevice8BitStorageFeatures {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_8BIT_STORAGE_FEATURES';
  readonly pNext: readonly never[];
  readonly storageBuffer8BitAccess: boolean;
  readonly uniformAndStorageBuffer8BitAccess: boolean;
  readonly storagePushConstant8: boolean;
}

export interface VkPhysicalDeviceVulkanMemoryModelFeatures {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_MEMORY_MODEL_FEATURES';
  readonly pNext: readonly never[];
  readonly vulkanMemoryModel: boolean;
  readonly vulkanMemoryModelDeviceScope: boolean;
  readonly vulkanMemoryModelAvailabilityVisibilityChains: boolean;
}

export interface VkPhysicalDeviceShaderAtomicInt64Features {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_ATOMIC_INT64_FEATURES';
  readonly pNext: readonly never[];
  readonly shaderBufferInt64Atomics: boolean;
  readonly shaderSharedInt64Atomics: boolean;
}

export interface VkPhysicalDeviceScalarBlockLayoutFeatures {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SCALAR_BLOCK_LAYOUT_FEATURES';
  readonly pNext: readonly never[];
  readonly scalarBlockLayout: boolean;
}

export interface VkPhysicalDeviceUniformBufferStandardLayoutFeatures {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_UNIFORM_BUFFER_STANDARD_LAYOUT_FEATURES';
  readonly pNext: readonly never[];
  readonly uniformBufferStandardLayout: boolean;
}

export interface VkPhysicalDeviceBufferDeviceAddressFeatures {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_BUFFER_DEVICE_ADDRESS_FEATURES';
  readonly pNext: readonly never[];
  readonly bufferDeviceAddress: boolean;
  readonly bufferDeviceAddressCaptureReplay: boolean;
  readonly bufferDeviceAddressMultiDevice: boolean;
}

export interface VkPhysicalDeviceImagelessFramebufferFeatures {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_IMAGELESS_FRAMEBUFFER_FEATURES';
  readonly pNext: readonly never[];
  readonly imagelessFramebuffer: boolean;
}

export interface VkPhysicalDeviceTextureCompressionASTCHDRFeatures {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_TEXTURE_COMPRESSION_ASTC_HDR_FEATURES';
  readonly pNext: readonly never[];
  readonly textureCompressionASTC_HDR: boolean;
}

export interface VkPhysicalDeviceSeparateDepthStencilLayoutsFeatures {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SEPARATE_DEPTH_STENCIL_LAYOUTS_FEATURES';
  readonly pNext: readonly never[];
  readonly separateDepthStencilLayouts: boolean;
}

export interface VkPhysicalDeviceShaderDemoteToHelperInvocationFeatures {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_DEMOTE_TO_HELPER_INVOCATION_FEATURES';
  readonly pNext: readonly never[];
  readonly shaderDemoteToHelperInvocation: boolean;
}

export interface VkPhysicalDeviceSubgroupSizeControlFeatures {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SUBGROUP_SIZE_CONTROL_FEATURES';
  readonly pNext: readonly never[];
  readonly subgroupSizeControl: boolean;
  readonly computeFullSubgroups: boolean;
}

export interface VkPhysicalDevicePipelineCreationCacheControlFeatures {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PIPELINE_CREATION_CACHE_CONTROL_FEATURES';
  readonly pNext: readonly never[];
  readonly pipelineCreationCacheControl: boolean;
}

export interface VkPhysicalDeviceVulkan11Features {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_1_FEATURES';
  readonly pNext: readonly never[];
  readonly storageBuffer16BitAccess: boolean;
  readonly uniformAndStorageBuffer16BitAccess: boolean;
  readonly storagePushConstant16: boolean;
  readonly storageInputOutput16: boolean;
  readonly multiview: boolean;
  readonly multiviewGeometryShader: boolean;
  readonly multiviewTessellationShader: boolean;
  readonly variablePointersStorageBuffer: boolean;
  readonly variablePointers: boolean;
  readonly protectedMemory: boolean;
  readonly samplerYcbcrConversion: boolean;
  readonly shaderDrawParameters: boolean;
}

export interface VkPhysicalDeviceVulkan12Features {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_2_FEATURES';
  readonly pNext: readonly never[];
  readonly samplerMirrorClampToEdge: boolean;
  readonly drawIndirectCount: boolean;
  readonly storageBuffer8BitAccess: boolean;
  readonly uniformAndStorageBuffer8BitAccess: boolean;
  readonly storagePushConstant8: boolean;
  readonly shaderBufferInt64Atomics: boolean;
  readonly shaderSharedInt64Atomics: boolean;
  readonly shaderFloat16: boolean;
  readonly shaderInt8: boolean;
  readonly descriptorIndexing: boolean;
  readonly shaderInputAttachmentArrayDynamicIndexing: boolean;
  readonly shaderUniformTexelBufferArrayDynamicIndexing: boolean;
  readonly shaderStorageTexelBufferArrayDynamicIndexing: boolean;
  readonly shaderUniformBufferArrayNonUniformIndexing: boolean;
  readonly shaderSampledImageArrayNonUniformIndexing: boolean;
  readonly shaderStorageBufferArrayNonUniformIndexing: boolean;
  readonly shaderStorageImageArrayNonUniformIndexing: boolean;
  readonly shaderInputAttachmentArrayNonUniformIndexing: boolean;
  readonly shaderUniformTexelBufferArrayNonUniformIndexing: boolean;
  readonly shaderStorageTexelBufferArrayNonUniformIndexing: boolean;
  readonly descriptorBindingUniformBufferUpdateAfterBind: boolean;
  readonly descriptorBindingSampledImageUpdateAfterBind: boolean;
  readonly descriptorBindingStorageImageUpdateAfterBind: boolean;
  readonly descriptorBindingStorageBufferUpdateAfterBind: boolean;
  readonly descriptorBindingUniformTexelBufferUpdateAfterBind: boolean;
  readonly descriptorBindingStorageTexelBufferUpdateAfterBind: boolean;
  readonly descriptorBindingUpdateUnusedWhilePending: boolean;
  readonly descriptorBindingPartiallyBound: boolean;
  readonly descriptorBindingVariableDescriptorCount: boolean;
  readonly runtimeDescriptorArray: boolean;
  readonly samplerFilterMinmax: boolean;
  readonly scalarBlockLayout: boolean;
  readonly imagelessFramebuffer: boolean;
  readonly uniformBufferStandardLayout: boolean;
  readonly shaderSubgroupExtendedTypes: boolean;
  readonly separateDepthStencilLayouts: boolean;
  readonly hostQueryReset: boolean;
  readonly timelineSemaphore: boolean;
  readonly bufferDeviceAddress: boolean;
  readonly bufferDeviceAddressCaptureReplay: boolean;
  readonly bufferDeviceAddressMultiDevice: boolean;
  readonly vulkanMemoryModel: boolean;
  readonly vulkanMemoryModelDeviceScope: boolean;
  readonly vulkanMemoryModelAvailabilityVisibilityChains: boolean;
  readonly shaderOutputViewportIndex: boolean;
  readonly shaderOutputLayer: boolean;
  readonly subgroupBroadcastDynamicId: boolean;
}

export interface VkPhysicalDeviceVulkan13Features {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_3_FEATURES';
  readonly pNext: readonly never[];
  readonly robustImageAccess: boolean;
  readonly inlineUniformBlock: boolean;
  readonly descriptorBindingInlineUniformBlockUpdateAfterBind: boolean;
  readonly pipelineCreationCacheControl: boolean;
  readonly privateData: boolean;
  readonly shaderDemoteToHelperInvocation: boolean;
  readonly shaderTerminateInvocation: boolean;
  readonly subgroupSizeControl: boolean;
  readonly computeFullSubgroups: boolean;
  readonly synchronization2: boolean;
  readonly textureCompressionASTC_HDR: boolean;
  readonly shaderZeroInitializeWorkgroupMemory: boolean;
  readonly dynamicRendering: boolean;
  readonly shaderIntegerDotProduct: boolean;
  readonly maintenance4: boolean;
}

export interface VkPhysicalDeviceCustomBorderColorFeaturesEXT {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_CUSTOM_BORDER_COLOR_FEATURES_EXT';
  readonly pNext: readonly never[];
  readonly customBorderColors: boolean;
  readonly customBorderColorWithoutFormat: boolean;
}

export interface VkPhysicalDeviceZeroInitializeWorkgroupMemoryFeatures {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_ZERO_INITIALIZE_WORKGROUP_MEMORY_FEATURES';
  readonly pNext: readonly never[];
  readonly shaderZeroInitializeWorkgroupMemory: boolean;
}

export interface VkPhysicalDeviceRobustness2FeaturesKHR {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_ROBUSTNESS_2_FEATURES_KHR';
  readonly pNext: readonly never[];
  readonly robustBufferAccess2: boolean;
  readonly robustImageAccess2: boolean;
  readonly nullDescriptor: boolean;
}

export interface VkPhysicalDeviceImageRobustnessFeatures {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_IMAGE_ROBUSTNESS_FEATURES';
  readonly pNext: readonly never[];
  readonly robustImageAccess: boolean;
}

export interface VkPhysicalDeviceShaderTerminateInvocationFeatures {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_TERMINATE_INVOCATION_FEATURES';
  readonly pNext: readonly never[];
  readonly shaderTerminateInvocation: boolean;
}

export interface VkPhysicalDeviceSynchronization2Features {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SYNCHRONIZATION_2_FEATURES';
  readonly pNext: readonly never[];
  readonly synchronization2: boolean;
}

export interface VkPhysicalDeviceDescriptorBufferFeaturesEXT {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DESCRIPTOR_BUFFER_FEATURES_EXT';
  readonly pNext: readonly never[];
  readonly descriptorBuffer: boolean;
  readonly descriptorBufferCaptureReplay: boolean;
  readonly descriptorBufferImageLayoutIgnored: boolean;
  readonly descriptorBufferPushDescriptors: boolean;
}

export interface VkPhysicalDeviceShaderIntegerDotProductFeatures {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_INTEGER_DOT_PRODUCT_FEATURES';
  readonly pNext: readonly never[];
  readonly shaderIntegerDotProduct: boolean;
}

export interface VkPhysicalDeviceDynamicRenderingFeatures {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DYNAMIC_RENDERING_FEATURES';
  readonly pNext: readonly never[];
  readonly dynamicRendering: boolean;
}

export interface VkPhysicalDeviceShaderBfloat16FeaturesKHR {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_BFLOAT16_FEATURES_KHR';
  readonly pNext: readonly never[];
  readonly shaderBFloat16Type: boolean;
  readonly shaderBFloat16DotProduct: boolean;
  readonly shaderBFloat16CooperativeMatrix: boolean;
}

export interface VkPhysicalDeviceTensorFeaturesARM {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_TENSOR_FEATURES_ARM';
  readonly pNext: readonly never[];
  readonly tensorNonPacked: boolean;
  readonly shaderTensorAccess: boolean;
  readonly shaderStorageTensorArrayDynamicIndexing: boolean;
  readonly shaderStorageTensorArrayNonUniformIndexing: boolean;
  readonly descriptorBindingStorageTensorUpdateAfterBind: boolean;
  readonly tensors: boolean;
}

export interface VkPhysicalDeviceDescriptorBufferTensorFeaturesARM {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DESCRIPTOR_BUFFER_TENSOR_FEATURES_ARM';
  readonly pNext: readonly never[];
  readonly descriptorBufferTensorDescriptors: boolean;
}

export interface VkPhysicalDeviceShaderFloat8FeaturesEXT {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_FLOAT8_FEATURES_EXT';
  readonly pNext: readonly never[];
  readonly shaderFloat8: boolean;
  readonly shaderFloat8CooperativeMatrix: boolean;
}

export interface VkDeviceGroupDeviceCreateInfo {
  readonly sType: 'VK_STRUCTURE_TYPE_DEVICE_GROUP_DEVICE_CREATE_INFO';
  readonly pNext: readonly never[];
  readonly physicalDeviceCount: number;
  readonly pPhysicalDevices: readonly Names.VkPhysicalDevice[];
}

export interface VkFenceCreateInfo {
  readonly sType: 'VK_STRUCTURE_TYPE_FENCE_CREATE_INFO';
  readonly pNext: readonly VkExportFenceCreateInfo[];
  readonly flags: readonly Names.VkFenceCreateFlagBits[];
}

export interface VkExportFenceCreateInfo {
  readonly sType: 'VK_STRUCTURE_TYPE_EXPORT_FENCE_CREATE_INFO';
  readonly pNext: readonly never[];
  readonly handleTypes: readonly Names.VkExternalFenceHandleTypeFlagBits[];
}

export interface VkImageCreateInfo {
  readonly sType: 'VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO';
  readonly pNext: readonly (
    | VkOpaqueCaptureDescriptorDataCreateInfoEXT
    | VkExternalMemoryImageCreateInfo
    | VkImageFormatListCreateInfo
    | VkImageStencilUsageCreateInfo
    | VkBufferCollectionImageCreateInfoFUCHSIA
  )[];
  readonly flags: readonly Names.VkImageCreateFlagBits[];
  readonly imageType: Names.VkImageType;
  readonly format: Names.VkFormat;
  readonly extent: VkExtent3D;
  readonly mipLevels: number;
  readonly arrayLayers: number;
  readonly samples: Names.VkSampleCountFlagBits;
  readonly tiling: Names.VkImageTiling;
  readonly usage: readonly Names.VkImageUsageFlagBits[];
  readonly sharingMode: Names.VkSharingMode;
  readonly queueFamilyIndexCount: number;
  readonly pQueueFamilyIndices: readonly number[] | null;
  readonly initialLayout: Names.VkImageLayout;
}

export interface VkExternalMemoryImageCreateInfo {
  readonly sType: 'VK_STRUCTURE_TYPE_EXTERNAL_MEMORY_IMAGE_CREATE_INFO';
  readonly pNext: readonly never[];
  readonly handleTypes: readonly Names.VkExternalMemoryHandleTypeFlagBits[];
}

export interface VkImageFormatListCreateInfo {
  readonly sType: 'VK_STRUCTURE_TYPE_IMAGE_FORMAT_LIST_CREATE_INFO';
  readonly pNext: readonly never[];
  readonly viewFormatCount: number;
  readonly pViewFormats: readonly Names.VkFormat[];
}

export interface VkImageStencilUsageCreateInfo {
  readonly sType: 'VK_STRUCTURE_TYPE_IMAGE_STENCIL_USAGE_CREATE_INFO';
  readonly pNext: readonly never[];
  readonly stencilUsage: readonly Names.VkImageUsageFlagBits[];
}

export interface VkBufferCollectionImageCreateInfoFUCHSIA {
  readonly sType: 'VK_STRUCTURE_TYPE_BUFFER_COLLECTION_IMAGE_CREATE_INFO_FUCHSIA';
  readonly pNext: readonly never[];
  readonly collection: Names.VkBufferCollectionFUCHSIA;
  readonly index: number;
}

export interface VkImageViewCreateInfo {
  readonly sType: 'VK_STRUCTURE_TYPE_IMAGE_VIEW_CREATE_INFO';
  readonly pNext: readonly (
    VkOpaqueCaptureDescriptorDataCreateInfoEXT | VkImageViewUsageCreateInfo | VkSamplerYcbcrConversionInfo
  )[];
  readonly flags: readonly Names.VkImageViewCreateFlagBits[];
  readonly image: Names.VkImage;
  readonly viewType: Names.VkImageViewType;
  readonly format: Names.VkFormat;
  readonly components: VkComponentMapping;
  readonly subresourceRange: VkImageSubresourceRange;
}

export interface VkComponentMapping {
  readonly r: Names.VkComponentSwizzle;
  readonly g: Names.VkComponentSwizzle;
  readonly b: Names.VkComponentSwizzle;
  readonly a: Names.VkComponentSwizzle;
}

export interface VkImageViewUsageCreateInfo {
  readonly sType: 'VK_STRUCTURE_TYPE_IMAGE_VIEW_USAGE_CREATE_INFO';
  readonly pNext: readonly never[];
  readonly usage: readonly Names.VkImageUsageFlagBits[];
}

export interface VkSamplerYcbcrConversionInfo {
  readonly sType: 'VK_STRUCTURE_TYPE_SAMPLER_YCBCR_CONVERSION_INFO';
  readonly pNext: readonly never[];
  readonly conversion: Names.VkSamplerYcbcrConversion;
}

export interface VkInstanceCreateInfo {
  readonly sType: 'VK_STRUCTURE_TYPE_INSTANCE_CREATE_INFO';
  readonly pNext: readonly VkDebugUtilsMessengerCreateInfoEXT[];
  readonly flags: readonly Names.VkInstanceCreateFlagBits[];
  readonly pApplicationInfo: VkApplicationInfo | null;
  readonly enabledLayerCount: number;
  readonly ppEnabledLayerNames: readonly string[];
  readonly enabledExtensionCount: number;
  readonly ppEnabledExtensionNames: readonly string[];
}

export interface VkApplicationInfo {
  readonly sType: 'VK_STRUCTURE_TYPE_APPLICATION_INFO';
  readonly pNext: readonly never[];
  readonly pApplicationName: string | null;
  readonly applicationVersion: number;
  readonly pEngineName: string | null;
  readonly engineVersion: number;
  readonly apiVersion: number;
}

export interface VkDebugUtilsMessengerCreateInfoEXT {
  readonly sType: 'VK_STRUCTURE_TYPE_DEBUG_UTILS_MESSENGER_CREATE_INFO_EXT';
  readonly pNext: readonly never[];
  readonly flags: readonly Names.VkDebugUtilsMessengerCreateFlagsEXT[];
  readonly messageSeverity: readonly Names.VkDebugUtilsMessageSeverityFlagBitsEXT[];
  readonly messageType: readonly Names.VkDebugUtilsMessageTypeFlagBitsEXT[];
  readonly pfnUserCallback: unknown;
  readonly pUserData: unknown;
}

export interface VkPipelineCacheCreateInfo {
  readonly sType: 'VK_STRUCTURE_TYPE_PIPELINE_CACHE_CREATE_INFO';
  readonly pNext: readonly never[];
  readonly flags: readonly Names.VkPipelineCacheCreateFlagBits[];
  readonly initialDataSize: bigint;
  readonly pInitialData: Uint8Array;
}

export interface VkPipelineLayoutCreateInfo {
  readonly sType: 'VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO';
  readonly pNext: readonly never[];
  readonly flags: readonly Names.VkPipelineLayoutCreateFlagBits[];
  readonly setLayoutCount: number;
  readonly pSetLayouts: readonly (Names.VkDescriptorSetLayout | null)[];
  readonly pushConstantRangeCount: number;
  readonly pPushConstantRanges: readonly VkPushConstantRange[];
}

export interface VkPushConstantRange {
  readonly stageFlags: readonly Names.VkShaderStageFlagBits[];
  readonly offset: number;
  readonly size: number;
}

export interface VkSamplerCreateInfo {
  readonly sType: 'VK_STRUCTURE_TYPE_SAMPLER_CREATE_INFO';
  readonly pNext: readonly (
    | VkOpaqueCaptureDescriptorDataCreateInfoEXT
    | VkDebugUtilsObjectNameInfoEXT
    | VkSamplerYcbcrConversionInfo
    | VkSamplerReductionModeCreateInfo
    | VkSamplerCustomBorderColorCreateInfoEXT
  )[];
  readonly flags: readonly Names.VkSamplerCreateFlagBits[];
  readonly magFilter: Names.VkFilter;
  readonly minFilter: Names.VkFilter;
  readonly mipmapMode: Names.VkSamplerMipmapMode;
  readonly addressModeU: Names.VkSamplerAddressMode;
  readonly addressModeV: Names.VkSamplerAddressMode;
  readonly addressModeW: Names.VkSamplerAddressMode;
  readonly mipLodBias: number;
  readonly anisotropyEnable: boolean;
  readonly maxAnisotropy: number;
  readonly compareEnable: boolean;
  readonly compareOp: Names.VkCompareOp;
  readonly minLod: number;
  readonly maxLod: number;
  readonly borderColor: Names.VkBorderColor;
  readonly unnormalizedCoordinates: boolean;
}

export interface VkSamplerReductionModeCreateInfo {
  readonly sType: 'VK_STRUCTURE_TYPE_SAMPLER_REDUCTION_MODE_CREATE_INFO';
  readonly pNext: readonly never[];
  readonly reductionMode: Names.VkSamplerReductionMode;
}

export interface VkSamplerCustomBorderColorCreateInfoEXT {
  readonly sType: 'VK_STRUCTURE_TYPE_SAMPLER_CUSTOM_BORDER_COLOR_CREATE_INFO_EXT';
  readonly pNext: readonly never[];
  readonly customBorderColor: VkClearColorValue;
  readonly format: Names.VkFormat;
}

export interface VkSemaphoreCreateInfo {
  readonly sType: 'VK_STRUCTURE_TYPE_SEMAPHORE_CREATE_INFO';
  readonly pNext: readonly (VkExportSemaphoreCreateInfo | VkSemaphoreTypeCreateInfo)[];
  readonly flags: readonly Names.VkSemaphoreCreateFlags[];
}

export interface VkExportSemaphoreCreateInfo {
  readonly sType: 'VK_STRUCTURE_TYPE_EXPORT_SEMAPHORE_CREATE_INFO';
  readonly pNext: readonly never[];
  readonly handleTypes: readonly Names.VkExternalSemaphoreHandleTypeFlagBits[];
}

export interface VkSemaphoreTypeCreateInfo {
  readonly sType: 'VK_STRUCTURE_TYPE_SEMAPHORE_TYPE_CREATE_INFO';
  readonly pNext: readonly never[];
  readonly semaphoreType: Names.VkSemaphoreType;
  readonly initialValue: bigint;
}

export interface VkTensorCreateInfoARM {
  readonly sType: 'VK_STRUCTURE_TYPE_TENSOR_CREATE_INFO_ARM';
  readonly pNext: readonly (VkOpaqueCaptureDescriptorDataCreateInfoEXT | VkExternalMemoryTensorCreateInfoARM)[];
  readonly flags: readonly Names.VkTensorCreateFlagBitsARM[];
  readonly pDescription: VkTensorDescriptionARM;
  readonly sharingMode: Names.VkSharingMode;
  readonly queueFamilyIndexCount: number;
  readonly pQueueFamilyIndices: readonly number[] | null;
}

export interface VkTensorDescriptionARM {
  readonly sType: 'VK_STRUCTURE_TYPE_TENSOR_DESCRIPTION_ARM';
  readonly pNext: readonly never[];
  readonly tiling: Names.VkTensorTilingARM;
  readonly format: Names.VkFormat;
  readonly dimensionCount: number;
  readonly pDimensions: readonly bigint[];
  readonly pStrides: readonly bigint[] | null;
  readonly usage: readonly Names.VkTensorUsageFlagBitsARM[];
}

export interface VkExternalMemoryTensorCreateInfoARM {
  readonly sType: 'VK_STRUCTURE_TYPE_EXTERNAL_MEMORY_TENSOR_CREATE_INFO_ARM';
  readonly pNext: readonly never[];
  readonly handleTypes: readonly Names.VkExternalMemoryHandleTypeFlagBits[];
}

export interface VkTensorViewCreateInfoARM {
  readonly sType: 'VK_STRUCTURE_TYPE_TENSOR_VIEW_CREATE_INFO_ARM';
  readonly pNext: readonly VkOpaqueCaptureDescriptorDataCreateInfoEXT[];
  readonly flags: readonly Names.VkTensorViewCreateFlagBitsARM[];
  readonly tensor: Names.VkTensorARM;
  readonly format: Names.VkFormat;
}

export interface VkExtensionProperties {
  readonly extensionName: string;
  readonly specVersion: number;
}

export interface VkLayerProperties {
  readonly layerName: string;
  readonly specVersion: number;
  readonly implementationVersion: number;
  readonly description: string;
}

export interface VkPhysicalDeviceGroupProperties {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_GROUP_PROPERTIES';
  readonly pNext: readonly never[];
  readonly physicalDeviceCount: number;
  readonly physicalDevices: readonly Names.VkPhysicalDevice[];
  readonly subsetAllocation: boolean;
}

export interface VkMappedMemoryRange {
  readonly sType: 'VK_STRUCTURE_TYPE_MAPPED_MEMORY_RANGE';
  readonly pNext: readonly never[];
  readonly memory: Names.VkDeviceMemory;
  readonly offset: bigint;
  readonly size: bigint;
}

export interface VkBufferCollectionPropertiesFUCHSIA {
  readonly sType: 'VK_STRUCTURE_TYPE_BUFFER_COLLECTION_PROPERTIES_FUCHSIA';
  readonly pNext: readonly never[];
  readonly memoryTypeBits: number;
  readonly bufferCount: number;
  readonly createInfoIndex: number;
  readonly sysmemPixelFormat: bigint;
  readonly formatFeatures: readonly Names.VkFormatFeatureFlagBits[];
  readonly sysmemColorSpaceIndex: VkSysmemColorSpaceFUCHSIA;
  readonly samplerYcbcrConversionComponents: VkComponentMapping;
  readonly suggestedYcbcrModel: Names.VkSamplerYcbcrModelConversion;
  readonly suggestedYcbcrRange: Names.VkSamplerYcbcrRange;
  readonly suggestedXChromaOffset: Names.VkChromaLocation;
  readonly suggestedYChromaOffset: Names.VkChromaLocation;
}

export interface VkSysmemColorSpaceFUCHSIA {
  readonly sType: 'VK_STRUCTURE_TYPE_SYSMEM_COLOR_SPACE_FUCHSIA';
  readonly pNext: readonly never[];
  readonly colorSpace: number;
}

export interface VkBufferDeviceAddressInfo {
  readonly sType: 'VK_STRUCTURE_TYPE_BUFFER_DEVICE_ADDRESS_INFO';
  readonly pNext: readonly never[];
  readonly buffer: Names.VkBuffer;
}

export interface VkMemoryRequirements {
  readonly size: bigint;
  readonly alignment: bigint;
  readonly memoryTypeBits: number;
}

export interface VkBufferMemoryRequirementsInfo2 {
  readonly sType: 'VK_STRUCTURE_TYPE_BUFFER_MEMORY_REQUIREMENTS_INFO_2';
  readonly pNext: readonly never[];
  readonly buffer: Names.VkBuffer;
}

export interface VkMemoryRequirements2 {
  readonly sType: 'VK_STRUCTURE_TYPE_MEMORY_REQUIREMENTS_2';
  readonly pNext: readonly VkMemoryDedicatedRequirements[];
  readonly memoryRequirements: VkMemoryRequirements;
}

export interface VkMemoryDedicatedRequirements {
  readonly sType: 'VK_STRUCTURE_TYPE_MEMORY_DEDICATED_REQUIREMENTS';
  readonly pNext: readonly never[];
  readonly prefersDedicatedAllocation: boolean;
  readonly requiresDedicatedAllocation: boolean;
}

export interface VkBufferCaptureDescriptorDataInfoEXT {
  readonly sType: 'VK_STRUCTURE_TYPE_BUFFER_CAPTURE_DESCRIPTOR_DATA_INFO_EXT';
  readonly pNext: readonly never[];
  readonly buffer: Names.VkBuffer;
}

export interface VkDescriptorGetInfoEXT {
  readonly sType: 'VK_STRUCTURE_TYPE_DESCRIPTOR_GET_INFO_EXT';
  readonly pNext: readonly VkDescriptorGetTensorInfoARM[];
  readonly type: Names.VkDescriptorType;
  readonly data: VkDescriptorDataEXT;
}

export interface VkDescriptorDataEXT {
  readonly pSampler: Names.VkSampler | null;
  readonly pCombinedImageSampler: VkDescriptorImageInfo | null;
  readonly pInputAttachmentImage: VkDescriptorImageInfo | null;
  readonly pSampledImage: VkDescriptorImageInfo | null;
  readonly pStorageImage: VkDescriptorImageInfo | null;
  readonly pUniformTexelBuffer: VkDescriptorAddressInfoEXT | null;
  readonly pStorageTexelBuffer: VkDescriptorAddressInfoEXT | null;
  readonly pUniformBuffer: VkDescriptorAddressInfoEXT | null;
  readonly pStorageBuffer: VkDescriptorAddressInfoEXT | null;
  readonly accelerationStructure: bigint | null;
}

export interface VkDescriptorAddressInfoEXT {
  readonly sType: 'VK_STRUCTURE_TYPE_DESCRIPTOR_ADDRESS_INFO_EXT';
  readonly pNext: readonly never[];
  readonly address: bigint;
  readonly range: bigint;
  readonly format: Names.VkFormat;
}

export interface VkDescriptorGetTensorInfoARM {
  readonly sType: 'VK_STRUCTURE_TYPE_DESCRIPTOR_GET_TENSOR_INFO_ARM';
  readonly pNext: readonly never[];
  readonly tensorView: Names.VkTensorViewARM | null;
}

export interface VkDescriptorSetLayoutSupport {
  readonly sType: 'VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_SUPPORT';
  readonly pNext: readonly VkDescriptorSetVariableDescriptorCountLayoutSupport[];
  readonly supported: boolean;
}

export interface VkDescriptorSetVariableDescriptorCountLayoutSupport {
  readonly sType: 'VK_STRUCTURE_TYPE_DESCRIPTOR_SET_VARIABLE_DESCRIPTOR_COUNT_LAYOUT_SUPPORT';
  readonly pNext: readonly never[];
  readonly maxVariableDescriptorCount: number;
}

export interface VkDeviceBufferMemoryRequirements {
  readonly sType: 'VK_STRUCTURE_TYPE_DEVICE_BUFFER_MEMORY_REQUIREMENTS';
  readonly pNext: readonly never[];
  readonly pCreateInfo: VkBufferCreateInfo;
}

export interface VkDeviceImageMemoryRequirements {
  readonly sType: 'VK_STRUCTURE_TYPE_DEVICE_IMAGE_MEMORY_REQUIREMENTS';
  readonly pNext: readonly never[];
  readonly pCreateInfo: VkImageCreateInfo;
  readonly planeAspect: Names.VkImageAspectFlagBits | null;
}

export interface VkDeviceMemoryOpaqueCaptureAddressInfo {
  readonly sType: 'VK_STRUCTURE_TYPE_DEVICE_MEMORY_OPAQUE_CAPTURE_ADDRESS_INFO';
  readonly pNext: readonly never[];
  readonly memory: Names.VkDeviceMemory;
}

export interface VkDeviceQueueInfo2 {
  readonly sType: 'VK_STRUCTURE_TYPE_DEVICE_QUEUE_INFO_2';
  readonly pNext: readonly never[];
  readonly flags: readonly Names.VkDeviceQueueCreateFlagBits[];
  readonly queueFamilyIndex: number;
  readonly queueIndex: number;
}

export interface VkDeviceTensorMemoryRequirementsARM {
  readonly sType: 'VK_STRUCTURE_TYPE_DEVICE_TENSOR_MEMORY_REQUIREMENTS_ARM';
  readonly pNext: readonly never[];
  readonly pCreateInfo: VkTensorCreateInfoARM;
}

export interface VkImageMemoryRequirementsInfo2 {
  readonly sType: 'VK_STRUCTURE_TYPE_IMAGE_MEMORY_REQUIREMENTS_INFO_2';
  readonly pNext: readonly VkImagePlaneMemoryRequirementsInfo[];
  readonly image: Names.VkImage;
}

export interface VkImagePlaneMemoryRequirementsInfo {
  readonly sType: 'VK_STRUCTURE_TYPE_IMAGE_PLANE_MEMORY_REQUIREMENTS_INFO';
  readonly pNext: readonly never[];
  readonly planeAspect: Names.VkImageAspectFlagBits;
}

export interface VkImageCaptureDescriptorDataInfoEXT {
  readonly sType: 'VK_STRUCTURE_TYPE_IMAGE_CAPTURE_DESCRIPTOR_DATA_INFO_EXT';
  readonly pNext: readonly never[];
  readonly image: Names.VkImage;
}

export interface VkImageSubresource {
  readonly aspectMask: readonly Names.VkImageAspectFlagBits[];
  readonly mipLevel: number;
  readonly arrayLayer: number;
}

export interface VkSubresourceLayout {
  readonly offset: bigint;
  readonly size: bigint;
  readonly rowPitch: bigint;
  readonly arrayPitch: bigint;
  readonly depthPitch: bigint;
}

export interface VkImageViewCaptureDescriptorDataInfoEXT {
  readonly sType: 'VK_STRUCTURE_TYPE_IMAGE_VIEW_CAPTURE_DESCRIPTOR_DATA_INFO_EXT';
  readonly pNext: readonly never[];
  readonly imageView: Names.VkImageView;
}

export interface VkPhysicalDeviceExternalBufferInfo {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_EXTERNAL_BUFFER_INFO';
  readonly pNext: readonly never[];
  readonly flags: readonly Names.VkBufferCreateFlagBits[];
  readonly usage: readonly Names.VkBufferUsageFlagBits[];
  readonly handleType: Names.VkExternalMemoryHandleTypeFlagBits;
}

export interface VkExternalBufferProperties {
  readonly sType: 'VK_STRUCTURE_TYPE_EXTERNAL_BUFFER_PROPERTIES';
  readonly pNext: readonly never[];
  readonly externalMemoryProperties: VkExternalMemoryProperties;
}

export interface VkExternalMemoryProperties {
  readonly externalMemoryFeatures: readonly Names.VkExternalMemoryFeatureFlagBits[];
  readonly exportFromImportedHandleTypes: readonly Names.VkExternalMemoryHandleTypeFlagBits[];
  readonly compatibleHandleTypes: readonly Names.VkExternalMemoryHandleTypeFlagBits[];
}

export interface VkPhysicalDeviceExternalTensorInfoARM {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_EXTERNAL_TENSOR_INFO_ARM';
  readonly pNext: readonly never[];
  readonly flags: readonly Names.VkTensorCreateFlagBitsARM[];
  readonly pDescription: VkTensorDescriptionARM;
  readonly handleType: Names.VkExternalMemoryHandleTypeFlagBits;
}

export interface VkExternalTensorPropertiesARM {
  readonly sType: 'VK_STRUCTURE_TYPE_EXTERNAL_TENSOR_PROPERTIES_ARM';
  readonly pNext: readonly never[];
  readonly externalMemoryProperties: VkExternalMemoryProperties;
}

export interface VkFormatProperties {
  readonly linearTilingFeatures: readonly Names.VkFormatFeatureFlagBits[];
  readonly optimalTilingFeatures: readonly Names.VkFormatFeatureFlagBits[];
  readonly bufferFeatures: readonly Names.VkFormatFeatureFlagBits[];
}

export interface VkFormatProperties2 {
  readonly sType: 'VK_STRUCTURE_TYPE_FORMAT_PROPERTIES_2';
  readonly pNext: readonly (VkFormatProperties3 | VkTensorFormatPropertiesARM)[];
  readonly formatProperties: VkFormatProperties;
}

export interface VkFormatProperties3 {
  readonly sType: 'VK_STRUCTURE_TYPE_FORMAT_PROPERTIES_3';
  readonly pNext: readonly never[];
  readonly linearTilingFeatures: readonly Names.VkFormatFeatureFlagBits2[];
  readonly optimalTilingFeatures: readonly Names.VkFormatFeatureFlagBits2[];
  readonly bufferFeatures: readonly Names.VkFormatFeatureFlagBits2[];
}

export interface VkTensorFormatPropertiesARM {
  readonly sType: 'VK_STRUCTURE_TYPE_TENSOR_FORMAT_PROPERTIES_ARM';
  readonly pNext: readonly never[];
  readonly optimalTilingTensorFeatures: readonly Names.VkFormatFeatureFlagBits2[];
  readonly linearTilingTensorFeatures: readonly Names.VkFormatFeatureFlagBits2[];
}

export interface VkImageFormatProperties {
  readonly maxExtent: VkExtent3D;
  readonly maxMipLevels: number;
  readonly maxArrayLayers: number;
  readonly sampleCounts: readonly Names.VkSampleCountFlagBits[];
  readonly maxResourceSize: bigint;
}

export interface VkPhysicalDeviceImageFormatInfo2 {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_IMAGE_FORMAT_INFO_2';
  readonly pNext: readonly (
    VkImageFormatListCreateInfo | VkImageStencilUsageCreateInfo | VkPhysicalDeviceExternalImageFormatInfo
  )[];
  readonly format: Names.VkFormat;
  readonly type: Names.VkImageType;
  readonly tiling: Names.VkImageTiling;
  readonly usage: readonly Names.VkImageUsageFlagBits[];
  readonly flags: readonly Names.VkImageCreateFlagBits[];
}

export interface VkPhysicalDeviceExternalImageFormatInfo {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_EXTERNAL_IMAGE_FORMAT_INFO';
  readonly pNext: readonly never[];
  readonly handleType: Names.VkExternalMemoryHandleTypeFlagBits | null;
}

export interface VkImageFormatProperties2 {
  readonly sType: 'VK_STRUCTURE_TYPE_IMAGE_FORMAT_PROPERTIES_2';
  readonly pNext: readonly (VkExternalImageFormatProperties | VkSamplerYcbcrConversionImageFormatProperties)[];
  readonly imageFormatProperties: VkImageFormatProperties;
}

export interface VkExternalImageFormatProperties {
  readonly sType: 'VK_STRUCTURE_TYPE_EXTERNAL_IMAGE_FORMAT_PROPERTIES';
  readonly pNext: readonly never[];
  readonly externalMemoryProperties: VkExternalMemoryProperties;
}

export interface VkSamplerYcbcrConversionImageFormatProperties {
  readonly sType: 'VK_STRUCTURE_TYPE_SAMPLER_YCBCR_CONVERSION_IMAGE_FORMAT_PROPERTIES';
  readonly pNext: readonly never[];
  readonly combinedImageSamplerDescriptorCount: number;
}

export interface VkPhysicalDeviceMemoryProperties {
  readonly memoryTypeCount: number;
  readonly memoryTypes: readonly VkMemoryType[];
  readonly memoryHeapCount: number;
  readonly memoryHeaps: readonly VkMemoryHeap[];
}

export interface VkMemoryType {
  readonly propertyFlags: readonly Names.VkMemoryPropertyFlagBits[];
  readonly heapIndex: number;
}

export interface VkMemoryHeap {
  readonly size: bigint;
  readonly flags: readonly Names.VkMemoryHeapFlagBits[];
}

export interface VkPhysicalDeviceMemoryProperties2 {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MEMORY_PROPERTIES_2';
  readonly pNext: readonly never[];
  readonly memoryProperties: VkPhysicalDeviceMemoryProperties;
}

export interface VkPhysicalDeviceProperties {
  readonly apiVersion: number;
  readonly driverVersion: number;
  readonly vendorID: number;
  readonly deviceID: number;
  readonly deviceType: Names.VkPhysicalDeviceType;
  readonly deviceName: string;
  readonly pipelineCacheUUID: readonly number[];
  readonly limits: VkPhysicalDeviceLimits;
  readonly sparseProperties: VkPhysicalDeviceSparseProperties;
}

export interface VkPhysicalDeviceLimits {
  readonly maxImageDimension1D: number;
  readonly maxImageDimension2D: number;
  readonly maxImageDimension3D: number;
  readonly maxImageDimensionCube: number;
  readonly maxImageArrayLayers: number;
  readonly maxTexelBufferElements: number;
  readonly maxUniformBufferRange: number;
  readonly maxStorageBufferRange: number;
  readonly maxPushConstantsSize: number;
  readonly maxMemoryAllocationCount: number;
  readonly maxSamplerAllocationCount: number;
  readonly bufferImageGranularity: bigint;
  readonly sparseAddressSpaceSize: bigint;
  readonly maxBoundDescriptorSets: number;
  readonly maxPerStageDescriptorSamplers: number;
  readonly maxPerStageDescriptorUniformBuffers: number;
  readonly maxPerStageDescriptorStorageBuffers: number;
  readonly maxPerStageDescriptorSampledImages: number;
  readonly maxPerStageDescriptorStorageImages: number;
  readonly maxPerStageDescriptorInputAttachments: number;
  readonly maxPerStageResources: number;
  readonly maxDescriptorSetSamplers: number;
  readonly maxDescriptorSetUniformBuffers: number;
  readonly maxDescriptorSetUniformBuffersDynamic: number;
  readonly maxDescriptorSetStorageBuffers: number;
  readonly maxDescriptorSetStorageBuffersDynamic: number;
  readonly maxDescriptorSetSampledImages: number;
  readonly maxDescriptorSetStorageImages: number;
  readonly maxDescriptorSetInputAttachments: number;
  readonly maxVertexInputAttributes: number;
  readonly maxVertexInputBindings: number;
  readonly maxVertexInputAttributeOffset: number;
  readonly maxVertexInputBindingStride: number;
  readonly maxVertexOutputComponents: number;
  readonly maxTessellationGenerationLevel: number;
  readonly maxTessellationPatchSize: number;
  readonly maxTessellationControlPerVertexInputComponents: number;
  readonly maxTessellationControlPerVertexOutputComponents: number;
  readonly maxTessellationControlPerPatchOutputComponents: number;
  readonly maxTessellationControlTotalOutputComponents: number;
  readonly maxTessellationEvaluationInputComponents: number;
  readonly maxTessellationEvaluationOutputComponents: number;
  readonly maxGeometryShaderInvocations: number;
  readonly maxGeometryInputComponents: number;
  readonly maxGeometryOutputComponents: number;
  readonly maxGeometryOutputVertices: number;
  readonly maxGeometryTotalOutputComponents: number;
  readonly maxFragmentInputComponents: number;
  readonly maxFragmentOutputAttachments: number;
  readonly maxFragmentDualSrcAttachments: number;
  readonly maxFragmentCombinedOutputResources: number;
  readonly maxComputeSharedMemorySize: number;
  readonly maxComputeWorkGroupCount: readonly number[];
  readonly maxComputeWorkGroupInvocations: number;
  readonly maxComputeWorkGroupSize: readonly number[];
  readonly subPixelPrecisionBits: number;
  readonly subTexelPrecisionBits: number;
  readonly mipmapPrecisionBits: number;
  readonly maxDrawIndexedIndexValue: number;
  readonly maxDrawIndirectCount: number;
  readonly maxSamplerLodBias: number;
  readonly maxSamplerAnisotropy: number;
  readonly maxViewports: number;
  readonly maxViewportDimensions: readonly number[];
  readonly viewportBoundsRange: readonly number[];
  readonly viewportSubPixelBits: number;
  readonly minMemoryMapAlignment: bigint;
  readonly minTexelBufferOffsetAlignment: bigint;
  readonly minUniformBufferOffsetAlignment: bigint;
  readonly minStorageBufferOffsetAlignment: bigint;
  readonly minTexelOffset: number;
  readonly maxTexelOffset: number;
  readonly minTexelGatherOffset: number;
  readonly maxTexelGatherOffset: number;
  readonly minInterpolationOffset: number;
  readonly maxInterpolationOffset: number;
  readonly subPixelInterpolationOffsetBits: number;
  readonly maxFramebufferWidth: number;
  readonly maxFramebufferHeight: number;
  readonly maxFramebufferLayers: number;
  readonly framebufferColorSampleCounts: readonly Names.VkSampleCountFlagBits[];
  readonly framebufferDepthSampleCounts: readonly Names.VkSampleCountFlagBits[];
  readonly framebufferStencilSampleCounts: readonly Names.VkSampleCountFlagBits[];
  readonly framebufferNoAttachmentsSampleCounts: readonly Names.VkSampleCountFlagBits[];
  readonly maxColorAttachments: number;
  readonly sampledImageColorSampleCounts: readonly Names.VkSampleCountFlagBits[];
  readonly sampledImageIntegerSampleCounts: readonly Names.VkSampleCountFlagBits[];
  readonly sampledImageDepthSampleCounts: readonly Names.VkSampleCountFlagBits[];
  readonly sampledImageStencilSampleCounts: readonly Names.VkSampleCountFlagBits[];
  readonly storageImageSampleCounts: readonly Names.VkSampleCountFlagBits[];
  readonly maxSampleMaskWords: number;
  readonly timestampComputeAndGraphics: boolean;
  readonly timestampPeriod: number;
  readonly maxClipDistances: number;
  readonly maxCullDistances: number;
  readonly maxCombinedClipAndCullDistances: number;
  readonly discreteQueuePriorities: number;
  readonly pointSizeRange: readonly number[];
  readonly lineWidthRange: readonly number[];
  readonly pointSizeGranularity: number;
  readonly lineWidthGranularity: number;
  readonly strictLines: boolean;
  readonly standardSampleLocations: boolean;
  readonly optimalBufferCopyOffsetAlignment: bigint;
  readonly optimalBufferCopyRowPitchAlignment: bigint;
  readonly nonCoherentAtomSize: bigint;
}

export interface VkPhysicalDeviceSparseProperties {
  readonly residencyStandard2DBlockShape: boolean;
  readonly residencyStandard2DMultisampleBlockShape: boolean;
  readonly residencyStandard3DBlockShape: boolean;
  readonly residencyAlignedMipSize: boolean;
  readonly residencyNonResidentStrict: boolean;
}

export interface VkPhysicalDeviceProperties2 {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PROPERTIES_2';
  readonly pNext: readonly (
    | VkPhysicalDevicePushDescriptorProperties
    | VkPhysicalDeviceDriverProperties
    | VkPhysicalDeviceIDProperties
    | VkPhysicalDeviceMultiviewProperties
    | VkPhysicalDeviceSubgroupProperties
    | VkPhysicalDevicePointClippingProperties
    | VkPhysicalDeviceProtectedMemoryProperties
    | VkPhysicalDeviceSamplerFilterMinmaxProperties
    | VkPhysicalDeviceInlineUniformBlockProperties
    | VkPhysicalDeviceMaintenance3Properties
    | VkPhysicalDeviceMaintenance4Properties
    | VkPhysicalDeviceFloatControlsProperties
    | VkPhysicalDeviceDescriptorIndexingProperties
    | VkPhysicalDeviceTimelineSemaphoreProperties
    | VkPhysicalDeviceDepthStencilResolveProperties
    | VkPhysicalDeviceTexelBufferAlignmentProperties
    | VkPhysicalDeviceSubgroupSizeControlProperties
    | VkPhysicalDeviceVulkan11Properties
    | VkPhysicalDeviceVulkan12Properties
    | VkPhysicalDeviceVulkan13Properties
    | VkPhysicalDeviceCustomBorderColorPropertiesEXT
    | VkPhysicalDeviceRobustness2PropertiesKHR
    | VkPhysicalDeviceDescriptorBufferPropertiesEXT
    | VkPhysicalDeviceShaderIntegerDotProductProperties
    | VkPhysicalDeviceTensorPropertiesARM
    | VkPhysicalDeviceDescriptorBufferTensorPropertiesARM
  )[];
  readonly properties: VkPhysicalDeviceProperties;
}

export interface VkPhysicalDevicePushDescriptorProperties {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PUSH_DESCRIPTOR_PROPERTIES';
  readonly pNext: readonly never[];
  readonly maxPushDescriptors: number;
}

export interface VkPhysicalDeviceDriverProperties {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DRIVER_PROPERTIES';
  readonly pNext: readonly never[];
  readonly driverID: Names.VkDriverId;
  readonly driverName: string;
  readonly driverInfo: string;
  readonly conformanceVersion: VkConformanceVersion;
}

export interface VkConformanceVersion {
  readonly major: number;
  readonly minor: number;
  readonly subminor: number;
  readonly patch: number;
}

export interface VkPhysicalDeviceIDProperties {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_ID_PROPERTIES';
  readonly pNext: readonly never[];
  readonly deviceUUID: readonly number[];
  readonly driverUUID: readonly number[];
  readonly deviceLUID: readonly number[];
  readonly deviceNodeMask: number;
  readonly deviceLUIDValid: boolean;
}

export interface VkPhysicalDeviceMultiviewProperties {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MULTIVIEW_PROPERTIES';
  readonly pNext: readonly never[];
  readonly maxMultiviewViewCount: number;
  readonly maxMultiviewInstanceIndex: number;
}

export interface VkPhysicalDeviceSubgroupProperties {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SUBGROUP_PROPERTIES';
  readonly pNext: readonly never[];
  readonly subgroupSize: number;
  readonly supportedStages: readonly Names.VkShaderStageFlagBits[];
  readonly supportedOperations: readonly Names.VkSubgroupFeatureFlagBits[];
  readonly quadOperationsInAllStages: boolean;
}

export interface VkPhysicalDevicePointClippingProperties {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_POINT_CLIPPING_PROPERTIES';
  readonly pNext: readonly never[];
  readonly pointClippingBehavior: Names.VkPointClippingBehavior;
}

export interface VkPhysicalDeviceProtectedMemoryProperties {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PROTECTED_MEMORY_PROPERTIES';
  readonly pNext: readonly never[];
  readonly protectedNoFault: boolean;
}

export interface VkPhysicalDeviceSamplerFilterMinmaxProperties {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SAMPLER_FILTER_MINMAX_PROPERTIES';
  readonly pNext: readonly never[];
  readonly filterMinmaxSingleComponentFormats: boolean;
  readonly filterMinmaxImageComponentMapping: boolean;
}

export interface VkPhysicalDeviceInlineUniformBlockProperties {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_INLINE_UNIFORM_BLOCK_PROPERTIES';
  readonly pNext: readonly never[];
  readonly maxInlineUniformBlockSize: number;
  readonly maxPerStageDescriptorInlineUniformBlocks: number;
  readonly maxPerStageDescriptorUpdateAfterBindInlineUniformBlocks: number;
  readonly maxDescriptorSetInlineUniformBlocks: number;
  readonly maxDescriptorSetUpdateAfterBindInlineUniformBlocks: number;
}

export interface VkPhysicalDeviceMaintenance3Properties {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MAINTENANCE_3_PROPERTIES';
  readonly pNext: readonly never[];
  readonly maxPerSetDescriptors: number;
  readonly maxMemoryAllocationSize: bigint;
}

export interface VkPhysicalDeviceMaintenance4Properties {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MAINTENANCE_4_PROPERTIES';
  readonly pNext: readonly never[];
  readonly maxBufferSize: bigint;
}

export interface VkPhysicalDeviceFloatControlsProperties {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_FLOAT_CONTROLS_PROPERTIES';
  readonly pNext: readonly never[];
  readonly denormBehaviorIndependence: Names.VkShaderFloatControlsIndependence;
  readonly roundingModeIndependence: Names.VkShaderFloatControlsIndependence;
  readonly shaderSignedZeroInfNanPreserveFloat16: boolean;
  readonly shaderSignedZeroInfNanPreserveFloat32: boolean;
  readonly shaderSignedZeroInfNanPreserveFloat64: boolean;
  readonly shaderDenormPreserveFloat16: boolean;
  readonly shaderDenormPreserveFloat32: boolean;
  readonly shaderDenormPreserveFloat64: boolean;
  readonly shaderDenormFlushToZeroFloat16: boolean;
  readonly shaderDenormFlushToZeroFloat32: boolean;
  readonly shaderDenormFlushToZeroFloat64: boolean;
  readonly shaderRoundingModeRTEFloat16: boolean;
  readonly shaderRoundingModeRTEFloat32: boolean;
  readonly shaderRoundingModeRTEFloat64: boolean;
  readonly shaderRoundingModeRTZFloat16: boolean;
  readonly shaderRoundingModeRTZFloat32: boolean;
  readonly shaderRoundingModeRTZFloat64: boolean;
}

export interface VkPhysicalDeviceDescriptorIndexingProperties {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DESCRIPTOR_INDEXING_PROPERTIES';
  readonly pNext: readonly never[];
  readonly maxUpdateAfterBindDescriptorsInAllPools: number;
  readonly shaderUniformBufferArrayNonUniformIndexingNative: boolean;
  readonly shaderSampledImageArrayNonUniformIndexingNative: boolean;
  readonly shaderStorageBufferArrayNonUniformIndexingNative: boolean;
  readonly shaderStorageImageArrayNonUniformIndexingNative: boolean;
  readonly shaderInputAttachmentArrayNonUniformIndexingNative: boolean;
  readonly robustBufferAccessUpdateAfterBind: boolean;
  readonly quadDivergentImplicitLod: boolean;
  readonly maxPerStageDescriptorUpdateAfterBindSamplers: number;
  readonly maxPerStageDescriptorUpdateAfterBindUniformBuffers: number;
  readonly maxPerStageDescriptorUpdateAfterBindStorageBuffers: number;
  readonly maxPerStageDescriptorUpdateAfterBindSampledImages: number;
  readonly maxPerStageDescriptorUpdateAfterBindStorageImages: number;
  readonly maxPerStageDescriptorUpdateAfterBindInputAttachments: number;
  readonly maxPerStageUpdateAfterBindResources: number;
  readonly maxDescriptorSetUpdateAfterBindSamplers: number;
  readonly maxDescriptorSetUpdateAfterBindUniformBuffers: number;
  readonly maxDescriptorSetUpdateAfterBindUniformBuffersDynamic: number;
  readonly maxDescriptorSetUpdateAfterBindStorageBuffers: number;
  readonly maxDescriptorSetUpdateAfterBindStorageBuffersDynamic: number;
  readonly maxDescriptorSetUpdateAfterBindSampledImages: number;
  readonly maxDescriptorSetUpdateAfterBindStorageImages: number;
  readonly maxDescriptorSetUpdateAfterBindInputAttachments: number;
}

export interface VkPhysicalDeviceTimelineSemaphoreProperties {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_TIMELINE_SEMAPHORE_PROPERTIES';
  readonly pNext: readonly never[];
  readonly maxTimelineSemaphoreValueDifference: bigint;
}

export interface VkPhysicalDeviceDepthStencilResolveProperties {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DEPTH_STENCIL_RESOLVE_PROPERTIES';
  readonly pNext: readonly never[];
  readonly supportedDepthResolveModes: readonly Names.VkResolveModeFlagBits[];
  readonly supportedStencilResolveModes: readonly Names.VkResolveModeFlagBits[];
  readonly independentResolveNone: boolean;
  readonly independentResolve: boolean;
}

export interface VkPhysicalDeviceTexelBufferAlignmentProperties {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_TEXEL_BUFFER_ALIGNMENT_PROPERTIES';
  readonly pNext: readonly never[];
  readonly storageTexelBufferOffsetAlignmentBytes: bigint;
  readonly storageTexelBufferOffsetSingleTexelAlignment: boolean;
  readonly uniformTexelBufferOffsetAlignmentBytes: bigint;
  readonly uniformTexelBufferOffsetSingleTexelAlignment: boolean;
}

export interface VkPhysicalDeviceSubgroupSizeControlProperties {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SUBGROUP_SIZE_CONTROL_PROPERTIES';
  readonly pNext: readonly never[];
  readonly minSubgroupSize: number;
  readonly maxSubgroupSize: number;
  readonly maxComputeWorkgroupSubgroups: number;
  readonly requiredSubgroupSizeStages: readonly Names.VkShaderStageFlagBits[];
}

export interface VkPhysicalDeviceVulkan11Properties {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_1_PROPERTIES';
  readonly pNext: readonly never[];
  readonly deviceUUID: readonly number[];
  readonly driverUUID: readonly number[];
  readonly deviceLUID: readonly number[];
  readonly deviceNodeMask: number;
  readonly deviceLUIDValid: boolean;
  readonly subgroupSize: number;
  readonly subgroupSupportedStages: readonly Names.VkShaderStageFlagBits[];
  readonly subgroupSupportedOperations: readonly Names.VkSubgroupFeatureFlagBits[];
  readonly subgroupQuadOperationsInAllStages: boolean;
  readonly pointClippingBehavior: Names.VkPointClippingBehavior;
  readonly maxMultiviewViewCount: number;
  readonly maxMultiviewInstanceIndex: number;
  readonly protectedNoFault: boolean;
  readonly maxPerSetDescriptors: number;
  readonly maxMemoryAllocationSize: bigint;
}

export interface VkPhysicalDeviceVulkan12Properties {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_2_PROPERTIES';
  readonly pNext: readonly never[];
  readonly driverID: Names.VkDriverId;
  readonly driverName: string;
  readonly driverInfo: string;
  readonly conformanceVersion: VkConformanceVersion;
  readonly denormBehaviorIndependence: Names.VkShaderFloatControlsIndependence;
  readonly roundingModeIndependence: Names.VkShaderFloatControlsIndependence;
  readonly shaderSignedZeroInfNanPreserveFloat16: boolean;
  readonly shaderSignedZeroInfNanPreserveFloat32: boolean;
  readonly shaderSignedZeroInfNanPreserveFloat64: boolean;
  readonly shaderDenormPreserveFloat16: boolean;
  readonly shaderDenormPreserveFloat32: boolean;
  readonly shaderDenormPreserveFloat64: boolean;
  readonly shaderDenormFlushToZeroFloat16: boolean;
  readonly shaderDenormFlushToZeroFloat32: boolean;
  readonly shaderDenormFlushToZeroFloat64: boolean;
  readonly shaderRoundingModeRTEFloat16: boolean;
  readonly shaderRoundingModeRTEFloat32: boolean;
  readonly shaderRoundingModeRTEFloat64: boolean;
  readonly shaderRoundingModeRTZFloat16: boolean;
  readonly shaderRoundingModeRTZFloat32: boolean;
  readonly shaderRoundingModeRTZFloat64: boolean;
  readonly maxUpdateAfterBindDescriptorsInAllPools: number;
  readonly shaderUniformBufferArrayNonUniformIndexingNative: boolean;
  readonly shaderSampledImageArrayNonUniformIndexingNative: boolean;
  readonly shaderStorageBufferArrayNonUniformIndexingNative: boolean;
  readonly shaderStorageImageArrayNonUniformIndexingNative: boolean;
  readonly shaderInputAttachmentArrayNonUniformIndexingNative: boolean;
  readonly robustBufferAccessUpdateAfterBind: boolean;
  readonly quadDivergentImplicitLod: boolean;
  readonly maxPerStageDescriptorUpdateAfterBindSamplers: number;
  readonly maxPerStageDescriptorUpdateAfterBindUniformBuffers: number;
  readonly maxPerStageDescriptorUpdateAfterBindStorageBuffers: number;
  readonly maxPerStageDescriptorUpdateAfterBindSampledImages: number;
  readonly maxPerStageDescriptorUpdateAfterBindStorageImages: number;
  readonly maxPerStageDescriptorUpdateAfterBindInputAttachments: number;
  readonly maxPerStageUpdateAfterBindResources: number;
  readonly maxDescriptorSetUpdateAfterBindSamplers: number;
  readonly maxDescriptorSetUpdateAfterBindUniformBuffers: number;
  readonly maxDescriptorSetUpdateAfterBindUniformBuffersDynamic: number;
  readonly maxDescriptorSetUpdateAfterBindStorageBuffers: number;
  readonly maxDescriptorSetUpdateAfterBindStorageBuffersDynamic: number;
  readonly maxDescriptorSetUpdateAfterBindSampledImages: number;
  readonly maxDescriptorSetUpdateAfterBindStorageImages: number;
  readonly maxDescriptorSetUpdateAfterBindInputAttachments: number;
  readonly supportedDepthResolveModes: readonly Names.VkResolveModeFlagBits[];
  readonly supportedStencilResolveModes: readonly Names.VkResolveModeFlagBits[];
  readonly independentResolveNone: boolean;
  readonly independentResolve: boolean;
  readonly filterMinmaxSingleComponentFormats: boolean;
  readonly filterMinmaxImageComponentMapping: boolean;
  readonly maxTimelineSemaphoreValueDifference: bigint;
  readonly framebufferIntegerColorSampleCounts: readonly Names.VkSampleCountFlagBits[];
}

export interface VkPhysicalDeviceVulkan13Properties {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_3_PROPERTIES';
  readonly pNext: readonly never[];
  readonly minSubgroupSize: number;
  readonly maxSubgroupSize: number;
  readonly maxComputeWorkgroupSubgroups: number;
  readonly requiredSubgroupSizeStages: readonly Names.VkShaderStageFlagBits[];
  readonly maxInlineUniformBlockSize: number;
  readonly maxPerStageDescriptorInlineUniformBlocks: number;
  readonly maxPerStageDescriptorUpdateAfterBindInlineUniformBlocks: number;
  readonly maxDescriptorSetInlineUniformBlocks: number;
  readonly maxDescriptorSetUpdateAfterBindInlineUniformBlocks: number;
  readonly maxInlineUniformTotalSize: number;
  readonly integerDotProduct8BitUnsignedAccelerated: boolean;
  readonly integerDotProduct8BitSignedAccelerated: boolean;
  readonly integerDotProduct8BitMixedSignednessAccelerated: boolean;
  readonly integerDotProduct4x8BitPackedUnsignedAccelerated: boolean;
  readonly integerDotProduct4x8BitPackedSignedAccelerated: boolean;
  readonly integerDotProduct4x8BitPackedMixedSignednessAccelerated: boolean;
  readonly integerDotProduct16BitUnsignedAccelerated: boolean;
  readonly integerDotProduct16BitSignedAccelerated: boolean;
  readonly integerDotProduct16BitMixedSignednessAccelerated: boolean;
  readonly integerDotProduct32BitUnsignedAccelerated: boolean;
  readonly integerDotProduct32BitSignedAccelerated: boolean;
  readonly integerDotProduct32BitMixedSignednessAccelerated: boolean;
  readonly integerDotProduct64BitUnsignedAccelerated: boolean;
  readonly integerDotProduct64BitSignedAccelerated: boolean;
  readonly integerDotProduct64BitMixedSignednessAccelerated: boolean;
  readonly integerDotProductAccumulatingSaturating8BitUnsignedAccelerated: boolean;
  readonly integerDotProductAccumulatingSaturating8BitSignedAccelerated: boolean;
  readonly integerDotProductAccumulatingSaturating8BitMixedSignednessAccelerated: boolean;
  readonly integerDotProductAccumulatingSaturating4x8BitPackedUnsignedAccelerated: boolean;
  readonly integerDotProductAccumulatingSaturating4x8BitPackedSignedAccelerated: boolean;
  readonly integerDotProductAccumulatingSaturating4x8BitPackedMixedSignednessAccelerated: boolean;
  readonly integerDotProductAccumulatingSaturating16BitUnsignedAccelerated: boolean;
  readonly integerDotProductAccumulatingSaturating16BitSignedAccelerated: boolean;
  readonly integerDotProductAccumulatingSaturating16BitMixedSignednessAccelerated: boolean;
  readonly integerDotProductAccumulatingSaturating32BitUnsignedAccelerated: boolean;
  readonly integerDotProductAccumulatingSaturating32BitSignedAccelerated: boolean;
  readonly integerDotProductAccumulatingSaturating32BitMixedSignednessAccelerated: boolean;
  readonly integerDotProductAccumulatingSaturating64BitUnsignedAccelerated: boolean;
  readonly integerDotProductAccumulatingSaturating64BitSignedAccelerated: boolean;
  readonly integerDotProductAccumulatingSaturating64BitMixedSignednessAccelerated: boolean;
  readonly storageTexelBufferOffsetAlignmentBytes: bigint;
  readonly storageTexelBufferOffsetSingleTexelAlignment: boolean;
  readonly uniformTexelBufferOffsetAlignmentBytes: bigint;
  readonly uniformTexelBufferOffsetSingleTexelAlignment: boolean;
  readonly maxBufferSize: bigint;
}

export interface VkPhysicalDeviceCustomBorderColorPropertiesEXT {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_CUSTOM_BORDER_COLOR_PROPERTIES_EXT';
  readonly pNext: readonly never[];
  readonly maxCustomBorderColorSamplers: number;
}

export interface VkPhysicalDeviceRobustness2PropertiesKHR {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_ROBUSTNESS_2_PROPERTIES_KHR';
  readonly pNext: readonly never[];
  readonly robustStorageBufferAccessSizeAlignment: bigint;
  readonly robustUniformBufferAccessSizeAlignment: bigint;
}

export interface VkPhysicalDeviceDescriptorBufferPropertiesEXT {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DESCRIPTOR_BUFFER_PROPERTIES_EXT';
  readonly pNext: readonly never[];
  readonly combinedImageSamplerDescriptorSingleArray: boolean;
  readonly bufferlessPushDescriptors: boolean;
  readonly allowSamplerImageViewPostSubmitCreation: boolean;
  readonly descriptorBufferOffsetAlignment: bigint;
  readonly maxDescriptorBufferBindings: number;
  readonly maxResourceDescriptorBufferBindings: number;
  readonly maxSamplerDescriptorBufferBindings: number;
  readonly maxEmbeddedImmutableSamplerBindings: number;
  readonly maxEmbeddedImmutableSamplers: number;
  readonly bufferCaptureReplayDescriptorDataSize: bigint;
  readonly imageCaptureReplayDescriptorDataSize: bigint;
  readonly imageViewCaptureReplayDescriptorDataSize: bigint;
  readonly samplerCaptureReplayDescriptorDataSize: bigint;
  readonly accelerationStructureCaptureReplayDescriptorDataSize: bigint;
  readonly samplerDescriptorSize: bigint;
  readonly combinedImageSamplerDescriptorSize: bigint;
  readonly sampledImageDescriptorSize: bigint;
  readonly storageImageDescriptorSize: bigint;
  readonly uniformTexelBufferDescriptorSize: bigint;
  readonly robustUniformTexelBufferDescriptorSize: bigint;
  readonly storageTexelBufferDescriptorSize: bigint;
  readonly robustStorageTexelBufferDescriptorSize: bigint;
  readonly uniformBufferDescriptorSize: bigint;
  readonly robustUniformBufferDescriptorSize: bigint;
  readonly storageBufferDescriptorSize: bigint;
  readonly robustStorageBufferDescriptorSize: bigint;
  readonly inputAttachmentDescriptorSize: bigint;
  readonly accelerationStructureDescriptorSize: bigint;
  readonly maxSamplerDescriptorBufferRange: bigint;
  readonly maxResourceDescriptorBufferRange: bigint;
  readonly samplerDescriptorBufferAddressSpaceSize: bigint;
  readonly resourceDescriptorBufferAddressSpaceSize: bigint;
  readonly descriptorBufferAddressSpaceSize: bigint;
}

export interface VkPhysicalDeviceShaderIntegerDotProductProperties {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_INTEGER_DOT_PRODUCT_PROPERTIES';
  readonly pNext: readonly never[];
  readonly integerDotProduct8BitUnsignedAccelerated: boolean;
  readonly integerDotProduct8BitSignedAccelerated: boolean;
  readonly integerDotProduct8BitMixedSignednessAccelerated: boolean;
  readonly integerDotProduct4x8BitPackedUnsignedAccelerated: boolean;
  readonly integerDotProduct4x8BitPackedSignedAccelerated: boolean;
  readonly integerDotProduct4x8BitPackedMixedSignednessAccelerated: boolean;
  readonly integerDotProduct16BitUnsignedAccelerated: boolean;
  readonly integerDotProduct16BitSignedAccelerated: boolean;
  readonly integerDotProduct16BitMixedSignednessAccelerated: boolean;
  readonly integerDotProduct32BitUnsignedAccelerated: boolean;
  readonly integerDotProduct32BitSignedAccelerated: boolean;
  readonly integerDotProduct32BitMixedSignednessAccelerated: boolean;
  readonly integerDotProduct64BitUnsignedAccelerated: boolean;
  readonly integerDotProduct64BitSignedAccelerated: boolean;
  readonly integerDotProduct64BitMixedSignednessAccelerated: boolean;
  readonly integerDotProductAccumulatingSaturating8BitUnsignedAccelerated: boolean;
  readonly integerDotProductAccumulatingSaturating8BitSignedAccelerated: boolean;
  readonly integerDotProductAccumulatingSaturating8BitMixedSignednessAccelerated: boolean;
  readonly integerDotProductAccumulatingSaturating4x8BitPackedUnsignedAccelerated: boolean;
  readonly integerDotProductAccumulatingSaturating4x8BitPackedSignedAccelerated: boolean;
  readonly integerDotProductAccumulatingSaturating4x8BitPackedMixedSignednessAccelerated: boolean;
  readonly integerDotProductAccumulatingSaturating16BitUnsignedAccelerated: boolean;
  readonly integerDotProductAccumulatingSaturating16BitSignedAccelerated: boolean;
  readonly integerDotProductAccumulatingSaturating16BitMixedSignednessAccelerated: boolean;
  readonly integerDotProductAccumulatingSaturating32BitUnsignedAccelerated: boolean;
  readonly integerDotProductAccumulatingSaturating32BitSignedAccelerated: boolean;
  readonly integerDotProductAccumulatingSaturating32BitMixedSignednessAccelerated: boolean;
  readonly integerDotProductAccumulatingSaturating64BitUnsignedAccelerated: boolean;
  readonly integerDotProductAccumulatingSaturating64BitSignedAccelerated: boolean;
  readonly integerDotProductAccumulatingSaturating64BitMixedSignednessAccelerated: boolean;
}

export interface VkPhysicalDeviceTensorPropertiesARM {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_TENSOR_PROPERTIES_ARM';
  readonly pNext: readonly never[];
  readonly maxTensorDimensionCount: number;
  readonly maxTensorElements: bigint;
  readonly maxPerDimensionTensorElements: bigint;
  readonly maxTensorStride: bigint;
  readonly maxTensorSize: bigint;
  readonly maxTensorShaderAccessArrayLength: number;
  readonly maxTensorShaderAccessSize: number;
  readonly maxDescriptorSetStorageTensors: number;
  readonly maxPerStageDescriptorSetStorageTensors: number;
  readonly maxDescriptorSetUpdateAfterBindStorageTensors: number;
  readonly maxPerStageDescriptorUpdateAfterBindStorageTensors: number;
  readonly shaderStorageTensorArrayNonUniformIndexingNative: boolean;
  readonly shaderTensorSupportedStages: readonly Names.VkShaderStageFlagBits[];
}

export interface VkPhysicalDeviceDescriptorBufferTensorPropertiesARM {
  readonly sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DESCRIPTOR_BUFFER_TENSOR_PROPERTIES_ARM';
  readonly pNext: readonly never[];
  readonly tensorCaptureReplayDescriptorDataSize: bigint;
  readonly tensorViewCaptureReplayDescriptorDataSize: bigint;
  readonly tensorDescriptorSize: bigint;
}

export interface VkQueueFamilyProperties {
  readonly queueFlags: readonly Names.VkQueueFlagBits[];
  readonly queueCount: number;
  readonly timestampValidBits: number;
  readonly minImageTransferGranularity: VkExtent3D;
}

export interface VkQueueFamilyProperties2 {
  readonly sType: 'VK_STRUCTURE_TYPE_QUEUE_FAMILY_PROPERTIES_2';
  readonly pNext: readonly never[];
  readonly queueFamilyProperties: VkQueueFamilyProperties;
}

export interface VkSamplerCaptureDescriptorDataInfoEXT {
  readonly sType: 'VK_STRUCTURE_TYPE_SAMPLER_CAPTURE_DESCRIPTOR_DATA_INFO_EXT';
  readonly pNext: readonly never[];
  readonly sampler: Names.VkSampler;
}

export interface VkTensorMemoryRequirementsInfoARM {
  readonly sType: 'VK_STRUCTURE_TYPE_TENSOR_MEMORY_REQUIREMENTS_INFO_ARM';
  readonly pNext: readonly never[];
  readonly tensor: Names.VkTensorARM;
}

export interface VkTensorCaptureDescriptorDataInfoARM {
  readonly sType: 'VK_STRUCTURE_TYPE_TENSOR_CAPTURE_DESCRIPTOR_DATA_INFO_ARM';
  readonly pNext: readonly never[];
  readonly tensor: Names.VkTensorARM;
}

export interface VkTensorViewCaptureDescriptorDataInfoARM {
  readonly sType: 'VK_STRUCTURE_TYPE_TENSOR_VIEW_CAPTURE_DESCRIPTOR_DATA_INFO_ARM';
  readonly pNext: readonly never[];
  readonly tensorView: Names.VkTensorViewARM;
}

export interface VkSubmitInfo {
  readonly sType: 'VK_STRUCTURE_TYPE_SUBMIT_INFO';
  readonly pNext: readonly (VkDeviceGroupSubmitInfo | VkProtectedSubmitInfo | VkTimelineSemaphoreSubmitInfo)[];
  readonly waitSemaphoreCount: number;
  readonly pWaitSemaphores: readonly Names.VkSemaphore[];
  readonly pWaitDstStageMask: readonly (readonly Names.VkPipelineStageFlagBits[])[];
  readonly commandBufferCount: number;
  readonly pCommandBuffers: readonly Names.VkCommandBuffer[];
  readonly signalSemaphoreCount: number;
  readonly pSignalSemaphores: readonly Names.VkSemaphore[];
}

export interface VkDeviceGroupSubmitInfo {
  readonly sType: 'VK_STRUCTURE_TYPE_DEVICE_GROUP_SUBMIT_INFO';
  readonly pNext: readonly never[];
  readonly waitSemaphoreCount: number;
  readonly pWaitSemaphoreDeviceIndices: readonly number[];
  readonly commandBufferCount: number;
  readonly pCommandBufferDeviceMasks: readonly number[];
  readonly signalSemaphoreCount: number;
  readonly pSignalSemaphoreDeviceIndices: readonly number[];
}

export interface VkProtectedSubmitInfo {
  readonly sType: 'VK_STRUCTURE_TYPE_PROTECTED_SUBMIT_INFO';
  readonly pNext: readonly never[];
  readonly protectedSubmit: boolean;
}

export interface VkTimelineSemaphoreSubmitInfo {
  readonly sType: 'VK_STRUCTURE_TYPE_TIMELINE_SEMAPHORE_SUBMIT_INFO';
  readonly pNext: readonly never[];
  readonly waitSemaphoreValueCount: number;
  readonly pWaitSemaphoreValues: readonly bigint[] | null;
  readonly signalSemaphoreValueCount: number;
  readonly pSignalSemaphoreValues: readonly bigint[] | null;
}

export interface VkSubmitInfo2 {
  readonly sType: 'VK_STRUCTURE_TYPE_SUBMIT_INFO_2';
  readonly pNext: readonly never[];
  readonly flags: readonly Names.VkSubmitFlagBits[];
  readonly waitSemaphoreInfoCount: number;
  readonly pWaitSemaphoreInfos: readonly VkSemaphoreSubmitInfo[];
  readonly commandBufferInfoCount: number;
  readonly pCommandBufferInfos: readonly VkCommandBufferSubmitInfo[];
  readonly signalSemaphoreInfoCount: number;
  readonly pSignalSemaphoreInfos: readonly VkSemaphoreSubmitInfo[];
}

export interface VkSemaphoreSubmitInfo {
  readonly sType: 'VK_STRUCTURE_TYPE_SEMAPHORE_SUBMIT_INFO';
  readonly pNext: readonly never[];
  readonly semaphore: Names.VkSemaphore;
  readonly value: bigint;
  readonly stageMask: readonly Names.VkPipelineStageFlagBits2[];
  readonly deviceIndex: number;
}

export interface VkCommandBufferSubmitInfo {
  readonly sType: 'VK_STRUCTURE_TYPE_COMMAND_BUFFER_SUBMIT_INFO';
  readonly pNext: readonly never[];
  readonly commandBuffer: Names.VkCommandBuffer;
  readonly deviceMask: number;
}

export interface VkBufferConstraintsInfoFUCHSIA {
  readonly sType: 'VK_STRUCTURE_TYPE_BUFFER_CONSTRAINTS_INFO_FUCHSIA';
  readonly pNext: readonly never[];
  readonly createInfo: VkBufferCreateInfo;
  readonly requiredFormatFeatures: readonly Names.VkFormatFeatureFlagBits[];
  readonly bufferCollectionConstraints: VkBufferCollectionConstraintsInfoFUCHSIA;
}

export interface VkBufferCollectionConstraintsInfoFUCHSIA {
  readonly sType: 'VK_STRUCTURE_TYPE_BUFFER_COLLECTION_CONSTRAINTS_INFO_FUCHSIA';
  readonly pNext: readonly never[];
  readonly minBufferCount: number;
  readonly maxBufferCount: number;
  readonly minBufferCountForCamping: number;
  readonly minBufferCountForDedicatedSlack: number;
  readonly minBufferCountForSharedSlack: number;
}

export interface VkImageConstraintsInfoFUCHSIA {
  readonly sType: 'VK_STRUCTURE_TYPE_IMAGE_CONSTRAINTS_INFO_FUCHSIA';
  readonly pNext: readonly never[];
  readonly formatConstraintsCount: number;
  readonly pFormatConstraints: readonly VkImageFormatConstraintsInfoFUCHSIA[];
  readonly bufferCollectionConstraints: VkBufferCollectionConstraintsInfoFUCHSIA;
  readonly flags: readonly Names.VkImageConstraintsInfoFlagBitsFUCHSIA[];
}

export interface VkImageFormatConstraintsInfoFUCHSIA {
  readonly sType: 'VK_STRUCTURE_TYPE_IMAGE_FORMAT_CONSTRAINTS_INFO_FUCHSIA';
  readonly pNext: readonly never[];
  readonly imageCreateInfo: VkImageCreateInfo;
  readonly requiredFormatFeatures: readonly Names.VkFormatFeatureFlagBits[];
  readonly flags: readonly Names.VkImageFormatConstraintsFlagsFUCHSIA[];
  readonly sysmemPixelFormat: bigint;
  readonly colorSpaceCount: number;
  readonly pColorSpaces: readonly VkSysmemColorSpaceFUCHSIA[];
}

export interface VkDebugUtilsObjectTagInfoEXT {
  readonly sType: 'VK_STRUCTURE_TYPE_DEBUG_UTILS_OBJECT_TAG_INFO_EXT';
  readonly pNext: readonly never[];
  readonly objectType: Names.VkObjectType;
  readonly objectHandle: Handle | null;
  readonly tagName: bigint;
  readonly tagSize: bigint;
  readonly pTag: Uint8Array;
}

export interface VkSemaphoreSignalInfo {
  readonly sType: 'VK_STRUCTURE_TYPE_SEMAPHORE_SIGNAL_INFO';
  readonly pNext: readonly never[];
  readonly semaphore: Names.VkSemaphore;
  readonly value: bigint;
}

export interface VkCopyDescriptorSet {
  readonly sType: 'VK_STRUCTURE_TYPE_COPY_DESCRIPTOR_SET';
  readonly pNext: readonly never[];
  readonly srcSet: Names.VkDescriptorSet;
  readonly srcBinding: number;
  readonly srcArrayElement: number;
  readonly dstSet: Names.VkDescriptorSet;
  readonly dstBinding: number;
  readonly dstArrayElement: number;
  readonly descriptorCount: number;
}

export interface VkSemaphoreWaitInfo {
  readonly sType: 'VK_STRUCTURE_TYPE_SEMAPHORE_WAIT_INFO';
  readonly pNext: readonly never[];
  readonly flags: readonly Names.VkSemaphoreWaitFlagBits[];
  readonly semaphoreCount: number;
  readonly pSemaphores: readonly Names.VkSemaphore[];
  readonly pValues: readonly bigint[];
}

export interface Structs {
  VkCommandBufferAllocateInfo: VkCommandBufferAllocateInfo;
  VkDescriptorSetAllocateInfo: VkDescriptorSetAllocateInfo;
  VkDescriptorSetVariableDescriptorCountAllocateInfo: VkDescriptorSetVariableDescriptorCountAllocateInfo;
  VkMemoryAllocateInfo: VkMemoryAllocateInfo;
  VkExportMemoryAllocateInfo: VkExportMemoryAllocateInfo;
  VkImportMemoryZirconHandleInfoFUCHSIA: VkImportMemoryZirconHandleInfoFUCHSIA;
  VkMemoryAllocateFlagsInfo: VkMemoryAllocateFlagsInfo;
  VkMemoryDedicatedAllocateInfo: VkMemoryDedicatedAllocateInfo;
  VkMemoryOpaqueCaptureAddressAllocateInfo: VkMemoryOpaqueCaptureAddressAllocateInfo;
  VkImportMemoryBufferCollectionFUCHSIA: VkImportMemoryBufferCollectionFUCHSIA;
  VkMemoryDedicatedAllocateInfoTensorARM: VkMemoryDedicatedAllocateInfoTensorARM;
  VkAllocationCallbacks: VkAllocationCallbacks;
  VkCommandBufferBeginInfo: VkCommandBufferBeginInfo;
  VkCommandBufferInheritanceInfo: VkCommandBufferInheritanceInfo;
  VkCommandBufferInheritanceRenderingInfo: VkCommandBufferInheritanceRenderingInfo;
  VkDeviceGroupCommandBufferBeginInfo: VkDeviceGroupCommandBufferBeginInfo;
  VkBindBufferMemoryInfo: VkBindBufferMemoryInfo;
  VkBindBufferMemoryDeviceGroupInfo: VkBindBufferMemoryDeviceGroupInfo;
  VkBindImageMemoryInfo: VkBindImageMemoryInfo;
  VkBindImageMemoryDeviceGroupInfo: VkBindImageMemoryDeviceGroupInfo;
  VkRect2D: VkRect2D;
  VkOffset2D: VkOffset2D;
  VkExtent2D: VkExtent2D;
  VkBindImagePlaneMemoryInfo: VkBindImagePlaneMemoryInfo;
  VkBindTensorMemoryInfoARM: VkBindTensorMemoryInfoARM;
  VkDebugUtilsLabelEXT: VkDebugUtilsLabelEXT;
  VkDescriptorBufferBindingInfoEXT: VkDescriptorBufferBindingInfoEXT;
  VkDescriptorBufferBindingPushDescriptorBufferHandleEXT: VkDescriptorBufferBindingPushDescriptorBufferHandleEXT;
  VkClearColorValue: VkClearColorValue;
  VkImageSubresourceRange: VkImageSubresourceRange;
  VkBufferCopy: VkBufferCopy;
  VkCopyBufferInfo2: VkCopyBufferInfo2;
  VkBufferCopy2: VkBufferCopy2;
  VkBufferImageCopy: VkBufferImageCopy;
  VkImageSubresourceLayers: VkImageSubresourceLayers;
  VkOffset3D: VkOffset3D;
  VkExtent3D: VkExtent3D;
  VkCopyBufferToImageInfo2: VkCopyBufferToImageInfo2;
  VkBufferImageCopy2: VkBufferImageCopy2;
  VkImageCopy: VkImageCopy;
  VkCopyImageInfo2: VkCopyImageInfo2;
  VkImageCopy2: VkImageCopy2;
  VkCopyImageToBufferInfo2: VkCopyImageToBufferInfo2;
  VkCopyTensorInfoARM: VkCopyTensorInfoARM;
  VkTensorCopyARM: VkTensorCopyARM;
  VkMemoryBarrier: VkMemoryBarrier;
  VkBufferMemoryBarrier: VkBufferMemoryBarrier;
  VkImageMemoryBarrier: VkImageMemoryBarrier;
  VkDependencyInfo: VkDependencyInfo;
  VkMemoryBarrier2: VkMemoryBarrier2;
  VkBufferMemoryBarrier2: VkBufferMemoryBarrier2;
  VkImageMemoryBarrier2: VkImageMemoryBarrier2;
  VkTensorMemoryBarrierARM: VkTensorMemoryBarrierARM;
  VkTensorDependencyInfoARM: VkTensorDependencyInfoARM;
  VkWriteDescriptorSet: VkWriteDescriptorSet;
  VkDescriptorImageInfo: VkDescriptorImageInfo;
  VkDescriptorBufferInfo: VkDescriptorBufferInfo;
  VkWriteDescriptorSetInlineUniformBlock: VkWriteDescriptorSetInlineUniformBlock;
  VkWriteDescriptorSetTensorARM: VkWriteDescriptorSetTensorARM;
  VkBufferCreateInfo: VkBufferCreateInfo;
  VkExternalMemoryBufferCreateInfo: VkExternalMemoryBufferCreateInfo;
  VkBufferOpaqueCaptureAddressCreateInfo: VkBufferOpaqueCaptureAddressCreateInfo;
  VkOpaqueCaptureDescriptorDataCreateInfoEXT: VkOpaqueCaptureDescriptorDataCreateInfoEXT;
  VkBufferCollectionBufferCreateInfoFUCHSIA: VkBufferCollectionBufferCreateInfoFUCHSIA;
  VkBufferCollectionCreateInfoFUCHSIA: VkBufferCollectionCreateInfoFUCHSIA;
  VkBufferViewCreateInfo: VkBufferViewCreateInfo;
  VkCommandPoolCreateInfo: VkCommandPoolCreateInfo;
  VkComputePipelineCreateInfo: VkComputePipelineCreateInfo;
  VkPipelineShaderStageCreateInfo: VkPipelineShaderStageCreateInfo;
  VkSpecializationInfo: VkSpecializationInfo;
  VkSpecializationMapEntry: VkSpecializationMapEntry;
  VkShaderModuleCreateInfo: VkShaderModuleCreateInfo;
  VkDebugUtilsObjectNameInfoEXT: VkDebugUtilsObjectNameInfoEXT;
  VkPipelineShaderStageRequiredSubgroupSizeCreateInfo: VkPipelineShaderStageRequiredSubgroupSizeCreateInfo;
  VkPipelineCreationFeedbackCreateInfo: VkPipelineCreationFeedbackCreateInfo;
  VkPipelineCreationFeedback: VkPipelineCreationFeedback;
  VkDescriptorPoolCreateInfo: VkDescriptorPoolCreateInfo;
  VkDescriptorPoolSize: VkDescriptorPoolSize;
  VkDescriptorPoolInlineUniformBlockCreateInfo: VkDescriptorPoolInlineUniformBlockCreateInfo;
  VkDescriptorSetLayoutCreateInfo: VkDescriptorSetLayoutCreateInfo;
  VkDescriptorSetLayoutBinding: VkDescriptorSetLayoutBinding;
  VkDescriptorSetLayoutBindingFlagsCreateInfo: VkDescriptorSetLayoutBindingFlagsCreateInfo;
  VkDeviceCreateInfo: VkDeviceCreateInfo;
  VkDeviceQueueCreateInfo: VkDeviceQueueCreateInfo;
  VkPhysicalDeviceFeatures: VkPhysicalDeviceFeatures;
  VkDevicePrivateDataCreateInfo: VkDevicePrivateDataCreateInfo;
  VkPhysicalDevicePrivateDataFeatures: VkPhysicalDevicePrivateDataFeatures;
  VkPhysicalDeviceFeatures2: VkPhysicalDeviceFeatures2;
  VkPhysicalDeviceVariablePointersFeatures: VkPhysicalDeviceVariablePointersFeatures;
  VkPhysicalDeviceMultiviewFeatures: VkPhysicalDeviceMultiviewFeatures;
  VkPhysicalDevice16BitStorageFeatures: VkPhysicalDevice16BitStorageFeatures;
  VkPhysicalDeviceShaderSubgroupExtendedTypesFeatures: VkPhysicalDeviceShaderSubgroupExtendedTypesFeatures;
  VkPhysicalDeviceSamplerYcbcrConversionFeatures: VkPhysicalDeviceSamplerYcbcrConversionFeatures;
  VkPhysicalDeviceProtectedMemoryFeatures: VkPhysicalDeviceProtectedMemoryFeatures;
  VkPhysicalDeviceInlineUniformBlockFeatures: VkPhysicalDeviceInlineUniformBlockFeatures;
  VkPhysicalDeviceMaintenance4Features: VkPhysicalDeviceMaintenance4Features;
  VkPhysicalDeviceShaderDrawParametersFeatures: VkPhysicalDeviceShaderDrawParametersFeatures;
  VkPhysicalDeviceShaderFloat16Int8Features: VkPhysicalDeviceShaderFloat16Int8Features;
  VkPhysicalDeviceHostQueryResetFeatures: VkPhysicalDeviceHostQueryResetFeatures;
  VkPhysicalDeviceDescriptorIndexingFeatures: VkPhysicalDeviceDescriptorIndexingFeatures;
  VkPhysicalDeviceTimelineSemaphoreFeatures: VkPhysicalDeviceTimelineSemaphoreFeatures;
  VkPhysicalDevice8BitStorageFeatures: VkPhysicalDevice8BitStorageFeatures;
  VkPhysicalDeviceVulkanMemoryModelFeatures: VkPhysicalDeviceVulkanMemoryModelFeatures;
  VkPhysicalDeviceShaderAtomicInt64Features: VkPhysicalDeviceShaderAtomicInt64Features;
  VkPhysicalDeviceScalarBlockLayoutFeatures: VkPhysicalDeviceScalarBlockLayoutFeatures;
  VkPhysicalDeviceUniformBufferStandardLayoutFeatures: VkPhysicalDeviceUniformBufferStandardLayoutFeatures;
  VkPhysicalDeviceBufferDeviceAddressFeatures: VkPhysicalDeviceBufferDeviceAddressFeatures;
  VkPhysicalDeviceImagelessFramebufferFeatures: VkPhysicalDeviceImagelessFramebufferFeatures;
  VkPhysicalDeviceTextureCompressionASTCHDRFeatures: VkPhysicalDeviceTextureCompressionASTCHDRFeatures;
  VkPhysicalDeviceSeparateDepthStencilLayoutsFeatures: VkPhysicalDeviceSeparateDepthStencilLayoutsFeatures;
  VkPhysicalDeviceShaderDemoteToHelperInvocationFeatures: VkPhysicalDeviceShaderDemoteToHelperInvocationFeatures;
  VkPhysicalDeviceSubgroupSizeControlFeatures: VkPhysicalDeviceSubgroupSizeControlFeatures;
  VkPhysicalDevicePipelineCreationCacheControlFeatures: VkPhysicalDevicePipelineCreationCacheControlFeatures;
  VkPhysicalDeviceVulkan11Features: VkPhysicalDeviceVulkan11Features;
  VkPhysicalDeviceVulkan12Features: VkPhysicalDeviceVulkan12Features;
  VkPhysicalDeviceVulkan13Features: VkPhysicalDeviceVulkan13Features;
  VkPhysicalDeviceCustomBorderColorFeaturesEXT: VkPhysicalDeviceCustomBorderColorFeaturesEXT;
  VkPhysicalDeviceZeroInitializeWorkgroupMemoryFeatures: VkPhysicalDeviceZeroInitializeWorkgroupMemoryFeatures;
  VkPhysicalDeviceRobustness2FeaturesKHR: VkPhysicalDeviceRobustness2FeaturesKHR;
  VkPhysicalDeviceImageRobustnessFeatures: VkPhysicalDeviceImageRobustnessFeatures;
  VkPhysicalDeviceShaderTerminateInvocationFeatures: VkPhysicalDeviceShaderTerminateInvocationFeatures;
  VkPhysicalDeviceSynchronization2Features: VkPhysicalDeviceSynchronization2Features;
  VkPhysicalDeviceDescriptorBufferFeaturesEXT: VkPhysicalDeviceDescriptorBufferFeaturesEXT;
  VkPhysicalDeviceShaderIntegerDotProductFeatures: VkPhysicalDeviceShaderIntegerDotProductFeatures;
  VkPhysicalDeviceDynamicRenderingFeatures: VkPhysicalDeviceDynamicRenderingFeatures;
  VkPhysicalDeviceShaderBfloat16FeaturesKHR: VkPhysicalDeviceShaderBfloat16FeaturesKHR;
  VkPhysicalDeviceTensorFeaturesARM: VkPhysicalDeviceTensorFeaturesARM;
  VkPhysicalDeviceDescriptorBufferTensorFeaturesARM: VkPhysicalDeviceDescriptorBufferTensorFeaturesARM;
  VkPhysicalDeviceShaderFloat8FeaturesEXT: VkPhysicalDeviceShaderFloat8FeaturesEXT;
  VkDeviceGroupDeviceCreateInfo: VkDeviceGroupDeviceCreateInfo;
  VkFenceCreateInfo: VkFenceCreateInfo;
  VkExportFenceCreateInfo: VkExportFenceCreateInfo;
  VkImageCreateInfo: VkImageCreateInfo;
  VkExternalMemoryImageCreateInfo: VkExternalMemoryImageCreateInfo;
  VkImageFormatListCreateInfo: VkImageFormatListCreateInfo;
  VkImageStencilUsageCreateInfo: VkImageStencilUsageCreateInfo;
  VkBufferCollectionImageCreateInfoFUCHSIA: VkBufferCollectionImageCreateInfoFUCHSIA;
  VkImageViewCreateInfo: VkImageViewCreateInfo;
  VkComponentMapping: VkComponentMapping;
  VkImageViewUsageCreateInfo: VkImageViewUsageCreateInfo;
  VkSamplerYcbcrConversionInfo: VkSamplerYcbcrConversionInfo;
  VkInstanceCreateInfo: VkInstanceCreateInfo;
  VkApplicationInfo: VkApplicationInfo;
  VkDebugUtilsMessengerCreateInfoEXT: VkDebugUtilsMessengerCreateInfoEXT;
  VkPipelineCacheCreateInfo: VkPipelineCacheCreateInfo;
  VkPipelineLayoutCreateInfo: VkPipelineLayoutCreateInfo;
  VkPushConstantRange: VkPushConstantRange;
  VkSamplerCreateInfo: VkSamplerCreateInfo;
  VkSamplerReductionModeCreateInfo: VkSamplerReductionModeCreateInfo;
  VkSamplerCustomBorderColorCreateInfoEXT: VkSamplerCustomBorderColorCreateInfoEXT;
  VkSemaphoreCreateInfo: VkSemaphoreCreateInfo;
  VkExportSemaphoreCreateInfo: VkExportSemaphoreCreateInfo;
  VkSemaphoreTypeCreateInfo: VkSemaphoreTypeCreateInfo;
  VkTensorCreateInfoARM: VkTensorCreateInfoARM;
  VkTensorDescriptionARM: VkTensorDescriptionARM;
  VkExternalMemoryTensorCreateInfoARM: VkExternalMemoryTensorCreateInfoARM;
  VkTensorViewCreateInfoARM: VkTensorViewCreateInfoARM;
  VkExtensionProperties: VkExtensionProperties;
  VkLayerProperties: VkLayerProperties;
  VkPhysicalDeviceGroupProperties: VkPhysicalDeviceGroupProperties;
  VkMappedMemoryRange: VkMappedMemoryRange;
  VkBufferCollectionPropertiesFUCHSIA: VkBufferCollectionPropertiesFUCHSIA;
  VkSysmemColorSpaceFUCHSIA: VkSysmemColorSpaceFUCHSIA;
  VkBufferDeviceAddressInfo: VkBufferDeviceAddressInfo;
  VkMemoryRequirements: VkMemoryRequirements;
  VkBufferMemoryRequirementsInfo2: VkBufferMemoryRequirementsInfo2;
  VkMemoryRequirements2: VkMemoryRequirements2;
  VkMemoryDedicatedRequirements: VkMemoryDedicatedRequirements;
  VkBufferCaptureDescriptorDataInfoEXT: VkBufferCaptureDescriptorDataInfoEXT;
  VkDescriptorGetInfoEXT: VkDescriptorGetInfoEXT;
  VkDescriptorDataEXT: VkDescriptorDataEXT;
  VkDescriptorAddressInfoEXT: VkDescriptorAddressInfoEXT;
  VkDescriptorGetTensorInfoARM: VkDescriptorGetTensorInfoARM;
  VkDescriptorSetLayoutSupport: VkDescriptorSetLayoutSupport;
  VkDescriptorSetVariableDescriptorCountLayoutSupport: VkDescriptorSetVariableDescriptorCountLayoutSupport;
  VkDeviceBufferMemoryRequirements: VkDeviceBufferMemoryRequirements;
  VkDeviceImageMemoryRequirements: VkDeviceImageMemoryRequirements;
  VkDeviceMemoryOpaqueCaptureAddressInfo: VkDeviceMemoryOpaqueCaptureAddressInfo;
  VkDeviceQueueInfo2: VkDeviceQueueInfo2;
  VkDeviceTensorMemoryRequirementsARM: VkDeviceTensorMemoryRequirementsARM;
  VkImageMemoryRequirementsInfo2: VkImageMemoryRequirementsInfo2;
  VkImagePlaneMemoryRequirementsInfo: VkImagePlaneMemoryRequirementsInfo;
  VkImageCaptureDescriptorDataInfoEXT: VkImageCaptureDescriptorDataInfoEXT;
  VkImageSubresource: VkImageSubresource;
  VkSubresourceLayout: VkSubresourceLayout;
  VkImageViewCaptureDescriptorDataInfoEXT: VkImageViewCaptureDescriptorDataInfoEXT;
  VkPhysicalDeviceExternalBufferInfo: VkPhysicalDeviceExternalBufferInfo;
  VkExternalBufferProperties: VkExternalBufferProperties;
  VkExternalMemoryProperties: VkExternalMemoryProperties;
  VkPhysicalDeviceExternalTensorInfoARM: VkPhysicalDeviceExternalTensorInfoARM;
  VkExternalTensorPropertiesARM: VkExternalTensorPropertiesARM;
  VkFormatProperties: VkFormatProperties;
  VkFormatProperties2: VkFormatProperties2;
  VkFormatProperties3: VkFormatProperties3;
  VkTensorFormatPropertiesARM: VkTensorFormatPropertiesARM;
  VkImageFormatProperties: VkImageFormatProperties;
  VkPhysicalDeviceImageFormatInfo2: VkPhysicalDeviceImageFormatInfo2;
  VkPhysicalDeviceExternalImageFormatInfo: VkPhysicalDeviceExternalImageFormatInfo;
  VkImageFormatProperties2: VkImageFormatProperties2;
  VkExternalImageFormatProperties: VkExternalImageFormatProperties;
  VkSamplerYcbcrConversionImageFormatProperties: VkSamplerYcbcrConversionImageFormatProperties;
  VkPhysicalDeviceMemoryProperties: VkPhysicalDeviceMemoryProperties;
  VkMemoryType: VkMemoryType;
  VkMemoryHeap: VkMemoryHeap;
  VkPhysicalDeviceMemoryProperties2: VkPhysicalDeviceMemoryProperties2;
  VkPhysicalDeviceProperties: VkPhysicalDeviceProperties;
  VkPhysicalDeviceLimits: VkPhysicalDeviceLimits;
  VkPhysicalDeviceSparseProperties: VkPhysicalDeviceSparseProperties;
  VkPhysicalDeviceProperties2: VkPhysicalDeviceProperties2;
  VkPhysicalDevicePushDescriptorProperties: VkPhysicalDevicePushDescriptorProperties;
  VkPhysicalDeviceDriverProperties: VkPhysicalDeviceDriverProperties;
  VkConformanceVersion: VkConformanceVersion;
  VkPhysicalDeviceIDProperties: VkPhysicalDeviceIDProperties;
  VkPhysicalDeviceMultiviewProperties: VkPhysicalDeviceMultiviewProperties;
  VkPhysicalDeviceSubgroupProperties: VkPhysicalDeviceSubgroupProperties;
  VkPhysicalDevicePointClippingProperties: VkPhysicalDevicePointClippingProperties;
  VkPhysicalDeviceProtectedMemoryProperties: VkPhysicalDeviceProtectedMemoryProperties;
  VkPhysicalDeviceSamplerFilterMinmaxProperties: VkPhysicalDeviceSamplerFilterMinmaxProperties;
  VkPhysicalDeviceInlineUniformBlockProperties: VkPhysicalDeviceInlineUniformBlockProperties;
  VkPhysicalDeviceMaintenance3Properties: VkPhysicalDeviceMaintenance3Properties;
  VkPhysicalDeviceMaintenance4Properties: VkPhysicalDeviceMaintenance4Properties;
  VkPhysicalDeviceFloatControlsProperties: VkPhysicalDeviceFloatControlsProperties;
  VkPhysicalDeviceDescriptorIndexingProperties: VkPhysicalDeviceDescriptorIndexingProperties;
  VkPhysicalDeviceTimelineSemaphoreProperties: VkPhysicalDeviceTimelineSemaphoreProperties;
  VkPhysicalDeviceDepthStencilResolveProperties: VkPhysicalDeviceDepthStencilResolveProperties;
  VkPhysicalDeviceTexelBufferAlignmentProperties: VkPhysicalDeviceTexelBufferAlignmentProperties;
  VkPhysicalDeviceSubgroupSizeControlProperties: VkPhysicalDeviceSubgroupSizeControlProperties;
  VkPhysicalDeviceVulkan11Properties: VkPhysicalDeviceVulkan11Properties;
  VkPhysicalDeviceVulkan12Properties: VkPhysicalDeviceVulkan12Properties;
  VkPhysicalDeviceVulkan13Properties: VkPhysicalDeviceVulkan13Properties;
  VkPhysicalDeviceCustomBorderColorPropertiesEXT: VkPhysicalDeviceCustomBorderColorPropertiesEXT;
  VkPhysicalDeviceRobustness2PropertiesKHR: VkPhysicalDeviceRobustness2PropertiesKHR;
  VkPhysicalDeviceDescriptorBufferPropertiesEXT: VkPhysicalDeviceDescriptorBufferPropertiesEXT;
  VkPhysicalDeviceShaderIntegerDotProductProperties: VkPhysicalDeviceShaderIntegerDotProductProperties;
  VkPhysicalDeviceTensorPropertiesARM: VkPhysicalDeviceTensorPropertiesARM;
  VkPhysicalDeviceDescriptorBufferTensorPropertiesARM: VkPhysicalDeviceDescriptorBufferTensorPropertiesARM;
  VkQueueFamilyProperties: VkQueueFamilyProperties;
  VkQueueFamilyProperties2: VkQueueFamilyProperties2;
  VkSamplerCaptureDescriptorDataInfoEXT: VkSamplerCaptureDescriptorDataInfoEXT;
  VkTensorMemoryRequirementsInfoARM: VkTensorMemoryRequirementsInfoARM;
  VkTensorCaptureDescriptorDataInfoARM: VkTensorCaptureDescriptorDataInfoARM;
  VkTensorViewCaptureDescriptorDataInfoARM: VkTensorViewCaptureDescriptorDataInfoARM;
  VkSubmitInfo: VkSubmitInfo;
  VkDeviceGroupSubmitInfo: VkDeviceGroupSubmitInfo;
  VkProtectedSubmitInfo: VkProtectedSubmitInfo;
  VkTimelineSemaphoreSubmitInfo: VkTimelineSemaphoreSubmitInfo;
  VkSubmitInfo2: VkSubmitInfo2;
  VkSemaphoreSubmitInfo: VkSemaphoreSubmitInfo;
  VkCommandBufferSubmitInfo: VkCommandBufferSubmitInfo;
  VkBufferConstraintsInfoFUCHSIA: VkBufferConstraintsInfoFUCHSIA;
  VkBufferCollectionConstraintsInfoFUCHSIA: VkBufferCollectionConstraintsInfoFUCHSIA;
  VkImageConstraintsInfoFUCHSIA: VkImageConstraintsInfoFUCHSIA;
  VkImageFormatConstraintsInfoFUCHSIA: VkImageFormatConstraintsInfoFUCHSIA;
  VkDebugUtilsObjectTagInfoEXT: VkDebugUtilsObjectTagInfoEXT;
  VkSemaphoreSignalInfo: VkSemaphoreSignalInfo;
  VkCopyDescriptorSet: VkCopyDescriptorSet;
  VkSemaphoreWaitInfo: VkSemaphoreWaitInfo;
}

export interface Commands {
  vkAllocateCommandBuffers: {
    args: { device: Names.VkDevice; pAllocateInfo: VkCommandBufferAllocateInfo };
    result: Names.VkCommandBuffer[];
    waits: false;
  };
  vkAllocateDescriptorSets: {
    args: { device: Names.VkDevice; pAllocateInfo: VkDescriptorSetAllocateInfo };
    result: Names.VkDescriptorSet[];
    waits: false;
  };
  vkAllocateMemory: {
    args: { device: Names.VkDevice; pAllocateInfo: VkMemoryAllocateInfo; pAllocator: VkAllocationCallbacks | null };
    result: Names.VkDeviceMemory;
    waits: false;
  };
  vkBeginCommandBuffer: {
    args: { commandBuffer: Names.VkCommandBuffer; pBeginInfo: VkCommandBufferBeginInfo };
    result: Names.VkResult;
    waits: false;
  };
  vkBindBufferMemory: {
    args: { device: Names.VkDevice; buffer: Names.VkBuffer; memory: Names.VkDeviceMemory; memoryOffset: bigint };
    result: Names.VkResult;
    waits: false;
  };
  vkBindBufferMemory2: {
    args: { device: Names.VkDevice; bindInfoCount: number; pBindInfos: readonly VkBindBufferMemoryInfo[] };
    result: Names.VkResult;
    waits: false;
  };
  vkBindImageMemory: {
    args: { device: Names.VkDevice; image: Names.VkImage; memory: Names.VkDeviceMemory; memoryOffset: bigint };
    result: Names.VkResult;
    waits: false;
  };
  vkBindImageMemory2: {
    args: { device: Names.VkDevice; bindInfoCount: number; pBindInfos: readonly VkBindImageMemoryInfo[] };
    result: Names.VkResult;
    waits: false;
  };
  vkBindTensorMemoryARM: {
    args: { device: Names.VkDevice; bindInfoCount: number; pBindInfos: readonly VkBindTensorMemoryInfoARM[] };
    result: Names.VkResult;
    waits: false;
  };
  vkCmdBeginDebugUtilsLabelEXT: {
    args: { commandBuffer: Names.VkCommandBuffer; pLabelInfo: VkDebugUtilsLabelEXT };
    result: undefined;
    waits: false;
  };
  vkCmdBindDescriptorBufferEmbeddedSamplersEXT: {
    args: {
      commandBuffer: Names.VkCommandBuffer;
      pipelineBindPoint: Names.VkPipelineBindPoint;
      layout: Names.VkPipelineLayout;
      set: number;
    };
    result: undefined;
    waits: false;
  };
  vkCmdBindDescriptorBuffersEXT: {
    args: {
      commandBuffer: Names.VkCommandBuffer;
      bufferCount: number;
      pBindingInfos: readonly VkDescriptorBufferBindingInfoEXT[];
    };
    result: undefined;
    waits: false;
  };
  vkCmdBindDescriptorSets: {
    args: {
      commandBuffer: Names.VkCommandBuffer;
      pipelineBindPoint: Names.VkPipelineBindPoint;
      layout: Names.VkPipelineLayout;
      firstSet: number;
      descriptorSetCount: number;
      pDescriptorSets: readonly (Names.VkDescriptorSet | null)[];
      dynamicOffsetCount: number;
      pDynamicOffsets: readonly number[];
    };
    result: undefined;
    waits: false;
  };
  vkCmdBindPipeline: {
    args: {
      commandBuffer: Names.VkCommandBuffer;
      pipelineBindPoint: Names.VkPipelineBindPoint;
      pipeline: Names.VkPipeline;
    };
    result: undefined;
    waits: false;
  };
  vkCmdClearColorImage: {
    args: {
      commandBuffer: Names.VkCommandBuffer;
      image: Names.VkImage;
      imageLayout: Names.VkImageLayout;
      pColor: VkClearColorValue | null;
      rangeCount: number;
      pRanges: readonly VkImageSubresourceRange[];
    };
    result: undefined;
    waits: false;
  };
  vkCmdCopyBuffer: {
    args: {
      commandBuffer: Names.VkCommandBuffer;
      srcBuffer: Names.VkBuffer;
      dstBuffer: Names.VkBuffer;
      regionCount: number;
      pRegions: readonly VkBufferCopy[];
    };
    result: undefined;
    waits: false;
  };
  vkCmdCopyBuffer2: {
    args: { commandBuffer: Names.VkCommandBuffer; pCopyBufferInfo: VkCopyBufferInfo2 };
    result: undefined;
    waits: false;
  };
  vkCmdCopyBufferToImage: {
    args: {
      commandBuffer: Names.VkCommandBuffer;
      srcBuffer: Names.VkBuffer;
      dstImage: Names.VkImage;
      dstImageLayout: Names.VkImageLayout;
      regionCount: number;
      pRegions: readonly VkBufferImageCopy[];
    };
    result: undefined;
    waits: false;
  };
  vkCmdCopyBufferToImage2: {
    args: { commandBuffer: Names.VkCommandBuffer; pCopyBufferToImageInfo: VkCopyBufferToImageInfo2 };
    result: undefined;
    waits: false;
  };
  vkCmdCopyImage: {
    args: {
      commandBuffer: Names.VkCommandBuffer;
      srcImage: Names.VkImage;
      srcImageLayout: Names.VkImageLayout;
      dstImage: Names.VkImage;
      dstImageLayout: Names.VkImageLayout;
      regionCount: number;
      pRegions: readonly VkImageCopy[];
    };
    result: undefined;
    waits: false;
  };
  vkCmdCopyImage2: {
    args: { commandBuffer: Names.VkCommandBuffer; pCopyImageInfo: VkCopyImageInfo2 };
    result: undefined;
    waits: false;
  };
  vkCmdCopyImageToBuffer: {
    args: {
      commandBuffer: Names.VkCommandBuffer;
      srcImage: Names.VkImage;
      srcImageLayout: Names.VkImageLayout;
      dstBuffer: Names.VkBuffer;
      regionCount: number;
      pRegions: readonly VkBufferImageCopy[];
    };
    result: undefined;
    waits: false;
  };
  vkCmdCopyImageToBuffer2: {
    args: { commandBuffer: Names.VkCommandBuffer; pCopyImageToBufferInfo: VkCopyImageToBufferInfo2 };
    result: undefined;
    waits: false;
  };
  vkCmdCopyTensorARM: {
    args: { commandBuffer: Names.VkCommandBuffer; pCopyTensorInfo: VkCopyTensorInfoARM };
    result: undefined;
    waits: false;
  };
  vkCmdDispatch: {
    args: { commandBuffer: Names.VkCommandBuffer; groupCountX: number; groupCountY: number; groupCountZ: number };
    result: undefined;
    waits: false;
  };
  vkCmdDispatchIndirect: {
    args: { commandBuffer: Names.VkCommandBuffer; buffer: Names.VkBuffer; offset: bigint };
    result: undefined;
    waits: false;
  };
  vkCmdEndDebugUtilsLabelEXT: { args: { commandBuffer: Names.VkCommandBuffer }; result: undefined; waits: false };
  vkCmdExecuteCommands: {
    args: {
      commandBuffer: Names.VkCommandBuffer;
      commandBufferCount: number;
      pCommandBuffers: readonly Names.VkCommandBuffer[];
    };
    result: undefined;
    waits: false;
  };
  vkCmdFillBuffer: {
    args: {
      commandBuffer: Names.VkCommandBuffer;
      dstBuffer: Names.VkBuffer;
      dstOffset: bigint;
      size: bigint;
      data: number;
    };
    result: undefined;
    waits: false;
  };
  vkCmdInsertDebugUtilsLabelEXT: {
    args: { commandBuffer: Names.VkCommandBuffer; pLabelInfo: VkDebugUtilsLabelEXT };
    result: undefined;
    waits: false;
  };
  vkCmdPipelineBarrier: {
    args: {
      commandBuffer: Names.VkCommandBuffer;
      srcStageMask: readonly Names.VkPipelineStageFlagBits[];
      dstStageMask: readonly Names.VkPipelineStageFlagBits[];
      dependencyFlags: readonly Names.VkDependencyFlagBits[];
      memoryBarrierCount: number;
      pMemoryBarriers: readonly VkMemoryBarrier[];
      bufferMemoryBarrierCount: number;
      pBufferMemoryBarriers: readonly VkBufferMemoryBarrier[];
      imageMemoryBarrierCount: number;
      pImageMemoryBarriers: readonly VkImageMemoryBarrier[];
    };
    result: undefined;
    waits: false;
  };
  vkCmdPipelineBarrier2: {
    args: { commandBuffer: Names.VkCommandBuffer; pDependencyInfo: VkDependencyInfo };
    result: undefined;
    waits: false;
  };
  vkCmdPushConstants: {
    args: {
      commandBuffer: Names.VkCommandBuffer;
      layout: Names.VkPipelineLayout;
      stageFlags: readonly Names.VkShaderStageFlagBits[];
      offset: number;
      size: number;
      pValues: Uint8Array;
    };
    result: undefined;
    waits: false;
  };
  vkCmdPushDescriptorSetKHR: {
    args: {
      commandBuffer: Names.VkCommandBuffer;
      pipelineBindPoint: Names.VkPipelineBindPoint;
      layout: Names.VkPipelineLayout;
      set: number;
      descriptorWriteCount: number;
      pDescriptorWrites: readonly VkWriteDescriptorSet[];
    };
    result: undefined;
    waits: false;
  };
  vkCmdSetDescriptorBufferOffsetsEXT: {
    args: {
      commandBuffer: Names.VkCommandBuffer;
      pipelineBindPoint: Names.VkPipelineBindPoint;
      layout: Names.VkPipelineLayout;
      firstSet: number;
      setCount: number;
      pBufferIndices: readonly number[];
      pOffsets: readonly bigint[];
    };
    result: undefined;
    waits: false;
  };
  vkCmdSetDeviceMask: {
    args: { commandBuffer: Names.VkCommandBuffer; deviceMask: number };
    result: undefined;
    waits: false;
  };
  vkCmdUpdateBuffer: {
    args: {
      commandBuffer: Names.VkCommandBuffer;
      dstBuffer: Names.VkBuffer;
      dstOffset: bigint;
      dataSize: bigint;
      pData: Uint8Array;
    };
    result: undefined;
    waits: false;
  };
  vkCreateBuffer: {
    args: { device: Names.VkDevice; pCreateInfo: VkBufferCreateInfo; pAllocator: VkAllocationCallbacks | null };
    result: Names.VkBuffer;
    waits: false;
  };
  vkCreateBufferCollectionFUCHSIA: {
    args: {
      device: Names.VkDevice;
      pCreateInfo: VkBufferCollectionCreateInfoFUCHSIA;
      pAllocator: VkAllocationCallbacks | null;
    };
    result: Names.VkBufferCollectionFUCHSIA;
    waits: false;
  };
  vkCreateBufferView: {
    args: { device: Names.VkDevice; pCreateInfo: VkBufferViewCreateInfo; pAllocator: VkAllocationCallbacks | null };
    result: Names.VkBufferView;
    waits: false;
  };
  vkCreateCommandPool: {
    args: { device: Names.VkDevice; pCreateInfo: VkCommandPoolCreateInfo; pAllocator: VkAllocationCallbacks | null };
    result: Names.VkCommandPool;
    waits: false;
  };
  vkCreateComputePipelines: {
    args: {
      device: Names.VkDevice;
      pipelineCache: Names.VkPipelineCache | null;
      createInfoCount: number;
      pCreateInfos: readonly VkComputePipelineCreateInfo[];
      pAllocator: VkAllocationCallbacks | null;
    };
    result: Names.VkPipeline[];
    waits: false;
  };
  vkCreateDescriptorPool: {
    args: { device: Names.VkDevice; pCreateInfo: VkDescriptorPoolCreateInfo; pAllocator: VkAllocationCallbacks | null };
    result: Names.VkDescriptorPool;
    waits: false;
  };
  vkCreateDescriptorSetLayout: {
    args: {
      device: Names.VkDevice;
      pCreateInfo: VkDescriptorSetLayoutCreateInfo;
      pAllocator: VkAllocationCallbacks | null;
    };
    result: Names.VkDescriptorSetLayout;
    waits: false;
  };
  vkCreateDevice: {
    args: {
      physicalDevice: Names.VkPhysicalDevice;
      pCreateInfo: VkDeviceCreateInfo;
      pAllocator: VkAllocationCallbacks | null;
    };
    result: Names.VkDevice;
    waits: false;
  };
  vkCreateFence: {
    args: { device: Names.VkDevice; pCreateInfo: VkFenceCreateInfo; pAllocator: VkAllocationCallbacks | null };
    result: Names.VkFence;
    waits: false;
  };
  vkCreateImage: {
    args: { device: Names.VkDevice; pCreateInfo: VkImageCreateInfo; pAllocator: VkAllocationCallbacks | null };
    result: Names.VkImage;
    waits: false;
  };
  vkCreateImageView: {
    args: { device: Names.VkDevice; pCreateInfo: VkImageViewCreateInfo; pAllocator: VkAllocationCallbacks | null };
    result: Names.VkImageView;
    waits: false;
  };
  vkCreateInstance: {
    args: { pCreateInfo: VkInstanceCreateInfo; pAllocator: VkAllocationCallbacks | null };
    result: Names.VkInstance;
    waits: false;
  };
  vkCreatePipelineCache: {
    args: { device: Names.VkDevice; pCreateInfo: VkPipelineCacheCreateInfo; pAllocator: VkAllocationCallbacks | null };
    result: Names.VkPipelineCache;
    waits: false;
  };
  vkCreatePipelineLayout: {
    args: { device: Names.VkDevice; pCreateInfo: VkPipelineLayoutCreateInfo; pAllocator: VkAllocationCallbacks | null };
    result: Names.VkPipelineLayout;
    waits: false;
  };
  vkCreateSampler: {
    args: { device: Names.VkDevice; pCreateInfo: VkSamplerCreateInfo; pAllocator: VkAllocationCallbacks | null };
    result: Names.VkSampler;
    waits: false;
  };
  vkCreateSemaphore: {
    args: { device: Names.VkDevice; pCreateInfo: VkSemaphoreCreateInfo; pAllocator: VkAllocationCallbacks | null };
    result: Names.VkSemaphore;
    waits: false;
  };
  vkCreateShaderModule: {
    args: { device: Names.VkDevice; pCreateInfo: VkShaderModuleCreateInfo; pAllocator: VkAllocationCallbacks | null };
    result: Names.VkShaderModule;
    waits: false;
  };
  vkCreateTensorARM: {
    args: { device: Names.VkDevice; pCreateInfo: VkTensorCreateInfoARM; pAllocator: VkAllocationCallbacks | null };
    result: Names.VkTensorARM;
    waits: false;
  };
  vkCreateTensorViewARM: {
    args: { device: Names.VkDevice; pCreateInfo: VkTensorViewCreateInfoARM; pAllocator: VkAllocationCallbacks | null };
    result: Names.VkTensorViewARM;
    waits: false;
  };
  vkDestroyBuffer: {
    args: { device: Names.VkDevice; buffer: Names.VkBuffer | null; pAllocator: VkAllocationCallbacks | null };
    result: undefined;
    waits: false;
  };
  vkDestroyBufferCollectionFUCHSIA: {
    args: {
      device: Names.VkDevice;
      collection: Names.VkBufferCollectionFUCHSIA;
      pAllocator: VkAllocationCallbacks | null;
    };
    result: undefined;
    waits: false;
  };
  vkDestroyBufferView: {
    args: { device: Names.VkDevice; bufferView: Names.VkBufferView | null; pAllocator: VkAllocationCallbacks | null };
    result: undefined;
    waits: false;
  };
  vkDestroyCommandPool: {
    args: { device: Names.VkDevice; commandPool: Names.VkCommandPool | null; pAllocator: VkAllocationCallbacks | null };
    result: undefined;
    waits: false;
  };
  vkDestroyDescriptorPool: {
    args: {
      device: Names.VkDevice;
      descriptorPool: Names.VkDescriptorPool | null;
      pAllocator: VkAllocationCallbacks | null;
    };
    result: undefined;
    waits: false;
  };
  vkDestroyDescriptorSetLayout: {
    args: {
      device: Names.VkDevice;
      descriptorSetLayout: Names.VkDescriptorSetLayout | null;
      pAllocator: VkAllocationCallbacks | null;
    };
    result: undefined;
    waits: false;
  };
  vkDestroyDevice: {
    args: { device: Names.VkDevice | null; pAllocator: VkAllocationCallbacks | null };
    result: undefined;
    waits: false;
  };
  vkDestroyFence: {
    args: { device: Names.VkDevice; fence: Names.VkFence | null; pAllocator: VkAllocationCallbacks | null };
    result: undefined;
    waits: false;
  };
  vkDestroyImage: {
    args: { device: Names.VkDevice; image: Names.VkImage | null; pAllocator: VkAllocationCallbacks | null };
    result: undefined;
    waits: false;
  };
  vkDestroyImageView: {
    args: { device: Names.VkDevice; imageView: Names.VkImageView | null; pAllocator: VkAllocationCallbacks | null };
    result: undefined;
    waits: false;
  };
  vkDestroyInstance: {
    args: { instance: Names.VkInstance | null; pAllocator: VkAllocationCallbacks | null };
    result: undefined;
    waits: false;
  };
  vkDestroyPipeline: {
    args: { device: Names.VkDevice; pipeline: Names.VkPipeline | null; pAllocator: VkAllocationCallbacks | null };
    result: undefined;
    waits: false;
  };
  vkDestroyPipelineCache: {
    args: {
      device: Names.VkDevice;
      pipelineCache: Names.VkPipelineCache | null;
      pAllocator: VkAllocationCallbacks | null;
    };
    result: undefined;
    waits: false;
  };
  vkDestroyPipelineLayout: {
    args: {
      device: Names.VkDevice;
      pipelineLayout: Names.VkPipelineLayout | null;
      pAllocator: VkAllocationCallbacks | null;
    };
    result: undefined;
    waits: false;
  };
  vkDestroySampler: {
    args: { device: Names.VkDevice; sampler: Names.VkSampler | null; pAllocator: VkAllocationCallbacks | null };
    result: undefined;
    waits: false;
  };
  vkDestroySemaphore: {
    args: { device: Names.VkDevice; semaphore: Names.VkSemaphore | null; pAllocator: VkAllocationCallbacks | null };
    result: undefined;
    waits: false;
  };
  vkDestroyShaderModule: {
    args: {
      device: Names.VkDevice;
      shaderModule: Names.VkShaderModule | null;
      pAllocator: VkAllocationCallbacks | null;
    };
    result: undefined;
    waits: false;
  };
  vkDestroyTensorARM: {
    args: { device: Names.VkDevice; tensor: Names.VkTensorARM | null; pAllocator: VkAllocationCallbacks | null };
    result: undefined;
    waits: false;
  };
  vkDestroyTensorViewARM: {
    args: {
      device: Names.VkDevice;
      tensorView: Names.VkTensorViewARM | null;
      pAllocator: VkAllocationCallbacks | null;
    };
    result: undefined;
    waits: false;
  };
  vkDeviceWaitIdle: { args: { device: Names.VkDevice }; result: Names.VkResult; waits: true };
  vkEndCommandBuffer: { args: { commandBuffer: Names.VkCommandBuffer }; result: Names.VkResult; waits: false };
  vkEnumerateDeviceExtensionProperties: {
    args: { physicalDevice: Names.VkPhysicalDevice; pLayerName: string | null };
    result: VkExtensionProperties[];
    waits: false;
  };
  vkEnumerateInstanceExtensionProperties: {
    args: { pLayerName: string | null };
    result: VkExtensionProperties[];
    waits: false;
  };
  vkEnumerateInstanceLayerProperties: { args: object; result: VkLayerProperties[]; waits: false };
  vkEnumerateInstanceVersion: { args: object; result: number; waits: false };
  vkEnumeratePhysicalDeviceGroups: {
    args: { instance: Names.VkInstance };
    result: VkPhysicalDeviceGroupProperties[];
    waits: false;
  };
  vkEnumeratePhysicalDevices: { args: { instance: Names.VkInstance }; result: Names.VkPhysicalDevice[]; waits: false };
  vkFlushMappedMemoryRanges: {
    args: { device: Names.VkDevice; memoryRangeCount: number; pMemoryRanges: readonly VkMappedMemoryRange[] };
    result: Names.VkResult;
    waits: false;
  };
  vkFreeCommandBuffers: {
    args: {
      device: Names.VkDevice;
      commandPool: Names.VkCommandPool;
      commandBufferCount: number;
      pCommandBuffers: readonly (Names.VkCommandBuffer | null)[] | null;
    };
    result: undefined;
    waits: false;
  };
  vkFreeDescriptorSets: {
    args: {
      device: Names.VkDevice;
      descriptorPool: Names.VkDescriptorPool;
      descriptorSetCount: number;
      pDescriptorSets: readonly (Names.VkDescriptorSet | null)[] | null;
    };
    result: Names.VkResult;
    waits: false;
  };
  vkFreeMemory: {
    args: { device: Names.VkDevice; memory: Names.VkDeviceMemory | null; pAllocator: VkAllocationCallbacks | null };
    result: undefined;
    waits: false;
  };
  vkGetBufferCollectionPropertiesFUCHSIA: {
    args: { device: Names.VkDevice; collection: Names.VkBufferCollectionFUCHSIA };
    result: VkBufferCollectionPropertiesFUCHSIA;
    waits: true;
  };
  vkGetBufferDeviceAddress: {
    args: { device: Names.VkDevice; pInfo: VkBufferDeviceAddressInfo };
    result: bigint;
    waits: false;
  };
  vkGetBufferMemoryRequirements: {
    args: { device: Names.VkDevice; buffer: Names.VkBuffer };
    result: VkMemoryRequirements;
    waits: false;
  };
  vkGetBufferMemoryRequirements2: {
    args: { device: Names.VkDevice; pInfo: VkBufferMemoryRequirementsInfo2 };
    result: VkMemoryRequirements2;
    waits: false;
  };
  vkGetBufferOpaqueCaptureAddress: {
    args: { device: Names.VkDevice; pInfo: VkBufferDeviceAddressInfo };
    result: bigint;
    waits: false;
  };
  vkGetBufferOpaqueCaptureDescriptorDataEXT: {
    args: { device: Names.VkDevice; pInfo: VkBufferCaptureDescriptorDataInfoEXT; pData: { size: bigint } | null };
    result: Uint8Array;
    waits: false;
  };
  vkGetDescriptorEXT: {
    args: { device: Names.VkDevice; pDescriptorInfo: VkDescriptorGetInfoEXT; dataSize: bigint };
    result: Uint8Array;
    waits: false;
  };
  vkGetDescriptorSetLayoutBindingOffsetEXT: {
    args: { device: Names.VkDevice; layout: Names.VkDescriptorSetLayout; binding: number };
    result: bigint;
    waits: false;
  };
  vkGetDescriptorSetLayoutSizeEXT: {
    args: { device: Names.VkDevice; layout: Names.VkDescriptorSetLayout };
    result: bigint;
    waits: false;
  };
  vkGetDescriptorSetLayoutSupport: {
    args: { device: Names.VkDevice; pCreateInfo: VkDescriptorSetLayoutCreateInfo };
    result: VkDescriptorSetLayoutSupport;
    waits: false;
  };
  vkGetDeviceBufferMemoryRequirements: {
    args: { device: Names.VkDevice; pInfo: VkDeviceBufferMemoryRequirements };
    result: VkMemoryRequirements2;
    waits: false;
  };
  vkGetDeviceGroupPeerMemoryFeatures: {
    args: { device: Names.VkDevice; heapIndex: number; localDeviceIndex: number; remoteDeviceIndex: number };
    result: readonly Names.VkPeerMemoryFeatureFlagBits[];
    waits: false;
  };
  vkGetDeviceImageMemoryRequirements: {
    args: { device: Names.VkDevice; pInfo: VkDeviceImageMemoryRequirements };
    result: VkMemoryRequirements2;
    waits: false;
  };
  vkGetDeviceMemoryOpaqueCaptureAddress: {
    args: { device: Names.VkDevice; pInfo: VkDeviceMemoryOpaqueCaptureAddressInfo };
    result: bigint;
    waits: false;
  };
  vkGetDeviceQueue: {
    args: { device: Names.VkDevice; queueFamilyIndex: number; queueIndex: number };
    result: Names.VkQueue;
    waits: false;
  };
  vkGetDeviceQueue2: {
    args: { device: Names.VkDevice; pQueueInfo: VkDeviceQueueInfo2 };
    result: Names.VkQueue;
    waits: false;
  };
  vkGetDeviceTensorMemoryRequirementsARM: {
    args: { device: Names.VkDevice; pInfo: VkDeviceTensorMemoryRequirementsARM };
    result: VkMemoryRequirements2;
    waits: false;
  };
  vkGetFenceStatus: { args: { device: Names.VkDevice; fence: Names.VkFence }; result: Names.VkResult; waits: true };
  vkGetImageMemoryRequirements: {
    args: { device: Names.VkDevice; image: Names.VkImage };
    result: VkMemoryRequirements;
    waits: false;
  };
  vkGetImageMemoryRequirements2: {
    args: { device: Names.VkDevice; pInfo: VkImageMemoryRequirementsInfo2 };
    result: VkMemoryRequirements2;
    waits: false;
  };
  vkGetImageOpaqueCaptureDescriptorDataEXT: {
    args: { device: Names.VkDevice; pInfo: VkImageCaptureDescriptorDataInfoEXT; pData: { size: bigint } | null };
    result: Uint8Array;
    waits: false;
  };
  vkGetImageSubresourceLayout: {
    args: { device: Names.VkDevice; image: Names.VkImage; pSubresource: VkImageSubresource };
    result: VkSubresourceLayout;
    waits: false;
  };
  vkGetImageViewOpaqueCaptureDescriptorDataEXT: {
    args: { device: Names.VkDevice; pInfo: VkImageViewCaptureDescriptorDataInfoEXT; pData: { size: bigint } | null };
    result: Uint8Array;
    waits: false;
  };
  vkGetPhysicalDeviceExternalBufferProperties: {
    args: { physicalDevice: Names.VkPhysicalDevice; pExternalBufferInfo: VkPhysicalDeviceExternalBufferInfo };
    result: VkExternalBufferProperties;
    waits: false;
  };
  vkGetPhysicalDeviceExternalTensorPropertiesARM: {
    args: { physicalDevice: Names.VkPhysicalDevice; pExternalTensorInfo: VkPhysicalDeviceExternalTensorInfoARM };
    result: VkExternalTensorPropertiesARM;
    waits: false;
  };
  vkGetPhysicalDeviceFeatures: {
    args: { physicalDevice: Names.VkPhysicalDevice };
    result: VkPhysicalDeviceFeatures;
    waits: false;
  };
  vkGetPhysicalDeviceFeatures2: {
    args: { physicalDevice: Names.VkPhysicalDevice };
    result: VkPhysicalDeviceFeatures2;
    waits: false;
  };
  vkGetPhysicalDeviceFormatProperties: {
    args: { physicalDevice: Names.VkPhysicalDevice; format: Names.VkFormat };
    result: VkFormatProperties;
    waits: false;
  };
  vkGetPhysicalDeviceFormatProperties2: {
    args: { physicalDevice: Names.VkPhysicalDevice; format: Names.VkFormat };
    result: VkFormatProperties2;
    waits: false;
  };
  vkGetPhysicalDeviceImageFormatProperties: {
    args: {
      physicalDevice: Names.VkPhysicalDevice;
      format: Names.VkFormat;
      type: Names.VkImageType;
      tiling: Names.VkImageTiling;
      usage: readonly Names.VkImageUsageFlagBits[];
      flags: readonly Names.VkImageCreateFlagBits[];
    };
    result: VkImageFormatProperties;
    waits: false;
  };
  vkGetPhysicalDeviceImageFormatProperties2: {
    args: { physicalDevice: Names.VkPhysicalDevice; pImageFormatInfo: VkPhysicalDeviceImageFormatInfo2 };
    result: VkImageFormatProperties2;
    waits: false;
  };
  vkGetPhysicalDeviceMemoryProperties: {
    args: { physicalDevice: Names.VkPhysicalDevice };
    result: VkPhysicalDeviceMemoryProperties;
    waits: false;
  };
  vkGetPhysicalDeviceMemoryProperties2: {
    args: { physicalDevice: Names.VkPhysicalDevice };
    result: VkPhysicalDeviceMemoryProperties2;
    waits: false;
  };
  vkGetPhysicalDeviceProperties: {
    args: { physicalDevice: Names.VkPhysicalDevice };
    result: VkPhysicalDeviceProperties;
    waits: false;
  };
  vkGetPhysicalDeviceProperties2: {
    args: { physicalDevice: Names.VkPhysicalDevice };
    result: VkPhysicalDeviceProperties2;
    waits: false;
  };
  vkGetPhysicalDeviceQueueFamilyProperties: {
    args: { physicalDevice: Names.VkPhysicalDevice };
    result: VkQueueFamilyProperties[];
    waits: false;
  };
  vkGetPhysicalDeviceQueueFamilyProperties2: {
    args: { physicalDevice: Names.VkPhysicalDevice };
    result: VkQueueFamilyProperties2[];
    waits: false;
  };
  vkGetSamplerOpaqueCaptureDescriptorDataEXT: {
    args: { device: Names.VkDevice; pInfo: VkSamplerCaptureDescriptorDataInfoEXT; pData: { size: bigint } | null };
    result: Uint8Array;
    waits: false;
  };
  vkGetSemaphoreCounterValue: {
    args: { device: Names.VkDevice; semaphore: Names.VkSemaphore };
    result: bigint;
    waits: true;
  };
  vkGetTensorMemoryRequirementsARM: {
    args: { device: Names.VkDevice; pInfo: VkTensorMemoryRequirementsInfoARM };
    result: VkMemoryRequirements2;
    waits: false;
  };
  vkGetTensorOpaqueCaptureDescriptorDataARM: {
    args: { device: Names.VkDevice; pInfo: VkTensorCaptureDescriptorDataInfoARM; pData: { size: bigint } | null };
    result: Uint8Array;
    waits: false;
  };
  vkGetTensorViewOpaqueCaptureDescriptorDataARM: {
    args: { device: Names.VkDevice; pInfo: VkTensorViewCaptureDescriptorDataInfoARM; pData: { size: bigint } | null };
    result: Uint8Array;
    waits: false;
  };
  vkInvalidateMappedMemoryRanges: {
    args: { device: Names.VkDevice; memoryRangeCount: number; pMemoryRanges: readonly VkMappedMemoryRange[] };
    result: Names.VkResult;
    waits: false;
  };
  vkMapMemory: {
    args: {
      device: Names.VkDevice;
      memory: Names.VkDeviceMemory;
      offset: bigint;
      size: bigint;
      flags: readonly Names.VkMemoryMapFlagBits[];
      ppData: { size: bigint } | null;
    };
    result: Uint8Array;
    waits: true;
  };
  vkQueueBeginDebugUtilsLabelEXT: {
    args: { queue: Names.VkQueue; pLabelInfo: VkDebugUtilsLabelEXT };
    result: undefined;
    waits: false;
  };
  vkQueueEndDebugUtilsLabelEXT: { args: { queue: Names.VkQueue }; result: undefined; waits: false };
  vkQueueInsertDebugUtilsLabelEXT: {
    args: { queue: Names.VkQueue; pLabelInfo: VkDebugUtilsLabelEXT };
    result: undefined;
    waits: false;
  };
  vkQueueSubmit: {
    args: { queue: Names.VkQueue; submitCount: number; pSubmits: readonly VkSubmitInfo[]; fence: Names.VkFence | null };
    result: Names.VkResult;
    waits: false;
  };
  vkQueueSubmit2: {
    args: {
      queue: Names.VkQueue;
      submitCount: number;
      pSubmits: readonly VkSubmitInfo2[];
      fence: Names.VkFence | null;
    };
    result: Names.VkResult;
    waits: false;
  };
  vkQueueWaitIdle: { args: { queue: Names.VkQueue }; result: Names.VkResult; waits: true };
  vkResetCommandBuffer: {
    args: { commandBuffer: Names.VkCommandBuffer; flags: readonly Names.VkCommandBufferResetFlagBits[] };
    result: Names.VkResult;
    waits: false;
  };
  vkResetCommandPool: {
    args: {
      device: Names.VkDevice;
      commandPool: Names.VkCommandPool;
      flags: readonly Names.VkCommandPoolResetFlagBits[];
    };
    result: Names.VkResult;
    waits: false;
  };
  vkResetDescriptorPool: {
    args: {
      device: Names.VkDevice;
      descriptorPool: Names.VkDescriptorPool;
      flags: readonly Names.VkDescriptorPoolResetFlags[];
    };
    result: Names.VkResult;
    waits: false;
  };
  vkResetFences: {
    args: { device: Names.VkDevice; fenceCount: number; pFences: readonly Names.VkFence[] };
    result: Names.VkResult;
    waits: false;
  };
  vkSetBufferCollectionBufferConstraintsFUCHSIA: {
    args: {
      device: Names.VkDevice;
      collection: Names.VkBufferCollectionFUCHSIA;
      pBufferConstraintsInfo: VkBufferConstraintsInfoFUCHSIA;
    };
    result: Names.VkResult;
    waits: false;
  };
  vkSetBufferCollectionImageConstraintsFUCHSIA: {
    args: {
      device: Names.VkDevice;
      collection: Names.VkBufferCollectionFUCHSIA;
      pImageConstraintsInfo: VkImageConstraintsInfoFUCHSIA;
    };
    result: Names.VkResult;
    waits: false;
  };
  vkSetDebugUtilsObjectNameEXT: {
    args: { device: Names.VkDevice; pNameInfo: VkDebugUtilsObjectNameInfoEXT };
    result: Names.VkResult;
    waits: false;
  };
  vkSetDebugUtilsObjectTagEXT: {
    args: { device: Names.VkDevice; pTagInfo: VkDebugUtilsObjectTagInfoEXT };
    result: Names.VkResult;
    waits: false;
  };
  vkSignalSemaphore: {
    args: { device: Names.VkDevice; pSignalInfo: VkSemaphoreSignalInfo };
    result: Names.VkResult;
    waits: false;
  };
  vkTrimCommandPool: {
    args: { device: Names.VkDevice; commandPool: Names.VkCommandPool; flags: readonly Names.VkCommandPoolTrimFlags[] };
    result: undefined;
    waits: false;
  };
  vkUnmapMemory: { args: { device: Names.VkDevice; memory: Names.VkDeviceMemory }; result: undefined; waits: false };
  vkUpdateDescriptorSets: {
    args: {
      device: Names.VkDevice;
      descriptorWriteCount: number;
      pDescriptorWrites: readonly VkWriteDescriptorSet[];
      descriptorCopyCount: number;
      pDescriptorCopies: readonly VkCopyDescriptorSet[];
    };
    result: undefined;
    waits: false;
  };
  vkWaitForFences: {
    args: {
      device: Names.VkDevice;
      fenceCount: number;
      pFences: readonly Names.VkFence[];
      waitAll: boolean;
      timeout: bigint;
    };
    result: Names.VkResult;
    waits: true;
  };
  vkWaitSemaphores: {
    args: { device: Names.VkDevice; pWaitInfo: VkSemaphoreWaitInfo; timeout: bigint };
    result: Names.VkResult;
    waits: true;
  };
}

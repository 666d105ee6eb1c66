// Generated from vk.xml 1.4.360 by scripts/registry. Do not edit.

import type { Handle } from '../handle.ts';
import type * as Filled from './filled.ts';
import type * as Names from './names.ts';

type Integer = number | Names.VkConstant;
type Integer64 = bigint | Integer;
type Flags<Bit> = Bit | readonly Bit[] | number | bigint;
type Chained<Struct extends { sType?: string }> = Struct & Required<Pick<Struct, 'sType'>>;

export interface VkCommandBufferAllocateInfo {
  sType?: 'VK_STRUCTURE_TYPE_COMMAND_BUFFER_ALLOCATE_INFO';
  pNext?: readonly never[] | null;
  commandPool: Names.VkCommandPool;
  level?: Names.VkCommandBufferLevel | number;
  commandBufferCount?: Integer;
}

export interface VkDescriptorSetAllocateInfo {
  sType?: 'VK_STRUCTURE_TYPE_DESCRIPTOR_SET_ALLOCATE_INFO';
  pNext?: readonly Chained<VkDescriptorSetVariableDescriptorCountAllocateInfo>[] | null;
  descriptorPool: Names.VkDescriptorPool;
  descriptorSetCount?: Integer;
  pSetLayouts: readonly Names.VkDescriptorSetLayout[];
}

export interface VkDescriptorSetVariableDescriptorCountAllocateInfo {
  sType?: 'VK_STRUCTURE_TYPE_DESCRIPTOR_SET_VARIABLE_DESCRIPTOR_COUNT_ALLOCATE_INFO';
  pNext?: readonly never[] | null;
  descriptorSetCount?: Integer;
  pDescriptorCounts?: readonly Integer[] | null;
}

export interface VkMemoryAllocateInfo {
  sType?: 'VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_INFO';
  pNext?:
    | readonly (
        | Chained<VkExportMemoryAllocateInfo>
        | Chained<VkImportMemoryZirconHandleInfoFUCHSIA>
        | Chained<VkMemoryAllocateFlagsInfo>
        | Chained<VkMemoryDedicatedAllocateInfo>
        | Chained<VkMemoryOpaqueCaptureAddressAllocateInfo>
        | Chained<VkImportMemoryBufferCollectionFUCHSIA>
        | Chained<VkMemoryDedicatedAllocateInfoTensorARM>
      )[]
    | null;
  allocationSize?: Integer64;
  memoryTypeIndex?: Integer;
}

export interface VkExportMemoryAllocateInfo {
  sType?: 'VK_STRUCTURE_TYPE_EXPORT_MEMORY_ALLOCATE_INFO';
  pNext?: readonly never[] | null;
  handleTypes?: Flags<Names.VkExternalMemoryHandleTypeFlagBits>;
}

export interface VkImportMemoryZirconHandleInfoFUCHSIA {
  sType?: 'VK_STRUCTURE_TYPE_IMPORT_MEMORY_ZIRCON_HANDLE_INFO_FUCHSIA';
  pNext?: readonly never[] | null;
  handleType?: Names.VkExternalMemoryHandleTypeFlagBits | number;
  handle?: Integer;
}

export interface VkMemoryAllocateFlagsInfo {
  sType?: 'VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_FLAGS_INFO';
  pNext?: readonly never[] | null;
  flags?: Flags<Names.VkMemoryAllocateFlagBits>;
  deviceMask?: Integer;
}

export interface VkMemoryDedicatedAllocateInfo {
  sType?: 'VK_STRUCTURE_TYPE_MEMORY_DEDICATED_ALLOCATE_INFO';
  pNext?: readonly never[] | null;
  image?: Names.VkImage | null;
  buffer?: Names.VkBuffer | null;
}

export interface VkMemoryOpaqueCaptureAddressAllocateInfo {
  sType?: 'VK_STRUCTURE_TYPE_MEMORY_OPAQUE_CAPTURE_ADDRESS_ALLOCATE_INFO';
  pNext?: readonly never[] | null;
  opaqueCaptureAddress?: Integer64;
}

export interface VkImportMemoryBufferCollectionFUCHSIA {
  sType?: 'VK_STRUCTURE_TYPE_IMPORT_MEMORY_BUFFER_COLLECTION_FUCHSIA';
  pNext?: readonly never[] | null;
  collection: Names.VkBufferCollectionFUCHSIA;
  index?: Integer;
}

export interface VkMemoryDedicatedAllocateInfoTensorARM {
  sType?: 'VK_STRUCTURE_TYPE_MEMORY_DEDICATED_ALLOCATE_INFO_TENSOR_ARM';
  pNext?: readonly never[] | null;
  tensor: Names.VkTensorARM;
}

export interface VkAllocationCallbacks {
  pUserData?: unknown;
  pfnAllocation?: unknown;
  pfnReallocation?: unknown;
  pfnFree?: unknown;
  pfnInternalAllocation?: unknown;
  pfnInternalFree?: unknown;
}

export interface VkCommandBufferBeginInfo {
  sType?: 'VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO';
  pNext?: readonly Chained<VkDeviceGroupCommandBufferBeginInfo>[] | null;
  flags?: Flags<Names.VkCommandBufferUsageFlagBits>;
  pInheritanceInfo?: VkCommandBufferInheritanceInfo | null;
}

export interface VkCommandBufferInheritanceInfo {
  sType?: 'VK_STRUCTURE_TYPE_COMMAND_BUFFER_INHERITANCE_INFO';
  pNext?: readonly Chained<VkCommandBufferInheritanceRenderingInfo>[] | null;
  renderPass?: Names.VkRenderPass | null;
  subpass?: Integer;
  framebuffer?: Names.VkFramebuffer | null;
  occlusionQueryEnable?: boolean | 0 | 1;
  queryFlags?: Flags<Names.VkQueryControlFlagBits>;
  pipelineStatistics?: Flags<Names.VkQueryPipelineStatisticFlagBits>;
}

export interface VkCommandBufferInheritanceRenderingInfo {
  sType?: 'VK_STRUCTURE_TYPE_COMMAND_BUFFER_INHERITANCE_RENDERING_INFO';
  pNext?: readonly never[] | null;
  flags?: Flags<Names.VkRenderingFlagBits>;
  viewMask?: Integer;
  colorAttachmentCount?: Integer;
  pColorAttachmentFormats?: readonly (Names.VkFormat | number)[] | null;
  depthAttachmentFormat?: Names.VkFormat | number;
  stencilAttachmentFormat?: Names.VkFormat | number;
  rasterizationSamples?: Names.VkSampleCountFlagBits | number;
}

export interface VkDeviceGroupCommandBufferBeginInfo {
  sType?: 'VK_STRUCTURE_TYPE_DEVICE_GROUP_COMMAND_BUFFER_BEGIN_INFO';
  pNext?: readonly never[] | null;
  deviceMask?: Integer;
}

export interface VkBindBufferMemoryInfo {
  sType?: 'VK_STRUCTURE_TYPE_BIND_BUFFER_MEMORY_INFO';
  pNext?: readonly Chained<VkBindBufferMemoryDeviceGroupInfo>[] | null;
  buffer: Names.VkBuffer;
  memory: Names.VkDeviceMemory;
  memoryOffset?: Integer64;
}

export interface VkBindBufferMemoryDeviceGroupInfo {
  sType?: 'VK_STRUCTURE_TYPE_BIND_BUFFER_MEMORY_DEVICE_GROUP_INFO';
  pNext?: readonly never[] | null;
  deviceIndexCount?: Integer;
  pDeviceIndices?: readonly Integer[] | null;
}

export interface VkBindImageMemoryInfo {
  sType?: 'VK_STRUCTURE_TYPE_BIND_IMAGE_MEMORY_INFO';
  pNext?: readonly (Chained<VkBindImageMemoryDeviceGroupInfo> | Chained<VkBindImagePlaneMemoryInfo>)[] | null;
  image: Names.VkImage;
  memory?: Names.VkDeviceMemory | null;
  memoryOffset?: Integer64;
}

export interface VkBindImageMemoryDeviceGroupInfo {
  sType?: 'VK_STRUCTURE_TYPE_BIND_IMAGE_MEMORY_DEVICE_GROUP_INFO';
  pNext?: readonly never[] | null;
  deviceIndexCount?: Integer;
  pDeviceIndices?: readonly Integer[] | null;
  splitInstanceBindRegionCount?: Integer;
  pSplitInstanceBindRegions?: readonly VkRect2D[] | null;
}

export interface VkRect2D {
  offset?: VkOffset2D;
  extent?: VkExtent2D;
}

export interface VkOffset2D {
  x?: Integer;
  y?: Integer;
}

export interface VkExtent2D {
  width?: Integer;
  height?: Integer;
}

export interface VkBindImagePlaneMemoryInfo {
  sType?: 'VK_STRUCTURE_TYPE_BIND_IMAGE_PLANE_MEMORY_INFO';
  pNext?: readonly never[] | null;
  planeAspect?: Names.VkImageAspectFlagBits | number;
}

export interface VkBindTensorMemoryInfoARM {
  sType?: 'VK_STRUCTURE_TYPE_BIND_TENSOR_MEMORY_INFO_ARM';
  pNext?: readonly never[] | null;
  tensor: Names.VkTensorARM;
  memory: Names.VkDeviceMemory;
  memoryOffset?: Integer64;
}

export interface VkDebugUtilsLabelEXT {
  sType?: 'VK_STRUCTURE_TYPE_DEBUG_UTILS_LABEL_EXT';
  pNext?: readonly never[] | null;
  pLabelName: string;
  color?: readonly number[];
}

export interface VkDescriptorBufferBindingInfoEXT {
  sType?: 'VK_STRUCTURE_TYPE_DESCRIPTOR_BUFFER_BINDING_INFO_EXT';
  pNext?: readonly Chained<VkDescriptorBufferBindingPushDescriptorBufferHandleEXT>[] | null;
  address?: Integer64;
  usage?: Flags<Names.VkBufferUsageFlagBits>;
}

export interface VkDescriptorBufferBindingPushDescriptorBufferHandleEXT {
  sType?: 'VK_STRUCTURE_TYPE_DESCRIPTOR_BUFFER_BINDING_PUSH_DESCRIPTOR_BUFFER_HANDLE_EXT';
  pNext?: readonly never[] | null;
  buffer: Names.VkBuffer;
}

export interface VkClearColorValue {
  float32?: readonly number[];
  int32?: readonly Integer[];
  uint32?: readonly Integer[];
}

export interface VkImageSubresourceRange {
  aspectMask: Flags<Names.VkImageAspectFlagBits>;
  baseMipLevel?: Integer;
  levelCount?: Integer;
  baseArrayLayer?: Integer;
  layerCount?: Integer;
}

export interface VkBufferCopy {
  srcOffset?: Integer64;
  dstOffset?: Integer64;
  size?: Integer64;
}

export interface VkCopyBufferInfo2 {
  sType?: 'VK_STRUCTURE_TYPE_COPY_BUFFER_INFO_2';
  pNext?: readonly never[] | null;
  srcBuffer: Names.VkBuffer;
  dstBuffer: Names.VkBuffer;
  regionCount?: Integer;
  pRegions: readonly VkBufferCopy2[];
}

export interface VkBufferCopy2 {
  sType?: 'VK_STRUCTURE_TYPE_BUFFER_COPY_2';
  pNext?: readonly never[] | null;
  srcOffset?: Integer64;
  dstOffset?: Integer64;
  size?: Integer64;
}

export interface VkBufferImageCopy {
  bufferOffset?: Integer64;
  bufferRowLength?: Integer;
  bufferImageHeight?: Integer;
  imageSubresource?: VkImageSubresourceLayers;
  imageOffset?: VkOffset3D;
  imageExtent?: VkExtent3D;
}

export interface VkImageSubresourceLayers {
  aspectMask: Flags<Names.VkImageAspectFlagBits>;
  mipLevel?: Integer;
  baseArrayLayer?: Integer;
  layerCount?: Integer;
}

export interface VkOffset3D {
  x?: Integer;
  y?: Integer;
  z?: Integer;
}

export interface VkExtent3D {
  width?: Integer;
  height?: Integer;
  depth?: Integer;
}

export interface VkCopyBufferToImageInfo2 {
  sType?: 'VK_STRUCTURE_TYPE_COPY_BUFFER_TO_IMAGE_INFO_2';
  pNext?: readonly never[] | null;
  srcBuffer: Names.VkBuffer;
  dstImage: Names.VkImage;
  dstImageLayout?: Names.VkImageLayout | number;
  regionCount?: Integer;
  pRegions: readonly VkBufferImageCopy2[];
}

export interface VkBufferImageCopy2 {
  sType?: 'VK_STRUCTURE_TYPE_BUFFER_IMAGE_COPY_2';
  pNext?: readonly never[] | null;
  bufferOffset?: Integer64;
  bufferRowLength?: Integer;
  bufferImageHeight?: Integer;
  imageSubresource?: VkImageSubresourceLayers;
  imageOffset?: VkOffset3D;
  imageExtent?: VkExtent3D;
}

export interface VkImageCopy {
  srcSubresource?: VkImageSubresourceLayers;
  srcOffset?: VkOffset3D;
  dstSubresource?: VkImageSubresourceLayers;
  dstOffset?: VkOffset3D;
  extent?: VkExtent3D;
}

export interface VkCopyImageInfo2 {
  sType?: 'VK_STRUCTURE_TYPE_COPY_IMAGE_INFO_2';
  pNext?: readonly never[] | null;
  srcImage: Names.VkImage;
  srcImageLayout?: Names.VkImageLayout | number;
  dstImage: Names.VkImage;
  dstImageLayout?: Names.VkImageLayout | number;
  regionCount?: Integer;
  pRegions: readonly VkImageCopy2[];
}

export interface VkImageCopy2 {
  sType?: 'VK_STRUCTURE_TYPE_IMAGE_COPY_2';
  pNext?: readonly never[] | null;
  srcSubresource?: VkImageSubresourceLayers;
  srcOffset?: VkOffset3D;
  dstSubresource?: VkImageSubresourceLayers;
  dstOffset?: VkOffset3D;
  extent?: VkExtent3D;
}

export interface VkCopyImageToBufferInfo2 {
  sType?: 'VK_STRUCTURE_TYPE_COPY_IMAGE_TO_BUFFER_INFO_2';
  pNext?: readonly never[] | null;
  srcImage: Names.VkImage;
  srcImageLayout?: Names.VkImageLayout | number;
  dstBuffer: Names.VkBuffer;
  regionCount?: Integer;
  pRegions: readonly VkBufferImageCopy2[];
}

export interface VkCopyTensorInfoARM {
  sType?: 'VK_STRUCTURE_TYPE_COPY_TENSOR_INFO_ARM';
  pNext?: readonly never[] | null;
  srcTensor: Names.VkTensorARM;
  dstTensor: Names.VkTensorARM;
  regionCount?: Integer;
  pRegions: readonly VkTensorCopyARM[];
}

export interface VkTensorCopyARM {
  sType?: 'VK_STRUCTURE_TYPE_TENSOR_COPY_ARM';
  pNext?: readonly never[] | null;
  dimensionCount?: Integer;
  pSrcOffset?: readonly Integer64[] | null;
  pDstOffset?: readonly Integer64[] | null;
  pExtent?: readonly Integer64[] | null;
}

export interface VkMemoryBarrier {
  sType?: 'VK_STRUCTURE_TYPE_MEMORY_BARRIER';
  pNext?: readonly never[] | null;
  srcAccessMask?: Flags<Names.VkAccessFlagBits>;
  dstAccessMask?: Flags<Names.VkAccessFlagBits>;
}

export interface VkBufferMemoryBarrier {
  sType?: 'VK_STRUCTURE_TYPE_BUFFER_MEMORY_BARRIER';
  pNext?: readonly never[] | null;
  srcAccessMask?: Flags<Names.VkAccessFlagBits>;
  dstAccessMask?: Flags<Names.VkAccessFlagBits>;
  srcQueueFamilyIndex?: Integer;
  dstQueueFamilyIndex?: Integer;
  buffer: Names.VkBuffer;
  offset?: Integer64;
  size?: Integer64;
}

export interface VkImageMemoryBarrier {
  sType?: 'VK_STRUCTURE_TYPE_IMAGE_MEMORY_BARRIER';
  pNext?: readonly never[] | null;
  srcAccessMask?: Flags<Names.VkAccessFlagBits>;
  dstAccessMask?: Flags<Names.VkAccessFlagBits>;
  oldLayout?: Names.VkImageLayout | number;
  newLayout?: Names.VkImageLayout | number;
  srcQueueFamilyIndex?: Integer;
  dstQueueFamilyIndex?: Integer;
  image: Names.VkImage;
  subresourceRange?: VkImageSubresourceRange;
}

export interface VkDependencyInfo {
  sType?: 'VK_STRUCTURE_TYPE_DEPENDENCY_INFO';
  pNext?: readonly (Chained<VkTensorMemoryBarrierARM> | Chained<VkTensorDependencyInfoARM>)[] | null;
  dependencyFlags?: Flags<Names.VkDependencyFlagBits>;
  memoryBarrierCount?: Integer;
  pMemoryBarriers?: readonly VkMemoryBarrier2[] | null;
  bufferMemoryBarrierCount?: Integer;
  pBufferMemoryBarriers?: readonly VkBufferMemoryBarrier2[] | null;
  imageMemoryBarrierCount?: Integer;
  pImageMemoryBarriers?: readonly VkImageMemoryBarrier2[] | null;
}

export interface VkMemoryBarrier2 {
  sType?: 'VK_STRUCTURE_TYPE_MEMORY_BARRIER_2';
  pNext?: readonly never[] | null;
  srcStageMask?: Flags<Names.VkPipelineStageFlagBits2>;
  srcAccessMask?: Flags<Names.VkAccessFlagBits2>;
  dstStageMask?: Flags<Names.VkPipelineStageFlagBits2>;
  dstAccessMask?: Flags<Names.VkAccessFlagBits2>;
}

export interface VkBufferMemoryBarrier2 {
  sType?: 'VK_STRUCTURE_TYPE_BUFFER_MEMORY_BARRIER_2';
  pNext?: readonly never[] | null;
  srcStageMask?: Flags<Names.VkPipelineStageFlagBits2>;
  srcAccessMask?: Flags<Names.VkAccessFlagBits2>;
  dstStageMask?: Flags<Names.VkPipelineStageFlagBits2>;
  dstAccessMask?: Flags<Names.VkAccessFlagBits2>;
  srcQueueFamilyIndex?: Integer;
  dstQueueFamilyIndex?: Integer;
  buffer: Names.VkBuffer;
  offset?: Integer64;
  size?: Integer64;
}

export interface VkImageMemoryBarrier2 {
  sType?: 'VK_STRUCTURE_TYPE_IMAGE_MEMORY_BARRIER_2';
  pNext?: readonly never[] | null;
  srcStageMask?: Flags<Names.VkPipelineStageFlagBits2>;
  srcAccessMask?: Flags<Names.VkAccessFlagBits2>;
  dstStageMask?: Flags<Names.VkPipelineStageFlagBits2>;
  dstAccessMask?: Flags<Names.VkAccessFlagBits2>;
  oldLayout?: Names.VkImageLayout | number;
  newLayout?: Names.VkImageLayout | number;
  srcQueueFamilyIndex?: Integer;
  dstQueueFamilyIndex?: Integer;
  image: Names.VkImage;
  subresourceRange?: VkImageSubresourceRange;
}

export interface VkTensorMemoryBarrierARM {
  sType?: 'VK_STRUCTURE_TYPE_TENSOR_MEMORY_BARRIER_ARM';
  pNext?: readonly never[] | null;
  srcStageMask?: Flags<Names.VkPipelineStageFlagBits2>;
  srcAccessMask?: Flags<Names.VkAccessFlagBits2>;
  dstStageMask?: Flags<Names.VkPipelineStageFlagBits2>;
  dstAccessMask?: Flags<Names.VkAccessFlagBits2>;
  srcQueueFamilyIndex?: Integer;
  dstQueueFamilyIndex?: Integer;
  tensor: Names.VkTensorARM;
}

export interface VkTensorDependencyInfoARM {
  sType?: 'VK_STRUCTURE_TYPE_TENSOR_DEPENDENCY_INFO_ARM';
  pNext?: readonly never[] | null;
  tensorMemoryBarrierCount?: Integer;
  pTensorMemoryBarriers: readonly VkTensorMemoryBarrierARM[];
}

export interface VkWriteDescriptorSet {
  sType?: 'VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET';
  pNext?: readonly (Chained<VkWriteDescriptorSetInlineUniformBlock> | Chained<VkWriteDescriptorSetTensorARM>)[] | null;
  dstSet?: Names.VkDescriptorSet | null;
  dstBinding?: Integer;
  dstArrayElement?: Integer;
  descriptorCount?: Integer;
  descriptorType?: Names.VkDescriptorType | number;
  pImageInfo?: readonly VkDescriptorImageInfo[] | null;
  pBufferInfo?: readonly VkDescriptorBufferInfo[] | null;
  pTexelBufferView?: readonly (Names.VkBufferView | null)[] | null;
}

export interface VkDescriptorImageInfo {
  sampler?: Names.VkSampler | null;
  imageView?: Names.VkImageView | null;
  imageLayout?: Names.VkImageLayout | number;
}

export interface VkDescriptorBufferInfo {
  buffer?: Names.VkBuffer | null;
  offset?: Integer64;
  range?: Integer64;
}

export interface VkWriteDescriptorSetInlineUniformBlock {
  sType?: 'VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET_INLINE_UNIFORM_BLOCK';
  pNext?: readonly never[] | null;
  dataSize?: Integer;
  pData: ArrayBufferView;
}

export interface VkWriteDescriptorSetTensorARM {
  sType?: 'VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET_TENSOR_ARM';
  pNext?: readonly never[] | null;
  tensorViewCount?: Integer;
  pTensorViews: readonly (Names.VkTensorViewARM | null)[];
}

export interface VkBufferCreateInfo {
  sType?: 'VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO';
  pNext?:
    | readonly (
        | Chained<VkExternalMemoryBufferCreateInfo>
        | Chained<VkBufferOpaqueCaptureAddressCreateInfo>
        | Chained<VkOpaqueCaptureDescriptorDataCreateInfoEXT>
        | Chained<VkBufferCollectionBufferCreateInfoFUCHSIA>
      )[]
    | null;
  flags?: Flags<Names.VkBufferCreateFlagBits>;
  size?: Integer64;
  usage?: Flags<Names.VkBufferUsageFlagBits>;
  sharingMode?: Names.VkSharingMode | number;
  queueFamilyIndexCount?: Integer;
  pQueueFamilyIndices?: readonly Integer[] | null;
}

export interface VkExternalMemoryBufferCreateInfo {
  sType?: 'VK_STRUCTURE_TYPE_EXTERNAL_MEMORY_BUFFER_CREATE_INFO';
  pNext?: readonly never[] | null;
  handleTypes?: Flags<Names.VkExternalMemoryHandleTypeFlagBits>;
}

export interface VkBufferOpaqueCaptureAddressCreateInfo {
  sType?: 'VK_STRUCTURE_TYPE_BUFFER_OPAQUE_CAPTURE_ADDRESS_CREATE_INFO';
  pNext?: readonly never[] | null;
  opaqueCaptureAddress?: Integer64;
}

export interface VkOpaqueCaptureDescriptorDataCreateInfoEXT {
  sType?: 'VK_STRUCTURE_TYPE_OPAQUE_CAPTURE_DESCRIPTOR_DATA_CREATE_INFO_EXT';
  pNext?: readonly never[] | null;
  opaqueCaptureDescriptorData: ArrayBufferView;
}

export interface VkBufferCollectionBufferCreateInfoFUCHSIA {
  sType?: 'VK_STRUCTURE_TYPE_BUFFER_COLLECTION_BUFFER_CREATE_INFO_FUCHSIA';
  pNext?: readonly never[] | null;
  collection: Names.VkBufferCollectionFUCHSIA;
  index?: Integer;
}

export interface VkBufferCollectionCreateInfoFUCHSIA {
  sType?: 'VK_STRUCTURE_TYPE_BUFFER_COLLECTION_CREATE_INFO_FUCHSIA';
  pNext?: readonly never[] | null;
  collectionToken?: Integer;
}

export interface VkBufferViewCreateInfo {
  sType?: 'VK_STRUCTURE_TYPE_BUFFER_VIEW_CREATE_INFO';
  pNext?: readonly never[] | null;
  flags?: Flags<Names.VkBufferViewCreateFlags>;
  buffer: Names.VkBuffer;
  format?: Names.VkFormat | number;
  offset?: Integer64;
  range?: Integer64;
}

export interface VkCommandPoolCreateInfo {
  sType?: 'VK_STRUCTURE_TYPE_COMMAND_POOL_CREATE_INFO';
  pNext?: readonly never[] | null;
  flags?: Flags<Names.VkCommandPoolCreateFlagBits>;
  queueFamilyIndex?: Integer;
}

export interface VkComputePipelineCreateInfo {
  sType?: 'VK_STRUCTURE_TYPE_COMPUTE_PIPELINE_CREATE_INFO';
  pNext?: readonly Chained<VkPipelineCreationFeedbackCreateInfo>[] | null;
  flags?: Flags<Names.VkPipelineCreateFlagBits>;
  stage?: VkPipelineShaderStageCreateInfo;
  layout?: Names.VkPipelineLayout | null;
  basePipelineHandle?: Names.VkPipeline | null;
  basePipelineIndex?: Integer;
}

export interface VkPipelineShaderStageCreateInfo {
  sType?: 'VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO';
  pNext?:
    | readonly (
        | Chained<VkShaderModuleCreateInfo>
        | Chained<VkDebugUtilsObjectNameInfoEXT>
        | Chained<VkPipelineShaderStageRequiredSubgroupSizeCreateInfo>
      )[]
    | null;
  flags?: Flags<Names.VkPipelineShaderStageCreateFlagBits>;
  stage?: Names.VkShaderStageFlagBits | number;
  module?: Names.VkShaderModule | null;
  pName: string;
  pSpecializationInfo?: VkSpecializationInfo | null;
}

export interface VkSpecializationInfo {
  mapEntryCount?: Integer;
  pMapEntries?: readonly VkSpecializationMapEntry[] | null;
  dataSize?: Integer64;
  pData?: ArrayBufferView | null;
}

export interface VkSpecializationMapEntry {
  constantID?: Integer;
  offset?: Integer;
  size?: Integer64;
}

export interface VkShaderModuleCreateInfo {
  sType?: 'VK_STRUCTURE_TYPE_SHADER_MODULE_CREATE_INFO';
  pNext?: readonly never[] | null;
  flags?: Flags<Names.VkShaderModuleCreateFlags>;
  codeSize?: Integer64;
  pCode: ArrayBufferView;
}

export interface VkDebugUtilsObjectNameInfoEXT {
  sType?: 'VK_STRUCTURE_TYPE_DEBUG_UTILS_OBJECT_NAME_INFO_EXT';
  pNext?: readonly never[] | null;
  objectType?: Names.VkObjectType | number;
  objectHandle?: Handle | null;
  pObjectName?: string | null;
}

export interface VkPipelineShaderStageRequiredSubgroupSizeCreateInfo {
  sType?: 'VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_REQUIRED_SUBGROUP_SIZE_CREATE_INFO';
  pNext?: readonly never[] | null;
  requiredSubgroupSize?: Integer;
}

export interface VkPipelineCreationFeedbackCreateInfo {
  sType?: 'VK_STRUCTURE_TYPE_PIPELINE_CREATION_FEEDBACK_CREATE_INFO';
  pNext?: readonly never[] | null;
  pPipelineCreationFeedback: VkPipelineCreationFeedback;
  pipelineStageCreationFeedbackCount?: Integer;
  pPipelineStageCreationFeedbacks?: readonly VkPipelineCreationFeedback[] | null;
}

export interface VkPipelineCreationFeedback {
  flags?: Flags<Names.VkPipelineCreationFeedbackFlagBits>;
  duration?: Integer64;
}

export interface VkDescriptorPoolCreateInfo {
  sType?: 'VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_CREATE_INFO';
  pNext?: readonly Chained<VkDescriptorPoolInlineUniformBlockCreateInfo>[] | null;
  flags?: Flags<Names.VkDescriptorPoolCreateFlagBits>;
  maxSets?: Integer;
  poolSizeCount?: Integer;
  pPoolSizes?: readonly VkDescriptorPoolSize[] | null;
}

export interface VkDescriptorPoolSize {
  type?: Names.VkDescriptorType | number;
  descriptorCount?: Integer;
}

export interface VkDescriptorPoolInlineUniformBlockCreateInfo {
  sType?: 'VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_INLINE_UNIFORM_BLOCK_CREATE_INFO';
  pNext?: readonly never[] | null;
  maxInlineUniformBlockBindings?: Integer;
}

export interface VkDescriptorSetLayoutCreateInfo {
  sType?: 'VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_CREATE_INFO';
  pNext?: readonly Chained<VkDescriptorSetLayoutBindingFlagsCreateInfo>[] | null;
  flags?: Flags<Names.VkDescriptorSetLayoutCreateFlagBits>;
  bindingCount?: Integer;
  pBindings?: readonly VkDescriptorSetLayoutBinding[] | null;
}

export interface VkDescriptorSetLayoutBinding {
  binding?: Integer;
  descriptorType?: Names.VkDescriptorType | number;
  descriptorCount?: Integer;
  stageFlags?: Flags<Names.VkShaderStageFlagBits>;
  pImmutableSamplers?: readonly (Names.VkSampler | null)[] | null;
}

export interface VkDescriptorSetLayoutBindingFlagsCreateInfo {
  sType?: 'VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_BINDING_FLAGS_CREATE_INFO';
  pNext?: readonly never[] | null;
  bindingCount?: Integer;
  pBindingFlags?: readonly Flags<Names.VkDescriptorBindingFlagBits>[] | null;
}

export interface VkDeviceCreateInfo {
  sType?: 'VK_STRUCTURE_TYPE_DEVICE_CREATE_INFO';
  pNext?:
    | readonly (
        | Chained<VkDevicePrivateDataCreateInfo>
        | Chained<VkPhysicalDevicePrivateDataFeatures>
        | Chained<VkPhysicalDeviceFeatures2>
        | Chained<VkPhysicalDeviceVariablePointersFeatures>
        | Chained<VkPhysicalDeviceMultiviewFeatures>
        | Chained<VkPhysicalDevice16BitStorageFeatures>
        | Chained<VkPhysicalDeviceShaderSubgroupExtendedTypesFeatures>
        | Chained<VkPhysicalDeviceSamplerYcbcrConversionFeatures>
        | Chained<VkPhysicalDeviceProtectedMemoryFeatures>
        | Chained<VkPhysicalDeviceInlineUniformBlockFeatures>
        | Chained<VkPhysicalDeviceMaintenance4Features>
        | Chained<VkPhysicalDeviceShaderDrawParametersFeatures>
        | Chained<VkPhysicalDeviceShaderFloat16Int8Features>
        | Chained<VkPhysicalDeviceHostQueryResetFeatures>
        | Chained<VkPhysicalDeviceDescriptorIndexingFeatures>
        | Chained<VkPhysicalDeviceTimelineSemaphoreFeatures>
        | Chained<VkPhysicalDevice8BitStorageFeatures>
        | Chained<VkPhysicalDeviceVulkanMemoryModelFeatures>
        | Chained<VkPhysicalDeviceShaderAtomicInt64Features>
        | Chained<VkPhysicalDeviceScalarBlockLayoutFeatures>
        | Chained<VkPhysicalDeviceUniformBufferStandardLayoutFeatures>
        | Chained<VkPhysicalDeviceBufferDeviceAddressFeatures>
        | Chained<VkPhysicalDeviceImagelessFramebufferFeatures>
        | Chained<VkPhysicalDeviceTextureCompressionASTCHDRFeatures>
        | Chained<VkPhysicalDeviceSeparateDepthStencilLayoutsFeatures>
        | Chained<VkPhysicalDeviceShaderDemoteToHelperInvocationFeatures>
        | Chained<VkPhysicalDeviceSubgroupSizeControlFeatures>
        | Chained<VkPhysicalDevicePipelineCreationCacheControlFeatures>
        | Chained<VkPhysicalDeviceVulkan11Features>
        | Chained<VkPhysicalDeviceVulkan12Features>
        | Chained<VkPhysicalDeviceVulkan13Features>
        | Chained<VkPhysicalDeviceCustomBorderColorFeaturesEXT>
        | Chained<VkPhysicalDeviceZeroInitializeWorkgroupMemoryFeatures>
        | Chained<VkPhysicalDeviceRobustness2FeaturesKHR>
        | Chained<VkPhysicalDeviceImageRobustnessFeatures>
        | Chained<VkPhysicalDeviceShaderTerminateInvocationFeatures>
        | Chained<VkPhysicalDeviceSynchronization2Features>
        | Chained<VkPhysicalDeviceDescriptorBufferFeaturesEXT>
        | Chained<VkPhysicalDeviceShaderIntegerDotProductFeatures>
        | Chained<VkPhysicalDeviceDynamicRenderingFeatures>
        | Chained<VkPhysicalDeviceShaderBfloat16FeaturesKHR>
        | Chained<VkPhysicalDeviceTensorFeaturesARM>
        | Chained<VkPhysicalDeviceDescriptorBufferTensorFeaturesARM>
        | Chained<VkPhysicalDeviceShaderFloat8FeaturesEXT>
        | Chained<VkDeviceGroupDeviceCreateInfo>
      )[]
    | null;
  flags?: Flags<Names.VkDeviceCreateFlags>;
  queueCreateInfoCount?: Integer;
  pQueueCreateInfos?: readonly VkDeviceQueueCreateInfo[] | null;
  enabledLayerCount?: Integer;
  ppEnabledLayerNames?: readonly string[] | null;
  enabledExtensionCount?: Integer;
  ppEnabledExtensionNames?: readonly string[] | null;
  pEnabledFeatures?: VkPhysicalDeviceFeatures | null;
}

export interface VkDeviceQueueCreateInfo {
  sType?: 'VK_STRUCTURE_TYPE_DEVICE_QUEUE_CREATE_INFO';
  pNext?: readonly never[] | null;
  flags?: Flags<Names.VkDeviceQueueCreateFlagBits>;
  queueFamilyIndex?: Integer;
  queueCount?: Integer;
  pQueuePriorities: readonly number[];
}

export interface VkPhysicalDeviceFeatures {
  robustBufferAccess?: boolean | 0 | 1;
  fullDrawIndexUint32?: boolean | 0 | 1;
  imageCubeArray?: boolean | 0 | 1;
  independentBlend?: boolean | 0 | 1;
  geometryShader?: boolean | 0 | 1;
  tessellationShader?: boolean | 0 | 1;
  sampleRateShading?: boolean | 0 | 1;
  dualSrcBlend?: boolean | 0 | 1;
  logicOp?: boolean | 0 | 1;
  multiDrawIndirect?: boolean | 0 | 1;
  drawIndirectFirstInstance?: boolean | 0 | 1;
  depthClamp?: boolean | 0 | 1;
  depthBiasClamp?: boolean | 0 | 1;
  fillModeNonSolid?: boolean | 0 | 1;
  depthBounds?: boolean | 0 | 1;
  wideLines?: boolean | 0 | 1;
  largePoints?: boolean | 0 | 1;
  alphaToOne?: boolean | 0 | 1;
  multiViewport?: boolean | 0 | 1;
  samplerAnisotropy?: boolean | 0 | 1;
  textureCompressionETC2?: boolean | 0 | 1;
  textureCompressionASTC_LDR?: boolean | 0 | 1;
  textureCompressionBC?: boolean | 0 | 1;
  occlusionQueryPrecise?: boolean | 0 | 1;
  pipelineStatisticsQuery?: boolean | 0 | 1;
  vertexPipelineStoresAndAtomics?: boolean | 0 | 1;
  fragmentStoresAndAtomics?: boolean | 0 | 1;
  shaderTessellationAndGeometryPointSize?: boolean | 0 | 1;
  shaderImageGatherExtended?: boolean | 0 | 1;
  shaderStorageImageExtendedFormats?: boolean | 0 | 1;
  shaderStorageImageMultisample?: boolean | 0 | 1;
  shaderStorageImageReadWithoutFormat?: boolean | 0 | 1;
  shaderStorageImageWriteWithoutFormat?: boolean | 0 | 1;
  shaderUniformBufferArrayDynamicIndexing?: boolean | 0 | 1;
  shaderSampledImageArrayDynamicIndexing?: boolean | 0 | 1;
  shaderStorageBufferArrayDynamicIndexing?: boolean | 0 | 1;
  shaderStorageImageArrayDynamicIndexing?: boolean | 0 | 1;
  shaderClipDistance?: boolean | 0 | 1;
  shaderCullDistance?: boolean | 0 | 1;
  shaderFloat64?: boolean | 0 | 1;
  shaderInt64?: boolean | 0 | 1;
  shaderInt16?: boolean | 0 | 1;
  shaderResourceResidency?: boolean | 0 | 1;
  shaderResourceMinLod?: boolean | 0 | 1;
  sparseBinding?: boolean | 0 | 1;
  sparseResidencyBuffer?: boolean | 0 | 1;
  sparseResidencyImage2D?: boolean | 0 | 1;
  sparseResidencyImage3D?: boolean | 0 | 1;
  sparseResidency2Samples?: boolean | 0 | 1;
  sparseResidency4Samples?: boolean | 0 | 1;
  sparseResidency8Samples?: boolean | 0 | 1;
  sparseResidency16Samples?: boolean | 0 | 1;
  sparseResidencyAliased?: boolean | 0 | 1;
  variableMultisampleRate?: boolean | 0 | 1;
  inheritedQueries?: boolean | 0 | 1;
}

export interface VkDevicePrivateDataCreateInfo {
  sType?: 'VK_STRUCTURE_TYPE_DEVICE_PRIVATE_DATA_CREATE_INFO';
  pNext?: readonly never[] | null;
  privateDataSlotRequestCount?: Integer;
}

export interface VkPhysicalDevicePrivateDataFeatures {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PRIVATE_DATA_FEATURES';
  pNext?: readonly never[] | null;
  privateData?: boolean | 0 | 1;
}

export interface VkPhysicalDeviceFeatures2 {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_FEATURES_2';
  pNext?:
    | readonly (
        | Chained<VkPhysicalDevicePrivateDataFeatures>
        | Chained<VkPhysicalDeviceVariablePointersFeatures>
        | Chained<VkPhysicalDeviceMultiviewFeatures>
        | Chained<VkPhysicalDevice16BitStorageFeatures>
        | Chained<VkPhysicalDeviceShaderSubgroupExtendedTypesFeatures>
        | Chained<VkPhysicalDeviceSamplerYcbcrConversionFeatures>
        | Chained<VkPhysicalDeviceProtectedMemoryFeatures>
        | Chained<VkPhysicalDeviceInlineUniformBlockFeatures>
        | Chained<VkPhysicalDeviceMaintenance4Features>
        | Chained<VkPhysicalDeviceShaderDrawParametersFeatures>
        | Chained<VkPhysicalDeviceShaderFloat16Int8Features>
        | Chained<VkPhysicalDeviceHostQueryResetFeatures>
        | Chained<VkPhysicalDeviceDescriptorIndexingFeatures>
        | Chained<VkPhysicalDeviceTimelineSemaphoreFeatures>
        | Chained<VkPhysicalDevice8BitStorageFeatures>
        | Chained<VkPhysicalDeviceVulkanMemoryModelFeatures>
        | Chained<VkPhysicalDeviceShaderAtomicInt64Features>
        | Chained<VkPhysicalDeviceScalarBlockLayoutFeatures>
        | Chained<VkPhysicalDeviceUniformBufferStandardLayoutFeatures>
        | Chained<VkPhysicalDeviceBufferDeviceAddressFeatures>
        | Chained<VkPhysicalDeviceImagelessFramebufferFeatures>
        | Chained<VkPhysicalDeviceTextureCompressionASTCHDRFeatures>
        | Chained<VkPhysicalDeviceSeparateDepthStencilLayoutsFeatures>
        | Chained<VkPhysicalDeviceShaderDemoteToHelperInvocationFeatures>
        | Chained<VkPhysicalDeviceSubgroupSizeControlFeatures>
        | Chained<VkPhysicalDevicePipelineCreationCacheControlFeatures>
        | Chained<VkPhysicalDeviceVulkan11Features>
        | Chained<VkPhysicalDeviceVulkan12Features>
        | Chained<VkPhysicalDeviceVulkan13Features>
        | Chained<VkPhysicalDeviceCustomBorderColorFeaturesEXT>
        | Chained<VkPhysicalDeviceZeroInitializeWorkgroupMemoryFeatures>
        | Chained<VkPhysicalDeviceRobustness2FeaturesKHR>
        | Chained<VkPhysicalDeviceImageRobustnessFeatures>
        | Chained<VkPhysicalDeviceShaderTerminateInvocationFeatures>
        | Chained<VkPhysicalDeviceSynchronization2Features>
        | Chained<VkPhysicalDeviceDescriptorBufferFeaturesEXT>
        | Chained<VkPhysicalDeviceShaderIntegerDotProductFeatures>
        | Chained<VkPhysicalDeviceDynamicRenderingFeatures>
        | Chained<VkPhysicalDeviceShaderBfloat16FeaturesKHR>
        | Chained<VkPhysicalDeviceTensorFeaturesARM>
        | Chained<VkPhysicalDeviceDescriptorBufferTensorFeaturesARM>
        | Chained<VkPhysicalDeviceShaderFloat8FeaturesEXT>
      )[]
    | null;
  features?: VkPhysicalDeviceFeatures;
}

export interface VkPhysicalDeviceVariablePointersFeatures {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VARIABLE_POINTERS_FEATURES';
  pNext?: readonly never[] | null;
  variablePointersStorageBuffer?: boolean | 0 | 1;
  variablePointers?: boolean | 0 | 1;
}

export interface VkPhysicalDeviceMultiviewFeatures {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MULTIVIEW_FEATURES';
  pNext?: readonly never[] | null;
  multiview?: boolean | 0 | 1;
  multiviewGeometryShader?: boolean | 0 | 1;
  multiviewTessellationShader?: boolean | 0 | 1;
}

export interface VkPhysicalDevice16BitStorageFeatures {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_16BIT_STORAGE_FEATURES';
  pNext?: readonly never[] | null;
  storageBuffer16BitAccess?: boolean | 0 | 1;
  uniformAndStorageBuffer16BitAccess?: boolean | 0 | 1;
  storagePushConstant16?: boolean | 0 | 1;
  storageInputOutput16?: boolean | 0 | 1;
}

export interface VkPhysicalDeviceShaderSubgroupExtendedTypesFeatures {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_SUBGROUP_EXTENDED_TYPES_FEATURES';
  pNext?: readonly never[] | null;
  shaderSubgroupExtendedTypes?: boolean | 0 | 1;
}

export interface VkPhysicalDeviceSamplerYcbcrConversionFeatures {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SAMPLER_YCBCR_CONVERSION_FEATURES';
  pNext?: readonly never[] | null;
  samplerYcbcrConversion?: boolean | 0 | 1;
}

export interface VkPhysicalDeviceProtectedMemoryFeatures {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PROTECTED_MEMORY_FEATURES';
  pNext?: readonly never[] | null;
  protectedMemory?: boolean | 0 | 1;
}

export interface VkPhysicalDeviceInlineUniformBlockFeatures {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_INLINE_UNIFORM_BLOCK_FEATURES';
  pNext?: readonly never[] | null;
  inlineUniformBlock?: boolean | 0 | 1;
  descriptorBindingInlineUniformBlockUpdateAfterBind?: boolean | 0 | 1;
}

export interface VkPhysicalDeviceMaintenance4Features {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MAINTENANCE_4_FEATURES';
  pNext?: readonly never[] | null;
  maintenance4?: boolean | 0 | 1;
}

export interface VkPhysicalDeviceShaderDrawParametersFeatures {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_DRAW_PARAMETERS_FEATURES';
  pNext?: readonly never[] | null;
  shaderDrawParameters?: boolean | 0 | 1;
}

export interface VkPhysicalDeviceShaderFloat16Int8Features {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_FLOAT16_INT8_FEATURES';
  pNext?: readonly never[] | null;
  shaderFloat16?: boolean | 0 | 1;
  shaderInt8?: boolean | 0 | 1;
}

export interface VkPhysicalDeviceHostQueryResetFeatures {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_HOST_QUERY_RESET_FEATURES';
  pNext?: readonly never[] | null;
  hostQueryReset?: boolean | 0 | 1;
}

export interface VkPhysicalDeviceDescriptorIndexingFeatures {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DESCRIPTOR_INDEXING_FEATURES';
  pNext?: readonly never[] | null;
  shaderInputAttachmentArrayDynamicIndexing?: boolean | 0 | 1;
  shaderUniformTexelBufferArrayDynamicIndexing?: boolean | 0 | 1;
  shaderStorageTexelBufferArrayDynamicIndexing?: boolean | 0 | 1;
  shaderUniformBufferArrayNonUniformIndexing?: boolean | 0 | 1;
  shaderSampledImageArrayNonUniformIndexing?: boolean | 0 | 1;
  shaderStorageBufferArrayNonUniformIndexing?: boolean | 0 | 1;
  shaderStorageImageArrayNonUniformIndexing?: boolean | 0 | 1;
  shaderInputAttachmentArrayNonUniformIndexing?: boolean | 0 | 1;
  shaderUniformTexelBufferArrayNonUniformIndexing?: boolean | 0 | 1;
  shaderStorageTexelBufferArrayNonUniformIndexing?: boolean | 0 | 1;
  descriptorBindingUniformBufferUpdateAfterBind?: boolean | 0 | 1;
  descriptorBindingSampledImageUpdateAfterBind?: boolean | 0 | 1;
  descriptorBindingStorageImageUpdateAfterBind?: boolean | 0 | 1;
  descriptorBindingStorageBufferUpdateAfterBind?: boolean | 0 | 1;
  descriptorBindingUniformTexelBufferUpdateAfterBind?: boolean | 0 | 1;
  descriptorBindingStorageTexelBufferUpdateAfterBind?: boolean | 0 | 1;
  descriptorBindingUpdateUnusedWhilePending?: boolean | 0 | 1;
  descriptorBindingPartiallyBound?: boolean | 0 | 1;
  descriptorBindingVariableDescriptorCount?: boolean | 0 | 1;
  runtimeDescriptorArray?: boolean | 0 | 1;
}

export interface VkPhysicalDeviceTimelineSemaphoreFeatures {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_TIMELINE_SEMAPHORE_FEATURES';
  pNext?: readonly never[] | null;
  timelineSemaphore?: boolean | 0 | 1;
}

export interface VkPhysicalDevice8BitStorageFeatures {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_8BIT_STORAGE_FEATURES';
  pNext?: readonly never[] | null;
  storageBuffer8BitAccess?: boolean | 0 | 1;
  uniformAndStorageBuffer8BitAccess?: boolean | 0 | 1;
  storagePushConstant8?: boolean | 0 | 1;
}

export interface VkPhysicalDeviceVulkanMemoryModelFeatures {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_MEMORY_MODEL_FEATURES';
  pNext?: readonly never[] | null;
  vulkanMemoryModel?: boolean | 0 | 1;
  vulkanMemoryModelDeviceScope?: boolean | 0 | 1;
  vulkanMemoryModelAvailabilityVisibilityChains?: boolean | 0 | 1;
}

export interface VkPhysicalDeviceShaderAtomicInt64Features {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_ATOMIC_INT64_FEATURES';
  pNext?: readonly never[] | null;
  shaderBufferInt64Atomics?: boolean | 0 | 1;
  shaderSharedInt64Atomics?: boolean | 0 | 1;
}

export interface VkPhysicalDeviceScalarBlockLayoutFeatures {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SCALAR_BLOCK_LAYOUT_FEATURES';
  pNext?: readonly never[] | null;
  scalarBlockLayout?: boolean | 0 | 1;
}

export interface VkPhysicalDeviceUniformBufferStandardLayoutFeatures {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_UNIFORM_BUFFER_STANDARD_LAYOUT_FEATURES';
  pNext?: readonly never[] | null;
  uniformBufferStandardLayout?: boolean | 0 | 1;
}

export interface VkPhysicalDeviceBufferDeviceAddressFeatures {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_BUFFER_DEVICE_ADDRESS_FEATURES';
  pNext?: readonly never[] | null;
  bufferDeviceAddress?: boolean | 0 | 1;
  bufferDeviceAddressCaptureReplay?: boolean | 0 | 1;
  bufferDeviceAddressMultiDevice?: boolean | 0 | 1;
}

export interface VkPhysicalDeviceImagelessFramebufferFeatures {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_IMAGELESS_FRAMEBUFFER_FEATURES';
  pNext?: readonly never[] | null;
  imagelessFramebuffer?: boolean | 0 | 1;
}

export interface VkPhysicalDeviceTextureCompressionASTCHDRFeatures {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_TEXTURE_COMPRESSION_ASTC_HDR_FEATURES';
  pNext?: readonly never[] | null;
  textureCompressionASTC_HDR?: boolean | 0 | 1;
}

export interface VkPhysicalDeviceSeparateDepthStencilLayoutsFeatures {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SEPARATE_DEPTH_STENCIL_LAYOUTS_FEATURES';
  pNext?: readonly never[] | null;
  separateDepthStencilLayouts?: boolean | 0 | 1;
}

export interface VkPhysicalDeviceShaderDemoteToHelperInvocationFeatures {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_DEMOTE_TO_HELPER_INVOCATION_FEATURES';
  pNext?: readonly never[] | null;
  shaderDemoteToHelperInvocation?: boolean | 0 | 1;
}

export interface VkPhysicalDeviceSubgroupSizeControlFeatures {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SUBGROUP_SIZE_CONTROL_FEATURES';
  pNext?: readonly never[] | null;
  subgroupSizeControl?: boolean | 0 | 1;
  computeFullSubgroups?: boolean | 0 | 1;
}

export interface VkPhysicalDevicePipelineCreationCacheControlFeatures {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PIPELINE_CREATION_CACHE_CONTROL_FEATURES';
  pNext?: readonly never[] | null;
  pipelineCreationCacheControl?: boolean | 0 | 1;
}

export interface VkPhysicalDeviceVulkan11Features {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_1_FEATURES';
  pNext?: readonly never[] | null;
  storageBuffer16BitAccess?: boolean | 0 | 1;
  uniformAndStorageBuffer16BitAccess?: boolean | 0 | 1;
  storagePushConstant16?: boolean | 0 | 1;
  storageInputOutput16?: boolean | 0 | 1;
  multiview?: boolean | 0 | 1;
  multiviewGeometryShader?: boolean | 0 | 1;
  multiviewTessellationShader?: boolean | 0 | 1;
  variablePointersStorageBuffer?: boolean | 0 | 1;
  variablePointers?: boolean | 0 | 1;
  protectedMemory?: boolean | 0 | 1;
  samplerYcbcrConversion?: boolean | 0 | 1;
  shaderDrawParameters?: boolean | 0 | 1;
}

export interface VkPhysicalDeviceVulkan12Features {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_2_FEATURES';
  pNext?: readonly never[] | null;
  samplerMirrorClampToEdge?: boolean | 0 | 1;
  drawIndirectCount?: boolean | 0 | 1;
  storageBuffer8BitAccess?: boolean | 0 | 1;
  uniformAndStorageBuffer8BitAccess?: boolean | 0 | 1;
  storagePushConstant8?: boolean | 0 | 1;
  shaderBufferInt64Atomics?: boolean | 0 | 1;
  shaderSharedInt64Atomics?: boolean | 0 | 1;
  shaderFloat16?: boolean | 0 | 1;
  shaderInt8?: boolean | 0 | 1;
  descriptorIndexing?: boolean | 0 | 1;
  shaderInputAttachmentArrayDynamicIndexing?: boolean | 0 | 1;
  shaderUniformTexelBufferArrayDynamicIndexing?: boolean | 0 | 1;
  shaderStorageTexelBufferArrayDynamicIndexing?: boolean | 0 | 1;
  shaderUniformBufferArrayNonUniformIndexing?: boolean | 0 | 1;
  shaderSampledImageArrayNonUniformIndexing?: boolean | 0 | 1;
  shaderStorageBufferArrayNonUniformIndexing?: boolean | 0 | 1;
  shaderStorageImageArrayNonUniformIndexing?: boolean | 0 | 1;
  shaderInputAttachmentArrayNonUniformIndexing?: boolean | 0 | 1;
  shaderUniformTexelBufferArrayNonUniformIndexing?: boolean | 0 | 1;
  shaderStorageTexelBufferArrayNonUniformIndexing?: boolean | 0 | 1;
  descriptorBindingUniformBufferUpdateAfterBind?: boolean | 0 | 1;
  descriptorBindingSampledImageUpdateAfterBind?: boolean | 0 | 1;
  descriptorBindingStorageImageUpdateAfterBind?: boolean | 0 | 1;
  descriptorBindingStorageBufferUpdateAfterBind?: boolean | 0 | 1;
  descriptorBindingUniformTexelBufferUpdateAfterBind?: boolean | 0 | 1;
  descriptorBindingStorageTexelBufferUpdateAfterBind?: boolean | 0 | 1;
  descriptorBindingUpdateUnusedWhilePending?: boolean | 0 | 1;
  descriptorBindingPartiallyBound?: boolean | 0 | 1;
  descriptorBindingVariableDescriptorCount?: boolean | 0 | 1;
  runtimeDescriptorArray?: boolean | 0 | 1;
  samplerFilterMinmax?: boolean | 0 | 1;
  scalarBlockLayout?: boolean | 0 | 1;
  imagelessFramebuffer?: boolean | 0 | 1;
  uniformBufferStandardLayout?: boolean | 0 | 1;
  shaderSubgroupExtendedTypes?: boolean | 0 | 1;
  separateDepthStencilLayouts?: boolean | 0 | 1;
  hostQueryReset?: boolean | 0 | 1;
  timelineSemaphore?: boolean | 0 | 1;
  bufferDeviceAddress?: boolean | 0 | 1;
  bufferDeviceAddressCaptureReplay?: boolean | 0 | 1;
  bufferDeviceAddressMultiDevice?: boolean | 0 | 1;
  vulkanMemoryModel?: boolean | 0 | 1;
  vulkanMemoryModelDeviceScope?: boolean | 0 | 1;
  vulkanMemoryModelAvailabilityVisibilityChains?: boolean | 0 | 1;
  shaderOutputViewportIndex?: boolean | 0 | 1;
  shaderOutputLayer?: boolean | 0 | 1;
  subgroupBroadcastDynamicId?: boolean | 0 | 1;
}

export interface VkPhysicalDeviceVulkan13Features {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_3_FEATURES';
  pNext?: readonly never[] | null;
  robustImageAccess?: boolean | 0 | 1;
  inlineUniformBlock?: boolean | 0 | 1;
  descriptorBindingInlineUniformBlockUpdateAfterBind?: boolean | 0 | 1;
  pipelineCreationCacheControl?: boolean | 0 | 1;
  privateData?: boolean | 0 | 1;
  shaderDemoteToHelperInvocation?: boolean | 0 | 1;
  shaderTerminateInvocation?: boolean | 0 | 1;
  subgroupSizeControl?: boolean | 0 | 1;
  computeFullSubgroups?: boolean | 0 | 1;
  synchronization2?: boolean | 0 | 1;
  textureCompressionASTC_HDR?: boolean | 0 | 1;
  shaderZeroInitializeWorkgroupMemory?: boolean | 0 | 1;
  dynamicRendering?: boolean | 0 | 1;
  shaderIntegerDotProduct?: boolean | 0 | 1;
  maintenance4?: boolean | 0 | 1;
}

export interface VkPhysicalDeviceCustomBorderColorFeaturesEXT {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_CUSTOM_BORDER_COLOR_FEATURES_EXT';
  pNext?: readonly never[] | null;
  customBorderColors?: boolean | 0 | 1;
  customBorderColorWithoutFormat?: boolean | 0 | 1;
}

export interface VkPhysicalDeviceZeroInitializeWorkgroupMemoryFeatures {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_ZERO_INITIALIZE_WORKGROUP_MEMORY_FEATURES';
  pNext?: readonly never[] | null;
  shaderZeroInitializeWorkgroupMemory?: boolean | 0 | 1;
}

export interface VkPhysicalDeviceRobustness2FeaturesKHR {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_ROBUSTNESS_2_FEATURES_KHR';
  pNext?: readonly never[] | null;
  robustBufferAccess2?: boolean | 0 | 1;
  robustImageAccess2?: boolean | 0 | 1;
  nullDescriptor?: boolean | 0 | 1;
}

export interface VkPhysicalDeviceImageRobustnessFeatures {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_IMAGE_ROBUSTNESS_FEATURES';
  pNext?: readonly never[] | null;
  robustImageAccess?: boolean | 0 | 1;
}

export interface VkPhysicalDeviceShaderTerminateInvocationFeatures {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_TERMINATE_INVOCATION_FEATURES';
  pNext?: readonly never[] | null;
  shaderTerminateInvocation?: boolean | 0 | 1;
}

export interface VkPhysicalDeviceSynchronization2Features {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SYNCHRONIZATION_2_FEATURES';
  pNext?: readonly never[] | null;
  synchronization2?: boolean | 0 | 1;
}

export interface VkPhysicalDeviceDescriptorBufferFeaturesEXT {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DESCRIPTOR_BUFFER_FEATURES_EXT';
  pNext?: readonly never[] | null;
  descriptorBuffer?: boolean | 0 | 1;
  descriptorBufferCaptureReplay?: boolean | 0 | 1;
  descriptorBufferImageLayoutIgnored?: boolean | 0 | 1;
  descriptorBufferPushDescriptors?: boolean | 0 | 1;
}

export interface VkPhysicalDeviceShaderIntegerDotProductFeatures {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_INTEGER_DOT_PRODUCT_FEATURES';
  pNext?: readonly never[] | null;
  shaderIntegerDotProduct?: boolean | 0 | 1;
}

export interface VkPhysicalDeviceDynamicRenderingFeatures {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DYNAMIC_RENDERING_FEATURES';
  pNext?: readonly never[] | null;
  dynamicRendering?: boolean | 0 | 1;
}

export interface VkPhysicalDeviceShaderBfloat16FeaturesKHR {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_BFLOAT16_FEATURES_KHR';
  pNext?: readonly never[] | null;
  shaderBFloat16Type?: boolean | 0 | 1;
  shaderBFloat16DotProduct?: boolean | 0 | 1;
  shaderBFloat16CooperativeMatrix?: boolean | 0 | 1;
}

export interface VkPhysicalDeviceTensorFeaturesARM {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_TENSOR_FEATURES_ARM';
  pNext?: readonly never[] | null;
  tensorNonPacked?: boolean | 0 | 1;
  shaderTensorAccess?: boolean | 0 | 1;
  shaderStorageTensorArrayDynamicIndexing?: boolean | 0 | 1;
  shaderStorageTensorArrayNonUniformIndexing?: boolean | 0 | 1;
  descriptorBindingStorageTensorUpdateAfterBind?: boolean | 0 | 1;
  tensors?: boolean | 0 | 1;
}

export interface VkPhysicalDeviceDescriptorBufferTensorFeaturesARM {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DESCRIPTOR_BUFFER_TENSOR_FEATURES_ARM';
  pNext?: readonly never[] | null;
  descriptorBufferTensorDescriptors?: boolean | 0 | 1;
}

export interface VkPhysicalDeviceShaderFloat8FeaturesEXT {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_FLOAT8_FEATURES_EXT';
  pNext?: readonly never[] | null;
  shaderFloat8?: boolean | 0 | 1;
  shaderFloat8CooperativeMatrix?: boolean | 0 | 1;
}

export interface VkDeviceGroupDeviceCreateInfo {
  sType?: 'VK_STRUCTURE_TYPE_DEVICE_GROUP_DEVICE_CREATE_INFO';
  pNext?: readonly never[] | null;
  physicalDeviceCount?: Integer;
  pPhysicalDevices?: readonly Names.VkPhysicalDevice[] | null;
}

export interface VkFenceCreateInfo {
  sType?: 'VK_STRUCTURE_TYPE_FENCE_CREATE_INFO';
  pNext?: readonly Chained<VkExportFenceCreateInfo>[] | null;
  flags?: Flags<Names.VkFenceCreateFlagBits>;
}

export interface VkExportFenceCreateInfo {
  sType?: 'VK_STRUCTURE_TYPE_EXPORT_FENCE_CREATE_INFO';
  pNext?: readonly never[] | null;
  handleTypes?: Flags<Names.VkExternalFenceHandleTypeFlagBits>;
}

export interface VkImageCreateInfo {
  sType?: 'VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO';
  pNext?:
    | readonly (
        | Chained<VkOpaqueCaptureDescriptorDataCreateInfoEXT>
        | Chained<VkExternalMemoryImageCreateInfo>
        | Chained<VkImageFormatListCreateInfo>
        | Chained<VkImageStencilUsageCreateInfo>
        | Chained<VkBufferCollectionImageCreateInfoFUCHSIA>
      )[]
    | null;
  flags?: Flags<Names.VkImageCreateFlagBits>;
  imageType?: Names.VkImageType | number;
  format?: Names.VkFormat | number;
  extent?: VkExtent3D;
  mipLevels?: Integer;
  arrayLayers?: Integer;
  samples?: Names.VkSampleCountFlagBits | number;
  tiling?: Names.VkImageTiling | number;
  usage: Flags<Names.VkImageUsageFlagBits>;
  sharingMode?: Names.VkSharingMode | number;
  queueFamilyIndexCount?: Integer;
  pQueueFamilyIndices?: readonly Integer[] | null;
  initialLayout?: Names.VkImageLayout | number;
}

export interface VkExternalMemoryImageCreateInfo {
  sType?: 'VK_STRUCTURE_TYPE_EXTERNAL_MEMORY_IMAGE_CREATE_INFO';
  pNext?: readonly never[] | null;
  handleTypes?: Flags<Names.VkExternalMemoryHandleTypeFlagBits>;
}

export interface VkImageFormatListCreateInfo {
  sType?: 'VK_STRUCTURE_TYPE_IMAGE_FORMAT_LIST_CREATE_INFO';
  pNext?: readonly never[] | null;
  viewFormatCount?: Integer;
  pViewFormats?: readonly (Names.VkFormat | number)[] | null;
}

export interface VkImageStencilUsageCreateInfo {
  sType?: 'VK_STRUCTURE_TYPE_IMAGE_STENCIL_USAGE_CREATE_INFO';
  pNext?: readonly never[] | null;
  stencilUsage: Flags<Names.VkImageUsageFlagBits>;
}

export interface VkBufferCollectionImageCreateInfoFUCHSIA {
  sType?: 'VK_STRUCTURE_TYPE_BUFFER_COLLECTION_IMAGE_CREATE_INFO_FUCHSIA';
  pNext?: readonly never[] | null;
  collection: Names.VkBufferCollectionFUCHSIA;
  index?: Integer;
}

export interface VkImageViewCreateInfo {
  sType?: 'VK_STRUCTURE_TYPE_IMAGE_VIEW_CREATE_INFO';
  pNext?:
    | readonly (
        | Chained<VkOpaqueCaptureDescriptorDataCreateInfoEXT>
        | Chained<VkImageViewUsageCreateInfo>
        | Chained<VkSamplerYcbcrConversionInfo>
      )[]
    | null;
  flags?: Flags<Names.VkImageViewCreateFlagBits>;
  image: Names.VkImage;
  viewType?: Names.VkImageViewType | number;
  format?: Names.VkFormat | number;
  components?: VkComponentMapping;
  subresourceRange?: VkImageSubresourceRange;
}

export interface VkComponentMapping {
  r?: Names.VkComponentSwizzle | number;
  g?: Names.VkComponentSwizzle | number;
  b?: Names.VkComponentSwizzle | number;
  a?: Names.VkComponentSwizzle | number;
}

export interface VkImageViewUsageCreateInfo {
  sType?: 'VK_STRUCTURE_TYPE_IMAGE_VIEW_USAGE_CREATE_INFO';
  pNext?: readonly never[] | null;
  usage: Flags<Names.VkImageUsageFlagBits>;
}

export interface VkSamplerYcbcrConversionInfo {
  sType?: 'VK_STRUCTURE_TYPE_SAMPLER_YCBCR_CONVERSION_INFO';
  pNext?: readonly never[] | null;
  conversion: Names.VkSamplerYcbcrConversion;
}

export interface VkInstanceCreateInfo {
  sType?: 'VK_STRUCTURE_TYPE_INSTANCE_CREATE_INFO';
  pNext?: readonly Chained<VkDebugUtilsMessengerCreateInfoEXT>[] | null;
  flags?: Flags<Names.VkInstanceCreateFlagBits>;
  pApplicationInfo?: VkApplicationInfo | null;
  enabledLayerCount?: Integer;
  ppEnabledLayerNames?: readonly string[] | null;
  enabledExtensionCount?: Integer;
  ppEnabledExtensionNames?: readonly string[] | null;
}

export interface VkApplicationInfo {
  sType?: 'VK_STRUCTURE_TYPE_APPLICATION_INFO';
  pNext?: readonly never[] | null;
  pApplicationName?: string | null;
  applicationVersion?: Integer;
  pEngineName?: string | null;
  engineVersion?: Integer;
  apiVersion?: Integer;
}

export interface VkDebugUtilsMessengerCreateInfoEXT {
  sType?: 'VK_STRUCTURE_TYPE_DEBUG_UTILS_MESSENGER_CREATE_INFO_EXT';
  pNext?: readonly never[] | null;
  flags?: Flags<Names.VkDebugUtilsMessengerCreateFlagsEXT>;
  messageSeverity: Flags<Names.VkDebugUtilsMessageSeverityFlagBitsEXT>;
  messageType: Flags<Names.VkDebugUtilsMessageTypeFlagBitsEXT>;
  pfnUserCallback?: unknown;
  pUserData?: unknown;
}

export interface VkPipelineCacheCreateInfo {
  sType?: 'VK_STRUCTURE_TYPE_PIPELINE_CACHE_CREATE_INFO';
  pNext?: readonly never[] | null;
  flags?: Flags<Names.VkPipelineCacheCreateFlagBits>;
  initialDataSize?: Integer64;
  pInitialData?: ArrayBufferView | null;
}

export interface VkPipelineLayoutCreateInfo {
  sType?: 'VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO';
  pNext?: readonly never[] | null;
  flags?: Flags<Names.VkPipelineLayoutCreateFlagBits>;
  setLayoutCount?: Integer;
  pSetLayouts?: readonly (Names.VkDescriptorSetLayout | null)[] | null;
  pushConstantRangeCount?: Integer;
  pPushConstantRanges?: readonly VkPushConstantRange[] | null;
}

export interface VkPushConstantRange {
  stageFlags: Flags<Names.VkShaderStageFlagBits>;
  offset?: Integer;
  size?: Integer;
}

export interface VkSamplerCreateInfo {
  sType?: 'VK_STRUCTURE_TYPE_SAMPLER_CREATE_INFO';
  pNext?:
    | readonly (
        | Chained<VkOpaqueCaptureDescriptorDataCreateInfoEXT>
        | Chained<VkDebugUtilsObjectNameInfoEXT>
        | Chained<VkSamplerYcbcrConversionInfo>
        | Chained<VkSamplerReductionModeCreateInfo>
        | Chained<VkSamplerCustomBorderColorCreateInfoEXT>
      )[]
    | null;
  flags?: Flags<Names.VkSamplerCreateFlagBits>;
  magFilter?: Names.VkFilter | number;
  minFilter?: Names.VkFilter | number;
  mipmapMode?: Names.VkSamplerMipmapMode | number;
  addressModeU?: Names.VkSamplerAddressMode | number;
  addressModeV?: Names.VkSamplerAddressMode | number;
  addressModeW?: Names.VkSamplerAddressMode | number;
  mipLodBias?: number;
  anisotropyEnable?: boolean | 0 | 1;
  maxAnisotropy?: number;
  compareEnable?: boolean | 0 | 1;
  compareOp?: Names.VkCompareOp | number;
  minLod?: number;
  maxLod?: number;
  borderColor?: Names.VkBorderColor | number;
  unnormalizedCoordinates?: boolean | 0 | 1;
}

export interface VkSamplerReductionModeCreateInfo {
  sType?: 'VK_STRUCTURE_TYPE_SAMPLER_REDUCTION_MODE_CREATE_INFO';
  pNext?: readonly never[] | null;
  reductionMode?: Names.VkSamplerReductionMode | number;
}

export interface VkSamplerCustomBorderColorCreateInfoEXT {
  sType?: 'VK_STRUCTURE_TYPE_SAMPLER_CUSTOM_BORDER_COLOR_CREATE_INFO_EXT';
  pNext?: readonly never[] | null;
  customBorderColor?: VkClearColorValue;
  format?: Names.VkFormat | number;
}

export interface VkSemaphoreCreateInfo {
  sType?: 'VK_STRUCTURE_TYPE_SEMAPHORE_CREATE_INFO';
  pNext?: readonly (Chained<VkExportSemaphoreCreateInfo> | Chained<VkSemaphoreTypeCreateInfo>)[] | null;
  flags?: Flags<Names.VkSemaphoreCreateFlags>;
}

export interface VkExportSemaphoreCreateInfo {
  sType?: 'VK_STRUCTURE_TYPE_EXPORT_SEMAPHORE_CREATE_INFO';
  pNext?: readonly never[] | null;
  handleTypes?: Flags<Names.VkExternalSemaphoreHandleTypeFlagBits>;
}

export interface VkSemaphoreTypeCreateInfo {
  sType?: 'VK_STRUCTURE_TYPE_SEMAPHORE_TYPE_CREATE_INFO';
  pNext?: readonly never[] | null;
  semaphoreType?: Names.VkSemaphoreType | number;
  initialValue?: Integer64;
}

export interface VkTensorCreateInfoARM {
  sType?: 'VK_STRUCTURE_TYPE_TENSOR_CREATE_INFO_ARM';
  pNext?:
    | readonly (Chained<VkOpaqueCaptureDescriptorDataCreateInfoEXT> | Chained<VkExternalMemoryTensorCreateInfoARM>)[]
    | null;
  flags?: Flags<Names.VkTensorCreateFlagBitsARM>;
  pDescription: VkTensorDescriptionARM;
  sharingMode?: Names.VkSharingMode | number;
  queueFamilyIndexCount?: Integer;
  pQueueFamilyIndices?: readonly Integer[] | null;
}

export interface VkTensorDescriptionARM {
  sType?: 'VK_STRUCTURE_TYPE_TENSOR_DESCRIPTION_ARM';
  pNext?: readonly never[] | null;
  tiling?: Names.VkTensorTilingARM | number;
  format?: Names.VkFormat | number;
  dimensionCount?: Integer;
  pDimensions: readonly Integer64[];
  pStrides?: readonly Integer64[] | null;
  usage: Flags<Names.VkTensorUsageFlagBitsARM>;
}

export interface VkExternalMemoryTensorCreateInfoARM {
  sType?: 'VK_STRUCTURE_TYPE_EXTERNAL_MEMORY_TENSOR_CREATE_INFO_ARM';
  pNext?: readonly never[] | null;
  handleTypes?: Flags<Names.VkExternalMemoryHandleTypeFlagBits>;
}

export interface VkTensorViewCreateInfoARM {
  sType?: 'VK_STRUCTURE_TYPE_TENSOR_VIEW_CREATE_INFO_ARM';
  pNext?: readonly Chained<VkOpaqueCaptureDescriptorDataCreateInfoEXT>[] | null;
  flags?: Flags<Names.VkTensorViewCreateFlagBitsARM>;
  tensor: Names.VkTensorARM;
  format?: Names.VkFormat | number;
}

export interface VkExtensionProperties {
  extensionName: string;
  specVersion?: Integer;
}

export interface VkLayerProperties {
  layerName: string;
  specVersion?: Integer;
  implementationVersion?: Integer;
  description: string;
}

export interface VkPhysicalDeviceGroupProperties {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_GROUP_PROPERTIES';
  pNext?: readonly never[] | null;
  physicalDeviceCount?: Integer;
  physicalDevices: readonly Names.VkPhysicalDevice[];
  subsetAllocation?: boolean | 0 | 1;
}

export interface VkMappedMemoryRange {
  sType?: 'VK_STRUCTURE_TYPE_MAPPED_MEMORY_RANGE';
  pNext?: readonly never[] | null;
  memory: Names.VkDeviceMemory;
  offset?: Integer64;
  size?: Integer64;
}

export interface VkBufferCollectionPropertiesFUCHSIA {
  sType?: 'VK_STRUCTURE_TYPE_BUFFER_COLLECTION_PROPERTIES_FUCHSIA';
  pNext?: readonly never[] | null;
  memoryTypeBits?: Integer;
  bufferCount?: Integer;
  createInfoIndex?: Integer;
  sysmemPixelFormat?: Integer64;
  formatFeatures?: Flags<Names.VkFormatFeatureFlagBits>;
  sysmemColorSpaceIndex?: VkSysmemColorSpaceFUCHSIA;
  samplerYcbcrConversionComponents?: VkComponentMapping;
  suggestedYcbcrModel?: Names.VkSamplerYcbcrModelConversion | number;
  suggestedYcbcrRange?: Names.VkSamplerYcbcrRange | number;
  suggestedXChromaOffset?: Names.VkChromaLocation | number;
  suggestedYChromaOffset?: Names.VkChromaLocation | number;
}

export interface VkSysmemColorSpaceFUCHSIA {
  sType?: 'VK_STRUCTURE_TYPE_SYSMEM_COLOR_SPACE_FUCHSIA';
  pNext?: readonly never[] | null;
  colorSpace?: Integer;
}

export interface VkBufferDeviceAddressInfo {
  sType?: 'VK_STRUCTURE_TYPE_BUFFER_DEVICE_ADDRESS_INFO';
  pNext?: readonly never[] | null;
  buffer: Names.VkBuffer;
}

export interface VkMemoryRequirements {
  size?: Integer64;
  alignment?: Integer64;
  memoryTypeBits?: Integer;
}

export interface VkBufferMemoryRequirementsInfo2 {
  sType?: 'VK_STRUCTURE_TYPE_BUFFER_MEMORY_REQUIREMENTS_INFO_2';
  pNext?: readonly never[] | null;
  buffer: Names.VkBuffer;
}

export interface VkMemoryRequirements2 {
  sType?: 'VK_STRUCTURE_TYPE_MEMORY_REQUIREMENTS_2';
  pNext?: readonly Chained<VkMemoryDedicatedRequirements>[] | null;
  memoryRequirements?: VkMemoryRequirements;
}

export interface VkMemoryDedicatedRequirements {
  sType?: 'VK_STRUCTURE_TYPE_MEMORY_DEDICATED_REQUIREMENTS';
  pNext?: readonly never[] | null;
  prefersDedicatedAllocation?: boolean | 0 | 1;
  requiresDedicatedAllocation?: boolean | 0 | 1;
}

export interface VkBufferCaptureDescriptorDataInfoEXT {
  sType?: 'VK_STRUCTURE_TYPE_BUFFER_CAPTURE_DESCRIPTOR_DATA_INFO_EXT';
  pNext?: readonly never[] | null;
  buffer: Names.VkBuffer;
}

export interface VkDescriptorGetInfoEXT {
  sType?: 'VK_STRUCTURE_TYPE_DESCRIPTOR_GET_INFO_EXT';
  pNext?: readonly Chained<VkDescriptorGetTensorInfoARM>[] | null;
  type?: Names.VkDescriptorType | number;
  data?: VkDescriptorDataEXT;
}

export interface VkDescriptorDataEXT {
  pSampler?: Names.VkSampler | null;
  pCombinedImageSampler?: VkDescriptorImageInfo | null;
  pInputAttachmentImage?: VkDescriptorImageInfo | null;
  pSampledImage?: VkDescriptorImageInfo | null;
  pStorageImage?: VkDescriptorImageInfo | null;
  pUniformTexelBuffer?: VkDescriptorAddressInfoEXT | null;
  pStorageTexelBuffer?: VkDescriptorAddressInfoEXT | null;
  pUniformBuffer?: VkDescriptorAddressInfoEXT | null;
  pStorageBuffer?: VkDescriptorAddressInfoEXT | null;
  accelerationStructure?: Integer64;
}

export interface VkDescriptorAddressInfoEXT {
  sType?: 'VK_STRUCTURE_TYPE_DESCRIPTOR_ADDRESS_INFO_EXT';
  pNext?: readonly never[] | null;
  address?: Integer64;
  range?: Integer64;
  format?: Names.VkFormat | number;
}

export interface VkDescriptorGetTensorInfoARM {
  sType?: 'VK_STRUCTURE_TYPE_DESCRIPTOR_GET_TENSOR_INFO_ARM';
  pNext?: readonly never[] | null;
  tensorView?: Names.VkTensorViewARM | null;
}

export interface VkDescriptorSetLayoutSupport {
  sType?: 'VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_SUPPORT';
  pNext?: readonly Chained<VkDescriptorSetVariableDescriptorCountLayoutSupport>[] | null;
  supported?: boolean | 0 | 1;
}

export interface VkDescriptorSetVariableDescriptorCountLayoutSupport {
  sType?: 'VK_STRUCTURE_TYPE_DESCRIPTOR_SET_VARIABLE_DESCRIPTOR_COUNT_LAYOUT_SUPPORT';
  pNext?: readonly never[] | null;
  maxVariableDescriptorCount?: Integer;
}

export interface VkDeviceBufferMemoryRequirements {
  sType?: 'VK_STRUCTURE_TYPE_DEVICE_BUFFER_MEMORY_REQUIREMENTS';
  pNext?: readonly never[] | null;
  pCreateInfo: VkBufferCreateInfo;
}

export interface VkDeviceImageMemoryRequirements {
  sType?: 'VK_STRUCTURE_TYPE_DEVICE_IMAGE_MEMORY_REQUIREMENTS';
  pNext?: readonly never[] | null;
  pCreateInfo: VkImageCreateInfo;
  planeAspect?: Names.VkImageAspectFlagBits | number;
}

export interface VkDeviceMemoryOpaqueCaptureAddressInfo {
  sType?: 'VK_STRUCTURE_TYPE_DEVICE_MEMORY_OPAQUE_CAPTURE_ADDRESS_INFO';
  pNext?: readonly never[] | null;
  memory: Names.VkDeviceMemory;
}

export interface VkDeviceQueueInfo2 {
  sType?: 'VK_STRUCTURE_TYPE_DEVICE_QUEUE_INFO_2';
  pNext?: readonly never[] | null;
  flags?: Flags<Names.VkDeviceQueueCreateFlagBits>;
  queueFamilyIndex?: Integer;
  queueIndex?: Integer;
}

export interface VkDeviceTensorMemoryRequirementsARM {
  sType?: 'VK_STRUCTURE_TYPE_DEVICE_TENSOR_MEMORY_REQUIREMENTS_ARM';
  pNext?: readonly never[] | null;
  pCreateInfo: VkTensorCreateInfoARM;
}

export interface VkImageMemoryRequirementsInfo2 {
  sType?: 'VK_STRUCTURE_TYPE_IMAGE_MEMORY_REQUIREMENTS_INFO_2';
  pNext?: readonly Chained<VkImagePlaneMemoryRequirementsInfo>[] | null;
  image: Names.VkImage;
}

export interface VkImagePlaneMemoryRequirementsInfo {
  sType?: 'VK_STRUCTURE_TYPE_IMAGE_PLANE_MEMORY_REQUIREMENTS_INFO';
  pNext?: readonly never[] | null;
  planeAspect?: Names.VkImageAspectFlagBits | number;
}

export interface VkImageCaptureDescriptorDataInfoEXT {
  sType?: 'VK_STRUCTURE_TYPE_IMAGE_CAPTURE_DESCRIPTOR_DATA_INFO_EXT';
  pNext?: readonly never[] | null;
  image: Names.VkImage;
}

export interface VkImageSubresource {
  aspectMask: Flags<Names.VkImageAspectFlagBits>;
  mipLevel?: Integer;
  arrayLayer?: Integer;
}

export interface VkSubresourceLayout {
  offset?: Integer64;
  size?: Integer64;
  rowPitch?: Integer64;
  arrayPitch?: Integer64;
  depthPitch?: Integer64;
}

export interface VkImageViewCaptureDescriptorDataInfoEXT {
  sType?: 'VK_STRUCTURE_TYPE_IMAGE_VIEW_CAPTURE_DESCRIPTOR_DATA_INFO_EXT';
  pNext?: readonly never[] | null;
  imageView: Names.VkImageView;
}

export interface VkPhysicalDeviceExternalBufferInfo {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_EXTERNAL_BUFFER_INFO';
  pNext?: readonly never[] | null;
  flags?: Flags<Names.VkBufferCreateFlagBits>;
  usage?: Flags<Names.VkBufferUsageFlagBits>;
  handleType?: Names.VkExternalMemoryHandleTypeFlagBits | number;
}

export interface VkExternalBufferProperties {
  sType?: 'VK_STRUCTURE_TYPE_EXTERNAL_BUFFER_PROPERTIES';
  pNext?: readonly never[] | null;
  externalMemoryProperties?: VkExternalMemoryProperties;
}

export interface VkExternalMemoryProperties {
  externalMemoryFeatures?: Flags<Names.VkExternalMemoryFeatureFlagBits>;
  exportFromImportedHandleTypes?: Flags<Names.VkExternalMemoryHandleTypeFlagBits>;
  compatibleHandleTypes?: Flags<Names.VkExternalMemoryHandleTypeFlagBits>;
}

export interface VkPhysicalDeviceExternalTensorInfoARM {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_EXTERNAL_TENSOR_INFO_ARM';
  pNext?: readonly never[] | null;
  flags?: Flags<Names.VkTensorCreateFlagBitsARM>;
  pDescription: VkTensorDescriptionARM;
  handleType?: Names.VkExternalMemoryHandleTypeFlagBits | number;
}

export interface VkExternalTensorPropertiesARM {
  sType?: 'VK_STRUCTURE_TYPE_EXTERNAL_TENSOR_PROPERTIES_ARM';
  pNext?: readonly never[] | null;
  externalMemoryProperties?: VkExternalMemoryProperties;
}

export interface VkFormatProperties {
  linearTilingFeatures?: Flags<Names.VkFormatFeatureFlagBits>;
  optimalTilingFeatures?: Flags<Names.VkFormatFeatureFlagBits>;
  bufferFeatures?: Flags<Names.VkFormatFeatureFlagBits>;
}

export interface VkFormatProperties2 {
  sType?: 'VK_STRUCTURE_TYPE_FORMAT_PROPERTIES_2';
  pNext?: readonly (Chained<VkFormatProperties3> | Chained<VkTensorFormatPropertiesARM>)[] | null;
  formatProperties?: VkFormatProperties;
}

export interface VkFormatProperties3 {
  sType?: 'VK_STRUCTURE_TYPE_FORMAT_PROPERTIES_3';
  pNext?: readonly never[] | null;
  linearTilingFeatures?: Flags<Names.VkFormatFeatureFlagBits2>;
  optimalTilingFeatures?: Flags<Names.VkFormatFeatureFlagBits2>;
  bufferFeatures?: Flags<Names.VkFormatFeatureFlagBits2>;
}

export interface VkTensorFormatPropertiesARM {
  sType?: 'VK_STRUCTURE_TYPE_TENSOR_FORMAT_PROPERTIES_ARM';
  pNext?: readonly never[] | null;
  optimalTilingTensorFeatures?: Flags<Names.VkFormatFeatureFlagBits2>;
  linearTilingTensorFeatures?: Flags<Names.VkFormatFeatureFlagBits2>;
}

export interface VkImageFormatProperties {
  maxExtent?: VkExtent3D;
  maxMipLevels?: Integer;
  maxArrayLayers?: Integer;
  sampleCounts?: Flags<Names.VkSampleCountFlagBits>;
  maxResourceSize?: Integer64;
}

export interface VkPhysicalDeviceImageFormatInfo2 {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_IMAGE_FORMAT_INFO_2';
  pNext?:
    | readonly (
        | Chained<VkImageFormatListCreateInfo>
        | Chained<VkImageStencilUsageCreateInfo>
        | Chained<VkPhysicalDeviceExternalImageFormatInfo>
      )[]
    | null;
  format?: Names.VkFormat | number;
  type?: Names.VkImageType | number;
  tiling?: Names.VkImageTiling | number;
  usage: Flags<Names.VkImageUsageFlagBits>;
  flags?: Flags<Names.VkImageCreateFlagBits>;
}

export interface VkPhysicalDeviceExternalImageFormatInfo {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_EXTERNAL_IMAGE_FORMAT_INFO';
  pNext?: readonly never[] | null;
  handleType?: Names.VkExternalMemoryHandleTypeFlagBits | number;
}

export interface VkImageFormatProperties2 {
  sType?: 'VK_STRUCTURE_TYPE_IMAGE_FORMAT_PROPERTIES_2';
  pNext?:
    | readonly (Chained<VkExternalImageFormatProperties> | Chained<VkSamplerYcbcrConversionImageFormatProperties>)[]
    | null;
  imageFormatProperties?: VkImageFormatProperties;
}

export interface VkExternalImageFormatProperties {
  sType?: 'VK_STRUCTURE_TYPE_EXTERNAL_IMAGE_FORMAT_PROPERTIES';
  pNext?: readonly never[] | null;
  externalMemoryProperties?: VkExternalMemoryProperties;
}

export interface VkSamplerYcbcrConversionImageFormatProperties {
  sType?: 'VK_STRUCTURE_TYPE_SAMPLER_YCBCR_CONVERSION_IMAGE_FORMAT_PROPERTIES';
  pNext?: readonly never[] | null;
  combinedImageSamplerDescriptorCount?: Integer;
}

export interface VkPhysicalDeviceMemoryProperties {
  memoryTypeCount?: Integer;
  memoryTypes: readonly VkMemoryType[];
  memoryHeapCount?: Integer;
  memoryHeaps: readonly VkMemoryHeap[];
}

export interface VkMemoryType {
  propertyFlags?: Flags<Names.VkMemoryPropertyFlagBits>;
  heapIndex?: Integer;
}

export interface VkMemoryHeap {
  size?: Integer64;
  flags?: Flags<Names.VkMemoryHeapFlagBits>;
}

export interface VkPhysicalDeviceMemoryProperties2 {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MEMORY_PROPERTIES_2';
  pNext?: readonly never[] | null;
  memoryProperties?: VkPhysicalDeviceMemoryProperties;
}

export interface VkPhysicalDeviceProperties {
  apiVersion?: Integer;
  driverVersion?: Integer;
  vendorID?: Integer;
  deviceID?: Integer;
  deviceType?: Names.VkPhysicalDeviceType | number;
  deviceName: string;
  pipelineCacheUUID?: readonly Integer[];
  limits?: VkPhysicalDeviceLimits;
  sparseProperties?: VkPhysicalDeviceSparseProperties;
}

export interface VkPhysicalDeviceLimits {
  maxImageDimension1D?: Integer;
  maxImageDimension2D?: Integer;
  maxImageDimension3D?: Integer;
  maxImageDimensionCube?: Integer;
  maxImageArrayLayers?: Integer;
  maxTexelBufferElements?: Integer;
  maxUniformBufferRange?: Integer;
  maxStorageBufferRange?: Integer;
  maxPushConstantsSize?: Integer;
  maxMemoryAllocationCount?: Integer;
  maxSamplerAllocationCount?: Integer;
  bufferImageGranularity?: Integer64;
  sparseAddressSpaceSize?: Integer64;
  maxBoundDescriptorSets?: Integer;
  maxPerStageDescriptorSamplers?: Integer;
  maxPerStageDescriptorUniformBuffers?: Integer;
  maxPerStageDescriptorStorageBuffers?: Integer;
  maxPerStageDescriptorSampledImages?: Integer;
  maxPerStageDescriptorStorageImages?: Integer;
  maxPerStageDescriptorInputAttachments?: Integer;
  maxPerStageResources?: Integer;
  maxDescriptorSetSamplers?: Integer;
  maxDescriptorSetUniformBuffers?: Integer;
  maxDescriptorSetUniformBuffersDynamic?: Integer;
  maxDescriptorSetStorageBuffers?: Integer;
  maxDescriptorSetStorageBuffersDynamic?: Integer;
  maxDescriptorSetSampledImages?: Integer;
  maxDescriptorSetStorageImages?: Integer;
  maxDescriptorSetInputAttachments?: Integer;
  maxVertexInputAttributes?: Integer;
  maxVertexInputBindings?: Integer;
  maxVertexInputAttributeOffset?: Integer;
  maxVertexInputBindingStride?: Integer;
  maxVertexOutputComponents?: Integer;
  maxTessellationGenerationLevel?: Integer;
  maxTessellationPatchSize?: Integer;
  maxTessellationControlPerVertexInputComponents?: Integer;
  maxTessellationControlPerVertexOutputComponents?: Integer;
  maxTessellationControlPerPatchOutputComponents?: Integer;
  maxTessellationControlTotalOutputComponents?: Integer;
  maxTessellationEvaluationInputComponents?: Integer;
  maxTessellationEvaluationOutputComponents?: Integer;
  maxGeometryShaderInvocations?: Integer;
  maxGeometryInputComponents?: Integer;
  maxGeometryOutputComponents?: Integer;
  maxGeometryOutputVertices?: Integer;
  maxGeometryTotalOutputComponents?: Integer;
  maxFragmentInputComponents?: Integer;
  maxFragmentOutputAttachments?: Integer;
  maxFragmentDualSrcAttachments?: Integer;
  maxFragmentCombinedOutputResources?: Integer;
  maxComputeSharedMemorySize?: Integer;
  maxComputeWorkGroupCount?: readonly Integer[];
  maxComputeWorkGroupInvocations?: Integer;
  maxComputeWorkGroupSize?: readonly Integer[];
  subPixelPrecisionBits?: Integer;
  subTexelPrecisionBits?: Integer;
  mipmapPrecisionBits?: Integer;
  maxDrawIndexedIndexValue?: Integer;
  maxDrawIndirectCount?: Integer;
  maxSamplerLodBias?: number;
  maxSamplerAnisotropy?: number;
  maxViewports?: Integer;
  maxViewportDimensions?: readonly Integer[];
  viewportBoundsRange?: readonly number[];
  viewportSubPixelBits?: Integer;
  minMemoryMapAlignment?: Integer64;
  minTexelBufferOffsetAlignment?: Integer64;
  minUniformBufferOffsetAlignment?: Integer64;
  minStorageBufferOffsetAlignment?: Integer64;
  minTexelOffset?: Integer;
  maxTexelOffset?: Integer;
  minTexelGatherOffset?: Integer;
  maxTexelGatherOffset?: Integer;
  minInterpolationOffset?: number;
  maxInterpolationOffset?: number;
  subPixelInterpolationOffsetBits?: Integer;
  maxFramebufferWidth?: Integer;
  maxFramebufferHeight?: Integer;
  maxFramebufferLayers?: Integer;
  framebufferColorSampleCounts?: Flags<Names.VkSampleCountFlagBits>;
  framebufferDepthSampleCounts?: Flags<Names.VkSampleCountFlagBits>;
  framebufferStencilSampleCounts?: Flags<Names.VkSampleCountFlagBits>;
  framebufferNoAttachmentsSampleCounts?: Flags<Names.VkSampleCountFlagBits>;
  maxColorAttachments?: Integer;
  sampledImageColorSampleCounts?: Flags<Names.VkSampleCountFlagBits>;
  sampledImageIntegerSampleCounts?: Flags<Names.VkSampleCountFlagBits>;
  sampledImageDepthSampleCounts?: Flags<Names.VkSampleCountFlagBits>;
  sampledImageStencilSampleCounts?: Flags<Names.VkSampleCountFlagBits>;
  storageImageSampleCounts?: Flags<Names.VkSampleCountFlagBits>;
  maxSampleMaskWords?: Integer;
  timestampComputeAndGraphics?: boolean | 0 | 1;
  timestampPeriod?: number;
  maxClipDistances?: Integer;
  maxCullDistances?: Integer;
  maxCombinedClipAndCullDistances?: Integer;
  discreteQueuePriorities?: Integer;
  pointSizeRange?: readonly number[];
  lineWidthRange?: readonly number[];
  pointSizeGranularity?: number;
  lineWidthGranularity?: number;
  strictLines?: boolean | 0 | 1;
  standardSampleLocations?: boolean | 0 | 1;
  optimalBufferCopyOffsetAlignment?: Integer64;
  optimalBufferCopyRowPitchAlignment?: Integer64;
  nonCoherentAtomSize?: Integer64;
}

export interface VkPhysicalDeviceSparseProperties {
  residencyStandard2DBlockShape?: boolean | 0 | 1;
  residencyStandard2DMultisampleBlockShape?: boolean | 0 | 1;
  residencyStandard3DBlockShape?: boolean | 0 | 1;
  residencyAlignedMipSize?: boolean | 0 | 1;
  residencyNonResidentStrict?: boolean | 0 | 1;
}

export interface VkPhysicalDeviceProperties2 {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PROPERTIES_2';
  pNext?:
    | readonly (
        | Chained<VkPhysicalDevicePushDescriptorProperties>
        | Chained<VkPhysicalDeviceDriverProperties>
        | Chained<VkPhysicalDeviceIDProperties>
        | Chained<VkPhysicalDeviceMultiviewProperties>
        | Chained<VkPhysicalDeviceSubgroupProperties>
        | Chained<VkPhysicalDevicePointClippingProperties>
        | Chained<VkPhysicalDeviceProtectedMemoryProperties>
        | Chained<VkPhysicalDeviceSamplerFilterMinmaxProperties>
        | Chained<VkPhysicalDeviceInlineUniformBlockProperties>
        | Chained<VkPhysicalDeviceMaintenance3Properties>
        | Chained<VkPhysicalDeviceMaintenance4Properties>
        | Chained<VkPhysicalDeviceFloatControlsProperties>
        | Chained<VkPhysicalDeviceDescriptorIndexingProperties>
        | Chained<VkPhysicalDeviceTimelineSemaphoreProperties>
        | Chained<VkPhysicalDeviceDepthStencilResolveProperties>
        | Chained<VkPhysicalDeviceTexelBufferAlignmentProperties>
        | Chained<VkPhysicalDeviceSubgroupSizeControlProperties>
        | Chained<VkPhysicalDeviceVulkan11Properties>
        | Chained<VkPhysicalDeviceVulkan12Properties>
        | Chained<VkPhysicalDeviceVulkan13Properties>
        | Chained<VkPhysicalDeviceCustomBorderColorPropertiesEXT>
        | Chained<VkPhysicalDeviceRobustness2PropertiesKHR>
        | Chained<VkPhysicalDeviceDescriptorBufferPropertiesEXT>
        | Chained<VkPhysicalDeviceShaderIntegerDotProductProperties>
        | Chained<VkPhysicalDeviceTensorPropertiesARM>
        | Chained<VkPhysicalDeviceDescriptorBufferTensorPropertiesARM>
      )[]
    | null;
  properties?: VkPhysicalDeviceProperties;
}

export interface VkPhysicalDevicePushDescriptorProperties {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PUSH_DESCRIPTOR_PROPERTIES';
  pNext?: readonly never[] | null;
  maxPushDescriptors?: Integer;
}

export interface VkPhysicalDeviceDriverProperties {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DRIVER_PROPERTIES';
  pNext?: readonly never[] | null;
  driverID?: Names.VkDriverId | number;
  driverName: string;
  driverInfo: string;
  conformanceVersion?: VkConformanceVersion;
}

export interface VkConformanceVersion {
  major?: Integer;
  minor?: Integer;
  subminor?: Integer;
  patch?: Integer;
}

export interface VkPhysicalDeviceIDProperties {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_ID_PROPERTIES';
  pNext?: readonly never[] | null;
  deviceUUID?: readonly Integer[];
  driverUUID?: readonly Integer[];
  deviceLUID?: readonly Integer[];
  deviceNodeMask?: Integer;
  deviceLUIDValid?: boolean | 0 | 1;
}

export interface VkPhysicalDeviceMultiviewProperties {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MULTIVIEW_PROPERTIES';
  pNext?: readonly never[] | null;
  maxMultiviewViewCount?: Integer;
  maxMultiviewInstanceIndex?: Integer;
}

export interface VkPhysicalDeviceSubgroupProperties {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SUBGROUP_PROPERTIES';
  pNext?: readonly never[] | null;
  subgroupSize?: Integer;
  supportedStages?: Flags<Names.VkShaderStageFlagBits>;
  supportedOperations?: Flags<Names.VkSubgroupFeatureFlagBits>;
  quadOperationsInAllStages?: boolean | 0 | 1;
}

export interface VkPhysicalDevicePointClippingProperties {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_POINT_CLIPPING_PROPERTIES';
  pNext?: readonly never[] | null;
  pointClippingBehavior?: Names.VkPointClippingBehavior | number;
}

export interface VkPhysicalDeviceProtectedMemoryProperties {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PROTECTED_MEMORY_PROPERTIES';
  pNext?: readonly never[] | null;
  protectedNoFault?: boolean | 0 | 1;
}

export interface VkPhysicalDeviceSamplerFilterMinmaxProperties {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SAMPLER_FILTER_MINMAX_PROPERTIES';
  pNext?: readonly never[] | null;
  filterMinmaxSingleComponentFormats?: boolean | 0 | 1;
  filterMinmaxImageComponentMapping?: boolean | 0 | 1;
}

export interface VkPhysicalDeviceInlineUniformBlockProperties {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_INLINE_UNIFORM_BLOCK_PROPERTIES';
  pNext?: readonly never[] | null;
  maxInlineUniformBlockSize?: Integer;
  maxPerStageDescriptorInlineUniformBlocks?: Integer;
  maxPerStageDescriptorUpdateAfterBindInlineUniformBlocks?: Integer;
  maxDescriptorSetInlineUniformBlocks?: Integer;
  maxDescriptorSetUpdateAfterBindInlineUniformBlocks?: Integer;
}

export interface VkPhysicalDeviceMaintenance3Properties {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MAINTENANCE_3_PROPERTIES';
  pNext?: readonly never[] | null;
  maxPerSetDescriptors?: Integer;
  maxMemoryAllocationSize?: Integer64;
}

export interface VkPhysicalDeviceMaintenance4Properties {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MAINTENANCE_4_PROPERTIES';
  pNext?: readonly never[] | null;
  maxBufferSize?: Integer64;
}

export interface VkPhysicalDeviceFloatControlsProperties {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_FLOAT_CONTROLS_PROPERTIES';
  pNext?: readonly never[] | null;
  denormBehaviorIndependence?: Names.VkShaderFloatControlsIndependence | number;
  roundingModeIndependence?: Names.VkShaderFloatControlsIndependence | number;
  shaderSignedZeroInfNanPreserveFloat16?: boolean | 0 | 1;
  shaderSignedZeroInfNanPreserveFloat32?: boolean | 0 | 1;
  shaderSignedZeroInfNanPreserveFloat64?: boolean | 0 | 1;
  shaderDenormPreserveFloat16?: boolean | 0 | 1;
  shaderDenormPreserveFloat32?: boolean | 0 | 1;
  shaderDenormPreserveFloat64?: boolean | 0 | 1;
  shaderDenormFlushToZeroFloat16?: boolean | 0 | 1;
  shaderDenormFlushToZeroFloat32?: boolean | 0 | 1;
  shaderDenormFlushToZeroFloat64?: boolean | 0 | 1;
  shaderRoundingModeRTEFloat16?: boolean | 0 | 1;
  shaderRoundingModeRTEFloat32?: boolean | 0 | 1;
  shaderRoundingModeRTEFloat64?: boolean | 0 | 1;
  shaderRoundingModeRTZFloat16?: boolean | 0 | 1;
  shaderRoundingModeRTZFloat32?: boolean | 0 | 1;
  shaderRoundingModeRTZFloat64?: boolean | 0 | 1;
}

export interface VkPhysicalDeviceDescriptorIndexingProperties {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DESCRIPTOR_INDEXING_PROPERTIES';
  pNext?: readonly never[] | null;
  maxUpdateAfterBindDescriptorsInAllPools?: Integer;
  shaderUniformBufferArrayNonUniformIndexingNative?: boolean | 0 | 1;
  shaderSampledImageArrayNonUniformIndexingNative?: boolean | 0 | 1;
  shaderStorageBufferArrayNonUniformIndexingNative?: boolean | 0 | 1;
  shaderStorageImageArrayNonUniformIndexingNative?: boolean | 0 | 1;
  shaderInputAttachmentArrayNonUniformIndexingNative?: boolean | 0 | 1;
  robustBufferAccessUpdateAfterBind?: boolean | 0 | 1;
  quadDivergentImplicitLod?: boolean | 0 | 1;
  maxPerStageDescriptorUpdateAfterBindSamplers?: Integer;
  maxPerStageDescriptorUpdateAfterBindUniformBuffers?: Integer;
  maxPerStageDescriptorUpdateAfterBindStorageBuffers?: Integer;
  maxPerStageDescriptorUpdateAfterBindSampledImages?: Integer;
  maxPerStageDescriptorUpdateAfterBindStorageImages?: Integer;
  maxPerStageDescriptorUpdateAfterBindInputAttachments?: Integer;
  maxPerStageUpdateAfterBindResources?: Integer;
  maxDescriptorSetUpdateAfterBindSamplers?: Integer;
  maxDescriptorSetUpdateAfterBindUniformBuffers?: Integer;
  maxDescriptorSetUpdateAfterBindUniformBuffersDynamic?: Integer;
  maxDescriptorSetUpdateAfterBindStorageBuffers?: Integer;
  maxDescriptorSetUpdateAfterBindStorageBuffersDynamic?: Integer;
  maxDescriptorSetUpdateAfterBindSampledImages?: Integer;
  maxDescriptorSetUpdateAfterBindStorageImages?: Integer;
  maxDescriptorSetUpdateAfterBindInputAttachments?: Integer;
}

export interface VkPhysicalDeviceTimelineSemaphoreProperties {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_TIMELINE_SEMAPHORE_PROPERTIES';
  pNext?: readonly never[] | null;
  maxTimelineSemaphoreValueDifference?: Integer64;
}

export interface VkPhysicalDeviceDepthStencilResolveProperties {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DEPTH_STENCIL_RESOLVE_PROPERTIES';
  pNext?: readonly never[] | null;
  supportedDepthResolveModes?: Flags<Names.VkResolveModeFlagBits>;
  supportedStencilResolveModes?: Flags<Names.VkResolveModeFlagBits>;
  independentResolveNone?: boolean | 0 | 1;
  independentResolve?: boolean | 0 | 1;
}

export interface VkPhysicalDeviceTexelBufferAlignmentProperties {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_TEXEL_BUFFER_ALIGNMENT_PROPERTIES';
  pNext?: readonly never[] | null;
  storageTexelBufferOffsetAlignmentBytes?: Integer64;
  storageTexelBufferOffsetSingleTexelAlignment?: boolean | 0 | 1;
  uniformTexelBufferOffsetAlignmentBytes?: Integer64;
  uniformTexelBufferOffsetSingleTexelAlignment?: boolean | 0 | 1;
}

export interface VkPhysicalDeviceSubgroupSizeControlProperties {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SUBGROUP_SIZE_CONTROL_PROPERTIES';
  pNext?: readonly never[] | null;
  minSubgroupSize?: Integer;
  maxSubgroupSize?: Integer;
  maxComputeWorkgroupSubgroups?: Integer;
  requiredSubgroupSizeStages?: Flags<Names.VkShaderStageFlagBits>;
}

export interface VkPhysicalDeviceVulkan11Properties {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_1_PROPERTIES';
  pNext?: readonly never[] | null;
  deviceUUID?: readonly Integer[];
  driverUUID?: readonly Integer[];
  deviceLUID?: readonly Integer[];
  deviceNodeMask?: Integer;
  deviceLUIDValid?: boolean | 0 | 1;
  subgroupSize?: Integer;
  subgroupSupportedStages?: Flags<Names.VkShaderStageFlagBits>;
  subgroupSupportedOperations?: Flags<Names.VkSubgroupFeatureFlagBits>;
  subgroupQuadOperationsInAllStages?: boolean | 0 | 1;
  pointClippingBehavior?: Names.VkPointClippingBehavior | number;
  maxMultiviewViewCount?: Integer;
  maxMultiviewInstanceIndex?: Integer;
  protectedNoFault?: boolean | 0 | 1;
  maxPerSetDescriptors?: Integer;
  maxMemoryAllocationSize?: Integer64;
}

export interface VkPhysicalDeviceVulkan12Properties {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_2_PROPERTIES';
  pNext?: readonly never[] | null;
  driverID?: Names.VkDriverId | number;
  driverName: string;
  driverInfo: string;
  conformanceVersion?: VkConformanceVersion;
  denormBehaviorIndependence?: Names.VkShaderFloatControlsIndependence | number;
  roundingModeIndependence?: Names.VkShaderFloatControlsIndependence | number;
  shaderSignedZeroInfNanPreserveFloat16?: boolean | 0 | 1;
  shaderSignedZeroInfNanPreserveFloat32?: boolean | 0 | 1;
  shaderSignedZeroInfNanPreserveFloat64?: boolean | 0 | 1;
  shaderDenormPreserveFloat16?: boolean | 0 | 1;
  shaderDenormPreserveFloat32?: boolean | 0 | 1;
  shaderDenormPreserveFloat64?: boolean | 0 | 1;
  shaderDenormFlushToZeroFloat16?: boolean | 0 | 1;
  shaderDenormFlushToZeroFloat32?: boolean | 0 | 1;
  shaderDenormFlushToZeroFloat64?: boolean | 0 | 1;
  shaderRoundingModeRTEFloat16?: boolean | 0 | 1;
  shaderRoundingModeRTEFloat32?: boolean | 0 | 1;
  shaderRoundingModeRTEFloat64?: boolean | 0 | 1;
  shaderRoundingModeRTZFloat16?: boolean | 0 | 1;
  shaderRoundingModeRTZFloat32?: boolean | 0 | 1;
  shaderRoundingModeRTZFloat64?: boolean | 0 | 1;
  maxUpdateAfterBindDescriptorsInAllPools?: Integer;
  shaderUniformBufferArrayNonUniformIndexingNative?: boolean | 0 | 1;
  shaderSampledImageArrayNonUniformIndexingNative?: boolean | 0 | 1;
  shaderStorageBufferArrayNonUniformIndexingNative?: boolean | 0 | 1;
  shaderStorageImageArrayNonUniformIndexingNative?: boolean | 0 | 1;
  shaderInputAttachmentArrayNonUniformIndexingNative?: boolean | 0 | 1;
  robustBufferAccessUpdateAfterBind?: boolean | 0 | 1;
  quadDivergentImplicitLod?: boolean | 0 | 1;
  maxPerStageDescriptorUpdateAfterBindSamplers?: Integer;
  maxPerStageDescriptorUpdateAfterBindUniformBuffers?: Integer;
  maxPerStageDescriptorUpdateAfterBindStorageBuffers?: Integer;
  maxPerStageDescriptorUpdateAfterBindSampledImages?: Integer;
  maxPerStageDescriptorUpdateAfterBindStorageImages?: Integer;
  maxPerStageDescriptorUpdateAfterBindInputAttachments?: Integer;
  maxPerStageUpdateAfterBindResources?: Integer;
  maxDescriptorSetUpdateAfterBindSamplers?: Integer;
  maxDescriptorSetUpdateAfterBindUniformBuffers?: Integer;
  maxDescriptorSetUpdateAfterBindUniformBuffersDynamic?: Integer;
  maxDescriptorSetUpdateAfterBindStorageBuffers?: Integer;
  maxDescriptorSetUpdateAfterBindStorageBuffersDynamic?: Integer;
  maxDescriptorSetUpdateAfterBindSampledImages?: Integer;
  maxDescriptorSetUpdateAfterBindStorageImages?: Integer;
  maxDescriptorSetUpdateAfterBindInputAttachments?: Integer;
  supportedDepthResolveModes?: Flags<Names.VkResolveModeFlagBits>;
  supportedStencilResolveModes?: Flags<Names.VkResolveModeFlagBits>;
  independentResolveNone?: boolean | 0 | 1;
  independentResolve?: boolean | 0 | 1;
  filterMinmaxSingleComponentFormats?: boolean | 0 | 1;
  filterMinmaxImageComponentMapping?: boolean | 0 | 1;
  maxTimelineSemaphoreValueDifference?: Integer64;
  framebufferIntegerColorSampleCounts?: Flags<Names.VkSampleCountFlagBits>;
}

export interface VkPhysicalDeviceVulkan13Properties {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_3_PROPERTIES';
  pNext?: readonly never[] | null;
  minSubgroupSize?: Integer;
  maxSubgroupSize?: Integer;
  maxComputeWorkgroupSubgroups?: Integer;
  requiredSubgroupSizeStages?: Flags<Names.VkShaderStageFlagBits>;
  maxInlineUniformBlockSize?: Integer;
  maxPerStageDescriptorInlineUniformBlocks?: Integer;
  maxPerStageDescriptorUpdateAfterBindInlineUniformBlocks?: Integer;
  maxDescriptorSetInlineUniformBlocks?: Integer;
  maxDescriptorSetUpdateAfterBindInlineUniformBlocks?: Integer;
  maxInlineUniformTotalSize?: Integer;
  integerDotProduct8BitUnsignedAccelerated?: boolean | 0 | 1;
  integerDotProduct8BitSignedAccelerated?: boolean | 0 | 1;
  integerDotProduct8BitMixedSignednessAccelerated?: boolean | 0 | 1;
  integerDotProduct4x8BitPackedUnsignedAccelerated?: boolean | 0 | 1;
  integerDotProduct4x8BitPackedSignedAccelerated?: boolean | 0 | 1;
  integerDotProduct4x8BitPackedMixedSignednessAccelerated?: boolean | 0 | 1;
  integerDotProduct16BitUnsignedAccelerated?: boolean | 0 | 1;
  integerDotProduct16BitSignedAccelerated?: boolean | 0 | 1;
  integerDotProduct16BitMixedSignednessAccelerated?: boolean | 0 | 1;
  integerDotProduct32BitUnsignedAccelerated?: boolean | 0 | 1;
  integerDotProduct32BitSignedAccelerated?: boolean | 0 | 1;
  integerDotProduct32BitMixedSignednessAccelerated?: boolean | 0 | 1;
  integerDotProduct64BitUnsignedAccelerated?: boolean | 0 | 1;
  integerDotProduct64BitSignedAccelerated?: boolean | 0 | 1;
  integerDotProduct64BitMixedSignednessAccelerated?: boolean | 0 | 1;
  integerDotProductAccumulatingSaturating8BitUnsignedAccelerated?: boolean | 0 | 1;
  integerDotProductAccumulatingSaturating8BitSignedAccelerated?: boolean | 0 | 1;
  integerDotProductAccumulatingSaturating8BitMixedSignednessAccelerated?: boolean | 0 | 1;
  integerDotProductAccumulatingSaturating4x8BitPackedUnsignedAccelerated?: boolean | 0 | 1;
  integerDotProductAccumulatingSaturating4x8BitPackedSignedAccelerated?: boolean | 0 | 1;
  integerDotProductAccumulatingSaturating4x8BitPackedMixedSignednessAccelerated?: boolean | 0 | 1;
  integerDotProductAccumulatingSaturating16BitUnsignedAccelerated?: boolean | 0 | 1;
  integerDotProductAccumulatingSaturating16BitSignedAccelerated?: boolean | 0 | 1;
  integerDotProductAccumulatingSaturating16BitMixedSignednessAccelerated?: boolean | 0 | 1;
  integerDotProductAccumulatingSaturating32BitUnsignedAccelerated?: boolean | 0 | 1;
  integerDotProductAccumulatingSaturating32BitSignedAccelerated?: boolean | 0 | 1;
  integerDotProductAccumulatingSaturating32BitMixedSignednessAccelerated?: boolean | 0 | 1;
  integerDotProductAccumulatingSaturating64BitUnsignedAccelerated?: boolean | 0 | 1;
  integerDotProductAccumulatingSaturating64BitSignedAccelerated?: boolean | 0 | 1;
  integerDotProductAccumulatingSaturating64BitMixedSignednessAccelerated?: boolean | 0 | 1;
  storageTexelBufferOffsetAlignmentBytes?: Integer64;
  storageTexelBufferOffsetSingleTexelAlignment?: boolean | 0 | 1;
  uniformTexelBufferOffsetAlignmentBytes?: Integer64;
  uniformTexelBufferOffsetSingleTexelAlignment?: boolean | 0 | 1;
  maxBufferSize?: Integer64;
}

export interface VkPhysicalDeviceCustomBorderColorPropertiesEXT {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_CUSTOM_BORDER_COLOR_PROPERTIES_EXT';
  pNext?: readonly never[] | null;
  maxCustomBorderColorSamplers?: Integer;
}

export interface VkPhysicalDeviceRobustness2PropertiesKHR {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_ROBUSTNESS_2_PROPERTIES_KHR';
  pNext?: readonly never[] | null;
  robustStorageBufferAccessSizeAlignment?: Integer64;
  robustUniformBufferAccessSizeAlignment?: Integer64;
}

export interface VkPhysicalDeviceDescriptorBufferPropertiesEXT {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DESCRIPTOR_BUFFER_PROPERTIES_EXT';
  pNext?: readonly never[] | null;
  combinedImageSamplerDescriptorSingleArray?: boolean | 0 | 1;
  bufferlessPushDescriptors?: boolean | 0 | 1;
  allowSamplerImageViewPostSubmitCreation?: boolean | 0 | 1;
  descriptorBufferOffsetAlignment?: Integer64;
  maxDescriptorBufferBindings?: Integer;
  maxResourceDescriptorBufferBindings?: Integer;
  maxSamplerDescriptorBufferBindings?: Integer;
  maxEmbeddedImmutableSamplerBindings?: Integer;
  maxEmbeddedImmutableSamplers?: Integer;
  bufferCaptureReplayDescriptorDataSize?: Integer64;
  imageCaptureReplayDescriptorDataSize?: Integer64;
  imageViewCaptureReplayDescriptorDataSize?: Integer64;
  samplerCaptureReplayDescriptorDataSize?: Integer64;
  accelerationStructureCaptureReplayDescriptorDataSize?: Integer64;
  samplerDescriptorSize?: Integer64;
  combinedImageSamplerDescriptorSize?: Integer64;
  sampledImageDescriptorSize?: Integer64;
  storageImageDescriptorSize?: Integer64;
  uniformTexelBufferDescriptorSize?: Integer64;
  robustUniformTexelBufferDescriptorSize?: Integer64;
  storageTexelBufferDescriptorSize?: Integer64;
  robustStorageTexelBufferDescriptorSize?: Integer64;
  uniformBufferDescriptorSize?: Integer64;
  robustUniformBufferDescriptorSize?: Integer64;
  storageBufferDescriptorSize?: Integer64;
  robustStorageBufferDescriptorSize?: Integer64;
  inputAttachmentDescriptorSize?: Integer64;
  accelerationStructureDescriptorSize?: Integer64;
  maxSamplerDescriptorBufferRange?: Integer64;
  maxResourceDescriptorBufferRange?: Integer64;
  samplerDescriptorBufferAddressSpaceSize?: Integer64;
  resourceDescriptorBufferAddressSpaceSize?: Integer64;
  descriptorBufferAddressSpaceSize?: Integer64;
}

export interface VkPhysicalDeviceShaderIntegerDotProductProperties {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_INTEGER_DOT_PRODUCT_PROPERTIES';
  pNext?: readonly never[] | null;
  integerDotProduct8BitUnsignedAccelerated?: boolean | 0 | 1;
  integerDotProduct8BitSignedAccelerated?: boolean | 0 | 1;
  integerDotProduct8BitMixedSignednessAccelerated?: boolean | 0 | 1;
  integerDotProduct4x8BitPackedUnsignedAccelerated?: boolean | 0 | 1;
  integerDotProduct4x8BitPackedSignedAccelerated?: boolean | 0 | 1;
  integerDotProduct4x8BitPackedMixedSignednessAccelerated?: boolean | 0 | 1;
  integerDotProduct16BitUnsignedAccelerated?: boolean | 0 | 1;
  integerDotProduct16BitSignedAccelerated?: boolean | 0 | 1;
  integerDotProduct16BitMixedSignednessAccelerated?: boolean | 0 | 1;
  integerDotProduct32BitUnsignedAccelerated?: boolean | 0 | 1;
  integerDotProduct32BitSignedAccelerated?: boolean | 0 | 1;
  integerDotProduct32BitMixedSignednessAccelerated?: boolean | 0 | 1;
  integerDotProduct64BitUnsignedAccelerated?: boolean | 0 | 1;
  integerDotProduct64BitSignedAccelerated?: boolean | 0 | 1;
  integerDotProduct64BitMixedSignednessAccelerated?: boolean | 0 | 1;
  integerDotProductAccumulatingSaturating8BitUnsignedAccelerated?: boolean | 0 | 1;
  integerDotProductAccumulatingSaturating8BitSignedAccelerated?: boolean | 0 | 1;
  integerDotProductAccumulatingSaturating8BitMixedSignednessAccelerated?: boolean | 0 | 1;
  integerDotProductAccumulatingSaturating4x8BitPackedUnsignedAccelerated?: boolean | 0 | 1;
  integerDotProductAccumulatingSaturating4x8BitPackedSignedAccelerated?: boolean | 0 | 1;
  integerDotProductAccumulatingSaturating4x8BitPackedMixedSignednessAccelerated?: boolean | 0 | 1;
  integerDotProductAccumulatingSaturating16BitUnsignedAccelerated?: boolean | 0 | 1;
  integerDotProductAccumulatingSaturating16BitSignedAccelerated?: boolean | 0 | 1;
  integerDotProductAccumulatingSaturating16BitMixedSignednessAccelerated?: boolean | 0 | 1;
  integerDotProductAccumulatingSaturating32BitUnsignedAccelerated?: boolean | 0 | 1;
  integerDotProductAccumulatingSaturating32BitSignedAccelerated?: boolean | 0 | 1;
  integerDotProductAccumulatingSaturating32BitMixedSignednessAccelerated?: boolean | 0 | 1;
  integerDotProductAccumulatingSaturating64BitUnsignedAccelerated?: boolean | 0 | 1;
  integerDotProductAccumulatingSaturating64BitSignedAccelerated?: boolean | 0 | 1;
  integerDotProductAccumulatingSaturating64BitMixedSignednessAccelerated?: boolean | 0 | 1;
}

export interface VkPhysicalDeviceTensorPropertiesARM {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_TENSOR_PROPERTIES_ARM';
  pNext?: readonly never[] | null;
  maxTensorDimensionCount?: Integer;
  maxTensorElements?: Integer64;
  maxPerDimensionTensorElements?: Integer64;
  maxTensorStride?: Integer64;
  maxTensorSize?: Integer64;
  maxTensorShaderAccessArrayLength?: Integer;
  maxTensorShaderAccessSize?: Integer;
  maxDescriptorSetStorageTensors?: Integer;
  maxPerStageDescriptorSetStorageTensors?: Integer;
  maxDescriptorSetUpdateAfterBindStorageTensors?: Integer;
  maxPerStageDescriptorUpdateAfterBindStorageTensors?: Integer;
  shaderStorageTensorArrayNonUniformIndexingNative?: boolean | 0 | 1;
  shaderTensorSupportedStages?: Flags<Names.VkShaderStageFlagBits>;
}

export interface VkPhysicalDeviceDescriptorBufferTensorPropertiesARM {
  sType?: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DESCRIPTOR_BUFFER_TENSOR_PROPERTIES_ARM';
  pNext?: readonly never[] | null;
  tensorCaptureReplayDescriptorDataSize?: Integer64;
  tensorViewCaptureReplayDescriptorDataSize?: Integer64;
  tensorDescriptorSize?: Integer64;
}

export interface VkQueueFamilyProperties {
  queueFlags?: Flags<Names.VkQueueFlagBits>;
  queueCount?: Integer;
  timestampValidBits?: Integer;
  minImageTransferGranularity?: VkExtent3D;
}

export interface VkQueueFamilyProperties2 {
  sType?: 'VK_STRUCTURE_TYPE_QUEUE_FAMILY_PROPERTIES_2';
  pNext?: readonly never[] | null;
  queueFamilyProperties?: VkQueueFamilyProperties;
}

export interface VkSamplerCaptureDescriptorDataInfoEXT {
  sType?: 'VK_STRUCTURE_TYPE_SAMPLER_CAPTURE_DESCRIPTOR_DATA_INFO_EXT';
  pNext?: readonly never[] | null;
  sampler: Names.VkSampler;
}

export interface VkTensorMemoryRequirementsInfoARM {
  sType?: 'VK_STRUCTURE_TYPE_TENSOR_MEMORY_REQUIREMENTS_INFO_ARM';
  pNext?: readonly never[] | null;
  tensor: Names.VkTensorARM;
}

export interface VkTensorCaptureDescriptorDataInfoARM {
  sType?: 'VK_STRUCTURE_TYPE_TENSOR_CAPTURE_DESCRIPTOR_DATA_INFO_ARM';
  pNext?: readonly never[] | null;
  tensor: Names.VkTensorARM;
}

export interface VkTensorViewCaptureDescriptorDataInfoARM {
  sType?: 'VK_STRUCTURE_TYPE_TENSOR_VIEW_CAPTURE_DESCRIPTOR_DATA_INFO_ARM';
  pNext?: readonly never[] | null;
  tensorView: Names.VkTensorViewARM;
}

export interface VkSubmitInfo {
  sType?: 'VK_STRUCTURE_TYPE_SUBMIT_INFO';
  pNext?:
    | readonly (
        Chained<VkDeviceGroupSubmitInfo> | Chained<VkProtectedSubmitInfo> | Chained<VkTimelineSemaphoreSubmitInfo>
      )[]
    | null;
  waitSemaphoreCount?: Integer;
  pWaitSemaphores?: readonly Names.VkSemaphore[] | null;
  pWaitDstStageMask?: readonly Flags<Names.VkPipelineStageFlagBits>[] | null;
  commandBufferCount?: Integer;
  pCommandBuffers?: readonly Names.VkCommandBuffer[] | null;
  signalSemaphoreCount?: Integer;
  pSignalSemaphores?: readonly Names.VkSemaphore[] | null;
}

export interface VkDeviceGroupSubmitInfo {
  sType?: 'VK_STRUCTURE_TYPE_DEVICE_GROUP_SUBMIT_INFO';
  pNext?: readonly never[] | null;
  waitSemaphoreCount?: Integer;
  pWaitSemaphoreDeviceIndices?: readonly Integer[] | null;
  commandBufferCount?: Integer;
  pCommandBufferDeviceMasks?: readonly Integer[] | null;
  signalSemaphoreCount?: Integer;
  pSignalSemaphoreDeviceIndices?: readonly Integer[] | null;
}

export interface VkProtectedSubmitInfo {
  sType?: 'VK_STRUCTURE_TYPE_PROTECTED_SUBMIT_INFO';
  pNext?: readonly never[] | null;
  protectedSubmit?: boolean | 0 | 1;
}

export interface VkTimelineSemaphoreSubmitInfo {
  sType?: 'VK_STRUCTURE_TYPE_TIMELINE_SEMAPHORE_SUBMIT_INFO';
  pNext?: readonly never[] | null;
  waitSemaphoreValueCount?: Integer;
  pWaitSemaphoreValues?: readonly Integer64[] | null;
  signalSemaphoreValueCount?: Integer;
  pSignalSemaphoreValues?: readonly Integer64[] | null;
}

export interface VkSubmitInfo2 {
  sType?: 'VK_STRUCTURE_TYPE_SUBMIT_INFO_2';
  pNext?: readonly never[] | null;
  flags?: Flags<Names.VkSubmitFlagBits>;
  waitSemaphoreInfoCount?: Integer;
  pWaitSemaphoreInfos?: readonly VkSemaphoreSubmitInfo[] | null;
  commandBufferInfoCount?: Integer;
  pCommandBufferInfos?: readonly VkCommandBufferSubmitInfo[] | null;
  signalSemaphoreInfoCount?: Integer;
  pSignalSemaphoreInfos?: readonly VkSemaphoreSubmitInfo[] | null;
}

export interface VkSemaphoreSubmitInfo {
  sType?: 'VK_STRUCTURE_TYPE_SEMAPHORE_SUBMIT_INFO';
  pNext?: readonly never[] | null;
  semaphore: Names.VkSemaphore;
  value?: Integer64;
  stageMask?: Flags<Names.VkPipelineStageFlagBits2>;
  deviceIndex?: Integer;
}

export interface VkCommandBufferSubmitInfo {
  sType?: 'VK_STRUCTURE_TYPE_COMMAND_BUFFER_SUBMIT_INFO';
  pNext?: readonly never[] | null;
  commandBuffer: Names.VkCommandBuffer;
  deviceMask?: Integer;
}

export interface VkBufferConstraintsInfoFUCHSIA {
  sType?: 'VK_STRUCTURE_TYPE_BUFFER_CONSTRAINTS_INFO_FUCHSIA';
  pNext?: readonly never[] | null;
  createInfo?: VkBufferCreateInfo;
  requiredFormatFeatures?: Flags<Names.VkFormatFeatureFlagBits>;
  bufferCollectionConstraints?: VkBufferCollectionConstraintsInfoFUCHSIA;
}

export interface VkBufferCollectionConstraintsInfoFUCHSIA {
  sType?: 'VK_STRUCTURE_TYPE_BUFFER_COLLECTION_CONSTRAINTS_INFO_FUCHSIA';
  pNext?: readonly never[] | null;
  minBufferCount?: Integer;
  maxBufferCount?: Integer;
  minBufferCountForCamping?: Integer;
  minBufferCountForDedicatedSlack?: Integer;
  minBufferCountForSharedSlack?: Integer;
}

export interface VkImageConstraintsInfoFUCHSIA {
  sType?: 'VK_STRUCTURE_TYPE_IMAGE_CONSTRAINTS_INFO_FUCHSIA';
  pNext?: readonly never[] | null;
  formatConstraintsCount?: Integer;
  pFormatConstraints: readonly VkImageFormatConstraintsInfoFUCHSIA[];
  bufferCollectionConstraints?: VkBufferCollectionConstraintsInfoFUCHSIA;
  flags?: Flags<Names.VkImageConstraintsInfoFlagBitsFUCHSIA>;
}

export interface VkImageFormatConstraintsInfoFUCHSIA {
  sType?: 'VK_STRUCTURE_TYPE_IMAGE_FORMAT_CONSTRAINTS_INFO_FUCHSIA';
  pNext?: readonly never[] | null;
  imageCreateInfo?: VkImageCreateInfo;
  requiredFormatFeatures: Flags<Names.VkFormatFeatureFlagBits>;
  flags?: Flags<Names.VkImageFormatConstraintsFlagsFUCHSIA>;
  sysmemPixelFormat?: Integer64;
  colorSpaceCount?: Integer;
  pColorSpaces: readonly VkSysmemColorSpaceFUCHSIA[];
}

export interface VkDebugUtilsObjectTagInfoEXT {
  sType?: 'VK_STRUCTURE_TYPE_DEBUG_UTILS_OBJECT_TAG_INFO_EXT';
  pNext?: readonly never[] | null;
  objectType?: Names.VkObjectType | number;
  objectHandle?: Handle | null;
  tagName?: Integer64;
  tagSize?: Integer64;
  pTag: ArrayBufferView;
}

export interface VkSemaphoreSignalInfo {
  sType?: 'VK_STRUCTURE_TYPE_SEMAPHORE_SIGNAL_INFO';
  pNext?: readonly never[] | null;
  semaphore: Names.VkSemaphore;
  value?: Integer64;
}

export interface VkCopyDescriptorSet {
  sType?: 'VK_STRUCTURE_TYPE_COPY_DESCRIPTOR_SET';
  pNext?: readonly never[] | null;
  srcSet: Names.VkDescriptorSet;
  srcBinding?: Integer;
  srcArrayElement?: Integer;
  dstSet: Names.VkDescriptorSet;
  dstBinding?: Integer;
  dstArrayElement?: Integer;
  descriptorCount?: Integer;
}

export interface VkSemaphoreWaitInfo {
  sType?: 'VK_STRUCTURE_TYPE_SEMAPHORE_WAIT_INFO';
  pNext?: readonly never[] | null;
  flags?: Flags<Names.VkSemaphoreWaitFlagBits>;
  semaphoreCount?: Integer;
  pSemaphores: readonly Names.VkSemaphore[];
  pValues: readonly Integer64[];
}

export interface VulkanCommands {
  vkAllocateCommandBuffers(args: {
    device: Names.VkDevice;
    pAllocateInfo: VkCommandBufferAllocateInfo;
  }): Names.VkCommandBuffer[];
  vkAllocateDescriptorSets(args: {
    device: Names.VkDevice;
    pAllocateInfo: VkDescriptorSetAllocateInfo;
  }): Names.VkDescriptorSet[];
  vkAllocateMemory(args: {
    device: Names.VkDevice;
    pAllocateInfo: VkMemoryAllocateInfo;
    pAllocator?: VkAllocationCallbacks | null;
  }): Names.VkDeviceMemory;
  vkBeginCommandBuffer(args: {
    commandBuffer: Names.VkCommandBuffer;
    pBeginInfo: VkCommandBufferBeginInfo;
  }): Names.VkResult;
  vkBindBufferMemory(args: {
    device: Names.VkDevice;
    buffer: Names.VkBuffer;
    memory: Names.VkDeviceMemory;
    memoryOffset?: Integer64;
  }): Names.VkResult;
  vkBindBufferMemory2(args: {
    device: Names.VkDevice;
    bindInfoCount?: Integer;
    pBindInfos: readonly VkBindBufferMemoryInfo[];
  }): Names.VkResult;
  vkBindImageMemory(args: {
    device: Names.VkDevice;
    image: Names.VkImage;
    memory: Names.VkDeviceMemory;
    memoryOffset?: Integer64;
  }): Names.VkResult;
  vkBindImageMemory2(args: {
    device: Names.VkDevice;
    bindInfoCount?: Integer;
    pBindInfos: readonly VkBindImageMemoryInfo[];
  }): Names.VkResult;
  vkBindTensorMemoryARM(args: {
    device: Names.VkDevice;
    bindInfoCount?: Integer;
    pBindInfos: readonly VkBindTensorMemoryInfoARM[];
  }): Names.VkResult;
  vkCmdBeginDebugUtilsLabelEXT(args: { commandBuffer: Names.VkCommandBuffer; pLabelInfo: VkDebugUtilsLabelEXT }): void;
  vkCmdBindDescriptorBufferEmbeddedSamplersEXT(args: {
    commandBuffer: Names.VkCommandBuffer;
    pipelineBindPoint?: Names.VkPipelineBindPoint | number;
    layout: Names.VkPipelineLayout;
    set?: Integer;
  }): void;
  vkCmdBindDescriptorBuffersEXT(args: {
    commandBuffer: Names.VkCommandBuffer;
    bufferCount?: Integer;
    pBindingInfos: readonly VkDescriptorBufferBindingInfoEXT[];
  }): void;
  vkCmdBindDescriptorSets(args: {
    commandBuffer: Names.VkCommandBuffer;
    pipelineBindPoint?: Names.VkPipelineBindPoint | number;
    layout: Names.VkPipelineLayout;
    firstSet?: Integer;
    descriptorSetCount?: Integer;
    pDescriptorSets: readonly (Names.VkDescriptorSet | null)[];
    dynamicOffsetCount?: Integer;
    pDynamicOffsets?: readonly Integer[] | null;
  }): void;
  vkCmdBindPipeline(args: {
    commandBuffer: Names.VkCommandBuffer;
    pipelineBindPoint?: Names.VkPipelineBindPoint | number;
    pipeline: Names.VkPipeline;
  }): void;
  vkCmdClearColorImage(args: {
    commandBuffer: Names.VkCommandBuffer;
    image: Names.VkImage;
    imageLayout?: Names.VkImageLayout | number;
    pColor?: VkClearColorValue | null;
    rangeCount?: Integer;
    pRanges: readonly VkImageSubresourceRange[];
  }): void;
  vkCmdCopyBuffer(args: {
    commandBuffer: Names.VkCommandBuffer;
    srcBuffer: Names.VkBuffer;
    dstBuffer: Names.VkBuffer;
    regionCount?: Integer;
    pRegions: readonly VkBufferCopy[];
  }): void;
  vkCmdCopyBuffer2(args: { commandBuffer: Names.VkCommandBuffer; pCopyBufferInfo: VkCopyBufferInfo2 }): void;
  vkCmdCopyBufferToImage(args: {
    commandBuffer: Names.VkCommandBuffer;
    srcBuffer: Names.VkBuffer;
    dstImage: Names.VkImage;
    dstImageLayout?: Names.VkImageLayout | number;
    regionCount?: Integer;
    pRegions: readonly VkBufferImageCopy[];
  }): void;
  vkCmdCopyBufferToImage2(args: {
    commandBuffer: Names.VkCommandBuffer;
    pCopyBufferToImageInfo: VkCopyBufferToImageInfo2;
  }): void;
  vkCmdCopyImage(args: {
    commandBuffer: Names.VkCommandBuffer;
    srcImage: Names.VkImage;
    srcImageLayout?: Names.VkImageLayout | number;
    dstImage: Names.VkImage;
    dstImageLayout?: Names.VkImageLayout | number;
    regionCount?: Integer;
    pRegions: readonly VkImageCopy[];
  }): void;
  vkCmdCopyImage2(args: { commandBuffer: Names.VkCommandBuffer; pCopyImageInfo: VkCopyImageInfo2 }): void;
  vkCmdCopyImageToBuffer(args: {
    commandBuffer: Names.VkCommandBuffer;
    srcImage: Names.VkImage;
    srcImageLayout?: Names.VkImageLayout | number;
    dstBuffer: Names.VkBuffer;
    regionCount?: Integer;
    pRegions: readonly VkBufferImageCopy[];
  }): void;
  vkCmdCopyImageToBuffer2(args: {
    commandBuffer: Names.VkCommandBuffer;
    pCopyImageToBufferInfo: VkCopyImageToBufferInfo2;
  }): void;
  vkCmdCopyTensorARM(args: { commandBuffer: Names.VkCommandBuffer; pCopyTensorInfo: VkCopyTensorInfoARM }): void;
  vkCmdDispatch(args: {
    commandBuffer: Names.VkCommandBuffer;
    groupCountX?: Integer;
    groupCountY?: Integer;
    groupCountZ?: Integer;
  }): void;
  vkCmdDispatchIndirect(args: {
    commandBuffer: Names.VkCommandBuffer;
    buffer: Names.VkBuffer;
    offset?: Integer64;
  }): void;
  vkCmdEndDebugUtilsLabelEXT(args: { commandBuffer: Names.VkCommandBuffer }): void;
  vkCmdExecuteCommands(args: {
    commandBuffer: Names.VkCommandBuffer;
    commandBufferCount?: Integer;
    pCommandBuffers: readonly Names.VkCommandBuffer[];
  }): void;
  vkCmdFillBuffer(args: {
    commandBuffer: Names.VkCommandBuffer;
    dstBuffer: Names.VkBuffer;
    dstOffset?: Integer64;
    size?: Integer64;
    data?: Integer;
  }): void;
  vkCmdInsertDebugUtilsLabelEXT(args: { commandBuffer: Names.VkCommandBuffer; pLabelInfo: VkDebugUtilsLabelEXT }): void;
  vkCmdPipelineBarrier(args: {
    commandBuffer: Names.VkCommandBuffer;
    srcStageMask?: Flags<Names.VkPipelineStageFlagBits>;
    dstStageMask?: Flags<Names.VkPipelineStageFlagBits>;
    dependencyFlags?: Flags<Names.VkDependencyFlagBits>;
    memoryBarrierCount?: Integer;
    pMemoryBarriers?: readonly VkMemoryBarrier[] | null;
    bufferMemoryBarrierCount?: Integer;
    pBufferMemoryBarriers?: readonly VkBufferMemoryBarrier[] | null;
    imageMemoryBarrierCount?: Integer;
    pImageMemoryBarriers?: readonly VkImageMemoryBarrier[] | null;
  }): void;
  vkCmdPipelineBarrier2(args: { commandBuffer: Names.VkCommandBuffer; pDependencyInfo: VkDependencyInfo }): void;
  vkCmdPushConstants(args: {
    commandBuffer: Names.VkCommandBuffer;
    layout: Names.VkPipelineLayout;
    stageFlags: Flags<Names.VkShaderStageFlagBits>;
    offset?: Integer;
    size?: Integer;
    pValues: ArrayBufferView;
  }): void;
  vkCmdPushDescriptorSetKHR(args: {
    commandBuffer: Names.VkCommandBuffer;
    pipelineBindPoint?: Names.VkPipelineBindPoint | number;
    layout: Names.VkPipelineLayout;
    set?: Integer;
    descriptorWriteCount?: Integer;
    pDescriptorWrites: readonly VkWriteDescriptorSet[];
  }): void;
  vkCmdSetDescriptorBufferOffsetsEXT(args: {
    commandBuffer: Names.VkCommandBuffer;
    pipelineBindPoint?: Names.VkPipelineBindPoint | number;
    layout: Names.VkPipelineLayout;
    firstSet?: Integer;
    setCount?: Integer;
    pBufferIndices: readonly Integer[];
    pOffsets: readonly Integer64[];
  }): void;
  vkCmdSetDeviceMask(args: { commandBuffer: Names.VkCommandBuffer; deviceMask?: Integer }): void;
  vkCmdUpdateBuffer(args: {
    commandBuffer: Names.VkCommandBuffer;
    dstBuffer: Names.VkBuffer;
    dstOffset?: Integer64;
    dataSize?: Integer64;
    pData: ArrayBufferView;
  }): void;
  vkCreateBuffer(args: {
    device: Names.VkDevice;
    pCreateInfo: VkBufferCreateInfo;
    pAllocator?: VkAllocationCallbacks | null;
  }): Names.VkBuffer;
  vkCreateBufferCollectionFUCHSIA(args: {
    device: Names.VkDevice;
    pCreateInfo: VkBufferCollectionCreateInfoFUCHSIA;
    pAllocator?: VkAllocationCallbacks | null;
  }): Names.VkBufferCollectionFUCHSIA;
  vkCreateBufferView(args: {
    device: Names.VkDevice;
    pCreateInfo: VkBufferViewCreateInfo;
    pAllocator?: VkAllocationCallbacks | null;
  }): Names.VkBufferView;
  vkCreateCommandPool(args: {
    device: Names.VkDevice;
    pCreateInfo: VkCommandPoolCreateInfo;
    pAllocator?: VkAllocationCallbacks | null;
  }): Names.VkCommandPool;
  vkCreateComputePipelines(args: {
    device: Names.VkDevice;
    pipelineCache?: Names.VkPipelineCache | null;
    createInfoCount?: Integer;
    pCreateInfos: readonly VkComputePipelineCreateInfo[];
    pAllocator?: VkAllocationCallbacks | null;
  }): Names.VkPipeline[];
  vkCreateDescriptorPool(args: {
    device: Names.VkDevice;
    pCreateInfo: VkDescriptorPoolCreateInfo;
    pAllocator?: VkAllocationCallbacks | null;
  }): Names.VkDescriptorPool;
  vkCreateDescriptorSetLayout(args: {
    device: Names.VkDevice;
    pCreateInfo: VkDescriptorSetLayoutCreateInfo;
    pAllocator?: VkAllocationCallbacks | null;
  }): Names.VkDescriptorSetLayout;
  vkCreateDevice(args: {
    physicalDevice: Names.VkPhysicalDevice;
    pCreateInfo: VkDeviceCreateInfo;
    pAllocator?: VkAllocationCallbacks | null;
  }): Names.VkDevice;
  vkCreateFence(args: {
    device: Names.VkDevice;
    pCreateInfo: VkFenceCreateInfo;
    pAllocator?: VkAllocationCallbacks | null;
  }): Names.VkFence;
  vkCreateImage(args: {
    device: Names.VkDevice;
    pCreateInfo: VkImageCreateInfo;
    pAllocator?: VkAllocationCallbacks | null;
  }): Names.VkImage;
  vkCreateImageView(args: {
    device: Names.VkDevice;
    pCreateInfo: VkImageViewCreateInfo;
    pAllocator?: VkAllocationCallbacks | null;
  }): Names.VkImageView;
  vkCreateInstance(args: {
    pCreateInfo: VkInstanceCreateInfo;
    pAllocator?: VkAllocationCallbacks | null;
  }): Names.VkInstance;
  vkCreatePipelineCache(args: {
    device: Names.VkDevice;
    pCreateInfo: VkPipelineCacheCreateInfo;
    pAllocator?: VkAllocationCallbacks | null;
  }): Names.VkPipelineCache;
  vkCreatePipelineLayout(args: {
    device: Names.VkDevice;
    pCreateInfo: VkPipelineLayoutCreateInfo;
    pAllocator?: VkAllocationCallbacks | null;
  }): Names.VkPipelineLayout;
  vkCreateSampler(args: {
    device: Names.VkDevice;
    pCreateInfo: VkSamplerCreateInfo;
    pAllocator?: VkAllocationCallbacks | null;
  }): Names.VkSampler;
  vkCreateSemaphore(args: {
    device: Names.VkDevice;
    pCreateInfo: VkSemaphoreCreateInfo;
    pAllocator?: VkAllocationCallbacks | null;
  }): Names.VkSemaphore;
  vkCreateShaderModule(args: {
    device: Names.VkDevice;
    pCreateInfo: VkShaderModuleCreateInfo;
    pAllocator?: VkAllocationCallbacks | null;
  }): Names.VkShaderModule;
  vkCreateTensorARM(args: {
    device: Names.VkDevice;
    pCreateInfo: VkTensorCreateInfoARM;
    pAllocator?: VkAllocationCallbacks | null;
  }): Names.VkTensorARM;
  vkCreateTensorViewARM(args: {
    device: Names.VkDevice;
    pCreateInfo: VkTensorViewCreateInfoARM;
    pAllocator?: VkAllocationCallbacks | null;
  }): Names.VkTensorViewARM;
  vkDestroyBuffer(args: {
    device: Names.VkDevice;
    buffer?: Names.VkBuffer | null;
    pAllocator?: VkAllocationCallbacks | null;
  }): void;
  vkDestroyBufferCollectionFUCHSIA(args: {
    device: Names.VkDevice;
    collection: Names.VkBufferCollectionFUCHSIA;
    pAllocator?: VkAllocationCallbacks | null;
  }): void;
  vkDestroyBufferView(args: {
    device: Names.VkDevice;
    bufferView?: Names.VkBufferView | null;
    pAllocator?: VkAllocationCallbacks | null;
  }): void;
  vkDestroyCommandPool(args: {
    device: Names.VkDevice;
    commandPool?: Names.VkCommandPool | null;
    pAllocator?: VkAllocationCallbacks | null;
  }): void;
  vkDestroyDescriptorPool(args: {
    device: Names.VkDevice;
    descriptorPool?: Names.VkDescriptorPool | null;
    pAllocator?: VkAllocationCallbacks | null;
  }): void;
  vkDestroyDescriptorSetLayout(args: {
    device: Names.VkDevice;
    descriptorSetLayout?: Names.VkDescriptorSetLayout | null;
    pAllocator?: VkAllocationCallbacks | null;
  }): void;
  vkDestroyDevice(args?: { device?: Names.VkDevice | null; pAllocator?: VkAllocationCallbacks | null }): void;
  vkDestroyFence(args: {
    device: Names.VkDevice;
    fence?: Names.VkFence | null;
    pAllocator?: VkAllocationCallbacks | null;
  }): void;
  vkDestroyImage(args: {
    device: Names.VkDevice;
    image?: Names.VkImage | null;
    pAllocator?: VkAllocationCallbacks | null;
  }): void;
  vkDestroyImageView(args: {
    device: Names.VkDevice;
    imageView?: Names.VkImageView | null;
    pAllocator?: VkAllocationCallbacks | null;
  }): void;
  vkDestroyInstance(args?: { instance?: Names.VkInstance | null; pAllocator?: VkAllocationCallbacks | null }): void;
  vkDestroyPipeline(args: {
    device: Names.VkDevice;
    pipeline?: Names.VkPipeline | null;
    pAllocator?: VkAllocationCallbacks | null;
  }): void;
  vkDestroyPipelineCache(args: {
    device: Names.VkDevice;
    pipelineCache?: Names.VkPipelineCache | null;
    pAllocator?: VkAllocationCallbacks | null;
  }): void;
  vkDestroyPipelineLayout(args: {
    device: Names.VkDevice;
    pipelineLayout?: Names.VkPipelineLayout | null;
    pAllocator?: VkAllocationCallbacks | null;
  }): void;
  vkDestroySampler(args: {
    device: Names.VkDevice;
    sampler?: Names.VkSampler | null;
    pAllocator?: VkAllocationCallbacks | null;
  }): void;
  vkDestroySemaphore(args: {
    device: Names.VkDevice;
    semaphore?: Names.VkSemaphore | null;
    pAllocator?: VkAllocationCallbacks | null;
  }): void;
  vkDestroyShaderModule(args: {
    device: Names.VkDevice;
    shaderModule?: Names.VkShaderModule | null;
    pAllocator?: VkAllocationCallbacks | null;
  }): void;
  vkDestroyTensorARM(args: {
    device: Names.VkDevice;
    tensor?: Names.VkTensorARM | null;
    pAllocator?: VkAllocationCallbacks | null;
  }): void;
  vkDestroyTensorViewARM(args: {
    device: Names.VkDevice;
    tensorView?: Names.VkTensorViewARM | null;
    pAllocator?: VkAllocationCallbacks | null;
  }): void;
  vkDeviceWaitIdle(args: { device: Names.VkDevice }): Promise<Names.VkResult>;
  vkEndCommandBuffer(args: { commandBuffer: Names.VkCommandBuffer }): Names.VkResult;
  vkEnumerateDeviceExtensionProperties(args: {
    physicalDevice: Names.VkPhysicalDevice;
    pLayerName?: string | null;
  }): Filled.VkExtensionProperties[];
  vkEnumerateInstanceExtensionProperties(args?: { pLayerName?: string | null }): Filled.VkExtensionProperties[];
  vkEnumerateInstanceLayerProperties(): Filled.VkLayerProperties[];
  vkEnumerateInstanceVersion(): number;
  vkEnumeratePhysicalDeviceGroups(args: {
    instance: Names.VkInstance;
    pPhysicalDeviceGroupProperties?: readonly { pNext?: readonly never[] }[];
  }): Filled.VkPhysicalDeviceGroupProperties[];
  vkEnumeratePhysicalDevices(args: { instance: Names.VkInstance }): Names.VkPhysicalDevice[];
  vkFlushMappedMemoryRanges(args: {
    device: Names.VkDevice;
    memoryRangeCount?: Integer;
    pMemoryRanges: readonly VkMappedMemoryRange[];
  }): Names.VkResult;
  vkFreeCommandBuffers(args: {
    device: Names.VkDevice;
    commandPool: Names.VkCommandPool;
    commandBufferCount?: Integer;
    pCommandBuffers?: readonly (Names.VkCommandBuffer | null)[] | null;
  }): void;
  vkFreeDescriptorSets(args: {
    device: Names.VkDevice;
    descriptorPool: Names.VkDescriptorPool;
    descriptorSetCount?: Integer;
    pDescriptorSets?: readonly (Names.VkDescriptorSet | null)[] | null;
  }): Names.VkResult;
  vkFreeMemory(args: {
    device: Names.VkDevice;
    memory?: Names.VkDeviceMemory | null;
    pAllocator?: VkAllocationCallbacks | null;
  }): void;
  vkGetBufferCollectionPropertiesFUCHSIA(args: {
    device: Names.VkDevice;
    collection: Names.VkBufferCollectionFUCHSIA;
    pProperties?: { pNext?: readonly never[] };
  }): Promise<Filled.VkBufferCollectionPropertiesFUCHSIA>;
  vkGetBufferDeviceAddress(args: { device: Names.VkDevice; pInfo: VkBufferDeviceAddressInfo }): bigint;
  vkGetBufferMemoryRequirements(args: { device: Names.VkDevice; buffer: Names.VkBuffer }): Filled.VkMemoryRequirements;
  vkGetBufferMemoryRequirements2(args: {
    device: Names.VkDevice;
    pInfo: VkBufferMemoryRequirementsInfo2;
    pMemoryRequirements?: { pNext?: readonly Chained<Pick<VkMemoryDedicatedRequirements, 'sType'>>[] };
  }): Filled.VkMemoryRequirements2;
  vkGetBufferOpaqueCaptureAddress(args: { device: Names.VkDevice; pInfo: VkBufferDeviceAddressInfo }): bigint;
  vkGetBufferOpaqueCaptureDescriptorDataEXT(args: {
    device: Names.VkDevice;
    pInfo: VkBufferCaptureDescriptorDataInfoEXT;
    pData?: { size: Integer64 };
  }): Uint8Array;
  vkGetDescriptorEXT(args: {
    device: Names.VkDevice;
    pDescriptorInfo: VkDescriptorGetInfoEXT;
    dataSize?: Integer64;
  }): Uint8Array;
  vkGetDescriptorSetLayoutBindingOffsetEXT(args: {
    device: Names.VkDevice;
    layout: Names.VkDescriptorSetLayout;
    binding?: Integer;
  }): bigint;
  vkGetDescriptorSetLayoutSizeEXT(args: { device: Names.VkDevice; layout: Names.VkDescriptorSetLayout }): bigint;
  vkGetDescriptorSetLayoutSupport(args: {
    device: Names.VkDevice;
    pCreateInfo: VkDescriptorSetLayoutCreateInfo;
    pSupport?: { pNext?: readonly Chained<Pick<VkDescriptorSetVariableDescriptorCountLayoutSupport, 'sType'>>[] };
  }): Filled.VkDescriptorSetLayoutSupport;
  vkGetDeviceBufferMemoryRequirements(args: {
    device: Names.VkDevice;
    pInfo: VkDeviceBufferMemoryRequirements;
    pMemoryRequirements?: { pNext?: readonly Chained<Pick<VkMemoryDedicatedRequirements, 'sType'>>[] };
  }): Filled.VkMemoryRequirements2;
  vkGetDeviceGroupPeerMemoryFeatures(args: {
    device: Names.VkDevice;
    heapIndex?: Integer;
    localDeviceIndex?: Integer;
    remoteDeviceIndex?: Integer;
  }): readonly Names.VkPeerMemoryFeatureFlagBits[];
  vkGetDeviceImageMemoryRequirements(args: {
    device: Names.VkDevice;
    pInfo: VkDeviceImageMemoryRequirements;
    pMemoryRequirements?: { pNext?: readonly Chained<Pick<VkMemoryDedicatedRequirements, 'sType'>>[] };
  }): Filled.VkMemoryRequirements2;
  vkGetDeviceMemoryOpaqueCaptureAddress(args: {
    device: Names.VkDevice;
    pInfo: VkDeviceMemoryOpaqueCaptureAddressInfo;
  }): bigint;
  vkGetDeviceQueue(args: { device: Names.VkDevice; queueFamilyIndex?: Integer; queueIndex?: Integer }): Names.VkQueue;
  vkGetDeviceQueue2(args: { device: Names.VkDevice; pQueueInfo: VkDeviceQueueInfo2 }): Names.VkQueue;
  vkGetDeviceTensorMemoryRequirementsARM(args: {
    device: Names.VkDevice;
    pInfo: VkDeviceTensorMemoryRequirementsARM;
    pMemoryRequirements?: { pNext?: readonly Chained<Pick<VkMemoryDedicatedRequirements, 'sType'>>[] };
  }): Filled.VkMemoryRequirements2;
  vkGetFenceStatus(args: { device: Names.VkDevice; fence: Names.VkFence }): Promise<Names.VkResult>;
  vkGetImageMemoryRequirements(args: { device: Names.VkDevice; image: Names.VkImage }): Filled.VkMemoryRequirements;
  vkGetImageMemoryRequirements2(args: {
    device: Names.VkDevice;
    pInfo: VkImageMemoryRequirementsInfo2;
    pMemoryRequirements?: { pNext?: readonly Chained<Pick<VkMemoryDedicatedRequirements, 'sType'>>[] };
  }): Filled.VkMemoryRequirements2;
  vkGetImageOpaqueCaptureDescriptorDataEXT(args: {
    device: Names.VkDevice;
    pInfo: VkImageCaptureDescriptorDataInfoEXT;
    pData?: { size: Integer64 };
  }): Uint8Array;
  vkGetImageSubresourceLayout(args: {
    device: Names.VkDevice;
    image: Names.VkImage;
    pSubresource: VkImageSubresource;
  }): Filled.VkSubresourceLayout;
  vkGetImageViewOpaqueCaptureDescriptorDataEXT(args: {
    device: Names.VkDevice;
    pInfo: VkImageViewCaptureDescriptorDataInfoEXT;
    pData?: { size: Integer64 };
  }): Uint8Array;
  vkGetPhysicalDeviceExternalBufferProperties(args: {
    physicalDevice: Names.VkPhysicalDevice;
    pExternalBufferInfo: VkPhysicalDeviceExternalBufferInfo;
    pExternalBufferProperties?: { pNext?: readonly never[] };
  }): Filled.VkExternalBufferProperties;
  vkGetPhysicalDeviceExternalTensorPropertiesARM(args: {
    physicalDevice: Names.VkPhysicalDevice;
    pExternalTensorInfo: VkPhysicalDeviceExternalTensorInfoARM;
    pExternalTensorProperties?: { pNext?: readonly never[] };
  }): Filled.VkExternalTensorPropertiesARM;
  vkGetPhysicalDeviceFeatures(args: { physicalDevice: Names.VkPhysicalDevice }): Filled.VkPhysicalDeviceFeatures;
  vkGetPhysicalDeviceFeatures2(args: {
    physicalDevice: Names.VkPhysicalDevice;
    pFeatures?: {
      pNext?: readonly (
        | Chained<Pick<VkPhysicalDevicePrivateDataFeatures, 'sType'>>
        | Chained<Pick<VkPhysicalDeviceVariablePointersFeatures, 'sType'>>
        | Chained<Pick<VkPhysicalDeviceMultiviewFeatures, 'sType'>>
        | Chained<Pick<VkPhysicalDevice16BitStorageFeatures, 'sType'>>
        | Chained<Pick<VkPhysicalDeviceShaderSubgroupExtendedTypesFeatures, 'sType'>>
        | Chained<Pick<VkPhysicalDeviceSamplerYcbcrConversionFeatures, 'sType'>>
        | Chained<Pick<VkPhysicalDeviceProtectedMemoryFeatures, 'sType'>>
        | Chained<Pick<VkPhysicalDeviceInlineUniformBlockFeatures, 'sType'>>
        | Chained<Pick<VkPhysicalDeviceMaintenance4Features, 'sType'>>
        | Chained<Pick<VkPhysicalDeviceShaderDrawParametersFeatures, 'sType'>>
        | Chained<Pick<VkPhysicalDeviceShaderFloat16Int8Features, 'sType'>>
        | Chained<Pick<VkPhysicalDeviceHostQueryResetFeatures, 'sType'>>
        | Chained<Pick<VkPhysicalDeviceDescriptorIndexingFeatures, 'sType'>>
        | Chained<Pick<VkPhysicalDeviceTimelineSemaphoreFeatures, 'sType'>>
        | Chained<Pick<VkPhysicalDevice8BitStorageFeatures, 'sType'>>
        | Chained<Pick<VkPhysicalDeviceVulkanMemoryModelFeatures, 'sType'>>
        | Chained<Pick<VkPhysicalDeviceShaderAtomicInt64Features, 'sType'>>
        | Chained<Pick<VkPhysicalDeviceScalarBlockLayoutFeatures, 'sType'>>
        | Chained<Pick<VkPhysicalDeviceUniformBufferStandardLayoutFeatures, 'sType'>>
        | Chained<Pick<VkPhysicalDeviceBufferDeviceAddressFeatures, 'sType'>>
        | Chained<Pick<VkPhysicalDeviceImagelessFramebufferFeatures, 'sType'>>
        | Chained<Pick<VkPhysicalDeviceTextureCompressionASTCHDRFeatures, 'sType'>>
        | Chained<Pick<VkPhysicalDeviceSeparateDepthStencilLayoutsFeatures, 'sType'>>
        | Chained<Pick<VkPhysicalDeviceShaderDemoteToHelperInvocationFeatures, 'sType'>>
        | Chained<Pick<VkPhysicalDeviceSubgroupSizeControlFeatures, 'sType'>>
        | Chained<Pick<VkPhysicalDevicePipelineCreationCacheControlFeatures, 'sType'>>
        | Chained<Pick<VkPhysicalDeviceVulkan11Features, 'sType'>>
        | Chained<Pick<VkPhysicalDeviceVulkan12Features, 'sType'>>
        | Chained<Pick<VkPhysicalDeviceVulkan13Features, 'sType'>>
        | Chained<Pick<VkPhysicalDeviceCustomBorderColorFeaturesEXT, 'sType'>>
        | Chained<Pick<VkPhysicalDeviceZeroInitializeWorkgroupMemoryFeatures, 'sType'>>
        | Chained<Pick<VkPhysicalDeviceRobustness2FeaturesKHR, 'sType'>>
        | Chained<Pick<VkPhysicalDeviceImageRobustnessFeatures, 'sType'>>
        | Chained<Pick<VkPhysicalDeviceShaderTerminateInvocationFeatures, 'sType'>>
        | Chained<Pick<VkPhysicalDeviceSynchronization2Features, 'sType'>>
        | Chained<Pick<VkPhysicalDeviceDescriptorBufferFeaturesEXT, 'sType'>>
        | Chained<Pick<VkPhysicalDeviceShaderIntegerDotProductFeatures, 'sType'>>
        | Chained<Pick<VkPhysicalDeviceDynamicRenderingFeatures, 'sType'>>
        | Chained<Pick<VkPhysicalDeviceShaderBfloat16FeaturesKHR, 'sType'>>
        | Chained<Pick<VkPhysicalDeviceTensorFeaturesARM, 'sType'>>
        | Chained<Pick<VkPhysicalDeviceDescriptorBufferTensorFeaturesARM, 'sType'>>
        | Chained<Pick<VkPhysicalDeviceShaderFloat8FeaturesEXT, 'sType'>>
      )[];
    };
  }): Filled.VkPhysicalDeviceFeatures2;
  vkGetPhysicalDeviceFormatProperties(args: {
    physicalDevice: Names.VkPhysicalDevice;
    format?: Names.VkFormat | number;
  }): Filled.VkFormatProperties;
  vkGetPhysicalDeviceFormatProperties2(args: {
    physicalDevice: Names.VkPhysicalDevice;
    format?: Names.VkFormat | number;
    pFormatProperties?: {
      pNext?: readonly (
        Chained<Pick<VkFormatProperties3, 'sType'>> | Chained<Pick<VkTensorFormatPropertiesARM, 'sType'>>
      )[];
    };
  }): Filled.VkFormatProperties2;
  vkGetPhysicalDeviceImageFormatProperties(args: {
    physicalDevice: Names.VkPhysicalDevice;
    format?: Names.VkFormat | number;
    type?: Names.VkImageType | number;
    tiling?: Names.VkImageTiling | number;
    usage: Flags<Names.VkImageUsageFlagBits>;
    flags?: Flags<Names.VkImageCreateFlagBits>;
  }): Filled.VkImageFormatProperties;
  vkGetPhysicalDeviceImageFormatProperties2(args: {
    physicalDevice: Names.VkPhysicalDevice;
    pImageFormatInfo: VkPhysicalDeviceImageFormatInfo2;
    pImageFormatProperties?: {
      pNext?: readonly (
        | Chained<Pick<VkExternalImageFormatProperties, 'sType'>>
        | Chained<Pick<VkSamplerYcbcrConversionImageFormatProperties, 'sType'>>
      )[];
    };
  }): Filled.VkImageFormatProperties2;
  vkGetPhysicalDeviceMemoryProperties(args: {
    physicalDevice: Names.VkPhysicalDevice;
  }): Filled.VkPhysicalDeviceMemoryProperties;
  vkGetPhysicalDeviceMemoryProperties2(args: {
    physicalDevice: Names.VkPhysicalDevice;
    pMemoryProperties?: { pNext?: readonly never[] };
  }): Filled.VkPhysicalDeviceMemoryProperties2;
  vkGetPhysicalDeviceProperties(args: { physicalDevice: Names.VkPhysicalDevice }): Filled.VkPhysicalDeviceProperties;
  vkGetPhysicalDeviceProperties2(args: {
    physicalDevice: Names.VkPhysicalDevice;
    pProperties?: {
      pNext?: readonly (
        | Chained<Pick<VkPhysicalDevicePushDescriptorProperties, 'sType'>>
        | Chained<Pick<VkPhysicalDeviceDriverProperties, 'sType'>>
        | Chained<Pick<VkPhysicalDeviceIDProperties, 'sType'>>
        | Chained<Pick<VkPhysicalDeviceMultiviewProperties, 'sType'>>
        | Chained<Pick<VkPhysicalDeviceSubgroupProperties, 'sType'>>
        | Chained<Pick<VkPhysicalDevicePointClippingProperties, 'sType'>>
        | Chained<Pick<VkPhysicalDeviceProtectedMemoryProperties, 'sType'>>
        | Chained<Pick<VkPhysicalDeviceSamplerFilterMinmaxProperties, 'sType'>>
        | Chained<Pick<VkPhysicalDeviceInlineUniformBlockProperties, 'sType'>>
        | Chained<Pick<VkPhysicalDeviceMaintenance3Properties, 'sType'>>
        | Chained<Pick<VkPhysicalDeviceMaintenance4Properties, 'sType'>>
        | Chained<Pick<VkPhysicalDeviceFloatControlsProperties, 'sType'>>
        | Chained<Pick<VkPhysicalDeviceDescriptorIndexingProperties, 'sType'>>
        | Chained<Pick<VkPhysicalDeviceTimelineSemaphoreProperties, 'sType'>>
        | Chained<Pick<VkPhysicalDeviceDepthStencilResolveProperties, 'sType'>>
        | Chained<Pick<VkPhysicalDeviceTexelBufferAlignmentProperties, 'sType'>>
        | Chained<Pick<VkPhysicalDeviceSubgroupSizeControlProperties, 'sType'>>
        | Chained<Pick<VkPhysicalDeviceVulkan11Properties, 'sType'>>
        | Chained<Pick<VkPhysicalDeviceVulkan12Properties, 'sType'>>
        | Chained<Pick<VkPhysicalDeviceVulkan13Properties, 'sType'>>
        | Chained<Pick<VkPhysicalDeviceCustomBorderColorPropertiesEXT, 'sType'>>
        | Chained<Pick<VkPhysicalDeviceRobustness2PropertiesKHR, 'sType'>>
        | Chained<Pick<VkPhysicalDeviceDescriptorBufferPropertiesEXT, 'sType'>>
        | Chained<Pick<VkPhysicalDeviceShaderIntegerDotProductProperties, 'sType'>>
        | Chained<Pick<VkPhysicalDeviceTensorPropertiesARM, 'sType'>>
        | Chained<Pick<VkPhysicalDeviceDescriptorBufferTensorPropertiesARM, 'sType'>>
      )[];
    };
  }): Filled.VkPhysicalDeviceProperties2;
  vkGetPhysicalDeviceQueueFamilyProperties(args: {
    physicalDevice: Names.VkPhysicalDevice;
  }): Filled.VkQueueFamilyProperties[];
  vkGetPhysicalDeviceQueueFamilyProperties2(args: {
    physicalDevice: Names.VkPhysicalDevice;
    pQueueFamilyProperties?: readonly { pNext?: readonly never[] }[];
  }): Filled.VkQueueFamilyProperties2[];
  vkGetSamplerOpaqueCaptureDescriptorDataEXT(args: {
    device: Names.VkDevice;
    pInfo: VkSamplerCaptureDescriptorDataInfoEXT;
    pData?: { size: Integer64 };
  }): Uint8Array;
  vkGetSemaphoreCounterValue(args: { device: Names.VkDevice; semaphore: Names.VkSemaphore }): Promise<bigint>;
  vkGetTensorMemoryRequirementsARM(args: {
    device: Names.VkDevice;
    pInfo: VkTensorMemoryRequirementsInfoARM;
    pMemoryRequirements?: { pNext?: readonly Chained<Pick<VkMemoryDedicatedRequirements, 'sType'>>[] };
  }): Filled.VkMemoryRequirements2;
  vkGetTensorOpaqueCaptureDescriptorDataARM(args: {
    device: Names.VkDevice;
    pInfo: VkTensorCaptureDescriptorDataInfoARM;
    pData?: { size: Integer64 };
  }): Uint8Array;
  vkGetTensorViewOpaqueCaptureDescriptorDataARM(args: {
    device: Names.VkDevice;
    pInfo: VkTensorViewCaptureDescriptorDataInfoARM;
    pData?: { size: Integer64 };
  }): Uint8Array;
  vkInvalidateMappedMemoryRanges(args: {
    device: Names.VkDevice;
    memoryRangeCount?: Integer;
    pMemoryRanges: readonly VkMappedMemoryRange[];
  }): Names.VkResult;
  vkMapMemory(args: {
    device: Names.VkDevice;
    memory: Names.VkDeviceMemory;
    offset?: Integer64;
    size?: Integer64;
    flags?: Flags<Names.VkMemoryMapFlagBits>;
    ppData?: { size: Integer64 };
  }): Promise<Uint8Array>;
  vkQueueBeginDebugUtilsLabelEXT(args: { queue: Names.VkQueue; pLabelInfo: VkDebugUtilsLabelEXT }): void;
  vkQueueEndDebugUtilsLabelEXT(args: { queue: Names.VkQueue }): void;
  vkQueueInsertDebugUtilsLabelEXT(args: { queue: Names.VkQueue; pLabelInfo: VkDebugUtilsLabelEXT }): void;
  vkQueueSubmit(args: {
    queue: Names.VkQueue;
    submitCount?: Integer;
    pSubmits?: readonly VkSubmitInfo[] | null;
    fence?: Names.VkFence | null;
  }): Names.VkResult;
  vkQueueSubmit2(args: {
    queue: Names.VkQueue;
    submitCount?: Integer;
    pSubmits?: readonly VkSubmitInfo2[] | null;
    fence?: Names.VkFence | null;
  }): Names.VkResult;
  vkQueueWaitIdle(args: { queue: Names.VkQueue }): Promise<Names.VkResult>;
  vkResetCommandBuffer(args: {
    commandBuffer: Names.VkCommandBuffer;
    flags?: Flags<Names.VkCommandBufferResetFlagBits>;
  }): Names.VkResult;
  vkResetCommandPool(args: {
    device: Names.VkDevice;
    commandPool: Names.VkCommandPool;
    flags?: Flags<Names.VkCommandPoolResetFlagBits>;
  }): Names.VkResult;
  vkResetDescriptorPool(args: {
    device: Names.VkDevice;
    descriptorPool: Names.VkDescriptorPool;
    flags?: Flags<Names.VkDescriptorPoolResetFlags>;
  }): Names.VkResult;
  vkResetFences(args: {
    device: Names.VkDevice;
    fenceCount?: Integer;
    pFences: readonly Names.VkFence[];
  }): Names.VkResult;
  vkSetBufferCollectionBufferConstraintsFUCHSIA(args: {
    device: Names.VkDevice;
    collection: Names.VkBufferCollectionFUCHSIA;
    pBufferConstraintsInfo: VkBufferConstraintsInfoFUCHSIA;
  }): Names.VkResult;
  vkSetBufferCollectionImageConstraintsFUCHSIA(args: {
    device: Names.VkDevice;
    collection: Names.VkBufferCollectionFUCHSIA;
    pImageConstraintsInfo: VkImageConstraintsInfoFUCHSIA;
  }): Names.VkResult;
  vkSetDebugUtilsObjectNameEXT(args: {
    device: Names.VkDevice;
    pNameInfo: VkDebugUtilsObjectNameInfoEXT;
  }): Names.VkResult;
  vkSetDebugUtilsObjectTagEXT(args: { device: Names.VkDevice; pTagInfo: VkDebugUtilsObjectTagInfoEXT }): Names.VkResult;
  vkSignalSemaphore(args: { device: Names.VkDevice; pSignalInfo: VkSemaphoreSignalInfo }): Names.VkResult;
  vkTrimCommandPool(args: {
    device: Names.VkDevice;
    commandPool: Names.VkCommandPool;
    flags?: Flags<Names.VkCommandPoolTrimFlags>;
  }): void;
  vkUnmapMemory(args: { device: Names.VkDevice; memory: Names.VkDeviceMemory }): void;
  vkUpdateDescriptorSets(args: {
    device: Names.VkDevice;
    descriptorWriteCount?: Integer;
    pDescriptorWrites?: readonly VkWriteDescriptorSet[] | null;
    descriptorCopyCount?: Integer;
    pDescriptorCopies?: readonly VkCopyDescriptorSet[] | null;
  }): void;
  vkWaitForFences(args: {
    device: Names.VkDevice;
    fenceCount?: Integer;
    pFences: readonly Names.VkFence[];
    waitAll?: boolean | 0 | 1;
    timeout?: Integer64;
  }): Promise<Names.VkResult>;
  vkWaitSemaphores(args: {
    device: Names.VkDevice;
    pWaitInfo: VkSemaphoreWaitInfo;
    timeout?: Integer64;
  }): Promise<Names.VkResult>;
}

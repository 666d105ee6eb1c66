// What part of vk.xml the library offers. After a change here, run `npm run generate`.

export const VERSIONS = ['VK_VERSION_1_1', 'VK_VERSION_1_2', 'VK_VERSION_1_3'];

export const EXTENSIONS = [
  'VK_ARM_tensors',
  'VK_EXT_custom_border_color',
  'VK_EXT_debug_utils',
  'VK_EXT_descriptor_buffer',
  'VK_EXT_robustness2',
  'VK_EXT_shader_float8',
  'VK_FUCHSIA_buffer_collection',
  'VK_FUCHSIA_external_memory',
  'VK_KHR_push_descriptor',
  'VK_KHR_shader_bfloat16',
];

const names = (text: string) => text.trim().split(/\s+/);

export const WAITING_COMMANDS = names(`
  vkMapMemory vkQueueWaitIdle vkDeviceWaitIdle vkWaitForFences vkGetFenceStatus vkWaitSemaphores
  vkGetSemaphoreCounterValue vkGetBufferCollectionPropertiesFUCHSIA
`);

export const COMMANDS = [
  ...WAITING_COMMANDS,
  ...names(`
    vkEnumerateInstanceVersion vkEnumerateInstanceExtensionProperties vkEnumerateInstanceLayerProperties
    vkCreateInstance vkDestroyInstance vkEnumeratePhysicalDevices vkEnumeratePhysicalDeviceGroups

    vkEnumerateDeviceExtensionProperties vkGetPhysicalDeviceFeatures vkGetPhysicalDeviceFeatures2
    vkGetPhysicalDeviceProperties vkGetPhysicalDeviceProperties2
    vkGetPhysicalDeviceFormatProperties vkGetPhysicalDeviceFormatProperties2
    vkGetPhysicalDeviceImageFormatProperties vkGetPhysicalDeviceImageFormatProperties2
    vkGetPhysicalDeviceMemoryProperties vkGetPhysicalDeviceMemoryProperties2
    vkGetPhysicalDeviceQueueFamilyProperties vkGetPhysicalDeviceQueueFamilyProperties2
    vkGetPhysicalDeviceExternalBufferProperties vkGetPhysicalDeviceExternalTensorPropertiesARM

    vkCreateDevice vkDestroyDevice vkGetDeviceQueue vkGetDeviceQueue2
    vkGetDeviceGroupPeerMemoryFeatures vkCmdSetDeviceMask

    vkAllocateMemory vkFreeMemory vkUnmapMemory vkFlushMappedMemoryRanges vkInvalidateMappedMemoryRanges

    vkCreateBuffer vkDestroyBuffer vkGetBufferMemoryRequirements vkGetBufferMemoryRequirements2
    vkGetDeviceBufferMemoryRequirements vkBindBufferMemory vkBindBufferMemory2
    vkCreateBufferView vkDestroyBufferView

    vkCreateImage vkDestroyImage vkGetImageMemoryRequirements vkGetImageMemoryRequirements2
    vkGetDeviceImageMemoryRequirements vkBindImageMemory vkBindImageMemory2 vkGetImageSubresourceLayout
    vkCreateImageView vkDestroyImageView vkCreateSampler vkDestroySampler

    vkCreateTensorARM vkDestroyTensorARM vkGetTensorMemoryRequirementsARM vkGetDeviceTensorMemoryRequirementsARM
    vkBindTensorMemoryARM vkCreateTensorViewARM vkDestroyTensorViewARM

    vkCreateCommandPool vkDestroyCommandPool vkResetCommandPool vkTrimCommandPool
    vkAllocateCommandBuffers vkFreeCommandBuffers vkBeginCommandBuffer vkEndCommandBuffer vkResetCommandBuffer
    vkCmdExecuteCommands

    vkCmdCopyBuffer vkCmdCopyBuffer2 vkCmdFillBuffer vkCmdUpdateBuffer vkCmdCopyTensorARM
    vkCmdCopyImage vkCmdCopyImage2 vkCmdCopyBufferToImage vkCmdCopyBufferToImage2
    vkCmdCopyImageToBuffer vkCmdCopyImageToBuffer2 vkCmdClearColorImage
    vkCmdPipelineBarrier vkCmdPipelineBarrier2

    vkCreateFence vkDestroyFence vkResetFences vkCreateSemaphore vkDestroySemaphore vkSignalSemaphore
    vkQueueSubmit vkQueueSubmit2

    vkCreateShaderModule vkDestroyShaderModule vkCreatePipelineLayout vkDestroyPipelineLayout
    vkCreatePipelineCache vkDestroyPipelineCache vkCreateComputePipelines vkDestroyPipeline

    vkCreateDescriptorSetLayout vkDestroyDescriptorSetLayout vkGetDescriptorSetLayoutSupport
    vkCreateDescriptorPool vkDestroyDescriptorPool vkResetDescriptorPool
    vkAllocateDescriptorSets vkFreeDescriptorSets vkUpdateDescriptorSets

    vkGetDescriptorSetLayoutSizeEXT vkGetDescriptorSetLayoutBindingOffsetEXT vkGetDescriptorEXT
    vkCmdBindDescriptorBuffersEXT vkCmdSetDescriptorBufferOffsetsEXT vkCmdBindDescriptorBufferEmbeddedSamplersEXT

    vkGetBufferDeviceAddress vkGetBufferOpaqueCaptureAddress vkGetDeviceMemoryOpaqueCaptureAddress
    vkGetBufferOpaqueCaptureDescriptorDataEXT vkGetImageOpaqueCaptureDescriptorDataEXT
    vkGetImageViewOpaqueCaptureDescriptorDataEXT vkGetSamplerOpaqueCaptureDescriptorDataEXT
    vkGetTensorOpaqueCaptureDescriptorDataARM vkGetTensorViewOpaqueCaptureDescriptorDataARM

    vkCmdBindPipeline vkCmdBindDescriptorSets vkCmdPushDescriptorSetKHR vkCmdPushConstants
    vkCmdDispatch vkCmdDispatchIndirect

    vkCreateBufferCollectionFUCHSIA vkDestroyBufferCollectionFUCHSIA
    vkSetBufferCollectionImageConstraintsFUCHSIA vkSetBufferCollectionBufferConstraintsFUCHSIA

    vkSetDebugUtilsObjectNameEXT vkSetDebugUtilsObjectTagEXT
    vkCmdBeginDebugUtilsLabelEXT vkCmdEndDebugUtilsLabelEXT vkCmdInsertDebugUtilsLabelEXT
    vkQueueBeginDebugUtilsLabelEXT vkQueueEndDebugUtilsLabelEXT vkQueueInsertDebugUtilsLabelEXT
  `),
];

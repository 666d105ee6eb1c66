import type { OpenDevice } from '../src/helpers/open-device.ts';
import type { VkTensorARM } from '../src/registry/generated/names.ts';

/** Records a copy, and a barrier towards the host, in a new pool. `submit` runs them and waits. */
export function recordCopy({ vk, device, queue }: OpenDevice, srcTensor: VkTensorARM, dstTensor: VkTensorARM) {
  const commandPool = vk.vkCreateCommandPool({ device, pCreateInfo: { queueFamilyIndex: 0 } });
  const pAllocateInfo = { commandPool, commandBufferCount: 1 };
  const pCommandBuffers = vk.vkAllocateCommandBuffers({ device, pAllocateInfo });
  const towardsHost = {
    srcStageMask: 'VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT',
    srcAccessMask: 'VK_ACCESS_2_MEMORY_WRITE_BIT',
    dstStageMask: 'VK_PIPELINE_STAGE_2_HOST_BIT',
    dstAccessMask: 'VK_ACCESS_2_HOST_READ_BIT',
  } as const;
  for (const commandBuffer of pCommandBuffers) {
    vk.vkBeginCommandBuffer({ commandBuffer, pBeginInfo: {} });
    vk.vkCmdCopyTensorARM({ commandBuffer, pCopyTensorInfo: { srcTensor, dstTensor, pRegions: [{}] } });
    vk.vkCmdPipelineBarrier2({ commandBuffer, pDependencyInfo: { pMemoryBarriers: [towardsHost] } });
    vk.vkEndCommandBuffer({ commandBuffer });
  }
  const submit = () => {
    vk.vkQueueSubmit({ queue, pSubmits: [{ pCommandBuffers }] });
    return vk.vkQueueWaitIdle({ queue });
  };
  return { commandPool, submit };
}

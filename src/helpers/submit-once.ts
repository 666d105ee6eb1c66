import type { VkCommandBuffer } from '../registry/generated/names.ts';
import type { OpenDevice } from './open-device.ts';

/** Records a command buffer, submits it and waits until the queue is idle. */
export async function submitOnce(
  { vk, device, queue }: OpenDevice,
  record: (commandBuffer: VkCommandBuffer) => void | Promise<void>,
): Promise<void> {
  const commandPool = vk.vkCreateCommandPool({ device, pCreateInfo: { queueFamilyIndex: 0 } });
  try {
    const pCommandBuffers = vk.vkAllocateCommandBuffers({
      device,
      pAllocateInfo: { commandPool, commandBufferCount: 1 },
    });
    for (const commandBuffer of pCommandBuffers) {
      vk.vkBeginCommandBuffer({ commandBuffer, pBeginInfo: { flags: 'VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT' } });
      await record(commandBuffer);
      vk.vkEndCommandBuffer({ commandBuffer });
    }
    vk.vkQueueSubmit({ queue, pSubmits: [{ pCommandBuffers }] });
  } catch (error) {
    vk.vkDestroyCommandPool({ device, commandPool });
    throw error;
  }
  // After a failed wait the buffer may still be pending, and destroying its pool would hide the cause.
  await vk.vkQueueWaitIdle({ queue });
  vk.vkDestroyCommandPool({ device, commandPool });
}

import type { VkCommandBuffer } from '../registry/generated/names.ts';
import { UnsupportedError, ValidationError } from '../vulkan/errors.ts';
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
  try {
    await vk.vkQueueWaitIdle({ queue });
  } catch (error) {
    // A shader's fault ends the work. After any other the buffer is still pending, and its pool cannot be destroyed.
    if (error instanceof ValidationError || error instanceof UnsupportedError)
      vk.vkDestroyCommandPool({ device, commandPool });
    throw error;
  }
  vk.vkDestroyCommandPool({ device, commandPool });
}

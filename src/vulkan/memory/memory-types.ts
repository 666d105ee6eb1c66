import type { VkPhysicalDeviceMemoryProperties } from '../../registry/generated/filled.ts';

export const WHOLE_SIZE = 2n ** 64n - 1n;
export const HEAP_SIZE = 2n ** 31n;
/** WebGPU's strictest alignment for a storage binding. */
export const RESOURCE_ALIGNMENT = 256n;

/** Vulkan Profiles files do not describe memory, so every device has these. Every resource accepts both types. */
export const MEMORY_PROPERTIES = {
  memoryTypeCount: 2,
  memoryTypes: [
    {
      propertyFlags: [
        'VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT',
        'VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT',
        'VK_MEMORY_PROPERTY_HOST_COHERENT_BIT',
      ],
      heapIndex: 0,
    },
    { propertyFlags: ['VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT'], heapIndex: 0 },
  ],
  memoryHeapCount: 1,
  memoryHeaps: [{ size: HEAP_SIZE, flags: ['VK_MEMORY_HEAP_DEVICE_LOCAL_BIT'] }],
} satisfies VkPhysicalDeviceMemoryProperties;

export const ALL_MEMORY_TYPES = 0b11;
export const DEVICE_ONLY_MEMORY_TYPES = 0b10;

export function requirementsFor(byteCount: bigint) {
  const size = ((byteCount + RESOURCE_ALIGNMENT - 1n) / RESOURCE_ALIGNMENT) * RESOURCE_ALIGNMENT;
  return { size, alignment: RESOURCE_ALIGNMENT, memoryTypeBits: ALL_MEMORY_TYPES };
}

import type { CommandTable } from '../call/command.ts';
import { checkPeerMemoryQuery, checkSetDeviceMask, noteDeviceMask } from './device-group-rules.ts';

/** VK_MAX_DEVICE_GROUP_SIZE: a mask has 32 bits. */
export const MOST_PHYSICAL_DEVICES = 32;

// The physical devices form one group, and share one instance of every allocation.
export const deviceGroupCommands = {
  vkEnumeratePhysicalDeviceGroups: {
    run: ({ instance: { physicalDevices } }) => [
      { physicalDeviceCount: physicalDevices.length, physicalDevices, subsetAllocation: false },
    ],
  },
  vkGetDeviceGroupPeerMemoryFeatures: {
    check: checkPeerMemoryQuery,
    run: () => [
      'VK_PEER_MEMORY_FEATURE_COPY_SRC_BIT',
      'VK_PEER_MEMORY_FEATURE_COPY_DST_BIT',
      'VK_PEER_MEMORY_FEATURE_GENERIC_SRC_BIT',
      'VK_PEER_MEMORY_FEATURE_GENERIC_DST_BIT',
    ],
  },
  // A command runs once, whichever physical devices its mask names.
  vkCmdSetDeviceMask: {
    check: checkSetDeviceMask,
    run: ({ commandBuffer, deviceMask }) => void noteDeviceMask(commandBuffer, deviceMask),
  },
} satisfies Partial<CommandTable>;

import defaultProfile from '../profile/default-profile.json';

/** The default device with one more block of capabilities. Members override its own, and queue families add to them. */
export function profileWith(block) {
  return {
    capabilities: { ...defaultProfile.capabilities, block },
    profiles: { VP_TEST: { 'api-version': '1.3.0', capabilities: ['device', 'block'] } },
  };
}

export const withLimits = (limits) => profileWith({ properties: { VkPhysicalDeviceProperties: { limits } } });

const family = (queueFlags, queueCount) => ({ VkQueueFamilyProperties: { queueFlags, queueCount } });

export const [COMPUTE, TRANSFER, GRAPHICS, IDLE] = [0, 1, 2, 3];

/** Only GRAPHICS has two queues, and IDLE can record nothing. Every pipeline stage has its feature. */
export const FOUR_FAMILIES = profileWith({
  features: { VkPhysicalDeviceFeatures: { geometryShader: true, tessellationShader: true } },
  queueFamiliesProperties: [
    family(['VK_QUEUE_TRANSFER_BIT'], 1),
    family(['VK_QUEUE_GRAPHICS_BIT', 'VK_QUEUE_COMPUTE_BIT'], 2),
    family([], 1),
  ],
});

/** The default device with other queue families in the place of its own. */
export function withOnlyFamily(queueFlags, block = {}) {
  const profile = profileWith(block);
  profile.capabilities.device = { ...profile.capabilities.device, queueFamiliesProperties: [family(queueFlags, 1)] };
  return profile;
}

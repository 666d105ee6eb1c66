import defaultProfile from '../profile/default-profile.json';
import { resolveProfile } from '../profile/named.ts';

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

/** Every kind of section, with only three of the formats that make up most of a profile. */
export const SHORT_PROFILE = resolveProfile('awkward');
const { device } = SHORT_PROFILE.capabilities;
const FEW_FORMATS = ['VK_FORMAT_R32_UINT', 'VK_FORMAT_R16_UINT', 'VK_FORMAT_R8G8B8A8_UNORM'];
device.formats = Object.fromEntries(FEW_FORMATS.map((name) => [name, device.formats[name]]));

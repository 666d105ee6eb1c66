import { requestDevice } from '../src/gpu/request-device.ts';
import { createVulkan, openDevice } from '../src/index.ts';
import defaultProfile from '../src/vulkan/profile/default-profile.json';
import type { Workbench } from './job.ts';

/** The default device, with room for the largest copies, of 161 MiB. */
const profile = structuredClone(defaultProfile);
const tensorLimits = profile.capabilities.device.properties.VkPhysicalDeviceTensorPropertiesARM;
tensorLimits.maxTensorElements = tensorLimits.maxTensorSize = 2 ** 28;

/** Each measurement has a device to itself, and so nothing to clean up. */
export async function onFreshDevice<T>(measure: (workbench: Workbench) => Promise<T>): Promise<T> {
  const gpuDevice = await requestDevice();
  const vk = await createVulkan({ gpuDevice, profile });
  try {
    return await measure({ vulkan: openDevice(vk), gpuDevice });
  } finally {
    vk.destroy();
    gpuDevice.destroy();
  }
}

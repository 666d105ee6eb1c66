import { expect, test } from 'vitest';
import { ProfileError } from '../errors.ts';
import { readProfile } from './read-profile.ts';

const file = (device, profile = {}) => ({
  capabilities: { device },
  profiles: { VP_TEST: { capabilities: ['device'], ...profile } },
});
const tensorLimits = (VkPhysicalDeviceTensorPropertiesARM) =>
  file({ properties: { VkPhysicalDeviceTensorPropertiesARM } });

test('what is left out is absent, but for limits, queue families and required features', () => {
  const { extensions, features, formats, properties, queueFamilies } = readProfile(
    tensorLimits({ maxTensorDimensionCount: 4 }),
  );
  expect([extensions.size, formats.size]).toEqual([0, 0]);
  expect([...features]).toEqual(expect.arrayContaining(['timelineSemaphore', 'synchronization2']));
  expect(features.has('tensors')).toBe(false);
  expect(properties).toEqual({ ...readProfile().properties, maxTensorDimensionCount: 4 });
  expect(queueFamilies).toEqual(readProfile().queueFamilies);
});

test('later blocks override earlier ones, and the first alternative is taken', () => {
  const block = (maxTensorDimensionCount) => tensorLimits({ maxTensorDimensionCount }).capabilities.device;
  const capabilities = { a: block(1), b: block(2), c: block(3) };
  const profiles = { VP_FIRST: { capabilities: ['a', ['b', 'c']] }, VP_SECOND: { capabilities: ['c'] } };
  expect(readProfile({ capabilities, profiles }).properties.maxTensorDimensionCount).toBe(2);
});

test("reads a real device's report, and passes over what is foreign or not emulated", () => {
  const device = {
    extensions: { VK_KHR_swapchain: 70, VK_ARM_tensors: 1, VK_EXT_debug_utils: 2 },
    features: {
      VkPhysicalDeviceFeatures2: { features: { sparseBinding: true, shaderInt16: 1 } },
      VkPhysicalDeviceRayQueryFeaturesKHR: { rayQuery: true },
      VkPhysicalDeviceVulkan14Features: { maintenance5: true },
      VkPhysicalDeviceMaintenance5FeaturesKHR: { maintenance5: true },
      VkPhysicalDevice8BitStorageFeaturesKHR: { storageBuffer8BitAccess: true },
      VkPhysicalDeviceBufferDeviceAddressFeaturesEXT: { bufferDeviceAddress: true },
      VkPhysicalDeviceVariablePointerFeatures: { variablePointersStorageBuffer: true },
      VkPhysicalDeviceShaderDrawParameterFeatures: { shaderDrawParameters: true },
    },
    properties: {
      VkPhysicalDeviceProperties: {
        deviceName: 'A GPU',
        pipelineCacheUUID: Array(16).fill(7),
        limits: { pointSizeRange: [1, 64] },
      },
      VkPhysicalDeviceSubgroupProperties: {
        supportedStages: [
          'VK_SHADER_STAGE_COMPUTE_BIT',
          'VK_SHADER_STAGE_MESH_BIT_EXT',
          'VK_SHADER_STAGE_RAYGEN_BIT_NV',
        ],
      },
      VkPhysicalDeviceDriverPropertiesKHR: {
        driverID: 'VK_DRIVER_ID_ARM_PROPRIETARY',
        conformanceVersion: { major: 1 },
      },
      VkPhysicalDeviceTimelineSemaphoreProperties: JSON.parse(
        '{ "maxTimelineSemaphoreValueDifference": 18446744073709551615 }',
      ),
      VkPhysicalDeviceMaintenance3Properties: { maxMemoryAllocationSize: '4294967296' },
      VkPhysicalDeviceMaintenance7PropertiesKHR: { maxDescriptorSetTotalBuffersDynamic: 8 },
    },
    formats: {
      VK_FORMAT_A4R4G4B4_UNORM_PACK16_EXT: { VkFormatProperties3KHR: { bufferFeatures: [] } },
      VK_FORMAT_A8_UNORM_KHR: {
        VkFormatProperties: { optimalTilingFeatures: ['VK_FORMAT_FEATURE_SAMPLED_IMAGE_FILTER_CUBIC_BIT_IMG'] },
      },
    },
    queueFamiliesProperties: [
      {
        VkQueueFamilyProperties: {
          queueFlags: ['VK_QUEUE_COMPUTE_BIT', 'VK_QUEUE_SPARSE_BINDING_BIT', 'VK_QUEUE_PROTECTED_BIT'],
          queueCount: 16,
        },
        VkQueueFamilyGlobalPriorityPropertiesKHR: { priorityCount: 1 },
      },
    ],
  };
  const { extensions, features, properties, queueFamilies } = readProfile(file(device, { 'api-version': '1.4.303' }));
  expect([...extensions]).toEqual([['VK_ARM_tensors', 1]]);
  expect(
    ['shaderInt16', 'storageBuffer8BitAccess', 'shaderDrawParameters', 'sparseBinding', 'rayQuery'].map((name) =>
      features.has(name),
    ),
  ).toEqual([true, true, true, false, false]);
  expect(properties).toMatchObject({
    apiVersion: (1 << 22) | (3 << 12),
    deviceName: 'A GPU',
    subgroupSupportedStages: expect.arrayContaining(['VK_SHADER_STAGE_COMPUTE_BIT']),
    maxTimelineSemaphoreValueDifference: 2n ** 64n - 1n,
    maxMemoryAllocationSize: 2n ** 32n,
  });
  expect(queueFamilies).toMatchObject([{ queueFlags: ['VK_QUEUE_COMPUTE_BIT'], queueCount: 16 }]);
});

test.each([
  [null, 'profile: expected an object, but got null.'],
  [{}, 'this is not a Vulkan Profiles file'],
  [file({}, { capabilities: ['devise'] }), '"capabilities" has no "devise". Did you mean device?'],
  [file({}, { capabilities: 'device' }), 'profiles.VP_TEST.capabilities: expected a list'],
  [file({}, { 'api-version': 'new' }), 'expected a version such as "1.3.0"'],
  [file({ features: { VkPhysicalDeviceTensorFeatureARM: {} } }), 'Did you mean VkPhysicalDeviceTensorFeaturesARM?'],
  [file({ features: { VkPhysicalDeviceFeatures: { shaderInt64: 'yes' } } }), 'shaderInt64: expected true or false'],
  [tensorLimits({ maxTensorSise: 1 }), 'Did you mean maxTensorSize?'],
  [tensorLimits({ maxTensorDimensionCount: -1 }), 'does not fit in uint32_t'],
  [
    tensorLimits({ shaderTensorSupportedStages: ['VK_SHADER_STAGE_COMPUTE'] }),
    'Did you mean VK_SHADER_STAGE_COMPUTE_BIT?',
  ],
  [file({ formats: { VK_FORMAT_R8_UNIT: {} } }), 'there is no format VK_FORMAT_R8_UNIT'],
  [file({ queueFamiliesProperties: [{}] }), 'queueFamiliesProperties[0]: a queue family needs'],
])('refuses bad profile %#', (json, text) => {
  expect(() => readProfile(json)).toThrow(ProfileError);
  expect(() => readProfile(json)).toThrow(text);
});

import { expect, test } from 'vitest';
import { failureOf } from '../testing/outcomes.ts';
import { FOUR_FAMILIES, profileWith } from '../testing/profiles.ts';
import { chain, DESCRIPTION, link, openScene } from '../testing/scene.ts';

const links = (...sTypes) => ({ pNext: sTypes.map((sType) => link(sType)) });

test('features come from the profile, in each struct of the chain and in its order', async () => {
  const s = await openScene({
    profile: profileWith({ features: { VkPhysicalDeviceTensorFeaturesARM: { tensorNonPacked: false } } }),
  });
  const pFeatures = links(
    'PHYSICAL_DEVICE_TENSOR_FEATURES_ARM',
    'PHYSICAL_DEVICE_TIMELINE_SEMAPHORE_FEATURES',
    'PHYSICAL_DEVICE_RAY_QUERY_FEATURES_KHR',
  );
  const { features, pNext } = s.vk.vkGetPhysicalDeviceFeatures2({ pFeatures });
  expect(features).toEqual(s.vk.vkGetPhysicalDeviceFeatures());
  expect(features).toMatchObject({ shaderInt64: true, wideLines: false });
  expect(pNext).toMatchObject([
    { tensors: true, tensorNonPacked: false, shaderTensorAccess: true },
    { timelineSemaphore: true },
    pFeatures.pNext[2],
  ]);
  expect(await failureOf(() => s.otherDevice({ features: ['tensorNonPacked'] }))).toMatchObject({
    result: 'VK_ERROR_FEATURE_NOT_PRESENT',
  });
  expect((await failureOf(() => s.unboundTensor({ pStrides: [8, 2] }))).message).toContain(
    'which this device does not have',
  );
});

test("properties have their members' types, and promoted structs agree", async () => {
  const s = await openScene();
  const pProperties = links(
    'PHYSICAL_DEVICE_TENSOR_PROPERTIES_ARM',
    'PHYSICAL_DEVICE_MAINTENANCE_4_PROPERTIES',
    'PHYSICAL_DEVICE_VULKAN_1_3_PROPERTIES',
  );
  const { properties, pNext } = s.vk.vkGetPhysicalDeviceProperties2({ pProperties });
  expect(properties).toEqual(s.vk.vkGetPhysicalDeviceProperties());
  expect(properties).toMatchObject({
    deviceName: 'tensorglass',
    limits: { maxComputeWorkGroupSize: [256, 256, 64], nonCoherentAtomSize: 64n },
  });
  expect(pNext).toMatchObject([
    {
      maxTensorDimensionCount: 6,
      maxTensorElements: 2n ** 27n,
      shaderTensorSupportedStages: ['VK_SHADER_STAGE_COMPUTE_BIT'],
    },
    { maxBufferSize: 2n ** 30n },
    { maxBufferSize: 2n ** 30n },
  ]);
});

test('changing an answer does not change the next', async () => {
  const s = await openScene();
  const ask = () => [
    s.vk.vkGetPhysicalDeviceProperties().limits.maxComputeWorkGroupSize,
    s.vk.vkGetPhysicalDeviceQueueFamilyProperties()[0].queueFlags,
    s.vk.vkGetPhysicalDeviceMemoryProperties().memoryTypes[0].propertyFlags,
  ];
  const before = structuredClone(ask());
  for (const list of ask()) list.pop();
  expect(ask()).toEqual(before);
});

test('format features come in both widths, and are empty for a format that the profile lacks', async () => {
  const s = await openScene({
    profile: profileWith({
      formats: {
        VK_FORMAT_R8_BOOL_ARM: { VkFormatProperties: { bufferFeatures: ['VK_FORMAT_FEATURE_VERTEX_BUFFER_BIT'] } },
      },
    }),
  });
  const pFormatProperties = links('TENSOR_FORMAT_PROPERTIES_ARM', 'FORMAT_PROPERTIES_3');
  const ask = (format) => s.vk.vkGetPhysicalDeviceFormatProperties2({ format, pFormatProperties });
  expect(ask('VK_FORMAT_R8_BOOL_ARM')).toMatchObject({
    formatProperties: { bufferFeatures: ['VK_FORMAT_FEATURE_VERTEX_BUFFER_BIT'] },
    pNext: [
      { linearTilingTensorFeatures: expect.arrayContaining(['VK_FORMAT_FEATURE_2_TENSOR_SHADER_BIT_ARM']) },
      { bufferFeatures: ['VK_FORMAT_FEATURE_2_VERTEX_BUFFER_BIT'] },
    ],
  });
  expect(ask('VK_FORMAT_D16_UNORM').pNext[0]).toMatchObject({
    linearTilingTensorFeatures: [],
    optimalTilingTensorFeatures: [],
  });
});

test('both forms of the queue family and memory queries agree', async () => {
  const s = await openScene({ profile: FOUR_FAMILIES });
  const families = s.vk.vkGetPhysicalDeviceQueueFamilyProperties();
  expect(families.map(({ queueCount }) => queueCount)).toEqual([1, 1, 2, 1]);
  expect(
    s.vk.vkGetPhysicalDeviceQueueFamilyProperties2().map(({ queueFamilyProperties }) => queueFamilyProperties),
  ).toEqual(families);
  expect(s.vk.vkGetDeviceQueue2({ pQueueInfo: { queueFamilyIndex: 2, queueIndex: 1 } })).toBe(s.queueOf(2, 1));
  const { memoryProperties } = s.vk.vkGetPhysicalDeviceMemoryProperties2();
  expect(memoryProperties).toEqual(s.vk.vkGetPhysicalDeviceMemoryProperties());
  expect(memoryProperties.memoryTypes.map(({ propertyFlags }) => propertyFlags.length)).toEqual([3, 1]);
});

test('no tensor needs memory of its own, and none can be shared with another process', async () => {
  const s = await openScene();
  const pMemoryRequirements = chain('MEMORY_DEDICATED_REQUIREMENTS');
  expect(
    s.vk.vkGetTensorMemoryRequirementsARM({ pInfo: { tensor: s.tensor() }, pMemoryRequirements }).pNext,
  ).toMatchObject([{ prefersDedicatedAllocation: false, requiresDedicatedAllocation: false }]);
  const pExternalTensorInfo = { pDescription: DESCRIPTION, handleType: 1 };
  expect(s.vk.vkGetPhysicalDeviceExternalTensorPropertiesARM({ pExternalTensorInfo }).externalMemoryProperties).toEqual(
    {
      externalMemoryFeatures: [],
      exportFromImportedHandleTypes: [],
      compatibleHandleTypes: [],
    },
  );
});

test('enumerates the version, the extensions and no layer', async () => {
  const { vk } = await openScene();
  expect(vk.vkEnumerateInstanceVersion()).toBe((1 << 22) | (3 << 12));
  expect(vk.vkEnumerateInstanceLayerProperties()).toEqual([]);
  expect(vk.vkEnumerateInstanceExtensionProperties()).toContainEqual({
    extensionName: 'VK_EXT_debug_utils',
    specVersion: 2,
  });
  expect(vk.vkEnumerateDeviceExtensionProperties()).toContainEqual({ extensionName: 'VK_ARM_tensors', specVersion: 2 });
});

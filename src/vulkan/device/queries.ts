import type { VkFormat, VkFormatFeatureFlagBits, VkFormatFeatureFlagBits2 } from '../../registry/generated/names.ts';
import { constantValue, enumByValue } from '../../registry/index.ts';
import type { CommandTable } from '../call/command.ts';
import type { Context } from '../call/context.ts';
import { MEMORY_PROPERTIES } from '../memory/memory-types.ts';
import { RENAMED_PROPERTIES } from '../profile/read-profile.ts';
import { checkExternalTensorQuery } from '../tensor/tensor-rules.ts';
import { listExtensions } from './instance.ts';

function featuresOf({ profile }: Context) {
  return Object.fromEntries([...profile.features].map((name) => [name, true]));
}

function propertiesOf({ profile: { properties } }: Context) {
  const renamed = Object.entries(RENAMED_PROPERTIES).map(([old, current]) => [old, properties[current]] as const);
  return { ...properties, ...Object.fromEntries(renamed), limits: properties, sparseProperties: properties };
}

export function narrow(bits: readonly VkFormatFeatureFlagBits2[] = []): VkFormatFeatureFlagBits[] {
  const names = bits.flatMap((bit) => enumByValue('VkFormatFeatureFlagBits', constantValue(bit) ?? 0n)?.name ?? []);
  return names as VkFormatFeatureFlagBits[];
}

function formatPropertiesOf(format: VkFormat, { profile }: Context) {
  const features = profile.formats.get(format) ?? {};
  const formatProperties = {
    linearTilingFeatures: narrow(features.linearTilingFeatures),
    optimalTilingFeatures: narrow(features.optimalTilingFeatures),
    bufferFeatures: narrow(features.bufferFeatures),
  };
  return { ...features, formatProperties };
}

export const queryCommands = {
  vkEnumerateDeviceExtensionProperties: {
    run: ({ pLayerName }, { profile }) => listExtensions(profile.extensions, pLayerName),
  },
  vkGetPhysicalDeviceFeatures: { run: (_, context) => featuresOf(context) },
  vkGetPhysicalDeviceFeatures2: { run: (_, context) => ({ ...featuresOf(context), features: featuresOf(context) }) },
  vkGetPhysicalDeviceProperties: { run: (_, context) => propertiesOf(context) },
  vkGetPhysicalDeviceProperties2: {
    run: (_, context) => ({ ...propertiesOf(context), properties: propertiesOf(context) }),
  },
  vkGetPhysicalDeviceFormatProperties: {
    run: ({ format }, context) => formatPropertiesOf(format, context).formatProperties,
  },
  vkGetPhysicalDeviceFormatProperties2: { run: ({ format }, context) => formatPropertiesOf(format, context) },
  vkGetPhysicalDeviceMemoryProperties: { run: () => MEMORY_PROPERTIES },
  vkGetPhysicalDeviceMemoryProperties2: { run: () => ({ memoryProperties: MEMORY_PROPERTIES }) },
  vkGetPhysicalDeviceQueueFamilyProperties: { run: (_, { profile }) => profile.queueFamilies },
  vkGetPhysicalDeviceQueueFamilyProperties2: {
    run: (_, { profile }) => profile.queueFamilies.map((queueFamilyProperties) => ({ queueFamilyProperties })),
  },
  // A browser cannot share memory with other processes, so no handle type has any feature.
  vkGetPhysicalDeviceExternalBufferProperties: { run: () => ({}) },
  vkGetPhysicalDeviceExternalTensorPropertiesARM: { check: checkExternalTensorQuery, run: () => ({}) },
} satisfies Partial<CommandTable>;

import { extensions } from '../../registry/generated/extensions.ts';
import { describeRequirement, enumByName, isMet, structNameOf } from '../../registry/index.ts';
import { checkSameAllocator } from '../call/allocator-rules.ts';
import { chained, chainedAt } from '../call/chain.ts';
import type { Args, Struct } from '../call/command.ts';
import type { Context } from '../call/context.ts';
import type { Findings, Path } from '../call/path.ts';
import type { Profile } from '../profile/profile.ts';
import { Queue } from '../sync/queue.ts';
import type { Device } from './device.ts';
import { requestedFeatures } from './features.ts';
import { checkNoLeaks } from './instance-rules.ts';
import type { PhysicalDevice } from './physical-device.ts';

type CreateInfo = Struct<'VkDeviceCreateInfo'>;

/** Each version's summary struct, and the older structs (VkPhysicalDevice…Features) that it replaces. */
const SUMMARY_STRUCTS = [
  {
    summary: 'Vulkan11',
    vuid: 'VUID-VkDeviceCreateInfo-pNext-02829',
    replaces: '16BitStorage Multiview VariablePointers ProtectedMemory SamplerYcbcrConversion ShaderDrawParameters',
  },
  {
    summary: 'Vulkan12',
    vuid: 'VUID-VkDeviceCreateInfo-pNext-02830',
    replaces: `8BitStorage ShaderAtomicInt64 ShaderFloat16Int8 DescriptorIndexing ScalarBlockLayout ImagelessFramebuffer
      UniformBufferStandardLayout ShaderSubgroupExtendedTypes SeparateDepthStencilLayouts HostQueryReset
      TimelineSemaphore BufferDeviceAddress VulkanMemoryModel`,
  },
  {
    summary: 'Vulkan13',
    vuid: 'VUID-VkDeviceCreateInfo-pNext-06532',
    replaces: `DynamicRendering ImageRobustness InlineUniformBlock Maintenance4 PipelineCreationCacheControl PrivateData
      ShaderDemoteToHelperInvocation ShaderIntegerDotProduct ShaderTerminateInvocation SubgroupSizeControl
      Synchronization2 TextureCompressionASTCHDR ZeroInitializeWorkgroupMemory`,
  },
];

const FEATURE_PREREQUISITES = [
  ['multiviewGeometryShader', 'multiview', 'VUID-VkPhysicalDeviceMultiviewFeatures-multiviewGeometryShader-00580'],
  [
    'multiviewTessellationShader',
    'multiview',
    'VUID-VkPhysicalDeviceMultiviewFeatures-multiviewTessellationShader-00581',
  ],
  [
    'variablePointers',
    'variablePointersStorageBuffer',
    'VUID-VkPhysicalDeviceVariablePointersFeatures-variablePointers-01431',
  ],
  [
    'robustBufferAccess2',
    'robustBufferAccess',
    'VUID-VkPhysicalDeviceRobustness2FeaturesKHR-robustBufferAccess2-04000',
  ],
] as const;

const BUFFER_UPDATE_AFTER_BIND = [
  'descriptorBindingUniformBufferUpdateAfterBind',
  'descriptorBindingStorageBufferUpdateAfterBind',
  'descriptorBindingUniformTexelBufferUpdateAfterBind',
  'descriptorBindingStorageTexelBufferUpdateAfterBind',
] as const;

export function* checkCreateDevice(args: Args<'vkCreateDevice'>, call: Path, { profile }: Context): Findings {
  const { physicalDevice, pCreateInfo: info } = args;
  const at = call.field('pCreateInfo');
  yield* checkExtensions(physicalDevice, info, at);
  yield* checkFeatureStructs(info, at);
  yield* checkFeatureCombinations(info, profile, at);
  yield* checkQueues(info, profile, at);
  if (info.enabledLayerCount !== 0) {
    const message = `is ${info.enabledLayerCount}, but devices have no layers.`;
    yield at.field('enabledLayerCount').breaks('VUID-VkDeviceCreateInfo-enabledLayerCount-12384', message);
  }
  if (info.ppEnabledLayerNames) {
    const message = 'must be NULL: devices have no layers.';
    yield at.field('ppEnabledLayerNames').breaks('VUID-VkDeviceCreateInfo-ppEnabledLayerNames-12385', message);
  }
  for (const [{ pPhysicalDevices }, here] of chainedAt(info, 'VK_STRUCTURE_TYPE_DEVICE_GROUP_DEVICE_CREATE_INFO', at)) {
    yield* checkGroupMembers(physicalDevice, pPhysicalDevices, here.field('pPhysicalDevices'));
  }
}

/** An instance has one group, so the rule on handles of another instance keeps groups apart. */
function* checkGroupMembers(physicalDevice: PhysicalDevice, members: readonly PhysicalDevice[], at: Path): Findings {
  if (new Set(members).size < members.length)
    yield at.breaks('VUID-VkDeviceGroupDeviceCreateInfo-pPhysicalDevices-00375', 'lists a physical device twice.');
  if (members.length > 0 && !members.includes(physicalDevice)) {
    const message = `must include ${physicalDevice}, from which the device is created.`;
    yield at.breaks('VUID-VkDeviceGroupDeviceCreateInfo-physicalDeviceCount-00377', message);
  }
}

function* checkExtensions(physicalDevice: PhysicalDevice, info: CreateInfo, at: Path): Findings {
  const enabled = new Set([...physicalDevice.baseline, ...info.ppEnabledExtensionNames]);
  const lacking = (requirement: string) => `needs ${describeRequirement(requirement)}, which is not enabled.`;
  for (const [name, here] of at.field('ppEnabledExtensionNames').each(info.ppEnabledExtensionNames)) {
    const depends = extensions[name]?.depends ?? '';
    if (!isMet(depends, enabled))
      yield here.breaks('VUID-vkCreateDevice-ppEnabledExtensionNames-01387', `${name} ${lacking(depends)}`);
    if (name === 'VK_AMD_shader_fragment_mask' && requestedFeatures(info).has('descriptorBuffer'))
      yield here.breaks('VUID-VkDeviceCreateInfo-None-08095', `${name} cannot be enabled beside descriptorBuffer.`);
  }
  for (const [{ sType }, here] of at.field('pNext').each(info.pNext)) {
    const requires = enumByName(sType)?.requires ?? '';
    if (!isMet(requires, enabled))
      yield here.breaks('VUID-VkDeviceCreateInfo-pNext-pNext', `${structNameOf(sType)} ${lacking(requires)}`);
  }
}

function* checkFeatureStructs(info: CreateInfo, at: Path): Findings {
  if (info.pEnabledFeatures && chained(info, 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_FEATURES_2')) {
    const message = 'must be NULL when VkPhysicalDeviceFeatures2 is in the chain.';
    yield at.field('pEnabledFeatures').breaks('VUID-VkDeviceCreateInfo-pNext-00373', message);
  }
  const stems = info.pNext.map(({ sType }) => structNameOf(sType)?.replace(/^VkPhysicalDevice|Features$/g, '') ?? '');
  for (const { summary, vuid, replaces } of SUMMARY_STRUCTS.filter(({ summary }) => stems.includes(summary))) {
    for (const [stem, here] of at.field('pNext').each(stems)) {
      if (!replaces.split(/\s+/).includes(stem)) continue;
      yield here.breaks(vuid, `VkPhysicalDevice${stem}Features repeats members of VkPhysicalDevice${summary}Features.`);
    }
  }
}

function* checkFeatureCombinations(info: CreateInfo, profile: Profile, at: Path): Findings {
  const features = requestedFeatures(info);
  for (const [feature, prerequisite, vuid] of FEATURE_PREREQUISITES) {
    if (features.has(feature) && !features.has(prerequisite))
      yield at.breaks(vuid, `${feature} needs ${prerequisite} too.`);
  }
  if (!features.has('robustBufferAccess') || profile.properties.robustBufferAccessUpdateAfterBind) return;
  for (const feature of BUFFER_UPDATE_AFTER_BIND.filter((name) => features.has(name))) {
    const message = `${feature} and robustBufferAccess exclude each other, as robustBufferAccessUpdateAfterBind is false.`;
    yield at.breaks('VUID-VkDeviceCreateInfo-robustBufferAccess-10247', message);
  }
}

function* checkQueues(info: CreateInfo, { queueFamilies }: Profile, at: Path): Findings {
  if (info.queueCreateInfoCount === 0) {
    yield at
      .field('queueCreateInfoCount')
      .breaks('VUID-VkDeviceCreateInfo-None-10778', 'is 0, but a device needs a queue.');
  }
  const requested = new Map<number, number>();
  const seen = new Set<string>();
  for (const [queues, here] of at.field('pQueueCreateInfos').each(info.pQueueCreateInfos)) {
    const { queueFamilyIndex: index, queueCount, flags } = queues;
    yield* checkQueueCreateInfo(queues, queueFamilies, here);
    const key = `${index} ${flags.join()}`;
    if (seen.has(key)) {
      yield here
        .field('queueFamilyIndex')
        .breaks('VUID-VkDeviceCreateInfo-queueFamilyIndex-02802', `family ${index} is listed twice.`);
    }
    const total = queueCount + (requested.get(index) ?? 0);
    const available = queueFamilies[index]?.queueCount ?? Infinity;
    if (requested.has(index) && total > available) {
      const message = `brings family ${index} to ${total} queues, but it has ${available}.`;
      yield here.field('queueCount').breaks('VUID-VkDeviceCreateInfo-pQueueCreateInfos-06755', message);
    }
    seen.add(key);
    requested.set(index, total);
  }
}

function* checkQueueCreateInfo(
  info: Struct<'VkDeviceQueueCreateInfo'>,
  families: Profile['queueFamilies'],
  at: Path,
): Findings {
  const family = families[info.queueFamilyIndex];
  if (!family) {
    const message = `is ${info.queueFamilyIndex}, but the last queue family is ${families.length - 1}.`;
    yield at.field('queueFamilyIndex').breaks('VUID-VkDeviceQueueCreateInfo-queueFamilyIndex-00381', message);
  } else if (info.queueCount > family.queueCount) {
    const message = `is ${info.queueCount}, but the family has ${family.queueCount}.`;
    yield at.field('queueCount').breaks('VUID-VkDeviceQueueCreateInfo-queueCount-00382', message);
  }
  for (const [priority, here] of at.field('pQueuePriorities').each(info.pQueuePriorities)) {
    if (priority >= 0 && priority <= 1) continue;
    yield here.breaks(
      'VUID-VkDeviceQueueCreateInfo-pQueuePriorities-00383',
      `is ${priority}, but must be from 0 to 1.`,
    );
  }
  if (info.flags.includes('VK_DEVICE_QUEUE_CREATE_PROTECTED_BIT')) {
    yield at
      .field('flags')
      .breaks(
        'VUID-VkDeviceQueueCreateInfo-flags-02861',
        'needs the protectedMemory feature, which this device does not have.',
      );
    yield at
      .field('flags')
      .breaks('VUID-VkDeviceQueueCreateInfo-flags-06449', 'needs a queue family with VK_QUEUE_PROTECTED_BIT.');
  }
}

export function* checkDestroyDevice({ device, pAllocator }: Args<'vkDestroyDevice'>, at: Path): Findings {
  if (!device) return;
  const leaks = [...device.children].filter((child) => !(child instanceof Queue));
  yield* checkNoLeaks(leaks, 'VUID-vkDestroyDevice-device-05137', at.field('device'));
  yield* checkSameAllocator(device, pAllocator, at, {
    missing: 'VUID-vkDestroyDevice-device-00379',
    unexpected: 'VUID-vkDestroyDevice-device-00380',
  });
}

export function* checkFamilyIsCreated(device: Device, familyIndex: number, vuid: string, at: Path): Findings {
  if (device.queues.has(familyIndex)) return;
  const created = [...device.queues.keys()].join(', ');
  yield at
    .field('queueFamilyIndex')
    .breaks(vuid, `is ${familyIndex}, but ${device} has queues only of family ${created}.`);
}

function* checkQueueIndex(device: Device, familyIndex: number, index: number, vuid: string, at: Path): Findings {
  const count = device.queues.get(familyIndex)?.length ?? Infinity;
  if (index >= count)
    yield at.field('queueIndex').breaks(vuid, `is ${index}, but the family's last queue is ${count - 1}.`);
}

export function* checkGetDeviceQueue(
  { device, queueFamilyIndex, queueIndex }: Args<'vkGetDeviceQueue'>,
  at: Path,
): Findings {
  yield* checkFamilyIsCreated(device, queueFamilyIndex, 'VUID-vkGetDeviceQueue-queueFamilyIndex-00384', at);
  yield* checkQueueIndex(device, queueFamilyIndex, queueIndex, 'VUID-vkGetDeviceQueue-queueIndex-00385', at);
}

export function* checkGetDeviceQueue2({ device, pQueueInfo: info }: Args<'vkGetDeviceQueue2'>, call: Path): Findings {
  const at = call.field('pQueueInfo');
  yield* checkFamilyIsCreated(device, info.queueFamilyIndex, 'VUID-VkDeviceQueueInfo2-queueFamilyIndex-01842', at);
  yield* checkQueueIndex(
    device,
    info.queueFamilyIndex,
    info.queueIndex,
    'VUID-VkDeviceQueueInfo2-queueIndex-01843',
    at,
  );
  if (info.flags.length > 0) {
    yield at
      .field('flags')
      .breaks(
        'VUID-VkDeviceQueueInfo2-flags-06225',
        `has ${info.flags.join(', ')}, but the queues were created with no flags.`,
      );
  }
}

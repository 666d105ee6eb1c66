import type { VkDeviceCreateInfo } from '../registry/generated/inputs.ts';
import type { VkDevice, VkInstance, VkPhysicalDevice, VkQueue } from '../registry/generated/names.ts';
import { enumByName, isMet, structSchema, suggestion } from '../registry/index.ts';
import type { Vulkan } from '../vulkan/create-vulkan.ts';
import { ArgumentError } from '../vulkan/errors.ts';
import type { FeatureName, Properties } from '../vulkan/profile/profile.ts';

export interface OpenDeviceOptions {
  /** By default, all that the physical device has. */
  extensions?: readonly string[];
  /** By member name. By default, all that the physical device has in core Vulkan and in those extensions. */
  features?: readonly (FeatureName | (string & {}))[];
  /** By default a new one, from `createInstance`. */
  instance?: VkInstance;
  /** How many physical devices the device is made of: 1 by default, and at most as many as `createVulkan` was given. */
  physicalDevices?: number;
}

export interface OpenDevice {
  readonly vk: Vulkan;
  readonly instance: VkInstance;
  readonly physicalDevice: VkPhysicalDevice;
  readonly device: VkDevice;
  /** The first queue of family 0. */
  readonly queue: VkQueue;
  /** Every property and limit, by member name. */
  readonly properties: Properties;
}

/** The structs that can be chained to `head`, without those that a core version's summary struct repeats. */
function linksOf(head: string): { sType: never }[] {
  const isRepeated = (sType: string) => enumByName(sType)?.requires.includes('VK_VERSION') && !/_VULKAN_1_/.test(sType);
  const sTypes = (structSchema(head).extendedBy ?? []).filter((sType) => !isRepeated(sType));
  return sTypes.map((sType) => ({ sType: sType as never }));
}

/** A Vulkan 1.3 instance with VK_EXT_debug_utils. */
export function createInstance(vk: Vulkan): VkInstance {
  return vk.vkCreateInstance({
    pCreateInfo: {
      pApplicationInfo: { apiVersion: 'VK_API_VERSION_1_3' },
      ppEnabledExtensionNames: ['VK_EXT_debug_utils'],
    },
  });
}

function queryProperties(vk: Vulkan, physicalDevice: VkPhysicalDevice): Properties {
  const pProperties = { pNext: linksOf('VkPhysicalDeviceProperties2') };
  const { properties, pNext } = vk.vkGetPhysicalDeviceProperties2({ physicalDevice, pProperties });
  const members = [properties, properties.limits, ...pNext].flatMap((struct) => Object.entries<unknown>({ ...struct }));
  return Object.fromEntries(members.filter(([name]) => name !== 'sType' && name !== 'pNext')) as Properties;
}

function chooseFeatures(
  vk: Vulkan,
  physicalDevice: VkPhysicalDevice,
  extensions: readonly string[],
  wanted?: readonly string[],
) {
  const pFeatures = { pNext: linksOf('VkPhysicalDeviceFeatures2') };
  const { features, pNext } = vk.vkGetPhysicalDeviceFeatures2({ physicalDevice, pFeatures });
  const known = [features, ...pNext].flatMap(Object.keys).filter((name) => name !== 'sType' && name !== 'pNext');
  const unknown = wanted?.find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new ArgumentError('features', `there is no feature ${JSON.stringify(unknown)}.${suggestion(unknown, known)}`);
  const choose = (struct: object) =>
    Object.entries(struct).flatMap(([name, has]) =>
      (wanted ? wanted.includes(name) : has === true) ? [[name, true] as const] : [],
    );
  const available = new Set([...extensions, 'VK_VERSION_1_1', 'VK_VERSION_1_2', 'VK_VERSION_1_3']);
  const links = pNext
    .filter((link) => choose(link).length > 0 && (wanted || isMet(enumByName(link.sType)?.requires ?? '', available)))
    .map((link) => ({ sType: link.sType, ...Object.fromEntries(choose(link)) }));
  return { pEnabledFeatures: Object.fromEntries(choose(features)), pNext: links } as VkDeviceCreateInfo;
}

function choosePhysicalDevices(vk: Vulkan, instance: VkInstance, count = 1) {
  const all = vk.vkEnumeratePhysicalDevices({ instance });
  const [physicalDevice] = all;
  if (!physicalDevice || !Number.isInteger(count) || count < 1 || count > all.length) {
    const problem = `is ${count}, but the instance has ${all.length}. The physicalDevices option of createVulkan sets how many.`;
    throw new ArgumentError('physicalDevices', problem);
  }
  const sType = 'VK_STRUCTURE_TYPE_DEVICE_GROUP_DEVICE_CREATE_INFO' as const;
  return { physicalDevice, links: count > 1 ? [{ sType, pPhysicalDevices: all.slice(0, count) }] : [] };
}

/** Makes the calls that lead to a device with one queue. */
export function openDevice(vk: Vulkan, options: OpenDeviceOptions = {}): OpenDevice {
  const instance = options.instance ?? createInstance(vk);
  const { physicalDevice, links } = choosePhysicalDevices(vk, instance, options.physicalDevices);
  const extensions =
    options.extensions ??
    vk.vkEnumerateDeviceExtensionProperties({ physicalDevice }).map(({ extensionName }) => extensionName);
  const features = chooseFeatures(vk, physicalDevice, extensions, options.features);
  const device = vk.vkCreateDevice({
    physicalDevice,
    pCreateInfo: {
      ...features,
      pNext: [...(features.pNext ?? []), ...links],
      ppEnabledExtensionNames: extensions,
      pQueueCreateInfos: [{ pQueuePriorities: [1] }],
    },
  });
  return {
    vk,
    instance,
    physicalDevice,
    device,
    queue: vk.vkGetDeviceQueue({ device }),
    properties: queryProperties(vk, physicalDevice),
  };
}

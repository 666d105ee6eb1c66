import { extensions } from '../../registry/generated/extensions.ts';
import { suggestion } from '../../registry/index.ts';
import type { CommandTable } from '../call/command.ts';
import type { Context } from '../call/context.ts';
import { VulkanObject } from '../call/object.ts';
import { ResultError, UnsupportedError } from '../errors.ts';
import { checkCreateInstance, checkDestroyInstance } from './instance-rules.ts';
import { PhysicalDevice } from './physical-device.ts';
import { API_VERSION_1_0, API_VERSION_1_3, versionsUpTo } from './versions.ts';

const INSTANCE_EXTENSIONS = new Map(
  Object.entries(extensions)
    .filter(([, { level }]) => level === 'instance')
    .map(([name, { specVersion }]) => [name, specVersion]),
);

export class Instance extends VulkanObject {
  readonly physicalDevices: readonly PhysicalDevice[];
  private readonly available: ReadonlySet<string>;

  constructor(
    context: Context,
    readonly apiVersion: number,
    readonly extensions: readonly string[],
  ) {
    super('VkInstance', context);
    this.available = new Set([...versionsUpTo(apiVersion), ...extensions]);
    this.physicalDevices = Array.from({ length: context.physicalDeviceCount }, () => new PhysicalDevice(this));
  }

  override get enabled(): ReadonlySet<string> {
    return this.available;
  }
}

function refuseLayer(name: string | null | undefined): void {
  if (typeof name !== 'string') return;
  throw new ResultError('VK_ERROR_LAYER_NOT_PRESENT', `there is no layer ${name}. Validation is built in.`);
}

export function refuseAbsentExtensions(wanted: readonly string[], present: ReadonlyMap<string, number>): void {
  const absent = wanted.find((name) => !present.has(name));
  if (absent === undefined) return;
  const hint = Object.hasOwn(extensions, absent) ? '' : suggestion(absent, present.keys());
  const offered = [...present.keys()].join(', ') || 'none';
  throw new ResultError(
    'VK_ERROR_EXTENSION_NOT_PRESENT',
    `${absent} is not among the extensions here: ${offered}.${hint}`,
  );
}

export function listExtensions(present: ReadonlyMap<string, number>, layer: string | null) {
  refuseLayer(layer);
  return [...present].map(([extensionName, specVersion]) => ({ extensionName, specVersion }));
}

export const instanceCommands = {
  vkEnumerateInstanceVersion: { run: () => API_VERSION_1_3 },
  vkEnumerateInstanceLayerProperties: { run: () => [] },
  vkEnumerateInstanceExtensionProperties: { run: ({ pLayerName }) => listExtensions(INSTANCE_EXTENSIONS, pLayerName) },
  vkCreateInstance: {
    check: checkCreateInstance,
    run({ pCreateInfo: info }, context) {
      refuseLayer(info.ppEnabledLayerNames[0]);
      refuseAbsentExtensions(info.ppEnabledExtensionNames, INSTANCE_EXTENSIONS);
      if (info.pNext.length > 0) {
        throw new UnsupportedError(
          'Debug messengers are not emulated: violations are thrown, and warnings go to onWarning.',
        );
      }
      return new Instance(context, info.pApplicationInfo?.apiVersion || API_VERSION_1_0, info.ppEnabledExtensionNames);
    },
  },
  vkDestroyInstance: { check: checkDestroyInstance, run: ({ instance }) => void instance?.destroy() },
  vkEnumeratePhysicalDevices: { run: ({ instance }) => instance.physicalDevices },
} satisfies Partial<CommandTable>;

import { OutOfMemory } from '../../gpu/gpu.ts';
import { chained } from '../call/chain.ts';
import type { CommandTable, Struct } from '../call/command.ts';
import { VulkanObject } from '../call/object.ts';
import { ShaderLog } from '../dispatch/shader-log.ts';
import { ResultError } from '../errors.ts';
import { Addresses } from '../identity/addresses.ts';
import { Slots } from '../identity/slots.ts';
import { mappingsOf } from '../memory/mappings.ts';
import type { FeatureName, Properties } from '../profile/profile.ts';
import { Queue } from '../sync/queue.ts';
import { Runner } from '../sync/runner.ts';
import { Scheduler } from '../sync/scheduler.ts';
import { checkCreateDevice, checkDestroyDevice, checkGetDeviceQueue, checkGetDeviceQueue2 } from './device-rules.ts';
import { requestedFeatures } from './features.ts';
import { refuseAbsentExtensions } from './instance.ts';
import type { PhysicalDevice } from './physical-device.ts';

export class Device extends VulkanObject {
  readonly features: ReadonlySet<FeatureName>;
  readonly properties: Properties;
  readonly physicalDeviceCount: number;
  readonly addresses = new Addresses(this);
  readonly slots = new Slots(this);
  /** Queues by family index. */
  readonly queues = new Map<number, readonly Queue[]>();
  readonly scheduler = new Scheduler(this);
  readonly runner = new Runner(this);
  readonly mappings = mappingsOf(this.context);
  readonly shaderLog = new ShaderLog(this.context);
  /** Rises whenever something goes that a descriptor may refer to. */
  resourcesDestroyed = 0;
  /** What the living objects take of the device's limits. */
  readonly inUse = {
    allocations: 0,
    samplerDescriptorBytes: 0n,
    resourceDescriptorBytes: 0n,
    descriptorBytes: 0n,
  };
  private readonly available: ReadonlySet<string>;

  constructor(
    readonly physicalDevice: PhysicalDevice,
    info: Struct<'VkDeviceCreateInfo'>,
  ) {
    super('VkDevice', physicalDevice);
    this.available = new Set([...physicalDevice.baseline, ...info.ppEnabledExtensionNames]);
    this.features = requestedFeatures(info);
    this.properties = this.context.profile.properties;
    this.physicalDeviceCount =
      chained(info, 'VK_STRUCTURE_TYPE_DEVICE_GROUP_DEVICE_CREATE_INFO')?.physicalDeviceCount || 1;
    for (const { queueFamilyIndex, queueCount } of info.pQueueCreateInfos) {
      this.queues.set(
        queueFamilyIndex,
        Array.from({ length: queueCount }, () => new Queue(this, queueFamilyIndex)),
      );
    }
  }

  override get enabled(): ReadonlySet<string> {
    return this.available;
  }

  /** Waits for all that was started, after which mapped memory shows what it wrote. A lack of memory is thrown last. */
  async settle(): Promise<void> {
    const { gpu } = this.context;
    let shortage: OutOfMemory | undefined;
    const goOn = (error: unknown) => {
      if (!(error instanceof OutOfMemory) || gpu.lost.aborted) throw error;
      shortage ??= error;
    };
    await this.runner.drained().catch(goOn);
    await this.shaderLog.collect().catch(goOn);
    await this.mappings.refresh().catch(goOn);
    const untold = gpu.shortages.takeUntold() ?? shortage;
    if (untold) throw untold;
  }

  override destroy(): void {
    this.shaderLog.reporter.destroy();
    super.destroy();
  }

  queueAt(familyIndex: number, index: number): Queue {
    const queue = this.queues.get(familyIndex)?.[index];
    if (!queue) throw new RangeError(`${this} has no queue ${index} in family ${familyIndex}.`);
    return queue;
  }
}

export const deviceCommands = {
  vkCreateDevice: {
    check: checkCreateDevice,
    run({ physicalDevice, pCreateInfo: info }, { profile, gpu }) {
      gpu.throwIfLost();
      refuseAbsentExtensions(info.ppEnabledExtensionNames, profile.extensions);
      const absent = [...requestedFeatures(info)].filter((name) => !profile.features.has(name));
      if (absent.length > 0) {
        throw new ResultError('VK_ERROR_FEATURE_NOT_PRESENT', `the device's profile lacks ${absent.join(', ')}.`);
      }
      return new Device(physicalDevice, info);
    },
  },
  vkDestroyDevice: { check: checkDestroyDevice, run: ({ device }) => void device?.destroy() },
  vkGetDeviceQueue: {
    check: checkGetDeviceQueue,
    run: ({ device, queueFamilyIndex, queueIndex }) => device.queueAt(queueFamilyIndex, queueIndex),
  },
  vkGetDeviceQueue2: {
    check: checkGetDeviceQueue2,
    run: ({ device, pQueueInfo }) => device.queueAt(pQueueInfo.queueFamilyIndex, pQueueInfo.queueIndex),
  },
} satisfies Partial<CommandTable>;

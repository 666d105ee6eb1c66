import type { CommandTable, Struct } from '../call/command.ts';
import { VulkanObject } from '../call/object.ts';
import { ShaderLog } from '../dispatch/shader-log.ts';
import { ResultError } from '../errors.ts';
import { Mappings } from '../memory/mapping.ts';
import type { FeatureName, Properties } from '../profile/profile.ts';
import type { Recording } from '../recording/recording.ts';
import { Queue } from '../sync/queue.ts';
import { Scheduler } from '../sync/scheduler.ts';
import { checkCreateDevice, checkDestroyDevice, checkGetDeviceQueue, checkGetDeviceQueue2 } from './device-rules.ts';
import { requestedFeatures } from './features.ts';
import { refuseAbsentExtensions } from './instance.ts';
import type { PhysicalDevice } from './physical-device.ts';

export class Device extends VulkanObject {
  readonly features: ReadonlySet<FeatureName>;
  readonly properties: Properties;
  /** Queues by family index. */
  readonly queues = new Map<number, readonly Queue[]>();
  readonly scheduler = new Scheduler(this);
  readonly mappings = new Mappings(this.context.gpu);
  readonly shaderLog = new ShaderLog(this.context);
  /** Rises whenever something goes that a descriptor may refer to. */
  resourcesDestroyed = 0;
  /** What the living objects take of the device's limits. */
  readonly inUse = {
    allocations: 0,
    heapBytes: 0n,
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

  /** Starts work on the GPU, which sees what the host has written to mapped memory. */
  run(recorded: Recording['work']): void {
    const work = recorded.flatMap((item) => this.shaderLog.prepare(item));
    if (work.length === 0) return;
    this.mappings.before(work);
    this.context.gpu.run(work);
  }

  /** Waits for all that was started, after which mapped memory shows what it wrote. */
  async settle(): Promise<void> {
    await this.shaderLog.collect();
    await this.mappings.refresh();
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
    run({ physicalDevice, pCreateInfo: info }, { profile }) {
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

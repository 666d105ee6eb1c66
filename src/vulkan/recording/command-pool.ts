import type { VkCommandPoolCreateFlagBits } from '../../registry/generated/names.ts';
import type { CommandTable, Struct } from '../call/command.ts';
import { checkDestroy, DeviceChild } from '../device/device-child.ts';
import { checkFamilyIsCreated } from '../device/device-rules.ts';
import type { Device } from '../device/device.ts';
import { checkFlagFeatures } from '../device/features.ts';
import { QueueFamily } from '../sync/queue-family.ts';
import { CommandBuffer } from './command-buffer.ts';

export class CommandPool extends DeviceChild {
  readonly flags: readonly VkCommandPoolCreateFlagBits[];
  readonly family: QueueFamily;

  constructor(device: Device, info: Struct<'VkCommandPoolCreateInfo'>) {
    super('VkCommandPool', device);
    this.flags = info.flags;
    this.family = new QueueFamily(device.context.profile, info.queueFamilyIndex);
  }

  get commandBuffers(): CommandBuffer[] {
    return [...this.children].filter((child) => child instanceof CommandBuffer);
  }

  override whyInUse(): string | undefined {
    const pending = this.commandBuffers.find((commandBuffer) => commandBuffer.isPending);
    return pending && `its ${pending.describeState()}.`;
  }
}

export const commandPoolCommands = {
  vkCreateCommandPool: {
    *check({ device, pCreateInfo: { queueFamilyIndex, flags } }, call) {
      const at = call.field('pCreateInfo');
      yield* checkFamilyIsCreated(device, queueFamilyIndex, 'VUID-vkCreateCommandPool-queueFamilyIndex-01937', at);
      const gate = [
        'VK_COMMAND_POOL_CREATE_PROTECTED_BIT',
        'protectedMemory',
        'VUID-VkCommandPoolCreateInfo-flags-02860',
      ] as const;
      yield* checkFlagFeatures(device, flags, [gate], at.field('flags'));
    },
    run: ({ device, pCreateInfo }) => new CommandPool(device, pCreateInfo),
  },
  vkDestroyCommandPool: {
    check: ({ commandPool, pAllocator }, at) =>
      checkDestroy(commandPool, pAllocator, at, {
        parameter: 'commandPool',
        inUse: 'VUID-vkDestroyCommandPool-commandPool-00041',
        allocator: {
          missing: 'VUID-vkDestroyCommandPool-commandPool-00042',
          unexpected: 'VUID-vkDestroyCommandPool-commandPool-00043',
        },
      }),
    run: ({ commandPool }) => void commandPool?.destroy(),
  },
  vkResetCommandPool: {
    check: ({ commandPool }, at) =>
      checkDestroy(commandPool, null, at, {
        parameter: 'commandPool',
        inUse: 'VUID-vkResetCommandPool-commandPool-00040',
      }),
    run({ commandPool }) {
      for (const commandBuffer of commandPool.commandBuffers) commandBuffer.reset();
      return 'VK_SUCCESS';
    },
  },
  // A pool holds no memory of its own to give back.
  vkTrimCommandPool: { run: () => undefined },
} satisfies Partial<CommandTable>;

import { chainedAt } from '../call/chain.ts';
import type { CommandTable } from '../call/command.ts';
import { checkDestroy, DeviceChild, IN_FLIGHT } from '../device/device-child.ts';
import { checkNoHandleTypes } from '../memory/sharing-rules.ts';
import type { Device } from '../device/device.ts';
import type { Batch } from './batch.ts';
import { allOf, anyOf, type Goal } from './scheduler.ts';

export class Fence extends DeviceChild implements Goal {
  /** The batch that will signal it. */
  batch?: Batch;

  constructor(
    device: Device,
    public isSignaled: boolean,
  ) {
    super('VkFence', device);
  }

  signal(): void {
    this.batch = undefined;
    this.isSignaled = true;
  }

  reachedBy(): readonly Batch[] | undefined {
    if (this.isSignaled) return [];
    return this.batch?.state === 'started' ? [this.batch] : undefined;
  }

  describe(): string {
    return this.batch ? this.batch.queue.describe() : `${this} is unsignaled and has not been submitted`;
  }

  override whyInUse(): string | undefined {
    return this.batch && `${this} ${IN_FLIGHT}.`;
  }
}

export const fenceCommands = {
  vkCreateFence: {
    *check({ pCreateInfo }, at) {
      for (const [link, here] of chainedAt(
        pCreateInfo,
        'VK_STRUCTURE_TYPE_EXPORT_FENCE_CREATE_INFO',
        at.field('pCreateInfo'),
      )) {
        yield* checkNoHandleTypes(link, 'VUID-VkExportFenceCreateInfo-handleTypes-01446', here);
      }
    },
    run: ({ device, pCreateInfo }) => new Fence(device, pCreateInfo.flags.includes('VK_FENCE_CREATE_SIGNALED_BIT')),
  },
  vkDestroyFence: {
    check: ({ fence, pAllocator }, at) =>
      checkDestroy(fence, pAllocator, at, {
        parameter: 'fence',
        inUse: 'VUID-vkDestroyFence-fence-01120',
        allocator: { missing: 'VUID-vkDestroyFence-fence-01121', unexpected: 'VUID-vkDestroyFence-fence-01122' },
      }),
    run: ({ fence }) => void fence?.destroy(),
  },
  vkResetFences: {
    *check({ pFences }, at) {
      for (const [fence, here] of at.field('pFences').each(pFences)) {
        const why = fence.whyInUse();
        if (why !== undefined) yield here.breaks('VUID-vkResetFences-pFences-01123', why);
      }
    },
    run({ pFences }) {
      for (const fence of pFences) fence.isSignaled = false;
      return 'VK_SUCCESS';
    },
  },
  vkGetFenceStatus: {
    run: async ({ device, fence }) =>
      (await device.scheduler.wait(fence, 0n)) === 'VK_SUCCESS' ? 'VK_SUCCESS' : 'VK_NOT_READY',
  },
  vkWaitForFences: {
    run: ({ device, pFences, waitAll, timeout }) => device.scheduler.wait((waitAll ? allOf : anyOf)(pFences), timeout),
  },
} satisfies Partial<CommandTable>;

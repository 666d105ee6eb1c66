import type { GpuWork } from '../../gpu/work.ts';
import { chained } from '../call/chain.ts';
import type { CommandTable } from '../call/command.ts';
import { DeviceChild, IN_FLIGHT } from '../device/device-child.ts';
import { ResultError, UnsupportedError } from '../errors.ts';
import type { Resource } from '../memory/resource.ts';
import type { OwnershipEvent } from '../sync/ownership.ts';
import { checkBegin, checkEnd, checkExecuteCommands, checkFree, checkReset } from './command-buffer-rules.ts';
import type { CommandPool } from './command-pool.ts';
import { Recording } from './recording.ts';

export class CommandBuffer extends DeviceChild {
  recording = new Recording();
  private stage: 'initial' | 'recording' | 'executable' | 'invalid' = 'initial';
  private invalidCause = '';
  private pendingCount = 0;
  private readonly held = new Set<DeviceChild>();

  constructor(
    readonly pool: CommandPool,
    readonly isSecondary: boolean,
  ) {
    super('VkCommandBuffer', pool.device, pool);
  }

  get isPending(): boolean {
    return this.pendingCount > 0;
  }

  get state() {
    return this.isPending ? 'pending' : this.stage;
  }

  describeState(): string {
    if (this.state === 'invalid') return `${this} is invalid, because ${this.invalidCause}`;
    return this.isPending ? `${this} is pending: it ${IN_FLIGHT}` : `${this} is in the ${this.state} state`;
  }

  /** Records work that reads and writes these resources. */
  record(
    work: GpuWork,
    { reads = [], writes = [] }: { reads?: readonly Resource[]; writes?: readonly Resource[] },
  ): void {
    this.recording.work.push(work);
    for (const resource of reads) this.useResource({ kind: 'read', resource });
    for (const resource of writes) this.useResource({ kind: 'write', resource });
  }

  useResource(event: OwnershipEvent): void {
    const { resource } = event;
    this.use(resource);
    if (resource.binding) this.use(resource.binding.memory);
    if (this.context.profile.queueFamilies.length > 1) this.recording.ownershipEvents.push(event);
  }

  /** From now on, this command buffer is only as valid as `object`. */
  use(object: DeviceChild): void {
    this.recording.used.add(object);
    object.users.add(this);
  }

  /** Keeps `object` in use while this submission is in flight, and no longer. */
  hold(object: DeviceChild): void {
    if (!this.recording.used.has(object)) this.held.add(object);
    object.users.add(this);
  }

  execute(secondary: CommandBuffer): void {
    this.recording.compute.forget();
    // Only a simultaneous-use secondary can be part of two primaries.
    if (!secondary.recording.isSimultaneous) secondary.invalidateUsers(`${secondary} was recorded into ${this}`);
    this.use(secondary);
    this.recording.secondaries.add(secondary);
    this.recording.layouts.append(secondary.recording.layouts, this.recording.work.length);
    for (const work of secondary.recording.work) this.recording.work.push(work);
    for (const event of secondary.recording.ownershipEvents) this.recording.ownershipEvents.push(event);
  }

  begin(flags: Recording['flags'], deviceMask?: number): void {
    this.reset();
    this.recording = new Recording(flags, deviceMask);
    this.stage = 'recording';
  }

  end(): void {
    this.stage = 'executable';
  }

  reset(): void {
    this.invalidateUsers(`${this} was reset`);
    this.forgetRecording();
    this.stage = 'initial';
  }

  invalidate(cause: string): void {
    if (this.stage === 'invalid') return;
    this.stage = 'invalid';
    this.invalidCause = cause;
    this.invalidateUsers(cause);
  }

  submit(): void {
    this.pendingCount++;
    for (const secondary of this.recording.secondaries) secondary.submit();
  }

  retire(): void {
    if (--this.pendingCount === 0) {
      for (const object of this.held) object.users.delete(this);
      this.held.clear();
    }
    if (this.recording.flags.includes('VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT')) {
      this.invalidate(`${this} was recorded for one submission, and has had it`);
    }
    for (const secondary of this.recording.secondaries) secondary.retire();
  }

  override destroy(): void {
    this.forgetRecording();
    super.destroy();
  }

  private forgetRecording(): void {
    for (const object of this.recording.used) object.users.delete(this);
    this.recording = new Recording();
  }
}

/** More than any program needs at once, and few enough to make in a moment. */
const MOST_ALLOCATED_AT_ONCE = 1 << 20;

export const commandBufferCommands = {
  vkAllocateCommandBuffers: {
    *check({ pAllocateInfo: { commandBufferCount } }, at) {
      if (commandBufferCount > 0) return;
      const vuid = 'VUID-vkAllocateCommandBuffers-pAllocateInfo::commandBufferCount-arraylength';
      yield at.field('pAllocateInfo', 'commandBufferCount').breaks(vuid, 'is 0, but must be at least 1.');
    },
    run({ pAllocateInfo: { commandPool, level, commandBufferCount: length } }) {
      if (length > MOST_ALLOCATED_AT_ONCE) {
        throw new ResultError(
          'VK_ERROR_OUT_OF_HOST_MEMORY',
          `one call allocates at most ${MOST_ALLOCATED_AT_ONCE} command buffers.`,
        );
      }
      return Array.from(
        { length },
        () => new CommandBuffer(commandPool, level === 'VK_COMMAND_BUFFER_LEVEL_SECONDARY'),
      );
    },
  },
  vkFreeCommandBuffers: {
    check: checkFree,
    run: ({ pCommandBuffers }) => void pCommandBuffers?.forEach((commandBuffer) => commandBuffer?.destroy()),
  },
  vkBeginCommandBuffer: {
    check: checkBegin,
    run({ commandBuffer, pBeginInfo }) {
      const { flags } = pBeginInfo;
      if (commandBuffer.isSecondary && flags.includes('VK_COMMAND_BUFFER_USAGE_RENDER_PASS_CONTINUE_BIT')) {
        throw new UnsupportedError('Render passes are not emulated.');
      }
      commandBuffer.begin(
        flags,
        chained(pBeginInfo, 'VK_STRUCTURE_TYPE_DEVICE_GROUP_COMMAND_BUFFER_BEGIN_INFO')?.deviceMask,
      );
      return 'VK_SUCCESS';
    },
  },
  vkEndCommandBuffer: {
    check: checkEnd,
    run({ commandBuffer }) {
      commandBuffer.end();
      return 'VK_SUCCESS';
    },
  },
  vkResetCommandBuffer: {
    check: checkReset,
    run({ commandBuffer }) {
      commandBuffer.reset();
      return 'VK_SUCCESS';
    },
  },
  vkCmdExecuteCommands: {
    check: checkExecuteCommands,
    run: ({ commandBuffer, pCommandBuffers }) =>
      void pCommandBuffers.forEach((secondary) => commandBuffer.execute(secondary)),
  },
} satisfies Partial<CommandTable>;

import type { GpuWork } from '../../gpu/work.ts';
import type { VkCommandBufferUsageFlagBits } from '../../registry/generated/names.ts';
import type { DeviceChild } from '../device/device-child.ts';
import { ComputeState } from '../dispatch/compute-state.ts';
import type { OwnershipEvent } from '../sync/ownership.ts';
import type { CommandBuffer } from './command-buffer.ts';

/** Work that depends on how things are when it starts, as a dispatch does on its descriptors. */
export type DeferredWork = () => GpuWork;

/** What a command buffer has recorded since it was last begun. */
export class Recording {
  readonly work: (GpuWork | DeferredWork)[] = [];
  readonly compute = new ComputeState();
  readonly used = new Set<DeviceChild>();
  readonly secondaries = new Set<CommandBuffer>();
  readonly ownershipEvents: OwnershipEvent[] = [];
  /** Debug labels opened less those closed, at the end and at its lowest. */
  labelDepth = 0;
  lowestLabelDepth = 0;

  constructor(readonly flags: readonly VkCommandBufferUsageFlagBits[] = []) {}

  get isSimultaneous(): boolean {
    return this.flags.includes('VK_COMMAND_BUFFER_USAGE_SIMULTANEOUS_USE_BIT');
  }

  changeLabelDepth(change: number): void {
    this.labelDepth += change;
    this.lowestLabelDepth = Math.min(this.lowestLabelDepth, this.labelDepth);
  }
}

import type { HostCopy } from '../../gpu/host-copies.ts';
import type { Span } from '../../gpu/spans.ts';
import type { GpuWork } from '../../gpu/work.ts';
import type { VkCommandBufferUsageFlagBits } from '../../registry/generated/names.ts';
import type { DeviceChild } from '../device/device-child.ts';
import { ComputeState } from '../dispatch/compute-state.ts';
import type { Execution } from '../dispatch/dispatch.ts';
import { RecordedLayouts } from '../sync/image-layouts.ts';
import type { OwnershipEvent } from '../sync/ownership.ts';
import type { CommandBuffer } from './command-buffer.ts';

/** Bytes of a descriptor buffer. */
export interface HostRead {
  readonly copy: HostCopy;
  readonly span: Span;
}

/** Work that depends on how things are when it starts, as a dispatch does on its descriptors. */
export interface DeferredWork {
  /** What the host must know before `prepare`. */
  hostReads(): readonly HostRead[];
  /** `lastObjectId` is that of the newest object when the work was submitted. */
  prepare(lastObjectId: number): { work: GpuWork; execution: Execution };
}

/** What a command buffer has recorded since it was last begun. */
export class Recording {
  readonly work: (GpuWork | DeferredWork)[] = [];
  readonly compute = new ComputeState();
  readonly used = new Set<DeviceChild>();
  readonly secondaries = new Set<CommandBuffer>();
  readonly ownershipEvents: OwnershipEvent[] = [];
  readonly layouts = new RecordedLayouts();
  /** Debug labels opened less those closed, at the end and at its lowest. */
  labelDepth = 0;
  lowestLabelDepth = 0;

  constructor(
    readonly flags: readonly VkCommandBufferUsageFlagBits[] = [],
    /** The physical devices that it was begun for, if not all. */
    readonly deviceMask?: number,
  ) {}

  get isSimultaneous(): boolean {
    return this.flags.includes('VK_COMMAND_BUFFER_USAGE_SIMULTANEOUS_USE_BIT');
  }

  changeLabelDepth(change: number): void {
    this.labelDepth += change;
    this.lowestLabelDepth = Math.min(this.lowestLabelDepth, this.labelDepth);
  }
}

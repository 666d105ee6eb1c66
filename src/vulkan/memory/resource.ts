import type { ByteRange } from '../../gpu/memory.ts';
import { requirementsWith, type Origin } from '../collection/origin.ts';
import { DeviceChild } from '../device/device-child.ts';
import type { Device } from '../device/device.ts';
import type { Ownership } from '../sync/ownership.ts';
import type { DeviceMemory } from './memory.ts';
import type { Sharing } from './sharing-rules.ts';

/** A window on device memory: a buffer, an image or a tensor. */
export abstract class Resource extends DeviceChild {
  readonly requirements: ReturnType<typeof requirementsWith>;
  /** The queue families that share it, or nothing if one at a time owns it. */
  readonly concurrentFamilies?: readonly number[];
  binding?: { readonly memory: DeviceMemory; readonly offset: bigint };
  ownership: Ownership = {};

  constructor(
    type: string,
    device: Device,
    readonly size: bigint,
    { sharingMode, pQueueFamilyIndices }: Sharing,
    /** The buffer of a collection that it was created for. */
    readonly origin?: Origin,
  ) {
    super(type, device);
    this.requirements = requirementsWith(origin, size);
    if (sharingMode === 'VK_SHARING_MODE_CONCURRENT') this.concurrentFamilies = pQueueFamilyIndices ?? [];
  }

  bind(memory: DeviceMemory, offset: bigint): void {
    this.binding = { memory, offset };
  }

  /** Where some of its bytes are on the GPU. The rules have made sure that it is bound and that they fit. */
  bytes(offset = 0n, size = this.size - offset): ByteRange {
    if (!this.binding) throw new Error(`${this} is not bound.`);
    return {
      allocation: this.binding.memory.allocation,
      offset: Number(this.binding.offset + offset),
      size: Number(size),
    };
  }
}

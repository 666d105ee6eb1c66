import type { VulkanObject } from '../call/object.ts';
import { DeviceChild } from '../device/device-child.ts';
import { Buffer } from '../memory/buffer.ts';
import { DeviceMemory } from '../memory/memory.ts';

/** What the device chose for an object when it made it. */
export interface Identity {
  readonly address?: bigint;
  readonly slot?: number;
}

/**
 * For `Context.pinned`, by which the library's own tools replay objects that have no capture-replay flag. A buffer
 * without one has no identity of its own: its address follows from its memory's.
 */
export function identityOf(object: VulkanObject): Identity | undefined {
  if (object instanceof DeviceMemory) return { address: object.address };
  if (object instanceof Buffer)
    return object.opaqueAddress === undefined ? undefined : { address: object.opaqueAddress };
  const slot = object instanceof DeviceChild ? object.device.slots.of(object) : undefined;
  return slot === undefined ? undefined : { slot };
}

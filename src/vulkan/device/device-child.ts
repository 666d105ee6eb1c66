import { checkSameAllocator, type Allocator } from '../call/allocator-rules.ts';
import { VulkanObject } from '../call/object.ts';
import type { Findings, Path } from '../call/path.ts';
import type { CommandBuffer } from '../recording/command-buffer.ts';
import type { Device } from './device.ts';

export const IN_FLIGHT = 'has been submitted and not yet waited for';

export abstract class DeviceChild extends VulkanObject {
  /** The command buffers that have recorded a use of this object. */
  readonly users = new Set<CommandBuffer>();

  constructor(
    type: string,
    readonly device: Device,
    parent: VulkanObject = device,
  ) {
    super(type, parent);
  }

  /** Says which submitted work still needs this object, if any does. */
  whyInUse(): string | undefined {
    for (const user of this.users) if (user.isPending) return `${this} is used by ${user}, which ${IN_FLIGHT}.`;
    return undefined;
  }

  override destroy(): void {
    this.invalidateUsers(`${this} was destroyed`);
    this.device.resourcesDestroyed++;
    this.device.slots.release(this);
    super.destroy();
  }

  protected invalidateUsers(cause: string): void {
    for (const user of this.users) user.invalidate(cause);
    this.users.clear();
  }
}

/** The rules that every vkDestroy command has, each under IDs of its own. */
export function* checkDestroy(
  object: DeviceChild | null,
  allocator: Allocator | null,
  at: Path,
  rules: { parameter: string; inUse: string; allocator?: { missing: string; unexpected: string } },
): Findings {
  if (!object) return;
  const why = object.whyInUse();
  if (why !== undefined) yield at.field(rules.parameter).breaks(rules.inUse, why);
  if (rules.allocator) yield* checkSameAllocator(object, allocator, at, rules.allocator);
}

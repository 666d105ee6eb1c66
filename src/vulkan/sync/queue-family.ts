import type { Profile } from '../profile/profile.ts';

export const QUEUE_FAMILY_IGNORED = 0xffff_ffff;
export const QUEUE_FAMILY_EXTERNAL = 0xffff_fffe;
export const QUEUE_FAMILY_FOREIGN = 0xffff_fffd;

export class QueueFamily {
  private readonly capabilities: ReadonlySet<string>;

  constructor(
    profile: Profile,
    readonly index: number,
  ) {
    const flags = profile.queueFamilies[index]?.queueFlags ?? [];
    // Graphics and compute imply transfer, whether or not a family says so.
    const impliesTransfer = flags.includes('VK_QUEUE_GRAPHICS_BIT') || flags.includes('VK_QUEUE_COMPUTE_BIT');
    this.capabilities = new Set([...flags, ...(impliesTransfer ? ['VK_QUEUE_TRANSFER_BIT'] : [])]);
  }

  /** Whether it has at least one of these capabilities. */
  canDo(capabilities: readonly string[]): boolean {
    return capabilities.some((capability) => this.capabilities.has(capability));
  }
}

export function describeFamily(index: number): string {
  if (index === QUEUE_FAMILY_IGNORED) return 'VK_QUEUE_FAMILY_IGNORED';
  return index === QUEUE_FAMILY_EXTERNAL ? 'VK_QUEUE_FAMILY_EXTERNAL' : `${index}`;
}

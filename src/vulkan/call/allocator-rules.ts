// The host never allocates through a program's callbacks, as the specification permits, but their rules hold.
import type { Struct } from './command.ts';
import type { VulkanObject } from './object.ts';
import type { Findings, Path } from './path.ts';

export type Allocator = Struct<'VkAllocationCallbacks'>;

const REQUIRED_CALLBACKS = [
  ['pfnAllocation', 'VUID-VkAllocationCallbacks-pfnAllocation-00632'],
  ['pfnReallocation', 'VUID-VkAllocationCallbacks-pfnReallocation-00633'],
  ['pfnFree', 'VUID-VkAllocationCallbacks-pfnFree-00634'],
] as const;

export function* checkAllocator(allocator: Allocator, at: Path): Findings {
  for (const [name, vuid] of REQUIRED_CALLBACKS) {
    if (!allocator[name]) yield at.field(name).breaks(vuid, 'is NULL, but must be a function.');
  }
  if (!allocator.pfnInternalAllocation !== !allocator.pfnInternalFree) {
    const message = 'pfnInternalAllocation and pfnInternalFree must be given together.';
    yield at.breaks('VUID-VkAllocationCallbacks-pfnInternalAllocation-00635', message);
  }
}

export function* checkSameAllocator(
  object: VulkanObject | null,
  allocator: Allocator | null,
  at: Path,
  vuids: { missing: string; unexpected: string },
): Findings {
  if (!object) return;
  if (object.hasAllocator && !allocator) {
    yield at.field('pAllocator').breaks(vuids.missing, `is NULL, but ${object} was created with callbacks.`);
  }
  if (!object.hasAllocator && allocator) {
    yield at.field('pAllocator').breaks(vuids.unexpected, `is given, but ${object} was created without callbacks.`);
  }
}

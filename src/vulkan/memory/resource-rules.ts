import type { VkMemoryAllocateFlagBits } from '../../registry/generated/names.ts';
import type { Findings, Path } from '../call/path.ts';
import type { DeviceMemory } from './memory.ts';
import { checkMultiple, checkOffsetInside, checkSizeFits } from './range-rules.ts';
import type { Resource } from './resource.ts';

export interface BindRequest {
  readonly memory: DeviceMemory;
  readonly memoryOffset: bigint;
}

export interface BindRules {
  readonly member: string;
  readonly boundAlready: string;
  readonly offsetInside: string;
  readonly alignment: string;
  readonly sizeFits: string;
  readonly dedication: string;
}

/** `earlier` holds the resources that the same call has already listed, and gains this one. */
export function* checkBind(
  resource: Resource,
  request: BindRequest,
  earlier: Set<Resource>,
  rules: BindRules,
  at: Path,
): Findings {
  const { memory, memoryOffset } = request;
  const { size, alignment } = resource.requirements;
  if (resource.binding || earlier.has(resource)) {
    const how = resource.binding ? `to ${resource.binding.memory}` : 'earlier in this call';
    yield at.field(rules.member).breaks(rules.boundAlready, `${resource} was already bound ${how}.`);
  }
  earlier.add(resource);
  const offsetAt = at.field('memoryOffset');
  yield* checkOffsetInside(memory, memoryOffset, rules.offsetInside, offsetAt);
  yield* checkMultiple(memoryOffset, alignment, rules.alignment, offsetAt, 'the required alignment');
  yield* checkSizeFits(memory, memoryOffset, size, rules.sizeFits, at.field('memory'));
  if (memory.dedicatedTo && memory.dedicatedTo !== resource) {
    const isSameKind = memory.dedicatedTo.handle.type === resource.handle.type;
    const vuid = isSameKind ? rules.dedication : 'UNASSIGNED-VkMemoryDedicatedAllocateInfo-other-resource';
    yield at.field('memory').breaks(vuid, `${memory} is dedicated to ${memory.dedicatedTo}, not to ${resource}.`);
  } else if (memory.dedicatedTo && memoryOffset !== 0n) {
    yield offsetAt.breaks(rules.dedication, `is ${memoryOffset}, but must be 0 in dedicated memory.`);
  }
  const { addresses, slots } = resource.device;
  if ((addresses.isReplayed(resource) || slots.isReplayed(resource)) && !addresses.isReplayed(memory)) {
    const message = `${resource} is replayed, but ${memory} was not allocated at an opaque capture address. Other drivers would give it another address and other descriptors.`;
    yield at.field('memory').warns('WARNING-replay-into-fresh-memory', message);
  }
}

export function* checkMemoryFlag(
  memory: DeviceMemory,
  bit: VkMemoryAllocateFlagBits,
  cause: string,
  vuid: string,
  at: Path,
): Findings {
  if (!memory.flags.includes(bit))
    yield at.field('memory').breaks(vuid, `${cause} needs memory allocated with ${bit}, and ${memory} was not.`);
}

export function* checkBound(resource: Resource, vuid: string, at: Path): Findings {
  const memory = resource.binding?.memory;
  if (!memory) yield at.breaks(vuid, `${resource} is not bound to memory.`);
  else if (!memory.alive) yield at.breaks(vuid, `${resource} was bound to ${memory}, which has been freed.`);
}

export function* checkUsage<Bit extends string>(
  resource: Resource & { readonly usage: readonly Bit[] },
  bit: NoInfer<Bit>,
  vuid: string,
  at: Path,
): Findings {
  if (!resource.usage.includes(bit))
    yield at.breaks(vuid, `${resource} needs ${bit}, but its usage is ${resource.usage.join(', ')}.`);
}

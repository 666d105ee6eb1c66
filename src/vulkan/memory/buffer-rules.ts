import type { VkBufferCreateFlagBits } from '../../registry/generated/names.ts';
import { chainedAt } from '../call/chain.ts';
import type { Args, Struct } from '../call/command.ts';
import type { Findings, Path } from '../call/path.ts';
import { checkBufferOrigin, checkImported } from '../collection/origin-rules.ts';
import { checkBindIndices } from '../device/device-group-rules.ts';
import type { Device } from '../device/device.ts';
import { checkFeature, checkFlagFeatures, type FlagGate } from '../device/features.ts';
import type { Buffer } from './buffer.ts';
import { checkOpaqueDataFlag } from './opaque-capture.ts';
import { checkBind, checkMemoryFlag, type BindRequest } from './resource-rules.ts';
import type { Resource } from './resource.ts';
import { checkNoHandleTypes, checkSharing } from './sharing-rules.ts';

type CreateInfo = Struct<'VkBufferCreateInfo'>;

const ADDRESS_REPLAY = 'VK_BUFFER_CREATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT';
const DESCRIPTOR_REPLAY = 'VK_BUFFER_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_EXT';
export const HOLDS_SAMPLERS = 'VK_BUFFER_USAGE_SAMPLER_DESCRIPTOR_BUFFER_BIT_EXT';
export const HOLDS_RESOURCES = 'VK_BUFFER_USAGE_RESOURCE_DESCRIPTOR_BUFFER_BIT_EXT';
const HOLDS_PUSHED = 'VK_BUFFER_USAGE_PUSH_DESCRIPTORS_DESCRIPTOR_BUFFER_BIT_EXT';

const FLAG_GATES: readonly FlagGate<VkBufferCreateFlagBits>[] = [
  ['VK_BUFFER_CREATE_SPARSE_BINDING_BIT', 'sparseBinding', 'VUID-VkBufferCreateInfo-flags-00915'],
  ['VK_BUFFER_CREATE_SPARSE_RESIDENCY_BIT', 'sparseResidencyBuffer', 'VUID-VkBufferCreateInfo-flags-00916'],
  ['VK_BUFFER_CREATE_SPARSE_ALIASED_BIT', 'sparseResidencyAliased', 'VUID-VkBufferCreateInfo-flags-00917'],
  ['VK_BUFFER_CREATE_PROTECTED_BIT', 'protectedMemory', 'VUID-VkBufferCreateInfo-flags-01887'],
  [ADDRESS_REPLAY, 'bufferDeviceAddressCaptureReplay', 'VUID-VkBufferCreateInfo-flags-03338'],
  [DESCRIPTOR_REPLAY, 'descriptorBufferCaptureReplay', 'VUID-VkBufferCreateInfo-flags-08099'],
];

export function* checkCreateBuffer({ device, pCreateInfo }: Args<'vkCreateBuffer'>, at: Path): Findings {
  const isOfUse = (flag: string) => /_(TRANSFER|COMPUTE|GRAPHICS)_BIT$/.test(flag);
  if (!device.context.profile.queueFamilies.some(({ queueFlags }) => queueFlags.some(isOfUse))) {
    yield at.field('device').breaks('VUID-vkCreateBuffer-device-09664', 'has no queue family that can use a buffer.');
  }
  yield* checkBufferCreateInfo(device, pCreateInfo, at.field('pCreateInfo'));
  yield* checkBufferOrigin(pCreateInfo, at.field('pCreateInfo'));
}

export function* checkBufferCreateInfo(device: Device, info: CreateInfo, at: Path): Findings {
  const { maxBufferSize } = device.properties;
  if (info.size === 0n)
    yield at.field('size').breaks('VUID-VkBufferCreateInfo-size-00912', 'is 0, but must be at least 1.');
  if (info.size > maxBufferSize) {
    yield at
      .field('size')
      .breaks('VUID-VkBufferCreateInfo-size-06409', `is ${info.size}, but maxBufferSize is ${maxBufferSize}.`);
  }
  for (const { vuid, message } of at.field('usage').release()) {
    const isZero = vuid.endsWith('requiredbitmask');
    yield at
      .field('usage')
      .breaks(isZero ? 'VUID-VkBufferCreateInfo-None-09500' : 'VUID-VkBufferCreateInfo-None-09499', message);
  }
  const sharingRules = {
    pointer: 'VUID-VkBufferCreateInfo-sharingMode-00913',
    count: 'VUID-VkBufferCreateInfo-sharingMode-00914',
    indices: 'VUID-VkBufferCreateInfo-sharingMode-01419',
  };
  yield* checkSharing(device, info, sharingRules, at);
  yield* checkFlags(device, info.flags, at.field('flags'));
  yield* checkProtectedUsage(info, at.field('usage'));
  yield* checkDescriptorUsage(device, info, at.field('usage'));
  yield* checkOpaqueDataFlag(info, DESCRIPTOR_REPLAY, 'VUID-VkBufferCreateInfo-pNext-08100', at);
  for (const [link, here] of chainedAt(info, 'VK_STRUCTURE_TYPE_EXTERNAL_MEMORY_BUFFER_CREATE_INFO', at)) {
    yield* checkNoHandleTypes(link, 'VUID-VkBufferCreateInfo-pNext-00920', here);
  }
  for (const [link, here] of chainedAt(info, 'VK_STRUCTURE_TYPE_BUFFER_OPAQUE_CAPTURE_ADDRESS_CREATE_INFO', at)) {
    if (link.opaqueCaptureAddress === 0n || info.flags.includes(ADDRESS_REPLAY)) continue;
    yield here
      .field('opaqueCaptureAddress')
      .breaks('VUID-VkBufferCreateInfo-opaqueCaptureAddress-03337', `needs ${ADDRESS_REPLAY} in flags.`);
  }
}

function* checkFlags(device: Device, flags: CreateInfo['flags'], at: Path): Findings {
  yield* checkFlagFeatures(device, flags, FLAG_GATES, at);
  const sparse = flags.find((bit) => bit.includes('SPARSE'));
  if (sparse && !flags.includes('VK_BUFFER_CREATE_SPARSE_BINDING_BIT')) {
    yield at.breaks('VUID-VkBufferCreateInfo-flags-00918', `${sparse} needs VK_BUFFER_CREATE_SPARSE_BINDING_BIT too.`);
  }
  if (sparse && flags.includes('VK_BUFFER_CREATE_PROTECTED_BIT')) {
    yield at.breaks('VUID-VkBufferCreateInfo-None-01888', 'a buffer cannot be both sparse and protected.');
  }
}

function* checkProtectedUsage({ flags, usage }: CreateInfo, at: Path): Findings {
  if (!flags.includes('VK_BUFFER_CREATE_PROTECTED_BIT')) return;
  for (const bit of usage.filter((bit) => !/_USAGE_(TRANSFER|UNIFORM|STORAGE|SHADER_DEVICE_ADDRESS)_/.test(bit))) {
    yield at.breaks('VUID-VkBufferCreateInfo-flags-09641', `a protected buffer cannot have ${bit}.`);
  }
}

function* checkDescriptorUsage(device: Device, { usage, size }: CreateInfo, at: Path): Findings {
  const { inUse, properties } = device;
  const spaces = [
    [
      HOLDS_SAMPLERS,
      inUse.samplerDescriptorBytes,
      'samplerDescriptorBufferAddressSpaceSize',
      'VUID-VkBufferCreateInfo-usage-08097',
    ],
    [
      HOLDS_RESOURCES,
      inUse.resourceDescriptorBytes,
      'resourceDescriptorBufferAddressSpaceSize',
      'VUID-VkBufferCreateInfo-usage-08098',
    ],
  ] as const;
  for (const [bit, takenOfKind, limitOfKind, vuid] of spaces) {
    if (!usage.includes(bit)) continue;
    for (const [taken, limit] of [
      [takenOfKind, limitOfKind],
      [inUse.descriptorBytes, 'descriptorBufferAddressSpaceSize'],
    ] as const) {
      if (taken + size > properties[limit])
        yield at.breaks(vuid, `${size} bytes more than the ${taken} in use exceed ${limit}, ${properties[limit]}.`);
    }
  }
  if (!usage.includes(HOLDS_PUSHED)) return;
  yield* checkFeature(
    device,
    'descriptorBufferPushDescriptors',
    'VUID-VkBufferCreateInfo-usage-08101',
    at,
    HOLDS_PUSHED,
  );
  if (properties.bufferlessPushDescriptors) {
    yield at.breaks(
      'VUID-VkBufferCreateInfo-usage-08102',
      `${HOLDS_PUSHED} is not allowed, as bufferlessPushDescriptors is true.`,
    );
  }
  if (!usage.includes(HOLDS_SAMPLERS) && !usage.includes(HOLDS_RESOURCES)) {
    yield at.breaks(
      'VUID-VkBufferCreateInfo-usage-08103',
      `${HOLDS_PUSHED} needs ${HOLDS_RESOURCES} or ${HOLDS_SAMPLERS} too.`,
    );
  }
}

/** The two bind commands have the same rules, under the same numbers. */
function* checkBufferBind(
  owner: 'vkBindBufferMemory' | 'VkBindBufferMemoryInfo',
  request: BindRequest & { buffer: Buffer },
  earlier: Set<Resource>,
  at: Path,
): Findings {
  const { buffer, memory } = request;
  const rules = {
    member: 'buffer',
    boundAlready: `VUID-${owner}-buffer-07459`,
    offsetInside: `VUID-${owner}-memoryOffset-01031`,
    alignment: `VUID-${owner}-None-10739`,
    sizeFits: `VUID-${owner}-None-10741`,
    dedication: `VUID-${owner}-memory-01508`,
  };
  yield* checkBind(buffer, request, earlier, rules, at);
  yield* checkImported(buffer, memory, `VUID-${owner}-buffer-06408`, at);
  const address = 'VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_BIT';
  const replay = 'VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT';
  const addressUsage = 'VK_BUFFER_USAGE_SHADER_DEVICE_ADDRESS_BIT';
  if (buffer.device.features.has('bufferDeviceAddress') && buffer.usage.includes(addressUsage)) {
    yield* checkMemoryFlag(memory, address, addressUsage, `VUID-${owner}-bufferDeviceAddress-03339`, at);
  }
  // The rule's text names only the first flag. The Khronos layer reports it for the second, beside 09201.
  const replayFlag = ([ADDRESS_REPLAY, DESCRIPTOR_REPLAY] as const).find((flag) => buffer.flags.includes(flag));
  if (replayFlag) {
    yield* checkMemoryFlag(memory, replay, replayFlag, `VUID-${owner}-bufferDeviceAddressCaptureReplay-09200`, at);
  }
  if (buffer.flags.includes(DESCRIPTOR_REPLAY)) {
    yield* checkMemoryFlag(memory, address, DESCRIPTOR_REPLAY, `VUID-${owner}-descriptorBufferCaptureReplay-08112`, at);
    yield* checkMemoryFlag(memory, replay, DESCRIPTOR_REPLAY, `VUID-${owner}-buffer-09201`, at);
  }
}

export function checkBindBufferMemory(request: Args<'vkBindBufferMemory'>, at: Path): Findings {
  return checkBufferBind('vkBindBufferMemory', request, new Set(), at);
}

export function* checkBindBufferMemory2({ pBindInfos }: Args<'vkBindBufferMemory2'>, call: Path): Findings {
  const earlier = new Set<Resource>();
  for (const [request, at] of call.field('pBindInfos').each(pBindInfos)) {
    yield* checkBufferBind('VkBindBufferMemoryInfo', request, earlier, at);
    for (const [group, here] of chainedAt(request, 'VK_STRUCTURE_TYPE_BIND_BUFFER_MEMORY_DEVICE_GROUP_INFO', at)) {
      const vuids = {
        count: 'VUID-VkBindBufferMemoryDeviceGroupInfo-deviceIndexCount-01606',
        indices: 'VUID-VkBindBufferMemoryDeviceGroupInfo-pDeviceIndices-01607',
      };
      yield* checkBindIndices(request.buffer.device, group, vuids, here);
    }
  }
}

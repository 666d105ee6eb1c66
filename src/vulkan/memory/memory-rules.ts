import { chained, chainedAt } from '../call/chain.ts';
import type { Args, Struct } from '../call/command.ts';
import type { Findings, Path } from '../call/path.ts';
import { checkImport } from '../collection/origin-rules.ts';
import { IMPORT } from '../collection/origin.ts';
import { checkGroupMask } from '../device/device-group-rules.ts';
import type { Device } from '../device/device.ts';
import { checkFlagFeatures } from '../device/features.ts';
import { HEAP_SIZE, MEMORY_PROPERTIES, WHOLE_SIZE } from './memory-types.ts';
import { checkMultiple, checkOffsetInside, checkSizeOrWhole } from './range-rules.ts';
import { checkNoHandleTypes } from './sharing-rules.ts';

type AllocateInfo = Struct<'VkMemoryAllocateInfo'>;

export function* checkAllocateMemory({ device, pAllocateInfo: info }: Args<'vkAllocateMemory'>, call: Path): Findings {
  const at = call.field('pAllocateInfo');
  const sizeAt = at.field('allocationSize');
  if (info.allocationSize === 0n && !chained(info, IMPORT)) {
    const isExport = chained(info, 'VK_STRUCTURE_TYPE_EXPORT_MEMORY_ALLOCATE_INFO')?.handleTypes.length;
    const vuid = isExport
      ? 'VUID-VkMemoryAllocateInfo-allocationSize-07899'
      : 'VUID-VkMemoryAllocateInfo-allocationSize-07897';
    yield sizeAt.breaks(vuid, 'is 0, but must be at least 1.');
  }
  if (info.memoryTypeIndex >= MEMORY_PROPERTIES.memoryTypeCount) {
    const message = `is ${info.memoryTypeIndex}, but the last memory type is ${MEMORY_PROPERTIES.memoryTypeCount - 1}.`;
    yield at.field('memoryTypeIndex').breaks('VUID-vkAllocateMemory-pAllocateInfo-01714', message);
  } else if (info.allocationSize > HEAP_SIZE) {
    yield sizeAt.breaks(
      'VUID-vkAllocateMemory-pAllocateInfo-01713',
      `is ${info.allocationSize}, but the heap has ${HEAP_SIZE} bytes.`,
    );
    // On its own this is no fault of the program's: the allocation fails.
    const limit = device.properties.maxMemoryAllocationSize;
    if (info.allocationSize > limit)
      yield sizeAt.breaks(
        'UNASSIGNED-vkAllocateMemory-maxMemoryAllocationSize',
        `is also past maxMemoryAllocationSize, ${limit}.`,
      );
  }
  const { maxMemoryAllocationCount } = device.properties;
  if (device.inUse.allocations >= maxMemoryAllocationCount) {
    const message = `${device} already has maxMemoryAllocationCount, ${maxMemoryAllocationCount}, allocations.`;
    yield call.breaks('VUID-vkAllocateMemory-maxMemoryAllocationCount-04101', message);
  }
  for (const [link, here] of chainedAt(info, 'VK_STRUCTURE_TYPE_EXPORT_MEMORY_ALLOCATE_INFO', at)) {
    yield* checkNoHandleTypes(link, 'VUID-VkExportMemoryAllocateInfo-handleTypes-09860', here);
  }
  yield* checkAllocateFlags(device, info, at);
  yield* checkDedication(info, at);
  yield* checkImport(info, at);
}

function* checkAllocateFlags(device: Device, info: AllocateInfo, at: Path): Findings {
  for (const [{ flags, deviceMask }, here] of chainedAt(info, 'VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_FLAGS_INFO', at)) {
    const gates = [
      [
        'VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT',
        'bufferDeviceAddressCaptureReplay',
        'VUID-VkMemoryAllocateInfo-flags-03330',
      ],
      ['VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_BIT', 'bufferDeviceAddress', 'VUID-VkMemoryAllocateInfo-flags-03331'],
    ] as const;
    yield* checkFlagFeatures(device, flags, gates, here.field('flags'));
    if (!flags.includes('VK_MEMORY_ALLOCATE_DEVICE_MASK_BIT')) continue;
    const vuids = {
      valid: 'VUID-VkMemoryAllocateFlagsInfo-deviceMask-00675',
      nonZero: 'VUID-VkMemoryAllocateFlagsInfo-deviceMask-00676',
    };
    yield* checkGroupMask(device, deviceMask, vuids, here.field('deviceMask'));
  }
  const flags = chained(info, 'VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_FLAGS_INFO')?.flags ?? [];
  for (const [link, here] of chainedAt(info, 'VK_STRUCTURE_TYPE_MEMORY_OPAQUE_CAPTURE_ADDRESS_ALLOCATE_INFO', at)) {
    if (link.opaqueCaptureAddress === 0n || flags.includes('VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT'))
      continue;
    const message = 'needs VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT in VkMemoryAllocateFlagsInfo.';
    yield here.field('opaqueCaptureAddress').breaks('VUID-VkMemoryAllocateInfo-opaqueCaptureAddress-03329', message);
  }
}

function* checkDedication(info: AllocateInfo, at: Path): Findings {
  const size = info.allocationSize;
  const tensor = chained(info, 'VK_STRUCTURE_TYPE_MEMORY_DEDICATED_ALLOCATE_INFO_TENSOR_ARM')?.tensor;
  if (tensor && size !== tensor.requirements.size) {
    const message = `is ${size}, but memory dedicated to ${tensor} must have exactly its ${tensor.requirements.size} bytes.`;
    yield at
      .field('allocationSize')
      .breaks('VUID-VkMemoryDedicatedAllocateInfoTensorARM-allocationSize-09710', message);
  }
  for (const [{ buffer, image }, here] of chainedAt(info, 'VK_STRUCTURE_TYPE_MEMORY_DEDICATED_ALLOCATE_INFO', at)) {
    if (buffer && image)
      yield here.breaks('VUID-VkMemoryDedicatedAllocateInfo-image-01432', `names both ${image} and ${buffer}.`);
    const resources = [
      [buffer, 'VUID-VkMemoryDedicatedAllocateInfo-buffer-02965'],
      [image, 'VUID-VkMemoryDedicatedAllocateInfo-image-02964'],
    ] as const;
    for (const [resource, vuid] of resources) {
      if (!resource || size >= resource.requirements.size) continue;
      const message = `is ${size}, but memory dedicated to ${resource} needs ${resource.requirements.size} bytes.`;
      yield at.field('allocationSize').breaks(vuid, message);
    }
  }
}

export function* checkMapMemory({ memory, offset, size }: Args<'vkMapMemory'>, at: Path): Findings {
  if (memory.mapping) yield at.field('memory').breaks('VUID-vkMapMemory-memory-00678', `${memory} is already mapped.`);
  if (!memory.isHostVisible) {
    yield at
      .field('memory')
      .breaks('VUID-vkMapMemory-memory-00682', `the memory type of ${memory} is not host-visible.`);
  }
  yield* checkOffsetInside(memory, offset, 'VUID-vkMapMemory-offset-00679', at.field('offset'));
  const vuids = { zero: 'VUID-vkMapMemory-size-00680', fits: 'VUID-vkMapMemory-size-00681' };
  yield* checkSizeOrWhole(memory, offset, size, vuids, at.field('size'));
}

export function* checkUnmapMemory({ memory }: Args<'vkUnmapMemory'>, at: Path): Findings {
  if (!memory.mapping) yield at.field('memory').breaks('VUID-vkUnmapMemory-memory-00689', `${memory} is not mapped.`);
}

export function* checkMappedRanges({ device, pMemoryRanges }: Args<'vkFlushMappedMemoryRanges'>, call: Path): Findings {
  const atom = device.properties.nonCoherentAtomSize;
  for (const [{ memory, offset, size }, at] of call.field('pMemoryRanges').each(pMemoryRanges)) {
    yield* checkMultiple(
      offset,
      atom,
      'VUID-VkMappedMemoryRange-offset-00687',
      at.field('offset'),
      'nonCoherentAtomSize',
    );
    if (size !== WHOLE_SIZE && offset + size !== memory.size) {
      yield* checkMultiple(size, atom, 'VUID-VkMappedMemoryRange-size-01390', at.field('size'), 'nonCoherentAtomSize');
    }
    if (!memory.mapping) {
      yield at.field('memory').breaks('VUID-VkMappedMemoryRange-memory-00684', `${memory} is not mapped.`);
      if (size !== WHOLE_SIZE) yield at.breaks('VUID-VkMappedMemoryRange-size-00685', 'no mapping holds this range.');
      continue;
    }
    const start = BigInt(memory.mapping.range.offset);
    const end = start + BigInt(memory.mapping.range.size);
    const mapped = `the mapping, which goes from ${start} to ${end}`;
    if (size !== WHOLE_SIZE) {
      if (offset >= start && offset + size <= end) continue;
      yield at.breaks(
        'VUID-VkMappedMemoryRange-size-00685',
        `bytes ${offset} to ${offset + size} are not all in ${mapped}.`,
      );
      continue;
    }
    if (offset < start || offset >= end)
      yield at.field('offset').breaks('VUID-VkMappedMemoryRange-size-00686', `${offset} is not in ${mapped}.`);
    if (end !== memory.size && atom !== 0n && end % atom !== 0n) {
      const message = `is VK_WHOLE_SIZE, but ${mapped}, ends neither with the memory nor at a multiple of nonCoherentAtomSize, ${atom}.`;
      yield at.field('size').breaks('VUID-VkMappedMemoryRange-size-01389', message);
    }
  }
}

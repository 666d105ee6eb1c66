import type { Allocation } from '../../gpu/memory.ts';
import type { VkMemoryAllocateFlagBits } from '../../registry/generated/names.ts';
import { chained } from '../call/chain.ts';
import type { CommandTable, Struct } from '../call/command.ts';
import { importedBy } from '../collection/origin.ts';
import type { SharedMemory } from '../collection/shared-memory.ts';
import { checkDestroy, DeviceChild } from '../device/device-child.ts';
import type { Device } from '../device/device.ts';
import { UnsupportedError } from '../errors.ts';
import { heapOf, tooLarge } from './heap.ts';
import { fillWithJunk } from './junk.ts';
import type { Mapping } from './mapping.ts';
import { checkAllocateMemory, checkMapMemory, checkMappedRanges, checkUnmapMemory } from './memory-rules.ts';
import { MEMORY_PROPERTIES, WHOLE_SIZE } from './memory-types.ts';
import type { Resource } from './resource.ts';

type AllocateInfo = Struct<'VkMemoryAllocateInfo'>;

export class DeviceMemory extends DeviceChild {
  readonly size: bigint;
  readonly isHostVisible: boolean;
  readonly flags: readonly VkMemoryAllocateFlagBits[];
  readonly dedicatedTo?: Resource;
  readonly allocation: Allocation;
  readonly address: bigint;
  /** The buffer of a collection, whose allocation other memory may have too. */
  readonly imported?: SharedMemory;

  constructor(device: Device, info: AllocateInfo) {
    const claim = device.addresses.reserveMemory(info);
    const imported = importedBy(info);
    const allocation = imported?.hold() ?? allocate(device, info.allocationSize);
    super('VkDeviceMemory', device);
    this.allocation = allocation;
    if (!imported) allocation.owner = this;
    this.imported = imported;
    this.address = claim.assign(this);
    this.size = info.allocationSize;
    const properties: readonly string[] = MEMORY_PROPERTIES.memoryTypes[info.memoryTypeIndex]?.propertyFlags ?? [];
    this.isHostVisible = properties.includes('VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT');
    this.flags = chained(info, 'VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_FLAGS_INFO')?.flags ?? [];
    const dedication = chained(info, 'VK_STRUCTURE_TYPE_MEMORY_DEDICATED_ALLOCATE_INFO');
    this.dedicatedTo =
      chained(info, 'VK_STRUCTURE_TYPE_MEMORY_DEDICATED_ALLOCATE_INFO_TENSOR_ARM')?.tensor ??
      dedication?.buffer ??
      dedication?.image ??
      undefined;
    device.inUse.allocations++;
  }

  get mapping(): Mapping | undefined {
    return this.device.mappings.of(this);
  }

  override destroy(): void {
    this.device.mappings.close(this, { keepChanges: this.imported !== undefined });
    this.device.addresses.releaseMemory(this);
    if (this.imported) this.imported.release();
    else heapOf(this.context).release(this.allocation);
    this.device.inUse.allocations--;
    super.destroy();
  }
}

function allocate(device: Device, size: bigint): Allocation {
  const { maxMemoryAllocationSize } = device.properties;
  if (size > maxMemoryAllocationSize) throw tooLarge(size, `maxMemoryAllocationSize, ${maxMemoryAllocationSize}`);
  const { gpu, profile } = device.context;
  const allocation = heapOf(device.context).allocate(Number(size));
  if (profile.quirks.freshMemory === 'junk') fillWithJunk(gpu, allocation);
  return allocation;
}

export const memoryCommands = {
  vkAllocateMemory: {
    check: checkAllocateMemory,
    run({ device, pAllocateInfo: info }) {
      if (chained(info, 'VK_STRUCTURE_TYPE_IMPORT_MEMORY_ZIRCON_HANDLE_INFO_FUCHSIA')?.handleType) {
        throw new UnsupportedError('Memory cannot be imported from a Zircon handle.');
      }
      return new DeviceMemory(device, info);
    },
  },
  vkFreeMemory: {
    check: ({ memory, pAllocator }, at) =>
      checkDestroy(memory, pAllocator, at, { parameter: 'memory', inUse: 'VUID-vkFreeMemory-memory-00677' }),
    run: ({ memory }) => void memory?.destroy(),
  },
  vkMapMemory: {
    check: checkMapMemory,
    run({ device, memory, offset, size }) {
      const length = size === WHOLE_SIZE ? memory.size - offset : size;
      const range = { allocation: memory.allocation, offset: Number(offset), size: Number(length) };
      return device.mappings.open(memory, range).loaded;
    },
  },
  vkUnmapMemory: {
    check: checkUnmapMemory,
    run: ({ device, memory }) => void device.mappings.close(memory, { keepChanges: true }),
  },
  // The one host-visible type is coherent, so these two have nothing to do.
  vkFlushMappedMemoryRanges: { check: checkMappedRanges, run: () => 'VK_SUCCESS' },
  vkInvalidateMappedMemoryRanges: { check: checkMappedRanges, run: () => 'VK_SUCCESS' },
} satisfies Partial<CommandTable>;

import type { Allocation } from '../../gpu/memory.ts';
import type { VkMemoryAllocateFlagBits } from '../../registry/generated/names.ts';
import { chained } from '../call/chain.ts';
import type { CommandTable, Struct } from '../call/command.ts';
import { checkDestroy, DeviceChild } from '../device/device-child.ts';
import type { Device } from '../device/device.ts';
import { ResultError, UnsupportedError } from '../errors.ts';
import type { Mapping } from './mapping.ts';
import { checkAllocateMemory, checkMapMemory, checkMappedRanges, checkUnmapMemory } from './memory-rules.ts';
import { HEAP_SIZE, MEMORY_PROPERTIES, WHOLE_SIZE } from './memory-types.ts';
import type { Resource } from './resource.ts';

type AllocateInfo = Struct<'VkMemoryAllocateInfo'>;

export class DeviceMemory extends DeviceChild {
  readonly size: bigint;
  readonly isHostVisible: boolean;
  readonly flags: readonly VkMemoryAllocateFlagBits[];
  readonly dedicatedTo?: Resource;

  constructor(
    device: Device,
    info: AllocateInfo,
    readonly allocation: Allocation,
  ) {
    super('VkDeviceMemory', device);
    this.size = info.allocationSize;
    const properties: readonly string[] = MEMORY_PROPERTIES.memoryTypes[info.memoryTypeIndex]?.propertyFlags ?? [];
    this.isHostVisible = properties.includes('VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT');
    this.flags = chained(info, 'VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_FLAGS_INFO')?.flags ?? [];
    this.dedicatedTo =
      chained(info, 'VK_STRUCTURE_TYPE_MEMORY_DEDICATED_ALLOCATE_INFO_TENSOR_ARM')?.tensor ??
      chained(info, 'VK_STRUCTURE_TYPE_MEMORY_DEDICATED_ALLOCATE_INFO')?.buffer ??
      undefined;
    device.inUse.allocations++;
    device.inUse.heapBytes += this.size;
  }

  get mapping(): Mapping | undefined {
    return this.device.mappings.of(this.allocation);
  }

  override destroy(): void {
    this.device.mappings.close(this.allocation, { keepChanges: false });
    this.context.gpu.free(this.allocation);
    this.device.inUse.allocations--;
    this.device.inUse.heapBytes -= this.size;
    super.destroy();
  }
}

function allocate(device: Device, size: bigint): Allocation {
  const outOfMemory = (reason: string) =>
    new ResultError('VK_ERROR_OUT_OF_DEVICE_MEMORY', `${size} bytes are more than ${reason}.`);
  const { maxMemoryAllocationSize } = device.properties;
  const free = HEAP_SIZE - device.inUse.heapBytes;
  if (size > maxMemoryAllocationSize) throw outOfMemory(`maxMemoryAllocationSize, ${maxMemoryAllocationSize}`);
  if (size > free) throw outOfMemory(`the ${free} that the heap has left`);
  const { gpu } = device.context;
  const allocation = gpu.allocate(Number(size));
  if (!allocation) throw outOfMemory(`this WebGPU device's maxBufferSize, ${gpu.device.limits.maxBufferSize}`);
  return allocation;
}

export const memoryCommands = {
  vkAllocateMemory: {
    check: checkAllocateMemory,
    run({ device, pAllocateInfo: info }) {
      if (chained(info, 'VK_STRUCTURE_TYPE_IMPORT_MEMORY_ZIRCON_HANDLE_INFO_FUCHSIA')?.handleType) {
        throw new UnsupportedError('Memory cannot be imported from a Zircon handle.');
      }
      if (chained(info, 'VK_STRUCTURE_TYPE_MEMORY_OPAQUE_CAPTURE_ADDRESS_ALLOCATE_INFO')?.opaqueCaptureAddress) {
        throw new UnsupportedError('Memory cannot be allocated at an opaque capture address.');
      }
      return new DeviceMemory(device, info, allocate(device, info.allocationSize));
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
      return device.mappings.open({ allocation: memory.allocation, offset: Number(offset), size: Number(length) })
        .loaded;
    },
  },
  vkUnmapMemory: {
    check: checkUnmapMemory,
    run: ({ device, memory }) => void device.mappings.close(memory.allocation, { keepChanges: true }),
  },
  // The one host-visible type is coherent, so these two have nothing to do.
  vkFlushMappedMemoryRanges: { check: checkMappedRanges, run: () => 'VK_SUCCESS' },
  vkInvalidateMappedMemoryRanges: { check: checkMappedRanges, run: () => 'VK_SUCCESS' },
} satisfies Partial<CommandTable>;

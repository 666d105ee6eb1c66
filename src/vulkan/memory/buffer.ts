import type { VkBufferCreateFlagBits, VkBufferUsageFlagBits } from '../../registry/generated/names.ts';
import { chained } from '../call/chain.ts';
import type { CommandTable, Struct } from '../call/command.ts';
import { checkDestroy } from '../device/device-child.ts';
import type { Device } from '../device/device.ts';
import { UnsupportedError } from '../errors.ts';
import {
  checkBindBufferMemory,
  checkBindBufferMemory2,
  checkBufferCreateInfo,
  checkCreateBuffer,
} from './buffer-rules.ts';
import { requirementsFor } from './memory-types.ts';
import { refuseOpaqueData } from './opaque-capture.ts';
import type { BindRequest } from './resource-rules.ts';
import { Resource } from './resource.ts';

export class Buffer extends Resource {
  readonly flags: readonly VkBufferCreateFlagBits[];
  readonly usage: readonly VkBufferUsageFlagBits[];

  constructor(device: Device, info: Struct<'VkBufferCreateInfo'>) {
    super('VkBuffer', device, info.size, info);
    this.flags = info.flags;
    this.usage = info.usage;
    this.countDescriptorBytes(this.size);
  }

  override destroy(): void {
    this.countDescriptorBytes(-this.size);
    super.destroy();
  }

  private countDescriptorBytes(change: bigint): void {
    const { inUse } = this.device;
    const holdsSamplers = this.usage.includes('VK_BUFFER_USAGE_SAMPLER_DESCRIPTOR_BUFFER_BIT_EXT');
    const holdsResources = this.usage.includes('VK_BUFFER_USAGE_RESOURCE_DESCRIPTOR_BUFFER_BIT_EXT');
    if (holdsSamplers) inUse.samplerDescriptorBytes += change;
    if (holdsResources) inUse.resourceDescriptorBytes += change;
    if (holdsSamplers || holdsResources) inUse.descriptorBytes += change;
  }
}

function bind(requests: readonly (BindRequest & { buffer: Buffer })[]): 'VK_SUCCESS' {
  for (const { buffer, memory, memoryOffset } of requests) buffer.binding = { memory, offset: memoryOffset };
  return 'VK_SUCCESS';
}

export const bufferCommands = {
  vkCreateBuffer: {
    check: checkCreateBuffer,
    run({ device, pCreateInfo: info }) {
      refuseOpaqueData(info);
      if (chained(info, 'VK_STRUCTURE_TYPE_BUFFER_OPAQUE_CAPTURE_ADDRESS_CREATE_INFO')?.opaqueCaptureAddress) {
        throw new UnsupportedError('A buffer cannot be created at an opaque capture address.');
      }
      return new Buffer(device, info);
    },
  },
  vkDestroyBuffer: {
    check: ({ buffer, pAllocator }, at) =>
      checkDestroy(buffer, pAllocator, at, {
        parameter: 'buffer',
        inUse: 'VUID-vkDestroyBuffer-buffer-00922',
        allocator: { missing: 'VUID-vkDestroyBuffer-buffer-00923', unexpected: 'VUID-vkDestroyBuffer-buffer-00924' },
      }),
    run: ({ buffer }) => void buffer?.destroy(),
  },
  vkGetBufferMemoryRequirements: { run: ({ buffer }) => buffer.requirements },
  vkGetBufferMemoryRequirements2: { run: ({ pInfo }) => ({ memoryRequirements: pInfo.buffer.requirements }) },
  vkGetDeviceBufferMemoryRequirements: {
    check: ({ device, pInfo }, at) =>
      checkBufferCreateInfo(device, pInfo.pCreateInfo, at.field('pInfo', 'pCreateInfo')),
    run: ({ pInfo }) => ({ memoryRequirements: requirementsFor(pInfo.pCreateInfo.size) }),
  },
  vkBindBufferMemory: { check: checkBindBufferMemory, run: (request) => bind([request]) },
  vkBindBufferMemory2: { check: checkBindBufferMemory2, run: ({ pBindInfos }) => bind(pBindInfos) },
} satisfies Partial<CommandTable>;

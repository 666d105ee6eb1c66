import type { HostCopy } from '../../gpu/host-copies.ts';
import type { VkBufferCreateFlagBits, VkBufferUsageFlagBits } from '../../registry/generated/names.ts';
import { chained } from '../call/chain.ts';
import type { CommandTable, Struct } from '../call/command.ts';
import { BUFFER_ORIGIN, requirementsWith } from '../collection/origin.ts';
import { checkDestroy } from '../device/device-child.ts';
import type { Device } from '../device/device.ts';
import {
  checkBindBufferMemory,
  checkBindBufferMemory2,
  checkBufferCreateInfo,
  checkCreateBuffer,
  HOLDS_RESOURCES,
  HOLDS_SAMPLERS,
} from './buffer-rules.ts';
import type { DeviceMemory } from './memory.ts';
import type { BindRequest } from './resource-rules.ts';
import { Resource } from './resource.ts';

export class Buffer extends Resource {
  readonly flags: readonly VkBufferCreateFlagBits[];
  readonly usage: readonly VkBufferUsageFlagBits[];
  /** With a capture-replay flag: the address that it has wherever it is bound. */
  readonly opaqueAddress?: bigint;
  /** Once it is bound, if its usage lets it have one. */
  address?: bigint;
  /** Of a descriptor buffer, once it is bound. */
  hostCopy?: HostCopy;

  constructor(device: Device, info: Struct<'VkBufferCreateInfo'>) {
    const claim = device.addresses.reserveBuffer(info);
    super('VkBuffer', device, info.size, info, chained(info, BUFFER_ORIGIN));
    this.opaqueAddress = claim?.assign(this);
    this.flags = info.flags;
    this.usage = info.usage;
    this.countDescriptorBytes(this.size);
  }

  override bind(memory: DeviceMemory, offset: bigint): void {
    super.bind(memory, offset);
    if (this.usage.includes(HOLDS_SAMPLERS) || this.usage.includes(HOLDS_RESOURCES))
      this.hostCopy = this.context.gpu.hostCopies.open(this.bytes());
    if (!this.usage.includes('VK_BUFFER_USAGE_SHADER_DEVICE_ADDRESS_BIT')) return;
    this.address = this.opaqueAddress ?? memory.address + offset;
    this.device.addresses.add(this, memory);
  }

  override destroy(): void {
    if (this.hostCopy) this.context.gpu.hostCopies.close(this.hostCopy);
    this.device.addresses.releaseBuffer(this);
    this.countDescriptorBytes(-this.size);
    super.destroy();
  }

  private countDescriptorBytes(change: bigint): void {
    const { inUse } = this.device;
    const holdsSamplers = this.usage.includes(HOLDS_SAMPLERS);
    const holdsResources = this.usage.includes(HOLDS_RESOURCES);
    if (holdsSamplers) inUse.samplerDescriptorBytes += change;
    if (holdsResources) inUse.resourceDescriptorBytes += change;
    if (holdsSamplers || holdsResources) inUse.descriptorBytes += change;
  }
}

function bind(requests: readonly (BindRequest & { buffer: Buffer })[]): 'VK_SUCCESS' {
  for (const { buffer, memory, memoryOffset } of requests) buffer.bind(memory, memoryOffset);
  return 'VK_SUCCESS';
}

export const bufferCommands = {
  vkCreateBuffer: {
    check: checkCreateBuffer,
    run: ({ device, pCreateInfo }) => new Buffer(device, pCreateInfo),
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
    run: ({ pInfo: { pCreateInfo: info } }) => ({
      memoryRequirements: requirementsWith(chained(info, BUFFER_ORIGIN), info.size),
    }),
  },
  vkBindBufferMemory: { check: checkBindBufferMemory, run: (request) => bind([request]) },
  vkBindBufferMemory2: { check: checkBindBufferMemory2, run: ({ pBindInfos }) => bind(pBindInfos) },
} satisfies Partial<CommandTable>;

// Device addresses as descriptors use them. Buffers that alias share addresses, and any one of them may justify a use.
import type { VkBufferUsageFlagBits, VkDescriptorType } from '../../registry/generated/names.ts';
import type { Findings, Path } from '../call/path.ts';
import * as Type from '../descriptor/types.ts';
import type { Device } from '../device/device.ts';
import type { Buffer } from '../memory/buffer.ts';

export const HOLDS_SAMPLERS = 'VK_BUFFER_USAGE_SAMPLER_DESCRIPTOR_BUFFER_BIT_EXT';
export const HOLDS_RESOURCES = 'VK_BUFFER_USAGE_RESOURCE_DESCRIPTOR_BUFFER_BIT_EXT';
export const HOLDS_PUSHED = 'VK_BUFFER_USAGE_PUSH_DESCRIPTORS_DESCRIPTOR_BUFFER_BIT_EXT';

export const BUFFER_USAGES: Partial<Record<VkDescriptorType, readonly VkBufferUsageFlagBits[]>> = {
  [Type.UNIFORM_BUFFER]: ['VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT'],
  [Type.STORAGE_BUFFER]: ['VK_BUFFER_USAGE_STORAGE_BUFFER_BIT'],
  [Type.UNIFORM_TEXEL_BUFFER]: ['VK_BUFFER_USAGE_UNIFORM_TEXEL_BUFFER_BIT'],
  [Type.STORAGE_TEXEL_BUFFER]: ['VK_BUFFER_USAGE_STORAGE_TEXEL_BUFFER_BIT'],
};

export const describeAddress = (address: bigint) => `address 0x${address.toString(16)}`;

export const offsetIn = (buffer: Buffer, address: bigint) => address - (buffer.address ?? address);

export const roomFrom = (buffer: Buffer, address: bigint) => buffer.size - offsetIn(buffer, address);

/** Those with all of `usage` and `size` bytes from the address, the roomiest first. */
export function buffersHolding(
  device: Device,
  address: bigint,
  size = 0n,
  usage: readonly VkBufferUsageFlagBits[] = [],
): Buffer[] {
  return device.addresses
    .buffersAt(address)
    .filter((buffer) => roomFrom(buffer, address) >= size && usage.every((bit) => buffer.usage.includes(bit)))
    .sort((a, b) => Number(roomFrom(b, address) - roomFrom(a, address)));
}

export function* checkAddress(device: Device, address: bigint, owner: AddressOwner, at: Path): Findings {
  if (device.addresses.buffersAt(address).length > 0) return;
  const former = device.addresses.formerOwner(address);
  const where = former ? `was in ${former}, which has been destroyed` : `is in no buffer of ${device}`;
  const vuid = device.addresses.lostItsMemory(address)
    ? 'VUID-VkDeviceAddress-None-10894'
    : 'VUID-VkDeviceAddress-size-11364';
  const message = `${describeAddress(address)} ${where}.`;
  if (address !== 0n) yield at.breaks(vuid, message);
  yield at.breaks(`VUID-${owner}-address-parameter`, message);
}

type AddressOwner = 'VkDescriptorAddressInfoEXT' | 'VkDescriptorBufferBindingInfoEXT';

/** Says nothing of an address that is in no buffer. */
export function* checkUsageAt(
  device: Device,
  address: bigint,
  usage: readonly VkBufferUsageFlagBits[],
  vuid: string,
  at: Path,
): Findings {
  const [buffer] = device.addresses.buffersAt(address);
  if (!buffer || buffersHolding(device, address, 0n, usage).length > 0) return;
  const lacking = usage.filter((bit) => !buffer.usage.includes(bit)).join(' and ');
  yield at.breaks(vuid, `${describeAddress(address)} is in ${buffer}, which was created without ${lacking}.`);
}

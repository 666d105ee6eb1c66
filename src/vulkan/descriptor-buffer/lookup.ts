// From a descriptor's bytes to the objects that they stand for.
import type { VkDescriptorType, VkFormat, VkImageLayout } from '../../registry/generated/names.ts';
import { enumByValue } from '../../registry/index.ts';
import type { Written } from '../descriptor/table.ts';
import * as Type from '../descriptor/types.ts';
import type { Device } from '../device/device.ts';
import { hex } from '../identity/blob.ts';
import { decodeDescriptor, intactLength, type DescriptorContents } from './bytes.ts';
import { BUFFER_USAGES, buffersHolding, describeAddress, offsetIn } from './addresses.ts';
import { partTypesOf } from './placement.ts';

/** Continue a sentence about a slot. They are constants, as a long array may hold many of either. */
export const ALL_ZEROS = 'is all zeros';
export const GARBAGE = 'holds bytes that vkGetDescriptorEXT did not make';

const SLOT_TYPES = { tensorView: 'VkTensorViewARM', imageView: 'VkImageView', sampler: 'VkSampler' } as const;

export const enumName = (type: 'VkFormat' | 'VkImageLayout', value = 0) => enumByValue(type, BigInt(value))?.name;

/** The contents, or else what is wrong with the bytes. */
export function readPart(type: VkDescriptorType, bytes: Uint8Array): DescriptorContents | string {
  const contents = decodeDescriptor(bytes);
  if (!contents) return bytes.every((byte) => byte === 0) ? ALL_ZEROS : GARBAGE;
  if (contents.type !== type) return `holds a ${contents.type} descriptor`;
  const intact = intactLength(bytes);
  return intact < bytes.length ? `holds only the first ${intact} of a descriptor's ${bytes.length} bytes` : contents;
}

/** What a descriptor of this type refers to, given the bytes of each of its parts; or else what is wrong. */
export function lookUp(device: Device, type: VkDescriptorType, parts: readonly Uint8Array[]): Written | string {
  let whole: DescriptorContents = { type };
  for (const [index, partType] of partTypesOf(device, type).entries()) {
    const contents = readPart(partType, parts[index] ?? new Uint8Array());
    if (typeof contents === 'string') return contents;
    whole = { ...whole, ...contents, type };
  }
  return whole.address === undefined ? lookUpSlots(device, whole) : lookUpAddress(device, whole);
}

function missing(device: Device, kind: keyof typeof SLOT_TYPES, slot: number): string {
  const former = device.slots.formerOwner(kind, slot);
  return former
    ? `refers to ${former}, which has been destroyed`
    : `refers to a ${SLOT_TYPES[kind]} in slot ${hex(slot)}, where ${device} has none`;
}

function lookUpSlots(device: Device, contents: DescriptorContents): Written | string {
  const { type, view: slot = 0, sampler: samplerSlot } = contents;
  if (type === Type.TENSOR) {
    const view = slot === 0 ? null : device.slots.find('tensorView', slot);
    return view === undefined ? missing(device, 'tensorView', slot) : { kind: 'tensor', view };
  }
  const sampler = samplerSlot === undefined ? undefined : device.slots.find('sampler', samplerSlot);
  if (samplerSlot !== undefined && !sampler) return missing(device, 'sampler', samplerSlot);
  if (sampler && type === Type.SAMPLER) return { kind: 'sampler', sampler };
  const view = slot === 0 ? null : device.slots.find('imageView', slot);
  if (view === undefined) return missing(device, 'imageView', slot);
  const layout = enumName('VkImageLayout', contents.layout) as VkImageLayout | undefined;
  return layout ? { kind: 'image', view, layout, sampler } : GARBAGE;
}

function lookUpAddress(device: Device, contents: DescriptorContents): Written | string {
  const [address, range] = [BigInt(contents.address ?? 0), BigInt(contents.range ?? 0)];
  const [buffer = null] = buffersHolding(device, address, range, BUFFER_USAGES[contents.type]);
  if (!buffer && address !== 0n) {
    const [other] = device.addresses.buffersAt(address);
    if (other)
      return `refers to ${range} bytes at ${describeAddress(address)}, for which ${other} lacks the size or usage`;
    const former = device.addresses.formerOwner(address);
    return former
      ? `refers to ${former}, which has been destroyed`
      : `refers to ${describeAddress(address)}, where ${device} has no buffer`;
  }
  const window = { buffer, offset: buffer ? offsetIn(buffer, address) : 0n, range };
  if (contents.format === undefined) return { kind: 'buffer', ...window };
  const format = enumName('VkFormat', contents.format) as VkFormat | undefined;
  return format ? { kind: 'texels', ...window, format } : GARBAGE;
}

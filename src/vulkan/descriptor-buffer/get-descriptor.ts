import type { VkDescriptorType } from '../../registry/generated/names.ts';
import { constantValue } from '../../registry/index.ts';
import { chained } from '../call/chain.ts';
import type { Args, Struct } from '../call/command.ts';
import * as Type from '../descriptor/types.ts';
import type { Device } from '../device/device.ts';
import { UnsupportedError } from '../errors.ts';
import { encodeDescriptor, type DescriptorContents } from './bytes.ts';
import { descriptorSize, partTypesOf } from './placement.ts';

export type GetInfo = Struct<'VkDescriptorGetInfoEXT'>;
type Data = GetInfo['data'];

export const TENSOR_INFO = 'VK_STRUCTURE_TYPE_DESCRIPTOR_GET_TENSOR_INFO_ARM';

export const IMAGE_MEMBERS = {
  [Type.COMBINED_IMAGE_SAMPLER]: 'pCombinedImageSampler',
  [Type.SAMPLED_IMAGE]: 'pSampledImage',
  [Type.STORAGE_IMAGE]: 'pStorageImage',
  [Type.INPUT_ATTACHMENT]: 'pInputAttachmentImage',
} as const;

export const ADDRESS_MEMBERS = {
  [Type.UNIFORM_BUFFER]: 'pUniformBuffer',
  [Type.STORAGE_BUFFER]: 'pStorageBuffer',
  [Type.UNIFORM_TEXEL_BUFFER]: 'pUniformTexelBuffer',
  [Type.STORAGE_TEXEL_BUFFER]: 'pStorageTexelBuffer',
} as const;

export function isAmong<Table extends object>(
  table: Table,
  type: VkDescriptorType,
): type is keyof Table & VkDescriptorType {
  return type in table;
}

/** As in C, any member of the union that has the right struct type will do. */
export function givenMember<Member extends keyof Data>(
  data: Data,
  members: Record<string, Member>,
): Member | undefined {
  return Object.values(members).find((member) => data[member] !== null);
}

const valueOf = (name: string | undefined) => Number(constantValue(name ?? '') ?? 0);

function contentsOf(device: Device, info: GetInfo): DescriptorContents {
  const { type, data } = info;
  if (type === Type.TENSOR) return { type, view: chained(info, TENSOR_INFO)?.tensorView?.slot };
  if (type === Type.SAMPLER) return { type, sampler: data.pSampler?.slot };
  if (isAmong(ADDRESS_MEMBERS, type)) {
    const given = data[givenMember(data, ADDRESS_MEMBERS) ?? ADDRESS_MEMBERS[type]];
    if (!given?.address) return { type };
    return { type, address: Number(given.address), range: Number(given.range), format: valueOf(given.format) };
  }
  const image = data[givenMember(data, IMAGE_MEMBERS) ?? 'pSampledImage'];
  const hasLayout = !device.features.has('descriptorBufferImageLayoutIgnored');
  const layout = image?.imageView && hasLayout ? valueOf(image.imageLayout) : 0;
  return { type, view: image?.imageView?.slot, sampler: image?.sampler?.slot, layout };
}

export function getDescriptor({ device, pDescriptorInfo: info, dataSize }: Args<'vkGetDescriptorEXT'>): Uint8Array {
  if (info.type === Type.INPUT_ATTACHMENT) throw new UnsupportedError('Input attachments are not emulated.');
  const contents = contentsOf(device, info);
  const bytes = new Uint8Array(Number(dataSize));
  let offset = 0;
  for (const type of partTypesOf(device, info.type)) {
    const part = encodeDescriptor({ ...contents, type }, descriptorSize(device, type));
    bytes.set(part, offset);
    offset += part.length;
  }
  return bytes;
}

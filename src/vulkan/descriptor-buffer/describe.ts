import type { VkDescriptorType } from '../../registry/generated/names.ts';
import { CHECKSUM, CORE_SIZE, decodeDescriptor, membersOf, TAG, type Member } from './bytes.ts';
import { hexOf } from './explain.ts';
import { enumName, readPart } from './lookup.ts';

export interface DescriptorField {
  readonly name: string;
  readonly offset: number;
  readonly size: number;
  readonly value: string;
}

const NAMES: Record<Member, string> = {
  address: 'address',
  range: 'range',
  format: 'format',
  view: 'view slot',
  sampler: 'sampler slot',
  layout: 'image layout',
};

function textOf(member: Member, value = 0): string {
  if (member === 'format' || member === 'layout')
    return enumName(member === 'format' ? 'VkFormat' : 'VkImageLayout', value) ?? `${value}`;
  if (member === 'range') return `${value} bytes`;
  return value === 0 ? '0 (null)' : `0x${value.toString(16)}`;
}

/** The fields of one stored descriptor, and what is wrong if it is not one of `type`. It looks at no object. */
export function describeDescriptorBytes(
  type: VkDescriptorType,
  bytes: Uint8Array,
): { fields: DescriptorField[]; problem?: string } {
  const [contents, verdict] = [decodeDescriptor(bytes), readPart(type, bytes)];
  const field = (name: string, [offset, size]: readonly [number, number], value?: string) => {
    return { name, offset, size, value: value ?? hexOf(bytes.subarray(offset, offset + size)) };
  };
  const fields = contents && [
    field('type', TAG, contents.type),
    ...membersOf(contents.type).map(([member, place]) => field(NAMES[member], place, textOf(member, contents[member]))),
    field('checksum', CHECKSUM),
    ...(bytes.length > CORE_SIZE
      ? [field('filler', [CORE_SIZE, bytes.length - CORE_SIZE], 'the first 16 bytes, inverted')]
      : []),
  ];
  return { fields: fields ?? [], ...(typeof verdict === 'string' && { problem: verdict }) };
}

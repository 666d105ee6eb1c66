// The bytes of a descriptor. Captures hold them, so their layout (docs/descriptor-buffers.md) must never change.
import type { VkDescriptorType } from '../../registry/generated/names.ts';
import * as Type from '../descriptor/types.ts';

/** Every descriptor says all that it has to in this many bytes. */
export const CORE_SIZE = 16;

const FIRST_TAG = 0xd1;
const TYPES_BY_TAG: readonly VkDescriptorType[] = [
  Type.UNIFORM_BUFFER,
  Type.STORAGE_BUFFER,
  Type.UNIFORM_TEXEL_BUFFER,
  Type.STORAGE_TEXEL_BUFFER,
  Type.TENSOR,
  Type.SAMPLED_IMAGE,
  Type.STORAGE_IMAGE,
  Type.SAMPLER,
  Type.COMBINED_IMAGE_SAMPLER,
];

type Place = readonly [offset: number, size: number];

export const TAG: Place = [0, 1];
export const CHECKSUM: Place = [13, 3];

const BUFFER = { address: [1, 6], range: [7, 4] } as const;
const TEXELS = { ...BUFFER, format: [11, 2] } as const;
const IMAGE = { view: [1, 4], layout: [9, 4] } as const;
const SAMPLER = { sampler: [5, 4] } as const;

/** `view` and `sampler` are slots, and `format` and `layout` enum values. A null descriptor has address or view 0. */
export type Member = 'address' | 'range' | 'format' | 'view' | 'sampler' | 'layout';
export type DescriptorContents = { readonly type: VkDescriptorType } & Readonly<Partial<Record<Member, number>>>;

const MEMBERS: Partial<Record<VkDescriptorType, Partial<Record<Member, Place>>>> = {
  [Type.UNIFORM_BUFFER]: BUFFER,
  [Type.STORAGE_BUFFER]: BUFFER,
  [Type.UNIFORM_TEXEL_BUFFER]: TEXELS,
  [Type.STORAGE_TEXEL_BUFFER]: TEXELS,
  [Type.TENSOR]: { view: IMAGE.view },
  [Type.SAMPLED_IMAGE]: IMAGE,
  [Type.STORAGE_IMAGE]: IMAGE,
  [Type.SAMPLER]: SAMPLER,
  [Type.COMBINED_IMAGE_SAMPLER]: { view: IMAGE.view, ...SAMPLER, layout: IMAGE.layout },
};

const PLACES = new Map(TYPES_BY_TAG.map((type) => [type, Object.entries(MEMBERS[type] ?? {}) as [Member, Place][]]));

/** In the order of their offsets. */
export function membersOf(type: VkDescriptorType): readonly (readonly [Member, Place])[] {
  return PLACES.get(type) ?? [];
}

// An extension's formats are numbered 1,000,000,000 + 1,000 × (extension − 1) + n, which has to fit 16 bits.
const FIRST_EXTENDED = 1e9;
const CORE_FORMATS = 256;

function packFormat(value: number): number {
  return value < CORE_FORMATS ? value : (Math.floor((value - FIRST_EXTENDED) / 1000) << 6) | (value % 1000);
}

function unpackFormat(code: number): number {
  return code < CORE_FORMATS ? code : FIRST_EXTENDED + (code >> 6) * 1000 + (code & 63);
}

function readAt(bytes: Uint8Array, [offset, size]: Place): number {
  let value = 0;
  for (let at = offset + size - 1; at >= offset; at--) value = value * 256 + (bytes[at] ?? 0);
  return value;
}

function writeAt(bytes: Uint8Array, [offset, size]: Place, value: number): void {
  for (let at = 0; at < size; at++) bytes[offset + at] = Math.floor(value / 256 ** at) % 256;
}

/** 32-bit FNV-1a, with its top byte folded into the other three. */
function checksumOf(bytes: Uint8Array): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < CHECKSUM[0]; at++) hash = Math.imul(hash ^ (bytes[at] ?? 0), 0x01000193);
  return (hash ^ (hash >>> 24)) & 0xffffff;
}

/** Past the core, each byte depends on it, so that a descriptor that was only partly copied is noticed. */
const fillerAt = (bytes: Uint8Array, at: number) => ~(bytes[at % CORE_SIZE] ?? 0) & 0xff;

export function encodeDescriptor(contents: DescriptorContents, size: number): Uint8Array {
  const bytes = new Uint8Array(size);
  writeAt(bytes, TAG, FIRST_TAG + TYPES_BY_TAG.indexOf(contents.type));
  for (const [member, place] of membersOf(contents.type)) {
    const value = contents[member] ?? 0;
    writeAt(bytes, place, member === 'format' ? packFormat(value) : value);
  }
  writeAt(bytes, CHECKSUM, checksumOf(bytes));
  for (let at = CORE_SIZE; at < size; at++) bytes[at] = fillerAt(bytes, at);
  return bytes;
}

/** What the first 16 bytes say, if they are the start of a descriptor. */
export function decodeDescriptor(bytes: Uint8Array): DescriptorContents | undefined {
  const type = TYPES_BY_TAG[readAt(bytes, TAG) - FIRST_TAG];
  if (!type || bytes.length < CORE_SIZE || readAt(bytes, CHECKSUM) !== checksumOf(bytes)) return undefined;
  const contents: { type: VkDescriptorType } & Partial<Record<Member, number>> = { type };
  for (const [member, place] of membersOf(type)) {
    const value = readAt(bytes, place);
    contents[member] = member === 'format' ? unpackFormat(value) : value;
  }
  return contents;
}

/** How many bytes, from the first, belong to the descriptor that they start with. */
export function intactLength(bytes: Uint8Array): number {
  let at = CORE_SIZE;
  while (at < bytes.length && bytes[at] === fillerAt(bytes, at)) at++;
  return at;
}

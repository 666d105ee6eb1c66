import type { ElementFormat } from '../../formats/element-formats.ts';
import type { TexelFormat } from '../../formats/texel-formats.ts';
import type { Resource, Site } from '../../spirv/reflection.ts';
import type { ByteRange, StridedWindow } from '../memory.ts';

export type Filter = 'nearest' | 'linear';
export type AddressMode = 'repeat' | 'mirrored-repeat' | 'clamp-to-edge' | 'clamp-to-border' | 'mirror-clamp-to-edge';
export type Swizzle = 'r' | 'g' | 'b' | 'a' | 'zero' | 'one';

export interface SamplerState {
  magFilter: Filter;
  minFilter: Filter;
  mipmapMode: Filter;
  addressModes: readonly [u: AddressMode, v: AddressMode, w: AddressMode];
  lodBias: number;
  minLod: number;
  maxLod: number;
  /** A custom colour is the bits of its four components. */
  border: 'transparent-black' | 'opaque-black' | 'opaque-white' | readonly number[];
  unnormalized: boolean;
}

export interface ImageDescriptor {
  kind: 'image';
  /** Each of shape [layers or depth, height, width], all in one allocation. A texel buffer is one of [1, 1, n]. */
  levels: readonly StridedWindow[];
  format: TexelFormat;
  swizzle: readonly [r: Swizzle, g: Swizzle, b: Swizzle, a: Swizzle];
  /** A combined image sampler has one. */
  sampler?: SamplerState;
}

/** Bytes that a shader may reach through device addresses. */
export interface AddressableRange {
  address: bigint;
  range: ByteRange;
}

/** A null descriptor reads as nothing and is no fault. An invalid one is reported if the shader reaches it. */
export type Descriptor =
  | { kind: 'tensor'; window: StridedWindow; format: ElementFormat }
  | { kind: 'buffer'; range: ByteRange }
  | ImageDescriptor
  | { kind: 'sampler'; sampler: SamplerState }
  | { kind: 'null' }
  | { kind: 'invalid' };

export type Triple = readonly [x: number, y: number, z: number];

export interface ShaderBindings {
  /**
   * One for each array element. Work is cached by the array's identity, so return the same one until something
   * changes, and never change it. A descriptor whose kind, rank or element size does not fit counts as invalid.
   */
  descriptors: (resource: Resource) => readonly Descriptor[];
  /** Asked once for each dynamically indexed site; the answer is kept with the program. */
  checkUniformity: (site: Site) => boolean;
  /** Sorted by address, without overlaps; the same array until something changes. Asked if the shader uses addresses. */
  addressable?: () => readonly AddressableRange[];
}

export interface ShaderDispatch<Tag> extends ShaderBindings {
  /** The counts, or the 12 bytes that hold them. */
  groups: Triple | ByteRange;
  /** Indirect counts above these, or above WebGPU's limit, are reported. */
  mostGroups?: Triple;
  /** From offset 0. Not to be changed afterwards. */
  pushConstants: Uint8Array;
  /** Comes back in reports. */
  tag: Tag;
}

export type ShaderReportKind =
  | 'invalid-descriptor'
  | 'index-out-of-bounds'
  | 'non-uniform-index'
  | 'tensor-out-of-bounds'
  | 'buffer-out-of-bounds'
  | 'image-out-of-bounds'
  | 'invalid-address'
  | 'misaligned-address'
  | 'printf'
  | 'overflow'
  | 'indirect-too-large';

export interface ShaderReport<Tag> {
  tag: Tag;
  kind: ShaderReportKind;
  /** Missing for 'overflow' and 'indirect-too-large'. */
  site?: Site;
  /** The index into the descriptor array. */
  element: number;
  /** gl_GlobalInvocationID. */
  invocation: [number, number, number];
  /**
   * Of a tensor access (its first element); the byte offset of a buffer access; the counts of an indirect dispatch.
   * For 'image-out-of-bounds', signed: x, y, z or the layer, and the mip level.
   */
  coordinates?: number[];
  /** For 'invalid-address' and 'misaligned-address': where the access starts. */
  address?: bigint;
  /** For 'non-uniform-index': what another invocation of the workgroup chose. */
  otherElement?: number;
  /** For 'overflow': how many were dropped. */
  count?: number;
  /** For 'printf': the formatted text. For 'overflow': a sentence that says what was dropped. */
  text?: string;
}

/** The dispatch is valid Vulkan, but this WebGPU device cannot bind all that it uses, or run so many invocations. */
export class ShaderBindingError extends Error {
  override readonly name = 'ShaderBindingError';
}

import type { UnsupportedSpirvError } from './errors.ts';
import type { Program } from './ir/program.ts';
import type { Numeric, Scalar } from './types.ts';

/** What one entry point needs and does, once its specialisation constants are known. */
export interface Shader {
  workgroupSize: [number, number, number];
  /** In bytes, as Vulkan counts it against `maxComputeSharedMemorySize`. */
  sharedMemorySize: number;
  /** The bytes of all the module's shared variables, used or not, without padding. */
  declaredSharedMemory: number;
  /** Those that are statically used, in order of set and binding. Several may share a binding. */
  resources: Resource[];
  /** `sites[n].id` is `n`. */
  sites: Site[];
  /** Whether it reaches memory through device addresses. */
  usesAddresses: boolean;
  pushConstants?: PushConstants;
  sourceFile?: string;
  program: Program;
}

export interface PushConstants {
  offset: number;
  size: number;
  /** Nested members are named like `outer.inner`; a matrix is an array of vectors. */
  members: PushConstantMember[];
}

export interface PushConstantMember {
  name: string;
  offset: number;
  type: Numeric;
  arrayLength?: number;
  stride?: number;
}

export interface Resource {
  name: string;
  set: number;
  binding: number;
  arrayLength?: number | 'runtime';
  reads: boolean;
  writes: boolean;
  type: TensorResourceType | BufferResourceType | ImageResourceType | { kind: 'sampler' };
}

export interface TensorResourceType {
  kind: 'tensor';
  element: Scalar;
  rank?: number;
  shape?: number[];
}

export interface BufferResourceType {
  kind: 'uniform-buffer' | 'storage-buffer';
  /** In bytes, with any runtime array empty. */
  minimumSize: number;
  blockName: string;
  /** Set if all members are made of one scalar type. */
  elementType?: Scalar;
}

export type ImageDimension = '1D' | '2D' | '3D' | 'Cube' | 'Buffer';

export interface ImageResourceType {
  kind: 'storage-image' | 'sampled-image' | 'combined-image-sampler' | 'storage-texel-buffer' | 'uniform-texel-buffer';
  dimension: ImageDimension;
  arrayed: boolean;
  /** With the sign that SignExtend or ZeroExtend gives it. */
  sampledType: Scalar;
  /** The VkFormat of the declared Image Format, unless that is Unknown. */
  format?: string;
}

export type SiteOperation =
  | `tensor-${'read' | 'write' | 'size'}`
  | 'load'
  | 'store'
  | 'atomic'
  | 'length'
  | `image-${'read' | 'write' | 'atomic' | 'fetch' | 'sample' | 'gather' | 'size' | 'levels'}`
  /** Takes the state of a separate sampler, for the site that names this one as its `sampler`. */
  | 'sampler'
  /** These have no resource. */
  | `address-${'load' | 'store' | 'atomic'}`
  | 'printf';

/** One place where the shader reaches a resource or a device address, or prints. */
export interface Site {
  id: number;
  line?: number;
  /** In place of `line`, in a file other than the main one. */
  included?: { file: string; line: number };
  wordOffset: number;
  operation: SiteOperation;
  resource?: Resource;
  /** Into a descriptor array; a number if it is constant after specialisation. */
  index?: number | 'dynamic';
  /** Whether the access is decorated NonUniform. */
  nonUniform: boolean;
  /** Set when a tensor access moves an array. */
  elementCount?: number;
  /** Where a sample or a gather takes its sampler from, if that is not part of the image's descriptor. */
  sampler?: Site;
  /** The components of the texel that an image write is given. */
  texelComponents?: number;
  /** Whether an image access has one of the offset operands. */
  hasOffset?: boolean;
  isProjective?: boolean;
  /** In bytes: how much an access through a device address spans, and what it promises that the address is a multiple of. */
  span?: { size: number; alignment: number };
  format?: string;
  argumentTypes?: Numeric[];
}

export interface SpecConstant {
  id: number;
  name: string;
  scalar: Scalar;
  defaultBits: bigint;
}

/** Something that not every device allows, and that no capability announces. */
export type OptionalUse =
  | `${'Uniform' | 'StorageBuffer' | 'PushConstant'}-${8 | 16}`
  | 'scalar-layout'
  | 'std430-uniform-buffer'
  | 'zeroed-workgroup-memory'
  | 'local-size-id'
  | 'device-scope'
  | 'queue-family-scope'
  | 'bit-operation-width'
  | 'tensor'
  | 'shaped-tensor'
  | 'unranked-tensor';

export interface TensorAccess extends Pick<Site, 'line' | 'included' | 'wordOffset' | 'elementCount'> {
  element: Scalar;
}

/** The extremes among the components of an image instruction's constant offsets. */
export interface TexelOffset extends Pick<Site, 'line' | 'included' | 'wordOffset'> {
  isGather: boolean;
  least: number;
  most: number;
}

/** What is known of a module before an entry point is chosen. */
export interface SpirvModule {
  /** As in the header: 0x00010300 is 1.3. */
  version: number;
  capabilities: string[];
  extensions: string[];
  entryPoints: { name: string; executionModel: string }[];
  specConstants: SpecConstant[];
  /** Each with the word offset of its first occurrence. */
  optionalUses: ReadonlyMap<OptionalUse, number>;
  /** Those whose size no specialisation constant can change. */
  tensorAccesses: TensorAccess[];
  /** Those that no specialisation constant can change. */
  texelOffsets: TexelOffset[];
  /** The first thing in the module that the translator lacks. */
  unsupported?: UnsupportedSpirvError;
}

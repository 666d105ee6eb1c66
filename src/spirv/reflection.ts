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
  type: TensorResourceType | BufferResourceType;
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

export type SiteOperation =
  'tensor-read' | 'tensor-write' | 'tensor-size' | 'load' | 'store' | 'atomic' | 'length' | 'printf';

/** One place where the shader reaches a resource or prints. */
export interface Site {
  id: number;
  line?: number;
  wordOffset: number;
  operation: SiteOperation;
  resource?: Resource;
  /** Into a descriptor array; a number if it is constant after specialisation. */
  index?: number | 'dynamic';
  /** Whether the access is decorated NonUniform. */
  nonUniform: boolean;
  /** Set when a tensor access moves an array. */
  elementCount?: number;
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

export interface TensorAccess extends Pick<Site, 'line' | 'wordOffset' | 'elementCount'> {
  element: Scalar;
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
  /** The first thing in the module that the translator lacks. */
  unsupported?: UnsupportedSpirvError;
}

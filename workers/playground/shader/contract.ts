// All that passes between the page and the worker that compiles and runs shaders.
import type { ElementFormat } from '../../../src/formats/element-formats.ts';
import type { TensorData } from '../../../src/formats/tensor-data.ts';
import type { SamplerOptions } from '../../../src/helpers/shader/samplers.ts';
import type { ImageResourceType } from '../../../src/spirv/reflection.ts';
import type { DeviceChoice, LogLine, Outcome } from '../contract.ts';

/** GLSL or SPIR-V, with what must be chosen before it can be reflected. */
export interface ShaderRequest {
  code: string | Uint8Array;
  /** For a module without its source. */
  wantsListing?: boolean;
  entryPoint?: string;
  /** By name or ID, as typed. Those that the shader lacks are passed over. */
  specConstants: ReadonlyMap<string, string>;
}

/** What is at one binding: a descriptor, or an array of them. */
export interface Variable {
  name: string;
  set: number;
  binding: number;
  arrayLength?: number | 'runtime';
  reads: boolean;
  writes: boolean;
  kind: 'tensor' | 'uniform-buffer' | 'storage-buffer' | 'image' | 'texel-buffer' | 'sampler';
  /** For an image or a texel buffer, whose rank and shape leave out the channels. */
  texels?: { type: ImageResourceType; channels: number };
  hasSampler: boolean;
  /** Its type, much as GLSL writes it. */
  type: string;
  /** The formats that fit, its own first. */
  formats: readonly [ElementFormat, ...ElementFormat[]];
  rank: number;
  /** If the shader fixes it. */
  shape?: readonly number[];
  /** The fewest elements that a buffer may have. */
  minimumLength: number;
}

export interface Constant {
  name: string;
  type: string;
  /** What it is until the user says otherwise. */
  initial: string;
}

export interface Translation {
  entryPoints: readonly string[];
  entryPoint: string;
  workgroupSize: readonly [number, number, number];
  variables: readonly Variable[];
  pushConstants: readonly Constant[];
  specConstants: readonly Constant[];
  wgsl: string;
  /** For each line of the WGSL, its line in the source, or else in the listing. */
  sourceLines: readonly (number | undefined)[];
  /** The module's instructions, and the line of the one at each word offset. */
  listing?: { text: string; lines: ReadonlyMap<number, number> };
}

export type Pattern = 'picture' | 'noise' | 'ramp' | 'zeros' | 'values';

export interface Generated {
  pattern: Pattern;
  format: ElementFormat;
  shape: readonly number[];
  /** Makes texels: a last dimension of this size, which is red, green, blue and an opaque alpha. */
  channels?: number;
  /** For the pattern `values`, as typed. They repeat until the shape is full. */
  values: readonly string[];
}

export interface Dispatch {
  inputs: ReadonlyMap<string, TensorData | Generated>;
  outputs: ReadonlyMap<string, readonly number[]>;
  samplers: ReadonlyMap<string, SamplerOptions>;
  /** The inputs that take a colour picture as its brightness. */
  greyInputs: ReadonlySet<string>;
  groups: readonly [number, number, number];
  pushConstants: ReadonlyMap<string, readonly string[]>;
}

export interface DispatchResult {
  /** The outputs, and then the inputs that were generated. */
  tensors: Outcome<ReadonlyMap<string, TensorData>>;
  log: readonly LogLine[];
  canRecord: boolean;
}

export interface ShaderWorker {
  translate(request: ShaderRequest): Promise<Outcome<Translation>>;
  run(
    request: ShaderRequest,
    dispatch: Dispatch,
    device: DeviceChoice,
    onProgress: (text: string) => void,
  ): Promise<DispatchResult>;
  /** The capture of the last run. */
  record(): Promise<Outcome<Uint8Array>>;
}

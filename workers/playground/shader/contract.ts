// All that passes between the page and the worker that compiles and runs shaders.
import type { ElementFormat } from '../../../src/formats/element-formats.ts';
import type { TensorData } from '../../../src/formats/tensor-data.ts';
import type { LogLine, Outcome } from '../contract.ts';

/** GLSL or SPIR-V, with what must be chosen before it can be reflected. */
export interface ShaderRequest {
  code: string | Uint8Array;
  entryPoint?: string;
  /** By name or ID, as typed. Those that the shader lacks are passed over. */
  specConstants: ReadonlyMap<string, string>;
}

/** A tensor, a buffer, or an array of either. */
export interface Variable {
  name: string;
  set: number;
  binding: number;
  arrayLength?: number | 'runtime';
  reads: boolean;
  writes: boolean;
  kind: 'tensor' | 'uniform-buffer' | 'storage-buffer';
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
  /** For each line of the WGSL, its line in the source. */
  sourceLines: readonly (number | undefined)[];
}

export type Pattern = 'picture' | 'noise' | 'ramp' | 'zeros' | 'values';

export interface Generated {
  pattern: Pattern;
  format: ElementFormat;
  shape: readonly number[];
  /** For the pattern `values`, as typed. They repeat until the shape is full. */
  values: readonly string[];
}

export interface Dispatch {
  inputs: ReadonlyMap<string, TensorData | Generated>;
  outputs: ReadonlyMap<string, readonly number[]>;
  groups: readonly [number, number, number];
  pushConstants: ReadonlyMap<string, readonly string[]>;
}

export interface DispatchResult {
  /** The outputs, and then the inputs that were generated. */
  tensors: Outcome<ReadonlyMap<string, TensorData>>;
  log: readonly LogLine[];
}

export interface ShaderWorker {
  translate(request: ShaderRequest): Promise<Outcome<Translation>>;
  run(request: ShaderRequest, dispatch: Dispatch): Promise<DispatchResult>;
}

// All that passes between the page and its workers; shader/contract.ts has the shader mode's.
// A program gets a worker of its own, which Stop ends.
// What is on show lives in another, so it outlasts any program and stays usable while one loops.
import type { ElementFormat } from '../../src/formats/element-formats.ts';
import type { TensorData } from '../../src/formats/tensor-data.ts';
import type { TensorFile } from '../../src/formats/tensor-file.ts';
import type { Region } from '../../src/gpu/elements.ts';
import type { Statistics } from '../../src/gpu/statistics.ts';
import type { GlslProblem } from '../../src/glsl/errors.ts';
import type { ShaderPlace } from '../../src/vulkan/errors.ts';

export type { Region, ShaderPlace, Statistics };

/** Both count from 1. */
export interface SourcePosition {
  line: number;
  column: number;
}

export interface BrokenRule {
  vuid: string;
  path: string;
  message: string;
  url: string;
  shader?: ShaderPlace;
}

/** An error as plain data: thrown across threads, it would lose its violations. */
export interface Problem {
  name: string;
  message: string;
  command?: string;
  violations: readonly BrokenRule[];
  position?: SourcePosition;
  /** What the GLSL compiler refused. */
  diagnostics?: readonly GlslProblem[];
}

export type Outcome<T> = { value: T } | { problem: Problem };

export interface Elements {
  bytes: Uint8Array;
  values: Float64Array | BigInt64Array | BigUint64Array;
}

export interface LogLine {
  level: 'log' | 'warn' | 'error';
  text: string;
  /** For what a shader printed, or was warned of. */
  shader?: ShaderPlace;
}

/** A named profile, or the name and text of a profile file. */
export interface DeviceChoice {
  name: string;
  json?: string;
}

export interface ProgramRequest {
  source: string;
  fileNames: readonly string[];
  device: DeviceChoice;
}

export type ProgramEvent =
  | { kind: 'log'; line: LogLine }
  | { kind: 'progress'; calls: number }
  | { kind: 'captured'; capture: Outcome<Uint8Array> }
  | { kind: 'failed'; problem: Problem };

/** What a running program may ask of the page. */
export interface ProgramHost {
  report(event: ProgramEvent): Promise<void> | void;
  show(name: string, data: TensorData): Promise<Outcome<void>>;
  readFile(name: string): Promise<Outcome<TensorData>>;
}

export interface ProgramWorker {
  /** Settles when the program's top level has ended. Its timers may go on calling the host. */
  run(request: ProgramRequest, host: ProgramHost): Promise<void>;
}

/** A tensor, and the format of the VkTensorViewARM through which to reach it. */
export interface ViewKey {
  tensor: number;
  format: ElementFormat;
}

export interface Png {
  bytes: Uint8Array;
  /** Says what did not fit. */
  note?: string;
}

export interface TensorWorker {
  open(): Promise<Outcome<void>>;
  /** Settles if the GPU device is lost. */
  lost(): Promise<void>;
  upload(data: TensorData): Promise<Outcome<number>>;
  destroy(tensor: number): Promise<Outcome<void>>;
  createView(view: ViewKey): Promise<Outcome<void>>;
  read(view: ViewKey, region: Region): Promise<Outcome<Elements>>;
  writeBits(tensor: number, index: readonly number[], bits: bigint): Promise<Outcome<void>>;
  statistics(view: ViewKey, region?: Region): Promise<Outcome<Statistics>>;
  download(tensor: number): Promise<Outcome<TensorData>>;
  png(tensor: number): Promise<Outcome<Png>>;
}

export interface FolderFile {
  /** From the folder that was opened down, with its name. */
  path: string;
  file: Blob;
}

export interface ScenarioFolder {
  files: readonly FolderFile[];
  /** The paths of the files that are scenarios: at least one. */
  scenarios: readonly string[];
}

export interface ScenarioOutput {
  uid: string;
  dst: string;
  file: Uint8Array;
  /** For the viewer. */
  data: TensorData;
  isImage: boolean;
}

export interface ScenarioRun {
  log: LogLine[];
  problem?: Problem;
  outputs: ScenarioOutput[];
  /** Missing if no call was made. */
  capture?: Outcome<Uint8Array>;
}

export interface ScenarioWorker {
  readText(files: readonly FolderFile[], path: string): Promise<Outcome<string>>;
  play(files: readonly FolderFile[], path: string, text: string, device: DeviceChoice): Promise<Outcome<ScenarioRun>>;
}

export interface FileWorker {
  findScenarios(files: readonly FolderFile[]): Promise<Outcome<ScenarioFolder | undefined>>;
  readBytes(file: File, onProgress: (fraction: number) => void): Promise<Outcome<Uint8Array>>;
  readTensors(file: File, onProgress: (fraction: number) => void): Promise<Outcome<TensorFile>>;
  /** The text of a profile that is fit for use. */
  readProfile(file: File): Promise<Outcome<string>>;
}

import type { ScriptReport } from '../src/capture/report.ts';
import type { TensorData } from '../src/formats/tensor-data.ts';
import type { RunShaderOptions } from '../src/helpers/shader/run-shader.ts';
import type { Print, Violation, Warning } from '../src/vulkan/errors.ts';

export interface PlayRequest {
  /** As the host's file service knows it. */
  path: string;
  /** `record` plays a script or a scenario, and puts its capture at the service `capture`. `replay` plays a capture. */
  mode: 'play' | 'record' | 'replay';
  time: boolean;
}

export interface CaptureReport {
  /** Why there is no capture, although calls were made. */
  captureError?: string;
}

/** What a scenario has read and made. The worker puts its outputs at the service `arrays`, end to end. */
export interface ScenarioFiles {
  shaders: string[];
  /** None unless it ran to its end. */
  outputs: { dst: string; size: number }[];
}

export type PlayReport = ScriptReport & CaptureReport & { scenario?: ScenarioFiles };

/**
 * The page gets the SPIR-V and then the inputs, end to end, from the service at `arrays`.
 * It puts the outputs there in the same way.
 */
export interface DispatchRequest {
  codeSize: number;
  inputs: (Omit<TensorData, 'bytes'> & { name: string })[];
  outputs: { name: string; shape: readonly number[] }[];
  options: Omit<RunShaderOptions, 'inputs' | 'outputs'>;
  /** Also puts a capture at the service `capture`, however the shader fares. */
  capture: boolean;
}

/** There are outputs unless it has violations or an error. */
export interface DispatchReport extends CaptureReport {
  prints?: Print[];
  warnings?: Warning[];
  violations?: readonly Violation[];
  error?: string;
}

/** Works for the command line. It reads files from the service at `file`, beside the worker's own URL. */
export interface ScriptWorker {
  /**
   * Loads the profile, from a file or else by its name, and tries the GPU; gives the reason if no script could run.
   * The worker keeps `currentLine[0]` up to date, so that a script that hangs it can still be located.
   */
  prepare(profilePath: string | undefined, currentLine: Int32Array<SharedArrayBuffer>): Promise<string | undefined>;
  play(request: PlayRequest): Promise<PlayReport>;
}

/** The query of a request to the file service. It answers with the bytes, or with the reason: 404 if there is no such file. */
export interface FileQuery {
  path: string;
  /** The file whose folder a relative `path` starts in. */
  beside?: string;
  maxBytes: string;
}

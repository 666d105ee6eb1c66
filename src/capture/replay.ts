import { FileError } from '../formats/tensor-data.ts';
import { ProfileError, type Print, type Violation, type Warning } from '../vulkan/errors.ts';
import { playOrThrow } from './player.ts';
import { readCapture } from './read-capture.ts';
import { differenceIn } from './report.ts';

export interface ReplayOptions {
  /** As for `createVulkan`. */
  gpuDevice?: GPUDevice;
}

/** Lines count in the capture's own script. */
export interface ReplayReport {
  /** The first call whose result is not the recorded one. The replay has stopped there. */
  difference?: { line: number; command?: string; message: string };
  /** The rules that were broken, whether or not they were when it was recorded. */
  violations: (Violation & { line: number })[];
  warnings: (Warning & { line: number })[];
  prints: (Print & { line: number })[];
}

/** Replays the bytes of a .tgcap file on a fresh implementation. Rejects with a FileError if they cannot be read. */
export async function replayCapture(
  file: ArrayBuffer | ArrayBufferView,
  { gpuDevice }: ReplayOptions = {},
): Promise<ReplayReport> {
  const { steps, error } = await playOrThrow(readCapture(file), { gpuDevice }).catch((cause: unknown) => {
    throw cause instanceof ProfileError ? new FileError(`The file is damaged: ${cause.message}`, { cause }) : cause;
  });
  if (error)
    throw new FileError(`The file is damaged: line ${error.line} of its script cannot be played: ${error.message}`);
  return {
    difference: differenceIn(steps),
    violations: steps.flatMap(({ line, violations = [] }) => violations.map((each) => ({ ...each, line }))),
    warnings: steps.flatMap(({ line, warnings = [] }) => warnings.map((each) => ({ ...each, line }))),
    prints: steps.flatMap(({ line, prints = [] }) => prints.map((each) => ({ ...each, line }))),
  };
}

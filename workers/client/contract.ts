import type { ReplayReport } from '../../src/capture/replay.ts';
import type { StepReport } from '../../src/capture/report.ts';
import type { TensorData } from '../../src/formats/tensor-data.ts';
import type { ShaderJob } from '../../src/worker-client/copies.ts';
import type { Heard, Sent } from '../../src/worker-client/sent-errors.ts';

/** The worker behind tensorglass/worker. It does one job at a time, in the order of asking. */
export interface ClientWorker {
  open(profile: unknown): Promise<Sent<void>>;
  runShader(job: ShaderJob): Promise<Heard<Record<string, TensorData>>>;
  playScript(text: string, files: ReadonlyMap<string, Uint8Array>): Promise<Sent<StepReport[]>>;
  replayCapture(file: Uint8Array): Promise<Sent<ReplayReport>>;
}

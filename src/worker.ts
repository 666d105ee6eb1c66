// tensorglass/worker: a page's way to a device that lives in a worker.
import { transfer } from 'comlink';
import type { ClientWorker } from '../workers/client/contract.ts';
import type { ReplayReport } from './capture/replay.ts';
import type { StepReport } from './capture/report.ts';
import type { TensorData } from './formats/tensor-data.ts';
import { decodeText } from './formats/text.ts';
import type { RunShaderOptions } from './helpers/shader/run-shader.ts';
import { WorkerLink } from './ui/playground/worker-link.ts';
import type { VulkanOptions } from './vulkan/create-vulkan.ts';
import { logPrint, logWarning } from './vulkan/log.ts';
import { copyOfBytes, copyOfShaderJob } from './worker-client/copies.ts';
import { heard, received, type Heard, type Sent } from './worker-client/sent-errors.ts';

/** As for `createVulkan`. The listeners hear of `runShader`; scripts and replays have their findings in their reports. */
export type StartWorkerOptions = Pick<VulkanOptions, 'profile' | 'onWarning' | 'onPrint'>;

/** What one line of a call script had to say. */
export type ScriptStep = Pick<
  StepReport,
  'line' | 'violations' | 'warnings' | 'prints' | 'result' | 'reason' | 'sha256' | 'hex' | 'same'
>;

/** Jobs run in the order of asking, each on a fresh Vulkan device. The bytes that you give are copied, and stay yours. */
export interface VulkanWorker {
  /** As the library's `runShader`. */
  runShader<Output extends string = never>(
    shader: string | ArrayBufferView,
    options: RunShaderOptions<Output>,
  ): Promise<Record<Output, TensorData>>;
  /**
   * Plays a call script up to its first invalid call, whose step is then the last and has `violations`.
   * `files` are its data files, by the paths that it spells. Rejects with a FileError if it cannot be played.
   */
  playScript(
    script: string | ArrayBuffer | ArrayBufferView,
    options?: { files?: Readonly<Record<string, ArrayBuffer | ArrayBufferView>> },
  ): Promise<{ steps: ScriptStep[] }>;
  /** As the library's `replayCapture`. */
  replayCapture(file: ArrayBuffer | ArrayBufferView): Promise<ReplayReport>;
  /** Ends the worker at once. Pending and later calls reject with a DOMException whose name is `AbortError`. */
  terminate(): void;
}

const moving = <T extends object>(value: T, arrays: readonly (Uint8Array | string)[]) =>
  transfer(
    value,
    arrays.flatMap((array) => (typeof array === 'string' ? [] : array.buffer)),
  );

/** Starts a worker that owns a WebGPU device. Rejects as `createVulkan` does. */
export async function startWorker(options: StartWorkerOptions = {}): Promise<VulkanWorker> {
  const { profile, onWarning = logWarning, onPrint = logPrint } = options;
  const link = new WorkerLink<ClientWorker>(
    new Worker(new URL('../workers/client/client.worker.ts', import.meta.url), { type: 'module' }),
  );
  try {
    received(await link.call<Sent<void>>((remote) => remote.open(profile)));
  } catch (error) {
    link.end();
    throw error;
  }

  return {
    async runShader(shader, options) {
      const job = copyOfShaderJob(shader, options);
      const arrays = [job.shader, ...Object.values<TensorData>(job.options.inputs).map(({ bytes }) => bytes)];
      const answer = await link.call<Heard<Record<string, TensorData>>>((remote) =>
        remote.runShader(moving(job, arrays)),
      );
      return heard(answer, { onWarning, onPrint });
    },

    async playScript(script, { files = {} } = {}) {
      const text =
        typeof script === 'string' ? script.replace(/^\uFEFF/, '') : decodeText(copyOfBytes(script, 'script'));
      const copies = new Map(Object.entries(files).map(([path, data]) => [path, copyOfBytes(data, `files.${path}`)]));
      const answer = await link.call<Sent<StepReport[]>>((remote) =>
        remote.playScript(text, moving(copies, [...copies.values()])),
      );
      return { steps: received(answer) };
    },

    async replayCapture(file) {
      const copy = copyOfBytes(file, 'file');
      return received(await link.call<Sent<ReplayReport>>((remote) => remote.replayCapture(moving(copy, [copy]))));
    },

    terminate: () => link.end(new DOMException('The worker was terminated.', 'AbortError')),
  };
}

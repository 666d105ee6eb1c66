import type { OpenDevice } from '../src/helpers/open-device.ts';

/** What a job works with: the library's device, and the WebGPU device underneath it. */
export interface Workbench {
  readonly vulkan: OpenDevice;
  readonly gpuDevice: GPUDevice;
}

/** One way to do a job. */
export interface Contender {
  readonly name: string;
  /** Does the job once and waits for it. This is all that is timed. */
  run(): Promise<unknown>;
  /** Does the job on a fresh target, and throws unless the result is right. */
  verify(): Promise<void>;
}

export interface Contest {
  readonly subject: Contender;
  /** The fastest of these is what the subject is held to. */
  readonly baselines: readonly Contender[];
  /** For a job too slow for the usual number. */
  readonly rounds?: number;
}

export interface Job {
  readonly name: string;
  /** The subject may take this many times as long as the best baseline. */
  readonly limit: number;
  prepare(workbench: Workbench): Promise<Contest>;
}

/** A job's data at one size, and both ways to work on it. */
export interface Task {
  throughLibrary(vulkan: OpenDevice): Promise<Contender>;
  byHand(device: GPUDevice): Contender[];
}

/** A job that is held to hand-written WebGPU at its usual size, and to itself at a multiple of that. */
export interface SizedJob extends Pick<Job, 'name' | 'limit'> {
  readonly rounds: number;
  task(scale: number): Promise<Task>;
}

export function againstHandWritten({ name, limit, rounds, task }: SizedJob): Job {
  return {
    name,
    limit,
    async prepare({ vulkan, gpuDevice }) {
      const { throughLibrary, byHand } = await task(1);
      return { subject: await throughLibrary(vulkan), baselines: byHand(gpuDevice), rounds };
    },
  };
}

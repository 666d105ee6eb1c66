import { requestDevice } from '../src/gpu/request-device.ts';
import { createVulkan, openDevice } from '../src/index.ts';
import { measureChurn } from './churn.ts';
import { COPY_JOBS } from './copies/jobs.ts';
import type { Job, Workbench } from './job.ts';
import { SHADER_JOBS } from './shaders/jobs.ts';
import { timeContest } from './timing.ts';

const JOBS: readonly Job[] = [...COPY_JOBS, ...SHADER_JOBS];

/** Each measurement has a device to itself, and so nothing to clean up. */
async function onFreshDevice<T>(measure: (workbench: Workbench) => Promise<T>): Promise<T> {
  const gpuDevice = await requestDevice();
  const vk = await createVulkan({ gpuDevice });
  try {
    return await measure({ vulkan: openDevice(vk), gpuDevice });
  } finally {
    vk.destroy();
    gpuDevice.destroy();
  }
}

const bench = {
  listJobs: () => JOBS.map(({ name, limit }) => ({ name, limit })),

  describeAdapter: () =>
    onFreshDevice(async ({ gpuDevice: { adapterInfo } }) =>
      [adapterInfo.vendor, adapterInfo.architecture, adapterInfo.description].filter(Boolean).join(' '),
    ),

  timeJob(name: string) {
    const job = JOBS.find((candidate) => candidate.name === name);
    if (!job) throw new Error(`There is no job called ${name}.`);
    return onFreshDevice(async (workbench) => timeContest(await job.prepare(workbench)));
  },

  measureChurn: () => onFreshDevice((workbench) => measureChurn(workbench, globalThis.collectedHeapBytes)),
};

declare global {
  var benchPage: typeof bench;
  /** Collects garbage and measures the heap, which only the browser's driver can do. */
  var collectedHeapBytes: () => Promise<number>;
}

globalThis.benchPage = bench;

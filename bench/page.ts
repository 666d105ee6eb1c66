import { CAPTURE_JOBS } from './capture/jobs.ts';
import { measureChurn } from './churn.ts';
import { COPY_JOBS } from './copies/jobs.ts';
import { DESCRIPTOR_JOBS } from './descriptors/jobs.ts';
import { onFreshDevice } from './fresh-device.ts';
import { measureGrowth } from './growth.ts';
import { INSPECTOR_JOBS } from './inspector/jobs.ts';
import { againstHandWritten, type Job } from './job.ts';
import { SHADER_JOBS } from './shaders/jobs.ts';
import { translationJob } from './shaders/translation.ts';
import { timeContest } from './timing.ts';

const SIZED_JOBS = [...COPY_JOBS, ...SHADER_JOBS];
const JOBS: readonly Job[] = [
  ...SIZED_JOBS.map(againstHandWritten),
  translationJob,
  ...DESCRIPTOR_JOBS,
  ...CAPTURE_JOBS,
  ...INSPECTOR_JOBS,
];

function named<Item extends { name: string }>(jobs: readonly Item[], name: string): Item {
  const job = jobs.find((candidate) => candidate.name === name);
  if (!job) throw new Error(`There is no job called ${name}.`);
  return job;
}

const bench = {
  listJobs: () => JOBS.map(({ name, limit }) => ({ name, limit })),
  listSizedJobs: () => SIZED_JOBS.map(({ name }) => name),

  describeAdapter: () =>
    onFreshDevice(async ({ gpuDevice: { adapterInfo } }) =>
      [adapterInfo.vendor, adapterInfo.architecture, adapterInfo.description].filter(Boolean).join(' '),
    ),

  timeJob: (name: string) =>
    onFreshDevice(async (workbench) => timeContest(await named(JOBS, name).prepare(workbench))),

  measureGrowth: (name: string) => measureGrowth(named(SIZED_JOBS, name)),

  measureChurn: () => onFreshDevice((workbench) => measureChurn(workbench, globalThis.collectedHeapBytes)),
};

declare global {
  var benchPage: typeof bench;
  /** Collects garbage and measures the heap, which only the browser's driver can do. */
  var collectedHeapBytes: () => Promise<number>;
}

globalThis.benchPage = bench;

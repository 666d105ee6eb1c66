import { readCapture } from '../../src/capture/read-capture.ts';
import { recordCapture } from '../../src/capture/recorder.ts';
import { replayCapture } from '../../src/capture/replay.ts';
import { compileGlsl, createVulkan, openDevice } from '../../src/index.ts';
import type { Contender, Job } from '../job.ts';
import { ADD_SHADER, objectChurn, roundTrip, smallDispatches, type Workload } from './workloads.ts';

const MIB = 2 ** 20;

/** From `createVulkan` to the finished file in memory. Only the WebGPU device is there before. */
async function runProgram(gpuDevice: GPUDevice, workload: Workload, isRecorded: boolean) {
  const vk = await createVulkan({ gpuDevice });
  try {
    const recording = isRecorded ? recordCapture(vk) : undefined;
    const answer = await workload.run(openDevice(vk));
    if (answer !== workload.answer) throw new Error(`The program gave ${answer}, not ${workload.answer}.`);
    return (await recording?.finish()) ?? new Uint8Array();
  } finally {
    vk.destroy();
  }
}

function recordingJob(name: string, rounds: number, makeWorkload: () => Workload | Promise<Workload>): Job {
  return {
    name,
    limit: 1.3,
    async prepare({ gpuDevice }) {
      const workload = await makeWorkload();
      const plain = () => runProgram(gpuDevice, workload, false);
      const recorded = () => runProgram(gpuDevice, workload, true);
      async function verify() {
        const { difference } = await replayCapture(await recorded(), { gpuDevice });
        if (difference) throw new Error(`The replay differs at line ${difference.line}: ${difference.message}`);
      }
      return {
        subject: { name: 'recorded, with finish()', run: recorded, verify },
        baselines: [{ name: 'plain', run: plain, verify: async () => void (await plain()) }],
        rounds,
      };
    },
  };
}

async function reader(gpuDevice: GPUDevice, calls: number): Promise<Contender> {
  const file = await runProgram(gpuDevice, objectChurn(Math.ceil(calls / 6)), true);
  const run = () => Promise.resolve(readCapture(file));
  async function verify() {
    if ((await run()).steps.length < calls) throw new Error('Steps are missing.');
  }
  return { name: `${calls} calls`, run, verify };
}

export const CAPTURE_JOBS: readonly Job[] = [
  recordingJob('record-dispatches', 15, async () => smallDispatches(await compileGlsl(ADD_SHADER), 5000)),
  // A collection of garbage takes a third of a round, so that the median needs many.
  recordingJob('record-objects', 61, () => objectChurn(5000)),
  recordingJob('record-data', 15, () => roundTrip(32 * MIB)),
  {
    name: 'read-capture',
    limit: 12,
    prepare: async ({ gpuDevice }) => ({
      subject: await reader(gpuDevice, 100_000),
      baselines: [await reader(gpuDevice, 10_000)],
      rounds: 11,
    }),
  },
];

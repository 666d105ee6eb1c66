import { onFreshDevice } from './fresh-device.ts';
import { countGpuBytes } from './gpu-meter.ts';
import { collectGarbage, reachableBytes } from './heap-tools.ts';
import type { SizedJob, Task } from './job.ts';
import { timeContest } from './timing.ts';

const SCALE = 10;
/** A large round takes ten times as long, and varies less. */
const ROUNDS_DIVISOR = 5;

export interface Cost {
  readonly ms: number;
  readonly gpuBytes: number;
  readonly heapBytes: number;
}

export interface GrowthResult {
  readonly usual: Cost;
  readonly large: Cost;
}

/** From before the device is opened to the moment when all the work has been submitted. */
async function memoryOf(task: Task): Promise<Omit<Cost, 'ms'>> {
  // WebGPU lets go of the last device's objects in a later task.
  collectGarbage();
  await new Promise((resolve) => setTimeout(resolve, 100));
  const before = reachableBytes();
  return onFreshDevice(async ({ vulkan, gpuDevice }) => {
    const gpuBytes = countGpuBytes(gpuDevice);
    const running = (await task.throughLibrary(vulkan)).run();
    const heapBytes = reachableBytes() - before;
    await running;
    return { gpuBytes: gpuBytes.peak, heapBytes };
  });
}

/** What a job costs tensorglass at its usual size, and at ten times that. */
export async function measureGrowth({ task, rounds }: SizedJob): Promise<GrowthResult> {
  const [usual, large] = [await task(1), await task(SCALE)];
  const { subject, baselines } = await onFreshDevice(async ({ vulkan }) =>
    timeContest({
      subject: await large.throughLibrary(vulkan),
      baselines: [await usual.throughLibrary(vulkan)],
      rounds: Math.ceil(rounds / ROUNDS_DIVISOR),
    }),
  );
  return {
    usual: { ms: baselines[0]?.medianMs ?? NaN, ...(await memoryOf(usual)) },
    large: { ms: subject.medianMs, ...(await memoryOf(large)) },
  };
}

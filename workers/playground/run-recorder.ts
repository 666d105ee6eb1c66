import { recordCapture } from '../../src/capture/recorder.ts';
import { createVulkan, type Vulkan, type VulkanOptions } from '../../src/index.ts';
import { contexts } from '../../src/vulkan/call/context.ts';
import type { DeviceChoice, Outcome } from './contract.ts';
import { profileOf } from './device.ts';
import { attempt } from './problems.ts';

const PROGRESS_MS = 200;

/** Gives a program the device that the user picked, records it and counts its calls. */
export class RunRecorder {
  /** A capture holds one implementation. Of several, the one that was used last is where a failure came from. */
  private latest?: ReturnType<typeof recordCapture>;
  private readonly recordings = new WeakMap<Vulkan, ReturnType<typeof recordCapture>>();
  private calls = 0;
  private reported = performance.now();

  constructor(
    private readonly device: DeviceChoice,
    private readonly onProgress: (calls: number) => void,
  ) {}

  readonly createVulkan = async (options: VulkanOptions = {}): Promise<Vulkan> => {
    const vk = await createVulkan({ ...options, profile: options.profile ?? profileOf(this.device) });
    const recording = (this.latest = recordCapture(vk));
    this.recordings.set(vk, recording);
    contexts.get(vk)?.observers.add({
      willCall: () => {
        this.latest = recording;
        this.count();
      },
    });
    return vk;
  };

  /** An implementation has one recorder, so a program that asks for its own shares this one's. */
  readonly recordCapture: typeof recordCapture = (vk) => {
    const recording = this.recordings.get(vk) ?? recordCapture(vk);
    return { finish: async () => (await recording.finish()).slice() };
  };

  /** Undefined if the program never started Vulkan. */
  async finish(): Promise<Outcome<Uint8Array> | undefined> {
    const { latest } = this;
    return latest && attempt(() => latest.finish());
  }

  /** By the clock and not by a timer, which a busy program would never let fire. */
  private count(): void {
    this.calls++;
    if (performance.now() - this.reported < PROGRESS_MS) return;
    this.reported = performance.now();
    this.onProgress(this.calls);
  }
}

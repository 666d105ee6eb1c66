import type { Findings, Path } from '../call/path.ts';
import type { Device } from '../device/device.ts';

const QUEUE_FLAGS = { shaders: /_(COMPUTE|GRAPHICS)_BIT$/, copies: /_(TRANSFER|COMPUTE|GRAPHICS)_BIT$/ };

/** An object may only be made on a device that has some queue to use it on. */
export function* checkSomeQueueRuns(device: Device, work: keyof typeof QUEUE_FLAGS, vuid: string, at: Path): Findings {
  const flags = device.context.profile.queueFamilies.flatMap(({ queueFlags }) => queueFlags);
  if (!flags.some((flag) => QUEUE_FLAGS[work].test(flag)))
    yield at.field('device').breaks(vuid, `has no queue family that can run ${work}.`);
}

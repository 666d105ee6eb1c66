// Unless a device has allowSamplerImageViewPostSubmitCreation, work may use only the image views and samplers that
// existed when it was submitted. Later ones can reach it through a descriptor buffer while it waits for a semaphore.
import type { DeviceChild } from '../device/device-child.ts';
import type { Device } from '../device/device.ts';
import type { ResolvedArray } from '../dispatch/bound-set.ts';
import { faulty, type Resolution } from '../dispatch/resolve.ts';

const PROPERTY = 'allowSamplerImageViewPostSubmitCreation';

/** For each array: the newest ID that matters in it, and what it became for the last submission that was older. */
const known = new WeakMap<ResolvedArray, { newest: number; last?: { id: number; array: ResolvedArray } }>();

function newestIn({ written }: Resolution): DeviceChild | undefined {
  const view = written?.kind === 'image' ? (written.view ?? undefined) : undefined;
  const sampler = written && 'sampler' in written ? written.sampler : undefined;
  return view && sampler && sampler.handle.id > view.handle.id ? sampler : (view ?? sampler);
}

/** Makes the slots faulty whose view or sampler is newer than the object `lastId`. The result is kept, as plans are by it. */
export function withoutLatecomers(device: Device, array: ResolvedArray, lastId: number): ResolvedArray {
  if (device.context.lastObjectId === lastId || device.properties[PROPERTY]) return array;
  const entry = known.get(array) ?? {
    newest: array.resolutions.reduce((most, one) => Math.max(most, newestIn(one)?.handle.id ?? 0), 0),
  };
  known.set(array, entry);
  if (entry.newest <= lastId) return array;
  if (entry.last?.id === lastId) return entry.last.array;
  const resolutions = array.resolutions.map((resolution) => {
    const object = newestIn(resolution);
    if (!object || object.handle.id <= lastId) return resolution;
    const problem = `refers to ${object}, which was created after the submission, on a device without ${PROPERTY}`;
    return faulty({ rule: 'None-08114', problem });
  });
  const descriptors = resolutions.map(({ descriptor }) => descriptor);
  entry.last = { id: lastId, array: { ...array, resolutions, descriptors } };
  return entry.last.array;
}

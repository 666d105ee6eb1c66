import { expect, onTestFinished } from 'vitest';
import { requestDefaultDevice } from '../../gpu/testing/devices.ts';
import { createVulkan } from '../../vulkan/create-vulkan.ts';
import { Scene } from '../../vulkan/testing/scene.ts';
import { recordCapture } from '../recorder.ts';
import { replayCapture } from '../replay.ts';

let sharedDevice;
export const gpuDevice = () => (sharedDevice ??= requestDefaultDevice());

export async function openVulkan(options = {}) {
  const vk = await createVulkan({ onWarning() {}, ...options, gpuDevice: await gpuDevice() });
  onTestFinished(() => vk.destroy());
  return vk;
}

/** As `openScene`, with `finish()` for its capture. */
export async function recordScene({ profile, faults, onStall, ...options } = {}) {
  const vk = await openVulkan({ profile, faults, onStall, physicalDevices: options.physicalDevices });
  const { finish } = recordCapture(vk);
  return Object.assign(new Scene(vk, [], options), { finish });
}

export const replay = async (file) => replayCapture(file, { gpuDevice: await gpuDevice() });

/** Ends the recording, demands that it replays alike, and gives its file. */
export async function replayed(scene, vuids = []) {
  const file = await scene.finish();
  const { difference, violations } = await replay(file);
  expect(difference).toBeUndefined();
  expect([...new Set(violations.map(({ vuid }) => vuid))]).toEqual(vuids);
  return file;
}

import { expect, test } from 'vitest';
import { requestDefaultDevice } from '../gpu/testing/devices.ts';
import { openDevice } from '../helpers/open-device.ts';
import { commandNames } from '../registry/index.ts';
import { createVulkan } from './create-vulkan.ts';
import { failureOf } from './testing/outcomes.ts';
import { openScene } from './testing/scene.ts';

const LOST = { name: 'ResultError', result: 'VK_ERROR_DEVICE_LOST' };

async function fillAndRead(s, word) {
  const memory = s.memory(256);
  await s.run(() => s.fill(s.buffer({}, { memory }), word));
  return (await s.read(memory))[0];
}

test('offers every command of the registry, on a device of its own', async () => {
  const vk = await createVulkan();
  expect(Object.keys(vk).toSorted()).toEqual([...commandNames, 'destroy'].toSorted());
  expect(await vk.vkDeviceWaitIdle({ device: openDevice(vk).device })).toBe('VK_SUCCESS');
  vk.destroy();
});

test('destroy() fails later calls and those under way, and leaves a borrowed device to its other users', async () => {
  const [s, other] = [await openScene(), await openScene()];
  s.submit(s.recorded(() => s.fill(s.buffer())));
  const underWay = [failureOf(() => s.idle()), failureOf(() => s.read(s.memory()))];
  s.api.destroy();
  expect(await Promise.all([...underWay, failureOf(() => s.fence())])).toMatchObject([LOST, LOST, LOST]);
  expect(await fillAndRead(other, 7)).toBe(7);
});

test("errors in the lender's own WebGPU calls stay the lender's", async () => {
  const gpuDevice = await requestDefaultDevice();
  const s = await openScene({ gpuDevice });
  gpuDevice.pushErrorScope('validation');
  s.memory();
  gpuDevice.createBuffer({ size: 4, usage: 0 });
  expect(await gpuDevice.popErrorScope()).toBeInstanceOf(GPUValidationError);
  expect(await fillAndRead(s, 7)).toBe(7);
});

test('after the GPU is lost, waits and maps fail, and objects can still be destroyed', async () => {
  const gpuDevice = await requestDefaultDevice();
  const s = await openScene({ gpuDevice });
  const [memory, commandPool, fence] = [s.memory(), s.pool(), s.fence()];
  const buffer = s.buffer({}, { memory });
  s.submit(
    s.recorded(() => s.fill(buffer), { commandPool }),
    { fence },
  );
  gpuDevice.destroy();
  await gpuDevice.lost;
  expect(await failureOf(() => s.idle())).toMatchObject({ ...LOST, message: expect.stringContaining('lost') });
  expect(await failureOf(() => s.vk.vkGetFenceStatus({ fence }))).toMatchObject(LOST);
  for (let tries = 0; tries < 2; tries++) expect(await failureOf(() => s.read(memory))).toMatchObject(LOST);
  s.vk.vkDestroyCommandPool({ commandPool });
  s.vk.vkDestroyFence({ fence });
  s.vk.vkDestroyBuffer({ buffer });
  s.vk.vkFreeMemory({ memory });
});

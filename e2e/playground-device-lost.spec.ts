import { expect, test } from './support/playground.ts';

const program = (body) => `import { createVulkan, openDevice } from 'tensorglass';
const gpuDevice = await (await navigator.gpu.requestAdapter()).requestDevice();
const { vk, device } = openDevice(await createVulkan({ gpuDevice, onStall: 'wait' }));
${body}`;

test('a program whose device is lost stops at its wait, and the next one runs', async ({ playground }) => {
  await playground.run(
    program(`setTimeout(() => gpuDevice.destroy());
const pFences = [vk.vkCreateFence({ device, pCreateInfo: {} })];
await vk.vkWaitForFences({ device, pFences, timeout: 2n ** 64n - 1n });`),
  );
  await expect(playground.alert()).toContainText('VK_ERROR_DEVICE_LOST');
  await expect(playground.markedLine()).toContainText('vkWaitForFences');
  await playground.run(program('console.log(await vk.vkDeviceWaitIdle({ device }));'));
  await expect(playground.log()).toHaveText('VK_SUCCESS');
});

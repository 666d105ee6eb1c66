import { expect, test } from 'vitest';
import { failureOf, violationsOf } from '../testing/outcomes.ts';
import { chain, openScene } from '../testing/scene.ts';

test.each([undefined, 3, 32])('%s physical devices form one group', async (physicalDevices) => {
  const s = await openScene({ physicalDevices });
  const all = s.vk.vkEnumeratePhysicalDevices();
  const [group, ...others] = s.vk.vkEnumeratePhysicalDeviceGroups();
  expect([new Set(all).size, group.physicalDeviceCount, others]).toEqual([physicalDevices ?? 1, all.length, []]);
  expect(group.physicalDevices.map(({ id }) => id)).toEqual(all.map(({ id }) => id));
});

test('the physical devices of a device share its memory', async () => {
  const s = await openScene({ physicalDevices: 2 });
  expect(s.vk.vkGetDeviceGroupPeerMemoryFeatures({ localDeviceIndex: 1, remoteDeviceIndex: 0 })).toHaveLength(4);
  const memory = s.memory();
  const [source, target] = [0, 256].map((memoryOffset) => s.buffer({}, { memory, memoryOffset }));
  await s.run(() => {
    s.vk.vkCmdSetDeviceMask({ deviceMask: 2 });
    s.fill(source, 7);
  });
  await s.run(() => {
    s.vk.vkCmdSetDeviceMask({ deviceMask: 1 });
    s.vk.vkCmdCopyBuffer({ srcBuffer: source, dstBuffer: target, pRegions: [{ size: 4 }] });
  });
  expect([...(await s.read(memory, 256, 1))]).toEqual([7]);
});

test('a submission whose mask leaves commands to no physical device is warned of', async () => {
  const s = await openScene({ physicalDevices: 2 });
  const buffer = s.buffer();
  const commandBuffer = s.recorded(() => {
    s.vk.vkCmdSetDeviceMask({ deviceMask: 2 });
    s.fill(buffer);
  });
  const submit2 = (deviceMask) =>
    s.vk.vkQueueSubmit2({ pSubmits: [{ pCommandBufferInfos: [{ commandBuffer, deviceMask }] }] });
  const submit = (mask) => {
    const group = chain('DEVICE_GROUP_SUBMIT_INFO', { pCommandBufferDeviceMasks: [mask] });
    s.vk.vkQueueSubmit({ pSubmits: [{ pCommandBuffers: [commandBuffer], ...group }] });
  };
  const counts = [];
  for (const call of [submit, submit2]) {
    for (const mask of [0, 1, 2, 3]) {
      call(mask);
      await s.idle();
      counts.push(s.warnings.splice(0).filter(({ id }) => id === 'WARNING-device-mask-excludes-commands').length);
    }
  }
  expect(counts).toEqual([1, 1, 0, 0, 0, 1, 0, 0]);
});

test('an instance knows of the devices of all its physical devices', async () => {
  const s = await openScene({ physicalDevices: 2 });
  const pCreateInfo = { pQueueCreateInfos: [{ pQueuePriorities: [1] }] };
  const device = s.vk.vkCreateDevice({ physicalDevice: s.vk.vkEnumeratePhysicalDevices()[1], pCreateInfo });
  s.vk.vkDestroyDevice();
  expect((await violationsOf(() => s.vk.vkDestroyInstance()))[0].message).toContain(`VkDevice ${device.id}`);
});

test('a number of physical devices that cannot be had is refused', async () => {
  const refusal = (says) => ({ name: 'ArgumentError', message: expect.stringContaining(says) });
  for (const physicalDevices of [0, 33, 1.5, '2'])
    expect(await failureOf(() => openScene({ physicalDevices }))).toMatchObject(refusal('from 1 to 32'));
  const s = await openScene();
  expect(await failureOf(() => s.otherDevice({ physicalDevices: 2 }))).toMatchObject(refusal('option of createVulkan'));
});

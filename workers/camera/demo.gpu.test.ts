import { expect, onTestFinished, test, vi } from 'vitest';
import { createVulkan, openDevice } from '../../src/index.ts';
import { EXPERIMENTS } from '../../src/ui/camera/experiments.ts';
import { contexts } from '../../src/vulkan/call/context.ts';
import { Demo } from './demo.ts';

test('every experiment runs without a warning on the awkward device, and leaves no object or memory behind', async () => {
  const onWarning = vi.fn();
  const vk = await createVulkan({ profile: 'awkward', onWarning });
  onTestFinished(() => vk.destroy());
  const demo = new Demo(openDevice(vk));
  const failing = EXPERIMENTS.find(({ label }) => label === 'Too many buffers').settings;
  await demo.negotiate(failing);

  const { gpu, observers } = contexts.get(vk);
  const [allocate, release] = [vi.spyOn(gpu, 'allocate'), vi.spyOn(gpu, 'free')];
  let objects = 0;
  observers.add({
    willCall: (name) =>
      void (objects += Number(/^vk(Create|AllocateMemory)/.test(name)) - Number(/^vk(Destroy|Free)/.test(name))),
  });
  const results = [];
  for (const { settings } of EXPERIMENTS) {
    const camera = { ...settings.camera, size: { width: 32, height: 30 } };
    const { result, allocation } = await demo.negotiate({ ...settings, camera });
    results.push(result);
    if (!allocation) continue;
    const { picture } = (await demo.advance('none')).shown;
    const [red, green, blue] = picture.data.subarray(4 * (28 * 32 + 21));
    expect(Math.max(255 - red, green, blue)).toBeLessThan(3);
  }
  await demo.negotiate(failing);

  expect(results).toEqual([
    ...Array(4).fill('VK_SUCCESS'),
    ...Array(2).fill('VK_ERROR_INITIALIZATION_FAILED'),
    undefined,
  ]);
  expect(onWarning).not.toHaveBeenCalled();
  expect(objects).toBe(0);
  expect(allocate).toHaveBeenCalled();
  expect(release).toHaveBeenCalledTimes(allocate.mock.calls.length);
});

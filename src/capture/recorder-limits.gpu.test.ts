import { expect, test } from 'vitest';
import { MAX_CAPTURE_LINES, MAX_SCRIPT_BYTES } from './limits.ts';
import { openVulkan } from './testing/recorded-scene.ts';
import { recordCapture } from './recorder.ts';

const NAME_LENGTH = 2 ** 24;

function manySteps(vk) {
  const instance = vk.vkCreateInstance({ pCreateInfo: {} });
  for (let step = 0; step < MAX_CAPTURE_LINES; step++) vk.vkDestroyInstance({ instance: null });
  return instance;
}

function muchText(vk) {
  const pCreateInfo = { pApplicationInfo: { pApplicationName: 'x'.repeat(NAME_LENGTH) } };
  return Array.from({ length: MAX_SCRIPT_BYTES / NAME_LENGTH }, () => vk.vkCreateInstance({ pCreateInfo }))[0];
}

test.each([
  ['it has more than 1000000 steps', manySteps],
  ['its text has', muchText],
])('past a limit the program goes on, and finish says that %s', async (reason, program) => {
  const vk = await openVulkan();
  const recording = recordCapture(vk);
  const instance = program(vk);
  expect(vk.vkEnumeratePhysicalDevices({ instance })).toHaveLength(1);
  const refusal = { name: 'FileError', message: expect.stringContaining(`too long to record: ${reason}`) };
  await expect(recording.finish()).rejects.toMatchObject(refusal);
});

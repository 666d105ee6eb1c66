import { expect, test } from 'vitest';
import { requestDefaultDevice } from '../../src/gpu/testing/devices.ts';
import { call, inspectScript, scriptFile, startEngine } from './testing/inspect.ts';

const STEPS = [
  { open: {} },
  call('vkAllocateMemory', { pAllocateInfo: { allocationSize: 4 } }),
  call('vkDeviceWaitIdle'),
];

test('a device that is lost while a file is being opened is named as the cause', async () => {
  const gpuDevice = await requestDefaultDevice();
  const opening = startEngine({ gpuDevice }).open([scriptFile(STEPS)], () => gpuDevice.destroy());
  await expect(opening).rejects.toThrow('The GPU device was lost');
  expect((await inspectScript(STEPS)).rows).toHaveLength(STEPS.length);
});

// The lender destroys its GPUDevice at each moment that matters. Vitest fails the run on any unhandled rejection.
import { beforeEach, describe, expect, test } from 'vitest';
import { playScript } from '../../capture/player.ts';
import { recordCapture } from '../../capture/recorder.ts';
import { entriesOf } from '../../capture/testing/archives.ts';
import { requestDefaultDevice } from '../../gpu/testing/devices.ts';
import { openDevice } from '../../helpers/open-device.ts';
import { runShader } from '../../helpers/shader/run-shader.ts';
import { commandNames, commandSchema } from '../../registry/index.ts';
import { objectOf } from '../call/object.ts';
import { bindToken, join, RAW, tokens, wantBuffers } from '../collection/testing/makers.ts';
import { createVulkan } from '../create-vulkan.ts';
import { bufferKernel, tensorDescriptor } from '../descriptor-buffer/testing/makers.ts';
import { wordTensor } from '../descriptor/testing/makers.ts';
import { makeKernel, readWords } from '../dispatch/testing/kernel.ts';
import { inspectTensorView } from '../inspect.ts';
import { glsl } from '../pipeline/testing/makers.ts';
import { failureOf } from '../testing/outcomes.ts';
import { chain, FOREVER, openScene, Scene } from '../testing/scene.ts';

const LOST = { name: 'ResultError', result: 'VK_ERROR_DEVICE_LOST', message: expect.stringContaining('was lost') };

let gpuDevice;

beforeEach(async () => {
  gpuDevice = await requestDefaultDevice();
});

const open = (options) => openScene({ gpuDevice, onStall: 'wait', ...options });

async function lose() {
  gpuDevice.destroy();
  await gpuDevice.lost;
}

const waitFor = (s, semaphore, value) =>
  s.vk.vkWaitSemaphores({ pWaitInfo: { pSemaphores: [semaphore], pValues: [value] }, timeout: FOREVER });

test.each(['wait', 'throw'])('each command that lists the code gives it, with onStall %s', async (onStall) => {
  const s = await open({ onStall });
  const [fences, semaphore] = [[s.fence(), s.fence('VK_FENCE_CREATE_SIGNALED_BIT')], s.timeline(1)];
  const calls = {
    vkCreateDevice: [() => s.otherDevice()],
    vkDeviceWaitIdle: [() => s.idle()],
    vkGetFenceStatus: fences.map((fence) => () => s.vk.vkGetFenceStatus({ fence })),
    vkGetSemaphoreCounterValue: [() => s.vk.vkGetSemaphoreCounterValue({ semaphore })],
    vkQueueSubmit: [() => s.submit(s.recorded())],
    vkQueueSubmit2: [() => s.vk.vkQueueSubmit2({ fence: fences[0] })],
    vkQueueWaitIdle: [() => s.vk.vkQueueWaitIdle()],
    vkWaitForFences: fences.map((fence) => () => s.vk.vkWaitForFences({ pFences: [fence], timeout: FOREVER })),
    vkWaitSemaphores: [1, 2].map((value) => () => waitFor(s, semaphore, value)),
  };
  const listing = commandNames.filter((name) => commandSchema(name).errorCodes?.includes(LOST.result));
  expect(Object.keys(calls)).toEqual(listing);
  await lose();
  for (const call of Object.values(calls).flat()) expect(await failureOf(call)).toMatchObject(LOST);
});

// These need nothing of the GPU. Had they begun before the loss, they might rightly succeed.
test.each([
  ['a wait with nothing to wait for', (s) => s.idle()],
  ['a map of fresh memory', (s) => s.read(s.memory(2 ** 24))],
])('%s notices a loss that WebGPU has not announced yet', async (_, call) => {
  const s = await open();
  gpuDevice.destroy();
  expect(await failureOf(() => call(s))).toMatchObject(LOST);
});

describe('a loss ends', () => {
  const moments = {
    'a wait for work': (s) => () => s.run(() => s.fill(s.buffer({ size: 2 ** 24 }), 1)),
    'a wait for a fence that nobody signals': (s) => () =>
      s.vk.vkWaitForFences({ pFences: [s.fence()], timeout: FOREVER }),
    'a wait for a timeline': (s) => () => waitFor(s, s.timeline(), 1),
    async 'a map of memory that the GPU has written'(s) {
      const memory = s.memory(2 ** 24);
      await s.run(() => s.fill(s.buffer({}, { memory }), 1));
      return () => s.read(memory);
    },
    'an inspection': (s) => () => inspectTensorView(wordTensor(s).view).statistics(),
    async 'a wait for a pipeline that is being compiled'(s) {
      const kernel = await makeKernel(s);
      kernel.write([wordTensor(s).view]);
      return () => kernel.run();
    },
    async 'a wait for descriptors that are being read back'(s) {
      const [kernel, pData] = [await bufferKernel(s), tensorDescriptor(s, wordTensor(s).view)];
      return () => {
        s.submit(
          s.recorded(() => [s.vk.vkCmdUpdateBuffer({ dstBuffer: kernel.table.buffer, pData }), kernel.record()]),
        );
        expect(objectOf(s.device).runner.isBehind).toBe(true);
        return s.idle();
      };
    },
    async "a participant's read of a collection"(s) {
      const [own, other] = tokens(s, 'GPU', 'reader');
      wantBuffers(s, bindToken(s, own));
      const participant = join(other, { usage: ['cpu-read'], minBufferCount: 1 });
      await participant.wait();
      return () => participant.read(0, 0, RAW.size);
    },
    async runShader(s) {
      const code = await glsl();
      return () => runShader(openDevice(s.api), code, { groups: [1] });
    },
  };

  test.each(Object.keys(moments))('%s', async (name) => {
    const underWay = failureOf(await moments[name](await open()));
    gpuDevice.destroy();
    expect(await underWay).toMatchObject(LOST);
  });
});

test('after one wait, all can be destroyed, even what blocked work uses, and a new implementation works', async () => {
  const s = await open();
  const [memory, commandPool, semaphore, fences] = [s.memory(), s.pool(), s.timeline(), [s.fence(), s.fence()]];
  const buffer = s.buffer({}, { memory });
  const filling = () => s.recorded(() => s.fill(buffer), { commandPool });
  (await s.vk.vkMapMemory({ memory, size: 4 })).fill(1);
  s.submit(filling(), { fence: fences[0] });
  const blocked = {
    ...chain('TIMELINE_SEMAPHORE_SUBMIT_INFO', { pWaitSemaphoreValues: [1] }),
    pWaitSemaphores: [semaphore],
    pWaitDstStageMask: ['VK_PIPELINE_STAGE_ALL_COMMANDS_BIT'],
    pCommandBuffers: [filling()],
  };
  s.vk.vkQueueSubmit({ pSubmits: [blocked], fence: fences[1] });
  const waiting = failureOf(() => s.idle());
  await lose();
  expect(await waiting).toMatchObject(LOST);
  s.vk.vkUnmapMemory({ memory });
  s.vk.vkDestroyCommandPool({ commandPool });
  for (const fence of fences) s.vk.vkDestroyFence({ fence });
  s.vk.vkDestroySemaphore({ semaphore });
  s.vk.vkDestroyBuffer({ buffer });
  s.vk.vkFreeMemory({ memory });
  s.vk.vkDestroyDevice();
  s.vk.vkDestroyInstance();

  const next = await openScene();
  expect(await readWords(next, next.memory(), 1)).toEqual([0]);
});

test('a recording keeps all up to the loss, and the loss itself', async () => {
  const vk = await createVulkan({ gpuDevice });
  const recording = recordCapture(vk);
  const s = new Scene(vk, [], {});
  const memory = s.memory();
  const mapped = await s.vk.vkMapMemory({ memory, size: 4 });
  const waiting = failureOf(() => s.run(() => s.fill(s.buffer({}, { memory }))));
  await lose();
  expect(await waiting).toMatchObject(LOST);
  mapped.fill(7);
  const file = await recording.finish();
  expect(entriesOf(file).slice(-2)).toMatchObject([{ call: 'vkDeviceWaitIdle' }, { write: expect.any(String) }]);
  expect(entriesOf(file, 'results.jsonl').at(-1)).toMatchObject({ result: LOST.result });
});

test('a call script reports the loss at its lines, and the next one runs', async () => {
  const text = [
    { open: {} },
    { call: 'vkAllocateMemory', args: { pAllocateInfo: { allocationSize: 4 } }, as: 'memory' },
    { call: 'vkDeviceWaitIdle' },
    { read: '$memory', size: 4 },
  ]
    .map((step) => JSON.stringify(step))
    .join('\n');
  const report = await playScript(text, { gpuDevice, onLine: (line) => line === 3 && gpuDevice.destroy() });
  expect(report.steps).toMatchObject([3, 4].map((line) => ({ line, result: LOST.result })));
  expect(await playScript(text, {})).toMatchObject({ steps: [{ line: 4, hex: '00000000' }] });
});

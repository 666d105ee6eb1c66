import { describe, expect, test } from 'vitest';
import { failureOf, violationsOf } from '../testing/outcomes.ts';
import { COMPUTE, FOUR_FAMILIES, GRAPHICS, TRANSFER } from '../testing/profiles.ts';
import { chain, FOREVER, openScene } from '../testing/scene.ts';
import { signal, submitNarrow, submitWide } from './testing/submit.ts';

const MILLISECOND = 1e6;
const waitForFences = (s, pFences, waitAll, timeout = 0) => s.vk.vkWaitForFences({ pFences, waitAll, timeout });
const waitForValues = (s, pSemaphores, pValues, timeout = 0, flags = 0) =>
  s.vk.vkWaitSemaphores({ pWaitInfo: { pSemaphores, pValues, flags }, timeout });

/** A scene on the family with two queues, and command buffers that each store a number in one mapped word. */
async function openWithWord(options) {
  const s = await openScene({ profile: FOUR_FAMILIES, family: GRAPHICS, ...options });
  const memory = s.memory(256);
  const buffer = s.buffer({}, { memory });
  const word = new Uint32Array((await s.vk.vkMapMemory({ memory, size: 4 })).buffer);
  return {
    s,
    word,
    store: (number) => [s.recorded(() => s.fill(buffer, number))],
    second: { queue: s.queueOf(GRAPHICS, 1) },
  };
}

describe.each([
  ['vkQueueSubmit', submitNarrow],
  ['vkQueueSubmit2', submitWide],
])('%s', (_, submit) => {
  test('signals its fence after all earlier work, even with no batch', async () => {
    const { s, word, store } = await openWithWord();
    const fence = s.fence();
    expect(await s.vk.vkGetFenceStatus({ fence })).toBe('VK_NOT_READY');
    submit(s, [{ run: store(1) }, { run: store(2) }]);
    submit(s, [], { fence });
    expect(await waitForFences(s, [fence], true)).toBe('VK_SUCCESS');
    expect(word[0]).toBe(2);
    expect(await s.vk.vkGetFenceStatus({ fence })).toBe('VK_SUCCESS');
    s.vk.vkResetFences({ pFences: [fence] });
    expect(await s.vk.vkGetFenceStatus({ fence })).toBe('VK_NOT_READY');
  });

  test('runs a batch that waits before its signal was submitted after that signal', async () => {
    const { s, word, store, second } = await openWithWord();
    const semaphore = s.timeline();
    submit(s, [{ waits: [[semaphore, 1]], run: store(2), signals: [[semaphore, 2]] }, { run: store(3) }]);
    expect(await s.vk.vkGetSemaphoreCounterValue({ semaphore })).toBe(0n);
    submit(s, [{ run: store(1), signals: [[semaphore, 1]] }], second);
    expect(await s.vk.vkGetSemaphoreCounterValue({ semaphore })).toBe(2n);
    await s.idle();
    expect(word[0]).toBe(3);
  });

  test('ends the flight of the batches that a wait depended on, and of no others', async () => {
    const { s, store, second } = await openWithWord();
    const [semaphore, [earlier], [later]] = [s.semaphore(), store(1), store(2)];
    submit(s, [{ run: [earlier], signals: [semaphore] }, { run: [later] }], second);
    submit(s, [{ waits: [semaphore] }]);
    await s.vk.vkQueueWaitIdle();
    s.vk.vkDestroySemaphore({ semaphore });
    s.vk.vkResetCommandBuffer({ commandBuffer: earlier });
    expect(await violationsOf(() => s.vk.vkResetCommandBuffer({ commandBuffer: later }))).toHaveLength(1);
  });

  test('passes a timeline back and forth between two queues', async () => {
    const { s, word, store, second } = await openWithWord();
    const timeline = s.timeline();
    const steps = (first) =>
      Array.from({ length: 50 }, (_, i) => first + 2 * i).map((value) => ({
        waits: [[timeline, value]],
        run: store(value),
        signals: [[timeline, value + 1]],
      }));
    submit(s, steps(2));
    submit(s, steps(1), second);
    signal(s, timeline, 1);
    expect(await waitForValues(s, [timeline], [101])).toBe('VK_SUCCESS');
    expect(word[0]).toBe(100);
  });
});

test('waits for any or for all', async () => {
  const s = await openScene();
  const fences = [s.fence(), s.fence()];
  const timelines = [s.timeline(), s.timeline()];
  submitWide(s, [{ signals: [[timelines[1], 4]] }], { fence: fences[1] });
  expect(await waitForFences(s, fences, true)).toBe('VK_TIMEOUT');
  expect(await waitForFences(s, fences, false)).toBe('VK_SUCCESS');
  expect(await waitForValues(s, timelines, [1, 4])).toBe('VK_TIMEOUT');
  expect(await waitForValues(s, timelines, [1, 5], 0, 'VK_SEMAPHORE_WAIT_ANY_BIT')).toBe('VK_TIMEOUT');
  expect(await waitForValues(s, timelines, [1, 3], 0, 'VK_SEMAPHORE_WAIT_ANY_BIT')).toBe('VK_SUCCESS');
});

describe("with onStall 'wait'", () => {
  test('a wait times out, or ends when another task signals', async () => {
    const { s, word, store } = await openWithWord({ onStall: 'wait' });
    const [gate, fence] = [s.timeline(), s.fence()];
    submitWide(s, [{ waits: [[gate, 1]], run: store(7) }], { fence });
    const endless = waitForFences(s, [fence], true, FOREVER);
    expect(await waitForFences(s, [fence], true, 5 * MILLISECOND)).toBe('VK_TIMEOUT');
    expect(word[0]).toBe(0);
    signal(s, gate, 1);
    expect(await endless).toBe('VK_SUCCESS');
    expect(word[0]).toBe(7);
  });

  test('a loop that polls lets timers run', async () => {
    const s = await openScene({ onStall: 'wait' });
    const semaphore = s.timeline();
    const polls = {
      vkWaitSemaphores: (value) => waitForValues(s, [semaphore], [value]).then((result) => result === 'VK_SUCCESS'),
      vkGetSemaphoreCounterValue: async (value) => (await s.vk.vkGetSemaphoreCounterValue({ semaphore })) === value,
    };
    let value = 0n;
    for (const [name, poll] of Object.entries(polls)) {
      setTimeout(signal, 0, s, semaphore, ++value);
      let tries = 0;
      while (tries < 1000 && !(await poll(value))) tries++;
      expect(tries, name).toBeLessThan(1000);
    }
  });

  test('destroy() ends a wait', async () => {
    const s = await openScene({ onStall: 'wait' });
    const waiting = failureOf(() => waitForFences(s, [s.fence()], true, FOREVER));
    s.api.destroy();
    expect(await waiting).toMatchObject({ result: 'VK_ERROR_DEVICE_LOST' });
  });
});

test("with onStall 'throw', an endless wait says what is missing", async () => {
  const s = await openScene();
  const [gate, fence] = [s.timeline(2), s.fence()];
  const stall = (message) => ({ name: 'StallError', message: expect.stringContaining(message) });
  expect(await failureOf(() => waitForFences(s, [fence], true, FOREVER))).toMatchObject(
    stall('has not been submitted'),
  );
  submitWide(s, [{ waits: [[gate, 3]] }]);
  expect(await failureOf(() => s.idle())).toMatchObject(
    stall(`VkSemaphore ${gate.id} gets no further than 2, and must reach 3`),
  );
  expect(await waitForValues(s, [gate], [3], FOREVER - 1n)).toBe('VK_TIMEOUT');
});

test('two halves of a buffer change family one by one', async () => {
  const s = await openScene({ profile: FOUR_FAMILIES });
  const families = { buffer: s.buffer(), srcQueueFamilyIndex: COMPUTE, dstQueueFamilyIndex: TRANSFER };
  const transfer = (family, offset) => {
    const pDependencyInfo = { pBufferMemoryBarriers: [{ ...families, offset, size: 128 }] };
    s.submit(
      s.recorded(() => s.vk.vkCmdPipelineBarrier2({ pDependencyInfo }), { family }),
      { queue: s.queueOf(family) },
    );
  };
  for (const family of [COMPUTE, TRANSFER]) for (const offset of [0, 128]) transfer(family, offset);
  expect(await violationsOf(() => transfer(TRANSFER, 0))).toMatchObject([
    { vuid: 'VUID-vkQueueSubmit-pSubmits-02207' },
  ]);
});

test('a tensor barrier with impossible stages and accesses is valid, with warnings', async () => {
  const s = await openScene();
  const barrier = {
    tensor: s.tensor(),
    srcStageMask: 'VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT',
    dstAccessMask: 'VK_ACCESS_2_HOST_READ_BIT',
  };
  s.vk.vkCmdPipelineBarrier2({ pDependencyInfo: chain('TENSOR_MEMORY_BARRIER_ARM', barrier) });
  expect(s.warnings.map(({ id }) => id)).toEqual([
    'WARNING-VkTensorMemoryBarrierARM-stage',
    'WARNING-VkTensorMemoryBarrierARM-access',
  ]);
});

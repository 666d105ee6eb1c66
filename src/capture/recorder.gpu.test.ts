import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { inspectTensorView, openDevice, runShader } from '../index.ts';
import { wordTensor } from '../vulkan/descriptor/testing/makers.ts';
import { ALLOCATOR, FOREVER, link } from '../vulkan/testing/scene.ts';
import { readCapture } from './read-capture.ts';
import { recordCapture } from './recorder.ts';
import { entriesOf, repacked, textOf } from './testing/archives.ts';
import { openVulkan, recordScene, replay, replayed } from './testing/recorded-scene.ts';

/** The script from the first step of this kind on: commands by name, and other steps by kind. */
function outline(file, first) {
  const all = readCapture(file).steps.map(
    ({ kind, command, task }) => (command ?? kind) + (command && task ? '&' : ''),
  );
  return all.slice(all.indexOf(first));
}

async function mappedBuffer(s, size = 256) {
  const buffer = s.unboundBuffer({ size });
  const memory = s.memory(s.sizeOf(buffer));
  s.bind(buffer, { memory });
  return { buffer, memory, bytes: await s.vk.vkMapMemory({ memory, size }) };
}

const copy = (s, source, target, region = { size: 256 }) =>
  s.vk.vkCmdCopyBuffer({ srcBuffer: source.buffer, dstBuffer: target.buffer, pRegions: [region] });

const waitFor = (s, semaphore, timeout = FOREVER) =>
  s.vk.vkWaitSemaphores({ pWaitInfo: { pSemaphores: [semaphore], pValues: [1] }, timeout });

const signal = (s, semaphore) => s.vk.vkSignalSemaphore({ pSignalInfo: { semaphore, value: 1 } });

function submitAfter(s, semaphore, commandBuffer, fence) {
  const submit = { pWaitSemaphoreInfos: [{ semaphore, value: 1 }], pCommandBufferInfos: [{ commandBuffer }] };
  s.vk.vkQueueSubmit2({ pSubmits: [submit], fence });
}

describe('mapped memory', () => {
  test('a write stands before the submission that uses it, with only the bytes that changed', async () => {
    const s = await recordScene();
    const [source, target] = [await mappedBuffer(s), await mappedBuffer(s)];
    const commands = s.recorded(() => copy(s, source, target));
    for (const value of [7, 9]) {
      source.bytes.fill(value, 100, 102);
      s.submit(commands);
      await s.idle();
    }
    const file = await replayed(s);
    const round = ['write', 'vkQueueSubmit', 'vkDeviceWaitIdle'];
    expect(outline(file, 'write')).toEqual([...round, ...round]);
    expect(entriesOf(file).findLast((step) => step.write)).toMatchObject({ offset: 100, data: { hex: '0909' } });
  });

  test('work that a semaphore held back sees what was written meanwhile', async () => {
    const s = await recordScene();
    const [source, target, semaphore] = [await mappedBuffer(s), await mappedBuffer(s), s.timeline()];
    submitAfter(
      s,
      semaphore,
      s.recorded(() => copy(s, source, target)),
    );
    source.bytes[0] = 5;
    signal(s, semaphore);
    await s.idle();
    expect(target.bytes[0]).toBe(5);
    const expected = ['vkQueueSubmit2', 'write', 'vkSignalSemaphore', 'vkDeviceWaitIdle'];
    expect(outline(await replayed(s), 'vkQueueSubmit2')).toEqual(expected);
  });

  test('writes that no work has used are kept before an invalid call, and at the end', async () => {
    const s = await recordScene();
    const { bytes } = await mappedBuffer(s);
    bytes[1] = 1;
    expect(() => s.unboundBuffer({ size: 0 })).toThrow('00912');
    bytes[2] = 2;
    const file = await replayed(s, ['VUID-VkBufferCreateInfo-size-00912']);
    expect(outline(file, 'write')).toEqual(['write', 'vkCreateBuffer', 'write']);
  });

  test('random writes, copies and overlapping waits replay, and give what they give unrecorded', async () => {
    const SLOT = 40_000;
    const slot = fc.nat(3);
    const action = fc.record({ kind: fc.nat(4), from: slot, to: slot, at: fc.nat(SLOT - 1), value: fc.nat(255) });

    // Each copy has its two slots to itself until it has been waited for.
    async function run(s, actions) {
      const area = await mappedBuffer(s, 4 * SLOT);
      const busy = new Map();
      for (const { kind, from, to, at, value } of actions) {
        await Promise.all([busy.get(from)?.(), busy.get(to)?.()]);
        if (kind < 2 || from === to) {
          area.bytes.fill(value, from * SLOT + at, from * SLOT + Math.min(at + 1 + 9 * value, SLOT));
          continue;
        }
        const region = { srcOffset: from * SLOT, dstOffset: to * SLOT, size: SLOT };
        const fence = s.fence();
        s.submit(
          s.recorded(() => copy(s, area, area, region)),
          { fence },
        );
        const wait = () => s.vk.vkWaitForFences({ pFences: [fence], timeout: FOREVER });
        const waiting = kind > 2 && wait();
        for (const used of [from, to]) busy.set(used, waiting ? () => waiting : wait);
      }
      await s.idle();
      return area.bytes.join();
    }

    const property = fc.asyncProperty(fc.array(action, { minLength: 10, maxLength: 25 }), async (actions) => {
      const [recorded, plain] = [await recordScene(), await recordScene()];
      await plain.finish();
      expect((await run(recorded, actions)) === (await run(plain, actions))).toBe(true);
      await replayed(recorded);
    });
    await fc.assert(property, { seed: 5, numRuns: 8 });
  });
});

describe('waits', () => {
  test('two tasks may wait for a fence that the first to wake resets', async () => {
    const s = await recordScene();
    const [target, semaphore, fence] = [await mappedBuffer(s), s.timeline(), s.fence()];
    submitAfter(
      s,
      semaphore,
      s.recorded(() => s.fill(target.buffer, 3)),
      fence,
    );
    const wait = () => s.vk.vkWaitForFences({ pFences: [fence], timeout: FOREVER });
    const tasks = [wait().then(() => s.vk.vkResetFences({ pFences: [fence] })), wait()];
    setTimeout(() => signal(s, semaphore), 5);
    await Promise.all(tasks);
    const steps = outline(await replayed(s), 'vkWaitForFences&');
    expect(steps.slice(0, 4)).toEqual(['vkWaitForFences&', 'vkWaitForFences&', 'vkSignalSemaphore', 'await']);
  });

  test('a wait that timed out does so again, although the signal came before it returned', async () => {
    const s = await recordScene();
    const semaphore = s.timeline();
    const waiting = waitFor(s, semaphore, 0);
    signal(s, semaphore);
    expect(await waiting).toBe('VK_TIMEOUT');
    expect(outline(await replayed(s), 'vkWaitSemaphores')).toEqual(['vkWaitSemaphores', 'vkSignalSemaphore']);
  });

  test('a wait that never ended, and calls after destroy(), do not spoil the capture', async () => {
    const s = await recordScene();
    const waiting = waitFor(s, s.timeline());
    s.api.destroy();
    await expect(waiting).rejects.toThrow('VK_ERROR_DEVICE_LOST');
    expect(() => s.fence()).toThrow('VK_ERROR_DEVICE_LOST');
    expect(outline(await replayed(s), 'vkWaitSemaphores&')).toEqual(['vkWaitSemaphores&']);
  });

  test('a stall is recorded, and the program goes on', async () => {
    const s = await recordScene({ onStall: 'throw' });
    await expect(waitFor(s, s.timeline())).rejects.toThrow('can never end');
    s.fence();
    expect(entriesOf(await replayed(s), 'results.jsonl').at(-1).error).toContain('can never end');
  });
});

describe('calls', () => {
  test('injected faults strike the same calls', async () => {
    const result = 'VK_ERROR_OUT_OF_HOST_MEMORY';
    const faults = ['vkCreateFence', 'vkMapMemory'].map((command) => ({ command, result, after: 1 }));
    const s = await recordScene({ faults });
    const memory = s.memory();
    for (const call of [async () => s.fence(), () => s.read(memory)]) {
      await call();
      await expect(call()).rejects.toThrow(result);
      await call();
    }
    const failed = entriesOf(await replayed(s)).filter((step) => step.fail === result);
    expect(failed.map(({ call }) => call)).toEqual(['vkCreateFence', 'vkMapMemory']);
  });

  test('invalid calls break the same rules with the same words, and unwritable ones are left out', async () => {
    const s = await recordScene();
    const [fence, foreign] = [s.fence(), s.otherDevice().fence()];
    const gone = s.fence();
    s.vk.vkDestroyFence({ fence: gone });
    const calls = [
      ...[gone, foreign, { ...fence }, 0].map((bad) => () => s.vk.vkResetFences({ pFences: [fence, bad] })),
      () => s.api.vkCreateFence({ pCreateInfo: {} }),
      () => s.vk.vkCreateFence({ pCreateInfo: { sType: 3, flags: 1 << 30, pNext: link('RENDERING_INFO') } }),
      () => s.vk.vkDestroyFence({ fence, pAllocator: ALLOCATOR }),
      () => s.vk.vkCmdUpdateBuffer({ dstBuffer: s.buffer(), dataSize: 8, pData: new ArrayBuffer(4) }),
      () => s.unboundTensor({ pDimensions: BigInt64Array.of(-(2n ** 62n) - 1n) }),
      () => s.vk.vkCreateSampler({ pCreateInfo: { minLod: Infinity, maxLod: -1e20, mipLodBias: NaN } }),
    ];
    const violations = calls.flatMap((call) => {
      try {
        call();
      } catch (error) {
        return error.violations;
      }
      throw new Error(`${call} was accepted.`);
    });
    expect(() => s.vk.vkCreateFence({ misspelt: 1 })).toThrow('no parameter');
    await expect(s.vk.vkQueueWaitIdle({ misspelt: 1 })).rejects.toThrow('no parameter');
    const report = await replay(await s.finish());
    expect(report.difference).toBeUndefined();
    expect(report.violations).toEqual(violations.map((violation) => ({ ...violation, line: expect.any(Number) })));
  });

  test('text stays text, and devices of a group keep their handles', async () => {
    const s = await recordScene({ physicalDevices: 2 });
    const pObjectName = '$device4 "0x10"\n\ud800';
    const pNameInfo = { objectType: 'VK_OBJECT_TYPE_FENCE', objectHandle: s.fence(), pObjectName };
    s.vk.vkSetDebugUtilsObjectNameEXT({ pNameInfo });
    const [group] = s.vk.vkEnumeratePhysicalDeviceGroups();
    s.vk.vkGetPhysicalDeviceFeatures({ physicalDevice: group.physicalDevices[1] });
    expect(entriesOf(await replayed(s)).at(-3).args.pNameInfo.pObjectName).toBe(pObjectName);
  });

  test.each([
    ['VK_FORMAT_R32_SFLOAT', [0.1, NaN], 'float64'],
    ['VK_FORMAT_R64_SINT', [-(2n ** 62n) - 1n, 2n ** 70n], 'int64'],
  ])('values that inspectTensorView writes to %s', async (format, values, type) => {
    const s = await recordScene();
    const { view, memory } = wordTensor(s, [4], format);
    await inspectTensorView(view).write({ origin: [1], extent: [2], step: [2] }, values);
    expect((await s.read(memory)).some(Boolean)).toBe(true);
    expect(entriesOf(await replayed(s)).find((step) => step.assign).type).toBe(type);
  });

  test('runShader on the awkward device, twice the same file, and a replay that notices other data', async () => {
    const shader = `#version 460
      layout(binding = 0) buffer Data { uint v[]; } data;
      void main() { data.v[gl_WorkGroupID.x] *= 3; }`;
    async function record() {
      const vk = await openVulkan({ profile: 'awkward' });
      const recording = recordCapture(vk);
      const data = { format: 'VK_FORMAT_R32_UINT', shape: [2], bytes: Uint32Array.of(0x01010101, 0x02020202) };
      await runShader(openDevice(vk), shader, { inputs: { data }, outputs: { data: [2] }, groups: [2] });
      return recording.finish();
    }
    const file = await record();
    expect(await record()).toEqual(file);
    expect(await replay(file)).toEqual({ violations: [], warnings: [], prints: [] });
    expect(textOf(file, 'profile.json')).toContain('junk');

    const changed = repacked(file, { 'script.jsonl': (text) => text.replace('0101010102020202', '0101010103020202') });
    expect((await replay(changed)).difference).toMatchObject({
      command: 'vkMapMemory',
      message: expect.stringMatching(/^in VkDeviceMemory \d+, byte 4 is 0x09, but was 0x06 \(1 of 8 bytes differs\)$/),
    });
  });
});

test('recording must start before the first object, and only once', async () => {
  const vk = await openVulkan();
  const recording = recordCapture(vk);
  expect(() => recordCapture(vk)).toThrow('being recorded already');
  await recording.finish();
  openDevice(vk);
  expect(() => recordCapture(vk)).toThrow('right after createVulkan');
  expect(readCapture(await recording.finish()).steps).toEqual([]);
});

import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { MIB } from '../../gpu/alignment.ts';
import { REFUSED_SIZE, requestRefusingDevice } from '../../gpu/testing/devices.ts';
import { contextOf } from '../call/context.ts';
import { bindToken, propertiesOf, RAW, wantBuffers } from '../collection/testing/makers.ts';
import { createVulkan } from '../create-vulkan.ts';
import { wordTensor } from '../descriptor/testing/makers.ts';
import { firstWords, makeKernel, readWords, tensorAt, viewsOf, wordsOf } from '../dispatch/testing/kernel.ts';
import { inspectTensorView } from '../inspect.ts';
import { failureOf } from '../testing/outcomes.ts';
import { openScene, Scene } from '../testing/scene.ts';

const outOfMemory = (says) => ({
  name: 'ResultError',
  result: 'VK_ERROR_OUT_OF_DEVICE_MEMORY',
  message: expect.stringContaining(says),
});

test('a loop that allocates without end stops at the heap, which devices and collections share', async () => {
  const s = await openScene();
  const scenes = [s, s.otherDevice()];
  const made = [];
  const error = await failureOf(() => {
    for (;;) made.push(scenes[made.length % 2].memory(256 * MIB));
  });
  expect([made.length, error]).toMatchObject([8, outOfMemory('the 0 that the heap has left')]);
  const collectionOf = (size) => wantBuffers(s, bindToken(s), { createInfo: { ...RAW, size } });
  await expect(propertiesOf(s, collectionOf(4096))).rejects.toThrow('no room for 2 buffers');

  s.vk.vkFreeMemory({ memory: made[0] });
  const collection = collectionOf(MIB);
  await propertiesOf(s, collection);
  expect(await failureOf(() => s.memory(256 * MIB))).toMatchObject(outOfMemory(`the ${254 * MIB} that the heap`));
  s.vk.vkDestroyBufferCollectionFUCHSIA({ collection });
  expect(await failureOf(() => s.memory(257 * MIB))).toMatchObject(outOfMemory(`the ${256 * MIB} that the heap`));
  expect(await readWords(s, s.memory(), 1)).toEqual([0]);
});

const gpuDevice = await requestRefusingDevice();
afterAll(() => gpuDevice.destroy());

describe('memory that WebGPU refuses after vkAllocateMemory has returned', () => {
  function refusedMemory(s) {
    const memory = s.memory(REFUSED_SIZE);
    const pNameInfo = { objectType: 'VK_OBJECT_TYPE_DEVICE_MEMORY', objectHandle: memory, pObjectName: 'weights' };
    s.vk.vkSetDebugUtilsObjectNameEXT({ pNameInfo });
    return {
      memory,
      named: outOfMemory(`${REFUSED_SIZE} bytes that were to hold VkDeviceMemory ${memory.id} "weights"`),
    };
  }

  function refusedTensor(s) {
    const { memory, named } = refusedMemory(s);
    const tensor = s.tensor({ format: 'VK_FORMAT_R32_UINT', pDimensions: [4] }, {}, { memory });
    return { named, view: s.view(tensor, 'VK_FORMAT_R32_UINT') };
  }

  test('fails every map of it, and no other', async () => {
    const s = await openScene({ gpuDevice });
    const [other, { memory, named }] = [s.memory(), refusedMemory(s)];
    const both = await Promise.all([failureOf(() => s.read(memory, 0, 4)), readWords(s, other, 1)]);
    expect(both).toMatchObject([named, [0]]);
    expect(await failureOf(() => s.read(memory))).toMatchObject(named);
    expect(await s.idle()).toBe('VK_SUCCESS');
  });

  test('fails the next wait, once, unless it has been freed', async () => {
    const s = await openScene({ gpuDevice });
    const { named } = refusedMemory(s);
    expect(await failureOf(() => s.idle())).toMatchObject(named);
    s.vk.vkFreeMemory({ memory: refusedMemory(s).memory });
    expect(await s.idle()).toBe('VK_SUCCESS');
  });

  test.each([
    ['lent', () => openScene({ gpuDevice })],
    ['its own', openOwnScene],
  ])('fails each submission that uses it, and harms nothing else, on a device that is %s', async (_, open) => {
    const s = await open();
    const [old, written, before, after] = [s.memory(), s.memory(), s.memory(), s.memory()];
    const shown = await s.vk.vkMapMemory({ memory: after, size: 4 });
    await s.write(old, wordsOf(9));
    await s.read(old);
    s.submit(s.recorded(() => s.fill(s.buffer({}, { memory: before }), 1)));
    await s.write(written, wordsOf(2));
    s.vk.vkFreeMemory({ memory: old });
    // Clearing this one and sending `written` are both still to be done.
    const reused = s.memory();
    const { memory, named } = refusedMemory(s);
    const buffer = s.buffer({}, { memory });
    s.submit(s.recorded(() => s.fill(buffer, 7)));
    s.submit(s.recorded(() => s.fill(s.buffer({}, { memory: after }), 3)));
    expect(await failureOf(() => s.idle())).toMatchObject(named);
    expect([...shown]).toEqual([3, 0, 0, 0]);
    const others = [reused, before, written].map((each) => ({ memory: each }));
    expect(await firstWords(s, others)).toEqual([0, 1, 2]);

    expect(await failureOf(() => s.run(() => s.fill(buffer, 7)))).toMatchObject(named);
    s.vk.vkDestroyBuffer({ buffer });
    s.vk.vkFreeMemory({ memory });
    await s.run(() => s.fill(s.buffer({}, { memory: after }), 4));
    expect(shown[0]).toBe(4);
  });

  test('leaves no stale report or table of descriptors to later dispatches', async () => {
    const s = await openScene({ gpuDevice });
    const source = `layout(push_constant) uniform P { uint pick; uint x; }; ${tensorAt(0, 't[2]')}
      void main() { tensorWriteARM(t[pick], uint[](x), 7u); }`;
    const kernels = [await makeKernel(s, source, [{ count: 2 }]), await makeKernel(s, source, [{ count: 2 }])];
    const tensors = [0, 1, 2, 3].map(() => wordTensor(s));
    kernels[0].write(viewsOf(tensors.slice(0, 2)));
    kernels[1].write(viewsOf([tensors[3], tensors[2]]));
    await kernels[0].run(1, [0, 99]);
    expect(s.warnings.splice(0)).toHaveLength(1);

    const { memory, named } = refusedMemory(s);
    s.submit(s.recorded(() => [kernels[1].record(1, [0, 0]), s.fill(s.buffer({}, { memory }))]));
    s.submit(s.recorded(() => kernels[1].record(1, [1, 0])));
    await contextOf(s.api).gpu.catchUp();
    expect(await failureOf(() => s.idle())).toMatchObject(named);
    expect([await firstWords(s, tensors), s.warnings]).toEqual([[0, 0, 7, 0], []]);
    await kernels[0].run(1, [0, 99]);
    expect(s.warnings).toHaveLength(1);
  });

  test('fails the wait for a submission that uses it, and not a read that began before', async () => {
    const s = await openScene({ gpuDevice });
    const [memory, refused] = [s.memory(64 * MIB), refusedMemory(s)];
    const filling = s.recorded(() => s.fill(s.buffer({}, { memory: refused.memory })));
    expect(await failureOf(() => s.idle())).toMatchObject(refused.named);
    await s.run(() => s.fill(s.buffer({}, { memory }), 1));
    const reading = s.read(memory);
    s.submit(filling);
    const waiting = failureOf(() => s.idle());
    expect((await reading)[0]).toBe(1);
    expect(await waiting).toMatchObject(refused.named);
  });

  test('cannot be inspected as if it held zeros', async () => {
    const s = await openScene({ gpuDevice });
    const { view, named } = refusedTensor(s);
    const [inspector, region] = [inspectTensorView(view), { origin: [0], extent: [1] }];
    expect(await failureOf(() => inspector.statistics())).toMatchObject(named);
    expect(await failureOf(() => inspector.read(region))).toMatchObject(named);
    expect(await failureOf(() => inspector.write(region, [1]))).toMatchObject(named);
  });
});

test('no room for what all work needs is out of memory first, and a lost device after', async () => {
  const s = await openScene({ gpuDevice });
  const encode = ({ device }) => device.createBuffer({ size: REFUSED_SIZE, usage: GPUBufferUsage.COPY_DST });
  contextOf(s.api).gpu.run([{ reads: [], writes: [], encode }]);
  expect(await failureOf(() => s.idle())).toMatchObject(outOfMemory('so the device is lost'));
  expect(await failureOf(() => s.idle())).toMatchObject({ result: 'VK_ERROR_DEVICE_LOST' });
});

test('on SwiftShader, the size that it is known to refuse fails at once', async () => {
  const adapter = await navigator.gpu.requestAdapter({ forceFallbackAdapter: true });
  const s = await openScene({ gpuDevice: await adapter.requestDevice({ requiredLimits: { maxBufferSize: 2 ** 30 } }) });
  expect(await failureOf(() => s.memory(REFUSED_SIZE))).toMatchObject(outOfMemory('that WebGPU can give at once'));
});

/** The device that createVulkan asks for is a refusing one. */
async function openOwnScene() {
  const device = await requestRefusingDevice();
  const requestDevice = vi.spyOn(GPUAdapter.prototype, 'requestDevice').mockResolvedValueOnce(device);
  const vk = await createVulkan().finally(() => requestDevice.mockRestore());
  onTestFinished(() => vk.destroy());
  return new Scene(vk, [], {});
}

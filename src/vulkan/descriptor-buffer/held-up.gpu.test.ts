// Work that waits for descriptors that the GPU has written.
import { expect, test } from 'vitest';
import { objectOf } from '../call/object.ts';
import { firstWords, wordsOf, wordTensors } from '../dispatch/testing/kernel.ts';
import { violationsOf } from '../testing/outcomes.ts';
import { openScene } from '../testing/scene.ts';
import { addressedBuffer, bufferKernel, tensorDescriptor } from './testing/makers.ts';

const COPY_THROUGH_ADDRESSES = `
  #extension GL_EXT_buffer_reference : require
  layout(local_size_x = 16) in;
  layout(buffer_reference, buffer_reference_align = 4) buffer Words { uint at[]; };
  layout(push_constant) uniform P { Words from; Words to; };
  void main() { to.at[gl_LocalInvocationIndex] = from.at[gl_LocalInvocationIndex]; }`;

/** A kernel that bumps the tensor in its one slot, which holds the first of two. */
async function twoTensors() {
  const s = await openScene();
  const [kernel, tensors] = [await bufferKernel(s), wordTensors(s, 2)];
  const descriptors = tensors.map(({ view }) => tensorDescriptor(s, view));
  await kernel.write(descriptors[0]);
  const update = (pData) => s.vk.vkCmdUpdateBuffer({ dstBuffer: kernel.table.buffer, pData });
  return { s, kernel, tensors, descriptors, update };
}

test('a shader may write a descriptor through a device address', async () => {
  const { s, kernel, tensors, descriptors } = await twoTensors();
  const [stage, writer] = [addressedBuffer(s), await bufferKernel(s, COPY_THROUGH_ADDRESSES, [])];
  await s.write(stage.memory, descriptors[1]);
  await s.run(() => {
    kernel.record();
    writer.bindPipeline();
    writer.push(...new Uint32Array(BigUint64Array.of(stage.address, kernel.table.address).buffer));
    writer.dispatch();
    kernel.record();
    kernel.dispatch();
  });
  expect(await firstWords(s, tensors)).toEqual([1, 2]);
});

test('a bad slot does not stop the work that waits behind it', async () => {
  const { s, kernel, tensors, descriptors, update } = await twoTensors();
  s.submit(s.recorded(() => [update(wordsOf(7)), kernel.record()]));
  s.submit(s.recorded(() => [update(descriptors[1]), kernel.record()]));
  const [{ message }] = await violationsOf(() => s.idle());
  expect(message).toContain('did not make (07 00 00 00');
  expect(await firstWords(s, tensors)).toEqual([0, 1]);
});

test('a wait for such work rejects if everything is destroyed meanwhile', async () => {
  const { s, kernel, descriptors, update } = await twoTensors();
  s.submit(s.recorded(() => [update(descriptors[1]), kernel.record()]));
  expect(objectOf(s.device).runner.isBehind).toBe(true);
  const waiting = s.idle();
  s.api.destroy();
  await expect(waiting).rejects.toThrow(/destroyed/);
});

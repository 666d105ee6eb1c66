import { expect, onTestFinished, test } from 'vitest';
import { createVulkan } from '../create-vulkan.ts';
import {
  AFTER_BIND,
  bufferWrite,
  PARTIALLY_BOUND,
  shaderBuffer,
  update,
  wordTensor,
} from '../descriptor/testing/makers.ts';
import { STORAGE_BUFFER } from '../descriptor/types.ts';
import { violationsOf } from '../testing/outcomes.ts';
import { openScene, Scene } from '../testing/scene.ts';
import { firstWords, makeKernel, readWords, tensorAt, viewsOf, wordTensors } from './testing/kernel.ts';

/** Only invocation 5 writes, on line 4, to coordinate `x` of element `pick` of binding 1. */
const picker = (length = '') => `layout(local_size_x = 4) in; layout(push_constant) uniform P { uint pick; uint x; };
  ${tensorAt(1, `t[${length}]`)}
  void main() {
    if (gl_GlobalInvocationID.x == 5) tensorWriteARM(t[pick], uint[](x), 7u);
  }`;
const picked = (element, x) => ({ line: 4, set: 0, binding: 1, element, invocation: [5, 0, 0], coordinates: [x] });

/** Element 0 is good, 1 has had its view destroyed, and 2 was never written. */
async function openPicker(length, flags) {
  const s = await openScene();
  const [kernel, tensors] = [await makeKernel(s, picker(length), [{ binding: 1, count: 3, flags }]), wordTensors(s, 2)];
  kernel.write(viewsOf(tensors), { dstBinding: 1 });
  s.vk.vkDestroyTensorViewARM({ tensorView: tensors[1].view });
  return { s, kernel, tensors };
}

test.each([
  ['a runtime array', '', []],
  ['a partially bound array', 3, PARTIALLY_BOUND],
  ['an update-after-bind array', 3, AFTER_BIND],
])('in %s, only a bad descriptor that is reached is reported, and the device goes on', async (_, length, flags) => {
  const { s, kernel, tensors } = await openPicker(length, flags);
  for (const [element, vuid, says] of [
    [1, 'VUID-vkCmdDispatch-None-08114', 'has been destroyed'],
    [2, 'VUID-vkCmdDispatch-None-08114', 'has never been written'],
    [3, 'VUID-vkCmdDispatch-None-10068', 'the array has 3 descriptors'],
  ]) {
    const violations = await violationsOf(() => kernel.run(2, [element, 2]));
    expect(violations).toMatchObject([{ vuid, message: expect.stringContaining(says), shader: picked(element, 2) }]);
    await kernel.run(1, [element, 2]);
  }
  await kernel.run(2, [0, 0]);
  expect(await firstWords(s, tensors)).toEqual([7, 0]);
  expect(s.warnings).toEqual([]);
});

test('a view that is destroyed after recording is reported by the wait for a fence, and only once', async () => {
  const { s, kernel, tensors } = await openPicker(3, AFTER_BIND);
  const [fence, commandBuffer] = [s.fence(), s.recorded(() => [1, 2, 3].forEach(() => kernel.record(2, [0, 1])))];
  s.vk.vkDestroyTensorViewARM({ tensorView: tensors[0].view });
  s.submit(commandBuffer, { fence });
  const wait = () => s.vk.vkWaitForFences({ pFences: [fence], timeout: 0 });
  expect(await violationsOf(wait)).toMatchObject([{ shader: picked(0, 1) }]);
  expect(await wait()).toBe('VK_SUCCESS');
  s.vk.vkResetCommandBuffer({ commandBuffer });
});

test('a write outside a tensor is a warning, and changes nothing', async () => {
  const { s, kernel, tensors } = await openPicker();
  await kernel.run(2, [0, 4]);
  const message = expect.stringContaining('outside its shape [4]');
  expect(s.warnings).toMatchObject([{ id: 'WARNING-tensor-out-of-bounds', message, shader: picked(0, 4) }]);
  expect(await readWords(s, tensors[0].memory, 4)).toEqual([0, 0, 0, 0]);
});

test('a read outside a tensor is a warning unless it gives a value for that', async () => {
  const s = await openScene();
  const source = `${tensorAt(0, 't', 2)} void main() { uint a, b;
    tensorReadARM(t, uint[](9, 0), a, gl_TensorOperandsOutOfBoundsValueARM, 5u);
    tensorReadARM(t, uint[](1, 3), b);
    tensorWriteARM(t, uint[](0, 0), uint[](a, b + 1)); }`;
  const [kernel, { view, memory }] = [await makeKernel(s, source), wordTensor(s, [2, 3])];
  kernel.write([view]);
  await kernel.run();
  expect(s.warnings).toMatchObject([{ shader: { line: 3, set: 0, binding: 0, element: 0, coordinates: [1, 3] } }]);
  expect(await readWords(s, memory, 2)).toEqual([5, 1]);
});

test('a store past the range of a buffer is dropped: a warning with robustBufferAccess, and else a violation', async () => {
  const overrun = async (without) => {
    const s = await openScene({ without });
    const source = `layout(local_size_x = 3) in; layout(binding = 2) buffer B { uint words[]; };
      void main() { words[gl_LocalInvocationIndex] = 1; }`;
    const [kernel, memory] = [await makeKernel(s, source, [{ binding: 2, type: STORAGE_BUFFER }]), s.memory()];
    update(
      s,
      kernel.set,
      bufferWrite(STORAGE_BUFFER, [{ buffer: shaderBuffer(s, {}, { memory }), range: 8 }], { dstBinding: 2 }),
    );
    await kernel.run();
    expect(await readWords(s, memory, 3)).toEqual([1, 1, 0]);
    return s.warnings;
  };
  const shader = { line: 2, set: 0, binding: 2, element: 0, invocation: [2, 0, 0] };
  const where = { shader, message: expect.stringContaining('at byte 8, past its range of 8 bytes') };
  expect(await overrun([])).toMatchObject([{ id: 'WARNING-buffer-out-of-bounds', ...where }]);
  const violations = await violationsOf(() => overrun(['robustBufferAccess']));
  expect(violations).toMatchObject([{ vuid: 'VUID-vkCmdDispatch-storageBuffers-06936', ...where }]);
});

test.each([
  ['the decoration', 'i', [], 'VUID-RuntimeSpirv-subgroupSize-10149'],
  [
    'the feature',
    'nonuniformEXT(i)',
    ['shaderStorageTensorArrayNonUniformIndexing'],
    'UNASSIGNED-RuntimeSpirv-StorageTensorArrayNonUniformIndexing',
  ],
])('a non-uniform index without %s names an invocation and what it chose', async (_, index, without, vuid) => {
  const s = await openScene({ without });
  const source = `layout(local_size_x = 2) in; ${tensorAt(0, 't[2]')}
    void main() { uint i = gl_LocalInvocationIndex & gl_WorkGroupID.x;
      tensorWriteARM(t[${index}], uint[](0), 1u); }`;
  const kernel = await makeKernel(s, source, [{ count: 2 }]);
  kernel.write(viewsOf(wordTensors(s, 2)));
  await kernel.run(1);
  const violations = await violationsOf(() => kernel.run(2));
  expect(violations).toMatchObject([{ vuid, shader: { line: 3, set: 0, binding: 0 } }]);
  // Either invocation of the second workgroup may be the one to notice.
  const { element, invocation } = violations[0].shader;
  expect(invocation).toEqual([2 + element, 0, 0]);
});

test('debugPrintfEXT reaches onPrint in order, with its line and invocation', async () => {
  const prints = [];
  const api = await createVulkan({ onPrint: (print) => prints.push(print) });
  onTestFinished(() => api.destroy());
  const s = new Scene(api, [], {});
  const source = `layout(local_size_x = 2) in; layout(push_constant) uniform P { uint word; };
    void main() { debugPrintfEXT("%u of %.1f", gl_GlobalInvocationID.x, float(word) / 2); }`;
  const kernel = await makeKernel(s, source);
  await s.run(() => [3, 3, 5].forEach((word) => kernel.record(1, [word])));
  const expected = ['1.5', '1.5', '2.5'].flatMap((half) =>
    [0, 1].map((x) => ({ text: `${x} of ${half}`, shader: { line: 2, invocation: [x, 0, 0] } })),
  );
  expect(prints).toMatchObject(expected);
});

test('output past the limit is dropped with a warning', async () => {
  const [prints, warnings] = [[], []];
  const api = await createVulkan({
    onPrint: (print) => prints.push(print),
    onWarning: (warning) => warnings.push(warning),
  });
  onTestFinished(() => api.destroy());
  const kernel = await makeKernel(
    new Scene(api, warnings, {}),
    'layout(local_size_x = 64) in; void main() { debugPrintfEXT("x"); }',
  );
  await kernel.run(300);
  expect(prints).toHaveLength(16384);
  expect(warnings).toMatchObject([{ id: 'WARNING-shader-reports-dropped' }]);
});

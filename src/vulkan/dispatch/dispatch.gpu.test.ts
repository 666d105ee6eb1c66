import { expect, test } from 'vitest';
import {
  AFTER_BIND,
  allocateSet,
  bufferWrite,
  descriptorPool,
  descriptorSet,
  FULL,
  setLayout,
  shaderBuffer,
  tensorWrite,
  update,
  VARIABLE_COUNT,
  variableCounts,
  wordTensor,
} from '../descriptor/testing/makers.ts';
import { STORAGE_BUFFER, STORAGE_BUFFER_DYNAMIC, TENSOR, UNIFORM_BUFFER_DYNAMIC } from '../descriptor/types.ts';
import { specialization } from '../pipeline/testing/makers.ts';
import { distinctIds, failureOf, violationsOf } from '../testing/outcomes.ts';
import { openScene } from '../testing/scene.ts';
import {
  bindSets,
  BUMP,
  firstWords,
  makeKernel,
  readWords,
  tensorAt,
  viewsOf,
  wordsOf,
  wordTensors,
} from './testing/kernel.ts';

const PUSHED = 'layout(push_constant) uniform P { uint first; uint second; };';

/** Writes 1 more than its index to each tensor that an invocation picks. */
const numbering = (index, width = 1) => `layout(local_size_x = ${width}) in; ${tensorAt(0, 't[]')}
  void main() { uint i = gl_GlobalInvocationID.x; tensorWriteARM(t[${index}], uint[](0), i + 1); }`;

async function bumpKernel(s, bindings) {
  const [kernel, tensor] = [await makeKernel(s, BUMP, bindings), wordTensor(s)];
  kernel.write([tensor.view]);
  return [kernel, tensor];
}

function mappableBuffer(s) {
  const memory = s.memory();
  return { memory, buffer: shaderBuffer(s, {}, { memory }) };
}

const FEATURES = [
  ['shaderTensorAccess', 'VUID-VkShaderModuleCreateInfo-pCode-08740', numbering('i'), 3, []],
  [
    'shaderStorageTensorArrayDynamicIndexing',
    'UNASSIGNED-RuntimeSpirv-StorageTensorArrayDynamicIndexing',
    numbering('i'),
    3,
    [],
  ],
  [
    'shaderStorageTensorArrayNonUniformIndexing',
    'UNASSIGNED-RuntimeSpirv-StorageTensorArrayNonUniformIndexing',
    numbering('nonuniformEXT(i)', 3),
    1,
    [],
  ],
  [
    'descriptorBindingStorageTensorUpdateAfterBind',
    'VUID-VkDescriptorSetLayoutBindingFlagsCreateInfo-descriptorBindingStorageTensorUpdateAfterBind-09697',
    numbering('i'),
    3,
    AFTER_BIND,
  ],
];

test.each(FEATURES)('%s works when on, and is refused when off', async (feature, vuid, source, groups, flags) => {
  const run = async (without) => {
    const s = await openScene({ without });
    const [kernel, tensors] = [await makeKernel(s, source, [{ count: 3, flags }]), wordTensors(s, 3)];
    kernel.write(viewsOf(tensors));
    await kernel.run(groups);
    return firstWords(s, tensors);
  };
  expect(await run([])).toEqual([1, 2, 3]);
  expect(distinctIds(await violationsOf(() => run([feature])))).toEqual([vuid]);
});

test('one array reaches 1,000 tensors in separate allocations', async () => {
  const s = await openScene();
  const source = `layout(local_size_x = 50) in; ${tensorAt(0, 't[1000]')} ${tensorAt(1, 'sizes')}
    void main() {
      uint i = gl_GlobalInvocationID.x, size = tensorSizeARM(t[nonuniformEXT(i)], 0);
      tensorWriteARM(t[nonuniformEXT(i)], uint[](0), i + 1);
      tensorWriteARM(sizes, uint[](i), size);
    }`;
  const kernel = await makeKernel(s, source, [{ count: 1000, flags: AFTER_BIND }, {}]);
  const lengths = Array.from({ length: 1000 }, (_, i) => 1 + (i % 7));
  const [tensors, sizes] = [lengths.map((length) => wordTensor(s, [length])), wordTensor(s, [1000])];
  kernel.write(viewsOf(tensors));
  kernel.write([sizes.view], { dstBinding: 1 });
  await kernel.run(20);
  expect(await readWords(s, sizes.memory, 1000)).toEqual(lengths);
  expect(await firstWords(s, tensors)).toEqual(lengths.map((_, i) => i + 1));
});

test('writes and copies run on into the next binding, and a copy keeps what was there when it was made', async () => {
  const s = await openScene();
  const source = `${tensorAt(0, 'a[2]')} ${tensorAt(2, 'b')} void main() {
    tensorWriteARM(a[0], uint[](0), 1u); tensorWriteARM(a[1], uint[](0), 2u); tensorWriteARM(b, uint[](0), 3u); }`;
  const [kernel, tensors] = [await makeKernel(s, source, [{ count: 2 }, { count: 0 }, {}]), wordTensors(s, 4)];
  const srcSet = descriptorSet(s, [{}, { count: 3 }]);
  s.vk.vkUpdateDescriptorSets({
    pDescriptorWrites: [tensorWrite(viewsOf(tensors), { dstSet: srcSet })],
    pDescriptorCopies: [{ srcSet, srcBinding: 1, dstSet: kernel.set, descriptorCount: 3 }],
  });
  update(s, srcSet, tensorWrite([tensors[0].view], { dstBinding: 1 }));
  await kernel.run();
  expect(await firstWords(s, tensors)).toEqual([0, 1, 2, 3]);
});

test('each dispatch keeps the descriptors and constants that had been pushed, and a push changes only its own', async () => {
  const s = await openScene();
  const source = `${PUSHED} ${tensorAt(0, 'a')} ${tensorAt(1, 'b')}
    void main() { tensorWriteARM(a, uint[](0), first); tensorWriteARM(b, uint[](second), first + second); }`;
  const [kernel, tensors] = [await makeKernel(s, source, [{}, {}], { isPushed: true }), wordTensors(s, 3)];
  await s.run(() => {
    kernel.pushSet(tensorWrite(viewsOf(tensors.slice(0, 2))));
    kernel.record(1, [10, 0]);
    kernel.pushSet(tensorWrite([tensors[2].view]));
    kernel.pushWords([1], 4);
    kernel.dispatch();
  });
  expect(await firstWords(s, tensors)).toEqual([10, 10, 10]);
  expect(await readWords(s, tensors[1].memory, 3)).toEqual([10, 11, 0]);
});

test('dynamic offsets go by binding number, and each dispatch keeps its own', async () => {
  const s = await openScene();
  const source = `layout(binding = 0) uniform In { uint value; }; layout(binding = 1) buffer Out { uint word; } outs[2];
    void main() { outs[1].word = value; }`;
  const bindings = [
    { binding: 1, type: STORAGE_BUFFER_DYNAMIC, count: 2 },
    { binding: 0, type: UNIFORM_BUFFER_DYNAMIC },
  ];
  const [kernel, input, output] = [await makeKernel(s, source, bindings), mappableBuffer(s), mappableBuffer(s)];
  await s.write(input.memory, wordsOf(7), 256);
  await s.write(input.memory, wordsOf(8), 512);
  const target = { buffer: output.buffer, range: 4 };
  update(s, kernel.set, bufferWrite(UNIFORM_BUFFER_DYNAMIC, [{ buffer: input.buffer, offset: 256, range: 4 }]));
  update(s, kernel.set, bufferWrite(STORAGE_BUFFER_DYNAMIC, [target, target], { dstBinding: 1 }));
  await s.run(() => {
    kernel.bindPipeline();
    kernel.bindSet([0, 0, 768]);
    kernel.dispatch();
    kernel.bindSet([256, 0, 256]);
    kernel.dispatch();
  });
  expect((await readWords(s, output.memory, 256)).filter((_, i) => i % 64 === 0)).toEqual([0, 8, 0, 7]);
});

test('null descriptors read as zero, have no size and take no writes, in silence', async () => {
  const s = await openScene();
  const source = `${tensorAt(0, 'none')} ${tensorAt(1, 'result')} layout(binding = 2) buffer B { uint words[]; };
    void main() {
      tensorWriteARM(none, uint[](0), 5u); words[0] = 5;
      uint v = 9; tensorReadARM(none, uint[](0), v);
      tensorWriteARM(result, uint[](0), uint[](v + 1, tensorSizeARM(none, 0) + 1, words[0] + 1, words.length() + 1));
    }`;
  const [kernel, result] = [await makeKernel(s, source, [{}, {}, { type: STORAGE_BUFFER }]), wordTensor(s)];
  update(s, kernel.set, tensorWrite([null, result.view]), bufferWrite(STORAGE_BUFFER, [{}], { dstBinding: 2 }));
  await kernel.run();
  expect(await readWords(s, result.memory, 4)).toEqual([1, 1, 1, 1]);
  expect(s.warnings).toEqual([]);
});

test('a binding of variable count is as long as it was allocated', async () => {
  const s = await openScene(FULL);
  const options = { allocateInfo: variableCounts(2) };
  const [kernel, tensors] = [
    await makeKernel(s, numbering('i'), [{ count: 9, flags: VARIABLE_COUNT }], options),
    wordTensors(s, 3),
  ];
  const tooMany = await violationsOf(() => kernel.write(viewsOf(tensors)));
  expect(distinctIds(tooMany)).toEqual(['VUID-VkWriteDescriptorSet-dstArrayElement-00321']);
  kernel.write(viewsOf(tensors.slice(1)));
  await kernel.run(2);
  expect(await firstWords(s, tensors)).toEqual([0, 1, 2]);
  expect(await violationsOf(() => kernel.run(3))).toMatchObject([{ vuid: 'VUID-vkCmdDispatch-None-10068' }]);
});

test('a pool gives out what it was made for, and gets back what is freed or reset', async () => {
  const s = await openScene();
  const [small, large] = [setLayout(s), setLayout(s, [{ count: 3 }])];
  const pool = descriptorPool(s, [], { maxSets: 2, pPoolSizes: [{ type: TENSOR, descriptorCount: 3 }] });
  const expectFull = async (layout) =>
    expect(await failureOf(() => allocateSet(s, pool, layout))).toMatchObject({
      result: 'VK_ERROR_OUT_OF_POOL_MEMORY',
    });
  const set = allocateSet(s, pool, large);
  await expectFull(small);
  s.vk.vkFreeDescriptorSets({ descriptorPool: pool, pDescriptorSets: [set, set] });
  allocateSet(s, pool, small);
  await expectFull(large);
  allocateSet(s, pool, small);
  await expectFull(small);
  s.vk.vkResetDescriptorPool({ descriptorPool: pool });
  allocateSet(s, pool, large);
});

test('an indirect dispatch takes the counts that an earlier one wrote', async () => {
  const s = await openScene();
  const kernelOn = async (body, buffer) => {
    const source = `layout(binding = 0) buffer B { uint w[]; }; void main() { ${body} }`;
    const kernel = await makeKernel(s, source, [{ type: STORAGE_BUFFER }]);
    update(s, kernel.set, bufferWrite(STORAGE_BUFFER, [{ buffer }]));
    return kernel;
  };
  const [counts, result] = [mappableBuffer(s), mappableBuffer(s)];
  const planner = await kernelOn('w[1] = 2; w[2] = 3; w[3] = 4;', counts.buffer);
  const counter = await kernelOn('atomicAdd(w[0], 1); w[1] = gl_NumWorkGroups.y;', result.buffer);
  await s.run(() => {
    planner.record();
    counter.bind();
    s.vk.vkCmdDispatchIndirect({ buffer: counts.buffer, offset: 4 });
  });
  expect(await readWords(s, result.memory, 2)).toEqual([24, 3]);
});

test('a secondary dispatches each time that it is executed, and no workgroups do nothing', async () => {
  const s = await openScene();
  const [kernel, tensor] = await bumpKernel(s);
  const secondary = s.recorded(kernel.record, {
    secondary: true,
    flags: 'VK_COMMAND_BUFFER_USAGE_SIMULTANEOUS_USE_BIT',
  });
  await s.run(() => {
    s.vk.vkCmdExecuteCommands({ pCommandBuffers: [secondary, secondary] });
    kernel.record();
    kernel.dispatch(0);
  });
  expect(await firstWords(s, [tensor])).toEqual([3]);
});

test('each submission takes what was last written to an update-after-bind binding', async () => {
  const s = await openScene();
  const [kernel, tensors] = [await makeKernel(s, BUMP, [{ flags: AFTER_BIND }]), wordTensors(s, 2)];
  const commandBuffer = s.recorded(kernel.record);
  const runOn = ({ view }) => {
    kernel.write([view]);
    s.submit(commandBuffer);
    return s.idle();
  };
  await runOn(tensors[0]);
  s.vk.vkDestroyTensorViewARM({ tensorView: tensors[0].view });
  await runOn(tensors[1]);
  await runOn(tensors[1]);
  expect(await firstWords(s, tensors)).toEqual([1, 2]);
});

test('a set stays bound across pipelines and sets whose layouts agree with its own', async () => {
  const s = await openScene();
  const [[first, tensor], second] = [await bumpKernel(s), await makeKernel(s)];
  await s.run(() => {
    bindSets(s, second.layout, [first.set]);
    first.bindPipeline();
    first.dispatch();
    second.bindPipeline();
    second.dispatch();
  });
  expect(await firstWords(s, [tensor])).toEqual([2]);
});

test('memory that stays mapped is read and written by shaders', async () => {
  const s = await openScene();
  const [kernel, { memory }] = await bumpKernel(s);
  const mapped = await s.vk.vkMapMemory({ memory, size: 'VK_WHOLE_SIZE' });
  for (const value of [41, 99]) {
    mapped[0] = value;
    await kernel.run();
    expect(mapped[0]).toBe(value + 1);
  }
});

test('a pipeline outlives its module, its layouts and the bytes of its constants', async () => {
  const s = await openScene();
  const source = `layout(constant_id = 0) const uint N = 1; ${tensorAt(0, 't')} void main() { tensorWriteARM(t, uint[](0), N); }`;
  const pSpecializationInfo = specialization(77);
  const [kernel, tensor] = [
    await makeKernel(s, source, [{}], { pipelineInfo: { stage: { pSpecializationInfo } } }),
    wordTensor(s),
  ];
  const twin = await makeKernel(s);
  twin.write([tensor.view]);
  pSpecializationInfo.pData.fill(0);
  s.vk.vkDestroyShaderModule({ shaderModule: kernel.module });
  s.vk.vkDestroyPipelineLayout({ pipelineLayout: kernel.layout });
  s.vk.vkDestroyDescriptorSetLayout({ descriptorSetLayout: kernel.setLayout });
  const commandBuffer = s.recorded(() => {
    twin.bindSet();
    kernel.bindPipeline();
    kernel.dispatch();
  });
  s.vk.vkDestroyPipelineLayout({ pipelineLayout: twin.layout });
  s.submit(commandBuffer);
  await s.idle();
  expect(await firstWords(s, [tensor])).toEqual([77]);
});

test('with maintenance4, push constants that were never set are a warning', async () => {
  const s = await openScene();
  const kernel = await makeKernel(s, `${PUSHED} shared uint copy; void main() { copy = first; }`);
  kernel.bindPipeline();
  kernel.dispatch();
  expect(s.warnings).toMatchObject([{ id: 'WARNING-vkCmdDispatch-push-constants-unset' }]);
});

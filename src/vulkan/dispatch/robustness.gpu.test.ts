import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { isHandle } from '../../registry/index.ts';
import {
  AFTER_BIND,
  bufferWrite,
  descriptorSet,
  FULL,
  shaderBuffer,
  tensorWrite,
  update,
  VARIABLE_COUNT,
  variableCounts,
  wordTensor,
} from '../descriptor/testing/makers.ts';
import { STORAGE_BUFFER_DYNAMIC } from '../descriptor/types.ts';
import { specialization } from '../pipeline/testing/makers.ts';
import { CommandBuffer } from '../recording/command-buffer.ts';
import { openScene } from '../testing/scene.ts';
import { BUMP, firstWords, makeKernel, tensorAt } from './testing/kernel.ts';

test.each([
  ['an ordinary', []],
  ['an update-after-bind', AFTER_BIND],
])(
  '10,000 dispatches with %s array of 100,000 take the sum of their work, not the product',
  async (_, flags) => {
    const [dispatches, count] = [10_000, 100_000];
    const s = await openScene();
    const source = `${tensorAt(0, `t[${count}]`)} layout(push_constant) uniform P { uint pick; };
    void main() { uint v; tensorReadARM(t[pick], uint[](0), v); tensorWriteARM(t[pick], uint[](0), v + 1); }`;
    const kernel = await makeKernel(s, source, [{ count, flags }, { flags: AFTER_BIND }]);
    const [common, last] = [wordTensor(s), wordTensor(s)];
    kernel.write(Array(count).fill(common.view).with(-1, last.view));
    let uses = 0;
    for (const method of ['use', 'hold']) {
      const original = CommandBuffer.prototype[method];
      CommandBuffer.prototype[method] = function (object) {
        if (++uses > 10 * (dispatches + count)) throw new Error('The descriptors were visited too often.');
        original.call(this, object);
      };
      onTestFinished(() => void (CommandBuffer.prototype[method] = original));
    }
    await s.run(() => {
      for (let i = 0; i < dispatches; i++) kernel.record(1, [i % 2 ? count - 1 : i]);
    });
    expect(await firstWords(s, [common, last])).toEqual([dispatches / 2, dispatches / 2]);
  },
  60_000,
);

/** Uses every command of shaders and descriptors. */
async function program(s) {
  const [{ view }, buffer] = [wordTensor(s), shaderBuffer(s)];
  const bindings = [{}, { type: STORAGE_BUFFER_DYNAMIC }, { count: 2, flags: VARIABLE_COUNT }];
  const source = `layout(local_size_x_id = 0) in; layout(push_constant) uniform P { uint x; }; ${tensorAt(2, 't[]')}
    layout(binding = 1) buffer B { uint w; }; void main() { tensorWriteARM(t[x], uint[](x), w); }`;
  const pipelineInfo = { stage: { pSpecializationInfo: specialization(2) }, flags: 0, basePipelineIndex: 0 };
  const kernel = await makeKernel(s, source, bindings, { allocateInfo: variableCounts(2), pipelineInfo });
  const [pusher, srcSet] = [await makeKernel(s, BUMP, [{}], { isPushed: true }), descriptorSet(s)];
  update(s, srcSet, tensorWrite([view], { dstBinding: 0, dstArrayElement: 0 }));
  update(s, kernel.set, bufferWrite(STORAGE_BUFFER_DYNAMIC, [{ buffer, offset: 0, range: 16 }], { dstBinding: 1 }));
  const places = { srcBinding: 0, srcArrayElement: 0, dstBinding: 2, dstArrayElement: 0, descriptorCount: 1 };
  s.vk.vkUpdateDescriptorSets({ pDescriptorCopies: [{ srcSet, dstSet: kernel.set, ...places }] });
  await s.run(() => {
    kernel.bindPipeline();
    kernel.bindSet([256]);
    kernel.pushWords([0]);
    kernel.dispatch();
    pusher.pushSet(tensorWrite([view]));
    pusher.record();
    s.vk.vkCmdDispatchIndirect({ buffer, offset: 0 });
  });
  s.vk.vkFreeDescriptorSets({ descriptorPool: kernel.pool, pDescriptorSets: [kernel.set] });
  s.vk.vkResetDescriptorPool({ descriptorPool: kernel.pool });
  s.vk.vkDestroyPipeline({ pipeline: kernel.pipeline });
}

const isContainer = (value) => typeof value === 'object' && value && !isHandle(value) && !ArrayBuffer.isView(value);

function pathsIn(value) {
  const entries = isContainer(value) ? Object.entries(value) : [];
  return entries.flatMap(([key, member]) => [[key], ...pathsIn(member).map((path) => [key, ...path])]);
}

function replaced(value, [key, ...rest], replace) {
  const member = rest.length > 0 ? replaced(value[key], rest, replace) : replace(value[key]);
  return Array.isArray(value) ? value.with(Number(key), member) : { ...value, [key]: member };
}

const ODD_VALUES = [
  undefined,
  null,
  0,
  1,
  2,
  3,
  7,
  33,
  256,
  -1,
  2 ** 32 - 1,
  0.5,
  'main',
  [],
  [null],
  {},
  new Uint8Array(6),
];
const OWN_ERRORS = ['ValidationError', 'ArgumentError', 'ResultError', 'UnsupportedError'];

test('a program with one argument changed runs, or gets one of our own errors', async () => {
  const s = await openScene(FULL);
  const original = { ...s.vk };
  const run = (change) => {
    const handles = [];
    let index = 0;
    for (const name of Object.keys(original).filter((command) =>
      /Descriptor|Pipeline|Shader|Dispatch|Push/.test(command),
    )) {
      s.vk[name] = (args) => {
        const result = original[name](change(index++, args, handles));
        handles.push(...[result].flat().filter(isHandle));
        return result;
      };
    }
    return program(s);
  };
  const places = [];
  await run((index, args) => (places.push(...pathsIn(args).map((path) => ({ index, path }))), args));

  const outcomes = new Set();
  const changes = fc.tuple(fc.constantFrom(...places), fc.nat(ODD_VALUES.length + 5));
  for (const [{ index, path }, choice] of fc.sample(changes, { seed: 3, numRuns: 500 })) {
    const odd = (handles) => (own) =>
      choice < ODD_VALUES.length
        ? ODD_VALUES[choice]
        : Array.isArray(own)
          ? [...own, ...own]
          : handles.at(ODD_VALUES.length - choice - 1);
    const error = await run((at, args, handles) => (at === index ? replaced(args, path, odd(handles)) : args)).catch(
      (thrown) => thrown,
    );
    if (error) expect(OWN_ERRORS, `call ${index}, ${path.join('.')}: ${error.stack}`).toContain(error.name);
    outcomes.add(error?.name);
  }
  expect([...outcomes]).toEqual(expect.arrayContaining([undefined, 'ValidationError', 'ArgumentError']));
}, 60_000);

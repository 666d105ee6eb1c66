import {
  bufferWrite,
  FULL,
  fullProfile,
  PARTIALLY_BOUND,
  shaderBuffer,
  update,
  wordTensor,
} from '../../descriptor/testing/makers.ts';
import { STORAGE_BUFFER, UNIFORM_BUFFER } from '../../descriptor/types.ts';
import { withLimits } from '../../testing/profiles.ts';
import { rule } from '../../testing/rule-cases.ts';
import { openScene } from '../../testing/scene.ts';
import { BUMP, makeKernel, tensorAt, wordsOf } from './kernel.ts';

/** The wait that reports a fault also ends the work, so `run(scene, value)` gets a scene of its own each time. */
const whenRun = (breaks, run, bad, good, options = {}) =>
  rule(breaks, () => ({
    call: async (value) => run(await openScene({ ...options, ...value.device }), value),
    bad,
    good,
  }));

async function submit(s, kernel, { word = 0, counts }) {
  if (!counts) return kernel.run(1, [word]);
  const memory = s.memory();
  const buffer = shaderBuffer(s, {}, { memory });
  await s.write(memory, wordsOf(...counts));
  return s.run(() => {
    kernel.bind([word]);
    s.vk.vkCmdDispatchIndirect({ buffer });
  });
}

const PUSHED = 'layout(push_constant) uniform P { uint word; };';
const LANES = `layout(local_size_x = 4) in; ${PUSHED}`;
/** The same for all invocations just if the pushed word is 0. */
const LANE = 'gl_LocalInvocationIndex & word';

/** Elements 0 and 1 are good, 2 is unwritten, 3 has another rank and 4 another format. */
const picksTensor = (index) => async (s, value) => {
  const source = `${LANES} ${tensorAt(0, 't[]')} void main() { tensorWriteARM(t[${index}], uint[](0), 1u); }`;
  const kernel = await makeKernel(s, source, [{ count: 5, flags: PARTIALLY_BOUND }]);
  kernel.write([wordTensor(s).view, wordTensor(s).view]);
  kernel.write([wordTensor(s, [2, 2]).view, wordTensor(s, [4], 'VK_FORMAT_R32_SFLOAT').view], { dstArrayElement: 3 });
  return submit(s, kernel, value);
};

const readsBuffer = (type, access) => async (s, value) => {
  const source = `${LANES} layout(binding = 0) ${type === UNIFORM_BUFFER ? 'uniform' : 'buffer'} B { uvec4 v[32]; } b[2];
    layout(binding = 1) buffer Out { uint result; }; void main() { result = ${access}.x; }`;
  const kernel = await makeKernel(s, source, [{ type, count: 2 }, { type: STORAGE_BUFFER }]);
  const info = { buffer: shaderBuffer(s), range: 256 };
  update(
    s,
    kernel.set,
    bufferWrite(type, [info, info]),
    bufferWrite(STORAGE_BUFFER, [{ buffer: shaderBuffer(s) }], { dstBinding: 1 }),
  );
  return submit(s, kernel, value);
};

const NOT_ROBUST = { without: ['robustBufferAccess'] };
const withoutFeature = (feature) => ({ word: 1, device: { without: [feature] } });

export default [
  ...[
    ['vkCmdDispatch', {}],
    ['vkCmdDispatchIndirect', { counts: [1, 1, 1] }],
  ].flatMap(([command, how]) => {
    const byWord = (rest, run, bad, good, options) =>
      whenRun(`VUID-${command}-${rest}`, run, { ...how, word: bad }, { ...how, word: good }, options);
    return [
      byWord('None-08114', picksTensor('word'), 2, 1),
      byWord('dimensionCount-09905', picksTensor('word'), 3, 1),
      byWord('OpTypeTensorARM-09906', picksTensor('word'), 4, 1),
      byWord('None-10068', picksTensor('word'), 5, 1),
      byWord('uniformBuffers-06935', readsBuffer(UNIFORM_BUFFER, 'b[0].v[word]'), 16, 15, NOT_ROBUST),
      byWord('storageBuffers-06936', readsBuffer(STORAGE_BUFFER, 'b[0].v[word]'), 16, 15, NOT_ROBUST),
    ];
  }),
  whenRun('VUID-RuntimeSpirv-subgroupSize-10149', picksTensor(LANE), { word: 1 }, { word: 0 }),
  whenRun(
    'VUID-RuntimeSpirv-None-10148',
    picksTensor(LANE),
    { word: 1 },
    { word: 0 },
    {
      profile: fullProfile({ VkPhysicalDeviceVulkan11Properties: { subgroupSize: 1 } }),
    },
  ),
  whenRun(
    'UNASSIGNED-RuntimeSpirv-StorageTensorArrayNonUniformIndexing',
    picksTensor(`nonuniformEXT(${LANE})`),
    withoutFeature('shaderStorageTensorArrayNonUniformIndexing'),
    { word: 1 },
  ),
  ...[
    ['UniformBufferArrayNonUniformIndexing', '10134', UNIFORM_BUFFER],
    ['StorageBufferArrayNonUniformIndexing', '10136', STORAGE_BUFFER],
  ].map(([name, number, type]) =>
    // With the decoration, the compiler would declare the capability, and the module would be refused.
    whenRun(
      [`VUID-RuntimeSpirv-${name}-${number}`, 'VUID-RuntimeSpirv-subgroupSize-10149'],
      (s, value) => readsBuffer(type, `b[${value.index}].v[0]`)(s, value),
      { ...withoutFeature(`shader${name}`), index: LANE },
      { word: 1, index: `nonuniformEXT(${LANE})` },
      FULL,
    ),
  ),
  ...['x-00417', 'y-00418', 'z-00419'].map((rest, axis) =>
    whenRun(
      `VUID-VkDispatchIndirectCommand-${rest}`,
      async (s, value) => {
        const kernel = await makeKernel(s, BUMP);
        kernel.write([wordTensor(s).view]);
        return submit(s, kernel, value);
      },
      { counts: [1, 1, 1].with(axis, 9) },
      { counts: [1, 1, 1].with(axis, 8) },
      { profile: withLimits({ maxComputeWorkGroupCount: [8, 8, 8] }) },
    ),
  ),
];

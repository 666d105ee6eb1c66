import { FULL, fullProfile, setLayout, VERTEX_STAGE } from '../../descriptor/testing/makers.ts';
import { STORAGE_BUFFER, UNIFORM_BUFFER } from '../../descriptor/types.ts';
import { BIND_POINT, BUMP, tensorAt } from '../../dispatch/testing/kernel.ts';
import { withLimits } from '../../testing/profiles.ts';
import { needsFeature, onDevice, rule, table } from '../../testing/rule-cases.ts';
import { chain } from '../../testing/scene.ts';
import {
  allocatorCases,
  computePipeline,
  pipelineInfo,
  pipelineLayout,
  pushRange,
  shaderModule,
  specialization,
} from './makers.ts';

const info = (rest) => `VUID-VkComputePipelineCreateInfo-${rest}`;
const stage = (rest) => `VUID-VkPipelineShaderStageCreateInfo-${rest}`;
const runtime = (rest) => `VUID-RuntimeSpirv-${rest}`;
const sizeRule = (number) => `VUID-VkPipelineShaderStageRequiredSubgroupSizeCreateInfo-requiredSubgroupSize-${number}`;
const ALLOWS = 'VK_PIPELINE_CREATE_ALLOW_DERIVATIVES_BIT';
const VARYING = 'VK_PIPELINE_SHADER_STAGE_CREATE_ALLOW_VARYING_SUBGROUP_SIZE_BIT';
const FULL_SUBGROUPS = 'VK_PIPELINE_SHADER_STAGE_CREATE_REQUIRE_FULL_SUBGROUPS_BIT';

/** Its constants are the workgroup's three sizes, the words of shared memory, and the length of a tensor access. */
const SIZED = `layout(local_size_x_id = 0, local_size_y_id = 1, local_size_z_id = 2) in;
  layout(constant_id = 3) const uint WORDS = 1; layout(constant_id = 4) const uint RUN = 1;
  shared uint words[WORDS]; ${tensorAt(0, 't')}
  void main() { uint run[RUN]; tensorReadARM(t, uint[](0), run); words[0] = run[0]; }`;

const creates =
  (source = SIZED, bindings = [{}]) =>
  async (s) => {
    const [module, layout] = [await shaderModule(s, source), pipelineLayout(s, [setLayout(s, bindings)])];
    return (members) => computePipeline(s, module, layout, members);
  };
const createsWith =
  (members, ...shader) =>
  async (s) => {
    const create = await creates(...shader)(s);
    return () => create(members);
  };
const inStage = (members) => ({ stage: members });
const constants = (...values) => inStage({ pSpecializationInfo: specialization(...values) });
const entries = (...pMapEntries) => inStage({ pSpecializationInfo: { ...specialization(1, 1), pMapEntries } });
const FEEDBACK = {};
const feedbacks = (count) =>
  chain('PIPELINE_CREATION_FEEDBACK_CREATE_INFO', {
    pPipelineCreationFeedback: FEEDBACK,
    pPipelineStageCreationFeedbacks: Array(count).fill(FEEDBACK),
  });

const SUBGROUP_LIMITS = { minSubgroupSize: 4, maxSubgroupSize: 16, maxComputeWorkgroupSubgroups: 4 };
const subgroupDevice = (requiredSubgroupSizeStages) => ({
  profile: fullProfile({ VkPhysicalDeviceVulkan13Properties: { ...SUBGROUP_LIMITS, requiredSubgroupSizeStages } }),
});
const SUBGROUPS = subgroupDevice(['VK_SHADER_STAGE_COMPUTE_BIT']);
const subgroups = (width, flags, requiredSubgroupSize) =>
  inStage({
    flags,
    pSpecializationInfo: specialization(width),
    ...(requiredSubgroupSize &&
      chain('PIPELINE_SHADER_STAGE_REQUIRED_SUBGROUP_SIZE_CREATE_INFO', { requiredSubgroupSize })),
  });

/** Makes a first pipeline with `flags`, and a second that derives from `base`. */
async function derives(s) {
  const [module, layout] = [await shaderModule(s), pipelineLayout(s)];
  const handle = computePipeline(s, module, layout, { flags: ALLOWS });
  return ({ flags = ALLOWS, byHandle, index }) => {
    const base = { basePipelineHandle: byHandle ? handle : null, basePipelineIndex: index };
    const members = [{ flags }, { flags: [ALLOWS, 'VK_PIPELINE_CREATE_DERIVATIVE_BIT'], ...base }];
    s.vk.vkCreateComputePipelines({ pCreateInfos: members.map((one) => pipelineInfo(module, layout, one)) });
  };
}

/** Rows whose `bad` and `good` are the bindings and push constant ranges of a layout for `source`. */
function fitsLayout(source, rows, options) {
  const layoutOf =
    ({ bindings = [], ranges }) =>
    (s) =>
      pipelineLayout(s, [setLayout(s, bindings)], ranges);
  const arrange = async (s) => {
    const module = await shaderModule(s, source);
    return (layout) => computePipeline(s, module, layout);
  };
  return table(
    arrange,
    rows.map(([breaks, bad, good]) => [breaks, layoutOf(bad), layoutOf(good)]),
    options,
  );
}

const indexes = (kind) => `layout(binding = 0) ${kind} B { uint word; } blocks[2];
  layout(binding = 1) buffer Out { uint result; }; void main() { result = blocks[gl_WorkGroupID.x].word; }`;

export default [
  ...table(creates(), [
    [[info('stage-00701'), stage('pName-00707')], inStage({ stage: VERTEX_STAGE }), {}],
    [
      [info('stage-00701'), stage('stage-00706'), stage('stage-parameter'), stage('pName-00707')],
      inStage({ stage: 'VK_SHADER_STAGE_ALL' }),
      {},
    ],
    [stage('stage-08771'), inStage({ module: null }), {}],
    [stage('pName-00707'), inStage({ pName: 'Main' }), inStage({ pName: 'main' })],
    [info('None-11367'), { layout: null }, {}],
    [info('None-09497'), { flags: 'VK_PIPELINE_CREATE_LIBRARY_BIT_KHR' }, { flags: ALLOWS }],
    [info('pipelineStageCreationFeedbackCount-06566'), feedbacks(2), feedbacks(1)],
    [
      ['VUID-VkSpecializationInfo-offset-00773', 'VUID-VkSpecializationInfo-pMapEntries-00774'],
      entries({ offset: 8, size: 4 }),
      entries({ offset: 4, size: 4 }),
    ],
    ['VUID-VkSpecializationInfo-pMapEntries-00774', entries({ offset: 5, size: 4 }), entries({ offset: 4, size: 4 })],
    [
      'VUID-VkSpecializationInfo-constantID-04911',
      entries({ size: 4 }, { size: 4 }),
      entries({ size: 4 }, { constantID: 1, size: 4 }),
    ],
    ['VUID-VkSpecializationMapEntry-constantID-00776', entries({ size: 8 }), entries({ constantID: 9, size: 8 })],
    [stage('pSpecializationInfo-06849'), constants(1, 1, 1, 0), constants(1, 1, 1, 1)],
    [[runtime('x-06429'), runtime('x-06432')], constants(257), constants(256)],
    [[runtime('y-06430'), runtime('x-06432')], constants(1, 257), constants(1, 256)],
    [runtime('z-06431'), constants(1, 1, 65), constants(1, 1, 64)],
    [runtime('x-06432'), constants(16, 17), constants(16, 16)],
    [runtime('Workgroup-06530'), constants(1, 1, 1, 4097), constants(1, 1, 1, 4096)],
    [
      [runtime('maxTensorShaderAccessArrayLength-09903'), runtime('maxTensorShaderAccessSize-09904')],
      constants(1, 1, 1, 1, 17),
      constants(1, 1, 1, 1, 16),
    ],
  ]),
  ...table(
    creates(),
    [
      [stage('pNext-02754'), subgroups(4, VARYING, 4), subgroups(4, 0, 4)],
      [stage('pNext-02756'), subgroups(17, 0, 4), subgroups(16, 0, 4)],
      [stage('pNext-02757'), subgroups(4, FULL_SUBGROUPS, 8), subgroups(8, FULL_SUBGROUPS, 8)],
      [stage('flags-02758'), subgroups(8, [FULL_SUBGROUPS, VARYING]), subgroups(16, [FULL_SUBGROUPS, VARYING])],
      [stage('flags-02759'), subgroups(2, FULL_SUBGROUPS), subgroups(4, FULL_SUBGROUPS)],
      [sizeRule('02760'), subgroups(4, 0, 6), subgroups(4, 0, 8)],
      [sizeRule('02761'), subgroups(4, 0, 2), subgroups(4, 0, 4)],
      [sizeRule('02762'), subgroups(4, 0, 32), subgroups(4, 0, 16)],
    ],
    SUBGROUPS,
  ),
  needsFeature(stage('flags-02784'), 'subgroupSizeControl', createsWith(subgroups(4, VARYING)), SUBGROUPS),
  needsFeature(stage('flags-02785'), 'computeFullSubgroups', createsWith(subgroups(4, FULL_SUBGROUPS)), SUBGROUPS),
  needsFeature(stage('pNext-02755'), 'subgroupSizeControl', createsWith(subgroups(4, 0, 4)), SUBGROUPS),
  onDevice(stage('pNext-02755'), subgroupDevice([]), createsWith(subgroups(4, 0, 4)), SUBGROUPS),
  ...table(derives, [
    [[info('flags-07984'), info('flags-07985')], { index: -1 }, { index: -1, byHandle: true }],
    [info('flags-07985'), { index: -2 }, { index: 0 }],
    [info('flags-07986'), { index: 0, byHandle: true }, { index: 0 }],
    ['VUID-vkCreateComputePipelines-flags-00695', { index: 1 }, { index: 0 }],
    ['VUID-vkCreateComputePipelines-flags-00696', { index: 0, flags: 0 }, { index: 0 }],
  ]),
  ...fitsLayout(BUMP, [
    [info('layout-07988'), { bindings: [{ binding: 1 }] }, { bindings: [{}] }],
    [info('layout-07988'), { bindings: [{ count: 0 }] }, { bindings: [{ count: 2 }] }],
    [info('layout-07988'), { bindings: [{ stages: VERTEX_STAGE }] }, { bindings: [{ stages: 'VK_SHADER_STAGE_ALL' }] }],
    [info('layout-07990'), { bindings: [{ type: STORAGE_BUFFER }] }, { bindings: [{}] }],
  ]),
  ...fitsLayout(`${tensorAt(0, 't[3]')} void main() { tensorWriteARM(t[0], uint[](0), 1u); }`, [
    [info('layout-07991'), { bindings: [{ count: 2 }] }, { bindings: [{ count: 3 }] }],
  ]),
  ...fitsLayout(
    'layout(push_constant) uniform P { layout(offset = 8) uvec2 p; }; shared uint s; void main() { s = p.x; }',
    [
      [info('layout-07987'), { ranges: [pushRange(16, 0, VERTEX_STAGE)] }, { ranges: [pushRange()] }],
      [info('layout-10069'), { ranges: [pushRange(12)] }, { ranges: [pushRange(8, 8)] }],
      [info('layout-10069'), { ranges: [pushRange(16, 12)] }, { ranges: [pushRange(16, 8)] }],
    ],
  ),
  ...fitsLayout(
    undefined,
    [
      [
        info('layout-01687'),
        { bindings: [{ type: STORAGE_BUFFER, count: 5 }] },
        { bindings: [{ type: STORAGE_BUFFER, count: 4 }, {}] },
      ],
    ],
    { profile: withLimits({ maxPerStageResources: 4 }) },
  ),
  needsFeature(
    'UNASSIGNED-RuntimeSpirv-StorageTensorArrayDynamicIndexing',
    'shaderStorageTensorArrayDynamicIndexing',
    createsWith({}, `${tensorAt(0, 't[2]')} void main() { tensorWriteARM(t[gl_WorkGroupID.x], uint[](0), 1u); }`, [
      { count: 2 },
    ]),
  ),
  ...[
    ['UniformBufferArrayDynamicIndexing', '10127', 'uniform', UNIFORM_BUFFER],
    ['StorageBufferArrayDynamicIndexing', '10129', 'buffer', STORAGE_BUFFER],
  ].map(([name, number, kind, type]) =>
    needsFeature(
      `VUID-StandaloneSpirv-${name}-${number}`,
      `shader${name}`,
      createsWith({}, indexes(kind), [{ type, count: 2 }, { type: STORAGE_BUFFER }]),
    ),
  ),
  needsFeature(
    info('pipelineCreationCacheControl-02878'),
    'pipelineCreationCacheControl',
    createsWith({ flags: 'VK_PIPELINE_CREATE_FAIL_ON_PIPELINE_COMPILE_REQUIRED_BIT' }),
    FULL,
  ),
  needsFeature(
    'VUID-VkPipelineCacheCreateInfo-pipelineCreationCacheControl-02892',
    'pipelineCreationCacheControl',
    (s) => () =>
      s.vk.vkCreatePipelineCache({ pCreateInfo: { flags: 'VK_PIPELINE_CACHE_CREATE_EXTERNALLY_SYNCHRONIZED_BIT' } }),
    FULL,
  ),
  onDevice('VUID-vkCreateComputePipelines-device-09661', { profile: withoutCompute() }, createsWith({})),
  rule('VUID-vkDestroyPipeline-pipeline-00765', async (s) => {
    const pipeline = (await creates()(s))();
    s.submit(s.recorded(() => s.vk.vkCmdBindPipeline({ pipelineBindPoint: BIND_POINT, pipeline })));
    return { call: () => s.vk.vkDestroyPipeline({ pipeline }), mend: () => s.idle() };
  }),
  ...allocatorCases('Pipeline', ['00766', '00767'], async (s) => ({
    pCreateInfos: [pipelineInfo(await shaderModule(s), pipelineLayout(s))],
  })),
  ...allocatorCases('PipelineCache', ['00771', '00772'], () => ({ pCreateInfo: {} })),
];

function withoutCompute() {
  const profile = structuredClone(fullProfile());
  profile.capabilities.device.queueFamiliesProperties[0].VkQueueFamilyProperties.queueFlags = ['VK_QUEUE_TRANSFER_BIT'];
  return profile;
}

import { assemble, moduleOf, TENSOR_CAPABILITIES } from '../../../spirv/testing/assemble.ts';
import { FULL } from '../../descriptor/testing/makers.ts';
import { profileWith } from '../../testing/profiles.ts';
import { needsFeature, onDevice, rule, table } from '../../testing/rule-cases.ts';
import { chain } from '../../testing/scene.ts';
import { allocatorCases, glsl, moduleFrom } from './makers.ts';

const id = (rest) => `VUID-VkShaderModuleCreateInfo-${rest}`;
const runtime = (rest) => `VUID-RuntimeSpirv-${rest}`;
const [MALFORMED, UNMET] = [id('pCode-08737'), id('pCode-08740')];
const standalone = (rest) => [`VUID-StandaloneSpirv-${rest}`, MALFORMED];
const VALID = moduleOf({});

/** Creates a module from GLSL or from SPIR-V. */
const creates = (code) => async (s) => {
  const pCode = typeof code === 'string' ? await glsl(code) : code;
  return () => moduleFrom(s, pCode);
};
const sources = (breaks, bad, good, options) =>
  rule(
    breaks,
    async (s) => ({ call: (code) => moduleFrom(s, code), bad: await glsl(bad), good: await glsl(good) }),
    options,
  );

const reading = (block, value) =>
  `${block}; layout(binding = 1) buffer Out { uint result; }; void main() { result = uint(${value}); }`;
const readsRun = (type, length) => `layout(binding = 0) uniform tensorARM<${type}, 1> t;
  void main() { ${type} run[${length}]; tensorReadARM(t, uint[](0), run); }`;
const tensorType = (operands) =>
  moduleOf({
    capabilities: TENSOR_CAPABILITIES,
    globals: `%Shape = OpTypeArray %uint %1; %shape = OpConstantComposite %Shape %4; %T = OpTypeTensorARM ${operands}`,
  });
const uniformConstant = (type, body = '') =>
  moduleOf({
    capabilities: TENSOR_CAPABILITIES,
    uses: '%variable',
    decorations: 'OpDecorate %variable DescriptorSet 0; OpDecorate %variable Binding 1',
    globals: `%tensor = OpTypeTensorARM %uint %1; %pointer = OpTypePointer UniformConstant ${type}
      %variable = OpVariable %pointer UniformConstant`,
    body,
  });
const VERTEX_WITH_TENSOR = assemble(`OpCapability Shader; ${TENSOR_CAPABILITIES}; OpMemoryModel Logical GLSL450
  OpEntryPoint Vertex %main "main"; %void = OpTypeVoid; %action = OpTypeFunction %void; %uint = OpTypeInt 32 0
  %1 = OpConstant %uint 1; %T = OpTypeTensorARM %uint %1
  %main = OpFunction %void None %action; %entry = OpLabel; OpReturn; OpFunctionEnd`);
const tensorStages = (...shaderTensorSupportedStages) => ({
  profile: profileWith({ properties: { VkPhysicalDeviceTensorPropertiesARM: { shaderTensorSupportedStages } } }),
});
const barrierWithScope = (scope) =>
  moduleOf({
    capabilities: 'OpCapability VulkanMemoryModel',
    model: 'Logical Vulkan',
    globals: '%release = OpConstant %uint 68',
    body: `OpMemoryBarrier %${scope} %release`,
  });
const MEMORY_MODEL = {
  profile: profileWith({
    features: { VkPhysicalDeviceVulkan12Features: { vulkanMemoryModel: true, vulkanMemoryModelDeviceScope: true } },
  }),
};

const NARROW_STORAGE = [
  ['storageBuffer8BitAccess', '06328', 'layout(binding = 0) buffer B { uint8_t a; }'],
  ['storageBuffer16BitAccess', '11161', 'layout(binding = 0) buffer B { float16_t a; }'],
  ['uniformAndStorageBuffer8BitAccess', '06329', 'layout(binding = 0) uniform B { int8_t a; }'],
  ['uniformAndStorageBuffer16BitAccess', '06332', 'layout(binding = 0) uniform B { int16_t a; }'],
  ['storagePushConstant8', '06330', 'layout(push_constant) uniform B { uint8_t a; }'],
  ['storagePushConstant16', '06333', 'layout(push_constant) uniform B { uint16_t a; }'],
];

const LAYOUT_FEATURES = ['scalarBlockLayout', 'uniformBufferStandardLayout'];

/** Each is tighter than the layout that the device then allows, which is its twin. */
const TIGHT_BLOCKS = [
  ['scalar', 'std430', 'buffer B { vec3 first; vec3 second; uint a; }'],
  ['scalar', 'std430', 'buffer B { uint a; vec3 rest[]; }'],
  ['scalar', 'std430', 'buffer B { mat3 m; uint a; }'],
  ['scalar', 'std430', 'buffer B { Pair pair; uint a; }'],
  ['std430', 'std140', 'uniform B { uint list[4]; uint a; }'],
  ['std430', 'std140', 'uniform B { mat2 m; uint a; }'],
  ['std430', 'std140', 'uniform B { uint a; Pair pair; }'],
];
const laidOut = (layout, block) =>
  reading(`struct Pair { vec2 x; float y; }; layout(binding = 0, ${layout}) ${block}`, 'a');

export default [
  ...table(
    (s) => (info) => moduleFrom(s, VALID, info),
    [
      [id('codeSize-01085'), { codeSize: 0 }, {}],
      [id('codeSize-08735'), { codeSize: VALID.length - 1 }, { codeSize: VALID.length }],
      [MALFORMED, { codeSize: VALID.length - 4 }, {}],
      [[id('pCode-08736'), MALFORMED], { pCode: new TextEncoder().encode('#version 460\nvoid main() { }') }, {}],
      ['VUID-vkCreateShaderModule-pCreateInfo-06904', chain('APPLICATION_INFO'), {}],
    ],
  ),
  ...table(
    (s) => (code) => moduleFrom(s, code),
    [
      [id('pCode-08739'), () => moduleOf({ capabilities: 'OpCapability Pipes' }), () => VALID],
      [id('pCode-08741'), () => moduleOf({ capabilities: 'OpExtension "SPV_none"' }), () => VALID],
      [id('pCode-08742'), () => moduleOf({ capabilities: 'OpExtension "SPV_KHR_shader_clock"' }), () => VALID],
      [runtime('OpTypeTensorARM-09902'), () => tensorType('%uint %1 %shape'), () => tensorType('%uint %1')],
      [runtime('OpTypeTensorARM-09907'), () => tensorType('%uint'), () => tensorType('%uint %1')],
      [standalone('UniformConstant-04655'), () => uniformConstant('%uint'), () => uniformConstant('%tensor')],
      [
        standalone('OpTypeImage-06924'),
        () => uniformConstant('%tensor', '%t = OpLoad %tensor %variable; OpStore %variable %t'),
        () => uniformConstant('%tensor', '%t = OpLoad %tensor %variable'),
      ],
    ],
  ),
  needsFeature(UNMET, 'shaderTensorAccess', creates(readsRun('uint', 1))),
  needsFeature(UNMET, 'shaderInt8', creates(readsRun('uint8_t', 1))),
  sources(runtime('maxTensorShaderAccessArrayLength-09903'), readsRun('uint8_t', 17), readsRun('uint8_t', 16)),
  sources(runtime('maxTensorShaderAccessSize-09904'), readsRun('uint64_t', 9), readsRun('uint64_t', 8)),
  onDevice(runtime('shaderTensorSupportedStages-09901'), tensorStages(), creates(readsRun('uint', 1))),
  onDevice(
    runtime('shaderTensorSupportedStages-09901'),
    tensorStages('VK_SHADER_STAGE_COMPUTE_BIT'),
    creates(VERTEX_WITH_TENSOR),
    tensorStages('VK_SHADER_STAGE_VERTEX_BIT'),
  ),
  ...NARROW_STORAGE.map(([feature, number, block]) =>
    needsFeature([runtime(`${feature}-${number}`), UNMET], feature, creates(reading(block, 'a')), FULL),
  ),
  ...TIGHT_BLOCKS.flatMap(([tight, loose, block]) => [
    sources(MALFORMED, laidOut(tight, block), laidOut(loose, block), { without: LAYOUT_FEATURES }),
    onDevice(MALFORMED, { without: LAYOUT_FEATURES }, creates(laidOut(tight, block)), {
      without: ['uniformBufferStandardLayout'],
    }),
  ]),
  onDevice(MALFORMED, { without: LAYOUT_FEATURES }, creates(laidOut('std430', 'uniform B { uint list[4]; uint a; }')), {
    without: ['scalarBlockLayout'],
  }),
  sources(
    runtime('None-10824'),
    reading('layout(binding = 0) buffer B { uint16_t a; }', 'bitCount(a)'),
    reading('layout(binding = 0) buffer B { uint a; }', 'bitCount(a)'),
  ),
  needsFeature(
    runtime('LocalSizeId-06434'),
    'maintenance4',
    creates(moduleOf({ modes: 'OpExecutionModeId %main LocalSizeId %1 %1 %1' })),
  ),
  needsFeature(
    runtime('shaderZeroInitializeWorkgroupMemory-06372'),
    'shaderZeroInitializeWorkgroupMemory',
    creates(
      moduleOf({
        globals: '%zero = OpConstantNull %uint; %P = OpTypePointer Workgroup %uint; %v = OpVariable %P Workgroup %zero',
      }),
    ),
    FULL,
  ),
  needsFeature(
    runtime('vulkanMemoryModel-06265'),
    'vulkanMemoryModelDeviceScope',
    creates(reading('layout(binding = 0) buffer B { uint a; }', 'atomicAdd(a, 1)')),
    MEMORY_MODEL,
  ),
  needsFeature(
    [runtime('vulkanMemoryModel-06266'), UNMET],
    'vulkanMemoryModel',
    creates(barrierWithScope(5)),
    MEMORY_MODEL,
  ),
  ...allocatorCases('ShaderModule', ['01092', '01093'], () => ({ pCreateInfo: { pCode: VALID } })),
];

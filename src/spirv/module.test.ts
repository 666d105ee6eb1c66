import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { InvalidSpirvError, readModule, UnsupportedSpirvError } from './index.ts';
import { moduleOf, TENSOR_CAPABILITIES } from './testing/assemble.ts';
import { glsl, PREAMBLE, shaderOf, wgslOf } from './testing/translate.ts';

const fileAt = (path) => new Uint8Array(readFileSync(new URL(path, import.meta.url)));
const fixture = (name) => fileAt(`./testing/fixtures/${name}`);
const conformance = (name) => fileAt(`../../e2e/conformance/cases/spirv/${name}`);

function errorOf(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown');
}

const TENSOR = {
  capabilities: TENSOR_CAPABILITIES,
  uses: '%tensorVariable',
  decorations: 'OpDecorate %tensorVariable DescriptorSet 0; OpDecorate %tensorVariable Binding 1',
  globals: `%tensor = OpTypeTensorARM %uint %2; %tensorPointer = OpTypePointer UniformConstant %tensor
    %tensorVariable = OpVariable %tensorPointer UniformConstant
    %one = OpTypeArray %uint %1; %two = OpTypeArray %uint %2; %at = OpConstantNull %two; %short = OpConstantNull %one`,
};
const withTensor = (body) => ({ ...TENSOR, body: `%t = OpLoad %tensor %tensorVariable; ${body}` });
const selection = (merge, after) => `${merge}; OpBranchConditional %true %a %b
  %a = OpLabel; %x = OpIAdd %uint %1 %1; OpBranch %c; %b = OpLabel; OpBranch %c; %c = OpLabel; ${after}`;
const MERGE = 'OpSelectionMerge %c None';
const variable = (storage, type, rest = '') =>
  `%p = OpTypePointer ${storage} ${type}; %v = OpVariable %p ${storage} ${rest}`;
const BOUND = 'OpDecorate %v DescriptorSet 0; OpDecorate %v Binding 1';

describe('an invalid module', () => {
  test.each([
    ['never defined', { body: '%x = OpIAdd %uint %1 %ghost' }],
    ['defined twice', { body: '%1 = OpIAdd %uint %2 %2' }],
    ['must come before', { globals: 'OpName %main "main"' }],
    ['must be inside a function', { globals: '%x = OpIAdd %uint %1 %1' }],
    ['must be of an integer type', { body: '%x = OpIAdd %float %1 %1' }],
    ['needs the capability Int64', { globals: '%long = OpTypeInt 64 1' }],
    ['needs the capability TensorsARM', { ...TENSOR, capabilities: '' }],
    ['needs SPV_ARM_tensors', { ...TENSOR, capabilities: 'OpCapability TensorsARM' }],
    ['StorageBuffer needs SPIR-V 1.3', { version: 0x10000 }],
    ['not defined on every path', { body: selection(MERGE, 'WRITE %0 %x') }],
    ['needs an OpSelectionMerge', { body: selection('', '') }],
    ['a value for each block', { body: selection(MERGE, '%y = OpPhi %uint %x %a') }],
    ['not structured', { body: 'OpBranch %a; %a = OpLabel; OpBranch %a; %b = OpLabel' }],
    ['the object is bool', { body: 'WRITE %0 %true' }],
    ['not in its interface', { ...withTensor(''), uses: '' }],
    ['1 coordinates, but its tensor has rank 2', withTensor('%x = OpTensorReadARM %uint %t %short')],
    ['each element is int32', withTensor('%x = OpTensorReadARM %int %t %at')],
    ['cannot have OutOfBoundsValueARM', withTensor('OpTensorWriteARM %t %at %1 OutOfBoundsValueARM %1')],
    ['no dimension 2', withTensor('%x = OpTensorQuerySizeARM %uint %t %2')],
  ])('is malformed: %s', (problem, parts) => {
    const error = errorOf(() => readModule(moduleOf(parts)));
    expect(error).toBeInstanceOf(InvalidSpirvError);
    expect(error.message).toContain(problem);
    expect(error.vuid).toBe('VUID-VkShaderModuleCreateInfo-pCode-08737');
  });

  const block = { globals: `%S = OpTypeStruct %uint; ${variable('StorageBuffer', '%S')}` };
  test.each([
    ['None-04634', { body: '%r = OpFunctionCall %void %main' }],
    ['None-04636', { body: 'OpControlBarrier %1 %1 %0' }],
    ['None-10685', { modes: '' }],
    ['None-10684', { ...block, decorations: `${BOUND}; OpDecorate %S Block` }],
    ['PushConstant-06675', { ...block, decorations: BOUND }],
    ['UniformConstant-06677', block],
    ['UniformConstant-04655', { decorations: BOUND, globals: variable('UniformConstant', '%uint') }],
    ['OpVariable-04734', { globals: variable('Workgroup', '%uint', '%1') }],
    ['OpTypeRuntimeArray-04680', { globals: variable('Private', '%words') }],
    [
      'None-04686',
      { uses: '%v', globals: variable('Private', '%uint'), body: '%x = OpAtomicIIncrement %uint %v %1 %0' },
    ],
    ['MemorySemantics-10869', { body: 'OpMemoryBarrier %1 %0' }],
    ['OpTypeImage-06924', withTensor('OpStore %tensorVariable %t')],
  ])('breaks %s', (rule, parts) => {
    expect(errorOf(() => readModule(moduleOf(parts))).vuid).toBe(`VUID-StandaloneSpirv-${rule}`);
  });

  test('has valid twins', () => {
    const twins = [
      { body: selection(MERGE, '%y = OpPhi %uint %x %a %1 %b; WRITE %0 %y') },
      withTensor('%x = OpTensorReadARM %uint %t %at OutOfBoundsValueARM %1; %y = OpTensorQuerySizeARM %uint %t %1'),
      { ...block, decorations: `${BOUND}; OpDecorate %S Block; OpMemberDecorate %S 0 Offset 0` },
    ];
    for (const parts of twins) expect(wgslOf(moduleOf(parts)).code).toContain('fn main');
  });

  test('is refused wherever it is cut short', () => {
    const code = conformance('bump.spv');
    for (let size = 0; size < code.length; size++)
      expect(() => readModule(code.subarray(0, size))).toThrow(InvalidSpirvError);
  });

  test('is blamed at the word where the instruction starts', () => {
    const code = moduleOf({ body: '%x = OpIAdd %float %1 %1' });
    expect(new Uint32Array(code.buffer)[errorOf(() => readModule(code)).wordOffset]).toBe((5 << 16) | 128);
  });

  test('may become so by specialisation', async () => {
    const code = await glsl('layout(constant_id = 0) const int N = 2; shared uint s[N]; void main() { s[0] = 1; }');
    expect(() => shaderOf(code, { 0: 0 })).toThrow(/length is 0/);
    expect(errorOf(() => shaderOf(code, { 0: new Uint8Array(2) })).vuid).toMatch(/constantID-00776/);
  });
});

test.each([
  [
    'OpGroupNonUniformElect',
    { capabilities: 'OpCapability GroupNonUniform', body: '%x = OpGroupNonUniformElect %bool %3' },
  ],
  ['Capability VariablePointers', { capabilities: 'OpCapability VariablePointers' }],
  ['OpControlBarrier with Subgroup scope', { body: 'OpControlBarrier %3 %2 %0' }],
  ['Decoration Location', { decorations: 'OpDecorate %data Location 0' }],
])('%s is named as unsupported', (name, parts) => {
  const code = moduleOf(parts);
  const { unsupported } = readModule(code);
  expect(unsupported.message).toContain(`${name} is not supported (at word ${unsupported.wordOffset})`);
  expect(() => shaderOf(code)).toThrow(UnsupportedSpirvError);
});

test('either byte order gives the same WGSL', () => {
  const code = fixture('walk.opt.spv');
  expect(wgslOf(code.map((_, index) => code[index ^ 3]))).toEqual(wgslOf(code));
});

test.each(['walk.debug.spv', 'walk.opt.spv'])('%s maps back to its source lines', (name) => {
  const { code, sourceLines } = wgslOf(fixture(name));
  const source = new TextDecoder().decode(fixture('walk.comp')).split('\n');
  const lines = code.split('\n');
  expect(sourceLines).toHaveLength(lines.length);
  expect(source[sourceLines[lines.findIndex((line) => line.includes('* 9u'))] - 1]).toContain('i * 9');
  expect(shaderOf(fixture(name)).sourceFile).toBe('walk.comp');
});

test('plain code stays plain', async () => {
  const { code } = wgslOf(
    await glsl(`layout(local_size_x = 4) in; shared uint tile[4]; layout(push_constant) uniform P { uint n; };
      void main() { uint sum = 0; for (uint k = 0; k < n; k++) { barrier(); sum += tile[k] * 2; } data[0] = sum; }`),
  );
  expect(code).toMatch(
    /for \(var k = 0u; k < .*; k = k \+ 1u\) \{\s+workgroupBarrier\(\);\s+sum = sum \+ \(tile\[k\] \* 2u\);/,
  );
});

test('ifs may be nested 300 deep, and deeper ones are refused before the stack runs out', () => {
  const nested = (depth) => {
    const levels = [...Array(depth).keys()];
    const open = levels.map(
      (n) => `OpSelectionMerge %m${n} None; OpBranchConditional %c %t${n} %m${n}; %t${n} = OpLabel`,
    );
    const close = levels.toReversed().map((n) => `WRITE %0 %1; OpBranch %m${n}; %m${n} = OpLabel`);
    return moduleOf({ body: ['READ %n %0; %c = OpIEqual %bool %n %1', ...open, ...close].join(';') });
  };
  expect(wgslOf(nested(300)).code).not.toMatch(/^ {80}/m);
  for (const depth of [301, 1023, 5000]) {
    expect(readModule(nested(depth)).unsupported.message).toMatch(/nested more than 300 deep is not supported/);
  }
});

test('a small module that would expand without bound is refused', () => {
  const structs = [...Array(40).keys()].map((n) => `%s${n + 1} = OpTypeStruct %s${n} %s${n}`);
  const globals = `%s0 = OpTypeStruct %uint; ${structs.join(';')}; %p = OpTypePointer Function %s40`;
  expect(() => shaderOf(moduleOf({ globals, body: '%v = OpVariable %p Function' }))).toThrow(/65535 scalars/);
});

test('reflection', async () => {
  const code = await glsl(`layout(local_size_x = 2, local_size_y = 3) in; shared vec3 s[2]; shared bool b;
    layout(constant_id = 3) const int K = -2; layout(binding = 9) buffer Unused { uint unused; };
    layout(set = 1, binding = 2) uniform tensorARM<int8_t, 2> rows[];
    layout(push_constant) uniform P { layout(offset = 8) vec2 scale; uint list[2]; };
    void main() { int8_t run[3]; s[0].x = scale.x; b = true;
      tensorReadARM(rows[nonuniformEXT(data[0])], uint[](0, 0), run); tensorWriteARM(rows[K + 3], uint[](0, 0), run[0]); }`);
  expect(readModule(code).specConstants).toMatchObject([{ id: 3, name: 'K', defaultBits: 0xfffffffen }]);
  expect(shaderOf(code)).toMatchObject({
    workgroupSize: [2, 3, 1],
    sharedMemorySize: 36,
    pushConstants: {
      offset: 8,
      size: 16,
      members: [
        { name: 'scale', offset: 8 },
        { name: 'list', arrayLength: 2, stride: 4 },
      ],
    },
    resources: [
      { name: 'Data', reads: true, writes: false, type: { kind: 'storage-buffer', minimumSize: 0 } },
      { name: 'rows', set: 1, binding: 2, arrayLength: 'runtime', writes: true, type: { kind: 'tensor', rank: 2 } },
    ],
    sites: [
      { operation: 'load' },
      { operation: 'tensor-read', index: 'dynamic', nonUniform: true, elementCount: 3, line: PREAMBLE.length + 6 },
      { operation: 'tensor-write', index: 1, nonUniform: false },
    ],
  });
});

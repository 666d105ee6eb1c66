import { describe, expect, test } from 'vitest';
import { moduleOf, TENSOR_CAPABILITIES } from './testing/assemble.ts';
import { floatBits, range, useRunner } from './testing/run.ts';

const { rig, run } = useRunner();

describe('explicit layouts', () => {
  const members = 'float a; vec3 b; float c[2]; mat2 d; layout(row_major) mat2x3 e; uvec2 f;';
  const reads = 'a, b.z, c[1], d[1].x, e[1].z, e[data[7]][data[7]], uintBitsToFloat(f.y)';
  test.each([
    ['std140) uniform', [0, 6, 12, 20, 33, 29, 37]],
    ['std430) buffer', [0, 6, 8, 12, 19, 17, 21]],
    ['scalar) buffer', [0, 3, 5, 8, 15, 13, 17]],
  ])('%s', async (layout, words) => {
    const source = `layout(binding = 1, ${layout} Block { ${members} };
      void main() { float all[] = float[](${reads}); for (int i = 0; i < 7; i++) data[i] = uint(all[i]); }`;
    const others = [rig.buffer(floatBits(range(40)))];
    expect(
      await run(
        source,
        range(8, () => 1),
        { others },
      ),
    ).toEqual([...words, 1]);
  });

  test('whole structs and long arrays move between layouts, and padding is left alone', async () => {
    const source = `struct Item { uint8_t tag; uint64_t wide; uint list[20]; };
      layout(binding = 1, scalar) buffer From { Item from[]; };
      layout(binding = 2, std140) buffer To { Item to; };
      void main() { Item item = from[data[0]]; item.list[19]++; to = item; data[0] = from.length(); }`;
    const [from, to] = [rig.buffer(range(50)), rig.buffer(range(84, () => 0xff00))];
    expect(await run(source, [1], { others: [from, to] })).toEqual([2]);
    const list = range(20).flatMap((i) => [28 + i + Number(i === 19), 0xff00, 0xff00, 0xff00]);
    expect(await rig.words(to)).toEqual([0xff00 + 24, 0xff00, 26, 27, ...list]);
  });

  test('push constants, narrow and indexed at run time', async () => {
    const source = `layout(push_constant) uniform Push { layout(offset = 4) int16_t small[2]; uint list[3]; };
      void main() { data[0] = list[data[0]]; data[1] = uint(int(small[1])); }`;
    expect(await run(source, [2, 0], { push: [0, 0xfffe0001, 7, 8, 9] })).toEqual([9, -2 >>> 0]);
  });

  test('an array of buffers', async () => {
    const source = `layout(binding = 1) buffer Part { uint first; uint rest[]; } parts[2];
      void main() { data[0] = parts[data[0]].rest[1] + parts[0].rest.length() * 100; }`;
    expect(await run(source, [1], { others: [[rig.buffer(4), rig.buffer([1, 2, 3])]] })).toEqual([303]);
  });
});

test('specialisation decides array lengths, the workgroup size and derived constants', async () => {
  const source = `layout(local_size_x_id = 0) in;
    layout(constant_id = 1) const int N = 2; layout(constant_id = 2) const bool FLIP = false;
    layout(constant_id = 3) const float SCALE = 1.0; const int M = FLIP ? -N / 2 : N << 1;
    void main() { uint list[N + 1]; for (int i = 0; i <= N; i++) list[i] = i * gl_WorkGroupSize.x;
      data[gl_LocalInvocationIndex] = uint(list[N] * SCALE) + M; }`;
  expect(await run(source, 4)).toEqual([6, 0, 0, 0]);
  const constants = { 0: 3, 1: 7, 2: 1, 3: floatBits([2])[0] };
  expect(await run(source, 4, { constants })).toEqual([39, 39, 39, 0]);
});

test('pointer arguments may alias each other, a global or a buffer', async () => {
  const twice = (name, storage) => `%${name} = OpFunction %void None %${storage}Pair
    %${name}a = OpFunctionParameter %${storage}Word; %${name}b = OpFunctionParameter %${storage}Word; %${name}l = OpLabel
    %${name}x = OpLoad %uint %${name}b; OpStore %${name}a %7; %${name}y = OpLoad %uint %${name}b
    %${name}z = OpIAdd %uint %${name}x %${name}y; OpStore %${name}b %${name}z; OpReturn; OpFunctionEnd`;
  const types = (storage) =>
    `%${storage}Word = OpTypePointer ${storage} %uint; %${storage}Pair = OpTypeFunction %void %${storage}Word %${storage}Word`;
  const code = moduleOf({
    uses: '%own',
    globals: `${types('Function')}; ${types('Private')}; %own = OpVariable %PrivateWord Private %2
      %pair = OpTypeArray %uint %2; %pairPointer = OpTypePointer Function %pair; %start = OpConstantComposite %pair %3 %4`,
    functions: `${twice('f', 'Function')}; ${twice('g', 'Private')}`,
    body: `%list = OpVariable %pairPointer Function %start; %copy = OpVariable %pairPointer Function; READ %i %0
      %chosen = OpAccessChain %FunctionWord %list %i; %second = OpAccessChain %FunctionWord %list %1
      %c0 = OpFunctionCall %void %f %chosen %second; %c1 = OpFunctionCall %void %g %own %own
      OpCopyMemory %copy %list; %all = OpLoad %pair %copy; %v0 = OpCompositeExtract %uint %all 0
      %v1 = OpCompositeExtract %uint %all 1; %v2 = OpLoad %uint %own; WRITE %0 %v0; WRITE %1 %v1; WRITE %2 %v2`,
  });
  expect(await run(code, [0, 0, 0])).toEqual([7, 8, 9]);
  expect(await run(code, [1, 0, 0])).toEqual([3, 11, 9]);
});

test('built-ins reach called functions', async () => {
  const source = `layout(local_size_x = 2, local_size_y = 2) in;
    uint code() { return gl_NumWorkGroups.x * 1000 + gl_WorkGroupID.x * 100 + gl_LocalInvocationID.y * 10 + gl_LocalInvocationIndex; }
    void main() { data[gl_GlobalInvocationID.y * 4 + gl_GlobalInvocationID.x] = code(); }`;
  expect(await run(source, 8, { groups: [2, 1, 1] })).toEqual([2000, 2001, 2100, 2101, 2012, 2013, 2112, 2113]);
});

test('tensors are passed by value from an array, with a shape and with 64-bit and 8-bit coordinates', async () => {
  const code = moduleOf({
    capabilities: `OpCapability Int64; OpCapability Int8; ${TENSOR_CAPABILITIES}`,
    uses: '%tensors',
    decorations: 'OpDecorate %tensors DescriptorSet 0; OpDecorate %tensors Binding 1',
    globals: `%long = OpTypeInt 64 1; %byte = OpTypeInt 8 0; %one = OpTypeArray %uint %1; %two = OpTypeArray %uint %2
      %longs = OpTypeArray %long %1; %bytes = OpTypeArray %byte %1; %shape = OpConstantComposite %one %3
      %tensor = OpTypeTensorARM %uint %1 %shape; %array = OpTypeArray %tensor %2
      %arrayPointer = OpTypePointer UniformConstant %array; %tensors = OpVariable %arrayPointer UniformConstant
      %far = OpConstant %long 1 1; %farAway = OpConstantComposite %longs %far
      %b1 = OpConstant %byte 1; %atOne = OpConstantComposite %bytes %b1; %taker = OpTypeFunction %uint %tensor`,
    functions: `%fill = OpFunction %uint None %taker; %t = OpFunctionParameter %tensor; %start = OpLabel
      %run = OpCompositeConstruct %two %5 %6; OpTensorWriteARM %t %atOne %run NontemporalARM
      %back = OpTensorReadARM %two %t %atOne; %last = OpCompositeExtract %uint %back 1; OpReturnValue %last; OpFunctionEnd`,
    body: `%all = OpLoad %array %tensors; %second = OpCompositeExtract %tensor %all 1
      %got = OpFunctionCall %uint %fill %second; WRITE %0 %got
      %outside = OpTensorReadARM %uint %second %farAway OutOfBoundsValueARM %9; WRITE %1 %outside
      %size = OpTensorQuerySizeARM %long %second %0; %word = OpUConvert %uint %size; WRITE %2 %word`,
  });
  const tensors = range(2, () => rig.tensor('VK_FORMAT_R32_UINT', [3]));
  expect(await run(code, 3, { others: [tensors] })).toEqual([6, 9, 3]);
});

import { expect, test } from 'vitest';
import { moduleOf } from './testing/assemble.ts';
import { range, useRunner } from './testing/run.ts';

const { run } = useRunner();

const asWords = (values) => values.map((value) => value >>> 0);

test.each([
  ['mat2x3(1, 2, 3, 4, 5, N) * vec2(1, 10)', 'vec3', [41, 52, 63]],
  ['vec3(1, 10, 100) * mat2x3(1, 2, 3, 4, 5, N)', 'vec2', [321, 654]],
  ['(mat2x3(1, 2, 3, 4, 5, N) * mat2(1, 0, 2, 3))[1]', 'vec3', [14, 19, 24]],
  ['transpose(mat2x3(1, 2, 3, 4, 5, N) * 2)[2]', 'vec2', [6, 12]],
  ['outerProduct(vec3(1, 2, N), vec2(3, 4))[1]', 'vec3', [4, 8, 24]],
  ['vec2(determinant(mat4(1, 0, 2, -1, 3, 0, 0, 5, 2, 1, 4, -3, 1, 0, N, 0)))', 'vec2', [38, 38]],
  ['inverse(mat3(1, 2, 3, 0, 1, 4, 5, N, 0))[0]', 'vec3', [-24, 18, 5]],
  ['dmat2(1, 2, 3, N) * dvec2(1, 10)', 'dvec2', [31, 62]],
  ['i64vec4(1, 2, N, 4).zzxw', 'i64vec4', [6, 6, 1, 4]],
  ['f16vec4(f16vec2(N, 2).yx, f16vec2(3, 4))', 'f16vec4', [2, 6, 3, 4]],
])('%s', async (expression, type, expected) => {
  const source = `void main() { float N = data[0]; ${type} result = ${expression};
    for (int i = 0; i < result.length(); i++) data[i] = int(round(double(result[i]))); }`;
  expect(
    await run(
      source,
      range(expected.length, () => 6),
    ),
  ).toEqual(asWords(expected));
});

test('instructions with two results', async () => {
  const source = `void main() { uint carry; data[0] = uaddCarry(data[0], 5, carry); data[1] = carry;
    float whole; data[2] = uint(modf(float(data[2]) / 4, whole) * 100 + whole); }`;
  expect(await run(source, [0xfffffffe, 0, 11])).toEqual([3, 1, 77]);
});

test('large constant tables, with an infinity', async () => {
  const source = `const float few[10] = float[](${range(9).join()}, 1.0 / 0.0);
    const uint many[3000] = uint[](${range(3000, (n) => n * 2).join()});
    void main() { data[1] = floatBitsToUint(few[data[1]]); data[0] = many[data[0]]; }`;
  expect(await run(source, [2999, 9])).toEqual([5998, 0x7f800000]);
});

test('insert, shuffle, replicate, select, undefine and copy logically', async () => {
  const code = moduleOf({
    capabilities: 'OpCapability ReplicatedCompositesEXT; OpExtension "SPV_EXT_replicated_composites"',
    globals: `%v3 = OpTypeVector %uint 3; %many = OpConstant %uint 40; %list = OpTypeArray %v3 %many
      %other = OpTypeArray %v3 %many; %A = OpTypeStruct %uint %list; %B = OpTypeStruct %uint %other
      %sevens = OpConstantCompositeReplicateEXT %v3 %7; %nothing = OpUndef %A`,
    body: `READ %n %0; %v = OpVectorInsertDynamic %v3 %sevens %9 %n
      %mixed = OpVectorShuffle %v3 %sevens %v 4 0xffffffff 0; %all = OpCompositeConstructReplicateEXT %list %mixed
      %a0 = OpCompositeInsert %A %all %nothing 1; %a1 = OpCompositeInsert %A %5 %a0 1 39 2
      %isOne = OpIEqual %bool %n %1; %a2 = OpSelect %A %isOne %a1 %a0; %b = OpCopyLogical %B %a2
      %last = OpCompositeExtract %v3 %b 1 39; %x = OpVectorExtractDynamic %uint %last %0
      %z = OpCompositeExtract %uint %last 2; %before = OpCompositeExtract %uint %a0 1 39 2
      WRITE %0 %x; WRITE %1 %z; WRITE %2 %before`,
  });
  expect(await run(code, [1, 0, 0])).toEqual([9, 5, 7]);
  expect(await run(code, [0, 0, 0])).toEqual([7, 7, 7]);
});

test('specialisation constants are composed, converted and taken apart', async () => {
  const code = moduleOf({
    modes: 'OpExecutionModeId %main LocalSizeId %1 %1 %1',
    decorations: 'OpDecorate %k SpecId 4; OpDecorate %f SpecId 5',
    globals: `%v2 = OpTypeVector %uint 2; %k = OpSpecConstant %uint 1; %f = OpSpecConstant %float 0.0
      %pair = OpSpecConstantComposite %v2 %k %2; %turned = OpSpecConstantOp %v2 OpVectorShuffle %pair %pair 1 2
      %changed = OpSpecConstantOp %v2 OpCompositeInsert %9 %turned 0; %sum = OpSpecConstantOp %v2 OpIMul %changed %pair
      %y = OpSpecConstantOp %uint OpCompositeExtract %sum 1; %coarse = OpSpecConstantOp %float OpQuantizeToF16 %f`,
    body: '%bits = OpBitcast %uint %coarse; WRITE %0 %y; WRITE %1 %bits',
  });
  expect(await run(code, 2, { constants: { 4: 21, 5: 0x3f801001 } })).toEqual([42, 0x3f802000]);
});

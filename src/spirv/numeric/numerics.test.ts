import { describe, expect, test } from 'vitest';
import { isHelperName, Numerics, operationSignature } from './index.ts';
import { library } from './library.ts';
import { typeOf } from './testing/types.ts';

/** Operands are like `i32 a`. */
function write(numerics, name, result, ...operands) {
  const args = operands
    .map((operand) => /^(\w+) (.*)/.exec(operand))
    .map(([, tag, code]) => ({ type: typeOf(tag), code }));
  return numerics.operation(name, typeOf(result), args);
}

const declaredNames = (numerics) =>
  [...numerics.declarations().matchAll(/^(?:fn|const|alias|struct) (\w+)/gm)].map(([, name]) => name);

test.each([
  ['(a + b)', 'OpIAdd', 'i32', 'i32 a', 'i32 b'],
  ['(a + 1u)', 'OpIAdd', 'u32', 'u32 a', 'i32 1i'],
  ['(a / 3u)', 'OpUDiv', 'u32', 'u32 a', 'u32 3u'],
  ['(a >> 11u)', 'OpShiftRightArithmetic', 'i32', 'i32 a', 'i32 11i'],
  ['(i32(a) < b)', 'OpSLessThan', 'bool', 'u32 a', 'i32 b'],
  ['clamp(a + b, -128i, 127i)', 'GLSL.SClamp', 'i32', 'i32 (a + b)', 'i32 -128i', 'i32 127i'],
  ['a', 'OpSConvert', 'i32', 'i8 a'],
  ['(a * b)', 'OpVectorTimesScalar', 'f32x3', 'f32x3 a', 'f32 b'],
  ['select(c, b, (x < y))', 'OpSelect', 'f32', 'bool (x < y)', 'f32 b', 'f32 c'],
  ['smoothstep(0.0f, 1.0f, a)', 'GLSL.SmoothStep', 'f32', 'f32 0.0f', 'f32 1.0f', 'f32 a'],
  ['extractBits(a, 8u, 4u)', 'OpBitFieldUExtract', 'u32', 'u32 a', 'i32 8i', 'i32 4i'],
])('%s is plain WGSL', (expected, ...instruction) => {
  const numerics = new Numerics();
  expect(write(numerics, ...instruction)).toBe(expected);
  expect(numerics.declarations()).toBe('');
});

test.each([
  ['f32', [0x3dcccccdn], '0.1f'],
  ['f32', [0x40000000n], '2.0f'],
  ['f32', [0x7f800000n], 'f32_from_bits(0x7f800000u)'],
  ['i8x2', [0x80n, 1n], 'vec2i(-128i, 1i)'],
  ['u32x3', [7n, 7n, 7n], 'vec3u(7u)'],
  ['f16', [0x3c00n], '0x3c00u'],
  ['i64', [1n << 32n], 'vec2u(0u, 1u)'],
])('the %s literal %s is %s', (tag, bits, expected) => {
  const numerics = new Numerics();
  expect(numerics.literal(typeOf(tag), bits)).toBe(expected);
  expect(numerics.isConstant(expected)).toBe(!expected.includes('from_bits'));
});

test('a named constant is hidden where WGSL would check it', () => {
  const numerics = new Numerics();
  numerics.markConstant('COUNT');
  expect(write(numerics, 'OpUDiv', 'u32', 'u32 a', 'u32 count')).toBe('(a / count)');
  expect(write(numerics, 'OpUDiv', 'u32', 'u32 a', 'u32 COUNT')).toBe('(a / u32_at_run_time(COUNT))');
  expect(numerics.isConstant('array<Pair, 1>(Pair(COUNT, 1e+10f))[0].first')).toBe(true);
});

test('only the helpers that are used are declared, once each', () => {
  const numerics = new Numerics();
  for (const name of ['a', 'b']) write(numerics, 'OpIAdd', 'i64x2', `i64x2 ${name}`, 'i64x2 c');
  expect(declaredNames(numerics).sort()).toEqual(['Wide', 'i64x2_add', 'wide_add']);
});

test('every helper has a reserved name', () => {
  const numerics = new Numerics();
  write(numerics, 'GLSL.Normalize', 'f64x3', 'f64x3 a');
  expect(declaredNames(numerics).filter((name) => !isHelperName(name))).toEqual([]);
  expect(['sum', 'i', 'input_f16'].filter(isHelperName)).toEqual([]);
});

test('an entry of the library holds one declaration', () => {
  for (const [name, text] of library()) expect(text.match(/^(fn|const|alias|struct) /gm), name).toHaveLength(1);
});

describe('signatures', () => {
  const check = (name, results, ...operands) =>
    operationSignature(name).check([results].flat().map(typeOf), operands.map(typeOf));

  test.each([
    [undefined, 'OpIAdd', 'i32', 'u32', 'i32'],
    ['operand 2 is i16, but must be as wide as the result', 'OpIAdd', 'i32', 'u32', 'i16'],
    ['operand 1 is f32, but must be of an integer type', 'OpIAdd', 'i32', 'f32', 'i32'],
    ['it has 1 operands, but takes 2', 'OpIAdd', 'i32', 'i32'],
    [undefined, 'OpShiftLeftLogical', 'i64x2', 'u64x2', 'u8x2'],
    ['operand 2 is u8, but must be as long as the result', 'OpShiftLeftLogical', 'i64x2', 'u64x2', 'u8'],
    ["operand 2 is bf16, but must be of the result's type", 'OpFAdd', 'f16', 'f16', 'bf16'],
    ['the result is f64, but must be at most 32 bits wide', 'GLSL.Sin', 'f64', 'f64'],
    ['operand 1 is u8x3, but must be as many bits as the result', 'OpBitcast', 'u32', 'u8x3'],
    ['member 1 of the result is f32, but must be of an integer type', 'GLSL.FrexpStruct', ['f32', 'f32'], 'f32'],
  ])('%s', (problem, ...instruction) => expect(check(...instruction)).toBe(problem));

  test('other instructions have none', () => {
    expect(['OpLoad', 'GLSL.Determinant', 'constructor'].filter(operationSignature)).toEqual([]);
  });
});

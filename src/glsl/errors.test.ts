import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { compileGlsl, GlslError } from './index.ts';
import { problemsOf, shader } from './testing/outline.ts';

vi.setConfig({ testTimeout: 60_000 });

/** `statement` is on line 2. */
const inMain = (statement) =>
  shader(
    'layout(binding = 0) uniform tensorARM<uint, 2> t, many[3]; layout(binding = 1) uniform readonly tensorARM<uint, 2> r; ' +
      'layout(binding = 2) uniform writeonly tensorARM<uint, 2> w; layout(constant_id = 0) const int N = 2; ' +
      `void f(tensorARM<uint, 2> x) {} void main() { uint v, at[2];\n${statement}\n}`,
  );

test.each([
  ['tensorReadARM(t, uint[](1), v);', 'tensorReadARM: a tensor of rank 2 needs 2 coordinate(s), but is given 1'],
  ['tensorReadARM(t, uvec2(1), v);', 'the coordinates must be an array of uint, such as uint[](y, x), not uvec2'],
  ['tensorReadARM(t, int[](1, 2), v);', 'not int[2]'],
  ['tensorReadARM(t, v, v);', 'the coordinates must be an array of uint'],
  ['tensorWriteARM(t, at, 1);', 'tensorWriteARM: the tensor holds uint, but the value is int'],
  ['float x[3]; tensorReadARM(t, at, x);', 'the tensor holds uint, but the value is float[3]'],
  ['uvec4 x; tensorReadARM(t, at, x);', 'not uvec4'],
  ['uint x[2][3]; tensorWriteARM(t, at, x);', 'not uint[2][3]'],
  ['tensorWriteARM(t, at, mat2(1));', 'not matrix of float'],
  ['tensorWriteARM(t, at, r);', 'not tensorARM<uint, 2>'],
  ['tensorReadARM(t, at, v + 1);', 'the value must be something that can be assigned to'],
  ['tensorReadARM(t, at, 1u);', 'can be assigned to'],
  ['uint x[N + 1]; tensorReadARM(t, at, x);', 'the length of x depends on a specialisation constant'],
  ['tensorWriteARM(r, at, v);', 'tensorWriteARM: r is readonly, so it cannot be written'],
  ['tensorReadARM(w, at, v);', 'tensorReadARM: w is writeonly, so it cannot be read'],
  ['f(r);', 'cannot drop memory qualifier'],
  ['tensorReadARM(many, at, v);', 'the tensor must be one tensor, not tensorARM<uint, 2>[3]'],
  ['tensorReadARM(at, at, v);', 'the tensor must be one tensor, not uint[2]'],
  ['tensorSizeARM(t[0], 0);', 'not a subscripted tensor'],
  ['tensorReadARM(t, at);', 'tensorReadARM takes (tensor, coordinates, value), then optionally'],
  ['tensorReadARM(t, at, v, v);', 'the operands must be a constant'],
  ['tensorReadARM(t, at, v, 4);', 'must be a combination of the gl_TensorOperands constants'],
  ['tensorReadARM(t, at, v, 2);', 'must be followed by the out-of-bounds value'],
  ['tensorReadARM(t, at, v, 1, 0u);', 'an out-of-bounds value needs gl_TensorOperandsOutOfBoundsValueARM'],
  ['tensorReadARM(t, at, v, 2, 0);', 'the tensor holds uint, but the out-of-bounds value is int'],
  ['tensorReadARM(t, at, v, 2, v);', 'the out-of-bounds value must be a constant'],
  ['tensorWriteARM(t, at, v, 2);', 'applies only to tensorReadARM'],
  ['tensorSizeARM(t, 2);', 'a tensor of rank 2 has no dimension 2'],
  ['tensorSizeARM(t, v);', 'the dimension must be a constant'],
  ['tensorSizeARM(t, 1.0);', 'the dimension must be a constant uint, not float'],
  ['tensorReadARM(t, at, missing);', "'missing' : undeclared identifier"],
  ['tensorReadARM(t, at, v;', "this '(' has no matching ')'"],
  ['v = t;', 'tensorARM<uint, 2>'],
  ['tensorARM<uint, 2> local;', 'can only be used in uniform variables or function parameters'],
  ['v = 1 tensorARM<uint, 2>', 'syntax error'],
  ['} uniform tensorARM<uint, 0> x; void g() {', 'the rank of a tensor must be a positive constant integer'],
  ['} uniform tensorARM<uint, 1> x; void g() {', 'requires layout(binding=X)'],
  ['tensorARM<vec4, 2> x;', 'must be of a scalar type, not vec4'],
  ['tensorARM<uint> x;', 'is written tensorARM<element type, rank>'],
  ['tensorARM<bfloat16_t, 1> x;', 'does not support bfloat16_t: compile the shader with a current glslang'],
  ['#extension GL_EXT_float_e4m3 : require', 'does not support GL_EXT_float_e4m3: compile the shader with'],
  ['debugPrintfEXT(v);', 'must be one literal string'],
  ['debugPrintfEXT("%u", at);', 'the argument must be a scalar or a vector, not uint[2]'],
  ['dotEXT(vec2(1), vec2(1));', "'dotEXT' : no matching overloaded function"],
  ['v = 1 − 2;', 'unexpected character − (U+2212)'],
])('%s', async (statement, message) => {
  const problems = await problemsOf(inMain(statement));
  expect(problems[0]).toEqual({ line: 2, message: expect.stringContaining(message) });
  expect(JSON.stringify(problems)).not.toMatch(/tg_|image(1D|2D|Cube)/i);
});

test.each([
  ['layout(binding = 0) uniform tensorARM<int, 1> t;', 'tensorARM needs the line #extension GL_ARM_tensors : require'],
  ['void main() { debugPrintfEXT("a"); }', '#extension GL_EXT_debug_printf'],
  ['void main() { dotEXT(ivec2(1), ivec2(1)); }', '#extension GL_EXT_integer_dot_product'],
])('without its extension: %s', async (text, message) => {
  expect(await problemsOf(`#version 460\n${text}`)).toEqual([{ line: 2, message: expect.stringContaining(message) }]);
});

test('an extension that is lacking but only enabled explains a failure', async () => {
  const problems = await problemsOf('#version 460\n#extension GL_EXT_bfloat16 : enable\nvoid main() { bfloat16_t x; }');
  expect(problems.at(-1)).toEqual({ line: 2, message: expect.stringContaining('does not support GL_EXT_bfloat16') });
});

test('the message names the file and the line', async () => {
  await expect(compileGlsl('\nvoid main() {}', { fileName: 'a.comp' })).rejects.toThrow(
    'a.comp:2: a shader must start with its version',
  );
  await expect(compileGlsl('#version 460')).rejects.toThrow(GlslError);
  await expect(compileGlsl('#version 460\nvoid f() {}')).rejects.toThrow('the shader has no function main()');
  await expect(compileGlsl(' '.repeat(5_000_000))).rejects.toThrow('the limit is');
});

test('failures and crashes print nothing, and leave later compiles alone', async () => {
  const spies = ['log', 'warn', 'error'].map((method) => vi.spyOn(console, method));
  const good = inMain('tensorReadARM(t, at, v);');
  const before = await compileGlsl(good);
  const tooDeep = inMain(`v = ${'v + '.repeat(100_000)} 1;`);
  const outcomes = await Promise.allSettled([inMain('v = ;'), tooDeep, good].map((source) => compileGlsl(source)));
  expect(outcomes.map((outcome) => outcome.value ?? outcome.reason)).toEqual([
    expect.any(GlslError),
    expect.objectContaining({ message: expect.stringContaining('failed on this shader') }),
    before,
  ]);
  for (const spy of spies) expect(spy).not.toHaveBeenCalled();
});

test('a shader with one token changed compiles or gets an error without markers', async () => {
  const statements =
    'tensorReadARM(many[1], at, v, 2, 0u); tensorWriteARM(w, uint[](tensorSizeARM(r, 0), 1), at); debugPrintfEXT("%u", v); f(t);';
  const pieces = inMain(statements).split(/(?<=\W)|(?=\W)/);
  const start = pieces.indexOf('layout');
  const property = fc.asyncProperty(
    fc.integer({ min: start, max: pieces.length - 1 }),
    fc.constantFrom('', ...new Set(pieces.slice(start))),
    async (at, piece) => {
      const outcome = await compileGlsl(pieces.with(at, ` ${piece} `).join('')).catch((error) => error);
      if (outcome instanceof Uint8Array) return;
      expect(outcome).toBeInstanceOf(GlslError);
      expect(outcome.message).not.toMatch(/tg_|image(1D|2D|Cube)|^$/i);
    },
  );
  await fc.assert(property, { seed: 3, numRuns: 300 });
});

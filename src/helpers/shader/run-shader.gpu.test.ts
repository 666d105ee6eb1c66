import { afterEach, beforeEach, expect, test } from 'vitest';
import { compileGlsl, createVulkan, openDevice, runShader } from '../../index.ts';

let gpu, warnings, prints;
beforeEach(async () => {
  [warnings, prints] = [[], []];
  gpu = openDevice(await createVulkan({ onWarning: (w) => warnings.push(w), onPrint: (p) => prints.push(p) }));
});
// A device cannot be destroyed while any of its objects is left, so this holds every test to leaving none.
afterEach(() => {
  gpu.vk.vkDestroyDevice({ device: gpu.device });
  gpu.vk.destroy();
});

const EXTENSIONS = [
  'ARM_tensors',
  'EXT_shader_explicit_arithmetic_types',
  'EXT_nonuniform_qualifier',
  'EXT_debug_printf',
];
/** The declarations are on line 6, and the body on line 7. */
const glsl = (declarations, body) =>
  [
    '#version 460',
    ...EXTENSIONS.map((name) => `#extension GL_${name} : require`),
    declarations.replaceAll('\n', ' '),
    `void main() { uint i = gl_GlobalInvocationID.x; ${body.replaceAll('\n', ' ')} }`,
  ].join('\n');

const row = (format, bytes) => ({ format: `VK_FORMAT_${format}`, shape: [bytes.length], bytes });
const ints = (...values) => row('R32_SINT', Int32Array.from(values));
const valuesOf = ({ bytes }, Type = Int32Array) => [...new Type(bytes.buffer)];

const double = glsl(
  'layout(binding = 0) uniform tensorARM<int, 1> x; layout(set = 2, binding = 5) uniform tensorARM<int, 1> y;',
  'int v; tensorReadARM(x, uint[](i), v); tensorWriteARM(y, uint[](i), 2 * v);',
);
const doubling = { inputs: { x: ints(1, -2, 3) }, outputs: { y: [4] }, groups: [3] };

test('GLSL runs, and what it does not write is zero', async () => {
  const bytes = new Uint8Array(Int32Array.of(2, -4, 6, 0).buffer);
  expect(await runShader(gpu, double, doubling)).toEqual({ y: { format: 'VK_FORMAT_R32_SINT', shape: [4], bytes } });
  expect(warnings).toEqual([]);
});

test('SPIR-V runs from any typed array, with arrays named by set and binding', async () => {
  const words = new Uint32Array((await compileGlsl(double)).slice().buffer);
  const results = await runShader(gpu, words, { inputs: { '0.0': ints(4) }, outputs: { 2.5: [1] }, groups: [1] });
  expect(valuesOf(results['2.5'])).toEqual([8]);
});

test('an array can be both input and output', async () => {
  const { y } = await runShader(gpu, double, {
    inputs: { x: ints(1), y: ints(7, 8) },
    outputs: { y: [2] },
    groups: [1],
  });
  expect(valuesOf(y)).toEqual([2, 8]);
});

test('buffers go by block name too, and one of mixed types is bytes', async () => {
  const source = glsl(
    'layout(binding = 0) uniform Sizes { ivec2 size; }; layout(binding = 1) buffer Mixed { uint16_t a; uint8_t b; } mixed;',
    'mixed.a = uint16_t(size.x); mixed.b = uint8_t(size.y);',
  );
  const { mixed } = await runShader(gpu, source, {
    inputs: { Sizes: ints(258, 3) },
    outputs: { mixed: [3] },
    groups: [1],
  });
  expect(mixed).toEqual({ format: 'VK_FORMAT_R8_UINT', shape: [3], bytes: Uint8Array.of(2, 1, 3) });
});

test.each(['3', ''])('a descriptor array [%s] takes one array for each element', async (length) => {
  const source = glsl(
    `layout(binding = 0) uniform tensorARM<int, 1> xs[${length}]; layout(binding = 1) buffer Y { int y[]; };`,
    'int v; tensorReadARM(xs[nonuniformEXT(i)], uint[](0), v); y[i] = v;',
  );
  const inputs = { 'xs[2]': ints(7), 'xs[0]': ints(5), '0.0[1]': ints(6) };
  expect(valuesOf((await runShader(gpu, source, { inputs, outputs: { Y: [3] }, groups: [3] })).Y)).toEqual([5, 6, 7]);
});

test('push and specialisation constants of each kind arrive', async () => {
  const source = glsl(
    `layout(constant_id = 3) const int A = 1; layout(constant_id = 4) const bool B = false; layout(constant_id = 5) const int C = 9;
     layout(push_constant) uniform P { layout(offset = 16) ivec3 v[2]; int64_t big; float f; };
     layout(binding = 0) buffer Y { int64_t y[6]; };`,
    'y = int64_t[](A, int(B), C, v[1].z, big, int(f * 2.0));',
  );
  const { Y } = await runShader(gpu, source, {
    outputs: { Y: [6] },
    groups: [1],
    specConstants: { A: -3, 4: true },
    pushConstants: { v: [1, 2, 3, 4, 5, 6], big: 2n ** 60n + 1n, f: '1.5' },
  });
  expect(valuesOf(Y, BigInt64Array)).toEqual([-3n, 1n, 9n, 6n, 2n ** 60n + 1n, 3n]);
});

test('a shader with no arrays can print', async () => {
  expect(await runShader(gpu, glsl('', 'debugPrintfEXT("i = %u", i);'), { groups: [1] })).toEqual({});
  expect(prints).toMatchObject([{ text: 'i = 0', shader: { line: 7 } }]);
});

test('an access outside a tensor is a warning with its place', async () => {
  await runShader(gpu, double, { ...doubling, groups: [4] });
  const shader = { line: 7, set: 0, binding: 0, invocation: [3, 0, 0], coordinates: [3] };
  expect(warnings).toMatchObject([{ id: 'WARNING-tensor-out-of-bounds', shader }]);
});

test('a fault is thrown, and the device runs the next shader', async () => {
  const source = glsl(
    'layout(binding = 0) uniform tensorARM<int, 1> ys[1];',
    'tensorWriteARM(ys[nonuniformEXT(i)], uint[](0), 1);',
  );
  await expect(runShader(gpu, source, { outputs: { 'ys[0]': [1] }, groups: [2] })).rejects.toMatchObject({
    violations: [{ vuid: 'VUID-vkCmdDispatch-None-10068', shader: { line: 7, element: 1 } }],
  });
  expect(valuesOf((await runShader(gpu, double, doubling)).y)).toEqual([2, -4, 6, 0]);
});

test.each([
  [{ inputs: { x: row('R32_SFLOAT', Float32Array.of(1)) } }, /^input x: .*wants a tensor of int .*this is float32/],
  [{ outputs: { y: [2, 2] } }, /^output y: .*rank 1, but .*rank 2/],
  [{ outputs: { y: [2 ** 30] } }, /y: vkCreateTensorARM/],
  [{ outputs: { z: [1] } }, /no such variable.* x \(0\.0\), y \(2\.5\)/],
  [{ outputs: {} }, /^output y: is missing/],
  [{ inputs: { x: ints(1), y: ints(1) } }, /has shape \[4\], but as an input it has \[1\]/],
  [{ pushConstants: { scale: 1 } }, /^push constant scale: .*no such/],
  [{ specConstants: { N: 1 } }, /^specialisation constant N: .*no such/],
  [{ entryPoint: 'start' }, /no such compute entry point/],
  [{ groups: [] }, /^groups: /],
  [{ groups: [2 ** 31] }, /VUID-vkCmdDispatch-groupCountX-00386/],
])('%j is refused', async (change, message) => {
  await expect(runShader(gpu, double, { ...doubling, ...change })).rejects.toThrow(message);
});

test('the check for objects left behind sees one', () => {
  const { vk, device } = gpu;
  const fence = vk.vkCreateFence({ device, pCreateInfo: {} });
  expect(() => vk.vkDestroyDevice({ device })).toThrow(/VUID-vkDestroyDevice-device-05137/);
  vk.vkDestroyFence({ device, fence });
});

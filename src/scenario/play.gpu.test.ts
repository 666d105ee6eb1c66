import { expect, test } from 'vitest';
import { recordCapture } from '../capture/recorder.ts';
import { replayCapture } from '../capture/replay.ts';
import { readDds } from '../formats/dds.ts';
import { readNpy } from '../formats/npy.ts';
import { requestDevice } from '../gpu/request-device.ts';
import { playScenario } from './play.ts';
import {
  barrier,
  buffer,
  dispatch,
  image,
  inFolder,
  inGroup,
  npy,
  shader,
  tensor,
  textOf,
} from './testing/scenarios.ts';

const gpuDevice = await requestDevice();
const HEAD = '#extension GL_ARM_tensors : require\n#extension GL_EXT_shader_explicit_arithmetic_types : require\n';
const counting = (length) => Array.from({ length }, (_, index) => index + 1);

async function play(text, files = {}, options = {}) {
  const { report, outputs, shaders } = await playScenario(text, { ...inFolder(files), gpuDevice, ...options });
  const read = (dst, Elements = Uint8Array) => {
    const { file } = outputs.find((output) => output.dst === dst);
    return [...new Elements((dst.endsWith('.dds') ? readDds(file).levels[0] : readNpy(file).bytes).slice().buffer)];
  };
  return { report, outputs, shaders, read };
}

test('shaders get their options, constants and push data; every kind of barrier passes; the run replays', async () => {
  const constants = [-3, 'FLOAT', true, -200].map((value, id) => ({ id, value }));
  const text = textOf(
    [
      buffer('sum', 8, { src: 'sum.npy', dst: 'out/sum.npy' }),
      tensor('scalar', 'R32_SFLOAT', [], { dst: 'scalar.npy', tiling: 'OPTIMAL' }),
      { raw_data: { uid: 'push', src: 'push.npy' } },
      shader('add', {
        build_options: ' -DSCALE=100  -DON',
        include_dirs: ['first', 'last'],
        push_constants_size: 4,
        specialization_constants: constants,
      }),
      barrier('memory', 'm', { src_access: 'graph_write', src_stage: ['graph', 'compute'] }),
      barrier('buffer', 'b', { buffer_resource: 'sum', size: 4, offset: 4 }),
      barrier('tensor', 't', { tensor_resource: 'scalar' }),
    ],
    [
      dispatch('add', ['sum', { resource_ref: 'scalar', set: 2 }], { push_data_ref: 'push', implicit_barrier: false }),
      { dispatch_barrier: { memory_barrier_refs: ['m'], buffer_barrier_refs: ['b'], tensor_barrier_refs: ['t'] } },
      { mark_boundary: { resources: ['sum'] } },
      dispatch('add', ['sum', { resource_ref: 'scalar', set: 2 }], { push_data_ref: 'push' }),
    ],
  ).replace('"FLOAT"', '2.0');
  const files = {
    'sum.npy': npy('R32_SINT', [2], Int32Array.of(1, 2)),
    'push.npy': npy('R32_SINT', [1], Int32Array.of(7)),
    'first/step.h': '#error Arm searches the last folder first',
    'last/step.h': '#ifdef ON\n#define STEP (SCALE * pushed + I)\n#endif',
    'add.comp': `${HEAD}#include "step.h"
      layout(constant_id = 0) const int I = 0;
      layout(constant_id = 1) const float F = 0;
      layout(constant_id = 2) const bool B = false;
      layout(constant_id = 3) const int16_t S = 0s;
      layout(push_constant) uniform P { int pushed; };
      layout(binding = 0) buffer Sum { int sum[]; };
      layout(set = 2, binding = 1) uniform tensorARM<float, 1> scalar;
      void main() { sum[0] += STEP; sum[1] += int(S); tensorWriteARM(scalar, uint[](0), B ? F : 0.0); }`,
  };
  let recording;
  const { report, outputs, shaders, read } = await play(text, files, {
    onStart: (vk) => (recording = recordCapture(vk)),
  });
  expect(report).toEqual({ steps: [] });
  expect([read('out/sum.npy', Int32Array), read('scalar.npy', Float32Array)]).toEqual([[1395, -398], [2]]);
  const [sum, scalar] = outputs.map(({ file }) => readNpy(file));
  expect([sum.format, sum.shape, scalar.shape]).toEqual(['VK_FORMAT_R8_SINT', [8], []]);
  expect(shaders).toEqual(['dir/add.comp', 'dir/last/step.h']);
  expect(await replayCapture(await recording.finish(), { gpuDevice })).toEqual({
    violations: [],
    warnings: [],
    prints: [],
  });
});

test.each(['default', 'awkward'])(
  'a memory group aliases by offset and by row pitch on the %s device',
  async (profile) => {
    const text = textOf([
      image('picture', 'R8G8_UINT', [3, 2], { src: 'in.npy', ...inGroup('pixels') }),
      tensor('same', 'R8_UINT', [1, 2, 3, 2], { dst: 'same.npy', ...inGroup('pixels') }),
      tensor('left', 'R8_UINT', [2, 1, 2], { dst: 'left.npy', ...inGroup('pixels') }),
      buffer('whole', 261, { dst: 'whole.npy', ...inGroup('bytes') }),
      tensor('first', 'R8_UINT', [1, 2, 3, 2], { src: 'in.npy', ...inGroup('bytes', 256) }),
      buffer('later', 3, { src: 'three.npy', ...inGroup('bytes', 256) }),
    ]);
    const files = {
      'in.npy': npy('R8_UINT', [1, 2, 3, 2], Uint8Array.from(counting(12))),
      'three.npy': npy('R8_UINT', [3], Uint8Array.of(9, 9, 9)),
    };
    const { report, read } = await play(text, files, { profile });
    expect(report).toEqual({ steps: [] });
    expect([read('same.npy'), read('left.npy')]).toEqual([counting(12), [1, 2, 7, 8]]);
    expect(read('whole.npy')).toEqual([...Array(256).fill(0), 9, 9, 9, 4, 5]);
  },
);

const OPTIMAL = { tiling: 'OPTIMAL', ...inGroup('g') };
const ALIASED = [
  image('picture', 'R32_UINT', [1, 1], { shader_access: 'image_read', dst: 'out.dds', ...OPTIMAL }),
  tensor('alias', 'R32_UINT', [1, 1, 1], OPTIMAL),
  shader('fill'),
  shader('double'),
  barrier('image', 'back', { image_resource: 'picture', old_layout: 'tensor_aliasing', new_layout: 'general' }),
];
const ALIAS_SHADERS = {
  'fill.comp': `${HEAD}layout(binding = 0) uniform tensorARM<uint, 3> t;
    void main() { tensorWriteARM(t, uint[](0, 0, 0), 21u); }`,
  'double.comp': `${HEAD}layout(binding = 0, r32ui) uniform uimage2D i;
    void main() { imageStore(i, ivec2(0), 2 * imageLoad(i, ivec2(0))); }`,
};
const [FILL, DOUBLE] = [dispatch('fill', ['alias']), dispatch('double', ['picture'])];
const BACK = { dispatch_barrier: { image_barrier_refs: ['back'] } };

test("an optimal image's layout follows its uses, or else the scenario's barriers", async () => {
  for (const commands of [
    [FILL, DOUBLE],
    [FILL, BACK, DOUBLE],
  ]) {
    const { report, read } = await play(textOf(ALIASED, commands), ALIAS_SHADERS);
    expect([report, read('out.dds', Uint32Array)]).toEqual([{ steps: [] }, [42]]);
  }
  const { report, outputs } = await play(textOf(ALIASED, [FILL, DOUBLE, BACK]), ALIAS_SHADERS);
  const violation = { path: expect.stringMatching(/^commands\[1\].dispatch_compute "double": /) };
  expect([report.steps.at(-1).line, outputs]).toEqual([9, []]);
  expect(report.steps.at(-1).violations[0]).toMatchObject(violation);
});

test('samplers filter mip levels and give their border, and a binding may pick one level', async () => {
  const sampler = { min_filter: 'LINEAR', mag_filter: 'LINEAR', border_address_mode: 'CLAMP_BORDER' };
  const border = { border_color: 'FLOAT_CUSTOM_EXT', custom_border_color: [-7.5, 0, 0, 1] };
  const level = { resource_ref: 'mipped', lod: 1, descriptor_type: 'VK_DESCRIPTOR_TYPE_STORAGE_IMAGE' };
  const text = textOf(
    [
      image('mipped', 'R32_SFLOAT', [4, 1], { src: 'in.npy', mips: 3, ...sampler, ...border }),
      buffer('found', 16, { dst: 'found.npy' }),
      shader('look'),
    ],
    [dispatch('look', ['mipped', level, 'found'])],
  );
  const { report, read } = await play(text, {
    'in.npy': npy('R32_SFLOAT', [1, 1, 4, 1], Float32Array.of(1, 3, 5, 15)),
    'look.comp': `${HEAD}layout(binding = 0) uniform sampler2D all;
      layout(binding = 1, r32f) uniform image2D second;
      layout(binding = 2) buffer Found { vec4 found; };
      float at(float x, float lod) { return textureLod(all, vec2(x, 0.5), lod).r; }
      void main() { found = vec4(at(0.25, 0), at(0.5, 2), at(2, 0), imageLoad(second, ivec2(1, 0)).r); }`,
  });
  expect([report, read('found.npy', Float32Array)]).toEqual([{ steps: [] }, [2, 6, -7.5, 10]]);
});

test('an image of three bytes is saved as it was loaded', async () => {
  const text = textOf([image('rgb', 'R8G8B8_SINT', [2, 1], { src: 'in.npy', dst: 'out.dds' })]);
  const bytes = Uint8Array.from(counting(6));
  const { outputs } = await play(text, { 'in.npy': npy('R8_SINT', [1, 1, 2, 3], bytes) });
  expect(readDds(outputs[0].file)).toEqual({ format: 'VK_FORMAT_R8G8B8_SINT', width: 2, height: 1, levels: [bytes] });
});

test('a violation names the resource that led to it', async () => {
  const { report } = await play(textOf([buffer('a', 8, inGroup('g')), buffer('b', 4, inGroup('g', 1))]));
  const path = 'resources[1].buffer "b": vkBindBufferMemory -> memoryOffset';
  expect(report.steps).toMatchObject([{ line: 3, violations: [{ path }] }]);
});

test("what a shader reports names its command, and the included file's line", async () => {
  const text = textOf(
    [
      tensor('long', 'R32_SINT', [9]),
      tensor('short', 'R32_SINT', [2]),
      shader('s', { specialization_constants: [{ id: 0, value: 1 }] }),
    ],
    [dispatch('s', ['long']), dispatch('s', ['short'])],
  );
  const files = {
    's.comp': `${HEAD}#include "h.h"\nlayout(constant_id = 0) const float F = 0;\nvoid main() { put(int(F)); }`,
    'h.h': 'layout(binding = 0) uniform tensorARM<int, 1> t;\nvoid put(int v) {\n  tensorWriteARM(t, uint[](5), v);\n}',
  };
  const { steps } = (await play(text, files)).report;
  expect(steps.map(({ line, warnings, violations }) => [line, ...(warnings ?? violations)])).toMatchObject([
    [4, { id: 'WARNING-scenario-constant-type', message: expect.stringContaining('Write it as 1.0') }],
    [7, { message: expect.stringContaining('line 3 of dir/h.h'), shader: { included: { file: 'dir/h.h', line: 3 } } }],
  ]);
  const { error } = (await play(text, { ...files, 'h.h': '\n#error stop' })).report;
  const message = 'resources[2].shader.src: the shader does not compile';
  expect(error).toEqual({ line: 4, message, details: ['dir/h.h:2: #error stop'] });
});

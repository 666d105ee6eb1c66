import { expect, test } from 'vitest';
import { floatBits, range } from '../../spirv/testing/run.ts';
import { noise } from '../testing/bytes.ts';
import { makeImage, makeSampler, swizzled } from './testing/images.ts';
import { programOf, useRig } from './testing/rig.ts';
import { gatherCube, sample, sampleCube, sizeAt, wrappedColour } from './testing/sampling-reference.ts';

const rig = useRig();

const MODES = ['repeat', 'mirrored-repeat', 'clamp-to-edge', 'clamp-to-border', 'mirror-clamp-to-edge'];
const FILTERS = ['nearest', 'linear'];
const SAMPLERS = range(40, (n) =>
  makeSampler({
    magFilter: FILTERS[n & 1],
    minFilter: FILTERS[(n >> 1) & 1],
    mipmapMode: FILTERS[(n >> 2) & 1],
    addressModes: [n, n >> 3, n >> 1].map((mode) => MODES[mode % 5]),
    border: ['transparent-black', 'opaque-black', 'opaque-white'][n % 3],
    ...(n % 7 === 0 && { lodBias: -0.75 }),
    ...(n % 9 === 0 && { minLod: 0.25, maxLod: 1.625 }),
  }),
);

/** Multiples of 1/64 from -2 to 2, with which floats are exact, even on the edge between two texels. */
const POINTS = range(16 * SAMPLERS.length, (n) => [...noise(4, n + 1)].map((byte) => (byte - 128) / 64));

/** Each case is an expression of a point `p` and a sampler `s`, and a function that gives what it should be. */
async function expectSamples(declarations, images, cases, samplers = SAMPLERS) {
  const program = await programOf(`
    layout(local_size_x = 64) in;
    layout(binding = 0) buffer Points { vec4 points[]; };
    layout(binding = 1) buffer Results { vec4 results[]; };
    layout(binding = 2) uniform sampler samplers[];
    ${declarations.map((declaration, at) => `layout(binding = ${3 + at}) uniform ${declaration};`).join('\n')}
    void run(uint id, vec4 p, sampler s) {
      ${cases.map(([code], at) => `results[${at * POINTS.length} + id] = vec4(${code});`).join('\n')}
    }
    void main() {
      uint id = gl_GlobalInvocationID.x;
      run(id, points[id], samplers[nonuniformEXT(id % ${samplers.length})]);
    }`);
  const results = rig.buffer(4 * POINTS.length * cases.length);
  const descriptors = samplers.map((sampler) => ({ kind: 'sampler', sampler }));
  const bindings = [rig.buffer(floatBits(POINTS.flat())), results, descriptors, ...images];
  expect(await rig.run(program, bindings, { groups: [POINTS.length / 64, 1, 1] })).toEqual([]);
  const values = await rig.words(results, Float32Array);
  for (const [at, [code, expected]] of cases.entries()) {
    const wrong = POINTS.flatMap((point, id) => {
      const sampler = samplers[id % samplers.length];
      const [got, wanted] = [
        range(4, (part) => values[4 * (at * POINTS.length + id) + part]),
        expected(point, sampler, id),
      ];
      return got.every((value, part) => Math.abs(value - wanted[part]) < 2e-4) ? [] : [{ point, sampler, got, wanted }];
    });
    expect(wrong.slice(0, 2), `${code}: ${wrong.length} wrong`).toEqual([]);
  }
}

test('every filter, address mode, border and mip selection agrees with the reference', async () => {
  const line = makeImage(rig, 'R8G8_SNORM', [7, 1, 1], { levels: 3, swizzle: ['g', 'r', 'b', 'a'] });
  const layers = makeImage(rig, 'R8G8B8A8_SRGB', [6, 5, 2], { levels: 3, padding: 8 });
  const volume = makeImage(rig, 'R16G16B16A16_UNORM', [4, 3, 5], { levels: 2, is3D: true });
  await expectSamples(
    ['texture1D line', 'texture2DArray layers', 'texture3D volume'],
    [line, layers, volume],
    [
      ['textureProjLod(sampler1D(line, s), vec2(p.x, 2), p.w)', ([x, , , lod], s) => sample(line, s, [x / 2], { lod })],
      [
        'textureLodOffset(sampler2DArray(layers, s), p.xyz + vec3(0, 0, 0.001), p.w + 1, ivec2(-2, 3))',
        ([x, y, layer, lod], s) => sample(layers, s, [x, y], { layer, lod: lod + 1, offset: [-2, 3] }),
      ],
      ['textureLod(sampler3D(volume, s), p.xyz, p.w)', ([x, y, z, lod], s) => sample(volume, s, [x, y, z], { lod })],
    ],
  );
});

test('a custom border colour is filtered and swizzled like a texel', async () => {
  const plane = makeImage(rig, 'R8G8_SNORM', [3, 2, 1], { swizzle: ['g', 'r', 'b', 'a'] });
  const samplers = range(4, (n) =>
    makeSampler({
      magFilter: FILTERS[n & 1],
      addressModes: Array(3).fill('clamp-to-border'),
      border: [...floatBits([n / 4, -0.5, 0.75, 0.125])],
    }),
  );
  const cases = [['textureLod(sampler2D(plane, s), p.xy, 0)', ([x, y], s) => sample(plane, s, [x, y], { lod: 0 })]];
  await expectSamples(['texture2D plane'], [plane], cases, samplers);
});

test('gradients choose the level, gathers take four texels, and integers are not filtered', async () => {
  const plane = makeImage(rig, 'R5G6B5_UNORM_PACK16', [7, 5, 1], { levels: 3, swizzle: ['b', 'a', 'r', 'g'] });
  const numbers = makeImage(rig, 'R8G8B8A8_SINT', [3, 4, 1]);
  const gather = ([x, y], s, offsets, component) =>
    offsets.map(([i, j]) => {
      const texel = [x, y].map((along, axis) => Math.floor(along * sizeAt(plane, 0)[axis] - 0.5) + [i, j][axis]);
      return swizzled(plane, wrappedColour(plane, s, texel, 0, 0))[component];
    });
  const own = [
    [0, 0],
    [3, -1],
    [-2, 2],
    [1, 4],
  ];
  await expectSamples(
    ['texture2D plane', 'itexture2D numbers'],
    [plane, numbers],
    [
      [
        'textureGrad(sampler2D(plane, s), p.xy, p.zw / 3, vec2(0, 0.11))',
        ([x, y, z, w], s) => sample(plane, s, [x, y], { lod: Math.log2(Math.max(Math.hypot(7 * z, 5 * w) / 3, 0.55)) }),
      ],
      [
        'textureGatherOffset(sampler2D(plane, s), p.xy, ivec2(p.z, 0), 2)',
        (p, s) =>
          gather(
            p,
            s,
            [
              [0, 1],
              [1, 1],
              [1, 0],
              [0, 0],
            ].map(([i, j]) => [i + Math.trunc(p[2]), j]),
            2,
          ),
      ],
      [
        `textureGatherOffsets(sampler2D(plane, s), p.xy, ivec2[](${own.map((offset) => `ivec2(${offset})`)}))`,
        (p, s) => gather(p, s, own, 0),
      ],
      [
        'texture(isampler2D(numbers, s), p.xy)',
        ([x, y], s) => sample(numbers, { ...s, magFilter: 'nearest', minFilter: 'nearest' }, [x, y]),
      ],
    ],
  );
});

test('cubes are filtered and gathered across their edges and corners', async () => {
  const cubes = makeImage(rig, 'R8G8B8A8_UNORM', [4, 4, 12], { levels: 3 });
  const nudged = ([x, y, z]) => [x + 0.0013, y + 0.0029, z + 0.0047];
  await expectSamples(
    ['textureCubeArray cubes'],
    [cubes],
    [
      [
        'textureLod(samplerCubeArray(cubes, s), vec4(p.xyz + vec3(0.0013, 0.0029, 0.0047), id & 1), p.w + 0.5)',
        (p, s, id) => sampleCube(cubes, s, nudged(p), { layer: id & 1, lod: p[3] + 0.5 }),
      ],
      [
        'textureGather(samplerCubeArray(cubes, s), vec4(p.xyz + vec3(0.0013, 0.0029, 0.0047), 1))',
        (p) => gatherCube(cubes, nudged(p), 1),
      ],
    ],
  );
});

test('combined samplers differ from element to element, and may take unnormalized coordinates', async () => {
  const images = ['R8_UNORM', 'B8G8R8A8_UNORM', 'R16G16_SNORM', 'A2B10G10R10_UNORM_PACK32'].map((name, n) => {
    const addressModes = Array(3).fill(MODES[2 + (n & 1)]);
    const sampler = makeSampler({
      ...SAMPLERS[n],
      addressModes,
      unnormalized: n < 2,
      maxLod: n < 2 ? 0 : 9,
      minLod: 0,
    });
    return makeImage(rig, name, [2 + n, 5 - n, 1], { levels: n < 2 ? 1 : n, sampler });
  });
  await expectSamples(
    ['sampler2D images[4]'],
    [images],
    [
      [
        'textureLod(images[nonuniformEXT(id & 3)], p.xy + 1, p.w)',
        ([x, y, , lod], _, id) => sample(images[id & 3], images[id & 3].sampler, [x + 1, y + 1], { lod }),
      ],
    ],
  );
});

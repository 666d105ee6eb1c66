import { afterAll, beforeAll, expect, test } from 'vitest';
import { convertElements } from '../../formats/convert.ts';
import { createVulkan, openDevice, runShader } from '../../index.ts';

let gpu;
beforeAll(async () => {
  gpu = openDevice(await createVulkan());
});
// A device cannot be destroyed while any of its objects is left.
afterAll(() => {
  gpu.vk.vkDestroyDevice({ device: gpu.device });
  gpu.vk.destroy();
});

/** Each declaration is a layout qualifier or '', and the rest. Their bindings count up. */
const glsl = (declarations, body) =>
  [
    '#version 460',
    '#extension GL_ARM_tensors : require',
    '#extension GL_EXT_shader_explicit_arithmetic_types : require',
    ...declarations.map(([format, text], binding) => `layout(binding = ${binding}${format && `, ${format}`}) ${text};`),
    `void main() { ivec3 at = ivec3(gl_GlobalInvocationID); ${body} }`,
  ].join('\n');

const array = (format, shape, bytes) => ({ format: `VK_FORMAT_${format}`, shape, bytes });
const picture = (shape, ...codes) => array('R8_UNORM', shape, Uint8Array.from(codes));
const valuesOf = (result) => [...new Float64Array(convertElements(result, 'VK_FORMAT_R64_SFLOAT').bytes.buffer)];

const enlarge = glsl(
  [
    ['', 'uniform sampler2D small'],
    ['rgba8', 'uniform writeonly image2D large'],
  ],
  'imageStore(large, at.xy, textureLod(small, (vec2(at.xy) + 0.5) / vec2(imageSize(large)), 0));',
);
const enlarging = { inputs: { small: picture([1, 2, 1], 0, 200) }, outputs: { large: [1, 4] }, groups: [4] };

test.each([
  [undefined, [0, 50, 150, 200]],
  [{ filter: 'nearest' }, [0, 0, 200, 200]],
  [{ addressMode: 'repeat' }, [50, 50, 150, 150]],
])('a grey picture is sampled with %j', async (options, greys) => {
  const { large } = await runShader(gpu, enlarge, { ...enlarging, samplers: options && { small: options } });
  expect(large).toEqual(picture([1, 4, 4], ...greys.flatMap((grey) => [grey, grey, grey, 255])));
});

test('a separate sampler of integers needs no options, and layers, volumes and texel buffers have their shapes', async () => {
  const shader = glsl(
    [
      ['', 'uniform utexture2DArray layers'],
      ['', 'uniform sampler nearest'],
      ['', 'uniform usamplerBuffer offsets'],
      ['rg32ui', 'uniform uimage3D volume'],
    ],
    `uvec4 texel = textureLod(usampler2DArray(layers, nearest), vec3((at.x + 0.5) / 2, 0.5, at.z), 0);
     imageStore(volume, at, imageLoad(volume, at) + texel + texelFetch(offsets, at.z).r);`,
  );
  const inputs = {
    layers: array('R8_UINT', [2, 1, 2, 2], Uint8Array.of(1, 2, 3, 4, 5, 6, 7, 8)),
    offsets: array('R64_SINT', [2], BigInt64Array.of(10n, 20n)),
    volume: array('R16_UINT', [2, 1, 2], Uint16Array.of(100, 200, 300, 400)),
  };
  const { volume } = await runShader(gpu, shader, { inputs, outputs: { volume: [2, 1, 2] }, groups: [2, 1, 2] });
  expect([volume.format, volume.shape]).toEqual(['VK_FORMAT_R32_UINT', [2, 1, 2, 2]]);
  expect(valuesOf(volume)).toEqual([111, 12, 213, 14, 325, 26, 427, 28]);
});

test('packed texels are widened, an output may be the first channels, and a texel buffer can be one', async () => {
  const shader = glsl(
    [
      ['r11f_g11f_b10f', 'uniform image1D line'],
      ['rgba16f', 'uniform writeonly imageBuffer copied'],
    ],
    'vec4 texel = imageLoad(line, at.x); imageStore(line, at.x, texel.gbra); imageStore(copied, at.x, texel);',
  );
  const inputs = { line: array('R64_SFLOAT', [1, 3], Float64Array.of(0.5, 3, 96)) };
  const { line, copied } = await runShader(gpu, shader, {
    inputs,
    outputs: { line: [1], copied: [1, 2] },
    groups: [1],
  });
  expect([line.format, valuesOf(line)]).toEqual(['VK_FORMAT_R32_SFLOAT', [3, 96, 0.5]]);
  expect([copied.format, copied.shape, valuesOf(copied)]).toEqual(['VK_FORMAT_R16_SFLOAT', [1, 2], [0.5, 3]]);
});

test('a picture feeds tensors and buffers in their own type and rank', async () => {
  const shader = glsl(
    [
      ['', 'uniform tensorARM<float, 4> fractions'],
      ['', 'uniform tensorARM<int8_t, 2> centred'],
      ['', 'buffer Codes { uint codes[]; }'],
    ],
    'codes[0] += tensorSizeARM(fractions, 2) + tensorSizeARM(centred, 0);',
  );
  const grey = picture([1, 2, 1], 0, 255);
  const outputs = { fractions: [1, 1, 2, 1], centred: [1, 2], Codes: [1, 2, 1] };
  const results = await runShader(gpu, shader, {
    inputs: { fractions: grey, centred: grey, Codes: grey },
    outputs,
    groups: [1],
  });
  expect(Object.values(results).map(valuesOf)).toEqual([
    [0, 1],
    [-128, 127],
    [3, 255],
  ]);
});

const counting = glsl(
  [['r8ui', 'uniform uimage2D counts']],
  'imageStore(counts, at.xy, imageLoad(counts, at.xy) + 1);',
);
const given = (counts) => [counting, { inputs: { counts } }];

test.each([
  ["holds 256, but the image's channels hold 0 to 255", ...given(array('R32_SINT', [1, 1], Int32Array.of(256)))],
  ['but this is float32', ...given(array('R32_SFLOAT', [1, 1], Float32Array.of(1)))],
  [
    'a storage image of R8_UINT with shape [height, width, channels], but this is a picture',
    ...given(picture([1, 1, 3], 1, 2, 3)),
  ],
  ['with shape [3] (rank 1)', ...given(array('R8_UINT', [3], new Uint8Array(3)))],
  ['output counts: has shape [1, 1, 2]', counting, { outputs: { counts: [1, 1, 2] } }],
  ['input small: is missing', enlarge, { outputs: enlarging.outputs }],
  ['sampler large: is a storage image', enlarge, { ...enlarging, samplers: { large: {} } }],
  [
    'filter is cubic, but must be one of nearest, linear',
    enlarge,
    { ...enlarging, samplers: { small: { filter: 'cubic' } } },
  ],
  ['has no option adressMode', enlarge, { ...enlarging, samplers: { small: { adressMode: 'repeat' } } }],
  ['large: vkCreateImage', enlarge, { ...enlarging, outputs: { large: [1, 100_000] } }],
])('a misfit is named: %s', async (says, shader, options) => {
  await expect(runShader(gpu, shader, { groups: [1], ...options })).rejects.toThrow(says);
});

import { shaderBuffer } from '../../descriptor/testing/makers.ts';
import * as Type from '../../descriptor/types.ts';
import { transition } from '../../image/testing/makers.ts';
import { glsl } from '../../pipeline/testing/makers.ts';
import { profileWith } from '../../testing/profiles.ts';
import { rule } from '../../testing/rule-cases.ts';
import { openScene } from '../../testing/scene.ts';
import {
  combinedImage,
  imageBinding,
  imageKernel,
  separateSampler,
  storageImage,
  texelBuffer,
} from './image-kernel.ts';

const shader = (qualifiers, variable, statement) =>
  `layout(binding = 0${qualifiers && `, ${qualifiers}`}) uniform ${variable}; shared vec4 v; void main() { ${statement}; }`;
const sampling = (type, call) => shader('', `${type} t`, `v = vec4(${call})`);
const STORE = shader('rgba8', 'image2D t', 'imageStore(t, ivec2(0), vec4(1))');
const SAMPLE = sampling('sampler2D', 'textureLod(t, vec2(0), 0)');
const SAMPLE_INTEGERS = sampling('usampler2D', 'textureLod(t, vec2(0), 0)');
const SAMPLE_SEPARATELY = `layout(binding = 1) uniform sampler s; ${sampling('utexture2D', 'textureLod(usampler2D(t, s), vec2(0), 0)')}`;
const FETCH_TEXEL = sampling('usamplerBuffer', 'texelFetch(t, 0)');

const [OP_CAPABILITY, OP_CONSTANT_COMPOSITE, OP_IMAGE_WRITE] = [17, 44, 99];

/** Compiles GLSL, and lets `edit` change the operands of each instruction. */
async function edited(source, edit) {
  const words = new Uint32Array((await glsl(source)).slice().buffer);
  for (let at = 5; at < words.length; at += words[at] >>> 16) edit(words[at] & 0xffff, words.subarray(at + 1));
  return new Uint8Array(words.buffer);
}

/** GLSL always writes four components. This makes the module's one write take the first of them alone. */
function withScalarTexel(source) {
  const firstParts = new Map();
  return edited(source, (opcode, operands) => {
    if (opcode === OP_CONSTANT_COMPOSITE) firstParts.set(operands[1], operands[2]);
    if (opcode === OP_IMAGE_WRITE) operands[2] = firstParts.get(operands[2]);
  });
}

/** With the capabilities for indexing texel buffers, the module itself would be refused. They become Shader. */
const withoutIndexing = (source) =>
  edited(source, (opcode, operands) => {
    if (opcode === OP_CAPABILITY && [5304, 5305].includes(operands[0])) operands[0] = 1;
  });

const features = (...names) => names.map((name) => `VK_FORMAT_FEATURE_2_${name}_BIT`);
const BASIC_FEATURES = {
  VkFormatProperties3: {
    optimalTilingFeatures: features('TRANSFER_SRC', 'TRANSFER_DST', 'SAMPLED_IMAGE', 'STORAGE_IMAGE'),
    bufferFeatures: features('UNIFORM_TEXEL_BUFFER', 'STORAGE_TEXEL_BUFFER'),
  },
};
const MORE_FORMATS = {
  profile: profileWith({ formats: { VK_FORMAT_B8G8R8A8_SNORM: BASIC_FEATURES, VK_FORMAT_R64_UINT: BASIC_FEATURES } }),
};
const UNNORMALIZED = { unnormalizedCoordinates: true, addressModeU: 2, addressModeV: 2 };
const integers = (sampler) => combinedImage({ format: 'R8_UINT', sampler });
const uniformTexels = (format) => texelBuffer({ format, type: Type.UNIFORM_TEXEL_BUFFER });

const STORAGE_KINDS = [
  [storageImage, '2D', 'ivec2(0)', ['None-02691', 'OpTypeImage-07027', 'OpTypeImage-07028', 'OpImageWrite-08795']],
  [texelBuffer, 'Buffer', '0', ['None-07888', 'OpTypeImage-07029', 'OpTypeImage-07030', 'OpImageWrite-04469']],
];

/** Rows of [rule, shader, bad bindings, good bindings, options]. */
const ROWS = [
  ['viewType-07752', STORE, storageImage({ view: { type: '2D_ARRAY' } }), storageImage()],
  ['format-07753', STORE, storageImage({ format: 'R8G8B8A8_UINT' }), storageImage()],
  ['format-07753', FETCH_TEXEL, uniformTexels('R8_SINT'), uniformTexels('R8_UINT')],
  ['SampledType-04470', SAMPLE_INTEGERS, combinedImage({ format: 'R64_UINT' }), integers(), MORE_FORMATS],
  ['SampledType-04472', FETCH_TEXEL, uniformTexels('R64_UINT'), uniformTexels('R32G32_UINT'), MORE_FORMATS],
  ['imageLayout-00344', SAMPLE, combinedImage({ layout: 'VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL' }), combinedImage()],
  ['magFilter-04553', SAMPLE_INTEGERS, integers({ minFilter: 1 }), integers()],
  ['mipmapMode-04770', SAMPLE_INTEGERS, integers({ mipmapMode: 1 }), integers()],
  [
    'magFilter-04553',
    SAMPLE_SEPARATELY,
    ...[1, 0].map((magFilter) => [
      imageBinding(Type.SAMPLED_IMAGE, { format: 'R8_UINT' }),
      separateSampler({ magFilter }),
    ]),
  ],
  [
    'unnormalizedCoordinates-09635',
    SAMPLE,
    ...[2, 1].map((mipLevels) => combinedImage({ sampler: UNNORMALIZED, image: { mipLevels } })),
  ],
  ...[
    ['None-08609', 'sampler2DArray', 'textureLod(t, vec3(0), 0)', { type: '2D_ARRAY' }],
    ['None-08610', 'sampler2D', 'textureProjLod(t, vec3(1), 0)'],
    ['None-08611', 'sampler2D', 'textureLodOffset(t, vec2(0), 0, ivec2(1))'],
  ].map(([rest, type, call, view]) => [
    rest,
    sampling(type, call),
    combinedImage({ view, sampler: UNNORMALIZED }),
    combinedImage({ view }),
  ]),
  ...STORAGE_KINDS.flatMap(([make, dimension, place, [atomic, write, read, components]]) => {
    const store = shader('', `writeonly image${dimension} t`, `imageStore(t, ${place}, vec4(1))`);
    const load = `#extension GL_EXT_shader_image_load_formatted : require
      ${shader('', `readonly image${dimension} t`, `v = imageLoad(t, ${place})`)}`;
    const add = shader('r32ui', `uimage${dimension} t`, `imageAtomicAdd(t, ${place}, 1u)`);
    return [
      [atomic, add, make({ format: 'R16G16_UINT' }), make({ format: 'R32_UINT' })],
      [write, store, make({ format: 'B8G8R8A8_SNORM' }), make(), MORE_FORMATS],
      [read, load, make({ format: 'B8G8R8A8_SNORM' }), make(), MORE_FORMATS],
      [components, () => withScalarTexel(store), make({ format: 'R8G8_UNORM' }), make({ format: 'R8_UNORM' })],
    ];
  }),
];

function dispatchCases(command, dispatcher) {
  return ROWS.map(([rest, source, bad, good, options]) =>
    rule(
      `VUID-${command}-${rest}`,
      async (s) => {
        const code = typeof source === 'function' ? await source() : source;
        const [spoilt, sound] = [await imageKernel(s, code, [bad].flat()), await imageKernel(s, code, [good].flat())];
        spoilt.ready();
        return { call: dispatcher(s), mend: () => sound.ready() };
      },
      options,
    ),
  );
}

const inFlight = (type, number, source, make) => {
  const member = type[0].toLowerCase() + type.slice(1);
  return rule(`VUID-vkDestroy${type}-${member}-${number}`, async (s) => {
    const kernel = await imageKernel(s, source, [make]);
    s.submit(s.recorded(() => [kernel.ready(), kernel.dispatch()]));
    return { call: () => s.vk[`vkDestroy${type}`]({ [member]: kernel.parts[0][member] }), mend: () => s.idle() };
  });
};

const INDEXED = [
  ['SampledImage', 10128, 10135, combinedImage(), '', 'sampler2D', 'texelFetch(t[#], ivec2(0), 0)'],
  ['StorageImage', 10130, 10137, storageImage(), 'rgba8', 'image2D', 'imageLoad(t[#], ivec2(0))'],
  ['UniformTexelBuffer', 10132, 10139, uniformTexels(), '', 'samplerBuffer', 'texelFetch(t[#], 0)'],
  ['StorageTexelBuffer', 10133, 10140, texelBuffer(), 'rgba8', 'imageBuffer', 'imageLoad(t[#], 0)'],
];

function indexingCases([name, dynamic, nonUniform, make, format, type, access]) {
  const source = (index) =>
    `layout(local_size_x = 2) in; ${shader(format, `${type} t[2]`, `v = ${access.replace('#', index)}`)}`;
  const makeTwice = (s) => {
    const { write, ...part } = make(s);
    return { ...part, write: Object.fromEntries(Object.entries(write).map(([list, [one]]) => [list, [one, one]])) };
  };
  const build = async (s, index) => imageKernel(s, await withoutIndexing(source(index)), [makeTwice], { count: 2 });
  return [
    rule(
      [`VUID-RuntimeSpirv-${name}ArrayNonUniformIndexing-${nonUniform}`, 'VUID-RuntimeSpirv-subgroupSize-10149'],
      () => ({
        call: async ({ index, without }) => (await build(await openScene({ without }), index)).run(),
        bad: { index: 'gl_LocalInvocationIndex', without: [`shader${name}ArrayNonUniformIndexing`] },
        good: { index: 'nonuniformEXT(gl_LocalInvocationIndex)' },
      }),
    ),
    rule(`VUID-StandaloneSpirv-${name}ArrayDynamicIndexing-${dynamic}`, () => ({
      call: async (without) => build(await openScene({ without }), 'gl_WorkGroupID.x'),
      bad: [`shader${name}ArrayDynamicIndexing`],
      good: [],
    })),
  ];
}

export default [
  ...dispatchCases(
    'vkCmdDispatch',
    (s) => () => s.vk.vkCmdDispatch({ groupCountX: 1, groupCountY: 1, groupCountZ: 1 }),
  ),
  ...dispatchCases('vkCmdDispatchIndirect', (s) => {
    const buffer = shaderBuffer(s);
    return () => s.vk.vkCmdDispatchIndirect({ buffer });
  }),
  rule('VUID-vkCmdDispatch-None-08114', async (s) => {
    const [spoilt, sound] = [
      await imageKernel(s, SAMPLE, [combinedImage()]),
      await imageKernel(s, SAMPLE, [combinedImage()]),
    ];
    s.vk.vkDestroySampler({ sampler: spoilt.parts[0].sampler });
    spoilt.ready();
    return { call: () => sound.dispatch(), mend: () => sound.ready(), says: 'VkSampler' };
  }),
  rule('VUID-vkCmdDraw-None-09600', async (s) => {
    const kernel = await imageKernel(s, STORE, [storageImage()]);
    const commandBuffer = s.recorded(kernel.record);
    return { call: () => s.submit(commandBuffer), mend: () => s.run(() => transition(s, kernel.parts[0].image)) };
  }),
  inFlight('ImageView', '01026', SAMPLE, combinedImage()),
  inFlight('Sampler', '01082', SAMPLE, combinedImage()),
  inFlight('BufferView', '00936', FETCH_TEXEL, uniformTexels('R8_UINT')),
  ...INDEXED.flatMap(indexingCases),
];

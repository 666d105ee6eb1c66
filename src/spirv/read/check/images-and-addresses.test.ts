import { expect, test } from 'vitest';
import { readModule } from '../../index.ts';
import { moduleOf } from '../../testing/assemble.ts';
import { shaderOf } from '../../testing/translate.ts';

const STORAGE = '%uint 2D 0 0 0 2 R32ui';
const SAMPLED = '%uint 2D 0 0 0 1 Unknown';

/** `%i` is an image of the type `%Image`; if that is not for storage, `%joined` has it with a sampler. */
function withImage(type, body = '') {
  const isSampled = / 1 \w+$/.test(type);
  const bound = (name, binding) => `OpDecorate ${name} DescriptorSet 0; OpDecorate ${name} Binding ${binding}`;
  return {
    capabilities: `OpCapability ImageQuery; OpCapability ImageGatherExtended; ${type.includes('Rect') ? 'OpCapability SampledRect' : ''}`,
    uses: '%image %sampler',
    decorations: `${bound('%image', 1)}; ${bound('%sampler', 2)}`,
    globals: `%Image = OpTypeImage ${type}; %P = OpTypePointer UniformConstant %Image; %image = OpVariable %P UniformConstant
      %Sampler = OpTypeSampler; %Q = OpTypePointer UniformConstant %Sampler; %sampler = OpVariable %Q UniformConstant
      %uint2 = OpTypeVector %uint 2; %uint4 = OpTypeVector %uint 4; %float2 = OpTypeVector %float 2
      %at = OpConstantNull %uint2; %uv = OpConstantNull %float2; %lod = OpConstantNull %float
      %Texel = OpTypePointer Image %uint; ${isSampled ? '%Joined = OpTypeSampledImage %Image' : ''}`,
    body: `%i = OpLoad %Image %image; %s = OpLoad %Sampler %sampler; %moving = OpCopyObject %uint2 %at
      ${isSampled ? '%joined = OpSampledImage %Joined %i %s' : ''}; ${body}`,
  };
}

/** `%a` is the device address of a uint. */
const withAddress = (body) => ({
  capabilities: 'OpCapability PhysicalStorageBufferAddresses; OpCapability Int64',
  model: 'PhysicalStorageBuffer64 GLSL450',
  globals: `%Address = OpTypePointer PhysicalStorageBuffer %uint; %ulong = OpTypeInt 64 0; %far = OpConstant %ulong 0 1`,
  body: `%a = OpConvertUToPtr %Address %far; ${body}`,
});

/** In each text, `{bad|good}` gives the module that is refused and its valid twin. */
function twins(make, ...texts) {
  return [1, 2].map((side) => moduleOf(make(...texts.map((text) => text.replace(/\{(.*?)\|(.*?)\}/g, `$${side}`)))));
}

const image = (...texts) => twins(withImage, ...texts);
const address = (text) => twins(withAddress, text);
const SAMPLE = '%x = OpImageSampleExplicitLod %uint4 %joined';

test.each([
  ['OpTypeImage-04656', image('{%bool|%uint} 2D 0 0 0 1 Unknown')],
  ['OpTypeImage-04657', image('%uint 2D 0 0 0 {0|2} R32ui')],
  ['OpTypeImage-09638', image('%uint {Rect|2D} 0 0 0 2 R32ui')],
  ['Image-04965', image('%uint 2D 0 0 0 2 {Rgba8|Rgba8ui}')],
  ['Result-04780', image(STORAGE, '%x = OpImageRead {%uint2|%uint4} %i %at')],
  ['Offset-04865', image(STORAGE, '%x = OpImageRead %uint4 %i %at {ConstOffset %at|}')],
  ['OpImageQuerySizeLod-04659', image(`{${STORAGE}|${SAMPLED}}`, '%x = OpImageQueryLevels %uint %i')],
  [
    'OpImageTexelPointer-04658',
    image('%uint 2D 0 0 0 2 {Rgba8ui|R32ui}', '%x = OpImageTexelPointer %Texel %image %at %0'),
  ],
  ['Offset-10213', image(SAMPLED, `${SAMPLE} %uv Lod|{Offset %lod %moving|ConstOffset %lod %at}`)],
  ['must be at least 2 integers', image(STORAGE, '%x = OpImageRead %uint4 %i {%0|%at}')],
  ['must be at least 2 floats', image(SAMPLED, `${SAMPLE} {%at|%uv} Lod %lod`)],
  ['either Lod or Grad', image(SAMPLED, `${SAMPLE} %uv {ConstOffset %at|Grad %uv %uv}`)],
  ['must be a storage image', image(`{${SAMPLED}|${STORAGE}}`, 'OpImageWrite %i %at %1')],
  ['component of the texel is float32', image(STORAGE, 'OpImageWrite %i %at {%lod|%1}')],
  ['StorageImageWriteWithoutFormat', image('%uint 2D 0 0 0 2 {Unknown|R32ui}', 'OpImageWrite %i %at %1')],
  ['cannot fetch from storage 2D image', image(`{${STORAGE}|${SAMPLED}}`, '%x = OpImageFetch %uint4 %i %at')],
  ['must be 2 integers', image(SAMPLED, '%x = OpImageQuerySizeLod {%uint|%uint2} %i %0')],
  ['PhysicalStorageBuffer64-04708', address('%x = OpLoad %uint %a {|Aligned 4}')],
  ['PhysicalStorageBuffer64-06314', address('OpStore %a %1 Aligned {2|4}')],
  ['PhysicalStorageBuffer64-04710', address('%x = OpConvertPtrToU {%uint|%ulong} %a')],
  ['not a power of two', address('OpStore %a %1 Aligned {12|16}')],
  ['is PhysicalStorageBuffer pointer to uint32, but must be', address('%x = OpIAdd %ulong {%a|%far} %far')],
  ['cannot be cast to or from uint32', address('%x = OpBitcast {%uint|%ulong} %a')],
])('%s', (problem, [bad, good]) => {
  expect(shaderOf(good).program.functions).toHaveLength(1);
  const refusal = Promise.resolve(bad)
    .then(readModule)
    .catch(({ vuid, message }) => `${vuid} ${message}`);
  return expect(refusal).resolves.toContain(problem);
});

test.each([
  ['OpTypeImage that is multisampled', withImage('%uint 2D 0 0 1 1 Unknown')],
  [
    'OpImageSampleDrefExplicitLod',
    withImage(SAMPLED, '%x = OpImageSampleDrefExplicitLod %uint %joined %uv %lod Lod %lod'),
  ],
])('%s is named as unsupported', (name, parts) => {
  expect(readModule(moduleOf(parts)).unsupported.message).toContain(`${name} is not supported`);
});

test('a resource has the kind, format and sign that the shader gives it', () => {
  const typesIn = (...parts) => shaderOf(moduleOf(withImage(...parts))).resources.map(({ type }) => type);
  expect(typesIn('%uint 3D 0 0 0 2 Rgba16i')[0]).toMatchObject({
    kind: 'storage-image',
    dimension: '3D',
    format: 'VK_FORMAT_R16G16B16A16_SINT',
  });
  expect(typesIn(SAMPLED, '%x = OpImageFetch %uint4 %i %at SignExtend')).toMatchObject([
    { kind: 'sampled-image', sampledType: { signed: true } },
    { kind: 'sampler' },
  ]);
});

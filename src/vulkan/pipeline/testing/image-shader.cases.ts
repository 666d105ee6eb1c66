import { moduleOf } from '../../../spirv/testing/assemble.ts';
import { setLayout } from '../../descriptor/testing/makers.ts';
import { rule } from '../../testing/rule-cases.ts';
import { computePipeline, moduleFrom, pipelineLayout } from './makers.ts';

const withImage = (type, globals, body) =>
  moduleOf({
    capabilities: 'OpCapability ImageGatherExtended',
    uses: '%image',
    decorations: 'OpDecorate %image DescriptorSet 0; OpDecorate %image Binding 0',
    globals: `${type}; %P = OpTypePointer UniformConstant %Type; %image = OpVariable %P UniformConstant
      %int2 = OpTypeVector %int 2; %float2 = OpTypeVector %float 2; %float4 = OpTypeVector %float 4
      %zero = OpConstantNull %float; %uv = OpConstantNull %float2; %black = OpConstantNull %float4; ${globals}`,
    body: `%i = OpLoad %Type %image; ${body}`,
  });

const offsets = (breaks, instruction, bad, good) =>
  rule(breaks, (s) => ({
    call: (step) =>
      moduleFrom(
        s,
        withImage(
          '%Image = OpTypeImage %float 2D 0 0 0 1 Unknown; %Type = OpTypeSampledImage %Image',
          `%still = OpConstant %int 0; %step = OpConstant %int ${step}; %offset = OpConstantComposite %int2 %still %step`,
          `%x = ${instruction} %offset`,
        ),
      ),
    bad,
    good,
    says: `offset of ${bad}`,
  }));

const SAMPLE = 'OpImageSampleExplicitLod %float4 %i %uv Lod|ConstOffset %zero';
const GATHER = 'OpImageGather %float4 %i %uv %0 ConstOffset';

export default [
  offsets('VUID-RuntimeSpirv-OpImageSample-06435', SAMPLE, -9, -8),
  offsets('VUID-RuntimeSpirv-OpImageSample-06436', SAMPLE, 8, 7),
  offsets('VUID-RuntimeSpirv-OpImage-06376', GATHER, -9, -8),
  offsets('VUID-RuntimeSpirv-OpImage-06377', GATHER, 8, 7),
  rule('VUID-RuntimeSpirv-OpImageWrite-07112', (s) => {
    const layout = pipelineLayout(s, [setLayout(s, [{ type: 'VK_DESCRIPTOR_TYPE_STORAGE_IMAGE' }])]);
    const code = (texel) =>
      withImage(
        '%Type = OpTypeImage %float 2D 0 0 0 2 Rgba8',
        '%at = OpConstantNull %int2',
        `OpImageWrite %i %at ${texel}`,
      );
    const [bad, good] = ['%uv', '%black'].map((texel) => moduleFrom(s, code(texel)));
    return { call: (module) => computePipeline(s, module, layout), bad, good };
  }),
];

import { profileWith } from '../../testing/profiles.ts';
import { needsFeature, onDevice, rule, table } from '../../testing/rule-cases.ts';
import { chain, OPTIMAL, SHADER, TENSOR_SRC } from '../../testing/scene.ts';

const id = (rest) => `VUID-VkTensorViewCreateInfoARM-${rest}`;
const MUTABLE = { flags: 'VK_TENSOR_CREATE_MUTABLE_FORMAT_BIT_ARM' };
const REPLAY = { flags: 'VK_TENSOR_VIEW_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_ARM' };
const OPAQUE_DATA = chain('OPAQUE_CAPTURE_DESCRIPTOR_DATA_CREATE_INFO_EXT', {
  opaqueCaptureDescriptorData: new Uint8Array(16),
});
const viewsOf = (description, info) => (s) => {
  const tensor = s.tensor(description, info);
  return (format) => s.view(tensor, `VK_FORMAT_${format}`);
};
const withPackedFormat = (features) => ({
  profile: profileWith({ formats: { VK_FORMAT_R10X6_UNORM_PACK16: { VkTensorFormatPropertiesARM: features } } }),
});
const IN_SHADERS = ['VK_FORMAT_FEATURE_2_TENSOR_SHADER_BIT_ARM'];

export default [
  ...table(viewsOf(), [
    [id('tensor-09743'), 'R16_SINT', 'R16_UINT'],
    [id('tensor-09743'), 'R32_UINT', 'R16_UINT'],
  ]),
  ...table(viewsOf({}, MUTABLE), [
    [id('tensor-09744'), 'R8_UINT', 'R16_SFLOAT'],
    [id('tensor-09744'), 'R32_UINT', 'R16_SFLOAT_FPENCODING_BFLOAT16_ARM'],
    [[id('tensor-09744'), id('usage-09748')], 'UNDEFINED', 'R16_SNORM'],
    [id('usage-09748'), 'R8G8_UINT', 'R16_SINT'],
  ]),
  ...table(viewsOf({ format: 'VK_FORMAT_R8_BOOL_ARM' }, MUTABLE), [
    [id('tensor-09744'), 'R16_UINT', 'R8_SFLOAT_FPENCODING_FLOAT8E4M3_ARM'],
  ]),
  onDevice(
    id('usage-09748'),
    withPackedFormat({ linearTilingTensorFeatures: IN_SHADERS }),
    (s) => {
      const view = viewsOf({ tiling: OPTIMAL, usage: SHADER }, MUTABLE)(s);
      return () => view('R10X6_UNORM_PACK16');
    },
    withPackedFormat({ optimalTilingTensorFeatures: IN_SHADERS }),
  ),
  needsFeature(id('flags-09745'), 'descriptorBufferCaptureReplay', (s) => {
    const tensor = s.tensor();
    return () => s.view(tensor, undefined, REPLAY);
  }),
  rule(id('pNext-09746'), (s) => {
    const tensor = s.tensor();
    return { call: (info) => s.view(tensor, undefined, info), bad: OPAQUE_DATA, good: {}, at: 'pNext[0]' };
  }),
  rule(id('usage-09747'), (s) => ({
    call: (tensor) => s.view(tensor),
    bad: s.tensor({ usage: TENSOR_SRC }),
    good: s.tensor({ usage: SHADER }),
  })),
  rule(id('tensor-09749'), (s) => {
    const tensor = s.unboundTensor();
    return { call: () => s.view(tensor), mend: () => s.bind(tensor), at: 'pCreateInfo.tensor', says: 'not bound' };
  }),
  rule(id('tensor-09749'), (s) => {
    const memory = s.memory();
    const bad = s.tensor({}, {}, { memory });
    s.vk.vkFreeMemory({ memory });
    return { call: (tensor) => s.view(tensor), bad, good: s.tensor(), says: 'has been freed' };
  }),
];

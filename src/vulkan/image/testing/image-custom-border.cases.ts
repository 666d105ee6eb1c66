import { profileWith } from '../../testing/profiles.ts';
import { needsFeature, rule, table } from '../../testing/rule-cases.ts';
import { chain } from '../../testing/scene.ts';
import { makeSampler } from './makers.ts';

const custom = (format, customBorderColor = { float32: [0, 0.5, 1, 1] }) => ({
  borderColor: `VK_BORDER_COLOR_${customBorderColor.float32 ? 'FLOAT' : 'INT'}_CUSTOM_EXT`,
  ...chain('SAMPLER_CUSTOM_BORDER_COLOR_CREATE_INFO_EXT', { format: `VK_FORMAT_${format}`, customBorderColor }),
});
const floats = (format, ...float32) => custom(format, { float32 });
const ints = (format, ...int32) => custom(format, { int32 });
const PLAIN = custom('R8G8B8A8_UNORM');
const OUT_OF_RANGE = 'VUID-VkSamplerCreateInfo-borderColor-04442';
const properties = { VkPhysicalDeviceCustomBorderColorPropertiesEXT: { maxCustomBorderColorSamplers: 1 } };

export default [
  ...table(
    (s) => (info) => makeSampler(s, info),
    [
      ['VUID-VkSamplerCreateInfo-borderColor-04011', { borderColor: PLAIN.borderColor }, PLAIN],
      ['VUID-VkSamplerCustomBorderColorCreateInfoEXT-format-04014', custom('UNDEFINED'), PLAIN],
      ['VUID-VkSamplerCustomBorderColorCreateInfoEXT-format-07605', custom('R8_UINT'), ints('R8_UINT', 1, 1, 1, 1)],
      [OUT_OF_RANGE, floats('R8_UNORM', 2, 0, 0, 0), floats('R8_UNORM', 1, 2, 2, 2)],
      [OUT_OF_RANGE, floats('R8_UNORM', -1, 0, 0, 0), floats('R8_SNORM', -1, 0, 0, 0)],
      [OUT_OF_RANGE, ints('R8G8_SINT', 0, -129, 0, 0), ints('R8G8_SINT', 127, -128, 0, 0)],
      [OUT_OF_RANGE, ints('R8_UINT', 256, 0, 0, 0), ints('R8_UINT', 255, 0, 0, 0)],
    ],
  ),
  needsFeature(
    'VUID-VkSamplerCreateInfo-customBorderColors-04085',
    'customBorderColors',
    (s) => () => makeSampler(s, PLAIN),
  ),
  rule(
    'VUID-VkSamplerCreateInfo-None-04012',
    (s) => {
      const sampler = makeSampler(s, PLAIN);
      makeSampler(s);
      return { call: () => makeSampler(s, PLAIN), mend: () => s.vk.vkDestroySampler({ sampler }) };
    },
    { profile: profileWith({ properties }) },
  ),
  rule('VUID-VkDescriptorSetLayoutBinding-pImmutableSamplers-04009', (s) => ({
    call: (sampler) => {
      const binding = {
        descriptorType: 'VK_DESCRIPTOR_TYPE_SAMPLER',
        descriptorCount: 1,
        pImmutableSamplers: [sampler],
      };
      s.vk.vkCreateDescriptorSetLayout({ pCreateInfo: { pBindings: [binding] } });
    },
    bad: makeSampler(s, PLAIN),
    good: makeSampler(s),
  })),
];

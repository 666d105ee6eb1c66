import { profileWith, withLimits, withOnlyFamily } from '../../testing/profiles.ts';
import { allocatorRules, needsFeature, onDevice, rule, table } from '../../testing/rule-cases.ts';
import { chain } from '../../testing/scene.ts';
import { makeSampler, OPAQUE_DATA } from './makers.ts';

const ids = (rests) => rests.split(' ').map((rest) => `VUID-VkSamplerCreateInfo-${rest}`);
const samplers = (base) => (s) => (info) => makeSampler(s, { ...base, ...info });
const rows = (base, list, options) =>
  table(
    samplers(base),
    list.map(([rests, bad, good = {}]) => [ids(rests), bad, good]),
    options,
  );

const mode = (name) => `VK_SAMPLER_ADDRESS_MODE_${name}`;
const reduction = (name) =>
  chain('SAMPLER_REDUCTION_MODE_CREATE_INFO', { reductionMode: `VK_SAMPLER_REDUCTION_MODE_${name}` });
const anisotropy = (maxAnisotropy) => ({ anisotropyEnable: true, maxAnisotropy });
const REPLAY = { flags: 'VK_SAMPLER_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_EXT' };
const ANISOTROPIC = { profile: profileWith({ features: { VkPhysicalDeviceFeatures: { samplerAnisotropy: true } } }) };
const UNNORMALIZED = {
  unnormalizedCoordinates: true,
  addressModeU: mode('CLAMP_TO_EDGE'),
  addressModeV: mode('CLAMP_TO_BORDER'),
};

export default [
  ...rows({}, [
    ['mipLodBias-01069', { mipLodBias: -2.5 }, { mipLodBias: -2 }],
    ['maxLod-01973', { minLod: 1 }, { minLod: 1, maxLod: 1 }],
    ['anisotropyEnable-01070', anisotropy(1)],
    ['addressModeU-01078', { addressModeW: mode('CLAMP_TO_BORDER'), borderColor: 99 }, { borderColor: 99 }],
    ['compareEnable-01080', { compareEnable: true, compareOp: 99 }, { compareOp: 99 }],
    ['pNext-06726', reduction('MIN'), reduction('WEIGHTED_AVERAGE')],
    ['pNext-06726 compareEnable-01423', { ...reduction('MAX'), compareEnable: true }, { compareEnable: true }],
    ['pNext-08111', OPAQUE_DATA, REPLAY],
  ]),
  ...rows({}, [['anisotropyEnable-01071', anisotropy(2), anisotropy(1)]], ANISOTROPIC),
  ...rows(UNNORMALIZED, [
    ['unnormalizedCoordinates-01072', { magFilter: 1 }, { magFilter: 1, minFilter: 1 }],
    ['unnormalizedCoordinates-01073', { mipmapMode: 1 }],
    ['unnormalizedCoordinates-01074', { maxLod: 1 }],
    ['unnormalizedCoordinates-01075', { addressModeV: mode('MIRROR_CLAMP_TO_EDGE') }],
    ['unnormalizedCoordinates-01076 anisotropyEnable-01070', anisotropy(1)],
    ['unnormalizedCoordinates-01077', { compareEnable: true }],
  ]),
  needsFeature(
    ids('addressModeU-01079'),
    'samplerMirrorClampToEdge',
    samplers({ addressModeV: mode('MIRROR_CLAMP_TO_EDGE') }),
  ),
  needsFeature(ids('flags-08110'), 'descriptorBufferCaptureReplay', samplers(REPLAY)),
  onDevice('VUID-vkCreateSampler-device-09668', { profile: withOnlyFamily(['VK_QUEUE_TRANSFER_BIT']) }, samplers()),
  rule(
    'VUID-vkCreateSampler-maxSamplerAllocationCount-04110',
    (s) => {
      const sampler = makeSampler(s);
      return { call: () => makeSampler(s), mend: () => s.vk.vkDestroySampler({ sampler }) };
    },
    { profile: withLimits({ maxSamplerAllocationCount: 1 }) },
  ),
  ...allocatorRules(
    'VUID-vkDestroySampler-sampler-01083',
    'VUID-vkDestroySampler-sampler-01084',
    (s, pAllocator) => s.vk.vkCreateSampler({ pCreateInfo: {}, pAllocator }),
    (s, sampler, pAllocator) => s.vk.vkDestroySampler({ sampler, pAllocator }),
  ),
];

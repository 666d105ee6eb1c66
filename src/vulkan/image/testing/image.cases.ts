import { profileWith, withLimits, withOnlyFamily } from '../../testing/profiles.ts';
import { allocatorRules, needsFeature, onDevice, rule, table } from '../../testing/rule-cases.ts';
import { chain, concurrent } from '../../testing/scene.ts';
import {
  ALIASING,
  extent,
  IMAGE_DST,
  IMAGE_INFO,
  imageFlags,
  LINEAR_TILING,
  makeImage,
  NV12,
  OPAQUE_DATA,
  RGBA8,
  SAMPLED,
  STORAGE,
  transition,
  unboundImage,
} from './makers.ts';

const ids = (rests) => rests.split(' ').map((rest) => `VUID-VkImageCreateInfo-${rest}`);
const rows = (base, list, options) =>
  table(
    (s) => (info) => unboundImage(s, { ...base, ...info }),
    list.map(([rests, bad, good = {}]) => [ids(rests), bad, good]),
    options,
  );

const UNSUPPORTED = 'imageCreateMaxMipLevels-02251';
const type = (name) => ({ imageType: `VK_IMAGE_TYPE_${name}` });
const usage = (...names) => ({ usage: names.map((name) => `VK_IMAGE_USAGE_${name}_ATTACHMENT_BIT`) });
const formatList = (...pViewFormats) => chain('IMAGE_FORMAT_LIST_CREATE_INFO', { pViewFormats });
const FOUR_SAMPLES = { samples: 'VK_SAMPLE_COUNT_4_BIT' };
const PREINITIALIZED = { initialLayout: 'VK_IMAGE_LAYOUT_PREINITIALIZED' };
const REPLAY = { flags: 'VK_IMAGE_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_EXT' };
const EXTERNAL = chain('EXTERNAL_MEMORY_IMAGE_CREATE_INFO', { handleTypes: 1 });
const CUBE = { ...imageFlags('CUBE_COMPATIBLE'), ...extent(4, 4), arrayLayers: 6 };
const SRGB = 'VK_FORMAT_R8G8B8A8_SRGB';
const sparse = (...others) => imageFlags('SPARSE_BINDING', ...others);

const TWO_FAMILIES = profileWith({
  queueFamiliesProperties: [{ VkQueueFamilyProperties: { queueFlags: ['VK_QUEUE_TRANSFER_BIT'], queueCount: 1 } }],
});
const ATTACHMENTS = profileWith({
  properties: { VkPhysicalDeviceProperties: { limits: { maxFramebufferWidth: 8, maxFramebufferHeight: 4 } } },
  formats: {
    [RGBA8]: { VkFormatProperties3: { optimalTilingFeatures: ['VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT'] } },
  },
});

export default [
  ...rows({}, [
    ['extent-00944', extent(0, 4)],
    ['extent-00945', extent(8, 0)],
    ['extent-00946 imageType-00957', extent(8, 4, 0)],
    ['mipLevels-00947', { mipLevels: 0 }],
    ['arrayLayers-00948', { arrayLayers: 0 }],
    ['extent-02252', extent(8193), extent(8192)],
    ['extent-02253', extent(1, 8193), extent(1, 8192)],
    ['imageType-00957 extent-02254', extent(8, 4, 2)],
    ['imageType-00956 extent-02253', type('1D'), { ...type('1D'), ...extent(8) }],
    ['imageType-00961 arrayLayers-02256', { ...type('3D'), arrayLayers: 2 }, type('3D')],
    ['arrayLayers-02256', { arrayLayers: 257 }, { arrayLayers: 256 }],
    ['mipLevels-00958', { mipLevels: 5 }, { mipLevels: 4 }],
    ['mipLevels-00958 mipLevels-02255', { ...extent(8192), mipLevels: 15 }, { ...extent(8192), mipLevels: 14 }],
    ['samples-02258', { ...FOUR_SAMPLES, usage: SAMPLED }],
    ['samples-02258 usage-00968', FOUR_SAMPLES],
    ['samples-02257 samples-02258', { ...FOUR_SAMPLES, ...LINEAR_TILING, usage: SAMPLED }],
    [`format-00943 pNext-01975 ${UNSUPPORTED}`, { format: 'VK_FORMAT_UNDEFINED' }],
    [UNSUPPORTED, { format: 'VK_FORMAT_D32_SFLOAT', usage: SAMPLED }],
    [UNSUPPORTED, { format: SRGB }, { format: SRGB, ...imageFlags('MUTABLE_FORMAT', 'EXTENDED_USAGE') }],
    [`tiling-09711 ${UNSUPPORTED}`, { usage: ALIASING, ...LINEAR_TILING }, { usage: ALIASING }],
    ['initialLayout-00993', { initialLayout: 'VK_IMAGE_LAYOUT_GENERAL' }],
    ['initialLayout-12478', PREINITIALIZED, { ...PREINITIALIZED, ...LINEAR_TILING }],
    ['pNext-00990', EXTERNAL, chain('EXTERNAL_MEMORY_IMAGE_CREATE_INFO')],
    ['pNext-00990 pNext-01443', { ...EXTERNAL, ...PREINITIALIZED, ...LINEAR_TILING }],
    ['pNext-08105', OPAQUE_DATA, REPLAY],
    ['flags-00950', imageFlags('2D_ARRAY_COMPATIBLE'), { ...imageFlags('2D_ARRAY_COMPATIBLE'), ...type('3D') }],
    ['physicalDeviceCount-01421', imageFlags('SPLIT_INSTANCE_BIND_REGIONS')],
    ['flags-01572', imageFlags('BLOCK_TEXEL_VIEW_COMPATIBLE', 'MUTABLE_FORMAT')],
    ['flags-01572 flags-01573', imageFlags('BLOCK_TEXEL_VIEW_COMPATIBLE')],
    ['format-01577', imageFlags('DISJOINT'), imageFlags('ALIAS')],
    ['flags-01890', imageFlags('PROTECTED')],
    ['flags-00969', sparse()],
    ['flags-01924 flags-00987', imageFlags('SPARSE_ALIASED')],
    ['flags-00969 flags-01890 None-01891', sparse('PROTECTED')],
    ['flags-00969 flags-09403', { ...sparse('2D_ARRAY_COMPATIBLE'), ...type('3D') }],
    ['flags-00969 imageType-00970', { ...sparse('SPARSE_RESIDENCY'), ...type('1D'), ...extent(8) }],
    ['flags-00969 imageType-00971 tiling-04121', { ...sparse('SPARSE_RESIDENCY'), ...LINEAR_TILING }],
    ['flags-00969 imageType-00972', { ...sparse('SPARSE_RESIDENCY'), ...type('3D') }],
    ['flags-04738', formatList(RGBA8, SRGB), formatList(RGBA8)],
  ]),
  ...rows(imageFlags('MUTABLE_FORMAT', 'EXTENDED_USAGE'), [
    ['pNext-06722', formatList('VK_FORMAT_R8_UNORM'), formatList('VK_FORMAT_R32_UINT')],
    [UNSUPPORTED, { format: SRGB, ...formatList(SRGB) }, { format: SRGB, ...formatList(SRGB, RGBA8) }],
  ]),
  rule('VUID-VkImageFormatListCreateInfo-viewFormatCount-09540', (s) => ({
    call: (format) => unboundImage(s, formatList(format)),
    bad: 'VK_FORMAT_UNDEFINED',
    good: RGBA8,
  })),
  ...rows(CUBE, [
    ['flags-08865', extent(4, 2)],
    ['flags-08866', { arrayLayers: 5 }],
    ['flags-00949', { ...type('1D'), ...extent(1) }],
  ]),
  ...rows({ format: NV12, usage: IMAGE_DST, ...imageFlags('MUTABLE_FORMAT') }, [
    ['format-06410', { mipLevels: 2 }],
    ['format-06411 samples-02258', FOUR_SAMPLES],
    ['format-06412', type('3D')],
    ['format-04712', extent(7, 4)],
    ['format-04713', extent(8, 3)],
    ['imageCreateFormatFeatures-02260', imageFlags('DISJOINT')],
    ['pNext-10062', formatList(RGBA8), formatList('VK_FORMAT_R8_UINT', 'VK_FORMAT_R16_UNORM')],
    [UNSUPPORTED, { usage: STORAGE }, { usage: STORAGE, ...imageFlags('MUTABLE_FORMAT', 'EXTENDED_USAGE') }],
  ]),
  ...rows(imageFlags('SPLIT_INSTANCE_BIND_REGIONS'), [['flags-02259', { mipLevels: 2 }]], { physicalDevices: 2 }),
  ...rows(
    usage('COLOR', 'TRANSIENT'),
    [
      ['usage-00963', { usage: [SAMPLED, ...usage('COLOR', 'TRANSIENT').usage] }],
      ['usage-00966', usage('TRANSIENT')],
      ['usage-00964', extent(9, 4)],
      ['usage-00965', extent(8, 5)],
      ['flags-00969 None-01925', sparse()],
    ],
    { profile: ATTACHMENTS },
  ),
  ...rows(
    concurrent(0, 1),
    [
      ['sharingMode-00941', { queueFamilyIndexCount: 2, pQueueFamilyIndices: null }],
      ['sharingMode-00942', concurrent(0)],
      ['sharingMode-01420', concurrent(0, 2)],
    ],
    { profile: TWO_FAMILIES },
  ),
  onDevice(
    ids('extent-02252 extent-02253'),
    { profile: withLimits({ maxImageDimensionCube: 3 }) },
    (s) => () => unboundImage(s, CUBE),
  ),
  needsFeature(ids('flags-08104'), 'descriptorBufferCaptureReplay', (s) => () => unboundImage(s, REPLAY)),
  onDevice('VUID-vkCreateImage-device-09666', { profile: withOnlyFamily([]) }, (s) => () => unboundImage(s)),
  rule('VUID-vkDestroyImage-image-01000', (s) => {
    const image = makeImage(s);
    s.submit(s.recorded(() => transition(s, image)));
    return { call: () => s.vk.vkDestroyImage({ image }), mend: () => s.idle() };
  }),
  ...allocatorRules(
    'VUID-vkDestroyImage-image-01001',
    'VUID-vkDestroyImage-image-01002',
    (s, pAllocator) => s.vk.vkCreateImage({ pCreateInfo: IMAGE_INFO, pAllocator }),
    (s, image, pAllocator) => s.vk.vkDestroyImage({ image, pAllocator }),
  ),
];

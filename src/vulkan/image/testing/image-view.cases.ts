import { profileWith, withOnlyFamily } from '../../testing/profiles.ts';
import { allocatorRules, needsFeature, onDevice, table } from '../../testing/rule-cases.ts';
import { chain } from '../../testing/scene.ts';
import {
  aspects,
  extent,
  IMAGE_DST,
  imageFlags,
  makeImage,
  makeView,
  NV12,
  OPAQUE_DATA,
  RGBA8,
  SAMPLED,
  STORAGE,
  unboundImage,
  WHOLE_IMAGE,
} from './makers.ts';

const ids = (rests) =>
  rests.split(' ').map((rest) => (rest.startsWith('Vk') ? `VUID-${rest}` : `VUID-VkImageViewCreateInfo-${rest}`));
const viewsOf = (imageInfo, base) => (s) => {
  const image = makeImage(s, imageInfo);
  return (info) => makeView(s, image, { ...base, ...info });
};
const rows = (imageInfo, base, list, options) =>
  table(
    viewsOf(imageInfo, base),
    list.map(([rests, bad, good = {}]) => [ids(rests), bad, good]),
    options,
  );

const format = (name) => ({ format: `VK_FORMAT_${name}` });
const levels = (baseMipLevel, count) => ({
  range: { baseMipLevel, ...(count !== undefined && { levelCount: count }) },
});
const layers = (baseArrayLayer, count) => ({
  range: { baseArrayLayer, ...(count !== undefined && { layerCount: count }) },
});
const onlyFor = (...usage) => chain('IMAGE_VIEW_USAGE_CREATE_INFO', { usage });
const plane = (...names) => ({ range: aspects(...names) });
const MUTABLE = imageFlags('MUTABLE_FORMAT');
const VOLUME = { imageType: 'VK_IMAGE_TYPE_3D', ...extent(4, 4, 4) };
const CUBES = { ...imageFlags('CUBE_COMPATIBLE'), ...extent(4, 4), arrayLayers: 12 };
const REPLAY = { flags: 'VK_IMAGE_VIEW_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_EXT' };
const ATTACHMENTS = profileWith({
  properties: { VkPhysicalDeviceProperties: { limits: { maxFramebufferWidth: 8, maxFramebufferHeight: 4 } } },
  formats: {
    [RGBA8]: {
      VkFormatProperties3: {
        optimalTilingFeatures: ['COLOR', 'DEPTH_STENCIL'].map((use) => `VK_FORMAT_FEATURE_2_${use}_ATTACHMENT_BIT`),
      },
    },
    VK_FORMAT_R16G16_USCALED: {
      VkFormatProperties3: { optimalTilingFeatures: ['VK_FORMAT_FEATURE_2_TRANSFER_DST_BIT'] },
    },
  },
});

export default [
  ...rows({}, {}, [
    ['image-12397', format('R32_UINT')],
    ['subResourceRange-01021', { type: '3D' }, { type: '2D_ARRAY' }],
    ['subresourceRange-09594', plane('DEPTH')],
    ['subresourceRange-09594 VkImageSubresourceRange-aspectMask-01670', plane('COLOR', 'PLANE_0')],
    ['pNext-08107', OPAQUE_DATA, REPLAY],
  ]),
  ...rows({ mipLevels: 3, arrayLayers: 6 }, { type: '2D_ARRAY' }, [
    ['subresourceRange-01478', levels(3), levels(2)],
    ['subresourceRange-01718', levels(1, 3), levels(1, 2)],
    ['VkImageSubresourceRange-levelCount-01720', levels(0, 0)],
    ['image-01482 image-06724', layers(6), layers(5)],
    ['subresourceRange-01483 subresourceRange-06725', layers(4, 3), layers(4, 2)],
    ['VkImageSubresourceRange-layerCount-01721', layers(0, 0)],
    ['imageViewType-04973', { type: '2D', ...layers(0, 2) }, { type: '2D', ...layers(0, 1) }],
    ['imageViewType-04974', { type: '2D', ...layers(4) }, { type: '2D', ...layers(5) }],
    ['image-01003', { type: 'CUBE' }],
  ]),
  ...rows(CUBES, { type: 'CUBE' }, [
    ['viewType-02960', layers(0, 5), layers(0, 6)],
    ['viewType-02962', layers(0), layers(6)],
  ]),
  ...rows(CUBES, { type: 'CUBE_ARRAY' }, [
    ['viewType-02961', layers(0, 7), layers(0, 12)],
    ['viewType-02963', layers(1), layers(6)],
  ]),
  needsFeature(ids('viewType-01004'), 'imageCubeArray', viewsOf(CUBES, { type: 'CUBE_ARRAY' })),
  ...rows(VOLUME, { type: '3D' }, [
    ['image-06727 image-06728', { type: '2D' }],
    ['image-06723', { type: '2D_ARRAY' }],
  ]),
  ...rows({ ...VOLUME, ...imageFlags('2D_ARRAY_COMPATIBLE'), mipLevels: 2 }, { type: '2D_ARRAY' }, [
    ['image-04970', levels(0), levels(1)],
    ['image-02724', ...[2, 1].map((baseArrayLayer) => ({ range: { baseMipLevel: 1, baseArrayLayer } }))],
    ['subresourceRange-02725', ...[3, 2].map((layerCount) => ({ range: { baseMipLevel: 1, layerCount } }))],
  ]),
  ...rows(MUTABLE, {}, [
    ['image-01761', format('R8_UINT'), format('R32_UINT')],
    ['None-02273', format('R8G8B8A8_USCALED')],
    ['usage-02275', format('R8G8B8A8_SRGB'), { ...format('R8G8B8A8_SRGB'), ...onlyFor(SAMPLED) }],
  ]),
  ...rows({ ...MUTABLE, ...chain('IMAGE_FORMAT_LIST_CREATE_INFO', { pViewFormats: [RGBA8] }) }, {}, [
    ['pNext-01585', format('R32_UINT')],
  ]),
  ...rows({ usage: SAMPLED }, {}, [['pNext-02662', onlyFor(STORAGE), onlyFor(SAMPLED)]]),
  ...rows({ usage: SAMPLED, ...chain('IMAGE_STENCIL_USAGE_CREATE_INFO', { stencilUsage: SAMPLED }) }, {}, [
    ['pNext-02664', onlyFor(STORAGE), onlyFor(SAMPLED)],
  ]),
  ...rows({ ...MUTABLE, format: NV12, usage: SAMPLED }, { ...format('R8_UNORM'), ...plane('PLANE_0') }, [
    ['image-01586', plane('PLANE_1'), { ...plane('PLANE_1'), ...format('R8G8_UNORM') }],
    ['subresourceRange-07818', plane('PLANE_0', 'PLANE_1')],
    ['subresourceRange-09594', plane('PLANE_2')],
    ['format-12398', plane('COLOR')],
    ['format-06415', { format: NV12, ...plane('COLOR') }],
  ]),
  ...[
    ['usage-02274', 'SAMPLED'],
    ['usage-02276 usage-08931', 'COLOR_ATTACHMENT'],
    ['usage-02277', 'DEPTH_STENCIL_ATTACHMENT'],
    ['usage-08932', 'INPUT_ATTACHMENT'],
  ].flatMap(([rest, use]) =>
    rows({ ...MUTABLE, usage: `VK_IMAGE_USAGE_${use}_BIT` }, {}, [[rest, format('R16G16_USCALED')]], {
      profile: ATTACHMENTS,
    }),
  ),
  ...table(
    (s) => (image) => makeView(s, image),
    [
      [ids('image-01020'), (s) => unboundImage(s), (s) => makeImage(s)],
      [ids('image-04441'), (s) => makeImage(s, { usage: IMAGE_DST }), (s) => makeImage(s, { usage: STORAGE })],
    ],
  ),
  needsFeature(ids('flags-08106'), 'descriptorBufferCaptureReplay', viewsOf({}, REPLAY)),
  onDevice('VUID-vkCreateImageView-device-09667', { profile: withOnlyFamily(['VK_QUEUE_TRANSFER_BIT']) }, viewsOf()),
  ...allocatorRules(
    'VUID-vkDestroyImageView-imageView-01027',
    'VUID-vkDestroyImageView-imageView-01028',
    (s, pAllocator) => {
      const pCreateInfo = { image: makeImage(s), viewType: 1, format: RGBA8, subresourceRange: WHOLE_IMAGE };
      return s.vk.vkCreateImageView({ pCreateInfo, pAllocator });
    },
    (s, imageView, pAllocator) => s.vk.vkDestroyImageView({ imageView, pAllocator }),
  ),
];

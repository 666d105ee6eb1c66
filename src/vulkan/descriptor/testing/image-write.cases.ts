import {
  extent,
  GENERAL,
  imageFlags,
  makeBufferView,
  makeImage,
  makeSampler,
  makeView,
  SAMPLED,
  STORAGE,
  STORAGE_TEXELS,
  UNIFORM_TEXELS,
} from '../../image/testing/makers.ts';
import { needsFeature, onDevice, rule, table } from '../../testing/rule-cases.ts';
import * as Type from '../types.ts';
import { descriptorSet, update } from './makers.ts';

const id = (number) => `VUID-VkWriteDescriptorSet-descriptorType-${number}`;
const infoId = (rest) => `VUID-VkDescriptorImageInfo-${rest}`;
const layout = (name) => ({ imageLayout: `VK_IMAGE_LAYOUT_${name}` });
const viewOf = (imageInfo, viewInfo) => (s) => ({ imageView: makeView(s, makeImage(s, imageInfo), viewInfo) });
const swizzled = (r) => viewOf({}, { components: { r: `VK_COMPONENT_SWIZZLE_${r}` } });
const SLICEABLE = { imageType: 'VK_IMAGE_TYPE_3D', ...extent(4, 4, 1), ...imageFlags('2D_ARRAY_COMPATIBLE') };

const imageWrites = (type, base) => (s) => {
  const set = descriptorSet(s, [{ type }]);
  const valid = { ...viewOf()(s), sampler: makeSampler(s), imageLayout: GENERAL, ...base };
  return (info) => update(s, set, { descriptorType: type, pImageInfo: [{ ...valid, ...info }] });
};

const texelWrites = (type) => (s) => {
  const set = descriptorSet(s, [{ type }]);
  return (view = null) => update(s, set, { descriptorType: type, pTexelBufferView: [view] });
};
const texelsFor = (usage) => (s) => makeBufferView(s, { buffer: s.buffer({ usage }) });

/** A view whose image, memory or self `end` has destroyed. */
const spoilt = (end) => (s) => {
  const memory = s.memory(4096);
  const image = makeImage(s, {}, { memory });
  const imageView = makeView(s, image);
  end(s.vk, { memory, image, imageView });
  return { imageView };
};

/** Samplers at binding 0, and immutable ones at binding 1. */
const samplerSet = (s, type = Type.SAMPLER) => descriptorSet(s, [{ type }, { type, samplers: [makeSampler(s)] }]);

export default [
  ...table(imageWrites(Type.STORAGE_IMAGE), [
    [id('00339'), viewOf({ usage: SAMPLED }), viewOf({ usage: STORAGE })],
    [id('00336'), swizzled('G'), swizzled('R')],
    [id('04152'), layout('SHADER_READ_ONLY_OPTIMAL'), layout('TENSOR_ALIASING_ARM')],
    [id('02996'), spoilt((vk, { imageView }) => vk.vkDestroyImageView({ imageView })), { imageView: null }],
    [id('02996'), spoilt((vk, { image }) => vk.vkDestroyImage({ image })), { sampler: 7 }],
    [
      'UNASSIGNED-VkDescriptorImageInfo-BoundResourceFreedMemoryAccess',
      spoilt((vk, { memory }) => vk.vkFreeMemory({ memory })),
      {},
    ],
    [infoId('imageView-06712'), viewOf(SLICEABLE, { type: '2D_ARRAY' }), viewOf(SLICEABLE, { type: '3D' })],
    [['imageView-07796', 'descriptorType-06713', 'descriptorType-06714'].map(infoId), viewOf(SLICEABLE), {}],
  ]),
  ...table(imageWrites(Type.SAMPLED_IMAGE), [
    [id('00337'), viewOf({ usage: STORAGE }), swizzled('G')],
    [id('04149'), layout('TRANSFER_SRC_OPTIMAL'), layout('READ_ONLY_OPTIMAL')],
    [infoId('imageLayout-09426'), layout('DEPTH_STENCIL_READ_ONLY_OPTIMAL'), layout('SHADER_READ_ONLY_OPTIMAL')],
  ]),
  ...table(imageWrites(Type.COMBINED_IMAGE_SAMPLER), [
    [id('04150'), layout('UNDEFINED'), { ...layout('UNDEFINED'), imageView: null }],
    [id('00325'), { sampler: null }, {}],
  ]),
  ...table(imageWrites(Type.SAMPLER), [[id('00325'), { sampler: null }, { imageView: 7 }]]),
  onDevice(id('04152'), { extensions: [] }, imageWrites(Type.STORAGE_IMAGE, layout('TENSOR_ALIASING_ARM'))),
  needsFeature(id('02997'), 'nullDescriptor', imageWrites(Type.SAMPLED_IMAGE, { imageView: null })),
  needsFeature(id('02995'), 'nullDescriptor', texelWrites(Type.UNIFORM_TEXEL_BUFFER)),
  ...table(texelWrites(Type.UNIFORM_TEXEL_BUFFER), [
    [id('08765'), texelsFor(STORAGE_TEXELS), texelsFor(UNIFORM_TEXELS)],
  ]),
  ...table(texelWrites(Type.STORAGE_TEXEL_BUFFER), [
    [id('08766'), texelsFor(UNIFORM_TEXELS), texelsFor(STORAGE_TEXELS)],
  ]),
  rule(id('02752'), (s) => {
    const [set, pImageInfo] = [samplerSet(s), [{ sampler: makeSampler(s) }]];
    return {
      call: (dstBinding) => update(s, set, { descriptorType: Type.SAMPLER, dstBinding, pImageInfo }),
      bad: 1,
      good: 0,
    };
  }),
  rule('VUID-VkWriteDescriptorSet-descriptorCount-00318', (s) => {
    const descriptorType = Type.COMBINED_IMAGE_SAMPLER;
    const [set, info] = [
      samplerSet(s, descriptorType),
      { ...viewOf()(s), sampler: makeSampler(s), imageLayout: GENERAL },
    ];
    return {
      call: (count) => update(s, set, { descriptorType, pImageInfo: Array(count).fill(info) }),
      bad: 2,
      good: 1,
    };
  }),
  rule('VUID-VkCopyDescriptorSet-dstBinding-02753', (s) => {
    const sets = { srcSet: samplerSet(s), srcBinding: 1, dstSet: samplerSet(s), descriptorCount: 1 };
    return {
      call: (dstBinding) => s.vk.vkUpdateDescriptorSets({ pDescriptorCopies: [{ ...sets, dstBinding }] }),
      bad: 1,
      good: 0,
    };
  }),
];

import { BUFFER_LAYOUT, PUSH_LAYOUT, setLayout, wordTensor } from '../../descriptor/testing/makers.ts';
import * as Type from '../../descriptor/types.ts';
import { GENERAL, imageFlags, makeImage, makeSampler, makeView, SAMPLED, STORAGE } from '../../image/testing/makers.ts';
import { withLimits } from '../../testing/profiles.ts';
import { needsFeature, rule, table } from '../../testing/rule-cases.ts';
import { BUFFER_USAGES } from '../addresses.ts';
import { ADDRESS_MEMBERS, IMAGE_MEMBERS } from '../get-descriptor.ts';
import {
  addressedBuffer,
  bufferSetLayout,
  EMBEDDED_LAYOUT,
  getDescriptor,
  SHADER_USAGES,
  tensorDescriptor,
  tensorInfo,
} from './makers.ts';

const info = (end) => `VUID-VkDescriptorGetInfoEXT-${end}`;
const addressRule = (end) => `VUID-VkDescriptorAddressInfoEXT-${end}`;
const FOREIGN = 'VUID-VkDescriptorImageInfo-commonparent';
const WHOLE = 'VK_WHOLE_SIZE';

const layoutQueries = [
  ['vkGetDescriptorSetLayoutSizeEXT', 'None-08011', 'layout-08012', 'layout-11811', 'layout-11812'],
  ['vkGetDescriptorSetLayoutBindingOffsetEXT', 'None-08013', 'layout-08014', 'layout-11813', 'layout-11814'],
].flatMap(([command, ...ends]) => {
  const [feature, forBuffers, pushed, embedded] = ends.map((end) => `VUID-${command}-${end}`);
  const good = (s) => bufferSetLayout(s);
  const samplers = (s) => [{ type: Type.SAMPLER, samplers: [makeSampler(s)] }];
  return [
    needsFeature(feature, 'descriptorBuffer', (s) => {
      const layout = good(s);
      return () => s.vk[command]({ layout });
    }),
    ...table(
      (s) => (layout) => s.vk[command]({ layout }),
      [
        [forBuffers, (s) => setLayout(s), good],
        [pushed, (s) => setLayout(s, [{}], { flags: [BUFFER_LAYOUT, PUSH_LAYOUT] }), good],
        [embedded, (s) => setLayout(s, samplers(s), { flags: EMBEDDED_LAYOUT }), good],
      ],
    ),
  ];
});

const viewFor = (s, usage = [SAMPLED, STORAGE]) => makeView(s, makeImage(s, { usage }));

function destroyedView(s) {
  const imageView = viewFor(s);
  s.vk.vkDestroyImageView({ imageView });
  return imageView;
}

const imageCall = (type) => (s) => {
  const sampler = makeSampler(s);
  return (imageView = null) =>
    getDescriptor(s, type, { [IMAGE_MEMBERS[type]]: { imageView, sampler, imageLayout: GENERAL } });
};

const images = [
  [Type.COMBINED_IMAGE_SAMPLER, '08020', '08034', '12216', STORAGE],
  [Type.SAMPLED_IMAGE, '08022', '08035', '12217', STORAGE],
  [Type.STORAGE_IMAGE, '08023', '08036', '12218', SAMPLED],
].flatMap(([type, valid, notNull, usage, otherUsage]) => [
  needsFeature(`VUID-VkDescriptorDataEXT-type-${notNull}`, 'nullDescriptor', imageCall(type)),
  ...table(imageCall(type), [
    [info(`type-${valid}`), destroyedView, viewFor],
    [[info(`type-${valid}`), FOREIGN], (s) => viewFor(s.otherDevice()), viewFor],
    [info(`type-${usage}`), (s) => viewFor(s, [otherUsage]), viewFor],
  ]),
]);

const addressCall = (type) => (s) => {
  const { address } = addressedBuffer(s);
  return ({ step = 0n, ...members }) =>
    getDescriptor(s, type, {
      [ADDRESS_MEMBERS[type]]: { address: address + step, range: 256, format: 'VK_FORMAT_R32_UINT', ...members },
    });
};

const buffers = [
  [Type.UNIFORM_BUFFER, '08039', '12220', '12265'],
  [Type.STORAGE_BUFFER, '08040', '12221', '12266'],
  [Type.UNIFORM_TEXEL_BUFFER, '08037', '12222', '12269', '09427'],
  [Type.STORAGE_TEXEL_BUFFER, '08038', '12223', '12270', '09428'],
].flatMap(([type, notNull, usage, alignment, texels]) => {
  const lacking = (s) => ({
    address: addressedBuffer(
      s,
      SHADER_USAGES.filter((bit) => bit !== BUFFER_USAGES[type][0]),
    ).address,
  });
  const fewTexels = { profile: withLimits({ maxTexelBufferElements: 64 }) };
  const tooManyTexels = [
    [info(`type-${texels}`), { range: 260 }, { range: 259 }],
    [info(`type-${texels}`), { range: 260, format: 'VK_FORMAT_R16G16_SSCALED' }, { range: 259 }],
  ];
  return [
    needsFeature(`VUID-VkDescriptorDataEXT-type-${notNull}`, 'nullDescriptor', (s) => () => getDescriptor(s, type, {})),
    ...table(addressCall(type), [
      [info(`type-${usage}`), lacking, {}],
      [info(`type-${alignment}`), { step: 2n }, { step: 256n }],
    ]),
    ...table(addressCall(type), texels ? tooManyTexels : [], fewTexels),
  ];
});

const afterLosing = (lose) => (s) => {
  const made = addressedBuffer(s);
  lose(s, made);
  return { address: made.address };
};

const combined = (s, members) => ({
  pCombinedImageSampler: { sampler: makeSampler(s), imageView: viewFor(s), imageLayout: GENERAL, ...members },
});

/** No valid input attachment can be made here, so the twins ask for a sampled image. */
const inputAttachments = table(
  (s) =>
    ([type, data]) =>
      getDescriptor(s, type, data),
  [
    [info('pInputAttachmentImage-parameter'), () => undefined],
    [info('type-08021'), () => ({})],
    [info('type-12219'), (s) => ({ imageView: viewFor(s) })],
  ].map(([vuid, image]) => [
    vuid,
    (s) => [Type.INPUT_ATTACHMENT, { pInputAttachmentImage: image(s) }],
    (s) => [Type.SAMPLED_IMAGE, { pSampledImage: { imageView: viewFor(s) } }],
  ]),
);

const SLICEABLE = { imageType: 'VK_IMAGE_TYPE_3D', ...imageFlags('2D_ARRAY_COMPATIBLE') };

const slices = table(imageCall(Type.SAMPLED_IMAGE), [
  [
    'VUID-VkDescriptorImageInfo-imageView-06712',
    (s) => makeView(s, makeImage(s, SLICEABLE), { type: '2D_ARRAY' }),
    (s) => makeView(s, makeImage(s, SLICEABLE), { type: '3D' }),
  ],
]);

const asImage = (s) => ({ pStorageImage: { imageView: viewFor(s), imageLayout: GENERAL } });
const asBuffer = (s) => ({ pStorageBuffer: { address: addressedBuffer(s).address, range: 4 } });

const otherMembers = [
  ...table(
    (s) => (data) => getDescriptor(s, Type.STORAGE_IMAGE, data),
    [[info('pStorageImage-parameter'), asBuffer, asImage]],
  ),
  ...table(
    (s) => (data) => getDescriptor(s, Type.STORAGE_BUFFER, data),
    [[info('pStorageBuffer-parameter'), asImage, asBuffer]],
  ),
];

export default [
  ...slices,
  ...otherMembers,
  ...layoutQueries,
  ...images,
  ...buffers,
  ...inputAttachments,
  needsFeature('VUID-vkGetDescriptorEXT-None-08015', 'descriptorBuffer', (s) => () => tensorDescriptor(s, null)),
  needsFeature(
    'VUID-VkDescriptorGetTensorInfoARM-nullDescriptor-09899',
    'nullDescriptor',
    (s) => () => tensorDescriptor(s, null),
  ),
  needsFeature(
    addressRule('address-08043'),
    'nullDescriptor',
    (s) => () => getDescriptor(s, Type.STORAGE_BUFFER, { pStorageBuffer: { range: WHOLE } }),
  ),
  rule(
    [addressRule('address-08043'), addressRule('nullDescriptor-08938')],
    (s) => ({
      call: (address) => getDescriptor(s, Type.STORAGE_BUFFER, { pStorageBuffer: { address, range: 4 } }),
      bad: 0,
      good: addressedBuffer(s).address,
    }),
    { without: ['nullDescriptor'] },
  ),
  rule('VUID-vkGetDescriptorEXT-dataSize-08125', (s) => {
    const chained = tensorInfo(wordTensor(s).view);
    return { call: (size) => getDescriptor(s, Type.TENSOR, {}, chained, size), bad: 16, says: 'tensorDescriptorSize' };
  }),
  rule(['VUID-vkGetDescriptorEXT-dataSize-08125', 'VUID-vkGetDescriptorEXT-pDescriptorInfo-09507'], (s) => {
    const data = combined(s, { imageView: null });
    return { call: (size) => getDescriptor(s, Type.COMBINED_IMAGE_SAMPLER, data, {}, size), bad: 16 };
  }),
  ...table(
    (s) => (type) => getDescriptor(s, type, {}, {}, 32),
    [Type.STORAGE_BUFFER_DYNAMIC, Type.UNIFORM_BUFFER_DYNAMIC, Type.INLINE_UNIFORM_BLOCK].map((type) => [
      info('type-08018'),
      type,
      Type.STORAGE_BUFFER,
    ]),
  ),
  ...table(
    (s) => (chained) => getDescriptor(s, Type.TENSOR, {}, chained),
    [[info('type-09701'), {}, tensorInfo(null)]],
  ),
  ...table(
    (s) => (pSampler) => getDescriptor(s, Type.SAMPLER, { pSampler }),
    [[info('pSampler-parameter'), null, (s) => makeSampler(s)]],
  ),
  ...table(
    (s) => (data) => getDescriptor(s, Type.COMBINED_IMAGE_SAMPLER, data),
    [
      [info('pCombinedImageSampler-parameter'), {}, combined],
      [info('type-08019'), (s) => combined(s, { sampler: null }), combined],
      [[info('type-08019'), FOREIGN], (s) => combined(s, { sampler: makeSampler(s.otherDevice()) }), combined],
    ],
  ),
  ...table(addressCall(Type.UNIFORM_TEXEL_BUFFER), [
    [addressRule('None-09508'), { format: 0 }, {}],
    [addressRule('nullDescriptor-08938'), { address: 0 }, { address: 0, range: WHOLE }],
    [[addressRule('nullDescriptor-08939'), addressRule('range-08045')], { range: WHOLE }, { range: 1024 }],
    [addressRule('range-08045'), { step: 256n, range: 769 }, { step: 256n, range: 768 }],
    [addressRule('range-08940'), { range: 0 }, { range: 1 }],
    [
      ['VUID-VkDeviceAddress-size-11364', addressRule('address-parameter')],
      afterLosing((s, { buffer }) => s.vk.vkDestroyBuffer({ buffer })),
      {},
    ],
    [
      ['VUID-VkDeviceAddress-None-10894', addressRule('address-parameter')],
      afterLosing((s, { memory }) => s.vk.vkFreeMemory({ memory })),
      {},
    ],
  ]),
];

import { extent, imageFlags, IMAGE_DST, unboundImage } from '../../image/testing/makers.ts';
import { rule, table } from '../../testing/rule-cases.ts';
import { BUFFER_SRC, chain, link } from '../../testing/scene.ts';
import {
  bindToken,
  bufferOf,
  element,
  feature,
  FRAME,
  imageOf,
  importFor,
  join,
  propertiesOf,
  RAW,
  tokens,
  wantBuffers,
  wantImages,
} from './makers.ts';

const TOKEN = 'VUID-VkBufferCollectionCreateInfoFUCHSIA-collectionToken-06393';
const ELEMENT = 'VUID-VkImageFormatConstraintsInfoFUCHSIA';
const IMAGE_DIFFERS = 'VUID-vkCreateImage-pNext-06389';
const IMAGE_INDEX = 'VUID-VkBufferCollectionImageCreateInfoFUCHSIA-index-06391';
const BUFFER_DIFFERS = 'VUID-vkCreateBuffer-pNext-06387';
const ZIRCON_IMPORT = 'IMPORT_MEMORY_ZIRCON_HANDLE_INFO_FUCHSIA';
const IMPORTED_FOR_TENSOR = 'VUID-VkBindTensorMemoryInfoARM-memory-09896';
const PLAIN_IMAGE = 'VUID-VkImageCreateInfo-pNext-06390';

const images = (s) => wantImages(s, bindToken(s));
const buffers = (s) => wantBuffers(s, bindToken(s));

const spent = (spend) => (s) => {
  const [token] = tokens(s, 'GPU', 'idle');
  spend(token, s);
  return token;
};

/** The twin's element may be one that the device skips, so one that it supports comes along. */
const usageRule = (number, usage, needed) => [
  `VUID-VkImageConstraintsInfoFUCHSIA-pFormatConstraints-${number}`,
  element({ usage: `VK_IMAGE_USAGE_${usage}_BIT` }, { requiredFormatFeatures: feature('TRANSFER_SRC') }),
  element({ usage: `VK_IMAGE_USAGE_${usage}_BIT` }, { requiredFormatFeatures: feature(needed) }),
];

const twice = (vuid, first, second) =>
  rule(vuid, (s) => ({ call: (collection) => second(s, collection), bad: first(s), good: bindToken(s) }));

/** `bad` and `good` make the arguments of importFor from a collection. */
const importRule = (breaks, makeCollection, bad, good) =>
  rule(breaks, (s) => {
    const collection = makeCollection(s);
    return { call: (args) => importFor(s, ...args), bad: bad(s, collection), good: good(s, collection) };
  });
const ownImage = (s, collection) => [imageOf(s, collection, 1), collection, 1];
const ownBuffer = (s, collection) => [bufferOf(s, collection, 1), collection, 1];
const ownBufferWith = (info) => (s, collection) => [...ownBuffer(s, collection), info(collection)];
const ownBufferAt = (opaqueCaptureAddress) =>
  ownBufferWith(() => ({
    links: [
      link('MEMORY_ALLOCATE_FLAGS_INFO', { flags: 'VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT' }),
      link('MEMORY_OPAQUE_CAPTURE_ADDRESS_ALLOCATE_INFO', { opaqueCaptureAddress }),
    ],
  }));

const bindRule = (vuid, bind) =>
  rule(vuid, (s) => {
    const [buffer, ...origin] = ownBuffer(s, buffers(s));
    return {
      call: (memory) => bind(s.vk, { buffer, memory }),
      bad: s.memory(4096),
      good: importFor(s, buffer, ...origin),
    };
  });

export default [
  ...table(
    (s) => (token) => bindToken(s, token),
    [
      [TOKEN, { handle: 0 }],
      [TOKEN, { handle: 7 }],
      [TOKEN, spent((token) => token.release())],
      [TOKEN, spent((token) => token.bind())],
      [TOKEN, spent((token, s) => bindToken(s, token))],
      [TOKEN, spent((token) => token.toPort())],
    ].map((row) => [...row, (s) => tokens(s)[0]]),
  ),
  twice('VUID-vkSetBufferCollectionImageConstraintsFUCHSIA-collection-06394', images, wantImages),
  twice('VUID-vkSetBufferCollectionImageConstraintsFUCHSIA-collection-06394', buffers, wantImages),
  twice('VUID-vkSetBufferCollectionBufferConstraintsFUCHSIA-collection-06403', images, wantBuffers),
  ...table(
    (s) => {
      const collection = bindToken(s);
      return (last) => wantImages(s, collection, [element(), last]);
    },
    [
      [
        [
          'VUID-VkImageConstraintsInfoFUCHSIA-pFormatConstraints-06395',
          `${ELEMENT}-requiredFormatFeatures-requiredbitmask`,
        ],
        element({ usage: IMAGE_DST }, { requiredFormatFeatures: 0 }),
        element({ usage: IMAGE_DST }),
      ],
      usageRule('06396', 'SAMPLED', 'SAMPLED_IMAGE'),
      usageRule('06397', 'STORAGE', 'STORAGE_IMAGE'),
      usageRule('06398', 'COLOR_ATTACHMENT', 'COLOR_ATTACHMENT'),
      usageRule('06399', 'DEPTH_STENCIL_ATTACHMENT', 'DEPTH_STENCIL_ATTACHMENT'),
      usageRule('06400', 'INPUT_ATTACHMENT', 'DEPTH_STENCIL_ATTACHMENT'),
      [
        'VUID-VkSysmemColorSpaceFUCHSIA-colorSpace-06402',
        element({}, { colorSpaces: [1, 10] }),
        element({}, { colorSpaces: [1, 9] }),
      ],
      [`${ELEMENT}-colorSpaceCount-arraylength`, element({}, { colorSpaces: [] }), element()],
      [`${ELEMENT}-flags-zerobitmask`, element({}, { flags: 1 }), element()],
      [`${ELEMENT}-sType-sType`, element({}, { sType: 0 }), element()],
      ['VUID-VkImageCreateInfo-extent-00944', element(extent(0, 4)), element(extent(1, 4))],
      ['VUID-VkImageCreateInfo-mipLevels-00958', element({ mipLevels: 8 }), element({ mipLevels: 7 })],
    ],
  ),
  rule('VUID-VkImageConstraintsInfoFUCHSIA-formatConstraintsCount-arraylength', (s) => {
    const collection = bindToken(s);
    return { call: (elements) => wantImages(s, collection, elements), bad: [], good: [element()] };
  }),
  ...table(
    (s) => {
      const collection = bindToken(s);
      return (info) => wantBuffers(s, collection, info);
    },
    [
      [
        'VUID-VkBufferConstraintsInfoFUCHSIA-requiredFormatFeatures-06404',
        { requiredFormatFeatures: feature('SAMPLED_IMAGE') },
        { requiredFormatFeatures: feature('UNIFORM_TEXEL_BUFFER') },
      ],
      ['VUID-VkBufferCreateInfo-size-00912', { createInfo: { ...RAW, size: 0 } }, { createInfo: { ...RAW, size: 1 } }],
    ],
  ),
  rule('VUID-vkGetBufferCollectionPropertiesFUCHSIA-None-06405', (s) => {
    const collection = bindToken(s);
    return { call: () => propertiesOf(s, collection), mend: () => wantBuffers(s, collection) };
  }),
  rule('VUID-vkDestroyBufferCollectionFUCHSIA-collection-parent', (s) => ({
    call: (collection) => s.vk.vkDestroyBufferCollectionFUCHSIA({ collection }),
    bad: bindToken(s.otherDevice()),
    good: bindToken(s),
  })),

  ...table(
    (s) => {
      const collection = images(s);
      return ({ index, ...info }) => imageOf(s, collection, index, info);
    },
    [
      [IMAGE_INDEX, { index: 2 }, { index: 1 }],
      [IMAGE_DIFFERS, { format: 'VK_FORMAT_R8G8B8A8_SNORM' }, { usage: IMAGE_DST }],
      [IMAGE_DIFFERS, { tiling: 'VK_IMAGE_TILING_OPTIMAL' }, extent(3, 5)],
      [IMAGE_DIFFERS, imageFlags('MUTABLE_FORMAT'), {}],
    ],
  ),
  rule(IMAGE_DIFFERS, (s) => ({ call: (collection) => imageOf(s, collection), bad: buffers(s), good: images(s) })),
  rule([IMAGE_DIFFERS, IMAGE_INDEX], (s) => {
    const [own, idle] = tokens(s, 'GPU', 'idle');
    const collection = wantImages(s, bindToken(s, own));
    return { call: () => imageOf(s, collection), mend: () => idle.release(), says: 'has not succeeded' };
  }),
  ...table(
    (s) => {
      const collection = buffers(s);
      return ({ index, ...info }) => bufferOf(s, collection, index, info);
    },
    [
      ['VUID-VkBufferCollectionBufferCreateInfoFUCHSIA-index-06388', { index: 2 }, { index: 1 }],
      [BUFFER_DIFFERS, { size: 999 }, {}],
      [BUFFER_DIFFERS, { usage: BUFFER_SRC }, { usage: RAW.usage.toReversed() }],
    ],
  ),
  rule(BUFFER_DIFFERS, (s) => ({ call: (collection) => bufferOf(s, collection), bad: images(s), good: buffers(s) })),

  importRule('VUID-VkMemoryAllocateInfo-buffer-06380', buffers, (s, one) => [bufferOf(s, one, 0), one, 1], ownBuffer),
  importRule('VUID-VkMemoryAllocateInfo-image-06381', images, (s, one) => [imageOf(s, images(s)), one], ownImage),
  importRule(
    'VUID-VkMemoryAllocateInfo-allocationSize-06382',
    buffers,
    ownBufferWith(() => ({ allocationSize: 4097 })),
    ownBufferWith(() => ({ allocationSize: 4096 })),
  ),
  importRule(
    'VUID-VkMemoryAllocateInfo-pNext-06383',
    buffers,
    ownBufferWith((collection) => chain('IMPORT_MEMORY_BUFFER_COLLECTION_FUCHSIA', { collection })),
    ownBuffer,
  ),
  importRule(
    ['VUID-VkMemoryAllocateInfo-image-06384', PLAIN_IMAGE],
    images,
    (s, one) => [unboundImage(s, FRAME), one],
    ownImage,
  ),
  importRule('VUID-VkMemoryAllocateInfo-buffer-06385', buffers, (s, one) => [s.unboundBuffer(RAW), one], ownBuffer),
  importRule(
    'VUID-VkMemoryAllocateInfo-memoryTypeIndex-06386',
    (s) => {
      const [own, decoder] = tokens(s, 'GPU', 'decoder');
      join(decoder, { usage: ['video-write'], memory: { permittedHeaps: ['DEVICE_LOCAL'] } });
      return wantBuffers(s, bindToken(s, own));
    },
    ownBuffer,
    ownBufferWith(() => ({ memoryTypeIndex: 1 })),
  ),
  importRule(
    ['VUID-VkImportMemoryBufferCollectionFUCHSIA-index-06406', 'VUID-VkMemoryAllocateInfo-buffer-06380'],
    buffers,
    (s, one) => [bufferOf(s, one, 1), one, 2],
    ownBuffer,
  ),
  importRule(
    'VUID-VkMemoryAllocateInfo-None-06657',
    buffers,
    ownBufferWith(() => ({ links: [link(ZIRCON_IMPORT, { handleType: 0x800, handle: 1 })] })),
    ownBufferWith(() => ({ links: [link(ZIRCON_IMPORT)] })),
  ),
  importRule('VUID-VkMemoryAllocateInfo-opaqueCaptureAddress-03333', buffers, ownBufferAt(4096), ownBufferAt(0)),
  bindRule('VUID-vkBindBufferMemory-buffer-06408', (vk, request) => vk.vkBindBufferMemory(request)),
  bindRule('VUID-VkBindBufferMemoryInfo-buffer-06408', (vk, one) => vk.vkBindBufferMemory2({ pBindInfos: [one] })),
  rule('VUID-vkBindImageMemory-image-06392', (s) => {
    const [image, ...origin] = ownImage(s, images(s));
    const call = (memory) => s.vk.vkBindImageMemory({ image, memory });
    return { call, bad: s.memory(8192), good: importFor(s, image, ...origin) };
  }),
  ...table(
    (s) => {
      const tensor = s.unboundTensor({ pDimensions: [2048] });
      const dedicated = link('MEMORY_DEDICATED_ALLOCATE_INFO_TENSOR_ARM', { tensor });
      const [buffer, collection, index] = ownBuffer(s, buffers(s));
      const memories = {
        plain: s.memory(4096),
        imported: importFor(s, buffer, collection, index),
        'imported, and dedicated to the tensor too': importFor(s, buffer, collection, index, { links: [dedicated] }),
      };
      return (name) => s.bind(tensor, { memory: memories[name] });
    },
    [
      [[IMPORTED_FOR_TENSOR, 'UNASSIGNED-VkMemoryDedicatedAllocateInfo-other-resource'], 'imported', 'plain'],
      [IMPORTED_FOR_TENSOR, 'imported, and dedicated to the tensor too', 'plain'],
    ],
  ),
  rule([PLAIN_IMAGE, 'VUID-vkBindImageMemory-memory-02628'], (s) => {
    const [own, ...origin] = ownImage(s, images(s));
    const memory = importFor(s, own, ...origin);
    return { call: (image) => s.vk.vkBindImageMemory({ image, memory }), bad: unboundImage(s, FRAME), good: own };
  }),
];

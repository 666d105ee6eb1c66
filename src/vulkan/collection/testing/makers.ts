import { extent, IMAGE_INFO, LINEAR_TILING, SAMPLED } from '../../image/testing/makers.ts';
import { BUFFER_DST, BUFFER_SRC, chain, link } from '../../testing/scene.ts';
import { sysmemOf } from '../sysmem.ts';

export const feature = (name) => `VK_FORMAT_FEATURE_${name}_BIT`;
export const FRAME = { ...IMAGE_INFO, ...LINEAR_TILING, ...extent(64, 32), usage: [SAMPLED] };
export const RAW = { size: 1000, usage: [BUFFER_SRC, BUFFER_DST] };
const TWO = { minBufferCount: 2 };

/** The tokens of a new collection. */
export function tokens(s, first = 'GPU', ...others) {
  const root = sysmemOf(s.api).allocate(first);
  return [root, ...others.map((name) => root.duplicate(name))];
}

export const bindToken = (s, token = tokens(s)[0]) =>
  s.vk.vkCreateBufferCollectionFUCHSIA({ pCreateInfo: { collectionToken: token.handle } });

/** An element of pFormatConstraints. */
export function element(info = {}, { colorSpaces = [1], ...members } = {}) {
  return {
    imageCreateInfo: { ...FRAME, ...info },
    requiredFormatFeatures: feature('SAMPLED_IMAGE'),
    pColorSpaces: colorSpaces.map((colorSpace) => ({ colorSpace })),
    ...members,
  };
}

export function wantImages(s, collection, pFormatConstraints = [element()], info = {}) {
  const pImageConstraintsInfo = { pFormatConstraints, bufferCollectionConstraints: TWO, ...info };
  s.vk.vkSetBufferCollectionImageConstraintsFUCHSIA({ collection, pImageConstraintsInfo });
  return collection;
}

export function wantBuffers(s, collection, info = {}) {
  const pBufferConstraintsInfo = { createInfo: RAW, bufferCollectionConstraints: TWO, ...info };
  s.vk.vkSetBufferCollectionBufferConstraintsFUCHSIA({ collection, pBufferConstraintsInfo });
  return collection;
}

export const propertiesOf = (s, collection) => s.vk.vkGetBufferCollectionPropertiesFUCHSIA({ collection });

/** Binds a token that is not Vulkan's. */
export function join(token, constraints) {
  const participant = token.bind();
  participant.setConstraints(constraints);
  return participant;
}

export function imageOf(s, collection, index = 0, info = {}) {
  const origin = chain('BUFFER_COLLECTION_IMAGE_CREATE_INFO_FUCHSIA', { collection, index });
  return s.vk.vkCreateImage({ pCreateInfo: { ...FRAME, ...origin, ...info } });
}

export function bufferOf(s, collection, index = 0, info = {}) {
  const origin = chain('BUFFER_COLLECTION_BUFFER_CREATE_INFO_FUCHSIA', { collection, index });
  return s.vk.vkCreateBuffer({ pCreateInfo: { ...RAW, ...origin, ...info } });
}

/** Imports memory for an image or a buffer. */
export function importFor(s, resource, collection, index = 0, { links = [], ...info } = {}) {
  const dedication = resource.type === 'VkImage' ? { image: resource } : { buffer: resource };
  const size = dedication.image ? s.vk.vkGetImageMemoryRequirements(dedication).size : s.sizeOf(resource);
  const imported = link('IMPORT_MEMORY_BUFFER_COLLECTION_FUCHSIA', { collection, index });
  return s.memory(size, { pNext: [imported, link('MEMORY_DEDICATED_ALLOCATE_INFO', dedication), ...links], ...info });
}

export function importedBuffer(s, collection, index = 0) {
  const buffer = bufferOf(s, collection, index);
  const memory = importFor(s, buffer, collection, index);
  return { buffer: s.bind(buffer, { memory }), memory };
}

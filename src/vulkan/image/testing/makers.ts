import { chain } from '../../testing/scene.ts';

export const [SAMPLED, STORAGE, IMAGE_SRC, IMAGE_DST, ALIASING] = [
  'SAMPLED_BIT',
  'STORAGE_BIT',
  'TRANSFER_SRC_BIT',
  'TRANSFER_DST_BIT',
  'TENSOR_ALIASING_BIT_ARM',
].map((name) => `VK_IMAGE_USAGE_${name}`);
export const [UNIFORM_TEXELS, STORAGE_TEXELS] = ['UNIFORM', 'STORAGE'].map(
  (use) => `VK_BUFFER_USAGE_${use}_TEXEL_BUFFER_BIT`,
);
export const RGBA8 = 'VK_FORMAT_R8G8B8A8_UNORM';
export const NV12 = 'VK_FORMAT_G8_B8R8_2PLANE_420_UNORM';
export const GENERAL = 'VK_IMAGE_LAYOUT_GENERAL';
export const LINEAR_TILING = { tiling: 'VK_IMAGE_TILING_LINEAR' };
export const OPAQUE_DATA = chain('OPAQUE_CAPTURE_DESCRIPTOR_DATA_CREATE_INFO_EXT', {
  opaqueCaptureDescriptorData: new Uint8Array(16),
});

export const extent = (width, height = 1, depth = 1) => ({ extent: { width, height, depth } });
export const imageFlags = (...names) => ({ flags: names.map((name) => `VK_IMAGE_CREATE_${name}_BIT`) });
export const aspects = (...names) => ({ aspectMask: names.map((name) => `VK_IMAGE_ASPECT_${name}_BIT`) });

export const IMAGE_INFO = {
  imageType: 'VK_IMAGE_TYPE_2D',
  format: RGBA8,
  ...extent(8, 4),
  mipLevels: 1,
  arrayLayers: 1,
  samples: 'VK_SAMPLE_COUNT_1_BIT',
  tiling: 'VK_IMAGE_TILING_OPTIMAL',
  usage: [SAMPLED, STORAGE, IMAGE_SRC, IMAGE_DST],
};

export const WHOLE_IMAGE = {
  ...aspects('COLOR'),
  levelCount: 'VK_REMAINING_MIP_LEVELS',
  layerCount: 'VK_REMAINING_ARRAY_LAYERS',
};

export const unboundImage = (s, info = {}) => s.vk.vkCreateImage({ pCreateInfo: { ...IMAGE_INFO, ...info } });

/** Bound, by default to memory of its own. */
export function makeImage(s, info = {}, { memory, memoryOffset } = {}) {
  const image = unboundImage(s, info);
  memory ??= s.memory(s.vk.vkGetImageMemoryRequirements({ image }).size);
  s.vk.vkBindImageMemory({ image, memory, memoryOffset });
  return image;
}

/** `type` is the end of the view type's name, and `range` overrides members of the subresource range. */
export function makeView(s, image, { type = '2D', range, ...info } = {}) {
  const subresourceRange = { ...WHOLE_IMAGE, ...range };
  const pCreateInfo = { image, viewType: `VK_IMAGE_VIEW_TYPE_${type}`, format: RGBA8, subresourceRange, ...info };
  return s.vk.vkCreateImageView({ pCreateInfo });
}

export const makeSampler = (s, pCreateInfo = {}) => s.vk.vkCreateSampler({ pCreateInfo });

export function makeBufferView(s, info = {}) {
  const buffer = info.buffer ?? s.buffer({ size: 1024, usage: [UNIFORM_TEXELS, STORAGE_TEXELS] });
  return s.vk.vkCreateBufferView({ pCreateInfo: { format: RGBA8, range: 'VK_WHOLE_SIZE', ...info, buffer } });
}

/** Records a transition of the whole image. */
export function transition(s, image, newLayout = GENERAL, oldLayout = 'VK_IMAGE_LAYOUT_UNDEFINED') {
  const ignored = 'VK_QUEUE_FAMILY_IGNORED';
  const families = { srcQueueFamilyIndex: ignored, dstQueueFamilyIndex: ignored };
  const barrier = { image, oldLayout, newLayout, subresourceRange: WHOLE_IMAGE, ...families };
  s.vk.vkCmdPipelineBarrier2({ pDependencyInfo: { pImageMemoryBarriers: [barrier] } });
}

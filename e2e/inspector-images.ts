// A script with images of every shape, and a long array of combined image samplers on a device that splits them.
import { readFileSync } from 'node:fs';
import { script } from './inspector-page.ts';

const read = (path) => readFileSync(new URL(path, import.meta.url));
const call = (name, args = {}, as = undefined) => ({ call: name, args, as });
const command = (name, args = {}) => call(name, { commandBuffer: '$commands.0', ...args });

const COLOUR = 'VK_IMAGE_ASPECT_COLOR_BIT';
const GENERAL = 'VK_IMAGE_LAYOUT_GENERAL';
const COMBINED = 'VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER';
const COMPUTE = 'VK_SHADER_STAGE_COMPUTE_BIT';
const RGBA = 'VK_FORMAT_R8G8B8A8_UNORM';
const HOLDS = [
  'VK_BUFFER_USAGE_RESOURCE_DESCRIPTOR_BUFFER_BIT_EXT',
  'VK_BUFFER_USAGE_SAMPLER_DESCRIPTOR_BUFFER_BIT_EXT',
];
const COUNT = 100;
/** Of an image's descriptor, and of a sampler's. */
const SIZE = 32;

const IMAGES = {
  atlas: { mipLevels: 2, arrayLayers: 3 },
  volume: { imageType: 'VK_IMAGE_TYPE_3D', extent: { width: 8, height: 8, depth: 4 }, mipLevels: 2 },
  frame: { format: 'VK_FORMAT_G8_B8R8_2PLANE_420_UNORM' },
};

function image([name, info], index) {
  const pCreateInfo = {
    imageType: 'VK_IMAGE_TYPE_2D',
    format: RGBA,
    extent: { width: 8, height: 8, depth: 1 },
    mipLevels: 1,
    arrayLayers: 1,
    samples: 'VK_SAMPLE_COUNT_1_BIT',
    usage: ['VK_IMAGE_USAGE_TRANSFER_DST_BIT', 'VK_IMAGE_USAGE_SAMPLED_BIT'],
    ...info,
  };
  const subresourceRange = {
    aspectMask: COLOUR,
    levelCount: pCreateInfo.mipLevels,
    layerCount: pCreateInfo.arrayLayers,
  };
  return [
    call('vkCreateImage', { pCreateInfo }, name),
    call('vkBindImageMemory', { image: `$${name}`, memory: '$memory', memoryOffset: 8192 + 2048 * index }),
    command('vkCmdPipelineBarrier', {
      srcStageMask: 'VK_PIPELINE_STAGE_ALL_COMMANDS_BIT',
      dstStageMask: 'VK_PIPELINE_STAGE_ALL_COMMANDS_BIT',
      pImageMemoryBarriers: [{ image: `$${name}`, newLayout: GENERAL, subresourceRange }],
    }),
  ];
}

/** Writes the buffer's first bytes to the texel at x 3, y 2. */
function paint(name, subresource, z = 0) {
  const region = {
    imageSubresource: { aspectMask: COLOUR, layerCount: 1, ...subresource },
    imageOffset: { x: 3, y: 2, z },
    imageExtent: { width: 1, height: 1, depth: 1 },
  };
  return command('vkCmdCopyBufferToImage', {
    srcBuffer: '$buffer',
    dstImage: `$${name}`,
    dstImageLayout: GENERAL,
    pRegions: [region],
  });
}

function descriptor(element, sampler) {
  const data = { pCombinedImageSampler: { imageView: '$view', imageLayout: GENERAL, sampler: `$${sampler}` } };
  return [
    call('vkCreateSampler', { pCreateInfo: {} }, sampler),
    call('vkGetDescriptorEXT', { pDescriptorInfo: { type: COMBINED, data }, dataSize: 2 * SIZE }, 'both'),
    { write: '$memory', offset: 128, data: '$both' },
    ...[0, 1].flatMap((part) => [
      { read: '$memory', offset: 128 + part * SIZE, size: SIZE, as: 'part' },
      { write: '$memory', offset: 256 + (part * COUNT + element) * SIZE, data: '$part' },
    ]),
  ];
}

const addressable = {
  sType: 'VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_FLAGS_INFO',
  flags: 'VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_BIT',
};
const usage = [...HOLDS, 'VK_BUFFER_USAGE_TRANSFER_SRC_BIT', 'VK_BUFFER_USAGE_SHADER_DEVICE_ADDRESS_BIT'];
const subresourceRange = { aspectMask: COLOUR, baseMipLevel: 1, levelCount: 1, baseArrayLayer: 2, layerCount: 1 };
const pBindings = [{ descriptorType: COMBINED, descriptorCount: COUNT, stageFlags: COMPUTE }];
const stage = { stage: COMPUTE, module: '$module', pName: 'main' };
const pipelineBindPoint = 'VK_PIPELINE_BIND_POINT_COMPUTE';

const STEPS = [
  { open: { extensions: ['VK_EXT_descriptor_buffer'], features: ['descriptorBuffer', 'bufferDeviceAddress'] } },
  call('vkAllocateMemory', { pAllocateInfo: { pNext: [addressable], allocationSize: 16384 } }, 'memory'),
  call('vkCreateBuffer', { pCreateInfo: { size: 8192, usage } }, 'buffer'),
  call('vkBindBufferMemory', { buffer: '$buffer', memory: '$memory' }),
  call('vkGetBufferDeviceAddress', { pInfo: { buffer: '$buffer' } }, 'address'),
  { write: '$memory', data: { hex: '112233ff' } },
  call('vkCreateCommandPool', { pCreateInfo: {} }, 'pool'),
  call('vkAllocateCommandBuffers', { pAllocateInfo: { commandPool: '$pool', commandBufferCount: 1 } }, 'commands'),
  command('vkBeginCommandBuffer', { pBeginInfo: {} }),
  ...Object.entries(IMAGES).flatMap(image),
  call(
    'vkCreateImageView',
    { pCreateInfo: { image: '$atlas', viewType: 'VK_IMAGE_VIEW_TYPE_2D', format: RGBA, subresourceRange } },
    'view',
  ),
  ...descriptor(70, 'first'),
  ...descriptor(71, 'second'),
  call(
    'vkCreateDescriptorSetLayout',
    { pCreateInfo: { flags: 'VK_DESCRIPTOR_SET_LAYOUT_CREATE_DESCRIPTOR_BUFFER_BIT_EXT', pBindings } },
    'setLayout',
  ),
  call('vkCreatePipelineLayout', { pCreateInfo: { pSetLayouts: ['$setLayout'] } }, 'layout'),
  call('vkCreateShaderModule', { pCreateInfo: { pCode: { file: 'fetch.spv' } } }, 'module'),
  call(
    'vkCreateComputePipelines',
    { pCreateInfos: [{ flags: 'VK_PIPELINE_CREATE_DESCRIPTOR_BUFFER_BIT_EXT', stage, layout: '$layout' }] },
    'pipelines',
  ),
  command('vkCmdBindPipeline', { pipelineBindPoint, pipeline: '$pipelines.0' }),
  command('vkCmdBindDescriptorBuffersEXT', { pBindingInfos: [{ address: '$address', usage: HOLDS }] }),
  command('vkCmdSetDescriptorBufferOffsetsEXT', {
    pipelineBindPoint,
    layout: '$layout',
    pBufferIndices: [0],
    pOffsets: [256],
  }),
  paint('atlas', { mipLevel: 1, baseArrayLayer: 2 }),
  paint('volume', {}, 3),
  paint('frame', { aspectMask: 'VK_IMAGE_ASPECT_PLANE_1_BIT' }),
  command('vkCmdPipelineBarrier', {
    srcStageMask: 'VK_PIPELINE_STAGE_TRANSFER_BIT',
    dstStageMask: 'VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT',
    pMemoryBarriers: [{ srcAccessMask: 'VK_ACCESS_TRANSFER_WRITE_BIT', dstAccessMask: 'VK_ACCESS_SHADER_READ_BIT' }],
  }),
  command('vkCmdDispatch', { groupCountX: 1, groupCountY: 1, groupCountZ: 1 }),
  command('vkEndCommandBuffer'),
  call('vkQueueSubmit', { pSubmits: [{ pCommandBuffers: ['$commands.0'] }] }),
  call('vkQueueWaitIdle'),
];

const SPLIT = { combinedImageSamplerDescriptorSingleArray: false, combinedImageSamplerDescriptorSize: 2 * SIZE };
const profile = JSON.parse(String(read('../src/vulkan/profile/default-profile.json')), (key, value) =>
  Object.hasOwn(SPLIT, key) ? SPLIT[key] : value,
);

export const IMAGE_FILES = {
  'images.jsonl': script(...STEPS),
  'fetch.spv': read('support/shaders/fetch.spv'),
  'split.json': Buffer.from(JSON.stringify(profile)),
};

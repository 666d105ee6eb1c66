// Runs in a page. Builds a graph of objects that a plan describes, afresh or from what another page captured of it.
import { compileGlsl, createVulkan, openDevice, submitOnce } from '../../src/index.ts';
import { graphSteps } from './object-graph-steps.ts';

const COMPUTE = 'VK_PIPELINE_BIND_POINT_COMPUTE';
const STAGE = 'VK_SHADER_STAGE_COMPUTE_BIT';
const DESCRIPTOR_USAGE = ['RESOURCE', 'SAMPLER'].map((kind) => `VK_BUFFER_USAGE_${kind}_DESCRIPTOR_BUFFER_BIT_EXT`);
const RESULT_BYTES = 32;

const SHADER = `#version 460
#extension GL_ARM_tensors : require
layout(binding = 0) buffer Results { uint results[]; };
layout(binding = 1) buffer Words { uint first; } buffers[2];
layout(binding = 2) uniform tensorARM<uint, 1> tensors[2];
layout(binding = 3) uniform utexture2D images[2];
layout(binding = 4) uniform sampler samplers[2];
layout(binding = 5) uniform usampler2D combined;
void main() {
  const vec2 pastTheEdge = vec2(1.25, 0.5);
  uint a, b;
  tensorReadARM(tensors[0], uint[](0), a);
  tensorReadARM(tensors[1], uint[](0), b);
  results[0] = buffers[0].first;
  results[1] = buffers[1].first;
  results[2] = a;
  results[3] = b;
  results[4] = textureLod(usampler2D(images[0], samplers[0]), pastTheEdge, 0.0).r;
  results[5] = textureLod(usampler2D(images[1], samplers[1]), pastTheEdge, 0.0).r;
  results[6] = textureLod(combined, pastTheEdge, 0.0).r;
}`;
let compiled;

/** The type, the property that gives its size, and the `data` of each element, for each binding. */
function bindingsOf({ vk, device }, { picks }, get) {
  const imageOf = (index) => ({ imageView: get('imageView', index), imageLayout: 'VK_IMAGE_LAYOUT_GENERAL' });
  const wordsOf = (buffer) => ({
    pStorageBuffer: { address: vk.vkGetBufferDeviceAddress({ device, pInfo: { buffer } }), range: RESULT_BYTES },
  });
  const combined = { ...imageOf(picks.imageViews[0]), sampler: get('sampler', picks.samplers[1]) };
  return [
    ['STORAGE_BUFFER', 'storageBuffer', [wordsOf(get('buffer', 0))]],
    ['STORAGE_BUFFER', 'storageBuffer', picks.buffers.map((index) => wordsOf(get('buffer', index)))],
    ['TENSOR_ARM', 'tensor', picks.tensorViews.map((index) => ({ tensorView: get('tensorView', index) }))],
    ['SAMPLED_IMAGE', 'sampledImage', picks.imageViews.map((index) => ({ pSampledImage: imageOf(index) }))],
    ['SAMPLER', 'sampler', picks.samplers.map((index) => ({ pSampler: get('sampler', index) }))],
    ['COMBINED_IMAGE_SAMPLER', 'combinedImageSampler', [{ pCombinedImageSampler: combined }]],
  ].map(([type, stem, elements]) => ({ type: `VK_DESCRIPTOR_TYPE_${type}`, size: `${stem}DescriptorSize`, elements }));
}

function layOut({ vk, device, properties }, bindings) {
  const pBindings = bindings.map(({ type, elements }, binding) => ({
    binding,
    descriptorType: type,
    descriptorCount: elements.length,
    stageFlags: STAGE,
  }));
  const flags = 'VK_DESCRIPTOR_SET_LAYOUT_CREATE_DESCRIPTOR_BUFFER_BIT_EXT';
  const layout = vk.vkCreateDescriptorSetLayout({ device, pCreateInfo: { flags, pBindings } });
  const bytes = new Uint8Array(Number(vk.vkGetDescriptorSetLayoutSizeEXT({ device, layout })));
  for (const [binding, { type, size, elements }] of bindings.entries()) {
    const offset = Number(vk.vkGetDescriptorSetLayoutBindingOffsetEXT({ device, layout, binding }));
    const dataSize = Number(properties[size]);
    for (const [index, { tensorView, ...data }] of elements.entries()) {
      const pNext = tensorView ? [{ sType: 'VK_STRUCTURE_TYPE_DESCRIPTOR_GET_TENSOR_INFO_ARM', tensorView }] : [];
      const descriptor = vk.vkGetDescriptorEXT({ device, pDescriptorInfo: { type, data, pNext }, dataSize });
      bytes.set(descriptor, offset + index * dataSize);
    }
  }
  return { layout, bytes };
}

/** A buffer without a capture-replay flag that holds these bytes. */
async function bufferOf({ vk, device }, bytes, usage) {
  const pCreateInfo = { size: bytes.length, usage: [...usage, 'VK_BUFFER_USAGE_SHADER_DEVICE_ADDRESS_BIT'] };
  const buffer = vk.vkCreateBuffer({ device, pCreateInfo });
  const pNext = [
    { sType: 'VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_FLAGS_INFO', flags: 'VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_BIT' },
  ];
  const allocationSize = vk.vkGetBufferMemoryRequirements({ device, buffer }).size;
  const memory = vk.vkAllocateMemory({ device, pAllocateInfo: { allocationSize, pNext } });
  vk.vkBindBufferMemory({ device, buffer, memory });
  (await vk.vkMapMemory({ device, memory, size: bytes.length })).set(bytes);
  vk.vkUnmapMemory({ device, memory });
  return buffer;
}

const bytesOfWords = (words) => new Uint8Array(Uint32Array.from(words).buffer);

/** Writes each buffer's and tensor's word, and each image's two layers of two texels. */
async function fill(gpu, plan, get) {
  const { vk, device } = gpu;
  for (const { memory: index, offset, word } of [...plan.buffers, ...plan.tensors]) {
    const memory = get('memory', index);
    (await vk.vkMapMemory({ device, memory, offset, size: 4 })).set(bytesOfWords([word]));
    vk.vkUnmapMemory({ device, memory });
  }
  await submitOnce(gpu, async (commandBuffer) => {
    for (const [index, { texels }] of plan.images.entries()) {
      const srcBuffer = await bufferOf(gpu, bytesOfWords(texels), ['VK_BUFFER_USAGE_TRANSFER_SRC_BIT']);
      const [image, newLayout] = [get('image', index), 'VK_IMAGE_LAYOUT_GENERAL'];
      const layers = { aspectMask: 'VK_IMAGE_ASPECT_COLOR_BIT', layerCount: 2 };
      const pImageMemoryBarriers = [{ image, newLayout, subresourceRange: { ...layers, levelCount: 1 } }];
      vk.vkCmdPipelineBarrier2({ commandBuffer, pDependencyInfo: { pImageMemoryBarriers } });
      const pRegions = [{ imageSubresource: layers, imageExtent: { width: 2, height: 1, depth: 1 } }];
      vk.vkCmdCopyBufferToImage({ commandBuffer, srcBuffer, dstImage: image, dstImageLayout: newLayout, pRegions });
    }
  });
}

async function dispatch(gpu, setLayout, descriptorBytes) {
  const { vk, device } = gpu;
  const module = vk.vkCreateShaderModule({ device, pCreateInfo: { pCode: await (compiled ??= compileGlsl(SHADER)) } });
  const layout = vk.vkCreatePipelineLayout({ device, pCreateInfo: { pSetLayouts: [setLayout] } });
  const stage = { stage: STAGE, module, pName: 'main' };
  const pCreateInfos = [{ flags: 'VK_PIPELINE_CREATE_DESCRIPTOR_BUFFER_BIT_EXT', stage, layout }];
  const [pipeline] = vk.vkCreateComputePipelines({ device, pCreateInfos });
  const buffer = await bufferOf(gpu, descriptorBytes, DESCRIPTOR_USAGE);
  const address = vk.vkGetBufferDeviceAddress({ device, pInfo: { buffer } });
  await submitOnce(gpu, (commandBuffer) => {
    const target = { commandBuffer, pipelineBindPoint: COMPUTE };
    vk.vkCmdBindPipeline({ ...target, pipeline });
    vk.vkCmdBindDescriptorBuffersEXT({ commandBuffer, pBindingInfos: [{ address, usage: DESCRIPTOR_USAGE }] });
    vk.vkCmdSetDescriptorBufferOffsetsEXT({ ...target, layout, pBufferIndices: [0], pOffsets: [0] });
    vk.vkCmdDispatch({ commandBuffer, groupCountX: 1, groupCountY: 1, groupCountZ: 1 });
  });
}

/**
 * Makes the plan's objects in the order that `order` gives, and runs the shader. With `capture`, an earlier outcome, the
 * shader gets that one's descriptor bytes, and the objects are replayed unless `withoutData` is set.
 */
export async function runGraph({ plan, order, capture, withoutData = false }) {
  const warnings = [];
  const vk = await createVulkan({ profile: plan.profile, onWarning: ({ id }) => warnings.push(id) });
  try {
    const gpu = openDevice(vk, { features: plan.features });
    const { get, opaque } = graphSteps(gpu, plan, order, withoutData ? undefined : capture?.opaque);
    const { layout, bytes } = layOut(gpu, bindingsOf(gpu, plan, get));
    if (withoutData) return { descriptors: [...bytes] };
    await fill(gpu, plan, get);
    await dispatch(gpu, layout, capture ? Uint8Array.from(capture.descriptors) : bytes);
    const { memory, offset } = plan.buffers[0];
    const mapped = await vk.vkMapMemory({ device: gpu.device, memory: get('memory', memory), offset, size: 28 });
    return { opaque, descriptors: [...bytes], results: [...new Uint32Array(mapped.slice().buffer)], warnings };
  } finally {
    vk.destroy();
  }
}

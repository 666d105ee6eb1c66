// Valid descriptor buffers in a line each. The first argument is a Scene.
import { BUFFER_LAYOUT, setLayout } from '../../descriptor/testing/makers.ts';
import { TENSOR } from '../../descriptor/types.ts';
import { objectOf } from '../../call/object.ts';
import { BIND_POINT, BUMP, wordsOf } from '../../dispatch/testing/kernel.ts';
import { computePipeline, pipelineLayout, pushRange, shaderModule } from '../../pipeline/testing/makers.ts';
import { profileWith } from '../../testing/profiles.ts';
import { BUFFER_DST, BUFFER_SRC, chain } from '../../testing/scene.ts';
import { BUFFER_USAGES, HOLDS_RESOURCES, HOLDS_SAMPLERS } from '../addresses.ts';
import { descriptorSize } from '../placement.ts';

export const FOR_BUFFERS = { flags: 'VK_PIPELINE_CREATE_DESCRIPTOR_BUFFER_BIT_EXT' };
export const EMBEDDED_LAYOUT = [BUFFER_LAYOUT, 'VK_DESCRIPTOR_SET_LAYOUT_CREATE_EMBEDDED_IMMUTABLE_SAMPLERS_BIT_EXT'];
export const SHADER_USAGES = Object.values(BUFFER_USAGES).flat();

export const withBufferProperties = (members) => ({
  profile: profileWith({ properties: { VkPhysicalDeviceDescriptorBufferPropertiesEXT: members } }),
});

export const addressableMemory = (s, size) =>
  s.memory(size, chain('MEMORY_ALLOCATE_FLAGS_INFO', { flags: 'VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_BIT' }));

export function addressedBuffer(s, usage = SHADER_USAGES, size = 1024, binding = {}) {
  const allUsage = [...usage, BUFFER_SRC, BUFFER_DST, 'VK_BUFFER_USAGE_SHADER_DEVICE_ADDRESS_BIT'];
  const buffer = s.unboundBuffer({ size, usage: allUsage });
  const memory = binding.memory ?? addressableMemory(s, s.sizeOf(buffer));
  s.bind(buffer, { ...binding, memory });
  return { buffer, memory, usage, address: s.vk.vkGetBufferDeviceAddress({ pInfo: { buffer } }) };
}

export const descriptorBuffer = (s, usage = [HOLDS_RESOURCES, HOLDS_SAMPLERS], size = 4096, binding = {}) =>
  addressedBuffer(s, usage, size, binding);

export const sizeOfType = (s, type) => descriptorSize(objectOf(s.device), type);

export const getDescriptor = (s, type, data, info = {}, dataSize = sizeOfType(s, type)) =>
  s.vk.vkGetDescriptorEXT({ pDescriptorInfo: { type, data, ...info }, dataSize });

export const tensorInfo = (tensorView) => chain('DESCRIPTOR_GET_TENSOR_INFO_ARM', { tensorView });

export const tensorDescriptor = (s, view) => getDescriptor(s, TENSOR, {}, tensorInfo(view));

export const bufferSetLayout = (s, bindings) => setLayout(s, bindings, { flags: BUFFER_LAYOUT });

export const bindBuffers = (s, ...buffers) =>
  s.vk.vkCmdBindDescriptorBuffersEXT({
    pBindingInfos: buffers.map(({ address, usage, pNext }) => ({ address, usage, pNext })),
  });

export const setOffsets = (s, layout, args = {}) =>
  s.vk.vkCmdSetDescriptorBufferOffsetsEXT({
    pipelineBindPoint: BIND_POINT,
    layout,
    pBufferIndices: [0],
    pOffsets: [0],
    ...args,
  });

/** A pipeline whose set 0 is at the start of a descriptor buffer, with 16 bytes of push constants. */
export async function bufferKernel(
  s,
  source = BUMP,
  bindings = [{}],
  { table = descriptorBuffer(s), laterSets = [] } = {},
) {
  const ownSetLayout = bufferSetLayout(s, bindings);
  const layout = pipelineLayout(s, [ownSetLayout, ...laterSets], [pushRange()]);
  const pipeline = computePipeline(s, await shaderModule(s, source), layout, FOR_BUFFERS);
  const kernel = {
    ...{ setLayout: ownSetLayout, layout, pipeline, table },
    offsetOf: (binding = 0, element = 0) =>
      Number(s.vk.vkGetDescriptorSetLayoutBindingOffsetEXT({ layout: ownSetLayout, binding })) +
      element * sizeOfType(s, bindings[binding].type ?? TENSOR),
    write: (bytes, binding, element) => s.write(table.memory, bytes, kernel.offsetOf(binding, element)),
    bindPipeline: () => s.vk.vkCmdBindPipeline({ pipelineBindPoint: BIND_POINT, pipeline }),
    push: (...words) =>
      s.vk.vkCmdPushConstants({ layout, stageFlags: pushRange().stageFlags, pValues: wordsOf(...words) }),
    dispatch: () => s.vk.vkCmdDispatch({ groupCountX: 1, groupCountY: 1, groupCountZ: 1 }),
    bind(word = 0, offset = 0) {
      bindBuffers(s, table);
      setOffsets(s, layout, { pOffsets: [offset] });
      kernel.bindPipeline();
      kernel.push(word);
    },
    record(word, offset) {
      kernel.bind(word, offset);
      kernel.dispatch();
    },
    run: (word, offset) => s.run(() => kernel.record(word, offset)),
  };
  return kernel;
}

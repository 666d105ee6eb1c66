import { compileGlsl, downloadTensor, uploadTensor } from '../../src/index.ts';
import type {
  BoundTensor,
  OpenDevice,
  VkCommandBuffer,
  VkDescriptorSetLayout,
  VkPipelineLayout,
  VkTensorViewARM,
} from '../../src/index.ts';
import type { Contender } from '../job.ts';

const STAGE = 'VK_SHADER_STAGE_COMPUTE_BIT';
const COMPUTE = 'VK_PIPELINE_BIND_POINT_COMPUTE';
const TENSOR = 'VK_DESCRIPTOR_TYPE_TENSOR_ARM';
const RESOURCES = 'VK_BUFFER_USAGE_RESOURCE_DESCRIPTOR_BUFFER_BIT_EXT';
const FORMAT = 'VK_FORMAT_R32_UINT';
const ELEMENTS = 16;
const DISPATCHES = 1000;

export interface Setting {
  readonly name: string;
  readonly through: 'set' | 'buffer';
  /** How many descriptors there are, each of a view of its own. The last three are in use. */
  readonly count: number;
  /** Whether the shader picks its three from one array of them all, by indices that it is pushed. */
  readonly isBindless: boolean;
}

function sourceFor({ isBindless }: Setting): string {
  const [a, b, sum] = [0, 1, 2].map((at) => (isBindless ? `all[first + ${at}]` : `all[${at}]`));
  return `#version 460
    #extension GL_ARM_tensors : require
    #extension GL_EXT_nonuniform_qualifier : require
    layout(local_size_x = ${ELEMENTS}) in;
    layout(push_constant) uniform Pushed { uint first; };
    layout(binding = 0) uniform tensorARM<uint, 1> all[${isBindless ? '' : 3}];
    void main() {
      uint at[1] = uint[](gl_LocalInvocationIndex), x, y, total;
      tensorReadARM(${a}, at, x);
      tensorReadARM(${b}, at, y);
      tensorReadARM(${sum}, at, total);
      tensorWriteARM(${sum}, at, total + x + y);
    }`;
}

type Bind = (commandBuffer: VkCommandBuffer, layout: VkPipelineLayout) => void;

function fillSet({ vk, device }: OpenDevice, setLayout: VkDescriptorSetLayout, pTensorViews: VkTensorViewARM[]): Bind {
  const descriptorCount = pTensorViews.length;
  const pPoolSizes = [{ type: TENSOR, descriptorCount } as const];
  const descriptorPool = vk.vkCreateDescriptorPool({ device, pCreateInfo: { maxSets: 1, pPoolSizes } });
  const pDescriptorSets = vk.vkAllocateDescriptorSets({
    device,
    pAllocateInfo: { descriptorPool, pSetLayouts: [setLayout] },
  });
  const pNext = [{ sType: 'VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET_TENSOR_ARM', pTensorViews } as const];
  const pDescriptorWrites = [{ dstSet: pDescriptorSets[0], descriptorType: TENSOR, descriptorCount, pNext } as const];
  vk.vkUpdateDescriptorSets({ device, pDescriptorWrites });
  return (commandBuffer, layout) =>
    vk.vkCmdBindDescriptorSets({ commandBuffer, pipelineBindPoint: COMPUTE, layout, pDescriptorSets });
}

/** The memory stays mapped, as an engine would keep it, so each submission has to look for the host's changes. */
async function fillBuffer(vulkan: OpenDevice, views: VkTensorViewARM[], firstBound: number) {
  const { vk, device, properties } = vulkan;
  const dataSize = Number(properties.tensorDescriptorSize);
  const size = views.length * dataSize;
  const buffer = vk.vkCreateBuffer({
    device,
    pCreateInfo: { size, usage: [RESOURCES, 'VK_BUFFER_USAGE_SHADER_DEVICE_ADDRESS_BIT'] },
  });
  const pNext = [
    { sType: 'VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_FLAGS_INFO', flags: 'VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_BIT' } as const,
  ];
  const allocationSize = vk.vkGetBufferMemoryRequirements({ device, buffer }).size;
  const memory = vk.vkAllocateMemory({ device, pAllocateInfo: { allocationSize, pNext } });
  vk.vkBindBufferMemory({ device, buffer, memory });
  const bytes = await vk.vkMapMemory({ device, memory, size });
  for (const [index, tensorView] of views.entries()) {
    const pDescriptorInfo = {
      type: TENSOR,
      pNext: [{ sType: 'VK_STRUCTURE_TYPE_DESCRIPTOR_GET_TENSOR_INFO_ARM', tensorView }],
    } as const;
    bytes.set(vk.vkGetDescriptorEXT({ device, pDescriptorInfo, dataSize }), index * dataSize);
  }
  const pBindingInfos = [
    { address: vk.vkGetBufferDeviceAddress({ device, pInfo: { buffer } }), usage: RESOURCES } as const,
  ];
  const place = { pBufferIndices: [0], pOffsets: [firstBound * dataSize] };
  const begin = (commandBuffer: VkCommandBuffer) => vk.vkCmdBindDescriptorBuffersEXT({ commandBuffer, pBindingInfos });
  const bind: Bind = (commandBuffer, layout) =>
    vk.vkCmdSetDescriptorBufferOffsetsEXT({ commandBuffer, pipelineBindPoint: COMPUTE, layout, ...place });
  return { begin, bind };
}

async function makePipeline({ vk, device }: OpenDevice, setting: Setting) {
  const inBuffer = setting.through === 'buffer';
  const pBindings = [
    { descriptorType: TENSOR, descriptorCount: setting.isBindless ? setting.count : 3, stageFlags: STAGE } as const,
  ];
  const flags = inBuffer ? 'VK_DESCRIPTOR_SET_LAYOUT_CREATE_DESCRIPTOR_BUFFER_BIT_EXT' : 0;
  const setLayout = vk.vkCreateDescriptorSetLayout({ device, pCreateInfo: { flags, pBindings } });
  const pPushConstantRanges = [{ stageFlags: STAGE, size: 4 } as const];
  const layout = vk.vkCreatePipelineLayout({ device, pCreateInfo: { pSetLayouts: [setLayout], pPushConstantRanges } });
  const module = vk.vkCreateShaderModule({ device, pCreateInfo: { pCode: await compileGlsl(sourceFor(setting)) } });
  const stage = { stage: STAGE, module, pName: 'main' } as const;
  const pCreateInfos = [
    { stage, layout, flags: inBuffer ? 'VK_PIPELINE_CREATE_DESCRIPTOR_BUFFER_BIT_EXT' : 0 } as const,
  ];
  const [pipeline] = vk.vkCreateComputePipelines({ device, pCreateInfos });
  if (!pipeline) throw new Error('No pipeline was made.');
  return { setLayout, layout, pipeline };
}

/** Records, submits and waits for 1,000 small dispatches, each of which binds its descriptors afresh. */
export async function dispatcher(vulkan: OpenDevice, setting: Setting): Promise<Contender> {
  const { vk, device, queue } = vulkan;
  const { name, count, isBindless } = setting;
  const filledWith = (value: number) =>
    uploadTensor(vulkan, {
      format: FORMAT,
      shape: [ELEMENTS],
      bytes: new Uint8Array(new Uint32Array(ELEMENTS).fill(value).buffer),
    });
  const [unused, sum] = [await filledWith(100), await filledWith(0)];
  const inUse = [await filledWith(1), await filledWith(2), sum];
  const viewOf = ({ tensor }: BoundTensor) =>
    vk.vkCreateTensorViewARM({ device, pCreateInfo: { tensor, format: FORMAT } });
  const views = [...Array.from({ length: count - 3 }, () => viewOf(unused)), ...inUse.map(viewOf)];
  const { setLayout, layout, pipeline } = await makePipeline(vulkan, setting);
  const { begin, bind } =
    setting.through === 'buffer'
      ? await fillBuffer(vulkan, views, isBindless ? 0 : count - 3)
      : { begin: undefined, bind: fillSet(vulkan, setLayout, views) };

  const commandPool = vk.vkCreateCommandPool({
    device,
    pCreateInfo: { flags: 'VK_COMMAND_POOL_CREATE_RESET_COMMAND_BUFFER_BIT' },
  });
  const pCommandBuffers = vk.vkAllocateCommandBuffers({
    device,
    pAllocateInfo: { commandPool, commandBufferCount: 1 },
  });
  let runs = 0;
  const run = () => {
    for (const commandBuffer of pCommandBuffers) {
      vk.vkBeginCommandBuffer({ commandBuffer, pBeginInfo: {} });
      begin?.(commandBuffer);
      vk.vkCmdBindPipeline({ commandBuffer, pipelineBindPoint: COMPUTE, pipeline });
      vk.vkCmdPushConstants({ commandBuffer, layout, stageFlags: STAGE, pValues: Uint32Array.of(count - 3) });
      for (let turn = 0; turn < DISPATCHES; turn++) {
        bind(commandBuffer, layout);
        vk.vkCmdDispatch({ commandBuffer, groupCountX: 1, groupCountY: 1, groupCountZ: 1 });
      }
      vk.vkEndCommandBuffer({ commandBuffer });
    }
    vk.vkQueueSubmit({ queue, pSubmits: [{ pCommandBuffers }] });
    runs++;
    return vk.vkQueueWaitIdle({ queue });
  };
  const verify = async () => {
    const totals = new Uint32Array((await downloadTensor(vulkan, sum)).bytes.buffer);
    if (totals.some((total) => total !== 3 * DISPATCHES * runs))
      throw new Error(`${name} left ${totals.join()} after ${runs} runs`);
  };
  return { name, run, verify };
}

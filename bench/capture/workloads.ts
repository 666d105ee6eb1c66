// Whole programs, from opening a device to reading the answer. Each gives a number that shows whether it worked.
import { createBoundTensor, downloadTensor, submitOnce, uploadTensor, type OpenDevice } from '../../src/index.ts';
import { recordCopy } from '../record-copy.ts';

export interface Workload {
  run(gpu: OpenDevice): Promise<number>;
  readonly answer: number;
}

const COMPUTE = 'VK_PIPELINE_BIND_POINT_COMPUTE';
const STAGE = 'VK_SHADER_STAGE_COMPUTE_BIT';
const FORMAT = 'VK_FORMAT_R32_UINT';
const MEMORY_BARRIER = {
  srcStageMask: 'VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT',
  srcAccessMask: 'VK_ACCESS_2_MEMORY_WRITE_BIT',
  dstStageMask: 'VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT',
  dstAccessMask: ['VK_ACCESS_2_MEMORY_READ_BIT', 'VK_ACCESS_2_MEMORY_WRITE_BIT'],
} as const;

/** Adds its push constant to a tensor's first element. */
export const ADD_SHADER = `#version 460
  #extension GL_ARM_tensors : require
  layout(binding = 0) uniform tensorARM<uint, 1> total;
  layout(push_constant) uniform Push { uint amount; };
  void main() { uint v; tensorReadARM(total, uint[](0), v); tensorWriteARM(total, uint[](0), v + amount); }`;

function makePipeline({ vk, device }: OpenDevice, pCode: Uint8Array) {
  const setLayout = vk.vkCreateDescriptorSetLayout({
    device,
    pCreateInfo: {
      flags: 'VK_DESCRIPTOR_SET_LAYOUT_CREATE_PUSH_DESCRIPTOR_BIT',
      pBindings: [{ descriptorType: 'VK_DESCRIPTOR_TYPE_TENSOR_ARM', descriptorCount: 1, stageFlags: STAGE }],
    },
  });
  const pCreateInfo = { pSetLayouts: [setLayout], pPushConstantRanges: [{ stageFlags: STAGE, size: 4 }] } as const;
  const layout = vk.vkCreatePipelineLayout({ device, pCreateInfo });
  const stage = {
    stage: STAGE,
    module: vk.vkCreateShaderModule({ device, pCreateInfo: { pCode } }),
    pName: 'main',
  } as const;
  const [pipeline] = vk.vkCreateComputePipelines({ device, pCreateInfos: [{ stage, layout }] });
  if (!pipeline) throw new Error('There is no pipeline.');
  return { layout, pipeline };
}

/** Three calls for each dispatch: push constants, the dispatch and a barrier. */
export function smallDispatches(code: Uint8Array, count: number): Workload {
  async function run(gpu: OpenDevice): Promise<number> {
    const { vk, device } = gpu;
    const total = createBoundTensor(gpu, { format: FORMAT, shape: [1] });
    const view = vk.vkCreateTensorViewARM({ device, pCreateInfo: { tensor: total.tensor, format: FORMAT } });
    const { layout, pipeline } = makePipeline(gpu, code);
    const pNext = [{ sType: 'VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET_TENSOR_ARM', pTensorViews: [view] }] as const;
    const pDescriptorWrites = [{ descriptorType: 'VK_DESCRIPTOR_TYPE_TENSOR_ARM', descriptorCount: 1, pNext }] as const;
    await submitOnce(gpu, (commandBuffer) => {
      vk.vkCmdBindPipeline({ commandBuffer, pipelineBindPoint: COMPUTE, pipeline });
      vk.vkCmdPushDescriptorSetKHR({ commandBuffer, pipelineBindPoint: COMPUTE, layout, pDescriptorWrites });
      for (let amount = 1; amount <= count; amount++) {
        vk.vkCmdPushConstants({ commandBuffer, layout, stageFlags: STAGE, pValues: Uint32Array.of(amount) });
        vk.vkCmdDispatch({ commandBuffer, groupCountX: 1, groupCountY: 1, groupCountZ: 1 });
        vk.vkCmdPipelineBarrier2({ commandBuffer, pDependencyInfo: { pMemoryBarriers: [MEMORY_BARRIER] } });
      }
    });
    return new Uint32Array((await downloadTensor(gpu, total)).bytes.buffer)[0] ?? 0;
  }
  return { run, answer: (count * (count + 1)) / 2 };
}

/** Six calls for each tensor, and nothing for the GPU to hide the recorder's time behind. */
export function objectChurn(count: number): Workload {
  function run({ vk, device }: OpenDevice): Promise<number> {
    const memory = vk.vkAllocateMemory({ device, pAllocateInfo: { allocationSize: 4096 } });
    let bytes = 0;
    for (let index = 0; index < count; index++) {
      const pDescription = {
        tiling: 'VK_TENSOR_TILING_LINEAR_ARM',
        format: FORMAT,
        pDimensions: [4, 64],
        usage: 'VK_TENSOR_USAGE_SHADER_BIT_ARM',
      } as const;
      const tensor = vk.vkCreateTensorARM({ device, pCreateInfo: { pDescription } });
      bytes += Number(vk.vkGetTensorMemoryRequirementsARM({ device, pInfo: { tensor } }).memoryRequirements.size);
      vk.vkBindTensorMemoryARM({ device, pBindInfos: [{ tensor, memory }] });
      const tensorView = vk.vkCreateTensorViewARM({ device, pCreateInfo: { tensor, format: FORMAT } });
      vk.vkDestroyTensorViewARM({ device, tensorView });
      vk.vkDestroyTensorARM({ device, tensor });
    }
    return Promise.resolve(bytes);
  }
  return { run, answer: count * 1024 };
}

/** Uploads noise, copies it once on the GPU, and downloads it: the least work that so many bytes can come with. */
export function roundTrip(size: number): Workload {
  const words = new Uint32Array(size / 4).map(() => Math.random() * 2 ** 32);
  const layout = { format: FORMAT, shape: [words.length / 1024, 1024] } as const;
  async function run(gpu: OpenDevice): Promise<number> {
    const source = await uploadTensor(gpu, { ...layout, bytes: words });
    const target = createBoundTensor(gpu, layout);
    await recordCopy(gpu, source.tensor, target.tensor).submit();
    return new Uint32Array((await downloadTensor(gpu, target)).bytes.buffer).at(-1) ?? 0;
  }
  return { run, answer: words.at(-1) ?? 0 };
}

import type { TensorData } from '../../src/formats/tensor-data.ts';
import { withMapping } from '../../src/helpers/transfer.ts';
import { downloadTensor, uploadTensor, type BoundTensor, type OpenDevice } from '../../src/index.ts';
import { checkBytes } from '../bytes.ts';
import type { Contender } from '../job.ts';

/** Dispatches of one shader. Its tensors are bindings 0 and up, and it writes the last. */
export interface ShaderTask {
  readonly tensors: readonly TensorData[];
  readonly expected: Uint8Array;
  readonly groups: readonly [x: number, y: number, z: number];
  /** How many times it is dispatched, with a barrier after each. */
  readonly repeats: number;
}

const COMPUTE_STAGE = 'VK_SHADER_STAGE_COMPUTE_BIT';
const COMPUTE = 'VK_PIPELINE_BIND_POINT_COMPUTE';
const TENSOR = 'VK_DESCRIPTOR_TYPE_TENSOR_ARM';
const AFTER_DISPATCH = {
  srcStageMask: 'VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT',
  srcAccessMask: 'VK_ACCESS_2_MEMORY_WRITE_BIT',
  dstStageMask: ['VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT', 'VK_PIPELINE_STAGE_2_HOST_BIT'],
  dstAccessMask: ['VK_ACCESS_2_MEMORY_READ_BIT', 'VK_ACCESS_2_MEMORY_WRITE_BIT'],
} as const;

function last<T>(list: readonly T[]): T {
  const item = list.at(-1);
  if (item === undefined) throw new Error('The list is empty.');
  return item;
}

function createPipeline({ vk, device }: OpenDevice, pCode: Uint8Array, tensors: readonly BoundTensor[]) {
  const pBindings = tensors.map(
    (_, binding) => ({ binding, descriptorType: TENSOR, descriptorCount: 1, stageFlags: COMPUTE_STAGE }) as const,
  );
  const pSetLayouts = [vk.vkCreateDescriptorSetLayout({ device, pCreateInfo: { pBindings } })];
  const layout = vk.vkCreatePipelineLayout({ device, pCreateInfo: { pSetLayouts } });
  const module = vk.vkCreateShaderModule({ device, pCreateInfo: { pCode } });
  const stage = { stage: COMPUTE_STAGE, module, pName: 'main' } as const;
  const pipeline = last(vk.vkCreateComputePipelines({ device, pCreateInfos: [{ stage, layout }] }));

  const pPoolSizes = [{ type: TENSOR, descriptorCount: tensors.length } as const];
  const descriptorPool = vk.vkCreateDescriptorPool({ device, pCreateInfo: { maxSets: 1, pPoolSizes } });
  const dstSet = last(vk.vkAllocateDescriptorSets({ device, pAllocateInfo: { descriptorPool, pSetLayouts } }));
  const pDescriptorWrites = tensors.map(({ tensor, format }, dstBinding) => {
    const pTensorViews = [vk.vkCreateTensorViewARM({ device, pCreateInfo: { tensor, format } })];
    const pNext = [{ sType: 'VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET_TENSOR_ARM', pTensorViews } as const];
    return { dstSet, dstBinding, descriptorType: TENSOR, descriptorCount: 1, pNext } as const;
  });
  vk.vkUpdateDescriptorSets({ device, pDescriptorWrites });
  return { pipeline, layout, pDescriptorSets: [dstSet] };
}

/** The SPIR-V through the public API, with every check on. Each run records its commands afresh, as WebGPU must. */
export async function throughLibrary(vulkan: OpenDevice, pCode: Uint8Array, task: ShaderTask): Promise<Contender> {
  const { vk, device, queue } = vulkan;
  const tensors: BoundTensor[] = [];
  for (const data of task.tensors) tensors.push(await uploadTensor(vulkan, data));
  const { pipeline, layout, pDescriptorSets } = createPipeline(vulkan, pCode, tensors);

  const commandPool = vk.vkCreateCommandPool({ device, pCreateInfo: { queueFamilyIndex: 0 } });
  const commandBuffer = last(
    vk.vkAllocateCommandBuffers({ device, pAllocateInfo: { commandPool, commandBufferCount: 1 } }),
  );
  const [groupCountX, groupCountY, groupCountZ] = task.groups;
  const record = () => {
    vk.vkResetCommandPool({ device, commandPool });
    vk.vkBeginCommandBuffer({ commandBuffer, pBeginInfo: {} });
    vk.vkCmdBindPipeline({ commandBuffer, pipelineBindPoint: COMPUTE, pipeline });
    vk.vkCmdBindDescriptorSets({ commandBuffer, pipelineBindPoint: COMPUTE, layout, pDescriptorSets });
    for (let turn = 0; turn < task.repeats; turn++) {
      vk.vkCmdDispatch({ commandBuffer, groupCountX, groupCountY, groupCountZ });
      vk.vkCmdPipelineBarrier2({ commandBuffer, pDependencyInfo: { pMemoryBarriers: [AFTER_DISPATCH] } });
    }
    vk.vkEndCommandBuffer({ commandBuffer });
  };

  const name = 'tensorglass';
  const run = () => {
    record();
    vk.vkQueueSubmit({ queue, pSubmits: [{ pCommandBuffers: [commandBuffer] }] });
    return vk.vkQueueWaitIdle({ queue });
  };
  const verify = async () => {
    await withMapping(vulkan, last(tensors), (bytes) => bytes.set(last(task.tensors).bytes));
    await run();
    checkBytes(name, (await downloadTensor(vulkan, last(tensors))).bytes, task.expected);
  };
  return { name, run, verify };
}

/** Raw WebGPU that knows the shapes and checks nothing. The pipeline and the bind group are made ahead, untimed. */
export function byHand(device: GPUDevice, name: string, code: string, task: ShaderTask): Contender {
  const { STORAGE, COPY_SRC, COPY_DST, MAP_READ } = GPUBufferUsage;
  const buffers = task.tensors.map(({ bytes }) => {
    const buffer = device.createBuffer({ size: bytes.length, usage: STORAGE | COPY_SRC | COPY_DST });
    device.queue.writeBuffer(buffer, 0, bytes.slice());
    return buffer;
  });
  const pipeline = device.createComputePipeline({
    layout: 'auto',
    compute: { module: device.createShaderModule({ code }) },
  });
  const entries = buffers.map((buffer, binding) => ({ binding, resource: { buffer } }));
  const bindGroup = device.createBindGroup({ layout: pipeline.getBindGroupLayout(0), entries });
  const submit = (after?: (encoder: GPUCommandEncoder) => void) => {
    const encoder = device.createCommandEncoder();
    const pass = encoder.beginComputePass();
    pass.setPipeline(pipeline);
    pass.setBindGroup(0, bindGroup);
    for (let turn = 0; turn < task.repeats; turn++) pass.dispatchWorkgroups(...task.groups);
    pass.end();
    after?.(encoder);
    device.queue.submit([encoder.finish()]);
    return device.queue.onSubmittedWorkDone();
  };

  const verify = async () => {
    const result = last(buffers);
    const readback = device.createBuffer({ size: result.size, usage: MAP_READ | COPY_DST });
    device.queue.writeBuffer(result, 0, last(task.tensors).bytes.slice());
    await submit((encoder) => encoder.copyBufferToBuffer(result, 0, readback, 0, result.size));
    await readback.mapAsync(GPUMapMode.READ);
    checkBytes(name, new Uint8Array(readback.getMappedRange()), task.expected);
    readback.destroy();
  };
  return { name, run: () => submit(), verify };
}

// The Vulkan side's work on a frame, in public calls alone.
import {
  compileGlsl,
  submitOnce,
  type OpenDevice,
  type VkCommandBuffer,
  type VkImage,
  type VkPipeline,
  type VkPipelineLayout,
} from '../../src/index.ts';
import source from './filter.comp?raw';
import { mirrorOf, type FrameLayout, type Plane } from './pixels.ts';
import { FILTERS, type Filter } from './settings.ts';

const GROUP_SIDE = 8;
const COMPUTE = 'VK_SHADER_STAGE_COMPUTE_BIT';
const TENSOR = 'VK_DESCRIPTOR_TYPE_TENSOR_ARM';
const GENERAL = 'VK_IMAGE_LAYOUT_GENERAL';
const EXTERNAL = 'VK_QUEUE_FAMILY_EXTERNAL';
const PLANE_ASPECTS = [
  'VK_IMAGE_ASPECT_PLANE_0_BIT',
  'VK_IMAGE_ASPECT_PLANE_1_BIT',
  'VK_IMAGE_ASPECT_PLANE_2_BIT',
] as const;
const EVERYTHING = {
  srcStageMask: 'VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT',
  srcAccessMask: 'VK_ACCESS_2_MEMORY_WRITE_BIT',
  dstStageMask: 'VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT',
  dstAccessMask: ['VK_ACCESS_2_MEMORY_READ_BIT', 'VK_ACCESS_2_MEMORY_WRITE_BIT'],
} as const;

/** Takes what undoes a step. They are run in reverse. */
export type Defer = (undo: () => unknown) => void;

export interface FilterPipeline {
  readonly pipeline: VkPipeline;
  readonly layout: VkPipelineLayout;
}

export async function createFilterPipeline({ vk, device }: OpenDevice): Promise<FilterPipeline> {
  const pBindings = [0, 1].map(
    (binding) => ({ binding, descriptorType: TENSOR, descriptorCount: 1, stageFlags: COMPUTE }) as const,
  );
  const setLayout = vk.vkCreateDescriptorSetLayout({
    device,
    pCreateInfo: { flags: 'VK_DESCRIPTOR_SET_LAYOUT_CREATE_PUSH_DESCRIPTOR_BIT', pBindings },
  });
  const layout = vk.vkCreatePipelineLayout({
    device,
    pCreateInfo: { pSetLayouts: [setLayout], pPushConstantRanges: [{ stageFlags: COMPUTE, size: 12 }] },
  });
  const module = vk.vkCreateShaderModule({ device, pCreateInfo: { pCode: await compileGlsl(source) } });
  const [pipeline] = vk.vkCreateComputePipelines({
    device,
    pCreateInfos: [{ layout, stage: { stage: COMPUTE, module, pName: 'main' } }],
  });
  if (!pipeline) throw new Error('The filter has no pipeline.');
  return { pipeline, layout };
}

/** An imported image's memory is dedicated to it. So a plane reaches a tensor by a copy, to a buffer that aliases one. */
function createStage({ vk, device }: OpenDevice, { rows, columns, channels }: Plane, defer: Defer) {
  const format = 'VK_FORMAT_R8_UINT';
  const tensor = vk.vkCreateTensorARM({
    device,
    pCreateInfo: {
      pDescription: {
        tiling: 'VK_TENSOR_TILING_LINEAR_ARM',
        format,
        pDimensions: [rows, columns, channels],
        usage: 'VK_TENSOR_USAGE_SHADER_BIT_ARM',
      },
    },
  });
  defer(() => vk.vkDestroyTensorARM({ device, tensor }));
  const { size } = vk.vkGetTensorMemoryRequirementsARM({ device, pInfo: { tensor } }).memoryRequirements;
  const usage = ['VK_BUFFER_USAGE_TRANSFER_SRC_BIT', 'VK_BUFFER_USAGE_TRANSFER_DST_BIT'] as const;
  const buffer = vk.vkCreateBuffer({ device, pCreateInfo: { size, usage } });
  defer(() => vk.vkDestroyBuffer({ device, buffer }));
  const allocationSize = vk.vkGetBufferMemoryRequirements({ device, buffer }).size;
  const memory = vk.vkAllocateMemory({ device, pAllocateInfo: { allocationSize } });
  defer(() => vk.vkFreeMemory({ device, memory }));
  vk.vkBindBufferMemory({ device, buffer, memory });
  vk.vkBindTensorMemoryARM({ device, pBindInfos: [{ tensor, memory }] });
  const tensorView = vk.vkCreateTensorViewARM({ device, pCreateInfo: { tensor, format } });
  defer(() => vk.vkDestroyTensorViewARM({ device, tensorView }));
  return { buffer, tensorView };
}

/** Gives a function that filters an image with this layout, in place. */
export function createPlaneFilter(
  gpu: OpenDevice,
  { pipeline, layout }: FilterPipeline,
  frame: FrameLayout,
  defer: Defer,
) {
  const { vk } = gpu;
  const { planes } = frame;
  const pipelineBindPoint = 'VK_PIPELINE_BIND_POINT_COMPUTE';
  const jobs = planes.map((plane, index) => {
    const aspectMask = planes.length > 1 ? PLANE_ASPECTS.slice(index, index + 1) : 'VK_IMAGE_ASPECT_COLOR_BIT';
    const imageExtent = { width: plane.columns, height: plane.rows, depth: 1 };
    const pRegions = [{ imageSubresource: { aspectMask, layerCount: 1 }, imageExtent }] as const;
    return {
      plane,
      constants: [Number(index > 0), mirrorOf(frame, index)],
      pRegions,
      input: createStage(gpu, plane, defer),
      output: createStage(gpu, plane, defer),
    };
  });

  function dispatch(
    commandBuffer: VkCommandBuffer,
    { plane, constants, input, output }: (typeof jobs)[number],
    filter: Filter,
  ) {
    const pDescriptorWrites = [input, output].map(
      ({ tensorView }, dstBinding) =>
        ({
          dstBinding,
          descriptorType: TENSOR,
          descriptorCount: 1,
          pNext: [{ sType: 'VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET_TENSOR_ARM', pTensorViews: [tensorView] }],
        }) as const,
    );
    vk.vkCmdPushDescriptorSetKHR({ commandBuffer, pipelineBindPoint, layout, pDescriptorWrites });
    const pValues = Uint32Array.of(FILTERS.indexOf(filter), ...constants);
    vk.vkCmdPushConstants({ commandBuffer, layout, stageFlags: COMPUTE, pValues });
    const [groupCountX, groupCountY] = [plane.columns, plane.rows].map((length) => Math.ceil(length / GROUP_SIDE));
    vk.vkCmdDispatch({ commandBuffer, groupCountX, groupCountY, groupCountZ: 1 });
  }

  return (image: VkImage, filter: Filter) =>
    submitOnce(gpu, (commandBuffer) => {
      const barrier = () =>
        vk.vkCmdPipelineBarrier2({ commandBuffer, pDependencyInfo: { pMemoryBarriers: [EVERYTHING] } });
      const handOver = (srcQueueFamilyIndex: 0 | typeof EXTERNAL, dstQueueFamilyIndex: 0 | typeof EXTERNAL) => {
        const subresourceRange = { aspectMask: 'VK_IMAGE_ASPECT_COLOR_BIT', levelCount: 1, layerCount: 1 } as const;
        const transfer = {
          image,
          subresourceRange,
          oldLayout: GENERAL,
          newLayout: GENERAL,
          srcQueueFamilyIndex,
          dstQueueFamilyIndex,
        } as const;
        vk.vkCmdPipelineBarrier2({
          commandBuffer,
          pDependencyInfo: { pImageMemoryBarriers: [{ ...EVERYTHING, ...transfer }] },
        });
      };
      handOver(EXTERNAL, 0);
      for (const { input, pRegions } of jobs)
        vk.vkCmdCopyImageToBuffer({
          commandBuffer,
          srcImage: image,
          srcImageLayout: GENERAL,
          dstBuffer: input.buffer,
          pRegions,
        });
      barrier();
      vk.vkCmdBindPipeline({ commandBuffer, pipelineBindPoint, pipeline });
      for (const job of jobs) dispatch(commandBuffer, job, filter);
      barrier();
      for (const { output, pRegions } of jobs)
        vk.vkCmdCopyBufferToImage({
          commandBuffer,
          srcBuffer: output.buffer,
          dstImage: image,
          dstImageLayout: GENERAL,
          pRegions,
        });
      handOver(0, EXTERNAL);
    });
}

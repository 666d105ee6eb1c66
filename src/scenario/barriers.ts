import { submitOnce } from '../helpers/submit-once.ts';
import type { VkCommandBuffer } from '../registry/generated/names.ts';
import { COLOR, GENERAL, TENSOR_ALIASING } from './image-object.ts';
import { objectOf, type Run } from './run.ts';
import type { Entry } from './scenario.ts';

// The device has no graph or graphics stages, so those are widened to all stages and to any access.
const ALL_STAGES = 'VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT';
const STAGES = {
  compute: 'VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT',
  all: ALL_STAGES,
  graph: ALL_STAGES,
  graphics: ALL_STAGES,
} as const;
const ACCESSES = {
  compute_shader_read: 'VK_ACCESS_2_SHADER_READ_BIT',
  compute_shader_write: 'VK_ACCESS_2_SHADER_WRITE_BIT',
  memory_read: 'VK_ACCESS_2_MEMORY_READ_BIT',
  memory_write: 'VK_ACCESS_2_MEMORY_WRITE_BIT',
  graph_read: 'VK_ACCESS_2_MEMORY_READ_BIT',
  graph_write: 'VK_ACCESS_2_MEMORY_WRITE_BIT',
} as const;
const LAYOUTS = { general: GENERAL, tensor_aliasing: TENSOR_ALIASING, undefined: 'VK_IMAGE_LAYOUT_UNDEFINED' } as const;
const ONE_QUEUE = {
  srcQueueFamilyIndex: 'VK_QUEUE_FAMILY_IGNORED',
  dstQueueFamilyIndex: 'VK_QUEUE_FAMILY_IGNORED',
} as const;

const scopesOf = (barrier: Omit<Entry<'memory_barrier'>, 'kind'>) => ({
  srcStageMask: barrier.src_stage.map((stage) => STAGES[stage]),
  dstStageMask: barrier.dst_stage.map((stage) => STAGES[stage]),
  srcAccessMask: ACCESSES[barrier.src_access],
  dstAccessMask: ACCESSES[barrier.dst_access],
});

function bufferBarrier(run: Run, uid: string) {
  const barrier = run.scenario.resource<'buffer_barrier'>(uid);
  const { buffer } = objectOf<'buffer'>(run, barrier.buffer_resource);
  return { ...scopesOf(barrier), ...ONE_QUEUE, buffer, offset: barrier.offset, size: barrier.size };
}

function tensorBarrier(run: Run, uid: string) {
  const barrier = run.scenario.resource<'tensor_barrier'>(uid);
  return { ...scopesOf(barrier), ...ONE_QUEUE, tensor: objectOf<'tensor'>(run, barrier.tensor_resource).tensor };
}

/** Also notes the layout that it leaves. */
function imageBarrier(run: Run, uid: string) {
  const barrier = run.scenario.resource<'image_barrier'>(uid);
  const { image, layouts } = objectOf<'image'>(run, barrier.image_resource);
  const range = barrier.subresource_range;
  const [oldLayout, newLayout] = [LAYOUTS[barrier.old_layout], LAYOUTS[barrier.new_layout]];
  layouts.fill(newLayout, range.base_mip_level, range.base_mip_level + range.level_count);
  const subresourceRange = {
    aspectMask: COLOR,
    baseMipLevel: range.base_mip_level,
    levelCount: range.level_count,
    baseArrayLayer: range.base_array_layer,
    layerCount: range.layer_count,
  } as const;
  return { ...scopesOf(barrier), ...ONE_QUEUE, image, oldLayout, newLayout, subresourceRange };
}

export function recordBarriers(run: Run, command: Entry<'dispatch_barrier'>, commandBuffer: VkCommandBuffer): void {
  const pTensorMemoryBarriers = command.tensor_barrier_refs.map((uid) => tensorBarrier(run, uid));
  const tensors = { sType: 'VK_STRUCTURE_TYPE_TENSOR_DEPENDENCY_INFO_ARM', pTensorMemoryBarriers } as const;
  run.gpu.vk.vkCmdPipelineBarrier2({
    commandBuffer,
    pDependencyInfo: {
      pNext: pTensorMemoryBarriers.length > 0 ? [tensors] : null,
      pMemoryBarriers: command.memory_barrier_refs.map((uid) => scopesOf(run.scenario.resource<'memory_barrier'>(uid))),
      pBufferMemoryBarriers: command.buffer_barrier_refs.map((uid) => bufferBarrier(run, uid)),
      pImageMemoryBarriers: command.image_barrier_refs.map((uid) => imageBarrier(run, uid)),
    },
  });
}

/** Finds the images that the scenario steers, and starts each in the layout that its first barrier takes it from. */
export async function enterFirstLayouts(run: Run): Promise<void> {
  for (const command of run.scenario.commands) {
    for (const uid of command.kind === 'dispatch_barrier' ? command.image_barrier_refs : []) {
      const barrier = run.blame(run.scenario.resource<'image_barrier'>(uid));
      const image = objectOf<'image'>(run, barrier.image_resource);
      if (run.steered.has(image)) continue;
      run.steered.add(image);
      const layout = barrier.old_layout === 'tensor_aliasing' ? TENSOR_ALIASING : GENERAL;
      if (image.layouts[0] !== layout) await submitOnce(run.gpu, (commandBuffer) => image.enter(commandBuffer, layout));
    }
  }
}

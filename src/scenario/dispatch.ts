import { recordFullBarrier } from '../helpers/transfer.ts';
import type { VkWriteDescriptorSet } from '../registry/generated/inputs.ts';
import type { VkCommandBuffer, VkDescriptorPool, VkDescriptorType } from '../registry/generated/names.ts';
import { GENERAL, TENSOR_ALIASING } from './image-object.ts';
import { nameObject } from './name-object.ts';
import { COMPUTE_STAGE, type Pipeline, type Pipelines } from './pipelines.ts';
import { objectOf, type Run } from './run.ts';
import type { Entry } from './scenario.ts';

type Dispatch = Entry<'dispatch_compute'>;
type Binding = Dispatch['bindings'][number];

const COMPUTE = 'VK_PIPELINE_BIND_POINT_COMPUTE';
const SAMPLED = 'VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER';

function descriptorTypeOf(run: Run, { resource_ref, descriptor_type }: Binding): VkDescriptorType {
  const object = objectOf(run, resource_ref);
  if (object.kind === 'buffer') return 'VK_DESCRIPTOR_TYPE_STORAGE_BUFFER';
  if (object.kind === 'tensor') return 'VK_DESCRIPTOR_TYPE_TENSOR_ARM';
  const storage = 'VK_DESCRIPTOR_TYPE_STORAGE_IMAGE';
  return object.isSampled && descriptor_type !== storage ? SAMPLED : storage;
}

function descriptorOf(run: Run, binding: Binding): VkWriteDescriptorSet {
  const { gpu } = run;
  const object = objectOf(run, binding.resource_ref);
  if (object.kind === 'buffer') return { pBufferInfo: [{ buffer: object.buffer, range: 'VK_WHOLE_SIZE' }] };
  if (object.kind === 'image')
    return { pImageInfo: [object.descriptor(binding.lod, descriptorTypeOf(run, binding) === SAMPLED)] };
  const { tensor, resource } = object;
  object.view ??= nameObject(
    gpu,
    'TENSOR_VIEW_ARM',
    gpu.vk.vkCreateTensorViewARM({ device: gpu.device, pCreateInfo: { tensor, format: resource.format } }),
    resource.uid,
  );
  return { pNext: [{ sType: 'VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET_TENSOR_ARM', pTensorViews: [object.view] }] };
}

export function pipelineOf(run: Run, pipelines: Pipelines, { shader_ref, bindings }: Dispatch): Pipeline {
  const slots = bindings.map((binding) => ({
    set: binding.set,
    binding: binding.id,
    descriptorType: descriptorTypeOf(run, binding),
  }));
  return pipelines.for(run.scenario.resource<'shader'>(shader_ref), slots);
}

function bindSets(run: Run, { bindings }: Dispatch, { layout, pSetLayouts }: Pipeline, commandBuffer: VkCommandBuffer) {
  const { vk, device } = run.gpu;
  const pPoolSizes = bindings.map((binding) => ({ type: descriptorTypeOf(run, binding), descriptorCount: 1 }));
  const descriptorPool = vk.vkCreateDescriptorPool({
    device,
    pCreateInfo: { maxSets: pSetLayouts.length, pPoolSizes },
  });
  const pDescriptorSets = vk.vkAllocateDescriptorSets({ device, pAllocateInfo: { descriptorPool, pSetLayouts } });
  const pDescriptorWrites = bindings.map((binding) => ({
    ...descriptorOf(run, binding),
    dstSet: pDescriptorSets[binding.set],
    dstBinding: binding.id,
    descriptorCount: 1,
    descriptorType: descriptorTypeOf(run, binding),
  }));
  vk.vkUpdateDescriptorSets({ device, pDescriptorWrites });
  vk.vkCmdBindDescriptorSets({ commandBuffer, pipelineBindPoint: COMPUTE, layout, pDescriptorSets });
  return descriptorPool;
}

/** An image that is bound along with a tensor that aliases it gets the layout of its descriptor. */
function enterLayouts(run: Run, { bindings }: Dispatch, commandBuffer: VkCommandBuffer): void {
  const objects = bindings.map(({ resource_ref }) => objectOf(run, resource_ref));
  const layouts = new Map([
    ...objects
      .flatMap((object) => ('aliases' in object ? object.aliases : []))
      .map((image) => [image, TENSOR_ALIASING] as const),
    ...objects.filter((object) => object.kind === 'image').map((image) => [image, GENERAL] as const),
  ]);
  for (const [image, layout] of layouts) if (!run.steered.has(image)) image.enter(commandBuffer, layout);
}

/** Gives the pool of its descriptor sets, to be destroyed once it has run. */
export function recordDispatch(
  run: Run,
  pipelines: Pipelines,
  command: Dispatch,
  commandBuffer: VkCommandBuffer,
): VkDescriptorPool | undefined {
  const { gpu, scenario, inputs } = run;
  const { vk } = gpu;
  const made = pipelineOf(run, pipelines, command);
  enterLayouts(run, command, commandBuffer);
  vk.vkCmdBindPipeline({ commandBuffer, pipelineBindPoint: COMPUTE, pipeline: made.pipeline });
  const pool = command.bindings.length > 0 ? bindSets(run, command, made, commandBuffer) : undefined;
  const pValues = command.push_data_ref ? inputs.bytes.get(scenario.resource(command.push_data_ref)) : undefined;
  if (pValues?.length && scenario.resource<'shader'>(command.shader_ref).push_constants_size > 0)
    vk.vkCmdPushConstants({ commandBuffer, layout: made.layout, stageFlags: COMPUTE_STAGE, pValues });
  const [groupCountX = 1, groupCountY = 1, groupCountZ = 1] = command.rangeND;
  vk.vkCmdDispatch({ commandBuffer, groupCountX, groupCountY, groupCountZ });
  if (command.implicit_barrier) recordFullBarrier(gpu, commandBuffer);
  return pool;
}

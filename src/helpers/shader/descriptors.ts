import { packedSize, type TensorData } from '../../formats/tensor-data.ts';
import type { VkWriteDescriptorSet } from '../../registry/generated/inputs.ts';
import type { VkDescriptorSet, VkDescriptorSetLayout, VkDescriptorType } from '../../registry/generated/names.ts';
import type { Resource } from '../../spirv/reflection.ts';
import { allocateFor, createBoundTensor, destroyBoundTensor } from '../bound-tensor.ts';
import type { OpenDevice } from '../open-device.ts';
import { withMapping } from '../transfer.ts';
import type { Slot } from './slots.ts';

/** Takes a way to destroy what was just made. */
export type OnCleanUp = (destroy: () => void) => void;

const DESCRIPTOR_TYPES: Record<Resource['type']['kind'], VkDescriptorType> = {
  tensor: 'VK_DESCRIPTOR_TYPE_TENSOR_ARM',
  'uniform-buffer': 'VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER',
  'storage-buffer': 'VK_DESCRIPTOR_TYPE_STORAGE_BUFFER',
};

function createTensorFor(gpu: OpenDevice, slot: Slot, onCleanUp: OnCleanUp) {
  const { vk, device } = gpu;
  const bound = createBoundTensor(gpu, slot);
  onCleanUp(() => destroyBoundTensor(gpu, bound));
  const tensorView = vk.vkCreateTensorViewARM({ device, pCreateInfo: { tensor: bound.tensor, format: slot.format } });
  onCleanUp(() => vk.vkDestroyTensorViewARM({ device, tensorView }));
  const link = { sType: 'VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET_TENSOR_ARM', pTensorViews: [tensorView] } as const;
  return { memory: bound.memory, source: { pNext: [link] } };
}

function createBufferFor(gpu: OpenDevice, { format, shape }: Slot, onCleanUp: OnCleanUp) {
  const { vk, device } = gpu;
  const usage = ['VK_BUFFER_USAGE_STORAGE_BUFFER_BIT', 'VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT'] as const;
  const buffer = vk.vkCreateBuffer({ device, pCreateInfo: { size: packedSize(format, shape), usage } });
  onCleanUp(() => vk.vkDestroyBuffer({ device, buffer }));
  const memory = allocateFor(gpu, vk.vkGetBufferMemoryRequirements({ device, buffer }));
  onCleanUp(() => vk.vkFreeMemory({ device, memory }));
  vk.vkBindBufferMemory({ device, buffer, memory });
  return { memory, source: { pBufferInfo: [{ buffer, range: 'VK_WHOLE_SIZE' }] } } as const;
}

/** Makes a slot's tensor or buffer, fills it, and writes its descriptor. Gives a way to read it back. */
export async function bindSlot(gpu: OpenDevice, slot: Slot, dstSet: VkDescriptorSet | undefined, onCleanUp: OnCleanUp) {
  const { resource, element, format, shape, bytes } = slot;
  const { memory, source } = (resource.type.kind === 'tensor' ? createTensorFor : createBufferFor)(
    gpu,
    slot,
    onCleanUp,
  );
  const write: VkWriteDescriptorSet = {
    ...source,
    dstSet,
    dstBinding: resource.binding,
    dstArrayElement: element,
    descriptorCount: 1,
    descriptorType: DESCRIPTOR_TYPES[resource.type.kind],
  };
  gpu.vk.vkUpdateDescriptorSets({ device: gpu.device, pDescriptorWrites: [write] });
  const mappable = { memory, format, shape };
  await withMapping(gpu, mappable, (mapped) => (bytes ? mapped.set(bytes) : void mapped.fill(0)));
  return (): Promise<TensorData> =>
    withMapping(gpu, mappable, (mapped) => ({ format, shape: [...shape], bytes: mapped.slice() }));
}

/** One layout for each set number up to the highest in use. */
export function createSetLayouts(
  { vk, device, properties }: OpenDevice,
  slots: readonly Slot[],
  onCleanUp: OnCleanUp,
): VkDescriptorSetLayout[] {
  const highestSet = slots.reduce((highest, { resource }) => Math.max(highest, resource.set), -1);
  // One too many is enough for vkCreatePipelineLayout to name the limit.
  const length = Math.min(highestSet, properties.maxBoundDescriptorSets) + 1;
  return Array.from({ length }, (_, set) => {
    const bindings = new Map<number, { binding: number; descriptorType: VkDescriptorType; descriptorCount: number }>();
    for (const { resource, element } of slots.filter((slot) => slot.resource.set === set)) {
      const { binding, type } = resource;
      const descriptorCount = Math.max(element + 1, bindings.get(binding)?.descriptorCount ?? 0);
      bindings.set(binding, { binding, descriptorType: DESCRIPTOR_TYPES[type.kind], descriptorCount });
    }
    const descriptorSetLayout = vk.vkCreateDescriptorSetLayout({
      device,
      pCreateInfo: {
        // Such layouts count against the larger limits, and need no feature.
        flags: 'VK_DESCRIPTOR_SET_LAYOUT_CREATE_UPDATE_AFTER_BIND_POOL_BIT',
        pBindings: [...bindings.values()].map((binding) => ({ ...binding, stageFlags: 'VK_SHADER_STAGE_COMPUTE_BIT' })),
      },
    });
    onCleanUp(() => vk.vkDestroyDescriptorSetLayout({ device, descriptorSetLayout }));
    return descriptorSetLayout;
  });
}

export function allocateSets(
  { vk, device }: OpenDevice,
  pSetLayouts: readonly VkDescriptorSetLayout[],
  slots: readonly Slot[],
  onCleanUp: OnCleanUp,
) {
  if (pSetLayouts.length === 0) return [];
  const pPoolSizes = slots.map(({ resource }) => ({ type: DESCRIPTOR_TYPES[resource.type.kind], descriptorCount: 1 }));
  const descriptorPool = vk.vkCreateDescriptorPool({
    device,
    pCreateInfo: { flags: 'VK_DESCRIPTOR_POOL_CREATE_UPDATE_AFTER_BIND_BIT', maxSets: pSetLayouts.length, pPoolSizes },
  });
  onCleanUp(() => vk.vkDestroyDescriptorPool({ device, descriptorPool }));
  return vk.vkAllocateDescriptorSets({ device, pAllocateInfo: { descriptorPool, pSetLayouts } });
}

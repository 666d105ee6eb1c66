import { isPicture } from '../../formats/png.ts';
import { packedSize, type TensorData } from '../../formats/tensor-data.ts';
import type { VkWriteDescriptorSet } from '../../registry/generated/inputs.ts';
import type {
  VkDescriptorSet,
  VkDescriptorSetLayout,
  VkDescriptorType,
  VkSampler,
} from '../../registry/generated/names.ts';
import type { Resource } from '../../spirv/reflection.ts';
import { createBoundTensor, destroyBoundTensor } from '../bound-tensor.ts';
import type { OpenDevice } from '../open-device.ts';
import { withMapping } from '../transfer.ts';
import { createBoundBuffer, createImageFor, createTexelBufferFor } from './images.ts';
import { convertPicture } from './pictures.ts';
import type { Slot } from './slots.ts';
import { hasTexels } from './texels.ts';

/** Takes a way to destroy what was just made. */
export type OnCleanUp = (destroy: () => void) => void;

/** One descriptor of a variable. */
export type Place = Pick<Slot, 'resource' | 'element'>;

const DESCRIPTOR_TYPES: Record<Resource['type']['kind'], VkDescriptorType> = {
  tensor: 'VK_DESCRIPTOR_TYPE_TENSOR_ARM',
  'uniform-buffer': 'VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER',
  'storage-buffer': 'VK_DESCRIPTOR_TYPE_STORAGE_BUFFER',
  'storage-image': 'VK_DESCRIPTOR_TYPE_STORAGE_IMAGE',
  'sampled-image': 'VK_DESCRIPTOR_TYPE_SAMPLED_IMAGE',
  'combined-image-sampler': 'VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER',
  'storage-texel-buffer': 'VK_DESCRIPTOR_TYPE_STORAGE_TEXEL_BUFFER',
  'uniform-texel-buffer': 'VK_DESCRIPTOR_TYPE_UNIFORM_TEXEL_BUFFER',
  sampler: 'VK_DESCRIPTOR_TYPE_SAMPLER',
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
  const usage = ['VK_BUFFER_USAGE_STORAGE_BUFFER_BIT', 'VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT'] as const;
  const { buffer, memory } = createBoundBuffer(gpu, packedSize(format, shape), usage, onCleanUp);
  return { memory, source: { pBufferInfo: [{ buffer, range: 'VK_WHOLE_SIZE' }] } } as const;
}

/** Makes a slot's object and fills it. Gives what its descriptor is written from, and a way to read it back. */
export async function createForSlot(
  gpu: OpenDevice,
  slot: Slot,
  sampler: VkSampler | undefined,
  onCleanUp: OnCleanUp,
): Promise<{ source: VkWriteDescriptorSet; read: () => Promise<TensorData> }> {
  const {
    resource: { type },
    format,
    shape,
    input,
    texels,
  } = slot;
  if (hasTexels(type) && texels) {
    if (type.dimension === 'Buffer') return createTexelBufferFor(gpu, { ...slot, type, texels }, onCleanUp);
    const { info, read } = await createImageFor(gpu, { ...slot, type, texels }, onCleanUp);
    return { source: { pImageInfo: [{ ...info, sampler }] }, read };
  }
  const { memory, source } = (type.kind === 'tensor' ? createTensorFor : createBufferFor)(gpu, slot, onCleanUp);
  const bytes = (input && isPicture(input) && input.format !== format ? convertPicture(input, format) : input)?.bytes;
  const mappable = { memory, format, shape };
  await withMapping(gpu, mappable, (mapped) => (bytes ? mapped.set(bytes) : void mapped.fill(0)));
  const read = () => withMapping(gpu, mappable, (mapped) => ({ format, shape: [...shape], bytes: mapped.slice() }));
  return { source, read };
}

export function writeDescriptor(
  { vk, device }: OpenDevice,
  sets: readonly VkDescriptorSet[],
  { resource, element }: Place,
  source: VkWriteDescriptorSet,
): void {
  const write: VkWriteDescriptorSet = {
    ...source,
    dstSet: sets[resource.set],
    dstBinding: resource.binding,
    dstArrayElement: element,
    descriptorCount: 1,
    descriptorType: DESCRIPTOR_TYPES[resource.type.kind],
  };
  vk.vkUpdateDescriptorSets({ device, pDescriptorWrites: [write] });
}

/** One layout for each set number up to the highest in use. */
export function createSetLayouts(
  { vk, device, properties }: OpenDevice,
  slots: readonly Place[],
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
  slots: readonly Place[],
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

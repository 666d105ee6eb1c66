import type { ElementFormat } from '../formats/element-formats.ts';
import type { VkMemoryRequirements } from '../registry/generated/filled.ts';
import type { VkTensorCreateInfoARM, VkTensorDescriptionARM } from '../registry/generated/inputs.ts';
import type { VkDeviceMemory, VkMemoryPropertyFlagBits, VkTensorARM } from '../registry/generated/names.ts';
import type { OpenDevice } from './open-device.ts';

/** A tensor bound to the start of an allocation of its own. */
export interface BoundTensor {
  readonly tensor: VkTensorARM;
  readonly memory: VkDeviceMemory;
  readonly format: ElementFormat;
  readonly shape: readonly number[];
  /** Whether mapping `memory` gives the elements, packed: the tensor is linear, has no strides and is host-visible. */
  readonly mappable: boolean;
}

/** Members keep their Vulkan names. By default a tensor is linear, packed, and usable by shaders and copies. */
export interface TensorOptions
  extends Pick<VkTensorCreateInfoARM, 'flags'>, Partial<Pick<VkTensorDescriptionARM, 'tiling' | 'pStrides' | 'usage'>> {
  /** Takes memory that the host cannot map. */
  deviceOnly?: boolean;
}

const DEFAULT_USAGE = [
  'VK_TENSOR_USAGE_SHADER_BIT_ARM',
  'VK_TENSOR_USAGE_TRANSFER_SRC_BIT_ARM',
  'VK_TENSOR_USAGE_TRANSFER_DST_BIT_ARM',
] as const;

function chooseMemoryType({ vk, physicalDevice }: OpenDevice, allowedTypes: number, deviceOnly: boolean): number {
  const { memoryTypes } = vk.vkGetPhysicalDeviceMemoryProperties({ physicalDevice });
  const suits = (flags: readonly VkMemoryPropertyFlagBits[]) =>
    flags.includes('VK_MEMORY_PROPERTY_HOST_COHERENT_BIT') !== deviceOnly;
  const index = memoryTypes.findIndex(({ propertyFlags }, type) => (allowedTypes >> type) & 1 && suits(propertyFlags));
  if (index < 0) throw new Error(`No ${deviceOnly ? 'device-only' : 'host-coherent'} memory type suits this tensor.`);
  return index;
}

export function allocateFor(gpu: OpenDevice, { size, memoryTypeBits }: VkMemoryRequirements, deviceOnly = false) {
  const memoryTypeIndex = chooseMemoryType(gpu, memoryTypeBits, deviceOnly);
  return gpu.vk.vkAllocateMemory({ device: gpu.device, pAllocateInfo: { allocationSize: size, memoryTypeIndex } });
}

/** Creates a tensor, allocates memory for it and binds the two. */
export function createBoundTensor(
  gpu: OpenDevice,
  { format, shape }: Pick<BoundTensor, 'format' | 'shape'>,
  { flags, deviceOnly = false, ...description }: TensorOptions = {},
): BoundTensor {
  const { vk, device } = gpu;
  const { tiling = 'VK_TENSOR_TILING_LINEAR_ARM', usage = DEFAULT_USAGE } = description;
  // The rest of the options go through unfiltered, so that the library names a misspelt one.
  const pDescription = { ...description, tiling, usage, format, pDimensions: shape };
  const tensor = vk.vkCreateTensorARM({ device, pCreateInfo: { flags, pDescription } });
  let memory: VkDeviceMemory | undefined;
  try {
    const { memoryRequirements } = vk.vkGetTensorMemoryRequirementsARM({ device, pInfo: { tensor } });
    memory = allocateFor(gpu, memoryRequirements, deviceOnly);
    vk.vkBindTensorMemoryARM({ device, pBindInfos: [{ tensor, memory }] });
  } catch (error) {
    vk.vkDestroyTensorARM({ device, tensor });
    vk.vkFreeMemory({ device, memory });
    throw error;
  }
  const mappable = tiling === 'VK_TENSOR_TILING_LINEAR_ARM' && !description.pStrides && !deviceOnly;
  return { tensor, memory, format, shape: [...shape], mappable };
}

export function destroyBoundTensor({ vk, device }: OpenDevice, { tensor, memory }: BoundTensor): void {
  vk.vkDestroyTensorARM({ device, tensor });
  vk.vkFreeMemory({ device, memory });
}

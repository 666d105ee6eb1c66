// Where a set's descriptors lie in a descriptor buffer.
import type { VkDescriptorType } from '../../registry/generated/names.ts';
import { hasVariableCount, type Binding, type DescriptorSetLayout } from '../descriptor/set-layout.ts';
import * as Type from '../descriptor/types.ts';
import type { Device } from '../device/device.ts';

const SIZE_PROPERTIES = {
  [Type.SAMPLER]: ['samplerDescriptorSize'],
  [Type.COMBINED_IMAGE_SAMPLER]: ['combinedImageSamplerDescriptorSize'],
  [Type.SAMPLED_IMAGE]: ['sampledImageDescriptorSize'],
  [Type.STORAGE_IMAGE]: ['storageImageDescriptorSize'],
  [Type.UNIFORM_TEXEL_BUFFER]: ['uniformTexelBufferDescriptorSize', 'robustUniformTexelBufferDescriptorSize'],
  [Type.STORAGE_TEXEL_BUFFER]: ['storageTexelBufferDescriptorSize', 'robustStorageTexelBufferDescriptorSize'],
  [Type.UNIFORM_BUFFER]: ['uniformBufferDescriptorSize', 'robustUniformBufferDescriptorSize'],
  [Type.STORAGE_BUFFER]: ['storageBufferDescriptorSize', 'robustStorageBufferDescriptorSize'],
  [Type.INPUT_ATTACHMENT]: ['inputAttachmentDescriptorSize'],
  [Type.TENSOR]: ['tensorDescriptorSize'],
} as const;

/** On a device with scattered bindings, this many bytes come before each. */
const SCATTERED_GAP = 40;

/** The property that gives a type's size on this device, if the type can be in a descriptor buffer. */
export function sizePropertyOf(device: Device, type: VkDescriptorType) {
  if (!(type in SIZE_PROPERTIES)) return undefined;
  const [plain, robust = plain] = SIZE_PROPERTIES[type as keyof typeof SIZE_PROPERTIES];
  return device.features.has('robustBufferAccess') ? robust : plain;
}

export function descriptorSize(device: Device, type: VkDescriptorType): number {
  const property = sizePropertyOf(device, type);
  return property ? Number(device.properties[property]) : 0;
}

/** What one descriptor of this type is stored as: itself, or an image and a sampler that go in arrays of their own. */
export function partTypesOf(device: Device, type: VkDescriptorType): readonly VkDescriptorType[] {
  const isSplit = type === Type.COMBINED_IMAGE_SAMPLER && !device.properties.combinedImageSamplerDescriptorSingleArray;
  return isSplit ? [Type.SAMPLED_IMAGE, Type.SAMPLER] : [type];
}

export interface Placement {
  readonly offsets: ReadonlyMap<Binding, number>;
  readonly size: number;
  /** The end of the last binding whose count is not variable. */
  readonly fixedSize: number;
}

const placements = new WeakMap<DescriptorSetLayout, Placement>();

function place({ device, bindings }: DescriptorSetLayout): Placement {
  const isScattered = device.context.profile.quirks.bindingOffsets === 'scattered';
  const fixed = bindings.filter((binding) => !hasVariableCount(binding));
  const offsets = new Map<Binding, number>();
  let [size, fixedSize] = [0, 0];
  for (const binding of [...(isScattered ? fixed.toReversed() : fixed), ...bindings.filter(hasVariableCount)]) {
    if (isScattered) size += SCATTERED_GAP;
    offsets.set(binding, size);
    size += binding.count * descriptorSize(device, binding.type);
    if (!hasVariableCount(binding)) fixedSize = size;
  }
  return { offsets, size, fixedSize };
}

export function placementOf(layout: DescriptorSetLayout): Placement {
  const placement = placements.get(layout) ?? place(layout);
  placements.set(layout, placement);
  return placement;
}

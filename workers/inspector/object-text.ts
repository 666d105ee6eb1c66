// What is worth saying about each kind of object.
import type { VulkanObject } from '../../src/vulkan/call/object.ts';
import { placementOf } from '../../src/vulkan/descriptor-buffer/placement.ts';
import { DescriptorSetLayout } from '../../src/vulkan/descriptor/set-layout.ts';
import { DescriptorSet } from '../../src/vulkan/descriptor/set.ts';
import { Device } from '../../src/vulkan/device/device.ts';
import { BufferView } from '../../src/vulkan/image/buffer-view.ts';
import { Image } from '../../src/vulkan/image/image.ts';
import { Sampler } from '../../src/vulkan/image/sampler.ts';
import { ImageView } from '../../src/vulkan/image/view.ts';
import { Buffer } from '../../src/vulkan/memory/buffer.ts';
import { DeviceMemory } from '../../src/vulkan/memory/memory.ts';
import { Resource } from '../../src/vulkan/memory/resource.ts';
import { Pipeline } from '../../src/vulkan/pipeline/pipeline.ts';
import { CommandBuffer } from '../../src/vulkan/recording/command-buffer.ts';
import { layoutOf } from '../../src/vulkan/tensor/layout.ts';
import { Tensor } from '../../src/vulkan/tensor/tensor.ts';
import { TensorView } from '../../src/vulkan/tensor/view.ts';
import { slotOf } from '../../src/vulkan/trace/identities.ts';
import type { ObjectDetail } from './contract.ts';
import { hexNumber, plural, shortFormat } from './text.ts';

function describeExtent({ info: { extent, imageType, arrayLayers, mipLevels } }: Image): string {
  const rank = { VK_IMAGE_TYPE_1D: 1, VK_IMAGE_TYPE_2D: 2, VK_IMAGE_TYPE_3D: 3 }[imageType];
  const size = [extent.width, extent.height, extent.depth].slice(0, rank).join(' × ');
  return [size, arrayLayers > 1 && plural(arrayLayers, 'layer'), mipLevels > 1 && plural(mipLevels, 'level')]
    .filter(Boolean)
    .join(', ');
}

export function summaryOf(object: VulkanObject, labelOf: (object: VulkanObject) => string): string {
  if (object instanceof Tensor) {
    return `${shortFormat(object.description.format)} [${object.description.pDimensions.join(', ')}]`;
  }
  if (object instanceof Image) return `${shortFormat(object.format)} ${describeExtent(object)}`;
  if (object instanceof TensorView) return `${labelOf(object.tensor)} as ${shortFormat(object.format)}`;
  if (object instanceof ImageView) return `${labelOf(object.image)} as ${shortFormat(object.format)}`;
  if (object instanceof BufferView) return `${labelOf(object.buffer)} as ${shortFormat(object.format)}`;
  if (object instanceof Buffer) return `${plural(object.size, 'byte')}${object.hostCopy ? ' of descriptors' : ''}`;
  if (object instanceof DeviceMemory) {
    return `${plural(object.size, 'byte')}, ${object.isHostVisible ? 'host-visible' : 'device-only'}`;
  }
  if (object instanceof Sampler) return `${object.state.magFilter} filter, ${object.state.addressModes[0]}`;
  if (object instanceof Pipeline) {
    const { sourceFile, workgroupSize } = object.shader;
    return [sourceFile, `workgroups of ${workgroupSize.join(' × ')}`].filter(Boolean).join(', ');
  }
  if (object instanceof DescriptorSetLayout) return plural(object.bindings.length, 'binding');
  if (object instanceof DescriptorSet) return `of ${labelOf(object.table.layout)}`;
  if (object instanceof CommandBuffer) return object.isSecondary ? 'secondary' : 'primary';
  return object instanceof Device ? plural(object.features.size, 'feature') : '';
}

function* eachFact(object: VulkanObject): Iterable<[string, string]> {
  if (object instanceof Resource || object instanceof DeviceMemory) yield ['Size', plural(object.size, 'byte')];
  if (object instanceof Resource) yield ['Alignment', plural(object.requirements.alignment, 'byte')];
  if (object instanceof Tensor) yield ['Strides', `[${layoutOf(object.description).strides.join(', ')}] bytes`];
  if (object instanceof Image) yield ['Row pitch', plural(object.levelLayout(0).rowPitch, 'byte')];
  if (object instanceof Buffer && object.address !== undefined) yield ['Device address', hexNumber(object.address)];
  if (object instanceof DeviceMemory) yield ['Opaque address', hexNumber(object.address)];
  const slot = slotOf(object);
  if (slot !== undefined) yield ['Slot', hexNumber(slot)];
  if (object instanceof Pipeline) yield ['Shared memory', plural(object.shader.sharedMemorySize, 'byte')];
  if (object instanceof Device) yield ['Features', [...object.features].join(', ') || 'none'];
  if (object instanceof DescriptorSetLayout && object.flags.some((flag) => flag.includes('DESCRIPTOR_BUFFER'))) {
    const { size, offsets } = placementOf(object);
    yield ['Size in a descriptor buffer', plural(size, 'byte')];
    for (const [{ number }, offset] of offsets) yield [`Offset of binding ${number}`, `${offset}`];
  }
}

export function factsOf(object: VulkanObject): ObjectDetail['facts'] {
  return [...eachFact(object)].map(([name, value]) => ({ name, value }));
}

// The images, texel buffers and samplers behind a shader's variables.
import { elementCount, type TensorData } from '../../formats/tensor-data.ts';
import type { TexelFormat } from '../../formats/texel-formats.ts';
import type { VkBufferUsageFlagBits, VkCommandBuffer, VkFormat } from '../../registry/generated/names.ts';
import type { ImageResourceType } from '../../spirv/reflection.ts';
import { allocateFor } from '../bound-tensor.ts';
import type { OpenDevice } from '../open-device.ts';
import { submitOnce } from '../submit-once.ts';
import { recordFullBarrier, withMapping } from '../transfer.ts';
import type { OnCleanUp } from './descriptors.ts';
import { elementName, type Slot } from './slots.ts';
import { fromTexels, toTexels } from './texels.ts';

const GENERAL = 'VK_IMAGE_LAYOUT_GENERAL';
const COLOR = 'VK_IMAGE_ASPECT_COLOR_BIT';

/** A buffer in host-visible memory of its own. */
export function createBoundBuffer(
  gpu: OpenDevice,
  size: number,
  usage: readonly VkBufferUsageFlagBits[],
  onCleanUp: OnCleanUp,
) {
  const { vk, device } = gpu;
  const buffer = vk.vkCreateBuffer({ device, pCreateInfo: { size, usage } });
  onCleanUp(() => vk.vkDestroyBuffer({ device, buffer }));
  const memory = allocateFor(gpu, vk.vkGetBufferMemoryRequirements({ device, buffer }));
  onCleanUp(() => vk.vkFreeMemory({ device, memory }));
  vk.vkBindBufferMemory({ device, buffer, memory });
  return { buffer, memory };
}

export type TexelSlot = Slot & { readonly type: ImageResourceType; readonly texels: TexelFormat };

const sizeOf = ({ shape, texels }: TexelSlot) => elementCount(shape.slice(0, -1)) * texels.bytes;

/** A buffer that holds the slot's texels, and a way to read it as the slot's array. */
async function createFilledBuffer(
  gpu: OpenDevice,
  slot: TexelSlot,
  usage: readonly VkBufferUsageFlagBits[],
  onCleanUp: OnCleanUp,
) {
  const { type, texels, input, resource, element } = slot;
  const { buffer, memory } = createBoundBuffer(gpu, sizeOf(slot), usage, onCleanUp);
  const mappable = { memory, format: 'VK_FORMAT_R8_UINT', shape: [sizeOf(slot)] } as const;
  const bytes = input && toTexels(type, texels, input, `input ${elementName(resource, element)}`);
  await withMapping(gpu, mappable, (mapped) => (bytes ? mapped.set(bytes) : void mapped.fill(0)));
  const read = (): Promise<TensorData> =>
    withMapping(gpu, mappable, (mapped) => fromTexels(texels, mapped.slice(), slot));
  return { buffer, read };
}

export async function createTexelBufferFor(gpu: OpenDevice, slot: TexelSlot, onCleanUp: OnCleanUp) {
  const { vk, device } = gpu;
  const use = slot.type.kind === 'storage-texel-buffer' ? 'STORAGE' : 'UNIFORM';
  const { buffer, read } = await createFilledBuffer(gpu, slot, [`VK_BUFFER_USAGE_${use}_TEXEL_BUFFER_BIT`], onCleanUp);
  const format = slot.texels.name as VkFormat;
  const bufferView = vk.vkCreateBufferView({ device, pCreateInfo: { buffer, format, range: 'VK_WHOLE_SIZE' } });
  onCleanUp(() => vk.vkDestroyBufferView({ device, bufferView }));
  return { source: { pTexelBufferView: [bufferView] }, read };
}

function geometryOf({ type: { dimension, arrayed }, shape }: TexelSlot) {
  const sizes = shape.slice(0, -1);
  const layers = arrayed || dimension === 'Cube' ? (sizes.shift() ?? 1) : 1;
  const [width = 1, height = 1, depth = 1] = sizes.reverse();
  const flat = dimension === '1D' ? '1D' : '2D';
  const view = dimension === 'Cube' ? 'CUBE' : flat;
  return {
    layers,
    extent: { width, height, depth },
    imageType: `VK_IMAGE_TYPE_${dimension === '3D' ? '3D' : flat}`,
    viewType: `VK_IMAGE_VIEW_TYPE_${dimension === '3D' ? '3D' : (`${view}${arrayed ? '_ARRAY' : ''}` as const)}`,
  } as const;
}

/** An image of one level, filled and read through a buffer. */
export async function createImageFor(gpu: OpenDevice, slot: TexelSlot, onCleanUp: OnCleanUp) {
  const { vk, device } = gpu;
  const { layers: layerCount, extent, imageType, viewType } = geometryOf(slot);
  const format = slot.texels.name as VkFormat;
  const image = vk.vkCreateImage({
    device,
    pCreateInfo: {
      flags: slot.type.dimension === 'Cube' ? ['VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT'] : [],
      imageType,
      format,
      extent,
      mipLevels: 1,
      arrayLayers: layerCount,
      samples: 'VK_SAMPLE_COUNT_1_BIT',
      usage: [
        slot.type.kind === 'storage-image' ? 'VK_IMAGE_USAGE_STORAGE_BIT' : 'VK_IMAGE_USAGE_SAMPLED_BIT',
        'VK_IMAGE_USAGE_TRANSFER_SRC_BIT',
        'VK_IMAGE_USAGE_TRANSFER_DST_BIT',
      ],
    },
  });
  onCleanUp(() => vk.vkDestroyImage({ device, image }));
  const memory = allocateFor(gpu, vk.vkGetImageMemoryRequirements({ device, image }));
  onCleanUp(() => vk.vkFreeMemory({ device, memory }));
  vk.vkBindImageMemory({ device, image, memory });
  const subresourceRange = { aspectMask: COLOR, levelCount: 1, layerCount } as const;
  const imageView = vk.vkCreateImageView({ device, pCreateInfo: { image, viewType, format, subresourceRange } });
  onCleanUp(() => vk.vkDestroyImageView({ device, imageView }));

  const usage = ['VK_BUFFER_USAGE_TRANSFER_SRC_BIT', 'VK_BUFFER_USAGE_TRANSFER_DST_BIT'] as const;
  const { buffer, read } = await createFilledBuffer(gpu, slot, usage, onCleanUp);
  const pRegions = [{ imageSubresource: { aspectMask: COLOR, layerCount }, imageExtent: extent } as const];
  await submitOnce(gpu, (commandBuffer) => {
    vk.vkCmdPipelineBarrier({
      commandBuffer,
      srcStageMask: 'VK_PIPELINE_STAGE_TOP_OF_PIPE_BIT',
      dstStageMask: 'VK_PIPELINE_STAGE_TRANSFER_BIT',
      pImageMemoryBarriers: [
        { image, subresourceRange, newLayout: GENERAL, dstAccessMask: 'VK_ACCESS_TRANSFER_WRITE_BIT' },
      ],
    });
    vk.vkCmdCopyBufferToImage({ commandBuffer, srcBuffer: buffer, dstImage: image, dstImageLayout: GENERAL, pRegions });
    recordFullBarrier(gpu, commandBuffer);
  });
  const download = (commandBuffer: VkCommandBuffer) => {
    recordFullBarrier(gpu, commandBuffer);
    vk.vkCmdCopyImageToBuffer({ commandBuffer, srcImage: image, srcImageLayout: GENERAL, dstBuffer: buffer, pRegions });
    recordFullBarrier(gpu, commandBuffer);
  };
  return { info: { imageView, imageLayout: GENERAL } as const, read: () => submitOnce(gpu, download).then(read) };
}

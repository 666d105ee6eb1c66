// Moves the contents of resources between the host and the device, through staging objects.
import { createBoundTensor, destroyBoundTensor } from '../helpers/bound-tensor.ts';
import type { OpenDevice } from '../helpers/open-device.ts';
import { createBoundBuffer } from '../helpers/shader/images.ts';
import { submitOnce } from '../helpers/submit-once.ts';
import { downloadTensor, recordFullBarrier, uploadTensor, withMapping } from '../helpers/transfer.ts';
import type { VkBuffer, VkCommandBuffer, VkTensorARM } from '../registry/generated/names.ts';
import { atLeastRankOne } from './array-files.ts';
import { COLOR, GENERAL, TENSOR_ALIASING, type ImageObject } from './image-object.ts';
import { TRANSFERS, type MemoryObject, type TensorObject } from './memory-groups.ts';
import { sizeAt } from './mip-levels.ts';

const STAGING = { usage: ['VK_TENSOR_USAGE_TRANSFER_SRC_BIT_ARM', 'VK_TENSOR_USAGE_TRANSFER_DST_BIT_ARM'] } as const;

function transfer(gpu: OpenDevice, object: MemoryObject, record: (commandBuffer: VkCommandBuffer) => void) {
  return submitOnce(gpu, (commandBuffer) => {
    if (object.kind === 'image') object.enter(commandBuffer, GENERAL);
    if (object.kind === 'tensor') for (const image of object.aliases) image.enter(commandBuffer, TENSOR_ALIASING);
    recordFullBarrier(gpu, commandBuffer);
    record(commandBuffer);
    recordFullBarrier(gpu, commandBuffer);
  });
}

function copyTensor(gpu: OpenDevice, object: TensorObject, srcTensor: VkTensorARM, dstTensor: VkTensorARM) {
  const pCopyTensorInfo = { srcTensor, dstTensor, pRegions: [{}] };
  return transfer(gpu, object, (commandBuffer) => gpu.vk.vkCmdCopyTensorARM({ commandBuffer, pCopyTensorInfo }));
}

function stagingBuffer(gpu: OpenDevice, size: number) {
  const cleanUps: (() => void)[] = [];
  const { buffer, memory } = createBoundBuffer(gpu, size, TRANSFERS, (cleanUp) => cleanUps.push(cleanUp));
  const mappable = { memory, format: 'VK_FORMAT_R8_UINT', shape: [size] } as const;
  return { buffer, mappable, destroy: () => cleanUps.forEach((cleanUp) => cleanUp()) };
}

const layoutOf = ({ resource: { format, dims } }: TensorObject) => ({ format, shape: atLeastRankOne(dims) });

function regionsOf({ resource }: ImageObject, mipLevel: number) {
  const imageExtent = { ...sizeAt(resource.dims, mipLevel), depth: 1 };
  return [{ imageSubresource: { aspectMask: COLOR, mipLevel, layerCount: 1 }, imageExtent } as const];
}

const copyBuffer = (
  { vk }: OpenDevice,
  commandBuffer: VkCommandBuffer,
  [srcBuffer, dstBuffer]: [VkBuffer, VkBuffer],
  size: number,
) => vk.vkCmdCopyBuffer({ commandBuffer, srcBuffer, dstBuffer, pRegions: [{ size }] });

export async function upload(gpu: OpenDevice, object: MemoryObject, bytes: Uint8Array, level = 0): Promise<void> {
  if (object.kind === 'tensor') {
    const staging = await uploadTensor(gpu, { ...layoutOf(object), bytes }, STAGING);
    await copyTensor(gpu, object, staging.tensor, object.tensor);
    return destroyBoundTensor(gpu, staging);
  }
  const { buffer: srcBuffer, mappable, destroy } = stagingBuffer(gpu, bytes.length);
  await withMapping(gpu, mappable, (mapped) => mapped.set(bytes));
  await transfer(gpu, object, (commandBuffer) => {
    if (object.kind === 'buffer') return copyBuffer(gpu, commandBuffer, [srcBuffer, object.buffer], bytes.length);
    const pRegions = regionsOf(object, level);
    gpu.vk.vkCmdCopyBufferToImage({
      commandBuffer,
      srcBuffer,
      dstImage: object.image,
      dstImageLayout: GENERAL,
      pRegions,
    });
  });
  destroy();
}

/** Packed. Of an image, the first level. */
export async function download(gpu: OpenDevice, object: MemoryObject): Promise<Uint8Array> {
  if (object.kind === 'tensor') {
    const staging = createBoundTensor(gpu, layoutOf(object), STAGING);
    await copyTensor(gpu, object, object.tensor, staging.tensor);
    const { bytes } = await downloadTensor(gpu, staging);
    destroyBoundTensor(gpu, staging);
    return bytes;
  }
  const size =
    object.kind === 'buffer'
      ? object.resource.size
      : object.resource.dims.width * object.resource.dims.height * object.texels.bytes;
  const { buffer: dstBuffer, mappable, destroy } = stagingBuffer(gpu, size);
  await transfer(gpu, object, (commandBuffer) => {
    if (object.kind === 'buffer') return copyBuffer(gpu, commandBuffer, [object.buffer, dstBuffer], size);
    const pRegions = regionsOf(object, 0);
    gpu.vk.vkCmdCopyImageToBuffer({
      commandBuffer,
      srcImage: object.image,
      srcImageLayout: GENERAL,
      dstBuffer,
      pRegions,
    });
  });
  const bytes = await withMapping(gpu, mappable, (mapped) => mapped.slice());
  destroy();
  return bytes;
}

import { elementFormats, isElementFormat } from '../formats/element-formats.ts';
import { bytesOf, packedSize, type TensorData, type TensorInput } from '../formats/tensor-data.ts';
import type { VkCommandBuffer } from '../registry/generated/names.ts';
import { suggestion } from '../registry/nearest-name.ts';
import { createBoundTensor, destroyBoundTensor, type BoundTensor, type TensorOptions } from './bound-tensor.ts';
import type { OpenDevice } from './open-device.ts';
import { submitOnce } from './submit-once.ts';

/** The input's bytes, once it is known that they fill its shape exactly. */
export function checkedBytes({ format, shape, bytes }: TensorInput): Uint8Array {
  if (!isElementFormat(format)) {
    throw new TypeError(`${String(format)} is not a tensor format.${suggestion(String(format), elementFormats)}`);
  }
  if (!Array.isArray(shape) || !shape.every(Number.isSafeInteger)) {
    throw new TypeError('`shape` must be an array of whole numbers.');
  }
  if (!ArrayBuffer.isView(bytes)) throw new TypeError('`bytes` must be a typed array, such as a Float32Array.');
  const needed = packedSize(format, shape);
  if (bytes.byteLength !== needed) {
    throw new RangeError(`Shape [${shape.join(', ')}] of ${format} takes ${needed} bytes, not ${bytes.byteLength}.`);
  }
  return bytesOf(bytes);
}

export async function withMapping<T>(
  { vk, device }: OpenDevice,
  { memory, format, shape }: Pick<BoundTensor, 'memory' | 'format' | 'shape'>,
  use: (elements: Uint8Array) => T,
): Promise<T> {
  const mapped = await vk.vkMapMemory({ device, memory, offset: 0, size: packedSize(format, shape) });
  try {
    return use(mapped);
  } finally {
    vk.vkUnmapMemory({ device, memory });
  }
}

async function withStaging<T>(gpu: OpenDevice, like: BoundTensor, use: (staging: BoundTensor) => Promise<T>) {
  const usage = ['VK_TENSOR_USAGE_TRANSFER_SRC_BIT_ARM', 'VK_TENSOR_USAGE_TRANSFER_DST_BIT_ARM'] as const;
  const staging = createBoundTensor(gpu, like, { usage });
  try {
    return await use(staging);
  } finally {
    destroyBoundTensor(gpu, staging);
  }
}

/** Orders all earlier work before all later work and the host's reads. */
export function recordFullBarrier({ vk }: OpenDevice, commandBuffer: VkCommandBuffer): void {
  vk.vkCmdPipelineBarrier({
    commandBuffer,
    srcStageMask: 'VK_PIPELINE_STAGE_ALL_COMMANDS_BIT',
    dstStageMask: ['VK_PIPELINE_STAGE_ALL_COMMANDS_BIT', 'VK_PIPELINE_STAGE_HOST_BIT'],
    pMemoryBarriers: [
      {
        srcAccessMask: 'VK_ACCESS_MEMORY_WRITE_BIT',
        dstAccessMask: ['VK_ACCESS_MEMORY_READ_BIT', 'VK_ACCESS_MEMORY_WRITE_BIT'],
      },
    ],
  });
}

function copyInOrder(gpu: OpenDevice, source: BoundTensor, target: BoundTensor): Promise<void> {
  const { vk } = gpu;
  return submitOnce(gpu, (commandBuffer) => {
    recordFullBarrier(gpu, commandBuffer);
    vk.vkCmdCopyTensorARM({
      commandBuffer,
      pCopyTensorInfo: { srcTensor: source.tensor, dstTensor: target.tensor, pRegions: [{}] },
    });
    recordFullBarrier(gpu, commandBuffer);
  });
}

/** Makes a bound tensor that holds `data`. One that cannot be mapped is filled by `vkCmdCopyTensorARM`. */
export async function uploadTensor(gpu: OpenDevice, data: TensorInput, options?: TensorOptions): Promise<BoundTensor> {
  const bytes = checkedBytes(data);
  const fill = (mappable: BoundTensor) => withMapping(gpu, mappable, (elements) => elements.set(bytes));
  const target = createBoundTensor(gpu, data, options);
  try {
    if (target.mappable) await fill(target);
    else {
      await withStaging(gpu, target, async (staging) => {
        await fill(staging);
        await copyInOrder(gpu, staging, target);
      });
    }
  } catch (error) {
    destroyBoundTensor(gpu, target);
    throw error;
  }
  return target;
}

/** Waits for the queue and gives the elements, packed. One that cannot be mapped is read by `vkCmdCopyTensorARM`. */
export async function downloadTensor(gpu: OpenDevice, source: BoundTensor): Promise<TensorData> {
  const read = async (mappable: BoundTensor): Promise<TensorData> => {
    const bytes = await withMapping(gpu, mappable, (elements) => elements.slice());
    return { format: source.format, shape: source.shape, bytes };
  };
  if (source.mappable) {
    await gpu.vk.vkQueueWaitIdle({ queue: gpu.queue });
    return await read(source);
  }
  return await withStaging(gpu, source, async (staging) => {
    await copyInOrder(gpu, source, staging);
    return await read(staging);
  });
}

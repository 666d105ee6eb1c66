// Creates the buffers, images and tensors of one allocation, and binds them to it.
import { quote } from '../capture/script-error.ts';
import { elementSize } from '../formats/element-formats.ts';
import { submitOnce } from '../helpers/submit-once.ts';
import { recordFullBarrier } from '../helpers/transfer.ts';
import type { VkMemoryRequirements } from '../registry/generated/filled.ts';
import type { VkBuffer, VkDeviceMemory, VkTensorARM, VkTensorViewARM } from '../registry/generated/names.ts';
import { atLeastRankOne } from './array-files.ts';
import type { ImageContents } from './image-files.ts';
import { COLOR, GENERAL, ImageObject } from './image-object.ts';
import { nameObject } from './name-object.ts';
import type { Run } from './run.ts';
import type { Entry, MemoryResource } from './scenario.ts';

export interface BufferObject {
  kind: 'buffer';
  resource: Entry<'buffer'>;
  buffer: VkBuffer;
}

export interface TensorObject {
  kind: 'tensor';
  resource: Entry<'tensor'>;
  tensor: VkTensorARM;
  view?: VkTensorViewARM;
  /** The optimal images of its group, which must be in the layout for aliasing while it is used. */
  aliases: readonly ImageObject[];
}

export type MemoryObject = BufferObject | TensorObject | ImageObject;

export const TRANSFERS = ['VK_BUFFER_USAGE_TRANSFER_SRC_BIT', 'VK_BUFFER_USAGE_TRANSFER_DST_BIT'] as const;

function createBuffer({ gpu }: Run, resource: Entry<'buffer'>): BufferObject {
  const usage = ['VK_BUFFER_USAGE_STORAGE_BUFFER_BIT', ...TRANSFERS] as const;
  const buffer = gpu.vk.vkCreateBuffer({ device: gpu.device, pCreateInfo: { size: resource.size, usage } });
  return { kind: 'buffer', resource, buffer: nameObject(gpu, 'BUFFER', buffer, resource.uid) };
}

/** A linear tensor follows the rows of the image that it aliases. Packed strides need not be given. */
function stridesLike({ gpu, scenario }: Run, { at, dims, format }: Entry<'tensor'>, alias: ImageObject) {
  const channels = alias.texels.channels.length;
  if (dims.length > 1 && dims.at(-1) !== channels) {
    const problem = `must end with ${channels}, the channels of ${quote(alias.resource.uid)} in its memory_group`;
    scenario.fail([...at, 'dims'], problem);
  }
  const layout = gpu.vk.vkGetImageSubresourceLayout({
    device: gpu.device,
    image: alias.image,
    pSubresource: { aspectMask: COLOR },
  });
  const rowPitch = Number(layout.rowPitch);
  // From the innermost dimension outwards.
  const strides: number[] = [];
  let [packed, isPacked] = [elementSize(format) as number, true];
  for (const [axis, size] of dims.toReversed().entries()) {
    const slicePitch = axis === 3 && size > 1 ? Math.max(packed, Number(layout.size)) : packed;
    const stride = axis === 2 ? rowPitch : slicePitch;
    isPacked &&= stride === packed;
    strides.unshift(stride);
    packed = stride * size;
  }
  return isPacked ? null : strides;
}

function createTensor(run: Run, resource: Entry<'tensor'>, images: readonly ImageObject[]): TensorObject {
  const { gpu } = run;
  const { tiling, format, dims, uid } = resource;
  const aliases = tiling === 'OPTIMAL' ? images : [];
  const linearImage = images.findLast(({ isLinear }) => isLinear);
  const uses = [
    'SHADER',
    'TRANSFER_SRC',
    'TRANSFER_DST',
    ...(aliases.length > 0 ? ['IMAGE_ALIASING' as const] : []),
  ] as const;
  const pDescription = {
    tiling: `VK_TENSOR_TILING_${tiling}_ARM`,
    format,
    pDimensions: atLeastRankOne(dims),
    pStrides: linearImage && tiling === 'LINEAR' ? stridesLike(run, resource, linearImage) : null,
    usage: uses.map((use) => `VK_TENSOR_USAGE_${use}_BIT_ARM` as const),
  } as const;
  const tensor = gpu.vk.vkCreateTensorARM({ device: gpu.device, pCreateInfo: { pDescription } });
  return { kind: 'tensor', resource, aliases, tensor: nameObject(gpu, 'TENSOR_ARM', tensor, uid) };
}

function requirementsOf({ gpu: { vk, device } }: Run, object: MemoryObject): VkMemoryRequirements {
  if (object.kind === 'buffer') return vk.vkGetBufferMemoryRequirements({ device, buffer: object.buffer });
  if (object.kind === 'image') return vk.vkGetImageMemoryRequirements({ device, image: object.image });
  return vk.vkGetTensorMemoryRequirementsARM({ device, pInfo: { tensor: object.tensor } }).memoryRequirements;
}

const offsetOf = ({ resource }: MemoryObject) => resource.memory_group?.offset ?? 0;

function bind({ gpu: { vk, device } }: Run, object: MemoryObject, memory: VkDeviceMemory): void {
  const place = { memory, memoryOffset: offsetOf(object) };
  if (object.kind === 'buffer') vk.vkBindBufferMemory({ device, buffer: object.buffer, ...place });
  else if (object.kind === 'image') vk.vkBindImageMemory({ device, image: object.image, ...place });
  else vk.vkBindTensorMemoryARM({ device, pBindInfos: [{ tensor: object.tensor, ...place }] });
}

/** Gives the memory, with a buffer over all of it. */
function allocate(run: Run, objects: readonly MemoryObject[]) {
  const { vk, device } = run.gpu;
  let [end, types] = [0, -1];
  for (const object of objects) {
    const { size, memoryTypeBits } = requirementsOf(run, object);
    const objectEnd = offsetOf(object) + Number(size);
    if (objectEnd > end) run.blame(object.resource);
    [end, types] = [Math.max(end, objectEnd), types & memoryTypeBits];
  }
  const size = (BigInt(end) + 3n) & ~3n;
  const buffer = vk.vkCreateBuffer({ device, pCreateInfo: { size, usage: TRANSFERS } });
  const whole = vk.vkGetBufferMemoryRequirements({ device, buffer });
  const suitable = types & whole.memoryTypeBits;
  const memoryTypeIndex = suitable === 0 ? 0 : 31 - Math.clz32(suitable & -suitable);
  const memory = vk.vkAllocateMemory({ device, pAllocateInfo: { allocationSize: whole.size, memoryTypeIndex } });
  vk.vkBindBufferMemory({ device, buffer, memory });
  return { memory, buffer };
}

/** The memory starts as zeros, and the images in the general layout. */
export async function createGroup(run: Run, group: readonly MemoryResource[]): Promise<MemoryObject[]> {
  const { gpu, inputs } = run;
  const { vk, device } = gpu;
  const hasOptimalTensor = group.some((member) => member.kind === 'tensor' && member.tiling === 'OPTIMAL');
  const images = group
    .filter((member) => member.kind === 'image')
    .map((image) => {
      const { texels } = inputs.images.get(image) as ImageContents;
      return new ImageObject(gpu, run.blame(image), texels, hasOptimalTensor);
    });
  const objects = [
    ...images,
    ...group.filter((member) => member.kind === 'buffer').map((buffer) => createBuffer(run, run.blame(buffer))),
    ...group.filter((member) => member.kind === 'tensor').map((tensor) => createTensor(run, run.blame(tensor), images)),
  ];
  const { memory, buffer } = allocate(run, objects);
  nameObject(gpu, 'DEVICE_MEMORY', memory, group[0]?.memory_group?.id ?? group[0]?.uid ?? '');
  for (const object of objects) {
    run.blame(object.resource);
    bind(run, object, memory);
  }
  await submitOnce(gpu, (commandBuffer) => {
    for (const image of images) image.enter(commandBuffer, GENERAL);
    vk.vkCmdFillBuffer({ commandBuffer, dstBuffer: buffer, size: 'VK_WHOLE_SIZE' });
    recordFullBarrier(gpu, commandBuffer);
  });
  vk.vkDestroyBuffer({ device, buffer });
  return objects;
}

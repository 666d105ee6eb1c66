// A tensor and an image may always share memory, but they agree on its contents only under some conditions. This
// device lays out both alike, and so would hide most such mistakes: it warns when the second of the two is bound.
import { texelFormat } from '../../formats/texel-formats.ts';
import type { Findings, Path } from '../call/path.ts';
import type { DeviceMemory } from '../memory/memory.ts';
import type { BindRequest } from '../memory/resource-rules.ts';
import { layoutOf as tensorLayoutOf } from '../tensor/layout.ts';
import type { Tensor } from '../tensor/tensor.ts';
import { tilingOf } from './format-features.ts';
import type { Image } from './image.ts';

const IMAGE_USAGE = 'VK_IMAGE_USAGE_TENSOR_ALIASING_BIT_ARM';
const TENSOR_USAGE = 'VK_TENSOR_USAGE_IMAGE_ALIASING_BIT_ARM';
const DIMENSIONS = { VK_IMAGE_TYPE_1D: 1, VK_IMAGE_TYPE_2D: 2, VK_IMAGE_TYPE_3D: 3 } as const;

interface Tenants {
  tensor?: Tensor;
  image?: Image;
}

/** The last tensor and the last image that were bound at each offset. */
const tenants = new WeakMap<DeviceMemory, Map<bigint, Tenants>>();

const withOne = (others: Tenants | undefined, resource: Tensor | Image): Tenants =>
  'description' in resource ? { ...others, tensor: resource } : { ...others, image: resource };

export function noteAlias(resource: Tensor | Image, { memory, memoryOffset }: BindRequest): void {
  const byOffset = tenants.get(memory) ?? new Map<bigint, Tenants>();
  tenants.set(memory, byOffset.set(memoryOffset, withOne(byOffset.get(memoryOffset), resource)));
}

export function* checkAliases(resource: Tensor | Image, { memory, memoryOffset }: BindRequest, at: Path): Findings {
  const { tensor, image } = withOne(tenants.get(memory)?.get(memoryOffset), resource);
  if (!tensor?.alive || !image?.alive) return;
  const problem = disagreement(tensor, image);
  if (problem === undefined) return;
  const message = `${tensor} and ${image} share ${memory}, but do not agree on its contents: ${problem}.`;
  yield at.warns('WARNING-tensor-image-aliasing', message);
}

/** The optimal image that a tensor was made to alias, if there is one. */
export function imageAliasedBy({ binding, usage }: Tensor): Image | undefined {
  if (!binding || !usage.includes(TENSOR_USAGE)) return undefined;
  const image = tenants.get(binding.memory)?.get(binding.offset)?.image;
  return image?.alive && image.usage.includes(IMAGE_USAGE) ? image : undefined;
}

/** Nothing if they agree, or if they are so unlike that they must be meant to take turns in the memory. */
function disagreement(tensor: Tensor, image: Image): string | undefined {
  const texel = texelFormat(image.format);
  if (!texel) return undefined;
  const { extent, imageType } = image.info;
  const shape = tensor.description.pDimensions.map(Number);
  const wanted = [extent.depth, extent.height, extent.width, texel.channels.length].slice(-1 - DIMENSIONS[imageType]);
  const padding = Array<number>(Math.max(shape.length - wanted.length, 0)).fill(1);
  const { elementSize, strides } = tensorLayoutOf(tensor.description);
  const [imageAsks, tensorAsks] = [image.usage.includes(IMAGE_USAGE), tensor.usage.includes(TENSOR_USAGE)];
  const isLike =
    shape.join() === [...padding, ...wanted].join() &&
    texel.channels.every(({ bits }) => bits === 8 * Number(elementSize));
  if (!isLike) {
    if (!imageAsks || !tensorAsks) return undefined;
    const needed = `the shape [${wanted.join(', ')}] and elements of the size of a component of ${image.format}`;
    return `the tensor is [${shape.join(', ')}] of ${tensor.description.format}, but needs ${needed}`;
  }
  const tiling = tilingOf(image.info);
  if ((tensor.description.tiling === 'VK_TENSOR_TILING_LINEAR_ARM') !== (tiling === 'linear'))
    return `the image has ${tiling} tiling, and the tensor has not`;
  if (tiling === 'linear') return pitchDisagreement(strides.map(Number), image);
  if (!imageAsks) return `an optimal image needs ${IMAGE_USAGE}`;
  return tensorAsks ? undefined : `an optimal tensor needs ${TENSOR_USAGE}`;
}

function pitchDisagreement(strides: readonly number[], image: Image): string | undefined {
  const { texelSize, rowPitch, slicePitch } = image.levelLayout(0);
  const pitches = [
    ['texel size', texelSize],
    ['rowPitch', rowPitch],
    ['depthPitch', slicePitch],
  ] as const;
  for (const [outwards, [name, pitch]] of pitches.slice(0, DIMENSIONS[image.info.imageType]).entries()) {
    const axis = strides.length - 2 - outwards;
    if (strides[axis] === pitch) continue;
    return `the tensor's stride ${axis} is ${strides[axis]} bytes, but the image's ${name} is ${pitch}. Take the strides from vkGetImageSubresourceLayout`;
  }
  return undefined;
}

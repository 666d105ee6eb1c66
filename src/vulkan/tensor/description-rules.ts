import type { Findings, Path } from '../call/path.ts';
import type { Device } from '../device/device.ts';
import { checkFeature } from '../device/features.ts';
import { checkMultiple } from '../memory/range-rules.ts';
import { describeFormat, layoutOf, packedStrides, type Description } from './layout.ts';

const MOST_ALIASED_COMPONENTS = 4n;
/** Products over a longer list than this grow too large to be worth working out. */
const LONGEST_JUDGED_SHAPE = 64;

export function isShapeJudged({ pDimensions }: Description): boolean {
  return pDimensions.length <= LONGEST_JUDGED_SHAPE;
}

/** Sizes and counts are compared as uint64_t, so a negative product is a huge one. */
export function asUnsigned(product: bigint): bigint {
  return product < 0n ? BigInt.asUintN(64, product) : product;
}

export function* checkDescription(
  device: Device | undefined,
  limits: Device['properties'],
  description: Description,
  at: Path,
): Findings {
  const { format, dimensionCount, pDimensions } = description;
  if (dimensionCount > limits.maxTensorDimensionCount) {
    const message = `is ${dimensionCount}, but maxTensorDimensionCount is ${limits.maxTensorDimensionCount}.`;
    yield at.field('dimensionCount').breaks('VUID-VkTensorDescriptionARM-dimensionCount-09733', message);
  }
  const componentCount = describeFormat(format)?.componentCount ?? 0;
  if (componentCount !== 1) {
    const message = `${format} has ${componentCount} components, but a tensor's format has exactly 1.`;
    yield at.field('format').breaks('VUID-VkTensorDescriptionARM-format-09735', message);
  }
  yield* checkImageAliasing(description, at);
  if (!isShapeJudged(description)) return;
  for (const [size, here] of at.field('pDimensions').each(pDimensions)) {
    if (size <= 0n)
      yield here.breaks('VUID-VkTensorDescriptionARM-pDimensions-09734', `is ${size}, but must be at least 1.`);
    if (size > limits.maxPerDimensionTensorElements) {
      const message = `is ${size}, but maxPerDimensionTensorElements is ${limits.maxPerDimensionTensorElements}.`;
      yield here.breaks('VUID-VkTensorDescriptionARM-pDimensions-09883', message);
    }
  }
  yield* checkStrideRanges(limits, description, at);
  yield* checkStrideSteps(device, description, at.field('pStrides'));
}

function* checkImageAliasing({ tiling, usage, pDimensions }: Description, at: Path): Findings {
  if (!usage.includes('VK_TENSOR_USAGE_IMAGE_ALIASING_BIT_ARM')) return;
  const innermost = pDimensions.at(-1) ?? 0n;
  if (tiling === 'VK_TENSOR_TILING_LINEAR_ARM') {
    const message = 'VK_TENSOR_USAGE_IMAGE_ALIASING_BIT_ARM is for optimal tiling only.';
    yield at.field('usage').breaks('VUID-VkTensorDescriptionARM-tiling-09742', message);
  } else if (tiling === 'VK_TENSOR_TILING_OPTIMAL_ARM' && innermost > MOST_ALIASED_COMPONENTS) {
    const message = `is ${innermost}, but stands for an aliased image's components, of which there are at most ${MOST_ALIASED_COMPONENTS}.`;
    yield at.field('pDimensions', pDimensions.length - 1).breaks('VUID-VkTensorDescriptionARM-tiling-09741', message);
  }
}

function* checkStrideRanges(
  { maxTensorStride, maxTensorSize }: Device['properties'],
  description: Description,
  at: Path,
): Findings {
  const { pDimensions, pStrides } = description;
  const size = asUnsigned(layoutOf(description).size);
  if (size > maxTensorSize) {
    const message = `the tensor spans ${size} bytes, but maxTensorSize is ${maxTensorSize}.`;
    // The rule speaks of strides that were given.
    yield pStrides
      ? at.field('pStrides', 0).breaks('VUID-VkTensorDescriptionARM-pStrides-09884', message)
      : at.field('pDimensions').warns('WARNING-VkTensorDescriptionARM-maxTensorSize', message);
  }
  for (const [stride, here, index] of at.field('pStrides').each(pStrides)) {
    if (stride <= 0n || stride > maxTensorStride) {
      const message = `is ${stride}, but must be from 1 to maxTensorStride, ${maxTensorStride}.`;
      yield here.breaks('VUID-VkTensorDescriptionARM-pStrides-09738', message);
    }
    const [innerStride, innerSize] = [pStrides?.[index + 1], pDimensions[index + 1]];
    if (innerStride !== undefined && innerSize !== undefined && stride < innerStride * innerSize) {
      const message = `is ${stride}, but the next dimension takes ${innerSize} × ${innerStride} = ${innerSize * innerStride} bytes, so elements would overlap.`;
      yield here.breaks('VUID-VkTensorDescriptionARM-pStrides-09739', message);
    }
  }
}

function* checkStrideSteps(device: Device | undefined, description: Description, at: Path): Findings {
  const { format, dimensionCount, pDimensions, pStrides } = description;
  const elementSize = describeFormat(format)?.elementSize;
  if (!pStrides || elementSize === undefined) return;
  for (const [stride, here, index] of at.each(pStrides)) {
    if (index === dimensionCount - 1 && stride !== elementSize) {
      const message = `is ${stride}, but the innermost stride must be the size in bytes of ${format}, ${elementSize}.`;
      yield here.breaks('VUID-VkTensorDescriptionARM-pStrides-09736', message);
    }
    yield* checkMultiple(stride, elementSize, 'VUID-VkTensorDescriptionARM-pStrides-09737', here, 'the element size');
  }
  const packed = packedStrides(pDimensions, elementSize);
  if (device && pStrides.some((stride, index) => stride !== packed[index])) {
    const padding = `[${pStrides.join(', ')}] is not the packed [${packed.join(', ')}], and so`;
    yield* checkFeature(device, 'tensorNonPacked', 'VUID-VkTensorDescriptionARM-None-09740', at, padding);
  }
}

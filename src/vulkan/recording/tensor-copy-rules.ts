import type { Args, Struct } from '../call/command.ts';
import type { Findings, Path } from '../call/path.ts';
import { checkBound, checkUsage } from '../memory/resource-rules.ts';
import { checkFormatServes } from '../tensor/tensor-rules.ts';
import type { Tensor } from '../tensor/tensor.ts';
import { checkCompatible } from '../tensor/view-rules.ts';

const SIDES = [
  {
    member: 'srcTensor',
    bit: 'VK_TENSOR_USAGE_TRANSFER_SRC_BIT_ARM',
    format: 'VUID-VkCopyTensorInfoARM-srcTensor-09690',
    usage: 'VUID-VkCopyTensorInfoARM-srcTensor-09691',
    bound: 'VUID-VkCopyTensorInfoARM-srcTensor-09694',
  },
  {
    member: 'dstTensor',
    bit: 'VK_TENSOR_USAGE_TRANSFER_DST_BIT_ARM',
    format: 'VUID-VkCopyTensorInfoARM-dstTensor-09692',
    usage: 'VUID-VkCopyTensorInfoARM-dstTensor-09693',
    bound: 'VUID-VkCopyTensorInfoARM-dstTensor-09695',
  },
] as const;

const OFFSETS = [
  ['pSrcOffset', 'VUID-VkCopyTensorInfoARM-pRegions-09687'],
  ['pDstOffset', 'VUID-VkCopyTensorInfoARM-pRegions-09688'],
] as const;

const listed = (sizes: readonly bigint[]) => `[${sizes.join(', ')}]`;
const shapeOf = (tensor: Tensor) => listed(tensor.description.pDimensions);

export function* checkCopyTensor({ pCopyTensorInfo: info }: Args<'vkCmdCopyTensorARM'>, call: Path): Findings {
  const at = call.field('pCopyTensorInfo');
  const { srcTensor, dstTensor } = info;
  for (const { member, bit, ...vuids } of SIDES) {
    const tensor = info[member];
    const { format, tiling } = tensor.description;
    yield* checkFormatServes(tensor.device, format, { tiling, usage: [bit] }, vuids.format, at.field(member));
    yield* checkUsage(tensor, bit, vuids.usage, at.field(member));
    yield* checkBound(tensor, vuids.bound, at.field(member));
  }
  if (shapeOf(srcTensor) !== shapeOf(dstTensor)) {
    const isSameRank = srcTensor.description.dimensionCount === dstTensor.description.dimensionCount;
    const vuid = isSameRank
      ? 'VUID-VkCopyTensorInfoARM-pDimensions-09685'
      : 'VUID-VkCopyTensorInfoARM-dimensionCount-09684';
    yield at
      .field('dstTensor')
      .breaks(vuid, `${dstTensor} is ${shapeOf(dstTensor)}, but ${srcTensor} is ${shapeOf(srcTensor)}.`);
  }
  const formatRule = 'UNASSIGNED-VkCopyTensorInfoARM-format-compatibility';
  yield* checkCompatible(dstTensor.description.format, srcTensor, formatRule, at.field('dstTensor'));
  if (info.regionCount !== 1) {
    yield at
      .field('regionCount')
      .breaks('VUID-VkCopyTensorInfoARM-regionCount-09686', `is ${info.regionCount}, but must be 1.`);
  }
  for (const [region, here] of at.field('pRegions').each(info.pRegions))
    yield* checkRegion(region, [srcTensor, dstTensor], here);
  if (sharesMemory(srcTensor, dstTensor)) {
    const message = `${dstTensor} overlaps ${srcTensor} in memory. Bytes that are both read and written end up undefined.`;
    yield at.field('dstTensor').warns('WARNING-VkCopyTensorInfoARM-overlap', message);
  }
}

function sharesMemory({ binding: a, size: sizeA }: Tensor, { binding: b, size: sizeB }: Tensor): boolean {
  return a !== undefined && a.memory === b?.memory && a.offset < b.offset + sizeB && b.offset < a.offset + sizeA;
}

function* checkRegion(region: Struct<'VkTensorCopyARM'>, tensors: readonly Tensor[], at: Path): Findings {
  const { dimensionCount, pExtent } = region;
  const rank = Math.max(...tensors.map(({ description }) => description.dimensionCount));
  if (dimensionCount === 0 && (region.pSrcOffset || region.pDstOffset || pExtent)) {
    yield at
      .field('dimensionCount')
      .breaks('VUID-VkTensorCopyARM-dimensionCount-09955', 'is 0, but an offset or an extent is given.');
  }
  if (dimensionCount !== 0 && dimensionCount !== rank) {
    yield at
      .field('dimensionCount')
      .breaks('VUID-VkCopyTensorInfoARM-pRegions-09954', `is ${dimensionCount}, but must be 0 or the rank, ${rank}.`);
  }
  for (const [member, vuid] of OFFSETS) {
    const offset = region[member] ?? [];
    if (offset.some((coordinate) => coordinate !== 0n)) {
      yield at.field(member).breaks(vuid, `is ${listed(offset)}, but only whole tensors can be copied.`);
    }
  }
  const unlike = pExtent && tensors.find((tensor) => shapeOf(tensor) !== listed(pExtent));
  if (unlike) {
    const message = `is ${listed(pExtent)}, but only whole tensors can be copied, and ${unlike} is ${shapeOf(unlike)}.`;
    yield at.field('pExtent').breaks('VUID-VkCopyTensorInfoARM-pRegions-09689', message);
  }
}

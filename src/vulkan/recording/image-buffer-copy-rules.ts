// Copies between a buffer and an image. The two directions, in their two forms, have the same rules under other IDs.
import type { VkImageLayout } from '../../registry/generated/names.ts';
import type { Findings, Path } from '../call/path.ts';
import { isMultiPlanar } from '../image/aspects.ts';
import type { Image } from '../image/image.ts';
import { REMAINING } from '../image/view.ts';
import type { Buffer } from '../memory/buffer.ts';
import { checkMultiple, checkSizeFits } from '../memory/range-rules.ts';
import { checkBound, checkUsage } from '../memory/resource-rules.ts';
import { checkLayout } from '../sync/image-layouts.ts';
import type { CommandBuffer } from './command-buffer.ts';
import { checkDepthOnQueue } from './image-depth-rules.ts';
import { checkRegionsApart, type RegionWindows } from './image-overlap-rules.ts';
import {
  AXES,
  checkAspectsPresent,
  checkBoxInside,
  checkExtentNotEmpty,
  checkGranularity,
  checkOnePlane,
  checkSubresourceLayers,
  checkTransferImage,
  checkTransferLayout,
  describeAspects,
} from './image-range-rules.ts';
import {
  boxOf,
  bufferLayoutOf,
  layoutUseOfBox,
  texelSizeOf,
  windowInBuffer,
  windowOfBox,
  type BufferImageRegion,
  type ImageBox,
} from './image-regions.ts';

const LARGEST_ROW = 2n ** 31n - 1n;

type Upload = 'vkCmdCopyBufferToImage' | 'VkCopyBufferToImageInfo2';
type Download = 'vkCmdCopyImageToBuffer' | 'VkCopyImageToBufferInfo2';

function sharedRules(owner: Upload | Download, prefix: `${Upload}-dstImage` | `${Download}-srcImage`) {
  return {
    regionType: owner.endsWith('2') ? ('VkBufferImageCopy2' as const) : ('VkBufferImageCopy' as const),
    imageBound: `VUID-${prefix}-07966`,
    subresource: {
      level: `VUID-${owner}-imageSubresource-07967`,
      layers: `VUID-${owner}-imageSubresource-07968`,
      volume: `VUID-${prefix}-07983`,
    },
    aspects: `VUID-${owner}-imageSubresource-09105`,
    onePlane: `VUID-${prefix}-07981`,
    oneRow: `VUID-${prefix}-07979`,
    oneSlice: `VUID-${prefix}-07980`,
    rowSize: `VUID-${owner}-bufferRowLength-09108`,
    texelAligned: `VUID-${prefix}-07975`,
    planeAligned: `VUID-${prefix}-07976`,
  };
}

export function uploadRules(owner: Upload) {
  const isFirstForm = owner === 'vkCmdCopyBufferToImage';
  const command = isFirstForm ? owner : 'vkCmdCopyBufferToImage2';
  const contained = 'VUID-VkCopyBufferToImageInfo2-pRegions-04565';
  return {
    ...sharedRules(owner, `${owner}-dstImage`),
    image: { member: 'dstImage', side: 'DST' } as const,
    buffer: { member: 'srcBuffer', side: 'SRC' } as const,
    feature: `VUID-${owner}-dstImage-01997`,
    imageUsage: `VUID-${owner}-dstImage-00177`,
    bufferUsage: `VUID-${owner}-srcBuffer-00174`,
    bufferBound: `VUID-${owner}-srcBuffer-00176`,
    bufferSize: `VUID-${owner}-pRegions-00171`,
    actualLayout: `VUID-${owner}-dstImageLayout-00180`,
    allowedLayout: `VUID-${owner}-dstImageLayout-01396`,
    overlap: { readAndWritten: `VUID-${owner}-pRegions-00173`, writtenTwice: `VUID-${owner}-pRegions-12483` },
    wordAligned: `VUID-${command}-commandBuffer-07737`,
    granularity: `VUID-${command}-imageOffset-07738`,
    depth: {
      either: `VUID-${command}-commandBuffer-07739`,
      DEPTH: `VUID-${command}-commandBuffer-11778`,
      STENCIL: `VUID-${command}-commandBuffer-11780`,
    },
    inside: isFirstForm
      ? {
          x: [`VUID-${owner}-imageSubresource-07971`],
          y: [`VUID-${owner}-imageSubresource-07972`],
          z: [`VUID-${owner}-imageOffset-09104`],
        }
      : {
          x: [`VUID-${owner}-pRegions-06223`, contained],
          y: [`VUID-${owner}-pRegions-06224`, contained],
          z: [`VUID-${owner}-imageOffset-09104`, contained],
        },
  };
}

export function downloadRules(owner: Download) {
  const isFirstForm = owner === 'vkCmdCopyImageToBuffer';
  const command = isFirstForm ? owner : 'vkCmdCopyImageToBuffer2';
  const contained = 'VUID-VkCopyImageToBufferInfo2-pRegions-04566';
  return {
    ...sharedRules(owner, `${owner}-srcImage`),
    image: { member: 'srcImage', side: 'SRC' } as const,
    buffer: { member: 'dstBuffer', side: 'DST' } as const,
    feature: `VUID-${owner}-srcImage-01998`,
    imageUsage: `VUID-${owner}-srcImage-00186`,
    bufferUsage: `VUID-${owner}-dstBuffer-00191`,
    bufferBound: `VUID-${owner}-dstBuffer-00192`,
    bufferSize: `VUID-${owner}-pRegions-00183`,
    actualLayout: `VUID-${owner}-srcImageLayout-00189`,
    allowedLayout: `VUID-${owner}-srcImageLayout-01397`,
    overlap: { readAndWritten: `VUID-${owner}-pRegions-00184`, writtenTwice: `VUID-${owner}-pRegions-12485` },
    wordAligned: `VUID-${command}-commandBuffer-07746`,
    granularity: `VUID-${command}-imageOffset-07747`,
    depth: {
      either: `VUID-${command}-commandBuffer-10216`,
      DEPTH: `VUID-${command}-commandBuffer-11790`,
      STENCIL: `VUID-${command}-commandBuffer-11792`,
    },
    inside: isFirstForm
      ? {
          x: [`VUID-${owner}-imageSubresource-07971`],
          y: [`VUID-${owner}-imageSubresource-07972`],
          z: [`VUID-${owner}-imageOffset-09104`],
        }
      : {
          x: [`VUID-${owner}-imageOffset-00197`, contained],
          y: [`VUID-${owner}-imageOffset-00198`, contained],
          z: [`VUID-${owner}-imageOffset-09104`, contained],
        },
  };
}

export interface BufferImageCopy {
  readonly rules: ReturnType<typeof uploadRules | typeof downloadRules>;
  readonly commandBuffer: CommandBuffer;
  readonly buffer: Buffer;
  readonly image: Image;
  readonly layout: VkImageLayout;
  readonly regions: readonly BufferImageRegion[];
}

export function windowsOfRegion({ rules, buffer, image }: BufferImageCopy, region: BufferImageRegion): RegionWindows {
  const box = boxOf(image, region);
  const [inImage, inBuffer] = [windowOfBox(box), windowInBuffer(buffer, region, box)];
  return rules.image.side === 'DST'
    ? { source: inBuffer, destination: inImage }
    : { source: inImage, destination: inBuffer };
}

export function* checkBufferImageCopy(copy: BufferImageCopy, at: Path): Findings {
  const { rules, commandBuffer, buffer, image, layout, regions } = copy;
  const [bufferAt, layoutAt] = [at.field(rules.buffer.member), at.field(`${rules.image.member}Layout`)];
  const imageRules = { feature: rules.feature, usage: rules.imageUsage, bound: rules.imageBound };
  const findings = [
    ...checkUsage(buffer, `VK_BUFFER_USAGE_TRANSFER_${rules.buffer.side}_BIT`, rules.bufferUsage, bufferAt),
    ...checkBound(buffer, rules.bufferBound, bufferAt),
    ...checkTransferImage(image, rules.image.side, imageRules, at.field(rules.image.member)),
    ...checkTransferLayout(layout, rules.image.side, rules.allowedLayout, layoutAt),
  ];
  for (const [region, here] of at.field('pRegions').each(regions)) {
    const box = boxOf(image, region);
    findings.push(
      ...checkImageSide(copy, box, here),
      ...checkBufferSide(copy, region, box, here),
      ...checkLayout(commandBuffer, layoutUseOfBox(box, layout, rules.actualLayout), rules.actualLayout, layoutAt),
    );
  }
  yield* findings;
  // Only regions that are valid have a place in memory.
  if (findings.length > 0) return;
  const windows = regions.map((region) => windowsOfRegion(copy, region));
  yield* checkRegionsApart(windows, rules.overlap, at.field('pRegions'));
}

function* checkImageSide({ rules, commandBuffer, image }: BufferImageCopy, box: ImageBox, at: Path): Findings {
  const { regionType: type } = rules;
  const { subresource, offset, extent } = box;
  const aspectAt = at.field('imageSubresource', 'aspectMask');
  yield* checkSubresourceLayers(box, rules.subresource, at.field('imageSubresource'));
  if (subresource.aspectMask.length !== 1) {
    const message = `is ${describeAspects(subresource.aspectMask)}, but must be one aspect.`;
    yield aspectAt.breaks(`VUID-${type}-aspectMask-09103`, message);
  }
  yield* checkAspectsPresent(image, subresource.aspectMask, rules.aspects, aspectAt);
  yield* checkDepthOnQueue(commandBuffer, box, rules.depth, aspectAt);
  yield* checkOnePlane(box, rules.onePlane, aspectAt);
  const notEmpty = {
    width: `VUID-${type}-imageExtent-06659`,
    height: `VUID-${type}-imageExtent-06660`,
    depth: `VUID-${type}-imageExtent-06661`,
  };
  yield* checkExtentNotEmpty(extent, notEmpty, at.field('imageExtent'));
  if (image.info.imageType === 'VK_IMAGE_TYPE_1D' && (offset.y !== 0 || extent.height !== 1))
    yield at.breaks(rules.oneRow, `has y ${offset.y} and height ${extent.height}, but ${image} is 1D.`);
  if (!image.is3D && (offset.z !== 0 || extent.depth !== 1))
    yield at.breaks(rules.oneSlice, `has z ${offset.z} and depth ${extent.depth}, but ${image} is not 3D.`);
  for (const axis of AXES) yield* checkBoxInside(box, axis, rules.inside[axis.coordinate], at);
  yield* checkGranularity(commandBuffer, box, rules.granularity, at);
}

function* checkBufferSide(copy: BufferImageCopy, region: BufferImageRegion, box: ImageBox, at: Path): Findings {
  const { rules, commandBuffer, buffer, image } = copy;
  const { regionType: type } = rules;
  for (const [member, size, vuid] of [
    ['bufferRowLength', 'width', `VUID-${type}-bufferRowLength-09101`],
    ['bufferImageHeight', 'height', `VUID-${type}-bufferImageHeight-09102`],
  ] as const) {
    if (region[member] === 0 || region[member] >= box.extent[size]) continue;
    yield at
      .field(member)
      .breaks(vuid, `is ${region[member]}, but must be 0 or at least the ${size}, ${box.extent[size]}.`);
  }
  const { rowPitch, size } = bufferLayoutOf(region, box);
  if (region.bufferRowLength > 0 && rowPitch > LARGEST_ROW)
    yield at
      .field('bufferRowLength')
      .breaks(rules.rowSize, `makes rows of ${rowPitch} bytes, more than ${LARGEST_ROW}.`);
  const [offset, offsetAt] = [region.bufferOffset, at.field('bufferOffset')];
  const aligned = isMultiPlanar(image.format) ? rules.planeAligned : rules.texelAligned;
  yield* checkMultiple(offset, BigInt(texelSizeOf(box)), aligned, offsetAt, 'the size of a texel');
  if (!commandBuffer.pool.family.canDo(['VK_QUEUE_GRAPHICS_BIT', 'VK_QUEUE_COMPUTE_BIT']))
    yield* checkMultiple(offset, 4n, rules.wordAligned, offsetAt, 'the alignment on a queue that only transfers');
  const hasSize = box.subresource.layerCount !== REMAINING && AXES.every((axis) => box.extent[axis.size] > 0);
  if (hasSize) yield* checkSizeFits(buffer, offset, size, rules.bufferSize, at);
}

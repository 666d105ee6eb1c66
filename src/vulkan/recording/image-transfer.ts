import { copyElements } from '../../gpu/transfers.ts';
import type { Args, CommandTable } from '../call/command.ts';
import { expectLayout } from '../sync/image-layouts.ts';
import {
  checkBufferImageCopy,
  downloadRules,
  uploadRules,
  windowsOfRegion,
  type BufferImageCopy,
} from './image-buffer-copy-rules.ts';
import { clearColorImage } from './image-clear.ts';
import { checkImageCopy, layoutUsesOfCopy, windowsOfCopy, type ImageCopy } from './image-copy-rules.ts';
import { boxOf, layoutUseOfBox } from './image-regions.ts';

function upload(args: Args<'vkCmdCopyBufferToImage' | 'vkCmdCopyBufferToImage2'>): BufferImageCopy {
  const isSecondForm = 'pCopyBufferToImageInfo' in args;
  const info = isSecondForm ? args.pCopyBufferToImageInfo : args;
  const { srcBuffer: buffer, dstImage: image, dstImageLayout: layout, pRegions: regions } = info;
  const rules = uploadRules(isSecondForm ? 'VkCopyBufferToImageInfo2' : 'vkCmdCopyBufferToImage');
  return { rules, commandBuffer: args.commandBuffer, buffer, image, layout, regions };
}

function download(args: Args<'vkCmdCopyImageToBuffer' | 'vkCmdCopyImageToBuffer2'>): BufferImageCopy {
  const isSecondForm = 'pCopyImageToBufferInfo' in args;
  const info = isSecondForm ? args.pCopyImageToBufferInfo : args;
  const { dstBuffer: buffer, srcImage: image, srcImageLayout: layout, pRegions: regions } = info;
  const rules = downloadRules(isSecondForm ? 'VkCopyImageToBufferInfo2' : 'vkCmdCopyImageToBuffer');
  return { rules, commandBuffer: args.commandBuffer, buffer, image, layout, regions };
}

function imageCopy(args: Args<'vkCmdCopyImage' | 'vkCmdCopyImage2'>): ImageCopy {
  return 'pCopyImageInfo' in args
    ? { ...args.pCopyImageInfo, commandBuffer: args.commandBuffer, owner: 'VkCopyImageInfo2' }
    : { ...args, owner: 'vkCmdCopyImage' };
}

function recordBufferImageCopy(copy: BufferImageCopy): undefined {
  const { rules, commandBuffer, buffer, image, layout } = copy;
  const uses = rules.image.side === 'DST' ? { reads: [buffer], writes: [image] } : { reads: [image], writes: [buffer] };
  for (const region of copy.regions) {
    const { source, destination } = windowsOfRegion(copy, region);
    expectLayout(commandBuffer, layoutUseOfBox(boxOf(image, region), layout, rules.actualLayout));
    commandBuffer.record(copyElements(source, destination), uses);
  }
}

function recordImageCopy(copy: ImageCopy): undefined {
  const { commandBuffer, srcImage, dstImage } = copy;
  for (const region of copy.pRegions) {
    const { source, destination } = windowsOfCopy(copy, region);
    for (const use of layoutUsesOfCopy(copy, region)) expectLayout(commandBuffer, use);
    commandBuffer.record(copyElements(source, destination), { reads: [srcImage], writes: [dstImage] });
  }
}

export const imageTransferCommands = {
  vkCmdCopyBufferToImage: {
    check: (args, at) => checkBufferImageCopy(upload(args), at),
    run: (args) => recordBufferImageCopy(upload(args)),
  },
  vkCmdCopyBufferToImage2: {
    check: (args, at) => checkBufferImageCopy(upload(args), at.field('pCopyBufferToImageInfo')),
    run: (args) => recordBufferImageCopy(upload(args)),
  },
  vkCmdCopyImageToBuffer: {
    check: (args, at) => checkBufferImageCopy(download(args), at),
    run: (args) => recordBufferImageCopy(download(args)),
  },
  vkCmdCopyImageToBuffer2: {
    check: (args, at) => checkBufferImageCopy(download(args), at.field('pCopyImageToBufferInfo')),
    run: (args) => recordBufferImageCopy(download(args)),
  },
  vkCmdCopyImage: {
    check: (args, at) => checkImageCopy(imageCopy(args), at),
    run: (args) => recordImageCopy(imageCopy(args)),
  },
  vkCmdCopyImage2: {
    check: (args, at) => checkImageCopy(imageCopy(args), at.field('pCopyImageInfo')),
    run: (args) => recordImageCopy(imageCopy(args)),
  },
  vkCmdClearColorImage: clearColorImage,
} satisfies Partial<CommandTable>;

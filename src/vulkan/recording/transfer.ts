import { copyBytes, copyElements, fillWords, updateBytes } from '../../gpu/transfers.ts';
import type { CommandTable } from '../call/command.ts';
import { WHOLE_SIZE } from '../memory/memory-types.ts';
import { checkCopyBuffer, checkFillBuffer, checkUpdateBuffer, type BufferCopy } from './buffer-transfer-rules.ts';
import type { CommandBuffer } from './command-buffer.ts';
import { checkCopyTensor } from './tensor-copy-rules.ts';

function recordBufferCopy(commandBuffer: CommandBuffer, { srcBuffer, dstBuffer, pRegions }: BufferCopy): undefined {
  for (const { srcOffset, dstOffset, size } of pRegions) {
    const work = copyBytes(srcBuffer.bytes(srcOffset, size), dstBuffer.bytes(dstOffset, size));
    commandBuffer.record(work, { reads: [srcBuffer], writes: [dstBuffer] });
  }
}

export const transferCommands = {
  vkCmdCopyBuffer: {
    check: (copy, at) => checkCopyBuffer(copy, { owner: 'vkCmdCopyBuffer', region: 'VkBufferCopy' }, at),
    run: (copy) => recordBufferCopy(copy.commandBuffer, copy),
  },
  vkCmdCopyBuffer2: {
    check: ({ pCopyBufferInfo }, at) =>
      checkCopyBuffer(
        pCopyBufferInfo,
        { owner: 'VkCopyBufferInfo2', region: 'VkBufferCopy2' },
        at.field('pCopyBufferInfo'),
      ),
    run: ({ commandBuffer, pCopyBufferInfo }) => recordBufferCopy(commandBuffer, pCopyBufferInfo),
  },
  vkCmdFillBuffer: {
    check: checkFillBuffer,
    run({ commandBuffer, dstBuffer, dstOffset, size, data }) {
      // VK_WHOLE_SIZE leaves out a last word that is not whole.
      const length = size === WHOLE_SIZE ? (dstBuffer.size - dstOffset) & ~3n : size;
      commandBuffer.record(fillWords(dstBuffer.bytes(dstOffset, length), data), { writes: [dstBuffer] });
    },
  },
  vkCmdUpdateBuffer: {
    check: checkUpdateBuffer,
    run({ commandBuffer, dstBuffer, dstOffset, dataSize, pData }) {
      commandBuffer.record(updateBytes(dstBuffer.bytes(dstOffset, dataSize), pData.slice()), { writes: [dstBuffer] });
    },
  },
  vkCmdCopyTensorARM: {
    check: checkCopyTensor,
    run({ commandBuffer, pCopyTensorInfo: { srcTensor, dstTensor } }) {
      commandBuffer.record(copyElements(srcTensor.window, dstTensor.window), {
        reads: [srcTensor],
        writes: [dstTensor],
      });
    },
  },
} satisfies Partial<CommandTable>;

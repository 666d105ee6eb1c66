// WebGPU orders all work on its queue, so a barrier has nothing to do on the GPU. It still holds on to its resource,
// and may hand it to another queue family or change an image's layout.
import type { CommandTable } from '../call/command.ts';
import { Path } from '../call/path.ts';
import type { Resource } from '../memory/resource.ts';
import type { CommandBuffer } from '../recording/command-buffer.ts';
import { checkPipelineBarrier, checkPipelineBarrier2 } from './barrier-rules.ts';
import { transitionOf, type ImageBarrier } from './image-barrier-rules.ts';
import { barrierEvent, type FamilyPair } from './ownership.ts';
import { tensorBarriersOf } from './resource-barrier-rules.ts';

function record(commandBuffer: CommandBuffer, resource: Resource, barrier: FamilyPair): void {
  commandBuffer.useResource(barrierEvent(resource, barrier, commandBuffer.pool.family.index));
}

function recordOnImage(commandBuffer: CommandBuffer, barrier: ImageBarrier): void {
  record(commandBuffer, barrier.image, barrier);
  const { use, next } = transitionOf(commandBuffer, barrier) ?? {};
  const { layouts, work } = commandBuffer.recording;
  if (use) layouts.note(use, next);
  if (use && next) layouts.place({ ...use, layout: next }, work.length);
}

export const barrierCommands = {
  vkCmdPipelineBarrier: {
    check: checkPipelineBarrier,
    run({ commandBuffer, pBufferMemoryBarriers, pImageMemoryBarriers }) {
      for (const barrier of pImageMemoryBarriers) recordOnImage(commandBuffer, barrier);
      for (const barrier of pBufferMemoryBarriers) record(commandBuffer, barrier.buffer, barrier);
    },
  },
  vkCmdPipelineBarrier2: {
    check: checkPipelineBarrier2,
    run({ commandBuffer, pDependencyInfo: info }) {
      for (const barrier of info.pImageMemoryBarriers) recordOnImage(commandBuffer, barrier);
      for (const barrier of info.pBufferMemoryBarriers) record(commandBuffer, barrier.buffer, barrier);
      if (info.pNext.length === 0) return;
      for (const [barrier] of tensorBarriersOf(info, Path.of('vkCmdPipelineBarrier2')))
        record(commandBuffer, barrier.tensor, barrier);
    },
  },
} satisfies Partial<CommandTable>;

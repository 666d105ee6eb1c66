// WebGPU orders all work on its queue, so a barrier has nothing to do on the GPU. It still holds on to its resource,
// and may hand it to another queue family.
import type { CommandTable } from '../call/command.ts';
import { Path } from '../call/path.ts';
import type { Resource } from '../memory/resource.ts';
import type { CommandBuffer } from '../recording/command-buffer.ts';
import { checkPipelineBarrier, checkPipelineBarrier2 } from './barrier-rules.ts';
import { barrierEvent, type FamilyPair } from './ownership.ts';
import { tensorBarriersOf } from './resource-barrier-rules.ts';

function record(commandBuffer: CommandBuffer, resource: Resource, barrier: FamilyPair): void {
  commandBuffer.useResource(barrierEvent(resource, barrier, commandBuffer.pool.family.index));
}

export const barrierCommands = {
  vkCmdPipelineBarrier: {
    check: checkPipelineBarrier,
    run({ commandBuffer, pBufferMemoryBarriers }) {
      for (const barrier of pBufferMemoryBarriers) record(commandBuffer, barrier.buffer, barrier);
    },
  },
  vkCmdPipelineBarrier2: {
    check: checkPipelineBarrier2,
    run({ commandBuffer, pDependencyInfo: info }) {
      for (const barrier of info.pBufferMemoryBarriers) record(commandBuffer, barrier.buffer, barrier);
      for (const [barrier] of tensorBarriersOf(info, Path.of('vkCmdPipelineBarrier2')))
        record(commandBuffer, barrier.tensor, barrier);
    },
  },
} satisfies Partial<CommandTable>;

// The two forms of a submission, as the one batch that both describe.
import { chained } from '../call/chain.ts';
import type { Struct } from '../call/command.ts';
import type { BatchContents, SemaphoreOperation } from './batch.ts';
import type { Semaphore } from './semaphore.ts';

function operation(semaphore: Semaphore, value = 0n): SemaphoreOperation {
  return { semaphore, value: semaphore.isTimeline ? value : 0n };
}

export function contentsOfSubmit(info: Struct<'VkSubmitInfo'>): BatchContents {
  const values = chained(info, 'VK_STRUCTURE_TYPE_TIMELINE_SEMAPHORE_SUBMIT_INFO');
  return {
    waits: info.pWaitSemaphores.map((semaphore, index) => operation(semaphore, values?.pWaitSemaphoreValues?.[index])),
    commandBuffers: info.pCommandBuffers,
    signals: info.pSignalSemaphores.map((semaphore, index) =>
      operation(semaphore, values?.pSignalSemaphoreValues?.[index]),
    ),
  };
}

export function contentsOfSubmit2(info: Struct<'VkSubmitInfo2'>): BatchContents {
  return {
    waits: info.pWaitSemaphoreInfos.map(({ semaphore, value }) => operation(semaphore, value)),
    commandBuffers: info.pCommandBufferInfos.map(({ commandBuffer }) => commandBuffer),
    signals: info.pSignalSemaphoreInfos.map(({ semaphore, value }) => operation(semaphore, value)),
  };
}

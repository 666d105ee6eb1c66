const ALL_COMMANDS = 0x10000;
const operations = (list = []) => list.map((item) => (Array.isArray(item) ? item : [item, 0]));

/** A batch is `{ waits, run, signals }`. A wait or a signal is a binary semaphore, or `[timeline, value]`. */
export function submitNarrow(scene, batches, options = {}) {
  const pSubmits = batches.map(({ run, ...batch }) => {
    const [waits, signals] = [operations(batch.waits), operations(batch.signals)];
    const values = {
      sType: 'VK_STRUCTURE_TYPE_TIMELINE_SEMAPHORE_SUBMIT_INFO',
      pWaitSemaphoreValues: waits.map(([, value]) => value),
      pSignalSemaphoreValues: signals.map(([, value]) => value),
    };
    return {
      pNext: [values],
      pWaitSemaphores: waits.map(([semaphore]) => semaphore),
      pWaitDstStageMask: waits.map(() => ALL_COMMANDS),
      pCommandBuffers: run,
      pSignalSemaphores: signals.map(([semaphore]) => semaphore),
    };
  });
  return scene.vk.vkQueueSubmit({ pSubmits, ...options });
}

/** The same through vkQueueSubmit2. */
export function submitWide(scene, batches, options = {}) {
  const infos = (list) => operations(list).map(([semaphore, value]) => ({ semaphore, value, stageMask: ALL_COMMANDS }));
  const pSubmits = batches.map(({ waits, run = [], signals }) => ({
    pWaitSemaphoreInfos: infos(waits),
    pCommandBufferInfos: run.map((commandBuffer) => ({ commandBuffer })),
    pSignalSemaphoreInfos: infos(signals),
  }));
  return scene.vk.vkQueueSubmit2({ pSubmits, ...options });
}

export function signal(scene, semaphore, value) {
  scene.vk.vkSignalSemaphore({ pSignalInfo: { semaphore, value } });
}

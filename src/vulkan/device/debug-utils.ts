import type { CommandTable } from '../call/command.ts';
import { checkCmdEndLabel, checkObjectName, checkObjectTag, checkQueueEndLabel } from './debug-utils-rules.ts';

export const debugCommands = {
  vkSetDebugUtilsObjectNameEXT: {
    check: checkObjectName,
    run({ pNameInfo: { objectHandle, pObjectName } }) {
      if (objectHandle) objectHandle.debugName = pObjectName ?? '';
      return 'VK_SUCCESS';
    },
  },
  // Tags and labels are addressed to tools, and have no effect but to be checked.
  vkSetDebugUtilsObjectTagEXT: { check: checkObjectTag, run: () => 'VK_SUCCESS' },
  vkCmdBeginDebugUtilsLabelEXT: { run: ({ commandBuffer }) => void commandBuffer.recording.changeLabelDepth(1) },
  vkCmdEndDebugUtilsLabelEXT: {
    check: checkCmdEndLabel,
    run: ({ commandBuffer }) => void commandBuffer.recording.changeLabelDepth(-1),
  },
  vkCmdInsertDebugUtilsLabelEXT: { run: () => undefined },
  vkQueueBeginDebugUtilsLabelEXT: { run: ({ queue }) => void queue.labelDepth++ },
  vkQueueEndDebugUtilsLabelEXT: { check: checkQueueEndLabel, run: ({ queue }) => void queue.labelDepth-- },
  vkQueueInsertDebugUtilsLabelEXT: { run: () => undefined },
} satisfies Partial<CommandTable>;

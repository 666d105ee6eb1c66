import type { CommandTable } from '../call/command.ts';
import { descriptorsOf, runsOf } from '../descriptor/set.ts';
import { DescriptorTable } from '../descriptor/table.ts';
import { refuseGraphics } from './bind-point-rules.ts';
import {
  checkBindPipeline,
  checkBindSets,
  checkPushConstants,
  checkPushDescriptors,
  dynamicDescriptorsOf,
} from './bind-rules.ts';
import { BoundSet } from './bound-set.ts';
import { isPushed } from './compute-state.ts';
import { useBinding } from './descriptor-uses.ts';

export const bindCommands = {
  vkCmdBindPipeline: {
    check: checkBindPipeline,
    run({ commandBuffer, pipeline }) {
      commandBuffer.use(pipeline);
      commandBuffer.recording.compute.bindPipeline(pipeline);
    },
  },
  vkCmdBindDescriptorSets: {
    check: checkBindSets,
    run({ commandBuffer, pipelineBindPoint, layout, firstSet, pDescriptorSets, pDynamicOffsets }) {
      refuseGraphics(pipelineBindPoint);
      const offsets = [...pDynamicOffsets];
      commandBuffer.recording.compute.switchTo('sets');
      for (const [index, set] of pDescriptorSets.entries()) {
        if (!set) continue;
        const ownOffsets = offsets.splice(0, dynamicDescriptorsOf(set).length);
        commandBuffer.use(set);
        commandBuffer.recording.compute.bindSet(firstSet + index, new BoundSet(layout, set.table, set, ownOffsets));
      }
    },
  },
  vkCmdPushDescriptorSetKHR: {
    check: checkPushDescriptors,
    run({ commandBuffer, pipelineBindPoint, layout, set, pDescriptorWrites }) {
      refuseGraphics(pipelineBindPoint);
      const { compute } = commandBuffer.recording;
      const [setLayout, earlier] = [layout.setLayouts[set], compute.sets[set]];
      if (!setLayout) return;
      // Earlier dispatches keep the table that they saw.
      const addsToEarlier = isPushed(earlier) && !earlier.layout.incompatibilityWith(layout, set);
      const table = addsToEarlier ? earlier.table.copyAs(setLayout) : new DescriptorTable(setLayout);
      // All are read first, so that one that is not emulated leaves the command buffer as it was.
      const writes = pDescriptorWrites.map((write) => [runsOf(table, write), descriptorsOf(write)] as const);
      for (const [runs, descriptors] of writes) {
        table.write(runs, descriptors);
        if (runs[0]) useBinding(commandBuffer, runs[0].binding, descriptors);
      }
      compute.bindSet(set, new BoundSet(layout, table));
    },
  },
  vkCmdPushConstants: {
    check: checkPushConstants,
    run({ commandBuffer, layout, stageFlags, offset, pValues }) {
      if (stageFlags.includes('VK_SHADER_STAGE_COMPUTE_BIT'))
        commandBuffer.recording.compute.pushConstants(layout, offset, pValues);
    },
  },
} satisfies Partial<CommandTable>;

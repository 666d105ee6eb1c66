import type { CommandTable } from '../call/command.ts';
import { DescriptorTable } from '../descriptor/table.ts';
import { refuseGraphics } from '../dispatch/bind-point-rules.ts';
import { BoundSet } from '../dispatch/bound-set.ts';
import { buffersHolding, HOLDS_PUSHED, offsetIn } from './addresses.ts';
import { checkBindBuffers, checkBindEmbeddedSamplers, checkSetOffsets, descriptorUsageOf } from './bind-rules.ts';
import { BufferSet, type BoundBuffer } from './buffer-set.ts';
import { checkGetDescriptor } from './get-descriptor-rules.ts';
import { getDescriptor } from './get-descriptor.ts';
import { checkBindingOffset, checkLayoutSize } from './layout-rules.ts';
import { placementOf } from './placement.ts';

export const descriptorBufferCommands = {
  vkGetDescriptorSetLayoutSizeEXT: { check: checkLayoutSize, run: ({ layout }) => BigInt(placementOf(layout).size) },
  vkGetDescriptorSetLayoutBindingOffsetEXT: {
    check: checkBindingOffset,
    run({ layout, binding: number }) {
      const binding = layout.declared(number);
      return BigInt((binding && placementOf(layout).offsets.get(binding)) ?? 0);
    },
  },
  vkGetDescriptorEXT: { check: checkGetDescriptor, run: getDescriptor },
  vkCmdBindDescriptorBuffersEXT: {
    check: checkBindBuffers,
    run({ commandBuffer, pBindingInfos }) {
      const bound = pBindingInfos.map((info, index): BoundBuffer => {
        const usage = descriptorUsageOf(info);
        const [buffer, alias] = buffersHolding(commandBuffer.device, info.address, 0n, usage);
        if (!buffer?.binding) throw new Error('An address in no buffer passed the rules.');
        // Which of two aliases the program means is not known, so either may be destroyed.
        if (alias) commandBuffer.use(buffer.binding.memory);
        else commandBuffer.useResource({ kind: 'read', resource: buffer });
        return {
          buffer,
          index,
          address: info.address,
          start: offsetIn(buffer, info.address),
          holdsPushed: usage.includes(HOLDS_PUSHED),
        };
      });
      commandBuffer.recording.compute.bindBuffers(bound);
    },
  },
  vkCmdSetDescriptorBufferOffsetsEXT: {
    check: checkSetOffsets,
    run({ commandBuffer, pipelineBindPoint, layout, firstSet, pBufferIndices, pOffsets }) {
      refuseGraphics(pipelineBindPoint);
      const { compute } = commandBuffer.recording;
      compute.switchTo('buffers');
      for (const [index, offset] of pOffsets.entries()) {
        const [bound, setLayout] = [compute.buffers[pBufferIndices[index] ?? 0], layout.setLayouts[firstSet + index]];
        if (bound && setLayout) compute.bindSet(firstSet + index, new BufferSet(layout, setLayout, bound, offset));
      }
    },
  },
  vkCmdBindDescriptorBufferEmbeddedSamplersEXT: {
    check: checkBindEmbeddedSamplers,
    run({ commandBuffer, pipelineBindPoint, layout, set }) {
      refuseGraphics(pipelineBindPoint);
      const [{ compute }, setLayout] = [commandBuffer.recording, layout.setLayouts[set]];
      compute.switchTo('buffers');
      if (setLayout) compute.bindSet(set, new BoundSet(layout, new DescriptorTable(setLayout)));
    },
  },
} satisfies Partial<CommandTable>;

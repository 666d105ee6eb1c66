import type { Args } from '../call/command.ts';
import type { Findings, Path } from '../call/path.ts';
import { HOLDS_PUSHED } from '../descriptor-buffer/addresses.ts';
import type { DescriptorSet } from '../descriptor/set.ts';
import { DescriptorTable } from '../descriptor/table.ts';
import { isDynamic, UNIFORM_BUFFER_DYNAMIC } from '../descriptor/types.ts';
import { checkWriteSource, checkWriteTarget } from '../descriptor/write-rules.ts';
import { WHOLE_SIZE } from '../memory/memory-types.ts';
import { checkMultiple, checkSizeFits } from '../memory/range-rules.ts';
import { checkPushRange, type PushRangeRules } from '../pipeline/layout-rules.ts';
import { checkBindPoint, COMPUTE } from './bind-point-rules.ts';

const PUSH_RULES: PushRangeRules = {
  offsetInside: 'VUID-vkCmdPushConstants-offset-00370',
  offsetAligned: 'VUID-vkCmdPushConstants-offset-00368',
  sizeAligned: 'VUID-vkCmdPushConstants-size-00369',
  sizeFits: 'VUID-vkCmdPushConstants-size-00371',
};

export function* checkBindPipeline(
  { commandBuffer, pipelineBindPoint, pipeline }: Args<'vkCmdBindPipeline'>,
  at: Path,
): Findings {
  const isCompute = pipelineBindPoint === COMPUTE;
  const vuid = isCompute
    ? 'VUID-vkCmdBindPipeline-pipelineBindPoint-00777'
    : 'VUID-vkCmdBindPipeline-pipelineBindPoint-00778';
  yield* checkBindPoint({ commandBuffer, pipelineBindPoint }, vuid, at);
  if (isCompute) return;
  // The second is the ID that the Khronos layer gives.
  for (const rule of [
    'VUID-vkCmdBindPipeline-pipelineBindPoint-00780',
    'VUID-vkCmdBindPipeline-pipelineBindPoint-00779',
  ])
    yield at.field('pipelineBindPoint').breaks(rule, `is ${pipelineBindPoint}, but ${pipeline} is for compute.`);
}

/** In the order in which they take their dynamic offsets. */
export function dynamicDescriptorsOf({ table }: DescriptorSet) {
  return table.layout.bindings
    .filter(({ type }) => isDynamic(type))
    .flatMap((binding) =>
      Array.from({ length: binding.count }, (_, element) => ({ binding, written: table.at(binding, element) })),
    );
}

export function* checkBindSets(args: Args<'vkCmdBindDescriptorSets'>, at: Path): Findings {
  const { layout, firstSet, descriptorSetCount } = args;
  yield* checkBindPoint(args, 'VUID-vkCmdBindDescriptorSets-pipelineBindPoint-00361', at);
  if (firstSet + descriptorSetCount > layout.setLayouts.length) {
    const message = `${descriptorSetCount} sets from set ${firstSet} do not fit the ${layout.setLayouts.length} of ${layout}.`;
    yield at.field('firstSet').breaks('VUID-vkCmdBindDescriptorSets-firstSet-00360', message);
  }
  for (const [set, here, index] of at.field('pDescriptorSets').each(args.pDescriptorSets)) {
    const expected = layout.setLayouts[firstSet + index];
    if (!set)
      yield here.breaks(
        'VUID-vkCmdBindDescriptorSets-pDescriptorSets-06563',
        'is VK_NULL_HANDLE, but must be a VkDescriptorSet.',
      );
    else if (expected && expected.definition !== set.table.layout.definition) {
      const message = `${set} has ${set.table.layout}, which is not defined like ${expected}, set ${firstSet + index} of ${layout}.`;
      yield here.breaks('VUID-vkCmdBindDescriptorSets-pDescriptorSets-00358', message);
    }
  }
  yield* checkDynamicOffsets(args, at);
}

function* checkDynamicOffsets(
  { layout, pDescriptorSets, dynamicOffsetCount, pDynamicOffsets }: Args<'vkCmdBindDescriptorSets'>,
  at: Path,
): Findings {
  const descriptors = pDescriptorSets.flatMap((set) => (set ? dynamicDescriptorsOf(set) : []));
  if (dynamicOffsetCount !== descriptors.length) {
    const message = `is ${dynamicOffsetCount}, but the sets have ${descriptors.length} dynamic descriptors.`;
    yield at.field('dynamicOffsetCount').breaks('VUID-vkCmdBindDescriptorSets-dynamicOffsetCount-00359', message);
  }
  for (const [{ binding, written }, here, index] of at.field('pDynamicOffsets').each(descriptors)) {
    const offset = BigInt(pDynamicOffsets[index] ?? 0);
    const [alignment, vuid] =
      binding.type === UNIFORM_BUFFER_DYNAMIC
        ? (['minUniformBufferOffsetAlignment', 'VUID-vkCmdBindDescriptorSets-pDynamicOffsets-01971'] as const)
        : (['minStorageBufferOffsetAlignment', 'VUID-vkCmdBindDescriptorSets-pDynamicOffsets-01972'] as const);
    yield* checkMultiple(offset, layout.device.properties[alignment], vuid, here, alignment);
    if (written?.kind !== 'buffer' || !written.buffer) continue;
    if (written.range !== WHOLE_SIZE) {
      yield* checkSizeFits(
        written.buffer,
        written.offset + offset,
        written.range,
        'VUID-vkCmdBindDescriptorSets-pDescriptorSets-01979',
        here,
      );
    } else if (offset !== 0n) {
      yield here.breaks(
        'VUID-vkCmdBindDescriptorSets-pDescriptorSets-06715',
        `is ${offset}, but must be 0, as the descriptor's range is VK_WHOLE_SIZE.`,
      );
    }
  }
}

export function* checkPushDescriptors(args: Args<'vkCmdPushDescriptorSetKHR'>, call: Path): Findings {
  const { commandBuffer, layout, set } = args;
  const setLayout = layout.setLayouts[set];
  yield* checkBindPoint(args, 'VUID-vkCmdPushDescriptorSet-pipelineBindPoint-00363', call);
  if (!setLayout) {
    yield call
      .field('set')
      .breaks(
        'VUID-vkCmdPushDescriptorSet-set-00364',
        `is ${set}, but ${layout} has ${layout.setLayouts.length} sets.`,
      );
  } else if (!setLayout.isForPushing) {
    yield call
      .field('set')
      .breaks(
        'VUID-vkCmdPushDescriptorSet-set-00365',
        `${setLayout} lacks VK_DESCRIPTOR_SET_LAYOUT_CREATE_PUSH_DESCRIPTOR_BIT.`,
      );
  }
  if (setLayout?.isForDescriptorBuffers) yield* checkPushBesideBuffers(args, call);
  for (const [write, at] of call.field('pDescriptorWrites').each(args.pDescriptorWrites)) {
    if (setLayout) yield* checkWriteTarget(write, new DescriptorTable(setLayout), at);
    yield* checkWriteSource(commandBuffer.device, write, 'VUID-vkCmdPushDescriptorSet-pDescriptorWrites-06494', at);
  }
}

/** The specification states these two in its prose, without IDs. */
function* checkPushBesideBuffers({ commandBuffer }: Args<'vkCmdPushDescriptorSetKHR'>, at: Path): Findings {
  const { device, recording } = commandBuffer;
  if (!device.features.has('descriptorBufferPushDescriptors')) {
    yield at
      .field('layout')
      .warns('WARNING-feature-not-enabled', 'pushing beside descriptor buffers needs descriptorBufferPushDescriptors.');
  } else if (
    !device.properties.bufferlessPushDescriptors &&
    !recording.compute.buffers.some(({ holdsPushed }) => holdsPushed)
  ) {
    const message = `this device lacks bufferlessPushDescriptors, so a buffer must first be bound with ${HOLDS_PUSHED}.`;
    yield at.breaks('UNASSIGNED-vkCmdPushDescriptorSet-bufferlessPushDescriptors', message);
  }
}

export function* checkPushConstants(args: Args<'vkCmdPushConstants'>, at: Path): Findings {
  const { layout, stageFlags, offset, size } = args;
  const end = offset + size;
  yield* checkPushRange(layout.device, args, PUSH_RULES, at);
  const uncovered = stageFlags.find((stage) => {
    const range = layout.pushConstantRanges.find((other) => other.stageFlags.includes(stage));
    return !range || offset < range.offset || end > range.offset + range.size;
  });
  if (uncovered) {
    yield at
      .field('stageFlags')
      .breaks(
        'VUID-vkCmdPushConstants-offset-01795',
        `${layout} has no range that covers bytes ${offset} to ${end} for ${uncovered}.`,
      );
  }
  for (const range of layout.pushConstantRanges) {
    const omitted = range.stageFlags.find((stage) => !stageFlags.includes(stage));
    if (omitted && offset < range.offset + range.size && range.offset < end) {
      yield at
        .field('stageFlags')
        .breaks(
          'VUID-vkCmdPushConstants-offset-01796',
          `lacks ${omitted}, whose range overlaps bytes ${offset} to ${end}.`,
        );
    }
  }
}

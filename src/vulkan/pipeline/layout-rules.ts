import type { VkPushConstantRange } from '../../registry/generated/filled.ts';
import type { Args } from '../call/command.ts';
import type { Findings, Path } from '../call/path.ts';
import { countDescriptors, type DescriptorSetLayout } from '../descriptor/set-layout.ts';
import type { Device } from '../device/device.ts';
import { checkMultiple } from '../memory/range-rules.ts';
import { DESCRIPTOR_LIMITS, type DescriptorLimit } from './descriptor-limits.ts';

export interface PushRangeRules {
  readonly offsetInside: string;
  readonly offsetAligned: string;
  readonly sizeAligned: string;
  readonly sizeFits: string;
}

const RANGE_RULES: PushRangeRules = {
  offsetInside: 'VUID-VkPushConstantRange-offset-00294',
  offsetAligned: 'VUID-VkPushConstantRange-offset-00295',
  sizeAligned: 'VUID-VkPushConstantRange-size-00297',
  sizeFits: 'VUID-VkPushConstantRange-size-00298',
};

export function* checkPushRange(
  device: Device,
  { offset, size }: VkPushConstantRange,
  rules: PushRangeRules,
  at: Path,
): Findings {
  const limit = device.properties.maxPushConstantsSize;
  if (offset >= limit)
    yield at.field('offset').breaks(rules.offsetInside, `is ${offset}, but maxPushConstantsSize is ${limit}.`);
  if (offset + size > limit)
    yield at
      .field('size')
      .breaks(rules.sizeFits, `the range ends at ${offset + size}, but maxPushConstantsSize is ${limit}.`);
  yield* checkMultiple(BigInt(offset), 4n, rules.offsetAligned, at.field('offset'));
  yield* checkMultiple(BigInt(size), 4n, rules.sizeAligned, at.field('size'));
}

export function* checkCreatePipelineLayout(
  { device, pCreateInfo: info }: Args<'vkCreatePipelineLayout'>,
  call: Path,
): Findings {
  const at = call.field('pCreateInfo');
  const { maxBoundDescriptorSets } = device.properties;
  if (info.setLayoutCount > maxBoundDescriptorSets) {
    const message = `is ${info.setLayoutCount}, but maxBoundDescriptorSets is ${maxBoundDescriptorSets}.`;
    yield at.field('setLayoutCount').breaks('VUID-VkPipelineLayoutCreateInfo-setLayoutCount-00286', message);
  }
  for (const [layout, here] of at.field('pSetLayouts').each(info.pSetLayouts)) {
    if (!layout)
      yield here.breaks(
        'VUID-VkPipelineLayoutCreateInfo-graphicsPipelineLibrary-06753',
        'is VK_NULL_HANDLE, but must be a VkDescriptorSetLayout.',
      );
  }
  yield* checkSetLayouts(
    device,
    info.pSetLayouts.filter((layout) => layout !== null),
    at.field('pSetLayouts'),
  );
  const covered = new Set<string>();
  for (const [range, here] of at.field('pPushConstantRanges').each(info.pPushConstantRanges)) {
    if (range.size === 0)
      yield here.field('size').breaks('VUID-VkPushConstantRange-size-00296', 'is 0, but must be at least 4.');
    yield* checkPushRange(device, range, RANGE_RULES, here);
    const repeated = range.stageFlags.find((stage) => covered.has(stage));
    if (repeated)
      yield here
        .field('stageFlags')
        .breaks('VUID-VkPipelineLayoutCreateInfo-pPushConstantRanges-00292', `an earlier range also has ${repeated}.`);
    for (const stage of range.stageFlags) covered.add(stage);
  }
}

function countAgainst({ types, isPerStage }: DescriptorLimit, layouts: readonly DescriptorSetLayout[]): number {
  const bindings = layouts.flatMap((layout) => layout.bindings).filter(({ type }) => types.includes(type));
  if (!isPerStage) return countDescriptors(bindings);
  const stages = [...new Set(bindings.flatMap((binding) => binding.stages))];
  return Math.max(
    0,
    ...stages.map((stage) => countDescriptors(bindings.filter((binding) => binding.stages.includes(stage)))),
  );
}

function* checkSetLayouts({ properties }: Device, layouts: readonly DescriptorSetLayout[], at: Path): Findings {
  if (layouts.filter((layout) => layout.isForPushing).length > 1) {
    yield at.breaks('VUID-VkPipelineLayoutCreateInfo-pSetLayouts-00293', 'more than one is for push descriptors.');
  }
  if (new Set(layouts.map((layout) => layout.isForDescriptorBuffers)).size > 1) {
    yield at.breaks(
      'VUID-VkPipelineLayoutCreateInfo-pSetLayouts-08008',
      'some are for descriptor buffers, and some are not.',
    );
  }
  for (const limit of DESCRIPTOR_LIMITS) {
    const [[ordinary, ordinaryRule], [afterBind, allRule]] = [limit.ordinary, limit.all];
    const cases = [
      [layouts.filter((layout) => !layout.isUpdateAfterBind), ordinary, ordinaryRule],
      [layouts, properties[afterBind] > properties[ordinary] ? afterBind : ordinary, allRule],
    ] as const;
    for (const [counted, name, rule] of cases) {
      const count = countAgainst(limit, counted);
      if (count > properties[name]) {
        yield at.breaks(rule, `hold ${count} of ${limit.types.join(' or ')}, but ${name} is ${properties[name]}.`);
      }
    }
  }
}

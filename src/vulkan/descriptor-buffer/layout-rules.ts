import type { Args } from '../call/command.ts';
import type { Findings, Path } from '../call/path.ts';
import { checkFeature } from '../device/features.ts';

interface QueryRules {
  readonly feature: string;
  readonly forBuffers: string;
  readonly notPushed: string;
  readonly notEmbedded: string;
}

function* checkQuery(
  { device, layout }: Args<'vkGetDescriptorSetLayoutSizeEXT'>,
  rules: QueryRules,
  call: Path,
): Findings {
  const at = call.field('layout');
  yield* checkFeature(device, 'descriptorBuffer', rules.feature, call);
  if (!layout.isForDescriptorBuffers)
    yield at.breaks(rules.forBuffers, `${layout} lacks VK_DESCRIPTOR_SET_LAYOUT_CREATE_DESCRIPTOR_BUFFER_BIT_EXT.`);
  if (layout.isForPushing)
    yield at.breaks(rules.notPushed, `${layout} is for push descriptors, which no buffer holds.`);
  if (layout.hasEmbeddedSamplers)
    yield at.breaks(rules.notEmbedded, `${layout} is for embedded samplers, which no buffer holds.`);
}

export function checkLayoutSize(args: Args<'vkGetDescriptorSetLayoutSizeEXT'>, at: Path): Findings {
  const rules = {
    feature: 'VUID-vkGetDescriptorSetLayoutSizeEXT-None-08011',
    forBuffers: 'VUID-vkGetDescriptorSetLayoutSizeEXT-layout-08012',
    notPushed: 'VUID-vkGetDescriptorSetLayoutSizeEXT-layout-11811',
    notEmbedded: 'VUID-vkGetDescriptorSetLayoutSizeEXT-layout-11812',
  };
  return checkQuery(args, rules, at);
}

export function* checkBindingOffset(args: Args<'vkGetDescriptorSetLayoutBindingOffsetEXT'>, at: Path): Findings {
  const rules = {
    feature: 'VUID-vkGetDescriptorSetLayoutBindingOffsetEXT-None-08013',
    forBuffers: 'VUID-vkGetDescriptorSetLayoutBindingOffsetEXT-layout-08014',
    notPushed: 'VUID-vkGetDescriptorSetLayoutBindingOffsetEXT-layout-11813',
    notEmbedded: 'VUID-vkGetDescriptorSetLayoutBindingOffsetEXT-layout-11814',
  };
  yield* checkQuery(args, rules, at);
  const { layout, binding } = args;
  if (!layout.declared(binding))
    yield at
      .field('binding')
      .warns('WARNING-no-such-binding', `${layout} has no binding ${binding}, so the offset means nothing.`);
}

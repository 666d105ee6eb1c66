import type { VkDescriptorType } from '../../registry/generated/names.ts';
import { chainedAt } from '../call/chain.ts';
import type { Args } from '../call/command.ts';
import type { Findings, Path } from '../call/path.ts';
import type { Device } from '../device/device.ts';
import { checkFeature, checkFlagFeatures } from '../device/features.ts';
import { hasCustomBorder } from '../image/custom-border.ts';
import { checkMultiple } from '../memory/range-rules.ts';
import type { FeatureName } from '../profile/profile.ts';
import {
  bindingsOf,
  countDescriptors,
  hasVariableCount,
  takesSamplers,
  type Binding,
  type SetLayoutCreateInfo,
} from './set-layout.ts';
import * as Type from './types.ts';

const PUSH = 'VK_DESCRIPTOR_SET_LAYOUT_CREATE_PUSH_DESCRIPTOR_BIT';
const AFTER_BIND_POOL = 'VK_DESCRIPTOR_SET_LAYOUT_CREATE_UPDATE_AFTER_BIND_POOL_BIT';
const DESCRIPTOR_BUFFER = 'VK_DESCRIPTOR_SET_LAYOUT_CREATE_DESCRIPTOR_BUFFER_BIT_EXT';
const EMBEDDED_SAMPLERS = 'VK_DESCRIPTOR_SET_LAYOUT_CREATE_EMBEDDED_IMMUTABLE_SAMPLERS_BIT_EXT';
const AFTER_BIND = 'VK_DESCRIPTOR_BINDING_UPDATE_AFTER_BIND_BIT';
const PARTIALLY_BOUND = 'VK_DESCRIPTOR_BINDING_PARTIALLY_BOUND_BIT';

const AFTER_BIND_GATES: Partial<Record<VkDescriptorType, readonly [feature: FeatureName, vuid: string]>> = {
  [Type.UNIFORM_BUFFER]: [
    'descriptorBindingUniformBufferUpdateAfterBind',
    'VUID-VkDescriptorSetLayoutBindingFlagsCreateInfo-descriptorBindingUniformBufferUpdateAfterBind-03005',
  ],
  [Type.SAMPLER]: [
    'descriptorBindingSampledImageUpdateAfterBind',
    'VUID-VkDescriptorSetLayoutBindingFlagsCreateInfo-descriptorBindingSampledImageUpdateAfterBind-03006',
  ],
  [Type.COMBINED_IMAGE_SAMPLER]: [
    'descriptorBindingSampledImageUpdateAfterBind',
    'VUID-VkDescriptorSetLayoutBindingFlagsCreateInfo-descriptorBindingSampledImageUpdateAfterBind-03006',
  ],
  [Type.SAMPLED_IMAGE]: [
    'descriptorBindingSampledImageUpdateAfterBind',
    'VUID-VkDescriptorSetLayoutBindingFlagsCreateInfo-descriptorBindingSampledImageUpdateAfterBind-03006',
  ],
  [Type.STORAGE_IMAGE]: [
    'descriptorBindingStorageImageUpdateAfterBind',
    'VUID-VkDescriptorSetLayoutBindingFlagsCreateInfo-descriptorBindingStorageImageUpdateAfterBind-03007',
  ],
  [Type.STORAGE_BUFFER]: [
    'descriptorBindingStorageBufferUpdateAfterBind',
    'VUID-VkDescriptorSetLayoutBindingFlagsCreateInfo-descriptorBindingStorageBufferUpdateAfterBind-03008',
  ],
  [Type.UNIFORM_TEXEL_BUFFER]: [
    'descriptorBindingUniformTexelBufferUpdateAfterBind',
    'VUID-VkDescriptorSetLayoutBindingFlagsCreateInfo-descriptorBindingUniformTexelBufferUpdateAfterBind-03009',
  ],
  [Type.STORAGE_TEXEL_BUFFER]: [
    'descriptorBindingStorageTexelBufferUpdateAfterBind',
    'VUID-VkDescriptorSetLayoutBindingFlagsCreateInfo-descriptorBindingStorageTexelBufferUpdateAfterBind-03010',
  ],
  [Type.INLINE_UNIFORM_BLOCK]: [
    'descriptorBindingInlineUniformBlockUpdateAfterBind',
    'VUID-VkDescriptorSetLayoutBindingFlagsCreateInfo-descriptorBindingInlineUniformBlockUpdateAfterBind-02211',
  ],
  [Type.TENSOR]: [
    'descriptorBindingStorageTensorUpdateAfterBind',
    'VUID-VkDescriptorSetLayoutBindingFlagsCreateInfo-descriptorBindingStorageTensorUpdateAfterBind-09697',
  ],
};

const FLAG_GATES = [
  [
    'VK_DESCRIPTOR_BINDING_UPDATE_UNUSED_WHILE_PENDING_BIT',
    'descriptorBindingUpdateUnusedWhilePending',
    'VUID-VkDescriptorSetLayoutBindingFlagsCreateInfo-descriptorBindingUpdateUnusedWhilePending-03012',
  ],
  [
    PARTIALLY_BOUND,
    'descriptorBindingPartiallyBound',
    'VUID-VkDescriptorSetLayoutBindingFlagsCreateInfo-descriptorBindingPartiallyBound-03013',
  ],
  [
    'VK_DESCRIPTOR_BINDING_VARIABLE_DESCRIPTOR_COUNT_BIT',
    'descriptorBindingVariableDescriptorCount',
    'VUID-VkDescriptorSetLayoutBindingFlagsCreateInfo-descriptorBindingVariableDescriptorCount-03014',
  ],
] as const;

export function* checkCreateSetLayout(
  { device, pCreateInfo }: Args<'vkCreateDescriptorSetLayout'>,
  call: Path,
): Findings {
  const at = call.field('pCreateInfo');
  yield* checkSetLayoutCreateInfo(device, pCreateInfo, at);
  const [total, limit] = [countDescriptors(bindingsOf(pCreateInfo)), device.properties.maxPerSetDescriptors];
  if (total > limit) {
    yield at
      .field('pBindings')
      .breaks(
        'VUID-vkCreateDescriptorSetLayout-support-09582',
        `hold ${total} descriptors, but maxPerSetDescriptors is ${limit}.`,
      );
  }
}

export function* checkSetLayoutCreateInfo(device: Device, info: SetLayoutCreateInfo, at: Path): Findings {
  const bindings = bindingsOf(info);
  const { flags } = info;
  const numbers = new Set<number>();
  for (const [binding, here] of at.field('pBindings').each(info.pBindings)) {
    if (numbers.has(binding.binding)) {
      yield here
        .field('binding')
        .breaks('VUID-VkDescriptorSetLayoutCreateInfo-binding-00279', `${binding.binding} is given twice.`);
    }
    numbers.add(binding.binding);
    yield* checkBinding(binding, here);
    if (binding.descriptorType === Type.INLINE_UNIFORM_BLOCK)
      yield* checkInlineBlock(device, binding.descriptorCount, flags, here);
    yield* checkBindingSuitsLayout(binding, flags, here);
  }
  const [total, limit] = [countDescriptors(bindings), device.properties.maxPushDescriptors];
  if (flags.includes(PUSH) && total > limit) {
    yield at
      .field('pBindings')
      .breaks(
        'VUID-VkDescriptorSetLayoutCreateInfo-flags-00281',
        `hold ${total} descriptors, but maxPushDescriptors is ${limit}.`,
      );
  }
  if (flags.includes(EMBEDDED_SAMPLERS) && !flags.includes(DESCRIPTOR_BUFFER)) {
    yield at
      .field('flags')
      .breaks(
        'VUID-VkDescriptorSetLayoutCreateInfo-flags-08001',
        `${EMBEDDED_SAMPLERS} needs ${DESCRIPTOR_BUFFER} too.`,
      );
  }
  if (flags.includes(DESCRIPTOR_BUFFER) && flags.includes(AFTER_BIND_POOL)) {
    yield at
      .field('flags')
      .breaks('VUID-VkDescriptorSetLayoutCreateInfo-flags-08002', `${DESCRIPTOR_BUFFER} excludes ${AFTER_BIND_POOL}.`);
  }
  for (const [{ bindingCount }, here] of chainedAt(
    info,
    'VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_BINDING_FLAGS_CREATE_INFO',
    at,
  )) {
    if (bindingCount !== 0 && bindingCount !== info.bindingCount) {
      const message = `is ${bindingCount}, but must be 0 or the layout's, ${info.bindingCount}.`;
      yield here
        .field('bindingCount')
        .breaks('VUID-VkDescriptorSetLayoutBindingFlagsCreateInfo-bindingCount-03002', message);
    }
    yield* checkBindingFlags(device, bindings, flags, here.field('pBindingFlags'));
  }
}

function* checkInlineBlock(device: Device, size: number, flags: SetLayoutCreateInfo['flags'], at: Path): Findings {
  const featureRule = 'VUID-VkDescriptorSetLayoutBinding-descriptorType-04604';
  yield* checkFeature(device, 'inlineUniformBlock', featureRule, at.field('descriptorType'), Type.INLINE_UNIFORM_BLOCK);
  const sizeAt = at.field('descriptorCount');
  yield* checkMultiple(BigInt(size), 4n, 'VUID-VkDescriptorSetLayoutBinding-descriptorType-02209', sizeAt);
  const limit = device.properties.maxInlineUniformBlockSize;
  if (size > limit && !flags.includes(DESCRIPTOR_BUFFER)) {
    yield sizeAt.breaks(
      'VUID-VkDescriptorSetLayoutBinding-descriptorType-08004',
      `is ${size}, but maxInlineUniformBlockSize is ${limit}.`,
    );
  }
}

function* checkBinding(binding: SetLayoutCreateInfo['pBindings'][number], at: Path): Findings {
  const { descriptorType: type, descriptorCount: count, stageFlags } = binding;
  if (count === 0) return;
  const stagesAt = at.field('stageFlags');
  for (const { vuid, message } of stagesAt.release()) {
    // No stage at all is a valid combination.
    if (!vuid.endsWith('requiredbitmask'))
      yield stagesAt.breaks('VUID-VkDescriptorSetLayoutBinding-descriptorCount-09465', message);
  }
  if (type === Type.INPUT_ATTACHMENT && stageFlags.some((stage) => stage !== 'VK_SHADER_STAGE_FRAGMENT_BIT')) {
    yield at
      .field('stageFlags')
      .breaks(
        'VUID-VkDescriptorSetLayoutBinding-descriptorType-01510',
        'input attachments are for the fragment stage only.',
      );
  }
  if (!takesSamplers(type)) return;
  const [samplersAt, vuid] = [at.field('pImmutableSamplers'), 'VUID-VkDescriptorSetLayoutBinding-descriptorType-00282'];
  const held = [...samplersAt.release(vuid)];
  yield* held;
  if (held.length === 0 && binding.pImmutableSamplers?.includes(null))
    yield samplersAt.breaks(vuid, 'must all be valid samplers.');
  const custom =
    held.length === 0 && binding.pImmutableSamplers?.find((sampler) => sampler && hasCustomBorder(sampler.info));
  if (custom) {
    const message = `holds ${custom}, but an immutable sampler cannot have a custom border colour.`;
    yield samplersAt.breaks('VUID-VkDescriptorSetLayoutBinding-pImmutableSamplers-04009', message);
  }
}

function* checkBindingSuitsLayout(
  binding: SetLayoutCreateInfo['pBindings'][number],
  flags: SetLayoutCreateInfo['flags'],
  at: Path,
): Findings {
  const { descriptorType: type, descriptorCount: count } = binding;
  const exclusions = [
    [PUSH, Type.isDynamic(type), 'VUID-VkDescriptorSetLayoutCreateInfo-flags-00280'],
    [PUSH, type === Type.INLINE_UNIFORM_BLOCK, 'VUID-VkDescriptorSetLayoutCreateInfo-flags-02208'],
    [DESCRIPTOR_BUFFER, Type.isDynamic(type), 'VUID-VkDescriptorSetLayoutCreateInfo-flags-08000'],
    [EMBEDDED_SAMPLERS, type !== Type.SAMPLER, 'VUID-VkDescriptorSetLayoutBinding-flags-08005'],
  ] as const;
  for (const [flag, isExcluded, vuid] of exclusions) {
    if (isExcluded && flags.includes(flag))
      yield at.field('descriptorType').breaks(vuid, `${type} cannot be in a layout with ${flag}.`);
  }
  if (!flags.includes(EMBEDDED_SAMPLERS)) return;
  if (count > 1)
    yield at
      .field('descriptorCount')
      .breaks('VUID-VkDescriptorSetLayoutBinding-flags-08006', `is ${count}, but embedded samplers cannot be arrays.`);
  if (count === 1 && !binding.pImmutableSamplers) {
    yield at
      .field('pImmutableSamplers')
      .breaks('VUID-VkDescriptorSetLayoutBinding-flags-08007', 'is NULL, but must give the embedded sampler.');
  }
}

function* checkBindingFlags(
  device: Device,
  bindings: readonly Binding[],
  layoutFlags: SetLayoutCreateInfo['flags'],
  at: Path,
): Findings {
  const highest = bindings.reduce((most, { number }) => Math.max(most, number), 0);
  const dynamic = bindings.find(({ type }) => Type.isDynamic(type));
  for (const [binding, here] of at.each(bindings)) {
    const { flags, type, number } = binding;
    yield* checkFlagFeatures(device, flags, FLAG_GATES, here);
    const notForPushing = flags.find((flag) => flag !== PARTIALLY_BOUND);
    if (notForPushing && layoutFlags.includes(PUSH)) {
      yield here.breaks(
        'VUID-VkDescriptorSetLayoutBindingFlagsCreateInfo-flags-03003',
        `${notForPushing} cannot be in a layout with ${PUSH}.`,
      );
    }
    if (hasVariableCount(binding) && number !== highest) {
      yield here.breaks(
        'VUID-VkDescriptorSetLayoutBindingFlagsCreateInfo-pBindingFlags-03004',
        `only the last binding, ${highest}, may have a variable count.`,
      );
    }
    if (hasVariableCount(binding) && Type.isDynamic(type)) {
      yield here.breaks(
        'VUID-VkDescriptorSetLayoutBindingFlagsCreateInfo-pBindingFlags-03015',
        `${type} cannot have a variable count.`,
      );
    }
    if (!flags.includes(AFTER_BIND)) continue;
    const gate = AFTER_BIND_GATES[type];
    if (gate) yield* checkFeature(device, ...gate, here, `${AFTER_BIND} on ${type}`);
    else
      yield here.breaks(
        'VUID-VkDescriptorSetLayoutBindingFlagsCreateInfo-None-03011',
        `${type} cannot be updated after binding.`,
      );
    if (!layoutFlags.includes(AFTER_BIND_POOL)) {
      yield here.breaks(
        'VUID-VkDescriptorSetLayoutCreateInfo-flags-03000',
        `${AFTER_BIND} needs ${AFTER_BIND_POOL} in the layout's flags.`,
      );
    }
    if (dynamic) {
      yield here.breaks(
        'VUID-VkDescriptorSetLayoutCreateInfo-descriptorType-03001',
        `${AFTER_BIND} cannot be in a layout with the ${dynamic.type} of binding ${dynamic.number}.`,
      );
    }
  }
}

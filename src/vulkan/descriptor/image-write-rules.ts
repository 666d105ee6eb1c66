// The rules on writing images, samplers and texel buffers to descriptors.
import type { VkDescriptorType, VkImageLayout, VkImageUsageFlagBits } from '../../registry/generated/names.ts';
import type { Findings, Path } from '../call/path.ts';
import type { Device } from '../device/device.ts';
import { checkFeature } from '../device/features.ts';
import type { ImageView } from '../image/view.ts';
import { checkBound, checkUsage } from '../memory/resource-rules.ts';
import { takesSamplers, type Binding, type DescriptorSetLayout } from './set-layout.ts';
import type { Write } from './set.ts';
import { COMBINED_IMAGE_SAMPLER, SAMPLED_IMAGE, SAMPLER, STORAGE_IMAGE } from './types.ts';

interface ImageRules {
  readonly usage: readonly [bit: VkImageUsageFlagBits, vuid: string];
  readonly layouts: readonly [allowed: readonly VkImageLayout[], vuid: string];
}

const WRITABLE_LAYOUTS = ['VK_IMAGE_LAYOUT_GENERAL', 'VK_IMAGE_LAYOUT_TENSOR_ALIASING_ARM'] as const;
const READABLE_LAYOUTS = [
  'VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL',
  'VK_IMAGE_LAYOUT_READ_ONLY_OPTIMAL',
  ...WRITABLE_LAYOUTS,
] as const;
const SAMPLED = ['VK_IMAGE_USAGE_SAMPLED_BIT', 'VUID-VkWriteDescriptorSet-descriptorType-00337'] as const;

const IMAGE_RULES: Partial<Record<VkDescriptorType, ImageRules>> = {
  [SAMPLED_IMAGE]: { usage: SAMPLED, layouts: [READABLE_LAYOUTS, 'VUID-VkWriteDescriptorSet-descriptorType-04149'] },
  [COMBINED_IMAGE_SAMPLER]: {
    usage: SAMPLED,
    layouts: [READABLE_LAYOUTS, 'VUID-VkWriteDescriptorSet-descriptorType-04150'],
  },
  [STORAGE_IMAGE]: {
    usage: ['VK_IMAGE_USAGE_STORAGE_BIT', 'VUID-VkWriteDescriptorSet-descriptorType-00339'],
    layouts: [WRITABLE_LAYOUTS, 'VUID-VkWriteDescriptorSet-descriptorType-04152'],
  },
};

const TEXEL_USAGES = {
  'uniform-texel-buffer': [
    'VK_BUFFER_USAGE_UNIFORM_TEXEL_BUFFER_BIT',
    'VUID-VkWriteDescriptorSet-descriptorType-08765',
  ],
  'storage-texel-buffer': [
    'VK_BUFFER_USAGE_STORAGE_TEXEL_BUFFER_BIT',
    'VUID-VkWriteDescriptorSet-descriptorType-08766',
  ],
} as const;

const SLICE_RULES: Partial<Record<ImageView['viewType'], readonly string[]>> = {
  VK_IMAGE_VIEW_TYPE_2D_ARRAY: ['VUID-VkDescriptorImageInfo-imageView-06712'],
  // The first is the ID that the Khronos layer gives.
  VK_IMAGE_VIEW_TYPE_2D: [
    'VUID-VkDescriptorImageInfo-imageView-07796',
    'VUID-VkDescriptorImageInfo-descriptorType-06713',
    'VUID-VkDescriptorImageInfo-descriptorType-06714',
  ],
};

export function* checkSamplers(write: Write, binding: Binding, layout: DescriptorSetLayout, at: Path): Findings {
  if (!takesSamplers(binding.type)) return;
  if (binding.immutableSamplers) {
    if (binding.type !== SAMPLER || layout.isForPushing) return;
    const message = `binding ${binding.number} of ${layout} has immutable samplers.`;
    yield at.field('dstBinding').breaks('VUID-VkWriteDescriptorSet-descriptorType-02752', message);
    return;
  }
  for (const [{ sampler }, info] of at.field('pImageInfo').each(write.pImageInfo)) {
    if (sampler) continue;
    const [vuid, here] = ['VUID-VkWriteDescriptorSet-descriptorType-00325', info.field('sampler')] as const;
    const [badHandle] = here.release(vuid);
    yield badHandle ?? here.breaks(vuid, 'is VK_NULL_HANDLE, but must be a VkSampler.');
  }
}

export function* checkImageInfos(device: Device, write: Write, listRule: string, at: Path): Findings {
  const { pImageInfo, descriptorCount, descriptorType: type } = write;
  if (!pImageInfo) yield at.breaks(listRule, `is NULL, but ${type} needs it.`);
  else if (pImageInfo.length !== descriptorCount)
    yield at.breaks(listRule, `has ${pImageInfo.length} elements, but descriptorCount is ${descriptorCount}.`);
  const rules = IMAGE_RULES[type];
  if (!rules) return;
  for (const [{ imageView: view, imageLayout }, info] of at.each(pImageInfo)) {
    const here = info.field('imageView');
    if (view) {
      yield* checkView(view, type, rules, here);
      yield* checkLayout(imageLayout, type, rules, info.field('imageLayout'));
      continue;
    }
    const [badHandle] = here.release('VUID-VkWriteDescriptorSet-descriptorType-02996');
    const nullRule = 'VUID-VkWriteDescriptorSet-descriptorType-02997';
    yield* badHandle ? [badHandle] : checkFeature(device, 'nullDescriptor', nullRule, here, 'VK_NULL_HANDLE');
  }
}

function* checkView(view: ImageView, type: VkDescriptorType, { usage: [bit, vuid] }: ImageRules, at: Path): Findings {
  const { image } = view;
  if (!image.alive) {
    yield at.breaks(
      'VUID-VkWriteDescriptorSet-descriptorType-02996',
      `${view} is of ${image}, which has been destroyed.`,
    );
    return;
  }
  yield* checkBound(image, 'UNASSIGNED-VkDescriptorImageInfo-BoundResourceFreedMemoryAccess', at);
  if (!view.usage.includes(bit))
    yield at.breaks(vuid, `${view} needs ${bit}, but its usage is ${view.usage.join(', ')}.`);
  if (type === STORAGE_IMAGE && view.swizzle.join('') !== 'rgba') {
    const message = `${view} has the swizzle ${view.swizzle.join(', ')}, but a storage image cannot have one.`;
    yield at.breaks('VUID-VkWriteDescriptorSet-descriptorType-00336', message);
  }
  yield* checkNotSliced(view, at);
}

export function* checkNotSliced(view: ImageView, at: Path): Findings {
  for (const rule of (view.image.is3D && SLICE_RULES[view.viewType]) || [])
    yield at.breaks(rule, `${view} is a 2D view of a 3D image, which shaders cannot use.`);
}

function* checkLayout(layout: VkImageLayout | null, type: VkDescriptorType, rules: ImageRules, at: Path): Findings {
  const [allowed, vuid] = rules.layouts;
  if (layout && allowed.includes(layout)) {
    // Its extension may not be enabled.
    yield* at.release(vuid);
    return;
  }
  const isForDepth = layout !== null && /DEPTH|STENCIL/.test(layout);
  if (isForDepth)
    yield at.breaks('VUID-VkDescriptorImageInfo-imageLayout-09426', `${layout} is not for colour images.`);
  if (isForDepth && type !== STORAGE_IMAGE && layout.includes('READ_ONLY')) return;
  yield at.breaks(vuid, `is ${layout ?? 'no layout'}, but ${type} needs ${allowed.join(' or ')}.`);
}

export function* checkTexelBuffers(device: Device, write: Write, kind: keyof typeof TEXEL_USAGES, at: Path): Findings {
  const handleRule = 'VUID-VkWriteDescriptorSet-descriptorType-02994';
  const faults = [...at.release(handleRule)];
  yield* faults;
  if (!write.pTexelBufferView) yield at.breaks(handleRule, `is NULL, but ${write.descriptorType} needs it.`);
  const [usage, usageRule] = TEXEL_USAGES[kind];
  for (const [view, here] of at.each(write.pTexelBufferView)) {
    if (view?.buffer.alive) yield* checkUsage(view.buffer, usage, usageRule, here);
    else if (view) yield here.breaks(handleRule, `${view} is of ${view.buffer}, which has been destroyed.`);
    else if (faults.length === 0) {
      const nullRule = 'VUID-VkWriteDescriptorSet-descriptorType-02995';
      yield* checkFeature(device, 'nullDescriptor', nullRule, here, 'VK_NULL_HANDLE');
    }
  }
}

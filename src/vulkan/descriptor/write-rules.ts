import { chainedAt } from '../call/chain.ts';
import type { Struct } from '../call/command.ts';
import type { Findings, Path } from '../call/path.ts';
import type { Device } from '../device/device.ts';
import { checkFeature } from '../device/features.ts';
import { WHOLE_SIZE } from '../memory/memory-types.ts';
import { checkMultiple, checkOffsetInside, checkSizeOrWhole } from '../memory/range-rules.ts';
import { checkBound, checkUsage } from '../memory/resource-rules.ts';
import { checkImageInfos, checkSamplers, checkTexelBuffers } from './image-write-rules.ts';
import type { Binding } from './set-layout.ts';
import { type Write } from './set.ts';
import type { DescriptorTable } from './table.ts';
import { resourceKindOf } from './types.ts';

const BUFFER_RULES = {
  'uniform-buffer': {
    usage: ['VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT', 'VUID-VkWriteDescriptorSet-descriptorType-00330'],
    alignment: ['minUniformBufferOffsetAlignment', 'VUID-VkWriteDescriptorSet-descriptorType-00327'],
    range: ['maxUniformBufferRange', 'VUID-VkWriteDescriptorSet-descriptorType-00332'],
  },
  'storage-buffer': {
    usage: ['VK_BUFFER_USAGE_STORAGE_BUFFER_BIT', 'VUID-VkWriteDescriptorSet-descriptorType-00331'],
    alignment: ['minStorageBufferOffsetAlignment', 'VUID-VkWriteDescriptorSet-descriptorType-00328'],
    range: ['maxStorageBufferRange', 'VUID-VkWriteDescriptorSet-descriptorType-00333'],
  },
} as const;

const CONSECUTIVE_RULES = {
  type: 'VUID-VkWriteDescriptorSet-descriptorCount-00317',
  stages: 'VUID-VkWriteDescriptorSet-descriptorCount-10776',
  flags: 'VUID-VkWriteDescriptorSet-descriptorCount-10777',
  immutableSamplers: 'VUID-VkWriteDescriptorSet-descriptorCount-00318',
} as const;

/** The descriptors of a table that an update names. */
export interface Span {
  readonly table: DescriptorTable;
  readonly start: Binding;
  readonly first: number;
  readonly count: number;
}

export function* checkSpanFits({ table, start, first, count }: Span, vuid: string, at: Path): Findings {
  const room = table.roomFrom(start, first + count);
  if (room >= first + count) return;
  const message = `${count} descriptors from element ${first} of binding ${start.number} do not fit: that binding and those after it have ${room}.`;
  yield at.breaks(vuid, message);
}

/** Each way in which a binding that the span runs on into is unlike the one that it starts in. */
export function* breaksInSpan({
  table,
  start,
  first,
  count,
}: Span): Iterable<[keyof typeof CONSECUTIVE_RULES, string]> {
  const runs = table.locate(start.number, 0, first + count);
  const model = runs[0]?.binding ?? start;
  for (const aspect of ['type', 'stages', 'flags', 'immutableSamplers'] as const) {
    const valueOf = (binding: Binding) => String(aspect === 'immutableSamplers' ? !binding[aspect] : binding[aspect]);
    const unlike = runs.find(({ binding }) => binding !== model && valueOf(binding) !== valueOf(model));
    if (unlike)
      yield [
        aspect,
        `it runs on from binding ${model.number} into binding ${unlike.binding.number}, which differs in its ${aspect}.`,
      ];
  }
}

/** Where a write goes in a table. */
export function* checkWriteTarget(write: Write, table: DescriptorTable, at: Path): Findings {
  const { layout } = table;
  const { dstBinding, descriptorType } = write;
  const binding = layout.declared(dstBinding);
  if (!binding || table.countOf(binding) === 0) {
    const here = at.field('dstBinding');
    if (layout.highestBinding < 0)
      yield here.breaks('VUID-VkWriteDescriptorSet-dstBinding-10009', `${layout} has no bindings.`);
    else if (dstBinding > layout.highestBinding) {
      yield here.breaks(
        'VUID-VkWriteDescriptorSet-dstBinding-00315',
        `is ${dstBinding}, but the last binding of ${layout} is ${layout.highestBinding}.`,
      );
    } else
      yield here.breaks(
        'VUID-VkWriteDescriptorSet-dstBinding-00316',
        `binding ${dstBinding} of ${layout} has no descriptors.`,
      );
  }
  if (!binding) return;
  if (binding.type !== descriptorType) {
    yield at
      .field('descriptorType')
      .breaks(
        'VUID-VkWriteDescriptorSet-descriptorType-00319',
        `is ${descriptorType}, but binding ${dstBinding} is ${binding.type}.`,
      );
  }
  if (binding.type === descriptorType) yield* checkSamplers(write, binding, layout, at);
  const span = { table, start: binding, first: write.dstArrayElement, count: write.descriptorCount };
  const countAt = at.field('descriptorCount');
  yield* checkSpanFits(span, 'VUID-VkWriteDescriptorSet-dstArrayElement-00321', countAt);
  for (const [aspect, message] of breaksInSpan(span)) yield countAt.breaks(CONSECUTIVE_RULES[aspect], message);
}

/** What a write puts there. `imageInfoRule` is the one rule that the two commands name differently. */
export function* checkWriteSource(device: Device, write: Write, imageInfoRule: string, at: Path): Findings {
  const kind = resourceKindOf(write.descriptorType);
  if (kind === 'tensor') yield* checkTensors(device, write, at);
  else if (kind === 'uniform-buffer' || kind === 'storage-buffer')
    yield* checkBuffers(device, write, BUFFER_RULES[kind], at.field('pBufferInfo'));
  else if (kind === 'uniform-texel-buffer' || kind === 'storage-texel-buffer')
    yield* checkTexelBuffers(device, write, kind, at.field('pTexelBufferView'));
  else yield* checkImageInfos(device, write, imageInfoRule, at.field('pImageInfo'));
}

function* checkTensors(device: Device, write: Write, at: Path): Findings {
  const vuid = 'VUID-VkWriteDescriptorSet-descriptorType-09945';
  const [link] = chainedAt(write, 'VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET_TENSOR_ARM', at);
  if (!link) {
    yield at.field('pNext').breaks(vuid, 'needs a VkWriteDescriptorSetTensorARM, as the descriptors are tensors.');
    return;
  }
  const [{ tensorViewCount, pTensorViews }, here] = link;
  if (tensorViewCount !== write.descriptorCount) {
    yield here
      .field('tensorViewCount')
      .breaks(vuid, `is ${tensorViewCount}, but descriptorCount is ${write.descriptorCount}.`);
  }
  for (const [view, viewAt] of here.field('pTensorViews').each(pTensorViews)) {
    if (view?.tensor.alive)
      yield* checkBound(view.tensor, 'UNASSIGNED-VkWriteDescriptorSetTensorARM-memory-freed', viewAt);
    if (!view)
      yield* checkFeature(
        device,
        'nullDescriptor',
        'VUID-VkWriteDescriptorSetTensorARM-nullDescriptor-09898',
        viewAt,
        'VK_NULL_HANDLE',
      );
  }
}

type BufferRules = (typeof BUFFER_RULES)[keyof typeof BUFFER_RULES];

function* checkBuffers(
  device: Device,
  { pBufferInfo, descriptorCount }: Write,
  rules: BufferRules,
  at: Path,
): Findings {
  if (pBufferInfo?.length !== descriptorCount) {
    yield at.breaks(
      'VUID-VkWriteDescriptorSet-descriptorType-00324',
      `has ${pBufferInfo?.length ?? 'no'} elements, but descriptorCount is ${descriptorCount}.`,
    );
  }
  // A handle that is not valid was read as null.
  const badHandles = pBufferInfo?.some(({ buffer }) => !buffer) ? [...at.release()] : [];
  yield* badHandles;
  for (const [info, here] of at.each(pBufferInfo)) {
    if (info.buffer || badHandles.length === 0) yield* checkBufferInfo(device, info, rules, here);
  }
}

function* checkBufferInfo(
  device: Device,
  { buffer, offset, range }: Struct<'VkDescriptorBufferInfo'>,
  rules: BufferRules,
  at: Path,
): Findings {
  if (!buffer) {
    yield* checkFeature(
      device,
      'nullDescriptor',
      'VUID-VkDescriptorBufferInfo-buffer-02998',
      at.field('buffer'),
      'VK_NULL_HANDLE',
    );
    if (offset !== 0n || range !== WHOLE_SIZE) {
      yield at.breaks(
        'VUID-VkDescriptorBufferInfo-buffer-02999',
        'a null descriptor needs an offset of 0 and a range of VK_WHOLE_SIZE.',
      );
    }
    return;
  }
  const [[usage, usageRule], [alignment, alignmentRule], [limit, limitRule]] = [
    rules.usage,
    rules.alignment,
    rules.range,
  ];
  yield* checkBound(buffer, 'VUID-VkWriteDescriptorSet-descriptorType-00329', at.field('buffer'));
  yield* checkUsage(buffer, usage, usageRule, at.field('buffer'));
  yield* checkOffsetInside(buffer, offset, 'VUID-VkDescriptorBufferInfo-offset-00340', at.field('offset'));
  yield* checkMultiple(offset, device.properties[alignment], alignmentRule, at.field('offset'), alignment);
  const vuids = { zero: 'VUID-VkDescriptorBufferInfo-range-00341', fits: 'VUID-VkDescriptorBufferInfo-range-00342' };
  yield* checkSizeOrWhole(buffer, offset, range, vuids, at.field('range'));
  const size = range === WHOLE_SIZE ? buffer.size - offset : range;
  if (size > device.properties[limit])
    yield at.field('range').breaks(limitRule, `covers ${size} bytes, but ${limit} is ${device.properties[limit]}.`);
}

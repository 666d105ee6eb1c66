import { chained, chainedAt } from '../call/chain.ts';
import type { Args, Struct } from '../call/command.ts';
import type { Findings, Path } from '../call/path.ts';
import { takesSamplers, type DescriptorSetLayout } from '../descriptor/set-layout.ts';
import { SAMPLER } from '../descriptor/types.ts';
import type { Device } from '../device/device.ts';
import { checkFeature } from '../device/features.ts';
import { checkBindPoint } from '../dispatch/bind-point-rules.ts';
import type { Buffer } from '../memory/buffer.ts';
import { checkMultiple } from '../memory/range-rules.ts';
import {
  buffersHolding,
  checkAddress,
  checkUsageAt,
  HOLDS_PUSHED,
  HOLDS_RESOURCES,
  HOLDS_SAMPLERS,
} from './addresses.ts';
import type { BoundBuffer } from './buffer-set.ts';
import { placementOf } from './placement.ts';

const PUSH_HANDLE = 'VK_STRUCTURE_TYPE_DESCRIPTOR_BUFFER_BINDING_PUSH_DESCRIPTOR_BUFFER_HANDLE_EXT';

const USAGE_RULES = [
  {
    bit: HOLDS_SAMPLERS,
    created: 'VUID-VkDescriptorBufferBindingInfoEXT-usage-08122',
    count: 'VUID-vkCmdBindDescriptorBuffersEXT-maxSamplerDescriptorBufferBindings-08048',
    limit: 'maxSamplerDescriptorBufferBindings',
  },
  {
    bit: HOLDS_RESOURCES,
    created: 'VUID-VkDescriptorBufferBindingInfoEXT-usage-08123',
    count: 'VUID-vkCmdBindDescriptorBuffersEXT-maxResourceDescriptorBufferBindings-08049',
    limit: 'maxResourceDescriptorBufferBindings',
  },
  {
    bit: HOLDS_PUSHED,
    created: 'VUID-VkDescriptorBufferBindingInfoEXT-usage-08124',
    count: 'VUID-vkCmdBindDescriptorBuffersEXT-None-08050',
    limit: undefined,
  },
] as const;

type BindingInfo = Struct<'VkDescriptorBufferBindingInfoEXT'>;

/** The bits that are not ignored. */
export function descriptorUsageOf({ usage }: Pick<Buffer, 'usage'>) {
  return USAGE_RULES.map(({ bit }) => bit).filter((bit) => usage.includes(bit));
}

export function* checkBindBuffers(args: Args<'vkCmdBindDescriptorBuffersEXT'>, at: Path): Findings {
  const { bufferCount, pBindingInfos } = args;
  const { device } = args.commandBuffer;
  yield* checkFeature(device, 'descriptorBuffer', 'VUID-vkCmdBindDescriptorBuffersEXT-None-08047', at);
  const most = device.properties.maxDescriptorBufferBindings;
  if (bufferCount > most) {
    const message = `is ${bufferCount}, but maxDescriptorBufferBindings is ${most}.`;
    yield at.field('bufferCount').breaks('VUID-vkCmdBindDescriptorBuffersEXT-bufferCount-08051', message);
  }
  for (const { bit, count: vuid, limit } of USAGE_RULES) {
    const count = pBindingInfos.filter(({ usage }) => usage.includes(bit)).length;
    const allowed = limit ? device.properties[limit] : 1;
    if (count > allowed)
      yield at.field('pBindingInfos').breaks(vuid, `${count} have ${bit}, but ${limit ?? 'the limit'} is ${allowed}.`);
  }
  for (const [info, here] of at.field('pBindingInfos').each(pBindingInfos)) {
    yield* checkBindingUsage(device, info, here);
    yield* checkAddress(device, info.address, 'VkDescriptorBufferBindingInfoEXT', here.field('address'));
    yield* checkAligned(
      device,
      info.address,
      'VUID-VkDescriptorBufferBindingInfoEXT-address-08057',
      here.field('address'),
    );
    yield* checkPushHandle(device, info, here);
  }
}

function checkAligned(device: Device, value: bigint, vuid: string, at: Path): Findings {
  return checkMultiple(
    value,
    device.properties.descriptorBufferOffsetAlignment,
    vuid,
    at,
    'descriptorBufferOffsetAlignment',
  );
}

function* checkBindingUsage(device: Device, info: BindingInfo, binding: Path): Findings {
  const at = binding.field('usage');
  for (const { vuid, message } of at.release()) {
    if (!vuid.endsWith('requiredbitmask')) yield at.breaks('VUID-VkDescriptorBufferBindingInfoEXT-None-09499', message);
  }
  const isEmpty = info.usage.length === 0;
  if (isEmpty) yield at.breaks('VUID-VkDescriptorBufferBindingInfoEXT-None-09500', 'must not be 0.');
  const usage = descriptorUsageOf(info);
  const contained = 'VUID-vkCmdBindDescriptorBuffersEXT-pBindingInfos-08055';
  if (usage.length === 0) {
    const message = `has none of ${USAGE_RULES.map(({ bit }) => bit).join(', ')}.`;
    yield at.breaks('VUID-VkDescriptorBufferBindingInfoEXT-usage-10998', message);
    // The Khronos layer gives this too.
    if (!isEmpty) yield at.breaks(contained, message);
  }
  for (const { bit, created } of USAGE_RULES)
    if (usage.includes(bit)) yield* checkUsageAt(device, info.address, [bit], created, at);
  yield* checkUsageAt(device, info.address, usage, contained, at);
  if (usage.length > 0) yield* checkNothingLeftOut(buffersHolding(device, info.address, 0n, usage), usage, at);
}

/** The member is defined as the buffer's own usage, and the Khronos layer files a mere part of it under this rule. */
function* checkNothingLeftOut(buffers: readonly Buffer[], usage: Buffer['usage'], at: Path): Findings {
  const leftOutOf = (buffer: Buffer) => descriptorUsageOf(buffer).filter((bit) => !usage.includes(bit));
  const [first] = buffers;
  if (!first || buffers.some((buffer) => leftOutOf(buffer).length === 0)) return;
  const message = `leaves out ${leftOutOf(first).join(' and ')}, which ${first} was created with.`;
  yield at.breaks('VUID-vkCmdBindDescriptorBuffersEXT-pBindingInfos-08055', message);
}

function* checkPushHandle(device: Device, info: BindingInfo, at: Path): Findings {
  if (device.properties.bufferlessPushDescriptors) {
    const vuid = 'VUID-VkDescriptorBufferBindingPushDescriptorBufferHandleEXT-bufferlessPushDescriptors-08059';
    for (const [, here] of chainedAt(info, PUSH_HANDLE, at))
      yield here.breaks(vuid, 'must not be given, as this device has bufferlessPushDescriptors.');
  } else if (info.usage.includes(HOLDS_PUSHED) && !chained(info, PUSH_HANDLE)) {
    const message =
      'needs a VkDescriptorBufferBindingPushDescriptorBufferHandleEXT, as this device lacks bufferlessPushDescriptors.';
    yield at.field('pNext').breaks('VUID-VkDescriptorBufferBindingInfoEXT-bufferlessPushDescriptors-08056', message);
  }
}

export function* checkSetOffsets(args: Args<'vkCmdSetDescriptorBufferOffsetsEXT'>, at: Path): Findings {
  const { commandBuffer, layout, firstSet, setCount } = args;
  const { device, recording } = commandBuffer;
  yield* checkFeature(device, 'descriptorBuffer', 'VUID-vkCmdSetDescriptorBufferOffsetsEXT-None-08060', at);
  yield* checkBindPoint(args, 'VUID-vkCmdSetDescriptorBufferOffsetsEXT-pipelineBindPoint-08067', at);
  if (firstSet + setCount > layout.setLayouts.length) {
    const message = `${setCount} sets from set ${firstSet} do not fit the ${layout.setLayouts.length} of ${layout}.`;
    yield at.field('firstSet').breaks('VUID-vkCmdSetDescriptorBufferOffsetsEXT-firstSet-08066', message);
  }
  const { buffers } = recording.compute;
  for (const [offset, here, index] of at.field('pOffsets').each(args.pOffsets)) {
    const [setLayout, bufferIndex = 0] = [layout.setLayouts[firstSet + index], args.pBufferIndices[index]];
    const bound = buffers[bufferIndex];
    if (setLayout) yield* checkLayoutTakesOffsets(setLayout, firstSet + index, at.field('layout'));
    yield* checkAligned(device, offset, 'VUID-vkCmdSetDescriptorBufferOffsetsEXT-pOffsets-08061', here);
    if (!bound) yield* explainUnbound(device, bufferIndex, buffers.length, at.field('pBufferIndices', index));
    else if (setLayout) yield* checkSetFits(bound, setLayout, offset, here);
  }
}

function* explainUnbound(device: Device, index: number, boundCount: number, at: Path): Findings {
  const most = device.properties.maxDescriptorBufferBindings;
  if (index >= most) {
    const message = `is ${index}, but maxDescriptorBufferBindings is ${most}.`;
    yield at.breaks('VUID-vkCmdSetDescriptorBufferOffsetsEXT-pBufferIndices-08064', message);
  }
  const message = `is ${index}, but vkCmdBindDescriptorBuffersEXT has bound ${boundCount || 'none'}.`;
  yield at.breaks('VUID-vkCmdSetDescriptorBufferOffsetsEXT-pBufferIndices-08065', message);
}

function* checkLayoutTakesOffsets(layout: DescriptorSetLayout, set: number, at: Path): Findings {
  const faults = [
    [
      !layout.isForDescriptorBuffers,
      'VUID-vkCmdSetDescriptorBufferOffsetsEXT-firstSet-09006',
      'is not for descriptor buffers',
    ],
    [layout.isForPushing, 'VUID-vkCmdSetDescriptorBufferOffsetsEXT-firstSet-11803', 'is for push descriptors'],
    [layout.hasEmbeddedSamplers, 'VUID-vkCmdSetDescriptorBufferOffsetsEXT-firstSet-11804', 'is for embedded samplers'],
  ] as const;
  for (const [isBroken, vuid, problem] of faults)
    if (isBroken) yield at.breaks(vuid, `set ${set} has ${layout}, which ${problem}.`);
}

export const RANGE_RULES = {
  sampler: ['maxSamplerDescriptorBufferRange', 'VUID-vkCmdSetDescriptorBufferOffsetsEXT-pOffsets-08126'],
  resource: ['maxResourceDescriptorBufferRange', 'VUID-vkCmdSetDescriptorBufferOffsetsEXT-pOffsets-08127'],
} as const;

/** Whether single descriptors are in range is judged when a shader reaches them. */
function* checkSetFits(
  { buffer, start }: BoundBuffer,
  layout: DescriptorSetLayout,
  offset: bigint,
  at: Path,
): Findings {
  const [{ fixedSize }, room] = [placementOf(layout), buffer.size - start];
  if (fixedSize > 0 && offset + BigInt(fixedSize) > room) {
    const message = `${layout} needs ${fixedSize} bytes from offset ${offset}, but ${buffer} has ${room} from the bound address.`;
    yield at.breaks('VUID-vkCmdSetDescriptorBufferOffsetsEXT-pOffsets-08063', message);
  }
  const applies = [
    [RANGE_RULES.sampler, layout.bindings.some(({ type }) => takesSamplers(type))],
    [RANGE_RULES.resource, layout.bindings.some(({ type }) => type !== SAMPLER)],
  ] as const;
  for (const [[property, vuid], isUsed] of applies) {
    const limit = layout.device.properties[property];
    if (isUsed && offset >= limit) yield at.breaks(vuid, `is ${offset}, but ${property} is ${limit}.`);
  }
}

export function* checkBindEmbeddedSamplers(
  args: Args<'vkCmdBindDescriptorBufferEmbeddedSamplersEXT'>,
  at: Path,
): Findings {
  const { layout, set } = args;
  const setLayout = layout.setLayouts[set];
  yield* checkFeature(
    layout.device,
    'descriptorBuffer',
    'VUID-vkCmdBindDescriptorBufferEmbeddedSamplersEXT-None-08068',
    at,
  );
  yield* checkBindPoint(args, 'VUID-vkCmdBindDescriptorBufferEmbeddedSamplersEXT-pipelineBindPoint-08069', at);
  if (!setLayout) {
    const message = `is ${set}, but ${layout} has ${layout.setLayouts.length} sets.`;
    yield at.field('set').breaks('VUID-vkCmdBindDescriptorBufferEmbeddedSamplersEXT-set-08071', message);
  } else if (!setLayout.hasEmbeddedSamplers) {
    const message = `${setLayout} lacks VK_DESCRIPTOR_SET_LAYOUT_CREATE_EMBEDDED_IMMUTABLE_SAMPLERS_BIT_EXT.`;
    yield at.field('set').breaks('VUID-vkCmdBindDescriptorBufferEmbeddedSamplersEXT-set-08070', message);
  }
}

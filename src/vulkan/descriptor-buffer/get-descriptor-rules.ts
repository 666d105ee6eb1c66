import { chainedAt } from '../call/chain.ts';
import type { Args, Struct } from '../call/command.ts';
import type { Findings, Path } from '../call/path.ts';
import { checkNotSliced } from '../descriptor/image-write-rules.ts';
import * as Type from '../descriptor/types.ts';
import type { DeviceChild } from '../device/device-child.ts';
import type { Device } from '../device/device.ts';
import { checkFeature } from '../device/features.ts';
import { texelBufferAlignment } from '../image/buffer-view-rules.ts';
import { WHOLE_SIZE } from '../memory/memory-types.ts';
import { checkMultiple } from '../memory/range-rules.ts';
import { describeFormat } from '../tensor/layout.ts';
import { BUFFER_USAGES, buffersHolding, checkAddress, checkUsageAt, roomFrom } from './addresses.ts';
import { ADDRESS_MEMBERS, givenMember, IMAGE_MEMBERS, isAmong, TENSOR_INFO, type GetInfo } from './get-descriptor.ts';
import { descriptorSize, sizePropertyOf } from './placement.ts';
import { warnOfRangeOrFormat, warnOfSwizzle } from './portability.ts';

const IMAGE_RULES = {
  [Type.COMBINED_IMAGE_SAMPLER]: {
    pointer: 'VUID-VkDescriptorGetInfoEXT-pCombinedImageSampler-parameter',
    view: 'VUID-VkDescriptorGetInfoEXT-type-08020',
    nullView: 'VUID-VkDescriptorDataEXT-type-08034',
    usage: ['VK_IMAGE_USAGE_SAMPLED_BIT', 'VUID-VkDescriptorGetInfoEXT-type-12216'],
  },
  [Type.SAMPLED_IMAGE]: {
    pointer: undefined,
    view: 'VUID-VkDescriptorGetInfoEXT-type-08022',
    nullView: 'VUID-VkDescriptorDataEXT-type-08035',
    usage: ['VK_IMAGE_USAGE_SAMPLED_BIT', 'VUID-VkDescriptorGetInfoEXT-type-12217'],
  },
  [Type.STORAGE_IMAGE]: {
    pointer: undefined,
    view: 'VUID-VkDescriptorGetInfoEXT-type-08023',
    nullView: 'VUID-VkDescriptorDataEXT-type-08036',
    usage: ['VK_IMAGE_USAGE_STORAGE_BIT', 'VUID-VkDescriptorGetInfoEXT-type-12218'],
  },
  [Type.INPUT_ATTACHMENT]: {
    pointer: 'VUID-VkDescriptorGetInfoEXT-pInputAttachmentImage-parameter',
    view: 'VUID-VkDescriptorGetInfoEXT-type-08021',
    nullView: undefined,
    usage: ['VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT', 'VUID-VkDescriptorGetInfoEXT-type-12219'],
  },
} as const;

const ADDRESS_RULES = {
  [Type.UNIFORM_BUFFER]: {
    nullPointer: 'VUID-VkDescriptorDataEXT-type-08039',
    usage: 'VUID-VkDescriptorGetInfoEXT-type-12220',
    alignment: ['minUniformBufferOffsetAlignment', 'VUID-VkDescriptorGetInfoEXT-type-12265'],
    texelCount: undefined,
  },
  [Type.STORAGE_BUFFER]: {
    nullPointer: 'VUID-VkDescriptorDataEXT-type-08040',
    usage: 'VUID-VkDescriptorGetInfoEXT-type-12221',
    alignment: ['minStorageBufferOffsetAlignment', 'VUID-VkDescriptorGetInfoEXT-type-12266'],
    texelCount: undefined,
  },
  [Type.UNIFORM_TEXEL_BUFFER]: {
    nullPointer: 'VUID-VkDescriptorDataEXT-type-08037',
    usage: 'VUID-VkDescriptorGetInfoEXT-type-12222',
    alignment: ['minTexelBufferOffsetAlignment', 'VUID-VkDescriptorGetInfoEXT-type-12269'],
    texelCount: 'VUID-VkDescriptorGetInfoEXT-type-09427',
  },
  [Type.STORAGE_TEXEL_BUFFER]: {
    nullPointer: 'VUID-VkDescriptorDataEXT-type-08038',
    usage: 'VUID-VkDescriptorGetInfoEXT-type-12223',
    alignment: ['minTexelBufferOffsetAlignment', 'VUID-VkDescriptorGetInfoEXT-type-12270'],
    texelCount: 'VUID-VkDescriptorGetInfoEXT-type-09428',
  },
} as const;

type AddressType = keyof typeof ADDRESS_RULES;
type Member = keyof GetInfo['data'];

export function* checkGetDescriptor(
  { device, pDescriptorInfo: info, dataSize }: Args<'vkGetDescriptorEXT'>,
  call: Path,
): Findings {
  const { type, data } = info;
  const at = call.field('pDescriptorInfo');
  yield* checkFeature(device, 'descriptorBuffer', 'VUID-vkGetDescriptorEXT-None-08015', call);
  const property = sizePropertyOf(device, type);
  if (Type.isDynamic(type) || type === Type.INLINE_UNIFORM_BLOCK)
    yield at.field('type').breaks('VUID-VkDescriptorGetInfoEXT-type-08018', `${type} has no descriptor to get.`);
  // The other types without a size are of extensions that are not offered, which the implicit rules have reported.
  if (!property) return;
  if (dataSize !== BigInt(descriptorSize(device, type))) {
    const message = `is ${dataSize}, but ${property} is ${descriptorSize(device, type)}.`;
    yield call.field('dataSize').breaks('VUID-vkGetDescriptorEXT-dataSize-08125', message);
    if (type === Type.COMBINED_IMAGE_SAMPLER && data.pCombinedImageSampler?.imageView === null)
      yield call.field('dataSize').breaks('VUID-vkGetDescriptorEXT-pDescriptorInfo-09507', message);
  }
  if (isAmong(IMAGE_RULES, type)) yield* checkImage(device, type, data, at.field('data'));
  else if (isAmong(ADDRESS_RULES, type)) yield* checkAddressMember(device, type, data, at.field('data'));
  else if (type === Type.TENSOR) yield* checkTensor(device, info, at);
  else yield* checkGiven(data.pSampler, 'VUID-VkDescriptorGetInfoEXT-pSampler-parameter', at.field('data', 'pSampler'));
}

/** For a member that has no implicit rule, and so may have been read as null. */
function* checkGiven(value: object | null, vuid: string, at: Path): Findings {
  const held = [...at.release(vuid)];
  yield* held;
  if (!value && held.length === 0) yield at.breaks(vuid, 'is null, but must be given.');
}

function* checkOwn(device: Device, object: DeviceChild | null, vuid: string, at: Path): Findings {
  if (object && object.device !== device) yield at.breaks(vuid, `${object} was not created on ${device}.`);
}

function* checkTensor(device: Device, info: GetInfo, at: Path): Findings {
  const [[link, here] = []] = chainedAt(info, TENSOR_INFO, at);
  if (!link || !here) {
    yield at
      .field('pNext')
      .breaks('VUID-VkDescriptorGetInfoEXT-type-09701', `${Type.TENSOR} needs a VkDescriptorGetTensorInfoARM.`);
    return;
  }
  const vuid = 'VUID-VkDescriptorGetTensorInfoARM-nullDescriptor-09899';
  if (!link.tensorView) yield* checkFeature(device, 'nullDescriptor', vuid, here.field('tensorView'), 'VK_NULL_HANDLE');
  // No rule says so, but nothing else promises that these descriptors work.
  if (!device.features.has('descriptorBufferTensorDescriptors'))
    yield at
      .field('type')
      .warns('WARNING-feature-not-enabled', `${Type.TENSOR} needs descriptorBufferTensorDescriptors.`);
}

function* checkImage(device: Device, type: keyof typeof IMAGE_RULES, data: GetInfo['data'], union: Path): Findings {
  const rules = IMAGE_RULES[type];
  const member = givenMember(data, IMAGE_MEMBERS) ?? IMAGE_MEMBERS[type];
  const [info, at] = [data[member], union.field(member)];
  if (!info && rules.pointer) {
    yield* checkGiven(info, rules.pointer, at);
    return;
  }
  if (!info) yield* checkNoOtherMember(type, data, member, union);
  if (info && type === Type.COMBINED_IMAGE_SAMPLER) {
    const samplerRule = 'VUID-VkDescriptorGetInfoEXT-type-08019';
    yield* checkGiven(info.sampler, samplerRule, at.field('sampler'));
    yield* checkOwn(device, info.sampler, samplerRule, at.field('sampler'));
  }
  const [view, viewAt] = [info?.imageView ?? null, info ? at.field('imageView') : at];
  if (!view) {
    const isBad = [...viewAt.release()].length > 0;
    yield* isBad || !rules.nullView
      ? checkGiven(view, rules.view, viewAt)
      : checkFeature(device, 'nullDescriptor', rules.nullView, viewAt, 'a null descriptor');
    return;
  }
  yield* checkOwn(device, view, rules.view, viewAt);
  if (!device.features.has('descriptorBufferImageLayoutIgnored')) yield* at.field('imageLayout').release();
  const [bit, vuid] = rules.usage;
  if (!view.usage.includes(bit)) yield viewAt.breaks(vuid, `${view} lacks ${bit}, which ${type} needs.`);
  yield* checkNotSliced(view, viewAt);
  yield* warnOfSwizzle(type, view, viewAt);
}

/** A member of another struct type is a bad pointer in C, and must not pass for a null descriptor. */
function* checkNoOtherMember(type: GetInfo['type'], data: GetInfo['data'], wanted: Member, union: Path): Findings {
  const [other] = Object.entries(data).find(([, value]) => value) ?? [];
  if (other)
    yield union
      .field(other)
      .breaks(`VUID-VkDescriptorGetInfoEXT-${wanted}-parameter`, `is given, but ${type} needs ${wanted}.`);
}

function* checkAddressMember(device: Device, type: AddressType, data: GetInfo['data'], union: Path): Findings {
  const member = givenMember(data, ADDRESS_MEMBERS) ?? ADDRESS_MEMBERS[type];
  const [info, at] = [data[member], union.field(member)];
  if (!info) {
    yield* checkNoOtherMember(type, data, member, union);
    yield* checkFeature(device, 'nullDescriptor', ADDRESS_RULES[type].nullPointer, at, 'NULL');
    return;
  }
  yield* at.release();
  const { address, range } = info;
  if (range === 0n)
    yield at.field('range').breaks('VUID-VkDescriptorAddressInfoEXT-range-08940', 'is 0, but must be more.');
  if (address !== 0n) {
    yield* checkAddressInfo(device, type, info, at);
    return;
  }
  const vuid = 'VUID-VkDescriptorAddressInfoEXT-address-08043';
  yield* checkFeature(device, 'nullDescriptor', vuid, at.field('address'), '0');
  if (range !== WHOLE_SIZE) {
    const message = `is ${range}, but must be VK_WHOLE_SIZE for a null descriptor.`;
    yield at.field('range').breaks('VUID-VkDescriptorAddressInfoEXT-nullDescriptor-08938', message);
  }
}

function* checkAddressInfo(
  device: Device,
  type: AddressType,
  info: Struct<'VkDescriptorAddressInfoEXT'>,
  at: Path,
): Findings {
  const { address, range, format } = info;
  const { usage: usageRule, alignment, texelCount } = ADDRESS_RULES[type];
  const usage = BUFFER_USAGES[type] ?? [];
  const [addressAt, rangeAt] = [at.field('address'), at.field('range')];
  yield* checkAddress(device, address, 'VkDescriptorAddressInfoEXT', addressAt);
  yield* checkUsageAt(device, address, usage, usageRule, addressAt);
  if (range === WHOLE_SIZE)
    yield rangeAt.breaks(
      'VUID-VkDescriptorAddressInfoEXT-nullDescriptor-08939',
      'is VK_WHOLE_SIZE, but must be a size.',
    );
  const buffer = buffersHolding(device, address, 0n, usage)[0] ?? buffersHolding(device, address)[0];
  if (buffer && range > roomFrom(buffer, address)) {
    const message = `is ${range}, but ${buffer} has only ${roomFrom(buffer, address)} bytes from that address.`;
    yield rangeAt.breaks('VUID-VkDescriptorAddressInfoEXT-range-08045', message);
  }
  yield* warnOfRangeOrFormat(device, type, info, at);
  const [property, alignmentRule] = alignment;
  if (!texelCount) {
    yield* checkMultiple(address, device.properties[property], alignmentRule, addressAt, property);
    return;
  }
  if (format === 'VK_FORMAT_UNDEFINED')
    yield at
      .field('format')
      .breaks('VUID-VkDescriptorAddressInfoEXT-None-09508', `is ${format}, but ${type} needs one.`);
  yield* checkMultiple(
    address,
    texelBufferAlignment(device, type === Type.UNIFORM_TEXEL_BUFFER ? 'uniform' : 'storage', format),
    alignmentRule,
    addressAt,
    'the texel buffer alignment',
  );
  const [texelSize, limit] = [describeFormat(format)?.elementSize, device.properties.maxTexelBufferElements];
  if (texelSize && range !== WHOLE_SIZE && range / texelSize > limit)
    yield rangeAt.breaks(texelCount, `holds ${range / texelSize} texels, but maxTexelBufferElements is ${limit}.`);
}

import type { Args } from '../call/command.ts';
import type { Findings, Path } from '../call/path.ts';
import type { DeviceChild } from '../device/device-child.ts';
import type { Device } from '../device/device.ts';
import { checkFeature } from '../device/features.ts';
import { checkBound, checkMemoryFlag, checkUsage } from '../memory/resource-rules.ts';
import type { FeatureName } from '../profile/profile.ts';
import type { OpaqueDataKind } from './blob.ts';
import { hasFlag, KIND_NAMES, sizePropertyOf } from './kinds.ts';

const DATA_RULES = {
  buffer: {
    features: 'VUID-vkGetBufferOpaqueCaptureDescriptorDataEXT-None-08072',
    room: 'VUID-vkGetBufferOpaqueCaptureDescriptorDataEXT-pData-08073',
    group: 'VUID-vkGetBufferOpaqueCaptureDescriptorDataEXT-device-08074',
    flag: 'VUID-VkBufferCaptureDescriptorDataInfoEXT-buffer-08075',
  },
  image: {
    features: 'VUID-vkGetImageOpaqueCaptureDescriptorDataEXT-None-08076',
    room: 'VUID-vkGetImageOpaqueCaptureDescriptorDataEXT-pData-08077',
    group: 'VUID-vkGetImageOpaqueCaptureDescriptorDataEXT-device-08078',
    flag: 'VUID-VkImageCaptureDescriptorDataInfoEXT-image-08079',
  },
  imageView: {
    features: 'VUID-vkGetImageViewOpaqueCaptureDescriptorDataEXT-None-08080',
    room: 'VUID-vkGetImageViewOpaqueCaptureDescriptorDataEXT-pData-08081',
    group: 'VUID-vkGetImageViewOpaqueCaptureDescriptorDataEXT-device-08082',
    flag: 'VUID-VkImageViewCaptureDescriptorDataInfoEXT-imageView-08083',
  },
  sampler: {
    features: 'VUID-vkGetSamplerOpaqueCaptureDescriptorDataEXT-None-08084',
    room: 'VUID-vkGetSamplerOpaqueCaptureDescriptorDataEXT-pData-08085',
    group: 'VUID-vkGetSamplerOpaqueCaptureDescriptorDataEXT-device-08086',
    flag: 'VUID-VkSamplerCaptureDescriptorDataInfoEXT-sampler-08087',
  },
  tensor: {
    features: 'VUID-vkGetTensorOpaqueCaptureDescriptorDataARM-descriptorBufferCaptureReplay-09702',
    room: 'VUID-vkGetTensorOpaqueCaptureDescriptorDataARM-pData-09703',
    group: 'VUID-vkGetTensorOpaqueCaptureDescriptorDataARM-device-09704',
    flag: 'VUID-VkTensorCaptureDescriptorDataInfoARM-tensor-09705',
  },
  tensorView: {
    features: 'VUID-vkGetTensorViewOpaqueCaptureDescriptorDataARM-descriptorBufferCaptureReplay-09706',
    room: 'VUID-vkGetTensorViewOpaqueCaptureDescriptorDataARM-pData-09707',
    group: 'VUID-vkGetTensorViewOpaqueCaptureDescriptorDataARM-device-09708',
    flag: 'VUID-VkTensorViewCaptureDescriptorDataInfoARM-tensorView-09709',
  },
} satisfies Record<OpaqueDataKind, unknown>;

const ADDRESS_FEATURES = ['bufferDeviceAddress', 'bufferDeviceAddressCaptureReplay'] as const;

export type FlaggedObject = DeviceChild & { readonly flags: readonly string[] };

function* checkFeatures(device: Device, features: readonly FeatureName[], vuid: string, at: Path): Findings {
  for (const feature of features) yield* checkFeature(device, feature, vuid, at);
}

function* checkMultiDevice(device: Device, vuid: string, at: Path): Findings {
  const count = device.physicalDeviceCount;
  if (count === 1) return;
  const user = `a device made of ${count} physical devices`;
  yield* checkFeature(device, 'bufferDeviceAddressMultiDevice', vuid, at.field('device'), user);
}

function* checkCreatedWith(object: FlaggedObject, flag: string, vuid: string, at: Path): Findings {
  if (!hasFlag(object.flags, flag)) yield at.breaks(vuid, `${object} was not created with ${flag}.`);
}

/** `room` is what the caller says that pData holds. One that does not say gets an array of the right size. */
export function* checkGetOpaqueData(
  device: Device,
  kind: OpaqueDataKind,
  object: FlaggedObject,
  room: bigint | undefined,
  at: Path,
): Findings {
  const rules = DATA_RULES[kind];
  yield* checkFeature(device, 'descriptorBufferCaptureReplay', rules.features, at);
  if (kind === 'tensor' || kind === 'tensorView')
    yield* checkFeature(device, 'descriptorBufferTensorDescriptors', rules.features, at);
  const property = sizePropertyOf(kind);
  const size = device.properties[property];
  if (room !== undefined && room < size)
    yield at.field('pData').breaks(rules.room, `has room for ${room} bytes, but ${property} is ${size}.`);
  yield* checkMultiDevice(device, rules.group, at);
  yield* checkCreatedWith(object, KIND_NAMES[kind].flag, rules.flag, at.field('pInfo', kind));
}

function checkAddressInfo({ buffer }: Args<'vkGetBufferDeviceAddress'>['pInfo'], at: Path): Findings {
  const vuid = 'VUID-VkBufferDeviceAddressInfo-buffer-02601';
  return checkUsage(buffer, 'VK_BUFFER_USAGE_SHADER_DEVICE_ADDRESS_BIT', vuid, at.field('pInfo', 'buffer'));
}

export function* checkGetBufferAddress({ device, pInfo }: Args<'vkGetBufferDeviceAddress'>, at: Path): Findings {
  const vuid = 'VUID-vkGetBufferDeviceAddress-bufferDeviceAddress-03324';
  yield* checkFeature(device, 'bufferDeviceAddress', vuid, at);
  yield* checkBound(pInfo.buffer, vuid, at.field('pInfo', 'buffer'));
  yield* checkMultiDevice(device, 'VUID-vkGetBufferDeviceAddress-device-03325', at);
  yield* checkAddressInfo(pInfo, at);
}

export function* checkGetBufferOpaqueAddress(
  { device, pInfo }: Args<'vkGetBufferOpaqueCaptureAddress'>,
  at: Path,
): Findings {
  yield* checkFeatures(device, ADDRESS_FEATURES, 'VUID-vkGetBufferOpaqueCaptureAddress-None-03326', at);
  yield* checkCreatedWith(
    pInfo.buffer,
    'VK_BUFFER_CREATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT',
    'VUID-vkGetBufferOpaqueCaptureAddress-pInfo-10725',
    at.field('pInfo', 'buffer'),
  );
  yield* checkMultiDevice(device, 'VUID-vkGetBufferOpaqueCaptureAddress-device-03327', at);
  yield* checkAddressInfo(pInfo, at);
}

export function* checkGetMemoryOpaqueAddress(
  { device, pInfo }: Args<'vkGetDeviceMemoryOpaqueCaptureAddress'>,
  at: Path,
): Findings {
  yield* checkFeatures(device, ADDRESS_FEATURES, 'VUID-vkGetDeviceMemoryOpaqueCaptureAddress-None-03334', at);
  const needs = [
    ['VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT', 'VUID-vkGetDeviceMemoryOpaqueCaptureAddress-pInfo-10727'],
    ['VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_BIT', 'VUID-VkDeviceMemoryOpaqueCaptureAddressInfo-memory-03336'],
  ] as const;
  for (const [bit, vuid] of needs)
    yield* checkMemoryFlag(pInfo.memory, bit, 'an opaque capture address', vuid, at.field('pInfo'));
  yield* checkMultiDevice(device, 'VUID-vkGetDeviceMemoryOpaqueCaptureAddress-device-03335', at);
}

import type {
  VkFormat,
  VkFormatFeatureFlagBits2,
  VkTensorCreateFlagBitsARM,
  VkTensorUsageFlagBitsARM,
} from '../../registry/generated/names.ts';
import { chainedAt } from '../call/chain.ts';
import type { Args, Struct } from '../call/command.ts';
import type { Context } from '../call/context.ts';
import type { Findings, Path } from '../call/path.ts';
import type { Device } from '../device/device.ts';
import { checkFeature, checkFlagFeatures, type FlagGate } from '../device/features.ts';
import { checkAliases } from '../image/aliasing.ts';
import { checkOpaqueDataFlag } from '../memory/opaque-capture.ts';
import { checkBind, checkMemoryFlag, type BindRules } from '../memory/resource-rules.ts';
import type { Resource } from '../memory/resource.ts';
import { checkNoHandleTypes, checkSharing } from '../memory/sharing-rules.ts';
import { asUnsigned, checkDescription, isShapeJudged } from './description-rules.ts';
import { tensorFormatFeatures, type Description } from './layout.ts';

const CAPTURE_REPLAY = 'VK_TENSOR_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_ARM';

const FLAG_GATES: readonly FlagGate<VkTensorCreateFlagBitsARM>[] = [
  [CAPTURE_REPLAY, 'descriptorBufferCaptureReplay', 'VUID-VkTensorCreateInfoARM-flags-09726'],
  ['VK_TENSOR_CREATE_PROTECTED_BIT_ARM', 'protectedMemory', 'VUID-VkTensorCreateInfoARM-protectedMemory-09729'],
];

const FEATURE_FOR_USAGE: Record<VkTensorUsageFlagBitsARM, VkFormatFeatureFlagBits2> = {
  VK_TENSOR_USAGE_TRANSFER_SRC_BIT_ARM: 'VK_FORMAT_FEATURE_2_TRANSFER_SRC_BIT',
  VK_TENSOR_USAGE_TRANSFER_DST_BIT_ARM: 'VK_FORMAT_FEATURE_2_TRANSFER_DST_BIT',
  VK_TENSOR_USAGE_IMAGE_ALIASING_BIT_ARM: 'VK_FORMAT_FEATURE_2_TENSOR_IMAGE_ALIASING_BIT_ARM',
  VK_TENSOR_USAGE_SHADER_BIT_ARM: 'VK_FORMAT_FEATURE_2_TENSOR_SHADER_BIT_ARM',
};

const BIND_RULES: BindRules = {
  member: 'tensor',
  boundAlready: 'VUID-VkBindTensorMemoryInfoARM-tensor-09712',
  offsetInside: 'VUID-VkBindTensorMemoryInfoARM-memoryOffset-09713',
  alignment: 'VUID-VkBindTensorMemoryInfoARM-memoryOffset-09715',
  sizeFits: 'VUID-VkBindTensorMemoryInfoARM-size-09716',
  dedication: 'VUID-VkBindTensorMemoryInfoARM-memory-09806',
};

export function* checkFormatServes(
  device: Device,
  format: VkFormat,
  { tiling, usage }: Pick<Description, 'tiling' | 'usage'>,
  vuid: string,
  at: Path,
): Findings {
  const features = tensorFormatFeatures(device.context.profile, format, tiling);
  // A bit of an extension that is not offered has no row, and the implicit rules have reported it.
  const unserved = usage.filter((bit) => bit in FEATURE_FOR_USAGE && !features.includes(FEATURE_FOR_USAGE[bit]));
  if (unserved.length === 0) return;
  const lacking = unserved.map((bit) => FEATURE_FOR_USAGE[bit]).join(', ');
  yield at.breaks(vuid, `${format} with ${tiling} lacks ${lacking}, and so cannot serve ${unserved.join(', ')}.`);
}

function* checkCreateInfo(device: Device, info: Struct<'VkTensorCreateInfoARM'>, at: Path): Findings {
  const description = info.pDescription;
  const descriptionAt = at.field('pDescription');
  yield* checkDescription(device, device.properties, description, descriptionAt);
  if (description.tiling === 'VK_TENSOR_TILING_OPTIMAL_ARM' && description.pStrides) {
    yield descriptionAt
      .field('pStrides')
      .breaks('VUID-VkTensorCreateInfoARM-pDescription-09720', 'must be NULL with optimal tiling.');
  }
  yield* checkElementCount(device, description, descriptionAt.field('pDimensions'));
  // A tensor that can have views is judged by their formats instead.
  if (!description.usage.includes('VK_TENSOR_USAGE_SHADER_BIT_ARM')) {
    const vuid = 'VUID-VkTensorCreateInfoARM-pDescription-09728';
    yield* checkFormatServes(device, description.format, description, vuid, descriptionAt.field('format'));
  }
  const sharingRules = {
    pointer: 'VUID-VkTensorCreateInfoARM-sharingMode-09722',
    count: 'VUID-VkTensorCreateInfoARM-sharingMode-09723',
    indices: 'VUID-VkTensorCreateInfoARM-sharingMode-09725',
  };
  yield* checkSharing(device, info, sharingRules, at);
  yield* checkFlagFeatures(device, info.flags, FLAG_GATES, at.field('flags'));
  yield* checkOpaqueDataFlag(info, CAPTURE_REPLAY, 'VUID-VkTensorCreateInfoARM-pNext-09727', at);
  for (const [link, here] of chainedAt(info, 'VK_STRUCTURE_TYPE_EXTERNAL_MEMORY_TENSOR_CREATE_INFO_ARM', at)) {
    yield* checkNoHandleTypes(link, 'VUID-VkTensorCreateInfoARM-pNext-09864', here);
  }
}

function* checkElementCount(
  { properties: { maxTensorElements } }: Device,
  description: Description,
  at: Path,
): Findings {
  if (!isShapeJudged(description)) return;
  const count = asUnsigned(description.pDimensions.reduce((product, size) => product * size, 1n));
  if (count <= maxTensorElements) return;
  yield at.breaks(
    'VUID-VkTensorCreateInfoARM-tensorElements-09721',
    `make ${count} elements, but maxTensorElements is ${maxTensorElements}.`,
  );
}

export function* checkCreateTensor({ device, pCreateInfo }: Args<'vkCreateTensorARM'>, at: Path): Findings {
  yield* checkFeature(device, 'tensors', 'VUID-vkCreateTensorARM-tensors-09832', at);
  yield* checkCreateInfo(device, pCreateInfo, at.field('pCreateInfo'));
}

export function* checkDeviceTensorRequirements(
  { device, pInfo }: Args<'vkGetDeviceTensorMemoryRequirementsARM'>,
  at: Path,
): Findings {
  yield* checkFeature(device, 'tensors', 'VUID-vkGetDeviceTensorMemoryRequirementsARM-tensors-09831', at);
  yield* checkCreateInfo(device, pInfo.pCreateInfo, at.field('pInfo', 'pCreateInfo'));
}

export function checkExternalTensorQuery(
  args: Args<'vkGetPhysicalDeviceExternalTensorPropertiesARM'>,
  at: Path,
  { profile }: Context,
): Findings {
  const here = at.field('pExternalTensorInfo', 'pDescription');
  return checkDescription(undefined, profile.properties, args.pExternalTensorInfo.pDescription, here);
}

export function* checkBindTensorMemory({ pBindInfos }: Args<'vkBindTensorMemoryARM'>, call: Path): Findings {
  const earlier = new Set<Resource>();
  for (const [request, at] of call.field('pBindInfos').each(pBindInfos)) {
    const { tensor, memory } = request;
    yield* checkBind(tensor, request, earlier, BIND_RULES, at);
    yield* checkAliases(tensor, request, at);
    if (memory.imported) {
      const message = `${memory} is imported from a buffer collection, and ${tensor} has no external handle type.`;
      yield at.field('memory').breaks('VUID-VkBindTensorMemoryInfoARM-memory-09896', message);
    }
    if (!tensor.flags.includes(CAPTURE_REPLAY)) continue;
    const needs = [
      ['VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_BIT', 'VUID-VkBindTensorMemoryInfoARM-tensor-09943'],
      ['VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT', 'VUID-VkBindTensorMemoryInfoARM-tensor-09944'],
    ] as const;
    for (const [bit, vuid] of needs) yield* checkMemoryFlag(memory, bit, CAPTURE_REPLAY, vuid, at);
  }
}

import { chainedAt } from '../call/chain.ts';
import type { Args } from '../call/command.ts';
import type { Findings, Path } from '../call/path.ts';
import type { Device } from '../device/device.ts';
import { checkFeature, checkFlagFeatures } from '../device/features.ts';
import { checkOpaqueDataFlag } from '../memory/opaque-capture.ts';
import { checkCustomBorder } from './custom-border.ts';
import { checkSomeQueueRuns } from './queue-rules.ts';
import { samplerCountsOf, type SamplerCreateInfo } from './sampler.ts';

export const WEIGHTED_AVERAGE = 'VK_SAMPLER_REDUCTION_MODE_WEIGHTED_AVERAGE';
const CAPTURE_REPLAY = 'VK_SAMPLER_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_EXT';
const ADDRESS_MODES = ['addressModeU', 'addressModeV', 'addressModeW'] as const;

export function* checkCreateSampler({ device, pCreateInfo: info }: Args<'vkCreateSampler'>, call: Path): Findings {
  const at = call.field('pCreateInfo');
  yield* checkSomeQueueRuns(device, 'shaders', 'VUID-vkCreateSampler-device-09668', call);
  const limit = device.properties.maxSamplerAllocationCount;
  if (samplerCountsOf(device).all >= limit) {
    const message = `${device} already has maxSamplerAllocationCount, ${limit}, samplers.`;
    yield call.breaks('VUID-vkCreateSampler-maxSamplerAllocationCount-04110', message);
  }
  yield* checkLevelOfDetail(device, info, at);
  yield* checkAddressModes(device, info, at);
  yield* checkCustomBorder(device, info, samplerCountsOf(device).custom, at);
  yield* checkReduction(device, info, at);
  if (info.unnormalizedCoordinates) yield* checkUnnormalized(info, at);
  const gate = [CAPTURE_REPLAY, 'descriptorBufferCaptureReplay', 'VUID-VkSamplerCreateInfo-flags-08110'] as const;
  yield* checkFlagFeatures(device, info.flags, [gate], at.field('flags'));
  yield* checkOpaqueDataFlag(info, CAPTURE_REPLAY, 'VUID-VkSamplerCreateInfo-pNext-08111', at);
}

function* checkLevelOfDetail(device: Device, info: SamplerCreateInfo, at: Path): Findings {
  const { maxSamplerLodBias, maxSamplerAnisotropy } = device.properties;
  if (Math.abs(info.mipLodBias) > maxSamplerLodBias) {
    const message = `is ${info.mipLodBias}, but maxSamplerLodBias is ${maxSamplerLodBias}.`;
    yield at.field('mipLodBias').breaks('VUID-VkSamplerCreateInfo-mipLodBias-01069', message);
  }
  if (info.maxLod < info.minLod) {
    const message = `is ${info.maxLod}, which is less than minLod, ${info.minLod}.`;
    yield at.field('maxLod').breaks('VUID-VkSamplerCreateInfo-maxLod-01973', message);
  }
  if (!info.anisotropyEnable) return;
  const featureRule = 'VUID-VkSamplerCreateInfo-anisotropyEnable-01070';
  yield* checkFeature(device, 'samplerAnisotropy', featureRule, at.field('anisotropyEnable'));
  if (info.maxAnisotropy < 1 || info.maxAnisotropy > maxSamplerAnisotropy) {
    const message = `is ${info.maxAnisotropy}, but must be from 1 to maxSamplerAnisotropy, ${maxSamplerAnisotropy}.`;
    yield at.field('maxAnisotropy').breaks('VUID-VkSamplerCreateInfo-anisotropyEnable-01071', message);
  }
}

function* checkAddressModes(device: Device, info: SamplerCreateInfo, at: Path): Findings {
  const mirrored = ADDRESS_MODES.find((member) => info[member] === 'VK_SAMPLER_ADDRESS_MODE_MIRROR_CLAMP_TO_EDGE');
  if (mirrored) {
    const vuid = 'VUID-VkSamplerCreateInfo-addressModeU-01079';
    yield* checkFeature(device, 'samplerMirrorClampToEdge', vuid, at.field(mirrored), info[mirrored]);
  }
  if (ADDRESS_MODES.some((member) => info[member] === 'VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_BORDER'))
    yield* at.field('borderColor').release('VUID-VkSamplerCreateInfo-addressModeU-01078');
}

function* checkReduction(device: Device, info: SamplerCreateInfo, at: Path): Findings {
  if (info.compareEnable) yield* at.field('compareOp').release('VUID-VkSamplerCreateInfo-compareEnable-01080');
  for (const [{ reductionMode }, link] of chainedAt(info, 'VK_STRUCTURE_TYPE_SAMPLER_REDUCTION_MODE_CREATE_INFO', at)) {
    if (reductionMode === WEIGHTED_AVERAGE) continue;
    const here = link.field('reductionMode');
    yield* checkFeature(device, 'samplerFilterMinmax', 'VUID-VkSamplerCreateInfo-pNext-06726', here, reductionMode);
    if (info.compareEnable)
      yield here.breaks('VUID-VkSamplerCreateInfo-compareEnable-01423', `compareEnable needs ${WEIGHTED_AVERAGE}.`);
  }
}

function* checkUnnormalized(info: SamplerCreateInfo, at: Path): Findings {
  const isClamped = (mode: string) => mode.includes('MODE_CLAMP_TO');
  const clamped = 'VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE or VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_BORDER';
  const nearest = 'VK_SAMPLER_MIPMAP_MODE_NEAREST';
  const demands = [
    ['minFilter', info.minFilter === info.magFilter, 'the same as magFilter', '01072'],
    ['mipmapMode', info.mipmapMode === nearest, nearest, '01073'],
    ['minLod', info.minLod === 0, '0', '01074'],
    ['maxLod', info.maxLod === 0, '0', '01074'],
    ['addressModeU', isClamped(info.addressModeU), clamped, '01075'],
    ['addressModeV', isClamped(info.addressModeV), clamped, '01075'],
    ['anisotropyEnable', !info.anisotropyEnable, 'false', '01076'],
    ['compareEnable', !info.compareEnable, 'false', '01077'],
  ] as const;
  for (const [member, isMet, demand, number] of demands) {
    if (isMet) continue;
    const message = `is ${info[member]}, but must be ${demand} with unnormalizedCoordinates.`;
    yield at.field(member).breaks(`VUID-VkSamplerCreateInfo-unnormalizedCoordinates-${number}`, message);
  }
}

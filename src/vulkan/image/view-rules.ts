import { planesOf } from '../../formats/texel-formats.ts';
import type { VkImageType, VkImageUsageFlagBits, VkImageViewType } from '../../registry/generated/names.ts';
import { chained, chainedAt } from '../call/chain.ts';
import type { Args } from '../call/command.ts';
import type { Findings, Path } from '../call/path.ts';
import { checkFeature, checkFlagFeatures } from '../device/features.ts';
import { checkOpaqueDataFlag } from '../memory/opaque-capture.ts';
import { checkBound } from '../memory/resource-rules.ts';
import { checkRangeCounts } from '../recording/image-range-rules.ts';
import { COLOR, isMultiPlanar, isPlaneAspect, planeAspectsOf, planeOf } from './aspects.ts';
import { tilingOf } from './format-features.ts';
import { areCompatible, compatibilityClassOf, FEATURES_FOR_USAGE, viewFormatsOf } from './format-support.ts';
import { CUBE, MUTABLE, SLICEABLE } from './image-rules.ts';
import { checkSomeQueueRuns } from './queue-rules.ts';
import { breaksWithTwin } from './rule-twins.ts';
import {
  featuresOf,
  layersOnOffer,
  REMAINING,
  slicesVolume,
  subresourcesOf,
  usageOf,
  type ViewCreateInfo,
} from './view.ts';

const CAPTURE_REPLAY = 'VK_IMAGE_VIEW_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_EXT';

const VIEW_TYPES: Readonly<Record<VkImageType, RegExp>> = {
  VK_IMAGE_TYPE_1D: /_1D/,
  VK_IMAGE_TYPE_2D: /_2D|_CUBE/,
  VK_IMAGE_TYPE_3D: /_3D|_2D/,
};

const SLICE_RULES: Partial<Record<VkImageViewType, string>> = {
  VK_IMAGE_VIEW_TYPE_2D: 'VUID-VkImageViewCreateInfo-image-06727',
  VK_IMAGE_VIEW_TYPE_2D_ARRAY: 'VUID-VkImageViewCreateInfo-image-06723',
};

interface LayerRule {
  readonly demand: string;
  readonly accepts: (count: number) => boolean;
  readonly given: string;
  readonly remaining: string;
}

const ONE_LAYER: LayerRule = {
  demand: '1',
  accepts: (count) => count === 1,
  given: 'VUID-VkImageViewCreateInfo-imageViewType-04973',
  remaining: 'VUID-VkImageViewCreateInfo-imageViewType-04974',
};

const LAYER_RULES: Partial<Record<VkImageViewType, LayerRule>> = {
  VK_IMAGE_VIEW_TYPE_1D: ONE_LAYER,
  VK_IMAGE_VIEW_TYPE_2D: ONE_LAYER,
  VK_IMAGE_VIEW_TYPE_3D: ONE_LAYER,
  VK_IMAGE_VIEW_TYPE_CUBE: {
    demand: '6',
    accepts: (count) => count === 6,
    given: 'VUID-VkImageViewCreateInfo-viewType-02960',
    remaining: 'VUID-VkImageViewCreateInfo-viewType-02962',
  },
  VK_IMAGE_VIEW_TYPE_CUBE_ARRAY: {
    demand: 'a multiple of 6',
    accepts: (count) => count % 6 === 0,
    given: 'VUID-VkImageViewCreateInfo-viewType-02961',
    remaining: 'VUID-VkImageViewCreateInfo-viewType-02963',
  },
};

const USAGE_RULES: Partial<Record<VkImageUsageFlagBits, string>> = {
  VK_IMAGE_USAGE_SAMPLED_BIT: 'VUID-VkImageViewCreateInfo-usage-02274',
  VK_IMAGE_USAGE_STORAGE_BIT: 'VUID-VkImageViewCreateInfo-usage-02275',
  VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT: 'VUID-VkImageViewCreateInfo-usage-02276',
  VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT: 'VUID-VkImageViewCreateInfo-usage-02277',
  VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT: 'VUID-VkImageViewCreateInfo-usage-08932',
};

export function* checkCreateImageView({ device, pCreateInfo: info }: Args<'vkCreateImageView'>, call: Path): Findings {
  const at = call.field('pCreateInfo');
  yield* checkSomeQueueRuns(device, 'shaders', 'VUID-vkCreateImageView-device-09667', call);
  yield* checkBound(info.image, 'VUID-VkImageViewCreateInfo-image-01020', at.field('image'));
  yield* checkViewType(info, at.field('viewType'));
  yield* checkRangeCounts(info.subresourceRange, at.field('subresourceRange'));
  yield* checkLevels(info, at.field('subresourceRange'));
  yield* checkLayers(info, at.field('subresourceRange'));
  yield* checkAspects(info, at.field('subresourceRange', 'aspectMask'));
  yield* checkFormat(info, at.field('format'));
  yield* checkUsage(info, at);
  const gate = [CAPTURE_REPLAY, 'descriptorBufferCaptureReplay', 'VUID-VkImageViewCreateInfo-flags-08106'] as const;
  yield* checkFlagFeatures(device, info.flags, [gate], at.field('flags'));
  yield* checkOpaqueDataFlag(info, CAPTURE_REPLAY, 'VUID-VkImageViewCreateInfo-pNext-08107', at);
}

function* checkViewType({ image, viewType }: ViewCreateInfo, at: Path): Findings {
  const { imageType } = image.info;
  if (!VIEW_TYPES[imageType].test(viewType))
    yield at.breaks(
      'VUID-VkImageViewCreateInfo-subResourceRange-01021',
      `is ${viewType}, but ${image} is ${imageType}.`,
    );
  if (viewType.includes('CUBE') && !image.flags.includes(CUBE))
    yield at.breaks('VUID-VkImageViewCreateInfo-image-01003', `${viewType} needs ${CUBE}, which ${image} lacks.`);
  if (viewType === 'VK_IMAGE_VIEW_TYPE_CUBE_ARRAY')
    yield* checkFeature(image.device, 'imageCubeArray', 'VUID-VkImageViewCreateInfo-viewType-01004', at, viewType);
  const vuid = SLICE_RULES[viewType];
  if (vuid !== undefined && image.is3D && !image.flags.includes(SLICEABLE))
    yield* breaksWithTwin(at, vuid, `${viewType} of a 3D image needs ${SLICEABLE}, which ${image} lacks.`);
}

function* checkLevels(info: ViewCreateInfo, at: Path): Findings {
  const { image } = info;
  const { baseMipLevel, levelCount } = subresourcesOf(info);
  const { mipLevels } = image.info;
  const countAt = at.field('levelCount');
  if (baseMipLevel >= mipLevels) {
    const message = `is ${baseMipLevel}, but the last level of ${image} is ${mipLevels - 1}.`;
    yield at.field('baseMipLevel').breaks('VUID-VkImageViewCreateInfo-subresourceRange-01478', message);
  }
  if (levelCount > 0 && baseMipLevel + levelCount > mipLevels) {
    const message = `${levelCount} levels from level ${baseMipLevel} do not fit in the ${mipLevels} of ${image}.`;
    yield countAt.breaks('VUID-VkImageViewCreateInfo-subresourceRange-01718', message);
  }
  if (image.is3D && info.viewType in SLICE_RULES && levelCount !== 1) {
    const message = `is ${levelCount}, but a 2D view of a 3D image has 1 level.`;
    yield countAt.breaks('VUID-VkImageViewCreateInfo-image-04970', message);
  }
}

function* checkLayers(info: ViewCreateInfo, at: Path): Findings {
  const { image, viewType, subresourceRange: given } = info;
  const { baseArrayLayer, layerCount } = subresourcesOf(info);
  const total = layersOnOffer(info);
  const [noun, baseRule, countRule] = slicesVolume(info)
    ? ['slice', 'VUID-VkImageViewCreateInfo-image-02724', 'VUID-VkImageViewCreateInfo-subresourceRange-02725']
    : ['layer', 'VUID-VkImageViewCreateInfo-image-01482', 'VUID-VkImageViewCreateInfo-subresourceRange-01483'];
  const countAt = at.field('layerCount');
  if (baseArrayLayer >= total) {
    const message = `is ${baseArrayLayer}, but the last ${noun} of ${image} is ${total - 1}.`;
    yield* breaksWithTwin(at.field('baseArrayLayer'), baseRule, message);
  }
  if (layerCount > 0 && baseArrayLayer + layerCount > total) {
    const message = `${layerCount} ${noun}s from ${noun} ${baseArrayLayer} do not fit in the ${total} of ${image}.`;
    yield* breaksWithTwin(countAt, countRule, message);
  }
  const rule = LAYER_RULES[viewType];
  if (!rule || rule.accepts(layerCount)) return;
  const [vuid, verb] = given.layerCount === REMAINING ? [rule.remaining, 'comes to'] : [rule.given, 'is'];
  yield countAt.breaks(vuid, `${verb} ${layerCount}, but must be ${rule.demand} for ${viewType}.`);
}

function* checkAspects({ image, subresourceRange: { aspectMask } }: ViewCreateInfo, at: Path): Findings {
  const allowed = [COLOR, ...planeAspectsOf(image.format)];
  if (aspectMask.length === 0 || aspectMask.some((aspect) => !allowed.includes(aspect))) {
    const message = `must be ${allowed.join(' or ')} for ${image.format}.`;
    yield at.breaks('VUID-VkImageViewCreateInfo-subresourceRange-09594', message);
  }
  const planes = aspectMask.filter(isPlaneAspect);
  if (planes.length > 1)
    yield at.breaks('VUID-VkImageViewCreateInfo-subresourceRange-07818', `names ${planes.length} planes, not 1.`);
}

function* checkFormat({ image, format, subresourceRange: { aspectMask } }: ViewCreateInfo, at: Path): Findings {
  const listed = viewFormatsOf(image.info);
  if (listed.length > 0 && !listed.includes(format)) {
    const message = `is ${format}, but the format list of ${image} has only ${listed.join(', ')}.`;
    yield at.breaks('VUID-VkImageViewCreateInfo-pNext-01585', message);
  }
  const mismatch = (other: string, whose: string) =>
    `${format} (${compatibilityClassOf(format) ?? 'no'} class) is not compatible with ${other} (${compatibilityClassOf(other)} class) of ${whose}.`;
  const plane = planeOf(aspectMask);
  const planeFormat = planesOf(image.format)[plane]?.format;
  if (!image.flags.includes(MUTABLE)) {
    const message = `is ${format}, but ${image} is ${image.format} and lacks ${MUTABLE}.`;
    if (format !== image.format) yield at.breaks('VUID-VkImageViewCreateInfo-image-12397', message);
  } else if (!isMultiPlanar(image.format)) {
    if (!areCompatible(format, image.format))
      yield at.breaks('VUID-VkImageViewCreateInfo-image-01761', mismatch(image.format, `${image}`));
  } else if (aspectMask.includes(COLOR)) {
    const message = `is ${format}, but a view of all the planes of ${image} must be ${image.format}.`;
    if (format !== image.format) yield at.breaks('VUID-VkImageViewCreateInfo-format-12398', message);
  } else if (planeFormat !== undefined && !areCompatible(format, planeFormat)) {
    yield at.breaks('VUID-VkImageViewCreateInfo-image-01586', mismatch(planeFormat, `plane ${plane} of ${image}`));
  }
}

function* checkUsage(info: ViewCreateInfo, at: Path): Findings {
  const { image, format } = info;
  if (!image.usage.some((bit) => /SAMPLED|STORAGE|ATTACHMENT/.test(bit))) {
    const message = `${image} needs VK_IMAGE_USAGE_SAMPLED_BIT or VK_IMAGE_USAGE_STORAGE_BIT, but its usage is ${image.usage.join(', ')}.`;
    yield at.field('image').breaks('VUID-VkImageViewCreateInfo-image-04441', message);
  }
  for (const [{ usage }, here] of chainedAt(info, 'VK_STRUCTURE_TYPE_IMAGE_VIEW_USAGE_CREATE_INFO', at)) {
    const extra = usage.filter((bit) => !image.usage.includes(bit));
    const vuid = chained(image.info, 'VK_STRUCTURE_TYPE_IMAGE_STENCIL_USAGE_CREATE_INFO')
      ? 'VUID-VkImageViewCreateInfo-pNext-02664'
      : 'VUID-VkImageViewCreateInfo-pNext-02662';
    if (extra.length > 0) yield here.field('usage').breaks(vuid, `has ${extra.join(', ')}, which ${image} lacks.`);
  }
  const [features, usage, here] = [featuresOf(info), usageOf(info), at.field('format')];
  const tiling = `${tilingOf(image.info)} tiling`;
  if (isMultiPlanar(format) && usage.includes('VK_IMAGE_USAGE_SAMPLED_BIT')) {
    const message = `${format} can be sampled only through a VkSamplerYcbcrConversion. Make a view of each plane instead.`;
    yield here.breaks('VUID-VkImageViewCreateInfo-format-06415', message);
  }
  if (features.length === 0) {
    yield here.breaks('VUID-VkImageViewCreateInfo-None-02273', `${format} has no features in ${tiling}.`);
    return;
  }
  for (const bit of usage) {
    const [vuid, needed] = [USAGE_RULES[bit], FEATURES_FOR_USAGE[bit]];
    if (vuid === undefined || needed.some((feature) => features.includes(feature))) continue;
    const lacker = image.origin ? `the collection's ${image.info.format}` : format;
    const hint = 'A VkImageViewUsageCreateInfo can leave that usage out.';
    yield* breaksWithTwin(
      here,
      vuid,
      `${bit} needs ${needed.join(' or ')}, which ${lacker} lacks in ${tiling}. ${hint}`,
    );
  }
}

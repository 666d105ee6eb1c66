import { planesOf, texelFormat } from '../../formats/texel-formats.ts';
import type { VkImageCreateFlagBits } from '../../registry/generated/names.ts';
import { chainedAt } from '../call/chain.ts';
import type { Args } from '../call/command.ts';
import type { Findings, Path } from '../call/path.ts';
import { checkImageOrigin } from '../collection/origin-rules.ts';
import type { Device } from '../device/device.ts';
import { checkFeature, checkFlagFeatures, type FlagGate } from '../device/features.ts';
import { checkOpaqueDataFlag } from '../memory/opaque-capture.ts';
import { checkNoHandleTypes, checkSharing } from '../memory/sharing-rules.ts';
import { isMultiPlanar } from './aspects.ts';
import { formatFeatures, tilingOf } from './format-features.ts';
import { areCompatible, imageLimits, ONE_SAMPLE, viewFormatsOf, whyUnsupported } from './format-support.ts';
import { fullMipCount, type ImageCreateInfo } from './layout.ts';
import { checkSomeQueueRuns } from './queue-rules.ts';
import { breaksWithTwin } from './rule-twins.ts';

/** The registry's first name for VK_IMAGE_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_EXT. */
export const CAPTURE_REPLAY = 'VK_IMAGE_CREATE_DESCRIPTOR_HEAP_CAPTURE_REPLAY_BIT_EXT';
export const MUTABLE = 'VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT';
export const CUBE = 'VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT';
export const SLICEABLE = 'VK_IMAGE_CREATE_2D_ARRAY_COMPATIBLE_BIT';
export const SPLIT_INSTANCE = 'VK_IMAGE_CREATE_SPLIT_INSTANCE_BIND_REGIONS_BIT';
export const DISJOINT = 'VK_IMAGE_CREATE_DISJOINT_BIT';
const BLOCK_VIEWS = 'VK_IMAGE_CREATE_BLOCK_TEXEL_VIEW_COMPATIBLE_BIT';
const PROTECTED = 'VK_IMAGE_CREATE_PROTECTED_BIT';
const SPARSE_BINDING = 'VK_IMAGE_CREATE_SPARSE_BINDING_BIT';
const SPARSE_RESIDENCY = 'VK_IMAGE_CREATE_SPARSE_RESIDENCY_BIT';
const TRANSIENT = 'VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT';

const FLAG_GATES: readonly FlagGate<VkImageCreateFlagBits>[] = [
  [SPARSE_BINDING, 'sparseBinding', 'VUID-VkImageCreateInfo-flags-00969'],
  ['VK_IMAGE_CREATE_SPARSE_ALIASED_BIT', 'sparseResidencyAliased', 'VUID-VkImageCreateInfo-flags-01924'],
  [PROTECTED, 'protectedMemory', 'VUID-VkImageCreateInfo-flags-01890'],
  [CAPTURE_REPLAY, 'descriptorBufferCaptureReplay', 'VUID-VkImageCreateInfo-flags-08104'],
];

const RESIDENCY_RULES = {
  VK_IMAGE_TYPE_1D: 'VUID-VkImageCreateInfo-imageType-00970',
  VK_IMAGE_TYPE_2D: 'VUID-VkImageCreateInfo-imageType-00971',
  VK_IMAGE_TYPE_3D: 'VUID-VkImageCreateInfo-imageType-00972',
} as const;

const AXES = [
  ['width', 'VUID-VkImageCreateInfo-extent-00944', 'VUID-VkImageCreateInfo-extent-02252'],
  ['height', 'VUID-VkImageCreateInfo-extent-00945', 'VUID-VkImageCreateInfo-extent-02253'],
  ['depth', 'VUID-VkImageCreateInfo-extent-00946', 'VUID-VkImageCreateInfo-extent-02254'],
] as const;

const COUNTS = [
  ['mipLevels', 'maxMipLevels', 'VUID-VkImageCreateInfo-mipLevels-00947', 'VUID-VkImageCreateInfo-mipLevels-02255'],
  [
    'arrayLayers',
    'maxArrayLayers',
    'VUID-VkImageCreateInfo-arrayLayers-00948',
    'VUID-VkImageCreateInfo-arrayLayers-02256',
  ],
] as const;

const is2D = ({ imageType }: ImageCreateInfo) => imageType === 'VK_IMAGE_TYPE_2D';

export function* checkCreateImage({ device, pCreateInfo }: Args<'vkCreateImage'>, at: Path): Findings {
  yield* checkSomeQueueRuns(device, 'copies', 'VUID-vkCreateImage-device-09666', at);
  yield* checkImageCreateInfo(device, pCreateInfo, at.field('pCreateInfo'));
  yield* checkImageOrigin(pCreateInfo, at.field('pCreateInfo'));
}

export function* checkImageCreateInfo(device: Device, info: ImageCreateInfo, at: Path): Findings {
  const sharingRules = {
    pointer: 'VUID-VkImageCreateInfo-sharingMode-00941',
    count: 'VUID-VkImageCreateInfo-sharingMode-00942',
    indices: 'VUID-VkImageCreateInfo-sharingMode-01420',
  };
  yield* checkSharing(device, info, sharingRules, at);
  yield* checkShape(info, at);
  yield* checkShapeFlags(device, info, at);
  yield* checkMemoryFlags(device, info, at.field('flags'));
  yield* checkFormat(device, info, at);
  yield* checkUsage(device, info, at);
  yield* checkInitialLayout(info, at);
  yield* checkFormatList(info, at);
  yield* checkOpaqueDataFlag(info, CAPTURE_REPLAY, 'VUID-VkImageCreateInfo-pNext-08105', at);
  for (const [link, here] of chainedAt(info, 'VK_STRUCTURE_TYPE_EXTERNAL_MEMORY_IMAGE_CREATE_INFO', at))
    yield* checkNoHandleTypes(link, 'VUID-VkImageCreateInfo-pNext-00990', here);
  yield* checkLimits(device, info, at);
}

/** The rules that hold on any device. */
export function* checkShape(info: ImageCreateInfo, at: Path): Findings {
  const { imageType, extent, mipLevels, arrayLayers, samples } = info;
  const size = `${extent.width} × ${extent.height} × ${extent.depth}`;
  for (const [axis, vuid] of AXES)
    if (extent[axis] === 0) yield at.field('extent', axis).breaks(vuid, 'is 0, but must be at least 1.');
  for (const [member, , vuid] of COUNTS)
    if (info[member] === 0) yield at.field(member).breaks(vuid, 'is 0, but must be at least 1.');
  if (imageType === 'VK_IMAGE_TYPE_1D' && (extent.height !== 1 || extent.depth !== 1)) {
    const message = `is ${size}, but a 1D image has a height and a depth of 1.`;
    yield at.field('extent').breaks('VUID-VkImageCreateInfo-imageType-00956', message);
  }
  if (is2D(info) && extent.depth !== 1) {
    const message = `is ${extent.depth}, but a 2D image has a depth of 1.`;
    yield at.field('extent', 'depth').breaks('VUID-VkImageCreateInfo-imageType-00957', message);
  }
  if (imageType === 'VK_IMAGE_TYPE_3D' && arrayLayers !== 1) {
    const message = `is ${arrayLayers}, but a 3D image has 1 layer.`;
    yield at.field('arrayLayers').breaks('VUID-VkImageCreateInfo-imageType-00961', message);
  }
  if (mipLevels > fullMipCount(extent)) {
    const message = `is ${mipLevels}, but an image of ${size} has at most ${fullMipCount(extent)} levels.`;
    yield at.field('mipLevels').breaks('VUID-VkImageCreateInfo-mipLevels-00958', message);
  }
  if (samples !== ONE_SAMPLE && (!isPlain2D(info) || info.flags.includes(CUBE))) {
    const message = `is ${samples}, which is only for optimal 2D images of one level that are not cubes.`;
    yield at.field('samples').breaks('VUID-VkImageCreateInfo-samples-02257', message);
  }
}

function isPlain2D(info: ImageCreateInfo): boolean {
  return is2D(info) && info.mipLevels === 1 && tilingOf(info) === 'optimal';
}

function* checkShapeFlags(device: Device, info: ImageCreateInfo, at: Path): Findings {
  const { flags, imageType, extent, arrayLayers } = info;
  const demands = [
    [CUBE, is2D(info), `a 2D image, not ${imageType}`, 'VUID-VkImageCreateInfo-flags-00949'],
    [
      CUBE,
      extent.width === extent.height,
      `a square image, not ${extent.width} × ${extent.height}`,
      'VUID-VkImageCreateInfo-flags-08865',
    ],
    [CUBE, arrayLayers >= 6, `at least 6 layers, not ${arrayLayers}`, 'VUID-VkImageCreateInfo-flags-08866'],
    [SLICEABLE, imageType === 'VK_IMAGE_TYPE_3D', `a 3D image, not ${imageType}`, 'VUID-VkImageCreateInfo-flags-00950'],
    [
      SPLIT_INSTANCE,
      device.physicalDeviceCount > 1,
      'a device of several physical devices',
      'VUID-VkImageCreateInfo-physicalDeviceCount-01421',
    ],
    [
      SPLIT_INSTANCE,
      isPlain2D(info) && arrayLayers === 1,
      'an optimal 2D image of one level and one layer',
      'VUID-VkImageCreateInfo-flags-02259',
    ],
    [BLOCK_VIEWS, info.format.includes('_BLOCK'), 'a compressed format', 'VUID-VkImageCreateInfo-flags-01572'],
    [BLOCK_VIEWS, flags.includes(MUTABLE), `${MUTABLE} too`, 'VUID-VkImageCreateInfo-flags-01573'],
  ] as const;
  for (const [flag, isMet, demand, vuid] of demands)
    if (flags.includes(flag) && !isMet) yield at.field('flags').breaks(vuid, `${flag} needs ${demand}.`);
}

function* checkMemoryFlags(device: Device, info: ImageCreateInfo, at: Path): Findings {
  const { flags } = info;
  yield* checkFlagFeatures(device, flags, FLAG_GATES, at);
  const sparse = flags.find((bit) => bit.includes('SPARSE'));
  if (!sparse) return;
  const isResident = flags.includes(SPARSE_RESIDENCY);
  const conflicts = [
    [!flags.includes(SPARSE_BINDING), `${sparse} needs ${SPARSE_BINDING} too.`, 'VUID-VkImageCreateInfo-flags-00987'],
    [flags.includes(SLICEABLE), `${sparse} excludes ${SLICEABLE}.`, 'VUID-VkImageCreateInfo-flags-09403'],
    [flags.includes(PROTECTED), `${sparse} excludes ${PROTECTED}.`, 'VUID-VkImageCreateInfo-None-01891'],
    [info.usage.includes(TRANSIENT), `${sparse} excludes ${TRANSIENT}.`, 'VUID-VkImageCreateInfo-None-01925'],
    [isResident, `this device has no ${SPARSE_RESIDENCY} for ${info.imageType}.`, RESIDENCY_RULES[info.imageType]],
    [
      isResident && tilingOf(info) === 'linear',
      `${SPARSE_RESIDENCY} needs optimal tiling.`,
      'VUID-VkImageCreateInfo-tiling-04121',
    ],
  ] as const;
  for (const [isBroken, message, vuid] of conflicts) if (isBroken) yield at.breaks(vuid, message);
}

function* checkFormat(device: Device, info: ImageCreateInfo, at: Path): Findings {
  const { format, flags, extent } = info;
  if (format === 'VK_FORMAT_UNDEFINED')
    yield* breaksWithTwin(at.field('format'), 'VUID-VkImageCreateInfo-format-00943', 'is VK_FORMAT_UNDEFINED.');
  const isPlanar = isMultiPlanar(format);
  if (flags.includes(DISJOINT)) {
    const features = formatFeatures(device.context.profile, format, tilingOf(info));
    if (isPlanar && !features.includes('VK_FORMAT_FEATURE_2_DISJOINT_BIT')) {
      const message = `${DISJOINT} needs VK_FORMAT_FEATURE_2_DISJOINT_BIT, which ${format} lacks.`;
      yield at.field('flags').breaks('VUID-VkImageCreateInfo-imageCreateFormatFeatures-02260', message);
    } else if (!isPlanar && !flags.includes('VK_IMAGE_CREATE_ALIAS_BIT')) {
      const message = `${DISJOINT} needs a multi-planar format or VK_IMAGE_CREATE_ALIAS_BIT.`;
      yield at.field('flags').breaks('VUID-VkImageCreateInfo-format-01577', message);
    }
  }
  const isSubsampled = /_42[02]_/.test(format);
  if (!isPlanar && !isSubsampled) return;
  const demands = [
    ['mipLevels', info.mipLevels === 1, 'one level', 'VUID-VkImageCreateInfo-format-06410'],
    ['samples', info.samples === ONE_SAMPLE, 'one sample', 'VUID-VkImageCreateInfo-format-06411'],
    ['imageType', is2D(info), 'a 2D image', 'VUID-VkImageCreateInfo-format-06412'],
    [
      'extent',
      !isSubsampled || extent.width % 2 === 0,
      `an even width, not ${extent.width}`,
      'VUID-VkImageCreateInfo-format-04712',
    ],
    [
      'extent',
      !format.includes('_420_') || extent.height % 2 === 0,
      `an even height, not ${extent.height}`,
      'VUID-VkImageCreateInfo-format-04713',
    ],
  ] as const;
  for (const [member, isMet, demand, vuid] of demands)
    if (!isMet) yield at.field(member).breaks(vuid, `${format} needs ${demand}.`);
}

function* checkUsage(device: Device, info: ImageCreateInfo, at: Path): Findings {
  const { usage, extent } = info;
  const here = at.field('usage');
  if (usage.includes('VK_IMAGE_USAGE_TENSOR_ALIASING_BIT_ARM') && tilingOf(info) === 'linear') {
    const message = 'VK_IMAGE_USAGE_TENSOR_ALIASING_BIT_ARM is for optimal tiling. A linear image aliases without it.';
    yield here.breaks('VUID-VkImageCreateInfo-tiling-09711', message);
  }
  if (usage.includes('VK_IMAGE_USAGE_STORAGE_BIT') && info.samples !== ONE_SAMPLE) {
    const vuid = 'VUID-VkImageCreateInfo-usage-00968';
    yield* checkFeature(device, 'shaderStorageImageMultisample', vuid, here, 'a multisampled storage image');
  }
  const attachments = usage.filter((bit) => bit.includes('ATTACHMENT'));
  if (usage.includes(TRANSIENT) && attachments.length < usage.length)
    yield here.breaks('VUID-VkImageCreateInfo-usage-00963', `${TRANSIENT} allows only other attachment usages.`);
  if (usage.includes(TRANSIENT) && attachments.length === 1)
    yield here.breaks('VUID-VkImageCreateInfo-usage-00966', `${TRANSIENT} needs another attachment usage.`);
  if (attachments.length === 0) return;
  for (const [axis, name, vuid] of [
    ['width', 'maxFramebufferWidth', 'VUID-VkImageCreateInfo-usage-00964'],
    ['height', 'maxFramebufferHeight', 'VUID-VkImageCreateInfo-usage-00965'],
  ] as const) {
    const limit = device.properties[name];
    if (extent[axis] > limit)
      yield at.field('extent', axis).breaks(vuid, `is ${extent[axis]} for an attachment, but ${name} is ${limit}.`);
  }
}

function* checkInitialLayout(info: ImageCreateInfo, at: Path): Findings {
  const here = at.field('initialLayout');
  if (info.initialLayout === 'VK_IMAGE_LAYOUT_UNDEFINED') return;
  if (info.initialLayout !== 'VK_IMAGE_LAYOUT_PREINITIALIZED') {
    const message = `is ${info.initialLayout}, but must be VK_IMAGE_LAYOUT_UNDEFINED or VK_IMAGE_LAYOUT_PREINITIALIZED.`;
    yield here.breaks('VUID-VkImageCreateInfo-initialLayout-00993', message);
  } else if (tilingOf(info) !== 'linear') {
    yield here.breaks('VUID-VkImageCreateInfo-initialLayout-12478', `${info.initialLayout} needs linear tiling.`);
  }
  for (const [{ handleTypes }] of chainedAt(info, 'VK_STRUCTURE_TYPE_EXTERNAL_MEMORY_IMAGE_CREATE_INFO', at)) {
    if (handleTypes.length > 0)
      yield here.breaks('VUID-VkImageCreateInfo-pNext-01443', 'must be VK_IMAGE_LAYOUT_UNDEFINED for external memory.');
  }
}

function* checkFormatList(info: ImageCreateInfo, at: Path): Findings {
  const { format, flags } = info;
  for (const [{ pViewFormats }, here] of chainedAt(info, 'VK_STRUCTURE_TYPE_IMAGE_FORMAT_LIST_CREATE_INFO', at)) {
    if (pViewFormats.length > 1 && !flags.includes(MUTABLE)) {
      const message = `is ${pViewFormats.length}, but more than 1 needs ${MUTABLE}.`;
      yield here.field('viewFormatCount').breaks('VUID-VkImageCreateInfo-flags-04738', message);
    }
    for (const [listed, listedAt] of here.field('pViewFormats').each(pViewFormats)) {
      if (listed === 'VK_FORMAT_UNDEFINED') {
        yield listedAt.breaks('VUID-VkImageFormatListCreateInfo-viewFormatCount-09540', 'is VK_FORMAT_UNDEFINED.');
      } else if (isMultiPlanar(format)) {
        const isUsable = listed === format || planesOf(format).some((plane) => areCompatible(plane.format, listed));
        if (flags.includes(MUTABLE) && !isUsable)
          yield listedAt.breaks('VUID-VkImageCreateInfo-pNext-10062', `${listed} suits no plane of ${format}.`);
      } else if (!areCompatible(format, listed) && !(flags.includes(BLOCK_VIEWS) && texelFormat(listed))) {
        yield listedAt.breaks('VUID-VkImageCreateInfo-pNext-06722', `${listed} is not compatible with ${format}.`);
      }
    }
  }
}

function* checkLimits({ context: { profile } }: Device, info: ImageCreateInfo, at: Path): Findings {
  const why = whyUnsupported(profile, { ...info, viewFormats: viewFormatsOf(info) });
  if (why !== undefined) {
    yield at.breaks('VUID-VkImageCreateInfo-imageCreateMaxMipLevels-02251', `${why}.`);
    return;
  }
  const limits = imageLimits(profile, info);
  const tooLarge = (value: number | string, limit: number | string) =>
    `is ${value}, but the most for such an image is ${limit}.`;
  for (const [axis, , vuid] of AXES) {
    if (info.extent[axis] > limits.maxExtent[axis])
      yield at.field('extent', axis).breaks(vuid, tooLarge(info.extent[axis], limits.maxExtent[axis]));
  }
  for (const [member, limit, , vuid] of COUNTS)
    if (info[member] > limits[limit]) yield at.field(member).breaks(vuid, tooLarge(info[member], limits[limit]));
  if (!limits.sampleCounts.includes(info.samples))
    yield at.field('samples').breaks('VUID-VkImageCreateInfo-samples-02258', tooLarge(info.samples, ONE_SAMPLE));
}

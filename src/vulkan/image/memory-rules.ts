// The rules on an image's memory: what it needs, binding it, and where its subresources lie.
import { chainedAt } from '../call/chain.ts';
import type { Args, Struct } from '../call/command.ts';
import type { Findings, Path } from '../call/path.ts';
import { checkImageImport } from '../collection/origin-rules.ts';
import { checkBindIndices } from '../device/device-group-rules.ts';
import { checkBind, checkMemoryFlag, type BindRequest } from '../memory/resource-rules.ts';
import type { Resource } from '../memory/resource.ts';
import { checkAliases } from './aliasing.ts';
import { COLOR, isMultiPlanar, planeAspectsOf } from './aspects.ts';
import { tilingOf } from './format-features.ts';
import { CAPTURE_REPLAY, checkImageCreateInfo, DISJOINT, SPLIT_INSTANCE } from './image-rules.ts';
import type { Image } from './image.ts';
import { breaksWithTwin } from './rule-twins.ts';

const FIT_RULES = {
  vkBindImageMemory: { alignment: 'VUID-vkBindImageMemory-None-10735', sizeFits: 'VUID-vkBindImageMemory-None-10737' },
  VkBindImageMemoryInfo: {
    alignment: 'VUID-VkBindImageMemoryInfo-pNext-01616',
    sizeFits: 'VUID-VkBindImageMemoryInfo-pNext-01617',
  },
} as const;

export function* checkRequirements2({ pInfo }: Args<'vkGetImageMemoryRequirements2'>, call: Path): Findings {
  const { image } = pInfo;
  for (const [, at] of chainedAt(
    pInfo,
    'VK_STRUCTURE_TYPE_IMAGE_PLANE_MEMORY_REQUIREMENTS_INFO',
    call.field('pInfo'),
  )) {
    yield at.breaks('VUID-VkImageMemoryRequirementsInfo2-image-01590', `${image} was created without ${DISJOINT}.`);
    if (!isMultiPlanar(image.format))
      yield* breaksWithTwin(
        at,
        'VUID-VkImageMemoryRequirementsInfo2-image-01591',
        `${image.format} has only one plane.`,
      );
  }
}

export function* checkDeviceRequirements(
  { device, pInfo }: Args<'vkGetDeviceImageMemoryRequirements'>,
  call: Path,
): Findings {
  yield* checkImageCreateInfo(device, pInfo.pCreateInfo, call.field('pInfo', 'pCreateInfo'));
  yield* call.field('pInfo', 'planeAspect').release('VUID-VkDeviceImageMemoryRequirements-planeAspect-12399');
}

/** The two bind commands have the same rules, mostly under the same numbers. */
function* checkImageBind(
  owner: keyof typeof FIT_RULES,
  request: BindRequest & { image: Image },
  earlier: Set<Resource>,
  at: Path,
): Findings {
  const { image, memory } = request;
  const rules = {
    member: 'image',
    boundAlready: `VUID-${owner}-image-07460`,
    offsetInside: `VUID-${owner}-memoryOffset-01046`,
    dedication: `VUID-${owner}-memory-02628`,
    ...FIT_RULES[owner],
  };
  yield* checkBind(image, request, earlier, rules, at);
  if (memory.dedicatedTo?.handle.type === 'VkBuffer')
    yield at.field('memory').breaks(`VUID-${owner}-memory-10926`, `${memory} is dedicated to a buffer.`);
  if (image.flags.includes(CAPTURE_REPLAY)) {
    const cause = 'VK_IMAGE_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_EXT';
    const replay = 'VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT';
    yield* checkMemoryFlag(memory, 'VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_BIT', cause, `VUID-${owner}-image-08113`, at);
    yield* checkMemoryFlag(memory, replay, cause, `VUID-${owner}-image-09202`, at);
  }
  yield* checkImageImport(image, memory, owner, at);
  yield* checkAliases(image, request, at);
}

export function checkBindImageMemory(request: Args<'vkBindImageMemory'>, at: Path): Findings {
  return checkImageBind('vkBindImageMemory', request, new Set(), at);
}

export function* checkBindImageMemory2({ pBindInfos }: Args<'vkBindImageMemory2'>, call: Path): Findings {
  const earlier = new Set<Resource>();
  for (const [request, at] of call.field('pBindInfos').each(pBindInfos)) {
    const { image, memory } = request;
    if (earlier.has(image))
      yield at.field('image').breaks('VUID-vkBindImageMemory2-pBindInfos-04006', `${image} is listed twice.`);
    if (memory) yield* checkImageBind('VkBindImageMemoryInfo', { ...request, memory }, earlier, at);
    else {
      const [vuid, here] = ['VUID-VkBindImageMemoryInfo-memory-01625', at.field('memory')] as const;
      const [badHandle] = here.release(vuid);
      yield badHandle ?? here.breaks(vuid, 'is VK_NULL_HANDLE, but must be a VkDeviceMemory.');
    }
    for (const [, here] of chainedAt(request, 'VK_STRUCTURE_TYPE_BIND_IMAGE_PLANE_MEMORY_INFO', at))
      yield here.breaks('VUID-VkBindImageMemoryInfo-pNext-01618', `${image} was created without ${DISJOINT}.`);
    for (const [group, here] of chainedAt(request, 'VK_STRUCTURE_TYPE_BIND_IMAGE_MEMORY_DEVICE_GROUP_INFO', at))
      yield* checkGroupBind(image, group, here);
  }
}

function* checkGroupBind(image: Image, group: Struct<'VkBindImageMemoryDeviceGroupInfo'>, at: Path): Findings {
  const { deviceIndexCount, splitInstanceBindRegionCount: regionCount } = group;
  const count = image.device.physicalDeviceCount;
  const vuids = {
    count: 'VUID-VkBindImageMemoryDeviceGroupInfo-deviceIndexCount-01634',
    indices: 'VUID-VkBindImageMemoryDeviceGroupInfo-pDeviceIndices-01635',
  };
  yield* checkBindIndices(image.device, group, vuids, at);
  if (regionCount === 0) return;
  const here = at.field('splitInstanceBindRegionCount');
  if (deviceIndexCount !== 0) {
    const message = 'must be 0 when there are device indices.';
    yield here.breaks('VUID-VkBindImageMemoryDeviceGroupInfo-deviceIndexCount-01633', message);
  }
  if (regionCount !== count ** 2) {
    const message = `is ${regionCount}, but must be 0 or the square of the number of physical devices, ${count ** 2}.`;
    yield here.breaks('VUID-VkBindImageMemoryDeviceGroupInfo-splitInstanceBindRegionCount-01636', message);
  }
  if (!image.flags.includes(SPLIT_INSTANCE))
    yield here.breaks('VUID-VkBindImageMemoryInfo-pNext-01627', `${image} was created without ${SPLIT_INSTANCE}.`);
}

export function* checkSubresourceLayout(
  { image, pSubresource }: Args<'vkGetImageSubresourceLayout'>,
  call: Path,
): Findings {
  const at = call.field('pSubresource');
  if (tilingOf(image.info) !== 'linear') {
    const message = `${image} has optimal tiling, whose layout cannot be queried.`;
    yield* breaksWithTwin(call.field('image'), 'VUID-vkGetImageSubresourceLayout-image-07789', message);
  }
  for (const [member, count, vuid] of [
    ['mipLevel', 'mipLevels', 'VUID-vkGetImageSubresourceLayout-mipLevel-01716'],
    ['arrayLayer', 'arrayLayers', 'VUID-vkGetImageSubresourceLayout-arrayLayer-01717'],
  ] as const) {
    if (pSubresource[member] >= image.info[count])
      yield at
        .field(member)
        .breaks(vuid, `is ${pSubresource[member]}, but ${image} has ${image.info[count]} ${count}.`);
  }
  const aspects = pSubresource.aspectMask;
  const here = at.field('aspectMask');
  if (aspects.length !== 1)
    yield here.breaks('VUID-vkGetImageSubresourceLayout-aspectMask-00997', `has ${aspects.length} bits, but needs 1.`);
  if (aspects.some((aspect) => /_(DEPTH|STENCIL)_/.test(aspect)))
    yield here.breaks('VUID-vkGetImageSubresourceLayout-format-04464', `${image.format} has no depth or stencil.`);
  const [allowed, vuid] = isMultiPlanar(image.format)
    ? [planeAspectsOf(image.format), 'VUID-vkGetImageSubresourceLayout-tiling-08717']
    : [[COLOR], 'VUID-vkGetImageSubresourceLayout-format-08886'];
  if (!allowed.some((aspect) => aspect === aspects.join()))
    yield here.breaks(vuid, `must be ${allowed.join(' or ')} for ${image.format}.`);
}

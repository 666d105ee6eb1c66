// The rules on images, buffers and memory that come from a collection.
import { bytesOfPlanes, sysmemPlaneLayouts } from '../../sysmem/formats.ts';
import { whyNotAgreed } from '../../sysmem/other-sizes.ts';
import type { ImageSettings, Size } from '../../sysmem/types.ts';
import { chained, chainedAt } from '../call/chain.ts';
import type { Struct } from '../call/command.ts';
import type { Findings, Path } from '../call/path.ts';
import type { Image } from '../image/image.ts';
import type { ImageCreateInfo } from '../image/layout.ts';
import type { DeviceMemory } from '../memory/memory.ts';
import type { Resource } from '../memory/resource.ts';
import type { Sharing } from '../memory/sharing-rules.ts';
import { BUFFER_ORIGIN, IMAGE_ORIGIN, IMPORT, type Origin } from './origin.ts';

const IMAGE_MEMBERS = [
  'flags',
  'imageType',
  'format',
  'mipLevels',
  'arrayLayers',
  'samples',
  'tiling',
  'initialLayout',
] as const;

function* checkIndex({ collection, index }: Origin, vuid: string, at: Path): Findings {
  const count = collection.settings?.bufferCount;
  if (count !== undefined && index < count) return;
  const has = count === undefined ? 'no buffers, as its negotiation has not succeeded' : `a bufferCount of ${count}`;
  yield at.field('index').breaks(vuid, `is ${index}, but ${collection} has ${has}.`);
}

function* checkMatch<Info extends Sharing>(
  info: Info,
  [model, modelName]: [Info, string],
  members: readonly (keyof Info & string)[],
  vuid: string,
  at: Path,
): Findings {
  const isConcurrent = info.sharingMode === 'VK_SHARING_MODE_CONCURRENT' && model.sharingMode === info.sharingMode;
  for (const member of [...members, isConcurrent ? 'pQueueFamilyIndices' : 'sharingMode'] as const) {
    const [own, wanted] = [info, model].map((each) => [each[member]].flat().sort().join(', ') || '0');
    if (own !== wanted) yield at.field(member).breaks(vuid, `is ${own}, but ${modelName} has ${wanted}.`);
  }
}

function whyUnfit(image: ImageSettings, sizeBytes: number, extent: Size): string | undefined {
  const why = whyNotAgreed(image, extent);
  if (why !== undefined) return why;
  const needed = bytesOfPlanes(sysmemPlaneLayouts(image, extent));
  return needed > sizeBytes ? `takes ${needed} bytes, but a buffer of the collection has ${sizeBytes}.` : undefined;
}

export function* checkImageOrigin(info: ImageCreateInfo, at: Path): Findings {
  const vuid = 'VUID-vkCreateImage-pNext-06389';
  for (const [origin, here] of chainedAt(info, IMAGE_ORIGIN, at)) {
    const { collection } = origin;
    const { chosen, settings } = collection;
    yield* checkIndex(origin, 'VUID-VkBufferCollectionImageCreateInfoFUCHSIA-index-06391', here);
    if (!chosen || !settings?.image) {
      yield here.field('collection').breaks(vuid, `Sysmem has chosen no VkImageCreateInfo for ${collection}.`);
      continue;
    }
    yield* checkMatch(info, [chosen.info, `the chosen pFormatConstraints[${chosen.index}]`], IMAGE_MEMBERS, vuid, at);
    const why = whyUnfit(settings.image, settings.sizeBytes, info.extent);
    if (why !== undefined) yield at.field('extent').warns('WARNING-collection-image-size', why);
  }
}

export function* checkBufferOrigin(info: Struct<'VkBufferCreateInfo'>, at: Path): Findings {
  const vuid = 'VUID-vkCreateBuffer-pNext-06387';
  for (const [origin, here] of chainedAt(info, BUFFER_ORIGIN, at)) {
    const { collection } = origin;
    const model = collection.request?.buffer;
    yield* checkIndex(origin, 'VUID-VkBufferCollectionBufferCreateInfoFUCHSIA-index-06388', here);
    if (!model) yield here.field('collection').breaks(vuid, `no buffer constraints have been set on ${collection}.`);
    else yield* checkMatch(info, [model, "the constraints' createInfo"], ['flags', 'size', 'usage'], vuid, at);
  }
}

const DEDICATION_RULES = [
  ['buffer', 'Buffer', 'VUID-VkMemoryAllocateInfo-buffer-06385', 'VUID-VkMemoryAllocateInfo-buffer-06380'],
  ['image', 'Image', 'VUID-VkMemoryAllocateInfo-image-06384', 'VUID-VkMemoryAllocateInfo-image-06381'],
] as const;

function* checkBesideImport(info: Struct<'VkMemoryAllocateInfo'>, at: Path): Findings {
  for (const [link, here] of chainedAt(info, 'VK_STRUCTURE_TYPE_IMPORT_MEMORY_ZIRCON_HANDLE_INFO_FUCHSIA', at)) {
    if (link.handleType)
      yield here.breaks('VUID-VkMemoryAllocateInfo-None-06657', 'is a second import, beside that from a collection.');
  }
  for (const [link, here] of chainedAt(info, 'VK_STRUCTURE_TYPE_MEMORY_OPAQUE_CAPTURE_ADDRESS_ALLOCATE_INFO', at)) {
    if (link.opaqueCaptureAddress === 0n) continue;
    yield here
      .field('opaqueCaptureAddress')
      .breaks('VUID-VkMemoryAllocateInfo-opaqueCaptureAddress-03333', 'must be 0 for an import.');
  }
}

export function* checkImport(info: Struct<'VkMemoryAllocateInfo'>, at: Path): Findings {
  for (const [imported, here] of chainedAt(info, IMPORT, at)) {
    const { collection, index } = imported;
    yield* checkIndex(imported, 'VUID-VkImportMemoryBufferCollectionFUCHSIA-index-06406', here);
    yield* checkBesideImport(info, at);
    const { memoryTypeIndex, allocationSize } = info;
    if (memoryTypeIndex >= 32 || !((collection.memoryTypeBits >> memoryTypeIndex) & 1)) {
      const message = `is ${memoryTypeIndex}, but the memoryTypeBits of ${collection} are ${collection.memoryTypeBits}.`;
      yield at.field('memoryTypeIndex').breaks('VUID-VkMemoryAllocateInfo-memoryTypeIndex-06386', message);
    }
    const dedication = chained(info, 'VK_STRUCTURE_TYPE_MEMORY_DEDICATED_ALLOCATE_INFO');
    if (!dedication?.buffer && !dedication?.image) {
      const message = 'needs a VkMemoryDedicatedAllocateInfo with the image or buffer that the import is for.';
      yield at.field('pNext').breaks('VUID-VkMemoryAllocateInfo-pNext-06383', message);
    }
    for (const [member, kind, plainRule, otherRule] of DEDICATION_RULES) {
      const resource = dedication?.[member];
      if (!resource) continue;
      const { origin, requirements } = resource;
      const place = at.field('pNext', info.pNext.indexOf(dedication), member);
      if (!origin) {
        const message = `${resource} was created without a VkBufferCollection${kind}CreateInfoFUCHSIA.`;
        yield place.breaks(plainRule, message);
        if (member === 'image') yield place.breaks('VUID-VkImageCreateInfo-pNext-06390', message);
      } else if (origin.collection !== collection || origin.index !== index) {
        const made = `${resource} was created for index ${origin.index} of ${origin.collection}`;
        yield place.breaks(otherRule, `${made}, but the import is of index ${index} of ${collection}.`);
      }
      if (allocationSize === requirements.size) continue;
      const message = `is ${allocationSize}, but an import for ${resource} must have exactly its ${requirements.size} bytes.`;
      yield at.field('allocationSize').breaks('VUID-VkMemoryAllocateInfo-allocationSize-06382', message);
    }
  }
}

/** The specification has the second rule for vkBindImageMemory alone. */
export function* checkImageImport(image: Image, memory: DeviceMemory, command: string, at: Path): Findings {
  if (!image.origin && memory.imported) {
    const message = `${image} was created without a VkBufferCollectionImageCreateInfoFUCHSIA, but ${memory} is imported.`;
    yield at.field('image').breaks('VUID-VkImageCreateInfo-pNext-06390', message);
  }
  for (const violation of checkImported(image, memory, 'VUID-vkBindImageMemory-image-06392', at)) {
    if (command === 'vkBindImageMemory') yield violation;
    else yield at.field('memory').warns('WARNING-collection-not-imported', violation.message);
  }
}

export function* checkImported(resource: Resource, memory: DeviceMemory, vuid: string, at: Path): Findings {
  if (!resource.origin || memory.imported) return;
  const message = `${resource} is of ${resource.origin.collection}, but ${memory} was not imported from a collection.`;
  yield at.field('memory').breaks(vuid, message);
}

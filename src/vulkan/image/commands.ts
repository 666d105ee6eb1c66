import { planesOf, texelFormat } from '../../formats/texel-formats.ts';
import type { VkFormat } from '../../registry/generated/names.ts';
import { chained } from '../call/chain.ts';
import type { CommandTable } from '../call/command.ts';
import { IMAGE_ORIGIN, requirementsWith } from '../collection/origin.ts';
import { checkDestroy } from '../device/device-child.ts';
import { ResultError, UnsupportedError } from '../errors.ts';
import { HEAP_SIZE } from '../memory/memory-types.ts';
import type { BindRequest } from '../memory/resource-rules.ts';
import type { Profile } from '../profile/profile.ts';
import { noteAlias } from './aliasing.ts';
import { planeOf } from './aspects.ts';
import { checkCreateBufferView } from './buffer-view-rules.ts';
import { BufferView } from './buffer-view.ts';
import { imageLimits, viewFormatsOf, whyUnsupported, type ImageKind } from './format-support.ts';
import { checkCreateImage, DISJOINT } from './image-rules.ts';
import { Image } from './image.ts';
import { layoutOf, type ImageCreateInfo } from './layout.ts';
import {
  checkBindImageMemory,
  checkBindImageMemory2,
  checkDeviceRequirements,
  checkRequirements2,
  checkSubresourceLayout,
} from './memory-rules.ts';
import { checkCreateSampler, WEIGHTED_AVERAGE } from './sampler-rules.ts';
import { Sampler } from './sampler.ts';
import { checkCreateImageView } from './view-rules.ts';
import { ImageView } from './view.ts';

function refuseFormat(format: VkFormat): never {
  throw new UnsupportedError(`${format} is not emulated here: texels must be of an uncompressed colour format.`);
}

/** The bytes that a valid image needs, if it is emulated. */
function sizeOf(info: ImageCreateInfo, profile: Profile): bigint {
  if (!planesOf(info.format).every(({ format }) => texelFormat(format))) refuseFormat(info.format);
  if (info.flags.includes(DISJOINT)) throw new UnsupportedError('Images with disjoint planes are not emulated.');
  return BigInt(layoutOf(info, profile).size);
}

function limitsOrFailure(profile: Profile, kind: ImageKind) {
  const sparse = kind.flags.find((bit) => /SPARSE|PROTECTED/.test(bit));
  const why = sparse ? `the device has no images with ${sparse}` : whyUnsupported(profile, kind);
  if (why !== undefined) throw new ResultError('VK_ERROR_FORMAT_NOT_SUPPORTED', `${why}.`);
  return imageLimits(profile, kind);
}

function bind(image: Image, request: BindRequest): 'VK_SUCCESS' {
  image.bind(request.memory, request.memoryOffset);
  noteAlias(image, request);
  return 'VK_SUCCESS';
}

export const imageCommands = {
  vkGetPhysicalDeviceImageFormatProperties: {
    run: (query, { profile }) => limitsOrFailure(profile, { ...query, imageType: query.type }),
  },
  vkGetPhysicalDeviceImageFormatProperties2: {
    run({ pImageFormatInfo: query }, { profile }) {
      const handleType = chained(query, 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_EXTERNAL_IMAGE_FORMAT_INFO')?.handleType;
      if (handleType)
        throw new ResultError('VK_ERROR_FORMAT_NOT_SUPPORTED', `no image can be shared as ${handleType}.`);
      const kind = { ...query, imageType: query.type, viewFormats: viewFormatsOf(query) };
      return { imageFormatProperties: limitsOrFailure(profile, kind), combinedImageSamplerDescriptorCount: 1 };
    },
  },
  vkCreateImage: {
    check: checkCreateImage,
    run({ device, pCreateInfo }, { profile }) {
      const size = sizeOf(pCreateInfo, profile);
      if (size <= HEAP_SIZE) return new Image(device, pCreateInfo);
      const reason = `the image needs ${size} bytes, but maxResourceSize is ${HEAP_SIZE}.`;
      throw new ResultError('VK_ERROR_OUT_OF_DEVICE_MEMORY', reason);
    },
  },
  vkDestroyImage: {
    check: ({ image, pAllocator }, at) =>
      checkDestroy(image, pAllocator, at, {
        parameter: 'image',
        inUse: 'VUID-vkDestroyImage-image-01000',
        allocator: { missing: 'VUID-vkDestroyImage-image-01001', unexpected: 'VUID-vkDestroyImage-image-01002' },
      }),
    run: ({ image }) => void image?.destroy(),
  },
  vkGetImageMemoryRequirements: { run: ({ image }) => image.requirements },
  vkGetImageMemoryRequirements2: {
    check: checkRequirements2,
    run: ({ pInfo }) => ({ memoryRequirements: pInfo.image.requirements }),
  },
  vkGetDeviceImageMemoryRequirements: {
    check: checkDeviceRequirements,
    run: ({ pInfo: { pCreateInfo: info } }, { profile }) => ({
      memoryRequirements: requirementsWith(chained(info, IMAGE_ORIGIN), sizeOf(info, profile)),
    }),
  },
  vkBindImageMemory: { check: checkBindImageMemory, run: (request) => bind(request.image, request) },
  vkBindImageMemory2: {
    check: checkBindImageMemory2,
    run({ pBindInfos }) {
      const groups = pBindInfos.map((info) => chained(info, 'VK_STRUCTURE_TYPE_BIND_IMAGE_MEMORY_DEVICE_GROUP_INFO'));
      if (groups.some((group) => group?.splitInstanceBindRegionCount))
        throw new UnsupportedError('Binding regions of an image to different physical devices is not emulated.');
      for (const { image, memory, memoryOffset } of pBindInfos) if (memory) bind(image, { memory, memoryOffset });
      return 'VK_SUCCESS';
    },
  },
  vkGetImageSubresourceLayout: {
    check: checkSubresourceLayout,
    run({ image, pSubresource: { aspectMask, mipLevel, arrayLayer } }) {
      const { offset, extent, rowPitch, slicePitch } = image.levelLayout(mipLevel, planeOf(aspectMask));
      return {
        offset: BigInt(offset + arrayLayer * slicePitch),
        size: BigInt(extent.depth * slicePitch),
        rowPitch: BigInt(rowPitch),
        arrayPitch: BigInt(extent.depth * slicePitch),
        depthPitch: BigInt(slicePitch),
      };
    },
  },
  vkCreateImageView: {
    check: checkCreateImageView,
    run: ({ pCreateInfo: info }) => (texelFormat(info.format) ? new ImageView(info) : refuseFormat(info.format)),
  },
  vkDestroyImageView: {
    check: ({ imageView, pAllocator }, at) =>
      checkDestroy(imageView, pAllocator, at, {
        parameter: 'imageView',
        inUse: 'VUID-vkDestroyImageView-imageView-01026',
        allocator: {
          missing: 'VUID-vkDestroyImageView-imageView-01027',
          unexpected: 'VUID-vkDestroyImageView-imageView-01028',
        },
      }),
    run: ({ imageView }) => void imageView?.destroy(),
  },
  vkCreateSampler: {
    check: checkCreateSampler,
    run({ device, pCreateInfo: info }) {
      const mode = chained(info, 'VK_STRUCTURE_TYPE_SAMPLER_REDUCTION_MODE_CREATE_INFO')?.reductionMode;
      if (mode && mode !== WEIGHTED_AVERAGE) throw new UnsupportedError(`${mode} is not emulated.`);
      return new Sampler(device, info);
    },
  },
  vkDestroySampler: {
    check: ({ sampler, pAllocator }, at) =>
      checkDestroy(sampler, pAllocator, at, {
        parameter: 'sampler',
        inUse: 'VUID-vkDestroySampler-sampler-01082',
        allocator: {
          missing: 'VUID-vkDestroySampler-sampler-01083',
          unexpected: 'VUID-vkDestroySampler-sampler-01084',
        },
      }),
    run: ({ sampler }) => void sampler?.destroy(),
  },
  vkCreateBufferView: {
    check: checkCreateBufferView,
    run: ({ pCreateInfo: info }) => (texelFormat(info.format) ? new BufferView(info) : refuseFormat(info.format)),
  },
  vkDestroyBufferView: {
    check: ({ bufferView, pAllocator }, at) =>
      checkDestroy(bufferView, pAllocator, at, {
        parameter: 'bufferView',
        inUse: 'VUID-vkDestroyBufferView-bufferView-00936',
        allocator: {
          missing: 'VUID-vkDestroyBufferView-bufferView-00937',
          unexpected: 'VUID-vkDestroyBufferView-bufferView-00938',
        },
      }),
    run: ({ bufferView }) => void bufferView?.destroy(),
  },
} satisfies Partial<CommandTable>;

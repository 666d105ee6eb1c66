// Images, buffers and memory that come from a collection.
import { planesOf, texelFormat } from '../../formats/texel-formats.ts';
import { bytesOfPlanes, sysmemPlaneLayouts } from '../../sysmem/formats.ts';
import { chained } from '../call/chain.ts';
import type { Struct } from '../call/command.ts';
import { ResultError } from '../errors.ts';
import type { ImageCreateInfo, ImageLayout } from '../image/layout.ts';
import { requirementsFor } from '../memory/memory-types.ts';
import type { BufferCollection } from './collection.ts';
import type { SharedMemory } from './shared-memory.ts';

export const IMAGE_ORIGIN = 'VK_STRUCTURE_TYPE_BUFFER_COLLECTION_IMAGE_CREATE_INFO_FUCHSIA';
export const BUFFER_ORIGIN = 'VK_STRUCTURE_TYPE_BUFFER_COLLECTION_BUFFER_CREATE_INFO_FUCHSIA';
export const IMPORT = 'VK_STRUCTURE_TYPE_IMPORT_MEMORY_BUFFER_COLLECTION_FUCHSIA';

/** One buffer of a collection. */
export interface Origin {
  readonly collection: BufferCollection;
  readonly index: number;
}

/** A resource of a collection takes the whole of one of its buffers. */
export function requirementsWith(origin: Origin | undefined, size: bigint) {
  const own = requirementsFor(size);
  if (!origin) return own;
  const { memorySize, memoryTypeBits } = origin.collection;
  return { ...own, size: own.size > memorySize ? own.size : memorySize, memoryTypeBits };
}

/** The layout that the participants have agreed on, whatever the image's tiling. */
export function negotiatedLayoutOf(info: ImageCreateInfo): ImageLayout | undefined {
  const collection = chained(info, IMAGE_ORIGIN)?.collection;
  const image = collection?.settings?.image;
  if (!image || collection.chosen?.info.format !== info.format) return undefined;
  const layouts = sysmemPlaneLayouts(image, info.extent);
  const planes = planesOf(info.format).map(({ format, widthDivisor }, plane) => {
    const { offset = 0, bytesPerRow: rowPitch = 0, rows = 0 } = layouts[plane] ?? {};
    const extent = { width: info.extent.width / widthDivisor, height: rows, depth: 1 };
    const texelSize = texelFormat(format)?.bytes ?? 1;
    return [{ offset, extent, texelSize, rowPitch, slicePitch: rowPitch * rows, sliceCount: 1 }];
  });
  return { planes, size: bytesOfPlanes(layouts) };
}

/** The memory that an allocation imports, if it is an import. */
export function importedBy(info: Struct<'VkMemoryAllocateInfo'>): SharedMemory | undefined {
  const origin = chained(info, IMPORT);
  if (!origin) return undefined;
  const { collection, index } = origin;
  const memory = collection.connection.collection.buffers[index];
  if (memory && info.allocationSize <= collection.memorySize) return memory;
  const reason = `${info.allocationSize} bytes are needed, but a buffer of ${collection} has ${collection.memorySize}.`;
  throw new ResultError('VK_ERROR_INVALID_EXTERNAL_HANDLE', reason);
}

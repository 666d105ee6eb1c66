// Passes frames through an allocated collection: the camera writes, Vulkan filters, the display reads.
import type { OpenDevice, VkBufferCollectionFUCHSIA, VkImage } from '../../src/index.ts';
import { Circuit, type Handover } from './circuit.ts';
import { imageInfo } from './constraints.ts';
import type { Allocation, Frame } from './contract.ts';
import type { Meeting } from './meeting.ts';
import { decodeFrame, encodeFrame, planePicture, type FrameLayout } from './pixels.ts';
import { createPlaneFilter, type Defer, type FilterPipeline } from './plane-filter.ts';
import { Scene } from './scene.ts';
import { ROLES, type Filter, type Settings } from './settings.ts';

function importImage(
  { vk, device }: OpenDevice,
  collection: VkBufferCollectionFUCHSIA,
  index: number,
  { format, width, height }: FrameLayout,
  defer: Defer,
): VkImage {
  const image = vk.vkCreateImage({
    device,
    pCreateInfo: {
      ...imageInfo(format, { width, height }),
      pNext: [{ sType: 'VK_STRUCTURE_TYPE_BUFFER_COLLECTION_IMAGE_CREATE_INFO_FUCHSIA', collection, index }],
    },
  });
  defer(() => vk.vkDestroyImage({ device, image }));
  const { size, memoryTypeBits } = vk.vkGetImageMemoryRequirements({ device, image });
  const memory = vk.vkAllocateMemory({
    device,
    pAllocateInfo: {
      allocationSize: size,
      memoryTypeIndex: 31 - Math.clz32(memoryTypeBits & -memoryTypeBits),
      pNext: [
        { sType: 'VK_STRUCTURE_TYPE_IMPORT_MEMORY_BUFFER_COLLECTION_FUCHSIA', collection, index },
        { sType: 'VK_STRUCTURE_TYPE_MEMORY_DEDICATED_ALLOCATE_INFO', image },
      ],
    },
  });
  defer(() => vk.vkFreeMemory({ device, memory }));
  vk.vkBindImageMemory({ device, image, memory });
  return image;
}

/** Gives the function that takes the next frame. */
export function openStream(
  gpu: OpenDevice,
  pipeline: FilterPipeline,
  { collection, camera, display }: Meeting,
  { count, bufferBytes, layout }: Allocation,
  settings: Settings,
  defer: Defer,
) {
  const images = Array.from({ length: count }, (_, index) => importImage(gpu, collection, index, layout, defer));
  const filterImage = createPlaneFilter(gpu, pipeline, layout, defer);
  const roles = ROLES.filter((role) => role !== 'display' || display);
  const circuit = new Circuit(
    count,
    roles.map((role) => ({ role, camping: settings[role].camping })),
  );
  const scene = new Scene(layout);
  const bytes = new Uint8Array(bufferBytes);
  const filters = new Map<number, Filter>();

  async function receive({ role, buffer }: Handover, filter: Filter): Promise<void> {
    const image = images[buffer];
    if (role === 'camera') {
      encodeFrame(scene.draw(circuit.frame), layout, bytes);
      await camera.write(buffer, bytes);
    } else if (role === 'vulkan' && image) {
      await filterImage(image, filter);
      filters.set(buffer, filter);
    }
  }

  return async (filter: Filter): Promise<Frame> => {
    let first: Handover | undefined, last: Handover | undefined;
    do {
      const handovers = circuit.advance();
      for (const handover of handovers) await receive(handover, filter);
      [first, last] = [handovers[0], handovers[roles.length - 1]];
    } while (!first || !last || !circuit.isFull || filters.get(last.buffer) !== filter);

    const planes = layout.planes.map((plane) => planePicture(bytes, plane));
    const picture = display && new ImageData(decodeFrame(await display.read(last.buffer), layout), layout.width);
    return {
      buffers: circuit.buffers,
      written: { buffer: first.buffer, planes },
      shown: picture && { buffer: last.buffer, picture },
    };
  };
}

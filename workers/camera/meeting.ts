// One collection, from its first token until all have left it.
import {
  ResultError,
  sysmemOf,
  type OpenDevice,
  type SysmemParticipant,
  type SysmemSettings,
  type VkBufferCollectionFUCHSIA,
} from '../../src/index.ts';
import { cameraConstraints, displayConstraints, vulkanConstraints } from './constraints.ts';
import type { Allocation, Negotiation } from './contract.ts';
import type { Plane } from './pixels.ts';
import type { Defer } from './plane-filter.ts';
import { colorSpacesOf, ROLE_NAMES, type Format, type Settings } from './settings.ts';

export interface Meeting {
  readonly negotiation: Negotiation;
  readonly collection: VkBufferCollectionFUCHSIA;
  readonly camera: SysmemParticipant;
  /** Only if it has answered. */
  readonly display?: SysmemParticipant;
}

/** Each plane's name, its channels, and how many pixels across share one of its texels. */
const PLANES: Record<Format, readonly (readonly [string, number, number])[]> = {
  NV12: [
    ['Y', 1, 1],
    ['CbCr', 2, 2],
  ],
  I420: [
    ['Y', 1, 1],
    ['Cb', 1, 2],
    ['Cr', 1, 2],
  ],
  R8G8B8A8: [['RGBA', 4, 1]],
};

function allocationOf({ bufferCount, sizeBytes, image }: SysmemSettings, { camera }: Settings): Allocation {
  const format = camera.formats.find((format) => format === image?.pixelFormat);
  const colorSpace = format && colorSpacesOf(format, camera).find((space) => space === image?.colorSpace);
  if (!image || !format || !colorSpace) throw new Error('Sysmem chose something that the camera did not offer.');
  const planes = image.planes.map(({ offset, bytesPerRow: stride, rows }, index): Plane => {
    const [name = '', channels = 1, divisor = 1] = PLANES[format][index] ?? [];
    return { name, offset, stride, rows, columns: image.size.width / divisor, channels };
  });
  return { count: bufferCount, bufferBytes: sizeBytes, layout: { ...image.size, format, colorSpace, planes } };
}

function resultOf(error: unknown): string {
  if (error instanceof ResultError) return error.result;
  throw error;
}

export async function meet({ vk, device }: OpenDevice, settings: Settings, defer: Defer): Promise<Meeting> {
  const cameraToken = sysmemOf(vk).allocate(ROLE_NAMES.camera);
  const vulkanToken = cameraToken.duplicate(ROLE_NAMES.vulkan);
  const displayToken = cameraToken.duplicate(ROLE_NAMES.display);

  const camera = cameraToken.bind();
  defer(() => camera.release());
  camera.setConstraints(cameraConstraints(settings));

  const collection = vk.vkCreateBufferCollectionFUCHSIA({
    device,
    pCreateInfo: { collectionToken: vulkanToken.handle },
  });
  defer(() => vk.vkDestroyBufferCollectionFUCHSIA({ device, collection }));
  vk.vkSetBufferCollectionImageConstraintsFUCHSIA({
    device,
    collection,
    pImageConstraintsInfo: vulkanConstraints(settings),
  });
  const result = vk.vkGetBufferCollectionPropertiesFUCHSIA({ device, collection }).then(() => 'VK_SUCCESS', resultOf);

  const { conduct } = settings.display;
  const display = conduct === 'answers' ? displayToken.bind() : undefined;
  display?.setConstraints(displayConstraints(settings));
  if (display) defer(() => display.release());
  if (conduct === 'releases') displayToken.release();
  if (conduct === 'dies') displayToken.drop();
  if (conduct === 'idles') {
    // Vulkan's call must have ended before its collection is destroyed.
    defer(() => result);
    defer(() => displayToken.drop());
  }

  const explanation = await camera.explain();
  const negotiation = {
    explanation,
    result: explanation.status === 'pending' ? undefined : await result,
    allocation: explanation.settings && allocationOf(explanation.settings, settings),
  };
  return { negotiation, collection, camera, display };
}

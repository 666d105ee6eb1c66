// Images of another size than the one that the buffers were measured for.
import { AXES } from './dimensions.ts';
import { PIXEL_FORMAT_NAMES, sysmemPlaneLayouts } from './formats.ts';
import { mismatch, readWhole } from './read-constraints.ts';
import { SysmemError, type ImageSettings, type PlaneLayout, type Size } from './types.ts';

/** Goes on from the name of the size. */
export function whyNotAgreed(image: ImageSettings, size: Size): string | undefined {
  for (const axis of AXES) {
    const [least, most, unit] = [image.minSize[axis], image.maxSize[axis], image.sizeAlignment[axis]];
    if (size[axis] < least || size[axis] > most || size[axis] % unit !== 0)
      return `has a ${axis} of ${size[axis]}, but the participants agreed on ${least} to ${most}, in steps of ${unit}.`;
  }
  const limits = [
    ['bytes in a row', sysmemPlaneLayouts(image, size)[0]?.bytesPerRow ?? 0, image.maxBytesPerRow],
    ['pixels', size.width * size.height, image.maxWidthTimesHeight],
  ] as const;
  for (const [what, amount, most] of limits)
    if (amount > most) return `has ${amount} ${what}, but the participants agreed on at most ${most}.`;
  return undefined;
}

/** Where the planes of an image of this size lie in a buffer. The size must be one that the participants allow. */
export function checkedPlaneLayouts(image: ImageSettings, size: Size): PlaneLayout[] {
  const given = image as Partial<ImageSettings> | undefined;
  if (!given?.sizeAlignment || !PIXEL_FORMAT_NAMES.includes(image.pixelFormat))
    throw mismatch('image', image, 'the `image` of the settings, which raw buffers lack');
  const read = (axis: keyof Size) => readWhole((size as Size | undefined)?.[axis], `size.${axis}`);
  const wanted = { width: read('width'), height: read('height') };
  const why = whyNotAgreed(image, wanted);
  if (why !== undefined) throw new SysmemError('INVALID_ARGS', `The size ${why}`);
  return sysmemPlaneLayouts(image, wanted);
}

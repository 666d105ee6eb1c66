// The reader's picture, as RGBA bytes. The browser decodes it, so any format that it shows will do.
import { generate } from '../../../workers/playground/shader/generate.ts';
import { FileError, type TensorData } from '../../formats/tensor-data.ts';

const format = 'VK_FORMAT_R8_UNORM';
const MAX_FILE_MIB = 64;
/** Keeps a run to about a second where WebGPU runs on the CPU. */
const LONGEST_SIDE = 768;
/** Even noise of this size fits in a link. */
const LONGEST_SIDE_IN_LINK = 416;

export function defaultPicture(): TensorData {
  return generate('picture', { pattern: 'picture', format, shape: [384, 384], channels: 4, values: [] });
}

function shrink(image: HTMLImageElement | ImageBitmap, longestSide: number): TensorData {
  const scale = Math.min(1, longestSide / Math.max(image.width, image.height));
  const fit = (size: number) => Math.max(1, Math.round(size * scale));
  const [width, height] = [fit(image.width), fit(image.height)];
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('This browser has no 2D canvas.');
  context.imageSmoothingQuality = 'high';
  context.drawImage(image, 0, 0, width, height);
  const bytes = new Uint8Array(context.getImageData(0, 0, width, height).data.buffer);
  return { format, shape: [height, width, 4], bytes };
}

export async function readPicture(file: File): Promise<TensorData> {
  if (file.size > MAX_FILE_MIB * 2 ** 20) throw new FileError(`It is larger than ${MAX_FILE_MIB} MiB.`);
  // Unlike createImageBitmap, an <img> takes SVG too.
  const image = Object.assign(new Image(), { src: URL.createObjectURL(file) });
  try {
    await image.decode();
  } catch {
    throw new FileError('It is not a picture that this browser can read. Try a PNG, JPEG, WebP, AVIF, GIF or SVG.');
  } finally {
    URL.revokeObjectURL(image.src);
  }
  return shrink(image, LONGEST_SIDE);
}

export async function pictureForLink(picture: TensorData): Promise<TensorData> {
  const [height = 1, width = 1] = picture.shape;
  if (Math.max(height, width) <= LONGEST_SIDE_IN_LINK) return picture;
  const pixels = new ImageData(new Uint8ClampedArray(picture.bytes), width, height);
  return shrink(await createImageBitmap(pixels), LONGEST_SIDE_IN_LINK);
}

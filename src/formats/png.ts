import { decode, encode } from 'fast-png';
import { convertElements } from './convert.ts';
import { formatInfo, isTwosComplement, type ElementFormat } from './element-formats.ts';
import { damagedPng, INDEXED, MAX_PIXELS, plainPng, readChunks, type PngChunks, type PngHeader } from './png-chunks.ts';
import {
  bytesOf,
  checkFileSize,
  dataViewOf,
  elementCount,
  packedSize,
  type NoteListener,
  type TensorData,
  type TensorInput,
} from './tensor-data.ts';
import { inflate } from './zip.ts';

type Samples = Uint8Array | Uint16Array;
type Layout = Pick<TensorData, 'format' | 'shape'>;

const ZLIB_HEADER_SIZE = 2;

/** Where each pass starts, and its steps: x, y, x, y. */
const WHOLE = [[0, 0, 1, 1]] as const;
const ADAM7 = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
] as const;

/** Whether it is an array such as `readPng` gives. */
export function isPicture({ format, shape }: Layout): boolean {
  return formatInfo(format).kind === 'unorm' && shape.length === 3 && (shape[2] ?? 0) <= 4;
}

function passesOf(header: PngHeader) {
  return (header.isInterlaced ? ADAM7 : WHOLE).flatMap(([x, y, xStep, yStep]) => {
    const [width, height] = [Math.ceil((header.width - x) / xStep), Math.ceil((header.height - y) / yStep)];
    const rowSize = Math.ceil((width * header.channels * header.depth) / 8);
    // Each row starts with a byte that names its filter.
    return width > 0 && height > 0 ? { x, y, xStep, yStep, width, height, rowSize, size: height * (rowSize + 1) } : [];
  });
}

function unfilter(header: PngHeader, rows: Uint8Array): ArrayLike<number> {
  try {
    return decode(plainPng(header, rows)).data;
  } catch {
    throw damagedPng('a row has an unknown filter');
  }
}

/** One number a sample. Passes are decoded as pictures of their own: fast-png cannot interlace fewer than 8 bits. */
function readSamples({ header, compressed }: PngChunks): Samples {
  const { width, height, depth, channels } = header;
  const passes = passesOf(header);
  const size = passes.reduce((sum, pass) => sum + pass.size, 0);
  const rows = inflate(compressed.subarray(ZLIB_HEADER_SIZE), size, damagedPng);
  if (rows.length < size) throw damagedPng(`it holds ${rows.length} of the ${size} bytes of its pixels`);

  const samples = new (depth === 16 ? Uint16Array : Uint8Array)(width * height * channels);
  let start = 0;
  for (const pass of passes) {
    const data = unfilter(
      { ...header, width: pass.width, height: pass.height },
      rows.subarray(start, (start += pass.size)),
    );
    if (!header.isInterlaced && depth >= 8) {
      samples.set(data);
      break;
    }
    for (let row = 0; row < pass.height; row++) {
      for (let column = 0; column < pass.width; column++) {
        const to = ((pass.y + row * pass.yStep) * width + pass.x + column * pass.xStep) * channels;
        if (depth < 8) {
          const bit = column * depth;
          samples[to] = ((data[row * pass.rowSize + (bit >> 3)] ?? 0) >> (8 - depth - (bit & 7))) & (2 ** depth - 1);
        } else {
          const from = (row * pass.width + column) * channels;
          for (let channel = 0; channel < channels; channel++) samples[to + channel] = data[from + channel] ?? 0;
        }
      }
    }
  }
  return samples;
}

function lookUpColours(indices: Samples, { palette, transparency }: PngChunks): Samples {
  if (!palette) throw damagedPng('it has no palette');
  const channels = transparency ? 4 : 3;
  const colours = new Uint8Array(indices.length * channels);
  indices.forEach((index, pixel) => {
    if (3 * index + 3 > palette.length) throw damagedPng(`a pixel has colour ${index}, which its palette lacks`);
    for (let channel = 0; channel < 3; channel++)
      colours[pixel * channels + channel] = palette[3 * index + channel] ?? 0;
    if (transparency) colours[pixel * channels + 3] = transparency[index] ?? 255;
  });
  return colours;
}

/** Adds an alpha channel to a picture that names one colour as transparent. */
function applyColourKey(samples: Samples, { header: { channels, depth }, transparency }: PngChunks): Samples {
  if (transparency?.length !== 2 * channels || channels % 2 === 0) return samples;
  const key = Array.from({ length: channels }, (_, channel) => dataViewOf(transparency).getUint16(2 * channel));
  const keyed = new (depth === 16 ? Uint16Array : Uint8Array)((samples.length / channels) * (channels + 1));
  for (let from = 0, to = 0; from < samples.length; to++) {
    let isKey = true;
    for (const value of key) isKey = (keyed[to++] = samples[from++] ?? 0) === value && isKey;
    keyed[to] = isKey ? 0 : 2 ** depth - 1;
  }
  return keyed;
}

/**
 * A picture as an array of shape [height, width, channels] and format R8_UNORM or R16_UNORM. The channels are grey, grey
 * and alpha, RGB or RGBA. The values are those that are stored: no gamma or colour profile is applied.
 */
export function readPng(bytes: Uint8Array, onNote?: NoteListener): TensorData {
  checkFileSize(bytes.length);
  const chunks = readChunks(bytes);
  const { width, height, depth, colourType } = chunks.header;
  let samples = (colourType === INDEXED ? lookUpColours : applyColourKey)(readSamples(chunks), chunks);
  if (colourType !== INDEXED && depth < 8) samples = samples.map((sample) => (sample * 255) / (2 ** depth - 1));
  if (chunks.isAnimated) onNote?.('The PNG is animated, and only its still picture is read.');
  const format = depth === 16 ? 'VK_FORMAT_R16_UNORM' : 'VK_FORMAT_R8_UNORM';
  return { format, shape: [height, width, samples.length / (width * height)], bytes: bytesOf(samples) };
}

/** Height, width and channels. Leading 1s are passed over, and [1, H, W] is a grey picture unless W could be channels. */
export function pictureShapeOf(shape: readonly number[]): [number, number, number] | undefined {
  const hasChannels = shape.length > 2 && (shape.at(-1) ?? 0) <= 4;
  const full = hasChannels ? shape : [...shape, 1];
  const [height = 0, width = 0, channels = 0] = full.slice(-3);
  const fits = full.length >= 3 && elementCount(full.slice(0, -3)) === 1 && height * width * channels > 0;
  return fits ? [height, width, channels] : undefined;
}

/** Why `writePng` would refuse such an array, if it would. */
export function whyNotPng({ shape }: Layout): string | undefined {
  const [height, width] = pictureShapeOf(shape) ?? [];
  const given = `The shape is [${shape.join(', ')}]`;
  if (height === undefined || width === undefined)
    return `${given}, but a PNG needs [height, width] or [height, width, 1 to 4 channels], after any leading 1s.`;
  return height * width > MAX_PIXELS ? `${given}, and the limit of a PNG is ${MAX_PIXELS} pixels.` : undefined;
}

/** The unsigned integers that a PNG stores for an array. */
export function pngSamples(data: TensorData, onNote?: NoteListener): TensorData {
  const { kind, size } = formatInfo(data.format);
  const isFraction = kind === 'float' || kind === 'bool';
  if (!isFraction && size <= 2) {
    const unsigned = `VK_FORMAT_R${8 * size}_UINT` as ElementFormat;
    if (!isTwosComplement(data.format)) return { ...data, format: unsigned };
    const signed = `VK_FORMAT_R${8 * size}_SINT` as ElementFormat;
    return convertElements({ ...data, format: signed }, unsigned, (code) => code + 2 ** (8 * size - 1));
  }
  const largest = isFraction ? 1 : 255;
  let clamped = 0;
  const { bytes } = convertElements(data, isFraction ? 'VK_FORMAT_R8_UNORM' : 'VK_FORMAT_R8_UINT', (value) => {
    if (!(value >= 0 && value <= largest)) clamped++;
    return value;
  });
  if (clamped > 0) onNote?.(`A PNG holds values from 0 to ${largest}, so ${clamped} of ${bytes.length} were clamped.`);
  return { format: 'VK_FORMAT_R8_UINT', shape: data.shape, bytes };
}

/**
 * Integers of 8 and 16 bits are stored whole, signed ones raised by half their range. Floats from 0 to 1 and wider
 * integers from 0 to 255 are stored in 8 bits, and `onNote` hears if any had to be clamped.
 */
export function writePng(tensor: TensorInput, onNote?: NoteListener): Uint8Array {
  const { format, shape } = tensor;
  const [height, width, channels] = pictureShapeOf(shape) ?? [0, 0, 0];
  const problem = whyNotPng(tensor);
  if (problem !== undefined) throw new RangeError(problem);
  if (tensor.bytes.byteLength !== packedSize(format, shape))
    throw new RangeError(
      `Shape [${shape.join(', ')}] of ${format} takes ${packedSize(format, shape)} bytes, not ${tensor.bytes.byteLength}.`,
    );
  const samples = pngSamples({ format, shape, bytes: bytesOf(tensor.bytes) }, onNote);
  return formatInfo(samples.format).size === 2
    ? encode({ width, height, channels, depth: 16, data: new Uint16Array(samples.bytes.slice().buffer) })
    : encode({ width, height, channels, depth: 8, data: samples.bytes });
}

// A PNG's chunks are read here, since fast-png has no limit on what it unpacks and checks little.
import { zlibSync } from 'fflate';
import { crc32 } from './crc32.ts';
import { dataViewOf, FileError, joined, startsWithBytes } from './tensor-data.ts';

const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
const HEADER_SIZE = 13;
/** A chunk's length, type and checksum. */
const FRAME_SIZE = 12;
const KNOWN_CRITICAL = ['IHDR', 'PLTE', 'IDAT', 'IEND'];

export const MAX_PIXELS = 2 ** 27;
export const INDEXED = 3;

/** By colour type. */
const COLOUR_TYPES: Readonly<Record<number, { channels: number; depths: readonly number[] }>> = {
  0: { channels: 1, depths: [1, 2, 4, 8, 16] },
  2: { channels: 3, depths: [8, 16] },
  [INDEXED]: { channels: 1, depths: [1, 2, 4, 8] },
  4: { channels: 2, depths: [8, 16] },
  6: { channels: 4, depths: [8, 16] },
};

const OTHER_PICTURES = [
  ['JPEG', [0xff, 0xd8, 0xff]],
  ['GIF', [0x47, 0x49, 0x46, 0x38]],
  ['WebP', [0x52, 0x49, 0x46, 0x46]],
  ['BMP', [0x42, 0x4d]],
] as const;

export interface PngHeader {
  width: number;
  height: number;
  /** The bits of a sample. */
  depth: number;
  colourType: number;
  channels: number;
  isInterlaced: boolean;
}

export interface PngChunks {
  header: PngHeader;
  palette?: Uint8Array;
  transparency?: Uint8Array;
  isAnimated: boolean;
  compressed: Uint8Array;
}

export const damagedPng = (reason: string) => new FileError(`The PNG is damaged: ${reason}.`);

export function hasPngMagic(bytes: Uint8Array): boolean {
  return startsWithBytes(bytes, SIGNATURE);
}

function checkSignature(bytes: Uint8Array): void {
  if (hasPngMagic(bytes)) return;
  if (bytes.length === 0) throw new FileError('The file is empty.');
  if (startsWithBytes(bytes, SIGNATURE.slice(0, 4)))
    throw damagedPng('its signature is cut short or changed, as by a transfer that took it for text');
  const [other] = OTHER_PICTURES.find(([, magic]) => startsWithBytes(bytes, magic)) ?? [];
  throw new FileError(other ? `The file is a ${other} picture. Save it as PNG.` : 'The file is not a PNG.');
}

function* chunksOf(bytes: Uint8Array): Iterable<[type: string, data: Uint8Array]> {
  const view = dataViewOf(bytes);
  for (let at = SIGNATURE.length, type = ''; type !== 'IEND';) {
    const end = at + FRAME_SIZE + (at + FRAME_SIZE <= bytes.length ? view.getUint32(at) : 0);
    if (end > bytes.length) throw new FileError(`The PNG is cut short: it ends after ${bytes.length} bytes.`);
    type = String.fromCharCode(...bytes.subarray(at + 4, at + 8));
    if (!/^[a-z]{4}$/i.test(type)) throw damagedPng(`no chunk starts at byte ${at}`);
    const isCritical = /^[A-Z]/.test(type);
    if ((isCritical || type === 'tRNS') && crc32(bytes.subarray(at + 4, end - 4)) !== view.getUint32(end - 4))
      throw damagedPng(`the checksum of its ${type} chunk at byte ${at} does not match`);
    if (isCritical && !KNOWN_CRITICAL.includes(type))
      throw new FileError(`The PNG needs a ${type} chunk, which is not standard. Save it again with another program.`);
    yield [type, bytes.subarray(at + 8, end - 4)];
    at = end;
  }
}

function readHeader(data: Uint8Array): PngHeader {
  const view = dataViewOf(data);
  const [width, height] = [view.getUint32(0), view.getUint32(4)];
  const [depth = 0, colourType = 0, compression, filter, interlace = 0] = data.subarray(8);
  const { channels = 0, depths = [] } = COLOUR_TYPES[colourType] ?? {};
  if (!depths.includes(depth)) throw damagedPng(`there is no colour type ${colourType} with ${depth} bits`);
  if (compression !== 0 || filter !== 0 || interlace > 1) throw damagedPng('its header names an unknown method');
  if (width === 0 || height === 0) throw damagedPng(`it is ${width} x ${height} pixels`);
  if (width * height > MAX_PIXELS)
    throw new FileError(
      `The PNG is ${width} x ${height} pixels, and the limit is ${MAX_PIXELS} pixels. Save a smaller part.`,
    );
  return { width, height, depth, colourType, channels, isInterlaced: interlace === 1 };
}

export function readChunks(bytes: Uint8Array): PngChunks {
  checkSignature(bytes);
  let header: PngHeader | undefined;
  const others = new Map<string, Uint8Array>();
  const pieces: Uint8Array[] = [];
  for (const [type, data] of chunksOf(bytes)) {
    if (header) {
      if (type === 'IDAT') pieces.push(data);
      else others.set(type, data);
    } else if (type === 'IHDR' && data.length === HEADER_SIZE) header = readHeader(data);
    else break;
  }
  if (!header) throw damagedPng('it does not start with a header');
  const [palette, transparency] = [others.get('PLTE'), others.get('tRNS')];
  return { header, palette, transparency, isAnimated: others.has('acTL'), compressed: joined(pieces) };
}

/** The plainest PNG that holds these filtered rows, without checksums. */
export function plainPng({ width, height, depth, colourType }: PngHeader, rows: Uint8Array): Uint8Array {
  const word = (value: number) => [24, 16, 8, 0].map((shift) => (value >>> shift) & 0xff);
  const chunk = (type: string, data: ArrayLike<number>) => [
    word(data.length),
    new TextEncoder().encode(type),
    data,
    word(0),
  ];
  return joined([
    SIGNATURE,
    ...chunk('IHDR', [...word(width), ...word(height), depth, colourType, 0, 0, 0]),
    ...chunk('IDAT', zlibSync(rows, { level: 0 })),
    ...chunk('IEND', []),
  ]);
}

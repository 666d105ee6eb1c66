// DirectDraw Surface files of one uncompressed 2D image, with its mip levels.
import { checkFileSize, dataViewOf, FileError, startsWithBytes, type NoteListener } from './tensor-data.ts';
import { texelFormat } from './texel-formats.ts';

export interface DdsImage {
  /** A `VkFormat`. */
  format: string;
  width: number;
  height: number;
  /** The packed texels of each mip level, the largest first. */
  levels: Uint8Array[];
}

const MAGIC = [...new TextEncoder().encode('DDS ')];
const DX10 = 0x30315844;
const [PLAIN_HEADER_BYTES, DX10_HEADER_BYTES] = [128, 148];
/** From the start of the file. Each field has 32 bits. */
const OFFSETS = {
  size: 4,
  flags: 8,
  height: 12,
  width: 16,
  pitch: 20,
  depth: 24,
  levelCount: 28,
  pixelFormatSize: 76,
  pixelFlags: 80,
  fourCC: 84,
  bitCount: 88,
  redMask: 92,
  greenMask: 96,
  alphaMask: 104,
  caps: 108,
  caps2: 112,
  dxgiFormat: 128,
  dimension: 132,
  miscFlags: 136,
  arraySize: 140,
} as const;
type Field = keyof typeof OFFSETS;

const FLAGS = { basics: 0x100f, levelCount: 0x20000 };
const CAPS = { texture: 0x1000, mipmapped: 0x400008, cube: 0x200, volume: 0x200000 };
const [HAS_FOUR_CC, HOLDS_SIGNED, IS_CUBE, TEXTURE_2D] = [0x4, 0x80000, 0x4, 3];

/** Runs of consecutive DXGI numbers: the first number, the channels, and their kinds. */
const DXGI_RUNS = [
  [2, 'R32G32B32A32', 'SFLOAT UINT SINT'],
  [6, 'R32G32B32', 'SFLOAT UINT SINT'],
  [10, 'R16G16B16A16', 'SFLOAT UNORM UINT SNORM SINT'],
  [16, 'R32G32', 'SFLOAT UINT SINT'],
  [20, 'D32', 'SFLOAT_S8_UINT'],
  [24, 'A2B10G10R10', 'UNORM_PACK32 UINT_PACK32'],
  [26, 'B10G11R11', 'UFLOAT_PACK32'],
  [28, 'R8G8B8A8', 'UNORM SRGB UINT SNORM SINT'],
  [34, 'R16G16', 'SFLOAT UNORM UINT SNORM SINT'],
  [40, 'D32', 'SFLOAT'],
  [41, 'R32', 'SFLOAT UINT SINT'],
  [49, 'R8G8', 'UNORM UINT SNORM SINT'],
  [54, 'R16', 'SFLOAT'],
  [56, 'R16', 'UNORM UINT SNORM SINT'],
  [61, 'R8', 'UNORM UINT SNORM SINT'],
  [67, 'E5B9G9R9', 'UFLOAT_PACK32'],
  [85, 'R5G6B5', 'UNORM_PACK16'],
  [87, 'B8G8R8A8', 'UNORM'],
  [91, 'B8G8R8A8', 'SRGB'],
  // These two numbers are those of Arm's Scenario Runner. DXGI has no such formats.
  [133, 'R8G8B8', 'SNORM SINT'],
] as const;

const FORMATS = new Map<number, string>(
  DXGI_RUNS.flatMap(([first, channels, kinds]) =>
    kinds.split(' ').map((kind, index) => [first + index, `VK_FORMAT_${channels}_${kind}`] as const),
  ),
);

/** The DXGI numbers of what a file without the DX10 header can hold: by Direct3D 9's number, or by bits and masks. */
const OLDER_FORMATS: Readonly<Record<string, number>> = {
  36: 11,
  110: 13,
  111: 54,
  112: 34,
  113: 10,
  114: 41,
  115: 16,
  116: 2,
  '32 ff ff00 ff000000': 28,
  '32 ff0000 ff00 ff000000': 87,
  '32 ffff ffff0000 0': 35,
  '16 f800 7e0 0': 85,
  '16 ffff 0 0': 56,
  '8 ff 0 0': 61,
};

const isCompressed = (dxgi: number) => (dxgi >= 70 && dxgi <= 84) || (dxgi >= 94 && dxgi <= 99);
const dxgiOf = (format: string) => [...FORMATS].find(([, name]) => name === format)?.[0];
/** Depth with stencil is padded to eight bytes. */
const texelBytes = (format: string) => texelFormat(format)?.bytes ?? (format.endsWith('S8_UINT') ? 8 : 4);

const hasDdsMagic = (bytes: Uint8Array): boolean => startsWithBytes(bytes, MAGIC);
export const ddsHolds = (format: string): boolean => dxgiOf(format) !== undefined;
export const levelSize = (size: number, level: number): number => Math.max(size >>> level, 1);
export const mostLevels = (width: number, height: number): number => 32 - Math.clz32(Math.max(width, height));

function formatOf(field: (name: Field) => number, isDx10: boolean): string {
  const [hasCode, isSigned] = [field('pixelFlags') & HAS_FOUR_CC, field('pixelFlags') & HOLDS_SIGNED];
  const masks = (['redMask', 'greenMask', 'alphaMask'] as const).map((name) => field(name).toString(16));
  const older = OLDER_FORMATS[hasCode ? field('fourCC') : [field('bitCount'), ...masks].join(' ')];
  const dxgi = isDx10 ? field('dxgiFormat') : isSigned ? undefined : older;
  const format = FORMATS.get(dxgi ?? 0);
  if (format) return format;
  // Older files name their compression with four letters, such as DXT5.
  if (isDx10 ? isCompressed(dxgi ?? 0) : hasCode && field('fourCC') >= 2 ** 24)
    throw new FileError('The DDS is block-compressed, which is not supported. Save it uncompressed.');
  const what = isDx10 ? `DXGI format ${dxgi}` : 'its pixel format';
  throw new FileError(`The DDS cannot be read: ${what} is not supported. Save it with a DX10 header, as RGBA.`);
}

/** The levels are parts of `bytes`, not copies. */
export function readDds(bytes: Uint8Array, onNote?: NoteListener): DdsImage {
  checkFileSize(bytes.length);
  if (!hasDdsMagic(bytes)) throw new FileError('This is not a DDS file: it does not start with "DDS ".');
  const field = (name: Field): number => {
    if (OFFSETS[name] + 4 <= bytes.length) return dataViewOf(bytes).getUint32(OFFSETS[name], true);
    throw new FileError(`The file is truncated: it ends inside its header, after ${bytes.length} bytes.`);
  };
  if (field('size') !== PLAIN_HEADER_BYTES - MAGIC.length)
    throw new FileError(`The DDS header is damaged: it gives its own size as ${field('size')}, not 124.`);
  const isDx10 = field('fourCC') === DX10;
  const isMany =
    isDx10 && (field('arraySize') > 1 || field('miscFlags') & IS_CUBE || field('dimension') !== TEXTURE_2D);
  if (isMany || field('caps2') & (CAPS.cube | CAPS.volume))
    throw new FileError('The DDS holds a cube, an array, a volume or a 1D texture. Save one 2D image.');

  const format = formatOf(field, isDx10);
  const [width, height, levelCount] = [field('width'), field('height'), field('levelCount') || 1];
  if (width === 0 || height === 0 || levelCount > mostLevels(width, height))
    throw new FileError(`The DDS header is damaged: no image of ${width}x${height} has ${levelCount} mip level(s).`);
  let end = isDx10 ? DX10_HEADER_BYTES : PLAIN_HEADER_BYTES;
  const levels = Array.from({ length: levelCount }, (_, level) =>
    bytes.subarray(end, (end += levelSize(width, level) * levelSize(height, level) * texelBytes(format))),
  );
  if (end > bytes.length) {
    const content = `${levelCount} level(s) of ${width}x${height} ${format}`;
    throw new FileError(`The file is truncated: ${content} need ${end} bytes, but it has ${bytes.length}.`);
  }
  if (end < bytes.length) onNote?.(`${bytes.length - end} bytes after the end of the image were not read.`);
  return { format, width, height, levels };
}

/** Always with the DX10 header. */
export function writeDds({ format, width, height, levels }: DdsImage): Uint8Array<ArrayBuffer> {
  const dxgiFormat = dxgiOf(format);
  if (dxgiFormat === undefined) throw new RangeError(`A DDS file cannot hold ${format}.`);
  const hasMips = levels.length > 1;
  const fields: Partial<Record<Field, number>> = {
    size: PLAIN_HEADER_BYTES - MAGIC.length,
    flags: FLAGS.basics | (hasMips ? FLAGS.levelCount : 0),
    height,
    width,
    pitch: width * texelBytes(format),
    depth: 1,
    levelCount: levels.length,
    pixelFormatSize: 32,
    pixelFlags: HAS_FOUR_CC,
    fourCC: DX10,
    caps: CAPS.texture | (hasMips ? CAPS.mipmapped : 0),
    dxgiFormat,
    dimension: TEXTURE_2D,
    arraySize: 1,
  };
  const file = new Uint8Array(levels.reduce((size, { length }) => size + length, DX10_HEADER_BYTES));
  file.set(MAGIC);
  for (const [name, value] of Object.entries(fields)) dataViewOf(file).setUint32(OFFSETS[name as Field], value, true);
  let end = DX10_HEADER_BYTES;
  for (const level of levels) file.set(level, (end += level.length) - level.length);
  return file;
}

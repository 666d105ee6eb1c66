import type { ImageSettings, PlaneLayout, Size } from './types.ts';

export const COLOR_SPACES = {
  INVALID: 0,
  SRGB: 1,
  REC601_NTSC: 2,
  REC601_NTSC_FULL_RANGE: 3,
  REC601_PAL: 4,
  REC601_PAL_FULL_RANGE: 5,
  REC709: 6,
  REC2020: 7,
  REC2100: 8,
  PASSTHROUGH: 9,
} as const;
export type ColorSpace = keyof typeof COLOR_SPACES;

export const DO_NOT_CARE_VALUE = 0xfffffffe;

const colorSpacesFrom = (first: number, last: number) =>
  (Object.keys(COLOR_SPACES) as ColorSpace[]).slice(first, last + 1);

export const COLOR_SPACE_PREFERENCE: readonly ColorSpace[] = [
  'SRGB',
  ...colorSpacesFrom(2, 8).reverse(),
  'PASSTHROUGH',
];

export interface FormatTraits {
  /** In the first plane. */
  readonly bytesPerPixel: number;
  readonly rowDivisor: number;
  /** Of both width and height. */
  readonly alignment: number;
  readonly colorSpaces: readonly ColorSpace[];
  /** What follows the luma plane. */
  readonly chroma?: 'interleaved' | 'CbCr' | 'CrCb';
}

function packed(value: number, bytesPerPixel: number, rowDivisor = bytesPerPixel, lastColorSpace = 1) {
  const colorSpaces = [...colorSpacesFrom(1, lastColorSpace), 'PASSTHROUGH' as const];
  return { value, bytesPerPixel, rowDivisor, alignment: 1, colorSpaces };
}

function yuv(value: number, bytesPerPixel: number, rowDivisor: number, chroma?: FormatTraits['chroma'], last = 6) {
  const colorSpaces = [...colorSpacesFrom(2, last), 'PASSTHROUGH' as const];
  return { value, bytesPerPixel, rowDivisor, alignment: 2, colorSpaces, chroma };
}

/** In the order of their values, which is Sysmem's order of preference. */
export const PIXEL_FORMATS = {
  R8G8B8A8: packed(1, 4),
  B8G8R8A8: packed(101, 4),
  I420: yuv(102, 1, 2, 'CbCr'),
  NV12: yuv(104, 1, 2, 'interleaved'),
  YUY2: yuv(105, 2, 2),
  YV12: yuv(107, 1, 2, 'CrCb'),
  B8G8R8: packed(108, 3, 1),
  R5G6B5: packed(109, 2),
  L8: packed(112, 1, 1, 6),
  R8: packed(113, 1, 1, 6),
  R8G8: packed(114, 2),
  A2R10G10B10: packed(115, 4),
  A2B10G10R10: packed(116, 4),
  P010: yuv(117, 2, 4, 'interleaved', 8),
  R8G8B8: packed(118, 3, 1),
} satisfies Record<string, FormatTraits & { value: number }>;
export type PixelFormat = keyof typeof PIXEL_FORMATS;

export const PIXEL_FORMAT_NAMES = Object.keys(PIXEL_FORMATS) as PixelFormat[];

export function traitsOf(format: PixelFormat | 'DO_NOT_CARE'): FormatTraits {
  if (format !== 'DO_NOT_CARE') return PIXEL_FORMATS[format];
  return { bytesPerPixel: 1, rowDivisor: 1, alignment: 1, colorSpaces: COLOR_SPACE_PREFERENCE };
}

export const roundUp = (value: number, unit: number) => Math.ceil(value / unit) * unit;

/** Where the planes of an image of this size lie in a buffer of the collection. */
export function sysmemPlaneLayouts(
  image: Pick<ImageSettings, 'pixelFormat' | 'minBytesPerRow' | 'bytesPerRowDivisor'>,
  { width, height }: Size,
): PlaneLayout[] {
  const { bytesPerPixel, chroma } = traitsOf(image.pixelFormat);
  const bytesPerRow = roundUp(Math.max(width * bytesPerPixel, image.minBytesPerRow), image.bytesPerRowDivisor);
  const luma = { offset: 0, bytesPerRow, rows: height };
  if (!chroma) return [luma];
  const [offset, rows] = [bytesPerRow * height, Math.ceil(height / 2)];
  if (chroma === 'interleaved') return [luma, { offset, bytesPerRow, rows }];
  const first = { offset, bytesPerRow: bytesPerRow / 2, rows };
  const second = { ...first, offset: offset + first.bytesPerRow * rows };
  return chroma === 'CbCr' ? [luma, first, second] : [luma, second, first];
}

export function bytesOfPlanes(planes: readonly PlaneLayout[]): number {
  return planes.reduce((total, { bytesPerRow, rows }) => total + bytesPerRow * rows, 0);
}

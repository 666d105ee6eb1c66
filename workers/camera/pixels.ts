// Between RGBA pictures and the bytes of a buffer, as the camera and the display each do on the host.
import type { ColorSpace, Format, Size, VideoSpace } from './settings.ts';

export interface Plane {
  readonly name: string;
  readonly offset: number;
  readonly stride: number;
  readonly rows: number;
  readonly columns: number;
  /** Each is one byte. */
  readonly channels: number;
}

export interface FrameLayout extends Size {
  readonly format: Format;
  readonly colorSpace: ColorSpace;
  readonly planes: readonly Plane[];
}

/** The share of red and blue in luma, and the codes that black, white and the chroma extremes get. */
const ENCODINGS: Record<VideoSpace, { red: number; blue: number; black: number; luma: number; chroma: number }> = {
  REC709: { red: 0.2126, blue: 0.0722, black: 16, luma: 219 / 255, chroma: 224 / 255 },
  REC601_NTSC: { red: 0.299, blue: 0.114, black: 16, luma: 219 / 255, chroma: 224 / 255 },
  REC601_NTSC_FULL_RANGE: { red: 0.299, blue: 0.114, black: 0, luma: 1, chroma: 1 },
};

const NO_CHROMA = 128;

const clamped = ({ buffer, byteOffset, length }: Uint8Array) => new Uint8ClampedArray(buffer, byteOffset, length);
const place = ({ offset, stride, channels }: Plane, x: number, y: number) => offset + y * stride + x * channels;

/** Y, Cb and Cr, or only the first for RGBA. Interleaved Cr is a plane that starts one byte after Cb. */
function components({ planes: [first, second, third] }: FrameLayout): [Plane, Plane, Plane] {
  if (!first) throw new RangeError('A frame has at least one plane.');
  return second ? [first, second, third ?? { ...second, offset: second.offset + 1 }] : [first, first, first];
}

/** Leaves the padding of `bytes` alone. */
export function encodeFrame(rgba: Uint8ClampedArray, layout: FrameLayout, bytes: Uint8Array): void {
  const { width, height, colorSpace } = layout;
  const [luma, cb, cr] = components(layout);
  const target = clamped(bytes);
  for (let y = 0; y < height; y++) {
    const row = rgba.subarray(4 * y * width, 4 * (y + 1) * width);
    if (colorSpace === 'SRGB') {
      target.set(row, place(luma, 0, y));
      continue;
    }
    const code = ENCODINGS[colorSpace];
    for (let x = 0; x < width; x++) {
      const red = row[4 * x] ?? 0;
      const blue = row[4 * x + 2] ?? 0;
      const brightness = code.red * red + (1 - code.red - code.blue) * (row[4 * x + 1] ?? 0) + code.blue * blue;
      target[place(luma, x, y)] = code.black + code.luma * brightness;
      if ((x | y) & 1) continue;
      target[place(cb, x / 2, y / 2)] = NO_CHROMA + (code.chroma * (blue - brightness)) / (2 - 2 * code.blue);
      target[place(cr, x / 2, y / 2)] = NO_CHROMA + (code.chroma * (red - brightness)) / (2 - 2 * code.red);
    }
  }
}

export function decodeFrame(bytes: Uint8Array, layout: FrameLayout): Uint8ClampedArray<ArrayBuffer> {
  const { width, height, colorSpace } = layout;
  const [luma, cb, cr] = components(layout);
  const rgba = new Uint8ClampedArray(4 * width * height).fill(255);
  for (let y = 0; y < height; y++) {
    if (colorSpace === 'SRGB') {
      rgba.set(bytes.subarray(place(luma, 0, y), place(luma, width, y)), 4 * y * width);
      continue;
    }
    const code = ENCODINGS[colorSpace];
    const difference = (plane: Plane, x: number) =>
      ((bytes[place(plane, x >> 1, y >> 1)] ?? 0) - NO_CHROMA) / code.chroma;
    for (let x = 0, at = 4 * y * width; x < width; x++, at += 4) {
      const brightness = ((bytes[place(luma, x, y)] ?? 0) - code.black) / code.luma;
      const red = brightness + difference(cr, x) * (2 - 2 * code.red);
      const blue = brightness + difference(cb, x) * (2 - 2 * code.blue);
      rgba[at] = red;
      rgba[at + 1] = (brightness - code.red * red - code.blue * blue) / (1 - code.red - code.blue);
      rgba[at + 2] = blue;
    }
  }
  return rgba;
}

/** A plane on its own, as wide as its stride, with the padding left transparent. CbCr shows as blue and red. */
export function planePicture(bytes: Uint8Array, { offset, stride, rows, columns, channels }: Plane): ImageData {
  const picture = new ImageData(stride / channels, rows);
  const { data, width } = picture;
  const [red, blue] = channels === 4 ? [0, 2] : [channels - 1, 0];
  for (let y = 0; y < rows; y++) {
    for (let x = 0, from = offset + y * stride, to = 4 * y * width; x < columns; x++, from += channels, to += 4) {
      data[to] = bytes[from + red] ?? 0;
      data[to + 1] = channels === 2 ? NO_CHROMA : (bytes[from + blue / 2] ?? 0);
      data[to + 2] = bytes[from + blue] ?? 0;
      data[to + 3] = 255;
    }
  }
  return picture;
}

/** The sum of the codes for a value and for its opposite, in the plane with this index. */
export function mirrorOf({ colorSpace }: FrameLayout, plane: number): number {
  if (colorSpace === 'SRGB') return 255;
  const { black, luma } = ENCODINGS[colorSpace];
  return plane > 0 ? 2 * NO_CHROMA : Math.round(2 * black + 255 * luma);
}

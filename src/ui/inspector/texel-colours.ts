import { NAN_COLOUR } from '../viewer/colours.ts';

export type Channel = 'R' | 'G' | 'B' | 'A';

export const CHANNELS: readonly Channel[] = ['R', 'G', 'B', 'A'];

/** How texels become colours. */
export interface Look {
  /** One alone is drawn in grey. */
  channels: readonly Channel[];
  /** The values that are drawn as black and as full brightness. Alpha beside a colour always runs from 0 to 1. */
  black: number;
  white: number;
  /** The values are linear, and the screen wants them encoded again. */
  srgb: boolean;
}

const toSrgb = (linear: number) => (linear <= 0.0031308 ? 12.92 * linear : 1.055 * linear ** (1 / 2.4) - 0.055);

/** Four bytes for each texel of `values`, which holds R, G, B and A. */
export function texelColours(values: Float64Array, { channels, black, white, srgb }: Look) {
  const pixels = new Uint8ClampedArray(values.length);
  const grey = channels.length === 1 ? CHANNELS.findIndex((channel) => channel === channels[0]) : undefined;
  const sources = CHANNELS.slice(0, 3).map((channel, i) => grey ?? (channels.includes(channel) ? i : undefined));
  const hasAlpha = grey === undefined && channels.includes('A');
  for (let texel = 0; texel < values.length; texel += 4) {
    let isNan = false;
    for (const [i, source] of sources.entries()) {
      if (source === undefined) continue;
      const level = ((values[texel + source] ?? 0) - black) / (white - black || 1);
      isNan ||= Number.isNaN(level);
      pixels[texel + i] = 255 * (srgb && source < 3 ? toSrgb(level) : level);
    }
    pixels[texel + 3] = hasAlpha && !isNan ? 255 * (values[texel + 3] ?? 1) : 255;
    if (isNan) pixels.set(NAN_COLOUR, texel);
  }
  return pixels;
}

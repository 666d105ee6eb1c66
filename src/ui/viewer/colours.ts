export type Rgb = readonly [number, number, number];

export interface ValueRange {
  min: number;
  max: number;
  /** For differences: zero is in the middle, and stays dark. */
  diverging?: boolean;
}

/** Dark violet to yellow, ever lighter, so that it reads in grey and with any colour vision. */
const RAMP: readonly Rgb[] = [
  [62, 12, 88],
  [64, 66, 136],
  [42, 120, 142],
  [36, 168, 132],
  [122, 208, 82],
  [252, 230, 40],
];

const DIVERGING_RAMP: readonly Rgb[] = [
  [40, 140, 255],
  [44, 48, 60],
  [255, 170, 50],
];

/** Colours that the ramp does not come near. */
export const NAN_COLOUR: Rgb = [255, 64, 200];
export const POSITIVE_INFINITY_COLOUR: Rgb = [240, 60, 30];
export const NEGATIVE_INFINITY_COLOUR: Rgb = [150, 205, 255];

export const cssColour = (colour: Rgb, alpha = 1) => `rgb(${colour.join(' ')} / ${alpha})`;
export const rampGradient = (diverging = false) =>
  `linear-gradient(to right, ${(diverging ? DIVERGING_RAMP : RAMP).map((stop) => cssColour(stop)).join()})`;

const shadesOf = (ramp: readonly Rgb[]) =>
  Array.from({ length: 256 }, (_, shade): Rgb => {
    const position = (shade / 255) * (ramp.length - 1);
    const [low, high] = [ramp[Math.floor(position)], ramp[Math.ceil(position)]];
    const mix = (channel: 0 | 1 | 2) =>
      Math.round((low?.[channel] ?? 0) * (1 - (position % 1)) + (high?.[channel] ?? 0) * (position % 1));
    return [mix(0), mix(1), mix(2)];
  });
const SHADES = shadesOf(RAMP);
const DIVERGING_SHADES = shadesOf(DIVERGING_RAMP);

export function colourOf(value: number, { min, max, diverging }: ValueRange): Rgb {
  if (value === Infinity) return POSITIVE_INFINITY_COLOUR;
  if (value === -Infinity) return NEGATIVE_INFINITY_COLOUR;
  if (Number.isNaN(value)) return NAN_COLOUR;
  // The span of two doubles can overflow; that of their halves cannot.
  const scale = Number.isFinite(max - min) ? 1 : 0.5;
  const fraction = max > min ? (value * scale - min * scale) / (max * scale - min * scale) : 0.5;
  return (diverging ? DIVERGING_SHADES : SHADES)[Math.round(Math.max(0, Math.min(1, fraction)) * 255)] ?? NAN_COLOUR;
}

export function finiteRange(values: Iterable<number | bigint>): ValueRange {
  let [min, max] = [Infinity, -Infinity];
  for (const element of values) {
    const value = Number(element);
    if (!Number.isFinite(value)) continue;
    min = Math.min(min, value);
    max = Math.max(max, value);
  }
  return { min, max };
}

// Data for a shader's inputs, so that any shader can run before the user has brought a file.
import { encodeElement } from '../../../src/formats/codec.ts';
import { elementSize, formatInfo, type ElementFormat } from '../../../src/formats/element-formats.ts';
import { parseElementBits } from '../../../src/formats/element-text.ts';
import { elementCount, type TensorData } from '../../../src/formats/tensor-data.ts';
import { defaultAxes } from '../../../src/ui/viewer/plane.ts';
import type { Generated } from './contract.ts';

/** Every pattern has this many levels, so that the bits of each are worked out only once. */
const LEVELS = 256;

/** Whole numbers keep to a byte's range, which is safe as an index or a count; fractions run from 0 to 1. */
function levelBits(format: ElementFormat, level: number): bigint {
  const { kind } = formatInfo(format);
  if (kind === 'bool') return BigInt(level >= LEVELS / 2);
  return encodeElement(format, kind === 'uint' ? level : kind === 'sint' ? level - LEVELS / 2 : level / (LEVELS - 1));
}

function noise(index: number, seed: number): number {
  let hash = Math.imul(index + 1, 0x9e3779b1) ^ seed;
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return (hash ^ (hash >>> 16)) >>> 24;
}

/** The brightness, from 0 to 1, of lit balls on a chequered floor, or one channel of it. Both coordinates run from 0 to 1. */
function scene(x: number, y: number, channel = -1): number {
  for (const [centreX, centreY, radius, colour] of BALLS) {
    const [u, v] = [(x - centreX) / radius, (y - centreY) / radius];
    const depth = 1 - u * u - v * v;
    if (depth <= 0) continue;
    return (colour[channel] ?? 1) * (0.42 + 0.58 * Math.max(0, 0.7 * Math.sqrt(depth) - 0.5 * u - 0.5 * v) ** 1.5);
  }
  if (y < HORIZON) return (SKY[channel] ?? 1) * (0.02 + 0.3 * y);
  const distance = 1 / (y - HORIZON + 0.14);
  return (Math.floor((x - 0.5) * distance * 2.4) + Math.floor(distance * 1.6)) & 1 ? 0.2 + 0.6 * y : 0.08;
}

const SKY = [1.5, 2.4, 4];
const HORIZON = 0.52;
const BALLS = [
  [0.73, 0.66, 0.13, [0.2, 0.95, 0.85]],
  [0.38, 0.48, 0.25, [1, 0.42, 0.25]],
  [0.8, 0.19, 0.07, [1, 0.95, 0.6]],
] as const;

function picture(shape: readonly number[], channels: number): (index: number) => number {
  const { rows, columns } = defaultAxes(shape);
  const along = (axis: number) => {
    const [size, stride] = [shape[axis] ?? 1, elementCount(shape.slice(axis + 1))];
    return (index: number) => ((Math.floor(index / stride) % size) + 0.5) / size;
  };
  const [x, y] = [along(columns), rows === columns ? () => HORIZON : along(rows)];
  return (index) => {
    const texel = Math.floor(index / channels);
    return Math.min(LEVELS - 1, Math.floor(scene(x(texel), y(texel), channels > 1 ? index % channels : -1) * LEVELS));
  };
}

/** The same name gives the same noise on every run, and two names give different noise. */
export function generate(name: string, { pattern, format, shape: sizes, channels, values }: Generated): TensorData {
  const shape = channels ? [...sizes, channels] : sizes;
  const [size, count] = [elementSize(format), elementCount(shape)];
  const bytes = new Uint8Array(size * count);
  if (pattern === 'zeros' || (pattern === 'values' && values.length === 0)) return { format, shape, bytes };

  const palette =
    pattern === 'values'
      ? values.map((value) => parseElementBits(format, value))
      : Array.from({ length: LEVELS }, (_, level) => levelBits(format, level));
  const paletteBytes = new Uint8Array(BigUint64Array.from(palette).buffer);
  const seed = [...name].reduce((hash, letter) => noise(letter.charCodeAt(0), hash) + Math.imul(hash, 257), 0);
  const choose = {
    values: (index: number) => index % values.length,
    noise: (index: number) => noise(index, seed),
    ramp: (index: number) => Math.floor((index * LEVELS) / count),
    picture: picture(sizes, channels ?? 1),
  }[pattern];
  for (let index = 0; index < count; index++) {
    const isAlpha = channels === 4 && index % 4 === 3 && pattern !== 'values';
    const from = (isAlpha ? LEVELS - 1 : choose(index)) * BigUint64Array.BYTES_PER_ELEMENT;
    for (let byte = 0; byte < size; byte++) bytes[index * size + byte] = paletteBytes[from + byte] ?? 0;
  }
  return { format, shape, bytes };
}

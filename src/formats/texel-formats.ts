// How the bits of each uncompressed colour format are laid out. A `VkFormat`'s name says it all, so it is read from there.

export type TexelNumeric = 'UNORM' | 'SNORM' | 'USCALED' | 'SSCALED' | 'UINT' | 'SINT' | 'SFLOAT' | 'UFLOAT' | 'SRGB';

export interface TexelChannel {
  /** R, G, B or A. */
  readonly component: 0 | 1 | 2 | 3;
  /** From the lowest bit of the texel's first byte. */
  readonly bitOffset: number;
  readonly bits: number;
}

export interface TexelFormat {
  readonly name: string;
  readonly bytes: number;
  /** The alpha of an SRGB format is UNORM. */
  readonly numeric: TexelNumeric;
  /** In the order R, G, B, A. */
  readonly channels: readonly TexelChannel[];
  /** Where there is one, the channels hold mantissas alone. */
  readonly sharedExponent?: Omit<TexelChannel, 'component'>;
}

export interface Plane {
  readonly format: string;
  readonly widthDivisor: number;
  readonly heightDivisor: number;
}

const COLOUR_NAME =
  /^VK_FORMAT_((?:[RGBAEX]\d+)+)_([US](?:NORM|SCALED|INT|FLOAT)|SRGB)(?:_(\d?)PACK(8|16|32))?(?:_KHR|_EXT)?$/;
const PLANAR_NAME = /^VK_FORMAT_G(8|10X6|12X4|16)_\w+_([23])PLANE_(420|422|444)_UNORM/;
const COMPONENTS: Readonly<Record<string, TexelChannel['component']>> = { R: 0, G: 1, B: 2, A: 3 };

const known = new Map<string, TexelFormat>();

/** Undefined for a compressed, depth, stencil or multi-planar format. The same name gives the same object. */
export function texelFormat(name: string): TexelFormat | undefined {
  const format = known.get(name) ?? parseFormat(name);
  if (format) known.set(name, format);
  return format;
}

function parseFormat(name: string): TexelFormat | undefined {
  const [, fieldText, numeric, , packBits] = COLOUR_NAME.exec(name) ?? [];
  if (fieldText === undefined) return undefined;
  const channels: TexelChannel[] = [];
  let sharedExponent: TexelFormat['sharedExponent'];
  let used = 0;
  for (const [, letter = '', digits] of fieldText.matchAll(/([A-Z])(\d+)/g)) {
    const bits = Number(digits);
    // A packed word lists its fields from the top bit down; other formats list theirs in the order of memory.
    const word = packBits === undefined ? bits : Number(packBits);
    const inWord = packBits === undefined ? 0 : used % word;
    const bitOffset = used - inWord + (word - inWord - bits);
    const component = COMPONENTS[letter];
    if (component !== undefined) channels.push({ component, bitOffset, bits });
    if (letter === 'E') sharedExponent = { bitOffset, bits };
    used += bits;
  }
  channels.sort((a, b) => a.component - b.component);
  return {
    name,
    bytes: used / 8,
    numeric: numeric as TexelNumeric,
    channels,
    ...(sharedExponent && { sharedExponent }),
  };
}

/** The planes of a multi-planar format, each with the format that is compatible with it. Any other is its own plane. */
export function planesOf(name: string): readonly Plane[] {
  const [, bits, count, sampling] = PLANAR_NAME.exec(name) ?? [];
  if (bits === undefined) return [{ format: name, widthDivisor: 1, heightDivisor: 1 }];
  const isPadded = bits.includes('X');
  const single = `VK_FORMAT_R${bits}_UNORM${isPadded ? '_PACK16' : ''}`;
  const pair = `VK_FORMAT_R${bits}G${bits}_UNORM${isPadded ? '_2PACK16' : ''}`;
  const divisors = { widthDivisor: sampling === '444' ? 1 : 2, heightDivisor: sampling === '420' ? 2 : 1 };
  const chroma = count === '2' ? [pair] : [single, single];
  return [{ format: single, widthDivisor: 1, heightDivisor: 1 }, ...chroma.map((format) => ({ format, ...divisors }))];
}

// Turns images and samplers into the words that image-layout.ts describes.
import type { TexelFormat } from '../../formats/texel-formats.ts';
import { CODECS, TEXEL_CONSTANTS } from '../../spirv/backend/image-layout.ts';
import { ShaderBindingError, type AddressMode, type ImageDescriptor, type SamplerState } from './dispatch.ts';

const { PICK_ZERO, PICK_ONE } = TEXEL_CONSTANTS;
const ALPHA = 3;
const COMPONENTS = [0, 1, 2, ALPHA] as const;

const ADDRESS_MODES: Record<AddressMode, number> = {
  repeat: TEXEL_CONSTANTS.REPEAT,
  'mirrored-repeat': TEXEL_CONSTANTS.MIRRORED_REPEAT,
  'clamp-to-edge': TEXEL_CONSTANTS.CLAMP_TO_EDGE,
  'clamp-to-border': TEXEL_CONSTANTS.CLAMP_TO_BORDER,
  'mirror-clamp-to-edge': TEXEL_CONSTANTS.MIRROR_CLAMP_TO_EDGE,
};

/** Far beyond any mip level, and finite, as WGSL's floats must be. */
const LARGEST_LOD = 1e6;

/** The channels' offsets and widths, the codec and the swizzle. */
export function formatWords({ format, swizzle }: ImageDescriptor): number[] {
  const { channels, sharedExponent } = format;
  if (channels.some(({ bits }) => bits > 32)) {
    throw new ShaderBindingError(`Shaders cannot reach images of ${format.name}, whose components have 64 bits.`);
  }
  const channelOf = (wanted: number) => channels.find(({ component }) => component === wanted);
  const fields = COMPONENTS.map((component) => (component === ALPHA && sharedExponent) || channelOf(component));
  const picks = swizzle.map((source) => {
    if (source === 'zero' || source === 'one') return source === 'one' ? PICK_ONE : PICK_ZERO;
    const component = 'rgba'.indexOf(source);
    return channelOf(component) ? component : component === ALPHA ? PICK_ONE : PICK_ZERO;
  });
  return [
    packBytes(fields.map((field) => field?.bitOffset ?? 0)),
    packBytes(fields.map((field) => field?.bits ?? 0)),
    codecOf(format),
    packBytes(picks),
  ];
}

export function samplerWords(sampler: SamplerState): number[] {
  const flags = [
    [TEXEL_CONSTANTS.IS_SAMPLER, true],
    [TEXEL_CONSTANTS.LINEAR_MAG, sampler.magFilter === 'linear'],
    [TEXEL_CONSTANTS.LINEAR_MIN, sampler.minFilter === 'linear'],
    [TEXEL_CONSTANTS.LINEAR_MIPS, sampler.mipmapMode === 'linear'],
    [TEXEL_CONSTANTS.UNNORMALIZED, sampler.unnormalized],
    [TEXEL_CONSTANTS.OPAQUE_BORDER, sampler.border === 'opaque-black' || sampler.border === 'opaque-white'],
    [TEXEL_CONSTANTS.WHITE_BORDER, sampler.border === 'opaque-white'],
  ] as const;
  const lods = Float32Array.from([sampler.lodBias, sampler.minLod, sampler.maxLod], (lod) =>
    Math.min(Math.max(lod || 0, -LARGEST_LOD), LARGEST_LOD),
  );
  const low = flags.reduce((all, [flag, isSet]) => (isSet ? all | flag : all), 0);
  return [
    packBytes([low, ...sampler.addressModes.map((mode) => ADDRESS_MODES[mode])]),
    ...new Uint32Array(lods.buffer),
    ...(typeof sampler.border === 'string' ? [0, 0, 0, 0] : sampler.border),
  ];
}

function codecOf({ numeric, sharedExponent }: TexelFormat): number {
  const name = sharedExponent ? 'shared_exponent' : numeric.toLowerCase();
  return CODECS.findIndex((codec) => codec === name);
}

function packBytes(bytes: readonly number[]): number {
  return bytes.reduceRight((high, byte) => high * 256 + byte, 0);
}

// How images and samplers are described to a shader.

/** An image's record is that of a tensor of rank 3, and then these. Each of the packed ones has a byte for a channel. */
export const IMAGE_FIELD = {
  texelBytes: 8,
  packedOffsets: 9,
  packedWidths: 10,
  /** An index into CODECS. */
  codec: 11,
  packedSwizzle: 12,
  levels: 13,
  /** The word of the table at which the levels after the first start. */
  levelTable: 14,
} as const;

export const IMAGE_WORDS = 15;

/**
 * They end the record of a sampler or a combined image sampler. Its `state` is flags and address modes, bias, least and
 * most LOD. Its `border` is a custom colour, or zeros.
 */
export const SAMPLER_WORDS = 8;
export const SAMPLER_PARTS = { state: 0, border: 4 } as const;
export type SamplerPart = keyof typeof SAMPLER_PARTS;

/** Each has a `decode_` and an `encode_` function in texel-codecs.wgsl. */
export const CODECS = [
  'uint',
  'sint',
  'unorm',
  'snorm',
  'uscaled',
  'sscaled',
  'sfloat',
  'ufloat',
  'srgb',
  'shared_exponent',
] as const;

/** Under the names that the texel shaders use. */
export const TEXEL_CONSTANTS = {
  /** A level in the table: its start from that of the first, its shape, and its two outer strides. */
  LEVEL_WORDS: 6,
  PICK_ZERO: 4,
  PICK_ONE: 5,

  /** The low byte of a sampler's flags. */
  IS_SAMPLER: 1,
  LINEAR_MAG: 2,
  LINEAR_MIN: 4,
  LINEAR_MIPS: 8,
  UNNORMALIZED: 16,
  OPAQUE_BORDER: 32,
  WHITE_BORDER: 64,

  /** Each of the other three bytes. */
  REPEAT: 0,
  MIRRORED_REPEAT: 1,
  CLAMP_TO_EDGE: 2,
  CLAMP_TO_BORDER: 3,
  MIRROR_CLAMP_TO_EDGE: 4,
} as const;

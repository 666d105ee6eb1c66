/** A binary floating-point encoding: a sign bit, then these fields. The exponent's bias is half its range, less one. */
export interface FloatLayout {
  readonly exponentBits: number;
  readonly mantissaBits: number;
  /** Without infinities the top exponent holds ordinary numbers, and only all ones is NaN. */
  readonly hasInfinity: boolean;
}

export type ElementSize = 1 | 2 | 4 | 8;

/** Scaled formats hold integers that a shader sees as floats; normalised ones hold fractions of their largest code. */
export type FixedPointKind = 'uint' | 'sint' | 'unorm' | 'snorm' | 'uscaled' | 'sscaled';

export type FormatInfo = { readonly size: ElementSize; readonly label: string } & (
  { readonly kind: 'bool' | FixedPointKind } | ({ readonly kind: 'float' } & FloatLayout)
);

function fixed(kind: FixedPointKind, size: ElementSize): FormatInfo {
  return { kind, size, label: `${kind === 'sint' ? 'int' : kind}${size * 8}` };
}

function float(label: string, size: ElementSize, exponentBits: number, hasInfinity = true): FormatInfo {
  return { kind: 'float', size, label, exponentBits, mantissaBits: size * 8 - 1 - exponentBits, hasInfinity };
}

const table = {
  VK_FORMAT_R8_BOOL_ARM: { kind: 'bool', size: 1, label: 'bool' },
  VK_FORMAT_R8_UINT: fixed('uint', 1),
  VK_FORMAT_R8_SINT: fixed('sint', 1),
  VK_FORMAT_R8_UNORM: fixed('unorm', 1),
  VK_FORMAT_R8_SNORM: fixed('snorm', 1),
  VK_FORMAT_R8_USCALED: fixed('uscaled', 1),
  VK_FORMAT_R8_SSCALED: fixed('sscaled', 1),
  VK_FORMAT_R8_SFLOAT_FPENCODING_FLOAT8E4M3_ARM: float('float8 E4M3', 1, 4, false),
  VK_FORMAT_R8_SFLOAT_FPENCODING_FLOAT8E5M2_ARM: float('float8 E5M2', 1, 5),
  VK_FORMAT_R16_UINT: fixed('uint', 2),
  VK_FORMAT_R16_SINT: fixed('sint', 2),
  VK_FORMAT_R16_UNORM: fixed('unorm', 2),
  VK_FORMAT_R16_SNORM: fixed('snorm', 2),
  VK_FORMAT_R16_USCALED: fixed('uscaled', 2),
  VK_FORMAT_R16_SSCALED: fixed('sscaled', 2),
  VK_FORMAT_R16_SFLOAT: float('float16', 2, 5),
  VK_FORMAT_R16_SFLOAT_FPENCODING_BFLOAT16_ARM: float('bfloat16', 2, 8),
  VK_FORMAT_R32_UINT: fixed('uint', 4),
  VK_FORMAT_R32_SINT: fixed('sint', 4),
  VK_FORMAT_R32_SFLOAT: float('float32', 4, 8),
  VK_FORMAT_R64_UINT: fixed('uint', 8),
  VK_FORMAT_R64_SINT: fixed('sint', 8),
  VK_FORMAT_R64_SFLOAT: float('float64', 8, 11),
} satisfies Record<string, FormatInfo>;

/** The one-component `VkFormat`s that a tensor's elements can have. */
export type ElementFormat = keyof typeof table;

export const elementFormats = Object.keys(table) as readonly ElementFormat[];

export function isElementFormat(name: unknown): name is ElementFormat {
  return typeof name === 'string' && Object.hasOwn(table, name);
}

export function formatInfo(format: ElementFormat): FormatInfo {
  return table[format];
}

/** In bytes. */
export function elementSize(format: ElementFormat): ElementSize {
  return table[format].size;
}

/** Whether the stored bits are a two's-complement integer. */
export function isTwosComplement(format: ElementFormat): boolean {
  const { kind } = table[format];
  return kind === 'sint' || kind === 'snorm' || kind === 'sscaled';
}

/** Whether values are `bigint`s, because a `number` cannot hold them all. */
export function hasBigIntValues(format: ElementFormat): boolean {
  const { kind, size } = table[format];
  return size === 8 && kind !== 'float';
}

/** The smallest and largest stored integer of a format that is not a float. */
export function codeRange(format: ElementFormat): { min: bigint; max: bigint } {
  const count = 1n << BigInt(elementSize(format) * 8);
  return isTwosComplement(format) ? { min: -count / 2n, max: count / 2n - 1n } : { min: 0n, max: count - 1n };
}

/** The stored integer that stands for 1. */
export function codeOfOne(format: ElementFormat): number {
  const { kind } = table[format];
  return kind === 'unorm' || kind === 'snorm' ? Number(codeRange(format).max) : 1;
}

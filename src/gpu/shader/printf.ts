import { decodeElement } from '../../formats/codec.ts';
import type { ElementFormat } from '../../formats/element-formats.ts';
import type { Numeric, Scalar } from '../../spirv/types.ts';
import { formatMagnitude } from './printf-floats.ts';

/** C's conversions, with the Khronos layer's `v2` to `v4` for vectors and its `%ul`, which means `%lx`. */
const SPECIFIER = /%%|%([-+ #0]*)(\d*)(?:\.(\d*))?(?:v[234])?(?:ul\b|(?:ll?|hh?)?([diouxXaAeEfFgGp]))/g;

/** Widths and precisions stop here, so that a typing slip cannot ask for gigabytes. */
const LONGEST_FIELD = 1100;

const FLOAT_FORMATS: Record<string, ElementFormat> = {
  ieee16: 'VK_FORMAT_R16_SFLOAT',
  ieee32: 'VK_FORMAT_R32_SFLOAT',
  ieee64: 'VK_FORMAT_R64_SFLOAT',
  bfloat1616: 'VK_FORMAT_R16_SFLOAT_FPENCODING_BFLOAT16_ARM',
  e4m38: 'VK_FORMAT_R8_SFLOAT_FPENCODING_FLOAT8E4M3_ARM',
  e5m28: 'VK_FORMAT_R8_SFLOAT_FPENCODING_FLOAT8E5M2_ARM',
};

interface Conversion {
  readonly flags: string;
  readonly width: number;
  readonly precision: number | undefined;
  readonly letter: string;
}

export function argumentWords(types: readonly Numeric[]): number {
  return types.reduce((sum, { scalar, components }) => sum + components * (bitsOf(scalar) === 64 ? 2 : 1), 0);
}

/** Formats what debugPrintfEXT was given. A specifier that is malformed, or has no argument, stays as it is. */
export function formatPrintf(format: string, types: readonly Numeric[], words: Iterable<number>): string {
  const unread = [...words];
  const take = () => BigInt(unread.shift() ?? 0);
  let argument = 0;
  return format.replace(SPECIFIER, (text, flags: string, width: string, precision?: string, letter = 'x') => {
    if (text === '%%') return '%';
    const type = types[argument++];
    if (!type) return text;
    const conversion = {
      flags,
      width: Math.min(Number(width), LONGEST_FIELD),
      precision: precision === undefined ? undefined : Math.min(Number(precision), LONGEST_FIELD),
      letter: String(letter),
    };
    const convert = /[aefg]/i.test(conversion.letter) ? formatFloat : formatInteger;
    const component = () =>
      convert(conversion, type.scalar, take() | (bitsOf(type.scalar) === 64 ? take() << 32n : 0n));
    return Array.from({ length: type.components }, component).join(', ');
  });
}

function bitsOf(scalar: Scalar): number {
  return scalar.kind === 'bool' ? 32 : scalar.bits;
}

/** As in C, a narrow integer is widened to 32 bits first, and a float shows its bits. */
function formatInteger(conversion: Conversion, scalar: Scalar, bits: bigint): string {
  const { flags, precision, letter } = conversion;
  const widened = scalar.kind === 'int' && scalar.signed ? BigInt.asIntN(scalar.bits, bits) : bits;
  const isSigned = letter === 'd' || letter === 'i';
  const value = (isSigned ? BigInt.asIntN : BigInt.asUintN)(Math.max(bitsOf(scalar), 32), widened);
  const radix = letter === 'o' ? 8 : /[xp]/i.test(letter) ? 16 : 10;
  let digits = (value === 0n ? '' : (value < 0n ? -value : value).toString(radix)).padStart(precision ?? 1, '0');
  if (radix === 8 && flags.includes('#') && !digits.startsWith('0')) digits = `0${digits}`;
  const hasBase = letter === 'p' || (radix === 16 && flags.includes('#') && value !== 0n);
  const prefix = isSigned ? signOf(flags, value < 0n) : hasBase ? '0x' : '';
  return pad(conversion, prefix, digits, precision === undefined);
}

/** An integer's bits are read as a float's. */
function formatFloat(conversion: Conversion, scalar: Scalar, bits: bigint): string {
  const { flags, precision, letter } = conversion;
  const name = scalar.kind === 'float' ? scalar.encoding + scalar.bits : `ieee${Math.max(bitsOf(scalar), 32)}`;
  const value = Number(decodeElement(FLOAT_FORMATS[name] ?? 'VK_FORMAT_R32_SFLOAT', bits));
  const sign = signOf(flags, bits >> BigInt(bitsOf(scalar) - 1) === 1n);
  if (!Number.isFinite(value)) return pad(conversion, sign, Number.isNaN(value) ? 'nan' : 'inf', false);
  const style = letter.toLowerCase();
  const digits = formatMagnitude(Math.abs(value), style, precision, flags.includes('#'));
  return pad(conversion, style === 'a' ? `${sign}0x` : sign, digits, true);
}

function signOf(flags: string, isNegative: boolean): string {
  return isNegative ? '-' : flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '';
}

function pad({ flags, width, letter }: Conversion, prefix: string, digits: string, mayUseZeros: boolean): string {
  const isLeft = flags.includes('-');
  const filled = mayUseZeros && flags.includes('0') && !isLeft ? digits.padStart(width - prefix.length, '0') : digits;
  const text = isLeft ? (prefix + filled).padEnd(width) : (prefix + filled).padStart(width);
  return letter === letter.toLowerCase() ? text : text.toUpperCase();
}

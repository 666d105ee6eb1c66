import { decodeElement, encodeElement, type ElementValue } from './codec.ts';
import { codeRange, formatInfo, hasBigIntValues, type ElementFormat } from './element-formats.ts';

/** Typed text is not a value of the format. The message says what would be. */
export class ElementTextError extends Error {
  override name = 'ElementTextError';
}

/** Below this a whole number is printed in full: "450" would read back as the float8 448, but would mislead. */
const FULL_INTEGER_LIMIT = 1e9;
const DOUBLE_DIGITS = 17;

/** The shortest decimal text that `parseElement` reads back as this value of the format. */
export function formatElement(format: ElementFormat, value: ElementValue): string {
  const { kind } = formatInfo(format);
  if (kind === 'bool') return value ? 'true' : 'false';
  if (Object.is(value, -0)) return '-0';
  if (typeof value === 'bigint' || !Number.isFinite(value)) return String(value);
  if (Number.isInteger(value) && (kind !== 'float' || Math.abs(value) < FULL_INTEGER_LIMIT)) return String(value);

  const bits = encodeElement(format, value);
  let shortest = value;
  for (let digits = 1; digits <= DOUBLE_DIGITS; digits++) {
    shortest = Number(value.toPrecision(digits));
    if (encodeElement(format, shortest) === bits) break;
  }
  return Math.abs(shortest) < FULL_INTEGER_LIMIT ? String(shortest) : shortest.toExponential();
}

/**
 * The format's value nearest to what a person typed: a decimal number, `nan`, `inf`, `true`, `false`, or a bit pattern
 * such as `0x3c00` or `0b1010`. What is outside the format's range is refused, not clamped.
 */
export function parseElement(format: ElementFormat, text: string): ElementValue {
  return decodeElement(format, parseElementBits(format, text));
}

/** As `parseElement`, but gives the bits, and so keeps a typed NaN payload. */
export function parseElementBits(format: ElementFormat, text: string): bigint {
  const typed = text.trim().toLowerCase().replaceAll('\u2212', '-');
  const { kind, size, label } = formatInfo(format);
  const refuse = (expected: string): never => {
    throw new ElementTextError(`"${text.trim()}" does not fit ${label}: enter ${expected}.`);
  };

  if (/^0x[\da-f]+$|^0b[01]+$/.test(typed)) {
    return BigInt(typed) >> BigInt(size * 8) ? refuse(`at most ${size * 8} bits`) : BigInt(typed);
  }
  if (kind === 'bool') {
    if (typed === 'true' || typed === '1') return 1n;
    return typed === 'false' || typed === '0' ? 0n : refuse('true or false');
  }
  if (kind === 'float') return parseFloatBits(format, typed) ?? refuse(describeFloatRange(format));
  if (kind === 'unorm' || kind === 'snorm') {
    const [min, value] = [kind === 'snorm' ? -1 : 0, parseDecimal(typed)];
    return value >= min && value <= 1 ? encodeElement(format, value) : refuse(`a number from ${min} to 1`);
  }
  const { min, max } = codeRange(format);
  const value = parseInteger(typed);
  if (value !== undefined && value >= min && value <= max) return encodeElement(format, value);
  return refuse(`a whole number from ${min} to ${max}${hasBigIntValues(format) ? ', in full' : ''}`);
}

/** NaN unless the text is a decimal number: `Number` alone takes an empty text as 0. */
function parseDecimal(typed: string): number {
  return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/.test(typed) ? Number(typed) : NaN;
}

function parseInteger(typed: string): ElementValue | undefined {
  if (/^[+-]?\d+$/.test(typed)) return BigInt(typed);
  const value = parseDecimal(typed);
  return Number.isSafeInteger(value) ? value : undefined;
}

function parseFloatBits(format: ElementFormat, typed: string): bigint | undefined {
  if (/^[+-]?nan$/.test(typed)) return encodeElement(format, NaN);
  const { hasInfinity, overflowsAt } = floatLimits(format);
  if (/^[+-]?(inf|infinity|∞)$/.test(typed)) {
    return hasInfinity ? encodeElement(format, typed.startsWith('-') ? -Infinity : Infinity) : undefined;
  }
  const value = parseDecimal(typed);
  return Math.abs(value) < overflowsAt ? encodeElement(format, value) : undefined;
}

function floatLimits(format: ElementFormat): { largest: number; hasInfinity: boolean; overflowsAt: number } {
  const ceiling = encodeElement(format, Infinity);
  const below = (steps: bigint): number => Number(decodeElement(format, ceiling - steps));
  const hasInfinity = below(0n) === Infinity;
  const [largest, previous] = hasInfinity ? [below(1n), below(2n)] : [below(0n), below(1n)];
  return { largest, hasInfinity, overflowsAt: largest + (largest - previous) / 2 };
}

function describeFloatRange(format: ElementFormat): string {
  const { largest, hasInfinity } = floatLimits(format);
  const limit = formatElement(format, largest);
  return `a number from -${limit} to ${limit}${hasInfinity ? ', inf' : ''} or nan`;
}

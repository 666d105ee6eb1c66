const DEFAULT_PRECISION = 6;
const FRACTION_BITS = 52;

/** A double as significand * 2^exponent. */
interface Binary {
  readonly significand: bigint;
  readonly exponent: number;
}

/**
 * A finite number that is not negative, as C's %f, %e, %g or %a gives it (the last without its 0x). JavaScript's own
 * methods round ties up where C rounds them to even, and give up on large numbers.
 */
export function formatMagnitude(value: number, style: string, precision: number | undefined, keepsPoint: boolean) {
  const binary = toBinary(value);
  if (style === 'a') return hexadecimal(binary, precision, keepsPoint);
  const places = precision ?? DEFAULT_PRECISION;
  if (style === 'f') return fixed(binary, places, keepsPoint);
  const significant = style === 'g' ? Math.max(places, 1) : places + 1;
  const { digits, power } = scientific(binary, significant, value);
  const trim = (text: string) =>
    style === 'g' && !keepsPoint && text.includes('.') ? text.replace(/\.?0*$/, '') : text;
  if (style === 'g' && power >= -4 && power < significant)
    return trim(fixed(binary, significant - 1 - power, keepsPoint));
  const exponent = `${power < 0 ? '-' : '+'}${String(Math.abs(power)).padStart(2, '0')}`;
  return `${trim(withPoint(digits, significant - 1, keepsPoint))}e${exponent}`;
}

function toBinary(value: number): Binary {
  const [bits = 0n] = new BigUint64Array(Float64Array.of(value).buffer);
  const field = Number(bits >> BigInt(FRACTION_BITS));
  const significand = BigInt.asUintN(FRACTION_BITS, bits) | (field > 0 ? 1n << BigInt(FRACTION_BITS) : 0n);
  return { significand, exponent: Math.max(field, 1) - 1023 - FRACTION_BITS };
}

/** The number times 10^places, to the nearest integer, ties to even. */
function scaled({ significand, exponent }: Binary, places: number): bigint {
  const factor = (twos: number, tens: number) => (10n ** BigInt(Math.max(tens, 0))) << BigInt(Math.max(twos, 0));
  const [numerator, denominator] = [significand * factor(exponent, places), factor(-exponent, -places)];
  const quotient = numerator / denominator;
  const excess = 2n * (numerator % denominator) - denominator;
  return excess > 0n || (excess === 0n && quotient % 2n === 1n) ? quotient + 1n : quotient;
}

function fixed(binary: Binary, places: number, keepsPoint: boolean): string {
  return withPoint(scaled(binary, places).toString(), places, keepsPoint);
}

function scientific(binary: Binary, significant: number, value: number): { digits: string; power: number } {
  // The logarithm may be one too high, and rounding may carry, so start low and go up until the digits fit.
  for (let power = value === 0 ? 0 : Math.floor(Math.log10(value)) - 1; ; power++) {
    const digits = scaled(binary, significant - 1 - power).toString();
    if (digits.length <= significant) return { digits, power };
  }
}

function hexadecimal({ significand, exponent }: Binary, precision: number | undefined, keepsPoint: boolean): string {
  const exactDigits = significand.toString(16).padStart(1 + FRACTION_BITS / 4, '0');
  const places = precision ?? exactDigits.slice(1).replace(/0+$/, '').length;
  const digits = scaled({ significand, exponent: 4 * places - FRACTION_BITS }, 0).toString(16);
  const power = significand === 0n ? 0 : exponent + FRACTION_BITS;
  return `${withPoint(digits, places, keepsPoint)}p${power < 0 ? '' : '+'}${power}`;
}

function withPoint(digits: string, places: number, keepsPoint: boolean): string {
  const padded = digits.padStart(places + 1, '0');
  const whole = padded.length - places;
  return `${padded.slice(0, whole)}${places > 0 || keepsPoint ? '.' : ''}${padded.slice(whole)}`;
}

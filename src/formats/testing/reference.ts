// A slow and plain model of the formats. It shares nothing with the product: it goes by a format's name, and it
// rounds by searching for the nearest value.

const SMALL_FLOATS = {
  VK_FORMAT_R16_SFLOAT: { mantissaBits: 10, bias: 15, largest: 0x7bff, nan: 0x7e00 },
  VK_FORMAT_R16_SFLOAT_FPENCODING_BFLOAT16_ARM: { mantissaBits: 7, bias: 127, largest: 0x7f7f, nan: 0x7fc0 },
  VK_FORMAT_R8_SFLOAT_FPENCODING_FLOAT8E4M3_ARM: { mantissaBits: 3, bias: 7, largest: 0x7e, nan: 0x7f },
  VK_FORMAT_R8_SFLOAT_FPENCODING_FLOAT8E5M2_ARM: { mantissaBits: 2, bias: 15, largest: 0x7b, nan: 0x7e },
};

const described = new Map();

export function describeFormat(format) {
  if (!described.has(format)) {
    const [, digits, type] = /^VK_FORMAT_R(\d+)_([A-Z]+)/.exec(format);
    const [width, signed] = [Number(digits), type.startsWith('S')];
    const max = 2n ** BigInt(signed ? width - 1 : width) - 1n;
    described.set(format, { width, size: width / 8, type, signed, max, min: signed ? -max - 1n : 0n });
  }
  return described.get(format);
}

const scratch = new DataView(new ArrayBuffer(8));

/** What a pattern without its sign would be worth if no pattern were infinity or NaN. */
function plainMagnitude({ mantissaBits, bias }, pattern) {
  const [exponent, fraction] = [pattern >> mantissaBits, (pattern % 2 ** mantissaBits) / 2 ** mantissaBits];
  return exponent === 0 ? fraction * 2 ** (1 - bias) : (1 + fraction) * 2 ** (exponent - bias);
}

export function referenceDecode(format, bits) {
  const { width, type, signed, max } = describeFormat(format);
  const float = SMALL_FLOATS[format];
  if (float) {
    const pattern = Number(bits & max);
    const sign = bits > max ? -1 : 1;
    if (pattern <= float.largest) return sign * plainMagnitude(float, pattern);
    return pattern === float.largest + 1 && pattern !== float.nan ? sign * Infinity : NaN;
  }
  if (type === 'SFLOAT') {
    scratch.setBigUint64(0, bits, true);
    return width === 32 ? scratch.getFloat32(0, true) : scratch.getFloat64(0, true);
  }
  const code = signed && bits > max ? bits - 2n ** BigInt(width) : bits;
  if (type === 'BOOL') return code ? 1 : 0;
  if (type.endsWith('NORM')) return Math.max(Number(code) / Number(max), -1);
  return width === 64 ? code : Number(code);
}

function encodeSmallFloat(float, signBit, value) {
  if (Number.isNaN(value)) return float.nan;
  const magnitude = Math.abs(value);
  const top = float.nan === float.largest + 1 ? float.largest : float.largest + 1;
  let [low, high] = [0, top];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (plainMagnitude(float, middle) <= magnitude) low = middle;
    else high = middle;
  }
  const tie = (plainMagnitude(float, low) + plainMagnitude(float, high)) / 2;
  const nearest = magnitude < tie || (magnitude === tie && low % 2 === 0) ? low : high;
  return nearest + (value < 0 || Object.is(value, -0) ? signBit : 0);
}

/** A finite value as a whole number over a power of two. */
export function toFraction(value) {
  if (typeof value === 'bigint') return { numerator: value, shift: 0n };
  let [scaled, shift] = [value, 0];
  for (; !Number.isInteger(scaled); shift += 8) scaled *= 256;
  return { numerator: BigInt(scaled), shift: BigInt(shift) };
}

function roundProduct(value, factor) {
  const { numerator, shift } = toFraction(value);
  const floor = (numerator * factor) >> shift;
  const excess = 2n * (numerator * factor - (floor << shift)) - (1n << shift);
  return excess > 0n || (excess === 0n && floor % 2n !== 0n) ? floor + 1n : floor;
}

export function referenceEncode(format, value) {
  const { width, type, min, max } = describeFormat(format);
  if (SMALL_FLOATS[format]) return BigInt(encodeSmallFloat(SMALL_FLOATS[format], Number(max) + 1, Number(value)));
  if (type === 'SFLOAT' && width === 32) {
    scratch.setFloat32(0, Number(value));
    return Number.isNaN(value) ? 0x7fc00000n : BigInt(scratch.getUint32(0));
  }
  if (type === 'SFLOAT') {
    scratch.setFloat64(0, Number(value));
    return Number.isNaN(value) ? 0x7ff8n << 48n : scratch.getBigUint64(0);
  }
  if (type === 'BOOL') return Number(value) === 0 ? 0n : 1n;
  if (Number.isNaN(value)) return 0n;
  const clamp = (low, high) => (value < low ? low : value > high ? high : value);
  const code = type.endsWith('NORM') ? roundProduct(clamp(min ? -1 : 0, 1), max) : roundProduct(clamp(min, max), 1n);
  return BigInt.asUintN(width, code);
}

/** Compares long lists quickly, telling 0 from -0, and describes the first few differences. */
export function differences(inputs, actual, expected) {
  const found = actual.length === inputs.length ? [] : [`${actual.length} results for ${inputs.length} inputs`];
  for (let index = 0; index < inputs.length && found.length < 5; index++) {
    const wanted = expected(inputs[index]);
    if (!Object.is(actual[index], wanted)) found.push(`${inputs[index]} gave ${actual[index]}, not ${wanted}`);
  }
  return found;
}

// Floats as exact fractions. A JavaScript number holds any value of any format, and settles NaNs, infinities and zeros.

/** A NaN of any sign and payload. */
export const ANY_NAN = 'NaN';

export function layoutOf({ bits, encoding }) {
  const mantissa = { bfloat16: 7, e4m3: 3, e5m2: 2, ieee: { 16: 10, 32: 23, 64: 52 }[bits] }[encoding];
  const sign = 1n << BigInt(bits - 1);
  const infinity = encoding === 'e4m3' ? undefined : sign - (1n << BigInt(mantissa));
  return { mantissa, sign, infinity, bias: 2 ** (bits - mantissa - 2) - 1, largest: infinity ? infinity - 1n : 0x7en };
}

const layouts = new Map();
const layout = (scalar) => layouts.get(scalar) ?? layouts.set(scalar, layoutOf(scalar)).get(scalar);

export function decode(scalar, bits) {
  if (bits === ANY_NAN) return NaN;
  const { mantissa, sign, infinity, bias, largest } = layout(scalar);
  const magnitude = bits & (sign - 1n);
  const field = Number(magnitude >> BigInt(mantissa));
  const significand = Number(BigInt.asUintN(mantissa, magnitude)) / 2 ** mantissa + (field ? 1 : 0);
  const finite = significand * 2 ** (Math.max(field, 1) - bias);
  return (bits & sign ? -1 : 1) * (magnitude === infinity ? Infinity : magnitude > largest ? NaN : finite);
}

export const isNegative = (x) => x < 0 || Object.is(x, -0);
const lengthOf = (n) => n.toString(2).length;
const view = new DataView(new ArrayBuffer(8));

/** A finite number as [numerator, denominator]. */
export function fraction(x) {
  view.setFloat64(0, Math.abs(x));
  const field = view.getUint16(0) >> 4;
  const whole = (BigInt.asUintN(52, view.getBigUint64(0)) | (field ? 1n << 52n : 0n)) * (x < 0 ? -1n : 1n);
  return x === 0 ? [0n, 1n] : timesPowerOfTwo([whole, 1n], Math.max(field, 1) - 1075);
}

export const timesPowerOfTwo = ([n, d], e) => (e >= 0 ? [n << BigInt(e), d] : [n, d << BigInt(-e)]);
export const sum = ([a, b], [c, d]) => [a * d + c * b, b * d];
export const product = ([a, b], [c, d]) => [a * c, b * d];
export const quotient = ([a, b], [c, d]) => (c < 0n ? [-a * d, -b * c] : [a * d, b * c]);

/** Of a positive fraction. */
export function floorLog2([n, d]) {
  const guess = lengthOf(n) - lengthOf(d);
  const [top, bottom] = timesPowerOfTwo([n, d], -guess);
  return top < bottom ? guess - 1 : guess;
}

/** The bits of a fraction, rounded once. */
export function round(scalar, [signed, d], { roundingMode = 'RTE', saturate = false } = {}, negative = signed < 0n) {
  const { mantissa, sign, infinity, bias, largest } = layout(scalar);
  const n = signed < 0n ? -signed : signed;
  const signBit = negative ? sign : 0n;
  if (n === 0n) return signBit;
  const exponent = Math.max(floorLog2([n, d]), 1 - bias);
  const [top, bottom] = timesPowerOfTwo([n, d], mantissa - exponent);
  const [units, rest] = [top / bottom, top % bottom];
  const isAway = roundingMode === (negative ? 'RTN' : 'RTP');
  const isUp = roundingMode === 'RTE' ? 2n * rest + (units & 1n) > bottom : isAway && rest > 0n;
  const code = (BigInt(exponent + bias - 1) << BigInt(mantissa)) + units + BigInt(isUp);
  if (code <= largest) return code | signBit;
  if (saturate || (roundingMode !== 'RTE' && !isAway)) return largest | signBit;
  return infinity ? infinity | signBit : ANY_NAN;
}

export function encode(scalar, x, options = {}) {
  if (Number.isNaN(x)) return ANY_NAN;
  if (Number.isFinite(x)) return round(scalar, fraction(x), options, isNegative(x));
  return round(scalar, [BigInt(Math.sign(x)) << 2000n, 1n], { saturate: options.saturate });
}

/** Stands for a number where only its sign and kind matter. */
const kindOf = (x) => (Number.isFinite(x) ? Math.sign(x) : x);

/** `onKinds` is the operation in JavaScript, which is used only for special operands and for the sign of a zero. */
function exactly(onKinds, onFractions) {
  return (scalar, ...values) => {
    const special = onKinds(...values.map(kindOf));
    if (!Number.isFinite(special) || !values.every(Number.isFinite)) return encode(scalar, special);
    const exact = onFractions(...values.map(fraction));
    return exact[0] === 0n ? encode(scalar, special) : round(scalar, exact);
  };
}

function squareRoot([n, d]) {
  const square = (n * d) << 128n;
  if (square === 0n) return [0n, 1n];
  let root = 1n << BigInt((lengthOf(square) + 1) >> 1);
  for (let next; (next = (root + square / root) >> 1n) < root;) root = next;
  // Half a unit more stands for whatever an inexact root has beyond its 64 or more bits.
  return [2n * root + BigInt(root * root !== square), d << 65n];
}

const add = exactly((a, b) => a + b, sum);
const nearestEven = (x) => (Math.abs(x % 1) === 0.5 ? 2 * Math.round(x / 2) : Math.round(x));
const onNumbers =
  (f) =>
  (scalar, ...values) =>
    encode(scalar, f(...values));
const ignoringNan = (f) => (a, b) => (Number.isNaN(a) ? b : Number.isNaN(b) ? a : f(a, b));
const [least, most] = [ignoringNan(Math.min), ignoringNan(Math.max)];
const fma = exactly(
  (a, b, c) => a * b + c,
  (a, b, c) => sum(product(a, b), c),
);

/** Each takes the result's format and numbers, and gives bits. */
export const FLOAT_OPERATIONS = {
  OpFAdd: add,
  OpFSub: (scalar, a, b) => add(scalar, a, -b),
  OpFMul: exactly((a, b) => a * b, product),
  OpFDiv: exactly((a, b) => a / b, quotient),
  OpFRem: onNumbers((a, b) => a % b),
  OpFMod(scalar, a, b) {
    const rest = a % b;
    if (rest === 0) return encode(scalar, b < 0 ? -0 : 0);
    return rest < 0 === b < 0 ? encode(scalar, rest) : add(scalar, rest, b);
  },
  OpFmaKHR: fma,
  OpFNegate: onNumbers((a) => -a),
  'GLSL.Fma': fma,
  'GLSL.Sqrt': exactly(Math.sqrt, squareRoot),
  'GLSL.FAbs': onNumbers(Math.abs),
  'GLSL.FSign': onNumbers((a) => Number(a > 0) - Number(a < 0)),
  'GLSL.Floor': onNumbers(Math.floor),
  'GLSL.Ceil': onNumbers(Math.ceil),
  'GLSL.Trunc': onNumbers(Math.trunc),
  'GLSL.Round': onNumbers(nearestEven),
  'GLSL.RoundEven': onNumbers(nearestEven),
  'GLSL.Fract': (scalar, a) => add(scalar, a, -Math.floor(a)),
  'GLSL.Step': onNumbers((edge, a) => (a < edge ? 0 : 1)),
  'GLSL.FMin': onNumbers(least),
  'GLSL.FMax': onNumbers(most),
  'GLSL.NMin': onNumbers(least),
  'GLSL.NMax': onNumbers(most),
  'GLSL.FClamp': (scalar, a, low, high) => (low > high ? undefined : encode(scalar, least(most(a, low), high))),
  'GLSL.NClamp': onNumbers((a, low, high) => least(most(a, low), high)),
};

// The instructions whose results are approximate, each with its value on arrays of numbers.

import { randomSource } from '../../../testing/random.ts';
import { inputOf, instruction } from './expressions.ts';
import { encode } from './float-reference.ts';
import { typeOf } from './types.ts';

const each =
  (f) =>
  (first, ...rest) =>
    first.map((x, i) => f(x, ...rest.map((arg) => arg[i])));
const dot = (a, b) => a.reduce((sum, x, i) => sum + x * b[i], 0);
const clamp = (x, low, high) => Math.min(Math.max(x, low), high);

const [ANY, POSITIVE, UNIT] = [
  [-2, 2],
  [0.25, 4],
  [-0.9, 0.9],
];
const ofMath = (range, ...names) => names.map((name) => [`GLSL.${name}`, each(Math[name.toLowerCase()]), range]);

/** Rows of a name, a function, and the range of each operand. */
const TRANSCENDENTAL = [
  ...ofMath(ANY, 'Sin', 'Cos', 'Atan', 'Sinh', 'Cosh', 'Tanh', 'Asinh', 'Exp'),
  ...ofMath(UNIT, 'Tan', 'Asin', 'Acos', 'Atanh'),
  ...ofMath(POSITIVE, 'Log', 'Log2'),
  ...ofMath([1.25, 8], 'Acosh'),
  ...ofMath([-200, 200], 'Tanh'),
  ['GLSL.Exp2', each((x) => 2 ** x), ANY],
  ['GLSL.Radians', each((x) => (x * Math.PI) / 180), [-200, 200]],
  ['GLSL.Degrees', each((x) => (x * 180) / Math.PI), ANY],
  ['GLSL.Atan2', each(Math.atan2), POSITIVE, ANY],
  ['GLSL.Pow', each(Math.pow), POSITIVE, ANY],
];

function refract(incident, normal, [eta]) {
  const cosine = dot(normal, incident);
  const k = 1 - eta * eta * (1 - cosine * cosine);
  return incident.map((x, i) => (k < 0 ? 0 : eta * x - (eta * cosine + Math.sqrt(k)) * normal[i]));
}

const smoothStep = (low, high, x) => [clamp((x - low) / (high - low), 0, 1)].map((t) => t * t * (3 - 2 * t))[0];

const ALGEBRAIC = [
  ['OpFDiv', each((a, b) => a / b), ANY, POSITIVE],
  ['OpFRem', each((a, b) => a % b), [-3.9, -3.1], [1.4, 1.5]],
  ['OpFMod', each((a, b) => a - b * Math.floor(a / b)), [-3.9, -3.1], [1.4, 1.5]],
  ['GLSL.Fract', each((x) => x - Math.floor(x)), ANY],
  ['GLSL.Fma', each((a, b, c) => a * b + c), ANY, ANY, ANY],
  ['GLSL.Sqrt', each(Math.sqrt), POSITIVE],
  ['GLSL.InverseSqrt', each((x) => 1 / Math.sqrt(x)), POSITIVE],
  ['GLSL.FMix', each((a, b, t) => a * (1 - t) + b * t), ANY, ANY, [0, 1]],
  ['GLSL.SmoothStep', each(smoothStep), [-1.5, -0.5], [0.5, 1.5], ANY],
  ['GLSL.Length', (a) => [Math.hypot(...a)], ANY],
  ['GLSL.Distance', (a, b) => [Math.hypot(...a.map((x, i) => x - b[i]))], ANY, ANY],
  ['GLSL.Normalize', (a) => a.map((x) => x / Math.hypot(...a)), ANY],
  ['GLSL.FaceForward', (n, i, reference) => n.map((x) => (dot(reference, i) < 0 ? x : -x)), ANY, ANY, ANY],
  ['GLSL.Reflect', (i, n) => i.map((x, at) => x - 2 * dot(n, i) * n[at]), UNIT, UNIT],
  ['GLSL.Refract', refract, UNIT, UNIT, [0.5, 1.5]],
];

const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
const OF_THREE = [
  ['GLSL.Cross', cross, ANY, ANY],
  ['OpDot', (a, b) => [dot(a, b)], UNIT, UNIT],
];

export function between(tag, [low, high], seed) {
  const fraction = (row, i) => Number(randomSource(row * 16 + seed * 4 + i).bits(53)) / 2 ** 53;
  return inputOf(tag, (row, i) => encode(typeOf(tag).scalar, low + (high - low) * fraction(row, i)));
}

/** Instructions that have `exact(...operands)`. */
export function approximateInstances(tag) {
  const [scalar] = tag.split('x');
  const table = [...ALGEBRAIC, ...(scalar === 'f64' ? [] : TRANSCENDENTAL), ...(tag.endsWith('x3') ? OF_THREE : [])];
  return table.map(([name, exact, ...ranges]) => {
    const operands = ranges.map((range, i) => between(name === 'GLSL.Refract' && i === 2 ? scalar : tag, range, i));
    return { ...instruction(name, /Length|Distance|Dot/.test(name) ? scalar : tag, operands), exact };
  });
}

export const NORMALIZED_PACKINGS = ['Snorm', 'Unorm'].flatMap((kind) =>
  [2, 4].map((count) => {
    const width = 32 / count;
    const signed = kind === 'Snorm';
    return { name: `${kind}${count}x${width}`, tag: `f32x${count}`, width, signed, scale: 2 ** (width - signed) - 1 };
  }),
);

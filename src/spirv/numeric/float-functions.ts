import type { Numeric } from '../types.ts';
import { floatOperation } from './float-arithmetic.ts';
import { choose, test } from './float-comparisons.ts';
import { smallFloat, widenToF32 } from './float-formats.ts';
import type { Body } from './helpers.ts';
import { filled, guardedPair } from './literals.ts';
import {
  bind,
  byOperand,
  callBuiltin,
  callLibrary,
  inHelper,
  type Instruction,
  type Lowering,
  type Operation,
  type Operations,
  perComponent,
  stepsOf,
} from './operation.ts';
import {
  builtin,
  componentOf,
  construct,
  F32,
  isF32,
  isWide,
  single,
  type Typed,
  withScalar,
} from './representation.ts';
import {
  allOf,
  AS_FIRST,
  AS_RESULT,
  constraint,
  FLOAT,
  repeated,
  RESULT_SCALAR,
  SCALAR,
  signature,
} from './signature.ts';

type Formula = (at: Instruction, ...args: Typed[]) => Body;

/** Works on a narrow float in f32, and rounds the result. */
function throughF32(lower: Lowering): Lowering {
  return (at, ...args) => {
    const type = withScalar(at.result, F32);
    const code = lower({ ...at, result: type }, ...args.map((arg) => widenToF32(at, arg)));
    return at.apply('OpFConvert', at.result, { type, code }).code;
  };
}

const AT_MOST_32_BITS = constraint('at most 32 bits wide', (type) => !isWide(type));

function transcendental(name: string, operands = 1, f32 = callBuiltin(name)): Operation {
  return {
    signature: signature(allOf(FLOAT, AT_MOST_32_BITS), ...repeated(operands, AS_RESULT)),
    lower: byOperand(isF32, f32, throughF32(f32)),
  };
}

/** WGSL's function for f32 and, through it, for narrow floats; the defining formula for doubles. */
function derived(name: string, formula: Formula, f32 = callBuiltin(name)): Lowering {
  const double = inHelper(name.toLowerCase(), formula);
  return byOperand(isF32, f32, byOperand(isWide, double, throughF32(f32)));
}

/** The same for functions that WGSL has for vectors only. */
function geometric(name: string, formula: Formula, vector = callBuiltin(name)): Lowering {
  const isVector = (type: Numeric): boolean => type.components > 1;
  return derived(name, formula, byOperand(isVector, vector, inHelper(name.toLowerCase(), formula)));
}

function ofResultType(operands: number, lower: Lowering): Operation {
  return floatOperation(operands, lower, lower);
}

function dot(at: Instruction, a: Typed, b: Typed): Typed {
  return at.apply(a.type.components === 1 ? 'OpFMul' : 'OpDot', single(a.type.scalar), a, b);
}

function scale(at: Instruction, value: Typed, factor: Typed): Typed {
  return stepsOf(at)(value.type.components === 1 ? 'OpFMul' : 'OpVectorTimesScalar', value, factor);
}

function lengthOf(at: Instruction, a: Typed): Typed {
  return a.type.components === 1 ? stepsOf(at)('GLSL.FAbs', a) : stepsOf(at)('GLSL.Sqrt', dot(at, a, a));
}

const inverseSqrt: Formula = (at, a) =>
  stepsOf(at)('OpFDiv', smallFloat(at, a.type, 1), stepsOf(at)('GLSL.Sqrt', a)).code;

const mix: Formula = (at, from, to, weight) => {
  const step = stepsOf(at);
  const rest = step('OpFSub', smallFloat(at, from.type, 1), weight);
  return step('OpFAdd', step('OpFMul', from, rest), step('OpFMul', to, weight)).code;
};

const smoothStep: Formula = (at, low, high, value) => {
  const step = stepsOf(at);
  const number = (whole: 0 | 1 | 2 | 3): Typed => smallFloat(at, value.type, whole);
  const ratio = step('OpFDiv', step('OpFSub', value, low), step('OpFSub', high, low));
  const [statement, t] = bind('t', step('GLSL.FClamp', ratio, number(0), number(1)));
  const slope = step('OpFSub', number(3), step('OpFMul', number(2), t));
  return [statement, step('OpFMul', step('OpFMul', t, t), slope).code];
};

const smoothStepF32: Lowering = (at, low, high, value) => {
  const isRising = (from: number, to: number): boolean => from < to;
  return builtin('smoothstep', guardedPair(at.helpers, low, high, isRising), high, value);
};

const distance: Formula = (at, a, b) => at.apply('GLSL.Length', at.result, stepsOf(at)('OpFSub', a, b)).code;

const normalize: Formula = (at, a) => {
  const [statement, size] = bind('size', lengthOf(at, a));
  const divide = perComponent('divide_by', (scalar, ...args) => scalar.apply('OpFDiv', scalar.result, ...args).code);
  return [statement, divide(at, a, size)];
};

const cross: Formula = (at, a, b) => {
  const product = (i: number, j: number): Typed => stepsOf(at)('OpFMul', componentOf(a, i % 3), componentOf(b, j % 3));
  const component = (i: number): Typed => stepsOf(at)('OpFSub', product(i + 1, i + 2), product(i + 2, i + 1));
  return construct(at.result, [0, 1, 2].map(component));
};

const faceForward: Formula = (at, normal, incident, reference) => {
  const facing = dot(at, reference, incident);
  const isFacing = test(at, 'OpFOrdLessThan', facing, smallFloat(at, facing.type, 0));
  return choose(at, isFacing, normal, stepsOf(at)('OpFNegate', normal)).code;
};

const reflect: Formula = (at, incident, normal) => {
  const step = stepsOf(at);
  const cosine = dot(at, normal, incident);
  return step('OpFSub', incident, scale(at, normal, step('OpFMul', smallFloat(at, cosine.type, 2), cosine))).code;
};

const refract: Formula = (at, incident, normal, ratio) => {
  const step = stepsOf(at);
  const scalar = single(incident.type.scalar);
  const one = smallFloat(at, scalar, 1);
  const [bindEta, eta] = bind('eta', at.apply('OpFConvert', scalar, ratio));
  const [bindCosine, cosine] = bind('cosine', dot(at, normal, incident));
  const sineSquared = step('OpFSub', one, step('OpFMul', cosine, cosine));
  const [bindK, k] = bind('k', step('OpFSub', one, step('OpFMul', step('OpFMul', eta, eta), sineSquared)));
  const bend = step('OpFAdd', step('OpFMul', eta, cosine), step('GLSL.Sqrt', k));
  const refracted = step('OpFSub', scale(at, incident, eta), scale(at, normal, bend));
  const isReflected = test(at, 'OpFOrdLessThan', k, smallFloat(at, scalar, 0));
  return [bindEta, bindCosine, bindK, choose(at, isReflected, filled(at.helpers, at.result, 0n), refracted).code];
};

const refractF32: Lowering = (at, incident, normal, ratio) =>
  builtin('refract', incident, normal, widenToF32(at, ratio));

const ONE_OPERAND = 'Radians Degrees Sin Cos Tan Asin Acos Atan Sinh Cosh Asinh Acosh Atanh Exp Log Exp2 Log2';
const THREE_COMPONENTS = constraint('a vector of three', (type) => type.components === 3);
const FLOAT_SCALAR = allOf(FLOAT, SCALAR);

export const FLOAT_FUNCTIONS: Operations = {
  ...Object.fromEntries(ONE_OPERAND.split(' ').map((name) => [`GLSL.${name}`, transcendental(name.toLowerCase())])),
  'GLSL.Tanh': transcendental('tanh', 1, perComponent('tanh', callLibrary('f32_tanh'))),
  'GLSL.Atan2': transcendental('atan2', 2),
  'GLSL.Pow': transcendental('pow', 2),
  'GLSL.InverseSqrt': ofResultType(1, derived('inverseSqrt', inverseSqrt)),
  'GLSL.FMix': ofResultType(3, derived('mix', mix)),
  'GLSL.SmoothStep': ofResultType(3, derived('smoothstep', smoothStep, smoothStepF32)),
  'GLSL.Length': {
    signature: signature(FLOAT_SCALAR, RESULT_SCALAR),
    lower: derived('length', (at, a) => lengthOf(at, a).code),
  },
  'GLSL.Distance': {
    signature: signature(FLOAT_SCALAR, RESULT_SCALAR, AS_FIRST),
    lower: derived('distance', distance),
  },
  'GLSL.Cross': {
    signature: signature(allOf(FLOAT, THREE_COMPONENTS), AS_RESULT, AS_RESULT),
    lower: derived('cross', cross),
  },
  'GLSL.Normalize': ofResultType(1, geometric('normalize', normalize)),
  'GLSL.FaceForward': ofResultType(3, geometric('faceForward', faceForward)),
  'GLSL.Reflect': ofResultType(2, geometric('reflect', reflect)),
  'GLSL.Refract': {
    signature: signature(FLOAT, AS_RESULT, AS_RESULT, FLOAT_SCALAR),
    lower: geometric('refract', refract, refractF32),
  },
};

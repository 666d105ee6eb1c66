import { formatName, fromReal, magnitudeBits, maskBits, signBit, toReal, widenToF32 } from './float-formats.ts';
import { negate } from './integers.ts';
import {
  bind,
  byOperand,
  callBuiltin,
  callLibrary,
  infix,
  inHelper,
  type Instruction,
  type Lowering,
  type Operation,
  type Operations,
  perComponent,
  stepsOf,
} from './operation.ts';
import { builtin, componentsOf, I64, isF16, isF32, single, type Typed } from './representation.ts';
import {
  allOf,
  AS_FIRST,
  AS_RESULT,
  FLOAT,
  INTEGER,
  repeated,
  RESULT_COMPONENTS,
  RESULT_SCALAR,
  SCALAR,
  signature,
  VECTOR,
} from './signature.ts';

/** An instruction whose operands all have the result's type. */
export function floatOperation(operands: number, f32: Lowering, emulated: Lowering): Operation {
  return { signature: signature(FLOAT, ...repeated(operands, AS_RESULT)), lower: byOperand(isF32, f32, emulated) };
}

/** Works exactly with a function on `Real`s, and rounds once. */
function exactly(name: string, real: string, extra: (at: Instruction) => string[] = () => []): Lowering {
  const body = (at: Instruction, ...args: Typed[]): string =>
    fromReal(at, builtin(real, ...args.map((arg) => toReal(at, arg)), ...extra(at)));
  return perComponent(name, inHelper(name, body));
}

/** Half has faster functions of its own, with the same results. */
function orHalf(name: string, otherwise: Lowering): Lowering {
  return byOperand(isF16, perComponent(name, callLibrary(`f16_${name}`)), otherwise);
}

const withFormat = (at: Instruction): string[] => [formatName(at.result)];

const pin = perComponent('pinned', callLibrary('f32_pinned'));

/** With NoContraction, keeps the GPU's compiler from fusing or reordering across the result. */
function pinnable(lower: Lowering): Lowering {
  return (at, ...args) => {
    const code = lower(at, ...args);
    return at.options.noContraction ? pin(at, { type: at.result, code }) : code;
  };
}

function rounding(name: string, mode: string): Operation {
  const half: Lowering = inHelper(name, (at, a) => builtin('f16_rounded', a, builtin(name, widenToF32(at, a))));
  const other = exactly(name, 'real_round', () => [mode]);
  return floatOperation(1, callBuiltin(name), byOperand(isF16, perComponent(name, half), other));
}

const moduloF32 = inHelper('modulo', (_, a, b) => `${a.code} - ${b.code} * floor(${a.code} / ${b.code})`);
const exactFma = orHalf('fma', exactly('fma', 'real_fma'));
const multiply = orHalf('multiply', exactly('multiply', 'real_multiply'));

const fract = inHelper('fract', (at, a) => stepsOf(at)('OpFSub', a, stepsOf(at)('GLSL.Floor', a)).code);

/** Rounds each product and each sum, from the first component to the last. */
const dotInOrder = inHelper('dot', (at, a, b) => {
  const step = stepsOf(at);
  const [statement, products] = bind('products', step('OpFMul', a, b));
  return [statement, componentsOf(products).reduce((sum, product) => step('OpFAdd', sum, product)).code];
});

const ldexp = inHelper('ldexp', (at, value, exponent) => {
  const scale = at.helpers.call('real_exponent', at.apply('OpSConvert', single(I64), exponent));
  return fromReal(at, builtin('real_scale', toReal(at, value), scale));
});

const frexpExponent = inHelper('frexp_exponent', (at, a) => {
  const exponent = { type: single(I64), code: builtin('real_frexp_exponent', toReal(at, a)) };
  return at.apply('OpSConvert', at.result, exponent).code;
});

export const FLOAT_ARITHMETIC: Operations = {
  OpFAdd: floatOperation(2, pinnable(infix('+')), orHalf('add', exactly('add', 'real_add'))),
  OpFSub: floatOperation(2, pinnable(infix('-')), orHalf('subtract', exactly('subtract', 'real_subtract'))),
  OpFMul: floatOperation(2, pinnable(infix('*')), multiply),
  OpFDiv: floatOperation(2, pinnable(infix('/')), orHalf('divide', exactly('divide', 'real_divide', withFormat))),
  OpFRem: floatOperation(2, infix('%'), exactly('remainder', 'real_remainder')),
  OpFMod: floatOperation(2, moduloF32, exactly('modulo', 'real_modulo')),
  OpFmaKHR: floatOperation(3, exactly('fma', 'real_fma'), exactFma),
  'GLSL.Fma': floatOperation(3, pinnable(callBuiltin('fma')), exactFma),
  'GLSL.Sqrt': floatOperation(1, callBuiltin('sqrt'), exactly('sqrt', 'real_sqrt', withFormat)),
  OpFNegate: floatOperation(1, negate, (at, a) => maskBits(at, 'OpBitwiseXor', a, signBit(a.type)).code),
  'GLSL.FAbs': floatOperation(1, callBuiltin('abs'), (at, a) => magnitudeBits(at, a).code),

  'GLSL.Floor': rounding('floor', 'ROUND_RTN'),
  'GLSL.Ceil': rounding('ceil', 'ROUND_RTP'),
  'GLSL.Trunc': rounding('trunc', 'ROUND_RTZ'),
  'GLSL.RoundEven': rounding('round', 'ROUND_RTE'),
  'GLSL.Round': rounding('round', 'ROUND_RTE'),
  'GLSL.Fract': floatOperation(1, callBuiltin('fract'), fract),
  'GLSL.ModfStruct': {
    signature: signature([FLOAT, AS_RESULT], AS_RESULT),
    lower: byOperand(isF32, (_, a) => `${builtin('modf', a)}.fract`, exactly('fraction', 'real_fraction')),
    lowerSecond: (at, a) => stepsOf(at)('GLSL.Trunc', a).code,
  },
  // WGSL's own two leave denormals open.
  'GLSL.FrexpStruct': {
    signature: signature([FLOAT, allOf(INTEGER, RESULT_COMPONENTS)], AS_RESULT),
    lower: exactly('frexp_fraction', 'real_frexp_fraction'),
    lowerSecond: perComponent('frexp_exponent', frexpExponent),
  },
  'GLSL.Ldexp': {
    signature: signature(FLOAT, AS_RESULT, allOf(INTEGER, RESULT_COMPONENTS)),
    lower: perComponent('ldexp', ldexp),
  },

  OpVectorTimesScalar: {
    signature: signature(allOf(FLOAT, VECTOR), AS_RESULT, allOf(SCALAR, RESULT_SCALAR)),
    lower: byOperand(isF32, pinnable(infix('*')), perComponent('scale', multiply)),
  },
  OpDot: {
    signature: signature(allOf(FLOAT, SCALAR), allOf(VECTOR, RESULT_SCALAR), AS_FIRST),
    lower: (at, a, b) => (isF32(a.type) && !at.options.noContraction ? builtin('dot', a, b) : dotInOrder(at, a, b)),
  },
};

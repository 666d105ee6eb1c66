import { floatOperation } from './float-arithmetic.ts';
import { firstNanBits, infinityBits, magnitudeBits, signBit, smallFloat } from './float-formats.ts';
import { clamp } from './integers.ts';
import { filled } from './literals.ts';
import {
  byOperand,
  callBuiltin,
  infix,
  inHelper,
  type Instruction,
  type Lowering,
  type Operation,
  type Operations,
  perComponent,
  stepsOf,
} from './operation.ts';
import { BOOL, hex, I32, I64, isF32, isWide, single, type Typed, withScalar } from './representation.ts';
import { allOf, AS_FIRST, BOOLEAN, FLOAT, RESULT_COMPONENTS, signature } from './signature.ts';

const OPERAND = allOf(FLOAT, RESULT_COMPONENTS);

/** Applies an instruction that gives a Boolean for each component. */
export function test(at: Instruction, name: string, first: Typed, ...rest: Typed[]): Typed {
  return at.apply(name, withScalar(first.type, BOOL), first, ...rest);
}

export function choose(at: Instruction, condition: Typed, chosen: Typed, otherwise: Typed): Typed {
  return at.apply('OpSelect', chosen.type, condition, chosen, otherwise);
}

/** Looks at the bits, because a GPU may assume that there are no NaNs or infinities. */
function classification(name: string, comparison: string, patternOf: (value: Typed) => bigint): Operation {
  const lower = inHelper(name, (at, a) => {
    const magnitude = magnitudeBits(at, a);
    return test(at, comparison, magnitude, filled(at.helpers, magnitude.type, patternOf(a))).code;
  });
  return { signature: signature(BOOLEAN, OPERAND), lower };
}

/** A signed integer that orders as an emulated scalar does. Both zeros have one `key`; -0 has the lower `rank`. */
function ordinal(at: Instruction, kind: 'key' | 'rank', value: Typed): Typed {
  if (isWide(value.type)) return { type: single(I64), code: at.helpers.call(`f64_${kind}`, value) };
  return { type: single(I32), code: at.helpers.call(`narrow_${kind}`, value, hex(signBit(value.type))) };
}

const unordered = inHelper(
  'unordered',
  (at, a, b) => `${test(at, 'OpIsNan', a).code} | ${test(at, 'OpIsNan', b).code}`,
);

function comparisons(relation: string, name: string, operator: string, integer: string): Operations {
  const compareKeys = (at: Instruction, a: Typed, b: Typed): string =>
    test(at, integer, ordinal(at, 'key', a), ordinal(at, 'key', b)).code;
  const variant = (suffix: string, combine: string, compare: Lowering): Lowering =>
    inHelper(name + suffix, (at, a, b) => `${compare(at, a, b)} ${combine}${unordered(at, a, b)}`);
  const emulated = (suffix: string, combine: string): Lowering =>
    perComponent(name + suffix, variant(suffix, combine, compareKeys));
  const operation = (f32: Lowering, other: Lowering): Operation => ({
    signature: signature(BOOLEAN, OPERAND, AS_FIRST),
    lower: byOperand(isF32, f32, other),
    total: true,
  });
  // GPUs disagree on whether a NaN is != anything.
  const ordered = operator === '!=' ? variant('', '& !', infix(operator)) : infix(operator);
  return {
    [`OpFOrd${relation}`]: operation(ordered, emulated('', '& !')),
    [`OpFUnord${relation}`]: operation(variant('_or_nan', '| ', infix(operator)), emulated('_or_nan', '| ')),
  };
}

/** Gives the other operand when one is NaN. */
function ignoringNan(name: string, extreme: (at: Instruction, a: Typed, b: Typed) => Typed): Lowering {
  return inHelper(name, (at, a, b) => {
    const ofNumbers = choose(at, test(at, 'OpIsNan', b), a, extreme(at, a, b));
    return choose(at, test(at, 'OpIsNan', a), b, ofNumbers).code;
  });
}

function extremes(suffix: 'Min' | 'Max', prefers: string): Operations {
  const name = suffix.toLowerCase();
  const byRank = (at: Instruction, a: Typed, b: Typed): Typed =>
    choose(at, test(at, prefers, ordinal(at, 'rank', a), ordinal(at, 'rank', b)), a, b);
  const emulated = perComponent(name, ignoringNan(name, byRank));
  const f32 = ignoringNan(`${name}_ignoring_nan`, (at, a, b) => stepsOf(at)(`GLSL.F${suffix}`, a, b));
  return {
    [`GLSL.F${suffix}`]: floatOperation(2, callBuiltin(name), emulated),
    [`GLSL.N${suffix}`]: floatOperation(2, f32, emulated),
  };
}

const clampIgnoringNan: Lowering = (at, value, low, high) =>
  stepsOf(at)('GLSL.NMin', stepsOf(at)('GLSL.NMax', value, low), high).code;

const step: Lowering = (at, edge, value) => {
  const isBelow = test(at, 'OpFOrdLessThan', value, edge);
  return choose(at, isBelow, smallFloat(at, at.result, 0), smallFloat(at, at.result, 1)).code;
};

const sign = inHelper('sign', (at, a) => {
  const [zero, one] = [smallFloat(at, a.type, 0), smallFloat(at, a.type, 1)];
  const ifNotPositive = choose(at, test(at, 'OpFOrdLessThan', a, zero), stepsOf(at)('OpFNegate', one), zero);
  return choose(at, test(at, 'OpFOrdGreaterThan', a, zero), one, ifNotPositive).code;
});

export const FLOAT_COMPARISONS: Operations = {
  OpIsNan: classification('is_nan', 'OpUGreaterThanEqual', ({ type }) => firstNanBits(type)),
  // No magnitude has the sign bit, so a format without infinity always gives false.
  OpIsInf: classification('is_infinite', 'OpIEqual', ({ type }) => infinityBits(type) ?? signBit(type)),
  ...comparisons('Equal', 'equal', '==', 'OpIEqual'),
  ...comparisons('NotEqual', 'not_equal', '!=', 'OpINotEqual'),
  ...comparisons('LessThan', 'less', '<', 'OpSLessThan'),
  ...comparisons('LessThanEqual', 'less_equal', '<=', 'OpSLessThanEqual'),
  ...comparisons('GreaterThan', 'greater', '>', 'OpSGreaterThan'),
  ...comparisons('GreaterThanEqual', 'greater_equal', '>=', 'OpSGreaterThanEqual'),
  ...extremes('Min', 'OpSLessThan'),
  ...extremes('Max', 'OpSGreaterThan'),
  'GLSL.FClamp': floatOperation(3, clamp, clampIgnoringNan),
  'GLSL.NClamp': floatOperation(3, clampIgnoringNan, clampIgnoringNan),
  'GLSL.Step': floatOperation(2, callBuiltin('step'), step),
  'GLSL.FSign': floatOperation(1, callBuiltin('sign'), sign),
};

import { heldAs, reinterpret, wrap } from './bits.ts';
import { guarded, guardedPair } from './literals.ts';
import {
  bind,
  byOperand,
  callBuiltin,
  callLibrary,
  infix,
  inHelper,
  type Lowering,
  type Operation,
  type Operations,
  perComponent,
} from './operation.ts';
import { builtin, isSigned, isWide, type Typed, typeName, withSign } from './representation.ts';
import {
  allOf,
  BOOLEAN,
  FIRST_WIDTH,
  INTEGER,
  repeated,
  RESULT_COMPONENTS,
  RESULT_WIDTH,
  signature,
} from './signature.ts';

export const LIKE_RESULT = allOf(INTEGER, RESULT_COMPONENTS, RESULT_WIDTH);

/** Uses a function of the WGSL files for 64 bits, and `native` for the rest. */
export function orWide(wide: string, native: Lowering): Lowering {
  return byOperand(isWide, perComponent(wide.replace(/^[^_]+_/, ''), callLibrary(wide)), native);
}

/** For operations whose low bits depend only on the operands' low bits, and so not on signedness. */
function modular(lower: Lowering, mayOverflow: boolean): Lowering {
  return (at, ...args) => {
    const value = { type: at.result, code: lower(at, ...args.map((arg) => heldAs(at.result, arg))) };
    const isInRange = !mayOverflow && args.every((arg) => isSigned(arg.type) === isSigned(at.result));
    return isInRange ? value.code : wrap(at.helpers, value).code;
  };
}

/** For operations that read their operands as signed, or as unsigned, whatever their types say. */
export function withSignedness(signed: boolean, lower: Lowering, mayOverflow = false): Lowering {
  return (at, ...args) => {
    const type = withSign(at.result, signed);
    const code = lower({ ...at, result: type }, ...args.map((arg) => reinterpret(at.helpers, arg, signed)));
    const value = heldAs(at.result, { type, code });
    return mayOverflow || isSigned(at.result) !== signed ? wrap(at.helpers, value).code : value.code;
  };
}

function arithmetic(operands: number, wide: string, native: Lowering): Operation {
  return { signature: signature(INTEGER, ...repeated(operands, LIKE_RESULT)), lower: orWide(wide, native) };
}

function bitwise(name: string, operands: number, lower: Lowering, mayOverflow = false): Operation {
  return {
    signature: signature(INTEGER, ...repeated(operands, LIKE_RESULT)),
    lower: byOperand(isWide, perComponent(name, lower), modular(lower, mayOverflow)),
    total: true,
  };
}

function comparison(operator: string, signed: boolean | 'either', wide: string): Operation {
  const operand = allOf(INTEGER, RESULT_COMPONENTS, FIRST_WIDTH);
  const native: Lowering = (at, a, b) => {
    const read = (arg: Typed): Typed => reinterpret(at.helpers, arg, signed === 'either' ? isSigned(a.type) : signed);
    return infix(operator)(at, read(a), read(b));
  };
  return { signature: signature(BOOLEAN, operand, operand), lower: orWide(wide, native), total: true };
}

function dividing(operator: string): Lowering {
  return (at, a, b) =>
    infix(operator)(
      at,
      a,
      guarded(at.helpers, b, (divisor) => divisor !== 0),
    );
}

const modulo = inHelper('modulo', ({ result }, a, b) => {
  const zero = `${typeName(result)}()`;
  const [statement, rest] = bind('rest', { type: result, code: `${a.code} % ${b.code}` });
  const hasWrongSign = `(${rest.code} != ${zero}) & ((${rest.code} ^ ${b.code}) < ${zero})`;
  return [statement, builtin('select', rest, `${rest.code} + ${b.code}`, hasWrongSign)];
});

export const clamp: Lowering = (at, value, low, high) =>
  builtin(
    'clamp',
    value,
    guardedPair(at.helpers, low, high, (from, to) => from <= to),
    high,
  );

export const negate: Lowering = (_, { code }) => (code.startsWith('-') ? `(-(${code}))` : `(-${code})`);

export const INTEGER_OPERATIONS: Operations = {
  OpIAdd: arithmetic(2, 'wide_add', modular(infix('+'), true)),
  OpISub: arithmetic(2, 'wide_subtract', modular(infix('-'), true)),
  OpIMul: arithmetic(2, 'wide_multiply', modular(infix('*'), true)),
  OpSNegate: arithmetic(1, 'i64_negate', withSignedness(true, negate, true)),
  OpUDiv: arithmetic(2, 'u64_divide', withSignedness(false, dividing('/'))),
  OpSDiv: arithmetic(2, 'i64_divide', withSignedness(true, dividing('/'), true)),
  OpUMod: arithmetic(2, 'u64_remainder', withSignedness(false, dividing('%'))),
  OpSRem: arithmetic(2, 'i64_remainder', withSignedness(true, dividing('%'))),
  OpSMod: arithmetic(2, 'i64_modulo', withSignedness(true, modulo)),
  'GLSL.SAbs': arithmetic(1, 'i64_abs', withSignedness(true, callBuiltin('abs'), true)),
  'GLSL.SSign': arithmetic(1, 'i64_sign', withSignedness(true, callBuiltin('sign'))),
  'GLSL.UMin': arithmetic(2, 'wide_min', withSignedness(false, callBuiltin('min'))),
  'GLSL.UMax': arithmetic(2, 'wide_max', withSignedness(false, callBuiltin('max'))),
  'GLSL.SMin': arithmetic(2, 'i64_min', withSignedness(true, callBuiltin('min'))),
  'GLSL.SMax': arithmetic(2, 'i64_max', withSignedness(true, callBuiltin('max'))),
  'GLSL.UClamp': arithmetic(3, 'u64_clamp', withSignedness(false, clamp)),
  'GLSL.SClamp': arithmetic(3, 'i64_clamp', withSignedness(true, clamp)),

  OpBitwiseAnd: bitwise('and', 2, infix('&')),
  OpBitwiseOr: bitwise('or', 2, infix('|')),
  OpBitwiseXor: bitwise('xor', 2, infix('^')),
  OpNot: bitwise('not', 1, (_, a) => `(~${a.code})`, true),

  OpIEqual: comparison('==', 'either', 'wide_equal'),
  OpINotEqual: comparison('!=', 'either', 'wide_not_equal'),
  OpULessThan: comparison('<', false, 'wide_less'),
  OpULessThanEqual: comparison('<=', false, 'u64_less_equal'),
  OpUGreaterThan: comparison('>', false, 'u64_greater'),
  OpUGreaterThanEqual: comparison('>=', false, 'u64_greater_equal'),
  OpSLessThan: comparison('<', true, 'i64_less'),
  OpSLessThanEqual: comparison('<=', true, 'i64_less_equal'),
  OpSGreaterThan: comparison('>', true, 'i64_greater'),
  OpSGreaterThanEqual: comparison('>=', true, 'i64_greater_equal'),
};

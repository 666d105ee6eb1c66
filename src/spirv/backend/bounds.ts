/** What is certain about a 32-bit integer, read as unsigned. */
export interface Bounds {
  readonly least: number;
  readonly most: number;
  /** A power of two; 2^32 for zero. */
  readonly multipleOf: number;
}

const RANGE = 2 ** 32;
const SIGN = 2 ** 31;

export const UNKNOWN: Bounds = { least: 0, most: RANGE - 1, multipleOf: 1 };

export function exactly(value: number): Bounds {
  return { least: value, most: value, multipleOf: (value & -value) >>> 0 || RANGE };
}

/** Ends that may have wrapped say nothing, but wrapping keeps the low bits. */
export function between(least: number, most: number, multiple = 1): Bounds {
  const multipleOf = Math.min(multiple, RANGE);
  const [low, high] = least < 0 || most >= RANGE ? [0, RANGE - 1] : [least, most];
  const bounds = { least: Math.ceil(low / multipleOf) * multipleOf, most: high - (high % multipleOf), multipleOf };
  // Nothing fits only in code that never runs, where any answer will do.
  return bounds.least < bounds.most ? bounds : exactly(Math.max(bounds.most, 0));
}

export function either(a: Bounds, b: Bounds): Bounds {
  return between(Math.min(a.least, b.least), Math.max(a.most, b.most), Math.min(a.multipleOf, b.multipleOf));
}

export function both(a: Bounds, b: Bounds): Bounds {
  return between(Math.max(a.least, b.least), Math.min(a.most, b.most), Math.max(a.multipleOf, b.multipleOf));
}

/** Covers both, in steps so large that a loop settles in a few rounds. Returns `before` itself if that is enough. */
export function widen(before: Bounds, after: Bounds): Bounds {
  const { least, most, multipleOf } = either(before, after);
  if (least === before.least && most === before.most && multipleOf === before.multipleOf) return before;
  // Stopping below the sign bit lets a signed counter stay positive.
  const ceiling = most === before.most ? most : most < SIGN ? SIGN - 1 : RANGE - 1;
  return between(least < before.least ? 0 : least, ceiling, multipleOf);
}

type Rule = (a: Bounds, b: Bounds) => Bounds;

const common = (a: Bounds, b: Bounds) => Math.min(a.multipleOf, b.multipleOf);
const multiply: Rule = (a, b) => between(a.least * b.least, a.most * b.most, a.multipleOf * b.multipleOf);
const divide: Rule = (a, b) =>
  b.least > 0 ? between(Math.floor(a.least / b.most), Math.floor(a.most / b.least)) : UNKNOWN;
const remainder: Rule = (a, b) => (b.least > 0 ? between(0, Math.min(a.most, b.most - 1), common(a, b)) : UNKNOWN);
const smaller: Rule = (a, b) => between(Math.min(a.least, b.least), Math.min(a.most, b.most), common(a, b));
const larger: Rule = (a, b) => between(Math.max(a.least, b.least), Math.max(a.most, b.most), common(a, b));

function shift(scale: Rule): Rule {
  return (a, b) => (b.most < 32 ? scale(a, between(2 ** b.least, 2 ** b.most, 2 ** b.least)) : UNKNOWN);
}

/** A signed operation is the unsigned one where nothing is negative. */
function signed(rule: Rule): Rule {
  return (a, b) => (a.most < SIGN && b.most < SIGN ? rule(a, b) : UNKNOWN);
}

/** A Boolean is false if it is zero. */
export function truthOf({ least, most }: Bounds): boolean | undefined {
  return most === 0 || least > 0 ? least > 0 : undefined;
}

const less: Rule = (a, b) => between(Number(a.most < b.least), Number(a.least < b.most));
const not = ({ least, most }: Bounds) => between(Number(most === 0), Number(least === 0));
const greater: Rule = (a, b) => less(b, a);
const atMost: Rule = (a, b) => not(greater(a, b));
const atLeast: Rule = (a, b) => not(less(a, b));

/** By the name of an instruction on Booleans or 32-bit integers. Those on one operand ignore the second. */
export const BOUNDS_RULES: Readonly<Record<string, Rule>> = {
  OpIAdd: (a, b) => between(a.least + b.least, a.most + b.most, common(a, b)),
  OpISub: (a, b) => between(a.least - b.most, a.most - b.least, common(a, b)),
  OpIMul: multiply,
  OpUDiv: divide,
  OpSDiv: signed(divide),
  OpUMod: remainder,
  OpSMod: signed(remainder),
  OpSRem: signed(remainder),
  OpShiftLeftLogical: shift(multiply),
  OpShiftRightLogical: shift(divide),
  OpShiftRightArithmetic: signed(shift(divide)),
  OpBitwiseAnd: (a, b) => between(0, Math.min(a.most, b.most), Math.max(a.multipleOf, b.multipleOf)),
  OpULessThan: less,
  OpSLessThan: signed(less),
  OpUGreaterThan: greater,
  OpSGreaterThan: signed(greater),
  OpULessThanEqual: atMost,
  OpSLessThanEqual: signed(atMost),
  OpUGreaterThanEqual: atLeast,
  OpSGreaterThanEqual: signed(atLeast),
  OpLogicalNot: not,
  OpLogicalAnd: smaller,
  OpLogicalOr: larger,
  'GLSL.UMin': smaller,
  'GLSL.SMin': signed(smaller),
  'GLSL.UMax': larger,
  'GLSL.SMax': signed(larger),
};

/** By the name of an instruction that joins the components of one vector. */
export const JOINING_RULES: Readonly<Record<string, Rule>> = { OpAll: smaller, OpAny: larger };

/** Narrows `a` and `b`, given that a + gap <= b. */
export function ordered(a: Bounds, b: Bounds, gap: 0 | 1, isSigned: boolean): [Bounds, Bounds] {
  const lower = both(a, between(0, b.most - gap));
  const upper = both(b, between(a.least + gap, isSigned ? SIGN - 1 : RANGE - 1));
  if (!isSigned) return [lower, upper];
  // A negative number is less than others whose bits are smaller.
  return a.most < SIGN ? [both(a, between(0, Math.min(b.most, SIGN - 1) - gap)), upper] : [a, b];
}

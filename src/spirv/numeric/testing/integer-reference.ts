// Each takes the width and unsigned bit patterns, and gives an integer, or nothing where SPIR-V leaves it open.

const asSigned =
  (f) =>
  (width, ...args) =>
    f(width, ...args.map((arg) => BigInt.asIntN(width, arg)));
const plain =
  (f) =>
  (_, ...args) =>
    f(...args);
const least = (a, b) => (a < b ? a : b);
const most = (a, b) => (a > b ? a : b);
export const clamp = (a, low, high) => (low > high ? undefined : least(most(a, low), high));
const highestBit = (a) => (a === 0n ? -1n : BigInt(a.toString(2).length - 1));

const dividing = (f) => (width, a, b) =>
  b === 0n || (b === -1n && a === -(1n << BigInt(width - 1))) ? undefined : f(a, b);
const shifting = (f) => (width, a, distance) => (distance < width ? f(a, distance, width) : undefined);
const extracting = (extend) => (width, a, offset, count) =>
  offset + count > width ? undefined : extend(Number(count), a >> offset);

const RELATIONS = {
  LessThan: (a, b) => a < b,
  LessThanEqual: (a, b) => a <= b,
  GreaterThan: (a, b) => a > b,
  GreaterThanEqual: (a, b) => a >= b,
};
export const ALL_RELATIONS = { ...RELATIONS, Equal: (a, b) => a === b, NotEqual: (a, b) => a !== b };

export const INTEGER_COMPARISONS = {
  OpIEqual: plain(ALL_RELATIONS.Equal),
  OpINotEqual: plain(ALL_RELATIONS.NotEqual),
  ...Object.fromEntries(Object.entries(RELATIONS).map(([name, f]) => [`OpU${name}`, plain(f)])),
  ...Object.fromEntries(Object.entries(RELATIONS).map(([name, f]) => [`OpS${name}`, asSigned(plain(f))])),
};

export const INTEGER_ARITHMETIC = {
  OpIAdd: plain((a, b) => a + b),
  OpISub: plain((a, b) => a - b),
  OpIMul: plain((a, b) => a * b),
  OpSNegate: plain((a) => -a),
  OpUDiv: dividing((a, b) => a / b),
  OpUMod: dividing((a, b) => a % b),
  OpSDiv: asSigned(dividing((a, b) => a / b)),
  OpSRem: asSigned(dividing((a, b) => a % b)),
  OpSMod: asSigned(dividing((a, b) => ((a % b) + b) % b)),
  OpBitwiseAnd: plain((a, b) => a & b),
  OpBitwiseOr: plain((a, b) => a | b),
  OpBitwiseXor: plain((a, b) => a ^ b),
  OpNot: plain((a) => ~a),
  OpBitReverse: (width, a) => BigInt(`0b${[...a.toString(2).padStart(width, '0')].reverse().join('')}`),
  'GLSL.SAbs': asSigned(plain((a) => most(a, -a))),
  'GLSL.SSign': asSigned(plain((a) => clamp(a, -1n, 1n))),
  'GLSL.UMin': plain(least),
  'GLSL.UMax': plain(most),
  'GLSL.UClamp': plain(clamp),
  'GLSL.SMin': asSigned(plain(least)),
  'GLSL.SMax': asSigned(plain(most)),
  'GLSL.SClamp': asSigned(plain(clamp)),
};

export const SHIFTS = {
  OpShiftLeftLogical: shifting((a, distance) => a << distance),
  OpShiftRightLogical: shifting((a, distance) => a >> distance),
  OpShiftRightArithmetic: shifting((a, distance, width) => BigInt.asIntN(width, a) >> distance),
};

export const BIT_COUNTS = {
  OpBitCount: plain((a) => BigInt(a.toString(2).replaceAll('0', '').length)),
  'GLSL.FindILsb': plain((a) => highestBit(a & -a)),
  'GLSL.FindUMsb': plain(highestBit),
  'GLSL.FindSMsb': asSigned(plain((a) => highestBit(a < 0n ? ~a : a))),
};

/** Each gives a number of twice the width, whose halves are the struct's members. */
export const EXTENDED = {
  OpIAddCarry: INTEGER_ARITHMETIC.OpIAdd,
  OpISubBorrow: (width, a, b) => BigInt.asUintN(width + 1, a - b),
  OpUMulExtended: INTEGER_ARITHMETIC.OpIMul,
  OpSMulExtended: asSigned(INTEGER_ARITHMETIC.OpIMul),
};

export const INTEGER_OPERATIONS = {
  ...INTEGER_ARITHMETIC,
  ...INTEGER_COMPARISONS,
  ...SHIFTS,
  ...BIT_COUNTS,
  OpUConvert: plain((a) => a),
  OpSConvert: asSigned(plain((a) => a)),
  OpBitFieldUExtract: extracting(BigInt.asUintN),
  OpBitFieldSExtract: extracting(BigInt.asIntN),
  OpBitFieldInsert(width, base, field, offset, count) {
    if (offset + count > width) return undefined;
    const place = (value) => BigInt.asUintN(Number(count), value) << offset;
    return base - place(base >> offset) + place(field);
  },
  OpLogicalAnd: plain((a, b) => a & b),
  OpLogicalOr: plain((a, b) => a | b),
  OpLogicalEqual: plain(ALL_RELATIONS.Equal),
  OpLogicalNotEqual: plain(ALL_RELATIONS.NotEqual),
  OpLogicalNot: plain((a) => a === 0n),
};

import { heldAs, reinterpret, wrap } from './bits.ts';
import { LIKE_RESULT, orWide } from './integers.ts';
import { guarded, guardedPair, literalValues } from './literals.ts';
import { type Instruction, type Lowering, type Operation, type Operations, perComponent } from './operation.ts';
import {
  builtin,
  isSigned,
  isWide,
  single,
  splat,
  type Typed,
  U32,
  widthOf,
  withScalar,
  withSign,
} from './representation.ts';
import { allOf, INTEGER, RESULT_COMPONENTS, SCALAR, signature } from './signature.ts';

const POSITION = allOf(INTEGER, SCALAR);
const ANY_WIDTH = allOf(INTEGER, RESULT_COMPONENTS);

/** A distance, offset or count of any integer type, as u32. */
function unsigned32(at: Instruction, value: Typed): Typed {
  return at.apply('OpUConvert', withScalar(value.type, U32), value);
}

/** Gives the result from a value that is in range for its own type. */
function asResult(at: Instruction, value: Typed): string {
  return reinterpret(at.helpers, value, isSigned(at.result)).code;
}

function shift(wide: string, native: Lowering): Operation {
  return {
    signature: signature(INTEGER, LIKE_RESULT, ANY_WIDTH),
    lower(at, base, operand) {
      const distance = unsigned32(at, operand);
      const isAllowed = (bits: number): boolean => bits < 32;
      return orWide(wide, native)(at, base, isWide(base.type) ? distance : guarded(at.helpers, distance, isAllowed));
    },
  };
}

const shiftLeft: Lowering = (at, base, distance) =>
  wrap(at.helpers, { type: at.result, code: `(${heldAs(at.result, base).code} << ${distance.code})` }).code;

function shiftRight(signed: boolean): Lowering {
  return (at, base, distance) => {
    const { type, code } = reinterpret(at.helpers, base, signed);
    return asResult(at, { type, code: `(${code} >> ${distance.code})` });
  };
}

function fieldOf(at: Instruction, offset: Typed, count: Typed): [Typed, Typed] {
  const [from, length] = [unsigned32(at, offset), unsigned32(at, count)];
  const fits = (a: number, b = 0): boolean => a + b <= 32;
  if (isWide(at.result)) return [from, length];
  return [
    guardedPair(at.helpers, from, length, fits),
    literalValues(length) ? guarded(at.helpers, length, fits) : length,
  ];
}

function extract(signed: boolean): Operation {
  const native: Lowering = (at, base, offset, count) => {
    const source = reinterpret(at.helpers, base, signed);
    return asResult(at, { type: source.type, code: builtin('extractBits', source, offset, count) });
  };
  const lower = orWide(signed ? 'i64_extract_bits' : 'u64_extract_bits', native);
  return {
    signature: signature(INTEGER, LIKE_RESULT, POSITION, POSITION),
    lower: (at, base, offset, count) => lower(at, base, ...fieldOf(at, offset, count)),
  };
}

const insert = orWide('wide_insert_bits', ({ helpers, result }, base, field, offset, count) => {
  const code = builtin('insertBits', heldAs(result, base), heldAs(result, field), offset, count);
  return wrap(helpers, { type: result, code }).code;
});

const reverse = orWide('wide_reverse_bits', (at, base) => {
  const type = withSign(at.result, false);
  const reversed = builtin('reverseBits', heldAs(type, base));
  const spare = 32 - widthOf(type);
  return asResult(at, { type, code: spare ? `(${reversed} >> ${splat(type, `${spare}u`)})` : reversed });
});

/** Counts or finds bits. The answer, which may be -1, has a width of its own. */
function counting(name: string, signed: boolean, wide: string): Operation {
  const lowerWide = perComponent(
    wide.replace(/^[^_]+_/, ''),
    (at, base) => at.apply('OpSConvert', at.result, { type: single(U32), code: at.helpers.call(wide, base) }).code,
  );
  return {
    signature: signature(INTEGER, ANY_WIDTH),
    lower(at, base) {
      if (isWide(base.type)) return lowerWide(at, base);
      const source = reinterpret(at.helpers, base, signed);
      const type = withSign(withScalar(base.type, U32), signed);
      return at.apply('OpSConvert', at.result, { type, code: builtin(name, source) }).code;
    },
  };
}

export const BIT_OPERATIONS: Operations = {
  OpShiftLeftLogical: shift('wide_shift_left', shiftLeft),
  OpShiftRightLogical: shift('wide_shift_right', shiftRight(false)),
  OpShiftRightArithmetic: shift('i64_shift_right', shiftRight(true)),
  OpBitFieldUExtract: extract(false),
  OpBitFieldSExtract: extract(true),
  OpBitFieldInsert: {
    signature: signature(INTEGER, LIKE_RESULT, LIKE_RESULT, POSITION, POSITION),
    lower: (at, base, field, offset, count) => insert(at, base, field, ...fieldOf(at, offset, count)),
  },
  OpBitReverse: { signature: signature(INTEGER, LIKE_RESULT), lower: reverse },
  OpBitCount: counting('countOneBits', false, 'wide_count_bits'),
  'GLSL.FindILsb': counting('firstTrailingBit', false, 'wide_lowest_bit'),
  'GLSL.FindUMsb': counting('firstLeadingBit', false, 'u64_highest_bit'),
  'GLSL.FindSMsb': counting('firstLeadingBit', true, 'i64_highest_bit'),
};

import type { Numeric } from '../types.ts';
import { heldAs, reinterpret, resize } from './bits.ts';
import { LIKE_RESULT } from './integers.ts';
import { filled } from './literals.ts';
import {
  bind,
  inHelper,
  type Instruction,
  type Lowering,
  type Operation,
  type Operations,
  perComponent,
  stepsOf,
} from './operation.ts';
import {
  BOOL,
  builtin,
  componentsOf,
  I32,
  isWide,
  type Typed,
  typeName,
  widthOf,
  withScalar,
  withSign,
} from './representation.ts';
import { allOf, AS_RESULT, constraint, FIRST_WIDTH, INTEGER, SCALAR, signature } from './signature.ts';

const isLess = (at: Instruction, name: string, a: Typed, b: Typed): Typed =>
  at.apply(name, withScalar(a.type, BOOL), a, b);

function oneIf(at: Instruction, condition: Typed): string {
  const [one, zero] = [filled(at.helpers, at.result, 1n), filled(at.helpers, at.result, 0n)];
  return at.apply('OpSelect', at.result, condition, one, zero).code;
}

const carry = inHelper('carry', (at, a, b) => oneIf(at, isLess(at, 'OpULessThan', stepsOf(at)('OpIAdd', a, b), a)));
const borrow: Lowering = (at, a, b) => oneIf(at, isLess(at, 'OpULessThan', a, b));

function productHigh(signed: boolean): Lowering {
  return perComponent(signed ? 'signed_product_high' : 'product_high', ({ helpers, result }, ...operands) => {
    const args = operands.map((operand) => reinterpret(helpers, operand, signed));
    const width = widthOf(result);
    const type = withSign(withScalar(result, I32), signed);
    if (width < 32) {
      const product = args.map(({ code }) => code).join(' * ');
      return resize(helpers, { type, code: `((${product}) >> ${width}u)` }, result, signed).code;
    }
    const code = helpers.call(`${signed ? 'i' : 'u'}${width}_product_high`, ...args);
    return isWide(result) ? code : heldAs(result, { type, code }).code;
  });
}

function extended(low: string, lowerSecond: Lowering): Operation {
  return {
    signature: signature([INTEGER, AS_RESULT], LIKE_RESULT, LIKE_RESULT),
    lower: (at, a, b) => at.apply(low, at.result, a, b).code,
    lowerSecond,
  };
}

/** A scalar operand of a dot product is four bytes. */
function unpackedType(type: Numeric): Numeric {
  return type.components > 1 ? type : { scalar: { kind: 'int', bits: 8, signed: false }, components: 4 };
}

function extend(at: Instruction, value: Typed, signed: boolean): Typed {
  const type = withScalar(unpackedType(value.type), at.result.scalar);
  const convert = signed ? 'OpSConvert' : 'OpUConvert';
  if (value.type.components > 1) return at.apply(convert, type, value);
  // unpack4xI8 and dot4I8Packed are a language extension, which a browser may lack.
  const bytes = withSign(unpackedType(value.type), signed);
  return at.apply(convert, type, at.apply('OpBitcast', bytes, value));
}

function dotProduct(name: string, firstSigned: boolean, secondSigned: boolean): Lowering {
  return inHelper(name, (at, a, b) => {
    const [left, right] = [extend(at, a, firstSigned), extend(at, b, secondSigned)];
    if (widthOf(at.result) === 32) return builtin('dot', left, right);
    const [statement, products] = bind('products', stepsOf(at)('OpIMul', left, right));
    return [statement, componentsOf(products).reduce((sum, product) => stepsOf(at)('OpIAdd', sum, product)).code];
  });
}

const addSaturatingUnsigned = inHelper('add_saturating', (at, a, b) => {
  const step = stepsOf(at);
  return step('OpIAdd', a, step('GLSL.UMin', b, step('OpNot', a))).code;
});

const addSaturatingSigned = inHelper('add_saturating_signed', (at, a, b) => {
  const step = stepsOf(at);
  const lowest = 1n << BigInt(widthOf(a.type) - 1);
  const zero = { type: a.type, code: `${typeName(a.type)}()` };
  const least = step('OpISub', filled(at.helpers, a.type, lowest), step('GLSL.SMin', a, zero));
  const most = step('OpISub', filled(at.helpers, a.type, lowest - 1n), step('GLSL.SMax', a, zero));
  return step('OpIAdd', a, step('GLSL.SClamp', b, least, most)).code;
});

const FACTOR = allOf(
  INTEGER,
  FIRST_WIDTH,
  constraint('a vector, or a 32-bit scalar', (type) => type.components > 1 || widthOf(type) === 32),
  constraint('as long as the first operand', (type, _, first) => type.components === first.components),
  constraint('no wider than the result', (type, result) => widthOf(unpackedType(type)) <= widthOf(result)),
);

function dotProducts(opcode: string, name: string, firstSigned: boolean, secondSigned: boolean): Operations {
  const lower = dotProduct(name, firstSigned, secondSigned);
  const accumulate = firstSigned ? addSaturatingSigned : addSaturatingUnsigned;
  const result = allOf(INTEGER, SCALAR);
  return {
    [opcode]: { signature: signature(result, FACTOR, FACTOR), lower, total: true },
    [`${opcode}AccSat`]: {
      signature: signature(result, FACTOR, FACTOR, AS_RESULT),
      lower: (at, a, b, sum) => accumulate(at, sum, { type: at.result, code: lower(at, a, b) }),
      total: true,
    },
  };
}

export const INTEGER_PRODUCTS: Operations = {
  OpIAddCarry: extended('OpIAdd', carry),
  OpISubBorrow: extended('OpISub', borrow),
  OpUMulExtended: extended('OpIMul', productHigh(false)),
  OpSMulExtended: extended('OpIMul', productHigh(true)),
  ...dotProducts('OpUDot', 'unsigned_dot', false, false),
  ...dotProducts('OpSDot', 'signed_dot', true, true),
  ...dotProducts('OpSUDot', 'mixed_dot', true, false),
};

import type { Numeric, Scalar } from '../types.ts';
import { BIT_OPERATIONS } from './bit-fields.ts';
import { BITCAST_OPERATIONS } from './bitcasts.ts';
import { fromBits, heldAs, toBits } from './bits.ts';
import { CONVERSIONS } from './conversions.ts';
import { FLOAT_ARITHMETIC } from './float-arithmetic.ts';
import { FLOAT_COMPARISONS } from './float-comparisons.ts';
import { FLOAT_FUNCTIONS } from './float-functions.ts';
import { Helpers } from './helpers.ts';
import { INTEGER_PRODUCTS } from './integer-products.ts';
import { INTEGER_OPERATIONS } from './integers.ts';
import { literal } from './literals.ts';
import { LOGICAL_OPERATIONS } from './logic.ts';
import type { Instruction, Lowering, Operation, OperationOptions } from './operation.ts';
import { isF32, isWide, single, type Typed, typeName, U32 } from './representation.ts';
import type { OperationSignature } from './signature.ts';

export { isHelperName } from './library.ts';
export type { OperationOptions, RoundingMode } from './operation.ts';
export type { Typed } from './representation.ts';
export type { OperationSignature } from './signature.ts';

const OPERATIONS: ReadonlyMap<string, Operation> = new Map(
  [
    INTEGER_OPERATIONS,
    INTEGER_PRODUCTS,
    BIT_OPERATIONS,
    LOGICAL_OPERATIONS,
    FLOAT_ARITHMETIC,
    FLOAT_COMPARISONS,
    FLOAT_FUNCTIONS,
    CONVERSIONS,
    BITCAST_OPERATIONS,
  ].flatMap((family) => Object.entries(family)),
);

/** Nothing if the instruction is not one that `Numerics` writes. Names are like `OpIAdd` and `GLSL.Fma`. */
export function operationSignature(name: string): OperationSignature | undefined {
  return OPERATIONS.get(name)?.signature;
}

function operationNamed(name: string): Operation {
  const operation = OPERATIONS.get(name);
  if (!operation) throw new Error(`${name} is not a numeric instruction`);
  return operation;
}

/** Whether WGSL's own arithmetic is used on a type. */
function isNative(type: Numeric): boolean {
  return isF32(type) || (type.scalar.kind === 'int' && !isWide(type));
}

/** Writes the scalars and vectors of one translation as WGSL, and remembers the helper functions that this took. */
export class Numerics {
  readonly #helpers = new Helpers();

  /** Any vector can be indexed with `[i]` and built from its components. The zero value of any type is its zero. */
  typeName(type: Numeric): string {
    return typeName(type);
  }

  /** `bits` has a pattern for each component. An f32 NaN, infinity, denormal or -0 is a call: see `isConstant`. */
  literal(type: Numeric, bits: readonly bigint[]): string {
    return literal(this.#helpers, type, bits);
  }

  /** Whether WGSL takes a literal, or a constructor of literals, as the value of a `const`. */
  isConstant(code: string): boolean {
    return this.#helpers.mayBeConstant(code);
  }

  /** Says that a name is a `const` or `override`. All other names are taken to be run-time values. */
  markConstant(name: string): void {
    this.#helpers.markConstant(name);
  }

  /** `bits` is a u32 with the element in its low bits and the rest zero, or a vec2u for 64 bits. */
  fromBits(scalar: Scalar, bits: string): string {
    return fromBits(this.#helpers, single(scalar), bits);
  }

  toBits(scalar: Scalar, value: string): string {
    return toBits(this.#helpers, { type: single(scalar), code: value });
  }

  /** A scalar integer as a u32. One that is negative or too large gives 2^31 or more, which is past any array. */
  toIndex(value: Typed): string {
    if (isWide(value.type)) return this.#helpers.call('wide_to_index', value);
    return heldAs(single(U32), value).code;
  }

  /** The types must have passed the check of the instruction's signature. */
  operation(name: string, result: Numeric, args: readonly Typed[], options: OperationOptions = {}): string {
    const operation = operationNamed(name);
    return this.#write(operation, operation.lower, result, args, options);
  }

  /** For an instruction whose result is a struct: gives its two members. */
  operationPair(name: string, results: readonly [Numeric, Numeric], args: readonly Typed[]): [string, string] {
    const operation = operationNamed(name);
    if (!operation.lowerSecond) throw new Error(`${name} has one result`);
    return [
      this.#write(operation, operation.lower, results[0], args, {}),
      this.#write(operation, operation.lowerSecond, results[1], args, {}),
    ];
  }

  /** The helpers that were used, and those that they use. */
  declarations(): string {
    return this.#helpers.declarations();
  }

  #write(
    { total }: Operation,
    lower: Lowering,
    result: Numeric,
    args: readonly Typed[],
    options: OperationOptions,
  ): string {
    const helpers = this.#helpers;
    const { noContraction } = options;
    const at: Instruction = {
      helpers,
      result,
      options,
      apply: (name, type, ...operands) => ({ type, code: this.operation(name, type, operands, { noContraction }) }),
    };
    const mayFail = !total && args.every(({ code }) => helpers.mayBeConstant(code));
    const hidden = mayFail ? args.findIndex(({ type }) => isNative(type)) : -1;
    return lower(at, ...args.map((arg, i) => (i === hidden ? helpers.atRunTime(arg) : arg)));
  }
}

import type { Numeric } from '../types.ts';
import type { Body, Helpers } from './helpers.ts';
import { builtin, componentOf, construct, single, tagOf, type Typed } from './representation.ts';
import type { OperationSignature } from './signature.ts';

export type RoundingMode = 'RTE' | 'RTZ' | 'RTP' | 'RTN';

export interface OperationOptions {
  /** FPRoundingMode, on a conversion to a float. */
  roundingMode?: RoundingMode;
  /** SaturatedToLargestFloat8NormalConversionEXT. */
  saturate?: boolean;
  /** NoContraction. */
  noContraction?: boolean;
}

/** The instruction that is being written. */
export interface Instruction {
  helpers: Helpers;
  result: Numeric;
  options: OperationOptions;
  /** Writes another instruction as a step of this one. */
  apply(name: string, result: Numeric, ...args: Typed[]): Typed;
}

/** Writes an instruction. It may use each operand's code once only, or nested expressions would grow exponentially. */
export type Lowering = (at: Instruction, ...args: Typed[]) => string;

export interface Operation {
  signature: OperationSignature;
  lower: Lowering;
  /** The second member of a struct result. */
  lowerSecond?: Lowering;
  /** No constant operands can make its WGSL fail to compile. */
  total?: boolean;
}

export type Operations = Record<string, Operation>;

export const infix =
  (operator: string): Lowering =>
  (_, a, b) =>
    `(${a.code} ${operator} ${b.code})`;

export const callBuiltin =
  (name: string): Lowering =>
  (_, ...args) =>
    builtin(name, ...args);

export const callLibrary =
  (name: string): Lowering =>
  (at, ...args) =>
    at.helpers.call(name, ...args);

/** Puts a body in a function, which is named after the first operand's type and `name`. */
export function inHelper(name: string, body: (at: Instruction, ...parameters: Typed[]) => Body): Lowering {
  return (at, ...args) =>
    at.helpers.define(`${tagOf(args[0]?.type ?? at.result)}_${name}`, at.result, args, (...parameters) =>
      body(at, ...parameters),
    );
}

/** Extends a lowering for scalars to vectors. */
export function perComponent(name: string, lowerScalar: Lowering): Lowering {
  const lowerVector = inHelper(name, (at, ...args) => {
    const scalar = { ...at, result: single(at.result.scalar) };
    const lowerOne = (index: number): string => lowerScalar(scalar, ...args.map((arg) => componentOf(arg, index)));
    return construct(at.result, [0, 1, 2, 3].slice(0, at.result.components).map(lowerOne));
  });
  return (at, ...args) => (at.result.components === 1 ? lowerScalar : lowerVector)(at, ...args);
}

/** Chooses a lowering by the type of the first operand. */
export function byOperand(test: (type: Numeric) => boolean, matching: Lowering, otherwise: Lowering): Lowering {
  return (at, first, ...rest) => (test(first.type) ? matching : otherwise)(at, first, ...rest);
}

/** For steps whose operands and result all have one type. */
export function stepsOf(at: Instruction): (name: string, first: Typed, ...rest: Typed[]) => Typed {
  return (name, first, ...rest) => at.apply(name, first.type, first, ...rest);
}

/** Names a value in a helper's body: gives the statement, and the value by its new name. */
export function bind(name: string, value: Typed): [string, Typed] {
  return [`let ${name} = ${value.code}`, { type: value.type, code: name }];
}

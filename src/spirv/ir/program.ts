import type { AccessBits, AtomicOperation, ImageInput } from '../backend/backend.ts';
import type { OperationOptions } from '../numeric/index.ts';
import type { Site } from '../reflection.ts';
import type { Constant } from './constants.ts';
import type { NumericType, Type } from './types.ts';

/** One entry point after specialisation: structured statements over expression trees, with no pointers or phis. */
export interface Program {
  /** Each comes after those that it calls, so the entry point is last. */
  functions: ProgramFunction[];
  globals: Variable[];
}

export interface ProgramFunction {
  name: string;
  line?: number;
  result: Type;
  parameters: Variable[];
  /** Those that it or its callees read. They are passed down, because WGSL takes no private variable for uniform. */
  builtIns: Set<Variable>;
  /** Whether it or a callee has a barrier. */
  synchronises: boolean;
  body: Statement[];
}

export interface Variable {
  /** A wish, which may be empty or taken. A built-in has its WGSL name. */
  name: string;
  type: Type;
  /** A temporary is assigned at one place, before its uses. A `reference` is a parameter passed by pointer. */
  space: 'temporary' | 'function' | 'parameter' | 'reference' | 'private' | 'workgroup' | 'built-in';
  /** An array of shared words that only `shared-word` expressions reach. */
  atomic?: boolean;
}

export type Expression = Constant | VariableUse | Compound;

export interface VariableUse {
  kind: 'variable';
  type: Type;
  variable: Variable;
}

export type Compound = { type: Type; operands: readonly Expression[] } & (
  | /** Operands: the composite and an index. It can be assigned to if the composite can. */
    { kind: 'part' }
  | { kind: 'swizzle'; components: readonly number[] }
  | { kind: 'construct' }
  | { kind: 'operation'; name: string; options?: OperationOptions }
  /** One of the two results of an operation. */
  | { kind: 'half'; name: string; results: [NumericType, NumericType]; which: 0 | 1 }
  | { kind: 'from-bits' | 'to-bits' | 'to-index' }
  /**
   * Operands: the descriptor's index in its array; then coordinates, a dimension or a byte offset; then data as raw
   * bits, which for a tensor read is the out-of-bounds value. For an image, the index and then its `inputs`. Through
   * a device address: its bits, its `locate`, a byte offset and the data. For printf, the words to print.
   */
  | { kind: 'site'; site: Site; bits?: AccessBits; atomic?: AtomicOperation; inputs?: readonly ImageInput[] }
  /** Operand: the bits of a device address. Only sites may use the result, which WGSL does not take for uniform. */
  | { kind: 'locate' }
  /** Operand: the byte offset. */
  | { kind: 'push-constant'; bits: AccessBits }
  /** Operands: the word's index, then those of the operation. */
  | { kind: 'shared-word'; variable: Variable; operation: AtomicOperation }
  /** Only ever the whole value of a statement. */
  | { kind: 'call'; callee: ProgramFunction }
  /** Operand: a variable, as an argument for a `reference`. */
  | { kind: 'address' }
  /** Operand: a shared variable. It is also a barrier. */
  | { kind: 'uniform-load' }
);

/** Tells a loop or a switch from those around it. */
export type Label = number;

export type Statement = { line?: number } & (
  | { kind: 'assign'; target: Expression; value: Expression }
  | { kind: 'evaluate'; value: Expression }
  | { kind: 'barrier'; storage: boolean }
  | { kind: 'if'; value: Expression; accept: Statement[]; reject: Statement[] }
  /** Only `if (...) break`, as its last statement, may leave `continuing`. */
  | { kind: 'loop'; label: Label; body: Statement[]; continuing: Statement[] }
  /** On a u32 or an i32. Exactly one clause is the default, and none falls through. */
  | { kind: 'switch'; label: Label; value: Expression; clauses: Clause[] }
  | { kind: 'break' | 'continue'; label: Label }
  | { kind: 'return'; value?: Expression }
);

export interface Clause {
  values: bigint[];
  isDefault: boolean;
  body: Statement[];
}

export type StatementOf<Kind extends Statement['kind']> = Statement & { kind: Kind };

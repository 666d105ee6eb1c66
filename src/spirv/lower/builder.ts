import { composeConstant, constantPart, integerValue, u32 } from '../ir/constants.ts';
import { fold } from '../ir/fold.ts';
import type { Compound, Expression, Statement, Variable } from '../ir/program.ts';
import { assign, isConstant, local, operation, use, when } from '../ir/trees.ts';
import {
  asNumeric,
  bitsType,
  BOOL,
  contentsOf,
  describe,
  type NumericType,
  partCount,
  partType,
  type Type,
  U32,
  widthOf,
} from '../ir/types.ts';
import { times } from '../lists.ts';
import type { OperationOptions } from '../numeric/index.ts';
import type { Instruction } from '../read/instruction.ts';

const MAX_STATEMENTS = 500_000;
/** WGSL has no longer array outside buffers. */
const MAX_SCALARS = 65_535;
/** A longer array is copied by a loop. */
const MAX_UNROLLED_SCALARS = 16;

/** Shared by all the functions of a program. */
export interface Counters {
  statements: number;
  labels: number;
}

/**
 * Appends statements to a function. The values that it takes and gives are constants or variables, so each is worked
 * out once and in order; a later pass joins them into trees.
 */
export class Builder {
  #statements: Statement[] = [];
  readonly #constructed = new Map<Variable, readonly Expression[]>();

  /** `at` is the instruction being lowered. */
  constructor(
    public at: Instruction,
    private readonly counters: Counters,
  ) {}

  spend(statements: number): void {
    this.counters.statements += statements;
    if (this.counters.statements > MAX_STATEMENTS) this.at.unsupported(`in a shader of over ${MAX_STATEMENTS} steps`);
  }

  emit(statement: Statement): void {
    this.spend(1);
    statement.line ??= this.at.line;
    this.#statements.push(statement);
  }

  /** What `build` emits. */
  nest(build: () => void): Statement[] {
    const outer = this.#statements;
    const inner = (this.#statements = []);
    build();
    this.#statements = outer;
    return inner;
  }

  label(): number {
    return ++this.counters.labels;
  }

  checkSize(type: Type): void {
    if (contentsOf(type).scalarCount > MAX_SCALARS)
      this.at.unsupported(`with ${describe(type)}, of over ${MAX_SCALARS} scalars,`);
  }

  /** A new variable, with a first value if one is given. */
  local(name: string, type: Type, initial?: Expression): Expression {
    this.checkSize(type);
    const variable = local(name, type);
    if (initial) this.emit(assign(variable, initial));
    return variable;
  }

  /** The value that an expression has now. */
  define(value: Expression, name = ''): Expression {
    if (isConstant(value) || (value.kind === 'variable' && value.variable.space === 'temporary')) return value;
    this.checkSize(value.type);
    const target = use({ name, type: value.type, space: 'temporary' });
    this.emit(assign(target, value));
    if (value.kind === 'construct') this.#constructed.set(target.variable, value.operands);
    return target;
  }

  operation(name: string, type: Type, operands: readonly Expression[], options?: OperationOptions): Expression {
    const known = operands.filter((operand) => operand.kind === 'constant');
    const folded = known.length === operands.length ? fold(name, asNumeric(type), known) : undefined;
    return folded ?? this.define({ kind: 'operation', name, type, operands, options });
  }

  /** On u32s. */
  words(name: string, ...operands: (Expression | number)[]): Expression {
    return this.operation(
      name,
      U32,
      operands.map((operand) => (typeof operand === 'number' ? u32(operand) : operand)),
    );
  }

  /** The part as a place, or as an expression that is not yet evaluated. */
  partOf(whole: Expression, index: Expression): Compound {
    const member = whole.type.kind === 'struct' && isConstant(index) ? integerValue(index) : 0;
    return { kind: 'part', type: partType(whole.type, member), operands: [whole, index] };
  }

  part(whole: Expression, index: Expression | number): Expression {
    const position = typeof index === 'number' ? index : isConstant(index) ? integerValue(index) : -1;
    if (position >= 0 && position < partCount(whole.type)) {
      if (isConstant(whole)) return constantPart(whole, position);
      const known = whole.kind === 'variable' ? this.#constructed.get(whole.variable)?.[position] : undefined;
      if (known) return known;
    }
    return this.define(this.partOf(whole, typeof index === 'number' ? u32(index) : index));
  }

  parts(whole: Expression): Expression[] {
    return times(partCount(whole.type), (index) => this.part(whole, index));
  }

  /** A scalar is its own only component. */
  components(value: Expression): Expression[] {
    return partCount(value.type) === 0 ? [value] : this.parts(value);
  }

  construct(type: Type, parts: readonly Expression[]): Expression {
    this.spend(parts.length);
    if (parts.every(isConstant)) return composeConstant(type, parts);
    return this.define({ kind: 'construct', type, operands: parts });
  }

  /** Runs `visit` for each part of a composite: in a loop, if it is a long array. */
  forEachPart(type: Type, visit: (index: Expression) => void): void {
    this.spend(1);
    if (!isLongArray(type)) return void times(partCount(type), (index) => visit(u32(index)));
    const label = this.label();
    const index = this.local('index', U32, u32(0));
    const body = this.nest(() => {
      this.emit(when(operation('OpUGreaterThanEqual', BOOL, index, u32(partCount(type))), [{ kind: 'break', label }]));
      visit(index);
    });
    this.emit({ kind: 'loop', label, body, continuing: [assign(index, operation('OpIAdd', U32, index, u32(1)))] });
  }

  /** Builds a composite from its parts. */
  assemble(type: Type, part: (index: Expression) => Expression): Expression {
    if (!isLongArray(type))
      return this.construct(
        type,
        times(partCount(type), (index) => part(u32(index))),
      );
    const whole = this.local('elements', type);
    this.forEachPart(type, (index) => this.emit(assign(this.partOf(whole, index), part(index))));
    return this.define(whole);
  }

  toBits(value: Expression): Expression {
    const type = bitsType(asNumeric(value.type));
    if (value.type === type) return value;
    if (value.kind !== 'constant') return this.define({ kind: 'to-bits', type, operands: [value] });
    const [bits = 0n] = value.bits;
    return { kind: 'constant', type, bits: type === U32 ? [bits] : [BigInt.asUintN(32, bits), bits >> 32n] };
  }

  fromBits(type: NumericType, bits: Expression): Expression {
    return type === U32 ? bits : this.define({ kind: 'from-bits', type, operands: [bits] });
  }

  /** An integer as a u32. One that is negative or too large gives 2^31 or more. */
  toIndex(value: Expression): Expression {
    if (value.type === U32) return value;
    if (!isConstant(value)) return this.define({ kind: 'to-index', type: U32, operands: [value] });
    const index = integerValue(value);
    return u32(index >= -(2 ** 31) && index < 2 ** 32 ? index : 2 ** 31);
  }

  /** An integer in a type that WGSL can index with. */
  toSubscript(value: Expression): Expression {
    return widthOf(asNumeric(value.type)) === 32 ? value : this.toIndex(value);
  }
}

function isLongArray(type: Type): boolean {
  return type.kind === 'array' && type.length > 1 && type.contents.scalarCount > MAX_UNROLLED_SCALARS;
}

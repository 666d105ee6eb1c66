import { type Constant, integerValue } from '../ir/constants.ts';
import { describe, isScalar, type NumericType, type PointerType, type Type } from '../ir/types.ts';
import type { Annotations } from './annotations.ts';
import type { Instruction } from './instruction.ts';
import type { Sections } from './sections.ts';

/** What a module's ids stand for. Each look-up blames `at` if the id is not what that instruction needs. */
export class Definitions {
  readonly types = new Map<number, Type>();
  readonly constants = new Map<number, Constant>();
  /** The constants that depend on specialisation. */
  readonly specialised = new Set<number>();
  /** The global variable that a pointer leads into, where that is plain to see. */
  readonly roots = new Map<number, number>();
  /** How many parts of composite constants the insertions so far have copied. */
  copiedParts = 0;

  /** Without `overrides`, specialisation constants have their defaults, and no size that they decide is judged. */
  constructor(
    readonly sections: Sections,
    readonly annotations: Annotations,
    readonly capabilities: ReadonlySet<string>,
    readonly overrides?: ReadonlyMap<number, Uint8Array>,
  ) {}

  /** Whether a type's length or rank may still change. */
  isProvisional(type: Type): boolean {
    return !this.overrides && (type.kind === 'array' || type.kind === 'tensor') && type.specialised;
  }

  isProvisionalConstant(id: number): boolean {
    return !this.overrides && this.specialised.has(id);
  }

  definition(at: Instruction, id: number): Instruction {
    return this.sections.definitions.get(id) ?? at.fail(`%${id} is never defined`);
  }

  type(at: Instruction, id: number): Type {
    return this.types.get(id) ?? at.fail(`%${id} is not a type that was declared before it`);
  }

  resultType(at: Instruction): Type {
    return this.type(at, at.typeId);
  }

  typeOf(at: Instruction, id: number): Type {
    const { typeId, op } = this.definition(at, id);
    const type = op === 'OpFunction' ? undefined : this.types.get(typeId);
    return type && type.kind !== 'void' ? type : at.fail(`%${id} is not a value`);
  }

  /** The type of the operand at a word. */
  operand(at: Instruction, index: number): Type {
    return this.typeOf(at, at.word(index));
  }

  pointer(at: Instruction, id: number): PointerType {
    const type = this.typeOf(at, id);
    if (type.kind === 'numeric' && type.target) return type.target;
    return type.kind === 'pointer' ? type : at.fail(`%${id} is ${describe(type)}, but must be a pointer`);
  }

  numeric(at: Instruction, type: Type, what: string): NumericType {
    return type.kind === 'numeric' && !type.target
      ? type
      : at.fail(`${what} is ${describe(type)}, but must be a scalar or a vector`);
  }

  constant(at: Instruction, id: number): Constant {
    return this.constants.get(id) ?? at.fail(`%${id} is not a constant that was declared before it`);
  }

  integer(at: Instruction, id: number): number {
    const constant = this.constant(at, id);
    if (!isScalar(constant.type, 'int')) at.fail(`%${id} is ${describe(constant.type)}, but must be an integer`);
    return integerValue(constant);
  }

  expect(at: Instruction, what: string, actual: Type, expected: Type): void {
    if (actual === expected) return;
    const [is, mustBe] = [describe(actual), describe(expected)];
    at.fail(`${what} is ${is}, but must be ${is === mustBe ? 'another declaration of ' : ''}${mustBe}`);
  }

  expectResult(at: Instruction, expected: Type): void {
    this.expect(at, 'the result', this.resultType(at), expected);
  }

  expectInteger(at: Instruction, what: string, type: Type): void {
    if (!isScalar(type, 'int')) at.fail(`${what} is ${describe(type)}, but must be an integer`);
  }
}

// Checks the arguments of one call of a tensor built-in, now that glslang has settled their types and constants.
import { wrongType } from './diagnostics.ts';
import { fail } from './errors.ts';
import { scalarOf } from './lower-types.ts';
import { word, type EditableModule, type Instruction } from './module.ts';
import { UINT, type ScalarType } from './scalar-types.ts';

const NON_TEMPORAL = 1;
const OUT_OF_BOUNDS_VALUE = 2;

export class TensorCall {
  private readonly element?: ScalarType;
  private readonly rank: number;

  constructor(
    private readonly module: EditableModule,
    private readonly name: 'tensorReadARM' | 'tensorWriteARM' | 'tensorSizeARM',
    private readonly line: number,
    tensor: number,
  ) {
    const type = module.typeOf(tensor);
    this.element = scalarOf(module.definition(word(type, 1)));
    this.rank = word(module.definition(word(type, 2)), 2);
  }

  checkCoordinates(coordinates: number): void {
    const type = this.module.typeOf(coordinates);
    if (type.op !== 'OpTypeArray' || this.elementOf(type) !== UINT) {
      fail(this.line, wrongType(this.name, 'coordinates', this.spell(type)));
    }
    const count = this.constant(word(type, 2));
    if (count === undefined) this.refuse('the number of coordinates must not be a specialisation constant');
    if (count !== this.rank) {
      this.refuse(`a tensor of rank ${this.rank} needs ${this.rank} coordinate(s), but is given ${count}`);
    }
  }

  checkValue(value: number): void {
    const type = this.module.typeOf(value);
    if (this.elementOf(type) === this.element) return;
    this.refuse(
      `the tensor holds ${this.element?.name}, but the value is ${this.spell(type)}; no conversion is implied`,
    );
  }

  checkDimension(dimension: number): void {
    if (!this.isConstant(dimension)) this.refuse('the dimension must be a constant');
    const value = this.constant(dimension) ?? 0;
    if (value >= this.rank) this.refuse(`a tensor of rank ${this.rank} has no dimension ${value}; they count from 0`);
  }

  /** The Tensor Operands of the instruction. */
  operands(maskId: number | undefined, outOfBounds: number | undefined): number[] {
    const mask = maskId === undefined ? 0 : (this.constant(maskId) ?? this.refuse('the operands must be a constant'));
    if (mask & ~(NON_TEMPORAL | OUT_OF_BOUNDS_VALUE)) {
      this.refuse(`the operands (${mask}) must be a combination of the gl_TensorOperands constants`);
    }
    const flag = 'gl_TensorOperandsOutOfBoundsValueARM';
    if (!(mask & OUT_OF_BOUNDS_VALUE)) {
      if (outOfBounds !== undefined) this.refuse(`an out-of-bounds value needs ${flag} among the operands`);
      return mask ? [mask] : [];
    }
    if (this.name !== 'tensorReadARM') this.refuse(`${flag} applies only to tensorReadARM`);
    if (outOfBounds === undefined) this.refuse(`${flag} must be followed by the out-of-bounds value`);
    const type = this.module.typeOf(outOfBounds);
    if (scalarOf(type) !== this.element) {
      this.refuse(`the tensor holds ${this.element?.name}, but the out-of-bounds value is ${this.spell(type)}`);
    }
    if (!this.isConstant(outOfBounds)) this.refuse('the out-of-bounds value must be a constant');
    return [mask, outOfBounds];
  }

  private refuse(message: string): never {
    fail(this.line, `${this.name}: ${message}`);
  }

  private isConstant(id: number): boolean {
    return /^Op(Spec)?Constant/.test(this.module.definition(id).op);
  }

  private constant(id: number): number | undefined {
    const { op, words } = this.module.definition(id);
    return op === 'OpConstant' ? words[2] : undefined;
  }

  private elementOf(type: Instruction): ScalarType | undefined {
    return scalarOf(type.op === 'OpTypeArray' ? this.module.definition(word(type, 1)) : type);
  }

  private spell(type: Instruction): string {
    const length = type.op === 'OpTypeArray' ? `[${this.constant(word(type, 2)) ?? ''}]` : '';
    return `${this.elementOf(type)?.name}${length}`;
  }
}

import { type AggregateConstant, type Constant, constantPart } from '../ir/constants.ts';
import type { ProgramFunction, Variable } from '../ir/program.ts';
import { contentsOf, partCount, partType, type StructType, type Type } from '../ir/types.ts';
import { nth, remember, times } from '../lists.ts';
import { Numerics } from '../numeric/index.ts';
import { bare } from '../numeric/representation.ts';
import { Namer } from './names.ts';

/** A larger constant gets a name. */
const MAX_INLINE_SCALARS = 8;
/** WGSL's constructors take no more. */
const MAX_CONSTRUCTOR_PARTS = 2047;

/** Names the types, constants, variables and functions of a program, and declares each when it is first used. */
export class ModuleScope {
  readonly numerics = new Numerics();
  readonly namer = new Namer();
  readonly declarations: string[] = [];
  readonly #structs = new Map<StructType, { name: string; members: string[] }>();
  readonly #names = new Map<Variable | ProgramFunction | Constant, string>();
  readonly #exchanges = new Map<Variable, string>();

  type(type: Type): string {
    if (type.kind === 'numeric') return this.numerics.typeName(type);
    if (type.kind === 'struct') return this.#struct(type).name;
    return `array<${this.type(partType(type, 0))}, ${partCount(type)}>`;
  }

  member(type: StructType, index: number): string {
    return nth(this.#struct(type).members, index);
  }

  function(code: ProgramFunction): string {
    return remember(this.#names, code, () => this.namer.name(code.name, 'func'));
  }

  variable(variable: Variable): string {
    return remember(this.#names, variable, () => {
      const { space, type } = variable;
      const name = this.namer.name(variable.name, 'global');
      const typeName = variable.atomic
        ? `array<atomic<${this.type(partType(type, 0))}>, ${partCount(type)}>`
        : this.type(type);
      this.declarations.push(`var<${space}> ${name}: ${typeName};`);
      return name;
    });
  }

  /** The name of a strong compare-exchange on the words of a shared variable. WGSL's own may fail for no reason. */
  compareExchange(variable: Variable): string {
    return remember(this.#exchanges, variable, () => {
      const words = this.variable(variable);
      const name = this.namer.name(`${words}_compare_exchange`, '');
      const word = this.type(partType(variable.type, 0));
      const inner = new Namer(this.namer);
      const [at, value, expected, found] = ['at', 'value', 'expected', 'found'].map((wish) => inner.name(wish, ''));
      this.declarations.push(`fn ${name}(${at}: u32, ${value}: ${word}, ${expected}: ${word}) -> ${word} {
  loop {
    let ${found} = atomicCompareExchangeWeak(&${words}[${at}], ${expected}, ${value});
    if (${found}.exchanged || ${found}.old_value != ${expected}) { return ${found}.old_value; }
  }
}`);
      return name;
    });
  }

  constant(constant: Constant): string {
    if (constant.kind === 'constant') return this.numerics.literal(constant.type, constant.bits);
    if (constant.parts.length === 0) return `${this.type(constant.type)}()`;
    if (contentsOf(constant.type).scalarCount <= MAX_INLINE_SCALARS) return this.#construct(constant);
    return remember(this.#names, constant, () => this.#declareConstant(constant));
  }

  #construct(constant: AggregateConstant): string {
    const parts = times(partCount(constant.type), (index) => bare(this.constant(constantPart(constant, index))));
    return `${this.type(constant.type)}(${parts.join(', ')})`;
  }

  /** It is a function if WGSL cannot hold it as a `const`. */
  #declareConstant(constant: AggregateConstant): string {
    const name = this.namer.name('table', '');
    const type = this.type(constant.type);
    let body: string[];
    if (partCount(constant.type) <= MAX_CONSTRUCTOR_PARTS || constant.type.kind === 'struct') {
      const value = this.#construct(constant);
      if (this.#isConstantExpression(constant)) {
        this.numerics.markConstant(name);
        this.declarations.push(`const ${name} = ${value};`);
        return name;
      }
      body = [`return ${value};`];
    } else {
      const inner = new Namer(this.namer);
      const [whole, index] = [inner.name('whole', ''), inner.name('index', '')];
      const parts = constant.parts.map((part) => this.constant(part));
      const fill =
        parts.length === 1
          ? [
              `for (var ${index} = 0u; ${index} < ${partCount(constant.type)}u; ${index}++) { ${whole}[${index}] = ${parts.join()}; }`,
            ]
          : parts.map((part, position) => `${whole}[${position}] = ${part};`);
      body = [`var ${whole}: ${type};`, ...fill, `return ${whole};`];
    }
    this.declarations.push(`fn ${name}() -> ${type} {\n${body.map((line) => `  ${line}\n`).join('')}}`);
    return `${name}()`;
  }

  #isConstantExpression(constant: Constant): boolean {
    if (constant.kind === 'constant') return this.numerics.isConstant(this.constant(constant));
    const name = this.#names.get(constant);
    return name ? !name.endsWith('()') : constant.parts.every((part) => this.#isConstantExpression(part));
  }

  #struct(type: StructType): { name: string; members: string[] } {
    return remember(this.#structs, type, () => {
      const name = this.namer.name(type.name, 'Struct');
      const inner = new Namer();
      const members = type.members.map((member, index) => inner.name(member.name, `member_${index}`));
      const fields = type.members.map((member, index) => `  ${nth(members, index)}: ${this.type(member.type)},\n`);
      // WGSL has no empty struct.
      this.declarations.push(`struct ${name} {\n${fields.join('') || '  unused: u32,\n'}}`);
      return { name, members };
    });
  }
}

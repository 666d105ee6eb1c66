import type { AtomicOperation, Backend } from '../backend/backend.ts';
import { integerValue } from '../ir/constants.ts';
import type { Compound, Expression, Variable } from '../ir/program.ts';
import { isConstant } from '../ir/trees.ts';
import { asNumeric, partCount, type Type, U32, widthOf } from '../ir/types.ts';
import { nth, remember } from '../lists.ts';
import type { Typed } from '../numeric/index.ts';
import { bare, builtin } from '../numeric/representation.ts';
import type { ModuleScope } from './module-scope.ts';
import { Namer } from './names.ts';

const ATOMIC_FUNCTIONS: Record<Exclude<AtomicOperation, 'compare-exchange'>, string> = {
  load: 'atomicLoad',
  store: 'atomicStore',
  exchange: 'atomicExchange',
  add: 'atomicAdd',
  sub: 'atomicSub',
  umin: 'atomicMin',
  umax: 'atomicMax',
  smin: 'atomicMin',
  smax: 'atomicMax',
  and: 'atomicAnd',
  or: 'atomicOr',
  xor: 'atomicXor',
};

/** Writes the expressions of one function. Each can be embedded in another as it is. */
export class ExpressionWriter {
  readonly #namer: Namer;
  readonly #names = new Map<Variable, string>();

  constructor(
    private readonly module: ModuleScope,
    private readonly backend: Backend,
  ) {
    this.#namer = new Namer(module.namer);
  }

  name(variable: Variable): string {
    if (variable.space === 'private' || variable.space === 'workgroup') return this.module.variable(variable);
    return remember(this.#names, variable, () => this.#namer.name(variable.name, 'v'));
  }

  /** For a place where parentheses round the whole are not needed. */
  bare(expression: Expression): string {
    return bare(this.write(expression));
  }

  write(expression: Expression): string {
    if (isConstant(expression)) return this.module.constant(expression);
    if (expression.kind !== 'variable') return this.#compound(expression);
    const name = this.name(expression.variable);
    return expression.variable.space === 'reference' ? `(*${name})` : name;
  }

  #typed(expression: Expression): Typed {
    return { type: asNumeric(expression.type), code: this.write(expression) };
  }

  #compound(expression: Compound): string {
    const { numerics } = this.module;
    const { type, operands } = expression;
    const first = () => nth(operands, 0);
    const all = () => operands.map((operand) => this.write(operand));
    const typed = () => operands.map((operand) => this.#typed(operand));
    switch (expression.kind) {
      case 'part':
        return this.write(first()) + this.#accessor(first().type, nth(operands, 1));
      case 'swizzle':
        return `${this.write(first())}.${expression.components.map((index) => 'xyzw'.charAt(index)).join('')}`;
      case 'construct':
        return `${this.module.type(type)}(${operands.map((operand) => this.bare(operand)).join(', ')})`;
      case 'operation':
        return numerics.operation(expression.name, asNumeric(type), typed(), expression.options);
      case 'half':
        return numerics.operationPair(expression.name, expression.results, typed())[expression.which];
      case 'from-bits':
        return numerics.fromBits(asNumeric(type).scalar, this.write(first()));
      case 'to-bits':
        return numerics.toBits(asNumeric(first().type).scalar, this.write(first()));
      case 'to-index':
        return numerics.toIndex(this.#typed(first()));
      case 'site':
        return this.#site(expression);
      case 'locate':
        return this.backend.locate(this.write(first()));
      case 'push-constant': {
        const offset = first();
        return this.backend.loadPushConstant(
          isConstant(offset) ? integerValue(offset) : this.write(offset),
          expression.bits,
        );
      }
      case 'shared-word': {
        const { variable, operation } = expression;
        if (operation === 'compare-exchange') return builtin(this.module.compareExchange(variable), ...all());
        const word = `&${this.name(variable)}${this.#accessor(variable.type, first())}`;
        return builtin(ATOMIC_FUNCTIONS[operation], word, ...operands.slice(1).map((operand) => this.write(operand)));
      }
      case 'call': {
        const builtIns = [...expression.callee.builtIns].map((variable) => this.name(variable));
        return builtin(this.module.function(expression.callee), ...all(), ...builtIns);
      }
      case 'address':
        return this.write(first()).replace(/^\(\*(.*)\)$|^.*$/, (whole, pointer?: string) => pointer ?? `&${whole}`);
      case 'uniform-load':
        return `workgroupUniformLoad(&${this.write(first())})`;
    }
  }

  /** An index that is out of range is undefined in SPIR-V, but WGSL would refuse to compile a constant one. */
  #accessor(type: Type, index: Expression): string {
    const last = partCount(type) - 1;
    if (!isConstant(index)) {
      const code = this.bare(index);
      if (!this.module.numerics.isConstant(code)) return `[${code}]`;
      return `[min(${index.type === U32 ? code : `u32(${code})`}, ${last}u)]`;
    }
    const position = Math.max(Math.min(integerValue(index), last), 0);
    if (type.kind === 'struct') return `.${this.module.member(type, position)}`;
    return type.kind === 'numeric' && widthOf(type) < 64 ? `.${'xyzw'.charAt(position)}` : `[${position}]`;
  }

  /** What has no result is a whole statement. */
  #site({ site, operands, bits = 32, atomic = 'load', inputs = [] }: Compound & { kind: 'site' }): string {
    const { backend } = this;
    const codes = operands.map((operand) => this.write(operand));
    if (site.operation === 'printf') return backend.printf(site, codes);
    const [element = '', where = '', ...data] = codes;
    const rank = site.resource?.type.kind === 'tensor' ? (site.resource.type.rank ?? 0) : 0;
    const coordinates = codes.slice(1, 1 + rank);
    switch (site.operation) {
      case 'tensor-read':
        return backend.tensorRead(site, element, coordinates, codes[1 + rank]);
      case 'tensor-write':
        return backend.tensorWrite(site, element, coordinates, nth(codes, 1 + rank));
      case 'tensor-size':
        return backend.tensorSize(site, element, where);
      case 'load':
        return backend.load(site, element, where, bits);
      case 'store':
        return backend.store(site, element, where, bits, nth(data, 0));
      case 'atomic':
        return backend.atomic(site, element, where, atomic, data);
      case 'length':
        return backend.bufferSize(site, element);
      case 'sampler':
        return backend.sampler(site, element, inputs.includes('border') ? 'border' : 'state');
      case 'address-load':
      case 'address-store':
      case 'address-atomic':
        return backend.throughAddress(site, codes, bits, atomic);
      default:
        return backend.image(
          site,
          element,
          inputs.map((name, at) => [name, nth(codes, at + 1)]),
          atomic,
        );
    }
  }
}

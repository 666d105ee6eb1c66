import type { AtomicOperation } from '../backend/backend.ts';
import { scalarConstant } from '../ir/constants.ts';
import type { Expression } from '../ir/program.ts';
import { assign, when } from '../ir/trees.ts';
import { asNumeric, BOOL, I32 } from '../ir/types.ts';
import { nth } from '../lists.ts';
import { addressOf } from './byte-memory.ts';
import type { Context, Lower } from './context.ts';

/** One word of memory, seen as the type that the instruction works on. */
class Cell {
  readonly #address;
  readonly #offset: Expression;

  constructor(private readonly context: Context) {
    this.#address = addressOf(context, context.pointer(context.at.word(0)), 'atomic');
    this.#offset = this.#address.offset();
  }

  get type() {
    return asNumeric(this.#address.type);
  }

  /** WGSL's minimum and maximum of shared memory follow the sign of its type. */
  supports(operation: AtomicOperation): boolean {
    const { word, isBuffer } = this.#address.memory;
    return isBuffer || !/^[su]m(in|ax)$/.test(operation) || operation.startsWith('s') === (word === I32);
  }

  run(operation: AtomicOperation, operands: readonly Expression[]): Expression | undefined {
    const words = operands.map((value) => this.#toWord(value));
    if (operation !== 'store') return this.#fromWord(this.#runOnWords(operation, words));
    this.context.emit({ kind: 'evaluate', value: this.#address.memory.atomic(this.#offset, operation, words) });
    return undefined;
  }

  /** Applies an operation that has no atomic of its own, by trying until no other invocation comes between. */
  update(name: string, operand: Expression): Expression {
    const { context } = this;
    const label = context.label();
    const expected = context.local('expected', this.#address.memory.word, this.#runOnWords('load', []));
    const body = context.nest(() => {
      const before = context.define(expected);
      const after = context.operation(name, this.type, [this.#fromWord(before), operand]);
      const found = this.#runOnWords('compare-exchange', [this.#toWord(after), before]);
      context.emit(when(context.operation('OpIEqual', BOOL, [found, before]), [{ kind: 'break', label }]));
      context.emit(assign(expected, found));
    });
    context.emit({ kind: 'loop', label, body, continuing: [] });
    return this.#fromWord(context.define(expected));
  }

  #runOnWords(operation: AtomicOperation, words: readonly Expression[]): Expression {
    return this.context.define(this.#address.memory.atomic(this.#offset, operation, words), 'previous');
  }

  #toWord(value: Expression): Expression {
    return value.type === this.#address.memory.word ? value : this.context.toBits(value);
  }

  #fromWord(word: Expression): Expression {
    return word.type === this.type ? word : this.context.fromBits(this.type, word);
  }
}

function atomic(operation: AtomicOperation | undefined, fallback = ''): Lower {
  return (context, at) => {
    const cell = new Cell(context);
    const operands = at.words.slice(operation === 'compare-exchange' ? 4 : 3).map((id) => context.value(id));
    return operation && cell.supports(operation)
      ? cell.run(operation, operands)
      : cell.update(fallback, nth(operands, 0));
  };
}

function step(operation: AtomicOperation): Lower {
  return (context) => {
    const cell = new Cell(context);
    return cell.run(operation, [scalarConstant(cell.type, 1)]);
  };
}

export const SYNCHRONISATION: Record<string, Lower> = {
  OpAtomicLoad: atomic('load'),
  OpAtomicStore: atomic('store'),
  OpAtomicExchange: atomic('exchange'),
  OpAtomicCompareExchange: atomic('compare-exchange'),
  OpAtomicIIncrement: step('add'),
  OpAtomicIDecrement: step('sub'),
  OpAtomicIAdd: atomic('add'),
  OpAtomicISub: atomic('sub'),
  OpAtomicSMin: atomic('smin', 'GLSL.SMin'),
  OpAtomicUMin: atomic('umin', 'GLSL.UMin'),
  OpAtomicSMax: atomic('smax', 'GLSL.SMax'),
  OpAtomicUMax: atomic('umax', 'GLSL.UMax'),
  OpAtomicAnd: atomic('and'),
  OpAtomicOr: atomic('or'),
  OpAtomicXor: atomic('xor'),
  OpAtomicFAddEXT: atomic(undefined, 'OpFAdd'),
  OpAtomicFMinEXT: atomic(undefined, 'GLSL.NMin'),
  OpAtomicFMaxEXT: atomic(undefined, 'GLSL.NMax'),

  // WGSL has no fence without a barrier, so the control barriers take on the work: see `ordersResources`.
  OpMemoryBarrier: () => undefined,

  OpControlBarrier(context) {
    context.target.synchronises = true;
    context.emit({ kind: 'barrier', storage: context.program.ordersResources });
    return undefined;
  },
};

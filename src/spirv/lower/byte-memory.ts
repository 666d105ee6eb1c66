import type { AtomicOperation } from '../backend/backend.ts';
import { integerValue, u32 } from '../ir/constants.ts';
import { EXPLICIT_LAYOUT, type MemoryLayout, PACKED_LAYOUT, type Placed } from '../ir/memory-layout.ts';
import type { Expression, Variable } from '../ir/program.ts';
import { isConstant } from '../ir/trees.ts';
import {
  asNumeric,
  bitsType,
  contentsOf,
  isScalar,
  type NumericType,
  numericType,
  partType,
  type Type,
  U32,
  VOID,
  widthOf,
} from '../ir/types.ts';
import { nth } from '../lists.ts';
import { promisedAlignment } from '../read/check/addresses.ts';
import { refuseUniformStore } from '../read/check/memory.ts';
import type { Site } from '../reflection.ts';
import { followAddress } from './addresses.ts';
import type { Context } from './context.ts';
import type { Pointer, Root } from './pointers.ts';

/** Memory that is reached one scalar at a time, by offset. */
export interface ByteMemory {
  layout: MemoryLayout;
  /** How many bytes an offset counts in. */
  unit: number;
  /** In a buffer, an index that is too large must not wrap round to a valid offset, or it would go unreported. */
  isBuffer: boolean;
  /** What its atomics take and give. */
  word: NumericType;
  load(offset: Expression, type: NumericType): Expression;
  store(offset: Expression, value: Expression): void;
  /** Not yet evaluated. */
  atomic(offset: Expression, operation: AtomicOperation, operands: readonly Expression[]): Expression;
}

type Purpose = 'load' | 'store' | 'atomic';

const LARGEST_OFFSET = 0x7fffffff;

/** A value's place in such memory. */
export class Address {
  constructor(
    private readonly context: Context,
    readonly memory: ByteMemory,
    private readonly placed: Placed,
    private readonly fixed = 0,
    private readonly varying?: Expression,
  ) {}

  get type(): Type {
    return this.placed.type;
  }

  offset(): Expression {
    const fixed = Math.min(this.fixed, LARGEST_OFFSET + 1) / this.memory.unit;
    if (!this.varying) return u32(fixed);
    return fixed === 0 ? this.varying : this.context.words('OpIAdd', this.varying, fixed);
  }

  part(subscript: Expression): Address {
    const { context, memory, placed } = this;
    const { layout } = memory;
    let index = context.toIndex(subscript);
    if (isConstant(index)) {
      const position = integerValue(index);
      const fixed = this.fixed + layout.offset(placed, position);
      return new Address(context, memory, layout.part(placed, position), fixed, this.varying);
    }
    const stride = layout.stride(placed) / memory.unit;
    if (memory.isBuffer) index = context.words('GLSL.UMin', index, Math.floor(LARGEST_OFFSET / stride));
    const step = stride === 1 ? index : context.words('OpIMul', index, stride);
    const varying = this.varying ? context.words('OpIAdd', this.varying, step) : step;
    return new Address(context, memory, layout.part(placed, 0), this.fixed, varying);
  }

  load(): Expression {
    const { type } = this;
    if (isScalar(type)) return this.memory.load(this.offset(), type);
    return this.context.assemble(type, (index) => this.part(index).load());
  }

  store(value: Expression): void {
    const { context, type } = this;
    if (isScalar(type)) this.memory.store(this.offset(), value);
    else context.forEachPart(type, (index) => this.part(index).store(context.part(value, index)));
  }
}

/** For a pointer that does not lead into a WGSL variable of its own type. */
export function addressOf(context: Context, pointer: Pointer, purpose: Purpose): Address {
  const follow = (memory: ByteMemory, type: Type, path: readonly Expression[]) =>
    path.reduce((address, index) => address.part(index), new Address(context, memory, { type }));
  const { root } = pointer;
  if (root.kind === 'words') return follow(sharedWords(context, root.variable, root.type), root.type, pointer.path);
  if (root.kind === 'push-constants') return follow(pushConstants(context), root.type, pointer.path);
  if (root.kind === 'texel') return follow(texel(context, root, pointer.nonUniform), root.type, []);
  if (root.kind === 'address') return behindAddress(context, root, pointer.path, purpose);

  const { site, element, type, path } = context.reach(pointer, purpose);
  const changes = purpose !== 'load' && context.at.op !== 'OpAtomicLoad';
  if (changes && site.resource?.type.kind === 'uniform-buffer') refuseUniformStore(context.at);
  return follow(siteMemory(context, site, [element]), type, path);
}

/** `place` has the operands that come before the byte offset. */
function siteMemory(context: Context, site: Site, place: readonly Expression[]): ByteMemory {
  return {
    ...EXPLICIT_BYTES,
    load(offset, type) {
      const operands = [...place, offset];
      return context.fromBits(
        type,
        context.define({ kind: 'site', site, type: bitsType(type), bits: widthOf(type), operands }),
      );
    },
    store(offset, value) {
      const bits = widthOf(asNumeric(value.type));
      const operands = [...place, offset, context.toBits(value)];
      context.emit({ kind: 'evaluate', value: { kind: 'site', site, type: VOID, bits, operands } });
    },
    atomic: (offset, atomic, operands) => ({
      kind: 'site',
      site,
      type: U32,
      atomic,
      operands: [...place, offset, ...operands],
    }),
  };
}

/** The address is looked up once, however many scalars lie behind it. */
function behindAddress(
  context: Context,
  root: Root & { kind: 'address' },
  path: Pointer['path'],
  purpose: Purpose,
): Address {
  const { at } = context;
  const { address, placed } = followAddress(context, root, path);
  // For any column of a row-major matrix, glslang promises the alignment of the first.
  const promised =
    /^Op(Load|Store|CopyMemory)$/.test(at.op) && !placed.componentStride
      ? promisedAlignment(at, Number(at.op === 'OpCopyMemory' && purpose === 'load'))
      : undefined;
  const { size, alignment } = EXPLICIT_LAYOUT.measure(placed);
  const span = { size, alignment: Math.max(promised ?? 1, alignment) };
  const site = context.addSite({ operation: `address-${purpose}`, nonUniform: false, span });
  const bits = context.toBits(address);
  const located = context.define({ kind: 'locate', type: numericType(U32.scalar, 3), operands: [bits] }, 'located');
  return new Address(context, siteMemory(context, site, [bits, located]), placed);
}

function texel(context: Context, { image, at }: Root & { kind: 'texel' }, nonUniform: boolean): ByteMemory {
  const { site, element } = context.reach({ ...image, nonUniform: image.nonUniform || nonUniform }, 'image-atomic');
  const refuse = () => context.at.fail('only atomics can use the pointer to a texel');
  return {
    ...EXPLICIT_BYTES,
    load: refuse,
    store: refuse,
    atomic(_, atomic, operands) {
      const inputs = (['at', 'operand', 'comparator'] as const).slice(0, 1 + operands.length);
      return { kind: 'site', site, type: U32, atomic, inputs, operands: [element, at, ...operands] };
    },
  };
}

const EXPLICIT_BYTES = { layout: EXPLICIT_LAYOUT, unit: 1, isBuffer: true, word: U32 };

function pushConstants(context: Context): ByteMemory {
  const refuse = () => context.at.fail('push constants are read-only');
  return {
    ...EXPLICIT_BYTES,
    isBuffer: false,
    load: (offset, type) =>
      context.fromBits(
        type,
        context.define({ kind: 'push-constant', type: bitsType(type), bits: widthOf(type), operands: [offset] }),
      ),
    store: refuse,
    atomic: refuse,
  };
}

function sharedWords(context: Context, variable: Variable, whole: Type): ByteMemory {
  const word = asNumeric(partType(variable.type, 0));
  const { scalar } = contentsOf(whole);
  const unit = scalar && widthOf({ scalar, components: 1 }) >= 32 ? 4 : 1;
  const indexOf = (offset: Expression) => (unit === 4 ? offset : context.words('OpShiftRightLogical', offset, 2));
  const shiftOf = (offset: Expression) => context.words('OpIMul', context.words('OpBitwiseAnd', offset, 3), 8);
  const access = (index: Expression, operation: AtomicOperation, operands: readonly Expression[] = []): Expression => {
    const type = operation === 'store' ? VOID : word;
    return { kind: 'shared-word', type, variable, operation, operands: [index, ...operands] };
  };
  const change = (index: Expression, operation: AtomicOperation, value: Expression) =>
    context.emit({ kind: 'evaluate', value: access(index, operation, [value]) });

  return {
    layout: PACKED_LAYOUT,
    unit,
    isBuffer: false,
    word,
    atomic: (offset, operation, operands) => access(indexOf(offset), operation, operands),
    load(offset, type) {
      const [index, width] = [indexOf(offset), widthOf(type)];
      const low = context.define(access(index, 'load'));
      if (type === word) return low;
      if (width === 32) return context.fromBits(type, low);
      if (width < 32) return context.fromBits(type, context.words('OpBitFieldUExtract', low, shiftOf(offset), width));
      const high = context.define(access(context.words('OpIAdd', index, 1), 'load'));
      return context.fromBits(type, context.construct(bitsType(type), [low, high]));
    },
    store(offset, value) {
      const [index, width] = [indexOf(offset), widthOf(asNumeric(value.type))];
      const words = value.type === word ? [value] : context.components(context.toBits(value));
      if (width < 32) {
        // The rest of the word may belong to other invocations.
        const shift = shiftOf(offset);
        change(index, 'and', context.words('OpNot', context.words('OpShiftLeftLogical', 2 ** width - 1, shift)));
        change(index, 'or', context.words('OpShiftLeftLogical', nth(words, 0), shift));
      } else {
        words.forEach((part, step) => change(step ? context.words('OpIAdd', index, 1) : index, 'store', part));
      }
    },
  };
}

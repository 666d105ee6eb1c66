import { EXPLICIT_LAYOUT } from '../ir/memory-layout.ts';
import type { Expression, Variable } from '../ir/program.ts';
import { assign, use } from '../ir/trees.ts';
import { asNumeric, numericType, partType, type Type, U32, U64 } from '../ir/types.ts';
import { holdsDescriptors } from '../read/declare-types.ts';
import { castAddress, stepAddress } from './addresses.ts';
import { addressOf } from './byte-memory.ts';
import type { Context, Lower } from './context.ts';
import { type Pointer, pointerTo, variableRoot } from './pointers.ts';

function placeOf(context: Context, variable: Variable, path: readonly Expression[]): Expression {
  return path.reduce<Expression>((whole, index) => context.partOf(whole, index), use(variable));
}

function load(context: Context, pointer: Pointer): Expression {
  const { root, path } = pointer;
  if (root.kind !== 'variable') return addressOf(context, pointer, 'load').load();
  const { variable } = root;
  const value = context.define(placeOf(context, variable, path), path.length === 0 ? variable.name : '');
  if (root.type === variable.type) return value;
  // A built-in that was declared signed.
  const type = numericType(asNumeric(root.type).scalar, asNumeric(value.type).components);
  return context.operation('OpBitcast', type, [value]);
}

export function store(context: Context, pointer: Pointer, value: Expression): void {
  const { root, path } = pointer;
  if (root.kind === 'variable') context.emit(assign(placeOf(context, root.variable, path), value));
  else addressOf(context, pointer, 'store').store(value);
}

/** A u32 as another integer type. */
export function fromWord(context: Context, type: Type, value: Expression): Expression {
  if (type === U32) return value;
  const { scalar } = asNumeric(type);
  if (scalar.kind !== 'int') return value;
  const unsigned = numericType({ ...scalar, signed: false });
  const resized = unsigned === U32 ? value : context.operation('OpUConvert', unsigned, [value]);
  return scalar.signed ? context.operation('OpBitcast', type, [resized]) : resized;
}

/** A device address is worked out in 64 bits. */
function subscript(context: Context, { root }: Pointer, id: number): Expression {
  return root.kind === 'address' ? context.value(id) : context.toSubscript(context.value(id));
}

const convertAddress: Lower = (context) => castAddress(context, context.resultType, context.operand(0));

const accessChain: Lower = (context, at) => {
  const base = context.pointer(at.word(0));
  const indices = at.words.slice(1);
  const path = [...base.path, ...indices.map((id) => subscript(context, base, id))];
  const choosesDescriptor = base.path.length === 0 && indices.length > 0;
  return { ...base, path, nonUniform: base.nonUniform || (choosesDescriptor && context.isNonUniform(at.word(1))) };
};

export const MEMORY: Record<string, Lower> = {
  OpAccessChain: accessChain,
  OpInBoundsAccessChain: accessChain,

  OpConvertUToPtr: convertAddress,
  OpConvertPtrToU: convertAddress,

  OpPtrAccessChain(context, at) {
    const { ids } = context;
    const stride = ids.annotations.value('ArrayStride', ids.definition(at, at.word(0)).typeId) ?? 0;
    const address = stepAddress(context, castAddress(context, U64, context.operand(0)), context.operand(1), stride);
    const element = pointerTo({ kind: 'address', type: ids.pointer(at, at.word(0)).pointee, address });
    return { ...element, path: at.words.slice(2).map((id) => context.value(id)) };
  },

  OpVariable(context, at) {
    const { pointee } = context.ids.pointer(at, at.id);
    context.checkSize(pointee);
    const variable: Variable = { name: context.ids.annotations.name(at.id), type: pointee, space: 'function' };
    if (at.words.length > 1) context.emit(assign(use(variable), context.operand(1)));
    return pointerTo(variableRoot(variable));
  },

  OpLoad(context, at) {
    const pointer = context.pointer(at.word(0));
    return holdsDescriptors(context.resultType) ? pointer : load(context, pointer);
  },

  OpStore: (context, at) => void store(context, context.pointer(at.word(0)), context.operand(1)),

  OpCopyMemory: (context, at) =>
    void store(context, context.pointer(at.word(0)), load(context, context.pointer(at.word(1)))),

  OpArrayLength(context, at) {
    const { site, element, type, path } = context.reach(context.pointer(at.word(0)), 'length');
    at.require(path.length === 0, 'its struct must be a whole block');
    const start = EXPLICIT_LAYOUT.offset({ type }, at.word(1));
    const stride = EXPLICIT_LAYOUT.stride({ type: partType(type, at.word(1)) });
    const size = context.define({ kind: 'site', site, type: U32, operands: [element] });
    const rest = start === 0 ? size : context.words('OpISub', context.words('GLSL.UMax', size, start), start);
    return fromWord(context, context.resultType, context.words('OpUDiv', rest, stride));
  },
};

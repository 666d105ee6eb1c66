import type { Expression } from '../ir/program.ts';
import { arrayType, asNumeric, bitsType, partType, type Type, U32, VOID } from '../ir/types.ts';
import type { Context, Lower } from './context.ts';
import { fromWord } from './memory.ts';

/** The backend writes out the check and the access of every element. */
const STEPS_PER_ELEMENT = 8;

/** `data` is the type that is read or written. */
function access(context: Context, operation: 'tensor-read' | 'tensor-write', data: Type) {
  const { site, element } = context.reach(context.pointer(context.at.word(0)), operation);
  const coordinates = context.parts(context.operand(1)).map((coordinate) => context.toIndex(coordinate));
  const scalar = asNumeric(data.kind === 'array' ? data.element : data);
  if (data.kind === 'array') {
    site.elementCount = data.length;
    context.spend(STEPS_PER_ELEMENT * data.length);
  }
  const bits = data.kind === 'array' ? arrayType(bitsType(scalar), data.length) : bitsType(scalar);
  return { site, operands: [element, ...coordinates], scalar, bits };
}

function convertEach(context: Context, from: Expression, to: Type, convert: (value: Expression) => Expression) {
  if (to.kind !== 'array') return convert(from);
  if (partType(from.type, 0) === to.element) return from;
  return context.assemble(to, (index) => convert(context.part(from, index)));
}

export const TENSORS: Record<string, Lower> = {
  OpTensorReadARM(context, at) {
    const type = context.resultType;
    const { site, operands, scalar, bits } = access(context, 'tensor-read', type);
    if (at.has('OutOfBoundsValueARM')) operands.push(context.toBits(context.operand(3)));
    const raw = context.define({ kind: 'site', site, type: bits, operands }, 'bits');
    return convertEach(context, raw, type, (value) => context.fromBits(scalar, value));
  },

  OpTensorWriteARM(context) {
    const data = context.operand(2);
    const { site, operands, bits } = access(context, 'tensor-write', data.type);
    operands.push(convertEach(context, data, bits, (value) => context.toBits(value)));
    context.emit({ kind: 'evaluate', value: { kind: 'site', site, type: VOID, operands } });
    return undefined;
  },

  OpTensorQuerySizeARM(context, at) {
    const { site, element } = context.reach(context.pointer(at.word(0)), 'tensor-size');
    const operands = [element, context.toIndex(context.operand(1))];
    return fromWord(context, context.resultType, context.define({ kind: 'site', site, type: U32, operands }, 'size'));
  },
};

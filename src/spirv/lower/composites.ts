import { integerValue, u32, zero } from '../ir/constants.ts';
import type { Expression } from '../ir/program.ts';
import { assign, isConstant } from '../ir/trees.ts';
import { asNumeric, partCount, partType, type Type, widthOf } from '../ir/types.ts';
import { nth } from '../lists.ts';
import { UNDEFINED_COMPONENT } from '../read/check/composites.ts';
import type { Context, Lower } from './context.ts';

/** A composite with more parts is copied and then changed, not rebuilt. */
const MAX_REBUILT_PARTS = 8;

function insert(context: Context, whole: Expression, path: readonly Expression[], object: Expression): Expression {
  const [index, ...rest] = path;
  if (!index) return object;
  if (isConstant(index) && partCount(whole.type) <= MAX_REBUILT_PARTS) {
    const replace = (part: Expression, i: number) =>
      i === integerValue(index) ? insert(context, part, rest, object) : part;
    return context.construct(whole.type, context.parts(whole).map(replace));
  }
  const copy = context.local('copy', whole.type, whole);
  context.emit(
    assign(
      path.reduce((place, step) => context.partOf(place, step), copy),
      object,
    ),
  );
  return context.define(copy);
}

/** WGSL's arrays have no layout of their own, so only structs need to be rebuilt. */
function copyLogical(context: Context, value: Expression, type: Type): Expression {
  if (value.type === type) return value;
  return context.assemble(type, (index) =>
    copyLogical(context, context.part(value, index), partType(type, isConstant(index) ? integerValue(index) : 0)),
  );
}

export const COMPOSITES: Record<string, Lower> = {
  OpUndef: (context) => zero(context.resultType),
  OpCopyObject: (context, at) => context.lookUp(at.word(0)),
  OpCopyLogical: (context) => copyLogical(context, context.operand(0), context.resultType),
  OpCompositeConstructReplicateEXT: (context) => context.assemble(context.resultType, () => context.operand(0)),
  OpCompositeInsert: (context, at) =>
    insert(context, context.operand(1), at.words.slice(2).map(u32), context.operand(0)),
  OpVectorExtractDynamic: (context) => context.part(context.operand(0), context.toSubscript(context.operand(1))),

  OpVectorInsertDynamic: (context) =>
    insert(context, context.operand(0), [context.toSubscript(context.operand(2))], context.operand(1)),

  OpCompositeConstruct(context, at) {
    const type = context.resultType;
    const parts = at.ids.map((id) => context.value(id));
    return context.construct(type, type.kind === 'numeric' ? parts.flatMap((part) => context.components(part)) : parts);
  },

  OpCompositeExtract(context, at) {
    const whole = context.lookUp(at.word(0));
    const indices = at.words.slice(1);
    if (whole.kind === 'pointer') return { ...whole, path: [...whole.path, ...indices.map(u32)] };
    return indices.reduce((value, index) => context.part(value, index), whole);
  },

  OpVectorShuffle(context, at) {
    const type = asNumeric(context.resultType);
    const [first, second] = [context.operand(0), context.operand(1)];
    const components = at.words.slice(2).map((pick) => (pick === UNDEFINED_COMPONENT ? 0 : pick));
    // A vector of 64-bit values is an array in WGSL.
    if (!isConstant(first) && widthOf(type) < 64 && components.every((pick) => pick < partCount(first.type))) {
      return context.define({ kind: 'swizzle', type, components, operands: [first] });
    }
    const all = [...context.parts(first), ...context.parts(second)];
    return context.construct(
      type,
      components.map((pick) => nth(all, pick)),
    );
  },
};

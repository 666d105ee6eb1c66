import { contentsOf, describe, type NumericType, numericType, partCount, partType, type Type } from '../../ir/types.ts';
import { nth, remember } from '../../lists.ts';
import { holdsDescriptors } from '../declare-types.ts';
import type { Definitions } from '../definitions.ts';
import type { Instruction } from '../instruction.ts';
import type { Check } from './instructions.ts';

export const UNDEFINED_COMPONENT = 0xffffffff;

/** The result's type, which must be one that a variable could hold. */
export function plainResult(ids: Definitions, at: Instruction): Type {
  const type = ids.resultType(at);
  if (type.kind === 'pointer' || holdsDescriptors(type)) at.unsupported(`of ${describe(type)}`);
  if (!contentsOf(type).plain) at.fail(`its result cannot be ${describe(type)}`);
  return type;
}

function compositeResult(ids: Definitions, at: Instruction): Type {
  const type = plainResult(ids, at);
  at.require(type.kind === 'struct' || partCount(type) > 0, 'its result must be a composite');
  return type;
}

function vectorOperand(ids: Definitions, at: Instruction, index: number): NumericType {
  const type = ids.operand(at, index);
  return type.kind === 'numeric' && type.components > 1 ? type : at.fail(`operand ${index + 1} must be a vector`);
}

/** One constituent for each part. */
export const checkConstituents: Check = (ids, at) => {
  const type = compositeResult(ids, at);
  if (!ids.isProvisional(type) && at.ids.length !== partCount(type)) {
    at.fail(`it has ${at.ids.length} constituents, but ${describe(type)} takes ${partCount(type)}`);
  }
  at.ids.forEach((id, index) => ids.expect(at, `constituent ${index}`, ids.typeOf(at, id), partType(type, index)));
};

export const checkReplicated: Check = (ids, at) => {
  const type = compositeResult(ids, at);
  const parts = type.kind === 'struct' ? type.members.map((member) => member.type) : [partType(type, 0)];
  for (const part of parts) ids.expect(at, 'the value', ids.operand(at, 0), part);
};

function typeAt(ids: Definitions, at: Instruction, whole: Type, indices: readonly number[]): Type {
  at.require(indices.length > 0, 'it needs an index');
  return indices.reduce((type, index) => {
    if (type.kind === 'tensor' && type.shape) at.unsupported('from a tensor');
    const mayFit = index < partCount(type) || (type.kind === 'array' && ids.isProvisional(type));
    return mayFit ? partType(type, index) : at.fail(`${describe(type)} has no part ${index}`);
  }, whole);
}

function logicallyMatch(ids: Definitions, a: Type, b: Type, known: Map<Type, Map<Type, boolean>>): boolean {
  if (a === b) return true;
  return remember(
    remember(known, a, () => new Map<Type, boolean>()),
    b,
    () => {
      if (a.kind === 'array' && b.kind === 'array') {
        const sameLength = a.length === b.length || ids.isProvisional(a) || ids.isProvisional(b);
        return sameLength && logicallyMatch(ids, a.element, b.element, known);
      }
      if (a.kind !== 'struct' || b.kind !== 'struct' || a.members.length !== b.members.length) return false;
      return a.members.every(({ type }, index) => logicallyMatch(ids, type, nth(b.members, index).type, known));
    },
  );
}

export const COMPOSITE_CHECKS: Record<string, Check> = {
  OpUndef: (ids, at) => void (ids.resultType(at).kind === 'void' || plainResult(ids, at)),
  OpCopyObject: (ids, at) => ids.expectResult(at, ids.operand(at, 0)),
  OpCompositeConstructReplicateEXT: checkReplicated,
  OpCompositeExtract: (ids, at) => ids.expectResult(at, typeAt(ids, at, ids.operand(at, 0), at.words.slice(1))),

  OpCopyLogical(ids, at) {
    const [from, to] = [ids.operand(at, 0), plainResult(ids, at)];
    const matches = from !== to && logicallyMatch(ids, from, to, new Map());
    at.require(matches, 'its operand and its result must be different types with the same structure');
  },

  OpCompositeConstruct(ids, at) {
    const type = compositeResult(ids, at);
    if (type.kind !== 'numeric') return checkConstituents(ids, at);
    const parts = at.ids.map((id) => ids.numeric(at, ids.typeOf(at, id), `%${id}`));
    const count = parts.reduce((sum, { components }) => sum + components, 0);
    const fits = count === type.components && parts.every(({ scalar }) => scalar === type.scalar);
    if (!fits || parts.length < 2) at.fail(`its constituents do not make ${describe(type)}`);
  },

  OpCompositeInsert(ids, at) {
    const type = plainResult(ids, at);
    ids.expect(at, 'the composite', ids.operand(at, 1), type);
    ids.expect(at, 'the object', ids.operand(at, 0), typeAt(ids, at, type, at.words.slice(2)));
  },

  OpVectorExtractDynamic(ids, at) {
    ids.expectResult(at, numericType(vectorOperand(ids, at, 0).scalar));
    ids.expectInteger(at, 'the index', ids.operand(at, 1));
  },

  OpVectorInsertDynamic(ids, at) {
    const vector = vectorOperand(ids, at, 0);
    ids.expectResult(at, vector);
    ids.expect(at, 'the component', ids.operand(at, 1), numericType(vector.scalar));
    ids.expectInteger(at, 'the index', ids.operand(at, 2));
  },

  OpVectorShuffle(ids, at) {
    const [first, second] = [vectorOperand(ids, at, 0), vectorOperand(ids, at, 1)];
    const picks = at.words.slice(2);
    at.require(first.scalar === second.scalar, 'its vectors must have one component type');
    at.require(picks.length >= 2 && picks.length <= 4, 'it must pick 2 to 4 components');
    ids.expectResult(at, numericType(first.scalar, picks.length));
    for (const pick of picks) {
      const exists = pick < first.components + second.components || pick === UNDEFINED_COMPONENT;
      at.require(exists, `its vectors have no component ${pick}`);
    }
  },
};

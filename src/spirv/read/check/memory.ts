import { contentsOf, describe, partCount, partType, type PointerType, U32, U64 } from '../../ir/types.ts';
import { descriptorType, holdsDescriptors, isRuntimeArray } from '../declare-types.ts';
import type { Definitions } from '../definitions.ts';
import type { Instruction } from '../instruction.ts';
import { checkAligned } from './addresses.ts';
import type { Check } from './instructions.ts';
import { checkMemoryScope } from './scopes.ts';

export function checkWritable(ids: Definitions, at: Instruction, id: number): PointerType {
  const pointer = ids.pointer(at, id);
  at.require(
    !holdsDescriptors(pointer.pointee),
    `${describe(pointer.pointee)} cannot be stored to`,
    'OpTypeImage-06924',
  );
  at.require(!/^(Input|PushConstant|UniformConstant)$/.test(pointer.storage), `${pointer.storage} memory is read-only`);
  if (!contentsOf(pointer.pointee).plain) at.fail(`${describe(pointer.pointee)} cannot be stored`);
  if (pointer.storage === 'Uniform') {
    const root = ids.roots.get(id);
    const block = root === undefined ? undefined : descriptorType(ids.pointer(at, root).pointee);
    if (block?.kind === 'struct' && block.block === 'Block') refuseUniformStore(at);
  }
  return pointer;
}

export function refuseUniformStore(at: Instruction): never {
  return at.fail('a uniform buffer is read-only', 'Uniform-06925');
}

function checkMemoryOperands(ids: Definitions, at: Instruction, pointerOperands: number, forbidden = ''): void {
  at.require(!at.has(forbidden), `it cannot have ${forbidden}`);
  const flushes = at.has('MakePointerAvailable') || at.has('MakePointerVisible');
  at.require(!flushes || at.has('NonPrivatePointer'), 'making a pointer available or visible needs NonPrivatePointer');
  for (const pointer of at.op === 'OpCopyMemory' ? [0, 1] : [0]) checkAligned(ids, at, pointer);
  for (const scope of at.ids.slice(pointerOperands)) checkMemoryScope(ids, at, scope);
}

function checkElementStep(ids: Definitions, at: Instruction, { storage }: PointerType): void {
  if (storage !== 'PhysicalStorageBuffer') at.unsupported(`on a ${storage} pointer`);
  ids.expectInteger(at, 'the element', ids.operand(at, 1));
  at.require(
    ids.annotations.find('ArrayStride', ids.definition(at, at.word(0)).typeId),
    'the type of its base has no ArrayStride',
  );
}

const checkAccessChain: Check = (ids, at) => {
  const base = ids.pointer(at, at.word(0));
  const steps = at.op === 'OpPtrAccessChain';
  if (steps) checkElementStep(ids, at, base);
  const indices = at.words.slice(steps ? 2 : 1);
  const pointee = indices.reduce((type, id) => {
    ids.expectInteger(at, `the index %${id}`, ids.typeOf(at, id));
    if (type.kind === 'tensor' && type.shape) at.unsupported('into a tensor');
    if (partCount(type) === 0) at.fail(`${describe(type)} cannot be indexed`);
    if (type.kind !== 'struct') return partType(type, 0);
    const member = ids.specialised.has(id)
      ? at.fail('a member cannot be chosen by specialisation')
      : ids.integer(at, id);
    return type.members[member]?.type ?? at.fail(`${describe(type)} has no member ${member}`);
  }, base.pointee);
  const result = ids.pointer(at, at.id);
  at.require(result.storage === base.storage, `its result must be a ${base.storage} pointer`);
  ids.expect(at, 'what the result points to', result.pointee, pointee);
  const root = ids.roots.get(at.word(0));
  if (root) ids.roots.set(at.id, root);
};

export const MEMORY_CHECKS: Record<string, Check> = {
  OpAccessChain: checkAccessChain,
  OpInBoundsAccessChain: checkAccessChain,
  OpPtrAccessChain: checkAccessChain,

  OpVariable(ids, at) {
    at.require(at.has('Function'), 'a variable in a function must have the Function storage class');
    checkVariableType(ids, at);
  },

  OpLoad(ids, at) {
    const { pointee } = ids.pointer(at, at.word(0));
    const loadable = contentsOf(pointee).plain || (holdsDescriptors(pointee) && !isRuntimeArray(pointee));
    if (!loadable) at.fail(`${describe(pointee)} cannot be loaded`);
    ids.expectResult(at, pointee);
    checkMemoryOperands(ids, at, 1, 'MakePointerAvailable');
  },

  OpStore(ids, at) {
    ids.expect(at, 'the object', ids.operand(at, 1), checkWritable(ids, at, at.word(0)).pointee);
    checkMemoryOperands(ids, at, 2, 'MakePointerVisible');
  },

  OpCopyMemory(ids, at) {
    ids.expect(at, 'the source', ids.pointer(at, at.word(1)).pointee, checkWritable(ids, at, at.word(0)).pointee);
    checkMemoryOperands(ids, at, 2);
  },

  OpArrayLength(ids, at) {
    const { pointee, storage } = ids.pointer(at, at.word(0));
    at.require(storage !== 'PhysicalStorageBuffer', 'what a device address leads to has no length');
    const isLast = pointee.kind === 'struct' && at.word(1) === pointee.members.length - 1;
    at.require(
      isLast && isRuntimeArray(partType(pointee, at.word(1))),
      'it must name the runtime array that ends a block',
    );
    if (ids.resultType(at) !== U64) ids.expectResult(at, U32);
  },
};

/** What holds for a variable of any storage class. */
export function checkVariableType(ids: Definitions, at: Instruction): PointerType {
  const type = ids.resultType(at);
  const storage = at.enumerant('StorageClass');
  if (type.kind !== 'pointer' || type.storage !== storage) at.fail(`its type must be a ${storage} pointer`);
  const isOwn = /^(Function|Private|Workgroup)$/.test(storage);
  if (isOwn && !contentsOf(type.pointee).plain) {
    if (holdsDescriptors(type.pointee)) at.unsupported(`that holds ${describe(type.pointee)} in ${storage} storage`);
    const rule =
      isRuntimeArray(type.pointee) || type.pointee.kind === 'struct' ? 'OpTypeRuntimeArray-04680' : undefined;
    at.fail(`a ${storage} variable cannot hold ${describe(type.pointee)}`, rule);
  }
  const initialiser = at.words[1];
  if (initialiser !== undefined) {
    at.require(isOwn, `a ${storage} variable cannot have an initialiser`, 'OpVariable-04651');
    ids.expect(at, 'the initialiser', ids.constant(at, initialiser).type, type.pointee);
    const isNull = ids.definition(at, initialiser).op === 'OpConstantNull';
    at.require(isNull || storage !== 'Workgroup', 'shared memory can only start as OpConstantNull', 'OpVariable-04734');
  }
  return type;
}

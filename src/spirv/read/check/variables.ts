import { EXPLICIT_LAYOUT, type Placed } from '../../ir/memory-layout.ts';
import { contentsOf, describe, numericType, type Type, widthOf } from '../../ir/types.ts';
import { descriptorType, holdsDescriptors } from '../declare-types.ts';
import type { Definitions } from '../definitions.ts';
import type { Instruction } from '../instruction.ts';
import { checkVariableType } from './memory.ts';

const MAX_BLOCK_SIZE = 2 ** 31;

/** `laidOut` has the structs whose layout has passed. */
export function checkGlobalVariable(ids: Definitions, at: Instruction, laidOut: Set<Type>): void {
  const { storage, pointee } = checkVariableType(ids, at);
  at.require(storage !== 'Function', 'a Function variable must be inside a function');
  at.require(storage !== 'Image', 'a variable cannot have the Image storage class');
  const bindings = ['DescriptorSet', 'Binding'].filter((name) => ids.annotations.find(name, at.id));
  const isResource = /^(UniformConstant|Uniform|StorageBuffer)$/.test(storage);
  if (isResource) at.require(bindings.length === 2, 'it needs a DescriptorSet and a Binding', 'UniformConstant-06677');
  else at.require(bindings.length === 0, `a ${storage} variable cannot have a binding`, 'DescriptorSet-06491');

  const builtIn = ids.annotations.find('BuiltIn', at.id)?.enumerant('BuiltIn');
  if (builtIn) return checkBuiltIn(at, builtIn, storage, pointee);
  if (storage === 'Input') at.unsupported('that is an input but not a built-in');
  if (!isResource && storage !== 'PushConstant') return;

  const type = isResource ? descriptorType(pointee) : pointee;
  if (storage === 'UniformConstant') {
    return at.require(
      type.kind !== 'array' && holdsDescriptors(type),
      `it cannot hold ${describe(pointee)}`,
      'UniformConstant-04655',
    );
  }
  if (type.kind !== 'struct') {
    at.fail(
      `a ${storage} variable cannot hold ${describe(pointee)}`,
      isResource ? 'Uniform-06807' : 'PushConstant-06808',
    );
  }
  if (storage === 'Uniform') at.require(type.block, 'its struct must be a Block or a BufferBlock', 'Uniform-06676');
  else at.require(type.block === 'Block', 'its struct must be a Block', 'PushConstant-06675');
  at.require(isResource || contentsOf(type).plain, 'it cannot hold a runtime array', 'OpTypeRuntimeArray-04680');
  checkLayout(at, { type }, laidOut);
  if (EXPLICIT_LAYOUT.measure({ type }).size > MAX_BLOCK_SIZE) at.unsupported('with a block larger than 2 GiB');
}

/** For an OpTypePointer. What a device address leads to has no variable. */
export function checkAddressedLayout(ids: Definitions, at: Instruction, laidOut: Set<Type>): void {
  if (!at.has('PhysicalStorageBuffer')) return;
  at.require(
    ids.sections.memoryModel.has('PhysicalStorageBuffer64'),
    'it needs the addressing model PhysicalStorageBuffer64',
  );
  const type = ids.type(at, at.word(1));
  if (type.kind !== 'struct') return;
  checkLayout(at, { type }, laidOut);
  if (EXPLICIT_LAYOUT.measure({ type }).size > MAX_BLOCK_SIZE) at.unsupported('to a block larger than 2 GiB');
}

const BUILT_IN_RULES: Record<string, [storage: string, type: string]> = {
  GlobalInvocationId: ['04237', '04238'],
  LocalInvocationId: ['04282', '04283'],
  LocalInvocationIndex: ['04285', '04286'],
  NumWorkgroups: ['04297', '04298'],
  WorkgroupId: ['04423', '04424'],
  WorkgroupSize: ['04426', '04427'],
};

/** `storage` is 'constant' for a constant. */
export function checkBuiltIn(at: Instruction, name: string, storage: string, type: Type): void {
  const [storageRule, typeRule] = (BUILT_IN_RULES[name] ?? []).map((number) => `VUID-${name}-${name}-${number}`);
  const expected = name === 'WorkgroupSize' ? 'constant' : 'Input';
  at.require(storage === expected, `${name} must be ${expected === 'Input' ? 'an input' : 'a constant'}`, storageRule);
  const components = name === 'LocalInvocationIndex' ? 1 : 3;
  const fits = type.kind === 'numeric' && type.scalar.kind === 'int' && widthOf(type) === 32;
  at.require(fits && type.components === components, `${name} cannot be ${describe(type)}`, typeRule);
}

/** Holds a block to the scalar layout rules, which the others imply. */
function checkLayout(at: Instruction, placed: Placed, laidOut: Set<Type>): void {
  const { type } = placed;
  const missing = (what: string) => at.fail(`${describe(type)} in its block has no ${what}`, 'None-10684');
  const checkStride = (stride: number, part: Placed) => {
    const { size, alignment } = EXPLICIT_LAYOUT.measure(part);
    const fits = stride > 0 && stride % alignment === 0 && (stride >= size || isSpecialised(part.type));
    if (!fits) at.fail(`a stride of ${stride} bytes does not suit ${describe(type)}`);
  };

  if (type.kind === 'numeric') {
    at.require(type.scalar.kind !== 'bool', 'a block cannot hold a bool');
  } else if (type.kind === 'matrix') {
    const length = placed.rowMajor ? type.length : type.element.components;
    const stride = placed.matrixStride ?? missing('MatrixStride');
    checkStride(stride, { type: numericType(type.element.scalar, length) });
  } else if (type.kind === 'array') {
    const element = EXPLICIT_LAYOUT.part(placed, 0);
    checkLayout(at, element, laidOut);
    checkStride(type.stride ?? missing('ArrayStride'), element);
  } else if (type.kind === 'struct' && !laidOut.has(type)) {
    laidOut.add(type);
    const members = type.members.map((member) => ({ ...member, offset: member.offset ?? missing('Offset') }));
    let end = 0;
    for (const member of members.sort((a, b) => a.offset - b.offset)) {
      checkLayout(at, member, laidOut);
      const { size, alignment } = EXPLICIT_LAYOUT.measure(member);
      const where = `the member of ${describe(type)} at offset ${member.offset}`;
      at.require(member.offset % alignment === 0, `${where} must be aligned to ${alignment} bytes`);
      at.require(member.offset >= end, `${where} overlaps another`);
      end = member.offset + (isSpecialised(member.type) ? 0 : size);
    }
  }
}

/** Offsets and strides are fixed when a shader is compiled, so they need not leave room for a specialised length. */
function isSpecialised(type: Type): boolean {
  return contentsOf(type).specialised === true;
}

// Pointers of the PhysicalStorageBuffer class, which are device addresses.
import { describe, isAddress, type Type, widthOf } from '../../ir/types.ts';
import type { Definitions } from '../definitions.ts';
import type { Instruction } from '../instruction.ts';
import type { Check } from './instructions.ts';

const ALIGNED = 2;
/** MakePointerAvailable and MakePointerVisible, which each have an operand. */
const SCOPED = [8, 16];

/** What the Aligned operand promises for the pointer at a word. A copy may have a second one, for its source. */
export function promisedAlignment(at: Instruction, pointer: number): number | undefined {
  const promises: (number | undefined)[] = [];
  for (let word = at.op === 'OpLoad' ? 1 : 2; word < at.words.length;) {
    const mask = at.word(word++);
    promises.push(mask & ALIGNED ? at.word(word++) : undefined);
    word += SCOPED.filter((bit) => mask & bit).length;
  }
  return promises[Math.min(pointer, promises.length - 1)];
}

export function checkAligned(ids: Definitions, at: Instruction, pointer: number): void {
  const alignment = promisedAlignment(at, pointer);
  const isPowerOfTwo = alignment === undefined || (alignment > 0 && (alignment & (alignment - 1)) === 0);
  at.require(isPowerOfTwo, `its alignment of ${alignment} is not a power of two`);
  if (!isAddress(ids.operand(at, pointer))) return;
  if (alignment === undefined)
    at.fail('an access through a device address needs Aligned', 'PhysicalStorageBuffer64-04708');
  const { pointee } = ids.pointer(at, at.word(pointer));
  if (pointee.kind !== 'numeric' || alignment >= widthOf(pointee) / 8) return;
  at.fail(`an alignment of ${alignment} is too small for ${describe(pointee)}`, 'PhysicalStorageBuffer64-06314');
}

function checkConversion(ids: Definitions, at: Instruction, pointer: Type, integer: Type): void {
  at.require(isAddress(pointer), `${describe(pointer)} is not a PhysicalStorageBuffer pointer`);
  ids.expectInteger(at, 'the address', integer);
  const isWide = widthOf(ids.numeric(at, integer, 'the address')) === 64;
  at.require(isWide, `the address is ${describe(integer)}, but must have 64 bits`, 'PhysicalStorageBuffer64-04710');
}

/** For a cast of which either side is a device address. */
export function checkAddressCast(at: Instruction, sides: readonly Type[]): void {
  for (const type of sides) {
    const fits =
      type.kind === 'numeric' &&
      type.scalar.kind === 'int' &&
      widthOf(type) >= 32 &&
      widthOf(type) * type.components === 64;
    at.require(fits, `a device address cannot be cast to or from ${describe(type)}`);
  }
}

export const ADDRESS_CHECKS: Record<string, Check> = {
  OpConvertUToPtr: (ids, at) => checkConversion(ids, at, ids.resultType(at), ids.operand(at, 0)),
  OpConvertPtrToU: (ids, at) => checkConversion(ids, at, ids.operand(at, 0), ids.resultType(at)),
};

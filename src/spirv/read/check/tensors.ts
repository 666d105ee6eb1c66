import { describe, type TensorType, type Type } from '../../ir/types.ts';
import type { Definitions } from '../definitions.ts';
import type { Instruction } from '../instruction.ts';
import type { Check } from './instructions.ts';
import { checkMemoryScope } from './scopes.ts';

function rankedTensor(ids: Definitions, at: Instruction): TensorType & { rank: number } {
  const type = ids.operand(at, 0);
  if (type.kind !== 'tensor') at.fail(`its first operand is ${describe(type)}, but must be a tensor`);
  return { ...type, rank: type.rank ?? at.fail('its tensor must have a rank') };
}

/** `fixedIds` is the number of ids that come before the tensor operands. */
function checkAccess(ids: Definitions, at: Instruction, data: Type, fixedIds: number, forbidden: string[]): void {
  const tensor = rankedTensor(ids, at);
  const coordinates = ids.operand(at, 1);
  if (coordinates.kind !== 'array') at.fail(`its coordinates are ${describe(coordinates)}, but must be an array`);
  ids.expectInteger(at, 'each coordinate', coordinates.element);
  if (coordinates.length !== tensor.rank && !ids.isProvisional(coordinates) && !ids.isProvisional(tensor)) {
    at.fail(`it has ${coordinates.length} coordinates, but its tensor has rank ${tensor.rank}`);
  }
  const isRun = data.kind === 'array' && data.length !== Infinity;
  ids.expect(at, 'each element', isRun ? data.element : data, tensor.element);

  for (const name of forbidden) at.require(!at.has(name), `it cannot have ${name}`);
  const extra = at.ids.slice(fixedIds);
  const fallback = at.has('OutOfBoundsValueARM') ? extra.shift() : undefined;
  if (fallback) ids.expect(at, 'the out-of-bounds value', ids.constant(at, fallback).type, tensor.element);
  for (const scope of extra) checkMemoryScope(ids, at, scope);
  at.require(extra.length === 0 || at.has('NonPrivateElementARM'), 'its operands also need NonPrivateElementARM');
}

export const TENSOR_CHECKS: Record<string, Check> = {
  OpTensorReadARM: (ids, at) => checkAccess(ids, at, ids.resultType(at), 2, ['MakeElementAvailableARM']),

  OpTensorWriteARM: (ids, at) =>
    checkAccess(ids, at, ids.operand(at, 2), 3, ['OutOfBoundsValueARM', 'MakeElementVisibleARM']),

  OpTensorQuerySizeARM(ids, at) {
    const tensor = rankedTensor(ids, at);
    const dimension = ids.integer(at, at.word(1));
    ids.expectInteger(at, 'the result', ids.resultType(at));
    if (ids.isProvisional(tensor) || ids.isProvisionalConstant(at.word(1))) return;
    at.require(
      dimension >= 0 && dimension < tensor.rank,
      `a tensor of rank ${tensor.rank} has no dimension ${dimension}`,
    );
  },
};

import { describe, isScalar, widthOf } from '../../ir/types.ts';
import { namesIn } from '../../lists.ts';
import type { Check } from './instructions.ts';
import { checkWritable } from './memory.ts';
import { checkMemoryScope, checkSemantics, controlWord, SCOPE, SEMANTICS } from './scopes.ts';

function atomic(...kinds: ('int' | 'float')[]): Check {
  return (ids, at) => {
    const { storage, pointee } = ids.pointer(at, at.word(0));
    at.require(
      /^(Uniform|(Physical)?StorageBuffer|Workgroup|Image)$/.test(storage),
      `${storage} memory has no atomics`,
      'None-04686',
    );
    if (at.op !== 'OpAtomicLoad') checkWritable(ids, at, at.word(0));
    if (!isScalar(pointee) || !kinds.some((kind) => kind === pointee.scalar.kind)) {
      return at.fail(`it cannot work on ${describe(pointee)}`);
    }
    if (widthOf(pointee) !== 32) at.unsupported(`on ${describe(pointee)}`);
    if (at.typeId) ids.expectResult(at, pointee);

    const scope = checkMemoryScope(ids, at, at.word(1));
    const compares = at.op === 'OpAtomicCompareExchange';
    for (const id of at.words.slice(2, compares ? 4 : 3)) checkSemantics(ids, at, id, scope);
    for (const id of at.words.slice(compares ? 4 : 3)) ids.expect(at, `%${id}`, ids.typeOf(at, id), pointee);
    const releases = compares && ids.integer(at, at.word(3)) & (SEMANTICS.release | SEMANTICS.acquireRelease);
    at.require(!releases, 'it cannot release when the values differ', 'UnequalMemorySemantics-10875');
  };
}

const atomics = (names: string, check: Check) =>
  Object.fromEntries(namesIn(names).map((name) => [`OpAtomic${name}`, check]));

export const SYNCHRONISATION_CHECKS: Record<string, Check> = {
  ...atomics('Load Store Exchange', atomic('int', 'float')),
  ...atomics('CompareExchange IIncrement IDecrement IAdd ISub SMin UMin SMax UMax And Or Xor', atomic('int')),
  ...atomics('FAddEXT FMinEXT FMaxEXT', atomic('float')),

  OpMemoryBarrier: (ids, at) => checkSemantics(ids, at, at.word(1), checkMemoryScope(ids, at, at.word(0))),

  OpControlBarrier(ids, at) {
    const execution = controlWord(ids, at, at.word(0));
    if (execution === SCOPE.subgroup) at.unsupported('with Subgroup scope');
    at.require(execution === SCOPE.workgroup, 'its execution scope must be Workgroup or Subgroup', 'None-04636');
    checkSemantics(ids, at, at.word(2), checkMemoryScope(ids, at, at.word(1)));
  },
};

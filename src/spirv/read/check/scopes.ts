import { isScalar, widthOf } from '../../ir/types.ts';
import type { Definitions } from '../definitions.ts';
import type { Instruction } from '../instruction.ts';

export const SCOPE = { device: 1, workgroup: 2, subgroup: 3, invocation: 4, queueFamily: 5 } as const;

export const SEMANTICS = {
  acquire: 0x2,
  release: 0x4,
  acquireRelease: 0x8,
  sequential: 0x10,
  uniformMemory: 0x40,
  workgroupMemory: 0x100,
  imageMemory: 0x800,
  outputMemory: 0x1000,
  makeAvailable: 0x2000,
  makeVisible: 0x4000,
  volatile: 0x8000,
} as const;

export function controlWord(ids: Definitions, at: Instruction, id: number): number {
  const { type } = ids.constant(at, id);
  at.require(isScalar(type, 'int') && widthOf(type) === 32, 'scopes and semantics must be 32-bit integers');
  return ids.integer(at, id);
}

export function checkMemoryScope(ids: Definitions, at: Instruction, id: number): number {
  const scope = controlWord(ids, at, id);
  at.require(scope >= SCOPE.device && scope <= SCOPE.queueFamily, `${scope} is not a memory scope`, 'None-04638');
  at.require(scope !== SCOPE.subgroup, 'Subgroup scope needs a subgroup capability', 'SubgroupVoteKHR-07951');
  const hasModel = ids.capabilities.has('VulkanMemoryModel');
  at.require(scope !== SCOPE.queueFamily || hasModel, 'QueueFamily scope needs the capability VulkanMemoryModel');
  return scope;
}

export function checkSemantics(ids: Definitions, at: Instruction, id: number, scope: number): void {
  const bits = controlWord(ids, at, id);
  const { acquire, release, acquireRelease, sequential } = SEMANTICS;
  const { uniformMemory, workgroupMemory, imageMemory, outputMemory } = SEMANTICS;
  const order = bits & (acquire | release | acquireRelease);
  const storage = bits & (uniformMemory | workgroupMemory | imageMemory | outputMemory);
  const acquires = order & (acquire | acquireRelease);
  const releases = order & (release | acquireRelease);
  const refuse = (condition: unknown, problem: string, rule: number) =>
    at.require(!condition, `its memory semantics ${problem}`, `MemorySemantics-${rule}`);

  refuse(bits & sequential, 'cannot be sequentially consistent', 10866);
  refuse(order & (order - 1), 'have more than one order', 10865);
  refuse(at.op === 'OpAtomicStore' && acquires, 'cannot acquire', 10867);
  refuse(at.op === 'OpAtomicLoad' && releases, 'cannot release', 10868);
  refuse(at.op === 'OpMemoryBarrier' && !order, 'cannot be relaxed', 10869);
  refuse(order && !storage, 'have an order but no storage class', 10870);
  refuse(storage && !order, 'have a storage class but no order', 10871);
  refuse(bits & SEMANTICS.makeAvailable && !releases, 'must release to make writes available', 10872);
  refuse(bits & SEMANTICS.makeVisible && !acquires, 'must acquire to make writes visible', 10873);
  refuse(bits & SEMANTICS.volatile && at.op.endsWith('Barrier'), 'cannot be volatile', 13551);
  at.require(scope !== SCOPE.invocation || !order, 'Invocation scope must be relaxed', 'None-04641');
}

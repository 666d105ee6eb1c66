// What a valid module does that not every device allows, beyond what its capabilities say.
import { type Constant, constantPart } from '../ir/constants.ts';
import { PACKED_LAYOUT } from '../ir/memory-layout.ts';
import { asNumeric, describe, partCount, type StructType, type Type, widthOf } from '../ir/types.ts';
import { times } from '../lists.ts';
import type { OptionalUse, TensorAccess, TexelOffset } from '../reflection.ts';
import { StandardLayout } from './block-layouts.ts';
import { SCOPE } from './check/scopes.ts';
import { descriptorType } from './declare-types.ts';
import type { Definitions } from './definitions.ts';
import { imageOperands } from './image-operands.ts';
import type { Instruction } from './instruction.ts';

const BIT_OPERATION = /^OpBit(Count|Reverse|FieldInsert|Field[SU]Extract)$/;

/** Each use, with the word offset of the first instruction that has it. */
export function findOptionalUses(ids: Definitions): Map<OptionalUse, number> {
  const uses = new Map<OptionalUse, number>();
  const blocks = new BlockUses();
  for (const at of ids.sections.instructions) {
    const declares = at.op === 'OpVariable' ? variableUses : at.op === 'OpTypePointer' ? addressUses : instructionUses;
    const found = declares(ids, at, blocks);
    for (const use of found) if (!uses.has(use)) uses.set(use, at.offset);
  }
  return uses;
}

export function findTensorAccesses(ids: Definitions): TensorAccess[] {
  return ids.sections.instructions.flatMap((at) => {
    if (at.op !== 'OpTensorReadARM' && at.op !== 'OpTensorWriteARM') return [];
    const data = at.op === 'OpTensorReadARM' ? ids.resultType(at) : ids.operand(at, 2);
    if (ids.isProvisional(data)) return [];
    const [element, elementCount] = data.kind === 'array' ? [data.element, data.length] : [data];
    return [
      { element: asNumeric(element).scalar, elementCount, line: at.line, included: at.included, wordOffset: at.offset },
    ];
  });
}

export function findTexelOffsets(ids: Definitions): TexelOffset[] {
  return ids.sections.instructions.flatMap((at) => {
    if (!at.op.startsWith('OpImage')) return [];
    const given = [...imageOperands(at)].flatMap(([name, values]) => (name.includes('Offset') ? values : []));
    const steps = given
      .flatMap((id) => (ids.specialised.has(id) ? [] : (ids.constants.get(id) ?? [])))
      .flatMap(signedScalars);
    if (steps.length === 0) return [];
    const [least, most] = [Math.min(...steps), Math.max(...steps)];
    return [
      { isGather: at.op === 'OpImageGather', least, most, line: at.line, included: at.included, wordOffset: at.offset },
    ];
  });
}

function signedScalars(constant: Constant): number[] {
  if (constant.kind === 'constant')
    return constant.bits.map((bits) => Number(BigInt.asIntN(widthOf(constant.type), bits)));
  return times(partCount(constant.type), (index) => constantPart(constant, index)).flatMap(signedScalars);
}

/** The bytes of all Workgroup variables, used or not, without padding: what no driver can do with less than. */
export function declaredSharedMemory(ids: Definitions): number {
  const variables = ids.sections.globals.filter((at) => at.op === 'OpVariable' && at.has('Workgroup'));
  return variables.reduce((sum, at) => sum + PACKED_LAYOUT.measure({ type: ids.pointer(at, at.id).pointee }).size, 0);
}

function instructionUses(ids: Definitions, at: Instruction): OptionalUse[] {
  if (at.op === 'OpExecutionModeId') return at.has('LocalSizeId') ? ['local-size-id'] : [];
  if (at.op === 'OpTypeTensorARM') {
    const [, rank, shape] = at.words;
    return rank === undefined ? ['tensor', 'unranked-tensor'] : shape ? ['tensor', 'shaped-tensor'] : ['tensor'];
  }
  if (BIT_OPERATION.test(at.op)) {
    const base = ids.operand(at, 0);
    return base.kind === 'numeric' && widthOf(base) !== 32 ? ['bit-operation-width'] : [];
  }
  if (!/^Op(Atomic|(Memory|Control)Barrier$)/.test(at.op)) return [];
  const scope = ids.integer(at, at.word(at.op === 'OpMemoryBarrier' ? 0 : 1));
  return scope === SCOPE.device ? ['device-scope'] : scope === SCOPE.queueFamily ? ['queue-family-scope'] : [];
}

function variableUses(ids: Definitions, at: Instruction, blocks: BlockUses): Iterable<OptionalUse> {
  const { storage, pointee } = ids.pointer(at, at.id);
  if (storage === 'Workgroup') return at.words.length > 1 ? ['zeroed-workgroup-memory'] : [];
  if (storage !== 'Uniform' && storage !== 'StorageBuffer' && storage !== 'PushConstant') return [];
  const block = descriptorType(pointee);
  if (block.kind !== 'struct') throw new TypeError(`${describe(block)} passed for a block`);
  return blocks.of(block, storage);
}

function addressUses(ids: Definitions, at: Instruction, blocks: BlockUses): Iterable<OptionalUse> {
  const type = ids.type(at, at.word(1));
  return at.has('PhysicalStorageBuffer') && type.kind === 'struct' && type.block
    ? blocks.of(type, 'StorageBuffer')
    : [];
}

/** Remembers what it has seen, as many variables may share one large type. */
class BlockUses {
  readonly #std430 = new StandardLayout(false);
  readonly #std140 = new StandardLayout(true);
  readonly #seen = { Uniform: new Set<Type>(), StorageBuffer: new Set<Type>(), PushConstant: new Set<Type>() };

  *of(type: StructType, storage: 'Uniform' | 'StorageBuffer' | 'PushConstant'): Iterable<OptionalUse> {
    const isUniformBuffer = storage === 'Uniform' && type.block === 'Block';
    if (!this.#std430.allows({ type })) yield 'scalar-layout';
    else if (isUniformBuffer && !this.#std140.allows({ type })) yield 'std430-uniform-buffer';
    for (const bits of newWidthsIn(type, this.#seen[storage]))
      if (bits === 8 || bits === 16) yield `${storage}-${bits}`;
  }
}

function* newWidthsIn(type: Type, seen: Set<Type>): Iterable<number> {
  if (seen.has(type)) return;
  seen.add(type);
  if (type.kind === 'numeric') yield widthOf(type);
  else if (type.kind === 'array' || type.kind === 'matrix') yield* newWidthsIn(type.element, seen);
  else if (type.kind === 'struct') for (const member of type.members) yield* newWidthsIn(member.type, seen);
}

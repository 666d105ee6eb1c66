import { composeConstant, type Constant, constantPart, scalarConstant, zero } from '../ir/constants.ts';
import { fold, isFoldable } from '../ir/fold.ts';
import {
  asNumeric,
  BOOL,
  contentsOf,
  describe,
  isAddress,
  isScalar,
  partCount,
  type Type,
  widthOf,
} from '../ir/types.ts';
import { nth, times } from '../lists.ts';
import { checkConstituents, checkReplicated } from './check/composites.ts';
import { checkInstruction } from './check/instructions.ts';
import { convertFloat, quantizeToHalf } from './constant-floats.ts';
import { holdsDescriptors } from './declare-types.ts';
import type { Definitions } from './definitions.ts';
import type { Instruction } from './instruction.ts';

/** In all of a module. An insertion takes a few words, but copies every part of its composite. */
const MAX_COPIED_PARTS = 1_000_000;

export function declareConstant(ids: Definitions, at: Instruction): void {
  const type = ids.resultType(at);
  if (type.kind === 'pointer' || holdsDescriptors(type)) at.unsupported(`of type ${describe(type)}`);
  if (type.kind === 'void' && at.op === 'OpUndef') return;
  at.require(contentsOf(type).plain, `${describe(type)} cannot be a constant`);
  ids.constants.set(at.id, specialise(ids, at, read(ids, at, type)));
  if (at.op.startsWith('OpSpec') || at.ids.some((id) => ids.specialised.has(id))) ids.specialised.add(at.id);
}

/** The constant as the module gives it. */
function read(ids: Definitions, at: Instruction, type: Type): Constant {
  switch (at.op.replace('OpSpec', 'Op')) {
    case 'OpConstantTrue':
    case 'OpConstantFalse':
      ids.expectResult(at, BOOL);
      return scalarConstant(BOOL, Number(at.op.endsWith('True')));
    case 'OpConstant': {
      if (!isScalar(type) || type === BOOL || isAddress(type)) at.fail(`${describe(type)} is not a number`);
      at.require(at.words.length === Math.ceil(widthOf(type) / 32), `its value is not as wide as ${describe(type)}`);
      return scalarConstant(type, BigInt(at.word(0)) | (BigInt(at.words[1] ?? 0) << 32n));
    }
    case 'OpConstantComposite':
      checkConstituents(ids, at);
      return composeConstant(
        type,
        at.ids.map((id) => ids.constant(at, id)),
      );
    case 'OpConstantCompositeReplicateEXT':
      checkReplicated(ids, at);
      return composeConstant(type, [ids.constant(at, at.word(0))]);
    default:
      return at.inner ? evaluate(ids, at.inner, type) : zero(type);
  }
}

function specialise(ids: Definitions, at: Instruction, constant: Constant): Constant {
  const id = ids.annotations.value('SpecId', at.id);
  const bytes = id === undefined ? undefined : ids.overrides?.get(id);
  if (!bytes) return constant;
  const type = asNumeric(constant.type);
  const size = widthOf(type) / 8;
  if (bytes.length !== size) {
    const problem = `specialisation constant ${id} is ${describe(type)} and takes ${size} bytes, not ${bytes.length}`;
    at.fail(problem, 'VUID-VkSpecializationMapEntry-constantID-00776');
  }
  const bits = bytes.reduceRight((high, byte) => (high << 8n) | BigInt(byte), 0n);
  return scalarConstant(type, type === BOOL ? Number(bits !== 0n) : bits);
}

function evaluate(ids: Definitions, at: Instruction, type: Type): Constant {
  const allowed = /^Op(Composite(Extract|Insert)|VectorShuffle|FConvert|QuantizeToF16)$/.test(at.op);
  at.require(allowed || isFoldable(at.op), 'OpSpecConstantOp does not allow it in a shader');
  const operands = at.ids.map((id) => ids.constant(at, id));
  checkInstruction(ids, at);
  const first = nth(operands, 0);
  const partsOf = (whole: Constant) => times(partCount(whole.type), (index) => constantPart(whole, index));

  function insert(whole: Constant, [index, ...rest]: number[]): Constant {
    if (index === undefined) return first;
    ids.copiedParts += partCount(whole.type);
    if (ids.copiedParts > MAX_COPIED_PARTS) at.unsupported(`into more than ${MAX_COPIED_PARTS} constants in all`);
    return composeConstant(
      whole.type,
      partsOf(whole).map((part, i) => (i === index ? insert(part, rest) : part)),
    );
  }

  if (at.op === 'OpCompositeExtract') return at.words.slice(1).reduce((whole, i) => constantPart(whole, i), first);
  if (at.op === 'OpCompositeInsert') return insert(nth(operands, 1), at.words.slice(2));
  if (at.op === 'OpVectorShuffle') {
    const components = operands.flatMap(partsOf);
    return composeConstant(
      type,
      at.words.slice(2).map((index) => components[index] ?? nth(components, 0)),
    );
  }
  if (first.kind !== 'constant') return zero(type);
  if (type.kind !== 'numeric') return nth(operands, first.bits[0] ? 1 : 2);
  if (at.op === 'OpQuantizeToF16') return { ...first, bits: first.bits.map(quantizeToHalf) };
  if (at.op === 'OpFConvert') {
    return { ...first, type, bits: first.bits.map((bits) => convertFloat(bits, first.type.scalar, type.scalar)) };
  }
  return (
    fold(
      at.op,
      type,
      operands.filter((operand) => operand.kind === 'constant'),
    ) ?? zero(type)
  );
}

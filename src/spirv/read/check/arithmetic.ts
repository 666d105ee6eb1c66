import { BOOL, contentsOf, describe, isAddress, type Type, VOID } from '../../ir/types.ts';
import { operationSignature } from '../../numeric/index.ts';
import type { Definitions } from '../definitions.ts';
import type { Instruction } from '../instruction.ts';
import { checkAddressCast } from './addresses.ts';
import type { Check } from './instructions.ts';
import { checkWritable } from './memory.ts';

function checkSignature(ids: Definitions, at: Instruction, name: string, results: Type[], operands: number[]): void {
  const signature = operationSignature(name) ?? at.fail('it cannot be inside a function');
  const problem = signature.check(
    results.map((type) => ids.numeric(at, type, 'the result')),
    operands.map((id) => ids.numeric(at, ids.typeOf(at, id), `%${id}`)),
  );
  if (problem) at.fail(problem);
}

/** An instruction on scalars and vectors. */
export const checkOperation: Check = (ids, at) => {
  const result = at.typeId ? ids.resultType(at) : VOID;
  const isPair = result.kind === 'struct' && result.members.length === 2;
  checkSignature(ids, at, at.name, isPair ? result.members.map(({ type }) => type) : [result], at.arguments);
};

/** These give their second result through a pointer. */
const checkSplit: Check = (ids, at) => {
  const { pointee } = checkWritable(ids, at, at.word(3));
  checkSignature(ids, at, `${at.name}Struct`, [ids.resultType(at), pointee], [at.word(2)]);
};

export const ARITHMETIC_CHECKS: Record<string, Check> = {
  'GLSL.Modf': checkSplit,
  'GLSL.Frexp': checkSplit,

  OpBitcast(ids, at) {
    const sides = [ids.resultType(at), ids.operand(at, 0)];
    if (sides.some(isAddress)) checkAddressCast(at, sides);
    else checkOperation(ids, at);
  },

  OpSelect(ids, at) {
    const type = ids.resultType(at);
    if (type.kind === 'numeric' && !type.target) return checkOperation(ids, at);
    if (!contentsOf(type).plain) at.unsupported(`of ${describe(type)}`);
    at.require(isAddress(type) || ids.sections.version >= 0x10400, `a result of ${describe(type)} needs SPIR-V 1.4`);
    ids.expect(at, 'the condition', ids.operand(at, 0), BOOL);
    for (const index of [1, 2]) ids.expect(at, `object ${index}`, ids.operand(at, index), type);
  },

  OpAssumeTrueKHR: (ids, at) => ids.expect(at, 'the condition', ids.operand(at, 0), BOOL),

  OpExpectKHR(ids, at) {
    const type = ids.numeric(at, ids.resultType(at), 'the result');
    for (const index of [0, 1]) ids.expect(at, `operand ${index + 1}`, ids.operand(at, index), type);
  },

  /** Only debugPrintfEXT gets here. */
  OpExtInst(ids, at) {
    ids.expectResult(at, VOID);
    at.require(ids.definition(at, at.word(2)).op === 'OpString', 'the format of DebugPrintf must be an OpString');
    for (const id of at.words.slice(3)) {
      if (ids.typeOf(at, id).kind !== 'numeric') at.unsupported(`that prints ${describe(ids.typeOf(at, id))}`);
    }
  },
};

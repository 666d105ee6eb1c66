import { BOOL } from '../../ir/types.ts';
import { nth } from '../../lists.ts';
import { plainResult } from './composites.ts';
import type { Check } from './instructions.ts';

/** Branch targets and returned values are checked with the function that they are in. */
const checkedWithFunction: Check = () => undefined;

export const CONTROL_CHECKS: Record<string, Check> = {
  OpBranch: checkedWithFunction,
  OpReturn: checkedWithFunction,
  OpReturnValue: checkedWithFunction,
  OpUnreachable: checkedWithFunction,
  OpSwitch: (ids, at) => ids.expectInteger(at, 'the selector', ids.operand(at, 0)),

  OpBranchConditional(ids, at) {
    ids.expect(at, 'the condition', ids.operand(at, 0), BOOL);
    at.require(at.words.length === 3 || at.words.length === 5, 'it takes two branch weights or none');
  },

  OpPhi(ids, at) {
    const type = plainResult(ids, at);
    for (let i = 0; i < at.words.length; i += 2) ids.expect(at, `%${at.word(i)}`, ids.operand(at, i), type);
  },

  OpFunctionCall(ids, at) {
    const callee = ids.definition(at, at.word(0));
    const type = callee.op === 'OpFunction' ? ids.type(callee, callee.word(1)) : undefined;
    if (type?.kind !== 'function') return at.fail(`%${at.word(0)} is not a function`);
    const given = at.words.slice(1);
    const { parameters } = type;
    at.require(given.length === parameters.length, `it passes ${given.length} arguments, not ${parameters.length}`);
    given.forEach((id, index) => ids.expect(at, `argument ${index}`, ids.typeOf(at, id), nth(parameters, index)));
    ids.expectResult(at, type.result);
  },
};

import { callBuiltin, infix, type Lowering, type Operation, type Operations, perComponent } from './operation.ts';
import { builtin, isWide } from './representation.ts';
import { allOf, ANY, AS_RESULT, BOOLEAN, constraint, SCALAR, signature, VECTOR } from './signature.ts';

/** `&` and `|` work on vectors too, and unlike `&&` and `||` they are not control flow. */
function connective(operator: string): Operation {
  return { signature: signature(BOOLEAN, AS_RESULT, AS_RESULT), lower: infix(operator), total: true };
}

function reduction(name: string): Operation {
  return {
    signature: signature(allOf(BOOLEAN, SCALAR), allOf(BOOLEAN, VECTOR)),
    lower: callBuiltin(name),
    total: true,
  };
}

const CONDITION = constraint(
  'a scalar, or as long as the result',
  (type, result) => type.components === 1 || type.components === result.components,
);

const select: Lowering = (_, condition, chosen, otherwise) => builtin('select', otherwise, chosen, condition);

export const LOGICAL_OPERATIONS: Operations = {
  OpLogicalAnd: connective('&'),
  OpLogicalOr: connective('|'),
  OpLogicalEqual: connective('=='),
  OpLogicalNotEqual: connective('!='),
  OpLogicalNot: { signature: signature(BOOLEAN, AS_RESULT), lower: (_, a) => `(!${a.code})`, total: true },
  OpAny: reduction('any'),
  OpAll: reduction('all'),
  OpSelect: {
    signature: signature(ANY, allOf(BOOLEAN, CONDITION), AS_RESULT, AS_RESULT),
    lower: (at, ...args) => (isWide(at.result) ? perComponent('select', select) : select)(at, ...args),
    total: true,
  },
};

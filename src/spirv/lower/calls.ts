import { integerValue } from '../ir/constants.ts';
import type { Expression, Variable } from '../ir/program.ts';
import { isConstant, use } from '../ir/trees.ts';
import { describe, isAddress, VOID } from '../ir/types.ts';
import { nth, remember } from '../lists.ts';
import type { Lower } from './context.ts';
import { type Pointer, type Root, variableRoot } from './pointers.ts';

const MAX_PARAMETERS = 249;

/**
 * A function is copied for each way that its pointers are bound. A copy reaches globals and resources by name, gets
 * one pointer for each variable of its caller, and gets run-time indices as values. So no two of its pointers alias,
 * and each is to a whole variable, as WGSL requires.
 */
export const lowerCall: Lower = (context, at) => {
  const { ids, program } = context;
  const code = program.functionCode(at);
  const operands: Expression[] = [];
  const parameters: Variable[] = [];
  const lent = new Map<Variable, { root: Root; position: number }>();
  const key: (string | number)[] = [at.word(0)];

  function pass(operand: Expression, name: string, space: Variable['space']): Variable {
    operands.push(operand);
    parameters.push({ name, type: operand.type, space });
    return nth(parameters, parameters.length - 1);
  }

  function passRoot(root: Root, name: string): Root {
    if (root.kind !== 'variable' || (root.variable.space !== 'function' && root.variable.space !== 'reference')) {
      key.push(`global ${program.identify(root)}`);
      return root;
    }
    const { variable, type } = root;
    const loan = remember(lent, variable, () => ({
      position: parameters.length,
      root: variableRoot(pass({ kind: 'address', type, operands: [use(variable)] }, name, 'reference')),
    }));
    key.push(`local ${loan.position} ${program.identify(type)}`);
    return loan.root;
  }

  function passIndex(index: Expression, name: string): Expression {
    key.push(isConstant(index) ? integerValue(index) : describe(index.type));
    return isConstant(index) ? index : use(pass(index, `${name}_index`, 'parameter'));
  }

  const bindings = code.parameters.map(({ id }, position): Expression | Pointer => {
    const given = at.word(position + 1);
    const argument = isAddress(ids.typeOf(at, given)) ? context.value(given) : context.lookUp(given);
    const name = ids.annotations.name(id);
    if (argument.kind !== 'pointer') return use(pass(argument, name, 'parameter'));
    at.require(argument.root.kind !== 'texel', 'the pointer to a texel cannot be passed');
    at.require(!argument.sampler, 'the result of OpSampledImage cannot be passed');
    const nonUniform = argument.nonUniform || context.isNonUniform(id);
    key.push(String(nonUniform));
    return {
      ...argument,
      nonUniform,
      root: passRoot(argument.root, name),
      path: argument.path.map((index) => passIndex(index, name)),
    };
  });
  if (parameters.length > MAX_PARAMETERS) at.unsupported(`with more than ${MAX_PARAMETERS} arguments`);

  const callee = program.request(key.join(), code, parameters, bindings, context.target);
  const value: Expression = { kind: 'call', callee, type: callee.result, operands };
  if (callee.result !== VOID) return context.define(value, 'result');
  context.emit({ kind: 'evaluate', value });
  return undefined;
};

import type { Expression } from '../ir/program.ts';
import { assign } from '../ir/trees.ts';
import { asNumeric, isAddress, type NumericType, partType, VOID } from '../ir/types.ts';
import { castAddress } from './addresses.ts';
import type { Context, Lower } from './context.ts';
import { store } from './memory.ts';

function halves(context: Context, name: string, results: [NumericType, NumericType], operands: Expression[]) {
  const half = (which: 0 | 1) => context.define({ kind: 'half', name, type: results[which], results, which, operands });
  return [half(0), half(1)] as const;
}

/** An instruction on scalars and vectors. */
export const lowerOperation: Lower = (context, at) => {
  const type = context.resultType;
  const operands = at.arguments.map((id) => context.value(id));
  if (type.kind === 'numeric') return context.operation(at.name, type, operands, context.options);
  const results: [NumericType, NumericType] = [asNumeric(partType(type, 0)), asNumeric(partType(type, 1))];
  return context.construct(type, halves(context, at.name, results, operands));
};

const split: Lower = (context, at) => {
  const secondType = asNumeric(context.ids.pointer(at, at.word(3)).pointee);
  const [first, second] = halves(
    context,
    `${at.name}Struct`,
    [asNumeric(context.resultType), secondType],
    [context.operand(2)],
  );
  store(context, context.pointer(at.word(3)), second);
  return first;
};

export const ARITHMETIC: Record<string, Lower> = {
  'GLSL.Modf': split,
  'GLSL.Frexp': split,
  OpAssumeTrueKHR: () => undefined,
  OpExpectKHR: (context) => context.operand(0),

  OpBitcast(context, at) {
    const type = context.resultType;
    const castsAddress = isAddress(type) || isAddress(context.ids.operand(at, 0));
    return castsAddress ? castAddress(context, type, context.operand(0)) : lowerOperation(context, at);
  },

  OpSelect(context, at) {
    const type = context.resultType;
    if (type.kind === 'numeric') return lowerOperation(context, at);
    const chosen = context.local('chosen', type);
    const arm = (index: number) => [assign(chosen, context.operand(index), at.line)];
    context.emit({ kind: 'if', value: context.operand(0), accept: arm(1), reject: arm(2) });
    return context.define(chosen);
  },

  /** debugPrintfEXT. */
  OpExtInst(context, at) {
    const values = at.words.slice(3).map((id) => context.value(id));
    const site = context.addSite({
      operation: 'printf',
      nonUniform: false,
      format: context.ids.definition(at, at.word(2)).text,
      argumentTypes: values
        .map(({ type }) => asNumeric(type))
        .map(({ scalar, components }) => ({ scalar, components })),
    });
    const scalars = values.flatMap((value) => context.components(value));
    const operands = scalars.flatMap((scalar) => context.components(context.toBits(scalar)));
    context.emit({ kind: 'evaluate', value: { kind: 'site', site, type: VOID, operands } });
    return undefined;
  },
};

// Expression trees. A leaf has `valueAt(row)`, which gives the bits of its components; an instruction has `args`.

import { operationSignature } from '../index.ts';
import { tagOf } from '../representation.ts';
import { sample } from './samples.ts';
import { typeOf } from './types.ts';

/** Values that the shader loads. `bitsAt(row, component)` is cut to the type's width. */
export function inputOf(tag, bitsAt) {
  const type = typeOf(tag);
  const rows = [];
  const bitsOf = (row, i) => BigInt.asUintN(type.scalar.bits ?? 1, BigInt(bitsAt(row, i)));
  return { type, valueAt: (row) => (rows[row] ??= Array.from({ length: type.components }, (_, i) => bitsOf(row, i))) };
}

const inputs = new Map();

/** Edges, then random values. Each column is a different series. */
export function input(tag, column = 0) {
  const key = `${tag} ${column}`;
  if (!inputs.has(key))
    inputs.set(
      key,
      inputOf(tag, (row, i) => sample(typeOf(tag).scalar, column + i * 4, row)),
    );
  return inputs.get(key);
}

export function constant(tag, bits) {
  return { ...inputOf(tag, () => bits), isLiteral: true };
}

/** An operand may be a tag, which stands for an input. A pair's `results` are tags, and `member` chooses one. */
export function instruction(name, results, operands, options = {}, member = undefined) {
  const args = operands.map((operand, i) => (typeof operand === 'string' ? input(operand, i) : operand));
  const types = [results].flat().map(typeOf);
  const problem = operationSignature(name).check(
    types,
    args.map((arg) => arg.type),
  );
  if (problem) throw new Error(`${name}: ${problem}`);
  return { name, type: types[member ?? 0], types, args, options, member };
}

export const bothMembers = (name, results, operands) => [0, 1].map((i) => instruction(name, results, operands, {}, i));

/** An instruction whose operands all have the type `tag`. */
export function uniform(name, tag, result = tag) {
  return instruction(name, result, Array(operationSignature(name).operandCount).fill(tag));
}

export function describe(expression, row) {
  const { type, name, args, options, member } = expression;
  if (!args) return `${tagOf(type)} ${expression.valueAt(row).map((bits) => `0x${bits.toString(16)}`)}`;
  const details = [...args.map((arg) => describe(arg, row)), ...Object.entries(options)].join('; ');
  return `${name}<${tagOf(type)}>(${details})${member === undefined ? '' : `.${member}`}`;
}

// The registry's schemas, in the form that is fastest to read arguments by.
import { enumByName, enumByValue, structSchema, type CommandSchema, type Field } from '../../registry/index.ts';
import type { Requirement, StructSchema } from '../../registry/index.ts';
import { memoized } from './once.ts';

export interface Member extends Field {
  /** The arrays whose length it holds. */
  readonly counts: readonly Field[];
}

/** A struct, or the parameters of a command. */
export interface Shape extends Pick<StructSchema, 'sType' | 'isUnion'> {
  readonly known: readonly Member[];
  /** The same, without sType and pNext. */
  readonly members: readonly Member[];
  readonly hasUncheckedChain: boolean;
}

/** Every member has every key, as an engine reads objects of one form several times faster. */
function memberOf(field: Field, fields: readonly Field[]): Member {
  const { name, kind, type, pointer, count, length, optional, optionalElements, unchecked, nonZero, parentRule } =
    field;
  const counts = fields.filter((other) => other.count === name);
  return {
    name,
    kind,
    type,
    pointer,
    count,
    length,
    optional,
    optionalElements,
    unchecked,
    nonZero,
    parentRule,
    counts,
  };
}

function shapeOf({ fields, sType, isUnion }: StructSchema): Shape {
  const known = fields.map((field) => memberOf(field, fields));
  return {
    sType,
    isUnion,
    known,
    members: known.filter(({ kind }) => kind !== 'sType' && kind !== 'pNext'),
    hasUncheckedChain: fields.some(({ kind, unchecked }) => kind === 'pNext' && unchecked),
  };
}

/** Of a struct by its name, or of a command. */
export const shapeFor = memoized((owner: string | CommandSchema) =>
  shapeOf(typeof owner === 'string' ? structSchema(owner) : { fields: owner.params }),
);

export interface Bit {
  /** Not an alias. */
  readonly name: string;
  readonly type: string;
  readonly value: number;
  readonly requires: Requirement;
}

const bits = new Map<unknown, Bit>();

/** The flag that a value names, if it names just one. */
export function bitNamed(given: unknown): Bit | undefined {
  const kept = bits.get(given);
  if (kept || typeof given !== 'string') return kept;
  const { type, value = 0n } = enumByName(given) ?? {};
  const known = type !== undefined && value > 0n && (value & (value - 1n)) === 0n && enumByValue(type, value);
  if (!known) return undefined;
  const bit = { name: known.name, type, value: Number(value), requires: known.requires };
  bits.set(given, bit);
  return bit;
}

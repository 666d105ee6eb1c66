import { aliases, constants, enums } from './generated/enums.ts';
import type { Requirement } from './schema.ts';

export interface EnumValue {
  readonly name: string;
  readonly value: bigint;
  /** The enum or bitmask that it belongs to, or nothing for a plain constant. */
  readonly type?: string;
  readonly requires: Requirement;
}

const byName = new Map<string, EnumValue>();
const byTypeAndValue = new Map<string, Map<bigint, EnumValue>>();

for (const [name, value] of Object.entries(constants)) byName.set(name, { name, value: BigInt(value), requires: '' });
for (const [type, groups] of Object.entries(enums)) {
  const byValue = new Map<bigint, EnumValue>();
  byTypeAndValue.set(type, byValue);
  for (const [requires, values] of Object.entries(groups)) {
    for (const [name, value] of Object.entries(values)) {
      const entry = { name, value: BigInt(value), type, requires };
      byName.set(name, entry);
      if (!byValue.has(entry.value)) byValue.set(entry.value, entry);
    }
  }
}
for (const [alias, name] of Object.entries(aliases)) {
  const entry = byName.get(name);
  if (entry) byName.set(alias, entry);
}

/** Any enum value, flag bit or constant, by its name or an alias. */
export function enumByName(name: string): EnumValue | undefined {
  return byName.get(name);
}

export function enumByValue(type: string, value: bigint): EnumValue | undefined {
  return byTypeAndValue.get(type)?.get(value);
}

export function constantValue(name: string): bigint | undefined {
  return byName.get(name)?.value;
}

/** The names of one enum or bitmask, or of the plain constants. */
export function enumNames(type?: string): string[] {
  return type === undefined ? Object.keys(constants) : Object.values(enums[type] ?? {}).flatMap(Object.keys);
}

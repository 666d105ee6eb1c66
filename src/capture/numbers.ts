import { constantValue } from '../registry/index.ts';
import { isStruct } from './names.ts';

export type Numeric = number | bigint;

const INTEGER_TEXT = /^([+-]?)(\d{1,64}|0x[\da-f]{1,64}|0o[0-7]{1,64}|0b[01]{1,64})$/i;

/** One form for each value: a bigint only where a number would round. */
export function normalize(value: Numeric): Numeric {
  const number = Number(value);
  return Number.isSafeInteger(number) || (typeof value === 'number' && !Number.isInteger(value))
    ? number
    : BigInt(value);
}

/** Reads text such as "0xff" or "-12". */
export function parseInteger(text: string): Numeric | undefined {
  const [, sign, digits] = INTEGER_TEXT.exec(text) ?? [];
  return digits === undefined ? undefined : normalize(sign === '-' ? -BigInt(digits) : BigInt(digits));
}

type Whole = bigint | (number & { readonly whole: true });

export function isWhole(value: Numeric | undefined): value is Whole {
  return typeof value === 'bigint' || Number.isInteger(value);
}

/** The number that C would see: for a number, a boolean, NULL, the name of an enum or constant, or a list of flags. */
export function numericValue(value: unknown): Numeric | undefined {
  if (typeof value === 'number' || typeof value === 'bigint') return normalize(value);
  if (typeof value === 'boolean' || value === null || value === undefined) return Number(value ?? 0);
  if (typeof value === 'string') {
    const constant = constantValue(value);
    return constant === undefined ? parseInteger(value) : normalize(constant);
  }
  if (!Array.isArray(value)) return undefined;
  const flags = value.map(numericValue);
  return flags.every(isWhole) ? normalize(flags.reduce<bigint>((all, flag) => all | BigInt(flag), 0n)) : undefined;
}

export function sum(terms: readonly Numeric[]): Numeric {
  if (!terms.every(isWhole)) return terms.map(Number).reduce((total, term) => total + term, 0);
  return normalize(terms.reduce<bigint>((total, term) => total + BigInt(term), 0n));
}

function isSequence(value: unknown): value is readonly unknown[] | Uint8Array {
  return value instanceof Uint8Array || Array.isArray(value);
}

const isFlagList = (value: unknown) => Array.isArray(value) && value.some((item) => typeof item === 'string');

/** Numbers by value however they are spelled, bytes, arrays and structs by content, and handles by identity. */
export function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (isStruct(a) && isStruct(b)) {
    const member = (struct: Record<string, unknown>, key: string) => (Object.hasOwn(struct, key) ? struct[key] : null);
    return [...Object.keys(a), ...Object.keys(b)].every((key) => isSame(member(a, key), member(b, key)));
  }
  const [first, second] = [numericValue(a), numericValue(b)];
  const bothNumeric = first !== undefined && second !== undefined;
  if (isSequence(a) && isSequence(b) && !(bothNumeric && (isFlagList(a) || isFlagList(b)))) {
    return a.length === b.length && a.every((item, i) => isSame(item, b[i]));
  }
  return bothNumeric && first === second;
}

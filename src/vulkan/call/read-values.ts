// Reads single values as programs and scripts write them. What C could not express is an ArgumentError.
import { enumByName, enumNames, isHandle, suggestion } from '../../registry/index.ts';
import { ArgumentError } from '../errors.ts';
import type { Path } from './path.ts';

const unsigned = (bits: bigint) => [0n, (1n << bits) - 1n] as const;
const signed = (bits: bigint) => [-(1n << (bits - 1n)), (1n << (bits - 1n)) - 1n] as const;

const RANGES: Readonly<Record<string, readonly [bigint, bigint]>> = {
  uint8_t: unsigned(8n),
  uint16_t: unsigned(16n),
  uint32_t: unsigned(32n),
  int32_t: signed(32n),
  int64_t: signed(64n),
};
const UINT64 = unsigned(64n);

export function isWide(type: string): boolean {
  return type === 'uint64_t' || type === 'int64_t' || type === 'size_t';
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !ArrayBuffer.isView(value);
}

function describe(value: unknown): string {
  if (isHandle(value)) return `a ${value.type} handle`;
  if (value instanceof Promise) return 'a promise (is an await missing?)';
  if (Array.isArray(value)) return 'a list';
  if (ArrayBuffer.isView(value)) return 'bytes';
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 80));
  if (typeof value === 'function') return 'a function';
  return isRecord(value) ? 'an object' : String(value);
}

export function mismatch(at: Path, expected: string, value: unknown): ArgumentError {
  return new ArgumentError(at.toString(), `expected ${expected}, but got ${describe(value)}.`);
}

/** A number, or the name of one. A misspelt name is compared with those of `enumType`. */
export function readNumber(value: unknown, at: Path, enumType?: string): bigint {
  if (typeof value === 'bigint') return value;
  if (value === undefined || value === null) return 0n;
  if (typeof value === 'number') {
    if (Number.isSafeInteger(value)) return BigInt(value);
    throw mismatch(at, Number.isInteger(value) ? 'a bigint for an integer past 2^53' : 'an integer', value);
  }
  if (typeof value !== 'string') throw mismatch(at, enumType ? `a ${enumType} name or number` : 'an integer', value);
  const known = enumByName(value);
  if (known) return known.value;
  const problem = `${describe(value)} is not a ${enumType ?? 'known constant'}${enumType ? ' name' : ''}.`;
  throw new ArgumentError(at.toString(), problem + suggestion(value, enumNames(enumType)));
}

export function readInteger(value: unknown, type: string, at: Path): number | bigint {
  // Most integers are these, and need no bigint.
  if (type === 'uint32_t' && typeof value === 'number' && value >>> 0 === value) return value >>> 0;
  if (type === 'uint32_t' && value === undefined) return 0;
  const integer = readNumber(value, at);
  const [lowest, highest] = RANGES[type] ?? UINT64;
  if (integer < lowest || integer > highest) {
    throw new ArgumentError(at.toString(), `${integer} does not fit in ${type}, which holds ${lowest} to ${highest}.`);
  }
  return isWide(type) ? integer : Number(integer);
}

export function readMask(value: unknown, bitsType: string, at: Path): bigint {
  const mask = Array.isArray(value)
    ? value.reduce<bigint>((bits, bit, index) => bits | readNumber(bit, at.field(index), bitsType), 0n)
    : readNumber(value, at, bitsType);
  if (mask < 0n || mask > UINT64[1]) throw mismatch(at, `a mask of ${bitsType}`, mask);
  return mask;
}

export function readFloat(value: unknown, at: Path): number {
  if (typeof value === 'number') return Math.fround(value);
  if (value === undefined || value === null) return 0;
  throw mismatch(at, 'a number', value);
}

export function readString(value: unknown, at: Path): string {
  if (typeof value === 'string') return value;
  throw mismatch(at, 'a string', value);
}

export function readBytes(value: unknown, at: Path): Uint8Array {
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  if (value instanceof ArrayBuffer) return new Uint8Array(value);
  throw mismatch(at, 'bytes, such as a Uint8Array', value);
}

/** How many bytes the caller has room for, if it says. */
export function readRoom(value: unknown, at: Path): { size: bigint } | null {
  if (value === undefined || value === null) return null;
  if (!isRecord(value) || Object.keys(value).join() !== 'size')
    throw mismatch(at, '{ size } or nothing, as the bytes are returned', value);
  return { size: BigInt(readInteger(value.size, 'size_t', at.field('size'))) };
}

/** As in C, a pointer to one value serves as an array of one. */
export function readList(value: unknown): readonly unknown[] {
  if (Array.isArray(value)) return value;
  const isTypedArray = ArrayBuffer.isView(value) && !(value instanceof DataView);
  return isTypedArray ? Array.from(value as Uint8Array) : [value];
}

import { distance } from 'fastest-levenshtein';
import { structs } from '../../registry/generated/structs.ts';
import { enumByName, enumByValue, enumNames, structSchema, type Field } from '../../registry/index.ts';
import { refuseUnknownMembers } from '../call/argument-reader.ts';
import type { Path } from '../call/path.ts';
import * as read from '../call/read-values.ts';
import { ArgumentError } from '../errors.ts';

type Values = Record<string, unknown>;

const withoutVendor = (name: string) => name.replace(/(?<=[a-z\d])(KHR|EXT)$/, '');
const letters = (name: string) => name.replace(/^Vk|^VK_STRUCTURE_TYPE|_/g, '').toLowerCase();
const STRUCTS_BY_STEM = new Map(Object.keys(structs).map((name) => [withoutVendor(name), name]));
const STRUCT_LETTERS = [...STRUCTS_BY_STEM].map(([stem, name]) => ({ name, spelling: letters(stem) }));
let sTypeLetters: string[] | undefined;
const TYPO_EDITS = 2;
/** Older spellings, which published profiles still use. */
const RENAMED_STRUCTS = new Map([
  ['VkPhysicalDeviceVariablePointerFeatures', 'VkPhysicalDeviceVariablePointersFeatures'],
  ['VkPhysicalDeviceShaderDrawParameterFeatures', 'VkPhysicalDeviceShaderDrawParametersFeatures'],
]);

/** The registry lacks the aliases of extensions that are not offered. Most differ from its names only in the vendor. */
export function registryName<Value>(value: Value, type: string): Value | string {
  if (typeof value !== 'string' || enumByName(value)) return value;
  const stemOf = (name: string) => name.replace(/_(KHR|EXT|NV|AMD|ARM|IMG|QCOM)$/, '');
  return enumNames(type).find((name) => stemOf(name) === stemOf(value)) ?? value;
}

export function asRecord(value: unknown, at: Path): Values {
  if (value === undefined) return {};
  if (read.isRecord(value)) return value;
  throw read.mismatch(at, 'an object', value);
}

/** Profiles of real devices hold structs of many other extensions. Those are passed over, but a misspelling is not. */
function offeredStruct(name: string, at: Path): string | undefined {
  const offered = STRUCTS_BY_STEM.get(withoutVendor(name)) ?? RENAMED_STRUCTS.get(withoutVendor(name));
  if (offered !== undefined) return offered;
  const stem = letters(withoutVendor(name));
  const near = STRUCT_LETTERS.find(
    ({ spelling }) => Math.abs(spelling.length - stem.length) <= TYPO_EDITS && distance(stem, spelling) <= TYPO_EDITS,
  )?.name;
  sTypeLetters ??= enumNames('VkStructureType').map(letters);
  if (near === undefined || sTypeLetters.some((sType) => sType.startsWith(stem))) return undefined;
  throw new ArgumentError(at.toString(), `there is no struct ${name}. Did you mean ${near}?`);
}

function readValue(field: Field, value: unknown, at: Path): unknown {
  switch (field.kind) {
    case 'struct':
      return readMembers(field.type, value, at);
    case 'string':
      return read.readString(value, at);
    case 'float':
      return read.readFloat(value, at);
    case 'bool':
      if (typeof value === 'boolean' || value === 0 || value === 1) return Boolean(value);
      throw read.mismatch(at, 'true or false', value);
    case 'enum':
      return enumByValue(field.type, read.readNumber(registryName(value, field.type), at, field.type))?.name;
    case 'flags': {
      const bits = read.readList(value).map((bit) => registryName(bit, field.type));
      return bitNames(field.type, read.readMask(bits, field.type, at));
    }
    default:
      // JSON.parse rounds UINT64_MAX, which real profiles hold, up to 2^64.
      if (typeof value === 'number' && value > Number.MAX_SAFE_INTEGER && value <= 2 ** 64) value = BigInt(value) - 1n;
      return read.readInteger(
        typeof value === 'string' && /^\d{1,20}$/.test(value) ? BigInt(value) : value,
        field.type,
        at,
      );
  }
}

export function bitNames(type: string, mask: bigint): string[] {
  const bits = Array.from({ length: 64 }, (_, index) => 1n << BigInt(index)).filter((bit) => mask & bit);
  return bits.flatMap((bit) => enumByValue(type, bit)?.name ?? []);
}

/** The members that the profile gives, and no others. */
function readMembers(type: string, value: unknown, at: Path): Values {
  const given = asRecord(value, at);
  const fields = structSchema(type).fields.filter(({ kind }) => kind !== 'sType' && kind !== 'pNext');
  refuseUnknownMembers(type, fields, given, at);
  const members: Values = {};
  for (const field of fields.filter(({ name }) => name in given)) {
    const here = at.field(field.name);
    members[field.name] =
      field.length === undefined
        ? readValue(field, given[field.name], here)
        : read.readList(given[field.name]).map((item, index) => readValue(field, item, here.field(index)));
  }
  return members;
}

/** Reads a section that holds structs by name, such as `features`. */
export function* readStructs(section: unknown, at: Path): Iterable<[type: string, members: Values]> {
  for (const [name, members] of Object.entries(asRecord(section, at))) {
    const type = offeredStruct(name, at.field(name));
    if (type !== undefined) yield [type, readMembers(type, members, at.field(name))];
  }
}

import { enumByValue, structNameOf, structSchema, type Field } from '../registry/index.ts';
import { fromHex, type DataFiles } from './bytes.ts';
import { isJsonObject, type Json, type JsonObject } from './json.ts';
import type { Names } from './names.ts';
import { isWhole, normalize, numericValue, parseInteger, sum, type Numeric } from './numbers.ts';
import { refuseUnknownKeys, ScriptError } from './script-error.ts';

class LocatedError extends ScriptError {}

const NO_FIELDS: readonly Field[] = [];
const NOT_FINITE = ['NaN', 'Infinity', '-Infinity'];

/** The members of the struct that has this sType, however it is spelled. */
export function fieldsOfLink(given: unknown): readonly Field[] {
  const named = typeof given === 'string' ? structNameOf(given) : undefined;
  if (named) return structSchema(named).fields;
  const number = numericValue(given);
  const sType = isWhole(number) ? enumByValue('VkStructureType', BigInt(number)) : undefined;
  const struct = sType && structNameOf(sType.name);
  return struct ? structSchema(struct).fields : NO_FIELDS;
}

/** The members that an object has in this place, as far as the registry knows; the library judges the rest. */
function fieldsOf(node: JsonObject, field: Field | undefined): readonly Field[] {
  if (field?.kind === 'struct') return structSchema(field.type).fields;
  return field?.kind === 'pNext' ? fieldsOfLink(node.sType) : [];
}

/** Turns a script's JSON into what the library takes: follows references, adds sums, and fetches bytes. */
export class Values {
  constructor(
    private readonly names: Names,
    private readonly files: DataFiles,
  ) {}

  /** `path` locates errors. `field` is the parameter or member that the value is for, if there is one. */
  resolve(node: Json, path: string, field?: Field): unknown {
    try {
      const value = this.#resolve(node, path, field);
      if (typeof value !== 'bigint') return value;
      return field?.kind === 'float' ? Number(value) : normalize(value);
    } catch (error) {
      if (!(error instanceof ScriptError) || error instanceof LocatedError) throw error;
      throw new LocatedError(`${path}: ${error.message}`);
    }
  }

  resolveMembers(node: JsonObject, prefix: string, fields: readonly Field[]): Record<string, unknown> {
    return Object.fromEntries(
      Object.entries(node).map(([name, member]) => {
        const field = fields.find((field) => field.name === name);
        return [name, this.resolve(member, prefix + name, field)];
      }),
    );
  }

  /** A size, offset or count. */
  resolveCount(node: Json, path: string): Numeric {
    const value = numericValue(this.resolve(node, path));
    if (isWhole(value) && value >= 0) return value;
    throw new LocatedError(`${path} must be a whole number, 0 or more`);
  }

  /** The `data` of a step. */
  resolveBytes(node: Json): Uint8Array {
    const data = this.resolve(node, 'data');
    if (data instanceof Uint8Array) return data;
    throw new ScriptError('"data" must be bytes: {"hex": ...}, {"file": ...} or the "$name" of earlier bytes');
  }

  #resolve(node: Json, path: string, field: Field | undefined): unknown {
    if (typeof node === 'string') return this.#resolveText(node, field);
    if (Array.isArray(node)) {
      const items = node.map((item, i) => this.resolve(item, `${path}[${i}]`, field));
      // A list of flags may hold an earlier output, which is itself a list.
      return field?.kind === 'flags' && !field.count ? items.flat(Infinity) : items;
    }
    if (!isJsonObject(node)) return node;
    if (node.sum !== undefined) return this.#resolveSum(node, path);
    if (node.hex !== undefined) return this.#resolveHex(node);
    if (node.file !== undefined) return this.#resolveFile(node, path);
    return this.resolveMembers(node, `${path}.`, fieldsOf(node, field));
  }

  #resolveText(text: string, field: Field | undefined): unknown {
    const isReference = text.startsWith('$');
    // Where Vulkan wants text, "$weights" and "0x10" are names like any other.
    if (field?.kind === 'string') return (isReference ? this.names.textAt(text) : undefined) ?? text;
    if (field?.kind === 'float' && NOT_FINITE.includes(text)) return Number(text);
    return isReference ? this.names.resolve(text) : (parseInteger(text) ?? text);
  }

  #resolveSum(node: JsonObject, path: string): Numeric {
    refuseUnknownKeys(node, ['sum'], 'a sum');
    if (!Array.isArray(node.sum)) throw new ScriptError('"sum" takes a list of numbers');
    const terms = node.sum.map((term, i) => {
      const value = numericValue(this.resolve(term, `${path}.sum[${i}]`));
      if (value === undefined) throw new LocatedError(`${path}.sum[${i}] is not a number`);
      return value;
    });
    return sum(terms);
  }

  #resolveHex(node: JsonObject): Uint8Array {
    refuseUnknownKeys(node, ['hex'], 'bytes');
    if (typeof node.hex !== 'string') throw new ScriptError('"hex" takes a string of hex digits');
    return fromHex(node.hex);
  }

  #resolveFile(node: JsonObject, path: string): Uint8Array {
    refuseUnknownKeys(node, ['file', 'offset', 'size'], 'bytes');
    const { file, offset = 0, size = null } = node;
    if (typeof file !== 'string') throw new ScriptError('"file" takes a path');
    const start = Number(this.resolveCount(offset, `${path}.offset`));
    return this.files.range(file, start, size === null ? undefined : Number(this.resolveCount(size, `${path}.size`)));
  }
}

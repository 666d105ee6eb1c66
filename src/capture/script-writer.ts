import { bytesOf } from '../formats/tensor-data.ts';
import {
  commandSchema,
  isHandle,
  structSchema,
  type CommandSchema,
  type Field,
  type Handle,
} from '../registry/index.ts';
import type { Context } from '../vulkan/call/context.ts';
import { objectOf } from '../vulkan/call/object.ts';
import { memoized } from '../vulkan/call/once.ts';
import { isRecord, readList } from '../vulkan/call/read-values.ts';
import { sysmemServerOf } from '../vulkan/collection/sysmem.ts';
import { edited, tokenOf, type Edit, type Pieces, type Token } from './byte-log.ts';
import { MEMBERS } from './format.ts';
import { CLOSE_LIST, CLOSE_STRUCT, JsonWriter, OPEN_LIST, OPEN_STRUCT, QUOTE } from './json-writer.ts';
import { IMPLIED } from './session.ts';
import { fieldsOfLink } from './values.ts';
import { StoredData } from './write-capture.ts';

type Given = Record<string, unknown>;

/** Where a handle belongs, any number but 0 is one that no command returned. */
const STRANGE_HANDLE = '1';
/** Up to this many bytes stand in the script itself, where a reader sees them. */
const MAX_INLINE_BYTES = 64;
const DOLLAR = 0x24;

/** `tensorView` for VkTensorViewARM. With the handle's number after it, a name agrees with messages. */
const stemOf = (type: string) => type.charAt(2).toLowerCase() + type.slice(3).replace(/[A-Z]+$/, '');

const referenceStart = memoized((type: string) => tokenOf(`"$${stemOf(type)}`));
const nameStart = memoized((type: string) => tokenOf(`,"as":"${stemOf(type)}`));
const openingOf = memoized((name: string) => tokenOf(`"${name}":{`));
const keyOf = memoized((name: string) => tokenOf(`"${name}":`));

/** A member that is given the same value this many times in a row has its text kept. */
const REPEATS_TO_KEEP = 8;

/** A field, with all that writing it needs at hand. */
interface Member extends Pick<Field, 'name' | 'kind' | 'count'> {
  readonly key: Token;
  /** Of a struct: the key with its brace, and what it holds. */
  readonly opening: Token;
  readonly members: readonly Member[];
  /** The last name, number or handle that it had, how often in a row, and perhaps the text of the key with that. */
  last: unknown;
  repeats: number;
  text: Token | undefined;
}

function memberOf({ name, kind, type, count }: Field): Member {
  const members = kind === 'struct' ? structSchema(type).fields.map(memberOf) : [];
  return {
    name,
    kind,
    count,
    key: keyOf(name),
    opening: openingOf(name),
    members,
    last: undefined,
    repeats: 0,
    text: undefined,
  };
}

/** The same for a command. */
export interface CallForm {
  readonly schema: CommandSchema;
  readonly start: Token;
  readonly members: readonly Member[];
  /** The parameter for which a script would take the current one. */
  readonly implied: string | undefined;
  /** An output struct, which the caller may give to ask for a chain. */
  readonly requested: readonly Member[];
}

function formOf(command: string): CallForm {
  const schema = commandSchema(command);
  if (!schema) throw new Error(`The registry has no command ${command}.`);
  const [first] = schema.params;
  const implied = first && IMPLIED.has(first.type) ? first.name : undefined;
  const requested = schema.output?.kind === 'struct' ? [memberOf(schema.output)] : [];
  return {
    schema,
    start: tokenOf(`{"call":"${command}","args":{`),
    members: schema.params.map(memberOf),
    implied,
    requested,
  };
}

/** A line that has been written, and may still be changed. */
export interface WrittenLine {
  readonly start: number;
  /** Of its closing brace. */
  readonly end: number;
}

/**
 * Writes a call script and its data. Arguments are as the program gave them, not as the library read them, so that an
 * invalid call is invalid again. What no call could have read is written as null.
 */
export class ScriptWriter {
  lineCount = 0;
  readonly data = new StoredData();
  readonly json = new JsonWriter();
  /** The reference to each Sysmem token, by its handle, which differs from run to run. */
  readonly tokens = new Map<number, string>();
  /** By handle number, for those that came in a list or a struct. The others' names follow from the handle. */
  readonly #references = new Map<number, Token>();
  readonly #edits: Edit[] = [];
  readonly formOf = memoized(formOf);
  readonly #membersOf = memoized((fields: readonly Field[]) => fields.map(memberOf));

  constructor(private readonly context: Context) {}

  /** Starts a step. More keys may follow, and then `end`. */
  begin(kind: string): JsonWriter {
    return this.json.raw('{').key(kind);
  }

  /** Gives the line's number. */
  end(): number {
    this.json.endLine();
    return ++this.lineCount;
  }

  addKey({ end }: WrittenLine, key: string, value: string): void {
    this.#edits.push({ start: end, end, replacement: [new TextEncoder().encode(`,"${key}":"${value}"`)] });
  }

  /** A blank line still counts, so no later line moves. */
  blank({ start, end }: WrittenLine): void {
    this.#edits.push({ start, end: end + 1, replacement: [] });
  }

  /** What has been written since the last call, for as long as no more is. Its lines can no longer be changed. */
  take(): Pieces {
    const start = this.json.takenSize;
    const edits = this.#edits.splice(0).map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start }));
    return edited(this.json.take(), edits);
  }

  beginCall({ schema: { output }, start, members, implied, requested }: CallForm, args: unknown): void {
    const given = isRecord(args) ? args : {};
    const json = this.json.token(start);
    if (implied && given[implied] === undefined) json.key(implied).raw('null');
    this.#members(members, given);
    const request = output && output.kind !== 'handle' && given[output.name];
    if (request) this.#members(requested, given);
    if (request && output.kind === 'bytes' && isRecord(request)) json.key(output.name).value({ size: request.size });
    json.byte(CLOSE_STRUCT);
  }

  /** Adds `as` to a call, if its output holds handles. */
  nameOutput({ type }: Field, output: unknown): void {
    if (isHandle(output)) return void this.json.token(nameStart(output.type)).digits(output.id).byte(QUOTE);
    const first: unknown = Array.isArray(output) ? output[0] : undefined;
    if (!isHandle(first) && type !== 'VkPhysicalDeviceGroupProperties') return;
    const name = isHandle(first) ? `${stemOf(first.type)}s${first.id}` : `groups${this.lineCount + 1}`;
    this.#notePaths(output, name);
    this.json.key('as').string(name);
  }

  reference(handle: object): void {
    if (objectOf(handle as Handle)?.context !== this.context) return void this.json.raw(STRANGE_HANDLE);
    const { type, id } = handle as Handle;
    const reference = this.#references.get(id);
    if (reference) this.json.token(reference);
    else this.json.token(referenceStart(type)).digits(id).byte(QUOTE);
  }

  /** Keeps a copy, unless the bytes are a gift. */
  bytes(bytes: Uint8Array, isGift = false): void {
    if (bytes.length <= MAX_INLINE_BYTES) return void this.json.hex(bytes);
    this.json.value({ file: MEMBERS.data, offset: this.data.size, size: bytes.length });
    this.data.add(isGift ? (bytes as Uint8Array<ArrayBuffer>) : bytes.slice());
  }

  #notePaths(output: unknown, path: string): void {
    if (isHandle(output)) this.#references.set(output.id, tokenOf(`"$${path}"`));
    else if (typeof output === 'object' && output !== null)
      for (const [key, member] of Object.entries(output)) this.#notePaths(member, `${path}.${key}`);
  }

  #members(fields: readonly Member[], given: Given, isLink = false): void {
    const { json } = this;
    for (const field of fields) {
      const value = given[field.name];
      if (value === undefined || (isLink && field.kind === 'pNext')) continue;
      json.item();
      if (field.text && Object.is(value, field.last)) json.token(field.text);
      else if (field.kind === 'struct' && isRecord(value)) this.#nested(field, value);
      else this.#member(field, value, given);
    }
  }

  #nested({ opening, members }: Member, given: Given): void {
    this.json.token(opening);
    this.#members(members, given);
    this.json.byte(CLOSE_STRUCT);
  }

  #member(field: Member, value: unknown, given: Given): void {
    const start = this.json.size;
    const json = this.json.token(field.key);
    if (field.kind === 'bytes') this.#countedBytes(value, field.count && given[field.count]);
    else if (field.name === 'collectionToken') this.#token(value);
    else if (field.kind === 'opaque') json.raw(value ? '1' : 'null');
    else if (typeof value === 'object' && (Array.isArray(value) || ArrayBuffer.isView(value)))
      this.#list(field, readList(value), true);
    else {
      this.#item(field, value);
      // What another object holds may change.
      if (typeof value === 'object' && field.kind !== 'handle') return;
      field.repeats = Object.is(value, field.last) ? field.repeats + 1 : 1;
      field.last = value;
      field.text = field.repeats === REPEATS_TO_KEEP ? json.tokenSince(start) : undefined;
    }
  }

  /** Any other number might be a token when the script is played, and so would one that has become a port. */
  #token(handle: unknown): void {
    const isPort = sysmemServerOf(this.context).connections.get(Number(handle))?.member.isRemote;
    this.json.value(isPort ? 0 : (this.tokens.get(Number(handle)) ?? 0));
  }

  #countedBytes(value: unknown, count: unknown): void {
    if (!ArrayBuffer.isView(value) && !(value instanceof ArrayBuffer)) return void this.json.raw('null');
    const isCounted = typeof count === 'number' || typeof count === 'bigint';
    this.bytes(isCounted ? bytesOf(value).subarray(0, Number(count)) : bytesOf(value));
  }

  /** Lists nest once, for masks that are each a list of bits. */
  #list(field: Member, items: readonly unknown[], mayNest: boolean): void {
    this.json.byte(OPEN_LIST);
    for (const item of items) {
      this.json.item();
      if (mayNest && Array.isArray(item)) this.#list(field, item, false);
      else this.#item(field, item);
    }
    this.json.byte(CLOSE_LIST);
  }

  #item({ kind, members }: Member, value: unknown): void {
    const { json } = this;
    if (typeof value !== 'object' || value === null) {
      const wouldBeReference = typeof value === 'string' && kind !== 'string' && value.charCodeAt(0) === DOLLAR;
      json.value(wouldBeReference ? null : value);
    } else if (kind === 'handle' || kind === 'anyHandle') this.reference(value);
    else if (kind === 'struct') this.#struct(members, value as Given, false);
    else if (kind === 'pNext')
      this.#struct(this.#membersOf(fieldsOfLink((value as Given).sType)), value as Given, true);
    else json.raw('null');
  }

  #struct(fields: readonly Member[], given: Given, isLink: boolean): void {
    this.json.byte(OPEN_STRUCT);
    // Of a struct that the library does not know, it reads no more.
    if (isLink && fields.length === 0) this.json.key('sType').value(given.sType);
    this.#members(fields, given, isLink);
    this.json.byte(CLOSE_STRUCT);
  }
}

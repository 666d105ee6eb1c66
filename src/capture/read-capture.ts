import * as v from 'valibot';
import { bytesOf, FileError, startsWithBytes } from '../formats/tensor-data.ts';
import { decodeText } from '../formats/text.ts';
import { listZip, unpackMember, type ZipMember } from '../formats/zip.ts';
import type { Capture, Expected, RecordedIdentity } from './capture.ts';
import { describeSize, excessOf, FORMAT_NAME, FORMAT_VERSION, LATER_EXTENSIONS, MEMBERS } from './format.ts';
import { isJsonObject, parseJson, type Json, type JsonObject } from './json.ts';
import { MAX_CAPTURE_BYTES, MAX_MANIFEST_BYTES, MAX_PROFILE_BYTES, MAX_SCRIPT_BYTES } from './limits.ts';
import { CHECK_BLOCK_BYTES } from './memory-check.ts';
import { readLines, readScript } from './reader.ts';
import { quote, ScriptError } from './script-error.ts';

const ZIP_START = [0x50, 0x4b, 3, 4];

const whole = (least: number, most = Number.MAX_SAFE_INTEGER) =>
  v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most));
const isHex = (text: string) => text.length % 2 === 0 && !/[^\da-f]/.test(text);

function holdsOnlyGoodHex(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return true;
  if ('hex' in value) return typeof value.hex === 'string' && isHex(value.hex);
  return Object.values(value).every(holdsOnlyGoodHex);
}

// Keys that these do not name are dropped, which leaves later releases room to add some.
const Manifest = v.object({
  producer: v.string(),
  physicalDevices: whole(1, 32),
  laterExtensions: v.optional(v.array(v.string()), []),
});
const Identity = v.object({
  line: whole(1),
  address: v.optional(
    v.pipe(
      whole(1, 2 ** 48 - 1),
      v.transform((address) => BigInt(address)),
    ),
  ),
  slot: v.optional(whole(1, 2 ** 32 - 1)),
});
const place = { mapping: v.string(), offset: whole(0), size: whole(0) };
const MemoryCheck = v.pipe(
  v.union([v.object({ ...place, hex: v.string() }), v.object({ ...place, crc32: v.array(whole(0, 2 ** 32 - 1)) })]),
  v.check(
    (check) =>
      'hex' in check
        ? check.hex.length === 2 * check.size && isHex(check.hex)
        : check.crc32.length === Math.ceil(check.size / CHECK_BLOCK_BYTES),
    'the bytes or checksums do not fit the size',
  ),
);
const Result = v.object({
  line: whole(1),
  result: v.optional(v.string()),
  output: v.optional(v.custom<Json>(holdsOnlyGoodHex, '"hex" needs two digits for each byte')),
  violations: v.optional(v.array(v.object({ vuid: v.string(), path: v.string(), message: v.string() }))),
  error: v.optional(v.string()),
  memory: v.optional(v.array(MemoryCheck)),
});

function conforming<Schema extends v.GenericSchema>(schema: Schema, value: unknown): v.InferOutput<Schema> {
  const parsed = v.safeParse(schema, value, { abortEarly: true });
  if (parsed.success) return parsed.output;
  const [issue] = parsed.issues;
  const place = v.getDotPath(issue) ?? 'the entry';
  throw new ScriptError(issue.input === undefined ? `${place} is missing` : `${place}: ${issue.message.slice(0, 200)}`);
}

/** The members of one file, and the words for what is wrong with it. */
class Archive {
  readonly #members = new Map<string, ZipMember>();

  constructor(
    private readonly file: Uint8Array,
    private readonly name: string,
  ) {
    if (file.length > MAX_CAPTURE_BYTES) throw this.tooLarge(`it has ${describeSize(file.length, MAX_CAPTURE_BYTES)}`);
    for (const member of this.#list()) {
      if (this.#members.has(member.name)) throw this.damaged(`it has two members named ${quote(member.name)}`);
      this.#members.set(member.name, member);
    }
  }

  refusal(verdict: string): FileError {
    return new FileError(`${this.name} ${verdict}`);
  }

  damaged(how: string): FileError {
    return this.refusal(`is damaged: ${how}. Record or copy it again.`);
  }

  tooLarge(how: string): FileError {
    return this.refusal(`is too large: ${how}.`);
  }

  has(name: string): boolean {
    return this.#members.has(name);
  }

  checkUnpackedSize(): void {
    const size = [...this.#members.values()].reduce((total, member) => total + member.size, 0);
    if (size > MAX_CAPTURE_BYTES) throw this.tooLarge(`it unpacks to ${describeSize(size, MAX_CAPTURE_BYTES)}`);
  }

  bytes(name: string, limit = MAX_CAPTURE_BYTES): Uint8Array {
    const member = this.#members.get(name);
    if (!member) throw this.damaged(`it has no member ${quote(name)}`);
    if (member.size > limit) throw this.tooLarge(`${name} has ${describeSize(member.size, limit)}`);
    return this.#within(name, () => unpackMember(this.file, member));
  }

  parse<Content>(name: string, limit: number, parse: (text: string) => Content): Content {
    const bytes = this.bytes(name, limit);
    const excess = excessOf([bytes]);
    if (excess) throw this.tooLarge(`${name} has ${excess}`);
    return this.#within(name, () => parse(decodeText(bytes)));
  }

  #within<Content>(name: string, read: () => Content): Content {
    try {
      return read();
    } catch (error) {
      if (error instanceof FileError) throw this.damaged(`in ${name}, ${causeOf(error)}`);
      if (!(error instanceof ScriptError)) throw error;
      throw this.damaged(`in ${name}${error.line ? `, line ${error.line}` : ''}, ${error.message}`);
    }
  }

  #list(): ZipMember[] {
    try {
      return listZip(this.file);
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      if (!startsWithBytes(this.file, ZIP_START.slice(0, this.file.length))) {
        throw this.refusal('is not a capture: it is no zip archive.');
      }
      if (error.message.includes('the limit is')) throw this.tooLarge(causeOf(error));
      if (!error.message.includes('truncated')) throw this.damaged(causeOf(error));
      const end =
        this.file.length === 0 ? 'it is empty' : `it ends after ${this.file.length} bytes, before its directory`;
      throw this.refusal(`is truncated: ${end}. Record or copy it again.`);
    }
  }
}

/** Another reader's message as a clause, without its verdict and advice. */
function causeOf({ message }: FileError): string {
  const [cause = ''] = message.replace(/^The archive is damaged: /, '').split(/\.(?: |$)/);
  return cause.charAt(0).toLowerCase() + cause.slice(1);
}

function readManifest(archive: Archive) {
  if (!archive.has(MEMBERS.manifest) && !archive.has(MEMBERS.script)) {
    throw archive.refusal(`is not a capture: it is a zip archive with no ${MEMBERS.manifest}.`);
  }
  const manifest = archive.parse(MEMBERS.manifest, MAX_MANIFEST_BYTES, parseJson);
  if (!isJsonObject(manifest) || manifest.format !== FORMAT_NAME) {
    throw archive.refusal(`is not a capture: its ${MEMBERS.manifest} is of another kind.`);
  }
  const { version, producer } = manifest;
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1) {
    throw archive.damaged(`its ${MEMBERS.manifest} gives no version`);
  }
  if (version > FORMAT_VERSION) {
    const origin = typeof producer === 'string' ? `, from ${quote(producer)}` : '';
    const versions = `it has format version ${version}${origin}, and this release reads up to ${FORMAT_VERSION}`;
    throw archive.refusal(`is newer than this tensorglass: ${versions}. Update tensorglass.`);
  }
  return archive.parse(MEMBERS.manifest, MAX_MANIFEST_BYTES, () => ({ version, ...conforming(Manifest, manifest) }));
}

/** A member that has an entry for some of the script's lines. */
function readByLine<Entry>(
  archive: Archive,
  name: string,
  lines: ReadonlySet<number>,
  schema: v.GenericSchema<unknown, Entry & { line: number }>,
): Map<number, Entry> {
  const entries = new Map<number, Entry>();
  const add = (source: string) => {
    const entry = conforming(schema, parseJson(source));
    if (!lines.has(entry.line)) throw new ScriptError(`the script has no step on line ${entry.line}`);
    if (entries.has(entry.line)) throw new ScriptError(`line ${entry.line} of the script has an entry already`);
    entries.set(entry.line, entry);
  };
  archive.parse(name, MAX_SCRIPT_BYTES, (text) => readLines(text, add));
  return entries;
}

/** The replay's device must list the extensions that the recorded one did, although its profile may name more. */
function hideExtensions({ capabilities }: JsonObject, names: readonly string[]): void {
  for (const block of isJsonObject(capabilities) ? Object.values(capabilities) : []) {
    if (isJsonObject(block) && isJsonObject(block.extensions))
      for (const name of names) Reflect.deleteProperty(block.extensions, name);
  }
}

/** Reads a .tgcap file. Throws a FileError that says whether it is truncated, damaged, newer, too large or no capture. */
export function readCapture(contents: ArrayBuffer | ArrayBufferView, name = 'The file'): Capture {
  const archive = new Archive(bytesOf(contents), name);
  const { laterExtensions, ...manifest } = readManifest(archive);
  archive.checkUnpackedSize();
  const profile = archive.parse(MEMBERS.profile, MAX_PROFILE_BYTES, parseJson);
  if (!isJsonObject(profile)) throw archive.damaged(`its ${MEMBERS.profile} is not a Vulkan Profiles file`);
  hideExtensions(
    profile,
    LATER_EXTENSIONS.filter((extension) => !laterExtensions.includes(extension)),
  );
  const steps = archive.parse(MEMBERS.script, MAX_SCRIPT_BYTES, readScript);
  const lines = new Set(steps.map(({ line }) => line));
  const identities = readByLine<RecordedIdentity>(archive, MEMBERS.identities, lines, Identity);
  const expected = readByLine<Expected>(archive, MEMBERS.results, lines, Result);
  const paths = new Set(steps.flatMap(({ files }) => files));
  const files = new Map([...paths].map((path) => [path, archive.bytes(path)]));
  return { steps, files, profile, recording: { ...manifest, expected, identities } };
}

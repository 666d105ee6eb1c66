// The value of `#share=`. docs/playground.md describes it; later releases must go on reading version 1.
import * as v from 'valibot';
import { packedSize, type TensorData } from '../../formats/tensor-data.ts';
import { arrayEntries, settingsSchema } from '../drafts/saved.ts';

const VERSION = 1;
/** Some browsers refuse an address of more than 2²⁰ characters. */
export const MAX_LINK_LENGTH = 1_000_000;
export const MAX_UNPACKED_BYTES = 16 * 2 ** 20;
const NEWLINE = 10;

const headerSchema = v.object({
  mode: v.picklist(['program', 'shader']),
  title: v.string(),
  text: v.optional(v.string()),
  moduleSize: v.optional(v.pipe(v.number(), v.safeInteger(), v.minValue(1))),
  settings: v.optional(settingsSchema),
  device: v.object({ name: v.string(), json: v.optional(v.string()) }),
  files: v.pipe(v.array(v.object(arrayEntries)), v.maxLength(256)),
});

export interface SharedProgram extends Omit<v.InferOutput<typeof headerSchema>, 'moduleSize' | 'files'> {
  module?: Uint8Array;
  files: readonly (TensorData & { name: string })[];
}

class LinkError extends Error {
  override name = 'LinkError';
}

const count = (number: number) => number.toLocaleString('en-US');
const damaged = (cause: string) => new LinkError(`The link is damaged: ${cause}. Ask for it again.`);

export function checkUnpackedSize(size: number): void {
  if (size > MAX_UNPACKED_BYTES)
    throw new LinkError('The program and its files hold more than 16 MiB, the limit of a link.');
}

function checkLength({ length }: string): void {
  if (length <= MAX_LINK_LENGTH) return;
  throw new LinkError(`The link has ${count(length)} characters, and the limit is ${count(MAX_LINK_LENGTH)}.`);
}

/** Stops as soon as the result passes the limit. */
async function transform(parts: Uint8Array[], stream: GenericTransformStream): Promise<Uint8Array> {
  const reader = new Blob(parts as BlobPart[]).stream().pipeThrough<Uint8Array>(stream).getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    chunks.push(next.value);
    size += next.value.length;
    if (size > MAX_UNPACKED_BYTES) await reader.cancel();
    checkUnpackedSize(size);
  }
  return new Uint8Array(await new Blob(chunks as BlobPart[]).arrayBuffer());
}

function toBase64Url(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function fromBase64Url(text: string): Uint8Array {
  return Uint8Array.from(atob(text.replaceAll('-', '+').replaceAll('_', '/')), (letter) => letter.charCodeAt(0));
}

export async function encodeLink({ module, files, ...rest }: SharedProgram): Promise<string> {
  const listed = files.map(({ name, format, shape }) => ({ name, format, shape }));
  const header = { ...rest, moduleSize: module?.length, files: listed };
  // What cannot be opened must not be handed out.
  const [issue] = v.safeParse(headerSchema, header).issues ?? [];
  if (issue) throw new LinkError(`A link cannot hold this: ${v.getDotPath(issue)}: ${issue.message}.`);
  const line = new TextEncoder().encode(`${JSON.stringify(header)}\n`);
  const parts = [line, module ?? new Uint8Array(), ...files.map(({ bytes }) => bytes)];
  checkUnpackedSize(parts.reduce((size, { length }) => size + length, 0));
  const link = `${VERSION}.${toBase64Url(await transform(parts, new CompressionStream('gzip')))}`;
  checkLength(link);
  return link;
}

async function unpack(link: string): Promise<Uint8Array> {
  checkLength(link);
  // Punctuation that followed the link in a sentence is often taken for a part of it.
  const [, version, payload = ''] = /^([1-9]\d{0,5})\.([\w-]*)[.,;:!?)\]>'"]{0,4}$/.exec(link) ?? [];
  const claimed = Number(version ?? /^(\d{1,6})\./.exec(link)?.[1]);
  if (claimed > VERSION) {
    throw new LinkError(
      `The link is of version ${claimed}, from a newer tensorglass. This one reads version ${VERSION}.`,
    );
  }
  if (!version) throw damaged('it has no version, or characters that no link has');
  try {
    return await transform([fromBase64Url(payload)], new DecompressionStream('gzip'));
  } catch (error) {
    throw error instanceof LinkError ? error : damaged('it was cut short or changed on its way');
  }
}

function readHeader(bytes: Uint8Array) {
  let json: unknown;
  try {
    json = JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    throw damaged('it does not begin with a line of JSON');
  }
  const result = v.safeParse(headerSchema, json, { abortEarly: true });
  if (!result.success) throw damaged(`its ${v.getDotPath(result.issues[0]) ?? 'header'} is not valid`);
  const { mode, text, moduleSize } = result.output;
  if (text === undefined && (mode === 'program' || !moduleSize)) throw damaged('it holds no source');
  return result.output;
}

export async function decodeLink(link: string): Promise<SharedProgram> {
  const bytes = await unpack(link);
  let offset = bytes.indexOf(NEWLINE) + 1;
  const { moduleSize, files, ...header } = readHeader(bytes.subarray(0, offset));
  const take = (size: number) => bytes.slice(offset, (offset += size));
  const module = moduleSize === undefined ? undefined : take(moduleSize);
  const filled = files.map((file) => ({ ...file, bytes: take(packedSize(file.format, file.shape)) }));
  if (offset !== bytes.length) throw damaged('its files do not have the sizes that it states');
  return { ...header, module, files: filled };
}

import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { suggest } from '../../capture/script-error.ts';
import { MAX_FILE_BYTES, type TensorData } from '../../formats/tensor-data.ts';
import { readTensorFile, type TensorFile } from '../../formats/tensor-file.ts';
import { decodeSourceCode } from '../../formats/text.ts';
import { hasSpirvMagic } from '../../spirv/magic.ts';
import { CommandError, reasonFor } from '../errors.ts';
import { checkedFileSize } from '../file-size.ts';

const MAX_SHADER_BYTES = 64 * 2 ** 20;
const MAX_NAMES_SHOWN = 20;

async function reading<Content>(path: string, maxBytes: number, parse: (bytes: Uint8Array) => Content) {
  try {
    await checkedFileSize(path, maxBytes);
    const { buffer, byteOffset, length } = await readFile(path);
    // A Buffer's `slice` does not copy, as that of other arrays does.
    return parse(new Uint8Array(buffer, byteOffset, length));
  } catch (error) {
    throw new CommandError(`cannot read ${path}: ${reasonFor(error)}`);
  }
}

function decodeSource(bytes: Uint8Array): string {
  try {
    return decodeSourceCode(bytes);
  } catch (cause) {
    throw new Error(`it is neither SPIR-V nor GLSL. ${reasonFor(cause)}`, { cause });
  }
}

/** SPIR-V as bytes, or GLSL as text, whatever the file's name. */
export function readShader(path: string): Promise<Uint8Array | string> {
  return reading(path, MAX_SHADER_BYTES, (bytes) => {
    if (hasSpirvMagic(bytes)) return bytes;
    const text = decodeSource(bytes);
    if (text.trim() === '') throw new Error('it is empty');
    if (/^\s*(; SPIR-V|OpCapability\s)/.test(text))
      throw new Error('it is SPIR-V assembly. Assemble it with spirv-as.');
    return text;
  });
}

export async function readInclude(path: string): Promise<string | undefined> {
  if (!existsSync(path)) return undefined;
  await checkedFileSize(path, MAX_SHADER_BYTES);
  return decodeSourceCode(await readFile(path));
}

/** Splits `FILE.npz:ARRAY`. Either part may hold a colon, so the longest path that exists wins. */
function splitSource(source: string): { path: string; member?: string } {
  if (existsSync(source)) return { path: source };
  for (let colon = source.lastIndexOf(':'); colon > 1; colon = source.lastIndexOf(':', colon - 1)) {
    const path = source.slice(0, colon);
    if (existsSync(path)) return { path, member: source.slice(colon + 1) };
  }
  return { path: source };
}

function chooseArray({ kind, tensors, notes }: TensorFile, path: string, member?: string): TensorData {
  const refusal = (reason: string) => new CommandError(`cannot read ${path}: ${reason}`);
  if (kind === 'raw')
    throw refusal('it is neither .npy nor .npz nor PNG. Write an array with np.save, and a picture as PNG.');
  if (kind !== 'npz' && member !== undefined)
    throw refusal(`it holds one array, with a shape of its own. Leave out ":${member}".`);
  const names = [...tensors.keys()];
  const wanted = member ?? (names.length === 1 ? names[0] : undefined);
  const array = wanted === undefined ? undefined : tensors.get(wanted);
  if (array) return array;
  const shown = names.slice(0, MAX_NAMES_SHOWN).join(', ') + (names.length > MAX_NAMES_SHOWN ? ', ...' : '');
  if (member === undefined) throw refusal(`it holds the arrays ${shown}. Choose one, as in ${path}:${names[0]}.`);
  const leftOut = notes.find((note) => note.startsWith(`"${member}" was left out`));
  throw refusal(leftOut ?? `it has no array "${member}"${suggest(member, names) || `; it has ${shown}`}`);
}

/** The arrays that flags name. An archive is read once, however many of its arrays are used. */
export class ArrayFiles {
  /** What the user should know about files that could be read all the same. */
  readonly notes: string[] = [];
  readonly #files = new Map<string, TensorFile>();

  async read(source: string): Promise<TensorData> {
    const { path, member } = splitSource(source);
    let file = this.#files.get(path);
    if (!file) {
      file = await reading(path, MAX_FILE_BYTES, (bytes) => readTensorFile(bytes, path));
      this.#files.set(path, file);
      this.notes.push(...file.notes.map((note) => `${path}: note: ${note}`));
    }
    return chooseArray(file, path, member);
  }
}

// Makes a capture of the files that a user brought.
import { captureOfScript, missingFiles, type Capture } from '../../src/capture/capture.ts';
import { MAX_PROFILE_BYTES, MAX_SCRIPT_BYTES } from '../../src/capture/limits.ts';
import { parseJson } from '../../src/capture/json.ts';
import { readCapture } from '../../src/capture/read-capture.ts';
import { messageOf, ScriptError } from '../../src/capture/script-error.ts';
import { FileError } from '../../src/formats/tensor-data.ts';
import { decodeText } from '../../src/formats/text.ts';
import { hasZipMagic } from '../../src/formats/zip.ts';
import type { InputFile } from './contract.ts';

export interface Opened {
  readonly name: string;
  readonly capture: Capture;
  /** The files that came with it. */
  readonly companions: readonly InputFile[];
  /** Those among the companions of a recording, by file name. A script's profile is in its `capture`. */
  readonly profiles?: ReadonlyMap<string, unknown>;
}

const MOST_NAMED = 8;

const hasExtension = (extension: string) => (file: InputFile) => file.name.toLowerCase().endsWith(extension);

function listNames(names: readonly string[]): string {
  const more = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : '';
  return names.slice(0, MOST_NAMED).join(', ') + more;
}

function parse<Content>({ name, bytes }: InputFile, limit: number, read: (text: string) => Content): Content {
  if (bytes.length > limit) throw new FileError(`${name} has ${bytes.length} bytes, and the limit is ${limit}.`);
  try {
    return read(decodeText(bytes));
  } catch (error) {
    const line = error instanceof ScriptError && error.line ? `, line ${error.line}` : '';
    throw new FileError(`${name}${line}: ${messageOf(error)}`, { cause: error });
  }
}

/** A folder may hold other JSON files, which are passed over. */
function profilesAmong(files: readonly InputFile[]): Map<string, unknown> {
  const parsed = files
    .filter(hasExtension('.json'))
    .map((file) => [file.name, parse(file, MAX_PROFILE_BYTES, parseJson)] as const);
  return new Map(parsed.filter(([, json]) => typeof json === 'object' && json && 'capabilities' in json));
}

function onlyProfile(profiles: ReadonlyMap<string, unknown>): unknown {
  if (profiles.size <= 1) return [...profiles.values()][0];
  throw new FileError(`A script takes one profile, but there are several: ${listNames([...profiles.keys()])}.`);
}

export function openFiles(files: readonly InputFile[]): Opened {
  const mains = [...files.filter(hasExtension('.tgcap')), ...files.filter(hasExtension('.jsonl'))];
  // --capture takes any name, and mail programs change some.
  const [main = files.length === 1 ? files.find(({ bytes }) => hasZipMagic(bytes)) : undefined] = mains;
  if (!main)
    throw new FileError('The inspector opens a capture (.tgcap), or a call script (.jsonl) with its data files.');
  if (mains.length > 1)
    throw new FileError(`Open one of these at a time: ${listNames(mains.map(({ name }) => name))}.`);
  const { name } = main;
  const companions = files.filter((file) => file !== main);
  if (!hasExtension('.jsonl')(main))
    return { name, capture: readCapture(main.bytes, name), companions, profiles: profilesAmong(companions) };
  const data = new Map(companions.map((file) => [file.name, file.bytes]));
  const script = parse(main, MAX_SCRIPT_BYTES, (text) => captureOfScript(text, data));
  const missing = missingFiles(script);
  if (missing.length > 0)
    throw new FileError(`${name} needs data files that did not come with it: ${listNames(missing)}.`);
  if (script.steps.length === 0) throw new FileError(`${name} has no steps.`);
  const used = new Set(script.files.values());
  const profile = onlyProfile(profilesAmong(companions.filter(({ bytes }) => !used.has(bytes))));
  return { name, capture: { ...script, profile }, companions };
}

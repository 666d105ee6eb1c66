import { closeSync, existsSync, openSync, readSync, statSync } from 'node:fs';
import { dirname, join, parse, resolve, sep } from 'node:path';
import { hasZipMagic } from '../formats/zip.ts';
import { CommandError } from './errors.ts';
import { checkOutputs, makeFolder, writeOutputs } from './output-files.ts';
import type { Exchange } from './page-server.ts';
import { printLines } from './terminal.ts';

function namesFolder(path: string): boolean {
  try {
    return path.endsWith('/') || path.endsWith(sep) || statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** Each script's path below the folder that they all share, with the extension of a capture. */
function captureNames(scripts: readonly string[]): string[] {
  const paths = scripts.map((script) => parse(resolve(script)));
  const folders = paths.map(({ dir }) => dir.replace(':', '').split(sep));
  const [first = []] = folders;
  let shared = 0;
  while (shared < first.length && folders.every((parts) => parts[shared] === first[shared])) shared++;
  return paths.map(({ name }, index) => join(...(folders[index]?.slice(shared) ?? []), `${name}.tgcap`));
}

/** A file that cannot be read may be anything. */
function isEmptyOrZip(path: string): boolean {
  let file: number | undefined;
  try {
    const start = new Uint8Array(4);
    return readSync((file = openSync(path, 'r')), start) === 0 || hasZipMagic(start);
  } catch {
    return false;
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

/** `run --capture *.jsonl` hands the option a script, which would be lost. Scripts and their data have any name. */
export function checkReplaceable(path: string): void {
  if (/\.tgcap$/i.test(path) || !existsSync(path) || (isEmptyOrZip(path) && !/\.npz$/i.test(path))) return;
  throw new CommandError(`--capture would overwrite ${path}. It takes the file to write, as in --capture bug.tgcap`);
}

/** Where each script's capture goes. Refuses, before anything is played, what could not be written. */
export function planCaptures(target: string, given: readonly string[], profile?: string): Map<string, string> {
  const scripts = [...new Set(given)];
  const isFolder = namesFolder(target);
  if (!isFolder && scripts.length > 1) {
    const advice = `Give a folder, as in --capture ${target.replace(/\.tgcap$/i, '')}${sep}`;
    throw new CommandError(`a capture holds one script, but there are ${scripts.length}. ${advice}`);
  }
  const paths = isFolder ? captureNames(scripts).map((name) => join(target, name)) : [target];
  if (isFolder) for (const folder of new Set(paths.map(dirname))) makeFolder(folder);
  checkOutputs(paths, [...scripts, ...(profile === undefined ? [] : [profile])], 'a script or the profile');
  paths.forEach(checkReplaceable);
  return new Map(scripts.map((script, index) => [script, paths[index] ?? target]));
}

/** Writes the capture that the page has just delivered, or says why not. An earlier file is replaced whole, or not at all. */
export async function saveCapture(
  path: string,
  exchange: Exchange,
  whyNone = 'nothing was recorded',
  shaders: readonly string[] = [],
): Promise<boolean> {
  const content = exchange.capture;
  exchange.capture = undefined;
  try {
    if (!content) throw new CommandError(`cannot write ${path}: ${whyNone}`);
    if (shaders.length > 0) checkOutputs([path], shaders, 'a shader of the scenario');
    writeOutputs([{ path, content }]);
    return true;
  } catch (error) {
    if (!(error instanceof CommandError)) throw error;
    await printLines([`error: ${error.message}`], process.stderr);
    return false;
  }
}

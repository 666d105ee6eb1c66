// Synchronous throughout, so that no signal handler can end the process between a draft and its removal.
import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { devNull } from 'node:os';
import { basename, dirname, isAbsolute, join, sep } from 'node:path';
import { CommandError, reasonFor } from './errors.ts';

export interface OutputFile {
  path: string;
  content: Uint8Array | string;
}

function writing<Result>(path: string, act: () => Result): Result {
  try {
    return act();
  } catch (error) {
    throw new CommandError(`cannot write ${path}: ${reasonFor(error)}`);
  }
}

/** The file that writing to `path` would change, past any symbolic links. It need not exist. */
function targetOf(path: string): string {
  if (fs.statSync(path, { throwIfNoEntry: false })) return fs.realpathSync.native(path);
  if (path.endsWith('/') || path.endsWith(sep)) throw new Error('it names a folder');
  const folder = fs.realpathSync.native(dirname(path));
  if (!fs.lstatSync(path, { throwIfNoEntry: false })) return join(folder, basename(path));
  const link = fs.readlinkSync(path);
  return targetOf(isAbsolute(link) ? link : folder + sep + link);
}

const draftBeside = (target: string) => join(dirname(target), `.tensorglass-${randomUUID()}`);

function checkWritable(target: string): void {
  const stats = fs.statSync(target, { throwIfNoEntry: false });
  if (stats && !stats.isFile()) throw new Error(stats.isDirectory() ? 'it is a folder' : 'it is not a regular file');
  if (stats) fs.accessSync(target, fs.constants.W_OK);
  const draft = draftBeside(target);
  fs.writeFileSync(draft, '', { flag: 'wx' });
  fs.rmSync(draft);
}

export function makeFolder(path: string): void {
  try {
    fs.mkdirSync(path, { recursive: true });
  } catch (error) {
    throw new CommandError(`cannot make the folder ${path}: ${reasonFor(error)}`);
  }
}

/** Refuses paths that cannot be written, or that would overwrite one another or a file that must be kept. */
export function checkOutputs(paths: readonly string[], keptPaths: readonly string[], keptAre: string): void {
  const kept = new Set(keptPaths.filter((path) => fs.existsSync(path)).map(targetOf));
  const taken = new Set<string>();
  for (const path of paths.filter((path) => path !== devNull)) {
    writing(path, () => {
      const target = targetOf(path);
      if (kept.has(target)) throw new Error(`it is ${keptAre}`);
      if (taken.has(target)) throw new Error('another output goes there too');
      taken.add(target);
      checkWritable(target);
    });
  }
}

/** No file is replaced until all have been written in full. */
export function writeOutputs(files: readonly OutputFile[]): void {
  const drafts: { path: string; draft: string; target: string }[] = [];
  try {
    for (const { path, content } of files.filter(({ path }) => path !== devNull)) {
      writing(path, () => {
        const target = targetOf(path);
        const draft = draftBeside(target);
        drafts.push({ path, draft, target });
        fs.writeFileSync(draft, content, { flag: 'wx' });
        if (fs.existsSync(target)) fs.chmodSync(draft, fs.statSync(target).mode);
      });
    }
    for (const { path, draft, target } of drafts) writing(path, () => fs.renameSync(draft, target));
  } finally {
    for (const { draft } of drafts) fs.rmSync(draft, { force: true });
  }
}

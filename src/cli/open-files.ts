import { readFile } from 'node:fs/promises';
import { basename, dirname, isAbsolute, sep } from 'node:path';
import { MAX_DATA_FILE_BYTES, MAX_SCRIPT_BYTES } from '../capture/limits.ts';
import { readScript } from '../capture/reader.ts';
import { decodeText } from '../formats/text.ts';
import { CommandError, reasonFor } from './errors.ts';
import { checkedFileSize } from './file-size.ts';

export interface ServedFile {
  /** What the page calls it. For a data file, that is the path as the script spells it. */
  name: string;
  path: string;
}

/** A script that cannot be read has none. The page then says what is wrong with it, as it does for a dropped one. */
async function dataFileNames(path: string, size: number): Promise<Set<string>> {
  if (/\.tgcap$/i.test(path) || size > MAX_SCRIPT_BYTES) return new Set();
  try {
    return new Set(readScript(decodeText(await readFile(path))).flatMap(({ files }) => files));
  } catch {
    return new Set();
  }
}

/** The capture or script, and then those of a script's data files that exist. */
export async function filesToServe(path: string): Promise<ServedFile[]> {
  const size = await checkedFileSize(path, MAX_DATA_FILE_BYTES).catch((error: unknown) => {
    throw new CommandError(`cannot open ${path}: ${reasonFor(error)}`);
  });
  const files = [{ name: basename(path), path }];
  for (const name of await dataFileNames(path, size)) {
    // Not path.join, which would cancel ".." against a folder that is a symbolic link.
    const file = { name, path: isAbsolute(name) ? name : dirname(path) + sep + name };
    const isReadable = await checkedFileSize(file.path, MAX_DATA_FILE_BYTES).then(
      () => true,
      () => false,
    );
    if (isReadable) files.push(file);
  }
  return files;
}

// A folder that the user has opened, in place of a file system.
import { isAbsolutePath, plainPath } from '../../src/formats/paths.ts';
import { checkFileSize } from '../../src/formats/tensor-data.ts';
import { decodeSourceCode } from '../../src/formats/text.ts';
import { listZip, unpackMember } from '../../src/formats/zip.ts';
import { isScenario } from '../../src/scenario/json-places.ts';
import { MAX_SCENARIO_BYTES } from '../../src/scenario/limits.ts';
import type { FileReader } from '../../src/scenario/source-files.ts';
import type { FolderFile, ScenarioFolder } from './contract.ts';

const isJson = (path: string) => /\.json$/i.test(path);
/** As in a dropped folder, hidden files are left out, and with them those that macOS adds to an archive. */
const isListed = (path: string) => !/(^|\/)\.[^./]|\/$/.test(path);

async function bytesOf(file: Blob): Promise<Uint8Array> {
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch (cause) {
    throw new Error('it has changed or gone since its folder was opened. Open the folder again.', { cause });
  }
}

/** Nothing, unless the archive could hold a scenario. */
async function unzip({ file, path }: FolderFile): Promise<FolderFile[]> {
  checkFileSize(file.size);
  const archive = await bytesOf(file);
  const members = listZip(archive).filter(({ name }) => isListed(name));
  if (!members.some(({ name }) => isJson(name))) return [];
  checkFileSize(
    members.reduce((total, { size }) => total + size, 0),
    'The archive unpacks to',
  );
  return members.map((member) => ({
    path: `${path}/${plainPath(member.name)}`,
    file: new Blob([unpackMember(archive, member) as BlobPart]),
  }));
}

async function holdsScenario({ file, path }: FolderFile): Promise<boolean> {
  if (!isJson(path)) return false;
  try {
    return isScenario(decodeSourceCode(await bytesOf(file.slice(0, MAX_SCENARIO_BYTES))));
  } catch {
    return false;
  }
}

/** Undefined if there is no scenario among the files, or in a lone zip file. */
export async function findScenarios(given: readonly FolderFile[]): Promise<ScenarioFolder | undefined> {
  const [first, second] = given;
  const files = first && !second && /\.zip$/i.test(first.path) ? await unzip(first) : given;
  const scenarios = [];
  for (const file of files) if (await holdsScenario(file)) scenarios.push(file.path);
  return scenarios.length > 0 ? { files, scenarios: scenarios.sort() } : undefined;
}

/** A name in another case is found too, as it would be on Windows and macOS. */
export function folderReader(files: readonly FolderFile[]): FileReader {
  const exact = new Map(files.map(({ path, file }) => [plainPath(path), file]));
  const folded = new Map([...exact].map(([path, file]) => [path.toLowerCase(), file]));
  return async (path, maxBytes) => {
    const plain = plainPath(path);
    const file = isAbsolutePath(path) ? undefined : (exact.get(plain) ?? folded.get(plain.toLowerCase()));
    if (file && file.size > maxBytes)
      throw new Error(`it has ${file.size} bytes, and the limit is ${maxBytes / 2 ** 20} MiB`);
    return file && bytesOf(file);
  };
}

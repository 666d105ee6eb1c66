// Builds a checkout's command line into the folder given.
// With --site it adds the page that `open` serves.
import { readdir, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { createFolderAtomically } from '../src/cli/atomic-folder.ts';
import { buildCommandLine, buildModules } from './package/bundles.ts';

const UNUSED_AFTER_MS = 60 * 60 * 1000;

async function buildInto(folder: string): Promise<void> {
  await Promise.all([buildCommandLine(folder), process.argv.includes('--site') && buildModules(join(folder, 'site'))]);
}

/** A run reads its build as it starts, so only a recent one can still be needed. */
async function removeOldBuilds(parent: string): Promise<void> {
  for (const name of await readdir(parent)) {
    const path = join(parent, name);
    const stats = await stat(path).catch(() => undefined);
    if (stats && Date.now() - stats.mtimeMs > UNUSED_AFTER_MS) await rm(path, { recursive: true, force: true });
  }
}

const target = process.argv[2];
if (!target) throw new Error('usage: build-cli.ts FOLDER [--site]');
try {
  await createFolderAtomically(target, buildInto);
  await removeOldBuilds(dirname(target));
} catch (error) {
  console.error(`error: cannot build the command line: ${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = 1;
}

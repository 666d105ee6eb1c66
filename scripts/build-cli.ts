// Builds the command line into the folder given: main.js for Node, and page/ for the browser that it drives.
import { readdir, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { build, type InlineConfig } from 'vite';
import { createFolderAtomically } from '../src/cli/atomic-folder.ts';

const UNUSED_AFTER_MS = 60 * 60 * 1000;

const common: InlineConfig = { configFile: false, publicDir: false, logLevel: 'error' };

async function buildInto(folder: string): Promise<void> {
  await Promise.all([
    build({ ...common, build: { ssr: 'src/cli/main.ts', target: 'node20', outDir: folder, emptyOutDir: false } }),
    build({
      ...common,
      base: './',
      worker: { format: 'es' },
      build: {
        target: 'esnext',
        outDir: join(folder, 'page'),
        assetsDir: '',
        emptyOutDir: false,
        minify: false,
        modulePreload: false,
        reportCompressedSize: false,
        rolldownOptions: { input: 'src/cli/page/main.ts', output: { entryFileNames: 'main.js' } },
      },
    }),
  ]);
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
if (!target) throw new Error('usage: build-cli.ts FOLDER');
try {
  await createFolderAtomically(target, buildInto);
  await removeOldBuilds(dirname(target));
} catch (error) {
  console.error(`error: cannot build the command line: ${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = 1;
}

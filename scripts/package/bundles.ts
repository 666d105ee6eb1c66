// The JavaScript of the command line and of the package.
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { build, type InlineConfig, type Rolldown } from 'vite';
import { dependencies, peerDependencies } from '../../package.json';
import { writeCompilerSnapshots } from '../../src/cli/compiler-snapshot.ts';
import { fileUrls } from './file-urls.ts';
import { tablesAsJson } from './tables-as-json.ts';

/** By their names in the package's `exports`. */
export const ENTRY_POINTS = {
  index: 'src/index.ts',
  worker: 'src/worker.ts',
  elements: 'src/elements.ts',
  playwright: 'src/playwright.ts',
};

const COMMON: InlineConfig = { configFile: false, publicDir: false, logLevel: 'error' };
/** All other packages are bundled. */
const INSTALLED = Object.keys({ ...dependencies, ...peerDependencies });
const OUTPUT = {
  emptyOutDir: false,
  minify: false,
  reportCompressedSize: false,
  license: { fileName: 'bundled-licences.md' },
};

/** main.js for Node, and page/ for the browser that it drives. */
export async function buildCommandLine(folder: string): Promise<void> {
  await Promise.all([
    writeCompilerSnapshots(folder),
    build({
      ...COMMON,
      plugins: [fileUrls(), tablesAsJson()],
      ssr: { noExternal: true, external: INSTALLED },
      build: { ...OUTPUT, ssr: 'src/cli/main.ts', ssrEmitAssets: true, target: 'node20', outDir: folder },
    }),
    build({
      ...COMMON,
      base: './',
      plugins: [fileUrls(), tablesAsJson()],
      build: {
        ...OUTPUT,
        target: 'esnext',
        outDir: join(folder, 'page'),
        assetsDir: '',
        modulePreload: false,
        minify: true,
        license: false,
        rolldownOptions: {
          input: ['src/cli/page/scripts.ts', 'src/cli/page/dispatch.ts'],
          preserveEntrySignatures: 'allow-extension',
          output: { entryFileNames: '[name].js' },
        },
      },
    }),
  ]);
}

/** Only the elements' code has side effects, and `sideEffects` in package.json knows it by this prefix. */
const nameChunk = ({ moduleIds }: Rolldown.PreRenderedChunk) =>
  `${moduleIds.some((id) => /src[\\/]ui[\\/]/.test(id)) ? 'ui-' : ''}[name]-[hash].js`;

/** The entry points and their workers, as one flat folder of modules. With its index.html, it is what `open` serves. */
export async function buildModules(folder: string): Promise<void> {
  await build({
    ...COMMON,
    plugins: [fileUrls()],
    build: {
      ...OUTPUT,
      target: 'es2023',
      outDir: folder,
      lib: { entry: { ...ENTRY_POINTS, playground: 'src/ui/playground/playground.ts' }, formats: ['es'] },
      rolldownOptions: {
        external: [/^node:/, ...INSTALLED],
        output: { entryFileNames: '[name].js', chunkFileNames: nameChunk, assetFileNames: '[name][extname]' },
      },
    },
  });
  await writeFile(join(folder, 'index.html'), PAGE);
}

const PAGE = `<!doctype html>
<html lang="en">
  <meta charset="utf-8" />
  <meta name="viewport" content="width=device-width, initial-scale=1" />
  <meta name="color-scheme" content="light dark" />
  <title>tensorglass playground</title>
  <link rel="icon" href="icon.svg" />
  <script type="module" src="playground.js"></script>
  <body style="margin: 0"><tg-playground></tg-playground></body>
</html>
`;

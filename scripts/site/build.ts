// Builds the manual, its demos and the playground into one folder, which works under any path of a static server.
import { existsSync } from 'node:fs';
import { cp, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join, resolve, sep } from 'node:path';
import { build as buildWithVite, type Rolldown } from 'vite';
import { build as buildWithVitePress } from 'vitepress';
import type { ThemeConfig } from '../../docs/.vitepress/theme/theme-config.ts';
import { projectRoot } from '../dependencies.js';
import { PLACEHOLDER, relocate } from './any-base.ts';
import { deadLinks } from './dead-links.ts';
import { DEMO_ENTRY, PLAYGROUND_FOLDER } from './layout.ts';
import { playgroundConfig } from './playground.ts';

/** Returns the demos' module, from the site's root. */
async function buildPlayground(site: string): Promise<string> {
  const input = { index: join(projectRoot, 'index.html'), demo: join(projectRoot, DEMO_ENTRY) };
  const { output } = (await buildWithVite({
    ...playgroundConfig,
    build: { outDir: join(site, PLAYGROUND_FOLDER), reportCompressedSize: false, rolldownOptions: { input } },
  })) as Rolldown.RolldownOutput;
  const demo = output.find((file) => file.type === 'chunk' && file.isEntry && file.name === 'demo');
  return `/${PLAYGROUND_FOLDER}/${demo?.fileName}`;
}

async function buildManual(site: string, demoModule: string): Promise<void> {
  // VitePress empties the folder that it is given.
  const outDir = join(site, 'manual');
  await buildWithVitePress(join(projectRoot, 'docs'), {
    base: PLACEHOLDER,
    outDir,
    onAfterConfigResolve: ({ site }) => void ((site.themeConfig as ThemeConfig).demoModule = demoModule),
  });
  // A server gives this page for an address of any depth, so it could not find its own styles.
  await rm(join(outDir, '404.html'));
  await cp(outDir, site, { recursive: true });
  await rm(outDir, { recursive: true });
}

async function finish(site: string): Promise<void> {
  const files = (await readdir(site, { recursive: true })).map((path) => path.replaceAll(sep, '/'));
  const pages = new Map<string, string>();
  for (const path of files.filter(
    (path) => /\.(html|css|js)$/.test(path) && !path.startsWith(`${PLAYGROUND_FOLDER}/`),
  )) {
    const text = relocate(path, await readFile(join(site, path), 'utf8'));
    await writeFile(join(site, path), text);
    if (path.endsWith('.html')) pages.set(path, text);
  }
  const dead = deadLinks(pages, files);
  if (dead.length > 0) throw new Error(`These links lead nowhere:\n${dead.join('\n')}`);
}

/** Only an earlier build is removed, in case the folder was named by mistake. */
async function empty(site: string): Promise<void> {
  const isOurs = existsSync(join(site, PLAYGROUND_FOLDER, 'icon.svg'));
  if (isOurs) await rm(site, { recursive: true });
  else if (existsSync(site) && (await readdir(site)).length > 0) throw new Error(`${site} holds other files.`);
}

const site = resolve(process.argv[2] ?? join(projectRoot, 'dist/site'));
try {
  await empty(site);
  await buildManual(site, await buildPlayground(site));
  await finish(site);
  console.log(`The site is in ${site}.`);
} catch (error) {
  console.error(`error: cannot build the site: ${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = 1;
}

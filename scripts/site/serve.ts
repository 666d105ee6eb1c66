// Serves the site from its sources, and follows their changes. VitePress hands the playground's folder to our own Vite.
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { createServer as createViteServer } from 'vite';
import { createServer as createVitePressServer } from 'vitepress';
import { projectRoot } from '../dependencies.js';
import { DEMO_ENTRY, PLAYGROUND_FOLDER } from './layout.ts';
import { playgroundConfig } from './playground.ts';

const { values } = parseArgs({ options: { port: { type: 'string', default: '5180' } } });
const base = `/${PLAYGROUND_FOLDER}/`;

const playground = await createViteServer({
  ...playgroundConfig,
  base,
  // Apart from that of `npm start`, which may be running too.
  cacheDir: join(projectRoot, 'node_modules/.cache/site-playground'),
  optimizeDeps: { entries: [DEMO_ENTRY] },
  server: { port: 0 },
});
await playground.listen();

const target = new URL('/', playground.resolvedUrls?.local[0]).href;
const manual = await createVitePressServer(join(projectRoot, 'docs'), {
  host: '127.0.0.1',
  port: Number(values.port),
  proxy: { [base]: { target, ws: true } },
});
await manual.listen();
console.log(`The site is at ${manual.resolvedUrls?.local[0]}`);

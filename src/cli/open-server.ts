import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { open, readdir, readFile } from 'node:fs/promises';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, sep } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { CommandError, reasonFor } from './errors.ts';
import { filesToServe, type ServedFile } from './open-files.ts';

const TYPES = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.js', 'text/javascript'],
  ['.css', 'text/css'],
  ['.svg', 'image/svg+xml'],
  ['.wasm', 'application/wasm'],
]);
const BYTES = 'application/octet-stream';
const TEXT = 'text/plain; charset=utf-8';

/** The page tells this server by `Tensorglass-Open` from one that answers every path with its index. */
const HEADERS = { 'Cache-Control': 'no-store', 'X-Content-Type-Options': 'nosniff', 'Tensorglass-Open': '1' };

/** Read at once, since old builds are removed and this server may outlive its own. */
async function readSite(folder: string): Promise<Map<string, Buffer>> {
  const site = new Map<string, Buffer>();
  for (const name of await readdir(folder, { recursive: true })) {
    if (extname(name)) site.set(name.replaceAll(sep, '/'), await readFile(join(folder, name)));
  }
  return site;
}

/**
 * Serves the built site on loopback, and beside it the file at `path` with its data files.
 * Every URL starts with a secret, since other users of the machine can reach the port.
 */
export async function serveInspector(siteFolder: string, path: string | undefined, port: number) {
  const listFiles = async (): Promise<ServedFile[]> => (path === undefined ? [] : filesToServe(path));
  let files = await listFiles();
  const site = await readSite(siteFolder);
  const root = `/${randomUUID()}/`;

  async function answer(name: string | undefined, response: ServerResponse): Promise<unknown> {
    const start = (status: number, type: string) => response.writeHead(status, { ...HEADERS, 'Content-Type': type });
    const asset = name !== undefined && site.get(name);
    if (asset) return start(200, TYPES.get(extname(name)) ?? BYTES).end(asset);
    if (name === 'opened/') {
      // Listed anew each time, so that a reload shows a script's latest edits.
      files = await listFiles();
      return start(200, 'application/json').end(JSON.stringify(files.map((file) => file.name)));
    }
    const file = files[Number(name?.match(/^opened\/(\d+)$/)?.[1])];
    if (!file) return start(404, TEXT).end('not found');
    return pipeline((await open(file.path)).createReadStream({ highWaterMark: 2 ** 20 }), start(200, BYTES));
  }

  const server = createServer(({ url = '' }, response) => {
    const name = url.startsWith(root) ? url.slice(root.length).split('?')[0] || 'index.html' : undefined;
    answer(name, response).catch((error: unknown) => {
      if (!response.headersSent) response.writeHead(422, { ...HEADERS, 'Content-Type': TEXT }).end(reasonFor(error));
    });
  });
  await once(server.listen(port, '127.0.0.1'), 'listening').catch((error: unknown) => {
    throw new CommandError(`cannot listen on port ${port}: ${reasonFor(error)}`);
  });
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${root}`,
    close: () => server.close().closeAllConnections(),
  };
}

import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { open, readdir, readFile, stat } from 'node:fs/promises';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { dirname, isAbsolute, sep } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { getSystemErrorMap } from 'node:util';
import type { FileQuery } from '../../workers/script-contract.ts';

const PAGE = '<!doctype html><link rel="icon" href="data:,"><script type="module" src="main.js"></script>';

const HEADERS = {
  'Cache-Control': 'no-store',
  // Isolation gives the page shared memory and a fine clock.
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
};

export interface PageServer {
  url: string;
  close(): void;
}

function reasonFor(error: NodeJS.ErrnoException): string {
  return getSystemErrorMap().get(error.errno ?? 0)?.[1] ?? error.message;
}

async function sendFile(query: URLSearchParams, response: ServerResponse): Promise<void> {
  const { path, beside, maxBytes } = Object.fromEntries(query) as unknown as FileQuery;
  // Not path.join, which would cancel ".." against a folder that is a symbolic link.
  const fullPath = beside === undefined || isAbsolute(path) ? path : dirname(beside) + sep + path;
  const stats = await stat(fullPath);
  if (!stats.isFile()) throw new Error(stats.isDirectory() ? 'it is a folder' : 'it is not a regular file');
  if (stats.size > Number(maxBytes)) {
    throw new Error(`it has ${stats.size} bytes, and the limit is ${Number(maxBytes) / 2 ** 20} MiB`);
  }
  const file = await open(fullPath);
  response.writeHead(200, { ...HEADERS, 'Content-Type': 'application/octet-stream', 'Content-Length': stats.size });
  await pipeline(file.createReadStream({ highWaterMark: 2 ** 20 }), response);
}

async function readModules(folder: URL): Promise<Map<string, Buffer>> {
  const read = async (name: string) => [name, await readFile(new URL(name, folder))] as const;
  return new Map(await Promise.all((await readdir(folder)).map(read)));
}

/**
 * Serves the built page, and the user's files to it, on loopback.
 * Every URL starts with a secret that only our browser is told, since other users of the machine can reach the port.
 */
export async function servePage(folder: URL): Promise<PageServer> {
  const modules = await readModules(folder);
  const root = `/${randomUUID()}/`;
  const server = createServer((request, response) => {
    const send = (status: number, type: string, body: string | Buffer) =>
      void response.writeHead(status, { ...HEADERS, 'Content-Type': type }).end(body);
    if (!request.url?.startsWith(root)) return send(404, 'text/plain', 'not found');
    const url = new URL(request.url, 'http://127.0.0.1');
    const name = url.pathname.slice(root.length);
    const module = modules.get(name);
    if (name === '') return send(200, 'text/html', PAGE);
    if (module) return send(200, 'text/javascript', module);
    if (name !== 'file') return send(404, 'text/plain', 'not found');
    sendFile(url.searchParams, response).catch((error: NodeJS.ErrnoException) => {
      if (!response.headersSent) send(404, 'text/plain; charset=utf-8', reasonFor(error));
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${root}`,
    close: () => server.close().closeAllConnections(),
  };
}

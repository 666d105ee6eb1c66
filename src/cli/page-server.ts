import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { open, readdir, readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { dirname, isAbsolute, sep } from 'node:path';
import { pipeline } from 'node:stream/promises';
import type { FileQuery } from '../../workers/script-contract.ts';
import { reasonFor } from './errors.ts';
import { checkedFileSize } from './file-size.ts';
import type { PageName } from './page/contract.ts';

/** The GPU process finds its adapter while the modules load. */
const htmlOf = (page: PageName) => `<!doctype html><link rel="icon" href="data:,">
<script>navigator.gpu?.requestAdapter()</script><script type="module" src="${page}.js"></script>`;

const UNCACHED = { 'Cache-Control': 'no-store' };

/** Isolation gives scripts shared memory and a fine clock. It costs the browser one more process. */
const HEADERS = {
  ...UNCACHED,
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
};

/** Bytes that cross outside the browser's control channel, which is JSON. */
export interface Exchange {
  /** What the page gets from `arrays`, end to end. */
  outgoing: readonly Uint8Array[];
  /** What it last put there. */
  incoming: Uint8Array;
  /** What it last put at `capture`. */
  capture?: Uint8Array;
}

export interface PageServer {
  url: string;
  exchange: Exchange;
  close(): void;
}

async function sendFile(query: URLSearchParams, response: ServerResponse): Promise<void> {
  const { path, beside, maxBytes } = Object.fromEntries(query) as unknown as FileQuery;
  // Not path.join, which would cancel ".." against a folder that is a symbolic link.
  const fullPath = beside === undefined || isAbsolute(path) ? path : dirname(beside) + sep + path;
  const size = await checkedFileSize(fullPath, Number(maxBytes));
  const file = await open(fullPath);
  response.writeHead(200, { ...HEADERS, 'Content-Type': 'application/octet-stream', 'Content-Length': size });
  await pipeline(file.createReadStream({ highWaterMark: 2 ** 20 }), response);
}

function sendArrays(arrays: readonly Uint8Array[], response: ServerResponse): Promise<void> {
  const size = arrays.reduce((total, { length }) => total + length, 0);
  response.writeHead(200, { ...HEADERS, 'Content-Type': 'application/octet-stream', 'Content-Length': size });
  return pipeline(arrays, response);
}

async function receive(request: IncomingMessage, response: ServerResponse, keep: (bytes: Uint8Array) => void) {
  const bytes = new Uint8Array(Number(request.headers['content-length']));
  let received = 0;
  for await (const chunk of request as AsyncIterable<Buffer>) received += chunk.copy(bytes, received);
  keep(bytes);
  response.writeHead(204, HEADERS).end();
}

async function readModules(folder: URL): Promise<Map<string, Buffer>> {
  const read = async (name: string) => [name, await readFile(new URL(name, folder))] as const;
  return new Map(await Promise.all((await readdir(folder)).map(read)));
}

/**
 * Serves a built page, and the user's files to it, on loopback.
 * Every URL starts with a secret that only our browser is told, since other users of the machine can reach the port.
 */
export async function servePage(folder: URL, page: PageName): Promise<PageServer> {
  const modules = await readModules(folder);
  const root = `/${randomUUID()}/`;
  const exchange: Exchange = { outgoing: [], incoming: new Uint8Array() };
  const server = createServer((request, response) => {
    const send = (status: number, type: string, body: string | Buffer, headers: object = HEADERS) =>
      void response.writeHead(status, { ...headers, 'Content-Type': type }).end(body);
    if (!request.url?.startsWith(root)) return send(404, 'text/plain', 'not found');
    const url = new URL(request.url, 'http://127.0.0.1');
    const name = url.pathname.slice(root.length);
    const module = modules.get(name);
    if (name === page) return send(200, 'text/html', htmlOf(page), page === 'scripts' ? HEADERS : UNCACHED);
    if (module) return send(200, 'text/javascript', module);
    const refuse = (error: unknown) => {
      const isMissing = /^(ENOENT|ENOTDIR)$/.test((error as NodeJS.ErrnoException).code ?? '');
      if (!response.headersSent) send(isMissing ? 404 : 403, 'text/plain; charset=utf-8', reasonFor(error));
    };
    if (name === 'file') sendFile(url.searchParams, response).catch(refuse);
    else if (name === 'arrays' && request.method !== 'PUT') sendArrays(exchange.outgoing, response).catch(refuse);
    else if (name === 'arrays') receive(request, response, (bytes) => (exchange.incoming = bytes)).catch(refuse);
    else if (name === 'capture') receive(request, response, (bytes) => (exchange.capture = bytes)).catch(refuse);
    else send(404, 'text/plain', 'not found');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${root}${page}`,
    exchange,
    close: () => server.close().closeAllConnections(),
  };
}

import type { InputFile } from '../../../workers/inspector/contract.ts';

/** Beside the page, `tensorglass open` lists the names of its files here, and serves each under its index. */
const SERVED = 'opened/';

async function fetchServed(path: string): Promise<Response> {
  const response = await fetch(SERVED + path).catch(() => undefined);
  if (response?.status === 422) throw new Error(await response.text());
  if (response?.ok && response.headers.has('Tensorglass-Open')) return response;
  throw new Error('No file is served at this address. Run “tensorglass open FILE” and use the address that it prints.');
}

export async function fetchServedFiles(): Promise<InputFile[]> {
  const names = (await (await fetchServed('')).json()) as string[];
  const files: InputFile[] = [];
  for (const [index, name] of names.entries()) {
    files.push({ name, bytes: new Uint8Array(await (await fetchServed(String(index))).arrayBuffer()) });
  }
  return files;
}

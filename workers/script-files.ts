// The host's file service, as the worker reaches it.
import type { FileQuery } from './script-contract.ts';

function request(path: string, maxBytes: number, beside?: string): Promise<Response> {
  const query = { path, maxBytes: String(maxBytes), ...(beside && { beside }) } satisfies FileQuery;
  return fetch(`file?${new URLSearchParams(query)}`);
}

export async function bytesOrReason(response: Response): Promise<Uint8Array> {
  if (!response.ok) throw new Error((await response.text()) || response.statusText);
  return new Uint8Array(await response.arrayBuffer());
}

export const readFile = (path: string, maxBytes: number, beside?: string): Promise<Uint8Array> =>
  request(path, maxBytes, beside).then(bytesOrReason);

export async function readFileIfThere(path: string, maxBytes: number): Promise<Uint8Array | undefined> {
  const response = await request(path, maxBytes);
  return response.status === 404 ? undefined : bytesOrReason(response);
}

import { checkFileSize } from '../../formats/tensor-data.ts';

/** The file at an element's `src`, named by the end of its path. */
export async function fetchFile(src: string, signal: AbortSignal): Promise<{ name: string; bytes: Uint8Array }> {
  try {
    const response = await fetch(src, { signal });
    if (!response.ok) throw new Error(`HTTP ${response.status}.`);
    // Many servers answer a path that they do not know with their index.
    if (response.headers.get('Content-Type')?.startsWith('text/html')) throw new Error('The server sent a web page.');
    checkFileSize(Number(response.headers.get('Content-Length')));
    const { protocol, pathname } = new URL(src, document.baseURI);
    const name = (protocol.startsWith('http') && pathname.split('/').at(-1)) || 'file';
    return { name, bytes: new Uint8Array(await response.arrayBuffer()) };
  } catch (cause) {
    throw new Error(`Cannot load ${src}: ${cause instanceof Error ? cause.message : String(cause)}`, { cause });
  }
}

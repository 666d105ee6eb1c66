import { stat } from 'node:fs/promises';

/** The size of a regular file within the limit. For anything else it throws the reason. */
export async function checkedFileSize(path: string, maxBytes: number): Promise<number> {
  const stats = await stat(path);
  if (!stats.isFile()) throw new Error(stats.isDirectory() ? 'it is a folder' : 'it is not a regular file');
  if (stats.size > maxBytes) throw new Error(`it has ${stats.size} bytes, and the limit is ${maxBytes / 2 ** 20} MiB`);
  return stats.size;
}

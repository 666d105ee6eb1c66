import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { parseJson } from '../capture/json.ts';
import { MAX_PROFILE_BYTES } from '../capture/limits.ts';
import { reasonFor } from '../cli/errors.ts';
import { checkedFileSize } from '../cli/file-size.ts';
import { readNpy } from '../formats/npy.ts';
import { FileError, MAX_FILE_BYTES, type TensorData } from '../formats/tensor-data.ts';
import { decodeText } from '../formats/text.ts';
import { withBriefJson } from './brief-tensor.ts';

async function readAs<T>(path: string, maxBytes: number, read: (bytes: Uint8Array) => T): Promise<T> {
  try {
    await checkedFileSize(path, maxBytes);
    return read(await readFile(path));
  } catch (cause) {
    throw new FileError(`Cannot read ${path}: ${reasonFor(cause)}`, { cause });
  }
}

/** As the library's `readNpy`, from a file. A relative path starts in the working directory. */
export function readNpyFile(path: string | URL): Promise<TensorData> {
  return readAs(typeof path === 'string' ? path : fileURLToPath(path), MAX_FILE_BYTES, readNpy).then(withBriefJson);
}

/** Gives what `createVulkan` takes. */
export async function readProfileOption(option: unknown): Promise<unknown> {
  if (typeof option !== 'string' || !/\.json$/i.test(option)) return option;
  return readAs(option, MAX_PROFILE_BYTES, (bytes) => parseJson(decodeText(bytes)));
}

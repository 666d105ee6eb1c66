import { FileError } from '../../formats/tensor-data.ts';
import { decodeText } from '../../formats/text.ts';

const MAX_PROGRAM_BYTES = 16 * 2 ** 20;

export async function readProgramFile(file: File): Promise<string> {
  if (file.size > MAX_PROGRAM_BYTES)
    throw new FileError(`The program holds ${file.size} bytes, and the limit is 16 MiB.`);
  return decodeText(new Uint8Array(await file.arrayBuffer())).replace(/\r\n?/g, '\n');
}

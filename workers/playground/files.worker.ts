// Reads the user's files, away from the page and from the tensors on show. Cancel ends it.
import { expose } from 'comlink';
import { MAX_PROFILE_BYTES } from '../../src/capture/limits.ts';
import { checkFileSize, FileError } from '../../src/formats/tensor-data.ts';
import { readTensorFile } from '../../src/formats/tensor-file.ts';
import { decodeText } from '../../src/formats/text.ts';
import type { FileWorker } from './contract.ts';
import { handOver } from './hand-over.ts';
import { holdLifeline } from './lifeline.ts';
import { attempt } from './problems.ts';
import { findScenarios } from './scenario-folder.ts';

const PIECE_BYTES = 16 * 2 ** 20;

async function readBytes(file: File, onProgress: (fraction: number) => void): Promise<Uint8Array> {
  checkFileSize(file.size);
  const bytes = new Uint8Array(file.size);
  for (let done = 0; done < file.size; done += PIECE_BYTES) {
    onProgress(done / file.size);
    bytes.set(new Uint8Array(await file.slice(done, done + PIECE_BYTES).arrayBuffer()), done);
  }
  onProgress(1);
  return bytes;
}

const worker: FileWorker = {
  findScenarios: (files) => attempt(() => findScenarios(files)),

  readBytes: (file, onProgress) =>
    handOver(
      () => readBytes(file, onProgress),
      (bytes) => [bytes],
    ),

  readTensors: (file, onProgress) =>
    handOver(
      async () => readTensorFile(await readBytes(file, onProgress), file.name),
      ({ tensors }) => [...tensors.values()].map(({ bytes }) => bytes),
    ),

  readProfile: (file) =>
    attempt(async () => {
      if (file.size > MAX_PROFILE_BYTES)
        throw new FileError(`The profile holds ${file.size} bytes, and the limit is 16 MiB.`);
      const json = decodeText(new Uint8Array(await file.arrayBuffer()));
      const [{ parseJson }, { readProfile }] = await Promise.all([
        import('../../src/capture/json.ts'),
        import('../../src/vulkan/profile/read-profile.ts'),
      ]);
      readProfile(parseJson(json));
      return json;
    }),
};

holdLifeline();
expose(worker);

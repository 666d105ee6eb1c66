// The build warms the GLSL compiler up and saves its memory, which spares each command half of its time.
import { readFileSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { setFlagsFromString } from 'node:v8';
import { deflate, inflate } from 'node:zlib';
import { startFromSnapshot, takeSnapshot } from '../glsl/glslang.ts';

/** Brotli packs a snapshot no smaller, and takes twice as long to unpack it. */
const fileOf = (version: number) => `glslang-memory-${version}.zlib`;
/** Above a snapshot's size, so that it is unpacked in one piece. */
const CHUNK_SIZE = 2 ** 24;
/** V8 optimises a function after this much work in it. With less, it spends more on that than a usual shader takes. */
const TIERING_BUDGET = 2_000_000_000;

export async function writeCompilerSnapshots(folder: string): Promise<void> {
  await mkdir(folder, { recursive: true });
  for (const version of [450, 460]) {
    await writeFile(join(folder, fileOf(version)), await promisify(deflate)(await takeSnapshot(version)));
  }
}

export function useCompilerSnapshot(folder: string): void {
  startFromSnapshot(async (source) => {
    // A wrong guess only costs time.
    const version = /^[ \t]*#[ \t]*version[ \t]+450/m.test(source) ? 450 : 460;
    setFlagsFromString(`--wasm-tiering-budget=${TIERING_BUDGET}`);
    return promisify(inflate)(readFileSync(join(folder, fileOf(version))), { chunkSize: CHUNK_SIZE });
  });
}

import { execFile } from 'node:child_process';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { browserLaunchOptions } from '../../src/cli/browser.ts';
import { DRIVER_FLAGS } from '../../src/cli/chrome/process.ts';
import { readNpy, writeNpy } from '../../src/formats/npy.ts';
import { checkBytes, noise } from '../bytes.ts';
import type { Contender } from '../job.ts';
import { timeContest, type ContestResult } from '../timing.ts';

export const STARTUP = { name: 'dispatch-process', limit: 2 };

const SIDE = 64;

const inProject = (path: string) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const node = (script: string, args: readonly string[]) =>
  promisify(execFile)(process.execPath, [inProject(script), ...args]);

/** Compiles GLSL, and transposes one .npy file into another. */
async function commandLine(folder: string): Promise<Contender> {
  const [input, output, bytes] = [join(folder, 'in.npy'), join(folder, 'out.npy'), noise(SIDE * SIDE)];
  await writeFile(input, writeNpy({ format: 'VK_FORMAT_R8_SINT', shape: [SIDE, SIDE], bytes }));
  const name = 'tensorglass dispatch';
  const shader = inProject('e2e/conformance/cases/spirv/timed_transpose.comp');
  const tensors = ['--in', `source=${input}`, '--out', `target=${output}:${SIDE}x${SIDE}`];
  const run = () =>
    node('scripts/tensorglass.js', ['dispatch', shader, ...tensors, '--groups', `${SIDE / 8},${SIDE / 8}`]);
  async function verify() {
    const expected = bytes.map((_, at) => bytes[(at % SIDE) * SIDE + Math.floor(at / SIDE)] ?? 0);
    checkBytes(name, readNpy(await readFile(output)).bytes, expected);
  }
  return { name, run, verify };
}

async function bareChrome(name: string, ...flags: string[]): Promise<Contender> {
  const { executablePath = '', args = [] } = await browserLaunchOptions();
  const run = () =>
    node('bench/startup/bare-chrome.js', [executablePath, ...DRIVER_FLAGS, ...args, '--no-sandbox', ...flags]);
  return { name, run, verify: async () => void (await run()) };
}

/** Both sides are whole processes. The round that warms up also builds the command line, if it is out of date. */
export async function timeStartup(): Promise<ContestResult> {
  const folder = await mkdtemp(join(tmpdir(), 'tensorglass-bench-'));
  try {
    const baselines = [await bareChrome('Chrome and a device'), await bareChrome('the same, incognito', '--incognito')];
    return await timeContest({ subject: await commandLine(folder), baselines, rounds: 15 });
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

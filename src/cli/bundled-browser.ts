// The Chromium inside @sparticuz/chromium. That package's own loader unpacks into the shared temporary folder, not
// atomically, and leaves out the shared libraries except on AWS Lambda, so we unpack its archives ourselves.
import { execFileSync } from 'node:child_process';
import { createReadStream, createWriteStream, existsSync } from 'node:fs';
import { access, constants, mkdir, readFile, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { brotliDecompressSync, createBrotliDecompress } from 'node:zlib';
import { createFolderAtomically } from './atomic-folder.ts';
import { CommandError } from './errors.ts';

export const bundledBrowserRunsHere = process.platform === 'linux' && process.arch === 'x64';

/** SwiftShader; NSS and Expat; and a font, without which Chromium cannot lay out text. */
const ARCHIVES = ['swiftshader.tar.br', 'al2023.tar.br', 'fonts.tar.br'];

const LAUNCHER = `#!/bin/sh
here=\${0%/*}
export LD_LIBRARY_PATH="$here/lib\${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}" FONTCONFIG_FILE="$here/fonts.conf"
exec "$here/chromium" "$@"
`;

const FONT_CONFIGURATION = `<?xml version="1.0"?>
<fontconfig>
  <dir prefix="relative">fonts</dir>
  <dir>/usr/share/fonts</dir>
  <cachedir prefix="xdg">fontconfig</cachedir>
</fontconfig>
`;

async function unpack(archives: string, folder: string): Promise<void> {
  await pipeline(
    createReadStream(join(archives, 'chromium.br')),
    createBrotliDecompress({ chunkSize: 2 ** 21 }),
    createWriteStream(join(folder, 'chromium'), { mode: 0o755 }),
  );
  for (const name of ARCHIVES) {
    const input = brotliDecompressSync(await readFile(join(archives, name)));
    execFileSync('tar', ['-x', '-o', '-f', '-', '-C', folder], { input });
  }
  await writeFile(join(folder, 'fonts.conf'), FONT_CONFIGURATION);
  await writeFile(join(folder, 'launch'), LAUNCHER, { mode: 0o755 });
}

async function firstWritable(folders: string[]): Promise<string> {
  for (const folder of folders) {
    try {
      await mkdir(folder, { recursive: true });
      await access(folder, constants.W_OK);
      return folder;
    } catch {
      continue;
    }
  }
  throw new CommandError(
    `cannot unpack a browser into ${folders.join(' or ')}; set XDG_CACHE_HOME to a writable folder`,
  );
}

/** Unpacks the browser on first use, and gives the path that starts it. */
export async function bundledBrowser(): Promise<string> {
  if (!bundledBrowserRunsHere) throw new CommandError('the bundled browser runs on x64 Linux only');
  const root = join(dirname(createRequire(import.meta.url).resolve('@sparticuz/chromium')), '..', '..');
  const { version } = JSON.parse(await readFile(join(root, 'package.json'), 'utf8')) as { version: string };
  const userCache = process.env.XDG_CACHE_HOME || join(homedir(), '.cache');
  const cache = await firstWritable([join(userCache, 'tensorglass'), join(root, '.cache')]);
  const folder = join(cache, `chromium-${version}`);
  if (!existsSync(folder)) await createFolderAtomically(folder, (draft) => unpack(join(root, 'bin'), draft));
  return join(folder, 'launch');
}

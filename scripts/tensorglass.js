#!/usr/bin/env node
// Starts the command line from a checkout, and first builds it if the sources have changed.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { installDependencies, projectRoot } from './dependencies.js';

const SOURCE_FOLDERS = ['src', 'workers', 'shaders'];
const SETTINGS = ['package.json', 'package-lock.json', 'tsconfig.json', 'scripts/build-cli.ts'];

function sourceFingerprint() {
  const sources = SOURCE_FOLDERS.flatMap((folder) =>
    readdirSync(join(projectRoot, folder), { recursive: true, encoding: 'utf8' }).map((name) => join(folder, name)),
  );
  const hash = createHash('sha256');
  for (const path of [...SETTINGS, ...sources.filter((name) => !name.endsWith('.test.ts')).sort()]) {
    const stats = statSync(join(projectRoot, path), { throwIfNoEntry: false });
    if (stats?.isFile()) hash.update(`${path} ${stats.size} ${stats.mtimeMs}\n`);
  }
  return hash.digest('hex').slice(0, 16);
}

/** @param {string} folder */
function build(folder) {
  const args = ['--import', 'tsx', 'scripts/build-cli.ts', folder];
  return spawnSync(process.execPath, args, { cwd: projectRoot, stdio: ['ignore', 2, 2] }).status === 0;
}

// Each state of the sources has a folder of its own, so that a build never disturbs a run.
const folder = join(projectRoot, 'dist', 'cli', sourceFingerprint());
if (!existsSync(folder) && !(installDependencies() && build(folder))) process.exit(2);

// `npm run` moves to the package's root, but the user's paths start where they typed them.
const { npm_package_name, npm_lifecycle_event, INIT_CWD } = process.env;
if (npm_package_name === 'tensorglass' && npm_lifecycle_event === 'cli' && INIT_CWD) process.chdir(INIT_CWD);

await import(pathToFileURL(join(folder, 'main.js')).href);

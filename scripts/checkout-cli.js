// Starts the command line from a checkout, and first builds it if the sources have changed.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { installDependencies, projectRoot } from './dependencies.js';

/** Only `open` serves the whole site, so the other commands do not wait for it to be built. */
const needsSite = process.argv[2] === 'open';

const SOURCE_FOLDERS = ['src', 'workers', 'shaders', 'scripts/package', ...(needsSite ? ['examples', 'public'] : [])];
const SETTINGS = ['package.json', 'package-lock.json', 'tsconfig.json', 'scripts/build-cli.ts'];

/**
 * Node's own recursive listing asks about every file, and takes several times as long.
 * @param {string} folder
 * @returns {string[]}
 */
function filesUnder(folder) {
  return readdirSync(projectRoot + folder, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? filesUnder(`${folder}/${entry.name}`) : `${folder}/${entry.name}`,
  );
}

function sourceFingerprint() {
  const sources = SOURCE_FOLDERS.flatMap(filesUnder).filter((path) => !path.endsWith('.test.ts'));
  const lines = [...SETTINGS, ...sources.sort()].map((path) => {
    const stats = statSync(projectRoot + path, { throwIfNoEntry: false });
    return `${path} ${stats?.size} ${stats?.mtimeMs}`;
  });
  return createHash('sha256').update(lines.join('\n')).digest('hex').slice(0, 16);
}

/** @param {string} folder */
function build(folder) {
  const args = ['--import', 'tsx', 'scripts/build-cli.ts', folder, ...(needsSite ? ['--site'] : [])];
  return spawnSync(process.execPath, args, { cwd: projectRoot, stdio: ['ignore', 2, 2] }).status === 0;
}

// Each state of the sources has a folder of its own, so that a build never disturbs a run.
const folder = join(projectRoot, 'dist', 'cli', sourceFingerprint());
if (!existsSync(folder) && !(installDependencies() && build(folder))) process.exit(2);

// `npm run` moves to the package's root, but the user's paths start where they typed them.
const { npm_package_name, npm_lifecycle_event, INIT_CWD } = process.env;
if (npm_package_name === 'tensorglass' && npm_lifecycle_event === 'cli' && INIT_CWD) process.chdir(INIT_CWD);

await import(pathToFileURL(join(folder, 'main.js')).href);

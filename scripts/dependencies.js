// Plain JavaScript on Node's own modules: this runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const projectRoot = fileURLToPath(new URL('..', import.meta.url));

/**
 * @param {string} lockFile
 * @returns {Record<string, { version?: string, optional?: boolean }>} packages by their folder
 */
function readPackages(lockFile) {
  return JSON.parse(readFileSync(lockFile, 'utf8')).packages;
}

/**
 * Whether node_modules holds every package of the lockfile, at its version.
 * @param {string} root
 */
export function isInstalled(root) {
  // npm writes this record last, so an interrupted install has none.
  const record = join(root, 'node_modules', '.package-lock.json');
  if (!existsSync(record)) return false;
  const installed = readPackages(record);
  return Object.entries(readPackages(join(root, 'package-lock.json'))).every(
    ([folder, { version, optional }]) =>
      folder === '' ||
      (optional && !installed[folder]) ||
      (installed[folder]?.version === version && existsSync(join(root, folder))),
  );
}

/** Runs `npm ci` if node_modules is missing or stale. Prints on standard error only. Returns whether all is in place. */
export function installDependencies() {
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
  if (major < 20 || (major === 20 && minor < 19)) {
    console.error(`tensorglass needs Node 20.19 or later, and this is ${process.versions.node}.`);
    return false;
  }
  if (isInstalled(projectRoot)) return true;
  console.error('Installing dependencies (npm ci)...');
  // The flags outrank NODE_ENV=production, which would leave the build and test tools out, and the settings of an
  // `npm pack --dry-run` or `npm install --global` that has led here.
  const flags = '--include=dev --include=optional --no-dry-run --no-global --no-audit --no-fund --loglevel=error';
  const command = `npm ci ${flags}`;
  return spawnSync(command, { cwd: projectRoot, shell: true, stdio: ['ignore', 2, 2] }).status === 0;
}

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { test } from '@playwright/test';

export const projectRoot = fileURLToPath(new URL('..', import.meta.url));
const launcher = fileURLToPath(new URL('../scripts/tensorglass.js', import.meta.url));

/** Starts a program; `finished` gives its exit code and all that it printed. */
export function start(command, args, { cwd = projectRoot, env = {}, shell = false } = {}) {
  const child = spawn(command, args, {
    cwd,
    shell,
    // Playwright forces colour on its workers, and Node complains of that if the user has turned colour off.
    env: { ...process.env, FORCE_COLOR: undefined, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  return { child, finished: once(child, 'close').then(([code]) => ({ code, ...output })) };
}

export const startCli = (args, options = {}) => start(process.execPath, [launcher, ...args], options);

export const runCli = (args, options = {}) => startCli(args, options).finished;

/** Fails on any line that is not JSON. */
export function parseReports(stdout) {
  return stdout
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line));
}

/** Writes files into the test's own folder, and gives the options that run a command there. */
export function folderWith(files) {
  const cwd = test.info().outputPath();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), content);
  }
  return { cwd };
}

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

export const projectRoot = fileURLToPath(new URL('..', import.meta.url));
const launcher = fileURLToPath(new URL('../scripts/tensorglass.js', import.meta.url));

/** Starts a program; `finished` gives its exit code and all that it printed. */
export function start(command, args, { cwd = projectRoot, env = {}, shell = false } = {}) {
  const child = spawn(command, args, {
    cwd,
    shell,
    env: { ...process.env, ...env },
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

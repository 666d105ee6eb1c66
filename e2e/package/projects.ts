// The two example projects, copied out of the checkout, each with the package installed in a way of its own.
import { createHash } from 'node:crypto';
import { cpSync, mkdtempSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from '@playwright/test';
import { projectRoot, start } from '../cli-process.ts';

/** What `npm test` and Playwright tell their children would lead a user's tools back to this checkout. */
const OURS = /^(npm_(package_|lifecycle_|command|config_local_prefix)|INIT_CWD|TEST_|PW_|PLAYWRIGHT_TEST)/;
const CLEAN = {
  ...Object.fromEntries(Object.keys(process.env).flatMap((name) => (OURS.test(name) ? [[name, undefined]] : []))),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_update_notifier: 'false',
};

export const startIn = (cwd, [command, ...args], env = {}) => start(command, args, { cwd, env: { ...CLEAN, ...env } });

/** Gives what the command printed, and fails unless it succeeds. */
export async function runIn(cwd, command) {
  const { code, stdout, stderr } = await startIn(cwd, command).finished;
  expect(code, `${command.join(' ')}\n${stdout}${stderr}`).toBe(0);
  return { stdout, stderr };
}

/** Starts a server that prints its address. */
export async function serveIn(cwd, command) {
  const { child, finished } = startIn(cwd, command, { NO_COLOR: '1' });
  const url = await new Promise((resolve, reject) => {
    child.stdout.on('data', (text) => /http:\S+/.test(text) && resolve(/http:\S+/.exec(text)[0]));
    finished.then(({ stderr }) => reject(new Error(stderr)));
  });
  return { url, stop: () => (child.kill(), finished) };
}

async function pack(folder) {
  await runIn(projectRoot, ['npm', 'pack', '--pack-destination', folder]);
  return join(
    folder,
    readdirSync(folder).find((name) => name.endsWith('.tgz')),
  );
}

/** A repository of the working tree as it is, committed or not. */
async function commit(folder) {
  const repository = join(folder, 'tensorglass.git');
  await runIn(folder, ['git', 'init', '--quiet', '--bare', repository]);
  const git = ['git', '--git-dir', repository, '--work-tree', projectRoot];
  await runIn(projectRoot, [...git, 'add', '--all']);
  const settings = ['user.name=test', 'user.email=test@localhost', 'commit.gpgSign=false'].flatMap((text) => [
    '-c',
    text,
  ]);
  await runIn(projectRoot, [...git, ...settings, 'commit', '--quiet', '--no-verify', '--message', 'The working tree']);
  return `git+${pathToFileURL(repository)}`;
}

export async function installProjects() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'tensorglass-package-')));
  const install = async (example, source) => {
    const project = join(folder, example);
    const filter = (path) => !/[\\/](node_modules|dist|test-results)$/.test(path);
    cpSync(join(projectRoot, 'examples', example), project, { recursive: true, filter });
    cpSync(join(projectRoot, 'e2e', 'package', example), project, { recursive: true });
    await runIn(project, ['npm', 'install', `tensorglass@${await source}`]);
    return project;
  };
  const [app, tests] = await Promise.all([
    install('vite-app', pack(folder)),
    install('playwright-test', commit(folder)),
  ]);
  return { folder, app, tests };
}

/** The hash of each file of the installed package, by its path. */
export function installedFiles(project) {
  const root = join(project, 'node_modules', 'tensorglass');
  const names = readdirSync(root, { recursive: true }).filter((name) => statSync(join(root, name)).isFile());
  const hashOf = (name) =>
    createHash('sha256')
      .update(readFileSync(join(root, name)))
      .digest('hex');
  return Object.fromEntries(names.map((name) => [name.replaceAll('\\', '/'), hashOf(name)]));
}

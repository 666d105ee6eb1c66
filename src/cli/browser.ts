import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import type { LaunchOptions } from 'playwright-core';
import { bundledBrowser, bundledBrowserRunsHere } from './bundled-browser.ts';
import { CommandError } from './errors.ts';
import { findInstalledBrowser, findOnPath, isExecutable } from './installed-browser.ts';

const FLAGS = [
  '--enable-unsafe-webgpu',
  // Playwright turns background services off; these leave the rest no way past loopback.
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1',
  '--no-proxy-server',
  '--disable-quic',
];

async function chosenBrowser(choice: string): Promise<string> {
  if (choice === 'bundled') return bundledBrowser();
  const path = isExecutable(choice) ? resolve(choice) : findOnPath(choice);
  if (!path) throw new CommandError(`TENSORGLASS_BROWSER is "${choice}", which is not a program that can be run`);
  return path;
}

function downloadPlaywrightBrowser(): void {
  const root = dirname(createRequire(import.meta.url).resolve('playwright-core/package.json'));
  const args = [join(root, 'cli.js'), 'install', '--no-shell', 'chromium'];
  if (spawnSync(process.execPath, args, { stdio: ['ignore', 2, 2] }).status === 0) return;
  throw new CommandError(
    'found no browser and could not download one; install Chrome, Chromium or Edge, or set TENSORGLASS_BROWSER to its path',
  );
}

async function findBrowser(): Promise<string> {
  if (process.env.TENSORGLASS_BROWSER) return chosenBrowser(process.env.TENSORGLASS_BROWSER);
  const installed = findInstalledBrowser();
  if (installed) return installed;
  const playwrights = (await import('playwright-core')).chromium.executablePath();
  if (isExecutable(playwrights)) return playwrights;
  if (bundledBrowserRunsHere) return bundledBrowser();
  downloadPlaywrightBrowser();
  return playwrights;
}

/** How to start a headless browser that has WebGPU. On a machine with none, this sets one up. */
export async function browserLaunchOptions(): Promise<LaunchOptions> {
  return { executablePath: await findBrowser(), args: [...FLAGS] };
}

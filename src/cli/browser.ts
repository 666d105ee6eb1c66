import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import type { BrowserType, LaunchOptions } from 'playwright-core';
import { bundledBrowser, bundledBrowserRunsHere } from './bundled-browser.ts';
import { CommandError } from './errors.ts';
import { findInstalledBrowser, findOnPath, isExecutable } from './installed-browser.ts';

// Even headless, Chrome loads two pages for each window's address bar, which is half the work of starting it.
const ADDRESS_BAR = ['WebUIOmniboxPopup', 'WebUIOmniboxAimPopup'];
// Chrome would keep a process ready for a second page, which a command never opens.
const SPARE_PROCESS = 'SpareRendererForSitePerProcess';
// Only the last --disable-features counts, so ours must name what we need of Playwright's.
const UPSET_AUTOMATION = [
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsUpgrades',
  'PaintHolding',
];
const USE_THE_NETWORK = [
  'AimEnabled',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PreconnectToSearch',
  'msForceBrowserSignIn',
  'msEdgeUpdateLaunchServicesPreferredVersion',
];

const WEBGPU_FLAG = '--enable-unsafe-webgpu';

const FLAGS = [
  WEBGPU_FLAG,
  `--disable-features=${[...ADDRESS_BAR, SPARE_PROCESS, ...UPSET_AUTOMATION, ...USE_THE_NETWORK].join()}`,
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

async function findBrowser(usersPlaywright?: Pick<BrowserType, 'executablePath'>): Promise<string> {
  if (process.env.TENSORGLASS_BROWSER) return chosenBrowser(process.env.TENSORGLASS_BROWSER);
  const installed = findInstalledBrowser();
  if (installed) return installed;
  const downloaded = usersPlaywright?.executablePath();
  if (downloaded && isExecutable(downloaded)) return downloaded;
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

/** Someone else's options, with no more added than WebGPU needs: their own pages run in this browser too. */
export async function withWebGpu(
  options: LaunchOptions,
  chromium: Pick<BrowserType, 'executablePath'>,
): Promise<LaunchOptions> {
  const hasChosen = options.executablePath ?? options.channel;
  const browser = hasChosen ? {} : { executablePath: await findBrowser(chromium) };
  return { ...options, ...browser, args: [WEBGPU_FLAG, ...(options.args ?? [])] };
}

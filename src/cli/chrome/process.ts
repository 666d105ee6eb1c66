import { spawn, type ChildProcess } from 'node:child_process';
import { mkdtempSync, readlinkSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import type { Readable, Writable } from 'node:stream';
import { reasonFor } from '../errors.ts';
import { DevTools } from './devtools.ts';

/** What a driver such as Playwright would add: no window, and no work but the page's. */
export const DRIVER_FLAGS = [
  '--headless',
  '--enable-unsafe-swiftshader',
  // One process fewer to start, for a browser that talks only to loopback.
  '--enable-features=NetworkServiceInProcess2',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-background-timer-throttling',
  '--disable-breakpad',
  '--disable-component-extensions-with-background-pages',
  '--disable-component-update',
  '--disable-default-apps',
  '--disable-dev-shm-usage',
  '--disable-extensions',
  '--disable-field-trial-config',
  '--disable-renderer-backgrounding',
  '--disable-sync',
  '--password-store=basic',
  '--use-mock-keychain',
];

const LOG_LIMIT = 4000;

/** Outside Windows, Chrome makes one more temporary folder, which it would remove if it were asked to close. */
function socketFolderOf(profile: string): string[] {
  try {
    const folder = dirname(readlinkSync(join(profile, 'SingletonSocket')));
    return /^\.?\w+\.\w+\.[\w.]+$/.test(basename(folder)) ? [folder] : [];
  } catch {
    return [];
  }
}

/** A headless browser with an empty profile. Neither outlives this process. */
export class ChromeProcess {
  readonly devTools: DevTools;
  /** The start of what it has written to standard error. */
  log = '';
  #killed = false;
  readonly #child: ChildProcess;
  readonly #ended: Promise<void>;
  readonly #profile = mkdtempSync(join(tmpdir(), 'tensorglass-browser-'));

  constructor(executable: string, flags: readonly string[]) {
    const own = ['--remote-debugging-pipe', '--no-startup-window', `--user-data-dir=${this.#profile}`];
    this.#child = spawn(executable, [...DRIVER_FLAGS, ...flags, ...own], {
      stdio: ['ignore', 'ignore', 'pipe', 'pipe', 'pipe'],
      // A process group of its own lets one signal end all its processes.
      detached: process.platform !== 'win32',
    });
    const [, , stderr, toChrome, fromChrome] = this.#child.stdio;
    this.devTools = new DevTools(toChrome as Writable, fromChrome as Readable);
    stderr?.setEncoding('utf8').on('data', (text: string) => (this.log = (this.log + text).slice(0, LOG_LIMIT)));
    this.#child.on('error', (error) => this.devTools.fail(reasonFor(error)));
    this.#child.on('exit', () => this.#kill());
    this.#ended = new Promise((resolve) => {
      this.#child.on('close', (code, signal) => {
        this.devTools.fail(
          /.*error while loading.*/.exec(this.log)?.[0] ?? `it ended with ${signal ?? `code ${code}`}`,
        );
        resolve();
      });
    });
    process.on('exit', this.#discard);
  }

  /** It has nothing to save, so it is not asked. */
  async close(): Promise<void> {
    this.#kill();
    // The system takes a while to end the processes, and only Windows holds on to their files until then.
    if (process.platform !== 'win32') this.#discard();
    await this.#ended;
    process.off('exit', this.#discard);
    this.#discard();
  }

  #kill(): void {
    const { pid } = this.#child;
    if (pid === undefined || this.#killed) return;
    this.#killed = true;
    try {
      process.kill(process.platform === 'win32' ? pid : -pid, 'SIGKILL');
    } catch {
      // All of it had ended already.
    }
  }

  readonly #discard = () => {
    this.#kill();
    try {
      for (const folder of [...socketFolderOf(this.#profile), this.#profile]) {
        rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
      }
    } catch {
      // A temporary folder that stays behind is no reason to fail a finished command.
    }
  };
}

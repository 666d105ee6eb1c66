import type { Browser, Page } from 'playwright-core';
import type { DispatchReport, DispatchRequest, PlayRequest } from '../../workers/script-contract.ts';
import type { ScriptReport } from '../capture/report.ts';
import { browserLaunchOptions } from './browser.ts';
import { CommandError } from './errors.ts';

const START_LIMIT_MS = 60_000;
const ANSWER_LIMIT_MS = 1000;

/** The promise's value, or undefined if it takes too long. */
async function within<T>(ms: number, promise: Promise<T>): Promise<T | undefined> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<undefined>((resolve) => (timer = setTimeout(() => resolve(undefined), ms)));
  return Promise.race([promise, late]).finally(() => clearTimeout(timer));
}

/** Playwright's message, without the name of its method and its log. */
function causeOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return /\[err\] (.*error while loading.*)/.exec(message)?.[1] ?? message.replace(/^\w+\.\w+: |\n.*/gs, '');
}

async function launch(): Promise<Browser> {
  const [options, { chromium }] = await Promise.all([browserLaunchOptions(), import('playwright-core')]);
  try {
    // Playwright kills the browser when the process exits, which is all that main.ts does on a signal.
    const signals = { handleSIGINT: false, handleSIGTERM: false, handleSIGHUP: false };
    return await chromium.launch({ ...options, ...signals, timeout: START_LIMIT_MS });
  } catch (error) {
    const advice = 'Set TENSORGLASS_BROWSER to a working Chrome, Chromium or Edge.';
    throw new CommandError(`cannot start ${options.executablePath}: ${causeOf(error)}. ${advice}`);
  }
}

const timedOut = (seconds: number) => `timed out after ${seconds} s; --timeout gives it longer`;

/** Runs jobs in one headless browser, which it replaces only after a job has hung or crashed it. */
export class BrowserPlayer {
  #browser: Promise<Browser> | undefined;
  #page: Promise<Page> | undefined;

  constructor(
    private readonly pageUrl: string,
    private readonly profilePath: string | undefined,
  ) {}

  /** Starts the browser ahead of the first job, which is told of any failure. */
  warmUp(): void {
    (this.#page ??= this.#start()).catch(() => undefined);
  }

  async play(request: PlayRequest, timeoutSeconds: number): Promise<ScriptReport> {
    const page = await (this.#page ??= this.#start());
    let message = timedOut(timeoutSeconds);
    try {
      const playing = page.evaluate((request) => globalThis.cliPage.play(request), request);
      const json = await within(timeoutSeconds * 1000, playing);
      if (json !== undefined) return JSON.parse(json) as ScriptReport;
    } catch (error) {
      message = `the browser failed while playing it: ${causeOf(error)}`;
    }
    const asking = page.evaluate(() => globalThis.cliPage.currentLine()).catch(() => 0);
    const line = (await within(ANSWER_LIMIT_MS, asking)) || undefined;
    // Closing the page is not enough: the GPU process may still be busy with the script's work.
    await this.close();
    return { steps: [], error: { line, message } };
  }

  async dispatch(request: DispatchRequest, timeoutSeconds: number): Promise<DispatchReport> {
    const page = await (this.#page ??= this.#start());
    try {
      const running = page.evaluate((json) => globalThis.cliPage.dispatch(json), JSON.stringify(request));
      const json = await within(timeoutSeconds * 1000, running);
      return json === undefined ? { error: timedOut(timeoutSeconds) } : (JSON.parse(json) as DispatchReport);
    } catch (error) {
      return { error: `the browser failed while running it: ${causeOf(error)}` };
    }
  }

  async close(): Promise<void> {
    const launching = this.#browser;
    this.#browser = this.#page = undefined;
    await (await launching?.catch(() => undefined))?.close();
  }

  async #start(): Promise<Page> {
    const browser = await (this.#browser = launch());
    const page = await browser.newPage();
    await page.goto(this.pageUrl, { timeout: START_LIMIT_MS });
    const preparing = page.evaluate((path) => globalThis.cliPage.prepare(path), this.profilePath);
    const outcome = await within(
      START_LIMIT_MS,
      preparing.then((problem) => ({ problem })),
    );
    if (!outcome) throw new CommandError(`the browser gave no WebGPU device in ${START_LIMIT_MS / 1000} s`);
    if (outcome.problem !== undefined) throw new CommandError(outcome.problem);
    return page;
  }
}

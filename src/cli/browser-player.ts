import type { DispatchReport, DispatchRequest, PlayReport, PlayRequest } from '../../workers/script-contract.ts';
import { browserLaunchOptions } from './browser.ts';
import { openPage } from './chrome/page.ts';
import { ChromeProcess } from './chrome/process.ts';
import { CommandError, reasonFor } from './errors.ts';
import type { DispatchPage, ScriptsPage } from './page/contract.ts';

type CliPage = ScriptsPage & DispatchPage;

type CallPage = <Name extends keyof CliPage>(
  name: Name,
  ...args: Parameters<CliPage[Name]>
) => Promise<Awaited<ReturnType<CliPage[Name]>>>;

const START_LIMIT_MS = 60_000;
const ANSWER_LIMIT_MS = 1000;

/** The promise's value, or undefined if it takes too long. */
async function within<T>(ms: number, promise: Promise<T>): Promise<T | undefined> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<undefined>((resolve) => (timer = setTimeout(() => resolve(undefined), ms)));
  return Promise.race([promise, late]).finally(() => clearTimeout(timer));
}

const timedOut = (seconds: number) => `timed out after ${seconds} s; --timeout gives it longer`;

/** Runs jobs in one headless browser, which it replaces only after a job has hung or crashed it. */
export class BrowserPlayer {
  #chrome: ChromeProcess | undefined;
  #page: Promise<CallPage> | undefined;
  /** Chrome has no sandbox for root. Many containers deny it one too, which shows when it fails to start. */
  #sandboxed = process.getuid?.() !== 0;

  constructor(
    private readonly pageUrl: string,
    private readonly profilePath: string | undefined,
  ) {}

  /** Starts the browser ahead of the first job, which is told of any failure. */
  warmUp(): void {
    (this.#page ??= this.#start()).catch(() => undefined);
  }

  async play(request: PlayRequest, timeoutSeconds: number): Promise<PlayReport> {
    const call = await (this.#page ??= this.#start());
    let message = timedOut(timeoutSeconds);
    try {
      const json = await within(timeoutSeconds * 1000, call('play', request));
      if (json !== undefined) return JSON.parse(json) as PlayReport;
    } catch (error) {
      message = `the browser failed while playing it: ${reasonFor(error)}`;
    }
    const asking = call('currentLine').catch(() => 0);
    const line = (await within(ANSWER_LIMIT_MS, asking)) || undefined;
    // Closing the page is not enough: the GPU process may still be busy with the script's work.
    await this.close();
    return { steps: [], error: { line, message } };
  }

  async dispatch(request: DispatchRequest, timeoutSeconds: number): Promise<DispatchReport> {
    const call = await (this.#page ??= this.#start());
    try {
      const json = await within(timeoutSeconds * 1000, call('dispatch', JSON.stringify(request)));
      return json === undefined ? { error: timedOut(timeoutSeconds) } : (JSON.parse(json) as DispatchReport);
    } catch (error) {
      return { error: `the browser failed while running it: ${reasonFor(error)}` };
    }
  }

  async close(): Promise<void> {
    const chrome = this.#chrome;
    this.#chrome = this.#page = undefined;
    await chrome?.close();
  }

  async #start(): Promise<CallPage> {
    const { executablePath = '', args = [] } = await browserLaunchOptions();
    let outcome;
    try {
      outcome = await within(START_LIMIT_MS, this.#open(executablePath, args));
    } catch (error) {
      const advice = 'Set TENSORGLASS_BROWSER to a working Chrome, Chromium or Edge.';
      throw new CommandError(`cannot start ${executablePath}: ${reasonFor(error)}. ${advice}`);
    }
    if (!outcome) throw new CommandError(`the browser gave no WebGPU device in ${START_LIMIT_MS / 1000} s`);
    if (outcome.problem !== undefined) throw new CommandError(outcome.problem);
    return outcome.call;
  }

  async #open(executable: string, flags: readonly string[]): Promise<{ call: CallPage; problem?: string }> {
    if (!this.#page) throw new Error('it is no longer needed');
    const chrome = (this.#chrome = new ChromeProcess(executable, this.#sandboxed ? flags : [...flags, '--no-sandbox']));
    try {
      const evaluate = await openPage(chrome, this.pageUrl);
      await evaluate("import(location.pathname + '.js').then(() => {})");
      const call: CallPage = (name, ...args) => evaluate(`cliPage.${name}(${JSON.stringify(args[0]) ?? ''})`);
      return { call, problem: await call('prepare', this.profilePath) };
    } catch (error) {
      if (!this.#sandboxed || !/sandbox|namespace/i.test(chrome.log)) throw error;
      this.#sandboxed = false;
      await chrome.close();
      return this.#open(executable, flags);
    }
  }
}

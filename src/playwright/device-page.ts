// Node's half of the `gpu` fixture.
import { writeFile } from 'node:fs/promises';
import { basename } from 'node:path/posix';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import type { BrowserContext, JSHandle, TestInfo } from '@playwright/test';
import { messageOf } from '../capture/script-error.ts';
import type { TensorData } from '../formats/tensor-data.ts';
import type * as library from '../index.ts';
import type { OpenDevice, Print, RunShaderOptions, VkDevice, Vulkan, Warning } from '../index.ts';
import { logPrint, logWarning } from '../vulkan/log.ts';
import { copyOfShaderJob } from '../worker-client/copies.ts';
import { heard, received } from '../worker-client/sent-errors.ts';
import { withBriefJson } from './brief-tensor.ts';
import type { FixturePage } from './page.ts';
import { Outbox } from './parcels.ts';

/** What a function that `evaluate` runs is given, since it can see neither the test's variables nor its imports. */
export interface BrowserScope {
  /** From `openDevice`, with all that the profile has. */
  gpu: OpenDevice;
  vk: Vulkan;
  device: VkDevice;
  /** All that `tensorglass` exports. */
  library: typeof library;
}

/** A Vulkan device in the browser, for one test. */
export interface GpuFixture {
  /** As the library's `runShader`. */
  runShader<Output extends string = never>(
    shader: string | ArrayBufferView,
    options: RunShaderOptions<Output>,
  ): Promise<Record<Output, TensorData>>;
  /** Runs a function in the browser. Its argument and its result cross as those of `page.evaluate` do. */
  evaluate<Result>(job: (scope: BrowserScope) => Result | Promise<Result>): Promise<Result>;
  evaluate<Result, Argument>(
    job: (scope: BrowserScope, argument: Argument) => Result | Promise<Result>,
    argument: Argument,
  ): Promise<Result>;
  /** Those of the test so far. They are also logged. */
  readonly warnings: readonly Warning[];
  /** The same for debugPrintfEXT. */
  readonly prints: readonly Print[];
}

const PAGE_MODULE = new URL('./page.ts', import.meta.url);
/** A secure origin, as WebGPU needs. Nothing listens there: every request is answered before it leaves the browser. */
const ORIGIN = 'http://localhost/';
const PAGE = '<!doctype html><title>tensorglass</title><link rel="icon" href="data:,">';
const CAPTURE_LIMIT_MS = 15_000;

export interface DevicePage {
  readonly remote: JSHandle<FixturePage>;
  readonly outbox: Outbox;
}

export async function openDevicePage(context: BrowserContext, profile: unknown): Promise<DevicePage> {
  const outbox = new Outbox();
  await context.route(`${ORIGIN}*`, (route) => {
    const name = route.request().url().slice(ORIGIN.length);
    if (name === '') return route.fulfill({ contentType: 'text/html', body: PAGE });
    const piece = outbox.take(name);
    if (piece) return route.fulfill({ body: Buffer.from(piece.buffer) });
    return route.fulfill({ path: fileURLToPath(new URL(name, PAGE_MODULE)) });
  });
  const page = await context.newPage();
  await page.goto(ORIGIN);
  const remote = await page.evaluateHandle<FixturePage>(
    `import('${ORIGIN}${basename(PAGE_MODULE.pathname)}').then((module) => module.default)`,
  );
  received(await remote.evaluate((remote, profile) => remote.open(profile), profile));
  return { remote, outbox };
}

export function gpuFixture({ remote, outbox }: DevicePage): GpuFixture {
  const [warnings, prints]: [Warning[], Print[]] = [[], []];
  const listeners = {
    onWarning: (warning: Warning) => warnings.push(warning) && logWarning(warning),
    onPrint: (print: Print) => prints.push(print) && logPrint(print),
  };
  return {
    warnings,
    prints,

    async runShader(shader, options) {
      const job = outbox.pack(copyOfShaderJob(shader, options));
      const outputs = heard(await remote.evaluate((remote, job) => remote.runShader(job), job), listeners);
      Object.values(outputs).forEach(withBriefJson);
      return outputs;
    },

    async evaluate(job: unknown, argument?: unknown) {
      const call = { source: String(job), argument: outbox.pack(argument) };
      return heard(
        await remote.evaluate((remote, call) => remote.evaluate(call.source, call.argument), call),
        listeners,
      );
    },
  };
}

/** The test's own failure is what matters, so this never adds one. */
export async function attachCapture({ remote }: DevicePage, testInfo: TestInfo): Promise<void> {
  try {
    const late = setTimeout(CAPTURE_LIMIT_MS, undefined, { ref: false });
    const answer = await Promise.race([remote.evaluate((remote) => remote.capture()), late]);
    if (!answer) throw new Error('the page does not answer');
    const path = testInfo.outputPath('capture.tgcap');
    await writeFile(path, received(answer));
    // `attach` would make a second copy, under a name with a hash in it.
    testInfo.attachments.push({ name: 'capture.tgcap', path, contentType: 'application/octet-stream' });
  } catch (error) {
    await testInfo.attach('no capture', { body: `There is no capture: ${messageOf(error)}` });
  }
}

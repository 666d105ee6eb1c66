import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { chromium, type Page } from 'playwright-core';
import { createServer } from 'vite';
import { browserLaunchOptions } from '../src/cli/browser.ts';
import { measureHeap } from './heap-meter.ts';
import { reportChurn, reportContest, reportGrowth, summaryTable, type Report } from './report.ts';
import { STARTUP, timeStartup } from './startup/job.ts';

async function servePage() {
  const server = await createServer({
    configFile: false,
    root: fileURLToPath(new URL('..', import.meta.url)),
    cacheDir: 'node_modules/.vite-bench',
    logLevel: 'warn',
    optimizeDeps: { entries: ['bench/index.html'] },
    server: {
      host: '127.0.0.1',
      port: 0,
      hmr: false,
      watch: null,
      // Isolation gives the page a fine clock.
      headers: { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' },
    },
  });
  return server.listen();
}

async function listMeasurements(page: Page): Promise<Map<string, () => Promise<Report>>> {
  const measurements = new Map<string, () => Promise<Report>>();
  // First: on the large heap that other jobs leave, collections are rare, and weak tables double between them.
  measurements.set('memory', async () => reportChurn(await page.evaluate(() => benchPage.measureChurn())));
  for (const job of await page.evaluate(() => benchPage.listJobs())) {
    measurements.set(job.name, async () =>
      reportContest(job, await page.evaluate((name) => benchPage.timeJob(name), job.name)),
    );
  }
  for (const job of await page.evaluate(() => benchPage.listSizedJobs())) {
    const name = `${job}-x10`;
    measurements.set(name, async () =>
      reportGrowth(name, await page.evaluate((job) => benchPage.measureGrowth(job), job)),
    );
  }
  return measurements.set(STARTUP.name, async () => reportContest(STARTUP, await timeStartup()));
}

/** Runs the named measurements, or all of them, and returns the exit code. */
async function measure(page: Page, names: readonly string[]): Promise<number> {
  const measurements = await listMeasurements(page);
  const unknown = names.find((name) => !measurements.has(name));
  if (unknown !== undefined) {
    console.error(`There is no benchmark called "${unknown}". Choose from: ${[...measurements.keys()].join(', ')}.`);
    return 2;
  }
  console.log(`Adapter: ${await page.evaluate(() => benchPage.describeAdapter())}`);
  console.log(`Browser: ${page.context().browser()?.version()}, on ${cpus().length} x ${cpus()[0]?.model}`);
  const reports: Report[] = [];
  for (const [name, run] of measurements) {
    if (names.length > 0 && !names.includes(name)) continue;
    const report = await run();
    console.log(['', ...report.lines].join('\n'));
    reports.push(report);
  }
  const ratios = reports.flatMap((report) => report.ratios);
  if (ratios.length > 0) console.log(['', ...summaryTable(ratios)].join('\n'));
  return reports.every(({ passed }) => passed) ? 0 : 1;
}

/** These let the page collect garbage and measure its heap while work is in flight. */
const HEAP_FLAGS = ['--js-flags=--expose-gc', '--enable-precise-memory-info'];

const options = await browserLaunchOptions();
const browser = await chromium.launch({ ...options, args: [...(options.args ?? []), ...HEAP_FLAGS] });
const server = await servePage();
try {
  const page = await browser.newPage();
  page.on('pageerror', (error) => console.error(error));
  const session = await page.context().newCDPSession(page);
  await page.exposeFunction('collectedHeapBytes', () => measureHeap(session));
  await page.goto(`${server.resolvedUrls?.local[0]}bench/index.html`);
  process.exitCode = await measure(page, process.argv.slice(2));
} finally {
  await Promise.all([browser.close(), server.close()]);
}

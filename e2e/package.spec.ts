// The package as its users get it: the app has it from `npm pack`, and the Playwright project from a git URL.
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { gzipSync } from 'node:zlib';
import { expect, test } from '@playwright/test';
import { build } from 'vite';
import { browserLaunchOptions } from '../src/cli/browser.ts';
import { projectRoot } from './cli-process.ts';
import { checkElements, checkExampleApp, checkWorkerClient, watch } from './package/in-browser.ts';
import { installedFiles, installProjects, runIn, serveIn, startIn } from './package/projects.ts';

const TENSORGLASS = ['npx', '--no', 'tensorglass'];
const inCheckout = (path) => join(projectRoot, path);

// A failure would otherwise install everything again for the next test.
test.describe.configure({ mode: 'serial' });

let folder, app, tests;
test.beforeAll(async () => {
  test.setTimeout(600_000);
  ({ folder, app, tests } = await installProjects());
});
test.afterAll(() => folder && rmSync(folder, { recursive: true, force: true }));

test('both ways install the same files, and no source or test', () => {
  const files = installedFiles(app);
  expect(installedFiles(tests)).toEqual(files);
  const unbuilt = Object.keys(files).filter(
    (name) => !name.startsWith('dist/package/') || /(?<!\.d)\.ts$|\.test\b/.test(name),
  );
  expect(unbuilt.sort()).toEqual(['README.md', 'package.json', 'scripts/tensorglass.js']);
  expect(existsSync(join(app, 'node_modules/@playwright/test'))).toBe(false);
});

test('npx tensorglass dispatches in both, and runs a script', async () => {
  const files = ['--in', `x=${join(tests, 'x.npy')}`, '--expect', `y=${join(tests, 'third.npy')}`];
  const dispatch = [
    ...TENSORGLASS,
    'dispatch',
    'scale.comp',
    ...files,
    '--push',
    'factor=0.33333333',
    '--groups',
    '6,4',
    '--rtol',
    '1e-6',
  ];
  for (const { stdout } of await Promise.all([runIn(app, dispatch), runIn(tests, dispatch)])) {
    expect(stdout).toMatch(/^y: matches .*third\.npy\n$/);
  }
  const script = inCheckout('e2e/conformance/cases/tensors/rule-view-unbound.jsonl');
  const { code, stdout } = await startIn(app, [...TENSORGLASS, 'run', '--json', script]).finished;
  expect([code, JSON.parse(stdout).steps.at(-1).vuids]).toEqual([1, ['VUID-VkTensorViewCreateInfoARM-tensor-09749']]);
});

/** The gzipped bytes that a minified module with this import loads at its start, and what it can load later. */
async function bundleOf(names, from) {
  const input = join(app, 'measured.js');
  writeFileSync(input, `import ${names} from '${from}';\nglobalThis.kept = ${names.replace('* as ', '')};`);
  const { output } = await build({
    root: app,
    configFile: false,
    logLevel: 'error',
    build: { write: false, rolldownOptions: { input } },
  });
  const withImports = (chunk) => [
    chunk,
    ...output.filter(({ fileName }) => chunk.imports.includes(fileName)).flatMap(withImports),
  ];
  const loaded = new Set(withImports(output.find(({ isEntry }) => isEntry)));
  const size = [...loaded].reduce((total, { code }) => total + gzipSync(code).length, 0);
  console.log(`${names} from ${from}: ${size} bytes gzipped`);
  const later = output.filter((file) => !loaded.has(file)).map(({ fileName }) => /\/([a-z]+)/.exec(fileName)[1]);
  return { size, later: [...new Set(later)].sort() };
}

test('the library keeps to its size, and a user gets only the part that they import', async () => {
  const whole = await bundleOf('* as library', 'tensorglass');
  expect(whole.size).toBeLessThan(420_000);
  // Nothing but the compiler may escape the count by being loaded later.
  expect(whole.later).toEqual(['compile', 'glslang']);
  expect((await bundleOf('{ createVulkan }', 'tensorglass')).size).toBeLessThan(whole.size - 30_000);
  expect((await bundleOf('{ readNpy, writeNpy }', 'tensorglass')).size).toBeLessThan(10_000);
  expect((await bundleOf('{ startWorker }', 'tensorglass/worker')).size).toBeLessThan(10_000);
});

test('the app works under vite dev, and so do the worker client and the elements', async ({ page }) => {
  const server = await serveIn(app, ['node', 'node_modules/vite/bin/vite.js', '--host', '127.0.0.1', '--port', '0']);
  try {
    await checkExampleApp(page, server.url);
    expect(existsSync(join(app, 'node_modules/.vite/deps/tensorglass_worker.js'))).toBe(true);
    await checkWorkerClient(page, `${server.url}host.html`);
    await checkElements(page, `${server.url}host.html`);
  } finally {
    await server.stop();
  }
});

test('both projects type-check, and the app builds without a warning about us and works', async ({ page }) => {
  const [{ stderr }] = await Promise.all([
    runIn(app, ['npm', 'run', 'build']),
    runIn(tests, ['node', join(app, 'node_modules/typescript/bin/tsc')]),
  ]);
  expect(stderr).not.toContain('node_modules/tensorglass');
  const server = await serveIn(app, [
    'node',
    'node_modules/vite/bin/vite.js',
    'preview',
    '--host',
    '127.0.0.1',
    '--port',
    '0',
  ]);
  try {
    await checkExampleApp(page, server.url);
  } finally {
    await server.stop();
  }
});

/** The fixture's browser may reach the network, as a user's pages need to. Ours stays on loopback. */
async function loopbackBrowser() {
  const { executablePath, args } = await browserLaunchOptions();
  const quoted = (words) => words.map((word) => `'${word.replaceAll("'", "'\\''")}'`).join(' ');
  const others = args.filter((flag) => !flag.includes('webgpu'));
  const path = join(folder, 'browser');
  writeFileSync(path, `#!/bin/sh\nexec ${quoted([executablePath])} "$@" ${quoted(others)}\n`, { mode: 0o755 });
  return path;
}

test('a Playwright test gets a device, and a failure leaves a capture for replay and open', async ({ page }) => {
  const profile = readFileSync(inCheckout('e2e/conformance/profile.json'), 'utf8');
  writeFileSync(join(tests, 'profile.json'), profile.replace(/("deviceName": )"[^"]*"/, '$1"From a file"'));
  const env = { TENSORGLASS_BROWSER: await loopbackBrowser() };
  const { stdout } = await startIn(tests, ['npx', '--no', 'playwright', 'test', '--reporter=json', '--workers=2'], env)
    .finished;
  const { suites, errors } = JSON.parse(stdout);
  const results = suites.flatMap(({ specs }) => specs.map(({ title, tests }) => ({ title, ...tests[0].results[0] })));
  const notable = results.filter(({ status, attachments }) => status !== 'passed' || attachments.length > 0);
  expect([errors, results.length, notable.map(({ title }) => title)], stdout).toEqual([[], 6, ['fails on purpose']]);

  const [{ error, attachments }] = notable;
  const shown = /```text\n(.*?)\n```/s.exec(readFileSync(inCheckout('docs/playwright.md'), 'utf8'))[1];
  expect(stripVTControlCharacters(error.message)).toBe(shown);
  const { path } = attachments.find(({ name }) => name === 'capture.tgcap');
  expect((await runIn(tests, [...TENSORGLASS, 'replay', path])).stdout).toContain('matches the recording');

  const server = await serveIn(tests, ['node', 'node_modules/.bin/tensorglass', 'open', path]);
  try {
    const { compilerFiles, problems } = watch(page);
    await page.goto(server.url);
    await expect(page.getByRole('region', { name: 'Timeline' })).toContainText('1 dispatch · From a file');
    const status = page.locator('tg-program-output:visible').getByRole('status');
    await page.getByRole('button', { name: 'Program', exact: true }).click();
    await expect(status).toContainText('Finished');
    expect(compilerFiles).toEqual([]);
    await page.getByRole('button', { name: 'Shader', exact: true }).click();
    await expect(page.locator('tg-shader-panes').getByRole('status').filter({ hasText: 'Finished' })).toBeVisible();
    expect([compilerFiles.at(-1), problems]).toEqual([expect.stringContaining('.wasm'), []]);
  } finally {
    await server.stop();
  }
});

import { existsSync } from 'node:fs';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import { test as base, expect, type Page } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import { preview } from 'vite';
import { start } from '../cli-process.ts';

export { expect };

/** An .npy file as NumPy writes it, made without the code under test. */
export function npy(descr: string, shape: number[], data: ArrayBufferView): Buffer {
  const sizes = shape.length === 1 ? `${shape[0]},` : shape.join(', ');
  const header = `${`{'descr': '${descr}', 'fortran_order': False, 'shape': (${sizes}), }`.padEnd(117)}\n`;
  const bytes = new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
  return Buffer.concat([Buffer.from(`\x93NUMPY\x01\x00\x76\x00${header}`, 'latin1'), bytes]);
}

/** The call script inside a capture. */
export function textOfCapture(bytes: Uint8Array): string {
  return strFromU8(unzipSync(bytes)['script.jsonl']);
}

/** The page, as a user handles it. */
export class Playground {
  private scratches = 0;

  constructor(readonly page: Page) {}

  button = (name: string) => this.page.getByRole('button', { name, exact: true });
  tab = (name: string) => this.page.getByRole('tab', { name, exact: true });
  field = (name: string) => this.page.getByLabel(name, { exact: true }).filter({ visible: true });
  status = () => this.page.locator('tg-program-output').getByRole('status');
  notices = () => this.page.getByRole('complementary', { name: 'Notices' });
  documents = () => this.page.getByRole('combobox', { name: /^(Program|Shader)$/ });
  log = () => this.page.getByRole('log');
  alert = () => this.page.getByRole('alert');
  markedLine = () => this.page.locator('.cm-faultLine:visible');
  cells = () => this.page.getByRole('gridcell');
  selectedCell = () => this.page.getByRole('gridcell', { selected: true });
  statistic = (name: string) => this.page.locator(`dt:text-is("${name}") + dd`);

  worker = (name: string) => this.page.workers().findLast((worker) => worker.url().includes(`/${name}.worker`));

  async open(url: string) {
    await this.page.goto(url);
    await expect(this.status()).toContainText('Finished');
  }

  async choose(label: string) {
    await this.documents().selectOption({ label });
  }

  async drop(name: string, bytes: Uint8Array, target = this.page.getByRole('main')) {
    const dataTransfer = await this.page.evaluateHandle(
      ([name, base64]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name));
        return transfer;
      },
      [name, Buffer.from(bytes).toString('base64')],
    );
    await target.dispatchEvent('drop', { dataTransfer });
  }

  async type(source: string, editor = 'Program source') {
    await this.field(editor).press('ControlOrMeta+a');
    await this.page.keyboard.insertText(source);
  }

  async run(source: string, editor?: string) {
    await this.type(source, editor);
    await this.page.keyboard.press('ControlOrMeta+Enter');
  }

  async enter(field: string, text: string) {
    await this.field(field).fill(text);
    await this.field(field).press('Enter');
  }

  async download(button: string) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), this.button(button).click()]);
    return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
  }

  export() {
    return this.download('Export .npy');
  }

  /** Empties a shared page, and opens a program that the test may type over. */
  async tidy() {
    const { page } = this;
    await page.setViewportSize({ width: 1280, height: 720 });
    await page.emulateMedia({ colorScheme: 'light' });
    const name = `scratch-${++this.scratches}.js`;
    await this.drop(name, Buffer.from(`// ${name}`));
    await expect(this.field('Program source')).toHaveText(`// ${name}`);
    if ((await this.field('Device').inputValue()) !== 'default') await this.field('Device').selectOption('default');
    for (const closer of [page.locator('[role=tab] .close'), this.notices().getByRole('button', { name: 'Dismiss' })]) {
      while ((await closer.count()) > 0) await closer.first().dispatchEvent('click');
    }
  }

  warnsOfLeaving() {
    return this.page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));
  }

  async expectSaved() {
    await expect.poll(() => this.warnsOfLeaving(), { intervals: [20] }).toBe(false);
  }

  async expectAccessible() {
    const { violations } = await new AxeBuilder({ page: this.page })
      .setLegacyMode()
      .options({ resultTypes: ['violations'] })
      .analyze();
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
    expect(
      serious.map(({ id, nodes }) => [id, nodes.map(({ html, failureSummary }) => `${html} ${failureSummary}`)]),
    ).toEqual([]);
  }

  async expectNoOverflow() {
    const overflows = await this.page
      .locator('html, .toolbar, tg-tensor-viewer, tg-dispatch-form, dialog')
      .evaluateAll((all) =>
        all.filter((one) => one.scrollWidth > one.clientWidth).map((one) => one.className || one.tagName),
      );
    expect(overflows).toEqual([]);
  }
}

/** Collects uncaught errors, and requests to anywhere but the site. */
function watch(page: Page, site: string): string[] {
  const faults: string[] = [];
  page.on('pageerror', (error) => faults.push(String(error)));
  page.on('request', (request) => {
    if (![site, 'blob:'].some((prefix) => request.url().startsWith(prefix))) faults.push(request.url());
  });
  return faults;
}

/** The worker that comes first makes the folder and does the job. Playwright empties its output before each run. */
async function once(folder: string, job: () => Promise<unknown>) {
  const done = `${folder}.done`;
  await mkdir(dirname(folder), { recursive: true });
  const isFirst = await mkdir(folder).then(
    () => true,
    () => false,
  );
  if (isFirst) await job().finally(() => writeFile(done, ''));
  else await expect.poll(() => existsSync(done), { timeout: 170_000, intervals: [100] }).toBe(true);
}

interface WorkerFixtures {
  site: string;
  shared: { playground: Playground; faults: string[] };
}

export const test = base.extend<{ playground: Playground; fresh: Playground }, WorkerFixtures>({
  /** The playground of the built site, whose manual is at `..`, under a path that the build was not told of. */
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use, { project }) => {
      const outDir = join(project.outputDir, 'site');
      await once(outDir, async () => {
        const built = await start(process.execPath, ['--import', 'tsx', 'scripts/site/build.ts', outDir]).finished;
        expect(built.code, built.stdout + built.stderr).toBe(0);
      });
      const server = await preview({
        configFile: false,
        appType: 'mpa',
        logLevel: 'error',
        base: encodeURI('/any path/é/'),
        build: { outDir },
        preview: { host: '127.0.0.1', port: 0 },
      });
      await use(`${server.resolvedUrls?.local[0]}play/`);
      await server.close();
    },
    { scope: 'worker', timeout: 180_000 },
  ],

  shared: [
    async ({ browser, site }, use) => {
      const context = await browser.newContext();
      const playground = new Playground(await context.newPage());
      const faults = watch(playground.page, site);
      await playground.open(site);
      await use({ playground, faults });
      await context.close();
    },
    { scope: 'worker' },
  ],

  /** One page for many tests, since a page that loads must open its devices and compile its kernels. */
  playground: async ({ shared: { playground, faults } }, use) => {
    await playground.tidy();
    await use(playground);
    expect(faults.splice(0)).toEqual([]);
  },

  /** A page with empty storage, which the test has yet to load. */
  fresh: async ({ page, site }, use) => {
    const faults = watch(page, site);
    await use(new Playground(page));
    expect(faults).toEqual([]);
  },
});

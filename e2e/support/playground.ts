import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base, expect, type Page } from '@playwright/test';
import { build, preview } from 'vite';

export { expect };

/** An .npy file as NumPy writes it, made without the code under test. */
export function npy(descr: string, shape: number[], data: ArrayBufferView): Buffer {
  const sizes = shape.length === 1 ? `${shape[0]},` : shape.join(', ');
  const header = `${`{'descr': '${descr}', 'fortran_order': False, 'shape': (${sizes}), }`.padEnd(117)}\n`;
  const bytes = new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
  return Buffer.concat([Buffer.from(`\x93NUMPY\x01\x00\x76\x00${header}`, 'latin1'), bytes]);
}

/** The page, as a user handles it. */
export class Playground {
  constructor(readonly page: Page) {}

  button = (name: string) => this.page.getByRole('button', { name, exact: true });
  tab = (name: string) => this.page.getByRole('tab', { name, exact: true });
  field = (name: string) => this.page.getByLabel(name, { exact: true });
  status = () => this.page.locator('tg-program-output').getByRole('status');
  log = () => this.page.getByRole('log');
  alert = () => this.page.getByRole('alert');
  markedLine = () => this.page.locator('.cm-faultLine');
  cells = () => this.page.getByRole('gridcell');
  selectedCell = () => this.page.getByRole('gridcell', { selected: true });
  statistic = (name: string) => this.page.locator(`dt:text-is("${name}") + dd`);

  async open(url: string) {
    await this.page.goto(url);
    await expect(this.status()).toContainText('Finished');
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

  async export() {
    const [download] = await Promise.all([this.page.waitForEvent('download'), this.button('Export .npy').click()]);
    return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
  }
}

export const test = base.extend<{ playground: Playground }, { site: string }>({
  /** A production build, served under a path that the build was not told of. */
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const outDir = await mkdtemp(join(tmpdir(), 'tensorglass-site-'));
      const config = { root: join(import.meta.dirname, '../..'), logLevel: 'error', build: { outDir } } as const;
      await build(config);
      const server = await preview({ ...config, base: '/any/path/', preview: { host: '127.0.0.1', port: 0 } });
      await use(server.resolvedUrls?.local[0] ?? '');
      await server.close();
      await rm(outDir, { recursive: true });
    },
    { scope: 'worker' },
  ],

  playground: async ({ page, site }, use) => {
    const faults: string[] = [];
    page.on('pageerror', (error) => faults.push(String(error)));
    page.on('request', (request) => {
      if (![site, 'blob:'].some((prefix) => request.url().startsWith(prefix))) faults.push(request.url());
    });
    const playground = new Playground(page);
    await playground.open(site);
    await use(playground);
    expect(faults).toEqual([]);
  },
});

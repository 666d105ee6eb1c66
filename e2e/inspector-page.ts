import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';
import { test as base } from './support/playground.ts';

export { expect };

export const script = (...steps) => Buffer.from(steps.map((step) => JSON.stringify(step)).join('\n'));

/** The inspector, as a user handles it. */
export class InspectorPage {
  constructor(readonly page: Page) {}

  button = (name) => this.page.getByRole('button', { name, exact: true });
  tab = (name) => this.page.getByRole('tab', { name });
  field = (name) => this.page.getByLabel(name, { exact: true });
  panel = () => this.page.getByRole('tabpanel');
  calls = () => this.page.getByRole('treeitem');
  currentCall = () => this.page.getByRole('treeitem', { selected: true });
  title = () => this.page.getByRole('region', { name: 'State' }).getByRole('heading', { level: 2 });
  fileName = () => this.page.getByRole('region', { name: 'Timeline' }).getByRole('heading');
  worker = () => this.page.workers().findLast((worker) => worker.url().includes('/inspector.worker'));

  async give(files) {
    const payload = Object.entries(files).map(([name, buffer]) => ({ name, buffer, mimeType: 'text/plain' }));
    await this.page.locator('input[type=file]').first().setInputFiles(payload);
  }

  /** By keyboard. */
  async download() {
    const [file] = await Promise.all([
      this.page.waitForEvent('download'),
      this.button('Download as a capture').press('Enter'),
    ]);
    return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
  }

  async openSample(title) {
    if (await this.button('Close the file').isVisible()) await this.button('Close the file').click();
    await this.page.getByRole('button', { name: title }).click();
    await expect(this.currentCall()).toBeVisible();
  }

  /** Fails on what axe finds in either theme, and on anything that spills sideways at 400 px. */
  async expectSound(part = ['tg-inspector', 'tg-panel-tabs']) {
    const { page } = this;
    const faults = async (axe) => {
      const { violations } = await axe
        .setLegacyMode()
        .include({ fromShadowDom: ['tg-playground', ...part] })
        .analyze();
      const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
      return serious.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`));
    };
    const axe = (options = {}) => new AxeBuilder({ page }).options({ resultTypes: ['violations'], ...options });
    expect.soft(await faults(axe())).toEqual([]);
    await page.emulateMedia({ colorScheme: 'dark' });
    await page.setViewportSize({ width: 400, height: 1600 });
    expect.soft(await faults(axe({ runOnly: ['color-contrast', 'scrollable-region-focusable'] }))).toEqual([]);
    const spills = (all) => all.filter((one) => one.scrollWidth > one.clientWidth).map((one) => one.tagName);
    expect.soft(await page.locator('html, .card, [role=tabpanel]').evaluateAll(spills)).toEqual([]);
    await page.emulateMedia({ colorScheme: 'light' });
    await page.setViewportSize({ width: 1280, height: 720 });
  }
}

export const test = base.extend<{ inspector: InspectorPage }, { inspectorPage: Page }>({
  inspectorPage: [
    async ({ browser, site }, use) => {
      const context = await browser.newContext();
      const page = await context.newPage();
      await page.goto(`${site}#inspector`);
      await use(page);
      await context.close();
    },
    { scope: 'worker' },
  ],

  inspector: async ({ inspectorPage: page }, use) => {
    const faults: string[] = [];
    const note = (error) => faults.push(String(error));
    page.on('pageerror', note);
    await use(new InspectorPage(page));
    page.off('pageerror', note);
    expect(faults).toEqual([]);
  },
});

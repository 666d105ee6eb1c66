import type { Page } from '@playwright/test';
import { expect, Playground, test as base } from './playground.ts';

export { expect };

/** The manual and its demos, as a reader handles them. The demos have the playground's editor, output and viewer. */
export class Manual extends Playground {
  constructor(
    page: Page,
    readonly root: string,
  ) {
    super(page);
  }

  switches = () => this.page.locator('tg-demo').getByRole('switch');
  switch = (title: string) => this.switches().filter({ hasText: title });
  verdict = () => this.page.locator('tg-program-output');
  changedLines = () => this.page.locator('.cm-faultLine.cm-change');

  async openDemo(name: string) {
    await this.open(`${this.root}demo-${name}.html`);
  }

  /** Flips a switch, and waits for the run that it starts. */
  async flip(title: string) {
    await this.switch(title).click();
    await this.settled();
  }

  async settled() {
    await this.status()
      .filter({ hasText: /Finished|Failed/ })
      .waitFor();
  }

  async expectFits() {
    expect(await this.page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0);
  }
}

export const test = base.extend<{ manual: Manual }>({
  /** Fails a test that meets an uncaught error, a missing file, or a request to anywhere but the site. */
  manual: async ({ page, site }, use) => {
    const root = new URL('..', site).href;
    const faults: string[] = [];
    page.on('pageerror', (error) => faults.push(String(error)));
    page.on('console', (message) => message.text().includes('Hydration') && faults.push(message.text()));
    page.on('response', (response) => response.status() >= 400 && faults.push(response.url()));
    page.on('request', (request) => {
      if (![root, 'blob:', 'data:'].some((prefix) => request.url().startsWith(prefix))) faults.push(request.url());
    });
    await use(new Manual(page, root));
    expect(faults).toEqual([]);
  },
});

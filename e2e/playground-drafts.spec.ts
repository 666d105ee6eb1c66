import { readFileSync } from 'node:fs';
import { expect, npy, Playground, test } from './support/playground.ts';

const VERSION_1 = readFileSync(new URL('../src/ui/share/testing/version-1.txt', import.meta.url), 'utf8').trim();
const READ = `import { readFile } from 'tensorglass/playground';
console.log(new Int16Array((await readFile('mine.npy')).bytes.buffer));`;
const file = (...values) => npy('<i2', [values.length], Int16Array.from(values));
const source = (playground) => playground.field('Program source');
/** A link that is refused opens the editor and runs nothing, which is the quickest way in. */
const IDLE = '#share=';

async function reload(playground) {
  await playground.expectSaved();
  await playground.page.reload();
  await expect(playground.button('Run')).toBeEnabled();
}

test('a draft and its files survive a reload, and travel in a link that runs nothing', async ({
  fresh,
  playground: visitor,
  site,
}) => {
  const { page } = fresh;
  await page.goto(site + IDLE);
  await expect(fresh.alert()).toContainText(/Cannot open the link.*damaged/s);
  await fresh.type(READ);
  await fresh.drop('private.npy', file(1));
  await fresh.drop('mine.npy', file(5, -6, 7));
  await expect(fresh.cells()).toHaveCount(3);
  await fresh.enter('Value', '42');
  await expect(fresh.selectedCell()).toHaveText('42');
  await fresh.field('Device').selectOption('awkward');
  await reload(fresh);
  await expect(source(fresh)).toContainText('mine.npy');
  await expect(page.getByRole('tab')).toHaveText([/private/, /mine/]);
  await expect(fresh.status()).toHaveText('Not run');

  await fresh.button('Reset').click();
  await expect(source(fresh)).toContainText('Ripples');
  await fresh.button('Undo').click();
  await fresh.button('Share…').click();
  await expect(page.getByRole('checkbox', { name: /private/ })).not.toBeChecked();
  await expect(fresh.field('Link')).toHaveValue(/#share=1\./);
  const link = await fresh.field('Link').inputValue();

  // The visitor has a draft and a file of that name already.
  await visitor.type('// my own');
  const ownTitle = await visitor.documents().locator(':checked').innerText();
  await visitor.drop('mine.npy', file(9));
  await expect(visitor.cells()).toHaveText(['9']);
  await visitor.page.goto(link);
  await expect(visitor.page.getByText('came from a link')).toBeVisible();
  await expect(visitor.field('Device')).toHaveValue('awkward');
  await expect(visitor.page.getByRole('tab')).toHaveText([/mine.npy/, /mine \(2\).npy/]);
  await expect(visitor.status()).toHaveText('Not run');
  await visitor.button('Run').click();
  await expect(visitor.log()).toHaveText('Int16Array(3) [42, -6, 7]');

  await visitor.button('Delete').click();
  await visitor.button('Undo').click();
  await expect(source(visitor)).toContainText('mine.npy');
  await visitor.choose(ownTitle.trim());
  await expect(source(visitor)).toHaveText('// my own');
});

test('a shared shader of version 1 waits for Run, whatever else the visitor does', async ({ fresh, site }) => {
  await fresh.page.goto(`${site}#share=${VERSION_1}`);
  await expect(fresh.page).toHaveURL(/#shader$/);
  await reload(fresh);
  await expect(fresh.field('Push constant factor')).toHaveValue('3');
  await fresh.enter('Push constant factor', '2');
  await fresh.page.goto(`${site}#share=${VERSION_1.slice(0, -20)}`);
  await expect(fresh.alert()).toContainText('cut short');
  await fresh.field('Device').selectOption('default');
  await expect(fresh.documents().locator(':checked')).toHaveText('Scale <b>é');
  await expect(fresh.status()).toHaveText('Not run');
  await fresh.button('Run').click();
  await expect(fresh.cells()).toHaveText(['12', '14', '16', '2']);
});

test("two tabs keep both their versions, and a newer release's draft is left alone", async ({
  fresh,
  context,
  site,
}) => {
  const other = new Playground(await context.newPage());
  await Promise.all([fresh, other].map(({ page }) => page.goto(site + IDLE)));
  await expect(source(other)).toBeVisible();
  await fresh.type('// first tab');
  await fresh.expectSaved();
  await other.type('// second tab');
  await expect(other.notices()).toContainText('Both versions are kept');
  await other.expectSaved();

  await other.page.evaluate(async () => {
    const opening = indexedDB.open('tensorglass');
    await new Promise((resolve) => (opening.onsuccess = resolve));
    const transaction = opening.result.transaction('drafts', 'readwrite');
    const draft = { kind: 'program', title: 'Old', original: '// version 1', device: 'minimal' };
    transaction.objectStore('drafts').put({ version: 1, revision: 'a', draft }, 'old');
    transaction.objectStore('drafts').put({ version: 2, revision: 'b', draft }, 'new');
    await new Promise((resolve) => (transaction.oncomplete = resolve));
  });
  await other.page.close();
  await reload(fresh);
  await expect(source(fresh)).toHaveText('// first tab');
  await expect(fresh.notices()).toContainText('A draft cannot be read');
  await fresh.choose('A first tensor (2)');
  await expect(source(fresh)).toHaveText('// second tab');
  await fresh.choose('Old');
  await expect(source(fresh)).toHaveText('// version 1');
});

test('a blocked or full storage is reported, and nothing is lost in silence', async ({ fresh, context, site }) => {
  const { page } = fresh;
  await page.addInitScript(() => {
    indexedDB.open = () => {
      throw new DOMException('Access is denied.', 'SecurityError');
    };
  });
  await page.goto(site + IDLE);
  await fresh.button('Dismiss').click();
  await fresh.type('// mine');
  await expect(fresh.alert()).toContainText(/not saved.*blocked.*Access is denied/s);
  expect(String((await fresh.download('Download source')).bytes)).toBe('// mine');
  expect(await fresh.warnsOfLeaving()).toBe(true);

  const devTools = await context.newCDPSession(page);
  await devTools.send('Storage.overrideQuotaForOrigin', { origin: new URL(site).origin, quotaSize: 200_000 });
  await page.evaluate(() => delete indexedDB.open);
  await fresh.button('Try again').click();
  await expect(fresh.alert()).toHaveCount(0);
  await fresh.drop('large.npy', npy('|u1', [400_000], new Uint8Array(400_000)));
  await expect(fresh.alert()).toContainText(/not saved.*is full/s);
  await fresh.tab('large.npy').press('Delete');
  await expect(fresh.alert()).toHaveCount(0);
  await fresh.expectSaved();
});

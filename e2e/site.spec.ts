// The built site, under a base path that the build was not told of.
import { expect, test } from './support/manual.ts';

test('deep links, navigation, search, pictures and fonts work, and the playground leads back', async ({ manual }) => {
  const { page, root } = manual;
  const link = (name) => page.getByRole('link', { name, exact: true }).first();
  const requests = [];
  page.on('request', (request) => requests.push(request));

  await page.goto(`${root}profiles.html#quirks`);
  await expect(page.locator('#quirks')).toBeInViewport();
  await page.locator('.vp-doc').getByRole('link', { name: 'Permalink to "Memory"' }).click();
  await expect(page).toHaveURL(`${root}profiles.html#memory`);
  const file = await link('default-profile.json').evaluate(async ({ href }) => (await fetch(href)).json());
  expect(file.profiles).toHaveProperty('VP_TENSORGLASS_default');

  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByRole('searchbox').fill('minBufferCountForCamping');
  await page.locator('a.result[href*=buffer-collections]').first().click();
  await expect(page).toHaveURL(new RegExp(`^${root}buffer-collections.html#`));

  await link('The inspector').click();
  await expect(page).toHaveTitle('The inspector | tensorglass');
  await expect(page.locator('.vp-doc img')).not.toHaveJSProperty('naturalWidth', 0);
  expect(await page.evaluate(async () => (await document.fonts.load('16px Inter')).length)).toBeGreaterThan(0);
  await link('tensorglass').click();
  await expect(page.getByRole('heading', { level: 1 })).toContainText('Vulkan tensors');
  await manual.expectAccessible();
  expect(requests.filter((request) => request.isNavigationRequest())).toHaveLength(1);
  expect(requests.map((request) => request.url()).filter((url) => /\/play\/.*\.js$/.test(url))).toEqual([]);

  await page.getByRole('switch', { name: 'Switch to dark theme' }).click();
  await link('Open the playground').click();
  await expect(page).toHaveURL(`${root}play/`);
  await expect(page.locator('.page')).toHaveCSS('background-color', 'rgb(16, 18, 23)');
  await link('Manual').click();
  await expect(page).toHaveURL(root);
});

test('a demo works by keyboard, keeps edits, and follows the theme and the width', async ({ manual }) => {
  const { page, root } = manual;
  await page.goto(`${root}limits.html`);
  await page.getByRole('link', { name: 'Tensor views', exact: true }).click();
  await manual.settled();
  await expect(manual.cells().first()).toHaveText('1');

  await manual.button('Open in the playground').focus();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Space');
  await expect(manual.alert()).toContainText(/tensor-09743.*pCreateInfo\.format.*lacks VK_TENSOR_CREATE_MUTABLE/s);
  await expect(manual.changedLines()).toHaveText('flags: [],');
  await expect(manual.changedLines()).toBeInViewport();
  await manual.expectAccessible();

  await manual.field('Program source').press('ControlOrMeta+z');
  await expect(manual.switch('mutable-format')).not.toBeChecked();
  await expect(page.getByText('Escape, then Tab, leaves the editor')).toBeVisible();
  await page.keyboard.press('Escape');
  await page.keyboard.press('Shift+Tab');
  await expect(manual.switches().last()).toBeFocused();
  await page.keyboard.press('Tab');
  await page.keyboard.press('ControlOrMeta+Home');
  await page.keyboard.insertText("console.log('mine');\n");
  await manual.flip('bind memory');
  await expect(manual.verdict()).toContainText(/mine.*tensor-09749/s);

  await manual.run('for (;;);');
  await manual.button('Stop').click();
  await expect(manual.status()).toHaveText('Stopped');
  await manual.switch('bind memory').click();
  await expect(manual.alert()).toContainText('This switch does not fit your program');
  await page.goBack();
  await expect(page.locator('tg-demo')).toHaveCount(0);
  await expect.poll(() => page.workers().length).toBe(0);
  await page.goForward();
  await expect(manual.field('Program source')).toHaveText('for (;;);');
  await expect(manual.status()).toHaveText('Not run');
  await manual.button('Reset').click();
  await expect(manual.cells().first()).toHaveText('1');

  await page.getByRole('switch', { name: 'Switch to dark theme' }).click();
  await expect(page.getByRole('group', { name: 'Live demo' })).toHaveCSS('background-color', 'rgb(24, 27, 34)');
  await page.setViewportSize({ width: 400, height: 800 });
  await manual.expectFits();
  await manual.expectAccessible();
});

test('without WebGPU a demo says so, and its switches still show their change', async ({ manual }) => {
  await manual.page.route('**/program.worker*.js', async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: `delete WorkerNavigator.prototype.gpu;${await response.text()}` });
  });
  await manual.page.goto(`${manual.root}demo-tensor-features.html`);
  await expect(manual.alert()).toContainText(/This demo needs WebGPU.*Use a browser that has it/s);
  await manual.flip('tensorNonPacked');
  await expect(manual.changedLines()).toHaveText('tensorNonPacked: false,');
  await manual.page.unrouteAll({ behavior: 'ignoreErrors' });
});

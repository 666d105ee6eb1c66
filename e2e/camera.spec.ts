import { readFile } from 'node:fs/promises';
import { expect, test } from './support/playground.ts';

const [RED, CYAN] = [5, 2];

test('frames flow through a negotiated collection, which follows the constraints', async ({ fresh, site }) => {
  const { page, button, field } = fresh;
  const figures = page.locator('.figures dd');
  const outcome = page.getByRole('region', { name: 'Outcome' });
  const screen = page.getByRole('img', { name: "The display's picture" });
  const held = (name) => page.getByRole('list', { name: `${name} buffers` }).getByRole('listitem');
  const row = (name) => page.getByRole('table', { name: 'Negotiation' }).getByRole('row', { name }).first();
  const pixels = () => screen.evaluate((canvas) => canvas.toDataURL());
  /** Each channel of a colour bar, as 0 or 1 if it is within rounding of that. */
  const bar = (index) =>
    screen.evaluate((canvas, index) => {
      const { data } = canvas
        .getContext('2d')
        .getImageData((canvas.width * (index + 0.5)) / 8, canvas.height - 6, 1, 1);
      return Array.from(data.subarray(0, 3), (value) => (value < 4 ? 0 : value > 251 ? 1 : value));
    }, index);

  await test.step('it opens paused where motion is unwelcome', async () => {
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await page.goto(`${site}#camera`);
    await expect(figures).toHaveText(['6', 'NV12', 'REC709', '360 × 200', '384', '115,200']);
    await expect(button('All agree')).toHaveAttribute('aria-pressed', 'true');
    await expect(outcome).toContainText('CbCr at 76,800, 100 rows of 384');
    await expect(row('bytesPerRowDivisor').getByRole('cell')).toHaveText([/16/, '', /64/, /64\s*by Camera, Display/]);
    await expect(held('Display')).toHaveText(['buffer 1 frame 2', 'buffer 0 frame 1']);
    expect([await bar(RED), await bar(CYAN)]).toEqual([
      [1, 0, 0],
      [0, 1, 1],
    ]);
    const first = await pixels();
    await button('Next frame').press('Enter');
    await expect(held('Display')).toHaveText(['buffer 2 frame 3', 'buffer 1 frame 2']);
    await expect(held('Free')).toHaveText(['buffer 0 frame 1']);
    expect(await pixels()).not.toBe(first);
    await fresh.expectAccessible();
  });

  await test.step('the tensor shader changes every plane of each format', async () => {
    await field('Tensor shader').selectOption('negative');
    await expect.poll(() => bar(RED)).toEqual([0, 1, 1]);
    await field('Camera: NV12').press('Space');
    await expect(field('Camera: NV12'), 'the last format stays').toBeChecked();
    await field('Camera: I420').press('Space');
    await field('Display: Rec. 709').uncheck();
    await field('Camera: Row divisor').selectOption('100');
    await field('Vulkan: Dedicated slack').selectOption('2');
    await expect(figures).toHaveText(['8', 'I420', 'REC601_NTSC', '360 × 200', '1,600', '480,000']);
    await expect(outcome).toContainText('Cr at 400,000, 100 rows of 800');
    expect(await bar(RED)).toEqual([0, 1, 1]);
    await field('Camera: R8G8B8A8').check();
    await expect(figures).toHaveText(['8', 'R8G8B8A8', 'SRGB', '360 × 200', '1,600', '320,000']);
    expect(await bar(CYAN)).toEqual([1, 0, 0]);
  });

  await test.step('a failure and a stall name their causes', async () => {
    await button('Too many buffers').press('Enter');
    await expect(outcome).toContainText(/INITIALIZATION_FAILED.*needed is 6, but the most allowed is 4/s);
    await expect(row('maxBufferCount').getByRole('cell')).toHaveText(['', '', /4/, '']);
    await expect(screen).toBeHidden();
    await page.emulateMedia({ colorScheme: 'dark' });
    await page.setViewportSize({ width: 400, height: 800 });
    await fresh.expectAccessible();
    await button('A silent display').click();
    await expect(outcome).toContainText(/has not returned.*Waiting for Display/s);
    await button('It dies').press('Enter');
    await expect(outcome).toBeFocused();
    await expect(outcome).toContainText('"Display" closed without a release');
    await field('Display: token').selectOption('releases');
    await expect(figures).toHaveText(['4', 'NV12', 'REC709', '360 × 200', '368', '110,400']);
    await button('More buffers').click();
    await expect(figures.first()).toHaveText('9');
    const spills = (all) =>
      all.filter((one) => one.scrollWidth > one.clientWidth).map((one) => one.className || one.tagName);
    expect(await page.locator('html, tg-camera-demo section').evaluateAll(spills)).toEqual([]);
  });

  await test.step('it plays, but not while another mode is on show', async () => {
    const newest = async () => Number((await page.locator('.lane.camera li').first().textContent()).split('frame')[1]);
    const start = await newest();
    await button('Play').click();
    await expect.poll(newest).toBeGreaterThan(start + 2);
    await button('Inspector').click();
    const isStill = async () => {
      const before = await newest();
      await page.waitForTimeout(500);
      return (await newest()) === before;
    };
    await expect.poll(isStill).toBe(true);
    const paused = await newest();
    await button('Camera').click();
    await expect.poll(newest).toBeGreaterThan(paused);
  });
});

test('a program shares a frame; its stall and its failure are explained, there and in the inspector', async ({
  playground,
}) => {
  const { page, button } = playground;
  const example = await readFile('examples/buffer-collection.js', 'utf8');
  const panel = page.getByRole('region', { name: 'Collection 1' });
  const tab = page.getByRole('tab', { name: 'Collections' });

  await playground.choose('A buffer collection');
  await expect(playground.log()).toHaveText('3 buffers, with rows of 128 bytes.');
  await expect(page.getByRole('img', { name: /as a picture/ })).toHaveJSProperty('naturalWidth', 120);
  await button('Inspect this run').click();
  await expect(page.getByRole('treeitem', { selected: true })).toContainText('vkCreateImageView');
  await expect(tab).toHaveAttribute('aria-selected', 'true');
  await tab.press('1');
  await expect(panel).toBeHidden();
  await page.keyboard.press('0');
  await expect(panel).toContainText('3 buffers of 15,360 bytes: NV12, REC709, 120 × 80, with rows of 128 bytes');
  await panel.getByText('Starts at').locator('..').getByRole('button').press('Enter');
  await expect(panel).toContainText('Waiting for camera.');
  await expect(panel.getByRole('table')).toBeHidden();

  await button('Program').click();
  await playground.tidy();
  await playground.run(
    example.replace("// cameraToken.duplicate('display')", "cameraToken.duplicate('<b>display</b>')"),
  );
  await expect(playground.alert()).toContainText('can never end: "<b>display</b>" has neither bound nor released');
  await expect(playground.markedLine()).toContainText('vkGetBufferCollectionPropertiesFUCHSIA');
  await button('Inspect this run').click();
  await expect(panel).toContainText(/Never decided.*Waiting for <b>display<\/b>\./s);

  await button('Program').click();
  await playground.run(example.replace('minBufferCountForCamping: 2,', '$& maxBufferCount: 2,'));
  await expect(playground.alert()).toContainText('VK_ERROR_INITIALIZATION_FAILED');
  await button('Inspect this run').click();
  await expect(panel).toContainText('needed is 3, but the most allowed is 2');
  await expect(panel.getByRole('row', { name: 'maxBufferCount' }).first().getByRole('cell')).toHaveText([/2/, '', '']);
  await tab.press('ArrowRight');
  await page.keyboard.press('End');
  await expect(tab).toBeFocused();
  await playground.expectAccessible();
  await page.setViewportSize({ width: 400, height: 800 });
  expect(await page.getByRole('tabpanel').evaluate((one) => one.scrollWidth - one.clientWidth)).toBe(0);

  const constraints = { usage: ['cpu-read'], minBufferCountForCamping: 1, memory: { minSizeBytes: 100 } };
  const steps = [
    { tokens: 1, as: 'other' },
    { tokens: ['a', 'b', 'c', 'd', 'e'], as: 'token' },
    ...[0, 1, 2, 3, 4].map((i) => ({ participant: `$token.${i}`, do: 'constrain', constraints })),
    { drop: '$token.4' },
    { participant: '$token.0', do: 'wait' },
  ];
  await page.setViewportSize({ width: 1280, height: 720 });
  await playground.drop('five.jsonl', Buffer.from(steps.map((step) => JSON.stringify(step)).join('\n')));
  const second = page.getByRole('region', { name: 'Collection 2' });
  await expect(second).toContainText(/"e" closed without a release.\s*The buffers had been allocated/);
  await second.getByText('Allocated at').locator('..').getByRole('button').click();
  await expect(second).toContainText(/allocated.*5 buffers of\s+100 bytes.*e has set constraints/s);
  await expect(second.getByRole('columnheader')).toHaveText(['Field', 'Asked', 'Outcome']);
  await expect(page.getByRole('treeitem', { selected: true })).toContainText('e: constrain');
  await button('Program').click();
});

import { readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { IMAGE_FILES } from './inspector-images.ts';
import { expect, script, test } from './inspector-page.ts';
import { npy } from './support/playground.ts';

test('a stale descriptor is followed from its violation to its bytes, by keyboard', async ({ inspector }) => {
  const { page } = inspector;
  const { keyboard } = page;
  const panel = inspector.panel();
  await inspector.openSample('A stale descriptor');
  await expect(inspector.currentCall()).toContainText(/vkCmdDispatch.*violation/s);
  await expect(inspector.currentCall()).toBeInViewport();
  await expect(panel.getByRole('link', { name: 'VUID-vkCmdDispatch-None-08116' })).toHaveAttribute(
    'href',
    /^https:\/\/docs\.vulkan\.org\/.*#VUID-vkCmdDispatch-None-08116$/,
  );
  await expect(panel.getByRole('radio', { checked: true })).toHaveAccessibleName('Element 2, bad');
  await expect(panel.getByRole('list', { name: 'The way to the resource' })).toContainText(
    /descriptors.*\+ 0x100.*\+ 2 × 64.*at 0x180.*destroyed.*gradientView.*gradient.*arena/s,
  );
  await expect(panel.locator('.line', { hasText: 'layers[2] bad' })).toContainText('0180');
  const held = await panel.locator('tg-binding-view .bytes').innerText();
  const inBuffer = (await panel.locator('.byte.current').allInnerTexts()).join('');
  expect(inBuffer).toBe(held.replace(/\s/g, ''));
  await inspector.expectSound(['tg-inspector']);

  await panel.getByRole('button', { name: /^VkBuffer \d+ "descriptors"$/ }).press('Enter');
  await expect(panel.getByRole('heading', { name: 'descriptors', exact: true })).toBeVisible();
  await keyboard.press('Backspace');

  await panel.getByRole('radio', { checked: true }).focus();
  await keyboard.press('ArrowRight');
  await keyboard.press('ArrowRight');
  await expect(panel).toContainText('The shader did not reach it');
  await keyboard.press('ArrowLeft');
  await keyboard.press('ArrowLeft');
  await panel.getByText('Destroyed at').locator('..').getByRole('button').press('Enter');
  await expect(inspector.title()).toContainText('vkDestroyTensorViewARM');
  await expect(panel).toBeFocused();
  await panel.getByRole('button', { name: 'TensorView gradientView' }).press('Enter');
  await expect(panel.getByRole('listbox', { name: 'Objects' }).getByRole('option', { selected: true })).toContainText(
    'gradientView',
  );
  await expect(panel.getByRole('listbox', { name: 'Uses' })).toContainText('vkGetDescriptorEXT');
  await inspector.expectSound();

  await keyboard.press('Backspace');
  await keyboard.press('Backspace');
  await expect(inspector.tab('Descriptors')).toHaveAttribute('aria-selected', 'true');
  await keyboard.press('4');
  await expect(panel.locator('.cm-faultLine')).toContainText('tensorReadARM(layers[i]');
  await expect(inspector.field('Generated WGSL')).toContainText('fn main');
  await inspector.expectSound();

  // The same slot was sound at the first dispatch.
  await keyboard.press('3');
  await keyboard.press('{');
  await expect(panel.getByRole('radio', { checked: true })).toHaveAccessibleName('Element 2, valid');

  await keyboard.press('/');
  await keyboard.type('destroy gradientview');
  await keyboard.press('Enter');
  await expect(inspector.currentCall()).toContainText('vkDestroyTensorViewARM');
  await inspector.field('Search the calls').fill('');
  await inspector.calls().filter({ hasText: 'vkQueueSubmit' }).last().click();
  await keyboard.press('ArrowLeft');
  await expect(inspector.currentCall()).toHaveAttribute('aria-expanded', 'false');
  await keyboard.press('ArrowDown');
  await expect(inspector.title()).toContainText('vkQueueWaitIdle');
  await keyboard.press('[');
  await expect(inspector.currentCall()).toHaveAttribute('aria-level', '2');

  await inspector.tab('Call').click();
  await keyboard.press('End');
  await expect(panel.getByRole('listitem')).toHaveCount(1);
  await inspector.expectSound();

  await expect(page).toHaveURL(/#inspector=stale-descriptor\/108\/findings$/);
  await inspector.button('Scenario').click();
  await expect(page).toHaveURL(/#scenario$/);
  await inspector.button('Inspector').click();
  await expect(page).toHaveURL(/#inspector=stale-descriptor\/108\/findings$/);

  // People keep these addresses, so they must mean the same in every release.
  for (const [address, title, tab] of [
    ['stale-descriptor/97/memory/later', '#97 vkDestroyTensorViewARM', 'Memory'],
    ['stale-descriptor/110/unknown', '#107 vkCmdDispatch', 'Descriptors'],
  ]) {
    await page.goto(new URL(`#inspector=${address}`, page.url()).href);
    await expect(inspector.title()).toHaveText(title);
    await expect(inspector.tab(tab)).toHaveAttribute('aria-selected', 'true');
  }
  await page.goto(new URL('#inspector=unknown/1/call', page.url()).href);
  await expect(page.getByRole('alert')).toContainText('“unknown”, and there is no such sample');
});

test('a step back over a dispatch shows the old values', async ({ inspector }) => {
  const { page } = inspector;
  const panel = inspector.panel();
  const value = inspector.field('Value');
  await inspector.openSample('From an image to its edges');
  // The top of the sun, where the brightness changes far more downwards than across.
  await inspector.field('Index').fill('11, 86');
  await inspector.field('Index').press('Enter');
  await expect(value).toHaveValue(/^0\.[45]/);
  const after = await value.inputValue();
  await inspector.expectSound();
  await inspector.button('Step back').click();
  await expect(value).toHaveValue('0');
  await inspector.button('Step forward').click();
  await expect(value).toHaveValue(after);

  await inspector.button('Difference').click();
  await expect(panel.getByRole('status')).toHaveText(/^\s*[\d,]+ of 9,600 elements changed in this step/);
  await expect(panel.getByRole('region', { name: 'Before' })).toContainText('[11, 86] = 0');
  await expect(panel.getByRole('region', { name: 'After' })).toContainText(`[11, 86] = ${after}`);
  const columns = (name) => panel.getByRole('region', { name }).getByRole('columnheader');
  await expect(columns('Difference')).toHaveText(await columns('Before').allInnerTexts());

  await inspector.button('Two views').click();
  const bits = new Uint32Array(Float32Array.of(Number(after)).buffer)[0];
  await expect(value.last()).toHaveValue(String(bits));
  await expect(value.first()).toHaveValue(after);
  await expect(panel.locator('.legend'), 'only floats have NaNs').toHaveText([/NaN/, /^[^N]*$/], {
    useInnerText: true,
  });

  await inspector.field('Object').selectOption('Image photo');
  await panel.getByRole('application').press('Shift+ArrowRight');
  await expect(panel.locator('tg-image-picture dl')).toContainText(/10, 0.*1a 40 8c ff/s);
  await inspector.expectSound();

  await inspector.tab('Memory').click();
  const arena = panel.getByRole('table', { name: 'Resources in arena' });
  await expect(arena.getByRole('row', { name: /^Image photo/ })).toContainText('channels');
  await expect(arena.getByRole('row', { name: /^Tensor grey/ })).toContainText('480 of 576 B');
  await inspector.expectSound();

  await inspector.tab('Blobs').click();
  await expect(panel.getByText('same bytes')).toHaveCount(3);
  await page.getByRole('switch').click();
  await expect(panel.getByRole('status')).toContainText('3 of 3 descriptors came out with other bytes');
  await inspector.expectSound();

  await inspector.tab('Features').click();
  await inspector.field('tensorNonPacked').uncheck();
  await expect(panel.getByRole('status')).toContainText('vkCreateTensorARM now fails');
  await inspector.expectSound();
  await inspector.button('Inspect that replay').click();
  await expect(page.getByText('Every panel shows a replay without tensorNonPacked')).toBeVisible();
  await expect(panel.locator('.member.bad')).toContainText(/pStrides|pDescription|\[0\]/);
  await inspector.expectSound();

  await inspector.give({ 'other.json': Buffer.from('{}') });
  await expect(page.getByRole('alert')).toContainText('other.json is not a Vulkan Profiles file');
  await inspector.give({
    'mine.json': Buffer.from(String(IMAGE_FILES['split.json']).replace(/("deviceName":)"[^"]*"/, '$1"Mine"')),
  });
  await expect(page.getByText('Every panel shows a replay on the profile “mine.json”')).toBeVisible();
  await expect(page.getByRole('region', { name: 'Timeline' })).toContainText('· Mine');
  const { name, bytes } = await inspector.download();
  expect(bytes.equals(readFileSync(new URL(`../examples/inspector/${name}`, import.meta.url)))).toBe(true);
  await expect(page.getByText('The replay on the profile “mine.json” is not in it')).toBeVisible();
});

test('a split sampler on a later page leads to its image, whose levels, layers and planes compare', async ({
  inspector,
}) => {
  const { keyboard } = inspector.page;
  const panel = inspector.panel();
  const element = (number) => panel.getByRole('radio', { name: `Element ${number},` });
  const side = (name) => panel.getByRole('region', { name }).locator('dl');
  await inspector.give(IMAGE_FILES);
  await expect(inspector.fileName()).toHaveText('images.jsonl');
  await expect(inspector.page, 'a dropped file has no address').toHaveURL(/#inspector$/);
  const profile = JSON.parse(Buffer.from(unzipSync((await inspector.download()).bytes)['profile.json']).toString());
  expect(profile).toMatchObject({ capabilities: JSON.parse(String(IMAGE_FILES['split.json'])).capabilities });
  await inspector.tab('Descriptors').click();
  await element(63).press('ArrowRight');
  await expect(element(64)).toBeFocused();
  await inspector.field('Only bad ones').check();
  await expect(panel).toContainText('1 to 64 of 98 bad elements');
  await inspector.field('Only bad ones').uncheck();
  await element(70).click();
  await expect(panel.getByRole('list', { name: 'The way to the resource' })).toContainText(/0x9c0 and 0x1640.*first/s);
  await expect(panel.locator('.line', { hasText: 'sampler 70' })).toContainText('1640');
  // Element 71 has the same image, and was made later.
  await expect(panel).toContainText('Made at #21');

  await inspector.button('Show the contents').click();
  await expect(inspector.field('Level')).toHaveValue('1');
  await expect(inspector.field('Layer')).toHaveValue('2');
  await inspector.button('Before and after').click();
  for (const [name, place, bytes] of [
    ['frame', 'plane 1', '11 22'],
    ['volume', 'level 0, slice 3', '11 22 33 ff'],
  ]) {
    await inspector.field('Object').selectOption(`Image ${name}`);
    await inspector.button('Compare from here').click();
    await inspector.button('Previous write').click();
    await expect(inspector.title()).toContainText('vkCmdCopyBufferToImage');
    await keyboard.press('[');
    await inspector.button(`Go to the first, ${place}, x 3, y 2`).click();
    await expect(side('Before')).toContainText(/3, 2.*00 00/s);
    await expect(side('After')).toContainText(bytes);
    await keyboard.press('}');
    await expect(inspector.title()).toContainText('vkCmdDispatch');
  }
  await inspector.field('Level').selectOption('Level 1 (4 × 4 × 2)');
  await expect(inspector.field('Slice')).toHaveValue('1');
  await expect(side('After')).toContainText('1, 1');

  await inspector.tab('Features').click();
  await inspector.field('Profile').selectOption('minimal');
  await expect(panel.getByRole('status')).toContainText(/on the profile “minimal”: vk\w+ now fails/);

  // The script has all its data, so this is not taken for more.
  await inspector.give({ 'other.npy': npy('|u1', [2], Uint8Array.of(1, 2)) });
  await expect(inspector.tab('other.npy')).toBeVisible();
  await inspector.button('Inspector').click();
});

const MARKUP = '<img src=x onerror="window.ran = true">';
const FILL = [
  { open: {} },
  { call: 'vkCreateBuffer', args: { pCreateInfo: { size: 64, usage: 'VK_BUFFER_USAGE_TRANSFER_DST_BIT' } }, as: 'b' },
  {
    call: 'vkSetDebugUtilsObjectNameEXT',
    args: { pNameInfo: { objectType: 'VK_OBJECT_TYPE_BUFFER', objectHandle: '$b', pObjectName: MARKUP } },
  },
  { call: 'vkAllocateMemory', args: { pAllocateInfo: { allocationSize: 256 } }, as: '<b>memory' },
  { call: 'vkBindBufferMemory', args: { buffer: '$b', memory: '$<b>memory' } },
  { write: '$<b>memory', data: { file: 'data.bin' } },
];

test('bad files are explained, markup stays text, and a dead worker or device is replaced', async ({ inspector }) => {
  const { page } = inspector;
  const alert = page.getByRole('alert');
  const panel = inspector.panel();
  await inspector.give({ 'fill.jsonl': script(...FILL) });
  await expect(alert).toContainText(/Cannot open fill\.jsonl.*data\.bin/s);
  await inspector.give({ 'data.bin': Buffer.from('glass') });
  await expect(inspector.fileName()).toHaveText('fill.jsonl');
  await expect(panel.locator('.line').first()).toContainText('676c617373');

  for (const name of ['Call', 'Objects', 'Memory', 'Contents']) {
    await inspector.tab(name).click();
    await expect(panel).toContainText(MARKUP);
    await expect(page.locator('tg-inspector').locator('img, b')).toHaveCount(0);
  }
  expect(await page.evaluate(() => 'ran' in window)).toBe(false);

  await inspector.give({ 'cut.tgcap': Buffer.from('PK\x03\x04 and no more') });
  await expect(alert).toContainText(/Cannot open cut\.tgcap.*truncated/s);
  await expect(inspector.fileName()).toHaveText('fill.jsonl');

  await inspector.worker().evaluate(() => {
    const { createCommandEncoder } = GPUDevice.prototype;
    GPUDevice.prototype.createCommandEncoder = function () {
      this.destroy();
      return createCommandEncoder.call(this);
    };
  });
  await inspector.button('Step back').click();
  await expect(page.getByText('The GPU device was lost. The file was replayed again')).toBeVisible();
  await expect(inspector.title()).toContainText('vkBindBufferMemory');

  // A second failure so soon fences for the user.
  await inspector.worker().evaluate(() => void setTimeout(() => close()));
  await expect(alert).toContainText('The replay has stopped');
  await inspector.button('Replay again').click();
  await expect(alert).toHaveCount(0);
  await expect(inspector.button('Cancel')).toHaveCount(0);
  await inspector.button('Step forward').click();
  await expect(panel.locator('.line').first()).toContainText('676c617373');

  await inspector.give({ 'typo.jsonl': script({ open: {} }, { write: '$nothing', data: { hex: '00' } }) });
  await expect(inspector.fileName()).toHaveText('typo.jsonl');
  await inspector.download();
  await expect(alert).toContainText(/typo\.tgcap ends where the script failed.*Line 2: .*nothing/s);
  await inspector.expectSound(['tg-inspector']);
});

test('a long replay can be cancelled, and a long list is drawn in part', async ({ inspector }) => {
  const { page } = inspector;
  const fences = (count) =>
    Buffer.from(`{"open": {}}\n${'{"call": "vkCreateFence", "args": {"pCreateInfo": {}}}\n'.repeat(count)}`);
  await inspector.give({ 'long.jsonl': fences(300_000) });
  await inspector.button('Cancel').click();
  await expect(page.getByRole('progressbar')).toHaveCount(0);
  await expect(page.getByRole('alert')).toHaveCount(0);

  await inspector.give({ 'shorter.jsonl': fences(4_999) });
  await expect(inspector.currentCall()).toHaveAttribute('aria-posinset', '5000');
  await expect(inspector.currentCall()).toBeInViewport();
  expect(await inspector.calls().count()).toBeLessThan(150);
  await page.keyboard.press('Home');
  await expect(inspector.currentCall()).toContainText('open');

  const splitter = page.getByRole('separator', { name: 'Width of the timeline' });
  const width = async () => Math.round((await page.getByRole('region', { name: 'Timeline' }).boundingBox()).width);
  const [usual, { x, y }] = [await width(), await splitter.boundingBox()];
  await page.mouse.move(x + 5, y + 50);
  await page.mouse.down();
  await page.mouse.move(x + 205, y + 50);
  await page.mouse.up();
  await splitter.press('ArrowLeft');
  expect(await width()).toBe(usual + 160);
  await splitter.press('Enter');
  expect(await width()).toBe(usual);

  await inspector.button('Close the file').click();
  await inspector.expectSound(['tg-inspector']);
});

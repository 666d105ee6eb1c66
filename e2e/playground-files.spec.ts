import { readFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { zipSync } from 'fflate';
import { expect, npy, test } from './support/playground.ts';

const small = npy('<f4', [2, 3], Float32Array.of(1, -2, 0.5, NaN, Infinity, 0));
const counting = (length) => Int32Array.from({ length }, (_, i) => i);

test('a dropped file is shown, edited through two views and exported bit for bit', async ({ playground }) => {
  const { page } = playground;
  await playground.drop('small.npy', small);
  await expect(playground.cells()).toHaveText(['1', '-2', '0.5', 'NaN', 'Infinity', '0']);
  const statistics = { Minimum: '-2', Maximum: '1', Mean: '-0.125', Zeros: '1', NaNs: '1', Infinities: '1' };
  for (const [name, value] of Object.entries(statistics)) await expect(playground.statistic(name)).toHaveText(value);
  expect(await playground.export()).toEqual({ name: 'small.npy', bytes: small });

  await playground.cells().nth(1).click();
  const bits = (field) => page.getByRole('group', { name: `${field} bits` }).getByRole('button');
  await expect(bits('sign')).toHaveText(['1']);
  await expect(bits('exponent')).toHaveText([...'10000000']);
  await expect(bits('mantissa')).toHaveCount(23);

  await playground.enter('Value', '1,5');
  await expect(playground.alert()).toContainText('"1,5" does not fit float32');
  await expect(playground.selectedCell()).toHaveText('-2');
  await playground.enter('Value', '7.25');
  await expect(playground.statistic('Maximum')).toHaveText('7.25');
  await bits('sign').click();
  await expect(playground.selectedCell()).toHaveText('-7.25');

  await playground.field('View as').selectOption('VK_FORMAT_R32_UINT');
  await expect(playground.cells().first()).toHaveText(String(0x3f800000));
  await playground.enter('Index', '1, 0');
  await playground.enter('Value', '0x7f800123');
  await expect(playground.selectedCell()).toHaveText(String(0x7f800123));

  const edited = Uint32Array.of(0x3f800000, 0xc0e80000, 0x3f000000, 0x7f800123, 0x7f800000, 0);
  expect(await playground.export()).toEqual({ name: 'small-uint32.npy', bytes: npy('<u4', [2, 3], edited) });
});

test('the heat map tells every special value apart, and answers the pointer', async ({ playground }) => {
  const { page } = playground;
  await playground.drop('special.npy', npy('<f8', [1, 5], Float64Array.of(0, 1, NaN, Infinity, -Infinity)));
  const canvas = page.locator('tg-tensors-pane canvas');
  await expect(canvas).toHaveAttribute('width', '5');
  const pixels = await canvas.evaluate((element) => [
    ...new Uint32Array(element.getContext('2d').getImageData(0, 0, 5, 1).data.buffer),
  ]);
  expect(new Set(pixels).size).toBe(5);
  await canvas.click();
  await expect(page.locator('tg-heat-map')).toContainText('[0, 2] = NaN');
  await expect(playground.field('Index')).toHaveValue('0, 2');
});

test('an illegal view names its rule and leaves the last good one', async ({ playground }) => {
  await playground.drop('small.npy', small);
  await expect(playground.cells()).toHaveCount(6);
  await playground.field('View as').selectOption('VK_FORMAT_R32_SINT');
  await expect(playground.cells().nth(1)).toHaveText('-1073741824');
  await playground.field('View as').selectOption('VK_FORMAT_R16_SFLOAT');
  await expect(playground.alert().getByRole('link')).toHaveText('VUID-VkTensorViewCreateInfoARM-tensor-09744');
  await expect(playground.field('View as')).toHaveValue('VK_FORMAT_R32_SINT');
  await expect(playground.cells().nth(1)).toHaveText('-1073741824');
});

test('any slice of a rank-6 tensor can be reached, and transposed', async ({ playground }) => {
  await playground.drop('six.npy', npy('<i4', [2, 2, 2, 2, 2, 3], counting(96)));
  await expect(playground.cells()).toHaveText(['0', '1', '2', '3', '4', '5']);
  await playground.field('Slice of axis 0').fill('1');
  await playground.field('Slice of axis 3').fill('1');
  await expect(playground.cells()).toHaveText(['54', '55', '56', '57', '58', '59']);
  await playground.field('Rows').selectOption('5');
  await expect(playground.cells()).toHaveText(['54', '57', '55', '58', '56', '59']);
  await playground.field('Columns').selectOption('1');
  await expect(playground.cells()).toHaveText(['54', '78', '55', '79', '56', '80']);
  await expect(playground.statistic('Maximum')).toHaveText('95');
  await playground.field('Statistics of').selectOption('slice');
  await expect(playground.statistic('Maximum')).toHaveText('80');
  await playground.enter('Index', '0, 0, 0, 0, 0, 3');
  await expect(playground.alert()).toContainText('the last is [1, 1, 1, 1, 1, 2]');
});

for (const shape of [[2 ** 24], [1, 2 ** 24]]) {
  test(`both ends of ${shape.join(' × ')} elements are within reach`, async ({ playground }, testInfo) => {
    const { page } = playground;
    const bytes = new Uint8Array(2 ** 24).fill(7, -1).fill(9, -2, -1);
    const path = testInfo.outputPath('long.npy');
    await writeFile(path, npy('|u1', shape, bytes));
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), playground.button('Open file…').click()]);
    await chooser.setFiles(path);
    await expect(playground.statistic('Maximum')).toHaveText('9');

    const grid = page.getByRole('grid');
    await grid.evaluate((element) => element.scrollTo(element.scrollWidth, element.scrollHeight));
    await expect(playground.cells().last()).toHaveText('7');
    await expect(playground.cells().last()).toBeInViewport();
    expect(await playground.cells().count()).toBeLessThan(500);
    await grid.press('Control+Home');
    await expect(playground.selectedCell()).toHaveText('0');
    await grid.press('Control+End');
    await grid.press('ArrowLeft');
    await expect(playground.selectedCell()).toHaveText('9');

    await grid.press('Enter');
    await expect(playground.field('Value')).toBeFocused();
    await page.keyboard.type('200\n');
    await expect(playground.selectedCell()).toHaveText('200');
    await expect(grid).toBeFocused();
  });
}

test('an archive asks which arrays to open, and says what it left out', async ({ playground }) => {
  const { page } = playground;
  const members = { 'a.npy': small, 'b.npy': npy('<i4', [3], counting(3)), 'z.npy': npy('<c8', [1], counting(2)) };
  await playground.drop('ARRAYS.NPZ', zipSync(members));
  await page.getByRole('checkbox', { name: /^a / }).uncheck();
  await page.getByRole('checkbox', { name: /^b / }).check();
  await playground.button('Open').click();
  await expect(playground.cells()).toHaveText(['0', '1', '2']);
  await expect(page.getByRole('tab')).toHaveText([/ARRAYS.NPZ\/b/]);
  await expect(page.getByText('"z" was left out')).toBeVisible();
});

test('raw bytes ask for a format and a shape until they fit', async ({ playground }) => {
  const { page } = playground;
  await playground.drop('cancelled.bin', Uint8Array.of(1));
  await playground.button('Cancel').click();
  await playground.drop('halves.bin', new Uint8Array(Uint16Array.of(0x3c00, 0xc000, 0x3800, 0x7c00).buffer));
  await playground.field('Format').selectOption('VK_FORMAT_R16_SFLOAT');
  await playground.field('Shape').fill('2x3');
  await playground.button('Open').click();
  await expect(playground.alert()).toContainText('takes 12 bytes, but the file has 8');
  await playground.field('Shape').fill('(2, 2)');
  await playground.button('Open').click();
  await expect(playground.cells()).toHaveText(['1', '-2', '0.5', 'Infinity']);
  await expect(page.getByRole('tab')).toHaveText([/halves.bin/]);
});

test('a bad file gets its error, and no drop costs an edit or the source', async ({ playground }) => {
  const { page } = playground;
  await playground.run('// mine');
  const source = await playground.field('Program source').innerText();
  await playground.drop('small.npy', small);
  await expect(playground.cells()).toHaveCount(6);
  await playground.enter('Value', '42');

  await playground.drop('cut.npy', small.subarray(0, -4), playground.field('Program source'));
  await expect(playground.alert()).toContainText(/Cannot open cut.npy\s+The file is truncated/);
  await playground.drop('seven.npy', npy('<i4', [1, 1, 1, 1, 1, 1, 1], counting(1)));
  await expect(playground.alert()).toContainText('VUID-VkTensorDescriptionARM-dimensionCount-');
  await playground.drop('small.npy', small);
  await expect(playground.tab('small (2).npy')).toHaveAttribute('aria-selected', 'true');
  await expect(playground.selectedCell()).toHaveText('1');

  await playground.tab('small (2).npy').press('Delete');
  await expect(playground.tab('small.npy')).toBeFocused();
  await expect(playground.selectedCell()).toHaveText('42');
  await expect(page.getByRole('tab')).toHaveCount(1);
  expect(await playground.field('Program source').innerText()).toBe(source);
});

test('markup in a file name or a message stays text', async ({ playground }) => {
  const { page } = playground;
  const name = '<b>bold<b>.npy';
  await playground.drop(name, small);
  await expect(playground.tab(name)).toBeVisible();
  await playground.drop(name, small.subarray(0, 20));
  await expect(playground.alert()).toContainText(`Cannot open ${name}`);
  await playground.run(`console.log('<b>log'); throw new Error('<b>error');`);
  await expect(playground.log()).toHaveText('<b>log');
  await expect(page.locator('.cm-faultNote')).toHaveText('<b>error');
  await expect(page.locator('b')).toHaveCount(0);
});

test('a program is opened however it was saved, and waits for Run', async ({ playground }) => {
  const text = `\uFEFFconsole.log('é', \`a\r\nb\`.length);\r\n`;
  await playground.drop('WIDE.JS', Buffer.from(text, 'utf16le'));
  await expect(playground.page.getByText('came from a file')).toBeVisible();
  await playground.field('Device').selectOption('minimal');
  await expect(playground.status()).toHaveText('Not run');
  await playground.button('Run').click();
  await expect(playground.log()).toHaveText('é 3');
  await expect(playground.button('Reset')).toHaveCount(0);
});

test('a named profile or a dropped one is the device that createVulkan gives', async ({ playground }) => {
  const source = `import { createVulkan, openDevice } from 'tensorglass';
console.log(openDevice(await createVulkan()).properties.maxTensorDimensionCount);`;
  await playground.drop('limits.js', Buffer.from(source));
  await playground.field('Device').selectOption('default');
  await playground.button('Run').click();
  await expect(playground.log()).toHaveText('6');
  await playground.field('Device').selectOption('awkward');
  await expect(playground.log()).toHaveText('4');

  const profile = readFileSync(new URL('../src/vulkan/profile/default-profile.json', import.meta.url), 'utf8');
  const mine = profile.replace(/("maxTensorDimensionCount": )6/, '$15').replaceAll('\n', '\r\n');
  await playground.drop('MINE.JSON', Buffer.from(`\uFEFF${mine}`, 'utf16le'));
  await expect(playground.log()).toHaveText('5');
  await playground.drop('cut.json', Buffer.from(profile.slice(0, 300)));
  await expect(playground.alert()).toContainText(/Cannot open cut.json.*bad JSON.*line \d+/s);
  await expect(playground.field('Device')).toHaveValue('MINE.JSON');
  await playground.button('Remove this profile').click();
  await expect(playground.field('Device')).toHaveValue('default');
});

test('a slow file shows its progress, and can be cancelled', async ({ playground }) => {
  const { page } = playground;
  await playground.drop('small.npy', small);
  await expect(playground.cells()).toHaveCount(6);
  // As a disk would that has stopped answering.
  await playground.worker('files').evaluate(() => (Blob.prototype.arrayBuffer = () => new Promise(() => {})));
  await playground.drop('slow.npy', small);
  await expect(page.getByRole('progressbar', { name: 'Reading slow.npy…' })).toBeVisible();
  await playground.button('Cancel').click();
  await playground.drop('next.npy', small);
  await expect(page.getByRole('tab')).toHaveText([/small/, /next/]);
  await expect(playground.notices()).toHaveText('');
});

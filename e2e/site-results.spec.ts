// The two demos that compute something, against the same computed here.
import { decode, encode } from 'fast-png';
import { expect, test } from './support/manual.ts';
import { Playground } from './support/playground.ts';

const clamp = (value, least, most) => Math.max(least, Math.min(value, most));

function convolve({ width, height, data }, weights, bias, shift) {
  return Array.from(data, (byte, index) => {
    const [channel, x, y] = [index % 4, (index >> 2) % width, Math.floor(index / 4 / width)];
    if (channel === 3) return byte;
    const sum = weights.reduce((total, weight, tap) => {
      const [row, column] = [clamp(y + Math.floor(tap / 3) - 1, 0, height - 1), clamp(x + (tap % 3) - 1, 0, width - 1)];
      return total + weight * (data[4 * (row * width + column) + channel] - 128);
    }, bias);
    return clamp(sum >> shift, -128, 127) + 128;
  });
}

/** The PNG that the page shows under a caption. */
async function shown({ page }, name) {
  const bytes = await page
    .getByAltText(`${name} as a picture`)
    .evaluate(async ({ src }) => Array.from(await (await fetch(src)).bytes()));
  const { width, height, data } = decode(Uint8Array.from(bytes));
  return { width, height, data: Array.from(data) };
}

const sizeShown = async (manual) => {
  const { width, height } = await shown(manual, 'Before');
  return [width, height];
};

test("the reader's picture is convolved exactly", async ({ manual, context }) => {
  const { page } = manual;
  await manual.openDemo('picture');
  await expect(manual.log()).toHaveText(/^\s*384 × 384 pixels/);
  await expect(page.getByAltText('After as a picture')).toBeVisible();

  const data = Array.from({ length: 37 * 21 * 4 }, (_, i) => (i % 4 === 3 ? 255 : 90 + ((i * i * 31) % 97)));
  const picture = { width: 37, height: 21, data };
  const png = encode({ ...picture, data: Uint8Array.from(data) });
  await manual.drop('MINE.PNG', png, page.getByRole('group', { name: 'Live demo' }));
  const expectAfter = (...kernel) =>
    expect.poll(async () => (await shown(manual, 'After')).data.join()).toBe(convolve(picture, ...kernel).join());
  await expect.poll(() => sizeShown(manual)).toEqual([37, 21]);
  expect(await shown(manual, 'Before')).toEqual(picture);
  await expectAfter([-4, -4, -4, -4, 32, -4, -4, -4, -4], -128, 0);

  for (const [title, ...kernel] of [
    ['Emboss', [-2, -1, 0, -1, 1, 1, 0, 1, 2], 0, 0],
    ['Blur', [1, 2, 1, 2, 4, 2, 1, 2, 1], 8, 4],
    ['Sharpen', [0, -1, 0, -1, 5, -1, 0, -1, 0], 0, 0],
    ['Negative', [0, 0, 0, 0, -1, 0, 0, 0, 0], -1, 0],
  ]) {
    await manual.flip(title);
    await expectAfter(...kernel);
    await expect(manual.log()).not.toContainText('WARNING');
  }
  for (const [title, id] of Object.entries({
    'aliasing layout': 'WARNING-tensor-image-aliasing',
    unorm8: 'VUID-vkCmdDispatch-OpTypeTensorARM-09906',
    'past the edge': 'WARNING-tensor-out-of-bounds',
  })) {
    await manual.flip(title);
    await expect.soft(manual.verdict()).toContainText(id, { timeout: 2000 });
  }
  await expect(manual.switches()).toHaveCount(7);

  const pick = (name, buffer, mimeType) => page.locator('input[type=file]').setInputFiles({ name, mimeType, buffer });
  await pick('notes.jpg', Buffer.from('no picture'), 'image/jpeg');
  await expect(manual.alert()).toContainText(/Cannot open notes.jpg\s*It is not a picture/);
  const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="3000" height="100"><circle r="90" fill="red"/></svg>';
  await pick('wide.svg', Buffer.from(svg), 'image/svg+xml');
  await expect.poll(() => sizeShown(manual)).toEqual([768, 26]);

  const [tab] = await Promise.all([context.waitForEvent('page'), manual.button('Open in the playground').click()]);
  const playground = new Playground(tab);
  await playground.button('Run').click();
  await expect(playground.log()).toContainText('416 × 14 pixels');
  await expect(playground.log()).toContainText('WARNING-tensor-out-of-bounds');
});

const TILES = [
  () => 0,
  (x, y) => 40 * ((x >> 3) ^ (y >> 3)),
  (_, y) => 40 + 6 * y,
  (x, y) => 90 + 15 * ((x >> 2) + (y >> 2)),
  (x, y) => 120 + 8 * (x ^ y),
  (x, y) => 255 - 3 * (x >> 1) * (y >> 1),
];
const PLAN = ['01233210', '12455421', '12455421', '01233210'];

function mosaicOf(slots) {
  return Uint32Array.from({ length: 64 * 128 }, (_, i) => {
    const [x, y] = [i % 128, i >> 7];
    return TILES[slots[PLAN[y >> 4][x >> 4]]](x % 16, y % 16);
  }).join();
}

test('the bindless table gives its mosaic, and each mistake its rule', async ({ manual }) => {
  const exported = async () => {
    const { bytes } = await manual.export();
    return new Uint32Array(Uint8Array.from(bytes.subarray(-4 * 64 * 128)).buffer).join();
  };
  await manual.openDemo('bindless');
  expect(await exported()).toBe(mosaicOf([0, 1, 2, 3, 4, 5]));
  await manual.flip('Swap two slots');
  await expect.poll(exported).toBe(mosaicOf([5, 1, 2, 3, 4, 0]));
  await manual.flip('null descriptor');
  await expect.poll(exported).toBe(mosaicOf([0, 1, 2, 3, 0, 5]));

  for (const [title, verdict] of Object.entries({
    'slot that is empty': /VUID-vkCmdDispatch-None-08116.*element 7/s,
    'Destroy a view': /VUID-vkCmdDispatch-None-08116.*destroyed.*element 4/s,
    'Flip one bit': /VUID-vkCmdDispatch-None-08116.*element 3/s,
    'past the end': /VUID-vkCmdDispatch-None-10068/,
    nonuniformEXT: /VUID-RuntimeSpirv-subgroupSize-10149/,
  })) {
    await manual.flip(title);
    await expect.soft(manual.alert()).toContainText(verdict, { timeout: 2000 });
    await expect
      .soft(manual.alert())
      .toContainText(await manual.switch(title).getAttribute('title'), { timeout: 2000 });
  }
  await expect(manual.switches()).toHaveCount(7);
});

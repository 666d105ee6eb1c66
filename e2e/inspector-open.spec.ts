import { once } from 'node:events';
import { test } from '@playwright/test';
import { folderWith, runCli, startCli } from './cli-process.ts';
import { expect, InspectorPage, script } from './inspector-page.ts';
import { textOfCapture } from './support/playground.ts';

test('tensorglass open serves a script with its data, which opens at its violation, keeps its place and downloads', async ({
  page,
}) => {
  const calls = script(
    { open: {} },
    { call: 'vkAllocateMemory', args: { pAllocateInfo: { allocationSize: 256 } }, as: 'memory' },
    { write: '$memory', data: { file: '../data/bytes.bin' } },
    { call: 'vkCreateBuffer', args: { pCreateInfo: { size: 0, usage: 'VK_BUFFER_USAGE_TRANSFER_DST_BIT' } } },
  );
  const folder = folderWith({ 'scripts/calls.jsonl': calls, 'data/bytes.bin': 'glass' });
  const { child, finished } = startCli(['open', 'scripts/calls.jsonl'], folder);
  try {
    const [address] = await Promise.race([once(child.stdout, 'data'), finished.then(({ stderr }) => [stderr])]);
    expect(address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[\da-f-]{36}\/#inspector=opened\n$/);
    await page.goto(address);
    const inspector = new InspectorPage(page);
    await expect(inspector.title()).toHaveText('#4 vkCreateBuffer');
    await expect(inspector.panel().locator('.member.bad')).toContainText(/size\s*0\s*at fault/);
    await expect(inspector.panel().getByRole('link', { name: 'VUID-VkBufferCreateInfo-size-00912' })).toBeVisible();
    await expect(page).toHaveURL(/#inspector=opened$/);

    await inspector.button('Step back').click();
    await page.keyboard.press('6');
    await expect(page).toHaveURL(/#inspector=opened\/3\/memory$/);
    await page.reload();
    await expect(inspector.title()).toHaveText('#3 write');
    await expect(inspector.tab('Memory')).toHaveAttribute('aria-selected', 'true');

    const { name, bytes } = await inspector.download();
    expect(name).toBe('calls.tgcap');
    await expect(inspector.button('Download as a capture')).toBeFocused();
    expect(textOfCapture(bytes)).toContain(Buffer.from('glass').toString('hex'));
    const { stdout } = await runCli(['replay', name], folderWith({ [name]: bytes }));
    expect(stdout).toContain('VUID-VkBufferCreateInfo-size-00912');
    expect(stdout).toContain('calls.tgcap: matches the recording');
  } finally {
    child.kill();
    await finished;
  }
});

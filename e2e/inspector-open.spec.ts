import { once } from 'node:events';
import { test } from '@playwright/test';
import { folderWith, startCli } from './cli-process.ts';
import { expect, InspectorPage, script } from './inspector-page.ts';

test('tensorglass open serves a script with its data, and it opens at its violation', async ({ page }) => {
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
  } finally {
    child.kill();
    await finished;
  }
});

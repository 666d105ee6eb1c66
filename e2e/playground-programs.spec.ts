import { readdirSync } from 'node:fs';
import { expect, npy, Playground, test } from './support/playground.ts';

const OPENING = `import { createVulkan, openDevice, submitOnce, uploadTensor } from 'tensorglass';
import { readFile, show } from 'tensorglass/playground';
const vk = await createVulkan();
const gpu = openDevice(vk);
const data = { format: 'VK_FORMAT_R8_UINT', shape: [2, 2], bytes: Uint8Array.of(1, 2, 3, 4) };
`;
const file = npy('<i2', [3], Int16Array.of(5, -6, 7));

test('the development server opens on an example that has run', async ({ page }) => {
  const playground = new Playground(page);
  await playground.open('/');
  await expect(playground.statistic('Elements')).toHaveText('165,888');
  await expect(playground.log()).toContainText('VkTensorViewARM');
});

test('every example does what it says', async ({ playground, page }) => {
  const choose = (label) => playground.field('Example').selectOption({ label });
  const files = readdirSync(new URL('../examples', import.meta.url)).filter((name) => name.endsWith('.js'));
  expect(files).toHaveLength(6);
  await expect(playground.field('Example').getByRole('option')).toHaveCount(6);
  await expect(playground.tab('ripples')).toBeVisible();

  await choose('One tensor, many views');
  await expect(playground.log()).toContainText(/E5M2 is -Infinity.*E4M3 is -384.*snorm8 is -0.03149.*int8 is -4/);
  await expect(page.getByRole('tab')).toHaveText([/E5M2/, /E4M3/, /snorm8/, /int8/]);
  await expect(playground.statistic('NaNs')).toHaveText('6');

  await choose('A padded copy');
  await expect(playground.log()).toContainText('[184, 188, 255, 255, 255, 255]');
  await playground.tab('the tensor').click();
  await expect(playground.statistic('Maximum')).toHaveText('252');

  await choose('A broken rule');
  const rule = playground.alert().getByRole('link');
  await expect(rule).toHaveText('VUID-VkTensorDescriptionARM-pStrides-09737');
  await expect(rule).toHaveAttribute('href', /^https:.*09737$/);
  await expect(playground.alert()).toContainText('pCreateInfo.pDescription.pStrides[0]');
  await expect(playground.markedLine()).toContainText('vk.vkCreateTensorARM(');

  await choose('A shader, from a program');
  await expect(playground.log().locator('p')).toHaveText(['mode 3, 13', 'mode 5, 13', 'mode 7, 13', 'mode 9, 13']);
  await expect(playground.statistic('Maximum')).toHaveText('1');

  await playground.drop('mine.npy', file);
  await expect(playground.tab('mine.npy')).toBeVisible();
  await choose('Your files');
  await expect(playground.log()).toHaveText('mine.npy [3] { min: -6, max: 7 }');
});

test('each kind of fault marks its own line', async ({ playground }) => {
  for (const [fault, message] of [
    ['vk.vkAllocateMemory({ device: gpu.device, pAllocateInfo: {} });', 'VUID-VkMemoryAllocateInfo-'],
    ['await uploadTensor(gpu, data, { pStrides: [1, 1] });', 'VUID-VkTensorDescriptionARM-pStrides-'],
    [`await uploadTensor(gpu, data, { deviceOnly: true, usage: 2 });`, 'vkCmdCopyTensorARM breaks'],
    ['await submitOnce(gpu, (commandBuffer) => vk.vkEndCommandBuffer({ commandBuffer }));', 'vkEndCommandBuffer'],
    ['await vk.vkMapMemory({ device: gpu.device, memory: null });', 'VUID-vkMapMemory-memory-parameter'],
    ['vk.vkCreateFence({ device: gpu.device, pCreateInfo: { flag: 1 } });', 'Did you mean flags?'],
    ['const = 1;', 'SyntaxError'],
    [`import { shows } from 'tensorglass/playground';`, 'Did you mean show?'],
    ['data.missing.member;', 'TypeError'],
    ['setTimeout(() => missing());', 'missing is not defined'],
    [`await readFile('absent.npy');`, 'No file named "absent.npy"'],
    [`show('seven', { ...data, shape: [1, 1, 1, 1, 1, 2, 2] });`, 'VUID-VkTensorDescriptionARM-dimensionCount-'],
    [`await show('early', uploadTensor(gpu, data));`, 'await it first'],
    [`while (true) show('flood', data);`, 'await each one'],
  ]) {
    await playground.run(`${OPENING}\n${fault}\nconsole.log('after');`);
    await expect(playground.alert(), fault).toContainText(message);
    await expect(playground.markedLine()).toHaveText(fault);
    await expect(playground.button('Line 7')).toBeVisible();
  }
  await expect(playground.tab('ripples')).toBeVisible();
  await playground.run(OPENING);
  await expect(playground.status()).toContainText('Finished');
  await expect(playground.markedLine()).toHaveCount(0);
});

test('show keeps what a tensor held at the call, after its device has gone', async ({ playground }) => {
  await playground.run(`${OPENING}
const { tensor } = await uploadTensor(gpu, data, { pStrides: [8, 1], usage: 'VK_TENSOR_USAGE_TRANSFER_DST_BIT_ARM' });
show('data', data);
data.bytes.fill(0);
await show('tensor', tensor);
vk.destroy();`);
  await expect(playground.status()).toContainText('Finished');
  for (const name of ['data', 'tensor']) {
    await playground.tab(name).click();
    await expect(playground.cells()).toHaveText(['1', '2', '3', '4']);
  }
  await expect(playground.tab('ripples')).toHaveCount(0);
});

test('Stop ends any loop, and the text, the files and their edits survive', async ({ playground, page }) => {
  await playground.drop('mine.npy', file);
  await expect(playground.cells()).toHaveCount(3);
  const loops = [
    'while (true);',
    'while (true) await null;',
    'while (true) await vk.vkQueueWaitIdle({ queue: gpu.queue });',
    'for (let i = 0; ; i++) console.log(i, data);',
  ];
  for (const [i, loop] of loops.entries()) {
    await playground.run(`${OPENING}console.log('looping ${i}');\n${loop}`);
    await expect(playground.log()).toContainText(`looping ${i}`);
    await playground.enter('Value', `${100 + i}`);
    await expect(playground.selectedCell()).toHaveText(`${100 + i}`);
    await expect(playground.status()).toHaveText('Running…');
    await playground.button('Stop').click();
    await expect(playground.status()).toHaveText('Stopped');
    // The worker that holds the tensors, and the one that waits for the next run.
    await expect.poll(() => page.workers().length).toBe(2);
    await expect(playground.field('Program source')).toContainText(loop);
  }
  await expect(playground.log()).toContainText('The output is full');
  await playground.run(`${OPENING}console.log(new Int16Array((await readFile('mine.npy')).bytes.buffer));`);
  await expect(playground.log()).toHaveText('Int16Array(3) [103, -6, 7]');
});

test('each example keeps its edits, and Reset can be undone', async ({ playground }) => {
  const editor = playground.field('Program source');
  await playground.run('// mine');
  await playground.field('Example').selectOption('1');
  await expect(editor).toContainText('A view changes');
  await playground.field('Example').selectOption('0');
  await expect(editor).toHaveText('// mine');
  await playground.button('Reset').click();
  await expect(editor).toContainText('Ripples');
  await editor.press('ControlOrMeta+z');
  await expect(editor).toHaveText('// mine');
});

test('nothing overflows a narrow screen', async ({ playground, page }) => {
  await page.setViewportSize({ width: 400, height: 800 });
  await playground.drop(`${'long'.repeat(30)}.npy`, npy('<f8', [2, 2, 2], new Float64Array(8)));
  await expect(playground.cells()).toHaveCount(4);
  for (const selector of ['html', 'tg-tensor-viewer', '.toolbar']) {
    expect(await page.locator(selector).evaluate((element) => element.scrollWidth - element.clientWidth)).toBe(0);
  }
});

test('with no WebGPU the page says why and what to do', async ({ playwright, launchOptions, site }) => {
  const args = launchOptions.args.filter((flag) => flag !== '--enable-unsafe-webgpu');
  const browser = await playwright.chromium.launch({ ...launchOptions, args: [...args, '--disable-gpu'] });
  const playground = new Playground(await browser.newPage());
  await playground.page.goto(site);
  await expect(playground.alert()).toContainText(/needs WebGPU.*no adapter.*hardware acceleration/s);
  await expect(playground.button('Run')).toBeDisabled();
  await browser.close();
});

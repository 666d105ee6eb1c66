import { expect, npy, Playground, test, textOfCapture } from './support/playground.ts';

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

test('every example does what it says', async ({ playground }) => {
  const { page } = playground;
  const choose = (label) => playground.choose(label);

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

  await choose('A descriptor buffer');
  await expect(playground.log()).toContainText('decoded');
  await playground.tab('second').click();
  await expect(playground.statistic('Maximum')).toHaveText('10.607');
  await choose('An image as a tensor');
  await expect(page.getByRole('img', { name: /as a picture/ })).toHaveJSProperty('naturalWidth', 120);
  const asTensor = await playground.download('Save PNG');
  await playground.tab('the image').click();
  expect(await playground.download('Save PNG')).toEqual({ ...asTensor, name: 'the image.png' });
  await choose('Opaque capture and replay');
  await expect(playground.log()).toContainText('The descriptor bytes are the same');
  await expect(playground.statistic('Zeros')).toHaveText('16');

  await playground.drop('mine.npy', file);
  await expect(playground.tab('mine.npy')).toBeVisible();
  await choose('Your files');
  await expect(playground.log()).toHaveText('mine.npy [3] { min: -6, max: 7 }');
});

test('each mistake in the gallery is caught, and all but one pass on the default device', async ({ playground }) => {
  const output = playground.page.getByRole('group', { name: 'Output' });
  const pick = async (button) => {
    await playground.button('Examples').click();
    await playground.button(button).click();
  };
  for (const [title, message] of [
    ['Binding 0 at offset 0', /08116.*does start at byte 0, 40 bytes earlier/s],
    ['The wrong stride', /08116/],
    ['Unaligned sets', /08061/],
    ['A row pitch taken for granted', /WARNING-tensor-image-aliasing/],
  ]) {
    await pick(`Run on default: ${title}`);
    await expect(playground.status(), title).toContainText('Finished');
    await expect(output).toHaveText('');
    await playground.field('Device').selectOption('awkward');
    await expect(output).toContainText(message);
  }
  await pick('Run on awkward: A stale descriptor');
  await expect(output).toContainText(/08116.*has been destroyed/s);
  await expect(playground.field('Device')).toHaveValue('awkward');
});

test('each kind of fault marks its own line', async ({ playground }) => {
  await playground.run(`${OPENING}await show('good', data);`);
  await expect(playground.tab('good')).toBeVisible();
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
  await expect(playground.tab('good')).toBeVisible();
  await playground.run(OPENING);
  await expect(playground.status()).toContainText('Finished');
  await expect(playground.markedLine()).toHaveCount(0);
  await expect(playground.tab('good')).toHaveCount(0);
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
});

test('Stop ends any loop, and the text, the files and their edits survive', async ({ playground }) => {
  const { page } = playground;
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
    if (loop.includes('vk.')) await expect(page.getByText(/[\d,]+ calls, \d+ s/)).toBeVisible();
    await playground.button('Stop').click();
    await expect(playground.status()).toHaveText('Stopped');
    // Only the one that waits for the next run.
    await expect.poll(() => page.workers().filter((worker) => worker.url().includes('/program.')).length).toBe(1);
    await expect(playground.field('Program source')).toContainText(loop);
  }
  await expect(playground.log()).toContainText('The output is full');
  await playground.run(`${OPENING}console.log(new Int16Array((await readFile('mine.npy')).bytes.buffer));`);
  await expect(playground.log()).toHaveText('Int16Array(3) [103, -6, 7]');
});

test('completion writes a command, its members and a value', async ({ playground }) => {
  const { keyboard } = playground.page;
  const accept = async (typed, option) => {
    await keyboard.type(typed);
    await playground.page.getByRole('listbox').getByRole('option', { name: option }).click();
  };
  await playground.type(OPENING);
  await accept('vk.vkCreateFe', 'vkCreateFence');
  await accept('device: gpu.device, pC', /^pCreateInfo/);
  await accept(': { fl', /^flags/);
  await accept(`: 'SIG`, 'VK_FENCE_CREATE_SIGNALED_BIT');
  await expect(playground.field('Program source')).toContainText(
    `vk.vkCreateFence({ device: gpu.device, pCreateInfo: { flags: 'VK_FENCE_CREATE_SIGNALED_BIT'} })`,
  );
});

test('a run that broke a rule can be downloaded and inspected', async ({ playground }) => {
  const { page } = playground;
  await playground.choose('A broken rule');
  await expect(playground.status()).toHaveText('Failed');
  const { name, bytes } = await playground.download('Download capture');
  expect(name).toBe('a-broken-rule.tgcap');
  expect(textOfCapture(bytes)).toMatch(/vkCreateTensorARM.*"pStrides":\[7,2\]/);
  await playground.button('Inspect this run').click();
  await expect(page.locator('tg-inspector')).toContainText('VUID-VkTensorDescriptionARM-pStrides-09737');

  await playground.button('Program').click();
  await playground.drop('MINE.TGCAP', bytes);
  await expect(page.locator('tg-inspector')).toContainText('MINE.TGCAP');
  await expect(page).toHaveURL(/#inspector$/);
});

test('a lost device or a dead worker costs neither the text nor an edit', async ({ playground }) => {
  const READ = `${OPENING}console.log(new Int16Array((await readFile('mine.npy')).bytes.buffer));`;
  await playground.run(`${OPENING}close(); await new Promise(() => {});`);
  await expect(playground.alert()).toContainText('A worker ended unexpectedly');
  await playground.type(READ);
  await playground.drop('mine.npy', file);
  await expect(playground.cells()).toHaveCount(3);

  const loseDevice = () => {
    const { createCommandEncoder } = GPUDevice.prototype;
    GPUDevice.prototype.createCommandEncoder = function () {
      this.destroy();
      return createCommandEncoder.call(this);
    };
  };
  await playground.enter('Value', '42');
  await expect(playground.statistic('Maximum')).toHaveText('42');
  await playground.worker('tensors').evaluate(loseDevice);
  await playground.field('View as').selectOption('VK_FORMAT_R16_UINT');
  await expect(playground.notices()).toContainText('The GPU device was lost');
  await playground.field('View as').selectOption('VK_FORMAT_R16_SINT');
  await expect(playground.cells()).toHaveText(['42', '-6', '7']);

  await playground.worker('tensors').evaluate(() => void setTimeout(() => close()));
  await expect(playground.notices()).toContainText('A worker ended unexpectedly');
  await expect(playground.cells()).toHaveText(['42', '-6', '7']);
  await playground.button('Run').click();
  await expect(playground.log()).toHaveText('Int16Array(3) [42, -6, 7]');
});

test('the page works by keyboard, in light and dark, from narrow to wide', async ({ playground }) => {
  const { page } = playground;
  await playground.drop(`${'long'.repeat(30)}.npy`, npy('<f8', [2, 2, 2], new Float64Array(8)));
  await expect(playground.cells()).toHaveCount(4);
  await playground.choose('A broken rule');
  await expect(playground.status()).toHaveText('Failed');
  for (const [colorScheme, width, opener] of [
    ['light', 400, 'Examples'],
    ['dark', 1920, 'Share…'],
  ]) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    await playground.expectAccessible();
    await playground.button(opener).press('Enter');
    await expect(page.getByRole('dialog')).toBeVisible();
    await playground.expectNoOverflow();
    await playground.expectAccessible();
    await page.keyboard.press('Escape');
    await expect(playground.button(opener)).toBeFocused();
  }
  await playground.button('Examples').press('Enter');
  await expect(playground.button('A broken rule')).toBeFocused();
  await page.keyboard.press('Shift+Tab');
  await page.keyboard.press('Enter');
  await expect(playground.field('Program source')).toContainText('pStrides');
  await expect(playground.tab('the tensor')).toBeVisible();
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

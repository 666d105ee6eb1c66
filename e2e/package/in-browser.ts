// What the installed package must do in a user's page.
import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';

const readExample = (path) => readFileSync(new URL(`../../examples/${path}`, import.meta.url));

/** Lists, from now on, the page's errors and the files of the GLSL compiler that it and its workers fetch. */
export function watch(page) {
  const [compilerFiles, problems] = [[], []];
  page.on('request', (request) => /\/(compile|glslang)[^/]*$/.test(request.url()) && compilerFiles.push(request.url()));
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  return { compilerFiles, problems };
}

export async function checkExampleApp(page, url) {
  const { problems } = watch(page);
  await page.goto(url);
  await expect(page.locator('tensorglass-viewer').getByRole('gridcell')).toHaveText([
    '10',
    '20',
    '30',
    '40',
    '50',
    '60',
  ]);
  await expect(page.locator('tensorglass-inspector').getByRole('region', { name: 'Timeline' })).toContainText(
    '1 dispatch',
  );
  await expect(page.locator('tensorglass-playground tg-program-output').getByRole('status')).toContainText('Finished');
  expect(problems).toEqual([]);
}

/** Runs in the page. */
async function useWorkerClient({ capture, script }) {
  const { library, startWorker, shader } = globalThis;
  const failure = (promise) =>
    promise.then(
      () => 'it succeeded',
      (error) => ({
        ...error,
        message: error.message,
        class: library[error.name] && error instanceof library[error.name] ? error.name : `other ${error.name}`,
      }),
    );
  const warnings = [];
  const worker = await startWorker({
    profile: 'awkward',
    onWarning: (warning) => warnings.push(warning.shader.coordinates),
  });
  const bytes = Float32Array.of(0, 1, 2).subarray(1);
  const x = { format: 'VK_FORMAT_R32_SFLOAT', shape: [1, 2], bytes };
  const run = (factor, groups = [2]) =>
    worker.runShader(shader, { inputs: { x }, outputs: { y: [1, 2] }, pushConstants: { factor }, groups });

  const seen = {
    outputs: (await Promise.all([run(2), run(3, [3])])).map(({ y }) => [...new Float32Array(y.bytes.slice().buffer)]),
    input: [...bytes],
    warned: warnings[0],
    invalid: await failure(run(1, [2 ** 31])),
    miscompiled: await failure(worker.runShader('#version 460\nvoid main() { oops; }', { groups: [1] })),
    misspelt: await failure(worker.runShader(shader, { inputs: { x: { ...x, bytes: [1, 2] } }, groups: [1] })),
    played: (await worker.playScript(script, { files: { 'data.bin': Uint8Array.of(1, 2, 255) } })).steps,
    unplayable: await failure(worker.playScript(script)),
    replayed: await worker.replayCapture(capture),
    damaged: await failure(worker.replayCapture(capture.subarray(0, 100))),
    noProfile: await failure(startWorker({ profile: 'nonesuch' })),
  };
  const pending = failure(run(1));
  worker.terminate();
  return { ...seen, terminated: [await pending, await failure(run(1))] };
}

/** Runs in a worker. */
function loseDeviceAtNextWork() {
  const { createCommandEncoder } = GPUDevice.prototype;
  GPUDevice.prototype.createCommandEncoder = function (...args) {
    GPUDevice.prototype.createCommandEncoder = createCommandEncoder;
    this.destroy();
    return this.createCommandEncoder(...args);
  };
}

const SCRIPT = [
  { open: {} },
  { call: 'vkAllocateMemory', args: { pAllocateInfo: { allocationSize: 256 } }, as: 'memory' },
  { write: '$memory', data: { file: 'data.bin' } },
  { read: '$memory', size: 3 },
  { call: 'vkCreateBuffer', args: { pCreateInfo: { size: 0, usage: 'VK_BUFFER_USAGE_TRANSFER_DST_BIT' } } },
];

export async function checkWorkerClient(page, url) {
  const { compilerFiles } = watch(page);
  await page.goto(url);
  const capture = new Uint8Array(readExample('inspector/edges.tgcap'));

  const starting = page.waitForEvent('worker');
  const doomed = await page.evaluateHandle(() => globalThis.startWorker());
  await page.evaluate(async () => globalThis.library.openDevice(await globalThis.library.createVulkan()).device);

  const thread = await starting;
  await thread.evaluate(loseDeviceAtNextWork);
  const replay = (worker, capture) =>
    worker.replayCapture(capture).then(({ difference }) => difference?.message ?? 'same', String);
  expect(await doomed.evaluate(replay, capture)).toContain('VK_ERROR_DEVICE_LOST');
  expect(await doomed.evaluate(replay, capture)).toBe('same');
  await thread.evaluate(() => void setTimeout(() => globalThis.close()));
  expect(await doomed.evaluate(replay, capture)).toContain('A worker ended unexpectedly');
  expect(compilerFiles).toEqual([]);

  const script = `\uFEFF${SCRIPT.map((line) => JSON.stringify(line)).join('\r\n')}`;
  expect(await page.evaluate(useWorkerClient, { capture, script })).toMatchObject({
    outputs: [
      [2, 4],
      [3, 6],
    ],
    input: [1, 2],
    warned: [0, 2],
    invalid: {
      class: 'ValidationError',
      command: 'vkCmdDispatch',
      violations: [{ vuid: 'VUID-vkCmdDispatch-groupCountX-00386' }],
    },
    miscompiled: { class: 'GlslError', problems: [{ line: 2 }] },
    misspelt: { class: 'ArgumentError', path: 'inputs.x.bytes' },
    played: [
      { line: 4, hex: '0102ff' },
      { line: 5, violations: [{ vuid: 'VUID-VkBufferCreateInfo-size-00912' }] },
    ],
    unplayable: { class: 'FileError', message: expect.stringMatching(/^line 3: .*data\.bin/) },
    replayed: { difference: undefined, violations: [] },
    damaged: { class: 'FileError' },
    noProfile: { class: 'ProfileError' },
    terminated: [{ class: 'other AbortError' }, { class: 'other AbortError' }],
  });
  expect(compilerFiles.at(-1)).toContain('.wasm');
}

const PROGRAM = `import { show } from 'tensorglass/playground';
console.log('run', Math.random());
await show('mine', { format: 'VK_FORMAT_R8_UINT', shape: [2], bytes: Uint8Array.of(7, 9) });`;

/** Below the fold, in a column that is narrower than the window. */
export async function checkElements(page, url) {
  await page.route('**/files/**', (route) =>
    route.fulfill({ body: readExample(route.request().url().split('/files/')[1]) }),
  );
  await page.goto('about:blank');
  await page.goto(`${url}#shader`);
  const { problems } = watch(page);
  const hostState = () =>
    page.evaluate(async () => ({
      address: location.hash,
      scrolled: scrollY,
      focus: document.activeElement.localName,
      stored: [localStorage.length, sessionStorage.length, await indexedDB.databases()],
    }));
  await expect(page.getByLabel("The host's own field")).toBeFocused();
  await page.evaluate((source) => {
    const add = (name, properties) =>
      document.querySelector('main').append(Object.assign(document.createElement(`tensorglass-${name}`), properties));
    add('viewer', { src: 'files/playwright-test/x.npy' });
    add('viewer', { src: 'missing.npy' });
    add('inspector', { src: 'files/inspector/stale-descriptor.tgcap' });
    add('playground', { source });
  }, PROGRAM);

  const [viewer, broken] = await page.locator('tensorglass-viewer').all();
  const [inspector, playground] = [page.locator('tensorglass-inspector'), page.locator('tensorglass-playground')];
  await expect(viewer.getByRole('gridcell').first()).toHaveText('-2');
  await expect(broken.getByRole('alert')).toContainText('Cannot load missing.npy');
  await expect(inspector.getByRole('region', { name: 'Timeline' })).toContainText('stale-descriptor.tgcap');
  await expect(playground.getByRole('gridcell')).toHaveText(['7', '9']);
  const log = await playground.getByRole('log').textContent();
  await page.keyboard.press('Control+Enter');
  expect(await hostState()).toEqual({ address: '#shader', scrolled: 0, focus: 'input', stored: [0, 0, []] });

  await broken.evaluate(
    (element) => (element.tensor = { format: 'VK_FORMAT_R8_SINT', shape: [1], bytes: Int8Array.of(-3) }),
  );
  await expect(broken.getByRole('gridcell')).toHaveText(['-3']);
  expect(await playground.getByRole('log').textContent()).toBe(log);
  await playground.getByRole('textbox').first().press('Control+Enter');
  await expect(playground.getByRole('log')).not.toHaveText(log);
  for (const element of [inspector, playground]) {
    const overflow = await element
      .locator('> .frame')
      .first()
      .evaluate((frame) => frame.scrollWidth - frame.clientWidth);
    expect(overflow).toBe(0);
  }

  await playground.getByRole('button', { name: 'Inspector', exact: true }).click();
  expect(await hostState()).toMatchObject({ address: '#shader', stored: [0, 0, []] });
  await page.evaluate(() => document.querySelector('main').remove());
  await expect.poll(() => page.workers().map((worker) => worker.url())).toEqual([]);
  expect(problems.filter((text) => !text.includes('404'))).toEqual([]);
}

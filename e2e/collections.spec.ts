import { expect, test } from './support/playground.ts';

const CAMERA = `
  import { receiveSysmemToken } from '/src/sysmem/remote.ts';
  let camera;
  onmessage = async ({ data }) => {
    if (data instanceof MessagePort) return postMessage(Boolean((camera = receiveSysmemToken(data).bind())));
    camera.setConstraints({ usage: ['cpu-write'], minBufferCountForCamping: 3 });
    await camera.wait();
    await camera.write(2, Uint8Array.of(4, 5, 6));
    postMessage('written');
  };`;

test('the properties stay pending until a late participant in another worker answers', async ({ page }) => {
  await page.route('/blank.html', (route) => route.fulfill({ contentType: 'text/html', body: '<title>-</title>' }));
  await page.goto('/blank.html');
  const seen = await page.evaluate(async (source) => {
    const { createVulkan, openDevice, sysmemOf } = await import('/src/index.ts');
    const vk = await createVulkan();
    const { device } = openDevice(vk, { extensions: ['VK_FUCHSIA_external_memory', 'VK_FUCHSIA_buffer_collection'] });
    const module = new Blob([source.replace('/src', `${location.origin}/src`)], { type: 'text/javascript' });
    const worker = new Worker(URL.createObjectURL(module), { type: 'module' });
    const ask = (message, transfer) =>
      new Promise((resolve) => {
        worker.onmessage = resolve;
        worker.postMessage(message, transfer);
      });
    const pause = () => new Promise((resolve) => setTimeout(resolve, 100, 'pending'));

    const own = sysmemOf(vk).allocate('GPU');
    const [port, display] = [own.duplicate('camera').toPort(), own.duplicate('display').bind()];
    display.setConstraints({ usage: ['cpu-read'] });
    const collection = vk.vkCreateBufferCollectionFUCHSIA({ device, pCreateInfo: { collectionToken: own.handle } });
    const createInfo = { size: 3, usage: ['VK_BUFFER_USAGE_TRANSFER_SRC_BIT'] };
    const pBufferConstraintsInfo = { createInfo, bufferCollectionConstraints: { minBufferCountForCamping: 1 } };
    vk.vkSetBufferCollectionBufferConstraintsFUCHSIA({ device, collection, pBufferConstraintsInfo });
    const properties = vk.vkGetBufferCollectionPropertiesFUCHSIA({ device, collection });

    await ask(port, [port]);
    const early = await Promise.race([properties, pause()]);
    await ask('answer');
    const { bufferCount } = await properties;
    const bytes = [...(await display.read(2))];
    worker.terminate();
    while ((await display.explain()).status !== 'failed') await pause();
    return { early, bufferCount, bytes, failure: (await display.explain()).failure.message };
  }, CAMERA);
  expect(seen).toEqual({
    early: 'pending',
    bufferCount: 4,
    bytes: [4, 5, 6],
    failure: '"camera" closed without a release.',
  });
});

test('the playground waits for a timer, and then names the participant that nobody is left to answer for', async ({
  playground,
}) => {
  await playground.run(`
    import { createVulkan, sysmemOf } from 'tensorglass';
    const sysmem = sysmemOf(await createVulkan());
    for (const name of ['late', 'forgotten']) {
      const root = sysmem.allocate('display');
      const token = root.duplicate(name);
      if (name === 'late') setTimeout(() => token.release(), 2000);
      const display = root.bind();
      display.setConstraints({ usage: ['display'], minBufferCount: 1, memory: { minSizeBytes: 1 } });
      await display.wait();
    }`);
  await expect(playground.alert()).toContainText('This wait can never end: "forgotten" has neither bound nor released');
});

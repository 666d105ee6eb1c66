import { afterAll, expect, test } from 'vitest';
import {
  createBoundTensor,
  createVulkan,
  destroyBoundTensor,
  downloadTensor,
  inspectTensorView,
  openDevice,
  submitOnce,
  uploadTensor,
} from '../index.ts';

const vk = await createVulkan();
const gpu = openDevice(vk);
const { device } = gpu;
afterAll(() => vk.destroy());

const format = 'VK_FORMAT_R16_UINT';
const data = { format, shape: [2, 3], bytes: new Uint8Array(Uint16Array.of(1, 2, 3, 4, 5, 0xff06).buffer) };
const vuidsOf = (promise) => promise.catch(({ violations }) => violations.map(({ vuid }) => vuid));

test.each([
  ['packed', {}],
  ['padded', { pStrides: [10, 2] }],
  ['optimal', { tiling: 'VK_TENSOR_TILING_OPTIMAL_ARM' }],
  ['device-only', { deviceOnly: true }],
])('a %s tensor holds what was uploaded, and gives it back', async (_, options) => {
  const bound = await uploadTensor(gpu, data, options);
  const tensorView = vk.vkCreateTensorViewARM({ device, pCreateInfo: { tensor: bound.tensor, format } });
  expect([...(await inspectTensorView(tensorView).read()).values]).toEqual([1, 2, 3, 4, 5, 0xff06]);
  expect(await downloadTensor(gpu, bound)).toEqual(data);
  vk.vkDestroyTensorViewARM({ device, tensorView });
  destroyBoundTensor(gpu, bound);
  await expect(downloadTensor(gpu, bound)).rejects.toMatchObject({ name: 'ValidationError' });
});

test('rows lie where the strides say', async () => {
  const { memory } = await uploadTensor(gpu, data, { pStrides: [10, 2] });
  const mapped = await vk.vkMapMemory({ device, memory, offset: 0, size: 16 });
  expect([...mapped]).toEqual([1, 0, 2, 0, 3, 0, 0, 0, 0, 0, 4, 0, 5, 0, 6, 255]);
});

test('device-only memory cannot be mapped', async () => {
  const { memory } = createBoundTensor(gpu, data, { deviceOnly: true });
  expect(await vuidsOf(vk.vkMapMemory({ device, memory, offset: 0, size: 4 }))).toEqual([
    'VUID-vkMapMemory-memory-00682',
  ]);
});

test('any typed array is taken as its bytes', async () => {
  const bytes = Uint16Array.of(9, 1, 2, 3, 4, 5, 0xff06).subarray(1);
  expect(await downloadTensor(gpu, await uploadTensor(gpu, { ...data, bytes }))).toEqual(data);
});

test.each([
  [{ shape: [2, 4] }, {}, 'takes 16 bytes, not 12'],
  [{ bytes: [1, 2] }, {}, 'must be a typed array'],
  [{ format: 'VK_FORMAT_R16_UNIT' }, {}, 'Did you mean VK_FORMAT_R16_'],
  [{}, { strides: [8, 2] }, 'pStrides'],
])('%j with %j is refused', async (spoilt, options, message) => {
  await expect(uploadTensor(gpu, { ...data, ...spoilt }, options)).rejects.toThrow(message);
});

test('a padded tensor is downloaded by a real copy, which needs the usage for it', async () => {
  const bound = await uploadTensor(gpu, data, { pStrides: [10, 2], usage: 'VK_TENSOR_USAGE_TRANSFER_DST_BIT_ARM' });
  await expect(downloadTensor(gpu, bound)).rejects.toMatchObject({ command: 'vkCmdCopyTensorARM' });
});

test('submitOnce runs what was recorded, and nothing if recording throws', async () => {
  const source = await uploadTensor(gpu, data);
  const target = createBoundTensor(gpu, data);
  const pCopyTensorInfo = { srcTensor: source.tensor, dstTensor: target.tensor, pRegions: [{}] };
  const copy = (commandBuffer) => vk.vkCmdCopyTensorARM({ commandBuffer, pCopyTensorInfo });

  const abandoned = submitOnce(gpu, (commandBuffer) => {
    copy(commandBuffer);
    throw new Error('abandoned');
  });
  await expect(abandoned).rejects.toThrow('abandoned');
  expect((await downloadTensor(gpu, target)).bytes).toEqual(new Uint8Array(12));

  await submitOnce(gpu, copy);
  expect(await downloadTensor(gpu, target)).toEqual(data);
});

import { expect, test } from 'tensorglass/playwright';

test.use({ vulkanProfile: 'awkward' });

test('a tensor with padded rows keeps its values', async ({ gpu }) => {
  const copy = await gpu.evaluate(
    async ({ gpu, library }, bytes) => {
      const data = {
        format: 'VK_FORMAT_R8_SINT',
        shape: [2, 3],
        bytes,
      } as const;
      const tensor = await library.uploadTensor(gpu, data, {
        pStrides: [8, 1],
      });
      return library.downloadTensor(gpu, tensor);
    },
    Int8Array.of(1, 2, 3, -4, -5, -6),
  );
  expect(copy).toMatchTensor([
    [1, 2, 3],
    [-4, -5, -6],
  ]);
});

test('an empty buffer is refused', async ({ gpu }) => {
  const creating = gpu.evaluate(({ vk, device }) => {
    const usage = 'VK_BUFFER_USAGE_TRANSFER_DST_BIT';
    vk.vkCreateBuffer({ device, pCreateInfo: { size: 0, usage } });
  });
  await expect(creating).rejects.toMatchObject({
    violations: [{ vuid: 'VUID-VkBufferCreateInfo-size-00912' }],
  });
});

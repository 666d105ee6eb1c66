import { expect, test } from 'vitest';
import { failureOf } from './testing/outcomes.ts';
import { chain, openScene } from './testing/scene.ts';

test('a ValidationError lists every violation with its place, its values and its page', async () => {
  const s = await openScene();
  const error = await failureOf(() => s.unboundTensor({ pDimensions: [0, 3], pStrides: [7, 2] }));
  const vuid = 'VUID-VkTensorDescriptionARM-pStrides-09737';
  const violation = {
    vuid,
    path: 'vkCreateTensorARM -> pCreateInfo.pDescription.pStrides[0]',
    message: 'is 7, which is not a multiple of the element size, 2.',
    url: `https://docs.vulkan.org/refpages/latest/refpages/source/VkTensorDescriptionARM.html#${vuid}`,
  };
  expect(error).toMatchObject({ name: 'ValidationError', command: 'vkCreateTensorARM' });
  expect(error.violations).toEqual([
    expect.objectContaining({ vuid: 'VUID-VkTensorDescriptionARM-pDimensions-09734' }),
    violation,
  ]);
  for (const part of Object.values(violation)) expect(error.message).toContain(part);
});

test('messages carry debug names until they are taken away', async () => {
  const s = await openScene();
  const objectHandle = s.unboundTensor();
  const messageWith = async (pObjectName) => {
    s.vk.vkSetDebugUtilsObjectNameEXT({
      pNameInfo: { objectType: 'VK_OBJECT_TYPE_TENSOR_ARM', objectHandle, pObjectName },
    });
    return (await failureOf(() => s.view(objectHandle))).violations[0].message;
  };
  expect(await messageWith('weights')).toBe(`VkTensorARM ${objectHandle.id} "weights" is not bound to memory.`);
  expect(await messageWith(null)).toBe(`VkTensorARM ${objectHandle.id} is not bound to memory.`);
});

test('a command that waits rejects instead of throwing', async () => {
  const s = await openScene();
  await expect(s.api.vkMapMemory({ memroy: 1 })).rejects.toThrow(
    'vkMapMemory has no parameter "memroy". Did you mean memory?',
  );
});

test.each([
  [{ pDimension: [1] }, 'pDescription: VkTensorDescriptionARM has no member "pDimension". Did you mean pDimensions?'],
  [
    { format: 'VK_FORMAT_R32_FLOAT' },
    'format: "VK_FORMAT_R32_FLOAT" is not a VkFormat name. Did you mean VK_FORMAT_R32_SFLOAT?',
  ],
  [{ pDimensions: [1.5] }, 'pDimensions[0]: expected an integer, but got 1.5.'],
  [{ pDimensions: [2 ** 53] }, 'expected a bigint for an integer past 2^53'],
  [{ pDimensions: [2n ** 63n] }, 'does not fit in int64_t'],
  [{ dimensionCount: -1 }, '-1 does not fit in uint32_t, which holds 0 to 4294967295.'],
  [{ usage: [true] }, 'usage[0]: expected a VkTensorUsageFlagBitsARM name or number, but got true.'],
  [{ usage: -1 }, 'expected a mask of VkTensorUsageFlagBitsARM'],
  [{ pNext: [{}] }, 'pNext[0]: a struct in a pNext chain must give its sType.'],
  [{ tiling: Promise.resolve() }, 'a promise (is an await missing?)'],
])('a description with %o is an ArgumentError', async (description, text) => {
  const s = await openScene();
  expect(await failureOf(() => s.unboundTensor(description))).toMatchObject({
    name: 'ArgumentError',
    message: expect.stringContaining(text),
  });
});

const createDevice = (s, info) =>
  s.vk.vkCreateDevice({ pCreateInfo: { pQueueCreateInfos: [{ pQueuePriorities: [1] }], ...info } });

test.each([
  ['ArgumentError', 'expected one object that names each parameter', (s) => s.api.vkDestroyDevice(s.device)],
  ['ArgumentError', 'expected a handle, but got "tensor"', (s) => s.view('tensor')],
  ['ArgumentError', 'expected bytes', (s) => s.vk.vkCmdUpdateBuffer({ pData: [1, 2, 3, 4] })],
  [
    'ArgumentError',
    'a chain is one flat list',
    (s) => s.memory(4, chain('MEMORY_ALLOCATE_FLAGS_INFO', chain('MEMORY_DEDICATED_ALLOCATE_INFO'))),
  ],
  [
    'UnsupportedError',
    'Zircon',
    (s) => s.memory(4, chain('IMPORT_MEMORY_ZIRCON_HANDLE_INFO_FUCHSIA', { handleType: 0x800, handle: 1 })),
  ],
  [
    'ResultError',
    'VK_ERROR_LAYER_NOT_PRESENT',
    (s) => s.vk.vkCreateInstance({ pCreateInfo: { ppEnabledLayerNames: ['layer'] } }),
  ],
  [
    'ResultError',
    'Did you mean VK_ARM_tensors?',
    (s) => createDevice(s, { ppEnabledExtensionNames: ['VK_ARM_tensor'] }),
  ],
  [
    'ResultError',
    "VK_ERROR_FEATURE_NOT_PRESENT: the device's profile lacks wideLines",
    (s) => createDevice(s, { pEnabledFeatures: { wideLines: true } }),
  ],
  [
    'ResultError',
    'VK_ERROR_OUT_OF_HOST_MEMORY',
    (s) => s.vk.vkAllocateCommandBuffers({ pAllocateInfo: { commandPool: s.pool(), commandBufferCount: 2 ** 32 - 1 } }),
  ],
])('%s: %s', async (name, text, call) => {
  const s = await openScene();
  expect(await failureOf(() => call(s))).toMatchObject({ name, message: expect.stringContaining(text) });
});

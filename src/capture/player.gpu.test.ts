import { expect, test } from 'vitest';
import { playScript } from './player.ts';

const open = { open: {} };
const call = (command, args = {}, as = undefined) => ({ call: command, args, as });
const allocate = (allocationSize, as = 'm') => call('vkAllocateMemory', { pAllocateInfo: { allocationSize } }, as);
const fence = call('vkCreateFence', { pCreateInfo: {} }, 'fence');

function play(...steps) {
  const text = steps.map((step) => (typeof step === 'string' ? step : JSON.stringify(step))).join('\n');
  return playScript(text, { readFile: async () => Uint8Array.of(1, 2, 3, 4) });
}

/** Each report as its line and the one thing that it says. */
async function outline(...steps) {
  const report = await play(...steps);
  expect(report.error).toBeUndefined();
  return report.steps.map(({ line, violations, result, hex, same }) => [
    line,
    violations?.[0].vuid ?? result ?? hex ?? same,
  ]);
}

test('bytes go from a file to memory, to a name, and back', async () => {
  const steps = await outline(
    open,
    allocate(8),
    { write: '$m', offset: 1, data: { file: 'data', offset: 1 } },
    { read: '$m', offset: 2, size: 2, as: '__proto__' },
    { write: '$m', offset: '0x6', data: '$__proto__' },
    { write: '$m', offset: 8, data: { hex: '' } },
    { read: '$m', size: 'VK_WHOLE_SIZE' },
    { read: '$m', size: 0 },
    { same: ['$__proto__', { hex: '0304' }] },
  );
  expect(steps).toEqual([
    [4, '0304'],
    [7, '0002030400000304'],
    [8, ''],
    [9, true],
  ]);
});

test('a read shows its bytes up to 16 KiB, and its hash always', async () => {
  const { steps } = await play(open, allocate(16_385), { read: '$m', size: 16_384 }, { read: '$m', size: 16_385 });
  expect(steps.map(({ hex, sha256 }) => [hex?.length, sha256.length])).toEqual([
    [32_768, 64],
    [undefined, 64],
  ]);
});

test('a write past the end of the memory is an invalid mapping', async () => {
  const steps = await outline(open, allocate(4), { write: '$m', offset: 1, data: { file: 'data' } });
  expect(steps).toEqual([[3, 'VUID-vkMapMemory-size-00681']]);
});

test('the instance and the physical device are there before any open, and a device can be made by hand', async () => {
  const steps = await outline(
    call('vkEnumeratePhysicalDevices', {}, 'all'),
    { same: ['$all.0', '$physicalDevice'] },
    call('vkCreateDevice', { pCreateInfo: { pQueueCreateInfos: [{ pQueuePriorities: [1] }] } }, 'device'),
    call('vkGetDeviceQueue', {}, 'queue'),
    call('vkQueueWaitIdle'),
  );
  expect(steps).toEqual([[2, true]]);
});

test("an enumeration stops at the script's count", async () => {
  const enumerate = (pPropertyCount, as) => call('vkEnumerateDeviceExtensionProperties', { pPropertyCount }, as);
  const { steps, error } = await play(
    enumerate([1000], 'all'),
    enumerate(1, 'one'),
    call('vkGetPhysicalDeviceQueueFamilyProperties', { pQueueFamilyPropertyCount: [0] }),
    { same: ['$one', ['$all.0']] },
    { same: ['$all.1', '$one.1'] },
  );
  expect(steps).toMatchObject([
    { line: 2, result: 'VK_INCOMPLETE' },
    { line: 4, same: true },
  ]);
  expect(error).toEqual({ line: 5, message: 'same[1]: "$one" has no element "1": its length is 1' });
});

test('use goes back to an earlier device', async () => {
  const status = call('vkGetFenceStatus', { fence: '$fence' });
  const steps = await outline(
    { ...open, as: 'a' },
    fence,
    { ...open, as: 'b' },
    { use: '$a' },
    status,
    { use: '$b' },
    status,
  );
  expect(steps).toEqual([
    [5, 'VK_NOT_READY'],
    [7, 'VUID-vkGetFenceStatus-fence-parent'],
  ]);
});

test('open enables only what it lists', async () => {
  const steps = await outline(open, call('vkQueueSubmit2'));
  expect(steps).toEqual([[2, 'VUID-vkQueueSubmit2-synchronization2-03866']]);
});

test('results are reported and the script goes on; a failed command gives NULL', async () => {
  const steps = await outline(
    open,
    fence,
    call('vkWaitForFences', { pFences: ['$fence'], timeout: 1e15 }, 'waited'),
    { same: ['$waited', 2] },
    call('vkCreateInstance', { pCreateInfo: { ppEnabledLayerNames: ['absent'] } }, 'failed'),
    { same: ['$failed', 0] },
  );
  expect(steps).toEqual([
    [3, 'VK_TIMEOUT'],
    [4, true],
    [5, 'VK_ERROR_LAYER_NOT_PRESENT'],
    [6, true],
  ]);
});

test('64-bit values keep every bit', async () => {
  const link =
    '{"sType": "VK_STRUCTURE_TYPE_SEMAPHORE_TYPE_CREATE_INFO", "semaphoreType": 1, "initialValue": 9007199254740993}';
  const steps = await outline(
    { open: { features: ['timelineSemaphore'] } },
    `{"call": "vkCreateSemaphore", "args": {"pCreateInfo": {"pNext": [${link}]}}, "as": "s"}`,
    call('vkGetSemaphoreCounterValue', { semaphore: '$s' }, 'value'),
    { same: ['$value', '0x20000000000001'] },
    { same: ['$value', '0x20000000000000'] },
  );
  expect(steps).toEqual([
    [4, true],
    [5, false],
  ]);
});

test('an invalid call is reported even if something unsupported follows it', async () => {
  expect(await outline(open, allocate(0), call('vkCmdDraw'))).toEqual([[2, expect.stringMatching(/^VUID-/)]]);
});

test.each([
  ['a call before any open', [fence], /no \$device yet; an "open" step/],
  ['a misspelt feature', [{ open: { features: ['tensrs'] } }], /tensrs.*mean "?tensors/],
  ['a misspelt extension', [{ open: { extensions: ['VK_ARM_tensor'] } }], /mean "?VK_ARM_tensors/],
  ['a misspelt parameter', [open, call('vkCreateFence', { pCreateInf: {} })], /mean "?pCreateInfo/],
  ['use of what is no device', [open, fence, { use: '$fence' }], /"use" takes/],
  ['data that is not bytes', [open, allocate(4), { write: '$m', data: [1] }], /"data" must be bytes/],
  [
    'an endless wait',
    [open, fence, call('vkWaitForFences', { pFences: ['$fence'], timeout: '0xffffffffffffffff' })],
    /never/,
  ],
])('%s cannot be played', async (_, steps, message) => {
  expect((await play(...steps)).error).toEqual({ line: steps.length, message: expect.stringMatching(message) });
});

import { expect, onTestFinished, test, vi } from 'vitest';
import { SIMULTANEOUS } from '../../src/vulkan/testing/scene.ts';
import { ALL, call, inspect, inspectScript, nodeAt, scriptFile, startEngine } from './testing/inspect.ts';

const open = { open: { extensions: ['VK_ARM_tensors'], features: ['tensors', 'tensorNonPacked'] } };

function createTensor(description, as) {
  const pDescription = { tiling: 1, format: 'VK_FORMAT_R16_UINT', pDimensions: [4, 3], ...description };
  const usage = 'VK_TENSOR_USAGE_TRANSFER_SRC_BIT_ARM';
  return call('vkCreateTensorARM', { pCreateInfo: { pDescription: { ...pDescription, usage } } }, as);
}

test('executions follow the call that starts them, with secondaries one level deeper and labels around them', async () => {
  const { engine, rows, executions } = await inspect(async (s) => {
    const buffer = s.buffer();
    const secondary = s.recorded(() => s.fill(buffer, 1), { secondary: true, flags: SIMULTANEOUS });
    const primary = s.recorded(() => {
      s.vk.vkCmdBeginDebugUtilsLabelEXT({ pLabelInfo: { pLabelName: 'twice' } });
      s.vk.vkCmdExecuteCommands({ pCommandBuffers: [secondary, secondary] });
      s.vk.vkCmdEndDebugUtilsLabelEXT();
      s.fill(buffer, 2);
    });
    const semaphore = s.timeline();
    const pWaitSemaphoreInfos = [{ semaphore, value: 1 }];
    s.vk.vkQueueSubmit2({ pSubmits: [{ pWaitSemaphoreInfos, pCommandBufferInfos: [{ commandBuffer: primary }] }] });
    s.vk.vkSignalSemaphore({ pSignalInfo: { semaphore, value: 1 } });
    await s.idle();
  });
  const submit = rows.findIndex(({ name }) => name === 'vkQueueSubmit2');

  expect(rows.slice(submit).map(({ depth, name, nested }) => `${depth} ${name} ${nested}`)).toEqual([
    '0 vkQueueSubmit2 0',
    '0 vkSignalSemaphore 9',
    '1 vkBeginCommandBuffer 0',
    '1 vkCmdBeginDebugUtilsLabelEXT 0',
    '1 vkCmdExecuteCommands 4',
    '2 vkBeginCommandBuffer 0',
    '2 vkCmdFillBuffer 0',
    '2 vkBeginCommandBuffer 0',
    '2 vkCmdFillBuffer 0',
    '1 vkCmdEndDebugUtilsLabelEXT 0',
    '1 vkCmdFillBuffer 0',
    '0 vkDeviceWaitIdle 0',
  ]);
  const [first, second, third] = executions('vkCmdFillBuffer');
  expect(await engine.call(second)).toMatchObject({ labels: ['twice'], row: { startedAt: submit + 1, writes: true } });
  expect((await engine.call(third)).labels).toEqual([]);
  expect((await engine.call(rows[first].recordedAt)).executions).toEqual([first, second]);

  const filter = { text: 'fillbuffer WITH 0x1', only: 'work' };
  expect((await engine.rows(ALL, filter)).items.map(({ point }) => point)).toEqual([first, second]);
  expect(await Promise.all([first, first + 1, third].map((point) => engine.indexOf(point, filter)))).toEqual([0, 1, 2]);
});

test('a refused call shows what the script wrote, with the member at fault', async () => {
  const { engine, overview } = await inspectScript([
    open,
    createTensor({}, 'weights'),
    createTensor({ pStrides: [7, 2] }),
    createTensor({}),
  ]);
  expect(overview).toMatchObject({ kind: 'script', stepsPlayed: 3, stepCount: 4, endedBy: 'violation', start: 2 });

  const { row, args, findings } = await engine.call(2);
  const violation = findings.find(({ id }) => id === 'VUID-VkTensorDescriptionARM-pStrides-09737');
  expect(row).toMatchObject({ line: 3, severity: 'violation' });
  expect(violation.url).toContain('#VUID-VkTensorDescriptionARM-pStrides-09737');
  expect(nodeAt(args, violation.member)).toMatchObject({ key: '[0]', text: '7' });
  expect(nodeAt(args, 'pCreateInfo.pDescription.tiling').text).toBe('VK_TENSOR_TILING_LINEAR_ARM');

  const made = await engine.call(1);
  expect(made.row.summary).toBe('weights: R16_UINT [4, 3]');
  expect(nodeAt(made.args, 'pCreateInfo.pDescription.dimensionCount')).toMatchObject({ text: '2', implied: true });
  expect(nodeAt(made.args, 'device').object.type).toBe('VkDevice');
  expect((await engine.objects(ALL, { text: 'WEIGHTS r16' })).items).toMatchObject([
    { ...made.output.object, created: 1 },
  ]);
  expect((await engine.objects(ALL, { type: 'VkTensorARM', aliveAt: 0 })).total).toBe(0);
});

test('objects end with their pool, and go by their debug names', async () => {
  const { engine, rows, commandBuffer } = await inspect(async (s, made) => {
    const commandPool = s.pool();
    const objectHandle = (made.commandBuffer = s.allocated({ commandPool }));
    const pNameInfo = { objectType: 'VK_OBJECT_TYPE_COMMAND_BUFFER', objectHandle, pObjectName: '<b>main</b>' };
    s.vk.vkSetDebugUtilsObjectNameEXT({ pNameInfo });
    s.vk.vkDestroyCommandPool({ commandPool });
  });
  expect(await engine.object(commandBuffer.id)).toMatchObject({ name: '<b>main</b>', destroyed: rows.length - 1 });
  expect((await engine.uses(commandBuffer.id, ALL)).items.map(({ call, role }) => `${role} ${call}`)).toEqual([
    'create vkAllocateCommandBuffers',
    'argument vkSetDebugUtilsObjectNameEXT',
    'destroy vkDestroyCommandPool',
  ]);
});

test('a trial says which call fails without a feature, or on another device, and leaves the open replay alone', async () => {
  const steps = [
    open,
    createTensor({}),
    createTensor({ pStrides: [8, 2] }),
    createTensor({ pDimensions: [1, 1, 1, 1, 2] }),
  ];
  const { engine, overview } = await inspectScript(steps);
  expect(overview.features).toEqual(['tensorNonPacked', 'tensors']);

  expect(await engine.trial({})).toMatchObject({ stoppedAt: undefined, findings: [] });
  expect(await engine.trial({ featuresOff: ['tensorNonPacked'] })).toMatchObject({
    stoppedAt: 2,
    findings: [{ point: 2, call: 'vkCreateTensorARM', id: 'VUID-VkTensorDescriptionARM-None-09740' }],
  });
  expect(await engine.trial({ profile: 'awkward' })).toMatchObject({
    stoppedAt: 3,
    findings: [{ member: 'pCreateInfo.pDescription.dimensionCount' }],
  });
  expect((await engine.findings(ALL)).total).toBe(0);

  const varied = await engine.reopen({ featuresOff: ['tensors'] });
  expect(varied).toMatchObject({ stepsPlayed: 2, features: overview.features });
  expect((await engine.findings(ALL)).items[0].point).toBe(1);
});

test('a difference spells the member that it starts with as Vulkan does', async () => {
  const { engine } = await inspect(({ vk, physicalDevice }) => vk.vkGetPhysicalDeviceProperties2({ physicalDevice }));
  const { findings } = await engine.trial({ profile: 'awkward' });
  expect(findings.map(({ message }) => message)).toContainEqual(expect.stringMatching(/^pProperties\./));
});

test('a replay reports its progress, and one that is cancelled leaves the earlier capture open', async () => {
  const engine = startEngine();
  await expect(engine.rows(ALL)).rejects.toThrow('No capture is open');
  const progress = [];
  await engine.open([scriptFile([open, createTensor({})])], (report) => progress.push(report));
  expect([progress[0], progress.at(-1)]).toEqual([0, 2].map((done) => ({ done, total: 2 })));

  await expect(engine.open([scriptFile([open])], () => void engine.cancel())).rejects.toMatchObject({
    name: 'AbortError',
  });
  expect((await engine.rows(ALL)).total).toBe(2);
  expect((await engine.open([scriptFile([open])])).rowCount).toBe(1);
});

test('a replay stops at the limit of rows, and says so', async () => {
  const program = async (s) => {
    const buffer = s.buffer();
    const commandBuffer = s.recorded(() => Array.from({ length: 50 }, (_, word) => s.fill(buffer, word)), {
      flags: SIMULTANEOUS,
    });
    for (let frame = 0; frame < 10; frame++) s.vk.vkQueueSubmit({ pSubmits: [{ pCommandBuffers: [commandBuffer] }] });
    await s.idle();
  };
  const { engine, overview, executions } = await inspect(program, { mostRows: 200 });
  expect(executions('vkCmdFillBuffer')).toHaveLength(150);
  expect(overview).toMatchObject({ stepsPlayed: overview.stepCount - 8, endedBy: 'row-limit' });
  expect((await engine.findings(ALL)).items).toMatchObject([
    { severity: 'error', point: overview.rowCount - 1, message: expect.stringContaining('limit of 200 rows') },
  ]);
});

test('only the start of a long read is kept', async () => {
  const allocate = call('vkAllocateMemory', { pAllocateInfo: { allocationSize: 4096 } }, 'm');
  const { engine } = await inspectScript([open, allocate, { read: '$m', size: 4096 }, { read: '$m', size: 2 }]);
  expect((await engine.call(2)).output).toMatchObject({ key: 'firstBytes', text: expect.stringMatching(/^64 bytes/) });
  expect((await engine.call(3)).output).toMatchObject({ key: 'bytes', text: expect.stringMatching(/^2 bytes/) });
});

test('the commands of a submission reach WebGPU together, with the copies that keep their past', async () => {
  const submit = vi.spyOn(GPUQueue.prototype, 'submit');
  onTestFinished(() => submit.mockRestore());
  const { engine, buffer, executions } = await inspect(async (s, made) => {
    made.buffer = s.buffer();
    const commandBuffer = s.recorded(() => Array.from({ length: 100 }, (_, word) => s.fill(made.buffer, word)));
    s.vk.vkQueueSubmit({ pSubmits: [{ pCommandBuffers: [commandBuffer] }] });
    await s.idle();
  });
  expect(submit.mock.calls.length).toBeLessThan(10);
  expect([...(await engine.bytes(buffer.id, executions('vkCmdFillBuffer')[57], 0, 4))]).toEqual([57, 0, 0, 0]);
});

import { AFTER_BIND, BUFFER_USAGES, setLayout, shaderBuffer, wordTensor } from '../../descriptor/testing/makers.ts';
import { computePipeline, pipelineLayout, pushRange, shaderModule } from '../../pipeline/testing/makers.ts';
import { rule, table } from '../../testing/rule-cases.ts';
import { BIND_POINT, bindSets, BUMP, makeKernel, tensorAt } from './kernel.ts';

const PUSHED_INDEX = `layout(push_constant) uniform P { uint at; }; ${tensorAt(0, 't')}
  void main() { tensorWriteARM(t, uint[](at), 1u); }`;

async function readyKernel(s, source, bindings, options) {
  const [kernel, parts] = [await makeKernel(s, source, bindings, options), wordTensor(s)];
  kernel.write([parts.view]);
  return { ...kernel, ...parts };
}

/** The rules on what is bound, which both commands have. */
function boundStateCases(command, dispatcher) {
  const state = (rest, arrange, options) =>
    rule(`VUID-${command}-${rest}`, async (s) => ({ call: dispatcher(s), ...(await arrange(s)) }), options);
  /** `spoil` gives the views to write, and another set with a good one mends the fault. */
  const descriptor = (rest, says, spoil) =>
    state(rest, async (s) => {
      const [bad, good] = [await makeKernel(s), await readyKernel(s)];
      spoil(s, bad.write);
      bad.bind();
      return { mend: good.bind, says };
    });
  const destroyed = (name, destroy) =>
    descriptor('None-08114', name, (s, write) => {
      const parts = wordTensor(s);
      write([parts.view]);
      destroy(s.vk, parts);
    });
  return [
    state('None-08606', async (s) => ({ mend: (await readyKernel(s)).bind })),
    state('None-08606', async (s) => {
      const kernel = await readyKernel(s);
      kernel.bind();
      s.vk.vkCmdExecuteCommands({ pCommandBuffers: [s.recorded(undefined, { secondary: true })] });
      return { mend: kernel.bind };
    }),
    state('None-08600', async (s) => {
      const kernel = await readyKernel(s);
      kernel.bindPipeline();
      return { mend: kernel.bindSet, says: 'none is bound' };
    }),
    state('None-08600', async (s) => {
      const kernel = await readyKernel(s);
      kernel.bindPipeline();
      bindSets(s, pipelineLayout(s, [kernel.setLayout], [pushRange(32)]), [kernel.set]);
      return { mend: kernel.bindSet, says: 'push constant ranges' };
    }),
    state('None-08600', async (s) => {
      const kernel = await readyKernel(s);
      const bindSecond = (first) =>
        bindSets(s, pipelineLayout(s, [first, kernel.setLayout], [pushRange()]), [kernel.set], { firstSet: 1 });
      kernel.bind();
      bindSecond(setLayout(s, [{ count: 2 }]));
      return { mend: () => [kernel.bindSet(), bindSecond(setLayout(s))], says: 'disturbed' };
    }),
    state(
      'None-08601',
      async (s) => {
        const kernel = await readyKernel(s, PUSHED_INDEX);
        kernel.bindPipeline();
        kernel.bindSet();
        return { mend: () => kernel.pushWords([0]) };
      },
      { without: ['maintenance4'] },
    ),
    state('None-08115', async (s) => {
      const pipelineInfo = { flags: 'VK_PIPELINE_CREATE_DESCRIPTOR_BUFFER_BIT_EXT' };
      (await readyKernel(s, BUMP, undefined, { pipelineInfo })).bind();
      return { mend: (await readyKernel(s)).bind };
    }),
    descriptor('None-08114', 'never been written', () => undefined),
    destroyed('VkTensorViewARM', (vk, { view }) => vk.vkDestroyTensorViewARM({ tensorView: view })),
    destroyed('VkTensorARM', (vk, { tensor }) => vk.vkDestroyTensorARM({ tensor })),
    destroyed('VkDeviceMemory', (vk, { memory }) => vk.vkFreeMemory({ memory })),
    descriptor('dimensionCount-09905', 'of rank 2', (s, write) => write([wordTensor(s, [2, 2]).view])),
    descriptor('OpTypeTensorARM-09906', 'R32_SFLOAT', (s, write) =>
      write([wordTensor(s, [4], 'VK_FORMAT_R32_SFLOAT').view]),
    ),
  ];
}

/** What a dispatch reaches through a set is in use for as long as it is in flight. */
const inFlight = (vuid, bindings, destroy) =>
  rule(vuid, async (s) => {
    const kernel = await readyKernel(s, BUMP, bindings);
    const commandBuffer = s.submit(s.recorded(kernel.record));
    await s.idle();
    s.submit(commandBuffer);
    return { call: () => destroy(s.vk, kernel), mend: () => s.idle() };
  });

/** After `spoil`, a recorded dispatch cannot be submitted. */
const invalidated = (says, spoil) =>
  rule('VUID-vkQueueSubmit-pCommandBuffers-00070', async (s) => {
    const [kernel, unused] = [await readyKernel(s, BUMP, [{}, {}]), wordTensor(s)];
    kernel.write([unused.view], { dstBinding: 1 });
    const bad = s.recorded(kernel.record);
    spoil(s, kernel, unused);
    return {
      call: (commandBuffer) => s.submit(commandBuffer),
      bad,
      good: s.recorded((await readyKernel(s)).record),
      says,
    };
  });

const direct = (s) => (args) => s.vk.vkCmdDispatch({ groupCountX: 1, groupCountY: 1, groupCountZ: 1, ...args });
const indirect = (s) => {
  const buffer = shaderBuffer(s);
  return (args) => s.vk.vkCmdDispatchIndirect({ buffer, ...args });
};
const withPipeline = (dispatcher) => async (s) => {
  const pipeline = computePipeline(s, await shaderModule(s), pipelineLayout(s));
  s.vk.vkCmdBindPipeline({ pipelineBindPoint: BIND_POINT, pipeline });
  return dispatcher(s);
};

export default [
  ...boundStateCases('vkCmdDispatch', direct),
  ...boundStateCases('vkCmdDispatchIndirect', indirect),
  ...table(
    withPipeline(direct),
    ['groupCountX-00386', 'groupCountY-00387', 'groupCountZ-00388'].map((rest) => {
      const [member] = rest.split('-');
      return [`VUID-vkCmdDispatch-${rest}`, { [member]: 65536 }, { [member]: 65535 }];
    }),
  ),
  ...table(withPipeline(indirect), [
    ['VUID-vkCmdDispatchIndirect-buffer-02708', (s) => ({ buffer: s.unboundBuffer({ usage: BUFFER_USAGES }) }), {}],
    ['VUID-vkCmdDispatchIndirect-buffer-02709', (s) => ({ buffer: s.buffer() }), {}],
    ['VUID-vkCmdDispatchIndirect-offset-02710', { offset: 2 }, { offset: 4 }],
    ['VUID-vkCmdDispatchIndirect-offset-00407', { offset: 1016 }, { offset: 1012 }],
  ]),
  ...[[{}], [{ flags: AFTER_BIND }]].flatMap((bindings) => [
    inFlight('VUID-vkDestroyTensorViewARM-tensorView-09750', bindings, (vk, { view }) =>
      vk.vkDestroyTensorViewARM({ tensorView: view }),
    ),
    inFlight('VUID-vkDestroyTensorARM-tensor-09730', bindings, (vk, { tensor }) => vk.vkDestroyTensorARM({ tensor })),
    inFlight('VUID-vkFreeMemory-memory-00677', bindings, (vk, { memory }) => vk.vkFreeMemory({ memory })),
  ]),
  invalidated('was updated', (s, { write, view }) => write([view])),
  invalidated('VkDescriptorSet', (s, { pool }) => s.vk.vkResetDescriptorPool({ descriptorPool: pool })),
  invalidated('VkPipeline', (s, { pipeline }) => s.vk.vkDestroyPipeline({ pipeline })),
  invalidated('VkTensorARM', (s, { tensor }) => s.vk.vkDestroyTensorARM({ tensor })),
  invalidated('VkTensorViewARM', (s, _, unused) => s.vk.vkDestroyTensorViewARM({ tensorView: unused.view })),
];

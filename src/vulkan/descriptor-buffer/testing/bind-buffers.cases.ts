import { objectOf } from '../../call/object.ts';
import {
  BUFFER_LAYOUT,
  descriptorSet,
  PUSH_LAYOUT,
  setLayout,
  tensorWrite,
  wordTensor,
} from '../../descriptor/testing/makers.ts';
import { SAMPLER } from '../../descriptor/types.ts';
import { BIND_POINT, bindSets, BUMP, makeKernel, tensorAt, wordsOf } from '../../dispatch/testing/kernel.ts';
import { makeSampler } from '../../image/testing/makers.ts';
import { pipelineLayout } from '../../pipeline/testing/makers.ts';
import { needsFeature, rule, table } from '../../testing/rule-cases.ts';
import { BUFFER_SRC, chain, openScene } from '../../testing/scene.ts';
import { HOLDS_PUSHED, HOLDS_RESOURCES, HOLDS_SAMPLERS } from '../addresses.ts';
import {
  addressedBuffer,
  bindBuffers,
  bufferKernel,
  bufferSetLayout,
  descriptorBuffer,
  EMBEDDED_LAYOUT,
  getDescriptor,
  setOffsets,
  tensorDescriptor,
  withBufferProperties,
} from './makers.ts';

const bindRule = (end) => `VUID-vkCmdBindDescriptorBuffersEXT-${end}`;
const infoRule = (end) => `VUID-VkDescriptorBufferBindingInfoEXT-${end}`;
const offsetsRule = (end) => `VUID-vkCmdSetDescriptorBufferOffsetsEXT-${end}`;
const embeddedRule = (end) => `VUID-vkCmdBindDescriptorBufferEmbeddedSamplersEXT-${end}`;
const CONTAINS = bindRule('pBindingInfos-08055');
const GRAPHICS = { pipelineBindPoint: 'VK_PIPELINE_BIND_POINT_GRAPHICS' };

const LIMITS = {
  maxDescriptorBufferBindings: 3,
  maxResourceDescriptorBufferBindings: 2,
  maxSamplerDescriptorBufferBindings: 2,
};
const SMALL = withBufferProperties(LIMITS);
const NEEDS_PUSH_BUFFER = withBufferProperties({ ...LIMITS, bufferlessPushDescriptors: false });
const SHORT_RANGES = withBufferProperties({
  maxSamplerDescriptorBufferRange: 512,
  maxResourceDescriptorBufferRange: 512,
});

const handleOf = ({ buffer }) => chain('DESCRIPTOR_BUFFER_BINDING_PUSH_DESCRIPTOR_BUFFER_HANDLE_EXT', { buffer });
const each =
  (...bits) =>
  (s) =>
    bits.map((bit) => descriptorBuffer(s, [bit]));
const changed = (change, usage) => (s) => {
  const made = descriptorBuffer(s, usage);
  return [{ ...made, ...change(made) }];
};
const plain = changed(() => ({}));
const pushBuffers = (count) => (s) =>
  Array.from({ length: count }, () => changed(handleOf, [HOLDS_PUSHED, HOLDS_RESOURCES])(s)[0]);
const bindCall = (s) => (buffers) => bindBuffers(s, ...buffers);

const samplerLayout = (s, flags = EMBEDDED_LAYOUT) =>
  setLayout(s, [{ type: SAMPLER, samplers: [makeSampler(s)] }], { flags });
const withSet = (make) => (s) => ({ layout: pipelineLayout(s, [make(s)]) });

function offsetsCall(s) {
  const layout = pipelineLayout(s, [bufferSetLayout(s)]);
  bindBuffers(s, descriptorBuffer(s));
  return (args) => setOffsets(s, layout, args);
}

function embeddedCall(s) {
  const layout = pipelineLayout(s, [samplerLayout(s)]);
  return (args) =>
    s.vk.vkCmdBindDescriptorBufferEmbeddedSamplersEXT({ pipelineBindPoint: BIND_POINT, layout, ...args });
}

const DISPATCHES = {
  vkCmdDispatch: () => ({ groupCountX: 1, groupCountY: 1, groupCountZ: 1 }),
  async vkCmdDispatchIndirect(s) {
    const { buffer, memory } = addressedBuffer(s, ['VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT']);
    await s.write(memory, wordsOf(1, 1, 1));
    return { buffer };
  },
};

/** The wait that reports a fault also ends the work, so each run gets a scene of its own. */
const whenRun = (breaks, run, bad, good, options) =>
  rule(breaks, () => ({ call: async (value) => run(await openScene(options), value), bad, good }));

const dispatchCases = Object.entries(DISPATCHES).flatMap(([command, argsFor]) => [
  rule([`VUID-${command}-None-08115`, `VUID-${command}-None-08600`], async (s) => {
    const [kernel, args] = [await bufferKernel(s), await argsFor(s)];
    const classic = setLayout(s);
    kernel.bind();
    bindSets(s, pipelineLayout(s, [classic]), [descriptorSet(s, [{}], classic)]);
    return { call: () => s.vk[command](args), mend: kernel.bind };
  }),
  rule([`VUID-${command}-None-08117`, `VUID-${command}-None-08600`], async (s) => {
    const [kernel, args] = [await makeKernel(s), await argsFor(s)];
    kernel.write([wordTensor(s).view]);
    kernel.bind();
    offsetsCall(s)();
    return { call: () => s.vk[command](args), mend: kernel.bind };
  }),
  rule(`VUID-${command}-None-08600`, async (s) => {
    const [kernel, args] = [await bufferKernel(s), await argsFor(s)];
    kernel.bind();
    bindBuffers(s, kernel.table);
    return { call: () => s.vk[command](args), mend: kernel.bind, says: 'no offset has been set' };
  }),
  whenRun(
    `VUID-${command}-None-08116`,
    async (s, isWritten) => {
      const [kernel, args] = [await bufferKernel(s), await argsFor(s)];
      if (isWritten) await kernel.write(tensorDescriptor(s, wordTensor(s).view));
      await s.run(() => (kernel.bind(), s.vk[command](args)));
    },
    false,
    true,
  ),
]);

async function reachTensor(s, { usage, element = 0 }) {
  const source = BUMP.replace(tensorAt(0, 't'), tensorAt(0, 'ts[16]')).replaceAll('(t,', `(ts[${element}],`);
  const kernel = await bufferKernel(s, source, [{ count: 16 }], { table: descriptorBuffer(s, usage) });
  await kernel.write(tensorDescriptor(s, wordTensor(s).view), 0, element);
  await kernel.run();
}

async function reachSampler(s, usage) {
  const source = `layout(binding = 0) uniform sampler2D picture; ${tensorAt(1, 't')}
    void main() { tensorWriteARM(t, uint[](0), uint(textureLod(picture, vec2(0), 0).r)); }`;
  const type = 'VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER';
  const kernel = await bufferKernel(s, source, [{ type }, {}], { table: descriptorBuffer(s, usage) });
  await kernel.write(getDescriptor(s, type, { pCombinedImageSampler: { sampler: makeSampler(s) } }));
  await kernel.write(tensorDescriptor(s, null), 1);
  await kernel.run();
}

export default [
  needsFeature(bindRule('None-08047'), 'descriptorBuffer', (s) => {
    const buffers = plain(s);
    return () => bindBuffers(s, ...buffers);
  }),
  ...table(
    bindCall,
    [
      [
        bindRule('maxSamplerDescriptorBufferBindings-08048'),
        each(HOLDS_SAMPLERS, HOLDS_SAMPLERS, HOLDS_SAMPLERS),
        each(HOLDS_SAMPLERS, HOLDS_SAMPLERS),
      ],
      [
        bindRule('maxResourceDescriptorBufferBindings-08049'),
        each(HOLDS_RESOURCES, HOLDS_RESOURCES, HOLDS_RESOURCES),
        each(HOLDS_RESOURCES, HOLDS_RESOURCES),
      ],
      [
        bindRule('bufferCount-08051'),
        each(HOLDS_SAMPLERS, HOLDS_SAMPLERS, HOLDS_RESOURCES, HOLDS_RESOURCES),
        each(HOLDS_SAMPLERS, HOLDS_RESOURCES, HOLDS_RESOURCES),
      ],
      [[infoRule('usage-08122'), CONTAINS], changed(() => ({ usage: HOLDS_SAMPLERS }), [HOLDS_RESOURCES]), plain],
      [[infoRule('usage-08123'), CONTAINS], changed(() => ({ usage: HOLDS_RESOURCES }), [HOLDS_SAMPLERS]), plain],
      [[infoRule('usage-08124'), CONTAINS], changed(() => ({ usage: HOLDS_PUSHED })), plain],
      [
        [infoRule('usage-10998'), CONTAINS],
        changed(() => ({ usage: BUFFER_SRC })),
        changed(({ usage }) => ({ usage: [...usage, 'VK_BUFFER_USAGE_INDEX_BUFFER_BIT'] })),
      ],
      [infoRule('None-09499'), changed(({ usage }) => ({ usage: [...usage, 2 ** 30] })), plain],
      [CONTAINS, changed(() => ({ usage: HOLDS_RESOURCES })), plain],
      [[infoRule('None-09500'), infoRule('usage-10998')], changed(() => ({ usage: 0 })), plain],
      [
        infoRule('address-08057'),
        changed(({ address }) => ({ address: address + 4n })),
        changed(({ address }) => ({ address: address + 256n })),
      ],
      [infoRule('address-parameter'), changed(() => ({ address: 0 })), plain],
      [
        'VUID-VkDescriptorBufferBindingPushDescriptorBufferHandleEXT-bufferlessPushDescriptors-08059',
        changed(handleOf),
        plain,
      ],
    ],
    SMALL,
  ),
  ...table(
    bindCall,
    [
      [bindRule('None-08050'), pushBuffers(2), pushBuffers(1)],
      [
        infoRule('bufferlessPushDescriptors-08056'),
        changed(() => ({}), [HOLDS_PUSHED, HOLDS_RESOURCES]),
        pushBuffers(1),
      ],
    ],
    NEEDS_PUSH_BUFFER,
  ),
  rule(
    'UNASSIGNED-vkCmdPushDescriptorSet-bufferlessPushDescriptors',
    (s) => {
      const layout = pipelineLayout(s, [setLayout(s, [{}], { flags: [BUFFER_LAYOUT, PUSH_LAYOUT] })]);
      const args = { pipelineBindPoint: BIND_POINT, layout, pDescriptorWrites: [tensorWrite([wordTensor(s).view])] };
      return { call: () => s.vk.vkCmdPushDescriptorSetKHR(args), mend: () => bindBuffers(s, ...pushBuffers(1)(s)) };
    },
    NEEDS_PUSH_BUFFER,
  ),
  ...table(
    offsetsCall,
    [
      [offsetsRule('pipelineBindPoint-08067'), GRAPHICS, {}],
      [offsetsRule('firstSet-08066'), { firstSet: 1 }, {}],
      [offsetsRule('pOffsets-08061'), { pOffsets: [4] }, { pOffsets: [256] }],
      [offsetsRule('pOffsets-08063'), { pOffsets: [4096 - 32] }, { pOffsets: [4096 - 64] }],
      [[offsetsRule('pBufferIndices-08064'), offsetsRule('pBufferIndices-08065')], { pBufferIndices: [3] }, {}],
      [offsetsRule('pBufferIndices-08065'), { pBufferIndices: [1] }, {}],
      [offsetsRule('firstSet-09006'), withSet((s) => setLayout(s)), {}],
      [offsetsRule('firstSet-11803'), withSet((s) => setLayout(s, [{}], { flags: [BUFFER_LAYOUT, PUSH_LAYOUT] })), {}],
      [
        offsetsRule('firstSet-11804'),
        withSet((s) => samplerLayout(s)),
        withSet((s) => samplerLayout(s, BUFFER_LAYOUT)),
      ],
    ],
    SMALL,
  ),
  rule(
    offsetsRule('pOffsets-08127'),
    (s) => ({ call: offsetsCall(s), bad: { pOffsets: [512] }, good: { pOffsets: [256] } }),
    SHORT_RANGES,
  ),
  rule(
    offsetsRule('pOffsets-08126'),
    (s) => {
      const [call, samplers] = [offsetsCall(s), withSet(() => samplerLayout(s, BUFFER_LAYOUT))(s)];
      return { call: (offset) => call({ ...samplers, pOffsets: [offset] }), bad: 512, good: 256 };
    },
    SHORT_RANGES,
  ),
  // Without the feature no buffer can be bound either.
  needsFeature([offsetsRule('None-08060'), offsetsRule('pBufferIndices-08065')], 'descriptorBuffer', (s) => {
    const layout = pipelineLayout(s, [bufferSetLayout(s)]);
    if (objectOf(s.device).features.has('descriptorBuffer')) bindBuffers(s, descriptorBuffer(s));
    return () => setOffsets(s, layout);
  }),
  needsFeature(embeddedRule('None-08068'), 'descriptorBuffer', embeddedCall),
  ...table(embeddedCall, [
    [embeddedRule('pipelineBindPoint-08069'), GRAPHICS, {}],
    [embeddedRule('set-08070'), withSet((s) => samplerLayout(s, BUFFER_LAYOUT)), {}],
    [embeddedRule('set-08071'), { set: 1 }, {}],
  ]),
  ...dispatchCases,
  whenRun(bindRule('pBindingInfos-08053'), reachSampler, [HOLDS_RESOURCES], [HOLDS_RESOURCES, HOLDS_SAMPLERS]),
  whenRun(bindRule('pBindingInfos-08054'), reachTensor, { usage: [HOLDS_SAMPLERS] }, { usage: [HOLDS_RESOURCES] }),
  whenRun(offsetsRule('pOffsets-08127'), reachTensor, { element: 8 }, { element: 7 }, SHORT_RANGES),
];

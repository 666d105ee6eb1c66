import { bindSets } from '../../dispatch/testing/kernel.ts';
import { allocatorCases, pipelineLayout } from '../../pipeline/testing/makers.ts';
import { rule, table } from '../../testing/rule-cases.ts';
import { chain } from '../../testing/scene.ts';
import { INLINE_UNIFORM_BLOCK, TENSOR } from '../types.ts';
import {
  AFTER_BIND_LAYOUT,
  allocateSet,
  BUFFER_LAYOUT,
  descriptorPool,
  FREEING_POOL,
  FULL,
  poolInfo,
  PUSH_LAYOUT,
  setLayout,
  VARIABLE_COUNT,
  variableCounts,
} from './makers.ts';

const allocate = (rest) => `VUID-VkDescriptorSetAllocateInfo-${rest}`;
const sized = (type, descriptorCount) => ({ pPoolSizes: [{ type, descriptorCount }] });
const inline = (size, maxInlineUniformBlockBindings) => ({
  ...sized(INLINE_UNIFORM_BLOCK, size),
  ...chain('DESCRIPTOR_POOL_INLINE_UNIFORM_BLOCK_CREATE_INFO', { maxInlineUniformBlockBindings }),
});

function oneSet(s, info) {
  const [pool, layout] = [descriptorPool(s, undefined, info), setLayout(s)];
  return { pool, layout, set: allocateSet(s, pool, layout) };
}

function whileInFlight(vuid, command, args = () => ({})) {
  return rule(vuid, (s) => {
    const { pool, layout, set } = oneSet(s);
    s.submit(s.recorded(() => bindSets(s, pipelineLayout(s, [layout]), [set])));
    const call = () => s.vk[command]({ descriptorPool: pool, ...args(set) });
    return { call, mend: () => s.idle(), says: 'not yet waited for' };
  });
}

export default [
  ...table(
    (s) => (info) => descriptorPool(s, undefined, info),
    [
      ['VUID-VkDescriptorPoolCreateInfo-descriptorPoolOverallocation-09227', { maxSets: 0 }, { maxSets: 1 }],
      ['VUID-VkDescriptorPoolSize-descriptorCount-00302', sized(TENSOR, 0), sized(TENSOR, 1)],
      ['VUID-VkDescriptorPoolSize-type-02218', inline(6, 1), inline(8, 1)],
      ['VUID-VkDescriptorPoolCreateInfo-pPoolSizes-09424', inline(8, 0), inline(8, 1)],
    ],
  ),
  ...table(
    (s) => {
      const pool = descriptorPool(s, undefined, { flags: 0 });
      return (layout) => allocateSet(s, pool, layout);
    },
    [
      ['pSetLayouts-00308', PUSH_LAYOUT],
      ['pSetLayouts-08009', BUFFER_LAYOUT],
      ['pSetLayouts-03044', AFTER_BIND_LAYOUT],
    ].map(([rest, flags]) => [allocate(rest), (s) => setLayout(s, undefined, { flags }), (s) => setLayout(s)]),
  ),
  rule(
    [
      allocate('descriptorSetCount-arraylength'),
      'VUID-vkAllocateDescriptorSets-pAllocateInfo::descriptorSetCount-arraylength',
    ],
    (s) => {
      const pool = descriptorPool(s);
      const call = (pSetLayouts) =>
        s.vk.vkAllocateDescriptorSets({ pAllocateInfo: { descriptorPool: pool, pSetLayouts } });
      return { call, bad: [], good: [setLayout(s)] };
    },
  ),
  ...table(
    (s) => {
      const bindings = [{ count: 3, flags: VARIABLE_COUNT }];
      const [pool, layout] = [descriptorPool(s, bindings), setLayout(s, bindings)];
      return (counts) => allocateSet(s, pool, layout, variableCounts(...counts));
    },
    [
      [allocate('pSetLayouts-09380'), [4], [3]],
      ['VUID-VkDescriptorSetVariableDescriptorCountAllocateInfo-descriptorSetCount-03045', [1, 1], []],
    ],
    FULL,
  ),
  rule('VUID-vkFreeDescriptorSets-descriptorPool-00312', (s) => ({
    call: ({ pool, set }) => s.vk.vkFreeDescriptorSets({ descriptorPool: pool, pDescriptorSets: [set] }),
    bad: oneSet(s, { flags: 0 }),
    good: oneSet(s, { flags: FREEING_POOL }),
  })),
  rule('VUID-vkFreeDescriptorSets-pDescriptorSets-00310', (s) => {
    const { pool, set } = oneSet(s);
    const call = (freed) => s.vk.vkFreeDescriptorSets({ descriptorPool: pool, pDescriptorSets: [freed] });
    call(set);
    return { call, bad: set, good: null, says: 'has been destroyed' };
  }),
  whileInFlight('VUID-vkDestroyDescriptorPool-descriptorPool-00303', 'vkDestroyDescriptorPool'),
  whileInFlight('VUID-vkResetDescriptorPool-descriptorPool-00313', 'vkResetDescriptorPool'),
  whileInFlight('VUID-vkFreeDescriptorSets-pDescriptorSets-00309', 'vkFreeDescriptorSets', (set) => ({
    pDescriptorSets: [set],
  })),
  ...allocatorCases('DescriptorPool', ['00304', '00305'], () => ({ pCreateInfo: poolInfo() })),
];

import { allocatorCases } from '../../pipeline/testing/makers.ts';
import { needsFeature, rule, table } from '../../testing/rule-cases.ts';
import { chain } from '../../testing/scene.ts';
import * as Type from '../types.ts';
import {
  AFTER_BIND,
  AFTER_BIND_LAYOUT,
  BUFFER_LAYOUT,
  FULL,
  fullProfile,
  PARTIALLY_BOUND,
  PUSH_LAYOUT,
  setLayout,
  setLayoutInfo,
  VARIABLE_COUNT,
  WHILE_PENDING,
} from './makers.ts';

const info = (rest) => `VUID-VkDescriptorSetLayoutCreateInfo-${rest}`;
const binding = (rest) => `VUID-VkDescriptorSetLayoutBinding-${rest}`;
const flags = (rest) => `VUID-VkDescriptorSetLayoutBindingFlagsCreateInfo-${rest}`;
const EMBEDDED = 'VK_DESCRIPTOR_SET_LAYOUT_CREATE_EMBEDDED_IMMUTABLE_SAMPLERS_BIT_EXT';
const DYNAMIC = { type: Type.STORAGE_BUFFER_DYNAMIC };
const INLINE = { type: Type.INLINE_UNIFORM_BLOCK, count: 4 };
const INLINE_LIMIT = {
  profile: fullProfile({ VkPhysicalDeviceVulkan13Properties: { maxInlineUniformBlockSize: 256 } }),
};

const create = (layoutFlags) => (s) => (bindings) =>
  setLayout(s, bindings, layoutFlags === undefined ? {} : { flags: layoutFlags });
/** The query has the same rules, and also answers for the inline uniform blocks that cannot be created. */
const query = (layoutFlags) => (s) => (bindings) =>
  s.vk.vkGetDescriptorSetLayoutSupport({ pCreateInfo: setLayoutInfo(bindings, { flags: layoutFlags }) });
const withFlags = (count) =>
  chain('DESCRIPTOR_SET_LAYOUT_BINDING_FLAGS_CREATE_INFO', { pBindingFlags: Array(count).fill(0) });

const GATES = [
  ['UniformBufferUpdateAfterBind', '03005', { type: Type.UNIFORM_BUFFER }],
  ['SampledImageUpdateAfterBind', '03006', { type: Type.SAMPLED_IMAGE }],
  ['StorageImageUpdateAfterBind', '03007', { type: Type.STORAGE_IMAGE }],
  ['StorageBufferUpdateAfterBind', '03008', { type: Type.STORAGE_BUFFER }],
  ['UniformTexelBufferUpdateAfterBind', '03009', { type: Type.UNIFORM_TEXEL_BUFFER }],
  ['StorageTexelBufferUpdateAfterBind', '03010', { type: Type.STORAGE_TEXEL_BUFFER }],
  ['InlineUniformBlockUpdateAfterBind', '02211', INLINE],
  ['StorageTensorUpdateAfterBind', '09697', {}],
  ['UpdateUnusedWhilePending', '03012', { flags: WHILE_PENDING }],
  ['PartiallyBound', '03013', { flags: PARTIALLY_BOUND }],
  ['VariableDescriptorCount', '03014', { flags: VARIABLE_COUNT }],
];

export default [
  ...table(
    create(),
    [
      [info('binding-00279'), [{}, { binding: 0 }], [{}, { binding: 7 }]],
      ['VUID-vkCreateDescriptorSetLayout-support-09582', [{ count: 2 ** 20 }, {}], [{ count: 2 ** 20 }]],
      [binding('descriptorCount-09465'), [{ stages: 1 << 30 }], [{ stages: 1 << 30, count: 0 }]],
      [
        binding('descriptorType-01510'),
        [{ type: Type.INPUT_ATTACHMENT }],
        [{ type: Type.INPUT_ATTACHMENT, stages: 'VK_SHADER_STAGE_FRAGMENT_BIT' }],
      ],
      [binding('descriptorType-00282'), [{ type: Type.SAMPLER, samplers: [null] }], [{ samplers: [null] }]],
      [flags('pBindingFlags-03004'), [{ flags: VARIABLE_COUNT }, {}], [{ flags: VARIABLE_COUNT, binding: 2 }, {}]],
      [flags('pBindingFlags-03015'), [{ ...DYNAMIC, flags: VARIABLE_COUNT }], [DYNAMIC, { flags: VARIABLE_COUNT }]],
      [info('descriptorType-03001'), [DYNAMIC, { flags: AFTER_BIND }], [{}, { flags: AFTER_BIND }]],
      [[flags('None-03011'), info('descriptorType-03001')], [{ ...DYNAMIC, flags: AFTER_BIND }], [DYNAMIC]],
    ],
    FULL,
  ),
  ...table(create(PUSH_LAYOUT), [
    [info('flags-00280'), [DYNAMIC], [{ type: Type.STORAGE_BUFFER }]],
    [info('flags-00281'), [{ count: 32 }, {}], [{ count: 32 }]],
  ]),
  ...table(
    create(PUSH_LAYOUT),
    [[flags('flags-03003'), [{ flags: WHILE_PENDING }], [{ flags: PARTIALLY_BOUND }]]],
    FULL,
  ),
  ...table(create(BUFFER_LAYOUT), [[info('flags-08000'), [DYNAMIC], [{}]]]),
  ...table(create([BUFFER_LAYOUT, EMBEDDED]), [
    [binding('flags-08005'), [{ count: 0 }], [{ type: Type.SAMPLER, count: 0 }]],
    [binding('flags-08006'), [{ type: Type.SAMPLER, count: 2 }], [{ type: Type.SAMPLER, count: 0 }]],
    [binding('flags-08007'), [{ type: Type.SAMPLER }], [{ type: Type.SAMPLER, count: 0 }]],
  ]),
  ...table(query(PUSH_LAYOUT), [[info('flags-02208'), [INLINE], [{}]]], INLINE_LIMIT),
  ...table(
    query(0),
    [
      [binding('descriptorType-02209'), [{ ...INLINE, count: 6 }], [INLINE]],
      [binding('descriptorType-08004'), [{ ...INLINE, count: 260 }], [{ ...INLINE, count: 256 }]],
    ],
    INLINE_LIMIT,
  ),
  ...table(
    (s) => (members) => setLayout(s, [], members),
    [
      [info('flags-08001'), { flags: EMBEDDED }, { flags: [EMBEDDED, BUFFER_LAYOUT] }],
      [info('flags-08002'), { flags: [BUFFER_LAYOUT, AFTER_BIND_LAYOUT] }, { flags: BUFFER_LAYOUT }],
      [flags('bindingCount-03002'), withFlags(1), withFlags(0)],
    ],
  ),
  rule(info('flags-03000'), (s) => ({
    call: (members) => setLayout(s, [{ flags: AFTER_BIND }], members),
    bad: { flags: 0 },
    good: { flags: AFTER_BIND_LAYOUT },
    at: 'pNext[0].pBindingFlags[0]',
  })),
  needsFeature(binding('descriptorType-04604'), 'inlineUniformBlock', (s) => () => query(0)(s)([INLINE]), INLINE_LIMIT),
  ...GATES.map(([name, number, members]) =>
    needsFeature(
      flags(`descriptorBinding${name}-${number}`),
      `descriptorBinding${name}`,
      (s) => () => query(AFTER_BIND_LAYOUT)(s)([{ flags: AFTER_BIND, ...members }]),
      INLINE_LIMIT,
    ),
  ),
  ...allocatorCases('DescriptorSetLayout', ['00284', '00285'], () => ({ pCreateInfo: setLayoutInfo() })),
];

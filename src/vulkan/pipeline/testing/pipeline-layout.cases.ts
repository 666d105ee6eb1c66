import {
  AFTER_BIND_LAYOUT,
  BUFFER_LAYOUT,
  COMPUTE_STAGE,
  PUSH_LAYOUT,
  setLayout,
  VERTEX_STAGE,
} from '../../descriptor/testing/makers.ts';
import * as Type from '../../descriptor/types.ts';
import { profileWith } from '../../testing/profiles.ts';
import { rule, table } from '../../testing/rule-cases.ts';
import { allocatorCases, pipelineLayout, pushRange } from './makers.ts';

const id = (rest) => `VUID-VkPipelineLayoutCreateInfo-${rest}`;
const range = (rest) => `VUID-VkPushConstantRange-${rest}`;
const flagged =
  (...allFlags) =>
  (s) =>
    allFlags.map((flags) => setLayout(s, undefined, { flags }));

/** The rules for a stage and for all stages, each without and with the layouts that are updated after binding. */
const LIMITS = [
  ['Samplers', Type.SAMPLER, '03016', '03022', '03028', '03036'],
  ['UniformBuffers', Type.UNIFORM_BUFFER, '03017', '03023', '03029', '03037'],
  ['StorageBuffers', Type.STORAGE_BUFFER, '03018', '03024', '03031', '03039'],
  ['SampledImages', Type.SAMPLED_IMAGE, '06939', '03025', '03033', '03041'],
  ['StorageImages', Type.STORAGE_IMAGE, '03020', '03026', '03034', '03042'],
  ['InputAttachments', Type.INPUT_ATTACHMENT, '03021', '03027', '03035', '03043'],
  ['UniformBuffersDynamic', Type.UNIFORM_BUFFER_DYNAMIC, '', '', '03030', '03038'],
  ['StorageBuffersDynamic', Type.STORAGE_BUFFER_DYNAMIC, '', '', '03032', '03040'],
];

/** Only the limit `tight` is low, with the ordinary twin that comes before it in `names`, which would otherwise be the larger of the two. */
function limitCase(vuid, type, names, tight) {
  const twin = tight.includes('After') ? names[names.indexOf(tight) - 1] : tight;
  const isTight = (name) => name === tight || name === twin;
  const valuesOf = (chosen) => Object.fromEntries(chosen.map((name) => [name, isTight(name) ? 3 : 9]));
  const [ordinary, late] = [false, true].map((want) => names.filter((name) => name.includes('After') === want));
  const properties =
    type === Type.TENSOR
      ? { VkPhysicalDeviceTensorPropertiesARM: valuesOf(names) }
      : {
          VkPhysicalDeviceProperties: { limits: valuesOf(ordinary) },
          VkPhysicalDeviceVulkan12Properties: valuesOf(late),
        };
  const arrange = (s) => {
    const flags = late.includes(tight) ? AFTER_BIND_LAYOUT : 0;
    const two = (count) => setLayout(s, [{ type, count, stages: 'VK_SHADER_STAGE_FRAGMENT_BIT' }], { flags });
    return {
      call: (layouts) => pipelineLayout(s, layouts),
      bad: [two(2), two(2)],
      good: [two(2), two(1)],
      says: 'is 3',
    };
  };
  return rule(vuid, arrange, { profile: profileWith({ properties }) });
}

const coreLimitCases = LIMITS.flatMap(([kind, type, ...numbers]) => {
  const scopes = [
    'PerStageDescriptor',
    'PerStageDescriptorUpdateAfterBind',
    'DescriptorSet',
    'DescriptorSetUpdateAfterBind',
  ];
  const rules = scopes
    .map((scope, index) => [
      `max${scope}${kind}`,
      `${index === 3 ? 'pSetLayouts' : 'descriptorType'}-${numbers[index]}`,
    ])
    .filter((_, index) => numbers[index]);
  const names = rules.map(([name]) => name);
  return rules.map(([name, rest]) => limitCase(id(rest), type, names, name));
});

const TENSOR_LIMITS = {
  maxPerStageDescriptorSetStorageTensors: 'pSetLayouts-09698',
  maxPerStageDescriptorUpdateAfterBindStorageTensors: 'descriptorType-09879',
  maxDescriptorSetStorageTensors: 'pSetLayouts-09699',
  maxDescriptorSetUpdateAfterBindStorageTensors: 'pSetLayouts-09878',
};

export default [
  ...table(
    (s) => (layouts) => pipelineLayout(s, layouts),
    [
      [id('setLayoutCount-00286'), flagged(0, 0, 0, 0, 0), flagged(0, 0, 0, 0)],
      [id('graphicsPipelineLibrary-06753'), [null], flagged(0)],
      [id('pSetLayouts-00293'), flagged(PUSH_LAYOUT, PUSH_LAYOUT), flagged(PUSH_LAYOUT, 0)],
      [id('pSetLayouts-08008'), flagged(BUFFER_LAYOUT, 0), flagged(BUFFER_LAYOUT, BUFFER_LAYOUT)],
    ],
  ),
  ...table(
    (s) => (ranges) => pipelineLayout(s, [], ranges),
    [
      [[range('offset-00294'), range('size-00298')], [pushRange(4, 128)], [pushRange(4, 124)]],
      [range('offset-00295'), [pushRange(4, 2)], [pushRange(4, 4)]],
      [range('size-00296'), [pushRange(0)], [pushRange(4)]],
      [range('size-00297'), [pushRange(6)], [pushRange(8)]],
      [range('size-00298'), [pushRange(128, 4)], [pushRange(128)]],
      [
        id('pPushConstantRanges-00292'),
        [pushRange(), pushRange(4, 16, [VERTEX_STAGE, COMPUTE_STAGE])],
        [pushRange(), pushRange(4, 16, VERTEX_STAGE)],
      ],
    ],
  ),
  ...coreLimitCases,
  ...Object.entries(TENSOR_LIMITS).map(([name, rest]) =>
    limitCase(id(rest), Type.TENSOR, Object.keys(TENSOR_LIMITS), name),
  ),
  ...allocatorCases('PipelineLayout', ['00299', '00300'], () => ({ pCreateInfo: {} })),
];

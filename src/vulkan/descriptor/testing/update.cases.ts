import { bindSets } from '../../dispatch/testing/kernel.ts';
import { pipelineLayout } from '../../pipeline/testing/makers.ts';
import { withLimits } from '../../testing/profiles.ts';
import { needsFeature, rule, table } from '../../testing/rule-cases.ts';
import { SAMPLED_IMAGE, STORAGE_BUFFER, STORAGE_TEXEL_BUFFER, UNIFORM_BUFFER } from '../types.ts';
import {
  AFTER_BIND,
  AFTER_BIND_LAYOUT,
  AFTER_BIND_POOL,
  allocateSet,
  BUFFER_USAGES,
  bufferWrite,
  descriptorPool,
  descriptorSet,
  PARTIALLY_BOUND,
  setLayout,
  shaderBuffer,
  tensorWrite,
  update,
  wordTensor,
} from './makers.ts';

const write = (rest) => `VUID-VkWriteDescriptorSet-${rest}`;
const copy = (rest) => `VUID-VkCopyDescriptorSet-${rest}`;
const bufferInfo = (rest) => `VUID-VkDescriptorBufferInfo-${rest}`;
const SMALL_RANGES = { profile: withLimits({ maxUniformBufferRange: 512, maxStorageBufferRange: 512 }) };

/** Each pair of neighbours from binding 3 on differs in one thing. */
const BINDINGS = [
  { count: 2 },
  { count: 0 },
  { count: 2 },
  { stages: 'VK_SHADER_STAGE_ALL' },
  { stages: 'VK_SHADER_STAGE_ALL', flags: PARTIALLY_BOUND },
  { stages: 'VK_SHADER_STAGE_ALL', flags: PARTIALLY_BOUND, type: STORAGE_BUFFER },
  { count: 2 },
  { binding: 9, count: 0 },
];

function writesTensors(s) {
  const [set, { view }] = [descriptorSet(s, BINDINGS), wordTensor(s)];
  return ({ views = 1, ...members }) => update(s, set, tensorWrite(Array(views).fill(view), members));
}

const writesBuffer = (type) => (s) => {
  const [set, buffer] = [descriptorSet(s, [{ type }]), shaderBuffer(s)];
  return (info) => update(s, set, bufferWrite(type, [{ buffer, range: 256, ...info }]));
};

function outlivingItsLayout(s) {
  const descriptorSetLayout = setLayout(s);
  const set = descriptorSet(s, undefined, descriptorSetLayout);
  s.vk.vkDestroyDescriptorSetLayout({ descriptorSetLayout });
  return set;
}

function copies(s) {
  const [srcSet, dstSet] = [descriptorSet(s, BINDINGS), descriptorSet(s, BINDINGS)];
  return ({ isInPlace, ...members }) => {
    const pDescriptorCopies = [{ srcSet, dstSet: isInPlace ? srcSet : dstSet, descriptorCount: 1, ...members }];
    s.vk.vkUpdateDescriptorSets({ pDescriptorCopies });
  };
}

/** A copy between sets of which each is given as the flags of its layout and of its pool. */
const between =
  (...kinds) =>
  (s) => {
    const [srcSet, dstSet] = kinds.map(([layoutFlags, flags]) =>
      allocateSet(s, descriptorPool(s, undefined, { flags }), setLayout(s, undefined, { flags: layoutFlags })),
    );
    return { srcSet, dstSet };
  };
const [PLAIN, POOLED, LATE] = [
  [0, 0],
  [0, AFTER_BIND_POOL],
  [AFTER_BIND_LAYOUT, AFTER_BIND_POOL],
];

/** Images and texel buffers cannot be written yet, so the twin of such a write is one of a tensor. */
const lacksInfo = (vuid, descriptorType, members) =>
  rule(vuid, (s) => {
    const set = descriptorSet(s, [{ type: descriptorType }, {}]);
    const good = tensorWrite([wordTensor(s).view], { dstBinding: 1, ...members });
    return { call: (one) => update(s, set, one), bad: { descriptorType, descriptorCount: 1, ...members }, good };
  });

export default [
  ...table(writesTensors, [
    [write('dstBinding-00315'), { dstBinding: 10 }, { dstBinding: 6 }],
    [write('dstBinding-00316'), { dstBinding: 1 }, { dstBinding: 2 }],
    [write('descriptorType-00319'), { dstBinding: 5 }, { dstBinding: 4 }],
    [write('dstArrayElement-00321'), { dstBinding: 6, dstArrayElement: 1, views: 2 }, { dstBinding: 6, views: 2 }],
    [write('descriptorCount-10776'), { views: 5 }, { views: 4 }],
    [write('descriptorCount-10777'), { dstBinding: 3, views: 2 }, { dstBinding: 3 }],
    [write('descriptorCount-00317'), { dstBinding: 4, views: 2 }, { dstBinding: 4 }],
    [write('descriptorType-09945'), { pNext: [] }, {}],
    [write('descriptorType-09945'), { descriptorCount: 2 }, { views: 2 }],
    [[write('dstSet-00320'), 'UNASSIGNED-GeneralParameterError-RequiredHandle'], { dstSet: null }, {}],
    [write('dstSet-00320'), (s) => ({ dstSet: outlivingItsLayout(s) }), {}],
    [
      'UNASSIGNED-VkWriteDescriptorSetTensorARM-memory-freed',
      (s) => {
        const { view, memory } = wordTensor(s);
        s.vk.vkFreeMemory({ memory });
        return tensorWrite([view]);
      },
      {},
    ],
    [write('dstBinding-10009'), (s) => ({ dstSet: descriptorSet(s, []) }), {}],
    [
      'VUID-vkUpdateDescriptorSets-pDescriptorWrites-12324',
      (s) => tensorWrite([wordTensor(s.otherDevice()).view]),
      (s) => tensorWrite([wordTensor(s).view]),
    ],
  ]),
  ...[
    [UNIFORM_BUFFER, '00330', '00327', '00332'],
    [STORAGE_BUFFER, '00331', '00328', '00333'],
  ].flatMap(([type, usage, alignment, range]) =>
    table(
      writesBuffer(type),
      [
        [write(`descriptorType-${usage}`), (s) => ({ buffer: s.buffer() }), {}],
        [write(`descriptorType-${alignment}`), { offset: 128 }, { offset: 256 }],
        [write(`descriptorType-${range}`), { range: 513 }, { range: 512 }],
        [write(`descriptorType-${range}`), { range: 'VK_WHOLE_SIZE' }, { offset: 512, range: 'VK_WHOLE_SIZE' }],
      ],
      SMALL_RANGES,
    ),
  ),
  ...table(writesBuffer(STORAGE_BUFFER), [
    [write('descriptorType-00329'), (s) => ({ buffer: s.unboundBuffer({ usage: BUFFER_USAGES }) }), {}],
    [bufferInfo('offset-00340'), { offset: 1024, range: 'VK_WHOLE_SIZE' }, { offset: 768, range: 'VK_WHOLE_SIZE' }],
    [bufferInfo('range-00341'), { range: 0 }, { range: 1 }],
    [bufferInfo('range-00342'), { offset: 768, range: 257 }, { offset: 768 }],
    [bufferInfo('buffer-02999'), { buffer: null }, { buffer: null, range: 'VK_WHOLE_SIZE' }],
    ['VUID-vkUpdateDescriptorSets-pDescriptorWrites-06237', (s) => ({ buffer: shaderBuffer(s.otherDevice()) }), {}],
    [
      bufferInfo('buffer-parameter'),
      (s) => {
        const buffer = shaderBuffer(s);
        s.vk.vkDestroyBuffer({ buffer });
        return { buffer };
      },
      {},
    ],
  ]),
  lacksInfo(write('descriptorType-00324'), STORAGE_BUFFER),
  lacksInfo('VUID-vkUpdateDescriptorSets-pDescriptorWrites-06493', SAMPLED_IMAGE),
  lacksInfo(write('descriptorType-02994'), STORAGE_TEXEL_BUFFER, { pTexelBufferView: [7] }),
  needsFeature(bufferInfo('buffer-02998'), 'nullDescriptor', (s) => {
    const call = writesBuffer(STORAGE_BUFFER)(s);
    return () => call({ buffer: null, range: 'VK_WHOLE_SIZE' });
  }),
  needsFeature('VUID-VkWriteDescriptorSetTensorARM-nullDescriptor-09898', 'nullDescriptor', (s) => {
    const set = descriptorSet(s);
    return () => update(s, set, tensorWrite([null]));
  }),
  ...table(copies, [
    [copy('srcBinding-00345'), { srcBinding: 10 }, { srcBinding: 1 }],
    [copy('srcSet-parameter'), (s) => ({ srcSet: outlivingItsLayout(s) }), {}],
    [copy('dstSet-parameter'), (s) => ({ dstSet: outlivingItsLayout(s) }), {}],
    [
      [copy('srcArrayElement-00346'), copy('srcSet-00349')],
      { srcBinding: 3, descriptorCount: 2 },
      { srcBinding: 2, descriptorCount: 2 },
    ],
    [copy('dstBinding-00347'), { dstBinding: 10 }, { dstBinding: 6 }],
    [copy('srcArrayElement-00346'), { srcBinding: 6, descriptorCount: 3 }, { descriptorCount: 3 }],
    [copy('dstArrayElement-00348'), { dstBinding: 6, dstArrayElement: 2 }, { dstBinding: 6, dstArrayElement: 1 }],
    [copy('dstBinding-02632'), { dstBinding: 5 }, { srcBinding: 5, dstBinding: 5 }],
    [
      copy('srcSet-00349'),
      { isInPlace: true, dstArrayElement: 1, descriptorCount: 2 },
      { isInPlace: true, dstBinding: 2, descriptorCount: 2 },
    ],
    [copy('srcSet-01918'), between(LATE, POOLED), between(LATE, LATE)],
    [copy('srcSet-04885'), between(POOLED, LATE), between(POOLED, POOLED)],
    [copy('srcSet-01920'), between(POOLED, PLAIN), between(POOLED, POOLED)],
    [copy('srcSet-04887'), between(PLAIN, POOLED), between(PLAIN, PLAIN)],
  ]),
  rule('VUID-vkUpdateDescriptorSets-None-03047', (s) => {
    const bindings = [{}, { flags: AFTER_BIND }];
    const layout = setLayout(s, bindings);
    const [set, { view }] = [descriptorSet(s, bindings, layout), wordTensor(s)];
    s.submit(s.recorded(() => bindSets(s, pipelineLayout(s, [layout]), [set])));
    return { call: (dstBinding) => update(s, set, tensorWrite([view], { dstBinding })), bad: 0, good: 1 };
  }),
];

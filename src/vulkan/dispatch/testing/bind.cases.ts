import {
  bufferWrite,
  COMPUTE_STAGE,
  descriptorSet,
  PUSH_LAYOUT,
  setLayout,
  shaderBuffer,
  tensorWrite,
  update,
  VERTEX_STAGE,
  wordTensor,
} from '../../descriptor/testing/makers.ts';
import { SAMPLED_IMAGE, STORAGE_BUFFER_DYNAMIC, UNIFORM_BUFFER_DYNAMIC } from '../../descriptor/types.ts';
import { pipelineLayout, pushRange } from '../../pipeline/testing/makers.ts';
import { FOUR_FAMILIES, GRAPHICS } from '../../testing/profiles.ts';
import { rule, table } from '../../testing/rule-cases.ts';
import { BIND_POINT, bindSets, makeKernel } from './kernel.ts';

const pipeline = (number) => `VUID-vkCmdBindPipeline-pipelineBindPoint-${number}`;
const sets = (rest) => `VUID-vkCmdBindDescriptorSets-${rest}`;
const push = (rest) => `VUID-vkCmdPushDescriptorSet-${rest}`;
const constants = (rest) => `VUID-vkCmdPushConstants-${rest}`;
const FOR_GRAPHICS = { pipelineBindPoint: 'VK_PIPELINE_BIND_POINT_GRAPHICS' };

async function bindsPipeline(s) {
  const kernel = await makeKernel(s);
  return (args) => s.vk.vkCmdBindPipeline({ pipelineBindPoint: BIND_POINT, pipeline: kernel.pipeline, ...args });
}

function bindsSet(s) {
  const [layout, set] = [pipelineLayout(s, [setLayout(s), setLayout(s)]), descriptorSet(s)];
  return (args) => bindSets(s, layout, [set], args);
}

/** The offsets go to a uniform buffer, a storage buffer, and a storage buffer with VK_WHOLE_SIZE. */
function bindsOffsets(s) {
  const bindings = [{ type: UNIFORM_BUFFER_DYNAMIC }, { type: STORAGE_BUFFER_DYNAMIC, count: 2 }];
  const [layout, set, buffer] = [
    pipelineLayout(s, [setLayout(s, bindings)]),
    descriptorSet(s, bindings),
    shaderBuffer(s),
  ];
  const part = { buffer, offset: 256, range: 256 };
  update(
    s,
    set,
    bufferWrite(UNIFORM_BUFFER_DYNAMIC, [part]),
    bufferWrite(STORAGE_BUFFER_DYNAMIC, [part, { buffer }], { dstBinding: 1 }),
  );
  return (pDynamicOffsets) => bindSets(s, layout, [set], { pDynamicOffsets });
}

function pushesSet(s) {
  const pushed = setLayout(s, [{}, { type: SAMPLED_IMAGE }], { flags: PUSH_LAYOUT });
  const [layout, { view }] = [pipelineLayout(s, [pushed, setLayout(s)]), wordTensor(s)];
  return ({ write, ...args }) => {
    const pDescriptorWrites = [tensorWrite([view], write)];
    s.vk.vkCmdPushDescriptorSetKHR({ pipelineBindPoint: BIND_POINT, layout, pDescriptorWrites, ...args });
  };
}

function pushesConstants(s) {
  const layout = pipelineLayout(s, [], [pushRange(120, 8), pushRange(16, 0, VERTEX_STAGE)]);
  return ({ size = 4, ...args }) =>
    s.vk.vkCmdPushConstants({ layout, stageFlags: COMPUTE_STAGE, offset: 16, pValues: new Uint8Array(size), ...args });
}

function withGraphicsOnlyFamily() {
  const profile = structuredClone(FOUR_FAMILIES);
  profile.capabilities.block.queueFamiliesProperties[GRAPHICS - 1].VkQueueFamilyProperties.queueFlags = [
    'VK_QUEUE_GRAPHICS_BIT',
  ];
  return profile;
}

export default [
  ...table(bindsPipeline, [[[pipeline('00778'), pipeline('00779'), pipeline('00780')], FOR_GRAPHICS, {}]]),
  ...table(bindsPipeline, [[[pipeline('00779'), pipeline('00780')], FOR_GRAPHICS, {}]], {
    profile: FOUR_FAMILIES,
    family: GRAPHICS,
  }),
  ...table(bindsPipeline, [[pipeline('00777'), (s) => ({ commandBuffer: s.begun({ family: GRAPHICS }) }), {}]], {
    profile: withGraphicsOnlyFamily(),
  }),
  ...table(bindsSet, [
    [sets('pipelineBindPoint-00361'), FOR_GRAPHICS, {}],
    [sets('firstSet-00360'), { firstSet: 2 }, { firstSet: 1 }],
    [sets('pDescriptorSets-06563'), { pDescriptorSets: [null] }, {}],
    [sets('pDescriptorSets-00358'), (s) => ({ pDescriptorSets: [descriptorSet(s, [{ count: 2 }])] }), {}],
    [sets('pDescriptorSets-00358'), (s) => ({ pDescriptorSets: [descriptorSet(s, [{}, { count: 0 }])] }), {}],
  ]),
  ...table(bindsOffsets, [
    [sets('dynamicOffsetCount-00359'), [0, 0], [0, 0, 0]],
    [sets('pDynamicOffsets-01971'), [4, 0, 0], [256, 0, 0]],
    [sets('pDynamicOffsets-01972'), [0, 4, 0], [0, 256, 0]],
    [sets('pDescriptorSets-01979'), [0, 768, 0], [0, 512, 0]],
    [sets('pDescriptorSets-06715'), [0, 0, 256], [0, 0, 0]],
  ]),
  ...table(pushesSet, [
    [push('pipelineBindPoint-00363'), FOR_GRAPHICS, {}],
    [push('set-00364'), { set: 2 }, { set: 0 }],
    [push('set-00365'), { set: 1 }, { set: 0 }],
    [push('pDescriptorWrites-06494'), { write: { dstBinding: 1, descriptorType: SAMPLED_IMAGE } }, {}],
    ['VUID-VkWriteDescriptorSet-dstBinding-00315', { write: { dstBinding: 2 } }, { write: { dstSet: 12345 } }],
  ]),
  ...table(pushesConstants, [
    [constants('offset-00368'), { offset: 18 }, { offset: 20 }],
    [constants('size-00369'), { size: 6 }, { size: 8 }],
    [[constants('offset-00370'), constants('size-00371'), constants('offset-01795')], { offset: 128 }, { offset: 124 }],
    [[constants('size-00371'), constants('offset-01795')], { size: 116 }, { size: 112 }],
    [
      constants('offset-01795'),
      { offset: 4, stageFlags: [COMPUTE_STAGE, VERTEX_STAGE] },
      { offset: 4, stageFlags: VERTEX_STAGE },
    ],
    [constants('offset-01796'), { offset: 12 }, { offset: 12, stageFlags: [COMPUTE_STAGE, VERTEX_STAGE] }],
  ]),
  rule(['VUID-vkCmdDispatch-commandBuffer-recording', 'VUID-vkCmdDispatch-None-08114'], async (s) => {
    const [kernel, { view }] = [await makeKernel(s, undefined, undefined, { isPushed: true }), wordTensor(s)];
    kernel.bind();
    kernel.pushSet(tensorWrite([view]));
    s.vk.vkDestroyTensorViewARM({ tensorView: view });
    const mend = () => {
      s.vk.vkBeginCommandBuffer({ pBeginInfo: {} });
      kernel.bind();
      kernel.pushSet(tensorWrite([wordTensor(s).view]));
    };
    return { call: () => kernel.dispatch(), mend, says: 'was destroyed' };
  }),
];

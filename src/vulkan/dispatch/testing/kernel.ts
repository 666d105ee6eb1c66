import {
  allocateSet,
  descriptorPool,
  PUSH_LAYOUT,
  setLayout,
  tensorWrite,
  update,
  wordTensor,
} from '../../descriptor/testing/makers.ts';
import { computePipeline, pipelineLayout, pushRange, shaderModule } from '../../pipeline/testing/makers.ts';

export const BIND_POINT = 'VK_PIPELINE_BIND_POINT_COMPUTE';

export const tensorAt = (binding, declarator, rank = 1) =>
  `layout(binding = ${binding}) uniform tensorARM<uint, ${rank}> ${declarator};`;

/** Adds 1 to the first element of the tensor at binding 0. */
export const BUMP = `${tensorAt(0, 't')}
  void main() { uint v; tensorReadARM(t, uint[](0), v); tensorWriteARM(t, uint[](0), v + 1); }`;

export const wordsOf = (...words) => new Uint8Array(Uint32Array.from(words).buffer);

export const readWords = async (s, memory, count, offset = 0) => [
  ...new Uint32Array((await s.read(memory, offset, 4 * count)).buffer),
];

export function bindSets(s, layout, pDescriptorSets, args = {}) {
  s.vk.vkCmdBindDescriptorSets({ pipelineBindPoint: BIND_POINT, layout, pDescriptorSets, ...args });
}

/** A pipeline with one set and 16 bytes of push constants, and the commands that use it. */
export async function makeKernel(s, source = BUMP, bindings = [{}], { isPushed, allocateInfo, pipelineInfo } = {}) {
  const ownSetLayout = setLayout(s, bindings, isPushed ? { flags: PUSH_LAYOUT } : {});
  const layout = pipelineLayout(s, [ownSetLayout], [pushRange()]);
  const module = await shaderModule(s, source);
  const pipeline = computePipeline(s, module, layout, pipelineInfo);
  const pool = descriptorPool(s, bindings);
  const set = isPushed ? undefined : allocateSet(s, pool, ownSetLayout, allocateInfo);
  const kernel = {
    ...{ setLayout: ownSetLayout, layout, module, pipeline, pool, set },
    write: (views, write) => update(s, set, tensorWrite(views, write)),
    bindPipeline: () => s.vk.vkCmdBindPipeline({ pipelineBindPoint: BIND_POINT, pipeline }),
    bindSet: (pDynamicOffsets = []) => bindSets(s, layout, [set], { pDynamicOffsets }),
    pushSet: (...pDescriptorWrites) =>
      s.vk.vkCmdPushDescriptorSetKHR({ pipelineBindPoint: BIND_POINT, layout, pDescriptorWrites }),
    pushWords: (words, offset = 0) =>
      s.vk.vkCmdPushConstants({ layout, stageFlags: pushRange().stageFlags, offset, pValues: wordsOf(...words) }),
    dispatch: (groupCountX = 1, groupCountY = 1, groupCountZ = 1) =>
      s.vk.vkCmdDispatch({ groupCountX, groupCountY, groupCountZ }),
    /** Binds all that a dispatch needs. */
    bind(words = [0]) {
      kernel.bindPipeline();
      if (set) kernel.bindSet();
      kernel.pushWords(words);
    },
    record(groups, words) {
      kernel.bind(words);
      kernel.dispatch(groups);
    },
    run: (groups, words) => s.run(() => kernel.record(groups, words)),
  };
  return kernel;
}

export const wordTensors = (s, length) => Array.from({ length }, () => wordTensor(s));

export const viewsOf = (tensors) => tensors.map(({ view }) => view);

export async function firstWords(s, tensors) {
  return (await Promise.all(tensors.map(({ memory }) => readWords(s, memory, 1)))).flat();
}

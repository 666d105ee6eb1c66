import type { VkDescriptorSetLayoutBinding, VkSpecializationInfo } from '../registry/generated/inputs.ts';
import type * as Names from '../registry/generated/names.ts';
import { readModule } from '../spirv/index.ts';
import { specializationOf } from './load-shader.ts';
import { nameObject } from './name-object.ts';
import type { Run } from './run.ts';
import type { Entry } from './scenario.ts';

export const COMPUTE_STAGE = 'VK_SHADER_STAGE_COMPUTE_BIT';

export interface Slot {
  set: number;
  binding: number;
  descriptorType: Names.VkDescriptorType;
}

export interface Pipeline {
  pipeline: Names.VkPipeline;
  layout: Names.VkPipelineLayout;
  pSetLayouts: Names.VkDescriptorSetLayout[];
}

interface Stage {
  module: Names.VkShaderModule;
  pName: string;
  pSpecializationInfo: VkSpecializationInfo;
}

type Shader = Entry<'shader'>;

/** One pipeline for each shader and layout of bindings. */
export class Pipelines {
  private readonly stages = new Map<Shader, Stage>();
  private readonly pipelines = new Map<string, Pipeline>();

  constructor(private readonly run: Run) {}

  addShader(shader: Shader, pCode: Uint8Array): void {
    const { gpu, scenario } = this.run;
    const module = gpu.vk.vkCreateShaderModule({ device: gpu.device, pCreateInfo: { pCode } });
    nameObject(gpu, 'SHADER_MODULE', module, shader.uid);
    const declared = shader.specialization_constants.length > 0 ? readModule(pCode).specConstants : [];
    const constants = specializationOf(scenario, shader, declared);
    let end = 0;
    const pMapEntries = constants.map(({ id, bytes: { length: size } }) => ({
      constantID: id,
      offset: (end += size) - size,
      size,
    }));
    const pData = Uint8Array.from(constants.flatMap(({ bytes }) => [...bytes]));
    this.stages.set(shader, { module, pName: shader.entry, pSpecializationInfo: { pMapEntries, pData } });
  }

  for(shader: Shader, slots: readonly Slot[]): Pipeline {
    const key = JSON.stringify([shader.uid, slots]);
    const pipeline = this.pipelines.get(key) ?? this.create(shader, slots);
    this.pipelines.set(key, pipeline);
    return pipeline;
  }

  private create(shader: Shader, slots: readonly Slot[]): Pipeline {
    const { gpu } = this.run;
    const { vk, device, properties } = gpu;
    const highestSet = slots.reduce((highest, { set }) => Math.max(highest, set), -1);
    // One too many is enough for vkCreatePipelineLayout to name the limit.
    const length = Math.min(highestSet, properties.maxBoundDescriptorSets) + 1;
    const sets = Array.from({ length }, (): VkDescriptorSetLayoutBinding[] => []);
    for (const { set, ...binding } of slots)
      sets[set]?.push({ ...binding, descriptorCount: 1, stageFlags: COMPUTE_STAGE });
    const pSetLayouts = sets.map((pBindings) => vk.vkCreateDescriptorSetLayout({ device, pCreateInfo: { pBindings } }));
    const size = shader.push_constants_size;
    const pPushConstantRanges = size > 0 ? [{ stageFlags: COMPUTE_STAGE, size } as const] : [];
    const layout = vk.vkCreatePipelineLayout({ device, pCreateInfo: { pSetLayouts, pPushConstantRanges } });
    const stage = { stage: COMPUTE_STAGE, ...(this.stages.get(shader) as Stage) } as const;
    const [pipeline] = vk.vkCreateComputePipelines({ device, pCreateInfos: [{ stage, layout }] });
    return { pipeline: nameObject(gpu, 'PIPELINE', pipeline as Names.VkPipeline, shader.uid), layout, pSetLayouts };
  }
}

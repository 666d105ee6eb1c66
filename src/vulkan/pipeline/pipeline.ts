import { ShaderProgram } from '../../gpu/shader/program.ts';
import type { VkPipelineCreateFlagBits } from '../../registry/generated/names.ts';
import { InvalidSpirvError, UnsupportedSpirvError } from '../../spirv/errors.ts';
import { specialize } from '../../spirv/index.ts';
import type { Shader } from '../../spirv/reflection.ts';
import { checkSameAllocator } from '../call/allocator-rules.ts';
import type { CommandTable, Struct } from '../call/command.ts';
import { onceForCall } from '../call/once.ts';
import { checkDestroy, DeviceChild } from '../device/device-child.ts';
import type { Device } from '../device/device.ts';
import { checkFlagFeatures } from '../device/features.ts';
import { UnsupportedError } from '../errors.ts';
import type { PipelineLayout } from './layout.ts';
import { checkCreatePipelines } from './pipeline-rules.ts';

export class Pipeline extends DeviceChild {
  readonly program: ShaderProgram;

  constructor(
    device: Device,
    readonly shader: Shader,
    readonly layout: PipelineLayout,
    readonly flags: readonly VkPipelineCreateFlagBits[],
  ) {
    super('VkPipeline', device);
    this.program = new ShaderProgram(shader);
  }
}

/** Holds nothing: WGSL is compiled for the descriptors of a dispatch, and each pipeline keeps its own. */
class PipelineCache extends DeviceChild {}

/** A stage's shader with its constants applied, or what is wrong with it. */
export const specializeStage = onceForCall(
  ({ module, pName, pSpecializationInfo: info }: Struct<'VkPipelineShaderStageCreateInfo'>) => {
    const constants = info?.pMapEntries.map(
      ({ constantID, offset, size }) => [constantID, info.pData.slice(offset, offset + Number(size))] as const,
    );
    try {
      return module ? specialize(module.spirv, pName, new Map(constants)) : undefined;
    } catch (error) {
      if (error instanceof InvalidSpirvError || error instanceof UnsupportedSpirvError) return error;
      throw error;
    }
  },
);

function prepare(device: Device, { stage, layout, flags }: Struct<'VkComputePipelineCreateInfo'>): () => Pipeline {
  const shader = specializeStage(stage);
  if (shader instanceof Error) throw new UnsupportedError(`${shader.message}.`);
  if (!shader || !layout) throw new Error('A pipeline without a module or a layout passed the rules.');
  // Nothing is compiled before the first dispatch, so a pipeline never fails for needing to be.
  return () => new Pipeline(device, shader, layout, flags);
}

export const pipelineCommands = {
  vkCreateComputePipelines: {
    check: checkCreatePipelines,
    // None is made until all can be.
    run: ({ device, pCreateInfos }) => pCreateInfos.map((info) => prepare(device, info)).map((create) => create()),
  },
  vkDestroyPipeline: {
    check: ({ pipeline, pAllocator }, at) =>
      checkDestroy(pipeline, pAllocator, at, {
        parameter: 'pipeline',
        inUse: 'VUID-vkDestroyPipeline-pipeline-00765',
        allocator: {
          missing: 'VUID-vkDestroyPipeline-pipeline-00766',
          unexpected: 'VUID-vkDestroyPipeline-pipeline-00767',
        },
      }),
    run: ({ pipeline }) => void pipeline?.destroy(),
  },
  vkCreatePipelineCache: {
    check({ device, pCreateInfo }, at) {
      const gate = [
        'VK_PIPELINE_CACHE_CREATE_EXTERNALLY_SYNCHRONIZED_BIT',
        'pipelineCreationCacheControl',
        'VUID-VkPipelineCacheCreateInfo-pipelineCreationCacheControl-02892',
      ] as const;
      return checkFlagFeatures(device, pCreateInfo.flags, [gate], at.field('pCreateInfo', 'flags'));
    },
    run: ({ device }) => new PipelineCache('VkPipelineCache', device),
  },
  vkDestroyPipelineCache: {
    check: ({ pipelineCache, pAllocator }, at) =>
      checkSameAllocator(pipelineCache, pAllocator, at, {
        missing: 'VUID-vkDestroyPipelineCache-pipelineCache-00771',
        unexpected: 'VUID-vkDestroyPipelineCache-pipelineCache-00772',
      }),
    run: ({ pipelineCache }) => void pipelineCache?.destroy(),
  },
} satisfies Partial<CommandTable>;

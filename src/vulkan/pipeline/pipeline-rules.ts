import { InvalidSpirvError } from '../../spirv/errors.ts';
import { chainedAt } from '../call/chain.ts';
import type { Args, Struct } from '../call/command.ts';
import type { Findings, Path } from '../call/path.ts';
import { countDescriptors } from '../descriptor/set-layout.ts';
import { SAMPLER, TENSOR } from '../descriptor/types.ts';
import type { Device } from '../device/device.ts';
import { checkFlagFeatures } from '../device/features.ts';
import type { PipelineLayout } from './layout.ts';
import { specializeStage } from './pipeline.ts';
import { checkShaderFitsDevice, checkShaderFitsLayout } from './shader-rules.ts';
import { checkEntryPoint, checkSubgroupControl } from './stage-rules.ts';

type CreateInfo = Struct<'VkComputePipelineCreateInfo'>;

const CACHE_CONTROL_GATES = (
  [
    'VK_PIPELINE_CREATE_FAIL_ON_PIPELINE_COMPILE_REQUIRED_BIT',
    'VK_PIPELINE_CREATE_EARLY_RETURN_ON_FAILURE_BIT',
  ] as const
).map(
  (bit) =>
    [
      bit,
      'pipelineCreationCacheControl',
      'VUID-VkComputePipelineCreateInfo-pipelineCreationCacheControl-02878',
    ] as const,
);

export function* checkCreatePipelines(
  { device, pCreateInfos }: Args<'vkCreateComputePipelines'>,
  call: Path,
): Findings {
  if (!device.context.profile.queueFamilies.some(({ queueFlags }) => queueFlags.includes('VK_QUEUE_COMPUTE_BIT'))) {
    yield call
      .field('device')
      .breaks('VUID-vkCreateComputePipelines-device-09661', `${device} has no queue family for compute.`);
  }
  for (const [info, at, index] of call.field('pCreateInfos').each(pCreateInfos)) {
    yield* at.field('flags').release('VUID-VkComputePipelineCreateInfo-None-09497');
    yield* checkFlagFeatures(device, info.flags, CACHE_CONTROL_GATES, at.field('flags'));
    if (info.flags.includes('VK_PIPELINE_CREATE_DERIVATIVE_BIT')) yield* checkBase(info, index, pCreateInfos, at);
    for (const [{ pipelineStageCreationFeedbackCount: count }, here] of chainedAt(
      info,
      'VK_STRUCTURE_TYPE_PIPELINE_CREATION_FEEDBACK_CREATE_INFO',
      at,
    )) {
      const vuid = 'VUID-VkComputePipelineCreateInfo-pipelineStageCreationFeedbackCount-06566';
      if (count > 1)
        yield here
          .field('pipelineStageCreationFeedbackCount')
          .breaks(vuid, `is ${count}, but the pipeline has 1 stage.`);
    }
    yield* checkLayout(device, info.layout, at.field('layout'));
    yield* checkStage(device, info, at);
  }
}

function* checkBase(
  { basePipelineHandle: handle, basePipelineIndex: baseIndex }: CreateInfo,
  index: number,
  all: readonly CreateInfo[],
  at: Path,
): Findings {
  const indexAt = at.field('basePipelineIndex');
  if (baseIndex === -1 && !handle) {
    yield at
      .field('basePipelineHandle')
      .breaks('VUID-VkComputePipelineCreateInfo-flags-07984', 'must be a valid pipeline, as basePipelineIndex is -1.');
  }
  if (!handle && !all[baseIndex])
    yield indexAt.breaks(
      'VUID-VkComputePipelineCreateInfo-flags-07985',
      `${baseIndex} is not an index into pCreateInfos.`,
    );
  if (handle && baseIndex !== -1)
    yield indexAt.breaks('VUID-VkComputePipelineCreateInfo-flags-07986', 'must be -1, as basePipelineHandle is given.');
  if (baseIndex >= index)
    yield indexAt.breaks(
      'VUID-vkCreateComputePipelines-flags-00695',
      `is ${baseIndex}, but the base must come before ${index}.`,
    );
  const base = handle ?? all[baseIndex];
  if (base && !base.flags.includes('VK_PIPELINE_CREATE_ALLOW_DERIVATIVES_BIT')) {
    yield at
      .field('flags')
      .breaks(
        'VUID-vkCreateComputePipelines-flags-00696',
        'the base pipeline lacks VK_PIPELINE_CREATE_ALLOW_DERIVATIVES_BIT.',
      );
  }
}

function* checkLayout(
  { properties: { maxPerStageResources } }: Device,
  layout: PipelineLayout | null,
  at: Path,
): Findings {
  if (!layout) {
    yield at.breaks(
      'VUID-VkComputePipelineCreateInfo-None-11367',
      'is VK_NULL_HANDLE, but must be a VkPipelineLayout.',
    );
    return;
  }
  // The limit's definition lists the types that count, and these two are not among them.
  const isCounted = (type: string) => type !== SAMPLER && type !== TENSOR;
  const bindings = layout.setLayouts.filter((set) => !set.isUpdateAfterBind).flatMap((set) => set.bindings);
  const count = countDescriptors(
    bindings.filter(({ type, stages }) => isCounted(type) && stages.includes('VK_SHADER_STAGE_COMPUTE_BIT')),
  );
  if (count > maxPerStageResources) {
    yield at.breaks(
      'VUID-VkComputePipelineCreateInfo-layout-01687',
      `${layout} has ${count} resources, but maxPerStageResources is ${maxPerStageResources}.`,
    );
  }
}

function* checkStage(device: Device, { stage, layout }: CreateInfo, info: Path): Findings {
  const at = info.field('stage');
  const unusable = [...checkEntryPoint(stage, at)];
  yield* unusable;
  const shader = unusable.length === 0 ? specializeStage(stage) : undefined;
  if (shader instanceof InvalidSpirvError) {
    const isSpecific = shader.vuid.includes('Spirv');
    yield at.breaks(
      isSpecific ? shader.vuid : 'VUID-VkPipelineShaderStageCreateInfo-pSpecializationInfo-06849',
      `${shader.message}.`,
    );
  }
  if (!shader || shader instanceof Error) return;
  yield* checkSubgroupControl(device, stage, shader, at);
  yield* checkShaderFitsDevice(device, shader, at.field('module'));
  if (layout) yield* checkShaderFitsLayout(shader, layout, info.field('layout'));
}

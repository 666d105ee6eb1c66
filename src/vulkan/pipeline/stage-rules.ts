import { suggestion } from '../../registry/index.ts';
import type { Shader, SpirvModule } from '../../spirv/reflection.ts';
import { chainedAt } from '../call/chain.ts';
import type { Struct } from '../call/command.ts';
import type { Findings, Path } from '../call/path.ts';
import type { Device } from '../device/device.ts';
import { checkFeature, checkFlagFeatures } from '../device/features.ts';

type Stage = Struct<'VkPipelineShaderStageCreateInfo'>;

const COMPUTE = 'VK_SHADER_STAGE_COMPUTE_BIT';
const VARYING_SIZE = 'VK_PIPELINE_SHADER_STAGE_CREATE_ALLOW_VARYING_SUBGROUP_SIZE_BIT';
const FULL_SUBGROUPS = 'VK_PIPELINE_SHADER_STAGE_CREATE_REQUIRE_FULL_SUBGROUPS_BIT';
const BOOL32_SIZE = 4;

/** What must hold before a stage's shader can be specialised. */
export function* checkEntryPoint({ stage, module, pName, pSpecializationInfo }: Stage, at: Path): Findings {
  if (stage !== COMPUTE)
    yield at
      .field('stage')
      .breaks('VUID-VkComputePipelineCreateInfo-stage-00701', `is ${stage}, but must be ${COMPUTE}.`);
  if (!stage.endsWith('_BIT')) {
    // The second is the ID that the Khronos layer gives.
    for (const vuid of [
      'VUID-VkPipelineShaderStageCreateInfo-stage-00706',
      'VUID-VkPipelineShaderStageCreateInfo-stage-parameter',
    ])
      yield at.field('stage').breaks(vuid, `${stage} is not one stage.`);
  }
  if (!module) {
    yield at
      .field('module')
      .breaks('VUID-VkPipelineShaderStageCreateInfo-stage-08771', 'is VK_NULL_HANDLE, but must be a VkShaderModule.');
    return;
  }
  const names = module.spirv.entryPoints
    .filter(({ executionModel }) => executionModel === 'GLCompute')
    .map(({ name }) => name);
  if (stage !== COMPUTE || !names.includes(pName)) {
    const message = `${module} has no entry point ${JSON.stringify(pName)} for ${stage}.${stage === COMPUTE ? suggestion(pName, names) : ''}`;
    yield at.field('pName').breaks('VUID-VkPipelineShaderStageCreateInfo-pName-00707', message);
  }
  if (pSpecializationInfo)
    yield* checkSpecialization(pSpecializationInfo, module.spirv, at.field('pSpecializationInfo'));
}

function* checkSpecialization(
  { pMapEntries, dataSize }: Struct<'VkSpecializationInfo'>,
  spirv: SpirvModule,
  at: Path,
): Findings {
  const declared = new Map(spirv.specConstants.map((constant) => [constant.id, constant]));
  const seen = new Set<number>();
  for (const [{ constantID, offset, size }, here] of at.field('pMapEntries').each(pMapEntries)) {
    if (offset >= dataSize)
      yield here
        .field('offset')
        .breaks('VUID-VkSpecializationInfo-offset-00773', `is ${offset}, but dataSize is ${dataSize}.`);
    if (BigInt(offset) + size > dataSize) {
      yield here
        .field('size')
        .breaks(
          'VUID-VkSpecializationInfo-pMapEntries-00774',
          `${size} bytes from offset ${offset} go past dataSize, ${dataSize}.`,
        );
    }
    if (seen.has(constantID))
      yield here
        .field('constantID')
        .breaks('VUID-VkSpecializationInfo-constantID-04911', `${constantID} is given twice.`);
    seen.add(constantID);
    const constant = declared.get(constantID);
    const ownSize = constant && (constant.scalar.kind === 'bool' ? BOOL32_SIZE : constant.scalar.bits / 8);
    if (ownSize !== undefined && size !== BigInt(ownSize)) {
      yield here
        .field('size')
        .breaks(
          'VUID-VkSpecializationMapEntry-constantID-00776',
          `is ${size}, but constant ${constantID} takes ${ownSize} bytes.`,
        );
    }
  }
}

export function* checkSubgroupControl(device: Device, stage: Stage, { workgroupSize }: Shader, at: Path): Findings {
  const { properties } = device;
  const gates = [
    [VARYING_SIZE, 'subgroupSizeControl', 'VUID-VkPipelineShaderStageCreateInfo-flags-02784'],
    [FULL_SUBGROUPS, 'computeFullSubgroups', 'VUID-VkPipelineShaderStageCreateInfo-flags-02785'],
  ] as const;
  yield* checkFlagFeatures(device, stage.flags, gates, at.field('flags'));
  const [required] = chainedAt(stage, 'VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_REQUIRED_SUBGROUP_SIZE_CREATE_INFO', at);
  if (required) yield* checkRequiredSize(device, stage, required[0].requiredSubgroupSize, workgroupSize, required[1]);
  if (!stage.flags.includes(FULL_SUBGROUPS)) return;
  const [size, vuid] = required
    ? [required[0].requiredSubgroupSize, 'VUID-VkPipelineShaderStageCreateInfo-pNext-02757']
    : stage.flags.includes(VARYING_SIZE)
      ? [properties.maxSubgroupSize, 'VUID-VkPipelineShaderStageCreateInfo-flags-02758']
      : [properties.subgroupSize, 'VUID-VkPipelineShaderStageCreateInfo-flags-02759'];
  if (workgroupSize[0] % size !== 0)
    yield at
      .field('flags')
      .breaks(vuid, `a workgroup ${workgroupSize[0]} wide cannot be made of full subgroups of ${size}.`);
}

function* checkRequiredSize(
  device: Device,
  { flags }: Stage,
  size: number,
  [x, y, z]: Shader['workgroupSize'],
  at: Path,
): Findings {
  const { minSubgroupSize, maxSubgroupSize, maxComputeWorkgroupSubgroups, requiredSubgroupSizeStages } =
    device.properties;
  const enabledRule = 'VUID-VkPipelineShaderStageCreateInfo-pNext-02755';
  yield* checkFeature(device, 'subgroupSizeControl', enabledRule, at);
  const rules = [
    [!requiredSubgroupSizeStages?.includes(COMPUTE), enabledRule, 'requiredSubgroupSizeStages lacks the compute stage'],
    [flags.includes(VARYING_SIZE), 'VUID-VkPipelineShaderStageCreateInfo-pNext-02754', `the stage has ${VARYING_SIZE}`],
    [
      x * y * z > size * maxComputeWorkgroupSubgroups,
      'VUID-VkPipelineShaderStageCreateInfo-pNext-02756',
      `${x * y * z} invocations need more than maxComputeWorkgroupSubgroups, ${maxComputeWorkgroupSubgroups}`,
    ],
    [
      size === 0 || (size & (size - 1)) !== 0,
      'VUID-VkPipelineShaderStageRequiredSubgroupSizeCreateInfo-requiredSubgroupSize-02760',
      'must be a power of two',
    ],
    [
      size < minSubgroupSize,
      'VUID-VkPipelineShaderStageRequiredSubgroupSizeCreateInfo-requiredSubgroupSize-02761',
      `minSubgroupSize is ${minSubgroupSize}`,
    ],
    [
      size > maxSubgroupSize,
      'VUID-VkPipelineShaderStageRequiredSubgroupSizeCreateInfo-requiredSubgroupSize-02762',
      `maxSubgroupSize is ${maxSubgroupSize}`,
    ],
  ] as const;
  for (const [isBroken, vuid, reason] of rules)
    if (isBroken) yield at.field('requiredSubgroupSize').breaks(vuid, `is ${size}, but ${reason}.`);
}

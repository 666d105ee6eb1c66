// What a module may do on this device, beyond the capabilities that it declares.
import { MALFORMED_MODULE } from '../../spirv/errors.ts';
import type { OptionalUse, SpirvModule, TensorAccess } from '../../spirv/reflection.ts';
import type { Findings, Path } from '../call/path.ts';
import type { Device } from '../device/device.ts';
import { checkFeature } from '../device/features.ts';
import type { FeatureName } from '../profile/profile.ts';
import { describeSite } from './describe.ts';
import { checkTexelOffset } from './image-shader-rules.ts';

interface UseRule {
  readonly what: string;
  readonly vuid: string;
  /** The feature that allows it, if any can. */
  readonly feature?: FeatureName;
  /** Devices on which the rule does not apply. */
  readonly isExempt?: (device: Device, entryPoints: SpirvModule['entryPoints']) => boolean;
}

/** Only a compute entry point can be run, so a module that has one is judged by it. */
function hasStageForTensors({ properties }: Device, entryPoints: SpirvModule['entryPoints']): boolean {
  const models = entryPoints.map(({ executionModel }) => executionModel);
  const stageOf = (model: string) => `VK_SHADER_STAGE_${model.replace(/(?<=[a-z])(?=[A-Z])/g, '_').toUpperCase()}_BIT`;
  const stages = (models.includes('GLCompute') ? ['Compute'] : models).map(stageOf);
  return properties.shaderTensorSupportedStages.some((stage) => stages.includes(stage));
}

const USE_RULES: Readonly<Record<OptionalUse, UseRule>> = {
  'StorageBuffer-8': {
    what: 'an 8-bit member of a storage buffer',
    feature: 'storageBuffer8BitAccess',
    vuid: 'VUID-RuntimeSpirv-storageBuffer8BitAccess-06328',
  },
  'StorageBuffer-16': {
    what: 'a 16-bit member of a storage buffer',
    feature: 'storageBuffer16BitAccess',
    vuid: 'VUID-RuntimeSpirv-storageBuffer16BitAccess-11161',
  },
  'Uniform-8': {
    what: 'an 8-bit member of a Uniform block',
    feature: 'uniformAndStorageBuffer8BitAccess',
    vuid: 'VUID-RuntimeSpirv-uniformAndStorageBuffer8BitAccess-06329',
  },
  'Uniform-16': {
    what: 'a 16-bit member of a Uniform block',
    feature: 'uniformAndStorageBuffer16BitAccess',
    vuid: 'VUID-RuntimeSpirv-uniformAndStorageBuffer16BitAccess-06332',
  },
  'PushConstant-8': {
    what: 'an 8-bit push constant',
    feature: 'storagePushConstant8',
    vuid: 'VUID-RuntimeSpirv-storagePushConstant8-06330',
  },
  'PushConstant-16': {
    what: 'a 16-bit push constant',
    feature: 'storagePushConstant16',
    vuid: 'VUID-RuntimeSpirv-storagePushConstant16-06333',
  },
  'scalar-layout': {
    what: 'a block that is packed tighter than std430',
    feature: 'scalarBlockLayout',
    vuid: MALFORMED_MODULE,
  },
  'std430-uniform-buffer': {
    what: 'a uniform buffer that is packed tighter than std140',
    feature: 'uniformBufferStandardLayout',
    vuid: MALFORMED_MODULE,
    isExempt: ({ features }) => features.has('scalarBlockLayout'),
  },
  'zeroed-workgroup-memory': {
    what: 'a shared variable with an initialiser',
    feature: 'shaderZeroInitializeWorkgroupMemory',
    vuid: 'VUID-RuntimeSpirv-shaderZeroInitializeWorkgroupMemory-06372',
  },
  'local-size-id': { what: 'LocalSizeId', feature: 'maintenance4', vuid: 'VUID-RuntimeSpirv-LocalSizeId-06434' },
  'device-scope': {
    what: 'with vulkanMemoryModel on, the Device memory scope',
    feature: 'vulkanMemoryModelDeviceScope',
    vuid: 'VUID-RuntimeSpirv-vulkanMemoryModel-06265',
    isExempt: ({ features }) => !features.has('vulkanMemoryModel'),
  },
  'queue-family-scope': {
    what: 'the QueueFamily memory scope',
    feature: 'vulkanMemoryModel',
    vuid: 'VUID-RuntimeSpirv-vulkanMemoryModel-06266',
  },
  'bit-operation-width': {
    what: 'counting, reversing, inserting or extracting the bits of an integer that is not 32 bits wide',
    vuid: 'VUID-RuntimeSpirv-None-10824',
  },
  tensor: {
    what: 'as shaderTensorSupportedStages lacks its stage, a tensor',
    vuid: 'VUID-RuntimeSpirv-shaderTensorSupportedStages-09901',
    isExempt: hasStageForTensors,
  },
  'shaped-tensor': {
    what: 'outside a data graph, a tensor type with a shape',
    vuid: 'VUID-RuntimeSpirv-OpTypeTensorARM-09902',
  },
  'unranked-tensor': { what: 'a tensor type without a rank', vuid: 'VUID-RuntimeSpirv-OpTypeTensorARM-09907' },
};

export function* checkUses(
  device: Device,
  { entryPoints, optionalUses, tensorAccesses, texelOffsets }: SpirvModule,
  at: Path,
): Findings {
  for (const [use, wordOffset] of optionalUses) {
    const { what, vuid, feature, isExempt } = USE_RULES[use];
    if (isExempt?.(device, entryPoints)) continue;
    const user = `${what} (at word ${wordOffset})`;
    if (feature) yield* checkFeature(device, feature, vuid, at, user);
    else yield at.breaks(vuid, `${user} is not allowed.`);
  }
  for (const access of tensorAccesses) yield* checkTensorAccess(device, access, at);
  for (const offset of texelOffsets) yield* checkTexelOffset(device, offset, at);
}

export function* checkTensorAccess({ properties }: Device, access: TensorAccess, at: Path): Findings {
  const { maxTensorShaderAccessArrayLength: mostElements, maxTensorShaderAccessSize: mostBytes } = properties;
  const { element, elementCount } = access;
  const bytes = (elementCount ?? 1) * (element.kind === 'bool' ? 1 : element.bits / 8);
  if (elementCount !== undefined && elementCount > mostElements) {
    const message = `${describeSite(access)} accesses ${elementCount} elements of a tensor at once, but maxTensorShaderAccessArrayLength is ${mostElements}.`;
    yield at.breaks('VUID-RuntimeSpirv-maxTensorShaderAccessArrayLength-09903', message);
  }
  if (bytes > mostBytes) {
    const message = `${describeSite(access)} accesses ${bytes} bytes of a tensor at once, but maxTensorShaderAccessSize is ${mostBytes}.`;
    yield at.breaks('VUID-RuntimeSpirv-maxTensorShaderAccessSize-09904', message);
  }
}

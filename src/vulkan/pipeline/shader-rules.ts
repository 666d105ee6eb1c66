import type { Resource, Shader, Site } from '../../spirv/reflection.ts';
import type { Findings, Path } from '../call/path.ts';
import { resourceKindOf } from '../descriptor/types.ts';
import type { Device } from '../device/device.ts';
import { checkFeature } from '../device/features.ts';
import { INDEXING } from './indexing.ts';
import type { PipelineLayout } from './layout.ts';

const COMPUTE = 'VK_SHADER_STAGE_COMPUTE_BIT';
const WORKGROUP_SIZE_RULES = ['VUID-RuntimeSpirv-x-06429', 'VUID-RuntimeSpirv-y-06430', 'VUID-RuntimeSpirv-z-06431'];

export function describeResource({ name, set, binding }: Resource): string {
  return `${name ? JSON.stringify(name) : 'the variable'} (set ${set}, binding ${binding})`;
}

export function describeSite({ line, wordOffset }: Site): string {
  return line === undefined ? `word ${wordOffset} of the shader` : `line ${line} of the shader`;
}

export function* checkShaderFitsDevice(device: Device, shader: Shader, at: Path): Findings {
  const { properties: limits } = device;
  const { workgroupSize, sharedMemorySize } = shader;
  for (const [axis, vuid] of WORKGROUP_SIZE_RULES.entries()) {
    const [size = 0, limit = 0] = [workgroupSize[axis], limits.maxComputeWorkGroupSize[axis]];
    if (size > limit)
      yield at.breaks(
        vuid,
        `the workgroup's ${'xyz'[axis]} size is ${size}, but maxComputeWorkGroupSize[${axis}] is ${limit}.`,
      );
  }
  const invocations = workgroupSize.reduce((product, size) => product * size);
  if (invocations > limits.maxComputeWorkGroupInvocations) {
    yield at.breaks(
      'VUID-RuntimeSpirv-x-06432',
      `a workgroup has ${invocations} invocations, but maxComputeWorkGroupInvocations is ${limits.maxComputeWorkGroupInvocations}.`,
    );
  }
  if (sharedMemorySize > limits.maxComputeSharedMemorySize) {
    yield at.breaks(
      'VUID-RuntimeSpirv-Workgroup-06530',
      `uses ${sharedMemorySize} bytes of shared memory, but maxComputeSharedMemorySize is ${limits.maxComputeSharedMemorySize}.`,
    );
  }
  if (shader.usesLocalSizeId)
    yield* checkFeature(device, 'maintenance4', 'VUID-RuntimeSpirv-LocalSizeId-06434', at, 'LocalSizeId');
  for (const resource of shader.resources) yield* checkTensorType(device, resource, at);
  for (const site of shader.sites) yield* checkAccess(device, site, at);
}

function* checkTensorType({ properties }: Device, resource: Resource, at: Path): Findings {
  const { type } = resource;
  if (type.kind !== 'tensor') return;
  const tensor = `tensor ${describeResource(resource)}`;
  if (!properties.shaderTensorSupportedStages.includes(COMPUTE)) {
    yield at.breaks(
      'VUID-RuntimeSpirv-shaderTensorSupportedStages-09901',
      `uses ${tensor}, but shaderTensorSupportedStages lacks the compute stage.`,
    );
  }
  if (type.shape)
    yield at.breaks(
      'VUID-RuntimeSpirv-OpTypeTensorARM-09902',
      `the type of ${tensor} has a shape, which only data graphs may use.`,
    );
  if (type.rank === undefined)
    yield at.breaks('VUID-RuntimeSpirv-OpTypeTensorARM-09907', `the type of ${tensor} has no rank.`);
}

function* checkAccess(device: Device, site: Site, at: Path): Findings {
  const { resource, elementCount = 1 } = site;
  if (!resource) return;
  const { dynamic, nonUniform } = INDEXING[resource.type.kind];
  // Compilers do not declare the capabilities for indexing, so the features are judged by what the shader does.
  if (site.index === 'dynamic' && !(site.nonUniform && device.features.has(nonUniform.feature))) {
    const user = `${describeSite(site)} indexes ${describeResource(resource)} with a variable, and so`;
    yield* checkFeature(device, dynamic.feature, dynamic.vuid, at, user);
  }
  if (resource.type.kind !== 'tensor' || site.operation === 'tensor-size') return;
  const { maxTensorShaderAccessArrayLength: mostElements, maxTensorShaderAccessSize: mostBytes } = device.properties;
  const { element } = resource.type;
  const bytes = elementCount * (element.kind === 'bool' ? 1 : element.bits / 8);
  const access = `${describeSite(site)} accesses ${describeResource(resource)}`;
  if (site.elementCount !== undefined && elementCount > mostElements) {
    const message = `${access} ${elementCount} elements at a time, but maxTensorShaderAccessArrayLength is ${mostElements}.`;
    yield at.breaks('VUID-RuntimeSpirv-maxTensorShaderAccessArrayLength-09903', message);
  }
  if (bytes > mostBytes) {
    yield at.breaks(
      'VUID-RuntimeSpirv-maxTensorShaderAccessSize-09904',
      `${access} ${bytes} bytes at a time, but maxTensorShaderAccessSize is ${mostBytes}.`,
    );
  }
}

export function* checkShaderFitsLayout(
  { resources, pushConstants }: Shader,
  layout: PipelineLayout,
  at: Path,
): Findings {
  for (const resource of resources) {
    const binding = layout.setLayouts[resource.set]?.binding(resource.binding);
    const used = `the shader uses ${describeResource(resource)}`;
    if (!binding?.stages.includes(COMPUTE)) {
      const lack = binding ? `in ${layout} that binding is not for the compute stage` : `${layout} has no such binding`;
      yield at.breaks('VUID-VkComputePipelineCreateInfo-layout-07988', `${used}, but ${lack}.`);
      continue;
    }
    if (resourceKindOf(binding.type) !== resource.type.kind) {
      yield at.breaks(
        'VUID-VkComputePipelineCreateInfo-layout-07990',
        `${used} as a ${resource.type.kind.replace('-', ' ')}, but the binding is ${binding.type}.`,
      );
    }
    if (typeof resource.arrayLength === 'number' && resource.arrayLength > binding.count) {
      yield at.breaks(
        'VUID-VkComputePipelineCreateInfo-layout-07991',
        `${used} as an array of ${resource.arrayLength}, but the binding has ${binding.count}.`,
      );
    }
  }
  if (!pushConstants) return;
  const range = layout.computeRange;
  const { offset, size } = pushConstants;
  if (!range) {
    yield at.breaks(
      'VUID-VkComputePipelineCreateInfo-layout-07987',
      `the shader has push constants, but ${layout} has no range for the compute stage.`,
    );
  } else if (offset < range.offset || offset + size > range.offset + range.size) {
    const message = `the shader's push constants are bytes ${offset} to ${offset + size}, but the range of ${layout} is ${range.offset} to ${range.offset + range.size}.`;
    yield at.breaks('VUID-VkComputePipelineCreateInfo-layout-10069', message);
  }
}

import type { Shader, Site } from '../../spirv/reflection.ts';
import type { Findings, Path } from '../call/path.ts';
import { servesVariable } from '../descriptor/types.ts';
import type { Device } from '../device/device.ts';
import { checkFeature } from '../device/features.ts';
import { describeResource, describeSite } from './describe.ts';
import { checkWrittenComponents } from './image-shader-rules.ts';
import { INDEXING } from './indexing.ts';
import type { PipelineLayout } from './layout.ts';
import { checkTensorAccess } from './use-rules.ts';

const COMPUTE = 'VK_SHADER_STAGE_COMPUTE_BIT';
const WORKGROUP_SIZE_RULES = ['VUID-RuntimeSpirv-x-06429', 'VUID-RuntimeSpirv-y-06430', 'VUID-RuntimeSpirv-z-06431'];

export function* checkShaderFitsDevice(device: Device, shader: Shader, at: Path): Findings {
  const { properties: limits } = device;
  const { workgroupSize, declaredSharedMemory } = shader;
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
  if (declaredSharedMemory > limits.maxComputeSharedMemorySize) {
    yield at.breaks(
      'VUID-RuntimeSpirv-Workgroup-06530',
      `declares ${declaredSharedMemory} bytes of shared memory, but maxComputeSharedMemorySize is ${limits.maxComputeSharedMemorySize}.`,
    );
  }
  for (const site of shader.sites) yield* checkAccess(device, site, at);
}

function* checkAccess(device: Device, site: Site, at: Path): Findings {
  const { resource } = site;
  if (!resource) return;
  yield* checkWrittenComponents(site, at);
  const { dynamic, nonUniform } = INDEXING[resource.type.kind];
  // Compilers do not declare the capabilities for indexing, so the features are judged by what the shader does.
  if (site.index === 'dynamic' && !(site.nonUniform && device.features.has(nonUniform.feature))) {
    const user = `${describeSite(site)} indexes ${describeResource(resource)} with a variable, and so`;
    yield* checkFeature(device, dynamic.feature, dynamic.vuid, at, user);
  }
  if (resource.type.kind !== 'tensor' || site.operation === 'tensor-size') return;
  // Only now is the length known of an array that a specialisation constant sizes.
  yield* checkTensorAccess(device, { ...site, element: resource.type.element }, at);
}

export function* checkShaderFitsLayout(
  { resources, pushConstants }: Shader,
  layout: PipelineLayout,
  at: Path,
): Findings {
  for (const resource of resources) {
    const binding = layout.setLayouts[resource.set]?.declared(resource.binding);
    const used = `the shader uses ${describeResource(resource)}`;
    if (!binding?.count || !binding.stages.includes(COMPUTE)) {
      const lack = binding?.count
        ? `in ${layout} that binding is not for the compute stage`
        : `${layout} has no descriptors there`;
      yield at.breaks('VUID-VkComputePipelineCreateInfo-layout-07988', `${used}, but ${lack}.`);
    }
    if (!binding) continue;
    if (!servesVariable(binding.type, resource.type.kind)) {
      yield at.breaks(
        'VUID-VkComputePipelineCreateInfo-layout-07990',
        `${used} as a ${resource.type.kind.replaceAll('-', ' ')}, but the binding is ${binding.type}.`,
      );
    }
    const least = resource.arrayLength === 'runtime' ? 1 : resource.arrayLength;
    if (least !== undefined && least > binding.count) {
      yield at.breaks(
        'VUID-VkComputePipelineCreateInfo-layout-07991',
        `${used} as an array of at least ${least}, but the binding has ${binding.count}.`,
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

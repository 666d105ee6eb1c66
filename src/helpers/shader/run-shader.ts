import { bytesOf, type TensorData, type TensorInput } from '../../formats/tensor-data.ts';
import { compileGlsl } from '../../glsl/index.ts';
import type { VkPipelineLayout, VkShaderModule } from '../../registry/generated/names.ts';
import { ArgumentError, ResultError, ValidationError } from '../../vulkan/errors.ts';
import type { OpenDevice } from '../open-device.ts';
import { submitOnce } from '../submit-once.ts';
import { encodePushConstants, type ConstantValue } from './constants.ts';
import {
  allocateSets,
  createForSlot,
  createSetLayouts,
  writeDescriptor,
  type OnCleanUp,
  type Place,
} from './descriptors.ts';
import { reflectOrRefuse, type Reflection, type ShaderChoices } from './reflect.ts';
import {
  createSampler,
  hasSampler,
  planSamplers,
  sampledWith,
  separateSamplers,
  type SamplerOptions,
} from './samplers.ts';
import { elementName, keyOf, planSlots, type Slot } from './slots.ts';

/** An array's name is its variable's, its block's or `set.binding`, with an index such as `[2]` in a descriptor array. */
export interface RunShaderOptions<Output extends string = string> extends ShaderChoices {
  /** An image takes an array that ends with its channels, such as `readPng` gives. Tensors and buffers take those too. */
  inputs?: Readonly<Record<string, TensorInput>>;
  /** The shape of each output. Its format comes from the shader. It starts as zeros, unless it is an input too. */
  outputs?: Readonly<Record<Output, readonly number[]>>;
  /** By the name of a sampler or a combined image sampler. Those that are left out have the defaults. */
  samplers?: Readonly<Record<string, SamplerOptions>>;
  /** Workgroup counts. Those that are left out are 1. */
  groups: readonly [x: number, y?: number, z?: number];
  /** By member name. A vector or an array takes a flat list. */
  pushConstants?: Readonly<Record<string, ConstantValue | readonly ConstantValue[]>>;
}

const COMPUTE_STAGE = 'VK_SHADER_STAGE_COMPUTE_BIT';
const COMPUTE = 'VK_PIPELINE_BIND_POINT_COMPUTE';

function createPipeline(
  { vk, device }: OpenDevice,
  module: VkShaderModule,
  layout: VkPipelineLayout,
  reflection: Reflection,
) {
  let offset = 0;
  const pMapEntries = Array.from(reflection.constants, ([constantID, { length: size }]) => {
    offset += size;
    return { constantID, offset: offset - size, size };
  });
  const pData = Uint8Array.from([...reflection.constants.values()].flatMap((bytes) => [...bytes]));
  const stage = {
    stage: COMPUTE_STAGE,
    module,
    pName: reflection.entryPoint,
    pSpecializationInfo: { pMapEntries, pData },
  } as const;
  const [pipeline] = vk.vkCreateComputePipelines({ device, pCreateInfos: [{ stage, layout }] });
  if (!pipeline) throw new Error('vkCreateComputePipelines gave no pipeline.');
  return pipeline;
}

/** The caller did not write the calls that make an array, so a broken rule must say which array it is about. */
function naming({ resource, element }: Slot, error: unknown): unknown {
  if (!(error instanceof ValidationError)) return error;
  const name = elementName(resource, element);
  return new ValidationError(
    error.command,
    error.violations.map((violation) => ({ ...violation, path: `${name}: ${violation.path}` })),
  );
}

async function run(gpu: OpenDevice, pCode: Uint8Array, options: RunShaderOptions, onCleanUp: OnCleanUp) {
  const { vk, device } = gpu;
  const shaderModule = vk.vkCreateShaderModule({ device, pCreateInfo: { pCode } });
  onCleanUp(() => vk.vkDestroyShaderModule({ device, shaderModule }));
  const reflection = reflectOrRefuse(pCode, options);
  const { resources } = reflection.shader;
  const slots = planSlots(resources, options.inputs ?? {}, options.outputs ?? {});
  const samplerOptions = planSamplers(resources, options.samplers ?? {});
  const samplers = separateSamplers(resources, options.samplers ?? {});
  const places = [...slots, ...samplers];
  const pValues = encodePushConstants(reflection.shader.pushConstants, options.pushConstants ?? {});

  const pSetLayouts = createSetLayouts(gpu, places, onCleanUp);
  const pPushConstantRanges = pValues.length > 0 ? [{ stageFlags: COMPUTE_STAGE, size: pValues.length } as const] : [];
  const layout = vk.vkCreatePipelineLayout({ device, pCreateInfo: { pSetLayouts, pPushConstantRanges } });
  onCleanUp(() => vk.vkDestroyPipelineLayout({ device, pipelineLayout: layout }));
  const pipeline = createPipeline(gpu, shaderModule, layout, reflection);
  onCleanUp(() => vk.vkDestroyPipeline({ device, pipeline }));
  const pDescriptorSets = allocateSets(gpu, pSetLayouts, places, onCleanUp);
  const samplerFor = ({ resource, element }: Place, images: readonly Slot[]) =>
    createSampler(gpu, samplerOptions.get(keyOf(resource, element)) ?? {}, images, onCleanUp);
  for (const place of samplers) {
    const sampler = samplerFor(place, sampledWith(place.resource, reflection.shader, slots));
    writeDescriptor(gpu, pDescriptorSets, place, { pImageInfo: [{ sampler }] });
  }
  const readers: [string, () => Promise<TensorData>][] = [];
  for (const slot of slots) {
    const sampler = hasSampler(slot.resource) ? samplerFor(slot, [slot]) : undefined;
    const { source, read } = await createForSlot(gpu, slot, sampler, onCleanUp).catch((error: unknown) => {
      throw naming(slot, error);
    });
    writeDescriptor(gpu, pDescriptorSets, slot, source);
    for (const name of slot.outputNames) readers.push([name, read]);
  }

  const [groupCountX, groupCountY = 1, groupCountZ = 1] = options.groups;
  await submitOnce(gpu, (commandBuffer) => {
    vk.vkCmdBindPipeline({ commandBuffer, pipelineBindPoint: COMPUTE, pipeline });
    if (places.length > 0)
      vk.vkCmdBindDescriptorSets({ commandBuffer, pipelineBindPoint: COMPUTE, layout, pDescriptorSets });
    if (pValues.length > 0) vk.vkCmdPushConstants({ commandBuffer, layout, stageFlags: COMPUTE_STAGE, pValues });
    vk.vkCmdDispatch({ commandBuffer, groupCountX, groupCountY, groupCountZ });
    vk.vkCmdPipelineBarrier({
      commandBuffer,
      srcStageMask: 'VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT',
      dstStageMask: 'VK_PIPELINE_STAGE_HOST_BIT',
      pMemoryBarriers: [{ srcAccessMask: 'VK_ACCESS_SHADER_WRITE_BIT', dstAccessMask: 'VK_ACCESS_HOST_READ_BIT' }],
    });
  });
  const results: [string, TensorData][] = [];
  for (const [name, read] of readers) results.push([name, await read()]);
  return Object.fromEntries(results);
}

/** Runs one dispatch of a shader, given as GLSL or as SPIR-V, and gives its outputs. It leaves no object behind. */
export async function runShader<Output extends string = never>(
  gpu: OpenDevice,
  shader: string | ArrayBufferView,
  options: RunShaderOptions<Output>,
): Promise<Record<Output, TensorData>> {
  if (!Array.isArray(options?.groups) || options.groups.length < 1 || options.groups.length > 3) {
    throw new ArgumentError('groups', 'expected one to three workgroup counts, as in [4, 4].');
  }
  const code = typeof shader === 'string' ? await compileGlsl(shader) : bytesOf(shader);
  const cleanUps: (() => void)[] = [];
  const cleanUp = () => cleanUps.reverse().forEach((destroy) => destroy());
  try {
    const results = await run(gpu, code, options, (destroy) => cleanUps.push(destroy));
    cleanUp();
    return results as Record<Output, TensorData>;
  } catch (error) {
    // On a lost device the work stays in flight, and destroying its objects would hide the cause.
    if (!(error instanceof ResultError && error.result === 'VK_ERROR_DEVICE_LOST')) cleanUp();
    throw error;
  }
}

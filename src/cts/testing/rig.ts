// The objects of one case, made through the public API alone.
import { expect } from 'vitest';

import { compileGlsl, downloadTensor, submitOnce, uploadTensor } from '../../index.ts';
import { stridesOf } from './cases.ts';
import { WORKGROUP_SIZE } from './shaders.ts';

const USAGE = [
  'VK_TENSOR_USAGE_SHADER_BIT_ARM',
  'VK_TENSOR_USAGE_TRANSFER_SRC_BIT_ARM',
  'VK_TENSOR_USAGE_TRANSFER_DST_BIT_ARM',
];
const COMPUTE = 'VK_SHADER_STAGE_COMPUTE_BIT';
/** Fills the memory around and between a linear tensor's elements. */
const GUARD = 0xa5;

export const countOf = (shape) => shape.reduce((a, b) => a * b, 1);

export function noise(length, seed) {
  let state = seed;
  return new Uint8Array(length).map(() => (state = (Math.imul(state, 1664525) + 1013904223) | 0) >>> 24);
}

/** Much faster than `toEqual`, and it says where. */
export function expectSameBytes(actual, expected) {
  let at = 0;
  while (at < expected.length && actual[at] === expected[at]) at++;
  expect([actual.length, actual[at]], `byte ${at}`).toEqual([expected.length, expected[at]]);
}

export const describeTensor = ({ element, tiling, shape, strides }) => ({
  format: element.format,
  tiling: `VK_TENSOR_TILING_${tiling.toUpperCase()}_ARM`,
  pDimensions: shape,
  pStrides: strides,
  usage: USAGE,
});

/** What memory holds when a linear tensor at `offset` has the `packed` elements. */
function memoryImage({ element, shape, strides = stridesOf(element, shape) }, packed, offset, size) {
  const image = new Uint8Array(size).fill(GUARD);
  const rowSize = shape.at(-1) * element.size;
  for (let row = 0; row * rowSize < packed.length; row++) {
    let [at, rest] = [offset, row];
    for (let d = shape.length - 2; d >= 0; d--)
      [at, rest] = [at + (rest % shape[d]) * strides[d], Math.floor(rest / shape[d])];
    image.set(packed.subarray(row * rowSize, (row + 1) * rowSize), at);
  }
  return image;
}

const modules = new Map();

export class Rig {
  private readonly cleanUps = [];

  constructor(readonly gpu) {}

  /** Calls vkCreateKIND, and vkDestroyKIND when the case ends; `parameter` is the latter's name for the handle. */
  create(kind, parameter, pCreateInfo) {
    const { vk, device } = this.gpu;
    return this.own(`vkDestroy${kind}`, parameter, vk[`vkCreate${kind}`]({ device, pCreateInfo }));
  }

  destroy() {
    for (const cleanUp of this.cleanUps.reverse()) cleanUp();
  }

  /** A tensor that holds `packed`. Its `expectToHold` also checks, where memory can be mapped, that nothing else changed. */
  async tensor(parameters, packed) {
    const { tensor, expectToHold } =
      parameters.tiling === 'optimal' || parameters.staged
        ? await this.stagedTensor(parameters, packed)
        : await this.mappedTensor(parameters, packed);
    const view = this.create('TensorViewARM', 'tensorView', { tensor, format: parameters.element.format });
    const pNext = [{ sType: 'VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET_TENSOR_ARM', pTensorViews: [view] }];
    return { tensor, expectToHold, descriptor: { descriptorType: 'VK_DESCRIPTOR_TYPE_TENSOR_ARM', pNext } };
  }

  async buffer(bytes) {
    const { vk, device } = this.gpu;
    const buffer = this.create('Buffer', 'buffer', { size: bytes.length, usage: 'VK_BUFFER_USAGE_STORAGE_BUFFER_BIT' });
    const memory = this.allocate(vk.vkGetBufferMemoryRequirements({ device, buffer }));
    vk.vkBindBufferMemory({ device, buffer, memory });
    await this.mapped(memory, bytes.length, (mapped) => mapped.set(bytes));
    return {
      expectToHold: (expected) => this.mapped(memory, bytes.length, (mapped) => expectSameBytes(mapped, expected)),
      descriptor: {
        descriptorType: 'VK_DESCRIPTOR_TYPE_STORAGE_BUFFER',
        pBufferInfo: [{ buffer, range: bytes.length }],
      },
    };
  }

  /** Runs a shader with `resources` at bindings 0, 1 and so on. */
  async dispatch(source, resources, invocations) {
    const { vk, device } = this.gpu;
    if (!modules.has(source)) modules.set(source, await compileGlsl(source));
    const module = this.create('ShaderModule', 'shaderModule', { pCode: modules.get(source) });
    const types = resources.map(({ descriptor }) => descriptor.descriptorType);
    const pBindings = types.map((descriptorType, binding) => ({
      binding,
      descriptorType,
      descriptorCount: 1,
      stageFlags: COMPUTE,
    }));
    const pSetLayouts = [this.create('DescriptorSetLayout', 'descriptorSetLayout', { pBindings })];
    const layout = this.create('PipelineLayout', 'pipelineLayout', { pSetLayouts });
    const pCreateInfos = [{ layout, stage: { stage: COMPUTE, module, pName: 'main' } }];
    const pipeline = this.own(
      'vkDestroyPipeline',
      'pipeline',
      vk.vkCreateComputePipelines({ device, pCreateInfos })[0],
    );

    const pPoolSizes = types.map((type) => ({ type, descriptorCount: 1 }));
    const descriptorPool = this.create('DescriptorPool', 'descriptorPool', { maxSets: 1, pPoolSizes });
    const [dstSet] = vk.vkAllocateDescriptorSets({ device, pAllocateInfo: { descriptorPool, pSetLayouts } });
    const pDescriptorWrites = resources.map(({ descriptor }, dstBinding) => ({
      ...descriptor,
      dstSet,
      dstBinding,
      descriptorCount: 1,
    }));
    vk.vkUpdateDescriptorSets({ device, pDescriptorWrites });

    await this.submit((commandBuffer) => {
      const pipelineBindPoint = 'VK_PIPELINE_BIND_POINT_COMPUTE';
      vk.vkCmdBindPipeline({ commandBuffer, pipelineBindPoint, pipeline });
      vk.vkCmdBindDescriptorSets({ commandBuffer, pipelineBindPoint, layout, pDescriptorSets: [dstSet] });
      vk.vkCmdDispatch({
        commandBuffer,
        groupCountX: Math.ceil(invocations / WORKGROUP_SIZE),
        groupCountY: 1,
        groupCountZ: 1,
      });
    });
  }

  /** Runs commands, and makes what they write visible to later ones and to the host. */
  submit(record) {
    return submitOnce(this.gpu, (commandBuffer) => {
      record(commandBuffer);
      this.gpu.vk.vkCmdPipelineBarrier({
        commandBuffer,
        srcStageMask: 'VK_PIPELINE_STAGE_ALL_COMMANDS_BIT',
        dstStageMask: ['VK_PIPELINE_STAGE_ALL_COMMANDS_BIT', 'VK_PIPELINE_STAGE_HOST_BIT'],
        pMemoryBarriers: [{ srcAccessMask: 'VK_ACCESS_MEMORY_WRITE_BIT', dstAccessMask: 'VK_ACCESS_MEMORY_READ_BIT' }],
      });
    });
  }

  private own(command, parameter, handle) {
    const { vk, device } = this.gpu;
    this.cleanUps.push(() => vk[command]({ device, [parameter]: handle }));
    return handle;
  }

  private allocate({ size, memoryTypeBits }) {
    const { vk, device, physicalDevice } = this.gpu;
    const memoryTypeIndex = vk
      .vkGetPhysicalDeviceMemoryProperties({ physicalDevice })
      .memoryTypes.findIndex(
        (type, i) => (memoryTypeBits >> i) & 1 && type.propertyFlags.includes('VK_MEMORY_PROPERTY_HOST_COHERENT_BIT'),
      );
    return this.own(
      'vkFreeMemory',
      'memory',
      vk.vkAllocateMemory({ device, pAllocateInfo: { allocationSize: size, memoryTypeIndex } }),
    );
  }

  private async mapped(memory, size, use) {
    const { vk, device } = this.gpu;
    use(await vk.vkMapMemory({ device, memory, offset: 0, size }));
    vk.vkUnmapMemory({ device, memory });
  }

  private async stagedTensor(parameters, bytes) {
    const { format, tiling } = describeTensor(parameters);
    const bound = await uploadTensor(
      this.gpu,
      { format, shape: parameters.shape, bytes },
      { tiling, deviceOnly: true },
    );
    this.own('vkFreeMemory', 'memory', bound.memory);
    return {
      tensor: this.own('vkDestroyTensorARM', 'tensor', bound.tensor),
      expectToHold: async (expected) => expectSameBytes((await downloadTensor(this.gpu, bound)).bytes, expected),
    };
  }

  private async mappedTensor(parameters, packed) {
    const { vk, device } = this.gpu;
    const tensor = this.create('TensorARM', 'tensor', { pDescription: describeTensor(parameters) });
    const needs = vk.vkGetTensorMemoryRequirementsARM({ device, pInfo: { tensor } }).memoryRequirements;
    const memoryOffset = Math.ceil((parameters.offset ?? 0) / Number(needs.alignment)) * Number(needs.alignment);
    const size = memoryOffset + Number(needs.size);
    const memory = this.allocate({ ...needs, size });
    vk.vkBindTensorMemoryARM({ device, pBindInfos: [{ tensor, memory, memoryOffset }] });
    const image = (elements) => memoryImage(parameters, elements, memoryOffset, size);
    await this.mapped(memory, size, (mapped) => mapped.set(image(packed)));
    return {
      tensor,
      expectToHold: (expected) => this.mapped(memory, size, (mapped) => expectSameBytes(mapped, image(expected))),
    };
  }
}

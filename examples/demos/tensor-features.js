import {
  compileGlsl,
  createBoundTensor,
  createInstance,
  createVulkan,
  submitOnce,
} from 'tensorglass';

const vk = await createVulkan({ profile: 'default' });
const instance = createInstance(vk);
const [physicalDevice] = vk.vkEnumeratePhysicalDevices({ instance });

const tensorFeatures = {
  sType: 'VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_TENSOR_FEATURES_ARM',
  tensors: true,
  tensorNonPacked: true,
  shaderTensorAccess: true,
  shaderStorageTensorArrayDynamicIndexing: true,
  shaderStorageTensorArrayNonUniformIndexing: true,
  descriptorBindingStorageTensorUpdateAfterBind: true,
};
const device = vk.vkCreateDevice({
  physicalDevice,
  pCreateInfo: {
    pNext: [tensorFeatures],
    ppEnabledExtensionNames: ['VK_ARM_tensors'],
    pQueueCreateInfos: [{ pQueuePriorities: [1] }],
  },
});

const queue = vk.vkGetDeviceQueue({ device });
const gpu = { vk, physicalDevice, device, queue };
const format = 'VK_FORMAT_R32_SFLOAT';
const matrix = { format, shape: [4, 6] };
const packed = createBoundTensor(gpu, matrix);
console.log('✓ A tensor');

const padded = createBoundTensor(gpu, matrix, { pStrides: [32, 4] });
console.log('✓ A tensor with padded rows');

const stage = 'VK_SHADER_STAGE_COMPUTE_BIT';
const type = 'VK_DESCRIPTOR_TYPE_TENSOR_ARM';
const pair = { descriptorType: type, descriptorCount: 2 };
const setLayout = vk.vkCreateDescriptorSetLayout({
  device,
  pCreateInfo: {
    pNext: [
      {
        sType:
          'VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_BINDING_FLAGS_CREATE_INFO',
        pBindingFlags: [
          'VK_DESCRIPTOR_BINDING_UPDATE_AFTER_BIND_BIT',
        ],
      },
    ],
    flags:
      'VK_DESCRIPTOR_SET_LAYOUT_CREATE_UPDATE_AFTER_BIND_POOL_BIT',
    pBindings: [{ ...pair, stageFlags: stage }],
  },
});
console.log('✓ Tensor descriptors that may change after binding');

const pCode = await compileGlsl(`#version 460
#extension GL_ARM_tensors : require
#extension GL_EXT_nonuniform_qualifier : require
layout(local_size_x = 2) in;
layout(binding = 0) uniform tensorARM<float, 2> all[2];
void main() {
  uint group = gl_WorkGroupID.x, own = gl_LocalInvocationID.x;
  tensorWriteARM(all[group], uint[](0, own), 1.0);
  tensorWriteARM(all[nonuniformEXT(own)], uint[](1, group), 2.0);
}`);
const module = vk.vkCreateShaderModule({
  device,
  pCreateInfo: { pCode },
});
console.log('✓ A shader that writes tensors');

const layout = vk.vkCreatePipelineLayout({
  device,
  pCreateInfo: { pSetLayouts: [setLayout] },
});
const [pipeline] = vk.vkCreateComputePipelines({
  device,
  pCreateInfos: [{ stage: { stage, module, pName: 'main' }, layout }],
});
console.log('✓ A pipeline that chooses a tensor with a variable');

const pDescriptorSets = [makeSet([packed, padded])];
await submitOnce(gpu, (commandBuffer) => {
  const pipelineBindPoint = 'VK_PIPELINE_BIND_POINT_COMPUTE';
  const compute = { commandBuffer, pipelineBindPoint };
  vk.vkCmdBindPipeline({ ...compute, pipeline });
  vk.vkCmdBindDescriptorSets({ ...compute, layout, pDescriptorSets });
  const groups = { groupCountX: 2, groupCountY: 1, groupCountZ: 1 };
  vk.vkCmdDispatch({ commandBuffer, ...groups });
});
console.log('✓ A dispatch whose invocations choose different ones');

function makeSet(tensors) {
  const flags = 'VK_DESCRIPTOR_POOL_CREATE_UPDATE_AFTER_BIND_BIT';
  const pPoolSizes = [{ type, descriptorCount: 2 }];
  const descriptorPool = vk.vkCreateDescriptorPool({
    device,
    pCreateInfo: { flags, maxSets: 1, pPoolSizes },
  });
  const [dstSet] = vk.vkAllocateDescriptorSets({
    device,
    pAllocateInfo: { descriptorPool, pSetLayouts: [setLayout] },
  });
  const sType = 'VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET_TENSOR_ARM';
  const pTensorViews = tensors.map(({ tensor }) =>
    vk.vkCreateTensorViewARM({
      device,
      pCreateInfo: { tensor, format },
    }),
  );
  const write = { ...pair, dstSet, pNext: [{ sType, pTensorViews }] };
  vk.vkUpdateDescriptorSets({ device, pDescriptorWrites: [write] });
  return dstSet;
}

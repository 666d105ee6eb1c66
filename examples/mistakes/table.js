// From here on, all is as it should be: a pipeline and a descriptor buffer.
import { compileGlsl, submitOnce } from 'tensorglass';

/** `counts` says how many tensors each binding of set 0 has. */
export async function makeTable(gpu, glsl, counts) {
  const { vk, device } = gpu;
  const stage = 'VK_SHADER_STAGE_COMPUTE_BIT';
  const setLayout = vk.vkCreateDescriptorSetLayout({
    device,
    pCreateInfo: {
      flags:
        'VK_DESCRIPTOR_SET_LAYOUT_CREATE_DESCRIPTOR_BUFFER_BIT_EXT',
      pBindings: counts.map((descriptorCount, binding) => ({
        binding,
        descriptorType: 'VK_DESCRIPTOR_TYPE_TENSOR_ARM',
        descriptorCount,
        stageFlags: stage,
      })),
    },
  });
  const layout = vk.vkCreatePipelineLayout({
    device,
    pCreateInfo: { pSetLayouts: [setLayout] },
  });
  const module = vk.vkCreateShaderModule({
    device,
    pCreateInfo: { pCode: await compileGlsl(glsl) },
  });
  const [pipeline] = vk.vkCreateComputePipelines({
    device,
    pCreateInfos: [
      {
        flags: 'VK_PIPELINE_CREATE_DESCRIPTOR_BUFFER_BIT_EXT',
        stage: { stage, module, pName: 'main' },
        layout,
      },
    ],
  });
  const { bytes, ...bindingInfo } = await makeDescriptorBuffer(
    gpu,
    4096,
  );
  const pipelineBindPoint = 'VK_PIPELINE_BIND_POINT_COMPUTE';

  /** One workgroup for the set at each of these offsets. */
  const dispatch = (...offsets) =>
    submitOnce(gpu, (commandBuffer) => {
      vk.vkCmdBindPipeline({
        commandBuffer,
        pipelineBindPoint,
        pipeline,
      });
      vk.vkCmdBindDescriptorBuffersEXT({
        commandBuffer,
        pBindingInfos: [bindingInfo],
      });
      for (const offset of offsets) {
        vk.vkCmdSetDescriptorBufferOffsetsEXT({
          commandBuffer,
          pipelineBindPoint,
          layout,
          pBufferIndices: [0],
          pOffsets: [offset],
        });
        vk.vkCmdDispatch({
          commandBuffer,
          groupCountX: 1,
          groupCountY: 1,
          groupCountZ: 1,
        });
      }
    });
  const offsetOf = (binding) =>
    Number(
      vk.vkGetDescriptorSetLayoutBindingOffsetEXT({
        device,
        layout: setLayout,
        binding,
      }),
    );
  return { setLayout, bytes, offsetOf, dispatch };
}

async function makeDescriptorBuffer({ vk, device }, size) {
  const usage = [
    'VK_BUFFER_USAGE_RESOURCE_DESCRIPTOR_BUFFER_BIT_EXT',
    'VK_BUFFER_USAGE_SHADER_DEVICE_ADDRESS_BIT',
  ];
  const buffer = vk.vkCreateBuffer({
    device,
    pCreateInfo: { size, usage },
  });
  const memory = vk.vkAllocateMemory({
    device,
    pAllocateInfo: {
      pNext: [
        {
          sType: 'VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_FLAGS_INFO',
          flags: 'VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_BIT',
        },
      ],
      allocationSize: vk.vkGetBufferMemoryRequirements({
        device,
        buffer,
      }).size,
    },
  });
  vk.vkBindBufferMemory({ device, buffer, memory });
  const address = vk.vkGetBufferDeviceAddress({
    device,
    pInfo: { buffer },
  });
  return {
    address,
    usage,
    bytes: await vk.vkMapMemory({ device, memory, size }),
  };
}

/** A view of a tensor, and the bytes that stand for it in a descriptor buffer. */
export function describe(
  { vk, device, properties },
  { tensor, format },
) {
  const view = vk.vkCreateTensorViewARM({
    device,
    pCreateInfo: { tensor, format },
  });
  const descriptor = vk.vkGetDescriptorEXT({
    device,
    pDescriptorInfo: {
      type: 'VK_DESCRIPTOR_TYPE_TENSOR_ARM',
      pNext: [
        {
          sType: 'VK_STRUCTURE_TYPE_DESCRIPTOR_GET_TENSOR_INFO_ARM',
          tensorView: view,
        },
      ],
    },
    dataSize: properties.tensorDescriptorSize,
  });
  return { view, descriptor };
}

/** A shader for 16 × 16 tensors of floats. */
export function shader(declarations, body) {
  return `#version 460
#extension GL_ARM_tensors : require
layout(local_size_x = 16, local_size_y = 8) in;
${declarations}
void main() {
  for (uint y = gl_LocalInvocationID.y; y < 16; y += 8) {
    uint x = gl_LocalInvocationID.x, at[2] = uint[](y, x);
    ${body}
  }
}`;
}

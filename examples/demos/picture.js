import {
  compileGlsl,
  createVulkan,
  openDevice,
  submitOnce,
  uploadTensor,
} from 'tensorglass';
import { readFile, show } from 'tensorglass/playground';

// result = (Σ weight × pixel + bias) >> shift, clamped to int8
const weights = [-4, -4, -4, -4, 32, -4, -4, -4, -4];
const [bias, shift] = [-128, 0];

const glsl = `#version 460
#extension GL_ARM_tensors : require
#extension GL_EXT_shader_explicit_arithmetic_types : require
layout(local_size_x = 8, local_size_y = 8) in;
layout(binding = 0) uniform readonly tensorARM<int8_t, 3> source;
layout(binding = 1) uniform writeonly tensorARM<int8_t, 3> target;
layout(binding = 2) uniform readonly tensorARM<int8_t, 1> weights;

// A flip of the top bit maps a texel's 0…255 to -128…127, and back.
#define FLIP(value) ((value) ^ -128)

void main() {
  ivec2 at = ivec2(gl_GlobalInvocationID.yx);
  ivec2 size = ivec2(tensorSizeARM(source, 0),
                     tensorSizeARM(source, 1));
  if (any(greaterThanEqual(at, size))) return;

  ivec3 sum = ivec3(${bias});
  int8_t weight, texel[4];
  for (int tap = 0; tap < 9; tap++) {
    ivec2 from = at + ivec2(tap / 3, tap % 3) - 1;
    from = clamp(from, ivec2(0), size - 1);
    tensorReadARM(source, uint[](from.x, from.y, 0), texel);
    tensorReadARM(weights, uint[](tap), weight);
    sum += int(weight) * FLIP(ivec3(texel[0], texel[1], texel[2]));
  }
  i8vec3 rgb = i8vec3(FLIP(clamp(sum >> ${shift}, -128, 127)));
  tensorReadARM(source, uint[](at.x, at.y, 0), texel);
  texel = int8_t[](rgb.r, rgb.g, rgb.b, texel[3]);
  tensorWriteARM(target, uint[](at.x, at.y, 0), texel);
}`;

const gpu = openDevice(await createVulkan());
const { vk, device } = gpu;
const format = 'VK_FORMAT_R8_SINT';
const picture = await readFile('picture');
const [height, width] = picture.shape;

/** An RGBA image, and an int8 tensor on the same memory. */
function makeAliases() {
  const image = vk.vkCreateImage({
    device,
    pCreateInfo: {
      format: 'VK_FORMAT_R8G8B8A8_UNORM',
      tiling: 'VK_IMAGE_TILING_OPTIMAL',
      usage: [
        'VK_IMAGE_USAGE_TENSOR_ALIASING_BIT_ARM',
        'VK_IMAGE_USAGE_TRANSFER_DST_BIT',
      ],
      extent: { width, height, depth: 1 },
      imageType: 'VK_IMAGE_TYPE_2D',
      arrayLayers: 1,
      mipLevels: 1,
      samples: 'VK_SAMPLE_COUNT_1_BIT',
    },
  });
  const pDescription = {
    format,
    tiling: 'VK_TENSOR_TILING_OPTIMAL_ARM',
    usage: [
      'VK_TENSOR_USAGE_IMAGE_ALIASING_BIT_ARM',
      'VK_TENSOR_USAGE_SHADER_BIT_ARM',
    ],
    pDimensions: [height, width, 4],
  };
  const tensor = vk.vkCreateTensorARM({
    device,
    pCreateInfo: { pDescription },
  });
  const memory = allocate(
    vk.vkGetImageMemoryRequirements({ device, image }),
  );
  vk.vkBindImageMemory({ device, image, memory });
  vk.vkBindTensorMemoryARM({
    device,
    pBindInfos: [{ tensor, memory }],
  });
  return { image, tensor };
}

const [source, target] = [makeAliases(), makeAliases()];
const kernel = await uploadTensor(gpu, {
  format,
  shape: [9],
  bytes: Int8Array.from(weights),
});
const srcBuffer = await makeBuffer(picture.bytes);
const convolve = await makePipeline([source, target, kernel]);

const aspectMask = 'VK_IMAGE_ASPECT_COLOR_BIT';
const COPYING = 'VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL';
const ALIASING = 'VK_IMAGE_LAYOUT_TENSOR_ALIASING_ARM';

// The picture goes in through an image, and comes out through one.
// The shader between them sees only tensors.
await submitOnce(gpu, (commandBuffer) => {
  transition(commandBuffer, source, 0, COPYING);
  vk.vkCmdCopyBufferToImage({
    commandBuffer,
    srcBuffer,
    dstImage: source.image,
    dstImageLayout: COPYING,
    pRegions: [
      {
        imageSubresource: { aspectMask, layerCount: 1 },
        imageExtent: { width, height, depth: 1 },
      },
    ],
  });
  transition(commandBuffer, source, COPYING, ALIASING);
  transition(commandBuffer, target, 0, ALIASING);
  convolve(commandBuffer);
});
console.log(`${width} × ${height} pixels, by [${weights}].`);
await show('Before', source.image);
await show('After', target.image);

function transition(commandBuffer, { image }, oldLayout, newLayout) {
  const stages = 'VK_PIPELINE_STAGE_ALL_COMMANDS_BIT';
  const write = 'VK_ACCESS_MEMORY_WRITE_BIT';
  vk.vkCmdPipelineBarrier({
    commandBuffer,
    srcStageMask: stages,
    dstStageMask: stages,
    pImageMemoryBarriers: [
      {
        image,
        oldLayout,
        newLayout,
        srcAccessMask: write,
        dstAccessMask: ['VK_ACCESS_MEMORY_READ_BIT', write],
        subresourceRange: {
          aspectMask,
          levelCount: 1,
          layerCount: 1,
        },
      },
    ],
  });
}

function allocate({ size }) {
  const pAllocateInfo = { allocationSize: size };
  return vk.vkAllocateMemory({ device, pAllocateInfo });
}

async function makeBuffer(bytes) {
  const size = bytes.length;
  const usage = 'VK_BUFFER_USAGE_TRANSFER_SRC_BIT';
  const buffer = vk.vkCreateBuffer({
    device,
    pCreateInfo: { size, usage },
  });
  const memory = allocate(
    vk.vkGetBufferMemoryRequirements({ device, buffer }),
  );
  vk.vkBindBufferMemory({ device, buffer, memory });
  (await vk.vkMapMemory({ device, memory, size })).set(bytes);
  return buffer;
}

/** Gives a function that records the shader's dispatch. */
async function makePipeline(tensors) {
  const stage = 'VK_SHADER_STAGE_COMPUTE_BIT';
  const one = {
    descriptorType: 'VK_DESCRIPTOR_TYPE_TENSOR_ARM',
    descriptorCount: 1,
  };
  const flags = 'VK_DESCRIPTOR_SET_LAYOUT_CREATE_PUSH_DESCRIPTOR_BIT';
  const pBindings = tensors.map((_, binding) => ({
    ...one,
    binding,
    stageFlags: stage,
  }));
  const pSetLayouts = [
    vk.vkCreateDescriptorSetLayout({
      device,
      pCreateInfo: { flags, pBindings },
    }),
  ];
  const layout = vk.vkCreatePipelineLayout({
    device,
    pCreateInfo: { pSetLayouts },
  });
  const pCode = await compileGlsl(glsl);
  const module = vk.vkCreateShaderModule({
    device,
    pCreateInfo: { pCode },
  });
  const pCreateInfos = [
    { layout, stage: { stage, module, pName: 'main' } },
  ];
  const [pipeline] = vk.vkCreateComputePipelines({
    device,
    pCreateInfos,
  });
  const sType = 'VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET_TENSOR_ARM';
  const pDescriptorWrites = tensors.map(({ tensor }, dstBinding) => {
    const pCreateInfo = { tensor, format };
    const view = vk.vkCreateTensorViewARM({ device, pCreateInfo });
    const pNext = [{ sType, pTensorViews: [view] }];
    return { ...one, dstBinding, pNext };
  });
  return (commandBuffer) => {
    const pipelineBindPoint = 'VK_PIPELINE_BIND_POINT_COMPUTE';
    const compute = { commandBuffer, pipelineBindPoint };
    vk.vkCmdBindPipeline({ ...compute, pipeline });
    vk.vkCmdPushDescriptorSetKHR({
      ...compute,
      layout,
      pDescriptorWrites,
    });
    vk.vkCmdDispatch({
      commandBuffer,
      groupCountX: Math.ceil(width / 8),
      groupCountY: Math.ceil(height / 8),
      groupCountZ: 1,
    });
  };
}

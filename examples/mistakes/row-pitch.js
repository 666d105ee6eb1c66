// A row pitch taken for granted: a linear image may pad its rows.
import { createVulkan, openDevice } from 'tensorglass';
import { show } from 'tensorglass/playground';

const { vk, device } = openDevice(await createVulkan());
const [width, height] = [24, 16];

const image = vk.vkCreateImage({
  device,
  pCreateInfo: {
    imageType: 'VK_IMAGE_TYPE_2D',
    format: 'VK_FORMAT_R8_UNORM',
    extent: { width, height, depth: 1 },
    mipLevels: 1,
    arrayLayers: 1,
    samples: 'VK_SAMPLE_COUNT_1_BIT',
    tiling: 'VK_IMAGE_TILING_LINEAR',
    usage: 'VK_IMAGE_USAGE_SAMPLED_BIT',
    initialLayout: 'VK_IMAGE_LAYOUT_PREINITIALIZED',
  },
});
const { size } = vk.vkGetImageMemoryRequirements({ device, image });
const memory = vk.vkAllocateMemory({
  device,
  pAllocateInfo: { allocationSize: size },
});
vk.vkBindImageMemory({ device, image, memory });

// Paint a ramp into the image, row by row.
const { rowPitch } = vk.vkGetImageSubresourceLayout({
  device,
  image,
  pSubresource: { aspectMask: 'VK_IMAGE_ASPECT_COLOR_BIT' },
});
const bytes = await vk.vkMapMemory({ device, memory, size });
const ramp = Array.from({ length: width }, (_, x) => 10 * x);
for (let y = 0; y < height; y++)
  bytes.set(ramp, y * Number(rowPitch));

const tensor = vk.vkCreateTensorARM({
  device,
  pCreateInfo: {
    pDescription: {
      tiling: 'VK_TENSOR_TILING_LINEAR_ARM',
      format: 'VK_FORMAT_R8_UINT',
      pDimensions: [height, width, 1],
      // The mistake. The first stride should be rowPitch.
      pStrides: [width, 1, 1],
      usage: 'VK_TENSOR_USAGE_SHADER_BIT_ARM',
    },
  },
});
vk.vkBindTensorMemoryARM({
  device,
  pBindInfos: [{ tensor, memory }],
});
await show('the image, as a tensor', tensor);

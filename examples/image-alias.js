// An image and a tensor on the same memory: write one, read the other.
import { createVulkan, openDevice } from 'tensorglass';
import { show } from 'tensorglass/playground';

const gpu = openDevice(await createVulkan());
const { vk, device } = gpu;
const [width, height] = [120, 80];
const aspectMask = 'VK_IMAGE_ASPECT_COLOR_BIT';

const image = vk.vkCreateImage({
  device,
  pCreateInfo: {
    imageType: 'VK_IMAGE_TYPE_2D',
    format: 'VK_FORMAT_R8G8B8A8_UNORM',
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

// The device says how far apart the rows are. Try the awkward one.
const { rowPitch } = vk.vkGetImageSubresourceLayout({
  device,
  image,
  pSubresource: { aspectMask },
});
console.log(`A row of ${4 * width} bytes takes ${rowPitch}.`);

const bytes = await vk.vkMapMemory({ device, memory, size });
for (let y = 0; y < height; y++) {
  for (let x = 0; x < width; x++) {
    const ring = 128 + 127 * Math.cos(Math.hypot(x - 60, y - 40) / 3);
    bytes.set(
      [2 * x, ring, 3 * y, 255],
      y * Number(rowPitch) + 4 * x,
    );
  }
}

// The channels of a texel are the tensor's last dimension.
const tensor = vk.vkCreateTensorARM({
  device,
  pCreateInfo: {
    pDescription: {
      tiling: 'VK_TENSOR_TILING_LINEAR_ARM',
      format: 'VK_FORMAT_R8_UNORM',
      pDimensions: [height, width, 4],
      pStrides: [rowPitch, 4, 1],
      usage: 'VK_TENSOR_USAGE_SHADER_BIT_ARM',
    },
  },
});
vk.vkBindTensorMemoryARM({
  device,
  pBindInfos: [{ tensor, memory }],
});
await show('the tensor', tensor);
await show('the image', image);

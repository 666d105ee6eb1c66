// An invalid call changes nothing, and names each rule it breaks.
import { createVulkan, openDevice } from 'tensorglass';

const vk = await createVulkan();
const { device } = openDevice(vk);

const tensor = vk.vkCreateTensorARM({
  device,
  pCreateInfo: {
    pDescription: {
      tiling: 'VK_TENSOR_TILING_LINEAR_ARM',
      format: 'VK_FORMAT_R16_SFLOAT',
      pDimensions: [4, 3],
      // Rows 7 bytes apart would split a 2-byte element. Try 8.
      pStrides: [7, 2],
      usage: 'VK_TENSOR_USAGE_SHADER_BIT_ARM',
    },
  },
});

console.log('Created', tensor);

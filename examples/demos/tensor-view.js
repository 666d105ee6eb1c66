import { createVulkan, openDevice } from 'tensorglass';
import { show } from 'tensorglass/playground';

const { vk, device } = openDevice(await createVulkan(), {
  features: ['tensors', 'descriptorBufferCaptureReplay'],
});

const tensor = vk.vkCreateTensorARM({
  device,
  pCreateInfo: {
    flags: 'VK_TENSOR_CREATE_MUTABLE_FORMAT_BIT_ARM',
    pDescription: {
      tiling: 'VK_TENSOR_TILING_LINEAR_ARM',
      format: 'VK_FORMAT_R16_UINT',
      pDimensions: [16, 32],
      usage: 'VK_TENSOR_USAGE_SHADER_BIT_ARM',
    },
  },
});
const size = 16 * 32 * 2;
const memory = vk.vkAllocateMemory({
  device,
  pAllocateInfo: { allocationSize: size },
});
const pBindInfos = [{ tensor, memory }];
vk.vkBindTensorMemoryARM({ device, pBindInfos });

// Integers that count up from 0x3c00, which is 1.0 as a half.
const bits = new Uint16Array(size / 2).map((_, i) => 0x3c00 + 4 * i);
const mapped = await vk.vkMapMemory({ device, memory, size });
mapped.set(new Uint8Array(bits.buffer));

const view = vk.vkCreateTensorViewARM({
  device,
  pCreateInfo: {
    sType: 'VK_STRUCTURE_TYPE_TENSOR_VIEW_CREATE_INFO_ARM',
    pNext: null,
    flags:
      'VK_TENSOR_VIEW_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_ARM',
    tensor,
    format: 'VK_FORMAT_R16_SFLOAT',
  },
});
console.log('No rule is broken. The view is shown below.');
await show('The view', view);
await show('The tensor', tensor);

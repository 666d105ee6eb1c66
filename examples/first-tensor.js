// Ripples from two sources, as 12 frames of a float32 tensor.
import { createVulkan, openDevice, uploadTensor } from 'tensorglass';
import { show } from 'tensorglass/playground';

const shape = [12, 96, 144];
const format = 'VK_FORMAT_R32_SFLOAT';

const bytes = new Float32Array(12 * 96 * 144).map((_, i) => {
  const [x, y] = [i % 144, Math.floor(i / 144) % 96];
  const phase = (Math.floor(i / 144 / 96) * Math.PI) / 6;
  const wave = (r) => Math.cos(r / 2 - phase) / (1 + r / 90);
  const left = wave(Math.hypot(x - 50, y - 40));
  return left + wave(Math.hypot(x - 94, y - 56));
});

const vk = await createVulkan();
const gpu = openDevice(vk);

// A helper creates the tensor, binds memory to it and fills it.
const { tensor } = await uploadTensor(gpu, { format, shape, bytes });

// Commands keep their Vulkan names, and every call is checked.
// Try format: 'VK_FORMAT_R32_UINT' here.
const view = vk.vkCreateTensorViewARM({
  device: gpu.device,
  pCreateInfo: { tensor, format },
});

await show('ripples', view);
console.log(view, `sees ${bytes.length} elements`);

// A view changes how bits are read, never where they are.
import {
  createVulkan,
  inspectTensorView,
  openDevice,
  uploadTensor,
} from 'tensorglass';
import { show } from 'tensorglass/playground';

const vk = await createVulkan();
const gpu = openDevice(vk);

// Every possible byte. The flag allows views in other formats.
const bytes = Uint8Array.from({ length: 256 }, (_, i) => i);
const { tensor } = await uploadTensor(
  gpu,
  { format: 'VK_FORMAT_R8_UINT', shape: [16, 16], bytes },
  { flags: 'VK_TENSOR_CREATE_MUTABLE_FORMAT_BIT_ARM' },
);

for (const [name, format] of Object.entries({
  E5M2: 'VK_FORMAT_R8_SFLOAT_FPENCODING_FLOAT8E5M2_ARM',
  E4M3: 'VK_FORMAT_R8_SFLOAT_FPENCODING_FLOAT8E4M3_ARM',
  snorm8: 'VK_FORMAT_R8_SNORM',
  int8: 'VK_FORMAT_R8_SINT',
})) {
  const view = vk.vkCreateTensorViewARM({
    device: gpu.device,
    pCreateInfo: { tensor, format },
  });
  await show(name, view);

  const { values } = await inspectTensorView(view).read();
  console.log(`0xfc as ${name} is ${values[0xfc]}`);
}

// Drop a .npy, .npz or raw file on the page, then run this.
import {
  createVulkan,
  inspectTensorView,
  openDevice,
  uploadTensor,
} from 'tensorglass';
import { fileNames, readFile } from 'tensorglass/playground';

const vk = await createVulkan();
const gpu = openDevice(vk);

if (fileNames.length === 0) console.log('No file is open yet.');

for (const name of fileNames) {
  // The file as it is now, with any edits made in the viewer.
  const data = await readFile(name);
  const { tensor } = await uploadTensor(gpu, data, {
    tiling: 'VK_TENSOR_TILING_OPTIMAL_ARM',
    deviceOnly: true,
  });
  const view = vk.vkCreateTensorViewARM({
    device: gpu.device,
    pCreateInfo: { tensor, format: data.format },
  });
  const { min, max } = await inspectTensorView(view).statistics();
  console.log(name, data.shape, { min, max });
}

// A descriptor that outlives its view: the bytes stay, and mean nothing.
import {
  createBoundTensor,
  createVulkan,
  openDevice,
} from 'tensorglass';
import { show } from 'tensorglass/playground';
import { describe, makeTable, shader } from './table.js';

const gpu = openDevice(await createVulkan());
const makeTensor = () =>
  createBoundTensor(gpu, {
    format: 'VK_FORMAT_R32_SFLOAT',
    shape: [16, 16],
  });
const glsl = shader(
  'layout(binding = 0) uniform tensorARM<float, 2> sums;',
  'tensorWriteARM(sums, at, float(x + y));',
);
const table = await makeTable(gpu, glsl, [1]);
const sums = makeTensor();
const { view, descriptor } = describe(gpu, sums);
table.bytes.set(descriptor, table.offsetOf(0));

// The mistake. The view must live until the last dispatch that reaches it.
gpu.vk.vkDestroyTensorViewARM({
  device: gpu.device,
  tensorView: view,
});

await table.dispatch(0);
await show('sums', sums.tensor);

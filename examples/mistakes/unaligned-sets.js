// Sets one layout size apart: the size need not be aligned.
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
  'layout(binding = 0) uniform tensorARM<float, 2> pattern;',
  'tensorWriteARM(pattern, at, float(x ^ y));',
);
const table = await makeTable(gpu, glsl, [1]);
const patterns = [makeTensor(), makeTensor()].map((one) =>
  describe(gpu, one),
);

// The mistake. It should be rounded up to descriptorBufferOffsetAlignment.
const step = Number(
  gpu.vk.vkGetDescriptorSetLayoutSizeEXT({
    device: gpu.device,
    layout: table.setLayout,
  }),
);
for (const [set, { descriptor }] of patterns.entries()) {
  table.bytes.set(descriptor, set * step + table.offsetOf(0));
}

await table.dispatch(0, step);
await show('second pattern', patterns[1].view);

// Another type's size as the stride: equal sizes are a coincidence.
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
  'layout(binding = 0) uniform tensorARM<float, 2> ramps[2];',
  'tensorWriteARM(ramps[0], at, float(x));\n    tensorWriteARM(ramps[1], at, float(y));',
);
const table = await makeTable(gpu, glsl, [2]);
const ramps = [makeTensor(), makeTensor()].map((one) =>
  describe(gpu, one),
);

// The mistake. These are tensors, so it should be tensorDescriptorSize.
const stride = Number(gpu.properties.storageImageDescriptorSize);
for (const [element, { descriptor }] of ramps.entries()) {
  table.bytes.set(descriptor, table.offsetOf(0) + element * stride);
}

await table.dispatch(0);
await show('across', ramps[0].view);
await show('down', ramps[1].view);

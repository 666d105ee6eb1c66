// Binding 0 at offset 0: true of many devices, and promised by none.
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
  'layout(binding = 0) uniform tensorARM<float, 2> product;',
  'tensorWriteARM(product, at, float(x * y));',
);
const table = await makeTable(gpu, glsl, [1]);
const { view, descriptor } = describe(gpu, makeTensor());

// The mistake. The offset should be table.offsetOf(0).
table.bytes.set(descriptor, 0);

await table.dispatch(0);
await show('product', view);

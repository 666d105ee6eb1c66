// Descriptors are bytes: write them, swap them, and dispatch again.
import {
  createBoundTensor,
  createVulkan,
  openDevice,
} from 'tensorglass';
import { show } from 'tensorglass/playground';
import { describe, makeTable, shader } from './mistakes/table.js';

const gpu = openDevice(await createVulkan());
const glsl = shader(
  'layout(binding = 0) uniform tensorARM<float, 2> target;',
  'tensorWriteARM(target, at, length(vec2(x, y) - 7.5));',
);
const table = await makeTable(gpu, glsl, [1]);

for (const name of ['first', 'second']) {
  const tensor = createBoundTensor(gpu, {
    format: 'VK_FORMAT_R32_SFLOAT',
    shape: [16, 16],
  });
  // vkGetDescriptorEXT gives the bytes, and a plain write to mapped
  // memory is all that it takes to use them. Try changing one.
  const { view, descriptor } = describe(gpu, tensor);
  table.bytes.set(descriptor, table.offsetOf(0));
  await table.dispatch(0);

  console.log(name, descriptor.subarray(0, 16), '…');
  await show(name, view);
}
console.log('Press "Inspect this run" to see these bytes decoded.');

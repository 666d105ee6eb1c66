import {
  createBoundTensor,
  createVulkan,
  openDevice,
  uploadTensor,
} from 'tensorglass';
import { show } from 'tensorglass/playground';
import { describe, makeTable } from '../mistakes/table.js';

const gpu = openDevice(await createVulkan());

// Each digit names a slot of the table, for a cell of 16 × 16.
const plan = ['01233210', '12455421', '12455421', '01233210'];

// The tensors in one table need not have one shape.
const tiles = [
  await tile(1, 1, () => 0),
  await tile(2, 2, (x, y) => 40 * (x ^ y)),
  await tile(16, 1, (x, y) => 40 + 6 * y),
  await tile(4, 4, (x, y) => 90 + 15 * (x + y)),
  await tile(16, 16, (x, y) => 120 + 8 * (x ^ y)),
  await tile(8, 8, (x, y) => 255 - 3 * x * y),
];

const glsl = `#version 460
#extension GL_ARM_tensors : require
#extension GL_EXT_nonuniform_qualifier : require
layout(local_size_x = 128) in;
layout(binding = 0) uniform readonly tensorARM<uint, 2> plan;
layout(binding = 1) uniform writeonly tensorARM<uint, 2> mosaic;
layout(binding = 2) uniform readonly tensorARM<uint, 2> tiles[8];
#define TILE tiles[nonuniformEXT(slot)]

void main() {
  uint x = gl_LocalInvocationID.x, slot, value;
  for (uint y = 0; y < tensorSizeARM(mosaic, 0); y++) {
    tensorReadARM(plan, uint[](y / 16, x / 16), slot);
    uint row = y % 16 * tensorSizeARM(TILE, 0) / 16;
    uint column = x % 16 * tensorSizeARM(TILE, 1) / 16;
    tensorReadARM(TILE, uint[](row, column), value);
    tensorWriteARM(mosaic, uint[](y, x), value);
  }
}`;
const table = await makeTable(gpu, glsl, [1, 1, 8]);

// To fill a slot is to write bytes into a mapped buffer.
const stride = Number(gpu.properties.tensorDescriptorSize);
function put(binding, slot, { descriptor }) {
  const offset = table.offsetOf(binding) + slot * stride;
  table.bytes.set(descriptor, offset);
}
const mosaic = createBoundTensor(gpu, {
  format: 'VK_FORMAT_R32_UINT',
  shape: [16 * plan.length, 128],
});
put(0, 0, await tile(plan.length, 8, (x, y) => plan[y][x]));
put(1, 0, describe(gpu, mosaic));
tiles.forEach((one, slot) => put(2, slot, one));

await table.dispatch(0);
console.log(`One dispatch, ${stride} bytes for each slot.`);
await show('The mosaic', mosaic);

async function tile(rows, columns, valueAt) {
  const bytes = new Uint32Array(rows * columns).map((_, i) =>
    valueAt(i % columns, Math.floor(i / columns)),
  );
  const shape = [rows, columns];
  const data = { format: 'VK_FORMAT_R32_UINT', shape, bytes };
  return describe(gpu, await uploadTensor(gpu, data));
}

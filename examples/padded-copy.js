// A copy into rows that are 64 bytes apart leaves the padding alone.
import {
  createBoundTensor,
  createVulkan,
  openDevice,
  submitOnce,
  uploadTensor,
} from 'tensorglass';
import { show } from 'tensorglass/playground';

const vk = await createVulkan();
const gpu = openDevice(vk);
const { device } = gpu;

const format = 'VK_FORMAT_R8_UINT';
const shape = [32, 48];
const bytes = Uint8Array.from(
  { length: 32 * 48 },
  (_, i) => 4 * ((i % 48) ^ Math.floor(i / 48)),
);
const packed = await uploadTensor(gpu, { format, shape, bytes });
const padded = createBoundTensor(gpu, packed, { pStrides: [64, 1] });

// Fill the target first, to see which bytes the copy writes.
const memory = await vk.vkMapMemory({
  device,
  memory: padded.memory,
  offset: 0,
  size: 32 * 64,
});
memory.fill(255);

await submitOnce(gpu, (commandBuffer) => {
  vk.vkCmdCopyTensorARM({
    commandBuffer,
    pCopyTensorInfo: {
      srcTensor: packed.tensor,
      dstTensor: padded.tensor,
      pRegions: [{}],
    },
  });
});

await show('its memory', { format, shape: [32, 64], bytes: memory });
await show('the tensor', padded);
console.log('Around the end of row 0:', memory.slice(46, 52));

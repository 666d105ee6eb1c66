import { createVulkan, openDevice, recordCapture, runShader } from 'tensorglass';
import 'tensorglass/elements';
import shader from './scale.comp?raw';

const vk = await createVulkan();
const recording = recordCapture(vk);
const bytes = Float32Array.of(1, 2, 3, 4);
await runShader(openDevice(vk), shader, {
  inputs: {
    x: { format: 'VK_FORMAT_R32_SFLOAT', shape: [2, 2], bytes },
  },
  outputs: { y: [2, 2] },
  pushConstants: { factor: -1 },
  groups: [2, 2],
});
vk.destroy();

const inspector = document.querySelector('tensorglass-inspector');
if (inspector) inspector.capture = await recording.finish();

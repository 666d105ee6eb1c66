import 'tensorglass/elements';
import { startWorker } from 'tensorglass/worker';
import shader from './scale.comp?raw';

const worker = await startWorker();
const bytes = Float32Array.of(1, 2, 3, 4, 5, 6);
const { y } = await worker.runShader(shader, {
  inputs: {
    x: { format: 'VK_FORMAT_R32_SFLOAT', shape: [2, 3], bytes },
  },
  outputs: { y: [2, 3] },
  pushConstants: { factor: 10 },
  groups: [3, 2],
});
worker.terminate();

const viewer = document.querySelector('tensorglass-viewer');
if (viewer) viewer.tensor = y;

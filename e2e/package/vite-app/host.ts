// Lends the entry points to the tests.
import * as library from 'tensorglass';
import 'tensorglass/elements';
import { startWorker } from 'tensorglass/worker';
import shader from './scale.comp?raw';

Object.assign(globalThis, { library, startWorker, shader });

/** The types must not have decayed to `any`. */
export async function typesAreReal(gpuDevice: GPUDevice) {
  const vk = await library.createVulkan({ gpuDevice });
  // @ts-expect-error A device is no string.
  await library.createVulkan({ gpuDevice: 'gpu' });
  // @ts-expect-error There is no such command.
  vk.vkCreateNothing({});
  // @ts-expect-error There is no such output.
  return (await (await startWorker()).runShader(shader, { outputs: { y: [1] }, groups: [1] })).z;
}

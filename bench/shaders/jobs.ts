import type { TensorData } from '../../src/formats/tensor-data.ts';
import type { Job } from '../job.ts';
import bumpCode from './bump.wgsl?raw';
import { byHand, throughLibrary, type ShaderTask } from './contenders.ts';
import convolutionCode from './conv3x3.wgsl?raw';
import unrolledCode from './conv3x3-unrolled.wgsl?raw';
import matmulCode from './matmul.wgsl?raw';
import { translationJob } from './translation.ts';
import transposeCode from './transpose.wgsl?raw';

export const SHADER_JOBS: readonly Job[] = [
  shaderJob('transpose-i8', 'timed_transpose', { WGSL: transposeCode }, transposeTask),
  shaderJob('conv3x3-i8', 'timed_conv', { WGSL: convolutionCode, 'WGSL, unrolled': unrolledCode }, convolutionTask),
  shaderJob('matmul-f32', 'timed_matmul', { WGSL: matmulCode }, matmulTask),
  shaderJob('small-dispatches', 'bump', { WGSL: bumpCode }, smallDispatchesTask),
  translationJob,
];

function shaderJob(name: string, module: string, handWritten: Record<string, string>, makeTask: () => ShaderTask): Job {
  return {
    name,
    limit: 1.5,
    async prepare({ vulkan, gpuDevice }) {
      const response = await fetch(`/e2e/conformance/cases/spirv/${module}.spv`);
      const task = makeTask();
      return {
        subject: await throughLibrary(vulkan, new Uint8Array(await response.arrayBuffer()), task),
        baselines: Object.entries(handWritten).map(([kind, code]) =>
          byHand(gpuDevice, `hand-written ${kind}`, code, task),
        ),
        rounds: task.repeats > 1 ? 10 : 30,
      };
    },
  };
}

const size = (shape: readonly number[]) => shape.reduce((product, count) => product * count);
const randomInteger = (limit: number) => Math.floor(Math.random() * 2 * limit) - limit;

function int8Tensor(...shape: number[]): TensorData & { values: Int8Array } {
  const values = new Int8Array(size(shape)).map(() => randomInteger(128));
  return { format: 'VK_FORMAT_R8_SINT', shape, bytes: new Uint8Array(values.buffer), values };
}

/** Small whole numbers, whose sums are exact whether or not a GPU fuses the multiplications. */
function floatTensor(...shape: number[]): TensorData & { values: Float32Array } {
  const values = new Float32Array(size(shape)).map(() => randomInteger(100));
  return { format: 'VK_FORMAT_R32_SFLOAT', shape, bytes: new Uint8Array(values.buffer), values };
}

function transposeTask(): ShaderTask {
  const source = int8Tensor(1024, 1024);
  const expected = source.bytes.map((_, at) => source.bytes[(at % 1024) * 1024 + (at >> 10)] ?? 0);
  return { tensors: [source, int8Tensor(1024, 1024)], expected, groups: [128, 128, 1], repeats: 1 };
}

function convolutionTask(): ShaderTask {
  const [image, weights] = [int8Tensor(1, 64, 64, 16), int8Tensor(16, 3, 3, 16)];
  const expected = image.bytes.map((_, at) => {
    let sum = 0;
    for (let tap = 0; tap < 9; tap++) {
      const [y, x] = [(at >> 10) + Math.floor(tap / 3) - 1, ((at >> 4) % 64) + (tap % 3) - 1];
      if (y < 0 || y >= 64 || x < 0 || x >= 64) continue;
      for (let channel = 0; channel < 16; channel++) {
        sum +=
          (image.values[(y * 64 + x) * 16 + channel] ?? 0) *
          (weights.values[((at % 16) * 9 + tap) * 16 + channel] ?? 0);
      }
    }
    return Math.min(Math.max(sum >> 11, -128), 127);
  });
  return { tensors: [image, weights, int8Tensor(1, 64, 64, 16)], expected, groups: [8, 8, 16], repeats: 1 };
}

function matmulTask(): ShaderTask {
  const [a, b] = [floatTensor(256, 256), floatTensor(256, 256)];
  const product = a.values.map((_, at) => {
    let sum = 0;
    for (let k = 0; k < 256; k++) sum += (a.values[at - (at % 256) + k] ?? 0) * (b.values[k * 256 + (at % 256)] ?? 0);
    return sum;
  });
  return {
    tensors: [a, b, floatTensor(256, 256)],
    expected: new Uint8Array(product.buffer),
    groups: [32, 32, 1],
    repeats: 1,
  };
}

function smallDispatchesTask(): ShaderTask {
  const { shape, bytes } = int8Tensor(16);
  const repeats = 10_000;
  const expected = bytes.map((byte) => byte + repeats);
  return { tensors: [{ format: 'VK_FORMAT_R8_UINT', shape, bytes }], expected, groups: [1, 1, 1], repeats };
}

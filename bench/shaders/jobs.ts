import type { TensorData } from '../../src/formats/tensor-data.ts';
import type { SizedJob, Task } from '../job.ts';
import bumpCode from './bump.wgsl?raw';
import { byHand, throughLibrary, type ShaderTask } from './contenders.ts';
import convolutionCode from './conv3x3.wgsl?raw';
import floatDotCode from './dot4-floats.wgsl?raw';
import packedDotCode from './dot4-packed.wgsl?raw';
import matmulCode from './matmul.wgsl?raw';
import transposeCode from './transpose.wgsl?raw';

const TIMED = { limit: 1.25, rounds: 20 };

export const SHADER_JOBS: readonly SizedJob[] = [
  { name: 'transpose-i8', ...TIMED, task: shaderTask('timed_transpose', { WGSL: transposeCode }, transposeTask) },
  {
    name: 'conv3x3-i8',
    ...TIMED,
    task: shaderTask(
      'timed_conv',
      {
        'WGSL, dot4I8Packed': convolutionCode + packedDotCode,
        'WGSL, products as floats': convolutionCode + floatDotCode,
      },
      convolutionTask,
    ),
  },
  { name: 'matmul-f32', ...TIMED, task: shaderTask('timed_matmul', { WGSL: matmulCode }, matmulTask) },
  { name: 'small-dispatches', limit: 2, rounds: 15, task: shaderTask('bump', { WGSL: bumpCode }, smallDispatchesTask) },
];

/** The hand-written shaders know the shapes of scale 1. */
function shaderTask(module: string, handWritten: Record<string, string>, makeTask: (scale: number) => ShaderTask) {
  return async (scale: number): Promise<Task> => {
    const response = await fetch(`/e2e/conformance/cases/spirv/${module}.spv`);
    const [spirv, task] = [new Uint8Array(await response.arrayBuffer()), makeTask(scale)];
    return {
      throughLibrary: (vulkan) => throughLibrary(vulkan, spirv, task),
      byHand: (device) =>
        Object.entries(handWritten).map(([kind, code]) => byHand(device, `hand-written ${kind}`, code, task)),
    };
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

function transposeTask(scale: number): ShaderTask {
  const rows = 1024 * scale;
  const source = int8Tensor(rows, 1024);
  const expected = source.bytes.map((_, at) => source.bytes[(at % rows) * 1024 + Math.floor(at / rows)] ?? 0);
  return { tensors: [source, int8Tensor(1024, rows)], expected, groups: [128, rows / 8, 1], repeats: 1 };
}

function convolutionTask(scale: number): ShaderTask {
  const rows = 64 * scale;
  const [image, weights] = [int8Tensor(1, rows, 64, 16), int8Tensor(16, 3, 3, 16)];
  const expected = image.bytes.map((_, at) => {
    let sum = 0;
    for (let tap = 0; tap < 9; tap++) {
      const [y, x] = [(at >> 10) + Math.floor(tap / 3) - 1, ((at >> 4) % 64) + (tap % 3) - 1];
      if (y < 0 || y >= rows || x < 0 || x >= 64) continue;
      for (let channel = 0; channel < 16; channel++) {
        sum +=
          (image.values[(y * 64 + x) * 16 + channel] ?? 0) *
          (weights.values[((at % 16) * 9 + tap) * 16 + channel] ?? 0);
      }
    }
    return Math.min(Math.max(sum >> 11, -128), 127);
  });
  return { tensors: [image, weights, int8Tensor(1, rows, 64, 16)], expected, groups: [8, rows / 8, 16], repeats: 1 };
}

function matmulTask(scale: number): ShaderTask {
  const rows = 256 * scale;
  const [a, b] = [floatTensor(rows, 256), floatTensor(256, 256)];
  const product = a.values.map((_, at) => {
    let sum = 0;
    for (let k = 0; k < 256; k++) sum += (a.values[at - (at % 256) + k] ?? 0) * (b.values[k * 256 + (at % 256)] ?? 0);
    return sum;
  });
  return {
    tensors: [a, b, floatTensor(rows, 256)],
    expected: new Uint8Array(product.buffer),
    groups: [32, rows / 8, 1],
    repeats: 1,
  };
}

function smallDispatchesTask(scale: number): ShaderTask {
  const { shape, bytes } = int8Tensor(16);
  const repeats = 10_000 * scale;
  const expected = bytes.map((byte) => byte + repeats);
  return { tensors: [{ format: 'VK_FORMAT_R8_UINT', shape, bytes }], expected, groups: [1, 1, 1], repeats };
}

// Cloning a view for another thread would copy its whole buffer, and moving it would take it from the caller.
// These copy just the view's bytes, which can then be moved.
import type { RunShaderOptions } from '../helpers/shader/run-shader.ts';
import { bytesOf, type TensorData, type TensorInput } from '../formats/tensor-data.ts';
import { ArgumentError } from '../vulkan/errors.ts';

export function copyOfBytes(data: ArrayBuffer | ArrayBufferView, path: string): Uint8Array<ArrayBuffer> {
  if (ArrayBuffer.isView(data) || data instanceof ArrayBuffer) return bytesOf(data).slice();
  throw new ArgumentError(path, 'expected a typed array or an ArrayBuffer.');
}

export function copyOfTensor(tensor: TensorInput, path: string): TensorData {
  if (!Array.isArray(tensor?.shape)) throw new ArgumentError(path, 'expected { format, shape, bytes }.');
  return {
    format: tensor.format,
    shape: Array.from(tensor.shape, Number),
    bytes: copyOfBytes(tensor.bytes, `${path}.bytes`),
  };
}

export interface ShaderJob {
  shader: string | Uint8Array;
  options: RunShaderOptions & { inputs: Record<string, TensorData> };
}

export function copyOfShaderJob(shader: string | ArrayBufferView, options: RunShaderOptions): ShaderJob {
  const inputs = Object.entries(options?.inputs ?? {}).map(
    ([name, tensor]) => [name, copyOfTensor(tensor, `inputs.${name}`)] as const,
  );
  return {
    shader: typeof shader === 'string' ? shader : copyOfBytes(shader, 'shader'),
    options: { ...options, inputs: Object.fromEntries(inputs) },
  };
}

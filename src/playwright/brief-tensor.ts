import type { TensorData } from '../formats/tensor-data.ts';

/**
 * Playwright turns a matcher's argument into JSON for its reporters, which takes a second for each MiB of a typed array.
 * This gives the tensor a short JSON form, which no comparison or copy sees.
 */
export function withBriefJson(tensor: TensorData): TensorData {
  const { format, shape, bytes } = tensor;
  return Object.defineProperty(tensor, 'toJSON', { value: () => ({ format, shape, byteLength: bytes.length }) });
}

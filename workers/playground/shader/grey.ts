import type { TensorData } from '../../../src/formats/tensor-data.ts';

/** The weights of red, green and blue in ITU-R BT.601. */
const LUMA = [0.299, 0.587, 0.114];

/** A picture with one channel: its brightness, without its alpha. */
export function toGrey({ format, shape: [height = 1, width = 1, channels = 1], bytes }: TensorData): TensorData {
  const Samples = format === 'VK_FORMAT_R16_UNORM' ? Uint16Array : Uint8Array;
  const samples = new Samples(bytes.slice().buffer);
  const weights = channels < 3 ? [1] : LUMA;
  const brightness = (_: number, pixel: number) =>
    Math.round(weights.reduce((sum, weight, channel) => sum + weight * (samples[pixel * channels + channel] ?? 0), 0));
  return {
    format,
    shape: [height, width, 1],
    bytes: new Uint8Array(new Samples(height * width).map(brightness).buffer),
  };
}

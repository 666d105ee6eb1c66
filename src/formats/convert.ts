// Changes the format and the channels of whole arrays, on the host.
import { decodeElement, encodeElement } from './codec.ts';
import { codeOfOne, codeRange, elementSize, formatInfo, type ElementFormat } from './element-formats.ts';
import { roundHalfToEven } from './float-codec.ts';
import { dataViewOf, elementCount, type TensorData } from './tensor-data.ts';

/** A channel of the source by its index, or a constant. */
export type ChannelSource = number | 'zero' | 'one';

const MOST_LEVELS = 2 ** 16;

function reader({ format, bytes }: TensorData): (index: number) => number {
  const view = dataViewOf(bytes);
  const size = elementSize(format);
  if (format === 'VK_FORMAT_R32_SFLOAT') return (index) => view.getFloat32(4 * index, true);
  if (format === 'VK_FORMAT_R32_SINT') return (index) => view.getInt32(4 * index, true);
  if (format === 'VK_FORMAT_R32_UINT') return (index) => view.getUint32(4 * index, true);
  if (format === 'VK_FORMAT_R64_SFLOAT') return (index) => view.getFloat64(8 * index, true);
  if (size === 8) return (index) => Number(decodeElement(format, view.getBigUint64(8 * index, true)));
  const known = new Array<number | undefined>(2 ** (8 * size));
  return (index) => {
    const bits = size === 1 ? view.getUint8(index) : view.getUint16(2 * index, true);
    return (known[bits] ??= Number(decodeElement(format, BigInt(bits))));
  };
}

/** `encodeElement` is slow, and a picture has few levels. */
function rememberingEncoder(format: ElementFormat): (value: number) => number {
  const known = new Map<number, number>();
  return (value) => {
    // A Map takes -0 for 0.
    if (Object.is(value, -0)) return Number(encodeElement(format, value));
    const bits = known.get(value) ?? Number(encodeElement(format, value));
    if (known.size < MOST_LEVELS) known.set(value, bits);
    return bits;
  };
}

function writer({ format, bytes }: TensorData): (index: number, value: number) => void {
  const view = dataViewOf(bytes);
  const { kind, size } = formatInfo(format);
  if (format === 'VK_FORMAT_R32_SFLOAT') return (index, value) => view.setFloat32(4 * index, value, true);
  if (format === 'VK_FORMAT_R64_SFLOAT') return (index, value) => view.setFloat64(8 * index, value, true);
  if (size === 8) return (index, value) => view.setBigUint64(8 * index, encodeElement(format, value), true);
  const store = (index: number, code: number) => {
    if (size === 1) view.setUint8(index, code);
    else if (size === 2) view.setUint16(2 * index, code, true);
    else view.setUint32(4 * index, code, true);
  };
  if (kind === 'float' || kind === 'bool') {
    const encode = rememberingEncoder(format);
    return (index, value) => store(index, encode(value));
  }
  const [one, max] = [codeOfOne(format), Number(codeRange(format).max)];
  const min = kind === 'snorm' ? -max : Number(codeRange(format).min);
  return (index, value) => store(index, roundHalfToEven(Math.min(Math.max(value * one || 0, min), max)));
}

/** The nearest values in another format, after `change`. They clamp, and NaN is 0, unless the format is a float. */
export function convertElements(
  source: TensorData,
  format: ElementFormat,
  change?: (value: number) => number,
): TensorData {
  if (format === source.format && !change) return source;
  const count = elementCount(source.shape);
  const target = { format, shape: source.shape, bytes: new Uint8Array(count * elementSize(format)) };
  const [read, write] = [reader(source), writer(target)];
  for (let index = 0; index < count; index++) write(index, change ? change(read(index)) : read(index));
  return target;
}

/** Rebuilds the last dimension from some of its entries and constants. */
export function pickChannels(source: TensorData, picks: readonly ChannelSource[]): TensorData {
  const { format, shape, bytes: from } = source;
  const [channels = 1, size] = [shape.at(-1), elementSize(format)];
  if (picks.length === channels && picks.every((pick, index) => pick === index)) return source;
  const [fromStep, toStep] = [channels * size, picks.length * size];
  const bytes = new Uint8Array((from.length / fromStep) * toStep);
  const one = encodeElement(format, 1);
  for (const [channel, pick] of picks.entries()) {
    for (let byte = 0; byte < size && pick !== 'zero'; byte++) {
      const constant = Number((one >> BigInt(8 * byte)) & 0xffn);
      let read = pick === 'one' ? 0 : pick * size + byte;
      for (let written = channel * size + byte; written < bytes.length; written += toStep, read += fromStep) {
        bytes[written] = pick === 'one' ? constant : (from[read] ?? 0);
      }
    }
  }
  return { format, shape: [...shape.slice(0, -1), picks.length], bytes };
}

export const firstChannels = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

import valuesCode from '../../shaders/element-values.wgsl?raw';
import { encodeElement, type ElementValue } from '../formats/codec.ts';
import { hasBigIntValues, isTwosComplement, type ElementFormat } from '../formats/element-formats.ts';
import { elementCount, packedSize } from '../formats/tensor-data.ts';
import { allocateOrThrow, walkablePieces, walkWindow, wholeOf, withTemporary } from './elements-walk.ts';
import { kernelsByFormat } from './elements-wgsl.ts';
import { narrowWindow, packedLike, type ElementWindow, type Region } from './elements-window.ts';
import type { Gpu } from './gpu.ts';
import { copyElements } from './transfers.ts';

export type { ElementValue, ElementWindow, Region };

export interface Elements {
  /** The raw bits, packed in row-major order. */
  bytes: Uint8Array<ArrayBuffer>;
  values: Float64Array<ArrayBuffer> | BigInt64Array<ArrayBuffer> | BigUint64Array<ArrayBuffer>;
}

const VALUE_SIZE = 8;
/** Values are up to eight times the size of their elements, so only this many are on the GPU at once. */
const BATCH_COUNT = 2 ** 20;

const readKernel = kernelsByFormat(valuesCode, 'read_values');
const writeKernel = kernelsByFormat(valuesCode, 'write_values');

/** The elements of a region, or of the whole window, as they are at the time of the call. */
export function readElements(gpu: Gpu, window: ElementWindow, region?: Region): Promise<Elements> {
  return withSnapshot(gpu, window, region, async (snapshot) => {
    const [bytes, values] = await Promise.all([gpu.read(wholeOf(snapshot.allocation)), readValues(gpu, snapshot)]);
    return { bytes, values };
  });
}

/** The raw bits alone, packed: much quicker than `readElements` for a large region. */
export function readElementBytes(gpu: Gpu, window: ElementWindow, region?: Region): Promise<Uint8Array<ArrayBuffer>> {
  return withSnapshot(gpu, window, region, ({ allocation }) => gpu.read(wholeOf(allocation)));
}

/** Writes one value to each element of a region, in row-major order, rounded to the window's format. */
export function writeElements(gpu: Gpu, window: ElementWindow, region: Region, values: ArrayLike<ElementValue>): void {
  const target = narrowWindow(window, region);
  const count = elementCount(target.shape);
  if (values.length !== count) {
    throw new RangeError(`The region has ${count} elements, but ${values.length} values were given.`);
  }
  const asIntegers = holdsBigInts(values) && hasBigIntValues(window.format);
  let done = 0;
  for (const piece of walkablePieces(gpu, target, BATCH_COUNT)) {
    const batch = new (asIntegers ? BigUint64Array : Float64Array)(elementCount(piece.shape));
    fillBatch(batch, window.format, values, done);
    withTemporary(gpu, batch.byteLength, (side) => {
      gpu.write(side, 0, new Uint8Array(batch.buffer));
      gpu.run([walkWindow(writeKernel(window.format), piece, { side, argument: Number(asIntegers) })]);
    });
    done += batch.length;
  }
}

/** Reading from a packed copy keeps later writes out of a read that takes several trips to the GPU. */
async function withSnapshot<T>(
  gpu: Gpu,
  window: ElementWindow,
  region: Region | undefined,
  use: (snapshot: ElementWindow) => Promise<T>,
): Promise<T> {
  const source = narrowWindow(window, region);
  const snapshot = packedLike(source, allocateOrThrow(gpu, packedSize(source.format, source.shape)));
  try {
    if (snapshot.allocation.size > 0) gpu.run([copyElements(source, snapshot)]);
    return await use(snapshot);
  } finally {
    gpu.free(snapshot.allocation);
  }
}

async function readValues(gpu: Gpu, window: ElementWindow): Promise<Elements['values']> {
  const { format } = window;
  const all = new Uint8Array(elementCount(window.shape) * VALUE_SIZE);
  let done = 0;
  for (const piece of walkablePieces(gpu, window, BATCH_COUNT)) {
    const batch = await withTemporary(gpu, elementCount(piece.shape) * VALUE_SIZE, (side) => {
      gpu.run([walkWindow(readKernel(format), piece, { side })]);
      return gpu.read(wholeOf(side));
    });
    all.set(batch, done);
    done += batch.length;
  }
  if (!hasBigIntValues(format)) return new Float64Array(all.buffer);
  return isTwosComplement(format) ? new BigInt64Array(all.buffer) : new BigUint64Array(all.buffer);
}

/** Also refuses what is no value, before anything is written. */
function holdsBigInts(values: ArrayLike<ElementValue>): boolean {
  if (ArrayBuffer.isView(values)) return typeof values[0] === 'bigint';
  let found = false;
  for (let index = 0; index < values.length; index++) {
    const type = typeof values[index];
    found ||= type === 'bigint';
    if (type === 'number' || type === 'bigint' || type === 'boolean') continue;
    throw new TypeError(`values[${index}] is of type ${type}, but must be a number or a bigint.`);
  }
  return found;
}

/** The GPU encodes doubles. A bigint has no fixed width to send it in, so it is clamped to 64 bits here. */
function fillBatch(
  batch: Float64Array | BigUint64Array,
  format: ElementFormat,
  values: ArrayLike<ElementValue>,
  start: number,
): void {
  for (let index = 0; index < batch.length; index++) {
    const value = values[start + index] ?? 0;
    batch[index] = batch instanceof Float64Array ? Number(value) : encodeElement(format, value);
  }
}

import { decodeElement, type ElementValue } from './codec.ts';
import { elementSize, type ElementFormat } from './element-formats.ts';
import { formatElement } from './element-text.ts';
import { elementCount, type TensorData } from './tensor-data.ts';

export interface Tolerance {
  atol: number;
  rtol: number;
}

export interface Difference {
  coordinates: number[];
  actual: string;
  expected: string;
  /** Infinity where one side is NaN or infinite. */
  distance: ElementValue;
}

export interface Mismatch {
  count: number;
  first: Difference;
  /** The furthest apart, and the first of those. */
  worst: Difference;
  /** Starts with `first`. */
  firstFew: Difference[];
  /** The lowest and the highest coordinate that differs, on each axis. */
  bounds: [number, number][];
}

const FEW = 5;

const WIDE_ARRAYS: Partial<Record<ElementFormat, new (buffer: ArrayBuffer) => ArrayLike<ElementValue>>> = {
  VK_FORMAT_R32_UINT: Uint32Array,
  VK_FORMAT_R32_SINT: Int32Array,
  VK_FORMAT_R32_SFLOAT: Float32Array,
  VK_FORMAT_R64_UINT: BigUint64Array,
  VK_FORMAT_R64_SINT: BigInt64Array,
  VK_FORMAT_R64_SFLOAT: Float64Array,
};

/** `decodeElement` is too slow for millions of elements, so narrow formats go through a table. */
function valuesOf({ format, bytes }: TensorData): (index: number) => ElementValue {
  const { buffer } = bytes.slice();
  const Wide = WIDE_ARRAYS[format];
  if (Wide) {
    const values = new Wide(buffer);
    return (index) => values[index] ?? NaN;
  }
  const size = elementSize(format);
  const codes = size === 1 ? new Uint8Array(buffer) : new Uint16Array(buffer);
  const table = Float64Array.from({ length: 256 ** size }, (_, code) => Number(decodeElement(format, BigInt(code))));
  return (index) => table[codes[index] ?? 0] ?? NaN;
}

const isWhole = (value: ElementValue) => typeof value === 'bigint' || Number.isInteger(value);

function distanceBetween(a: ElementValue, b: ElementValue): ElementValue {
  if (typeof a === 'bigint' || typeof b === 'bigint') {
    if (!isWhole(a) || !isWhole(b)) return distanceBetween(Number(a), Number(b));
    return a > b ? BigInt(a) - BigInt(b) : BigInt(b) - BigInt(a);
  }
  if (a === b || (Number.isNaN(a) && Number.isNaN(b))) return 0;
  return Number.isFinite(a) && Number.isFinite(b) ? Math.abs(a - b) : Infinity;
}

function coordinatesOf(index: number, shape: readonly number[]): number[] {
  return shape.map((extent, axis) => Math.floor(index / elementCount(shape.slice(axis + 1))) % extent);
}

function widen(bounds: [number, number][], index: number, shape: readonly number[]): void {
  for (let axis = shape.length - 1, rest = index; axis >= 0; axis--) {
    const [range, extent = 1] = [bounds[axis], shape[axis]];
    const coordinate = rest % extent;
    rest = (rest - coordinate) / extent;
    if (range && coordinate < range[0]) range[0] = coordinate;
    if (range && coordinate > range[1]) range[1] = coordinate;
  }
}

/** Elements match if |actual - expected| <= atol + rtol * |expected|. NaN matches NaN, and an infinity only itself. */
export function compareArrays(
  actual: TensorData,
  expected: TensorData,
  { atol, rtol }: Tolerance,
): Mismatch | undefined {
  if (actual.format === expected.format && Buffer.compare(actual.bytes, expected.bytes) === 0) return undefined;
  const [actualAt, expectedAt] = [valuesOf(actual), valuesOf(expected)];
  const length = elementCount(expected.shape);
  const firstFew: number[] = [];
  const bounds = expected.shape.map((extent): [number, number] => [extent, 0]);
  let [count, worst] = [0, 0];
  let furthest: ElementValue = 0;
  for (let index = 0; index < length; index++) {
    const wanted = expectedAt(index);
    const distance = distanceBetween(actualAt(index), wanted);
    if (!distance || (distance !== Infinity && distance <= atol + rtol * Math.abs(Number(wanted)))) continue;
    if (count++ < FEW) firstFew.push(index);
    widen(bounds, index, expected.shape);
    if (distance > furthest) [furthest, worst] = [distance, index];
  }
  // The shortest text of a narrow float could equal that of the wider one that it differs from.
  const shownAs = actual.format === expected.format ? actual.format : 'VK_FORMAT_R64_SFLOAT';
  const differenceAt = (index: number): Difference => ({
    coordinates: coordinatesOf(index, expected.shape),
    actual: formatElement(shownAs, actualAt(index)),
    expected: formatElement(shownAs, expectedAt(index)),
    distance: distanceBetween(actualAt(index), expectedAt(index)),
  });
  const [first] = firstFew;
  if (first === undefined) return undefined;
  return {
    count,
    first: differenceAt(first),
    worst: differenceAt(worst),
    firstFew: firstFew.map(differenceAt),
    bounds,
  };
}

export function describeDifference({ coordinates, actual, expected, distance }: Difference): string {
  const rounded =
    typeof distance === 'bigint' || Number.isInteger(distance) ? distance : Number(distance.toPrecision(3));
  const gap = distance === Infinity ? '' : `, off by ${rounded}`;
  return `at [${coordinates.join(', ')}]: got ${actual}, expected ${expected}${gap}`;
}

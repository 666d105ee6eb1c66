import { compareArrays, describeDifference, type Mismatch, type Tolerance } from '../formats/compare.ts';
import { formatInfo, isElementFormat } from '../formats/element-formats.ts';
import { bytesOf, elementCount, packedSize, type TensorData, type TensorInput } from '../formats/tensor-data.ts';

type NestedValues = ArrayLike<number> | ArrayLike<bigint> | readonly NestedValues[];

/** A tensor, or its values: in nested lists of its shape, or in one flat list or typed array. */
export type ExpectedTensor = TensorInput | NestedValues;

const listed = (numbers: readonly number[]) => `[${numbers.join(', ')}]`;
const typeOf = ({ format, shape }: TensorData) => `${formatInfo(format).label} ${listed(shape)}`;
const isList = (value: unknown): value is ArrayLike<unknown> =>
  Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);

/** A mistake in the test is thrown, so that `.not` cannot make it pass. */
function tensorOf(value: unknown, role: string): TensorData {
  const { format, shape, bytes } = Object(value) as Partial<TensorInput>;
  if (format === undefined || !isElementFormat(format) || !Array.isArray(shape) || !ArrayBuffer.isView(bytes)) {
    const hint = value instanceof Promise ? ' It is a promise: await it.' : '';
    throw new TypeError(`The ${role} value must be { format, shape, bytes }.${hint}`);
  }
  const tensor = { format, shape, bytes: bytesOf(bytes) };
  const size = packedSize(format, shape);
  if (size === bytes.byteLength) return tensor;
  throw new TypeError(`The ${role} tensor has ${bytes.byteLength} bytes, but ${typeOf(tensor)} takes ${size}.`);
}

type List = ArrayLike<unknown>;

/** The innermost lists, and the shape that they all make. */
function rowsOf(lists: List): { rows: List[]; shape: number[] } {
  const shape = [lists.length];
  let rows = [lists];
  for (let first = rows[0]?.[0]; isList(first); first = rows[0]?.[0]) {
    const { length } = first;
    const items = rows.flatMap((row) => Array.from(row));
    if (!items.every((item): item is List => isList(item) && item.length === length)) {
      throw new TypeError(`The expected lists at depth ${shape.length} are not all of one length.`);
    }
    shape.push(length);
    rows = items;
  }
  return { rows, shape };
}

/** Undefined unless each value is one that the array holds as it is. */
function filled<Values extends Record<number, unknown>>(
  values: Values,
  rows: List[],
  type: string,
): Values | undefined {
  let at = 0;
  for (const row of rows) {
    for (let index = 0; index < row.length; index++, at++) {
      const value = row[index];
      if (typeof value !== type) return undefined;
      values[at] = value;
      if (type === 'bigint' && values[at] !== value) return undefined;
    }
  }
  return values;
}

const WIDEST = [
  ['VK_FORMAT_R64_SFLOAT', Float64Array, 'number'],
  ['VK_FORMAT_R64_SINT', BigInt64Array, 'bigint'],
  ['VK_FORMAT_R64_UINT', BigUint64Array, 'bigint'],
] as const;

function tensorOfLists(lists: List): TensorData {
  const { rows, shape } = rowsOf(lists);
  for (const [format, Values, type] of WIDEST) {
    const values = filled(new Values(elementCount(shape)), rows, type);
    if (values) return { format, shape, bytes: bytesOf(values) };
  }
  throw new TypeError('The expected values must be all numbers, or all bigints of one 64-bit type.');
}

function toleranceOf(given: Partial<Tolerance>): Tolerance {
  const { atol = 0, rtol = 0, ...others } = given;
  const isValid = typeof given === 'object' && [atol, rtol].every((bound) => Number.isFinite(bound) && bound >= 0);
  if (isValid && Object.keys(others).length === 0) return { atol, rtol };
  throw new TypeError(
    `The tolerance must be { atol, rtol }, with numbers of 0 or more, and is ${JSON.stringify(given)}.`,
  );
}

function describeMismatch({ count, firstFew, worst, bounds }: Mismatch): string[] {
  const ranges = bounds.map(([low, high]) => (low === high ? low : `${low}..${high}`));
  const lines = firstFew.map((difference) => `  ${describeDifference(difference)}`);
  if (count === firstFew.length) return lines;
  return [
    ...lines,
    `  and ${count - firstFew.length} more, all within [${ranges.join(', ')}]`,
    `The worst is ${describeDifference(worst)}`,
  ];
}

/** `text` says how they differ, or that they do not. */
export function matchTensor(received: unknown, wanted: ExpectedTensor, given: Partial<Tolerance> = {}) {
  const tolerance = toleranceOf(given);
  const actual = tensorOf(received, 'received');
  const length = elementCount(actual.shape);
  let expected = isList(wanted) ? tensorOfLists(wanted) : tensorOf(wanted, 'expected');
  const types = [
    `Expected: ${isList(wanted) ? `values of shape ${listed(expected.shape)}` : typeOf(expected)}`,
    `Received: ${typeOf(actual)}`,
    '',
  ];
  if (isList(wanted) && listed(expected.shape) === listed([length])) expected = { ...expected, shape: actual.shape };
  const verdict = (pass: boolean, ...lines: string[]) => ({ pass, text: [...types, ...lines].join('\n') });

  if (listed(actual.shape) !== listed(expected.shape)) return verdict(false, 'The shapes differ.');
  const mismatch = compareArrays(actual, expected, tolerance);
  const bounds = `(atol ${tolerance.atol}, rtol ${tolerance.rtol})`;
  if (!mismatch) return verdict(true, `All ${length} elements match ${bounds}.`);
  const heading = `${mismatch.count} of ${length} elements ${mismatch.count === 1 ? 'differs' : 'differ'} ${bounds}:`;
  return verdict(false, heading, ...describeMismatch(mismatch));
}

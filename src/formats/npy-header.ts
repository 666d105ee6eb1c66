import { dataViewOf, FileError, startsWithBytes } from './tensor-data.ts';

const MAGIC = [0x93, ...new TextEncoder().encode('NUMPY')];
const LENGTH_OFFSET = MAGIC.length + 2;
const MAX_HEADER_BYTES = 2 ** 20;
/** NumPy's own limit. */
const MAX_RANK = 64;
const DATA_ALIGNMENT = 64;
/** NumPy leaves room for the first dimension to grow to this many digits. */
const GROWTH_DIGITS = 21;

export interface NpyHeader {
  /** For a structured dtype, the rest of the header from the "[" that opens its fields. */
  descr: string;
  fortranOrder: boolean;
  shape: number[];
  dataOffset: number;
}

export function hasNpyMagic(bytes: Uint8Array): boolean {
  return startsWithBytes(bytes, MAGIC);
}

export function readNpyHeader(bytes: Uint8Array): NpyHeader {
  const { text, dataOffset } = readHeaderText(bytes);
  const descr = findEntry(text, 'descr', /(\[[^]*)/) ?? requireEntry(text, 'descr', /u?['"]([^'"]{1,40})['"]/);
  const fortranOrder = requireEntry(text, 'fortran_order', /(True|False)/) === 'True';
  return { descr, fortranOrder, shape: parseShape(requireEntry(text, 'shape', /\(([^()]*)\)/)), dataOffset };
}

function readHeaderText(bytes: Uint8Array): { text: string; dataOffset: number } {
  const requireLength = (length: number): void => {
    if (bytes.length >= length) return;
    throw new FileError(
      `The file is truncated: it ends inside its header, after ${bytes.length} bytes. Save it again.`,
    );
  };
  if (bytes.length === 0) throw new FileError('The file is empty.');
  if (!startsWithBytes(bytes, MAGIC.slice(0, bytes.length))) {
    throw new FileError('This is not an .npy file: it does not start with \\x93NUMPY. Write it with np.save.');
  }
  requireLength(LENGTH_OFFSET + 4);
  const view = dataViewOf(bytes);
  const [major, minor] = [view.getUint8(MAGIC.length), view.getUint8(MAGIC.length + 1)];
  if (major < 1 || major > 3 || minor !== 0) {
    throw new FileError(`The file is .npy version ${major}.${minor}; versions 1.0, 2.0 and 3.0 can be read.`);
  }
  const length = major === 1 ? view.getUint16(LENGTH_OFFSET, true) : view.getUint32(LENGTH_OFFSET, true);
  if (length > MAX_HEADER_BYTES) {
    throw new FileError(`The .npy header claims ${length} bytes, and the limit is ${MAX_HEADER_BYTES}.`);
  }
  const start = LENGTH_OFFSET + (major === 1 ? 2 : 4);
  requireLength(start + length);
  return { text: new TextDecoder().decode(bytes.subarray(start, start + length)), dataOffset: start + length };
}

/** The header is a Python dictionary whose three values are too simple to need a parser. */
function findEntry(text: string, key: string, value: RegExp): string | undefined {
  return new RegExp(`['"]${key}['"]\\s*:\\s*${value.source}`).exec(text)?.[1];
}

function requireEntry(text: string, key: string, value: RegExp): string {
  const entry = findEntry(text, key, value);
  if (entry === undefined) throw new FileError(`The .npy header is damaged: it has no valid '${key}'. Save it again.`);
  return entry;
}

function parseShape(tuple: string): number[] {
  const items = tuple.split(',').map((item) => item.trim());
  if (items.at(-1) === '') items.pop();
  if (items.length > MAX_RANK) {
    throw new FileError(`The array has ${items.length} dimensions, and the limit is ${MAX_RANK}.`);
  }
  return items.map((item) => {
    // Python 2 wrote long integers with a suffix.
    if (/^\d{1,15}L?$/.test(item)) return parseInt(item, 10);
    throw new FileError(
      `The .npy header is damaged: '${item.slice(0, 40)}' in its shape is not a size. Save it again.`,
    );
  });
}

/** A version 1.0 header, padded as NumPy pads it. */
export function writeNpyHeader(descr: string, shape: readonly number[]): Uint8Array {
  const tuple = shape.length === 1 ? `${shape[0]},` : shape.join(', ');
  const growth = shape.length > 0 ? GROWTH_DIGITS - String(shape[0]).length : 0;
  const dictionary = `{'descr': '${descr}', 'fortran_order': False, 'shape': (${tuple}), }${' '.repeat(growth)}`;
  const padding = DATA_ALIGNMENT - ((LENGTH_OFFSET + 2 + dictionary.length + 1) % DATA_ALIGNMENT);
  return withNpyPreamble(`${dictionary}${' '.repeat(padding)}\n`);
}

/** Puts the magic bytes, the version 1.0 and the length before a header's text. */
export function withNpyPreamble(header: string): Uint8Array {
  const text = new TextEncoder().encode(header);
  return Uint8Array.from([...MAGIC, 1, 0, text.length & 0xff, text.length >> 8, ...text]);
}

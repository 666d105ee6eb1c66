import { elementSize } from './element-formats.ts';
import { dtypeOf, parseDtype } from './npy-dtype.ts';
import { readNpyHeader, writeNpyHeader } from './npy-header.ts';
import {
  bytesOf,
  checkFileSize,
  elementCount,
  FileError,
  packedSize,
  type NoteListener,
  type TensorData,
  type TensorInput,
} from './tensor-data.ts';

/** The array as NumPy would load it, in bytes of its own: a scalar has the shape `[]`, and a size may be 0. */
export function readNpy(contents: ArrayBuffer | ArrayBufferView, onNote?: NoteListener): TensorData {
  const file = bytesOf(contents);
  checkFileSize(file.length);
  const { descr, fortranOrder, shape, dataOffset } = readNpyHeader(file);
  const { format, bigEndian } = parseDtype(descr, onNote);
  const [needed, present] = [packedSize(format, shape), file.length - dataOffset];
  if (present < needed) {
    throw new FileError(
      `The file is truncated: shape (${shape.join(', ')}) of dtype '${descr}' needs ${needed} bytes of data, ` +
        `but only ${present} follow the header. Save or download it again.`,
    );
  }
  if (present > needed) onNote?.(`${present - needed} bytes after the end of the array were not read.`);

  const stored = new Uint8Array(file.subarray(dataOffset, dataOffset + needed));
  if (bigEndian) swapByteOrder(stored, elementSize(format));
  return { format, shape, bytes: fortranOrder ? toRowMajor(stored, shape, elementSize(format)) : stored };
}

/** The elements in row-major order, for a user that needs no format: records, structured or opaque, will do too. */
export function readNpyBytes(file: Uint8Array): Uint8Array {
  checkFileSize(file.length);
  const { descr, fortranOrder, shape, dataOffset } = readNpyHeader(file);
  const statedSize = Number(/^[<|=]?[VSc](\d+)$/.exec(descr)?.[1]);
  if (!statedSize && !descr.startsWith('[')) return readNpy(file).bytes;
  if (/, ['"](>[a-zA-Z]\d|\|O['"])/.test(descr))
    throw new FileError('Its records have big-endian fields or Python objects. Save little-endian numbers instead.');
  const [count, present] = [elementCount(shape), file.length - dataOffset];
  if (count === 0) return new Uint8Array();
  // The header of a structured array does not state the size of a record.
  const size = statedSize || present / count;
  if (present === 0 || !Number.isInteger(size) || present < size * count)
    throw new FileError(`The file is truncated: ${present} bytes are not ${count} whole record(s). Save it again.`);
  const stored = new Uint8Array(file.subarray(dataOffset, dataOffset + size * count));
  return fortranOrder ? toRowMajor(stored, shape, size) : stored;
}

export function writeNpy({ format, shape, bytes: elements }: TensorInput): Uint8Array<ArrayBuffer> {
  const bytes = bytesOf(elements);
  const needed = packedSize(format, shape);
  if (bytes.length !== needed) {
    throw new RangeError(`Shape [${shape.join(', ')}] of ${format} takes ${needed} bytes, not ${bytes.length}.`);
  }
  const header = writeNpyHeader(dtypeOf(format), shape);
  const file = new Uint8Array(header.length + bytes.length);
  file.set(header);
  file.set(bytes, header.length);
  return file;
}

function swapByteOrder(bytes: Uint8Array, size: number): void {
  for (let start = 0; start < bytes.length; start += size) {
    for (let low = start, high = start + size - 1; low < high; low++, high--) {
      const byte = bytes[low] ?? 0;
      bytes[low] = bytes[high] ?? 0;
      bytes[high] = byte;
    }
  }
}

function toRowMajor(columnMajor: Uint8Array, shape: readonly number[], size: number): Uint8Array {
  // Dimensions of 1 change nothing, and would each add a level of calls for every element.
  const extents = shape.filter((extent) => extent !== 1);
  if (extents.length < 2 || columnMajor.length === 0) return columnMajor;

  const rowMajor = new Uint8Array(columnMajor.length);
  let written = 0;
  const copy = (axis: number, start: number, stride: number): void => {
    const span = (extents[axis] ?? 1) * stride;
    for (let source = start; source < start + span; source += stride) {
      if (axis < extents.length - 1) copy(axis + 1, source, span);
      else for (let byte = 0; byte < size; byte++) rowMajor[written++] = columnMajor[source + byte] ?? 0;
    }
  };
  copy(0, 0, size);
  return rowMajor;
}

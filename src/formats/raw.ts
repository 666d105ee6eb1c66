import { elementSize, formatInfo, type ElementFormat } from './element-formats.ts';
import { checkFileSize, FileError, packedSize, type TensorData } from './tensor-data.ts';

/** Takes a file with no header as packed little-endian elements; with no shape, as one row of them. */
export function readRaw(bytes: Uint8Array, format: ElementFormat, shape?: readonly number[]): TensorData {
  checkFileSize(bytes.length);
  if (bytes.length === 0) throw new FileError('The file is empty.');
  const [size, { label }] = [elementSize(format), formatInfo(format)];
  if (!shape) {
    if (bytes.length % size === 0) return { format, shape: [bytes.length / size], bytes };
    throw new FileError(
      `The file's ${bytes.length} bytes are not a whole number of ${size}-byte ${label} elements. Choose another format.`,
    );
  }
  if (!shape.every((extent) => Number.isSafeInteger(extent) && extent > 0)) {
    throw new FileError(`Each size in the shape [${shape.join(', ')}] must be a whole number above 0.`);
  }
  const needed = packedSize(format, shape);
  if (needed === bytes.length) return { format, shape: [...shape], bytes };
  throw new FileError(
    `Shape [${shape.join(', ')}] of ${label} takes ${needed} bytes, but the file has ${bytes.length}. ` +
      'Choose another shape or format.',
  );
}

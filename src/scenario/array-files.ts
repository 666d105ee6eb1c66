// A tensor, a buffer or raw data from its `src`, and to its `dst`.
import { elementSize, formatInfo, type ElementFormat } from '../formats/element-formats.ts';
import { dtypeOf } from '../formats/npy-dtype.ts';
import { withNpyPreamble } from '../formats/npy-header.ts';
import { readNpy, readNpyBytes } from '../formats/npy.ts';
import { FileError, type NoteListener, type TensorData } from '../formats/tensor-data.ts';
import type { Entry } from './scenario.ts';

/** Arm's runner saves these as opaque records. */
const OPAQUE_DTYPES: Partial<Record<ElementFormat, string>> = {
  VK_FORMAT_R16_SFLOAT_FPENCODING_BFLOAT16_ARM: '<V2',
  VK_FORMAT_R8_SFLOAT_FPENCODING_FLOAT8E4M3_ARM: '<V1',
};
const PREAMBLE_BYTES = 10;
const HEADER_ALIGNMENT = 16;

/** Vulkan has no tensor of rank 0. */
export const atLeastRankOne = (dims: readonly number[]) => (dims.length > 0 ? dims : [1]);

/** Integers are the usual way to hold the floats that NumPy lacks, and their sign changes no bit. */
function standsFor(given: ElementFormat, wanted: ElementFormat): boolean {
  if (formatInfo(given).kind === 'float') return given === wanted;
  return formatInfo(wanted).kind !== 'float' || wanted.includes('_FPENCODING_');
}

/** The array's bytes as they are: its dtype need only have the right size. */
export function readArray(
  resource: Entry<'tensor' | 'buffer' | 'raw_data'>,
  file: Uint8Array,
  onNote: NoteListener,
): Uint8Array {
  if (resource.kind !== 'tensor') {
    const bytes = readNpyBytes(file);
    if (resource.kind === 'raw_data' || bytes.length === resource.size) return bytes;
    throw new FileError(`its array has ${bytes.length} bytes, but size is ${resource.size}`);
  }
  const { format, shape, bytes } = readNpy(file);
  if (atLeastRankOne(shape).join() !== atLeastRankOne(resource.dims).join())
    throw new FileError(`its shape is [${shape.join(', ')}], but dims are [${resource.dims.join(', ')}]`);
  const size = elementSize(resource.format);
  if (elementSize(format) !== size)
    throw new FileError(
      `it holds ${formatInfo(format).label}, but an element of ${resource.format} has ${size} byte(s)`,
    );
  if (!standsFor(format, resource.format))
    onNote(
      `it holds ${formatInfo(format).label}, whose bits are read as ${formatInfo(resource.format).label} without conversion.`,
    );
  return bytes;
}

/** The header is spaced and padded as that of Arm's runner is, so that the two files can be compared byte for byte. */
export function writeArray({ format, shape, bytes }: TensorData): Uint8Array {
  const tuple = shape.join(', ') + (shape.length === 1 ? ',' : '');
  const dictionary = `{'descr': '${OPAQUE_DTYPES[format] ?? dtypeOf(format)}','fortran_order': False,'shape': (${tuple})}`;
  const padding = HEADER_ALIGNMENT - ((PREAMBLE_BYTES + dictionary.length + 1) % HEADER_ALIGNMENT);
  const header = withNpyPreamble(`${dictionary}${' '.repeat(padding)}\n`);
  const file = new Uint8Array(header.length + bytes.length);
  file.set(header);
  file.set(bytes, header.length);
  return file;
}

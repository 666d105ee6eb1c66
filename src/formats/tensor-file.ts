import { hasNpyMagic } from './npy-header.ts';
import { readNpy } from './npy.ts';
import { readNpz } from './npz.ts';
import { hasPngMagic } from './png-chunks.ts';
import { readPng } from './png.ts';
import { readRaw } from './raw.ts';
import { FileError, type NoteListener, type TensorData } from './tensor-data.ts';
import { hasZipMagic } from './zip.ts';

export type TensorFileKind = 'npy' | 'npz' | 'png' | 'raw';

export interface TensorFile {
  kind: TensorFileKind;
  /** At least one, each with a shape that a Vulkan tensor can have. A lone array has the file's name. */
  tensors: Map<string, TensorData>;
  /** What the user should know, such as the members that were left out. */
  notes: string[];
}

/** Reads any file as tensors. One that is not `.npy`, `.npz` or PNG is a row of bytes, which `readRaw` can reshape. */
export function readTensorFile(bytes: Uint8Array, fileName = ''): TensorFile {
  const kind = detectKind(bytes, fileName);
  const notes: string[] = [];
  const arrays = readArrays(kind, bytes, fileName, (note) => notes.push(note));

  const tensors = new Map<string, TensorData>();
  let lastRefusal = '';
  for (const [name, array] of arrays) {
    if (array.bytes.length > 0) {
      tensors.set(name, array.shape.length === 0 ? { ...array, shape: [1] } : array);
    } else {
      lastRefusal = `The array is empty: its shape is (${array.shape.join(', ')}), and a tensor needs an element.`;
      notes.push(`"${name}" was left out. ${lastRefusal}`);
    }
  }
  if (tensors.size === 0) throw new FileError(lastRefusal);
  return { kind, tensors, notes };
}

/** The name counts only when the magic bytes are missing, so that a damaged `.npy` is not shown as raw bytes. */
function detectKind(bytes: Uint8Array, fileName: string): TensorFileKind {
  if (hasNpyMagic(bytes)) return 'npy';
  if (hasZipMagic(bytes)) return 'npz';
  if (hasPngMagic(bytes) || /\.png$/i.test(fileName)) return 'png';
  if (/\.npy$/i.test(fileName)) return 'npy';
  return /\.npz$/i.test(fileName) ? 'npz' : 'raw';
}

function readArrays(
  kind: TensorFileKind,
  bytes: Uint8Array,
  fileName: string,
  onNote: NoteListener,
): Map<string, TensorData> {
  if (kind === 'npz') return readNpz(bytes, onNote);
  if (kind === 'png') return new Map([[fileName, readPng(bytes, onNote)]]);
  return new Map([[fileName, kind === 'npy' ? readNpy(bytes, onNote) : readRaw(bytes, 'VK_FORMAT_R8_UINT')]]);
}

import { readNpy } from './npy.ts';
import { bytesOf, checkFileSize, FileError, type NoteListener, type TensorData } from './tensor-data.ts';
import { hasZipMagic, listZip, unpackMember } from './zip.ts';

/** Folders, and what macOS adds to an archive, are not the user's data. */
const HOUSEKEEPING = /\/$|^__MACOSX\/|(^|\/)\.DS_Store$/;
const MAX_REASONS_SHOWN = 3;

/** The arrays by name, in the file's order. A member that cannot be read is left out, with a note that says why. */
export function readNpz(contents: ArrayBuffer | ArrayBufferView, onNote?: NoteListener): Map<string, TensorData> {
  const file = bytesOf(contents);
  checkFileSize(file.length);
  if (!hasZipMagic(file))
    throw new FileError('This is not an .npz file: it is no zip archive. Write it with np.savez.');
  const members = listZip(file).filter(({ name }) => !HOUSEKEEPING.test(name));
  const unpackedSize = members.reduce((total, { size }) => total + size, 0);
  checkFileSize(unpackedSize, 'The archive unpacks to');

  const arrays = new Map<string, TensorData>();
  const reasons: string[] = [];
  for (const member of members) {
    const name = member.name.replace(/\.npy$/i, '');
    try {
      if (arrays.has(name)) throw new FileError('An earlier member has the same name.');
      const array = readNpy(unpackMember(file, member), (note) => onNote?.(`"${name}": ${note}`));
      arrays.set(name, array);
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      reasons.push(`"${name}": ${error.message}`);
      onNote?.(`"${name}" was left out. ${error.message}`);
    }
  }
  if (arrays.size > 0) return arrays;
  throw new FileError(
    ['The archive holds no array that can be read.', ...reasons.slice(0, MAX_REASONS_SHOWN)].join(' '),
  );
}

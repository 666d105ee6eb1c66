import { FileError } from '../../formats/tensor-data.ts';

export interface DroppedFile {
  file: File;
  /** From the dropped folder down, or else the file's name. */
  path: string;
}

const MAX_FILES = 10_000;
const tooMany = () => new FileError('The folder holds more than 10,000 files, which is the limit.');

async function walk(entry: FileSystemEntry, found: DroppedFile[]): Promise<void> {
  if (entry.isFile) {
    if (found.length === MAX_FILES) throw tooMany();
    const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    found.push({ file, path: entry.fullPath.slice(1) });
    return;
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const readSome = () => new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
  for (let some = await readSome(); some.length > 0; some = await readSome()) {
    for (const child of some) if (!child.name.startsWith('.')) await walk(child, found);
  }
}

export const loose = (file: File): DroppedFile => ({ file, path: file.name });

/** The files of a folder picker, without the hidden ones. */
export function pickedFolder(files: FileList): DroppedFile[] {
  const all = Array.from(files, (file) => ({ file, path: file.webkitRelativePath }));
  const found = all.filter(({ path }) => !path.includes('/.'));
  if (found.length > MAX_FILES) throw tooMany();
  return found;
}

/** The files of a drop, with those in its folders. It must be called during the event. */
export async function droppedFiles({ items }: DataTransfer): Promise<DroppedFile[]> {
  const dropped = Array.from(items, (item) => ({ entry: item.webkitGetAsEntry(), file: item.getAsFile() }));
  const found: DroppedFile[] = [];
  for (const { entry, file } of dropped) {
    if (entry?.isDirectory) await walk(entry, found);
    else if (file) found.push(loose(file));
  }
  return found;
}

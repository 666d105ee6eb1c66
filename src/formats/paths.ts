// Paths as users write them, for code that has no file system. Either slash separates folders.

export const isAbsolutePath = (path: string): boolean => /^([A-Za-z]:)?[\\/]/.test(path);

/** With its last slash, or '' for a bare name. */
export const folderOf = (path: string): string =>
  path.slice(0, Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);

/** It leaves ".." in place, since the folder before it may be a symbolic link. */
export function pathIn(folder: string, path: string): string {
  if (isAbsolutePath(path)) return path;
  return folder + (/[^\\/]$/.test(folder) ? '/' : '') + path.replace(/^(\.[\\/]+)+/, '');
}

/** One spelling for all the paths to a file, as long as they pass no symbolic link. */
export function plainPath(path: string): string {
  const parts: string[] = [];
  for (const part of path.split(/[\\/]/)) {
    if (part === '..' && (parts.at(-1) ?? '..') !== '..') parts.pop();
    else if (part !== '' && part !== '.') parts.push(part);
  }
  return (/^[\\/]/.test(path) ? '/' : '') + parts.join('/');
}

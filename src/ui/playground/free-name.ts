/** The file's name, numbered if it is taken: `a.npy`, `a (2).npy`. */
export function freeName(fileName: string, taken: readonly string[]): string {
  let name = fileName;
  for (let copy = 2; taken.includes(name); copy++) name = fileName.replace(/(\.\w+)?$/, ` (${copy})$1`);
  return name;
}

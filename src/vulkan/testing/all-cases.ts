/** Every list of rule cases, by its file's name. */
export const CASES_BY_FILE = Object.entries(
  import.meta.glob('../**/*.cases.ts', { eager: true, import: 'default' }),
).map(([path, cases]) => [path.replace(/.*\/|\.cases\.ts$/g, ''), cases]);

import { folderOf, pathIn } from '../formats/paths.ts';
import { fail } from './errors.ts';
import type { GlslOptions } from './options.ts';
import type { SourceFile } from './source-lines.ts';

export interface IncludeRequest {
  name: string;
  /** The file whose folder comes first. `#include <name>` has none. */
  beside?: string;
  line: number;
}

/** Gives a function that finds included files, and reads each path once. */
export function includeFinder({ readInclude, includePaths = [] }: GlslOptions) {
  const texts = new Map<string, string | undefined>();
  return async ({ name, beside, line }: IncludeRequest): Promise<SourceFile> => {
    if (!readInclude) fail(line, `cannot include ${name}: no files come with this shader, so paste in its text`);
    const folders = beside === undefined ? includePaths : [folderOf(beside), ...includePaths];
    const paths = [...new Set(folders.map((folder) => pathIn(folder, name)))];
    for (const fileName of paths) {
      try {
        if (!texts.has(fileName)) texts.set(fileName, await readInclude(fileName));
      } catch (error) {
        fail(line, `cannot include ${fileName}: ${error instanceof Error ? error.message : String(error)}`);
      }
      const text = texts.get(fileName);
      if (typeof text === 'string') return { fileName, text: text.replace(/^\uFEFF/, '') };
    }
    if (paths.length === 0) fail(line, `there is no include path in which to look for <${name}>; write "${name}"`);
    return fail(line, `cannot find ${name}: there is no file ${paths.join(' or ')}`);
  };
}

export interface GlslOptions {
  /** Names the shader in errors and reports. `#include "name"` looks in its folder first. */
  fileName?: string;
  /** Macros, as `-DNAME=VALUE` defines them. A name may have parameters, as in `SQUARE(x)`. */
  defines?: Readonly<Record<string, string | number>>;
  /** For a shader that has no `#version`, which is otherwise an error. */
  defaultVersion?: number;
  /** The folders in which `#include` looks, in order. */
  includePaths?: readonly string[];
  /** Gives the text of a file, or undefined if there is no such file. Without it, `#include` is an error. */
  readInclude?(path: string): string | undefined | Promise<string | undefined>;
}

/** Reads what follows `-D`. As with glslang, a name alone is defined as nothing. */
export function parseDefine(text: string): [name: string, value: string] {
  const at = text.indexOf('=');
  return at < 0 ? [text, ''] : [text.slice(0, at), text.slice(at + 1)];
}

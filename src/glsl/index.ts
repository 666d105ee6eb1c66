import { fail, GlslError } from './errors.ts';
import { MAX_SOURCE_LENGTH } from './limits.ts';
import type { GlslOptions } from './options.ts';

export { GlslError, type GlslProblem } from './errors.ts';
export type { GlslOptions };

/** Compiles a GLSL compute shader to a SPIR-V module with its names, lines and text. The compiler loads on first use. */
export async function compileGlsl(source: string, options: GlslOptions = {}): Promise<Uint8Array> {
  try {
    if (source.length > MAX_SOURCE_LENGTH) {
      fail(undefined, `the shader has ${source.length} characters, and the limit is ${MAX_SOURCE_LENGTH}`);
    }
    const { compile } = await import('./compile.ts');
    return await compile({ fileName: options.fileName ?? 'shader.comp', text: source.replace(/^\uFEFF/, '') }, options);
  } catch (error) {
    throw error instanceof GlslError ? new GlslError(error.problems, options.fileName) : error;
  }
}

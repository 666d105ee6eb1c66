import { fail, GlslError } from './errors.ts';
import { MAX_SOURCE_LENGTH } from './limits.ts';

export { GlslError, type GlslProblem } from './errors.ts';

/** Compiles a GLSL compute shader to a SPIR-V module with names and line numbers. The compiler loads on first use. */
export async function compileGlsl(source: string, { fileName }: { fileName?: string } = {}): Promise<Uint8Array> {
  try {
    if (source.length > MAX_SOURCE_LENGTH) {
      fail(undefined, `the shader has ${source.length} characters, and the limit is ${MAX_SOURCE_LENGTH}`);
    }
    const [{ compile }, { withGlslang }] = await Promise.all([import('./compile.ts'), import('./glslang.ts')]);
    return await withGlslang((glslang) => compile(glslang, source.replace(/^\uFEFF/, ''), fileName ?? 'shader.comp'));
  } catch (error) {
    throw error instanceof GlslError ? new GlslError(error.problems, fileName) : error;
  }
}

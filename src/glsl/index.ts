import { GlslError } from './errors.ts';
import { withGlslang } from './glslang.ts';

export { GlslError, type GlslProblem } from './errors.ts';

/** Compiles a GLSL compute shader to a SPIR-V module with names and line numbers. */
export async function compileGlsl(source: string, options: { fileName?: string } = {}): Promise<Uint8Array> {
  const result = await withGlslang((glslang) => glslang.compile(source));
  if ('words' in result) return new Uint8Array(result.words.buffer);
  const matches = result.log.map((text) => /^ERROR: \d+:(\d+): (.*)/.exec(text)).filter((match) => match !== null);
  throw new GlslError(
    matches.map(([, line, message = '']) => ({ line: Number(line), message })),
    options.fileName,
  );
}

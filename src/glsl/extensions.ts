import { BRING_SPIRV, GlslError, type GlslProblem } from './errors.ts';
import type { Glslang } from './glslang.ts';
import type { Preprocessed } from './preprocess.ts';

export const TENSORS = 'GL_ARM_tensors';
export const PRINTF = 'GL_EXT_debug_printf';
export const DOT_PRODUCT = 'GL_EXT_integer_dot_product';

/** Extensions that glslang lacks and we add, with what glslang is told in their place. */
const ADDED = new Map<string, string[]>([
  [TENSORS, []],
  [PRINTF, []],
  [DOT_PRODUCT, []],
  ['GL_GOOGLE_include_directive', []],
  ['GL_ARB_shading_language_include', []],
  // Its attributes are hints, which glslang skips.
  ['GL_EXT_control_flow_attributes2', ['GL_EXT_control_flow_attributes']],
]);

const answers = new Map<string, boolean>();

/** The answer does not depend on the shader's `version`, but glslang's first use of another version would be slow. */
export function isSupported(glslang: Glslang, name: string, version: number): boolean {
  if (ADDED.has(name)) return true;
  const probe = `#version ${version === 450 ? 450 : 460}\n#extension ${name} : require\nvoid main() {}`;
  const answer = answers.get(name) ?? 'words' in glslang.compile(probe);
  answers.set(name, answer);
  return answer;
}

/**
 * Refuses a required extension that we lack. One that is only enabled may go unused, so its problem is returned, to
 * explain a later failure.
 */
export function checkExtensions(glslang: Glslang, { extensions, version }: Preprocessed): GlslProblem[] {
  const lacking = [...extensions]
    .filter(([name]) => !isSupported(glslang, name, version.number))
    .map(([name, { line, required }]) => ({
      required,
      problem: { line, message: `the built-in GLSL compiler does not support ${name}: ${BRING_SPIRV}` },
    }));
  const refused = lacking.filter(({ required }) => required);
  if (refused.length > 0) throw new GlslError(refused.map(({ problem }) => problem));
  return lacking.map(({ problem }) => problem);
}

export const forGlslang = (name: string): string[] => ADDED.get(name) ?? [name];

export const needsExtension = (what: string, extension: string): string =>
  `${what} needs the line #extension ${extension} : require`;

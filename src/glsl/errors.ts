export interface GlslProblem {
  /** The included file that `line` counts in. The shader's own lines have none. */
  file?: string;
  /** Counted from 1, and following `#line`. */
  line?: number;
  message: string;
}

/** The shader does not compile. */
export class GlslError extends Error {
  override readonly name = 'GlslError';
  readonly problems: GlslProblem[];

  constructor(problems: GlslProblem[], fileName?: string) {
    super(problems.map((problem) => describe(problem, fileName)).join('\n'));
    this.problems = problems;
  }
}

function describe({ file, line, message }: GlslProblem, shaderName?: string): string {
  const fileName = file ?? shaderName;
  if (line === undefined) return fileName ? `${fileName}: ${message}` : message;
  return fileName ? `${fileName}:${line}: ${message}` : `line ${line}: ${message}`;
}

export function fail(line: number | undefined, message: string): never {
  throw new GlslError([line === undefined ? { message } : { line, message }]);
}

export const BRING_SPIRV = 'compile the shader with a current glslang and bring the SPIR-V instead';

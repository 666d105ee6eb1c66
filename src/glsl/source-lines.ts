import type { GlslProblem } from './errors.ts';

export interface SourceFile {
  fileName: string;
  text: string;
}

/** The shader's own lines are below this. */
const FIRST_INCLUDED_LINE = 2 ** 31;

/** A token's line is one number, all the way through glslang. So the lines of included files get numbers of their own. */
export class SourceLines {
  /** The text of each included file, by its name. */
  readonly included = new Map<string, string>();
  private readonly places: { file: string; line: number }[] = [];

  /** Gives a function that numbers the lines of one inclusion. */
  numbering({ fileName: file, text }: SourceFile): (line: number) => number {
    this.included.set(file, text);
    return (line) => {
      const last = this.places.at(-1);
      if (last?.file !== file || last.line !== line) this.places.push({ file, line });
      return FIRST_INCLUDED_LINE + this.places.length - 1;
    };
  }

  placeOf(line: number): { file?: string; line: number } {
    return this.places[line - FIRST_INCLUDED_LINE] ?? { line };
  }

  locate(problem: GlslProblem): GlslProblem {
    return problem.line === undefined ? problem : { ...problem, ...this.placeOf(problem.line) };
  }
}

// An experiment is a few replacements in a program's text. Whether it is on is read from the text, so it agrees with
// whatever the reader types or undoes.
import type { LineMark } from '../editor-lines.ts';

/** The first is a part of one line, and occurs once. */
export type Edit = readonly [from: string, to: string];

export interface Experiment {
  title: string;
  /** The ID of the rule or the warning, or the error, that the changed program should meet. */
  verdict?: string;
  edits: readonly Edit[];
}

export interface Demo {
  title: string;
  source: string;
  /** By heading. */
  experiments: Readonly<Record<string, readonly Experiment[]>>;
  /** Whether the program reads a file named `picture`. */
  takesPicture?: boolean;
}

export const insertBefore = (line: string, added: string): Edit => [line, `${added}\n${line}`];
export const commentOut = (code: string): Edit => [code, `// ${code}`];

/** If one experiment's edits include another's, it is the larger. */
export function experimentIn({ experiments }: Demo, text: string): Experiment | undefined {
  return Object.values(experiments)
    .flat()
    .filter(({ edits }) => edits.every(([, to]) => text.includes(to)))
    .sort((a, b) => b.edits.length - a.edits.length)[0];
}

export function mend(text: string, experiment: Experiment | undefined): string {
  return experiment?.edits.reduce((result, [from, to]) => result.replace(to, () => from), text) ?? text;
}

/** Throws if the reader has changed what it would replace. */
export function apply(text: string, { edits }: Experiment): string {
  return edits.reduce((result, [from, to]) => {
    if (result.split(from).length === 2) return result.replace(from, () => to);
    throw new Error(`It changes “${from.trim()}”, which must be in the program once. Undo your edit, or press Reset.`);
  }, text);
}

const lineAt = (text: string, offset: number) => text.slice(0, offset).split('\n').length;

/** The lines that the experiment has changed, and under them what stood there. */
export function changeMarks(text: string, { edits }: Experiment): LineMark[] {
  return edits.flatMap(([from, to]) => {
    const first = lineAt(text, text.indexOf(to));
    const isInsertion = to.endsWith(`\n${from}`);
    const count = to.split('\n').length - Number(isInsertion);
    const message = isInsertion ? 'Added' : `Was: ${from.trim()}`;
    return Array.from({ length: count }, (_, index) => ({
      line: first + index,
      severity: 'change' as const,
      message: index === count - 1 ? message : undefined,
    }));
  });
}

/** The lines that mending has put back. */
export function mendMarks(text: string, { edits }: Experiment): LineMark[] {
  return edits.map(([from]) => ({ line: lineAt(text, text.indexOf(from)), severity: 'change', message: 'Mended' }));
}

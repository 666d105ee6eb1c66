// What the editor draws on whole lines. Lines count from 1.
import { StateEffect, StateField, type EditorState, type Range, type Text } from '@codemirror/state';
import { Decoration, EditorView, WidgetType, type DecorationSet } from '@codemirror/view';
import type { Problem } from '../../workers/playground/contract.ts';

export interface LineMark {
  line: number;
  severity: 'error' | 'warning' | 'change';
  /** Shown under the line, which is scrolled into view. Without it, the text stays where it is. */
  message?: string;
}

export function problemMarks(problem: Problem | undefined): LineMark[] {
  if (!problem?.position) return [];
  const message = problem.violations.map(({ vuid }) => vuid).join('\n') || problem.message;
  return [{ line: problem.position.line, severity: 'error', message }];
}

/** The golden angle keeps the colours of neighbouring groups apart. */
const HUE_STEP = 137.5;

class Note extends WidgetType {
  constructor(private readonly mark: LineMark) {
    super();
  }

  toDOM(): HTMLElement {
    const note = document.createElement('div');
    note.className = `cm-faultNote cm-${this.mark.severity}`;
    note.textContent = this.mark.message ?? '';
    return note;
  }
}

/** `#line` can name a line that the text does not have. */
const nearestLine = (doc: Text, line: number) => doc.line(Math.max(1, Math.min(line, doc.lines)));

/** Decorations that are replaced all at once, and follow their lines as the text around them is edited. */
function layer<Item>(decorate: (doc: Text, item: Item, index: number) => Range<Decoration>[]) {
  const replace = StateEffect.define<DecorationSet>();
  const field = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update: (old, { effects, changes }) =>
      effects.find((effect): effect is StateEffect<DecorationSet> => effect.is(replace))?.value ?? old.map(changes),
    provide: (own) => EditorView.decorations.from(own),
  });
  return {
    field,
    set(doc: Text, items: readonly Item[]) {
      const ranges = items.flatMap((item, index) => decorate(doc, item, index));
      return replace.of(Decoration.set(ranges, true));
    },
    positionOf(state: EditorState, line: number): number | undefined {
      for (const cursor = state.field(field).iter(); cursor.value; cursor.next()) {
        if ((cursor.value.spec as { line?: number }).line === line) return cursor.from;
      }
      return undefined;
    },
  };
}

export const marks = layer<LineMark>((doc, mark) => {
  const { from, to } = nearestLine(doc, mark.line);
  const tint = Decoration.line({ class: `cm-faultLine cm-${mark.severity}`, line: mark.line }).range(from);
  return mark.message ? [tint, Decoration.widget({ widget: new Note(mark), block: true, side: 1 }).range(to)] : [tint];
});

export const bands = layer<number | undefined>((doc, group, index) => {
  if (group === undefined || index >= doc.lines) return [];
  const attributes = { style: `--hue: ${(group * HUE_STEP) % 360}` };
  return [Decoration.line({ class: 'cm-bandLine', attributes }).range(doc.line(index + 1).from)];
});

export const linked = layer<number>((doc, line) => [
  Decoration.line({ class: 'cm-linkedLine' }).range(nearestLine(doc, line).from),
]);

/** Brings the first of the lines into view, with as many others as fit. Unlike CodeMirror, it leaves the page still. */
export function revealLines(view: EditorView, lines: readonly number[]): void {
  const [first, last] = [lines[0], lines.at(-1)];
  if (first === undefined || last === undefined) return;
  view.requestMeasure({
    read() {
      const block = (line: number) => view.lineBlockAt(nearestLine(view.state.doc, line).from);
      const { scrollTop, clientHeight } = view.scrollDOM;
      const top = block(first).top + view.documentPadding.top;
      const height = Math.min(block(last).bottom - block(first).top, clientHeight * 0.8);
      const inView = top >= scrollTop && top + height <= scrollTop + clientHeight;
      return inView ? undefined : top - (clientHeight - height) / 2;
    },
    write: (top) => top === undefined || requestAnimationFrame(() => view.scrollDOM.scrollTo({ top })),
  });
}

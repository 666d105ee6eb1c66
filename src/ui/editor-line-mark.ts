import { StateEffect, StateField, type EditorState } from '@codemirror/state';
import { Decoration, EditorView, WidgetType, type DecorationSet } from '@codemirror/view';

export interface LineMark {
  /** From 1. */
  line: number;
  /** Shown under the line. */
  message: string;
}

class Note extends WidgetType {
  constructor(private readonly message: string) {
    super();
  }

  toDOM(): HTMLElement {
    const note = document.createElement('div');
    note.className = 'cm-faultNote';
    note.textContent = this.message;
    return note;
  }
}

const replaceMark = StateEffect.define<DecorationSet>();

/** The mark follows its line as the text around it is edited. */
export const lineMarkField = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (mark, { effects, changes }) =>
    effects.find((effect): effect is StateEffect<DecorationSet> => effect.is(replaceMark))?.value ?? mark.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

export function setLineMark({ doc }: EditorState, mark: LineMark | undefined): StateEffect<unknown>[] {
  if (!mark) return [replaceMark.of(Decoration.none)];
  const { from, to } = doc.line(Math.min(mark.line, doc.lines));
  const decorations = Decoration.set([
    Decoration.line({ class: 'cm-faultLine' }).range(from),
    Decoration.widget({ widget: new Note(mark.message), block: true, side: 1 }).range(to),
  ]);
  return [replaceMark.of(decorations), EditorView.scrollIntoView(from, { y: 'center' })];
}

import { closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, indentWithTab } from '@codemirror/commands';
import { bracketMatching, indentOnInput } from '@codemirror/language';
import { highlightSelectionMatches, searchKeymap } from '@codemirror/search';
import { EditorState, type Extension } from '@codemirror/state';
import { drawSelection, EditorView, highlightActiveLine, keymap, lineNumbers } from '@codemirror/view';
import { css, html, LitElement, type PropertyValues } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { bands, linked, marks, revealLines, type LineMark } from './editor-lines.ts';
import { editorTheme } from './editor-theme.ts';
import { baseStyles } from './styles.ts';

/**
 * A source editor that can mark faulty lines, and link lines to those of another. Fires `source-change` when `value` is
 * edited, and `line-point` with the line that the pointer or the caret has come to.
 */
@customElement('tg-code-editor')
export class CodeEditor extends LitElement {
  @property({ attribute: false }) value = '';
  @property({ attribute: false }) marks: readonly LineMark[] = [];
  /** For each line, from the first, the number of its group. Lines of one group have one colour in every editor. */
  @property({ attribute: false }) groups: readonly (number | undefined)[] = [];
  /** The group that stands out. */
  @property({ attribute: false }) linkedGroup?: number;
  /** Read once, like the next three, when the editor first appears. */
  @property({ attribute: false }) language: Extension = [];
  @property() label = 'Source';
  @property({ type: Boolean }) readOnly = false;
  @property({ type: Boolean }) wraps = false;
  /** Scrolls a new text to its first grouped line, past a long preamble. A mark takes precedence. */
  @property({ type: Boolean }) startsAtGroups = false;

  private view?: EditorView;

  static override styles = [
    baseStyles,
    css`
      :host {
        min-height: 0;
      }
      .frame {
        height: 100%;
      }
    `,
  ];

  /** Scrolls, if need be, to the lines of a group. */
  revealGroup(group: number): void {
    if (this.view) revealLines(this.view, this.linesOf(group));
  }

  /** Puts the caret on a line, or on where edits have since moved its mark. */
  goToLine(line: number): void {
    const { view } = this;
    if (!view) return;
    const { doc } = view.state;
    const anchor = marks.positionOf(view.state, line) ?? doc.line(Math.max(1, Math.min(line, doc.lines))).from;
    view.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: 'center' }) });
    view.focus();
  }

  override render() {
    return html`<div class="frame"></div>`;
  }

  override updated(changed: PropertyValues<this>) {
    const view = (this.view ??= this.createView());
    if (changed.has('value') && this.value !== view.state.doc.toString()) {
      view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: this.value } });
    }
    const { doc } = view.state;
    if (changed.has('groups')) view.dispatch({ effects: bands.set(doc, this.groups) });
    if (changed.has('groups') || changed.has('linkedGroup')) {
      view.dispatch({ effects: linked.set(doc, this.linesOf(this.linkedGroup)) });
    }
    if (changed.has('value') && this.startsAtGroups) {
      revealLines(view, [this.groups.findIndex((group) => group !== undefined) + 1, doc.lines]);
    }
    if (changed.has('marks')) {
      view.dispatch({ effects: marks.set(doc, this.marks) });
      const first = this.marks.find(({ message }) => message);
      if (first) revealLines(view, [first.line, first.line + 1]);
    }
  }

  override connectedCallback() {
    super.connectedCallback();
    if (this.hasUpdated) for (const name of ['marks', 'groups']) this.requestUpdate(name, null);
  }

  override disconnectedCallback() {
    super.disconnectedCallback();
    this.view?.destroy();
    this.view = undefined;
  }

  private linesOf(group: number | undefined): number[] {
    return group === undefined ? [] : this.groups.flatMap((other, index) => (other === group ? [index + 1] : []));
  }

  private point({ doc }: EditorState, position: number): void {
    this.dispatchEvent(new CustomEvent('line-point', { detail: doc.lineAt(position).number }));
  }

  private createView(): EditorView {
    return new EditorView({
      doc: this.value,
      parent: this.renderRoot.querySelector('.frame') ?? undefined,
      extensions: [
        lineNumbers(),
        history(),
        drawSelection(),
        indentOnInput(),
        bracketMatching(),
        closeBrackets(),
        highlightActiveLine(),
        highlightSelectionMatches(),
        keymap.of([
          ...closeBracketsKeymap,
          // Mod-Enter is left for the page to run the source with.
          ...defaultKeymap.filter(({ key }) => key !== 'Mod-Enter'),
          ...historyKeymap,
          ...searchKeymap,
          ...(this.readOnly ? [] : [indentWithTab]),
        ]),
        EditorView.contentAttributes.of({
          tabindex: '0',
          'aria-label': this.label,
          ...(!this.readOnly && { 'aria-description': 'Press Escape and then Tab to leave the editor.' }),
        }),
        EditorState.readOnly.of(this.readOnly),
        this.wraps ? EditorView.lineWrapping : [],
        EditorView.domEventHandlers({
          // CodeMirror would paste a dropped file's bytes as text.
          drop: (event) => Boolean(event.dataTransfer?.files.length),
          mousemove: ({ clientY }, view) =>
            this.point(view.state, view.lineBlockAtHeight(clientY - view.documentTop).from),
        }),
        EditorView.updateListener.of(({ docChanged, selectionSet, state }) => {
          if (selectionSet) this.point(state, state.selection.main.head);
          if (!docChanged) return;
          this.value = state.doc.toString();
          this.dispatchEvent(new CustomEvent('source-change', { detail: this.value }));
        }),
        [bands.field, linked.field, marks.field],
        editorTheme,
        this.language,
      ],
    });
  }
}

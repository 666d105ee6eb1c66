import { closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, indentWithTab } from '@codemirror/commands';
import { bracketMatching, indentOnInput } from '@codemirror/language';
import { highlightSelectionMatches, searchKeymap } from '@codemirror/search';
import type { Extension } from '@codemirror/state';
import { drawSelection, EditorView, highlightActiveLine, keymap, lineNumbers } from '@codemirror/view';
import { css, html, LitElement, type PropertyValues } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { lineMarkField, setLineMark, type LineMark } from './editor-line-mark.ts';
import { editorTheme } from './editor-theme.ts';
import { baseStyles } from './styles.ts';

/** A source editor that can mark a faulty line. Fires `source-change` when `value` is edited. */
@customElement('tg-code-editor')
export class CodeEditor extends LitElement {
  @property({ attribute: false }) value = '';
  @property({ attribute: false }) mark?: LineMark;
  /** Read once, like `label`, when the editor first appears. */
  @property({ attribute: false }) language: Extension = [];
  @property() label = 'Source';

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

  /** Puts the caret on the marked line. */
  goToMark(): void {
    const { view, mark } = this;
    if (!view || !mark) return;
    const anchor = view.state.field(lineMarkField).iter().from;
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
    if (changed.has('mark')) view.dispatch({ effects: setLineMark(view.state, this.mark) });
  }

  override connectedCallback() {
    super.connectedCallback();
    if (this.hasUpdated) this.requestUpdate('mark', null);
  }

  override disconnectedCallback() {
    super.disconnectedCallback();
    this.view?.destroy();
    this.view = undefined;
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
          indentWithTab,
        ]),
        EditorView.contentAttributes.of({
          tabindex: '0',
          'aria-label': this.label,
          'aria-description': 'Press Escape and then Tab to leave the editor.',
        }),
        // CodeMirror would paste a dropped file's bytes as text.
        EditorView.domEventHandlers({ drop: (event) => Boolean(event.dataTransfer?.files.length) }),
        EditorView.updateListener.of(({ docChanged, state }) => {
          if (!docChanged) return;
          this.value = state.doc.toString();
          this.dispatchEvent(new CustomEvent('source-change', { detail: this.value }));
        }),
        lineMarkField,
        editorTheme,
        this.language,
      ],
    });
  }
}

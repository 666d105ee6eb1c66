import { html } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { ShelfPane } from './shelf-pane.ts';
import type { Workspace } from './workspace.ts';

/** The user's files, and the results of programs and shaders. */
@customElement('tg-tensors-pane')
export class TensorsPane extends ShelfPane {
  /** It changes in place, so every render of the page is one of this pane. */
  @property({ attribute: false, hasChanged: () => true }) workspace!: Workspace;

  protected get shelf() {
    return this.workspace.shelf;
  }

  protected renderEmpty() {
    const { shelf, editorMode, editor } = this.workspace;
    if (!shelf.ready) return html`<p>Opening the device…</p>`;
    if (editor.status.kind === 'running') return html`<p>Running the ${editorMode}…</p>`;
    const advice =
      editorMode === 'shader'
        ? 'run a shader that writes a tensor, an image or a buffer'
        : html`run a program that calls <code>show(name, tensor)</code>`;
    return html`<h2>No tensor on show</h2>
      <p>Drop a file here, or ${advice}.</p>`;
  }
}

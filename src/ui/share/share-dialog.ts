import { css, html, LitElement, nothing } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { toProblem } from '../../../workers/playground/problems.ts';
import { dialogStyles } from '../dialog-styles.ts';
import type { Workspace } from '../playground/workspace.ts';
import { baseStyles } from '../styles.ts';
import { byteSizeText, countText } from '../viewer/element-text.ts';
import { makeLink, shareableFiles, type ShareableFile } from './sharing.ts';

/** Chat and mail programs commonly cut a longer line. */
const SAFE_LENGTH = 4000;

/** Makes a link to the open document, with the files that the user ticks. Fires `close`. */
@customElement('tg-share-dialog')
export class ShareDialog extends LitElement {
  @property({ attribute: false }) workspace!: Workspace;

  @state() private link?: string;
  @state() private refusal?: string;
  @state() private outcome = '';
  @query('dialog') private dialog!: HTMLDialogElement;
  @query('.link') private field!: HTMLInputElement;
  private files: readonly ShareableFile[] = [];
  private ticked: readonly ShareableFile[] = [];

  static override styles = [
    baseStyles,
    dialogStyles,
    css`
      dialog {
        --width: 520px;
      }
      input.link.link {
        font: 12px var(--mono);
      }
    `,
  ];

  override willUpdate() {
    if (this.hasUpdated) return;
    this.files = shareableFiles(this.workspace, this.workspace.document);
    void this.make(this.files.filter(({ needed }) => needed));
  }

  override firstUpdated() {
    this.dialog.showModal();
  }

  override render() {
    const { link, refusal, files } = this;
    const { title, mode } = this.workspace.document;
    return html`<dialog aria-labelledby="title" @close=${() => this.dispatchEvent(new Event('close'))}>
      <form @submit=${this.copy}>
        <h2 id="title">Share “${title}”</h2>
        <p class="muted">
          The link itself holds the ${mode === 'shader' ? 'shader, its settings' : 'program'} and its device, so nothing
          is uploaded. Whoever opens it sees the source first, and then chooses to run it.
        </p>
        <div class="arrays" role="group" aria-label="Files in the link" ?hidden=${files.length === 0}>
          ${files.map((file) => this.renderFile(file))}
        </div>
        <input
          class="link"
          aria-label="Link"
          readonly
          autofocus
          placeholder=${refusal ? '' : 'Packing…'}
          .value=${link ?? ''}
          @focus=${() => this.field.select()}
        />
        ${refusal ? html`<p role="alert">${refusal} ${this.ticked.length > 0 ? 'Leave out a file, and send it beside the link.' : ''}</p>` : nothing}
        ${link && link.length > SAFE_LENGTH ? html`<p class="muted">Some chat and mail programs cut a link this long.</p>` : nothing}
        <div class="row">
          <span class="muted" role="status">${this.outcome || (link && `${countText(link.length)} characters`)}</span>
          <button type="button" class="push" @click=${() => this.dialog.close()}>Close</button>
          <button class="primary" ?disabled=${!link}>Copy link</button>
        </div>
      </form>
    </dialog>`;
  }

  private renderFile(file: ShareableFile) {
    const isTicked = this.ticked.includes(file);
    const toggle = () => this.make(this.files.filter((other) => this.ticked.includes(other) !== (other === file)));
    return html`<label>
      <input type="checkbox" .checked=${isTicked} @change=${toggle} /> ${file.name}
      <span class="push muted">${byteSizeText(file.size)}</span>
    </label>`;
  }

  private async make(ticked: readonly ShareableFile[]) {
    this.ticked = ticked;
    [this.link, this.refusal, this.outcome] = [undefined, undefined, ''];
    this.requestUpdate();
    try {
      const link = await makeLink(this.workspace, this.workspace.document, ticked);
      if (this.ticked === ticked) this.link = link;
    } catch (error) {
      if (this.ticked === ticked) this.refusal = toProblem(error).message;
    }
  }

  private readonly copy = async (event: Event) => {
    event.preventDefault();
    try {
      await navigator.clipboard.writeText(this.link ?? '');
      this.outcome = 'Copied';
    } catch {
      this.field.focus();
      this.outcome = 'The browser refused. Copy the selected link.';
    }
  };
}

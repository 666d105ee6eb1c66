import { css, html, LitElement, nothing } from 'lit';
import { customElement, property, query } from 'lit/decorators.js';
import { dialogStyles } from '../dialog-styles.ts';
import { baseStyles } from '../styles.ts';
import type { Document } from './document.ts';
import type { EditorMode } from './modes.ts';
import type { Workspace } from './workspace.ts';

/** Every example, with a line on what it shows. Fires `close`. */
@customElement('tg-gallery')
export class Gallery extends LitElement {
  @property({ attribute: false }) workspace!: Workspace;

  @query('dialog') private dialog!: HTMLDialogElement;

  static override styles = [
    baseStyles,
    dialogStyles,
    css`
      dialog {
        --width: 1040px;
        max-height: calc(100dvh - 24px);
      }
      h3 {
        margin: 16px 0 8px;
      }
      ul {
        display: grid;
        grid-template-columns: repeat(auto-fill, minmax(min(270px, 100%), 1fr));
        gap: 8px;
        margin: 0;
        padding: 0;
        list-style: none;
      }
      li {
        position: relative;
        display: flex;
        flex-direction: column;
        gap: 2px;
        padding: 9px 12px 10px;
        border: 1px solid var(--border);
        border-radius: 8px;
      }
      li:hover,
      li:focus-within {
        border-color: var(--accent);
      }
      li:has([aria-current='true']) {
        background: var(--raised);
      }
      button.title {
        height: auto;
        padding: 0;
        border: none;
        background: none;
        font-weight: 600;
        text-align: left;
        white-space: normal;
      }
      /* The whole card is the button. */
      .title::after {
        content: '';
        position: absolute;
        inset: 0;
      }
      .title span {
        font-weight: 400;
      }
      .devices {
        gap: 6px;
        margin-top: auto;
        padding-top: 6px;
      }
      .devices button {
        position: relative;
        height: 24px;
        padding: 0 8px;
        font-size: 12px;
      }
      @container page (width < 480px) {
        .blanks {
          flex-basis: 100%;
          order: 1;
        }
        .quiet {
          margin-left: auto;
        }
      }
    `,
  ];

  override firstUpdated() {
    this.dialog.showModal();
  }

  override render() {
    const documents = this.workspace.documents.all.filter(({ example }) => example);
    const groups = new Set(documents.map(({ example }) => example?.group));
    const blankButton = (mode: EditorMode) => {
      const open = () => {
        this.dialog.close();
        this.workspace.openBlank(mode);
      };
      return html`<button @click=${open}>New ${mode}</button>`;
    };
    const closeOnBackdrop = ({ clientX, clientY, target }: MouseEvent) => {
      const { left, right, top, bottom } = this.dialog.getBoundingClientRect();
      const isOutside = clientX < left || clientX > right || clientY < top || clientY > bottom;
      if (target === this.dialog && isOutside) this.dialog.close();
    };
    return html`<dialog
      aria-labelledby="title"
      @click=${closeOnBackdrop}
      @close=${() => this.dispatchEvent(new Event('close'))}
    >
      <div class="row">
        <h2 id="title">Examples</h2>
        <div class="row push blanks">${blankButton('program')} ${blankButton('shader')}</div>
        <button class="quiet" aria-label="Close" @click=${() => this.dialog.close()}>✕</button>
      </div>
      ${[...groups].map(
        (group) =>
          html`<h3>${group}</h3>
            <ul>
              ${documents.filter(({ example }) => example?.group === group).map((document) => this.renderCard(document))}
            </ul>`,
      )}
    </dialog>`;
  }

  private renderCard(document: Document) {
    const { title, example, isEdited } = document;
    const isCurrent = document === this.workspace.document;
    const choose = (device?: string) => {
      this.dialog.close();
      this.workspace.choose(document, device);
    };
    const deviceButton = (device: string) =>
      html`<button aria-label="Run on ${device}: ${title}" @click=${() => choose(device)}>Run on ${device}</button>`;
    return html`<li>
      <button class="title" aria-current=${isCurrent} ?autofocus=${isCurrent} @click=${() => choose()}>
        ${title}${isEdited ? html` <span class="muted">(edited)</span>` : nothing}
      </button>
      <p class="muted">${example?.summary}</p>
      ${example?.devices ? html`<div class="row devices">${example.devices.map(deviceButton)}</div>` : nothing}
    </li>`;
  }
}

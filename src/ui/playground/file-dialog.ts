import { css, html, LitElement, nothing } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { formatInfo, isElementFormat, type ElementFormat } from '../../formats/element-formats.ts';
import { readRaw } from '../../formats/raw.ts';
import { FileError, type TensorData } from '../../formats/tensor-data.ts';
import { dialogStyles } from '../dialog-styles.ts';
import { inputValue } from '../events.ts';
import { parseShape } from '../shape-text.ts';
import { baseStyles } from '../styles.ts';
import { countText, shapeText } from '../viewer/element-text.ts';
import { formatOptions } from '../viewer/format-options.ts';
import type { FileQuestion } from './file-intake.ts';

/** Asks which arrays of an archive to open, or the format and shape of raw bytes. */
@customElement('tg-file-dialog')
export class FileDialog extends LitElement {
  @property({ attribute: false }) question!: FileQuestion;

  @state() private format: ElementFormat = 'VK_FORMAT_R8_UINT';
  @state() private refusal?: string;
  @query('dialog') private dialog!: HTMLDialogElement;
  @query('form') private form!: HTMLFormElement;
  private chosen: ReadonlyMap<string, TensorData> = new Map();

  static override styles = [
    baseStyles,
    dialogStyles,
    css`
      .field {
        display: grid;
        grid-template-columns: 56px 1fr;
      }
    `,
  ];

  override firstUpdated() {
    this.dialog.showModal();
  }

  override render() {
    const { fileName, file, answer } = this.question;
    const [first] = file.tensors.values();
    const rawBytes = file.kind === 'raw' ? first?.bytes : undefined;
    const submit = (event: Event) => {
      event.preventDefault();
      try {
        const fields = new FormData(this.form);
        this.chosen = rawBytes ? this.shapedBytes(rawBytes, fields) : this.tickedArrays(fields);
        this.dialog.close();
      } catch (error) {
        if (!(error instanceof FileError)) throw error;
        this.refusal = error.message;
      }
    };
    return html`<dialog aria-labelledby="title" @close=${() => answer(this.chosen)}>
      <form @submit=${submit} @input=${() => (this.refusal = undefined)}>
        <h2 id="title">Open ${fileName}</h2>
        ${rawBytes ? this.renderRawFields(rawBytes) : this.renderArrays(file.tensors)}
        ${this.refusal ? html`<p role="alert">${this.refusal}</p>` : nothing}
        <div class="row">
          <button type="button" class="push" @click=${() => this.dialog.close()}>Cancel</button>
          <button class="primary">Open</button>
        </div>
      </form>
    </dialog>`;
  }

  private renderRawFields({ length }: Uint8Array) {
    const choose = (event: Event) => {
      const format = inputValue(event);
      if (isElementFormat(format)) this.format = format;
    };
    const count = length / formatInfo(this.format).size;
    return html`
      <p class="muted">
        The file has no header. Say what its ${countText(length)} bytes hold, packed and little-endian.
      </p>
      <label class="field">
        Format
        <select aria-label="Format" @input=${choose}>
          ${formatOptions(this.format)}
        </select>
      </label>
      <label class="field">
        Shape
        <input name="shape" autocomplete="off" placeholder=${Number.isInteger(count) ? count : ''} />
      </label>
      <p class="muted">Outermost size first, as in 3, 224, 224. Leave it empty for one dimension.</p>
    `;
  }

  private renderArrays(arrays: ReadonlyMap<string, TensorData>) {
    return html`
      <p class="muted" id="prompt">Choose among its ${arrays.size} arrays.</p>
      <div class="arrays" role="group" aria-labelledby="prompt">
        ${[...arrays].map(
          ([name, { format, shape }], i) =>
            html`<label>
              <input type="checkbox" name="array" value=${i} ?checked=${i === 0} /> ${name}
              <span class="push muted">${shapeText(shape)} ${formatInfo(format).label}</span>
            </label>`,
        )}
      </div>
    `;
  }

  private shapedBytes(bytes: Uint8Array, fields: FormData) {
    return new Map([[this.question.fileName, readRaw(bytes, this.format, parseShape(String(fields.get('shape'))))]]);
  }

  private tickedArrays(fields: FormData) {
    const ticked = new Set(fields.getAll('array').map(Number));
    if (ticked.size === 0) throw new FileError('Tick at least one array.');
    return new Map([...this.question.file.tensors].filter((_, i) => ticked.has(i)));
  }
}

import { css, html, LitElement, nothing } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import type { DecodedBytes, Field } from '../../../workers/inspector/contract.ts';
import { breakable } from './controls.ts';
import { inspectorStyles } from './styles.ts';
import { hexByte } from './text.ts';

const COLOURS = ['--blue', '--pink', '--green', '--violet', '--warning', '--accent'];

const colourStyle = (index: number) => `--field: var(${COLOURS[index % COLOURS.length] ?? '--muted'})`;

/** A few bytes in hexadecimal, coloured by field, and what each field means. */
@customElement('tg-decoded-bytes')
export class DecodedBytesElement extends LitElement {
  @property({ attribute: false }) decoded!: DecodedBytes;
  /** Bytes and fields that differ from these stand out. */
  @property({ attribute: false }) other?: Uint8Array;
  @property() label = 'Fields';

  static override styles = [
    inspectorStyles,
    css`
      :host {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        align-content: start;
        gap: 6px;
      }
      .bytes {
        display: flex;
        flex-wrap: wrap;
        gap: 2px 6px;
        max-width: 344px;
        font: 12px/20px var(--mono);
      }
      .eight {
        display: flex;
      }
      .eight span {
        width: 21px;
        background: color-mix(in srgb, var(--field, transparent) 11%, transparent);
        color: var(--field, var(--muted));
        text-align: center;
      }
      .eight .differs {
        background: var(--danger);
        color: var(--surface);
        font-weight: 700;
      }
      th,
      td {
        padding: 2px 5px;
      }
      tbody th {
        color: var(--field);
        font: 12px/1.5 var(--mono);
      }
      tr > :first-child {
        width: 1%;
        white-space: nowrap;
      }
      tbody th {
        width: 24%;
        overflow-wrap: break-word;
      }
      td .badge {
        padding: 0;
      }
    `,
  ];

  override render() {
    const { bytes, fields } = this.decoded;
    const renderByte = (at: number) => {
      const field = fields.findIndex(({ offset, size }) => at >= offset && at < offset + size);
      return html`<span
        class=${this.differsAt(at) ? 'differs' : ''}
        style=${field < 0 ? nothing : colourStyle(field)}
        title=${fields[field]?.name ?? nothing}
        >${hexByte(bytes[at] ?? 0)}</span
      >`;
    };
    const eight = (start: number) => Array.from({ length: Math.min(8, bytes.length - start) }, (_, i) => start + i);
    return html`<div class="bytes">
        ${Array.from(
          { length: Math.ceil(bytes.length / 8) },
          (_, i) => html`<span class="eight">${eight(8 * i).map(renderByte)}</span>`,
        )}
      </div>
      <table aria-label=${this.label} ?hidden=${fields.length === 0}>
        <thead>
          <tr>
            <th scope="col">Bytes</th>
            <th scope="col">Field</th>
            <th scope="col">Value</th>
          </tr>
        </thead>
        <tbody>
          ${fields.map((field, index) => this.renderField(field, index))}
        </tbody>
      </table>`;
  }

  private differsAt(at: number): boolean {
    return this.other !== undefined && this.other[at] !== this.decoded.bytes[at];
  }

  private renderField({ name, offset, size, value }: Field, index: number) {
    const differs = Array.from({ length: size }, (_, i) => offset + i).some((at) => this.differsAt(at));
    return html`<tr class=${differs ? 'bad' : ''} style=${colourStyle(index)}>
      <td class="mono muted">${size > 1 ? `${offset}–${offset + size - 1}` : offset}</td>
      <th scope="row">${name}</th>
      <td class="mono">${breakable(value)} ${differs ? html`<span class="badge">differs</span>` : nothing}</td>
    </tr>`;
  }
}

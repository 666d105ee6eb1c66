import { css, html, LitElement, nothing, type PropertyValues } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { bitFields, decodeElement, elementBits, floatCategory, type BitField } from '../../formats/codec.ts';
import { elementSize, formatInfo, type ElementFormat } from '../../formats/element-formats.ts';
import { ElementTextError, parseElementBits } from '../../formats/element-text.ts';
import { exponentBias } from '../../formats/float-codec.ts';
import { inputValue } from '../events.ts';
import { baseStyles } from '../styles.ts';
import { exactText, indexText, shapeText } from './element-text.ts';
import { LatestRequest } from './latest-request.ts';
import type { ViewSource } from './tensor-source.ts';

export interface ElementWrite {
  index: readonly number[];
  bits: bigint;
}

interface ReadElement extends ElementWrite {
  format: ElementFormat;
}

type FieldName = 'index' | 'value';

/** What a field of a float stands for: the sign, the power of two, the significand. */
function fieldMeaning({ format, bits }: ReadElement, { name, digits }: BitField) {
  if (name === 'sign') return digits === '1' ? '−' : '+';
  const info = formatInfo(format);
  const category = floatCategory(format, bits);
  if (info.kind !== 'float' || (category !== 'normal' && category !== 'subnormal')) return '';
  const stored = parseInt(digits, 2);
  if (name === 'exponent') return html`2<sup>${Math.max(stored, 1) - exponentBias(info)}</sup>`;
  return String(Number((Number(category === 'normal') + stored / 2 ** info.mantissaBits).toPrecision(8)));
}

/** One element: its index, exact value and bits, editable unless `readOnly`. Fires `element-select` and `element-write`. */
@customElement('tg-element-inspector')
export class ElementInspector extends LitElement {
  @property({ attribute: false }) view!: ViewSource;
  @property({ attribute: false }) shape: readonly number[] = [];
  @property({ attribute: false }) selected: readonly number[] = [];
  @property({ attribute: false }) revision = 0;
  @property({ type: Boolean }) readOnly = false;

  /** Typed and not yet accepted. */
  @state() private draft?: { field: FieldName; text: string; refusal?: string };
  /** The one bit in the tab order; the arrow keys reach the others. Counts from the most significant. */
  @state() private tabbableBit = 0;
  @query('#value') private valueInput!: HTMLInputElement;
  private readonly element = new LatestRequest<ReadElement>(this);

  static override styles = [
    baseStyles,
    css`
      :host {
        display: grid;
        align-content: start;
        gap: 8px;
      }
      form {
        display: grid;
        grid-template-columns: 38px 1fr 48px;
        align-items: center;
        gap: 6px;
      }
      form input.mono {
        width: 100%;
        font: 12px var(--mono);
      }
      form button {
        padding: 0;
      }
      .refusal {
        color: var(--danger);
        overflow-wrap: anywhere;
      }
      .fields {
        align-items: start;
        gap: 6px 10px;
      }
      .digits {
        display: flex;
        flex-wrap: wrap;
        gap: 1px;
        margin-top: 2px;
      }
      small {
        color: var(--field);
        font-size: 11px;
      }
      sup {
        font-size: 10px;
        line-height: 0;
      }
      .digits button {
        width: 10px;
        height: 22px;
        padding: 0;
        border: 0;
        border-radius: 2px;
        background: color-mix(in srgb, var(--field) 16%, transparent);
        color: var(--field);
        font: 11px var(--mono);
      }
      .digits [aria-pressed='true'] {
        background: var(--field);
        color: var(--surface);
      }
      .digits [aria-disabled='true'] {
        cursor: default;
      }
      .digits [aria-disabled='false']:hover {
        outline: 1px solid var(--text);
      }
      .sign {
        --field: light-dark(#b4336b, #f78fb8);
      }
      .exponent {
        --field: light-dark(#0b7570, #4fd1c5);
      }
      .mantissa,
      .value {
        --field: light-dark(#3d53c4, #9db2ff);
      }
    `,
  ];

  editValue(): void {
    this.valueInput.focus();
    this.valueInput.select();
  }

  override willUpdate(changed: PropertyValues<this>) {
    const { view, selected: index } = this;
    if (changed.has('selected') || changed.has('view')) this.draft = undefined;
    this.element.request([view, index, this.revision], async () => {
      const { bytes } = await view.read({ origin: index, extent: index.map(() => 1) });
      return { index, format: view.format, bits: elementBits(view.format, bytes) };
    });
  }

  override render() {
    const element = this.element.value;
    const text = element ? exactText(element.format, decodeElement(element.format, element.bits)) : '';
    const hex = element?.bits.toString(16).padStart(2 * elementSize(element.format), '0');
    return html`
      <div class="row">
        <h3>Element</h3>
        <span class="push muted">${element && floatCategory(element.format, element.bits)}</span>
        <output class="mono" aria-label="Bits in hexadecimal">${hex && `0x${hex}`}</output>
      </div>
      ${this.renderField('index', 'Index', this.selected.join(', '), 'Go', (typed) => this.goTo(typed))}
      ${this.renderField('value', 'Value', text, 'Set', (typed) => this.setValue(typed))}
      ${this.draft?.refusal && html`<p id="refusal" class="refusal" role="alert">${this.draft.refusal}</p>`}
      ${element && this.renderBits(element)}
    `;
  }

  /** `accept` gives its reason if it refuses the text. */
  private renderField(
    field: FieldName,
    label: string,
    current: string,
    action: string,
    accept: (typed: string) => string | undefined,
  ) {
    const draft = this.draft?.field === field ? this.draft : undefined;
    const fixed = this.readOnly && field === 'value';
    const submit = (event: Event) => {
      event.preventDefault();
      // Writing back the text shown would lose a NaN's payload.
      if (!draft) return;
      const refusal = accept(draft.text);
      this.draft = refusal ? { ...draft, refusal } : undefined;
    };
    return html`<form @submit=${submit}>
      <label class="muted" for=${field}>${label}</label>
      <input
        id=${field}
        class="mono"
        autocomplete="off"
        spellcheck="false"
        ?readonly=${fixed}
        aria-invalid=${Boolean(draft?.refusal)}
        aria-describedby=${draft?.refusal ? 'refusal' : nothing}
        .value=${live(draft?.text ?? current)}
        @input=${(event: Event) => (this.draft = { field, text: inputValue(event) })}
        @keydown=${({ key }: KeyboardEvent) => key === 'Escape' && (this.draft = undefined)}
      />
      <button ?hidden=${fixed}>${action}</button>
    </form>`;
  }

  private renderBits(element: ReadElement) {
    const width = 8 * elementSize(element.format);
    let drawn = 0;
    const renderBit = (field: BitField, digit: string) => {
      const place = drawn++;
      const bit = width - 1 - place;
      return html`<button
        aria-label="Bit ${bit}, ${field.name}"
        aria-pressed=${digit === '1'}
        aria-disabled=${this.readOnly}
        title="${this.readOnly ? 'Bit' : 'Flip bit'} ${bit}"
        tabindex=${place === Math.min(this.tabbableBit, width - 1) ? 0 : -1}
        @focus=${() => (this.tabbableBit = place)}
        @click=${() => this.flip(element, bit)}
      >
        ${digit}
      </button>`;
    };
    return html`<div class="row fields" role="toolbar" aria-label="Bits" @keydown=${this.onBitKey}>
      ${bitFields(element.format, element.bits).map(
        (field) =>
          html`<div class=${field.name}>
            <small>${field.name} <span class="muted">${fieldMeaning(element, field)}</span></small>
            <div class="digits" role="group" aria-label="${field.name} bits">
              ${Array.from(field.digits, (digit) => renderBit(field, digit))}
            </div>
          </div>`,
      )}
    </div>`;
  }

  private readonly onBitKey = (event: KeyboardEvent) => {
    const step = Number(event.key === 'ArrowRight') - Number(event.key === 'ArrowLeft');
    if (step === 0) return;
    event.preventDefault();
    this.renderRoot.querySelectorAll<HTMLElement>('.digits button')[this.tabbableBit + step]?.focus();
  };

  private flip(element: ReadElement, bit: number) {
    if (this.readOnly) return;
    // Kept here too, so that a second flip before the first is read back builds on it.
    element.bits ^= 1n << BigInt(bit);
    this.write(element);
  }

  private goTo(typed: string): string | undefined {
    const index = typed.match(/[^\s,[\]()]+/g)?.map(Number) ?? [];
    const inside = (value: number, axis: number) =>
      Number.isInteger(value) && value >= 0 && value < (this.shape[axis] ?? 0);
    if (index.length !== this.shape.length || !index.every(inside)) {
      const last = indexText(this.shape.map((size) => size - 1));
      return `"${typed.trim()}" is not an index into ${shapeText(this.shape)}: the last is ${last}.`;
    }
    this.dispatchEvent(new CustomEvent('element-select', { detail: index }));
    return undefined;
  }

  private setValue(typed: string): string | undefined {
    try {
      this.write({ index: this.selected, bits: parseElementBits(this.view.format, typed) });
      return undefined;
    } catch (error) {
      if (error instanceof ElementTextError) return error.message;
      throw error;
    }
  }

  private write({ index, bits }: ElementWrite) {
    this.dispatchEvent(new CustomEvent<ElementWrite>('element-write', { detail: { index, bits } }));
  }
}

import { css, html, LitElement, nothing } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { inputValue } from '../events.ts';
import { baseStyles } from '../styles.ts';
import { clamp, type Axes } from './plane.ts';

/** Chooses the two axes to show and an index on each of the others. Fires `axes-change` and `element-select`. */
@customElement('tg-slice-picker')
export class SlicePicker extends LitElement {
  @property({ attribute: false }) shape: readonly number[] = [];
  @property({ attribute: false }) axes: Axes = { rows: 0, columns: 0 };
  @property({ attribute: false }) selected: readonly number[] = [];

  static override styles = [
    baseStyles,
    css`
      .row {
        gap: 8px 16px;
      }
      .slice {
        display: flex;
        flex: 1 1 230px;
        align-items: center;
        gap: 6px;
        max-width: 380px;
        white-space: nowrap;
      }
      [type='range'] {
        flex: 1;
        width: 60px;
      }
    `,
  ];

  override render() {
    const sliced = [...this.shape.entries()].filter(([axis]) => axis !== this.axes.rows && axis !== this.axes.columns);
    return html`<div class="row" role="group" aria-label="Slice">
      ${this.renderAxisChoice('Rows', 'rows', 'columns')} ${this.renderAxisChoice('Columns', 'columns', 'rows')}
      ${sliced.map(([axis, size]) => (size > 1 ? this.renderSlider(axis, size) : nothing))}
    </div>`;
  }

  private renderAxisChoice(label: string, side: keyof Axes, otherSide: keyof Axes) {
    const choose = (event: Event) => {
      const axis = Number(inputValue(event));
      const detail = { ...this.axes, [side]: axis };
      if (axis === this.axes[otherSide]) detail[otherSide] = this.axes[side];
      this.dispatchEvent(new CustomEvent('axes-change', { detail }));
    };
    return html`<label>
      <span class="muted">${label}</span>
      <select aria-label=${label} @change=${choose}>
        ${this.shape.map(
          (size, axis) =>
            html`<option value=${axis} .selected=${live(axis === this.axes[side])}>axis ${axis} (${size})</option>`,
        )}
      </select>
    </label>`;
  }

  private renderSlider(axis: number, size: number) {
    const value = live(String(this.selected[axis]));
    const move = (event: Event) => {
      const detail = this.selected.with(axis, clamp(Math.round(Number(inputValue(event))), 0, size - 1));
      this.dispatchEvent(new CustomEvent('element-select', { detail }));
    };
    return html`<div class="slice">
      <span class="muted">Axis ${axis}</span>
      <input type="range" aria-label="Slice of axis ${axis}" max=${size - 1} .value=${value} @input=${move} />
      <span class="mono" style="min-width: ${2 * String(size - 1).length + 3}ch; text-align: right"
        >${this.selected[axis]}<span class="muted"> / ${size - 1}</span></span
      >
    </div>`;
  }
}
